"""The comment at the top of every model that we write. Bulk runs know their own outputs by it."""

import re
from collections.abc import Sequence

from cd2sbml.version import __version__

HEAD_BYTES = 512  # a stamp ends within this many bytes
_LONGEST_FLAGS = 300
_STAMP = re.compile(rb"<\?xml[^>]*>\r?\n<!-- Written by cd2sbml \S+ \((convert|reverse)[^>]*\) -->")


def stamp(command: str, flags: Sequence[str]) -> str:
    """Return the comment that names this version, the command and its flags."""
    # A comment may not hold two hyphens in a row, or what would end it.
    safe_flags = [re.sub(r"[^\w .]+", "", flag) for flag in flags]
    words = ", ".join([command, *safe_flags])
    return f"<!-- Written by cd2sbml {__version__} ({words[:_LONGEST_FLAGS]}) -->"


def stamped_command(head: bytes) -> str | None:
    """Return the command that wrote a file, from its first bytes, or None if it is not ours."""
    found = _STAMP.match(head)
    return found[1].decode() if found else None
