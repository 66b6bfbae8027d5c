"""Read the numbers of Layout and Render leniently. What is no number counts as missing."""

import re

from cd2sbml.files.xml import Element, attributes
from cd2sbml.geometry.box import Box
from cd2sbml.numerals import coordinate, without_decimal_comma
from cd2sbml.sbml.layout.render import Coord

# A number with or without a per cent sign.
_TERM = re.compile(r"([+-]?[\d.,]+(?:[eE][+-]?\d+)?)(%?)")
# How libSBML and JSBML write a number that was never set.
_UNSET = "nan"


class Values:
    """Reads numbers, and remembers for the report those that were not clean."""

    def __init__(self) -> None:
        self.unreadable: list[tuple[Element, str, str]] = []  # with the text and the reason
        self.with_comma: list[tuple[Element, str]] = []

    @property
    def fault_count(self) -> int:
        return len(self.unreadable) + len(self.with_comma)

    def number(self, element: Element, text: str | None) -> float | None:
        """Read the text of one of the element's attributes as a number."""
        if not text or text.lower() == _UNSET:
            return None
        try:
            if "," not in text:
                return coordinate(text)
            value = coordinate(without_decimal_comma(text))
        except ValueError as error:
            self.unreadable.append((element, text, str(error)))
            return None
        self.with_comma.append((element, text))
        return value

    def pair(self, element: Element | None, first: str = "x", second: str = "y") -> complex:
        """Read two attributes as a point. What is missing is 0."""
        if element is None:
            return 0j
        stated = attributes(element)
        x = self.number(element, stated.get(first)) or 0
        y = self.number(element, stated.get(second)) or 0
        return complex(x, y)

    def depth(self, element: Element | None) -> float:
        """Read the `z` of a point. If it is missing, it is 0."""
        if element is None:
            return 0
        return self.number(element, attributes(element).get("z")) or 0

    def box(self, bounds: Element) -> Box:
        """Read a bounding box. A negative width or height reaches to the left or upward."""
        corner = self.pair(bounds.find("{*}position"))
        size = self.pair(bounds.find("{*}dimensions"), "width", "height")
        if size.real < 0 or size.imag < 0:
            return Box.spanning([corner, corner + size])
        return Box(corner.real, corner.imag, size.real, size.imag)

    def coord(self, element: Element, text: str | None) -> Coord | None:
        """Read a coordinate of Render, such as `10`, `50%` or `-5 + 100%`."""
        if not text or text.lower() == _UNSET:
            return None
        terms = _TERM.findall("".join(text.split()))
        if not terms:
            self.unreadable.append((element, text, "is not a number"))
            return None
        absolute = percent = 0.0
        for number, unit in terms:
            value = self.number(element, number) or 0
            if unit:
                percent += value
            else:
                absolute += value
        return Coord(absolute, percent)

    def numbers(self, element: Element, text: str | None) -> tuple[float, ...]:
        """Read a list of numbers that are parted by commas or spaces."""
        if not text or text == "none":
            return ()
        words = text.replace(",", " ").split()
        return tuple(self.number(element, word) or 0 for word in words)
