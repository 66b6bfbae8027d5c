import libsbml
import pytest

import cd2sbml
from tests import foreign_builder as f
from tests.judges import (
    SAMPLES,
    CellDesigner,
    Level3,
    assert_simulates_alike,
    codes,
    replaced,
    sbml_errors,
)
from tests.map_builder import Map, fragment, mathml, sbml

KINETIC = SAMPLES["kinetic"]
MATH = '<math xmlns="http://www.w3.org/1998/Math/MathML">{}</math>'


def law(math):
    return f"<kineticLaw>{MATH.format(math)}</kineticLaw>"


def test_a_sample_becomes_valid_level_3_version_1(sample):
    content = cd2sbml.convert(sample).content
    document = libsbml.readSBMLFromString(content.decode())
    assert (document.getLevel(), document.getVersion(), sbml_errors(content)) == (3, 1, {})
    assert document.getModel().getPlugin("layout").getLayout(0).getNumSpeciesGlyphs() > 0


def test_the_kinetic_sample_simulates_alike_there_and_back():
    there = cd2sbml.convert(KINETIC).content
    assert_simulates_alike(KINETIC, there)
    assert_simulates_alike(KINETIC, cd2sbml.reverse(there).content)


def test_the_defaults_of_level_2_are_written_out():
    converted = Level3.of(KINETIC)
    assert converted["re1"].get("reversible") == "true"
    assert (
        converted["s1"].get("constant") == converted["s1"].get("hasOnlySubstanceUnits") == "false"
    )
    units = [converted["kinetic"].get(f"{name}Units") for name in ("substance", "extent", "time")]
    assert units == ["substance", "substance", "second"]


def test_stoichiometry_math_becomes_a_rule_and_comes_back():
    built = Map()
    built.reaction(built.species("A", 0, 0, amount=5), built.species("B", 200, 0), law="s1")
    built.core["Reactions"][0].find("{*}listOfProducts/*").append(
        sbml("stoichiometryMath", mathml("1 + 2"))
    )
    there = cd2sbml.convert(built.to_bytes()).content
    assert sbml_errors(there) == {}
    assert_simulates_alike(built.to_bytes(), there)
    assert len(CellDesigner.of(there).all("stoichiometryMath")) == 1


def test_charges_and_species_types_are_kept():
    built = Map()
    built.species("A", 0, 0, core={"charge": 2, "speciesType": "metal"})
    built.more = fragment('<listOfSpeciesTypes><speciesType id="metal"/></listOfSpeciesTypes>')
    result = cd2sbml.convert(built.to_bytes())
    assert set(codes(result)) == {"level-2-attribute", "level-2-type"}
    back = CellDesigner.of(result.content)["s1"]
    assert (back.get("charge"), back.get("speciesType")) == ("2", "metal")


def test_notes_rdf_and_other_programs_annotations_survive_where_programs_see_them():
    other = '<x:setting xmlns:x="urn:other">on</x:setting></annotation>'
    content = cd2sbml.convert(
        replaced(SAMPLES["signalling"], "</annotation>", other), plain=True
    ).content
    document = libsbml.readSBMLFromString(content.decode())
    model = document.getModel()
    assert ">on</x:setting>" in model.getAnnotationString()
    assert "A receptor tyrosine kinase." in model.getSpecies("s2").getNotesString()
    assert model.getSpecies("s1").getCVTerm(0).getResourceURI(0) == "urn:miriam:uniprot:P01133"
    assert "Each half phosphorylates" in "".join(Level3(content)["g_sa4"].itertext())


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("</listOfCompartments>", "</listOfCompartments><listOfConstraints/>", "empty-element"),
        ("</listOfRules>", "</listOfRules><notes><p>late</p></notes>", "order-repaired"),
        ('<html xmlns="http://www.w3.org/1999/xhtml">', "<html>", "notes-repaired"),
        ('metaid="s2"', 'metaid="s1"', "id-repaired"),
        ('id="feed"', 'id="2 feed"', "id-repaired"),
        ('id="feed"', 'id="s1"', "id-repaired"),
        ('name="nothing" compartment="c1"', 'name="nothing"', "compartment-supplied"),
        ("</annotation>", '<a xmlns="urn:x"/><a xmlns="urn:x"/></annotation>', "annotation-merged"),
        (
            "</listOfRules>",
            f"<algebraicRule>{MATH.format('')}</algebraicRule></listOfRules>",
            "empty-element",
        ),
    ],
)
def test_a_fault_of_form_is_repaired_and_reported(old, new, code):
    source = replaced(KINETIC, old, new)
    result = cd2sbml.convert(source)
    assert code in codes(result)
    assert sbml_errors(result.content) == {}
    assert_simulates_alike(KINETIC, result.content)


def test_an_annotation_whose_prefix_is_declared_further_up_is_valid():
    source = replaced(KINETIC, "<listOfSpecies>", '<listOfSpecies xmlns:x="urn:other">')
    source = replaced(source, "</annotation>\n</species>", "<x:mark/></annotation></species>")
    assert sbml_errors(cd2sbml.convert(source).content) == {}


def test_a_mistake_in_the_mathematics_is_reported_and_left():
    result = cd2sbml.convert(replaced(KINETIC, "<ci> kcat </ci>", "<ci> kcta </ci>"))
    (finding,) = result.report.findings
    assert (finding.code, finding.element) == ("math-mistake", "re2")
    assert "kcta" in finding.message
    assert list(sbml_errors(result.content)) == [10215]


def test_the_new_functions_of_version_2_are_rewritten_for_level_2():
    math = "<apply><min/><ci>A</ci><cn>0.2</cn><apply><rem/><cn>7</cn><cn>4</cn></apply></apply>"
    reaction = f.reaction("R", "A", "B", law=law(math))
    source = f.document(f.species("A") + f.species("B"), reaction, version=2)
    assert_simulates_alike(source, CellDesigner.of(source).to_bytes())


def test_what_level_2_cannot_say_is_a_finding():
    true = MATH.format("<true/>")
    event = f"""<listOfEvents><event id="e" useValuesFromTriggerTime="true">
    <trigger initialValue="true" persistent="true">{true}</trigger>
    <priority>{MATH.format("<cn>1</cn>")}</priority><listOfEventAssignments>
    <eventAssignment variable="A">{MATH.format("<cn>1</cn>")}</eventAssignment>
    </listOfEventAssignments></event></listOfEvents>"""
    source = f.document(
        f.species("A", 'conversionFactor="k"') + f.species("B"),
        f.reaction("R", "A", "B", more='fbc:lowerFluxBound="k"'),
        middle='<listOfParameters><parameter id="k" value="1" constant="true"/></listOfParameters>',
        end=event,
        root='xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2"',
    )
    dropped = [x.message for x in CellDesigner.of(source).report.findings if x.outcome == "dropped"]
    for word in ("priority", "lowerFluxBound"):
        assert any(word in message for message in dropped)


def decay(math="<ci>A</ci>", **more):
    return f.document(
        f.species("A") + f.species("B"), f.reaction("R", "A", "B", law=law(math)), **more
    )


TIME = '<csymbol definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>'
LATER = f"<apply><gt/>{TIME}<cn>2</cn></apply>"
LEVEL_3_ONLY = {
    "a stoichiometry that is assigned": decay(
        middle=f"""<listOfInitialAssignments><initialAssignment symbol="R_B">
        {MATH.format("<cn>3</cn>")}</initialAssignment></listOfInitialAssignments>"""
    ),
    "a stoichiometry that is read": decay("<apply><times/><ci>A</ci><ci>R_B</ci></apply>"),
    "truth as a number": decay(f"<apply><times/><ci>A</ci>{LATER}</apply>", version=2),
    "values from the time of an event with no delay": decay(
        end=f"""<listOfEvents><event useValuesFromTriggerTime="false">
        <trigger initialValue="true" persistent="true">{MATH.format(LATER)}</trigger>
        <listOfEventAssignments><eventAssignment variable="A">{MATH.format("<cn>5</cn>")}
        </eventAssignment></listOfEventAssignments></event></listOfEvents>"""
    ),
}


@pytest.mark.parametrize("source", LEVEL_3_ONLY.values(), ids=LEVEL_3_ONLY)
def test_level_2_says_it_another_way_and_simulates_alike(source):
    back = CellDesigner.of(source)
    assert back.report.count("dropped") == 0
    assert_simulates_alike(source, back.to_bytes())


def test_a_unit_that_only_has_the_name_of_a_built_in_one_does_not_become_it():
    unit = '<unit kind="mole" exponent="1" scale="-3" multiplier="1"/>'
    defined = f'<unitDefinition id="substance"><listOfUnits>{unit}</listOfUnits></unitDefinition>'
    listed = f"<listOfUnitDefinitions>{defined}</listOfUnitDefinitions>"
    stated = f'<model id="m" substanceUnits="mole">{listed}'
    back = CellDesigner.of(replaced(decay(), '<model id="m">', stated))
    defined = [definition.get("id") for definition in back.all("unitDefinition")]
    assert "substance_2" in defined
    assert "substance" not in defined
