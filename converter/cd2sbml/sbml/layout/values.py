"""Lenient reading of the numbers in Layout and Render. What is no number counts as missing."""

import re

from cd2sbml.files.xml import Element, attributes
from cd2sbml.geometry.box import Box
from cd2sbml.numerals import coordinate, without_decimal_comma
from cd2sbml.sbml.layout.render import Coord

_TERM = re.compile(r"([+-]?[\d.,]+(?:[eE][+-]?\d+)?)(%?)")


# How libSBML and JSBML write a number that was never set.
_UNSET = "nan"


class Values:
    """Reads numbers, and remembers those that were not clean, for the report."""

    def __init__(self) -> None:
        self.unreadable: list[tuple[Element, str, str]] = []
        self.with_comma: list[tuple[Element, str]] = []

    def number(self, element: Element, text: str | None) -> float | None:
        if not text or text.lower() == _UNSET:
            return None
        try:
            value = coordinate(without_decimal_comma(text) if "," in text else text)
        except ValueError as error:
            self.unreadable.append((element, text, str(error)))
            return None
        if "," in text:
            self.with_comma.append((element, text))
        return value

    def pair(self, element: Element | None, first: str = "x", second: str = "y") -> complex:
        if element is None:
            return 0j
        found = attributes(element)
        return complex(
            self.number(element, found.get(first)) or 0,
            self.number(element, found.get(second)) or 0,
        )

    def depth(self, element: Element | None) -> float:
        return 0 if element is None else self.number(element, attributes(element).get("z")) or 0

    def box(self, bounds: Element) -> Box:
        corner = self.pair(bounds.find("{*}position"))
        size = self.pair(bounds.find("{*}dimensions"), "width", "height")
        box = Box(corner.real, corner.imag, size.real, size.imag)
        return box if min(box.w, box.h) >= 0 else Box.spanning([corner, corner + size])

    def coord(self, element: Element, text: str | None) -> Coord | None:
        """Such as `10`, `50%` or `-5 + 100%`."""
        if not text or text.lower() == _UNSET:
            return None
        terms = _TERM.findall("".join(text.split()))
        if not terms:
            self.unreadable.append((element, text, "is not a number"))
            return None
        parts = [(self.number(element, number) or 0, unit) for number, unit in terms]
        return Coord(sum(v for v, unit in parts if not unit), sum(v for v, unit in parts if unit))

    def numbers(self, element: Element, text: str | None) -> tuple[float, ...]:
        words = [] if not text or text == "none" else text.replace(",", " ").split()
        return tuple(self.number(element, word) or 0 for word in words)
