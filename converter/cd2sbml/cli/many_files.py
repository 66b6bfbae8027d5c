"""`convert`, `reverse` or `report` on many files."""

import gc
import os
import re
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import quote

from cd2sbml.batch.run import FileResult, Options, Run
from cd2sbml.cli.options import form_for
from cd2sbml.cli.request import Request
from cd2sbml.cli.terminal import FAILED, NOT_EXACT, STANDARD, deliver, protect, say
from cd2sbml.errors import InputError, OptionError
from cd2sbml.files.reading import name_of
from cd2sbml.findings import WORST_FIRST
from cd2sbml.formats import Format, format_of
from cd2sbml.pipeline.settings import Settings
from cd2sbml.reporting.contents import summary_page
from cd2sbml.reporting.forms import render
from cd2sbml.reporting.summary import Tally
from cd2sbml.wording import counted, printable

_FILE_NAME = re.compile(r"\.(xml|sbml|gz|zip|omex|pdf|txt|json|csv|md|html)$", re.IGNORECASE)


def run_many(request: Request, settings: Settings) -> int:
    gc.freeze()  # the workers need not look through what they inherit
    gc.enable()
    folder, summary, summary_form = _targets(request)
    protect([*request.inputs, request.mappings], summary)
    summary_path = Path(summary) if summary and summary != STANDARD else None
    form = form_for(None, request.form)
    pages = None
    if summary_path and summary_form == "html":
        has_pages = request.command == "report" and form == "html"
        pages = (has_pages and folder) or summary_path.with_name(f"{summary_path.stem}_files")
    options = Options(
        request.command, settings, folder, request.force, request.resume, request.jobs,
        request.timeout, form, request.verify, request.full,
        all_findings=bool(summary or request.strict), summary=summary_path, pages=pages,
    )  # fmt: skip
    run, tally, exact = Run([Path(name) for name in request.inputs], options), Tally(), True
    unread = 0
    with closing(run.results()) as results, _saying_how_to_go_on():
        for result in _with_progress(results, len(run)):
            page = run.pages[result.source] if result.report else None
            tally.add(
                result.report,
                source=result.source,
                status=result.status,
                output=name_of(result.output) if result.output else None,
                cause=result.cause,
                page=_relative(page, summary_path) if page and summary_path else None,
            )
            unread += result.up_to_date and not result.report
            exact = exact and (result.report is None or result.report.exact)
    found = tally.summary(request.command)
    if summary:
        deliver(render(summary_page(found), summary_form), summary)
    if summary_path:
        say(f"Wrote {summary}.")
    if summary != STANDARD and found.totals.files:
        say(
            found.verdict
            + f" {unread} were up to date, and their findings are not counted." * bool(unread)
        )
    if not found.totals.done and not found.totals.failed:
        raise InputError(f"there is no file here that `cd2sbml {request.command}` takes")
    return FAILED if found.totals.failed else NOT_EXACT if request.strict and not exact else 0


@contextmanager
def _saying_how_to_go_on() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        say("Interrupted. What was written is whole; add --resume to do the rest.")
        raise


def _targets(request: Request) -> tuple[Path | None, str | None, Format]:
    """The folder of the outputs, the summary's target, and its form."""
    output, summary = request.output, request.report
    names_a_report = output in (None, STANDARD) or format_of(Path(output or ""))
    if request.command == "report" and not summary and names_a_report:
        return None, output or STANDARD, form_for(output, request.form)
    if (
        output
        and not Path(output).is_dir()
        and (output == STANDARD or Path(output).exists() or _FILE_NAME.search(output))
    ):
        raise OptionError(
            "a folder, an archive or several files need a folder for their outputs", output
        )
    return Path(output) if output else None, summary, form_for(summary)


def _relative(page: Path, summary: Path) -> str:
    return quote(os.fsencode(Path(os.path.relpath(page, summary.parent)).as_posix()))


def _line(result: FileResult) -> str:
    if result.cause:
        return f"{result.status}: {result.source}: {result.cause}"
    status = "up to date" if result.up_to_date else result.status
    found = counted({o: result.report.count(o) for o in WORST_FIRST}) if result.report else ""
    return (
        f"{status}: {result.source}"
        + f" -> {result.output}" * bool(result.output)
        + f" ({found})" * bool(found)
    )


def _with_progress(results: Iterator[FileResult], total: int) -> Iterator[FileResult]:
    """A bar on a terminal, with only the failures listed. In a log, a line for each file."""
    if not sys.stderr.isatty():
        for number, result in enumerate(results, 1):
            say(f"[{number}/{total}] {_line(result)}")
            yield result
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    # No thread refreshes the bar, since workers are forked while it is shown.
    with Progress(
        *columns, console=Console(stderr=True), auto_refresh=False, transient=True
    ) as bar:
        task = bar.add_task("", total=total)
        for result in results:
            if result.status == "failed":
                bar.console.out(printable(_line(result)), highlight=False)
            bar.update(task, advance=1, refresh=True)
            yield result
