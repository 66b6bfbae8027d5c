"""`convert`, `reverse`, `report` or `draw` on many files."""

import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

from cd2sbml.batch.page_links import can_link, folder_of_pages, link_to
from cd2sbml.batch.recipes import Recipe
from cd2sbml.batch.run import FileResult, Handled, Run, RunOptions
from cd2sbml.batch.selection import takes
from cd2sbml.cli.garbage import collect_garbage_again
from cd2sbml.cli.progress_bars import showing_steps, with_a_bar
from cd2sbml.cli.request import Request
from cd2sbml.cli.summing_up import explain_failure, findings_in_brief
from cd2sbml.cli.targets import names_a_folder, protect
from cd2sbml.cli.terminal import (
    DONE,
    FAILED,
    STANDARD,
    UNWANTED_FINDING,
    Terminal,
    print_error_line,
)
from cd2sbml.errors import InputError, OptionError
from cd2sbml.files.reading import name_of
from cd2sbml.reporting.contents import summary_page
from cd2sbml.reporting.forms import render
from cd2sbml.reporting.summary import FileRow, Summary, Tally
from cd2sbml.wording import plural

_FILE_ENDING = re.compile(
    r"\.(xml|sbml|sbgn|gz|zip|omex|pdf|svg|png|txt|json|csv|md|html)$", re.IGNORECASE
)
_OTHER_COMMAND = {"convert": "reverse", "reverse": "convert"}


def run_many(request: Request, recipe: Recipe, terminal: Terminal) -> int:
    """Make and write the output of every file, and return the exit status."""
    collect_garbage_again()
    options = _run_options(request, recipe)
    if options.pages:
        recipe = replace(recipe, report_forms=("html",))
    with showing_steps(terminal, "Looking for files"):
        run = Run([Path(name) for name in request.inputs], recipe, options)

    tally = Tally()
    uncounted = 0
    with closing(run.results()) as results, _saying_how_to_go_on(terminal):
        for handled in _announced(results, len(run), terminal):
            result = handled.result
            tally.add(_row(handled, options.summary), result.report)
            if result.up_to_date and not result.report:
                uncounted += 1
    summary = tally.summary(recipe.command)

    _deliver(summary, request, terminal)
    if uncounted and recipe.command != "draw":
        terminal.say(
            f"That leaves out the findings of {plural(uncounted, 'up-to-date file')}. "
            "To count the findings of every file, add --report."
        )
    if not summary.totals.done and not summary.totals.failed:
        raise _nothing_to_take(summary, [item.path for item in run.own_outputs])
    return _exit_status(summary, terminal)


def _run_options(request: Request, recipe: Recipe) -> RunOptions:
    folder = _output_folder(request.output)
    summary = pages = None
    if request.report:
        protect([*request.inputs, request.mappings], request.report.path)
    if request.report and request.report.path != STANDARD:
        summary = Path(request.report.path)
        if request.report.form == "html":
            pages = _folder_of_pages(summary, folder, recipe)
    return RunOptions(
        output=folder,
        force=request.force,
        resume=request.resume,
        jobs=request.jobs,
        timeout=request.timeout,
        all_findings=bool(request.report or recipe.settings.policy.fail_on),
        summary=summary,
        pages=pages,
    )


def _output_folder(output: str | None) -> Path | None:
    if not output:
        return None
    folder = Path(output)
    is_a_file = output == STANDARD or (folder.exists() and not folder.is_dir())
    looks_like_a_file = not names_a_folder(output) and _FILE_ENDING.search(output)
    if is_a_file or looks_like_a_file:
        cause = "a folder, an archive or several files need a folder for their outputs"
        raise OptionError(cause, output)
    return folder


def _folder_of_pages(summary: Path, outputs: Path | None, recipe: Recipe) -> Path:
    """Return where each file's page goes. If the outputs are such pages, they serve."""
    outputs_are_pages = recipe.ending.endswith(".html")
    if outputs and outputs_are_pages and can_link(outputs.absolute(), summary.absolute()):
        return outputs
    return folder_of_pages(summary)


@contextmanager
def _saying_how_to_go_on(terminal: Terminal) -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        terminal.say("Interrupted. What was written is whole; add --resume to do the rest.")
        raise


def _announced(results: Iterator[Handled], total: int, terminal: Terminal) -> Iterator[Handled]:
    """A terminal gets a bar, and lines only for what needs attention. A log gets every file."""
    if terminal.shows_progress:
        yield from with_a_bar(results, total, _lines_for_attention)
        return
    for number, handled in enumerate(results, 1):
        line = f"[{number}/{total}] {_line(handled.result)}"
        if handled.result.status == "failed":
            print_error_line(line)
        else:
            terminal.say(line)
        for message in handled.messages:
            terminal.say(f"{handled.result.source}: {message}")
        yield handled


def _lines_for_attention(handled: Handled) -> list[str]:
    result = handled.result
    if result.status == "failed" or (result.report and result.report.failed_on):
        return [_line(result)]
    return [f"{result.source}: {message}" for message in handled.messages]


def _line(result: FileResult) -> str:
    if result.cause:
        return f"{result.status}: {result.source}: {result.cause}"
    status = "up to date" if result.up_to_date else result.status
    line = f"{status}: {result.source}"
    if result.output:
        line += f" -> {result.output}"
    if result.report is None:
        return line
    if findings := findings_in_brief(result.report):
        line += f" ({findings})"
    if result.report.invalid:
        line += "; not valid SBML"
    if result.report.failed_on:
        line += f"; fails on {', '.join(result.report.failed_on)}"
    return line


def _row(handled: Handled, summary: Path | None) -> FileRow:
    result = handled.result
    output = page = None
    if result.output:
        output = name_of(result.output)
    if handled.page and summary:
        page = link_to(handled.page, summary)
    return FileRow(
        source=result.source, status=result.status, output=output, cause=result.cause, page=page
    )


def _deliver(summary: Summary, request: Request, terminal: Terminal) -> None:
    if request.report:
        terminal.deliver(render(summary_page(summary), request.report.form), request.report.path)
        if request.report.path == STANDARD:
            return
        terminal.say(f"Wrote {request.report.path}.")
    if summary.totals.files:
        terminal.say(summary.verdict)


def _nothing_to_take(summary: Summary, own_outputs: list[Path]) -> InputError:
    """Return the error for a run that took no file. It names the right command, if any."""
    cause = f"there is no file here that `cd2sbml {summary.command}` takes"
    other = _OTHER_COMMAND.get(summary.command)
    if other is None:
        return InputError(cause)
    advised = any(f"cd2sbml {other}" in (row.cause or "") for row in summary.files)
    if advised or any(takes(other, path) for path in own_outputs):
        return InputError(f"{cause}; to go the other way, use `cd2sbml {other}`")
    return InputError(cause)


def _exit_status(summary: Summary, terminal: Terminal) -> int:
    if summary.totals.failed:
        return FAILED
    failed_on = [code for row in summary.files for code in row.failed_on]
    if failed_on:
        terminal.say(explain_failure(failed_on))
        return UNWANTED_FINDING
    return DONE
