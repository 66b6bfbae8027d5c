"""The forms of a report, and the file endings that name them."""

from pathlib import PurePath
from typing import Literal, get_args

from cd2sbml.errors import OptionError
from cd2sbml.wording import listed

# `md` is short for `markdown`, and `excel` is the CSV with a byte-order mark.
Format = Literal["text", "json", "csv", "excel", "markdown", "md", "html"]
ENDINGS: dict[Format, str] = {
    "text": ".txt",
    "json": ".json",
    "csv": ".csv",
    "excel": ".csv",
    "markdown": ".md",
    "md": ".md",
    "html": ".html",
}
_FORMAT_BY_ENDING: dict[str, Format] = {
    ".txt": "text",
    ".json": "json",
    ".csv": "csv",
    ".md": "markdown",
    ".markdown": "markdown",
    ".html": "html",
    ".htm": "html",
}

_STORED_AS = {"excel": "csv", "md": "markdown"}

PictureFormat = Literal["svg", "png"]
_PICTURE_BY_ENDING: dict[str, PictureFormat] = {".svg": "svg", ".png": "png"}


def format_of(path: PurePath) -> Format | None:
    """Return the form of report that a file's ending names, if any."""
    return _FORMAT_BY_ENDING.get(path.suffix.lower())


def picture_format_of(path: PurePath) -> PictureFormat | None:
    """Return the format of picture that a file's ending names, if any."""
    return _PICTURE_BY_ENDING.get(path.suffix.lower())


def check_format(form: str) -> None:
    if form not in ENDINGS:
        choices = listed(get_args(Format), "or")
        raise OptionError(f"there is no report format {form!r}; choose {choices}")


def contradicting_format(path: PurePath, form: str) -> str | None:
    """Return the format that a file's ending names, if content in `form` does not fit it."""
    named = format_of(path) or picture_format_of(path)
    if named == _STORED_AS.get(form, form):
        return None
    return named
