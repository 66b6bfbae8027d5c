"""`convert`, `reverse`, `report` or `draw` on one file."""

from contextlib import closing
from dataclasses import replace
from pathlib import Path

from cd2sbml.batch.job import Failure, Job, Product, perform
from cd2sbml.batch.receipts import has_receipts
from cd2sbml.batch.recipes import Recipe
from cd2sbml.batch.saving import Saver
from cd2sbml.batch.stems import stem_of
from cd2sbml.cli.progress_bars import showing_steps
from cd2sbml.cli.request import Request
from cd2sbml.cli.summing_up import explain_failure, how_to_see_findings, sum_up
from cd2sbml.cli.targets import names_a_folder, protect
from cd2sbml.cli.terminal import DONE, STANDARD, UNWANTED_FINDING, Terminal, source_of
from cd2sbml.errors import InputError
from cd2sbml.files.reading import blaming, name_of, read_bytes

_TITLES = {
    "convert": "Converting",
    "reverse": "Converting",
    "report": "Checking",
    "draw": "Drawing",
}


def run_one(request: Request, recipe: Recipe, terminal: Terminal) -> int:
    """Make and write the output of one file, and return the exit status."""
    (argument,) = request.inputs
    output = _name_output(argument, request.output, recipe)
    is_named = output == request.output
    inputs = [argument, request.mappings]
    report_path = request.report.path if request.report else None
    protect(inputs, output if is_named else None, report_path)
    if request.report:
        recipe = replace(recipe, report_forms=(request.report.form,))

    # A file that the user names is replaced, as a shell's > would replace it.
    saver = Saver(recipe, force=request.force or is_named, resume=request.resume)
    job = _job(argument, recipe, with_digest=_wants_a_receipt(output, request))
    needs_findings = request.report or recipe.settings.policy.fail_on
    if output != STANDARD and not needs_findings and saver.can_skip(job, Path(output)):
        terminal.say(f"{output} is up to date.")
        return DONE

    product = _produce(job, request.timeout, terminal, _TITLES[recipe.command])
    # A derived name is checked only now. If it is the input's own, the command was the wrong one,
    # and the conversion has a better word for that.
    protect(inputs, output, report_path)
    if output == STANDARD:
        terminal.deliver(product.content, STANDARD)
    elif saver.save(job.name, product, Path(output)):
        terminal.say(f"Wrote {output}.")
    else:
        terminal.say(f"{output} is up to date.")
    if request.report:
        terminal.deliver(product.rendered[request.report.form], request.report.path)
        if request.report.path != STANDARD:
            terminal.say(f"Wrote {request.report.path}.")
    return _conclude(product, request, recipe, output, terminal)


def _name_output(argument: str, given: str | None, recipe: Recipe) -> str:
    """Return the file to write, or - for standard output."""
    if given and not names_a_folder(given):
        return given
    if not given and (argument == STANDARD or recipe.command == "report"):
        return STANDARD
    stem = "stdin" if argument == STANDARD else stem_of(Path(argument))
    folder = Path(given) if given else Path(argument).parent
    return str(folder / (stem + recipe.ending))


def _wants_a_receipt(output: str, request: Request) -> bool:
    """One conversion leaves no hidden file behind, unless `--resume` is used in that folder."""
    if output == STANDARD:
        return False
    return request.resume or has_receipts(Path(output).parent)


def _job(argument: str, recipe: Recipe, *, with_digest: bool) -> Job:
    if argument != STANDARD:
        return Job(name_of(argument), Path(argument), recipe, with_digest)
    stream = source_of(STANDARD)
    with blaming(stream) as name:
        return Job(name, read_bytes(stream), recipe, with_digest)


def _produce(job: Job, timeout: float | None, terminal: Terminal, title: str) -> Product:
    if timeout is None:
        with showing_steps(terminal, title):
            outcome = perform(job)
    else:
        outcome = _perform_in_a_worker(job, timeout, terminal, title)
    if isinstance(outcome, Failure):
        raise InputError(outcome.cause, job.name, outcome.line)
    return outcome


def _perform_in_a_worker(
    job: Job, timeout: float, terminal: Terminal, title: str
) -> Product | Failure:
    """Only a process of its own can be stopped when its time is up."""
    from cd2sbml.batch.scheduling import Scheduler

    with closing(Scheduler(1, timeout)) as scheduler:
        scheduler.submit(0, job)
        with showing_steps(terminal, title):
            _, outcome = next(scheduler.rest())
    return outcome


def _conclude(
    product: Product, request: Request, recipe: Recipe, output: str, terminal: Terminal
) -> int:
    """Say what was found, and return the exit status."""
    for message in product.messages:
        terminal.say(message)
    assessment = product.assessment
    if assessment is None:
        return DONE
    is_a_report = recipe.command == "report"
    is_on_screen = is_a_report and output == STANDARD
    if not is_on_screen:
        for line in sum_up(assessment, tried_only=is_a_report):
            terminal.say(line)
    if assessment.findings and not is_a_report and not request.report:
        terminal.say(how_to_see_findings(recipe.settings))
    if assessment.failed_on:
        terminal.say(explain_failure(assessment.failed_on))
        return UNWANTED_FINDING
    return DONE
