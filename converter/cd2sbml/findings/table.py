"""The codes of findings, as the tables in mappings/findings/ define them."""

from functools import cache
from typing import Literal, NamedTuple, get_args

from cd2sbml.notation.tables import read_table, read_tables

Outcome = Literal["dropped", "approximated", "repaired", "kept"]
WORST_FIRST: tuple[Outcome, ...] = get_args(Outcome)
# The outcomes that `--strict` does not accept.
INEXACT: tuple[Outcome, ...] = ("dropped", "approximated", "kept")


class FindingRow(NamedTuple):
    """The row of one code. mappings/findings.toml describes the columns."""

    outcome: Outcome | Literal["note"]
    feature: str
    title: str
    message: str
    advice: str = ""
    invalid: bool = False
    changes_id: bool = False
    in_the_model: bool = False


@cache
def row_of(code: str) -> FindingRow:
    """Return the row of one code. Only its own table is parsed, which speeds a conversion up."""
    (table,) = read_tables("findings", holding=f"[codes.{code}]")
    return FindingRow(**table["codes"][code])


@cache
def codes() -> dict[str, FindingRow]:
    """Return the row of every code."""
    rows = {}
    for table in read_tables("findings"):
        for code, row in table["codes"].items():
            rows[code] = FindingRow(**row)
    return rows


def feature_names() -> list[str]:
    """Return the rows of a report's table of features, in their order."""
    return list(read_table("findings")["features"])
