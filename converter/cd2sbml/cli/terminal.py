"""Standard input, standard output, messages and exit statuses."""

import contextlib
import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO

import typer

from cd2sbml.errors import Cd2SbmlError, OptionError, OutputError, unforeseen
from cd2sbml.files.writing import refuse_inputs, write_atomically
from cd2sbml.wording import printable

FAILED, USAGE, NOT_EXACT = 1, 2, 3
STANDARD = "-"


def say(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


def complain(error: object) -> None:
    say(f"cd2sbml: error: {error}")


@contextlib.contextmanager
def reporting_errors(status: int = FAILED) -> Iterator[None]:
    """Errors end the program with one line, and no traceback."""
    try:
        yield
    except Cd2SbmlError as error:
        complain(error)
        raise typer.Exit(USAGE if isinstance(error, OptionError) else status) from None
    except typer.Exit:
        raise
    except Exception as error:
        complain(unforeseen(error))
        raise typer.Exit(status) from None


def source_of(argument: str) -> str | IO[bytes]:
    return sys.stdin.buffer if argument == STANDARD else argument


def protect(inputs: Iterable[str | None], *targets: str | Path | None) -> None:
    """Before any work is done: no target may be an input, or another target."""
    paths = [Path("/dev/stdin" if name == STANDARD else name) for name in inputs if name]
    named = [Path(target) for target in targets if target and target != STANDARD]
    for target in named:
        refuse_inputs(target, paths)
        folder = next(parent for parent in target.absolute().parents if parent.exists())
        if not (target.exists() or (folder.is_dir() and os.access(folder, os.W_OK))):
            raise OutputError(
                "cannot be written: its folder is read-only or is a file", str(target)
            )
    if len({os.path.realpath(path) for path in named}) < len(named) or targets.count(STANDARD) > 1:
        raise OptionError("the output and the report must go to different places")


def deliver(content: bytes, target: str | Path | None) -> None:
    if target and target != STANDARD:
        write_atomically(Path(target), content)
        return
    try:
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python would try to flush the rest again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise OutputError(f"cannot be written: {error.strerror}", "standard output") from None
