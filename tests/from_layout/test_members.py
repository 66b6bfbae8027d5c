import pytest

from tests import foreign_builder as f
from tests.judges import CD, CellDesigner, codes

COMPLEX = f.species("C", f.term(253)) + f.species("P", f'name="Ras" {f.term(252)}')
IN_THE_COMPLEX = f.glyph("C", 10, 10, 120, 90) + f.glyph("P", 20, 20, 80, 40)
PRODUCT = f.glyph("B", 300, 20, 80, 40)


def model_species(back):
    return {species.get("id") for species in back.root.iterfind("{*}model/{*}listOfSpecies/*")}


def members(back):
    """Return the name, the complex and the left edge of each alias that is in a complex."""
    found = []
    for alias in back.root.iterfind(".//*[@complexSpeciesAlias]"):
        member = back[alias.get("species")]
        whole = back[alias.get("complexSpeciesAlias")].get("species")
        assert member.findtext(f".//{CD}complexSpecies") == whole
        found.append((member.get("name"), whole, float(alias.find(CD + "bounds").get("x"))))
    return found


def test_a_species_that_is_only_in_a_complex_becomes_its_member():
    back = CellDesigner.of(f.document(COMPLEX, layouts=f.layout(IN_THE_COMPLEX)))
    assert members(back) == [("Ras", "C", 20)]
    assert model_species(back) == {"C"}


def test_a_species_in_two_complexes_becomes_a_member_of_each():
    glyphs = IN_THE_COMPLEX + f.glyph("D", 210, 10, 120, 90) + f.second_glyph("P", 220, 20, 80, 40)
    source = f.document(COMPLEX + f.species("D", f.term(253)), layouts=f.layout(glyphs))
    assert members(CellDesigner.of(source)) == [("Ras", "C", 20), ("Ras", "D", 220)]


def test_a_member_that_is_also_drawn_free_keeps_both_places_and_one_protein():
    glyphs = IN_THE_COMPLEX + f.second_glyph("P", 220, 20, 80, 40)
    back = CellDesigner.of(f.document(COMPLEX, layouts=f.layout(glyphs)))
    assert members(back) == [("Ras", "C", 20)]
    assert [back.box("P")[0], len(back.aliases("P")), len(back.all("protein"))] == [220, 1, 1]
    assert "member-copied" in codes(back)


LINKS = f.link("P", "substrate", ""), f.link("B", "product", "")


@pytest.mark.parametrize("drawn", ["", f.reaction_glyph("R", "", *LINKS)], ids=["bare", "linked"])
def test_a_member_that_reacts_stays_in_its_complex_and_in_the_model(drawn):
    source = f.document(
        COMPLEX + f.species("B"),
        f.reaction("R", "P", "B"),
        f.layout(IN_THE_COMPLEX + PRODUCT, drawn),
    )
    back = CellDesigner.of(source)
    assert members(back) == [("Ras", "C", 20)]
    assert model_species(back) == {"C", "P", "B"}
    (reacting,) = back.aliases("P")
    assert back.all("baseReactant")[0].get("alias") == reacting.get("id")
    assert back.box("P") == (20, 20, 80, 40)


def test_a_member_that_minerva_states_and_that_reacts_stays_in_its_complex():
    types = """<m:listOfSpeciesTypes><m:speciesType m:id="minerva_P"/>
    <m:speciesType m:id="minerva_C"><m:listOfSpeciesTypeInstances>
    <m:speciesTypeInstance m:speciesType="minerva_P"/></m:listOfSpeciesTypeInstances>
    </m:speciesType></m:listOfSpeciesTypes>"""
    source = f.document(
        f.species("C", f'{f.term(253)} m:speciesType="minerva_C"')
        + f.species("P", 'name="Ras" m:speciesType="minerva_P"')
        + f.species("B"),
        f.reaction("R", "P", "B"),
        # The member sticks out of the complex, so only the statement puts it there.
        f.layout(f.glyph("C", 10, 10, 120, 90) + f.glyph("P", 90, 20, 80, 40) + PRODUCT),
        end=types,
        root='xmlns:m="http://www.sbml.org/sbml/level3/version1/multi/version1"',
    )
    assert members(CellDesigner.of(source)) == [("Ras", "C", 90)]
