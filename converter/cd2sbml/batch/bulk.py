"""`bulk`: convert or report on many files."""

import os
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from contextlib import closing
from pathlib import Path
from typing import Literal

from cd2sbml.batch.job import check_timeout
from cd2sbml.batch.recipes import ConvertRecipe, Recipe, ReportRecipe, ReverseRecipe
from cd2sbml.batch.run import FileResult, Run, RunOptions
from cd2sbml.errors import OptionError
from cd2sbml.files.reading import Source
from cd2sbml.pipeline.reports import check_verify
from cd2sbml.pipeline.settings import Members, Program, Settings, Style, Target

Command = Literal["convert", "reverse", "report"]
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
    ignore: Iterable[str] = (),
    fail_on: Iterable[str] = (),
) -> Iterator[FileResult]:
    """Run a command on files, folders and archives, and yield each file's result as it finishes.

    `output` is a folder that mirrors the inputs' tree; without it each output is beside its input.
    `jobs` files are worked on at once, in processes of their own or else on `executor`. A file that
    fails, or takes more than `timeout` seconds, is a result like any other. `force` replaces
    outputs, and `resume` only those that are out of date.
    """
    if jobs is not None and jobs < 1:
        raise OptionError("jobs must be 1 or more")
    check_timeout(timeout)
    settings = Settings.of(
        plain=plain,
        style=style,
        members=members,
        mappings=mappings,
        layout=layout,
        to=to,
        program=program,
        ignore=ignore,
        fail_on=fail_on,
    )
    recipe = _recipe(command, settings, verify, has_output=output is not None)
    if isinstance(inputs, str | os.PathLike):
        inputs = [inputs]
    options = RunOptions(
        output=None if output is None else Path(output),
        force=force,
        resume=resume,
        jobs=jobs,
        timeout=timeout,
        all_findings=bool(settings.policy.fail_on),
    )
    run = Run([Path(path) for path in inputs], recipe, options)
    return _results(run, executor)


def _recipe(command: str, settings: Settings, verify: bool, *, has_output: bool) -> Recipe:
    if command == "report":
        check_verify(settings, verify)
        return ReportRecipe(settings, form="json" if has_output else None, verify=verify)
    if command not in ("convert", "reverse"):
        raise OptionError(f"there is no command {command!r}; choose convert, reverse or report")
    if verify:
        raise OptionError('verify needs command="report"')
    if command == "convert":
        return ConvertRecipe(settings)
    if settings.to != "sbml" or settings.program:
        raise OptionError('to and program cannot be used with command="reverse"')
    return ReverseRecipe(settings)


def _results(run: Run, executor: Executor | None) -> Iterator[FileResult]:
    """Stand apart from `bulk`, so that a wrong option is refused before the first result."""
    with closing(run.results(executor)) as results:
        for handled in results:
            yield handled.result
