"""Find the row of the notation that an SBO term stands for."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Literal

from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.notation import tables
from cd2sbml.sbml.layout.model import Glyph

Table = Literal["species", "reactions", "modifiers"]

_TERM_IN_ROLE = re.compile(r"SBO\W?(\d{7})")
# The terms "multimer" and "homodimer".
_MULTIMERS = {286, 608}


def terms_of(glyph: Glyph | None, element_term: int | None) -> list[int]:
    """Return the terms that a glyph and its element state, the glyph's first."""
    terms = []
    if glyph is not None:
        if in_role := _TERM_IN_ROLE.match(glyph.object_role or ""):
            terms.append(int(in_role[1]))
        if glyph.sbo is not None:
            terms.append(glyph.sbo)
    if element_term is not None:
        terms.append(element_term)
    return terms


def kind_of_term(reading: LayoutReading, table: Table, term: int) -> str | None:
    """Return the row for a term, or else for its nearest ancestor that has one."""
    rows = _rows_by_term(reading.notation, table)
    shipped = _rows_by_term(tables.shipped(), table)
    # A program's own meaning holds for the very term that it writes, and not for its descendants.
    meanings = _meanings("ontology", table) | _meanings(reading.facts.dialect, table)
    for ancestor in lineage(term):
        row = rows.get(ancestor)
        is_the_users_choice = row is not None and row != shipped.get(ancestor)
        if not is_the_users_choice:
            row = meanings.get(ancestor, row)
        if row is not None:
            return row
        meanings = _meanings("ontology", table)
    return None


def is_multimer(term: int) -> bool:
    return not _MULTIMERS.isdisjoint(lineage(term))


def lineage(term: int) -> Iterator[int]:
    """Yield a term and then its ancestors in the ontology, the nearest first."""
    parents = _parents()
    generation = [term]
    while generation:
        yield from generation
        generation = [parent for child in generation for parent in parents.get(child, ())]


def _rows_by_term(notation: tables.Notation, table: Table) -> dict[int, str]:
    if table == "species":
        return notation.find_species.by_sbo
    if table == "reactions":
        return notation.find_reaction.by_sbo
    return notation.find_modifier.by_sbo


@cache
def _parents() -> dict[int, list[int]]:
    return {
        int(term): parents for term, parents in tables.read_table("ontology")["parents"].items()
    }


@cache
def _meanings(dialect: str, table: Table) -> dict[int, str]:
    stated = tables.read_table("dialects").get(dialect, {}).get(table, {})
    return {int(term): row for term, row in stated.items()}
