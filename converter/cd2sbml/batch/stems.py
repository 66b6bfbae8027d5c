"""The part of a file's name that its outputs share."""

import re
from pathlib import PurePath

_GZIP_ENDING = re.compile(r"(?<=.)\.gz$", re.IGNORECASE)
_OUR_MARK = re.compile(r"(?<=.)\.(l3|cd)$")


def stem_of(path: PurePath) -> str:
    """Return `map` for `map.xml`, `map.sbml.gz` and `map.l3.xml`."""
    unpacked = PurePath(_GZIP_ENDING.sub("", path.name))
    return _OUR_MARK.sub("", unpacked.stem)
