"""`convert`, `reverse` or `report` on one file."""

import os
from contextlib import closing
from pathlib import Path

from cd2sbml.batch.job import Failure, Job, Product, perform
from cd2sbml.batch.outputs import ending_for, refuse_to_replace, stem_of
from cd2sbml.batch.resuming import Origin
from cd2sbml.cli.options import form_for
from cd2sbml.cli.request import Request
from cd2sbml.cli.terminal import NOT_EXACT, STANDARD, deliver, protect, say, source_of
from cd2sbml.errors import InputError
from cd2sbml.files.reading import blaming, read_bytes
from cd2sbml.findings import WORST_FIRST, Report
from cd2sbml.formats import Format
from cd2sbml.pipeline.settings import Settings
from cd2sbml.wording import counted

# Each with its singular.
_HEADLINE = {
    "compartments": "compartment",
    "species": "species",
    "species aliases": "species alias",
    "reactions": "reaction",
}


def run_one(request: Request, settings: Settings) -> int:
    (argument,), command = request.inputs, request.command
    output, derived = _output(request)
    protect([argument, request.mappings], output, request.report)
    reports: dict[str, Format] = (
        {request.report: form_for(request.report)} if request.report else {}
    )
    if command == "report":
        reports[output] = form_for(output, request.form)
    origin = Origin(Path(argument), command, settings, request.verify)
    current = request.resume and origin.made(Path(output))
    if current and not (request.report or request.strict):
        say(f"{output} is up to date.")
        return 0
    product = _produce(request, settings, tuple(set(reports.values())))
    if derived and not current:
        refuse_to_replace(Path(output), command, force=request.force, resume=request.resume)
    if command != "report":
        if not current:
            deliver(product.model, output)
        say(f"{output} is up to date." if current else f"Wrote {_called(output)}.")
    for target, form in reports.items():
        deliver(product.rendered[form], target)
        if target != STANDARD:
            say(f"Wrote {target}.")
    if STANDARD not in (argument, output):
        origin.note_on(Path(output))
    if command != "report" or output != STANDARD:
        _sum_up(product.report, hint=not reports)
    return NOT_EXACT if request.strict and not product.report.exact else 0


def _output(request: Request) -> tuple[str, bool]:
    """Where the result goes, and whether the program chose that name."""
    (argument,), given = request.inputs, request.output
    is_folder = (
        given and given != STANDARD and (given.endswith(("/", os.sep)) or Path(given).is_dir())
    )
    if given and not is_folder:
        return given, False
    if not given and (argument == STANDARD or request.command == "report"):
        return STANDARD, False
    stem = "stdin" if argument == STANDARD else stem_of(Path(argument))
    name = stem + ending_for(request.command, form_for(None, request.form), request.to)
    return str(Path(given or Path(argument).parent, name)), True


def _produce(request: Request, settings: Settings, forms: tuple[Format, ...]) -> Product:
    source = source_of(request.inputs[0])
    with blaming(source) as name:
        data = Path(source) if isinstance(source, str) else read_bytes(source)
        job = Job(name, data, request.command, settings, forms, request.verify, request.full)
        result = perform(job) if request.timeout is None else _apart(job, request.timeout)
        if isinstance(result, Failure):
            raise InputError(result.cause, line=result.line)
    return result


def _apart(job: Job, timeout: float) -> Product | Failure:
    from cd2sbml.batch.workers import Processes

    with closing(Processes(timeout)) as workers:
        workers.start(0, job)
        while not (finished := workers.wait()):
            pass
    return finished[0][1]


def _called(target: str) -> str:
    return "standard output" if target == STANDARD else target


def _sum_up(report: Report, *, hint: bool) -> None:
    shown = {f.name: f.total - f.kept - f.dropped for f in report.features if f.name in _HEADLINE}
    mapped = {_HEADLINE[name] if count == 1 else name: count for name, count in shown.items()}
    say(f"Mapped: {counted(mapped) or 'nothing that is drawn'}.")
    say("Findings: " + ", ".join(f"{report.count(o)} {o}" for o in WORST_FIRST) + ".")
    if hint and report.findings:
        say("To see them, add --report FILE.html, or run `cd2sbml report` on the input.")
