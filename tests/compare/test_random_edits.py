"""Random edits are made to a random map, and `diff` must list exactly those."""

import random
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass, field

import pytest

import cd2sbml
from tests.map_builder import Map, residues

SEEDS = range(40)
# Ids are numbered from here in a map that was numbered anew.
ANEW = 1000


@dataclass
class Protein:
    name: str
    x: int
    y: int
    width: int = 80
    state: str = "empty"
    active: bool = False
    amount: int = 1
    colour: str = "ffccffcc"
    notes: str = "It is known."
    resource: str | None = None
    in_cell: bool = True
    glyphs: int = 1


@dataclass
class Conversion:
    reactant: int
    product: int
    modifiers: dict = field(default_factory=dict)
    more_products: list = field(default_factory=list)
    kind: str = "STATE_TRANSITION"
    stoichiometry: int | None = None
    reversible: bool = False
    colour: str = "ff000000"
    points: tuple = ()

    def species(self):
        return {self.reactant, self.product, *self.modifiers, *self.more_products}


class NumberedMap(Map):
    """A map in which the ids of an element do not depend on the elements before it."""

    number = 0

    def _id(self, stem):
        if stem in ("s", "re", "pr"):
            return f"{stem}{self.number}"
        return super()._id(stem)


@dataclass
class Plan:
    proteins: dict
    conversions: dict

    def to_bytes(self, first_id=0):
        built = NumberedMap(2000, 2000)
        cell = built.compartment("cell", (0, 0, 1900, 1900))
        aliases = {}
        for number, protein in self.proteins.items():
            built.number = first_id + number
            look = {"active": protein.active, "colour": protein.colour}
            look["inside"] = cell if protein.in_cell else None
            aliases[number] = built.species(
                protein.name, protein.x, protein.y, size=(protein.width, 40), sites=residues(S=1),
                states={"rs1": protein.state}, amount=protein.amount, notes=protein.notes,
                resource=protein.resource, **look,
            )  # fmt: skip
            if protein.glyphs == 2:
                built.alias(aliases[number], protein.x, protein.y + 100, **look)
        for number, step in self.conversions.items():
            built.number = first_id + number
            built.reaction(
                aliases[step.reactant].at(stoichiometry=step.stoichiometry), aliases[step.product],
                step.kind, points=step.points, reversible=step.reversible, colour=step.colour,
                more_products=[aliases[key] for key in step.more_products],
                modifiers=[aliases[key].at(kind=kind) for key, kind in step.modifiers.items()],
            )  # fmt: skip
        return built.to_bytes()


def random_plan(chance):
    proteins = {
        n: Protein(f"Tarn{n}", 60 + 300 * (n % 5) + chance.randrange(60), 60 + 300 * (n // 5))
        for n in range(20)
    }
    conversions = {}
    for reactant in chance.sample(range(19), 10):
        others = [n for n in proteins if n not in (reactant, reactant + 1)]
        modifiers = {chance.choice(others): "CATALYSIS"}
        conversions[100 + reactant] = Conversion(reactant, reactant + 1, modifiers)
    return Plan(proteins, conversions)


PROTEIN_EDITS = [
    ("renamed", "name", lambda protein: protein.name.replace("Tarn", "Velk")),
    ("moved", "x", lambda protein: protein.x + 30),
    ("resized", "width", lambda _: 120),
    ("state", "state", lambda _: "phosphorylated"),
    ("activity", "active", lambda _: True),
    ("value", "amount", lambda _: 5),
    ("colour", "colour", lambda _: "ffff0000"),
    ("notes", "notes", lambda _: "It is not known."),
    ("resources", "resource", lambda protein: f"urn:miriam:uniprot:{protein.name}"),
    ("compartment", "in_cell", lambda _: False),
    ("glyph-added", "glyphs", lambda _: 2),
]
CONVERSION_EDITS = [
    ("class", "kind", lambda _: "TRANSPORT"),
    ("stoichiometry", "stoichiometry", lambda _: 2),
    ("value", "reversible", lambda _: True),
    ("colour", "colour", lambda _: "ff0000ff"),
    ("rerouted", "points", lambda _: ((0.5, 0.3),)),
    ("modifiers", "modifiers", lambda _: {}),
    ("modifier-type", "modifiers", lambda step: dict.fromkeys(step.modifiers, "INHIBITION")),
    ("participants", "more_products", lambda step: [min(set(range(4)) - step.species())]),
]


def edited(plan, chance):
    """Return a copy with at most one edit to each element, and the code and number of each edit."""
    plan = deepcopy(plan)
    edits = []
    for number in chance.sample(sorted(plan.conversions), chance.randrange(3)):
        del plan.conversions[number]
        edits.append(("removed", number))
    for elements, choices in ((plan.conversions, CONVERSION_EDITS), (plan.proteins, PROTEIN_EDITS)):
        for number in chance.sample(sorted(elements), chance.randrange(6)):
            code, attribute, value = chance.choice(choices)
            setattr(elements[number], attribute, value(elements[number]))
            edits.append((code, number))
    in_use = {number for _, number in edits}.union(
        *(s.species() for s in plan.conversions.values())
    )
    for number in sorted(plan.proteins.keys() - in_use)[: chance.randrange(3)]:
        del plan.proteins[number]
        edits.append(("removed", number))
    for number in range(50, 50 + chance.randrange(3)):
        partner = chance.choice(sorted(plan.proteins))
        plan.proteins[number] = Protein(f"Orm{number}", 200 * (number - 49), 1600)
        plan.conversions[100 + number] = Conversion(partner, number)
        edits += [("added", number), ("added", 100 + number)]
    return plan, Counter(edits)


def listed(a, b):
    comparison = cd2sbml.diff(a, b).comparison
    assert comparison.not_compared == ()
    differences = comparison.differences
    ids = [(found.code, found.element_a or found.element_b) for found in differences]
    return Counter((code, int(element.lstrip("sre")) % ANEW) for code, element in ids)


@pytest.mark.parametrize("first_id", [0, ANEW], ids=["same ids", "other ids"])
@pytest.mark.parametrize("seed", SEEDS)
def test_diff_lists_exactly_the_edits(seed, first_id):
    chance = random.Random(seed)
    before = random_plan(chance)
    after, edits = edited(before, chance)
    assert listed(before.to_bytes(), after.to_bytes(first_id)) == edits


@pytest.mark.parametrize("seed", SEEDS[:8])
def test_the_way_back_lists_the_opposite_edits_also_from_a_converted_file(seed):
    opposites = {"added": "removed", "removed": "added", "glyph-added": "glyph-removed"}
    chance = random.Random(seed)
    before = random_plan(chance)
    after, edits = edited(before, chance)
    expected = Counter((opposites.get(code, code), number) for code, number in edits)
    assert listed(cd2sbml.convert(after.to_bytes()).content, before.to_bytes()) == expected
