"""A comparison as a page: its differences by code, and for HTML by element and on the maps."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import PurePath

from cd2sbml.compare.collector import Placed, status_of
from cd2sbml.compare.differences import Comparison, Difference, codes
from cd2sbml.compare.marks import GLYPH, MEMBER, REACTION
from cd2sbml.compare.phrases import Phrase
from cd2sbml.compare.snapshot import CLASS, MODEL, PRODUCTS, REACTANTS, REACTION_TYPE, Item, Mark
from cd2sbml.drawing.svg import draw_svg
from cd2sbml.geometry.box import Box
from cd2sbml.pipeline.comparing import Compared
from cd2sbml.pipeline.maps import landmarks
from cd2sbml.reporting.contents import records, where
from cd2sbml.reporting.page import Card, CardLine, Entry, EntryGroup, Map, Page, Spot
from cd2sbml.sbml.core.facts import read_facts

_SIDES = ("First", "Second")
# The order of the cards. Other kinds follow these.
_KINDS = (MODEL, "compartment", "species", "reaction")


def diff_page(compared: Compared, comparison: Comparison, *, with_maps: bool) -> Page:
    """Return the page of a comparison. Only the HTML form needs the maps and the cards."""
    page = Page(
        title=f"First file: {comparison.a}. Second file: {comparison.b}.",
        verdict=comparison.verdict,
        value=comparison,
        records=records(Difference, comparison.differences),
        heading="Differences",
        groups=_groups(comparison.differences),
    )
    if not with_maps:
        return page
    cards = [_card(differences, compared) for differences in compared.differences.by_element()]
    cards.sort(key=lambda card: (_rank(card.kind), card.kind, card.name.casefold()))
    return page._replace(cards=cards, maps=_maps(compared, (comparison.a, comparison.b)))


def _groups(differences: Sequence[Difference]) -> list[EntryGroup]:
    groups = []
    for code, run in groupby(differences, key=lambda difference: difference.code):
        entries = [
            Entry(found.description, f"{found.kind} {_where(found)}".strip(), found.message)
            for found in run
        ]
        groups.append(EntryGroup(code, codes()[code].aspect, codes()[code].title, "", entries))
    return groups


def _where(found: Difference) -> str:
    """Return the id and the line in each file, such as "s1, line 20 → s1, line 24"."""
    sides = where(found.element_a, found.line_a), where(found.element_b, found.line_b)
    return " → ".join(dict.fromkeys(filter(None, sides)))


def _rank(kind: str) -> int:
    return _KINDS.index(kind) if kind in _KINDS else len(_KINDS)


def _card(differences: list[Placed], compared: Compared) -> Card:
    items = differences[0].items
    # A curator knows an element by what it is now.
    side = 1 if items[1] else 0
    item = items[side]
    assert item is not None
    own_class = item.texts(CLASS) or item.texts(REACTION_TYPE)
    lines = [
        _line(placed, compared)
        for placed in differences
        if placed.difference.code not in ("added", "removed")
    ]
    descriptions = compared.differences.descriptions[side]
    name = detail = descriptions.describe(item.key)
    if item.keys(REACTANTS) and item.keys(PRODUCTS):
        name = descriptions.name(item)
    facts = [*(own_class or [item.kind]), _where(differences[0].difference)]
    return Card(
        status=status_of(differences),
        kind=item.kind,
        name=name,
        detail="" if detail == name else detail,
        where=" · ".join(filter(None, facts)),
        lines=lines,
        spots=[
            [_spot(mark, compared.shifts[side]) for mark in _marks_of(differences, side)]
            for side in (0, 1)
        ],
    )


def _line(placed: Placed, compared: Compared) -> CardLine:
    found, change = placed.difference, placed.change
    spots = [
        [_spot(mark, shift)] if mark and any(mark.box) else []
        for mark, shift in zip(placed.marks, compared.shifts, strict=True)
    ]
    phrases = change.phrases or [Phrase("same", change.message)]
    return CardLine(found.code, found.aspect, change.label, phrases, spots)


def _marks_of(differences: list[Placed], side: int) -> list[Mark]:
    """Return the marks to point out on one map: the element's, or only the ones that differ."""
    item: Item | None = differences[0].items[side]
    if item is None:
        return []
    marks = [mark for placed in differences if (mark := placed.marks[side])]
    own = [mark for mark in item.marks if mark.role in (GLYPH, REACTION)]
    concerns_all = any(placed.marks == (None, None) for placed in differences)
    if item.kind != MODEL and (concerns_all or len(own) == 1):
        marks = own or item.marks
    distinct = {id(mark): mark for mark in marks if any(mark.box)}
    return list(distinct.values())


def _spot(mark: Mark, shift: complex) -> Spot:
    curves = [part.points for part in (mark, *mark.parts) if part.points]
    if not curves or mark.role in (GLYPH, MEMBER):
        return Spot(mark.box.moved(shift))
    lines = [[point + shift for point in curve] for curve in curves]
    return Spot(Box.spanning(point for line in lines for point in line), lines)


def _maps(compared: Compared, names: tuple[str, str]) -> list[Map]:
    if not (compared.differences.a.drawn or compared.differences.b.drawn):
        return []
    offsets = (0j, compared.shifts[1] - compared.shifts[0] + compared.common_shift)
    maps = []
    for file, name, side, offset in zip(compared.sides, names, _SIDES, offsets, strict=True):
        facts = read_facts(file.loaded.document)
        svg = draw_svg(file.main, file.layouts.global_renders, facts, side)
        title = PurePath(name).name
        maps.append(Map(title, svg.text, svg.view, offset, landmarks(file.scene, file.main)))
    return maps
