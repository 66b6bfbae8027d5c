import cd2sbml
from tests.judges import SAMPLES, CellDesigner, Level3, codes, replaced, sbml_errors, time_course


def alias(own, species, x):
    return f"""<cd:speciesAlias id="{own}" species="{species}"><cd:activity>inactive</cd:activity>
    <cd:bounds x="{x}" y="100" w="80" h="40"/><cd:singleLine width="1.0"/>
    <cd:paint color="ff3366cc" scheme="Color"/></cd:speciesAlias>"""


def reference(tag, species, own):
    return f'<{tag} species="{species}"><annotation><cd:alias>{own}</cd:alias></annotation></{tag}>'


def reaction(stated, law=""):
    return f"""<listOfReactions><reaction {stated} reversible="false"><annotation>
    <cd:reactionType>STATE_TRANSITION</cd:reactionType><cd:baseReactants>s1</cd:baseReactants>
    <cd:baseProducts>s2</cd:baseProducts></annotation>
    <listOfReactants>{reference("speciesReference", "s1", "a1")}</listOfReactants>
    <listOfProducts>{reference("speciesReference", "s2", "a2")}</listOfProducts>{law}
    </reaction></listOfReactions>"""


def identity(name):
    return f"<cd:class>SIMPLE_MOLECULE</cd:class><cd:name>{name}</cd:name>"


LEVEL_1 = f"""<sbml xmlns="http://www.sbml.org/sbml/level1" level="1" version="2"
xmlns:cd="http://www.sbml.org/2002/ns/celldesigner"><model name="old"><annotation>
<cd:modelVersion>1.8</cd:modelVersion><cd:modelDisplay sizeX="500" sizeY="300"/>
<cd:listOfSpeciesAliases>{alias("a1", "s1", 20)}{alias("a2", "s2", 300)}</cd:listOfSpeciesAliases>
</annotation><listOfCompartments><compartment name="default"/></listOfCompartments><listOfSpecies>
<species name="s1" compartment="default" initialAmount="8"><annotation>
<cd:speciesIdentity>{identity("sugar")}</cd:speciesIdentity></annotation></species>
<species name="s2" compartment="default" initialAmount="0"/></listOfSpecies>
{reaction('name="r1"', '<kineticLaw formula="0.1*s1"/>')}</model></sbml>""".encode()

VERSION_2_3 = f"""<sbml xmlns="http://www.sbml.org/sbml/level2" level="2" version="1"
xmlns:cd="http://www.sbml.org/2001/ns/celldesigner"><model id="old"><annotation>
<cd:modelVersion>2.3</cd:modelVersion><cd:modelDisplay sizeX="500" sizeY="300"/>
<cd:listOfSpeciesAliases>{alias("a1", "s1", 20)}<cd:speciesAlias id="a2" species="s2">
<cd:listOfInnerAliases>
<cd:innerAlias heterodimerEntry="x"><cd:bounds x="300" y="80" w="80" h="40"/></cd:innerAlias>
<cd:innerAlias heterodimerEntry="y"><cd:bounds x="300" y="120" w="80" h="40"/></cd:innerAlias>
</cd:listOfInnerAliases></cd:speciesAlias></cd:listOfSpeciesAliases></annotation>
<listOfCompartments><compartment id="default"/></listOfCompartments><listOfSpecies>
<species id="s1" compartment="default"/><species id="s2" name="pair" compartment="default">
<annotation><cd:heterodimerIdentity><cd:listOfHeterodimerEntries>
<cd:heterodimerEntry innerId="x">{identity("left")}</cd:heterodimerEntry>
<cd:heterodimerEntry innerId="y">{identity("right")}</cd:heterodimerEntry>
</cd:listOfHeterodimerEntries></cd:heterodimerIdentity></annotation></species></listOfSpecies>
{reaction('id="r1"')}</model></sbml>""".encode()


def test_a_level_1_file_keeps_its_picture_and_its_formula():
    result = cd2sbml.convert(LEVEL_1)
    converted = Level3(result.content)
    assert codes(result) == ["old-version"]
    assert sbml_errors(result.content) == {}
    assert (converted.texts("g_a1"), converted.paint("g_a1", "fill")) == (["sugar"], "#3366ccff")
    assert converted.curve("g_r1_1")[-1] == 100 + 120j
    assert round(time_course(result.content)["s1"][-1], 3) == 2.943  # 8 / e


def test_a_heterodimer_of_version_2_3_becomes_a_complex_with_members():
    converted = Level3.of(VERSION_2_3)
    assert converted.box("g_a2") == (295, 75, 90, 90)
    assert (converted.texts("g_a2_x"), converted.texts("g_a2_y")) == (["left"], ["right"])
    back = CellDesigner.of(converted)
    assert (back.text("old", "modelVersion"), back.text("s2", "class")) == ("4.0", "COMPLEX")


def test_an_element_in_the_old_namespace_is_read_beside_those_in_the_new():
    old = 'xmlns:celldesigner="http://www.sbml.org/2002/ns/celldesigner"'
    start = "<celldesigner:listOfSpeciesAliases"
    mixed = replaced(SAMPLES["kinetic"], start, f"{start} {old}")
    assert cd2sbml.diff(SAMPLES["kinetic"], mixed).comparison.same
