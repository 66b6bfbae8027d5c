"""`diff`: what differs between two files."""

import math
from dataclasses import dataclass
from itertools import groupby

from cd2sbml.api.results import Output, path_of
from cd2sbml.compare.differences import Comparison, Difference, Placed, codes
from cd2sbml.drawing.svg import draw_svg
from cd2sbml.errors import OptionError
from cd2sbml.files.reading import Source, name_of
from cd2sbml.formats import Format, check_format
from cd2sbml.pipeline.comparing import Compared, compare
from cd2sbml.reporting.contents import records, where
from cd2sbml.reporting.forms import render
from cd2sbml.reporting.page import Entry, Group, Map, Page
from cd2sbml.sbml.core.facts import read_facts


@dataclass(frozen=True)
class DiffFile(Output):
    """A comparison in one of the report's five forms, and the same as a value."""

    comparison: Comparison


def diff(
    a: Source,
    b: Source,
    *,
    format: Format = "text",
    tolerance: float = 0.5,
    full: bool = False,
    model_only: bool = False,
    picture_only: bool = False,
) -> DiffFile:
    """Compare the models and the pictures of two files, each CellDesigner or other SBML.

    What moved by no more than `tolerance` px did not move. `full` lists every difference in the
    text form.
    """
    check_format(format)
    if not 0 <= tolerance < math.inf:
        raise OptionError("the tolerance must be a number of pixels, 0 or more")
    if model_only and picture_only:
        raise OptionError("choose either the model alone or the picture alone, not both")
    names = name_of(a), name_of(b)
    compared = compare(a, b, tolerance)
    if model_only or picture_only:
        unwanted = "picture" if model_only else "model"
        found = compared.differences.found
        found[:] = [placed for placed in found if placed.difference.aspect != unwanted]
    comparison = compared.differences.comparison(names, tolerance)
    page = Page(
        title=f"First file: {names[0]}. Second file: {names[1]}.",
        verdict=comparison.verdict,
        value=comparison,
        records=records(Difference, comparison.differences),
        heading="Differences",
        groups=_groups(compared),
        maps=_maps(compared, names) if format == "html" else (),
    )
    return DiffFile(
        render(page, format, full=full), (path_of(a), path_of(b)), comparison, _format=format
    )


def _groups(compared: Compared) -> list[Group]:
    runs = groupby(compared.differences.found, key=lambda placed: placed.difference.code)
    return [
        Group(code, *codes()[code], "", [_entry(placed, compared) for placed in run])
        for code, run in runs
    ]


def _entry(placed: Placed, compared: Compared) -> Entry:
    found = placed.difference
    sides = where(found.element_a, found.line_a), where(found.element_b, found.line_b)
    both = " → ".join(dict.fromkeys(filter(None, sides)))
    places = zip(placed.places, compared.shifts, strict=True)
    return Entry(
        found.name,
        f"{found.kind} {both}".strip(),
        found.message,
        tuple(box and box.moved(shift) for box, shift in places),
    )


def _maps(compared: Compared, names: tuple[str, str]) -> list[Map]:
    if not (compared.differences.a.drawn or compared.differences.b.drawn):
        return []
    maps = []
    for side, shift, name, which in zip(
        compared.sides, compared.shifts, names, ("First", "Second"), strict=True
    ):
        facts = read_facts(side.loaded.document)
        svg = draw_svg(side.main, side.layouts.global_renders, facts, which)
        maps.append(Map(f"{which}: {name}", svg.text, svg.view, shift - compared.shifts[0]))
    return maps
