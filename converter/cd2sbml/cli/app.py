"""The program: its commands and its version."""

import gc
import os
from typing import Annotated

import typer

from cd2sbml.cli import convert, diff, draw, report, validate
from cd2sbml.cli.garbage import stop_collecting_garbage
from cd2sbml.version import __version__

app = typer.Typer(
    help="Convert between CellDesigner files and SBML Level 3 Layout + Render.",
    epilog="Exit status: 0 done, 1 a file failed, 2 wrong usage, 3 --strict or --fail-on.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    convert.convert,
    convert.reverse,
    report.report,
    diff.diff,
    draw.draw,
    validate.validate,
):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"cd2sbml {__version__}")
        raise typer.Exit


@app.callback()
def _program(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    pass


def main() -> None:
    stop_collecting_garbage()
    # Looking for pydantic's plugins means opening every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    try:
        app(prog_name="cd2sbml")
    finally:
        gc.freeze()
