"""What a command was asked to read and write. What it makes of each file is its recipe."""

from argparse import Namespace
from typing import TYPE_CHECKING, NamedTuple

from cd2sbml.formats import Format

if TYPE_CHECKING:
    from cd2sbml.pipeline.settings import Settings

_SETTINGS = ("to", "program", "plain", "style", "members", "layout", "mappings", "ignore")


class ReportTarget(NamedTuple):
    """Where a report, or the summary of many files, is to go."""

    path: str  # a file, or - for standard output
    form: Format


class Request(NamedTuple):
    inputs: list[str]
    output: str | None
    report: ReportTarget | None
    mappings: str | None
    force: bool
    resume: bool
    jobs: int | None
    timeout: float | None


def request_of(arguments: Namespace, report: ReportTarget | None) -> Request:
    return Request(
        inputs=arguments.inputs,
        output=arguments.output,
        report=report,
        mappings=arguments.mappings,
        force=arguments.force,
        resume=arguments.resume,
        jobs=arguments.jobs,
        timeout=arguments.timeout,
    )


def settings_of(arguments: Namespace) -> "Settings":
    """Return the settings of the conversion. What was not given keeps its default."""
    from cd2sbml.findings.table import INEXACT
    from cd2sbml.pipeline.settings import Settings

    flags = vars(arguments)
    given = {name: flags[name] for name in _SETTINGS if flags.get(name) is not None}
    fail_on = list(flags.get("fail_on") or ())
    if flags.get("strict"):
        fail_on += INEXACT
    return Settings.of(**given, fail_on=fail_on)
