"""`validate`: libSBML's verdict."""

from dataclasses import dataclass
from typing import Literal

from cd2sbml.files.reading import Source, blaming
from cd2sbml.pipeline.validating import ask_libsbml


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
        answer = ask_libsbml(source)
    problems = [Problem(**fields) for fields in answer.problems]
    problems.sort(key=lambda problem: (problem.severity, problem.code, problem.line or 0))
    return Validation(name, answer.level, answer.version, tuple(problems))
