"""Standard input, standard output, messages and exit statuses."""

import errno
import os
import sys
from pathlib import Path
from typing import IO, TextIO

from cd2sbml.errors import InputError, OutputError
from cd2sbml.files.writing import write_atomically
from cd2sbml.wording import printable

# The exit statuses
DONE = 0
FAILED = 1
USAGE = 2
UNWANTED_FINDING = 3
INTERRUPTED = 130

STANDARD = "-"  # in place of a file, for standard input or output


class Terminal:
    """Where one command's messages go, and whatever it writes to standard output."""

    def __init__(self, quiet: bool) -> None:
        self.quiet = quiet

    @property
    def shows_progress(self) -> bool:
        return not self.quiet and sys.stderr is not None and sys.stderr.isatty()

    def say(self, message: str) -> None:
        """Print a message, unless the user asked for quiet."""
        if not self.quiet:
            print_error_line(message)

    def deliver(self, content: bytes, target: str) -> None:
        """Write a file, or standard output."""
        if target != STANDARD:
            write_atomically(Path(target), content)
            return
        if sys.stdout is None:
            raise OutputError("cannot be written: it is closed", "standard output")
        try:
            _write_all(sys.stdout.buffer, content)
        except OSError as error:
            _discard(sys.stdout)
            if not _is_closed_pipe(error):
                cause = f"cannot be written: {error.strerror}"
                raise OutputError(cause, "standard output") from None
            # The reader has all that it wants, as with `| head`. Files are still written.
            self.quiet = True


def _write_all(stream: IO[bytes], content: bytes) -> None:
    # An unbuffered stream may take only a part.
    rest = memoryview(content)
    while rest:
        rest = rest[stream.write(rest) or 0 :]
    stream.flush()


def _is_closed_pipe(error: OSError) -> bool:
    # Windows reports a pipe without a reader as an invalid argument.
    return isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL


def _discard(stream: TextIO) -> None:
    """Send the rest to nowhere, since Python would try to flush it again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def print_error_line(message: str) -> None:
    """Print one line to standard error, which a terminal shows and does not obey."""
    if sys.stderr is None:
        return
    try:
        print(printable(message), file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)


def complain(error: object) -> None:
    print_error_line(f"cd2sbml: error: {error}")


def flush_output() -> None:
    """Flush what `--help` printed, which is no error if nobody reads it any more."""
    if sys.stdout is None:
        return
    try:
        sys.stdout.flush()
    except OSError:
        _discard(sys.stdout)


def source_of(argument: str) -> str | IO[bytes]:
    """Return the path that an argument names, or standard input."""
    if argument != STANDARD:
        return argument
    if sys.stdin is None:
        raise InputError("cannot be read: it is closed", "standard input")
    return sys.stdin.buffer
