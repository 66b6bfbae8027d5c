"""What `convert`, `reverse` and `report` were asked, and whether it is one file or many."""

from pathlib import Path
from typing import Literal, NamedTuple

import typer

from cd2sbml.cli.options import FormatName
from cd2sbml.cli.terminal import STANDARD, reporting_errors
from cd2sbml.errors import OptionError


class Request(NamedTuple):
    command: Literal["convert", "reverse", "report"]
    inputs: list[str]
    output: str | None
    report: str | None
    strict: bool
    force: bool
    resume: bool
    jobs: int | None
    timeout: float | None
    mappings: str | None
    plain: bool = False
    style: str = "celldesigner"
    members: str = "glyphs"
    layout: str | None = None
    form: FormatName | None = None
    verify: bool = False
    full: bool = False
    to: str = "sbml"
    program: str | None = None


def carry_out(request: Request) -> None:
    from cd2sbml.batch.inputs import is_archive
    from cd2sbml.batch.job import check_timeout
    from cd2sbml.pipeline.settings import Settings

    with reporting_errors():
        check_timeout(request.timeout)
        settings = Settings.of(
            plain=request.plain,
            style=request.style,
            members=request.members,
            mappings=request.mappings,
            layout=request.layout,
            to=request.to,
            program=request.program,
        )
        first = Path(request.inputs[0])
        if len(request.inputs) > 1 and STANDARD in request.inputs:
            raise OptionError("standard input cannot be one of several inputs")
        if len(request.inputs) > 1 or first.is_dir() or is_archive(first):
            from cd2sbml.cli.many_files import run_many

            raise typer.Exit(run_many(request, settings))
        from cd2sbml.cli.one_file import run_one

        raise typer.Exit(run_one(request, settings))
