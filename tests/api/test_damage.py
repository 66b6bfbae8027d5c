"""Damaged files end in valid output or in one of our own errors. The seeds are fixed."""

import random
from copy import deepcopy

import pytest

import cd2sbml
from tests import foreign_builder as f
from tests.judges import SAMPLES, Xml, codes, sbml_errors

GARBAGE = [
    "",
    " ",
    "-1",
    "0",
    "1e308",
    "NaN",
    "1,5",
    "x y",
    "s1",
    "sa1",
    "csa1",
    "<&>",
    "é",
    "true",
    "{}",
]
SOURCES = {
    **SAMPLES,
    **{f"{name}.l3": cd2sbml.convert(content).content for name, content in SAMPLES.items()},
    "foreign": f.simple(),
}


def damaged(content, seed):
    tree, chance = Xml(content), random.Random(seed)
    for _ in range(chance.randint(1, 3 + len(content) // 10_000)):
        elements = list(tree.root.iterdescendants("*")) or [tree.root]
        one, other, harm = chance.choice(elements), chance.choice(elements), chance.randrange(6)
        if one is tree.root:
            break
        if harm == 0:
            one.getparent().remove(one)
        elif harm == 1:
            one.addnext(deepcopy(one))
        elif harm == 2:
            twins = deepcopy(other), deepcopy(one)
            one.getparent().replace(one, twins[0])
            if other is not one:
                other.getparent().replace(other, twins[1])
        elif not one.attrib:
            one.text = chance.choice(GARBAGE)
        elif harm == 3:
            del one.attrib[chance.choice(one.keys())]
        else:
            one.set(chance.choice(one.keys()), chance.choice(GARBAGE))
    return tree.to_bytes()


def outcome(name, seed):
    source = damaged(SOURCES[name], seed)
    try:
        result = (cd2sbml.convert if name in SAMPLES else cd2sbml.reverse)(source)
        cd2sbml.draw(source)
        cd2sbml.diff(SOURCES[name], source)
    except cd2sbml.Cd2SbmlError:
        return "refused"
    # A modeller's mistake is reported and left, so it stays an error to libSBML.
    has_mistake = {"math-mistake", "model-mistake"}.intersection(codes(result))
    assert has_mistake or sbml_errors(result.content) == {}, (name, seed)
    return "converted"


@pytest.mark.parametrize("name", SOURCES)
def test_a_damaged_file_converts_to_valid_sbml_or_is_refused(name):
    seeds = range(3 if "notation" in name else 25)
    assert "converted" in [outcome(name, seed) for seed in seeds]
