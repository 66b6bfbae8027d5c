"""The notes and RDF of the members of complexes, in both directions."""

import pytest

from tests import foreign_builder as f
from tests.judges import CD, SAMPLES, CellDesigner, Level3, Xml, sbml_errors
from tests.map_builder import Map
from tests.pipeline.remarks import RDF, add_remark, paragraph, rdf_block, resources, words

NOTES = "Binds only when phosphorylated."
RESOURCE = "urn:miriam:uniprot:P00533"


def curated_map():
    """Return a map whose complex has one member, which has notes and RDF."""
    built = Map()
    whole = built.species("Whole", 20, 20, "COMPLEX", size=(120, 100))
    member = built.species("Part", 30, 30, within=whole, notes=NOTES, resource=RESOURCE)
    return built.to_bytes(), member.species


def member_notes(back):
    """Return the notes of the only member of a CellDesigner file."""
    (notes,) = back.root.iterfind(f".//{CD}listOfIncludedSpecies/*/{CD}notes")
    return notes


def foreign_complex():
    """Return another program's file in which the species P is drawn only inside a complex."""
    species = f.species("C", 'sboTerm="SBO:0000253"')
    species += f.species("P", 'sboTerm="SBO:0000252" metaid="meta"')
    glyphs = f.glyph("C", 10, 10, 120, 100) + f.glyph("P", 20, 20, 80, 40, more='metaid="drawn_P"')
    return Xml(f.document(species, layouts=f.layout(glyphs)))


def test_a_members_notes_and_rdf_are_on_its_glyph_where_other_programs_see_them():
    converted = Level3.of(curated_map()[0])
    (glyph,) = (g for g in converted.all("generalGlyph") if g.find("{*}notes") is not None)
    (description,) = glyph.iter(f"{{{RDF}}}Description")
    assert words(glyph.find("{*}notes")) == NOTES
    assert resources(description) == [RESOURCE]
    assert description.get(f"{{{RDF}}}about") == "#" + glyph.get("metaid")
    assert sbml_errors(converted.to_bytes()) == {}


def test_a_member_that_is_written_as_a_species_has_its_notes_and_rdf_there():
    source, member_id = curated_map()
    species = Level3.of(source, members="species")[member_id]
    assert NOTES in words(species.find("{*}notes"))
    assert resources(species) == [RESOURCE]


@pytest.mark.parametrize("plain", [False, True])
@pytest.mark.parametrize("members", ["glyphs", "species"])
def test_a_members_notes_and_rdf_come_back_once_with_the_rdf_in_the_body(plain, members):
    source, _ = curated_map()
    back = CellDesigner.of(Level3.of(source, plain=plain, members=members))
    (html,) = member_notes(back)
    assert words(html) == NOTES
    assert resources(html.find("{*}body")) == [RESOURCE]
    assert resources(back.root) == [RESOURCE]


def test_a_member_keeps_both_its_own_notes_and_rdf_and_its_glyphs():
    tree = foreign_complex()
    add_remark(tree["P"], "notes", paragraph("Of the species."))
    add_remark(tree["P"], "annotation", rdf_block("urn:species"))
    add_remark(tree["gP"], "notes", paragraph("Of the glyph."))
    add_remark(tree["gP"], "annotation", rdf_block("urn:glyph", about="drawn_P"))
    (html,) = member_notes(CellDesigner.of(tree))
    (description,) = html.iterfind(f"{{*}}body/{{{RDF}}}RDF/*")
    assert "Of the species." in words(html)
    assert "Of the glyph." in words(html)
    assert sorted(resources(description)) == ["urn:glyph", "urn:species"]
    assert description.get(f"{{{RDF}}}about") == "#P"


@pytest.mark.parametrize("holder", ["P", "gP"])
def test_another_programs_annotation_on_a_member_is_reported_as_dropped(holder):
    tree = foreign_complex()
    add_remark(tree[holder], "annotation", '<mark xmlns="urn:example"/>')
    back = CellDesigner.of(tree)
    (finding,) = (found for found in back.report.findings if "<mark>" in found.message)
    assert (finding.element, finding.outcome) == (holder, "dropped")
    assert back.all("mark") == []


def test_the_copy_of_a_proteins_notes_is_removed_but_not_what_was_written_after_it():
    converted = Level3.of(SAMPLES["signalling"])
    assert CellDesigner.of(converted)["s2"].find("{*}notes") is None
    (body,) = converted["s2"].find("{*}notes")
    assert "A receptor tyrosine kinase." in words(body)
    body[-1].tail = "Added later."
    assert words(CellDesigner.of(converted)["s2"].find("{*}notes")) == "Added later."
