"""Level 3 becomes valid Level 2 that simulates alike, or a finding says why it cannot."""

import math

import pytest

import cd2sbml
from tests.judges import CellDesigner, Xml, replaced
from tests.sbml import model_builder as m

PAIR = m.species("A", 10), m.species("B")
LEVEL = m.variable("level")
FACTOR = m.parameter("factor", 3)


def lowered(*parts, **options):
    """The valid CellDesigner file of a model that loses nothing."""
    back = CellDesigner.of(m.level_3(*parts, **options))
    assert back.report.count("dropped") == 0
    return back.to_bytes()


def losses(*parts, **options):
    findings = CellDesigner.of(m.level_3(*parts, **options)).report.findings
    return [(found.code, found.element) for found in findings if found.outcome == "dropped"]


def test_a_constraint_keeps_its_message():
    constraint = m.tag("constraint", m.math("B < 5"), m.notes("Too much B.", "message"))
    (message,) = Xml(lowered(*PAIR, constraint)).all("message")
    assert "".join(message.itertext()).strip() == "Too much B."


FUNCTIONS = m.function("twice", "x, 2 * (x > 1)"), m.function("same", "x, x")
VALUES = {
    "abs(time > 1)": 1,
    "piecewise(time > 1, time > 0, 5)": 1,
    "twice(time)": 2,
    "same(true) + same(4)": 5,
    "piecewise(7, same(3), 8)": 7,
    "piecewise(7, 0 || false, 8)": 8,
    "(time > 1) == 1": 1,
    "implies(time > 1, false)": 0,
    "min(3, time, 5) + max(1, max(time, 4))": 6,
    "rem(-7, 4) + 10 * quotient(-7, 4)": -13,
}


@pytest.mark.parametrize(("formula", "value"), VALUES.items(), ids=VALUES)
def test_a_formula_of_version_2_keeps_its_value(formula, value):
    content = lowered(*PAIR, *FUNCTIONS, LEVEL, m.rule("level", formula))
    assert m.value_at(content, 2, "level") == pytest.approx(value)


def test_nested_maxima_do_not_multiply():
    formula = "max(" * 40 + "A" + ", B)" * 40
    assert len(Xml(lowered(*PAIR, LEVEL, m.rule("level", formula))).all("ci")) < 100


def test_a_rule_may_set_a_stoichiometry_from_a_species_outside_the_reaction():
    step = m.reaction("A", "B", "1", constant="false")
    content = lowered(*PAIR, m.species("M", 3), step, m.rule("step_B", "M"))
    assert m.value_at(content, 1, "B") == pytest.approx(3)


def test_the_models_conversion_factor_is_folded_into_the_laws():
    model = f'{m.UNITS} conversionFactor="factor"'
    content = lowered(*PAIR, FACTOR, m.reaction("A", "B", "1"), model=model)
    assert [m.value_at(content, 1, name) for name in "AB"] == pytest.approx([7, 3])
    assert not Xml(content).all("stoichiometryMath")


def test_a_species_conversion_factor_scales_that_species_alone():
    pair = m.species("A", 10), m.species("B", conversionFactor="factor")
    content = lowered(*pair, FACTOR, m.reaction("A", "B", "1"))
    assert [m.value_at(content, 1, name) for name in "AB"] == pytest.approx([9, 3])


def test_a_conversion_factor_leaves_alone_a_rate_that_a_formula_reads():
    parts = *PAIR, FACTOR, LEVEL, m.rule("level", "step"), m.reaction("A", "B", "1")
    content = lowered(*parts, model=f'{m.UNITS} conversionFactor="factor"')
    assert [m.value_at(content, 1, name) for name in ("level", "B")] == pytest.approx([1, 3])


def test_a_local_parameter_does_not_hide_a_conversion_factor():
    step = m.reaction("A", "B", "factor", m.parameter("factor", 2))
    content = lowered(*PAIR, FACTOR, step, model=f'{m.UNITS} conversionFactor="factor"')
    assert m.value_at(content, 1, "B") == pytest.approx(6)


GROWING = m.compartment("cell", size=2, constant="false"), m.rule("cell", "1", "rateRule")
STEP = m.reaction("A", "B", "2")
# At time 1, with A's amount of 10 falling by 2 a second where there is a reaction.
RATES = {
    "of a reactant": ("rateOf(A)", -2, STEP),
    "of a concentration": ("rateOf(B)", 2 / 4, STEP, m.compartment("cell", size=4)),
    "in a growing compartment": ("rateOf(A)", (-2 * 3 - 8) / 9, STEP, *GROWING),
    "of a constant": ("rateOf(factor)", 0, FACTOR),
    "from a rate rule": ("rateOf(p)", math.e, m.variable("p", 1), m.rule("p", "p", "rateRule")),
    "in a function": ("slope(B)", 2, STEP, m.function("slope", "x, rateOf(x)")),
}


@pytest.mark.parametrize("case", RATES.values(), ids=RATES)
def test_rate_of_is_spelled_out(case):
    formula, value, *parts = case
    content = lowered(*PAIR, *parts, LEVEL, m.rule("level", formula))
    assert m.value_at(content, 1, "level") == pytest.approx(value, rel=1e-5)


def test_a_rate_that_the_model_does_not_state_drops_its_formula():
    parts = m.variable("p"), m.rule("p", "time"), LEVEL, m.rule("level", "rateOf(p)")
    assert losses(*PAIR, *parts) == [("formula-dropped", "level")]


def test_a_function_with_no_formula_takes_its_callers_with_it():
    parts = m.tag("functionDefinition", id="f"), LEVEL, m.rule("level", "f()")
    assert losses(*PAIR, *parts) == [("formula-dropped", "level")]


def test_an_event_that_is_due_at_the_start_still_fires():
    source = m.level_3(*PAIR, LEVEL, m.event("A > 1", "level", "7"))
    back = CellDesigner.of(replaced(source, 'initialValue="true"', 'initialValue="false"'))
    assert m.value_at(back.to_bytes(), 1, "level") == 7
    assert "event-postponed" in [finding.code for finding in back.report.findings]


def kinds_of(content):
    definitions = Xml(content).all("unitDefinition")
    return {found.get("id"): found.find(".//{*}unit").get("kind") for found in definitions}


def test_units_that_the_source_does_not_state_do_not_become_moles_and_seconds():
    content = lowered(*PAIR, STEP, model='volumeUnits="litre"')
    assert kinds_of(content) == {"substance": "dimensionless", "time": "dimensionless"}
    model = Xml(cd2sbml.convert(content).content)["case"]
    stated = [model.get(f"{name}Units") for name in ("substance", "extent", "time", "volume")]
    assert stated == [None, None, None, "litre"]


def test_a_map_with_no_numbers_needs_no_units():
    assert kinds_of(lowered(m.species("A"), m.species("B"), m.reaction("A", "B"), model="")) == {}


def test_species_do_not_take_the_unit_of_the_reactions_extent():
    content = lowered(*PAIR, STEP, model='extentUnits="item"')
    assert kinds_of(content)["substance"] == "item"
    assert Xml(content)["A"].get("substanceUnits") == "dimensionless"


def test_a_unit_that_level_2_does_not_allow_for_an_amount_is_reported():
    assert losses(m.species("A", substanceUnits="litre")) == [("level-cannot-say", "A")]


def test_a_unit_of_several_factors_stays_if_it_comes_to_an_allowed_one():
    factors = m.tag("unit", kind="mole"), m.tag("unit", kind="dimensionless", scale=-3)
    millimole = m.tag("unitDefinition", m.listed("Units", *factors), id="mmol")
    content = lowered(millimole, m.species("A", substanceUnits="mmol"))
    assert Xml(content)["A"].get("substanceUnits") == "mmol"


def test_whatever_a_package_adds_is_reported():
    stem = "http://www.sbml.org/sbml/level3/version1"
    root = f'xmlns:g="{stem}/groups/version1" g:required="false" xmlns:n="{stem}/novel/version1"'
    groups = '<g:listOfGroups><g:group g:id="glycolysis" g:kind="collection"/></g:listOfGroups>'
    source = m.level_3(*PAIR, STEP, root=f'{root} n:required="false"', in_model=groups)
    source = replaced(source, "<listOfProducts>", '<listOfProducts n:colour="teal">')
    findings = CellDesigner.of(source).report.findings
    messages = " ".join(found.message for found in findings if found.code == "package-dropped")
    assert "no groups package, so <listOfGroups> with its 1 item (glycolysis)" in messages
    assert 'no novel package, so colour="teal"' in messages
