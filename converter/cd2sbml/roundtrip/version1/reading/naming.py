"""Decide a name, when the core's name and a glyph's label may each have been edited.

The hint `names` has the fingerprints of the name and of the label, or one if they were the same.
"""

import zlib
from typing import NamedTuple

from cd2sbml.roundtrip.version1.names import encode_name
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.sbml.core.facts import Part


class SettledName(NamedTuple):
    """A name and a label, both in CellDesigner's spelling."""

    name: str
    label: str
    renamed: bool


def settle_name(state: ReadingState, part: Part, labels: list[str], hinted_id: str) -> SettledName:
    """Return the name and the label. `hinted_id` is the id of the element that has the hint."""
    fingerprints = (state.text_hint(hinted_id or part.id, "names") or "").split()
    edited = _edited_text(part, labels, fingerprints)
    if edited is not None:
        return SettledName(encode_name(edited), encode_name(edited), renamed=True)
    label = labels[0] if labels else part.name or part.id
    name = label
    # The core's name has no line breaks, so the label is the better form of the same words.
    if part.name and part.name.split() != label.split():
        name = part.name
    return SettledName(encode_name(name), encode_name(label), renamed=False)


def _edited_text(part: Part, labels: list[str], fingerprints: list[str]) -> str | None:
    """Return the first label that was edited, or else the name if that was edited."""
    if not fingerprints:
        return None
    for label in labels:
        if _fingerprint(label) != fingerprints[-1]:
            return label
    if _fingerprint(part.name or "") != fingerprints[0]:
        return part.name or part.id
    return None


def _fingerprint(text: str) -> str:
    on_one_line = " ".join(text.split())
    return f"{zlib.crc32(on_one_line.encode()):x}"
