"""Convert between CellDesigner files and SBML Level 3 Layout + Render.

All that is public is exported here, and described in docs/api.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from cd2sbml.errors import Cd2SbmlError, InputError, OptionError, OutputError
from cd2sbml.version import __version__

if TYPE_CHECKING:
    from cd2sbml.api.conversions import convert, reverse
    from cd2sbml.api.diffs import DiffFile, diff
    from cd2sbml.api.pictures import Picture, draw
    from cd2sbml.api.reports import ReportFile, report
    from cd2sbml.api.results import Conversion
    from cd2sbml.api.validating import Problem, Validation, validate
    from cd2sbml.batch.bulk import bulk
    from cd2sbml.batch.run import FileResult
    from cd2sbml.compare.differences import Comparison, Difference
    from cd2sbml.findings.values import Edit, Feature, Finding, Note, Report

__all__ = [
    "Cd2SbmlError", "Comparison", "Conversion", "DiffFile", "Difference", "Edit", "Feature",
    "FileResult", "Finding", "InputError", "Note", "OptionError", "OutputError", "Picture",
    "Problem", "Report", "ReportFile", "Validation", "__version__", "bulk", "convert", "diff",
    "draw", "report", "reverse", "validate",
]  # fmt: skip

# Each is imported when it is first used, so that `cd2sbml --help` loads no converter.
_HOMES = {
    "api.conversions": ("convert", "reverse"),
    "api.diffs": ("DiffFile", "diff"),
    "api.pictures": ("Picture", "draw"),
    "api.reports": ("ReportFile", "report"),
    "api.results": ("Conversion",),
    "api.validating": ("Problem", "Validation", "validate"),
    "batch.bulk": ("bulk",),
    "batch.run": ("FileResult",),
    "compare.differences": ("Comparison", "Difference"),
    "findings.values": ("Edit", "Feature", "Finding", "Note", "Report"),
}


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
