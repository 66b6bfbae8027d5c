"""What a picture shows, apart from the rules of Render."""

import pytest

import cd2sbml
from tests import foreign_builder as f
from tests.drawing.pixels import RED, WHITE, ending, pixels
from tests.judges import SAMPLES, Level3, Xml
from tests.map_builder import Map


def test_a_layout_with_no_render_gets_shapes_lines_and_names():
    svg = Xml(cd2sbml.draw(f.simple()).content)
    assert [text.text for text in svg.all("text")] == ["A", "B", "E"]
    assert pixels(f.simple()).getpixel((150, 120)) != WHITE


def test_a_link_with_no_curve_is_a_straight_line_from_the_reaction():
    svg = Xml(cd2sbml.draw(f.simple(product=f.box(0, 0, 0, 0))).content)
    assert "M200 120L300 120" in [path.get("d") for path in svg.all("path")]


@pytest.mark.parametrize("style", ["celldesigner", "sbgn"])
def test_a_map_and_its_conversion_give_the_same_picture(sample, style):
    converted = cd2sbml.convert(sample, style=style, plain=True).content
    assert cd2sbml.draw(sample, style=style).content == cd2sbml.draw(converted).content


def test_the_picture_shows_the_layout_and_not_the_source():
    built = Map()
    built.species("A", 20, 20, colour="ffff0000")
    moved = Level3.of(built)
    moved.move("g_sa1", 200j)
    assert pixels(built.to_bytes()).getpixel((28, 28)) == RED
    assert pixels(moved.to_bytes()).getpixel((28, 228)) == RED


def test_a_name_stays_text_in_the_svg():
    name = '</text><script>alert("x")</script> & α'
    built = Map()
    built.species(name, 20, 20)
    svg = Xml(cd2sbml.draw(built.to_bytes()).content)
    assert [text.text for text in svg.all("text")] == [name]
    assert svg.all("script") == []


def test_a_small_drawing_on_a_huge_empty_canvas_is_cropped():
    layout = f.layout(f.glyph("A", 2000, 1500, 80, 40))
    layout = layout.replace('l:width="400" l:height="300"', 'l:width="4000" l:height="3000"')
    assert pixels(f.document(f.species("A"), layouts=layout)).size == (101, 61)


def test_a_celldesigner_map_keeps_its_canvas_however_empty():
    built = Map(1000, 900)
    built.species("A", 20, 20)
    assert pixels(built.to_bytes()).size == (1000, 900)


def test_a_block_diagram_is_picked_by_its_layout():
    block = Level3.of(SAMPLES["notation"]).all("layout")[1].values()[0]
    assert b">kinase<" in cd2sbml.draw(SAMPLES["notation"], layout=block).content


def test_a_head_of_the_first_release_is_solid_on_a_dashed_line():
    style = f.style(
        'r:idList="toB"', "", 'r:stroke="#000000" r:stroke-dasharray="4,2" r:endHead="e"'
    )
    render = f.render(style, ending(), 'r:id="own" r:programName="cd2sbml"')
    svg = Xml(cd2sbml.draw(f.simple(renders=render)).content)
    assert "4 2" in [path.get("stroke-dasharray") for path in svg.all("path")]
    assert {rectangle.get("stroke-dasharray") for rectangle in svg.all("rect")} == {None}
