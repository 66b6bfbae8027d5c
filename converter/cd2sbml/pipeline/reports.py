"""The steps of a report: try the conversion, and render what it found."""

from collections.abc import Collection

from cd2sbml.errors import OptionError
from cd2sbml.files.reading import Source
from cd2sbml.findings.assessment import Assessment
from cd2sbml.formats import Format
from cd2sbml.pipeline.conversion import Converted, run
from cd2sbml.pipeline.settings import Settings


def check_verify(settings: Settings, verify: bool) -> None:
    """Refuse a round trip that cannot be made."""
    if verify and settings.to == "sbgn":
        raise OptionError("--verify cannot be used with --to sbgn, as there is no way back from it")


def try_out(source: Source, settings: Settings, *, verify: bool) -> Converted:
    """Convert a file to the format that it is not in, and with `verify` back again."""
    if not verify:
        return run(source, None, settings)
    from cd2sbml.pipeline.verifying import there_and_back

    return there_and_back(source, settings)


def render_report(
    assessment: Assessment,
    name: str,
    converted: Converted,
    forms: Collection[Format],
    *,
    full: bool,
) -> dict[Format, bytes]:
    """Render the report in each form. `full` lists every finding in the text form."""
    if not forms:
        return {}
    from cd2sbml.findings.publishing import publish
    from cd2sbml.reporting.contents import report_page
    from cd2sbml.reporting.forms import render

    report = publish(assessment, name)
    if "html" in forms:
        from cd2sbml.pipeline.maps import map_of

        picture, places = map_of(converted, converted.settings)
        page = report_page(report, places, [picture])
    else:
        page = report_page(report, {}, [])
    return {form: render(page, form, full=full) for form in forms}
