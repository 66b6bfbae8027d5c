"""Measure the parts of a species from their boxes."""

from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.figure import Figure

# A modification site rises this far above a gene.
SITE_RISE = 16.0
# Where a tag's point is, as shares of its width and height.
_TAG_POINTS = {"RIGHT": (1, 0.5), "LEFT": (0, 0.5), "UP": (0.5, 0), "DOWN": (0.5, 1)}


def binding_region_size(figure: Figure, box: Box) -> float:
    """Return a binding region's length along the border, as a share of the species' width."""
    front = figure.front
    offset = box.centre - front.centre
    is_upright = abs(offset.real) * front.h > abs(offset.imag) * front.w * 1.001
    length = box.h if is_upright else box.w
    return length / (front.w or 1)


def share_of_top_edge(figure: Figure, x: float, length: float) -> tuple[float, float]:
    """Return a region's position and size, as shares of the top edge of a gene or an RNA."""
    left = figure.anchor("NW").real
    edge = max(figure.anchor("NE").real - left, 1)
    return (x - left) / edge, length / edge


def tag_direction(size: complex, point: complex) -> str:
    """Return the way that a tag points, given its point in a box at the origin."""

    def distance(way: str) -> float:
        across, down = _TAG_POINTS[way]
        return abs(complex(across * size.real, down * size.imag) - point)

    return min(_TAG_POINTS, key=distance)
