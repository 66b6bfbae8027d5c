"""What `reverse` makes up avoids the losses that were seen in CellDesigner 4.0.1."""

import pytest

from tests import foreign_builder as f
from tests.judges import CD, SAMPLES, CellDesigner, Level3, Xml, codes, replaced
from tests.pipeline.remarks import XHTML, add_remark, paragraph, words
from tests.pipeline.test_member_notes import foreign_complex


def html(body):
    return f'<html xmlns="{XHTML}"><head><title/></head>{body}</html>'


def notes_after_reverse(content):
    tree = Xml(f.simple())
    add_remark(tree["A"], "notes", content)
    return CellDesigner.of(tree)["A"].find("{*}notes")


def test_a_layers_text_has_a_line_break_at_each_end():
    title = f'<l:textGlyph l:id="t" l:text="ABCDE">{f.box(10, 200, 80, 20)}</l:textGlyph>'
    assert CellDesigner.of(f.simple(texts=title)).text("m", "layerNotes") == "\nABCDE\n"


def test_the_layer_texts_of_a_sample_are_padded_and_come_back_so():
    before = [text.text for text in Xml(SAMPLES["notation"]).all("layerNotes")]
    after = CellDesigner.of(Level3.of(SAMPLES["notation"])).all("layerNotes")
    assert before
    assert all(text == f"\n{text.strip()}\n" for text in before)
    assert [text.text for text in after] == before


@pytest.mark.parametrize("holder", ["P", "gP"])
@pytest.mark.parametrize(
    "content",
    [
        paragraph("Words."),
        f'<body xmlns="{XHTML}">Words.</body>',
        html('<body id="b">Words.</body>'),
    ],
    ids=["paragraph", "body", "body with an attribute"],
)
def test_a_members_notes_are_one_html_element_with_a_plain_body(holder, content):
    tree = foreign_complex()
    add_remark(tree[holder], "notes", content)
    (whole,) = CellDesigner.of(tree)["P"].find(CD + "notes")
    assert whole.tag == f"{{{XHTML}}}html"
    assert whole.find("{*}body").keys() == []
    assert words(whole).endswith("Words.")


def test_the_attributes_of_a_body_move_to_an_element_inside_it():
    notes = notes_after_reverse(html('<body style="color:red">Words.</body>'))
    body = notes.find("{*}html/{*}body")
    assert body.keys() == []
    assert (body[0].get("style"), body[0].text) == ("color:red", "Words.")


def test_a_body_declares_no_prefix():
    source = replaced(
        f.simple(),
        '<model id="m">',
        '<model id="m"><notes>'
        + html('<body xmlns:x="urn:example"><p x:kind="1">Words.</p></body>')
        + "</notes>",
    )
    body = CellDesigner.of(source).all("body")[0]
    assert "urn:example" not in body.nsmap.values()
    assert body[0].get("{urn:example}kind") == "1"


@pytest.mark.parametrize(
    ("text", "expected"),
    [("one\ntwo", "one\ntwo\n"), ("one\ntwo\n  ", "one\ntwo\n  "), ("one", "one")],
)
def test_a_paragraph_of_several_lines_ends_with_a_line_break(text, expected):
    assert notes_after_reverse(paragraph(text))[0].text == expected


@pytest.mark.parametrize("plain", [False, True])
def test_notes_that_came_from_a_celldesigner_file_go_back_as_they_were(plain):
    tree = Xml(SAMPLES["kinetic"])
    model = tree.all("model")[0]
    model.remove(model.find("{*}notes"))
    add_remark(model, "notes", html('<body id="b"><p>one\ntwo</p></body>'))
    body = CellDesigner.of(Level3.of(tree, plain=plain)).root.find("{*}model/{*}notes//{*}body")
    assert (body.get("id"), body[0].text) == ("b", "one\ntwo")


def test_a_compartment_with_no_size_gets_one():
    back = CellDesigner.of(replaced(f.simple(), ' size="1"', ""))
    assert back["cell"].get("size") == "1"
    assert "size-supplied" in codes(back)


def test_a_compartment_of_no_dimensions_gets_no_size():
    source = replaced(f.simple(), 'size="1" spatialDimensions="3"', 'spatialDimensions="0"')
    assert CellDesigner.of(source)["cell"].get("size") is None
