"""`draw` follows the Render specification. A number in a docstring is one of its sections."""

import base64
import io

import pytest
from PIL import Image

import cd2sbml
from tests import foreign_builder as f
from tests.drawing.pixels import (
    BLUE,
    FILLS,
    GREEN,
    RED,
    WHITE,
    colour,
    ending,
    gradient,
    one_glyph,
    patch,
    path,
    pixels,
    shaped,
)
from tests.judges import Xml

FADED = 'r:fill="fade"'
TO_BASE = 'r:id="own" r:referenceRenderInformation="base"'
INSIDE = (110, 110)


def filled(chosen_by, fill):
    return f.style(chosen_by, FILLS, f'r:fill="{fill}"')


def base(styles, definitions=""):
    return f.render(styles, definitions, 'r:id="base"')


def text_glyph(words):
    return f'<l:textGlyph l:id="t" l:text="{words}">{f.box(100, 220, 200, 40)}</l:textGlyph>'


# Which style applies (C.2, C.3)


@pytest.mark.parametrize("form", [bytes, f.as_level_2], ids=["package", "annotation"])
@pytest.mark.parametrize(("given", "expected"), [(3, RED), (2, GREEN), (1, BLUE)])
def test_a_style_is_found_by_id_then_role_then_type(form, given, expected):
    styles = [
        filled('r:typeList="SPECIESGLYPH"', "#0000ff"),
        filled('r:roleList="star"', "#00ff00"),
        filled('r:idList="gA"', "#ff0000"),
    ]
    assert pixels(form(one_glyph("".join(styles[:given])))).getpixel(INSIDE) == expected


def test_a_referenced_style_for_one_type_goes_before_a_local_one_for_several():
    local = filled('r:typeList="SPECIESGLYPH TEXTGLYPH"', "#ff0000")
    shared = base(filled('r:typeList="SPECIESGLYPH"', "#00ff00"))
    assert pixels(one_glyph(local, "", shared, TO_BASE)).getpixel(INSIDE) == GREEN


def test_a_style_replaces_the_referenced_one_of_the_same_id():
    """3.3.1. Otherwise the style for the role would win."""
    local = filled('r:id="s" r:typeList="ANY"', "#00ff00")
    shared = base(filled('r:id="s" r:roleList="star"', "#ff0000"))
    assert pixels(one_glyph(local, "", shared, TO_BASE)).getpixel(INSIDE) == GREEN


@pytest.mark.parametrize("replaced", [colour("c", "#ff0000"), gradient(name="c")])
def test_a_colour_replaces_the_referenced_colour_or_gradient_of_the_same_id(replaced):
    """3.3.1"""
    shared = base(filled('r:typeList="ANY"', "c"), replaced)
    source = one_glyph("", colour("c", "#00ff00"), shared, TO_BASE)
    assert pixels(source).getpixel(INSIDE) == GREEN


def test_render_information_that_refers_to_itself_is_drawn():
    stated = 'r:id="own" r:referenceRenderInformation="own"'
    assert pixels(shaped(FILLS, stated=stated)).getpixel(INSIDE) == RED


def test_an_empty_style_hides_a_text_glyph():
    def texts(styles):
        svg = Xml(cd2sbml.draw(one_glyph(styles, texts=text_glyph("word"))).content)
        return [text.text for text in svg.all("text")]

    assert texts(f.style('r:idList="t"', "", 'r:font-size="9"')) == ["word"]
    assert texts(f.style('r:idList="t"', "")) == []


def test_an_empty_style_hides_a_species_and_its_name_despite_default_values():
    defaults = '<r:defaultValues r:stroke="#000000"/>'
    picture = pixels(shaped("", group="", defaults=defaults))
    assert picture.getcolors() == [(400 * 300, WHITE)]


def test_a_link_with_no_role_is_styled_by_its_role_in_the_model():
    style = f.style('r:roleList="product"', "", 'r:stroke="#ff0000" r:stroke-width="4"')
    source = f.simple(renders=f.render(style)).replace(b'l:role="product"', b"")
    assert patch(pixels(source), RED) == pytest.approx((210, 118, 300, 122), abs=1)


# Default values (3.3.2)


def test_default_values_give_a_gradient_its_direction():
    defaults = '<r:defaultValues r:linearGradient_x1="50%" r:linearGradient_x2="50%"/>'
    left, _, right, _ = patch(pixels(shaped(FILLS, gradient(), FADED, defaults=defaults)), RED)
    assert (left, right) == (100, 300)


def test_default_values_give_the_background():
    defaults = '<r:defaultValues r:backgroundColor="#0000ff"/>'
    assert pixels(shaped(FILLS, defaults=defaults)).getpixel((5, 5)) == BLUE


@pytest.mark.parametrize(
    ("local", "expected"),
    [
        ("", RED),
        ('<r:defaultValues r:stroke="none"/>', RED),
        ('<r:defaultValues r:fill="#00ff00"/>', GREEN),
    ],
)
def test_global_default_values_hold_unless_local_ones_override_them(local, expected):
    shared = '<r:defaultValues r:fill="#ff0000"/>' + base("")
    source = shaped(FILLS, group="", defaults=local, shared=shared)
    assert pixels(source).getpixel(INSIDE) == expected


def test_default_values_can_stop_line_endings_from_turning():
    defaults = '<r:defaultValues r:enableRotationalMapping="false"/>'
    render = f.render(f.style('r:idList="toE"', "", 'r:endHead="e"'), ending())
    assert pixels(f.simple(renders=defaults + render)).getpixel((185, 112)) == RED


# Colours and gradients (3.7)


def test_a_background_colour_keeps_its_alpha():
    source = shaped(FILLS, stated='r:id="own" r:backgroundColor="#ff000080"')
    assert pixels(source).getpixel((5, 5)) == (255, 127, 127)


def test_a_colour_defined_as_none_paints_nothing():
    assert pixels(shaped(FILLS, colour("c", "none"), 'r:fill="c"')).getpixel(INSIDE) == WHITE


@pytest.mark.parametrize(
    ("stated", "x", "expected"),
    [
        ('r:y2="0%"', 150, (191, 0, 64)),
        ('r:x2="100" r:y2="0"', 150, (127, 0, 128)),
        ('r:x2="100" r:y2="0"', 225, BLUE),
        ('r:x2="100" r:y2="0" r:spreadMethod="repeat"', 225, (191, 0, 64)),
        ('r:x2="100" r:y2="0" r:spreadMethod="reflect"', 225, (64, 0, 191)),
        ('r:x2="0" r:y2="0"', 105, BLUE),
    ],
)
def test_a_linear_gradient_runs_along_its_vector(stated, x, expected):
    picture = pixels(shaped(FILLS, gradient(stated), FADED))
    assert picture.getpixel((x, 110)) == pytest.approx(expected, abs=3)


def test_a_gradient_is_measured_in_the_glyphs_box_and_not_in_the_shape():
    right_half = '<r:rectangle r:x="50%" r:y="0" r:width="50%" r:height="100%"/>'
    picture = pixels(shaped(right_half, gradient('r:y2="0%"'), FADED))
    assert picture.getpixel((250, 110)) == pytest.approx((64, 0, 191), abs=3)


def test_the_absolute_part_of_an_offset_is_ignored():
    fade = gradient('r:y2="0%"', offsets=("50 + 0%", "100%"))
    picture = pixels(shaped(FILLS, fade, FADED))
    assert picture.getpixel((150, 110)) == pytest.approx((191, 0, 64), abs=3)


@pytest.mark.parametrize(
    ("stated", "halfway"),
    [
        ("", [(250, 150), (200, 175)]),
        ('r:r="40"', [(220, 150), (200, 170)]),
        ('r:cx="25%" r:r="40"', [(170, 150), (130, 150)]),
        ('r:cy="20%" r:fx="500%"', [(200, 120)]),
    ],
    ids=["an ellipse", "a circle", "the focus at the centre", "the focus on the edge"],
)
def test_a_radial_gradient_runs_from_its_focus_to_its_edge(stated, halfway):
    picture = pixels(shaped(FILLS, gradient(stated, "radial"), FADED))
    for place in halfway:
        assert picture.getpixel(place) == pytest.approx((127, 0, 128), abs=5)


# Shapes (3.8 to 3.10)


def test_coordinates_add_their_absolute_and_relative_parts():
    source = shaped('<r:rectangle r:x="-20 + 50%" r:y="0" r:width="10" r:height="20%"/>')
    assert patch(pixels(source), RED) == (180, 100, 190, 120)


def test_a_nested_group_inherits_paint_and_transforms_add_up():
    square = '<r:rectangle r:x="0" r:y="0" r:width="10" r:height="10" r:transform="1,0,0,1,0,5"/>'
    source = shaped(f'<r:g r:transform="2,0,0,2,150,0">{square}</r:g>')
    assert patch(pixels(source), RED) == (250, 110, 270, 130)


def test_a_transform_moves_the_curve_of_a_link_in_the_whole_diagram():
    """Appendix B"""
    group = 'r:stroke="#ff0000" r:stroke-width="4" r:transform="1, 0, 0, 1, 0, 100"'
    source = f.simple(renders=f.render(f.style('r:idList="toB"', "", group)))
    assert patch(pixels(source), RED) == (210, 218, 300, 222)


def test_a_polygon_fills_its_own_area():
    picture = pixels(shaped(path("polygon", (0, 0), (40, 0), (0, 40))))
    assert [picture.getpixel(at) for at in ((108, 108), (135, 135))] == [RED, WHITE]


@pytest.mark.parametrize(("rule", "expected"), [("nonzero", RED), ("evenodd", WHITE)])
def test_the_fill_rule_decides_an_area_that_is_circled_twice(rule, expected):
    twice = [(0, 0), (40, 0), (40, 40), (0, 40)] * 2
    source = shaped(path("polygon", *twice, stated=f'r:fill-rule="{rule}"'))
    assert pixels(source).getpixel(INSIDE) == expected


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ('r:rx="50%"', (100, 100, 300, 200)),
        ('r:ry="50%"', (100, 100, 300, 200)),
        ('r:rx="20"', (180, 130, 220, 170)),
        ('r:rx="50%" r:ratio="1"', (150, 100, 250, 200)),
    ],
)
def test_an_ellipse_takes_a_missing_radius_from_the_other(stated, expected):
    source = shaped(f'<r:ellipse r:cx="50%" r:cy="50%" {stated}/>')
    assert patch(pixels(source), RED) == pytest.approx(expected, abs=1)


def test_a_rectangle_with_a_ratio_is_centred():
    source = shaped(FILLS.replace("/>", ' r:ratio="1"/>'))
    assert patch(pixels(source), RED) == (150, 100, 250, 200)


def test_a_rectangles_missing_radius_is_the_same_share_of_its_height():
    svg = Xml(cd2sbml.draw(shaped(FILLS.replace("/>", ' r:rx="10%"/>'))).content)
    rectangle = svg.all("rect")[-1]
    assert (rectangle.get("rx"), rectangle.get("ry")) == ("20", "10")


def test_dashes_may_begin_with_a_gap():
    group = 'r:stroke="#ff0000" r:stroke-width="4" r:stroke-dasharray="0, 150, 20, 150"'
    source = shaped(path("curve", (0, 10), ("100%", 10)), group=group)
    assert patch(pixels(source), RED) == (250, 108, 270, 112)


def test_a_text_takes_its_font_from_the_group_and_a_relative_size_from_the_height():
    group = 'r:font-size="20%" r:font-weight="bold" r:text-anchor="end" r:vtext-anchor="baseline"'
    source = shaped('<r:text r:x="100%" r:y="30">word</r:text>', group=group)
    text = Xml(cd2sbml.draw(source).content).all("text")[0]
    names = ("x", "y", "font-size", "font-weight", "text-anchor")
    assert [text.get(name) for name in names] == ["200", "30", "20", "bold", "end"]


def image(reference):
    return shaped(f'<r:image r:x="0" r:y="0" r:width="100%" r:height="100%" r:href="{reference}"/>')


def test_an_embedded_image_is_drawn():
    stream = io.BytesIO()
    Image.new("RGB", (4, 4), GREEN).save(stream, "png")
    embedded = f"data:image/png;base64,{base64.b64encode(stream.getvalue()).decode()}"
    assert pixels(image(embedded)).getpixel((130, 120)) == GREEN


def test_an_image_reference_is_never_fetched(tmp_path):
    Image.new("RGB", (4, 4), GREEN).save(tmp_path / "green.png")
    source = image(tmp_path / "green.png")
    assert pixels(source).getpixel((130, 120)) == WHITE
    assert b"green.png" not in cd2sbml.draw(source).content
    assert "never fetched" in cd2sbml.draw(source).messages[0]


# Line endings (3.10.6, 3.11, C.1)


@pytest.mark.parametrize(("rotates", "at"), [("true", (200, 97)), ("false", (185, 112))])
def test_a_line_ending_turns_with_its_line_if_it_says_so(rotates, at):
    style = f.style('r:idList="toE"', "", 'r:endHead="e"')
    render = f.render(style, ending(stated=f'r:enableRotationalMapping="{rotates}"'))
    assert pixels(f.simple(renders=render)).getpixel(at) == RED


def test_a_start_head_points_against_the_line():
    render = f.render(f.style('r:idList="toB"', "", 'r:startHead="e"'), ending())
    assert patch(pixels(f.simple(renders=render)), RED) == (220, 116, 230, 124)


def test_a_groups_head_does_not_reach_a_curve_in_a_nested_group():
    line = path("curve", (0, 20), ("100%", 20))

    def head(shape):
        return patch(pixels(shaped(shape, ending(), 'r:endHead="e"')), RED)

    assert head(line) == (280, 116, 290, 124)
    assert head(f"<r:g>{line}</r:g>") is None


def test_a_line_ending_inherits_the_colour_and_the_dashes_of_its_line():
    group = 'r:stroke="#ff0000" r:stroke-dasharray="4, 2" r:endHead="e"'
    render = f.render(f.style('r:idList="toB"', "", group), ending(group=""))
    rectangles = Xml(cd2sbml.draw(f.simple(renders=render)).content).all("rect")
    (head,) = (rectangle for rectangle in rectangles if rectangle.get("width") == "10")
    assert (head.get("stroke"), head.get("stroke-dasharray")) == ("#ff0000", "4 2")


def test_a_line_ending_that_names_itself_is_drawn():
    itself = path("curve", (0, 0), (5, 0), stated='r:startHead="e" r:endHead="e"')
    render = f.render(f.style('r:idList="toB"', "", 'r:endHead="e"'), ending(FILLS + itself))
    assert pixels(f.simple(renders=render)).getpixel((285, 120)) == RED


# Stacking (Layout 3.8)


def overlapping(stated='r:id="own"', first_z=0):
    """Return a red compartment of order 1, and a blue one of order 2 that overlaps it by 50 px."""
    first = f.box(10, 10, 200, 100).replace('l:y="10.0"', f'l:y="10.0" l:z="{first_z}"')
    second = f.box(160, 10, 200, 100)
    glyphs = (
        f'<l:compartmentGlyph l:id="one" l:order="1">{first}</l:compartmentGlyph>'
        f'<l:compartmentGlyph l:id="two" l:order="2">{second}</l:compartmentGlyph>'
    )
    styles = filled('r:idList="one"', "#ff0000") + filled('r:idList="two"', "#0000ff")
    layout = f.layout("", renders=f.render(styles, colour("white", "#ffffff"), stated))
    listed = f"<l:listOfCompartmentGlyphs>{glyphs}</l:listOfCompartmentGlyphs>"
    return f.document(f.species("A"), layouts=layout.replace("/>", f"/>{listed}", 1))


def test_the_compartment_with_the_lower_order_is_in_front():
    assert pixels(overlapping()).getpixel((180, 50)) == RED


def test_the_higher_z_is_in_front_whatever_the_order():
    assert pixels(overlapping(first_z=-1)).getpixel((180, 50)) == BLUE


@pytest.mark.parametrize(("background", "expected"), [("white", BLUE), ("#ffffffff", RED)])
def test_files_of_the_first_release_keep_the_higher_order_in_front(background, expected):
    stated = f'r:id="own" r:programName="cd2sbml" r:backgroundColor="{background}"'
    assert pixels(overlapping(stated)).getpixel((180, 50)) == expected
