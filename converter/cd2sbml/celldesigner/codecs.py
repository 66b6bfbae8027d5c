"""How CellDesigner spells each kind of value. A decoder raises ValueError with the reason."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.outlines import ANCHORS
from cd2sbml.numerals import coordinate


class Codec(NamedTuple):
    """The two functions between a value and its text."""

    decode: Callable[..., Any]  # one text for each attribute
    encode: Callable[[Any], tuple[str, ...]]
    numeric: bool = False  # whether a comma in the text may be a decimal comma


_COLOUR = re.compile(r"#?([0-9a-f]{6,8})", re.IGNORECASE)
_COMMA = re.compile(r"\s*,\s*")
_BOOLEANS = {"true": True, "false": False, "1": True, "0": False}


def _decimals(*numbers: float) -> tuple[str, ...]:
    # Adding 0.0 turns -0.0 into 0.0.
    return tuple(repr(round(float(number), 10) + 0.0) for number in numbers)


def _integer(text: str) -> int:
    value = coordinate(text)
    if not value.is_integer():
        raise ValueError("is not a whole number")
    return int(value)


def _size(text: str) -> float:
    value = coordinate(text)
    if value < 0:
        raise ValueError("is negative")
    return value


def _boolean(text: str) -> bool:
    if (value := _BOOLEANS.get(text.strip().lower())) is None:
        raise ValueError("is neither true nor false")
    return value


def _colour(text: str) -> str:
    """Return AARRGGBB. The letter case stays, so that a file with capitals gets them back."""
    found = _COLOUR.fullmatch(text.strip())
    if not found:
        raise ValueError("is not a colour")
    digits = found[1]
    if len(digits) == 6:
        return "ff" + digits
    return digits.zfill(8)


def _anchor(text: str) -> str:
    name = text.strip().upper()
    if name not in ANCHORS and name != "INACTIVE":
        raise ValueError("is not an anchor")
    return name


def _points(text: str) -> tuple[complex, ...]:
    pairs = [pair.split(",") for pair in _COMMA.sub(",", text).split()]
    if any(len(pair) != 2 for pair in pairs):
        raise ValueError("is not a list of x,y pairs")
    return tuple(_point(x, y) for x, y in pairs)


def _box(x: str, y: str, w: str, h: str) -> Box:
    return Box(coordinate(x), coordinate(y), _size(w), _size(h))


def _point(x: str, y: str) -> complex:
    return complex(coordinate(x), coordinate(y))


def _id_list(text: str) -> str:
    return ",".join(part.strip() for part in text.split(","))


def _whole_numbers(*numbers: float) -> tuple[str, ...]:
    return tuple(str(round(number)) for number in numbers)


def _spell_points(points: tuple[complex, ...]) -> tuple[str]:
    return (" ".join(f"{point.real!r},{point.imag!r}" for point in points),)


def keyword(*spellings: str) -> Codec:
    """Return the codec of these words in any letter case. Another word is read as it is."""
    known = {spelling.lower(): spelling for spelling in spellings}
    return Codec(lambda text: known.get(text.strip().lower(), text.strip()), TEXT.encode)


TEXT = Codec(str, lambda value: (value,))
TRIMMED = Codec(str.strip, TEXT.encode)
# CellDesigner drops the first and the last character of a layer's text, whatever they are.
PADDED = Codec(str.strip, lambda text: (f"\n{text}\n",))
ID_LIST = Codec(_id_list, TEXT.encode)
UPPER = Codec(lambda text: text.strip().upper(), TEXT.encode)
LOWER = Codec(lambda text: text.strip().lower(), TEXT.encode)
ANCHOR = Codec(_anchor, TEXT.encode)
COLOUR = Codec(_colour, TEXT.encode)
BOOLEAN = Codec(_boolean, lambda value: ("true" if value else "false",))
INTEGER = Codec(_integer, lambda value: (str(value),), numeric=True)
NUMBER = Codec(coordinate, _decimals, numeric=True)
SIZE = Codec(_size, _decimals, numeric=True)
FONT_SIZE = Codec(_size, lambda value: (f"{value:g}",), numeric=True)
POINT = Codec(_point, lambda point: _decimals(point.real, point.imag), numeric=True)
WHOLE_POINT = Codec(_point, lambda point: _whole_numbers(point.real, point.imag), numeric=True)
BOX = Codec(_box, lambda box: _decimals(*box), numeric=True)
WHOLE_BOX = Codec(_box, lambda box: _whole_numbers(*box), numeric=True)
POINTS = Codec(_points, _spell_points, numeric=True)
SCHEME = keyword("Color", "Gradation")
