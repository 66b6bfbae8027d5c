"""Edits to compartments, layers, tags and block diagrams."""

from tests import foreign_builder as f
from tests.judges import CD, LAYOUT, CellDesigner, point, set_point
from tests.roundtrip.editing import alias_box, dangling, edits, findings


def first(editor, role):
    return editor.with_role(role)[0].get(LAYOUT + "id")


def test_a_moved_compartment_takes_its_name_along_but_not_its_species(editor):
    editor.move("g_ca1", 5 + 10j)
    back = CellDesigner.of(editor)
    assert alias_box(back, "ca1") == (15.5, 140.25, 900, 700)
    assert dict(back["ca1"].find(CD + "namePoint").attrib) == {"x": "40.5", "y": "160.25"}
    assert alias_box(back, "sa3")[:2] == (420, 300)
    assert (edits(back), findings(back)) == ([("compartment", "moved", "c1")], [])


def test_a_compartment_can_be_renamed_and_recoloured(editor):
    editor.write(editor.part("g_ca1", "label"), "nucleus")
    editor.restyle("g_ca1", stroke="#0000ff")
    back = CellDesigner.of(editor)
    assert (back["c1"].get("name"), back.text("c1", "name")) == ("nucleus", "nucleus")
    assert back["ca1"].find(CD + "paint").get("color") == "ff0000ff"


def test_the_species_of_a_deleted_compartment_alias_no_longer_name_it(editor):
    editor.delete_glyph("g_ca1")
    back = CellDesigner.of(editor)
    assert (back.all("compartmentAlias"), dangling(back)) == ([], set())


def test_a_new_compartment_gets_an_alias(editor):
    editor.add("listOfCompartments", '<compartment id="outer" size="1" constant="true"/>')
    glyph = f'<l:compartmentGlyph l:id="n" l:compartment="outer">{f.box(0, 0, 950, 880)}'
    editor.add("listOfCompartmentGlyphs", f"{glyph}</l:compartmentGlyph>")
    back = CellDesigner.of(editor)
    assert [area.get("compartment") for area in back.all("compartmentAlias")] == ["c1", "outer"]
    assert edits(back) == [("compartment", "added", "outer")]


def test_an_edited_line_of_a_wrapped_note_leaves_the_rest_unwrapped(editor):
    lines = editor.owned(first(editor, "layer-text"))
    assert len(lines) > 1
    editor.write(lines[0], editor[lines[0]].get(LAYOUT + "text").replace("liver", "heart"))
    assert (
        CellDesigner.of(editor).text("map", "layerNotes").strip() == "seen in heart and in kidney"
    )


def test_layer_items_can_be_moved_recoloured_and_deleted(editor):
    editor.move(first(editor, "layer-shape"), 10 + 10j)
    editor.restyle(first(editor, "layer-shape"), fill="#ff0000")
    start = editor[first(editor, "layer-line")].find(f".//{LAYOUT}start")
    set_point(start, point(start) + 30j)
    editor.delete_glyph(first(editor, "layer-text"))
    back = CellDesigner.of(editor)
    shape, line = back.all("layerCompartmentAlias")[0], back.all("layerFreeLine")[0]
    assert [shape[0].get("x"), shape[1].get("color"), shape[2].get("inner")] == [
        "830.0",
        "ffff0000",
        "true",
    ]
    assert (line[0].get("sy"), line[0].get("ey")) == ("130.0", "120.0")
    assert (back.all("layerSpeciesAlias"), findings(back)) == ([], [])


def test_a_tag_can_be_renamed_and_deleted(editor):
    tag = editor.part("g_sa5", "tag")
    editor.write(editor.part(tag, "label"), "to B")
    assert CellDesigner.of(editor).all("KeyInfo")[0].get("name") == "to B"
    editor.delete_glyph(tag)
    assert CellDesigner.of(editor).all("SpeciesTag") == []


def test_a_moved_part_of_a_block_diagram_keeps_its_link(editor):
    editor.move(first(editor, "block-residue"), 20 + 0j)
    back = CellDesigner.of(editor)
    assert float(back.all("residueInBlockDiagram")[0].get("offsetX")) == -30
    assert (len(back.all("internalLinkInBlockDiagram")), findings(back)) == (1, [])


def test_a_deleted_part_of_a_block_diagram_takes_its_link_along(editor):
    editor.delete_glyph(first(editor, "block-residue"))
    back = CellDesigner.of(editor)
    assert back.all("residueInBlockDiagram") == back.all("internalLinkInBlockDiagram") == []


def test_a_resized_layout_is_a_resized_canvas(editor):
    editor["diagram"].find(LAYOUT + "dimensions").set(LAYOUT + "width", "1500")
    assert CellDesigner.of(editor).all("modelDisplay")[0].get("sizeX") == "1500"
