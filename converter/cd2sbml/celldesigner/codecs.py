"""How CellDesigner spells each kind of value. A decoder raises ValueError with the reason."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.outlines import ANCHORS
from cd2sbml.numerals import coordinate


class Codec(NamedTuple):
    decode: Callable[..., Any]  # one text for each attribute
    encode: Callable[[Any], tuple[str, ...]]
    numeric: bool = False


_COLOUR = re.compile(r"#?([0-9a-f]{6,8})", re.IGNORECASE)
_BOOLEANS = {"true": True, "false": False, "1": True, "0": False}


def _decimals(*numbers: float) -> tuple[str, ...]:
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
    """The letter case stays, since other programs write capitals and should get them back."""
    found = _COLOUR.fullmatch(text.strip())
    if not found:
        raise ValueError("is not a colour")
    return "ff" + found[1] if len(found[1]) == 6 else found[1].zfill(8)


def _anchor(text: str) -> str:
    name = text.strip().upper()
    if name not in ANCHORS and name != "INACTIVE":
        raise ValueError("is not an anchor")
    return name


def _points(text: str) -> tuple[complex, ...]:
    pairs = [pair.split(",") for pair in re.sub(r"\s*,\s*", ",", text).split()]
    if any(len(pair) != 2 for pair in pairs):
        raise ValueError("is not a list of x,y pairs")
    return tuple(complex(coordinate(x), coordinate(y)) for x, y in pairs)


def _box(x: str, y: str, w: str, h: str) -> Box:
    return Box(coordinate(x), coordinate(y), _size(w), _size(h))


def _whole(value: float) -> str:
    return str(round(value))


def keyword(*spellings: str) -> Codec:
    """One of these words in any letter case. Another word is read as it is."""
    known = {spelling.lower(): spelling for spelling in spellings}
    return Codec(lambda text: known.get(text.strip().lower(), text.strip()), TEXT.encode)


TEXT = Codec(str, lambda value: (value,))
TRIMMED = Codec(str.strip, TEXT.encode)
# CellDesigner drops the first and the last character of a layer's text, whatever they are.
PADDED = Codec(str.strip, lambda text: (f"\n{text}\n",))
ID_LIST = Codec(lambda text: ",".join(part.strip() for part in text.split(",")), TEXT.encode)
UPPER = Codec(lambda text: text.strip().upper(), TEXT.encode)
LOWER = Codec(lambda text: text.strip().lower(), TEXT.encode)
ANCHOR = Codec(_anchor, TEXT.encode)
COLOUR = Codec(_colour, TEXT.encode)
BOOLEAN = Codec(_boolean, lambda value: ("true" if value else "false",))
INTEGER = Codec(_integer, lambda value: (str(value),), True)
NUMBER = Codec(coordinate, _decimals, True)
SIZE = Codec(_size, _decimals, True)
FONT_SIZE = Codec(_size, lambda value: (f"{value:g}",), True)
POINT = Codec(
    lambda x, y: complex(coordinate(x), coordinate(y)), lambda p: _decimals(p.real, p.imag), True
)
WHOLE_POINT = POINT._replace(encode=lambda point: (_whole(point.real), _whole(point.imag)))
BOX = Codec(_box, lambda box: _decimals(*box), True)
WHOLE_BOX = BOX._replace(encode=lambda box: tuple(map(_whole, box)))
POINTS = Codec(_points, lambda points: (" ".join(f"{p.real!r},{p.imag!r}" for p in points),), True)
SCHEME = keyword("Color", "Gradation")
