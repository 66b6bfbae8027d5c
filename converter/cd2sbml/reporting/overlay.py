"""The marks that an HTML page lays over its maps, to show where its entries are."""

from collections.abc import Iterator
from typing import NamedTuple

from cd2sbml.geometry.box import Box
from cd2sbml.reporting.page import Page, Spot

# A frame keeps this far from what it marks, so that it covers no outline.
_MARGIN = 5
# What is larger than this, such as a compartment, is framed but not tinted.
_LARGEST_TINTED = 300 * 300


class Highlight(NamedTuple):
    """One mark: a frame around a box, or a band along the lines of a reaction."""

    box: Box
    path: str  # the SVG path of the lines, if it has any
    tag: str
    entries: list[int]  # the numbers of its entries on the page

    @property
    def is_tinted(self) -> bool:
        return self.box.area <= _LARGEST_TINTED


def marks_on(page: Page, map_number: int) -> list[Highlight]:
    """Return one mark for each place on a map that has entries, the small ones on top."""
    marks: dict[tuple[Box, str], Highlight] = {}
    for number, tag, spot in _spots(page, map_number):
        path = _path(spot)
        if (spot.box, path) not in marks:
            marks[spot.box, path] = Highlight(spot.box.grown(_MARGIN), path, tag, [])
        marks[spot.box, path].entries.append(number)
    return sorted(
        marks.values(), key=lambda mark: (mark.is_tinted and not mark.path, -mark.box.area)
    )


def _spots(page: Page, map_number: int) -> Iterator[tuple[int, str, Spot]]:
    """Yield each spot on a map after the number and the tag of its entry."""
    if page.cards is not None:
        for number, card in enumerate(page.cards):
            for spot in card.spots[map_number]:
                yield number, card.status, spot
        return
    entries = ((group.tag, entry) for group in page.groups for entry in group.entries)
    for number, (tag, entry) in enumerate(entries):
        if entry.places and (box := entry.places[map_number]):
            yield number, tag, Spot(box)


def _path(spot: Spot) -> str:
    return "".join(
        "M" + " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in line)
        for line in spot.lines
    )
