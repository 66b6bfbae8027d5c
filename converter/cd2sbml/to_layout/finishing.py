"""The last steps on a layout: move it onto the canvas, round its numbers, and size it."""

import math
from functools import cache

from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.model import Glyph, Layout, Segment

# A layout that had to be moved starts this far from the origin.
_MARGIN = 20
# Numbers are written with four decimals.
_STEPS_PER_PIXEL = 10_000
# A coordinate may exceed the canvas by this much, which is no more than an error of rounding.
_SLACK = 0.01


def finish_layout(layout: Layout, canvas_size: complex, *, may_shift: bool) -> complex:
    """Give every glyph the numbers that will be written, and the layout its size.

    Viewers misdraw negative coordinates, so with `may_shift` a layout that has some is moved.
    Returns how far it was moved.
    """
    glyphs = [*layout.glyphs, *(child for glyph in layout.glyphs for child in glyph.children)]
    points = [point for glyph in glyphs for start, end, _ in glyph.curve for point in (start, end)]
    curves = Box.spanning(points)
    shift = _needed_shift(layout.glyphs, curves.corner) if may_shift else 0j
    boxes = [glyph.box for glyph in layout.glyphs if glyph.box]
    right = max(canvas_size.real, curves.x + curves.w, *[x + w for x, _, w, _ in boxes])
    bottom = max(canvas_size.imag, curves.y + curves.h, *[y + h for _, y, _, h in boxes])
    width = math.ceil(right + shift.real - _SLACK)
    height = math.ceil(bottom + shift.imag - _SLACK)
    layout.size = complex(width, height)
    _move_and_round(glyphs, shift)
    return shift


def _needed_shift(glyphs: list[Glyph], corner_of_curves: complex) -> complex:
    """Return the shift that brings species, compartments and curves onto the canvas."""
    corners = [corner_of_curves]
    for glyph in glyphs:
        if glyph.box and glyph.kind in ("speciesGlyph", "compartmentGlyph"):
            corners.append(glyph.box.corner)
    left, top, _, _ = Box.spanning(corners)
    return complex(_shift_on_axis(left), _shift_on_axis(top))


def _shift_on_axis(least: float) -> int:
    if least >= -_SLACK:
        return 0
    return math.ceil(_MARGIN - least)


def _move_and_round(glyphs: list[Glyph], shift: complex) -> None:
    # Most points end one segment and start another, and most boxes have a label or a reference.
    @cache
    def final_point(point: complex) -> complex:
        point += shift
        return complex(_rounded(point.real), _rounded(point.imag))

    @cache
    def final_box(box: Box) -> Box:
        x, y, w, h = box
        return Box(_rounded(x + shift.real), _rounded(y + shift.imag), _rounded(w), _rounded(h))

    def final_segment(segment: Segment) -> Segment:
        start, end, handles = segment
        if handles:
            handles = (final_point(handles[0]), final_point(handles[1]))
        return Segment(final_point(start), final_point(end), handles)

    for glyph in glyphs:
        if glyph.box:
            glyph.box = final_box(glyph.box)
        if glyph.curve:
            glyph.curve = [final_segment(segment) for segment in glyph.curve]


def _rounded(number: float) -> float:
    # This is several times faster than `round(number, 4)`.
    return round(number * _STEPS_PER_PIXEL) / _STEPS_PER_PIXEL
