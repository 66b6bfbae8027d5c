"""Decide what an element is called, from its name in the model and the label on its glyph."""

from typing import NamedTuple

from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.sbml.core.facts import Part


class Naming(NamedTuple):
    """Both texts are in CellDesigner's spelling."""

    name: str  # for the model
    label: str  # for the map


def name_and_label(reading: LayoutReading, part: Part, label: str | None) -> Naming:
    """Keep the name for the model and the label for the map. Each stands in for the other."""
    label = label or part.name or part.id
    name = part.name
    if not name or same_words(name, label):
        # The label has the line breaks.
        name = label
    return Naming(reading.names.encode(name), reading.names.encode(label))


def same_words(one: str, other: str) -> bool:
    """Tell whether two texts differ only in their spaces and line breaks."""
    return one.split() == other.split()
