import pytest

from tests import foreign_builder as f
from tests.judges import CellDesigner, codes

PLACE = (20, 20, 80, 40)
TIED = 'l:graphicalObject="gA"'


def reversed_with(texts, glyphs=""):
    drawn = f.layout(
        f.glyph("A", *PLACE) + glyphs, texts=texts, frames=f.frame("cell", 5, 5, 390, 290)
    )
    return CellDesigner.of(f.document(f.species("A", 'name="Ras GTP"'), layouts=drawn))


def layer_texts(back):
    return [text.text.strip() for text in back.all("layerNotes")]


@pytest.mark.parametrize(
    "texts",
    [
        f.text_glyph("t", "Ras GTP", *PLACE),
        f.text_glyph("t", "Ras GTP", *PLACE, more=TIED) + f.text_glyph("u", "Ras GTP", *PLACE),
        "".join(f.text_glyph(own, "Ras GTP", *PLACE, more=TIED) for own in "tu"),
        f.text_glyph("t", "Ras GTP", *PLACE, more='l:graphicalObject="gone"'),
        f.text_glyph("t", "cell", 30, 250, 60, 20),
    ],
    ids=["untied", "tied and untied", "tied twice", "tied to nothing", "of a compartment"],
)
def test_a_text_that_repeats_a_name_is_not_shown_twice(texts):
    back = reversed_with(texts)
    assert layer_texts(back) == []
    assert back.all("protein")[0].get("name") == "Ras GTP"


@pytest.mark.parametrize("text, place", [("active", PLACE), ("Ras GTP", (200, 200, 80, 40))])
def test_another_text_or_one_elsewhere_goes_to_a_layer(text, place):
    assert layer_texts(reversed_with(f.text_glyph("t", text, *place))) == [text]


def test_a_blank_text_is_left_out():
    assert reversed_with(f.text_glyph("t", " ", 200, 200, 80, 40)).all("layerSpeciesAlias") == []


def test_a_second_label_that_says_something_else_is_reported():
    texts = f.text_glyph("t", "Ras", *PLACE, more=TIED)
    texts += f.text_glyph("u", "H-Ras", 200, 20, 80, 40, more='l:graphicalObject="gA_again"')
    back = reversed_with(texts, f.second_glyph("A", 200, 20, 80, 40))
    assert back.all("protein")[0].get("name") == "Ras"
    assert "label-replaced" in codes(back)
