"""The forms of a report, and the file endings that name them."""

from pathlib import PurePath
from typing import Literal

from cd2sbml.errors import OptionError

Format = Literal["text", "json", "csv", "markdown", "html"]
ENDINGS: dict[Format, str] = {
    "text": ".txt",
    "json": ".json",
    "csv": ".csv",
    "markdown": ".md",
    "html": ".html",
}
_BY_ENDING: dict[str, Format] = {ending: form for form, ending in ENDINGS.items()}
_BY_ENDING |= {".htm": "html", ".markdown": "markdown"}


def format_of(path: PurePath) -> Format | None:
    return _BY_ENDING.get(path.suffix.lower())


def check_format(form: str) -> None:
    if form not in ENDINGS:
        raise OptionError(f"there is no report format {form!r}; choose {', '.join(ENDINGS)}")
