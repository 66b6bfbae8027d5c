"""`cd2sbml validate`."""

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from cd2sbml.cli import options
from cd2sbml.cli.garbage import collect_garbage_again
from cd2sbml.cli.progress_bars import showing_steps
from cd2sbml.cli.terminal import DONE, FAILED, STANDARD, Terminal, complain, source_of
from cd2sbml.errors import InputError
from cd2sbml.wording import counted, listed, plural, printable

if TYPE_CHECKING:
    from cd2sbml.api.validating import Problem, Validation

_SHOWN = 3


def add_arguments(parser: ArgumentParser) -> None:
    options.add_inputs(parser)
    options.add_full(parser)
    options.add_jobs(parser)
    options.add_quiet(parser, "Print only the files that are not valid.")


def validate(arguments: Namespace, terminal: Terminal) -> int:
    tally = {"valid": 0, "not valid": 0, "unreadable": 0}
    for verdict in _verdicts(arguments.inputs, arguments.jobs, terminal):
        if isinstance(verdict, InputError):
            complain(verdict)
            tally["unreadable"] += 1
            continue
        tally["valid" if verdict.valid else "not valid"] += 1
        if not (terminal.quiet and verdict.valid):
            terminal.deliver(_text(verdict, arguments.full).encode(errors="replace"), STANDARD)
    files = sum(tally.values())
    if files > 1:
        terminal.say(f"{plural(files, 'file')}: {counted(tally)}.")
    return DONE if tally["valid"] == files else FAILED


def _verdicts(
    inputs: list[str], jobs: int | None, terminal: Terminal
) -> Iterator["Validation | InputError"]:
    """Yield the verdict on each file, or why it has none."""
    from cd2sbml.batch.selection import models_in
    from cd2sbml.batch.validating import validate_all

    collect_garbage_again()
    found = []
    for argument in inputs:
        if argument == STANDARD:
            yield _validate_standard_input(terminal)
        elif models := models_in(Path(argument)):
            found += models
        else:
            yield InputError("there is no SBML file here", argument)

    with closing(validate_all(found, jobs)) as verdicts:
        for number, item in enumerate(found, 1):
            # The bar is gone again before a verdict is printed.
            with showing_steps(terminal, f"Validating {item.name} ({number} of {len(found)})"):
                verdict = next(verdicts)
            yield verdict


def _validate_standard_input(terminal: Terminal) -> "Validation | InputError":
    from cd2sbml.api import validating

    try:
        with showing_steps(terminal, "Validating"):
            return validating.validate(source_of(STANDARD))
    except InputError as error:
        return error


def _text(validation: "Validation", full: bool) -> str:
    lines = [_headline(validation)]
    for _, alike in groupby(validation.problems, key=lambda found: (found.severity, found.code)):
        lines += _problem_lines(list(alike), full)
    return "".join(f"{printable(line)}\n" for line in lines)


def _headline(validation: "Validation") -> str:
    verdict = "valid" if validation.valid else "not valid"
    dialect = f"SBML Level {validation.level} Version {validation.version}"
    headline = f"{validation.source}: {verdict} {dialect}"
    severities = Counter(problem.severity for problem in validation.problems)
    if severities:
        counts = [plural(count, severity) for severity, count in severities.items()]
        headline += f", with {listed(counts)}"
    return f"{headline}."


def _problem_lines(problems: list["Problem"], full: bool) -> list[str]:
    """Return the lines for the problems of one rule."""
    first = problems[0]
    shown = problems if full else problems[:_SHOWN]
    lines = [f"  {first.severity} {first.code}: {first.title} ({len(problems)})"]
    lines += [f"    line {problem.line or '?'}: {problem.message}" for problem in shown]
    if hidden := len(problems) - len(shown):
        lines.append(f"    and {hidden} more; --all lists them")
    return lines
