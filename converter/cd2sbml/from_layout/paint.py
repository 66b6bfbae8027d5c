"""Colours and line widths, from Render's form (RRGGBBAA) to CellDesigner's (AARRGGBB)."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import BLACK


class Stroke(NamedTuple):
    """How a line is painted in CellDesigner."""

    colour: str = BLACK
    width: float = 1


def argb(colour: str) -> str:
    """Return the same colour in CellDesigner's form."""
    return colour[6:] + colour[:6]


def over_white(colour: str) -> str:
    """Return the colour that shows on a white canvas, in CellDesigner's form.

    CellDesigner's colour chooser has no transparency, and it saves a clear colour wrongly.
    """
    *channels, alpha = bytes.fromhex(colour)
    blended = (round(255 - (255 - channel) * alpha / 255) for channel in channels)
    return "ff" + bytes(blended).hex()


def visible(colour: str | None) -> str | None:
    """Return the colour, or None if it is wholly transparent."""
    if colour is None or colour.endswith("00"):
        return None
    return colour
