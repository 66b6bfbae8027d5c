"""`cd2sbml validate`."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit

from cd2sbml.cli import options as o
from cd2sbml.cli.terminal import FAILED, STANDARD, complain, deliver, reporting_errors, source_of
from cd2sbml.errors import InputError
from cd2sbml.wording import plural, printable

if TYPE_CHECKING:
    from cd2sbml.api.validating import Validation

_SHOWN = 3


def validate(
    files: Annotated[list[str], Argument(metavar="FILE", help="SBML of any level.")],
    full: o.Full = False,
) -> None:
    """libSBML's verdict. Exit 1 if a file has errors."""
    from cd2sbml.api import validating

    status = 0
    with reporting_errors():
        for file in files:
            try:
                found = validating.validate(source_of(file))
            except InputError as error:
                complain(error)
                status = FAILED
                continue
            deliver(
                "".join(f"{printable(line)}\n" for line in _lines(found, full)).encode(), STANDARD
            )
            status = status if found.valid else FAILED
    raise Exit(status)


def _lines(found: "Validation", full: bool) -> Iterator[str]:
    counts = Counter(problem.severity for problem in found.problems)
    listed = " and ".join(plural(count, severity) for severity, count in counts.items())
    verdict = "valid" if found.valid else "not valid"
    yield (
        f"{found.source}: {verdict} SBML Level {found.level} Version {found.version}"
        + f", with {listed}" * bool(listed)
        + "."
    )
    for (severity, code), run in groupby(found.problems, key=lambda p: (p.severity, p.code)):
        problems = list(run)
        yield f"  {severity} {code}: {problems[0].title} ({len(problems)})"
        for problem in problems if full else problems[:_SHOWN]:
            yield f"    line {problem.line or '?'}: {problem.message}"
        if not full and len(problems) > _SHOWN:
            yield f"    and {len(problems) - _SHOWN} more; --all lists them"
