"""Render's shapes and line endings as SVG elements.

Nothing of the file reaches the SVG but numbers, escaped text and checked images.
"""

import cmath
import math
import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from cd2sbml.drawing.lettering import draw_text
from cd2sbml.drawing.markup import Fragment, joined, number, placed, point, transformed, translated
from cd2sbml.drawing.paints import Paints, line_width
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.model import Segment
from cd2sbml.sbml.layout.render import NO_PEN, Coord, LineEnding, Pen, Shape
from cd2sbml.sbml.layout.styles import Styles

_EMBEDDED_IMAGE = re.compile(r"data:image/(png|jpeg|gif);base64,[A-Za-z0-9+/=\s]+")
_PLACEHOLDER = 'fill="none" stroke="#999999" stroke-dasharray="3 3"'
_TEXT_DEFAULTS = Pen(anchor="start", vertical_anchor="top")
# A curve in a line ending may have a head of its own, and even name the ending that it is in.
_DEEPEST_HEAD = 2


class ShapePainter:
    """Draws the shapes and curves of one picture.

    Wherever a method takes `size`, it is that of the bounding box, whose corner is the origin.
    """

    def __init__(self, styles: Styles, paints: Paints, endings: Mapping[str, LineEnding]) -> None:
        self.skipped_images: list[str] = []
        self._styles = styles
        self._paints = paints
        self._endings = endings
        self._drawn_groups: dict[tuple[Shape, complex], Fragment | None] = {}
        self._drawn_heads: dict[tuple[str, Pen, int], Fragment | None] = {}
        self._head_depth = 0

    def in_box(self, group: Shape, box: Box) -> Fragment | None:
        """Draw the group of a style in a glyph's bounding box."""
        key = (group, box.size)
        if key not in self._drawn_groups:
            self._drawn_groups[key] = self._outermost_group(group, NO_PEN, box.size)
        drawn = self._drawn_groups[key]
        if drawn is None:
            return None
        return translated(drawn, box.corner)

    def curve(self, curve: Sequence[Segment], pen: Pen) -> Fragment | None:
        """Draw a line with its heads."""
        if not curve:
            return None
        points = _control_points(curve)
        markup = f'<path d="{_path_data(curve)}" fill="none"{self._paints.stroke(pen)}/>'
        line = Fragment(markup, Box.spanning(points).grown(line_width(pen)))
        start_head = self._head(pen.start_head, points[::-1], pen)
        end_head = self._head(pen.end_head, points, pen)
        return joined([line, start_head, end_head])

    def _outermost_group(self, group: Shape, inherited: Pen, size: complex) -> Fragment | None:
        """Of all groups, only this one passes its heads on, and only to its own curves (3.10.6)."""
        return self._children(group, group.pen.within(inherited), size)

    def _children(self, group: Shape, pen: Pen, size: complex) -> Fragment | None:
        drawn = joined(self._shape(child, pen, size) for child in group.children)
        return transformed(drawn, group.transform)

    def _shape(self, shape: Shape, inherited: Pen, size: complex) -> Fragment | None:
        pen = shape.pen.within(inherited)
        drawn: Fragment | None
        match shape.kind:
            case "g":
                return self._children(shape, pen._replace(start_head=None, end_head=None), size)
            case "rectangle":
                drawn = self._rectangle(shape, pen, size)
            case "ellipse":
                drawn = self._ellipse(shape, pen, size)
            case "polygon":
                drawn = self._polygon(shape, pen, size)
            case "curve":
                drawn = self.curve(_segments(shape, size), pen)
            case "text":
                drawn = self._text(shape, pen, size)
            case "image":
                drawn = self._image(shape, size)
        return transformed(drawn, shape.transform)

    def _rectangle(self, shape: Shape, pen: Pen, size: complex) -> Fragment:
        box = _in_ratio(_box_of(shape, size), shape.ratio)
        rx, ry = _radii(shape, box.size)
        element = f"rect {placed(box)}"
        if rx and ry:
            element += f' rx="{number(rx)}" ry="{number(ry)}"'
        return self._closed(element, box, pen, size)

    def _ellipse(self, shape: Shape, pen: Pen, size: complex) -> Fragment:
        measures = dict(shape.measures)
        centre = _position(measures["cx"], measures["cy"], size)
        rx, ry = _radii(shape, size)
        box = _in_ratio(Box.around(centre, 2 * rx, 2 * ry), shape.ratio)
        element = (
            f'ellipse cx="{number(centre.real)}" cy="{number(centre.imag)}" '
            f'rx="{number(box.w / 2)}" ry="{number(box.h / 2)}"'
        )
        return self._closed(element, box, pen, size)

    def _polygon(self, shape: Shape, pen: Pen, size: complex) -> Fragment | None:
        outline = _segments(shape, size)
        if not outline:
            return None
        box = Box.spanning(_control_points(outline))
        return self._closed(f'path d="{_path_data(outline)}Z"', box, pen, size)

    def _closed(self, element: str, box: Box, pen: Pen, size: complex) -> Fragment:
        """Paint an element, which is given as its name and the attributes of its geometry."""
        markup = f"<{element}{self._paints.fill_and_stroke(pen, size)}/>"
        return Fragment(markup, box.grown(line_width(pen)))

    def _text(self, shape: Shape, pen: Pen, size: complex) -> Fragment | None:
        measures = dict(shape.measures)
        anchor = _position(measures["x"], measures["y"], size)
        return draw_text(shape.text, anchor, pen.within(_TEXT_DEFAULTS), size.imag, self._styles)

    def _image(self, shape: Shape, size: complex) -> Fragment:
        """Draw an embedded image. Any other gets a placeholder, since no file is ever opened."""
        box = _box_of(shape, size)
        if not _EMBEDDED_IMAGE.fullmatch(shape.text):
            self.skipped_images.append(shape.text[:80])
            return Fragment(f"<rect {placed(box)} {_PLACEHOLDER}/>", box.grown(1))
        address = "".join(shape.text.split())
        return Fragment(f'<image {placed(box)} preserveAspectRatio="none" href="{address}"/>', box)

    def _head(self, name: str | None, points: list[complex], pen: Pen) -> Fragment | None:
        """Draw a line ending at the last of a line's points (C.1)."""
        if name is None or name not in self._endings:
            return None
        drawn = self._head_at_origin(name, pen)
        if drawn is None:
            return None
        tip = points[-1]
        turn = _final_direction(points) if self._endings[name].rotates else 0
        markup = f'<g transform="translate({point(tip)}) rotate({number(turn)})">{drawn.markup}</g>'
        reach = abs(drawn.extent.centre) + abs(drawn.extent.size) / 2
        return Fragment(markup, Box.around(tip, 2 * reach, 2 * reach))

    def _head_at_origin(self, name: str, line_pen: Pen) -> Fragment | None:
        """A line ending inherits everything from its line but the heads (3.11)."""
        if self._head_depth >= _DEEPEST_HEAD:
            return None
        key = (name, line_pen, self._head_depth)
        if key not in self._drawn_heads:
            ending = self._endings[name]
            inherited = line_pen._replace(start_head=None, end_head=None)
            self._head_depth += 1
            drawn = self._outermost_group(ending.group, inherited, ending.box.size)
            self._head_depth -= 1
            self._drawn_heads[key] = drawn and translated(drawn, ending.box.corner)
        return self._drawn_heads[key]


def _position(x: Coord, y: Coord, size: complex) -> complex:
    return complex(x.at(size.real), y.at(size.imag))


def _box_of(shape: Shape, size: complex) -> Box:
    measures = dict(shape.measures)
    corner = _position(measures["x"], measures["y"], size)
    sides = _position(measures["width"], measures["height"], size)
    return Box(corner.real, corner.imag, abs(sides.real), abs(sides.imag))


def _radii(shape: Shape, size: complex) -> tuple[float, float]:
    """Return rx and ry in px. One that is missing has the other's value (3.10.2 and 3.10.3)."""
    measures = dict(shape.measures)
    rx = measures.get("rx") or measures.get("ry") or Coord()
    ry = measures.get("ry") or rx
    return abs(rx.at(size.real)), abs(ry.at(size.imag))


def _in_ratio(box: Box, ratio: float | None) -> Box:
    """Return the largest box in the middle of this one that has this ratio of width to height."""
    if ratio is None or ratio <= 0:
        return box
    return Box.around(box.centre, min(box.w, box.h * ratio), min(box.h, box.w / ratio))


def _segments(shape: Shape, size: complex) -> list[Segment]:
    """Return the segments of a curve or a polygon. A polygon has no gaps."""
    segments = []
    for before, vertex in pairwise(shape.vertices):
        if vertex.jump and shape.kind == "curve":
            continue
        handles = None
        if vertex.handles:
            x1, y1, x2, y2 = vertex.handles
            handles = _position(x1, y1, size), _position(x2, y2, size)
        start = _position(before.x, before.y, size)
        end = _position(vertex.x, vertex.y, size)
        segments.append(Segment(start, end, handles))
    return segments


def _control_points(curve: Sequence[Segment]) -> list[complex]:
    points = []
    for start, end, handles in curve:
        points += [start, *(handles or ()), end]
    return points


def _final_direction(points: Sequence[complex]) -> float:
    """Return the angle in degrees at which a line reaches its last point."""
    tip = points[-1]
    for before in reversed(points):
        if abs(tip - before) > 1e-6:
            return math.degrees(cmath.phase(tip - before))
    return 0


def _path_data(curve: Sequence[Segment]) -> str:
    steps = []
    reached = None
    for start, end, handles in curve:
        if reached is None or abs(start - reached) > 0.01:
            steps.append(f"M{point(start)}")
        if handles:
            steps.append(f"C{point(handles[0])} {point(handles[1])} {point(end)}")
        else:
            steps.append(f"L{point(end)}")
        reached = end
    return "".join(steps)
