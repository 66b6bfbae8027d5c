"""The exceptions that cd2sbml raises."""

import errno


class Cd2SbmlError(Exception):
    """The base of every error. `cause` says what is wrong; `file` and `line` say where."""

    def __init__(self, cause: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = []
        if self.file:
            place.append(self.file)
        if self.line:
            place.append(f"line {self.line}")
        if not place:
            return self.cause
        return f"{', '.join(place)}: {self.cause}"


class InputError(Cd2SbmlError):
    """An input is missing, damaged or past a limit."""


class WrongKindError(InputError):
    """An input is whole, but not of the kind that the command takes."""


class NotXmlError(WrongKindError):
    """An input is no XML and of no kind that is known, so it may be a damaged file."""


class OptionError(Cd2SbmlError):
    """An option or a mappings file is wrong."""


class OutputError(Cd2SbmlError):
    """An output cannot be written."""


def is_other_kind(error: Cd2SbmlError) -> bool:
    """Tell whether an error is about a whole file of another kind, which a bulk run skips."""
    return isinstance(error, WrongKindError) and not isinstance(error, NotXmlError)


def unforeseen(error: Exception) -> str:
    """Return the cause to give for an exception that is none of ours."""
    if _is_lack_of_memory(error):
        return "there is not enough memory"
    if isinstance(error, OSError) and error.filename and error.strerror:
        # Even to ask whether a file exists fails for a name that the system does not allow.
        return f"{error.filename}: {error.strerror}"
    return f"this shows a fault in cd2sbml; please report it: {type(error).__name__}: {error}"


def _is_lack_of_memory(error: Exception) -> bool:
    if isinstance(error, OSError):
        return error.errno == errno.ENOMEM
    if isinstance(error, ImportError):
        # This is how Linux says that a library does not fit.
        return "failed to map segment" in str(error)
    return isinstance(error, MemoryError)
