"""Small files with Render, and ways to judge their pictures."""

import io

from PIL import Image, ImageChops

import cd2sbml
from tests import foreign_builder as f

FILLS = '<r:rectangle r:x="0" r:y="0" r:width="100%" r:height="100%"/>'
RED = (255, 0, 0)
GREEN = (0, 255, 0)
BLUE = (0, 0, 255)
WHITE = (255, 255, 255)


def pixels(source, **options):
    content = cd2sbml.draw(source, format="png", **options).content
    return Image.open(io.BytesIO(content)).convert("RGB")


def patch(picture, colour):
    """Return (left, top, right, bottom) of the pixels that are nearly this colour, or None."""
    difference = ImageChops.difference(picture, Image.new("RGB", picture.size, colour))
    far = difference.point(lambda value: 255 * (value > 40)).convert("L")
    return far.point(lambda value: 255 * (value == 0)).getbbox()


def one_glyph(styles, definitions="", shared="", stated='r:id="own"', defaults="", **more):
    """Return a file whose glyph gA has the role `star` and the box (100, 100, 200, 100)."""
    glyph = f.glyph("A", 100, 100, 200, 100, more='r:objectRole="star"')
    renders = defaults + f.render(styles, definitions, stated)
    layout = f.layout(glyph, renders=renders, **more)
    return f.document(f.species("A"), layouts=layout, shared=shared)


def shaped(shapes, definitions="", group='r:fill="#ff0000"', **more):
    """Return a file whose one glyph is drawn with these shapes."""
    return one_glyph(f.style('r:idList="gA"', shapes, group), definitions, **more)


def gradient(stated="", kind="linear", name="fade", offsets=("0%", "100%")):
    """Return a list with one gradient from red to blue."""
    stops = f'<r:stop r:offset="{offsets[0]}" r:stop-color="#ff0000"/>'
    stops += f'<r:stop r:offset="{offsets[1]}" r:stop-color="#0000ff"/>'
    element = f'<r:{kind}Gradient r:id="{name}" {stated}>{stops}</r:{kind}Gradient>'
    return f"<r:listOfGradientDefinitions>{element}</r:listOfGradientDefinitions>"


def colour(name, value):
    """Return a list with one colour definition."""
    element = f'<r:colorDefinition r:id="{name}" r:value="{value}"/>'
    return f"<r:listOfColorDefinitions>{element}</r:listOfColorDefinitions>"


def ending(shapes=FILLS, group='r:fill="#ff0000"', stated=""):
    """Return a list with the line ending `e`, which is 10 by 8 px and ends 10 px before the tip."""
    element = f'<r:lineEnding r:id="e" {stated}>{f.box(-20, -4, 10, 8)}<r:g {group}>{shapes}</r:g>'
    return f"<r:listOfLineEndings>{element}</r:lineEnding></r:listOfLineEndings>"


def path(kind, *points, stated=""):
    """Return a polygon or a curve through pairs of coordinates."""
    elements = "".join(
        f'<r:element xsi:type="RenderPoint" r:x="{x}" r:y="{y}"/>' for x, y in points
    )
    return f"<r:{kind} {stated}><r:listOfElements>{elements}</r:listOfElements></r:{kind}>"
