"""`diff`: what differs between two files."""

import math
from dataclasses import dataclass

from cd2sbml.api.results import Output
from cd2sbml.compare.collector import BOTH_ASPECTS
from cd2sbml.compare.differences import Aspect, Comparison
from cd2sbml.errors import OptionError
from cd2sbml.files.reading import Source, name_of, path_of
from cd2sbml.formats import Format, check_format
from cd2sbml.pipeline.comparing import compare
from cd2sbml.pipeline.diff_page import diff_page
from cd2sbml.reporting.forms import render


@dataclass(frozen=True)
class DiffFile(Output):
    """A comparison in one of the report's forms, and the same as a value."""

    comparison: Comparison


def diff(
    a: Source,
    b: Source,
    *,
    format: Format = "text",
    tolerance: float = 0.5,
    full: bool = False,
    model_only: bool = False,
    picture_only: bool = False,
) -> DiffFile:
    """Compare the models and the pictures of two files, each CellDesigner or other SBML.

    What moved by no more than `tolerance` px did not move. `full` lists every difference in the
    text form. `model_only` leaves the picture out, and `picture_only` the model.
    """
    check_format(format)
    if not 0 <= tolerance < math.inf:
        raise OptionError("the tolerance must be a number of pixels, 0 or more")
    compared = compare(a, b, tolerance, aspects=_aspects(model_only, picture_only))
    comparison = compared.differences.comparison((name_of(a), name_of(b)), tolerance)
    page = diff_page(compared, comparison, with_maps=format == "html")
    content = render(page, format, full=full)
    return DiffFile(content, (path_of(a), path_of(b)), comparison, _format=format)


def _aspects(model_only: bool, picture_only: bool) -> tuple[Aspect, ...]:
    if model_only and picture_only:
        raise OptionError("choose either the model alone or the picture alone, not both")
    if model_only:
        return ("model",)
    if picture_only:
        return ("picture",)
    return BOTH_ASPECTS
