"""Numbers as people's files spell them, and as this program writes them."""

import re

_DECIMAL_COMMA = re.compile(r"[+-]?\d*,\d+([eE][+-]?\d+)?")
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")

# No drawing is larger, and arithmetic on numbers below it cannot overflow.
LARGEST_COORDINATE = 1e9


class AmbiguousNumberError(ValueError):
    """A comma that may mark thousands or decimals."""


def without_decimal_comma(text: str) -> str:
    """Return `0,5` as `0.5`. Any other text comes back as it is, and `1,234` is refused."""
    if _THOUSANDS_OR_DECIMAL.fullmatch(text):
        raise AmbiguousNumberError(
            f"may mean {text.replace(',', '.')} or {text.replace(',', '')}; write it with a point"
        )
    if _DECIMAL_COMMA.fullmatch(text):
        return text.replace(",", ".")
    return text


def coordinate(text: str) -> float:
    """Read a finite number of a size that a drawing can have."""
    try:
        value = float(text)
    except ValueError:
        raise ValueError("is not a number") from None
    if not -LARGEST_COORDINATE < value < LARGEST_COORDINATE:
        raise ValueError("is out of range")
    return value


def spell(value: float) -> str:
    """Write a coordinate to a ten-thousandth, with no needless digits."""
    text = f"{value:.4f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text
