"""A layout of ours, read with no annotation, after another program has added to it."""

from lxml import etree

import cd2sbml
from cd2sbml.findings import Findings
from cd2sbml.notation import tables
from cd2sbml.pipeline.layout_reading import prepare_core, read_from_layout
from cd2sbml.pipeline.loading import load
from cd2sbml.sbml.annotation import Stash
from tests import foreign_builder as f
from tests.judges import LAYOUT, RENDER, ROOT, SAMPLES, CellDesigner, Level3
from tests.map_builder import Map, residues


def plain_map():
    built = Map()
    built.reaction(built.species("A", 20, 20), built.species("B", 220, 20))
    return Level3.of(built, plain=True)


def add(document, list_name, xml):
    (listed,) = document.all(list_name)
    namespaces = f'xmlns="{document.root.nsmap[None]}" xmlns:l="{LAYOUT[1:-1]}"'
    listed.extend(etree.fromstring(f"<new {namespaces}>{xml}</new>"))


def read(document, *added):
    loaded = load(document.to_bytes())
    (layout,) = loaded.layouts.layouts
    facts = prepare_core(loaded, layout, Stash())
    return read_from_layout(
        loaded, layout, [], facts, tables.shipped(), Findings(), frozenset(added)
    )


def test_an_alias_is_named_after_its_glyph_and_the_map_is_never_shifted():
    document = plain_map()
    document.move("g_sa1", -500)
    result = read(document)
    assert [(alias.id, alias.host) for alias in result.diagram.aliases] == [
        ("sa1", "g_sa1"),
        ("sa2", "g_sa2"),
    ]
    assert (result.shift, result.diagram.aliases[0].bounds.x) == (0, -480)


def test_a_glyph_without_our_role_is_read_as_another_programs():
    document = plain_map()
    add(document, "listOfSpecies", f.species("N", f.term(316), home="default"))
    add(document, "listOfSpeciesGlyphs", f.glyph("N", 100, 200, 40, 40).replace('"gN"', '"sa1"'))
    diagram = read(document).diagram
    ours, _, theirs = diagram.aliases
    assert (ours.id, theirs.host) == ("sa1", "sa1")
    assert theirs.id != ours.id
    # A microRNA is a non-coding RNA, which CellDesigner cannot draw as a square.
    assert diagram.species[-1].species_class == "ANTISENSE_RNA"
    assert theirs.bounds.w == 80


def test_elements_with_no_glyph_are_drawn_only_if_they_were_added():
    document = plain_map()
    first_species = document.all("species")[0].get("id")
    add(document, "listOfSpecies", f.species("N", home="default"))
    add(document, "listOfReactions", f.reaction("new", first_species, "N"))
    undrawn = read(document).diagram
    assert (len(undrawn.aliases), undrawn.reactions[-1].type) == (2, None)
    drawn = read(document, "N", "new").diagram
    assert drawn.aliases[-1].species == "N"
    assert drawn.reactions[-1].products[0].alias == drawn.aliases[-1].id


def test_a_plain_map_keeps_its_members_and_residues_after_it_was_saved_as_copasi_does():
    built = Map()
    whole = built.species("C", 10, 10, "COMPLEX", size=(120, 100))
    marked = {"sites": residues(S=1), "states": {"rs1": "phosphorylated"}}
    built.species("P", 20, 20, within=whole, **marked)
    built.reaction(whole, built.species("P", 300, 20, **marked))
    document = Level3.of(built, plain=True)
    del document.all("renderInformation")[0].attrib[RENDER + "programName"]
    general = {glyph.get(LAYOUT + "id") for glyph in document.all("generalGlyph")}
    for reference in document.all("referenceGlyph"):
        if reference.get(LAYOUT + "glyph") in general:
            del reference.attrib[LAYOUT + "glyph"]
    for link in document.all("speciesReferenceGlyph"):
        del link.attrib[RENDER + "objectRole"], link.attrib[LAYOUT + "speciesReference"]
    back = CellDesigner.of(document)
    assert len(back.all("complexSpecies")) == len(back.all("protein")) == 1
    assert [state.get("state") for state in back.all("modification")] == ["phosphorylated"] * 2
    assert back.all("layer") == []


def test_a_modifier_that_lost_its_role_is_known_by_its_head_and_dashes():
    def modifier_types(document):
        found = (modifier.get("type") for modifier in document.all("modification"))
        return {kind for kind in found if kind and not kind.startswith("BOOLEAN")}

    document = Level3.of(SAMPLES["notation"], plain=True)
    for link in document.all("speciesReferenceGlyph"):
        del link.attrib[RENDER + "objectRole"]
    expected = modifier_types(CellDesigner(SAMPLES["notation"]))
    assert len(expected) > 15
    assert modifier_types(CellDesigner.of(document)) == expected


def test_a_layer_text_comes_back_pointing_at_its_alias():
    source = (ROOT / "tests/to_layout/inputs/tags-layers.xml").read_bytes()
    back = CellDesigner.of(cd2sbml.convert(source, plain=True).content)
    (text,) = back.root.iterfind(".//{*}layerSpeciesAlias[@targetId]")
    assert (text.get("targetType"), text.get("targetId")) == ("species", "sa5")
    assert (round(float(text.get("x"))), round(float(text.get("y")))) == (660, 190)
