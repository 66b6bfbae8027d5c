"""Pieces of the sentences that users read."""

import re
from collections.abc import Mapping

# Control characters, and the marks that turn the direction of the text after them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def counted(counts: Mapping[str, int]) -> str:
    """Such as `2 dropped, 1 repaired and 5 kept`. What has a count of 0 is left out."""
    parts = [f"{count} {what}" for what, count in counts.items() if count]
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def printable(text: str) -> str:
    """One line that a terminal shows and does not obey."""
    return _UNPRINTABLE.sub(lambda found: " " if found[0] in "\t\n\r" else "\ufffd", text)
