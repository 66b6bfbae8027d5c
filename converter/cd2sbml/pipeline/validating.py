"""The steps of `validate`. libSBML runs in a process of its own, since some files abort it."""

import json
import subprocess
import sys
from typing import Any, NamedTuple

from cd2sbml.errors import InputError
from cd2sbml.files.decoding import to_utf8
from cd2sbml.files.reading import Source, read_bytes
from cd2sbml.files.xml import parse_sbml
from cd2sbml.sbml.document import Document

_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>'
# -P keeps the current folder off the module path, so that no file in it is imported.
_VALIDATOR = [sys.executable, "-P", "-m", "cd2sbml.sbml.validator"]


class LibsbmlAnswer(NamedTuple):
    level: int
    version: int
    problems: list[dict[str, Any]]


def ask_libsbml(source: Source) -> LibsbmlAnswer:
    """Return the errors and warnings that libSBML finds in a file."""
    data = read_bytes(source)
    document = Document(parse_sbml(data).root)
    text = _DECLARATION + to_utf8(data).data
    process = subprocess.run(_VALIDATOR, input=text, capture_output=True, check=False)
    if process.returncode:
        last_line = process.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise InputError(f"libSBML stopped on this file without a verdict. {last_line}".strip())
    return LibsbmlAnswer(document.level, document.version, json.loads(process.stdout))
