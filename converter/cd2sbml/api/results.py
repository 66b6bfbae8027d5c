"""What the public functions return."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from cd2sbml.errors import OptionError
from cd2sbml.files.writing import refuse_inputs, write_atomically
from cd2sbml.findings.values import Report
from cd2sbml.formats import contradicting_format


@dataclass(frozen=True)
class Output:
    """The bytes of a file that has not been written yet."""

    content: bytes = field(repr=False)
    _inputs: tuple[Path | None, ...] = field(repr=False, compare=False)
    # The format that was asked for. A model has none, as it may have any ending.
    _format: str = field(default="", repr=False, compare=False, kw_only=True)

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write the file whole or not at all. An input is never replaced."""
        target = Path(path)
        if self._format and (other := contradicting_format(target, self._format)):
            cause = f'the content is {self._format}; ask for format="{other}"'
            raise OptionError(cause, os.fspath(path))
        refuse_inputs(target, self._inputs)
        write_atomically(target, self.content)


@dataclass(frozen=True)
class Conversion(Output):
    """A converted model, and the report of its conversion."""

    report: Report
