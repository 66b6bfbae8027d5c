"""What a program does to every file that it saves is no edit, and what it removes is reported."""

import pytest

import cd2sbml
from tests.judges import CD, LAYOUT, CellDesigner, replaced
from tests.roundtrip.editing import Editor, alias_box, dangling, edits, findings, protein_of

REWRITINGS = {
    "new glyph ids": Editor.rename_glyphs,
    "whole pixels": Editor.round_coordinates,
    "both": lambda editor: (editor.round_coordinates(), editor.rename_glyphs()),
    "no styles": lambda editor: editor.drop("listOfRenderInformation"),
    "no ties": lambda editor: editor.drop("listOfReferenceGlyphs"),
    "no ids, no ties": lambda editor: (
        editor.rename_glyphs(),
        editor.drop("listOfReferenceGlyphs"),
    ),
    "no general glyphs": lambda editor: editor.drop("listOfAdditionalGraphicalObjects"),
    "no texts": lambda editor: editor.drop("listOfTextGlyphs"),
    "no layout": lambda editor: editor.drop("listOfLayouts"),
}


@pytest.mark.parametrize("options", [{}, {"style": "sbgn"}, {"members": "species"}], ids=str)
@pytest.mark.parametrize("rewriting", REWRITINGS)
def test_a_rewritten_file_comes_back_whole_with_no_edit(source, rewriting, options):
    editor = Editor.of(source, **options)
    REWRITINGS[rewriting](editor)
    back = CellDesigner.of(editor)
    assert (edits(back), findings(back)) == ([], [])
    assert back.to_bytes() == CellDesigner.of(Editor.of(source, **options)).to_bytes()


def test_an_edit_is_found_after_the_glyphs_were_renamed_and_rounded(editor):
    editor.move("g_sa3", 100 + 0j)
    editor.restyle("g_sa7", fill="#ff0000")
    editor.round_coordinates()
    editor.rename_glyphs()
    back = CellDesigner.of(editor)
    assert sorted(edits(back)) == [("species", "moved", "s2"), ("species", "recoloured", "s6")]
    assert alias_box(back, "sa3") == (520, 300, 80, 40)
    assert alias_box(back, "sa2") == (420.4, 200.4, 80, 40)


def test_names_that_copasi_made_unique_are_no_edits(editor):
    editor["s2"].set("name", "Tarn_2")
    editor["re1"].set("name", "re1")
    editor["map"].set("name", "NoName")
    editor.rename_glyphs()
    back = CellDesigner.of(editor)
    assert [back[key].get("name") for key in ("s2", "re1", "map")] == ["Tarn", None, None]


def test_a_numbered_name_that_a_user_gave_is_an_edit(editor):
    editor["s2"].set("name", "Tarn_2")
    assert edits(CellDesigner.of(editor)) == [("species", "renamed", "s2")]


def test_a_map_that_was_moved_as_a_whole_keeps_its_anchors_and_edit_points(source, editor):
    editor.shift_everything(30 + 20j)
    back, before = CellDesigner.of(editor), CellDesigner(source)
    assert alias_box(back, "sa9") == (735, 425, 80, 40)
    assert findings(back) == []
    for name in ("linkAnchor", "editPoints"):
        assert [(e.text, e.items()) for e in back.all(name)] == [
            (e.text, e.items()) for e in before.all(name)
        ]
    gate = back["re3"].find(f".//{CD}modification")
    assert gate.get("editPoints") == "590.0,660.0"


def test_a_species_with_a_new_id_keeps_its_aliases_and_links(converted):
    renamed = converted.replace(b'id="s3"', b'id="velk"').replace(
        b'species="s3"', b'species="velk"'
    )
    renamed = renamed.replace(b'originOfText="s3"', b'originOfText="velk"')
    back = CellDesigner.of(renamed)
    assert edits(back) == [("species", "given a new id", "velk")]
    assert back["sa4"].get("species") == "velk"
    assert back["re1"].find(f".//{CD}modification").get("modifiers") == "velk"


def test_a_copy_of_a_species_with_its_annotation_is_a_new_species(editor):
    copy = Editor(editor.to_bytes())["s4"]
    copy.attrib.update({"id": "twin", "metaid": "twin"})
    editor["s4"].addnext(copy)
    back = CellDesigner.of(editor)
    assert [alias.get("id") for alias in back.aliases("s4")] == ["sa5"]
    assert len(back.aliases("twin")) == 1
    assert protein_of(back, "twin") is protein_of(back, "s4")


@pytest.mark.parametrize("renamed", [False, True])
def test_a_file_whose_annotation_was_deleted_is_said_to_be_read_from_its_layout(editor, renamed):
    editor.drop("kept")
    if renamed:
        editor.rename_glyphs()
    assert ("annotation-missing", "map") in findings(CellDesigner.of(editor))


def test_a_model_that_lost_its_entry_is_read_from_the_layout(editor):
    editor.remove_annotation(editor["map"])
    back = CellDesigner.of(editor)
    assert ("annotation-missing", "map") in findings(back)
    assert alias_box(back, "sa2") == (420.4, 200.4, 80, 40)


@pytest.mark.parametrize("element", ["s2", "s5", "re1", "c1"])
def test_an_element_that_lost_its_entry_is_read_from_the_layout_and_named(editor, element):
    editor.remove_annotation(editor[element])
    back = CellDesigner.of(editor)
    assert ("entry-missing", element) in findings(back)
    assert dangling(back) == set()
    assert len(back.all("speciesAlias")) == 12
    assert back["g1"].get("members") == "sa1,sa4,sa5"
    assert protein_of(back, "s2").get("id") == "pr1"
    assert back["re1"].find(f".//{CD}baseProduct").get("alias") == "sa2"


def test_another_layout_that_the_user_asks_for_is_read_alone(editor):
    other = Editor(editor.to_bytes())
    other.rename_glyphs()
    other.drop("listOfRenderInformation")
    layout = other.all("layout")[0]
    layout.set(LAYOUT + "name", "Another view")
    editor.all("layout")[0].addnext(layout)
    back = CellDesigner.of(editor, layout=layout.get(LAYOUT + "id"))
    assert ("annotation-missing", "map") in findings(back)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"species":{', '"species":{{'),
        ('"box":[60.4,', '"box":["wide",'),
        ('"class":', '"klass":'),
        ('["*",', '["*",99'),
        ('"notes":"', '"notes":"AAAA'),
        ('"layouts":[{', '"layouts":[{"id":"x","name":null,"size":[1,1],"glyphs":[]},{'),
    ],
)
def test_a_damaged_annotation_is_an_error(converted, old, new):
    with pytest.raises(cd2sbml.InputError, match="annotation is damaged"):
        cd2sbml.reverse(replaced(converted, old, new))
