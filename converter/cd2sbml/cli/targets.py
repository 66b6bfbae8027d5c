"""Check the files that a command is to write, before any work is done."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import cast

from cd2sbml.cli.terminal import STANDARD
from cd2sbml.errors import OptionError, OutputError
from cd2sbml.files.writing import refuse_inputs
from cd2sbml.formats import Format, format_of

_PICTURE_ENDINGS = (".png", ".svg", ".pdf", ".jpg", ".jpeg")


def names_a_folder(target: str | None) -> bool:
    """Tell whether `-o` is a folder that exists, or ends in a slash."""
    if not target or target == STANDARD:
        return False
    return target.endswith(("/", os.sep)) or Path(target).is_dir()


def form_for(target: str | None, stated: str | None = None) -> Format:
    """Return the form of a report: the one stated, or else the one that its ending names."""
    if stated:
        return cast(Format, stated)
    if not target or not Path(target).suffix:
        return "text"
    if form := format_of(Path(target)):
        return form
    cause = "this ending names no form of report; use .txt, .json, .csv, .md or .html"
    raise OptionError(cause, target)


def refuse_other_formats(output: str | None, command: str, to: str) -> None:
    """Refuse to write a model under a name that promises something else."""
    if not output or names_a_folder(output):
        return
    ending = Path(output).suffix.lower()
    if ending in _PICTURE_ENDINGS:
        cause = f"`{command}` writes a model; for an SVG or PNG picture, use `cd2sbml draw`"
        raise OptionError(cause, output)
    if ending == ".sbgn" and to != "sbgn":
        raise OptionError("to write SBGN-ML, use `cd2sbml convert --to sbgn`", output)


def protect(inputs: Iterable[str | None], *targets: str | None) -> None:
    """Refuse a target that is an input, is another target, or cannot be written."""
    sources = [_path_of_input(name) for name in inputs if name]
    files = [Path(target) for target in targets if target and target != STANDARD]
    for file in files:
        refuse_inputs(file, sources)
        _check_writable(file)
    places = {os.path.normcase(os.path.realpath(file)) for file in files}
    if len(places) < len(files) or targets.count(STANDARD) > 1:
        raise OptionError("the output and the report must go to different places")


def _path_of_input(name: str) -> Path:
    # This finds the file that the shell redirected, on the systems that have the name.
    return Path("/dev/stdin" if name == STANDARD else name)


def _check_writable(file: Path) -> None:
    if os.path.lexists(file):
        return
    existing = [folder for folder in file.absolute().parents if os.path.lexists(folder)]
    if not existing:
        raise OutputError("cannot be written: there is no such drive", str(file))
    if not (existing[0].is_dir() and os.access(existing[0], os.W_OK)):
        raise OutputError("cannot be written: its folder is read-only or is a file", str(file))
