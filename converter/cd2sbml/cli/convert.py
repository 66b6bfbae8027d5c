"""`cd2sbml convert` and `cd2sbml reverse`."""

from cd2sbml.cli import options as o
from cd2sbml.cli.request import Request, carry_out


def convert(
    inputs: o.Inputs,
    output: o.ModelOutput = None,
    report: o.ReportPath = None,
    strict: o.Strict = False,
    to: o.To = o.TargetName.sbml,
    program: o.Program = None,
    plain: o.Plain = False,
    style: o.Style = o.StyleName.celldesigner,
    members: o.Members = o.MembersName.glyphs,
    mappings: o.Mappings = None,
    force: o.Force = False,
    resume: o.Resume = False,
    jobs: o.Jobs = None,
    timeout: o.Timeout = None,
) -> None:
    """CellDesigner to SBML Level 3, as NAME.l3.xml."""
    carry_out(
        Request(
            "convert", inputs, output, report, strict, force, resume, jobs, timeout, mappings,
            plain=plain, style=style.value, members=members.value,
            to=to.value, program=program and program.value,
        )
    )  # fmt: skip


def reverse(
    inputs: o.Inputs,
    output: o.ModelOutput = None,
    report: o.ReportPath = None,
    strict: o.Strict = False,
    layout: o.Layout = None,
    mappings: o.Mappings = None,
    force: o.Force = False,
    resume: o.Resume = False,
    jobs: o.Jobs = None,
    timeout: o.Timeout = None,
) -> None:
    """SBML to CellDesigner, as NAME.cd.xml."""
    carry_out(
        Request(
            "reverse", inputs, output, report, strict, force, resume, jobs, timeout, mappings,
            layout=layout,
        )
    )  # fmt: skip
