"""Decide a name, when the core's name and a glyph's label may each have been edited."""

import zlib
from typing import NamedTuple

from cd2sbml.roundtrip.version1.reading.context import Reading
from cd2sbml.sbml.core.facts import Part


class Named(NamedTuple):
    """Both are in CellDesigner's spelling."""

    name: str
    label: str
    renamed: bool


def fingerprint(text: str | None) -> str:
    """A few characters that tell whether a text has changed."""
    return f"{zlib.crc32(' '.join((text or '').split()).encode()):x}"


def name_hint(name: str | None, label: str | None) -> str:
    """The fingerprints of the core's name and of the label, once if they are the same."""
    return " ".join(dict.fromkeys([fingerprint(name), fingerprint(label or name)]))


def settle_name(reading: Reading, part: Part, labels: list[str], hinted: str = "") -> Named:
    """What was edited wins, and a label wins over a name."""
    encode = reading.names.encode
    label = labels[0] if labels else part.name or part.id
    if before := (reading.text_hint(hinted or part.id, "names") or "").split():
        edited = next((text for text in labels if fingerprint(text) != before[-1]), None)
        if edited is None and fingerprint(part.name) != before[0]:
            edited = part.name or part.id
        if edited is not None:
            return Named(encode(edited), encode(edited), True)
    same = part.name is None or part.name.split() == label.split()
    return Named(encode(label if same else part.name or label), encode(label), False)
