"""The expected places were measured on CellDesigner 4.0.1's pictures of the files in inputs/."""

from functools import cache
from pathlib import Path

import pytest

import cd2sbml
from tests.judges import LAYOUT, RENDER, Level3, codes, sbml_errors

INPUTS = {path.stem: path.read_bytes() for path in Path(__file__).with_name("inputs").iterdir()}


@cache
def converted(name):
    return Level3.of(INPUTS[name])


def centre(document, glyph):
    x, y, width, height = document.box(glyph.get(LAYOUT + "id"))
    return complex(x + width / 2, y + height / 2)


def texts(document, text):
    return [glyph for glyph in document.all("textGlyph") if glyph.get(LAYOUT + "text") == text]


def boxes(document, role):
    return [document.box(glyph.get(LAYOUT + "id")) for glyph in document.with_role(role)]


def near(point):
    return pytest.approx(point, abs=1.5)


@pytest.mark.parametrize("name", INPUTS)
def test_the_input_converts_to_valid_sbml_with_nothing_approximated(name):
    result = cd2sbml.convert(INPUTS[name])
    assert sbml_errors(result.content) == {}
    assert codes(result) == []


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("code", 360 + 50j),
        ("reg", 600 + 50j),
        ("bind", 616 + 215j),
        ("left", 110 + 106j),
        ("site", 90 + 20j),
    ],
)
def test_the_name_of_a_region_is_inside_its_box_or_above_its_mark(name, place):
    regions = converted("regions")
    assert centre(regions, texts(regions, name)[0]) == near(place)


def test_an_active_transcription_start_is_red():
    regions = converted("regions")
    starts = [glyph.get(LAYOUT + "id") for glyph in regions.with_role("transcription-start-right")]
    assert [regions.paint(start, "stroke") for start in starts] == ["#000000ff", "#ff0000ff"]


@pytest.mark.parametrize(
    "place",
    [115 + 345j, 37 + 363j, 69 + 329j, 189 + 319j, 245 + 345j, 288 + 368j],
    ids=["receptor 0", "receptor 225", "receptor 90", "channel 90", "channel 0", "truncated 225"],
)
def test_a_residue_lies_on_the_outline_of_its_own_shape(place):
    residues = converted("residues")
    assert near(place) in [centre(residues, glyph) for glyph in residues.with_role("residue")]


def test_a_binding_region_on_a_side_is_longer_than_on_the_top_but_no_longer_than_the_side():
    sizes = [box[2:] for box in boxes(converted("residues"), "binding-region")]
    assert sizes == [(16, near(59)), (48, 16), (16, 80), (24, 16)]


def test_the_name_of_a_tag_is_clear_of_its_point():
    tags = converted("tags-layers")
    corners = [complex(*tags.box(text.get(LAYOUT + "id"))[:2]) for text in texts(tags, "tag")]
    assert corners == [near(155 + 49j), near(217 + 49j), near(474 + 113j), near(634 + 12j)]


def test_a_text_with_a_target_points_at_it_with_a_wedge():
    layers = converted("tags-layers")
    (pointer,) = layers.with_role("layer-pointer")
    references = {
        reference.get(LAYOUT + "role"): reference.get(LAYOUT + "glyph")
        for reference in pointer.iter(LAYOUT + "referenceGlyph")
    }
    assert boxes(layers, "layer-pointer") == [(620, 190, 120, 60)]
    assert references["target"] == "g_sa5"


def test_the_lines_of_a_layer_text_of_size_12_are_14_px_apart():
    layers = converted("tags-layers")
    first, second = (centre(layers, texts(layers, line)[0]) for line in ("Two", "lines"))
    assert second - first == pytest.approx(14j)


def test_the_mark_of_a_truncation_is_a_zigzag_and_that_of_an_unknown_transition_is_bold():
    heads = converted("heads")
    (truncation,) = heads.with_role("truncation")
    shapes = heads.style(truncation.get(LAYOUT + "id") + "_square")[0]
    assert [shape.tag for shape in shapes] == [RENDER + "rectangle", RENDER + "polygon"]
    assert texts(heads, "N") == []
    assert heads.paint(texts(heads, "?")[0].get(LAYOUT + "id"), "font-weight") == "bold"
