"""Keep horizontal and vertical lines so, when their ends go to the points that CellDesigner has.

A line can end only on one of sixteen anchors of a species, or where it is cut on its way to the
centre. If its tip alone were moved there, its last stretch would slant. So the whole stretch slides
sideways, which makes the stretch before it a little longer or shorter.
"""

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.from_layout.links import Line, ParticipantLink
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import cross, dot

# A segment is horizontal or vertical if its ends are this near to being level.
_LEVEL = 0.5
_SHORTEST_SEGMENT = 1.0
# A line that cannot slide keeps a last bend this far outside the outline.
_STUB = 1.0
_BISECTIONS = 16


def axis_of(start: complex, end: complex) -> complex | None:
    """Return the direction of a horizontal or vertical segment, and None for any other."""
    span = end - start
    if abs(span) < _SHORTEST_SEGMENT:
        return None
    if abs(span.imag) <= _LEVEL:
        return complex(span.real / abs(span.real), 0)
    if abs(span.real) <= _LEVEL:
        return complex(0, span.imag / abs(span.imag))
    return None


def slide_to(line: Line, point: complex, *, pinned: int) -> Line | None:
    """Return a line that ends on a point, with its last stretch as level as it was.

    The first `pinned` points must not move. The result is None if they would have to, if the
    stretch is not horizontal or vertical, or if the stretch before it is too short.
    """
    axis = axis_of(line[-2], line[-1])
    if axis is None or dot(point - line[-2], axis) <= 0:
        return None
    first = len(line) - 2
    while first > 0 and abs(cross(axis, line[first - 1] - line[first])) <= _LEVEL:
        first -= 1
    sideways = axis * 1j * cross(axis, point - line[first])
    if abs(sideways) <= _LEVEL and first < pinned:
        return [*line[:-1], point]
    if first < pinned:
        return None
    if first > 0:
        before = line[first] - line[first - 1]
        if dot(before + sideways, before) <= 0:
            return None
    stretch = [point + axis * dot(bend - point, axis) for bend in line[first:-1]]
    return [*line[:first], *stretch, point]


def meet_species(line: Line, link: ParticipantLink, reaction: Reaction, *, pinned: int) -> Line:
    """Return a line that meets a link's species where CellDesigner can, if it arrives level."""
    axis = axis_of(line[-2], line[-1])
    if axis is None or link.is_curved:
        return line
    figure = link.placed.figure
    if abs(cross(axis, figure.centre - line[-2])) <= _LEVEL:
        return [*line[:-1], figure.cut(line[-2])]
    entry = _entry(figure, line[-2], axis)
    anchor, _ = figure.nearest_anchor(line[-1] if entry is None else entry)
    point = figure.anchor(anchor)
    assert point is not None
    if slid := slide_to(line, point, pinned=pinned):
        return slid
    has_head = link.side == "product" or (link.side == "reactant" and reaction.reversible)
    if entry is None or has_head:
        # A head would be turned by the stub.
        return line
    bend = entry - axis * _STUB
    return [*line[:-1], bend, figure.cut(bend)]


def _entry(figure: Figure, start: complex, axis: complex) -> complex | None:
    """Return where a level line from outside enters a figure, or None if it passes by."""
    outside = start
    inside = start + axis * dot(figure.centre - start, axis)
    if _is_inside(figure, outside) or not _is_inside(figure, inside):
        return None
    for _ in range(_BISECTIONS):
        middle = (inside + outside) / 2
        if _is_inside(figure, middle):
            inside = middle
        else:
            outside = middle
    return outside


def _is_inside(figure: Figure, point: complex) -> bool:
    return abs(point - figure.centre) < abs(figure.cut(point) - figure.centre)
