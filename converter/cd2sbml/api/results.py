"""What the public functions return."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from cd2sbml.files.reading import Source
from cd2sbml.files.writing import refuse_inputs, write_atomically
from cd2sbml.findings import Report


def path_of(source: Source) -> Path | None:
    return Path(source).absolute() if isinstance(source, str | os.PathLike) else None


@dataclass(frozen=True)
class Output:
    """The bytes of a file that has not been written yet."""

    content: bytes = field(repr=False)
    _inputs: tuple[Path | None, ...] = field(repr=False, compare=False)

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write the file whole or not at all. An input is never replaced."""
        refuse_inputs(Path(path), self._inputs)
        write_atomically(Path(path), self.content)


@dataclass(frozen=True)
class Conversion(Output):
    """A converted model, and the report of its conversion."""

    report: Report
