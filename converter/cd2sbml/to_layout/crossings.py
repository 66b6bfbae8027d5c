"""Note that lines cross. CellDesigner parts them with a white edge, which Render does not have."""

from itertools import islice

from cd2sbml.findings import At, Findings
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.geometry.lines import crosses
from cd2sbml.sbml.layout.model import Glyph

# This keeps the search linear where many lines meet in one place.
_MOST_NEIGHBOURS = 50


def note_first_crossing(glyphs: list[Glyph], findings: Findings) -> None:
    """Add a note on the first reaction that has a line across an earlier reaction's."""
    earlier: Grid[tuple[complex, complex]] = Grid()
    for glyph in glyphs:
        if glyph.kind != "reactionGlyph":
            continue
        lines = [(start, end) for link in glyph.children for start, end, _ in link.curve]
        boxed_lines = [(Box.spanning(line), line) for line in lines]
        for box, line in boxed_lines:
            for other_box, other in islice(earlier.near(box), _MOST_NEIGHBOURS):
                if box.overlaps(other_box) and crosses(line, other):
                    findings.add("lines-cross", At(glyph.subject))
                    return
        for box, line in boxed_lines:
            earlier.add(box, line)
