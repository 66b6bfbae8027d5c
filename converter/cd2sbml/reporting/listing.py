"""The list of an HTML page: its tags with their signs and counts, and the order of its entries."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from cd2sbml.findings.verdict import UNCORRECTED
from cd2sbml.reporting.page import Card, Page, Table
from cd2sbml.reporting.text import tag_in_words

# Each tag has a sign as well as a colour, for readers who cannot tell the colours apart.
SIGNS = {
    "added": "+", "removed": "−", "changed": "~", "redrawn": "↔", "ambiguous": "?",
    "dropped": "D", "approximated": "A", "repaired": "R", "mistake": "!", "kept": "↩",
    "edit": "E", "note": "i",
}  # fmt: skip
_WORDS = {
    "mistake": UNCORRECTED,
    "redrawn": "only redrawn",
    "ambiguous": "paired in doubt",
}
# A diff shows these counts even when they are 0.
_HEADLINES = ("added", "removed", "changed")
# These stand apart from the findings, under these headings.
APART = {"edit": "Edits found in the file", "note": "Notes on the format"}
# With more entries than this, the sections start closed.
FEW_ENTRIES = 12


class ListTag(NamedTuple):
    """An outcome of a report, or what happened to an element of a diff."""

    name: str
    sign: str
    words: str  # what people are told
    entries: int


def with_mistakes_apart(page: Page) -> Page:
    """Give the source's mistakes a tag of their own. In JSON they are only `kept`."""
    groups = [
        group._replace(tag="mistake") if tag_in_words(page, group) == UNCORRECTED else group
        for group in page.groups
    ]
    return page._replace(groups=groups)


def tags_of(page: Page) -> dict[str, ListTag]:
    """Return the tags that a page uses, by name and in the order of its list."""
    counts: Counter[str] = Counter()
    words = dict(_WORDS)
    if page.cards is not None:
        counts.update(dict.fromkeys(_HEADLINES, 0))
        counts.update(card.status for card in page.cards)
    else:
        for group in page.groups:
            counts[group.tag] += len(group.entries)
            words.setdefault(group.tag, tag_in_words(page, group))
        words.update({noun: f"{noun}s" for noun in APART if counts[noun] != 1})
    return {
        name: ListTag(name, sign, words.get(name, name), counts[name])
        for name, sign in SIGNS.items()
        if name in counts
    }


def cards_by_status(cards: Sequence[Card]) -> dict[str, list[tuple[int, Card]]]:
    """Return the cards of each status that has any, each card after its number on the page."""
    sections: dict[str, list[tuple[int, Card]]] = {status: [] for status in SIGNS}
    for number, card in enumerate(cards):
        sections[card.status].append((number, card))
    return {status: numbered for status, numbered in sections.items() if numbered}


def count_kinds(cards: Sequence[Card]) -> dict[str, Counter[str]]:
    """Return, for each kind of element, how many have each status."""
    kinds: dict[str, Counter[str]] = {}
    for card in cards:
        kinds.setdefault(card.kind, Counter())[card.status] += 1
    return kinds


def count_codes(cards: Sequence[Card]) -> list[tuple[str, int]]:
    """Return how many elements have each code of the model, the most frequent first."""
    counts: Counter[str] = Counter()
    for card in cards:
        counts.update({line.code: 1 for line in card.lines if line.aspect == "model"})
    return counts.most_common()


def without_zero_columns(table: Table) -> Table:
    """Leave out the columns that hold only zeros, so that a table fits beside a map."""
    shown = [n for n in range(len(table.columns)) if any(row[n] != 0 for row in table.rows)]
    rows = [[row[n] for n in shown] for row in table.rows]
    return table._replace(columns=[table.columns[n] for n in shown], rows=rows)
