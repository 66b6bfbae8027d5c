"""The comment at the top of every file we write. Bulk runs know their own outputs by it."""

import re
from collections.abc import Sequence

from cd2sbml.version import __version__

_STAMP = re.compile(rb"<\?xml[^>]*>\n(<!-- Written by cd2sbml \S+ \((convert|reverse)[^>]*\) -->)")
HEAD_BYTES = 512


def stamp(command: str, flags: Sequence[str]) -> str:
    # A comment may not hold two hyphens in a row, or what would end it.
    words = [command, *(re.sub(r"[^\w .]+", "", flag) for flag in flags)]
    return f"<!-- Written by cd2sbml {__version__} ({', '.join(words)[:300]}) -->"


def read_stamp(head: bytes) -> tuple[str, str] | None:
    """The stamp and its command, from the first bytes of a file."""
    found = _STAMP.match(head)
    return (found[1].decode(errors="replace"), found[2].decode()) if found else None
