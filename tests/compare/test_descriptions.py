"""What a difference calls its element, and how it says what changed."""

import cd2sbml
from cd2sbml.compare.phrases import change_of_identifiers, change_of_words
from tests.judges import SAMPLES
from tests.map_builder import Map, residues


def phosphorylation(amount=1, reversible=False):
    built = Map()
    cell = built.compartment("cell", (0, 0, 700, 500))
    plain = built.species("Tarn", 40, 200, inside=cell, sites=residues(S7=1))
    marked = built.species(
        "Tarn", 440, 200, inside=cell, states={"rs1": "phosphorylated"}, amount=amount
    )
    kinase = built.species("Velk", 240, 60, inside=cell)
    built.reaction(plain, marked, modifiers=kinase, reversible=reversible)
    return built.to_bytes()


def test_a_species_is_described_with_its_states_and_compartment():
    result = cd2sbml.diff(phosphorylation(), phosphorylation(amount=5))
    (difference,) = result.comparison.differences
    assert difference.name == "Tarn"
    assert difference.description == "Tarn [phosphorylated at S7] in cell"
    assert difference.description in result.content.decode()


def test_a_reaction_is_described_with_its_states_and_modifiers():
    result = cd2sbml.diff(phosphorylation(), phosphorylation(reversible=True))
    expected = "Tarn → Tarn [phosphorylated at S7] (in cell); catalysis by Velk"
    assert [difference.description for difference in result.comparison.differences] == [expected]
    assert expected in result.content.decode()


def test_twins_are_told_apart_by_their_class_or_else_by_their_id():
    built = Map()
    for number, kind in enumerate(("GENE", "RNA", "RNA")):
        built.species("Orm", 20 + 200 * number, 20, kind)
    differences = cd2sbml.diff(Map().to_bytes(), built.to_bytes()).comparison.differences
    assert [difference.description for difference in differences] == [
        "Orm [gene]",
        "Orm [RNA] #s2",
        "Orm [RNA] #s3",
    ]


def test_no_two_differences_read_the_same(sample):
    for other in (SAMPLES["signalling"], Map().to_bytes()):
        differences = cd2sbml.diff(other, sample).comparison.differences
        lines = {(found.kind, found.description, found.message) for found in differences}
        assert len(lines) == len(differences)
    assert len(differences) > 10


def test_a_phosphate_that_moves_to_another_nameless_site_is_a_change_of_state():
    def build(site):
        built = Map()
        sites = residues(a=1, b=2).replace('name="a"', "").replace('name="b"', "")
        built.species("Tarn", 20, 20, sites=sites, states={site: "phosphorylated"})
        return built.to_bytes()

    (difference,) = cd2sbml.diff(build("rs1"), build("rs2")).comparison.differences
    assert difference.message == (
        'state: "phosphorylated at site 1" is now "phosphorylated at site 2".'
    )


def test_a_long_note_shows_only_the_words_that_differ_and_those_around_them():
    words = [f"w{number}" for number in range(100)]
    edited = [*words[:50], "new", *words[51:]]
    change = change_of_words("notes", " ".join(words), " ".join(edited))
    assert change.phrases == [
        ("same", "… w44 w45 w46 w47 w48 w49 "),
        ("removed", "w50 "),
        ("added", "new "),
        ("same", "w51 w52 w53 w54 w55 w56 …"),
    ]
    assert "w49 w50 w51" in change.message and "w49 new w51" in change.message
    assert "w10" not in change.message


def test_identifiers_lose_their_prefix_unless_that_is_what_changed():
    old = "is urn:miriam:obo.go:GO%3A1"
    other = change_of_identifiers("identifiers", [old], ["is urn:miriam:obo.go:GO%3A2"])
    assert other.phrases == [("removed", "is obo.go:GO:1"), ("added", "is obo.go:GO:2")]
    respelled = change_of_identifiers("identifiers", [old], ["is urn:miriam:obo.go:GO:1"])
    assert respelled.phrases[0] == ("removed", old)
