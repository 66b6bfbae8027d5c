"""Replace HTML's named characters, such as `&nbsp;`, which people paste into their notes.

XML knows only five names. The others would be defined by a DTD, and no DTD is ever read.
"""

import re
from html.entities import html5

from cd2sbml.errors import InputError

# Comments, CDATA and processing instructions are matched too, so that their text is passed over.
_REFERENCE = re.compile(
    rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)|&([^\s#&;<>\"']+);", re.DOTALL
)
_KNOWN_TO_XML = (b"amp", b"lt", b"gt", b"quot", b"apos")


def replace_entities(data: bytes) -> tuple[bytes, dict[str, int]]:
    """Return the data with numeric references, and the first line of each name that it had."""
    if (declaration := data.find(b"<!ENTITY")) >= 0:
        line = _line_at(data, declaration)
        raise InputError("the file declares XML entities, which are never expanded", line=line)
    first_lines: dict[str, int] = {}

    def replace(match: re.Match[bytes]) -> bytes:
        if match[1] is None or match[1] in _KNOWN_TO_XML:
            return match[0]
        name = match[1].decode(errors="replace")
        if name not in first_lines:
            first_lines[name] = _line_at(data, match.start())
        characters = html5.get(f"{name};")
        if characters is None:
            cause = f'the entity &{name[:40]}; is not defined; write a plain "&" as &amp;'
            raise InputError(cause, line=first_lines[name])
        return b"".join(b"&#%d;" % ord(character) for character in characters)

    return _REFERENCE.sub(replace, data), first_lines


def _line_at(data: bytes, position: int) -> int:
    return data.count(b"\n", 0, position) + 1
