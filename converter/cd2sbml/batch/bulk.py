"""`bulk`: convert or report on many files."""

import os
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from pathlib import Path
from typing import get_args

from cd2sbml.batch.job import Command, check_timeout
from cd2sbml.batch.run import FileResult, Options, Run
from cd2sbml.errors import OptionError
from cd2sbml.files.reading import Source
from cd2sbml.pipeline.settings import Members, Program, Settings, Style, Target

PathLike = str | os.PathLike[str]


def bulk(
    inputs: PathLike | Iterable[PathLike],
    output: PathLike | None = None,
    *,
    command: Command = "convert",
    executor: Executor | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    force: bool = False,
    resume: bool = False,
    verify: bool = False,
    plain: bool = False,
    style: Style = "celldesigner",
    members: Members = "glyphs",
    mappings: Source | None = None,
    layout: str | None = None,
    to: Target = "sbml",
    program: Program | None = None,
) -> Iterator[FileResult]:
    """Run a command on files, folders and archives, and yield each file's result as it finishes.

    `output` is a folder that mirrors the inputs' tree; without it each output is beside its input.
    `jobs` files are worked on at once, in processes of their own or else on `executor`. A file that
    fails, or takes more than `timeout` seconds, is a result like any other. `force` replaces
    outputs, and `resume` only those that are out of date.
    """
    if command not in get_args(Command):
        raise OptionError(f"there is no command {command!r}; choose convert, reverse or report")
    if jobs is not None and jobs < 1:
        raise OptionError("jobs must be 1 or more")
    check_timeout(timeout)
    if verify and command != "report":
        raise OptionError('verify needs command="report"')
    settings = Settings.of(
        plain=plain,
        style=style,
        members=members,
        to=to,
        program=program,
        mappings=mappings,
        layout=layout,
    )
    paths = [inputs] if isinstance(inputs, str | os.PathLike) else inputs
    folder = None if output is None else Path(output)
    options = Options(command, settings, folder, force, resume, jobs, timeout, "json", verify)
    return Run([Path(path) for path in paths], options).results(executor)
