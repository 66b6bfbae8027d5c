"""`validate`: libSBML's verdict."""

import json
import subprocess
import sys
from dataclasses import dataclass
from typing import Literal

from cd2sbml.errors import InputError
from cd2sbml.files.decoding import to_utf8
from cd2sbml.files.reading import Source, blaming, read_bytes
from cd2sbml.files.xml import parse_sbml
from cd2sbml.sbml.document import Document

_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>'


@dataclass(frozen=True)
class Problem:
    """One of libSBML's errors or warnings. `code` is its number for the rule."""

    code: int
    severity: Literal["error", "warning"]
    line: int | None
    title: str
    message: str


@dataclass(frozen=True)
class Validation:
    """libSBML's verdict on one file."""

    source: str
    level: int
    version: int
    problems: tuple[Problem, ...]

    @property
    def valid(self) -> bool:
        """Whether there is no error. Warnings do not count."""
        return all(problem.severity != "error" for problem in self.problems)


def validate(source: Source) -> Validation:
    """Check a file with libSBML, leaving out its advice on units and modelling practice."""
    with blaming(source) as name:
        data = read_bytes(source)
        document = Document(parse_sbml(data).root)
        done = subprocess.run(
            [sys.executable, "-P", "-m", "cd2sbml.sbml.validator"],
            input=_DECLARATION + to_utf8(data).data,
            capture_output=True,
            check=False,
        )
        if done.returncode:
            said = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            raise InputError(f"libSBML stopped on this file without a verdict. {said}".strip())
    problems = [Problem(**problem) for problem in json.loads(done.stdout)]
    problems.sort(key=lambda problem: (problem.severity, problem.code, problem.line or 0))
    return Validation(name, document.level, document.version, tuple(problems))
