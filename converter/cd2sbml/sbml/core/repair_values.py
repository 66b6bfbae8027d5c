"""Repair the values of attributes: numbers, booleans, SBO terms and the names of units."""

import re
from collections.abc import Callable

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, line_of, local_name
from cd2sbml.findings import Findings
from cd2sbml.numerals import AmbiguousNumberError, without_decimal_comma
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.document import MATHML, Document, place_of

NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|-?INF|NaN", re.ASCII)

_SPECIAL_NUMBERS = {
    "inf": "INF",
    "+inf": "INF",
    "-inf": "-INF",
    "infinity": "INF",
    "-infinity": "-INF",
    "nan": "NaN",
}
_BOOLEANS = {"true": "true", "false": "false", "1": "true", "0": "false"}
_SBO_TERM = re.compile(r"(?:SBO[:_-]?)?(\d{1,7})", re.IGNORECASE | re.ASCII)
_LARGEST_INTEGER = 2**31 - 1
# Some version of SBML allows these, so it is no repair to write them in the usual way.
_ALLOWED_SPELLINGS = {"0", "1", "liter", "meter", "Celsius"}


def _read_number(text: str) -> str | None:
    if NUMBER.fullmatch(text):
        return text
    return _SPECIAL_NUMBERS.get(text.lower())


def _read_integer(text: str) -> str | None:
    if not NUMBER.fullmatch(text):
        return None
    value = float(text)
    if not value.is_integer() or abs(value) > _LARGEST_INTEGER:
        return None
    return str(int(value))


def _read_boolean(text: str) -> str | None:
    return _BOOLEANS.get(text.lower())


def _read_sbo_term(text: str) -> str | None:
    if term := _SBO_TERM.fullmatch(text):
        return f"SBO:{int(term[1]):07}"
    return None


def _read_unit_kind(text: str) -> str | None:
    kind = schema.UNIT_SPELLINGS.get(text.lower(), text.lower())
    if kind in schema.UNIT_KINDS:
        return kind
    return None


# Each returns a value as SBML spells it, or None if it cannot be read. Other types are only text.
_READERS: dict[schema.Type, Callable[[str], str | None]] = {
    "number": _read_number,
    "integer": _read_integer,
    "boolean": _read_boolean,
    "sbo": _read_sbo_term,
    "kind": _read_unit_kind,
}
_TITLES = {"sbo": "SBO term", "kind": "kind of unit"}


def is_sound(value: str, value_type: schema.Type) -> bool:
    """Tell whether a value is of its type, and spelled in the usual way."""
    if value_type in _READERS:
        return _READERS[value_type](value) == value
    return value_type == "name" or (value != "" and value == value.strip())


def repair_value(element: Element, key: str, value_type: schema.Type, findings: Findings) -> None:
    """Respell the value of an attribute, or remove it if it cannot be read."""
    old = element.get(key, "")
    text = old.strip()
    if not text:
        del element.attrib[key]
        findings.add("empty-element", place_of(element), what=f"attribute {key}")
        return
    if value_type in ("number", "integer"):
        text = _without_comma(element, text, findings)
    new = _READERS.get(value_type, str)(text)
    if new is None:
        del element.attrib[key]
        what = f'The value "{old[:60]}" of {key} on <{local_name(element)}>'
        reason = f"is no valid {_TITLES.get(value_type, value_type)}"
        findings.add("value-unreadable", place_of(element), what=what, reason=reason)
        return
    element.set(key, new)
    if not _was_allowed(text, new, value_type):
        findings.add("value-respelled", place_of(element), attribute=key, old=old[:60], new=new)


def _was_allowed(text: str, new: str, value_type: schema.Type) -> bool:
    """Tell whether SBML allows a value that differed from `new`. `text` is it without spaces."""
    if value_type in ("id", "reference", "units", "sbo"):
        return False
    return text == new or text in _ALLOWED_SPELLINGS


def repair_numbers_in_formulas(document: Document, findings: Findings) -> None:
    """Replace the decimal commas in the model's formulas."""
    for number in document.model.iter(MATHML + "cn"):
        if number.text and "," in number.text:
            number.text = _without_comma(number, number.text.strip(), findings)


def _without_comma(element: Element, text: str, findings: Findings) -> str:
    try:
        mended = without_decimal_comma(text)
    except AmbiguousNumberError as error:
        raise InputError(f'the number "{text}" {error}', line=line_of(element)) from None
    if mended != text:
        findings.add("decimal-comma", place_of(element), value=text)
    return mended
