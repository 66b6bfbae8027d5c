"""Every repair is a finding, and keeps what the author said."""

import pytest

import cd2sbml
from tests.judges import CellDesigner, Xml, replaced, sbml_errors
from tests.sbml import model_builder as m

PAIR = m.species("A", 10), m.species("B")


def converted(*parts, **options):
    """Return the valid output, and the code and element of each finding."""
    result = cd2sbml.convert(m.celldesigner(*parts, **options))
    assert sbml_errors(result.content) == {}
    return Xml(result.content), [(found.code, found.element) for found in result.report.findings]


def test_a_compartment_that_species_name_and_the_model_forgot_is_declared():
    output, findings = converted(m.species("A", compartment="vesicle"))
    assert output["A"].get("compartment") == "vesicle"
    assert [found.get("id") for found in output.all("compartment")] == ["cell", "vesicle"]
    assert ("element-declared", "A") in findings


@pytest.mark.parametrize(("named", "declared"), [("ER lumen", "ER_lumen"), ("B", "B_2")])
def test_a_forgotten_compartment_gets_the_nearest_id_that_is_free(named, declared):
    parts = m.species("A", compartment=named), m.species("B"), m.reaction("A", "B")
    output, _ = converted(*parts)
    assert output["A"].get("compartment") == declared
    assert output["step_B"].get("species") == "B"


def test_a_parameter_that_a_rule_sets_becomes_variable_with_a_finding():
    output, findings = converted(*PAIR, m.parameter("k"), m.rule("k", "2 * A"))
    assert output["k"].get("constant") == "false"
    assert ("constant-repaired", "k") in findings


@pytest.mark.parametrize(
    ("key", "written", "right"),
    [
        ("sboTerm", "SBO:299", "SBO:0000299"),
        ("boundaryCondition", "True", "true"),
        ("initialAmount", "Infinity", "INF"),
        ("substanceUnits", "MOLE", "mole"),
        ("compartment", " cell", "cell"),
    ],
)
def test_a_respelled_value_is_a_finding(key, written, right):
    output, findings = converted(m.species("A", **{key: written}))
    assert output["A"].get(key) == right
    assert ("value-respelled", "A") in findings


def test_a_spelling_that_sbml_allows_is_no_finding():
    output, findings = converted(m.species("A", " 2 ", boundaryCondition="1"))
    assert (output["A"].get("initialAmount"), output["A"].get("boundaryCondition")) == ("2", "true")
    assert "value-respelled" not in dict(findings)


def test_a_function_moves_before_the_one_that_calls_it():
    functions = m.function("outer", "x, inner(x)"), m.function("inner", "x, 2 * x")
    output, findings = converted(*PAIR, *functions)
    assert [found.get("id") for found in output.all("functionDefinition")] == ["inner", "outer"]
    assert "order-repaired" in dict(findings)


def test_a_local_parameter_named_like_a_reactant_is_renamed_and_comes_back():
    step = m.reaction("A", "B", "2 * A", m.parameter("A", 3))
    output, findings = converted(*PAIR, step, m.tag("reaction", id="bare"))
    assert ("id-repaired", "step") in findings
    assert m.value_at(output.to_bytes(), 1, "B") == pytest.approx(6)
    output.remove("bare")
    (law,) = CellDesigner.of(output.to_bytes()).all("kineticLaw")
    assert law.find(".//{*}parameter").get("id") == law.findtext(".//{*}ci").strip() == "A"


@pytest.mark.parametrize(("unit", "outcomes"), [("minute", ["approximated"]), ("second", [])])
def test_a_laws_own_unit_is_approximated_unless_it_is_the_models(unit, outcomes):
    minute = m.unit("minute", "second", multiplier=60)
    source = m.celldesigner(minute, *PAIR, m.reaction("A", "B", "A"), version=1)
    result = cd2sbml.convert(replaced(source, "<kineticLaw>", f'<kineticLaw timeUnits="{unit}">'))
    assert [found.outcome for found in result.report.findings if unit in found.message] == outcomes
    assert sbml_errors(result.content) == {}


def test_an_attribute_that_level_3_requires_is_supplied_with_one_finding():
    source = replaced(m.level_3(*PAIR), ' boundaryCondition="false"', "", -1)
    (finding,) = (f for f in CellDesigner.of(source).report.findings if f.code == "value-supplied")
    assert "2 <species> elements" in finding.message


def test_the_notes_and_annotation_of_a_removed_element_pass_to_its_parent():
    annotation = '<annotation><x:mark xmlns:x="urn:example">On the list.</x:mark></annotation>'
    empty = m.tag("listOfRules", m.notes("No rules yet."), annotation)
    model = CellDesigner.of(m.level_3(*PAIR, in_model=empty))["case"]
    assert "No rules yet." in "".join(model.find("{*}notes").itertext())
    assert model.findtext("{*}annotation/{urn:example}mark") == "On the list."
