"""The steps of a report: try the conversion, and render what it found."""

from collections.abc import Iterable

from cd2sbml.files.reading import Source, read_bytes
from cd2sbml.findings import Report
from cd2sbml.formats import Format
from cd2sbml.pipeline.conversion import Converted, run
from cd2sbml.pipeline.settings import Settings
from cd2sbml.reporting.contents import report_page
from cd2sbml.reporting.forms import render


def try_out(source: Source, settings: Settings, *, verify: bool) -> Converted:
    if not verify:
        return run(source, None, settings)
    from cd2sbml.pipeline import verifying

    original = read_bytes(source)
    converted = run(original, None, settings)
    verifying.verify(original, converted, settings)
    return converted


def render_report(
    found: Report, converted: Converted, settings: Settings, forms: Iterable[Format], *, full: bool
) -> list[bytes]:
    forms = list(forms)
    if "html" in forms:
        from cd2sbml.pipeline.maps import map_of

        picture, places = map_of(converted, settings)
        page = report_page(found, places, [picture])
    else:
        page = report_page(found, {}, [])
    return [render(page, form, full=full) for form in forms]
