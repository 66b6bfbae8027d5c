"""Colour values, as Render files spell them."""

import re

_HEX = re.compile(r"#(?P<rgb>[0-9a-f]{6})(?P<alpha>[0-9a-f]{2})?")
# Render has no names for colours, but some programs write these.
_NAMED = {
    "black": "#000000",
    "white": "#ffffff",
    "red": "#ff0000",
    "green": "#008000",
    "blue": "#0000ff",
    "gray": "#808080",
}


def rgba_of(value: str) -> str | None:
    """Return a colour value as RRGGBBAA. Return None for `none`, and for what is no colour."""
    value = value.strip().lower()
    match = _HEX.fullmatch(_NAMED.get(value, value))
    if match is None:
        return None
    return match["rgb"] + (match["alpha"] or "ff")


def lightness(rgba: str) -> int:
    """Return the sum of a colour's red, green and blue."""
    return sum(bytes.fromhex(rgba[:6]))
