"""Pictures are judged by their pixels and by their SVG, against the Render specification."""

import base64
import io

import pytest
from PIL import Image

import cd2sbml
from cd2sbml.files import limits
from tests import foreign_builder as f
from tests.judges import SAMPLES, Level3, Xml
from tests.map_builder import Map

FILLS = '<r:rectangle r:x="0" r:y="0" r:width="100%" r:height="100%"/>'
RED, GREEN, BLUE, WHITE = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)


def pixels(source, **options):
    content = cd2sbml.draw(source, format="png", **options).content
    return Image.open(io.BytesIO(content)).convert("RGB")


def one_glyph(styles, definitions="", shared="", stated='r:id="own"'):
    """Its box is (100, 100, 200, 100)."""
    glyph = f.glyph("A", 100, 100, 200, 100, more='r:objectRole="star"')
    renders = f.render(styles, definitions, stated) if styles or shared else ""
    return f.document(f.species("A"), layouts=f.layout(glyph, renders=renders), shared=shared)


def shaped(shapes, definitions=""):
    return one_glyph(f.style('r:idList="gA"', shapes, 'r:fill="#ff0000"'), definitions)


@pytest.mark.parametrize("form", [bytes, f.as_level_2], ids=["package", "annotation"])
@pytest.mark.parametrize(("given", "colour"), [(3, RED), (2, GREEN), (1, BLUE)])
def test_a_style_is_found_by_id_then_role_then_type(form, given, colour):
    styles = [
        f.style('r:typeList="SPECIESGLYPH"', FILLS, 'r:fill="#0000ff"'),
        f.style('r:roleList="star"', FILLS, 'r:fill="#00ff00"'),
        f.style('r:idList="gA"', FILLS, 'r:fill="#ff0000"'),
    ]
    assert pixels(form(one_glyph("".join(styles[:given])))).getpixel((110, 110)) == colour


def test_local_information_takes_styles_from_the_global_one_it_names_and_overrides_its_colours():
    def colours(value):
        defined = f'<r:colorDefinition r:id="c" r:value="{value}"/>'
        return f"<r:listOfColorDefinitions>{defined}</r:listOfColorDefinitions>"

    shared = f.render(
        f.style('r:typeList="ANY"', FILLS, 'r:fill="c"'), colours("#ff0000"), 'r:id="base"'
    )
    source = one_glyph(
        "", colours("#00ff00"), shared, 'r:id="own" r:referenceRenderInformation="base"'
    )
    assert pixels(source).getpixel((110, 110)) == GREEN


def test_coordinates_add_their_absolute_and_relative_parts():
    picture = pixels(shaped('<r:rectangle r:x="-20 + 50%" r:y="0" r:width="10" r:height="20%"/>'))
    assert [picture.getpixel((x, 110)) for x in (177, 185, 193)] == [WHITE, RED, WHITE]


def test_a_nested_group_inherits_paint_and_is_transformed():
    square = '<r:rectangle r:x="0" r:y="0" r:width="10" r:height="10"/>'
    picture = pixels(shaped(f'<r:g r:transform="2,0,0,2,150,0">{square}</r:g>'))
    assert [picture.getpixel(at) for at in ((105, 105), (267, 117))] == [WHITE, RED]


def test_a_polygon_and_an_ellipse_fill_their_own_areas():
    corners = "".join(
        f'<r:element xsi:type="RenderPoint" r:x="{x}" r:y="{y}"/>'
        for x, y in ((0, 0), (40, 0), (0, 40))
    )
    ellipse = '<r:ellipse r:cx="90%" r:cy="80%" r:rx="15" r:fill="#0000ff"/>'
    picture = pixels(
        shaped(f"<r:polygon><r:listOfElements>{corners}</r:listOfElements></r:polygon>{ellipse}")
    )
    places = ((108, 108), (135, 135), (280, 180), (293, 193))
    assert [picture.getpixel(at) for at in places] == [RED, WHITE, BLUE, WHITE]


def test_a_gradient_runs_between_its_stops():
    stops = '<r:stop r:offset="0%" r:stop-color="#ff0000"/>'
    stops += '<r:stop r:offset="100%" r:stop-color="#0000ff"/>'
    gradient = f'<r:linearGradient r:id="fade" r:y2="0%">{stops}</r:linearGradient>'
    listed = f"<r:listOfGradientDefinitions>{gradient}</r:listOfGradientDefinitions>"
    picture = pixels(one_glyph(f.style('r:idList="gA"', FILLS, 'r:fill="fade"'), listed))
    assert picture.getpixel((150, 110)) == pytest.approx((191, 0, 64), abs=3)


@pytest.mark.parametrize(("rotates", "at"), [("true", (200, 97)), ("false", (185, 112))])
def test_a_line_ending_turns_with_its_line_if_it_says_so(rotates, at):
    ending = (
        f'<r:lineEnding r:id="e" r:enableRotationalMapping="{rotates}">{f.box(-20, -4, 10, 8)}'
        f'<r:g r:fill="#ff0000">{FILLS}</r:g></r:lineEnding>'
    )
    renders = f.render(
        f.style('r:idList="toE"', "", 'r:endHead="e"'),
        f"<r:listOfLineEndings>{ending}</r:listOfLineEndings>",
    )
    assert pixels(f.simple(renders=renders)).getpixel(at) == RED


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


def test_a_layout_with_no_render_gets_shapes_lines_and_names():
    svg = Xml(cd2sbml.draw(f.simple()).content)
    assert [text.text for text in svg.all("text")] == ["A", "B", "E"]
    assert pixels(f.simple()).getpixel((150, 120)) != WHITE


def test_the_picture_shows_the_layout_and_not_the_source():
    built = Map()
    built.species("A", 20, 20, colour="ffff0000")
    moved = Level3.of(built)
    moved.move("g_sa1", 200j)
    assert (
        pixels(built.to_bytes()).getpixel((28, 28))
        == pixels(moved.to_bytes()).getpixel((28, 228))
        == RED
    )


def test_a_name_stays_text_in_the_svg():
    built, name = Map(), '</text><script>alert("x")</script> & α'
    built.species(name, 20, 20)
    svg = Xml(cd2sbml.draw(built.to_bytes()).content)
    assert ([text.text for text in svg.all("text")], svg.all("script")) == ([name], [])


def test_greek_letters_and_superscripts_each_have_a_shape_in_the_png():
    def drawn(name):
        built = Map(120, 80)
        built.species(name, 20, 20)
        return pixels(built.to_bytes()).tobytes()

    if cd2sbml.draw(SAMPLES["kinetic"], format="png").messages:
        pytest.skip("no font is installed")
    assert len({drawn(name) for name in ("α", "β", "²", "⁺", "\U0010fffd")}) == 5


def test_the_scale_sizes_a_png_and_is_capped_with_a_message(monkeypatch):
    assert pixels(SAMPLES["kinetic"], scale=0.5).size == (320, 165)
    monkeypatch.setattr(limits, "PNG_PIXELS", 10_000)
    width, height = pixels(SAMPLES["kinetic"], scale=1000).size
    assert 9_000 < width * height <= 10_000
    assert "scale was reduced" in cd2sbml.draw(SAMPLES["kinetic"], format="png").messages[0]


def test_a_block_diagram_is_picked_by_its_layout():
    block = Level3.of(SAMPLES["notation"]).all("layout")[1].values()[0]
    assert b">kinase<" in cd2sbml.draw(SAMPLES["notation"], layout=block).content
