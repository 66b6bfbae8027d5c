"""The colours, lines, shapes and fonts of a glyph, in words that two files can be compared by."""

from collections.abc import Hashable, Iterable, Sequence

from cd2sbml.compare.snapshot import Trait
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.sbml.layout.sheet import Sheet
from cd2sbml.sbml.layout.styles import flattened

TEXT = Trait("label", "label")
SHAPE = Trait("shape", "shape")
HEAD = Trait("shape", "head")
DASHES = Trait("shape", "line")
# Usual numbers such as 0.25 must not lie on the edge between two steps, where rounding decides.
_OFF_THE_EDGE = 0.0123456789


def glyph_looks(sheet: Sheet, glyph: Glyph) -> dict[Trait, str]:
    """Return how a glyph's outline or curve is drawn. A glyph without a style gives nothing."""
    style = None if glyph.kind == "textGlyph" else sheet.styles.look(glyph)
    if style is None:
        return {}
    width = 1 if style.width is None else style.width
    looks = {
        Trait("colour", "line colour"): _colour(style.stroke),
        Trait("shape", "line width"): f"{width:.4g}",
        DASHES: "dashed" if style.dashed else "solid",
    }
    if glyph.curve:
        head = sheet.styles.endings.get(style.pen.end_head or style.pen.start_head or "")
        looks[HEAD] = _form(flattened(head.group, head.group.pen)) if head else "none"
        return looks
    fill = _colour(style.fill)
    looks[Trait("colour", "fill")] = f"{fill} as a gradient" if style.gradient else fill
    looks[SHAPE] = _form(style.shapes)
    return looks


def text_looks(sheet: Sheet, texts: Sequence[Glyph]) -> dict[Trait, str]:
    """Return the font and the colour of a glyph's label, as far as its style states them."""
    looks = {}
    if size := sheet.font_size(texts):
        looks[Trait("label", "font size")] = f"{size:g}"
    style = sheet.styles.look(texts[0]) if texts else None
    if style is None:
        return looks
    if style.stroke:
        looks[Trait("colour", "text colour")] = _colour(style.stroke)
    if style.pen.font_family:
        looks[Trait("label", "font")] = style.pen.font_family
    looks[Trait("label", "font weight")] = style.pen.font_weight or "normal"
    looks[Trait("label", "font style")] = style.pen.font_style or "normal"
    return looks


class StyleDigests:
    """Digests of all that a layout's styles draw, in which the ids of colours play no part."""

    def __init__(self, sheet: Sheet) -> None:
        self._styles = sheet.styles
        self._known: dict[int, int] = {}

    def of(self, glyph: Glyph) -> int | None:
        group = self._styles.group(glyph)
        if group is None:
            return None
        if id(group) not in self._known:
            shapes = [group, *flattened(group, group.pen)]
            self._known[id(group)] = hash(tuple(map(self._details, shapes)))
        return self._known[id(group)]

    def _details(self, shape: Shape) -> Hashable:
        pen = shape.pen
        paints = [self._styles.colour(paint) for paint in (pen.stroke, pen.fill)]
        coordinates = [coordinate for _, coordinate in sorted(shape.measures)]
        coordinates += [coordinate for vertex in shape.vertices for coordinate in vertex[:2]]
        numbers = [number for coordinate in coordinates for number in coordinate]
        numbers += [*(pen.dashes or ()), *shape.transform, pen.width or 0]
        return shape.kind, shape.text, pen.anchor, pen.vertical_anchor, *paints, coarse(numbers)


def coarse(numbers: Iterable[float]) -> tuple[float, ...]:
    """Round numbers so coarsely that it makes no difference how a file has rounded them."""
    return tuple(round(number + _OFF_THE_EDGE, 1) for number in numbers)


def _colour(rrggbbaa: str | None) -> str:
    if rrggbbaa is None or rrggbbaa[6:] == "00":
        return "none"
    return "#" + rrggbbaa[:6] + rrggbbaa[6:].removesuffix("ff")


def _form(shapes: Sequence[Shape]) -> str:
    """Return words such as "polygon of 6 corners and 1 more"."""
    if not shapes:
        return "none"
    main = shapes[0]
    corners = len({vertex[:2] for vertex in main.vertices})
    form: str = main.kind
    if main.kind == "rectangle" and any(dict(main.measures).get("rx", ())):
        form = "rounded rectangle"
    elif corners:
        form += f" of {corners} corners"
    if len(shapes) > 1:
        form += f" and {len(shapes) - 1} more"
    return form
