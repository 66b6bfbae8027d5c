"""`cd2sbml report`."""

from typing import Annotated

from typer import Option

from cd2sbml.cli import options as o
from cd2sbml.cli.request import Request, carry_out

_OUTPUT = "The report's file. For many files: a folder for their reports, or the summary's file."
_VERIFY = "Also take the file there and back, and report any difference."


def report(
    inputs: o.Inputs,
    output: Annotated[str | None, Option("--output", "-o", metavar="OUT", help=_OUTPUT)] = None,
    form: o.Form = None,
    verify: Annotated[bool, Option("--verify", help=_VERIFY)] = False,
    full: o.Full = False,
    summary: o.ReportPath = None,
    strict: o.Strict = False,
    to: o.To = o.TargetName.sbml,
    program: o.Program = None,
    plain: o.Plain = False,
    style: o.Style = o.StyleName.celldesigner,
    members: o.Members = o.MembersName.glyphs,
    layout: o.Layout = None,
    mappings: o.Mappings = None,
    force: o.Force = False,
    resume: o.Resume = False,
    jobs: o.Jobs = None,
    timeout: o.Timeout = None,
) -> None:
    """What a conversion would keep and lose. Writes no model."""
    carry_out(
        Request(
            "report", inputs, output, summary, strict, force, resume, jobs, timeout, mappings,
            plain, style.value, members.value, layout, form, verify, full,
            to.value, program and program.value,
        )
    )  # fmt: skip
