"""From SVG to PNG.

A large picture is drawn in horizontal bands, so that its pixels are never all in memory, several
cores can work on it, and its progress can be shown.
"""

import math
from collections.abc import Iterator

from cd2sbml import progress
from cd2sbml.drawing.png_file import stack_pngs
from cd2sbml.drawing.rasterising import rasterise, rasterise_all
from cd2sbml.drawing.svg import Svg
from cd2sbml.files import limits
from cd2sbml.geometry.box import Box

BAND_PIXELS = 4_000_000
# Smoothing lets ink reach this many pixels beyond a shape. It is not exact at the edge of a band
# either, so each band is drawn with this many rows more on both sides.
_BLUR = 2


def fitting_scale(svg: Svg, scale: float) -> float:
    """Return the scale asked for, or else the largest that keeps the picture within the limits."""
    by_area = math.sqrt(limits.PNG_PIXELS / svg.view.area)
    by_side = limits.PNG_SIDE / max(svg.view.w, svg.view.h)
    return min(scale, by_area, by_side)


def draw_png(svg: Svg, scale: float) -> bytes:
    """Return a PNG file that has `scale` pixels for each of the layout's."""
    width = _pixels(svg.view.w, scale)
    height = _pixels(svg.view.h, scale)
    band_height = max(BAND_PIXELS // width, 1)
    if height <= band_height:
        return rasterise(_band(svg, width, height, range(height)))
    bands = [
        range(top - _BLUR, min(top + band_height, height) + _BLUR)
        for top in range(0, height, band_height)
    ]
    documents = (_band(svg, width, height, rows) for rows in bands)
    with progress.step("Drawing the PNG", len(bands)) as step:
        return stack_pngs(_counted(rasterise_all(documents), step), margin=_BLUR)


def _pixels(length: float, scale: float) -> int:
    # Without the millionth, a product such as 0.29 * 100 would lose a pixel.
    return max(int(length * scale + 1e-6), 1)


def _band(svg: Svg, width: int, height: int, rows: range) -> str:
    """Return the document for some rows of a picture of `width` by `height` pixels."""
    row_height = svg.view.h / height
    view = Box(svg.view.x, svg.view.y + rows.start * row_height, svg.view.w, len(rows) * row_height)
    view_box = " ".join(f"{value:.10g}" for value in view)
    frame = f'width="{width}" height="{len(rows)}" viewBox="{view_box}" preserveAspectRatio="none"'
    page = view.grown(_BLUR * max(row_height, svg.view.w / width))
    fragments = [fragment for fragment in svg.fragments if page.overlaps(fragment.extent)]
    return svg.document(frame, page, fragments)


def _counted(pngs: Iterator[bytes], step: progress.Step) -> Iterator[bytes]:
    for png in pngs:
        yield png
        step.advance()
