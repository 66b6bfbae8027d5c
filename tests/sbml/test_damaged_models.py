"""libSBML judges the output of randomly damaged models. The seeds are fixed.

The damage is of the kind that a modeller does: the XML stays sound, and the meaning goes wrong.
"""

import random
import re
from copy import deepcopy

import libsbml
import pytest
from lxml import etree

import cd2sbml
from tests.judges import sbml_errors
from tests.sbml import model_builder as m

MISTAKES = ("math-mistake", "model-mistake")
PARTS = (
    m.function("twice", "x, 2 * x"),
    m.function("above", "x, y, x > twice(y)"),
    m.function("either", "c, a, b, piecewise(a, c, b)"),
    m.unit("mM", "mole", scale=-3),
    m.unit("minute", "second", multiplier=60),
    m.compartment("cell"),
    m.compartment("room", constant="false"),
    m.species("A", 10),
    m.species("B", compartment="room"),
    m.species("E", 1, boundaryCondition="true"),
    m.species("F", 1),
    m.parameter("k", 2),
    m.variable("p"),
    m.variable("q"),
    m.variable("r"),
    m.initial("A", "3 * k"),
    m.rule("p", "either(above(A, 1), k, twice(B))"),
    m.rule("q", "p + 1", "rateRule"),
    m.tag("constraint", m.math("B < 50"), m.notes("Too much.", "message")),
    m.reaction("A", "B", "v * A * E", m.parameter("v", 1), modifiers="E"),
    m.reaction("B", "A", "k * B", name="back"),
    m.event("time > 1 && A < 5", "r", "q / 2", m.tag("delay", m.math("1"))),
)
SOURCES = {
    "convert": (cd2sbml.convert, m.celldesigner(*PARTS)),
    "reverse Level 2": (
        cd2sbml.reverse,
        m.celldesigner(*PARTS).replace(m.CELLDESIGNER.encode(), b""),
    ),
    "reverse Version 1": (cd2sbml.reverse, m.level_3(*PARTS, version=1)),
    "reverse Version 2": (cd2sbml.reverse, m.level_3(*PARTS)),
}
QUANTITIES = "A B E F k p q r cell room".split()
IDS = [*QUANTITIES, "v", "x", "step", "step_A", "twice", "nowhere"]
SHAPES = [
    *["{}"] * 4, "2", "true", "time", "{} + {}", "{} * {}", "{} > {}", "{} == {}", "{} && {}",
    "!{}", "exp({})", "root(3, {})", "twice({})", "twice({}, {})", "above({}, {})",
    "either({}, {}, {})", "piecewise({}, {}, {})", "delay({}, 1)", "max({}, {})", "rem({}, 2)",
    "implies({}, {})", "rateOf(A)", "rateOf(B)", "rateOf(p)", "rateOf(q)", "avogadro", "3 mM",
]  # fmt: skip
BOOLEANS = ["true", "false"]
UNITS = ["mM", "minute", "litre", "mole", "dimensionless", "substance", "volume", "avogadro"]
VALUES = {
    "model": {"conversionFactor": ["k", "p"], "substanceUnits": UNITS, "timeUnits": UNITS},
    "unitDefinition": {"id": ["substance", "time", "volume", "area", "litre"]},
    "unit": {"exponent": ["2", "0.5"], "kind": ["litre", "avogadro", "metre"]},
    "compartment": {
        "constant": BOOLEANS, "spatialDimensions": ["0", "2", "1.5"], "units": UNITS,
        "outside": ["cell", "room"], "size": ["2"], "id": IDS,
    },
    "species": {
        "constant": BOOLEANS, "boundaryCondition": BOOLEANS, "hasOnlySubstanceUnits": BOOLEANS,
        "compartment": IDS, "substanceUnits": UNITS, "initialConcentration": ["1"],
        "conversionFactor": ["k", "p"], "id": IDS,
    },
    "parameter": {"constant": BOOLEANS, "units": UNITS, "id": IDS},
    "localParameter": {"id": IDS},
    "speciesReference": {"species": IDS, "constant": BOOLEANS, "stoichiometry": ["2"]},
    "modifierSpeciesReference": {"species": IDS},
    "assignmentRule": {"variable": IDS},
    "rateRule": {"variable": IDS},
    "eventAssignment": {"variable": IDS},
    "initialAssignment": {"symbol": IDS},
    "event": {"useValuesFromTriggerTime": BOOLEANS},
}  # fmt: skip


def name_of(element):
    return etree.QName(element).localname


def formula(chance, depth=2):
    if not depth:
        return chance.choice(chance.choice([QUANTITIES, QUANTITIES, IDS]))
    shape = chance.choice(SHAPES)
    parts = (formula(chance, chance.randrange(depth)) for _ in range(shape.count("{}")))
    return shape.format(*(f"({part})" for part in parts))


def change_formula(root, chance):
    nodes = [
        node
        for node in root.iter("{*}ci", "{*}cn", "{*}apply")
        if name_of(node.getparent()) != "bvar"
    ]
    old = chance.choice(nodes)
    if name_of(old.getparent()) == "apply" and old.getprevious() is None:
        old.text = chance.choice(IDS)  # it is the function that is called
    else:
        old.getparent().replace(old, etree.fromstring(m.math(formula(chance)))[0])


def change_attribute(root, chance):
    element = chance.choice([found for found in root.iter() if name_of(found) in VALUES])
    key, values = chance.choice(list(VALUES[name_of(element)].items()))
    if chance.random() < 0.2:
        element.attrib.pop(key, None)
    else:
        element.set(key, chance.choice(values))


def add_assignment(root, chance):
    target, value = chance.choice([*QUANTITIES, "step_A"]), formula(chance)
    holder, text = chance.choice(
        [
            ("listOfRules", m.rule(target, value)),
            ("listOfRules", m.rule(target, value, "rateRule")),
            ("listOfRules", m.algebraic(value)),
            ("listOfInitialAssignments", m.initial(target, value)),
            ("listOfEventAssignments", m.rule(target, value, "eventAssignment")),
            ("speciesReference", m.tag("stoichiometryMath", m.math(value))),
        ]
    )
    for parent in list(root.iter(f"{{*}}{holder}"))[:1]:
        parent.extend(etree.fromstring(m.tag("all", text, xmlns=root.nsmap[None])))


def move_element(root, chance):
    """Delete an element, repeat it, or put it first."""
    element = chance.choice(
        [
            *root[0].iterfind("*/*"),
            *root.iterfind(".//{*}math/../*"),
            *root.iterfind(".//{*}reaction/*/*"),
        ]
    )
    parent, harm = element.getparent(), chance.randrange(3)
    if name_of(parent) == "annotation":
        return
    if harm == 0:
        parent.remove(element)
    elif harm == 1:
        parent.append(deepcopy(element))
    else:
        parent.insert(0, element)


def damaged(content, seed):
    root, chance = etree.fromstring(content), random.Random(seed)
    for _ in range(chance.randint(1, 3)):
        chance.choice([change_formula, change_attribute, add_assignment, move_element])(
            root, chance
        )
    return etree.tostring(root)


def rejections(content):
    """Yield each of libSBML's errors, with the ids by which a finding could name its element."""
    document = libsbml.readSBMLFromString(content.decode())
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_UNITS_CONSISTENCY, False)
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_MODELING_PRACTICE, False)
    document.checkConsistency()
    elements = list(etree.fromstring(content).iter("*"))
    for error in map(document.getError, range(document.getNumErrors())):
        if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR:
            at_line = (element for element in elements if element.sourceline == error.getLine())
            holders = [found for one in at_line for found in (one, *one.iterancestors())]
            keys = ("id", "variable", "symbol", "species")
            ids = {holder.get(key) for holder in holders for key in keys}
            ids.update(re.findall(r"'(\w+)'", error.getMessage()))
            ids.update([name.partition("_")[0] for name in ids if name])  # step_A is in step
            if error.getErrorId() == libsbml.OverdeterminedSystem:
                ids.add("case")
            yield error.getErrorId(), ids


def is_valid(source):
    # libSBML overlooks that only Level 3 Version 2 has `rateOf` and functions with no formula.
    root = etree.fromstring(source)
    has_empty_function = any(not len(found) for found in root.iter("{*}functionDefinition"))
    if root.get("version") != "2" and (has_empty_function or b"rateOf" in source):
        return False
    return not sbml_errors(source)


def check(name, seed):
    """Return whether the output was valid."""
    run, content = SOURCES[name]
    source = damaged(content, seed)
    result = run(source)
    mistakes = [found for found in result.report.findings if found.code in MISTAKES]
    named = {finding.element for finding in mistakes}
    errors = list(rejections(result.content))
    for number, ids in errors:
        assert ids & named, f"seed {seed}: no finding for libSBML's error {number} on {ids}"
    if errors:
        assert not is_valid(source), f"seed {seed}: a valid source gave errors {errors}"
    return not errors


@pytest.mark.parametrize("name", SOURCES)
def test_the_undamaged_model_is_valid_and_has_no_mistake(name):
    run, content = SOURCES[name]
    result = run(content)
    assert sbml_errors(content) == sbml_errors(result.content) == {}
    assert not [finding for finding in result.report.findings if finding.code in MISTAKES]


@pytest.mark.parametrize("name", SOURCES)
def test_output_is_invalid_only_if_the_source_is_and_a_finding_names_the_element(name):
    assert {check(name, seed) for seed in range(40)} == {True, False}
