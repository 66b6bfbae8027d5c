"""Flux balance, submodels and other packages are compared, and what is not compared is named."""

import pytest

import cd2sbml
from tests import foreign_builder as f
from tests.judges import SAMPLES, replaced
from tests.map_builder import Map, fragment

PACKAGES = "http://www.sbml.org/sbml/level3/version1"
MATH = '<math xmlns="http://www.w3.org/1998/Math/MathML">{}</math>'
FIXED = 'hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"'


def model(*, reaction="", on_reaction="", in_model="", on_species="", after="", fbc=2):
    return f"""<sbml xmlns="{PACKAGES}/core" level="3" version="1"
      xmlns:fbc="{PACKAGES}/fbc/version{fbc}" xmlns:comp="{PACKAGES}/comp/version1"
      xmlns:groups="{PACKAGES}/groups/version1"><model id="flux">
    <listOfCompartments><compartment id="cell" constant="true"/></listOfCompartments>
    <listOfSpecies>
      <species id="feed" compartment="cell" {FIXED}>{on_species}</species>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="low" value="10" constant="true"/>
      <parameter id="high" value="1000" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="uptake" reversible="false" fast="false" {on_reaction}><listOfProducts>
        <speciesReference species="feed" stoichiometry="1" constant="true"/>
      </listOfProducts></reaction>
      <reaction id="growth" reversible="false" fast="false"><listOfReactants>
        <speciesReference id="single" species="feed" stoichiometry="1" constant="true"/>
        <speciesReference id="triple" species="feed" stoichiometry="3" constant="true"/>
      </listOfReactants>{reaction}</reaction>
    </listOfReactions>{in_model}</model>{after}</sbml>""".encode()


def genes(*names):
    return "".join(f'<fbc:geneProductRef fbc:geneProduct="{name}"/>' for name in names)


FLUX = model(
    on_reaction='fbc:upperFluxBound="low"',
    reaction=f"""<fbc:geneProductAssociation><fbc:or>{genes("a")}<fbc:and>{genes("b", "c")}
      </fbc:and></fbc:or></fbc:geneProductAssociation>""",
    in_model="""<fbc:listOfObjectives fbc:activeObjective="aim">
      <fbc:objective fbc:id="aim" fbc:type="maximize"><fbc:listOfFluxObjectives>
        <fbc:fluxObjective fbc:reaction="growth" fbc:coefficient="1"/>
      </fbc:listOfFluxObjectives></fbc:objective></fbc:listOfObjectives>
      <fbc:listOfGeneProducts><fbc:geneProduct fbc:id="a" fbc:label="gA"/>
      <fbc:geneProduct fbc:id="b" fbc:label="gB"/><fbc:geneProduct fbc:id="c" fbc:label="gC"/>
      </fbc:listOfGeneProducts>""",
)
FLUX_1 = model(
    fbc=1,
    in_model="""<fbc:listOfFluxBounds>
      <fbc:fluxBound fbc:reaction="uptake" fbc:operation="lessEqual" fbc:value="10"/>
      </fbc:listOfFluxBounds>""",
)
NESTED = model(
    on_species="""<comp:listOfReplacedElements>
      <comp:replacedElement comp:submodelRef="part" comp:idRef="fuel"/>
      </comp:listOfReplacedElements>""",
    in_model="""<comp:listOfSubmodels>
      <comp:submodel comp:id="part" comp:modelRef="drain"/></comp:listOfSubmodels>""",
    after=f"""<comp:listOfModelDefinitions><comp:modelDefinition id="drain">
      <listOfCompartments><compartment id="cell" size="2" constant="true"/></listOfCompartments>
      <listOfSpecies><species id="fuel" compartment="cell" initialAmount="7" {FIXED}/>
      <species id="ash" compartment="cell" {FIXED}/></listOfSpecies>
      </comp:modelDefinition></comp:listOfModelDefinitions>""",
)
GROUPED = model(
    in_model="""<groups:listOfGroups><groups:group groups:id="g" groups:kind="partonomy">
      <groups:listOfMembers><groups:member groups:idRef="uptake"/></groups:listOfMembers>
      </groups:group></groups:listOfGroups>"""
)


def differences(a, b):
    return cd2sbml.diff(a, b).comparison.differences


@pytest.mark.parametrize(
    ("source", "old", "new", "code", "element"),
    [
        (FLUX, "maximize", "minimize", "objective", "aim"),
        (FLUX, 'fbc:reaction="growth"', 'fbc:reaction="uptake"', "objective", "aim"),
        (FLUX, 'coefficient="1"', 'coefficient="2"', "objective", "aim"),
        (FLUX, 'Bound="low"', 'Bound="high"', "flux-bound", "uptake"),
        (FLUX, 'geneProduct="c"', 'geneProduct="a"', "gene-association", "growth"),
        (FLUX_1, 'fbc:value="10"', 'fbc:value="20"', "flux-bound", "uptake"),
        (NESTED, 'initialAmount="7"', 'initialAmount="8"', "value", "fuel"),
        (NESTED, 'size="2"', 'size="3"', "value", "cell"),
        (NESTED, 'idRef="fuel"', 'idRef="ash"', "submodel", "feed"),
        (NESTED, 'modelRef="drain"', 'modelRef="drain" comp:timeConversionFactor="low"',
         "submodel", "part"),
        (GROUPED, 'idRef="uptake"', 'idRef="growth"', "package", "g"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)  # fmt: skip
def test_a_change_in_a_package_is_a_difference_of_the_model(source, old, new, code, element):
    found = differences(source, replaced(source, old, new))
    assert [(d.aspect, d.code, d.element_a) for d in found] == [("model", code, element)]


def test_a_flux_bound_is_shown_with_its_value():
    (found,) = differences(FLUX, replaced(FLUX, 'Bound="low"', 'Bound="high"'))
    assert found.message == 'upper flux bound: "low = 10" is now "high = 1000".'


def test_the_order_of_the_genes_in_an_association_is_no_difference():
    assert differences(FLUX, replaced(FLUX, genes("b", "c"), genes("c", "b"))) == ()


def test_two_references_to_one_species_are_told_apart_in_a_formula():
    def with_rate(symbol):
        return model(reaction=f"<kineticLaw>{MATH.format(f'<ci>{symbol}</ci>')}</kineticLaw>")

    assert [d.code for d in differences(with_rate("single"), with_rate("triple"))] == [
        "mathematics"
    ]


def test_the_sbo_term_of_a_species_without_a_glyph_is_compared():
    def build(term):
        return f.document(f.species("feed", f'sboTerm="SBO:0000{term}"'))

    (found,) = differences(build(649), build(650))
    assert found.message == 'sboTerm: "SBO:0000649" is now "SBO:0000650".'


def with_group(members):
    built = Map()
    built.species("A", 20, 20)
    built.species("B", 220, 20)
    built.add("Groups", f'<cd:group id="g1" members="{members}"/>')
    return built.to_bytes()


def with_notes(text):
    built = Map()
    built.species("A", 20, 20, notes=text)
    return built.to_bytes()


def with_constant(value):
    return replaced(model(), '"3" constant="true"', f'"3" constant="{value}"')


def with_second_layout(x):
    layouts = [f.layout(f.glyph("A", at, 0, 80, 40), own=f"l{n}") for n, at in enumerate((0, x))]
    return f.document(f.species("A"), layouts="".join(layouts).replace('"gA"', '"gA0"', 1))


def with_policy(policy):
    return replaced(SAMPLES["kinetic"], 'connectPolicy="direct"', f'connectPolicy="{policy}"')


def with_type(name):
    built = Map()
    built.species("A", 20, 20)
    built.more += fragment(f'<listOfSpeciesTypes><speciesType id="{name}"/></listOfSpeciesTypes>')
    return built.to_bytes()


def with_synonym(name):
    types = f"""<m:listOfSpeciesTypes xmlns:m="{PACKAGES}/multi/version1">
      <m:speciesType m:id="minerva_species_type_Protein"><m:listOfSpeciesFeatureTypes>
      <m:speciesFeatureType m:id="minerva_synonym"><m:listOfPossibleSpeciesFeatureValues>
      <m:possibleSpeciesFeatureValue m:id="minerva_synonym_1" m:name="{name}"/>
      </m:listOfPossibleSpeciesFeatureValues></m:speciesFeatureType>
      </m:listOfSpeciesFeatureTypes></m:speciesType></m:listOfSpeciesTypes>"""
    return model(in_model=types)


def annotated(value):
    return model(on_species=f'<annotation><x:y xmlns:x="urn:x" value="{value}"/></annotation>')


@pytest.mark.parametrize(
    ("build", "one", "other", "named"),
    [
        (annotated, 1, 2, "other programs' annotations"),
        (with_constant, "true", "false", "details of participants, such as their SBO terms"),
        (with_second_layout, 0, 30, "the layouts after the first"),
        (with_policy, "direct", "x", "CellDesigner's settings that do not show in the picture"),
        (with_type, "virus", "host", "species types and compartment types"),
        (with_synonym, 1, 2, "MINERVA's features of species that are not drawn, such as synonyms"),
        (with_group, "sa1", "sa1,sa2", "CellDesigner's groups"),
        (with_notes, "a b", "a <b>b</b>", "the formatting of notes"),
    ],
)
def test_what_differs_but_is_not_compared_is_named(build, one, other, named):
    result = cd2sbml.diff(build(one), build(other))
    assert result.comparison.not_compared == (named,)
    assert "same" not in result.comparison.verdict
    assert named in result.content.decode()
    assert cd2sbml.diff(build(one), build(one)).comparison.not_compared == ()


def test_an_external_submodel_is_always_named_since_its_file_is_not_read():
    source = model(
        after="""<comp:listOfExternalModelDefinitions><comp:externalModelDefinition comp:id="x"
          comp:source="other.xml"/></comp:listOfExternalModelDefinitions>"""
    )
    (named,) = cd2sbml.diff(source, source).comparison.not_compared
    assert "external" in named


def test_a_fault_that_was_repaired_in_one_file_is_named():
    sound = model()
    faulty = replaced(
        sound, 'id="feed" compartment="cell"', 'id="feed" compartment=" cell" bad="1"'
    )
    assert cd2sbml.diff(sound, faulty).comparison.not_compared != ()


def test_a_conversion_is_compared_in_full_unless_it_is_plain(sample):
    assert cd2sbml.diff(sample, cd2sbml.convert(sample).content).comparison.not_compared == ()
    plain = cd2sbml.convert(sample, plain=True).content
    assert "not drawn" in cd2sbml.diff(sample, plain).comparison.verdict


def test_a_round_trip_leaves_nothing_in_doubt(sample):
    back = cd2sbml.reverse(cd2sbml.convert(sample).content).content
    assert cd2sbml.diff(sample, back).comparison.not_compared == ()


def test_a_style_that_differs_only_in_a_finer_detail_is_named():
    plain = cd2sbml.convert(SAMPLES["kinetic"], plain=True).content
    edited = plain.replace(b'text-anchor="middle"', b'text-anchor="end"')
    assert "finer details of shapes and fonts" in cd2sbml.diff(plain, edited).comparison.verdict
