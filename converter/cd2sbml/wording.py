"""Pieces of the sentences that users read."""

import re
from collections.abc import Mapping, Sequence

# Control characters, and the marks that turn the direction of the text after them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def listed(parts: Sequence[str], conjunction: str = "and") -> str:
    """Join the parts as a sentence does: `a, b and c`."""
    if len(parts) < 2:
        return "".join(parts)
    return f"{', '.join(parts[:-1])} {conjunction} {parts[-1]}"


def counted(counts: Mapping[str, int]) -> str:
    """Return text such as `2 dropped and 5 kept`. What has a count of 0 is left out."""
    return listed([f"{count} {what}" for what, count in counts.items() if count])


def plural(count: int, noun: str) -> str:
    """Return the count with its noun, such as `1 reaction`, `2 aliases` or `3 species`."""
    if count == 1 or noun.endswith("species"):
        return f"{count} {noun}"
    if noun.endswith(("s", "x")):
        return f"{count} {noun}es"
    return f"{count} {noun}s"


def printable(text: str) -> str:
    """Return the text as one line that a terminal shows and does not obey."""
    return _UNPRINTABLE.sub(_harmless, text)


def _harmless(found: re.Match[str]) -> str:
    return " " if found[0] in "\t\n\r" else "\ufffd"
