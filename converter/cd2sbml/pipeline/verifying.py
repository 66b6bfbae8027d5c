"""`report --verify`: take a file there and back, and report what came back otherwise."""

from cd2sbml.compare.collector import Placed
from cd2sbml.compare.unread import TOPICS_OF_LOADING
from cd2sbml.files.reading import Source
from cd2sbml.findings import At, Findings
from cd2sbml.findings.verdict import RoundTrip
from cd2sbml.pipeline.comparing import Compared, compare
from cd2sbml.pipeline.conversion import Converted, run
from cd2sbml.pipeline.record_changes import changed_details
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.sources import FileInMemory
from cd2sbml.wording import listed

_TOLERANCE_PX = 0.1


def there_and_back(source: Source, settings: Settings) -> Converted:
    """Convert the file, convert the result back, and add each difference to the findings."""
    original = FileInMemory.read(source)
    converted = run(original.open(), None, settings)
    way_back = settings._replace(layout=None)
    if converted.to == "celldesigner":
        returned = run(converted.content, "convert", way_back)
        compared = compare(original.open(), returned.content, _TOLERANCE_PX, settings.layout)
        differs = _report_differences(compared, converted.findings)
    else:
        returned = run(converted.content, "reverse", way_back)
        compared = compare(original.open(), returned.content, _TOLERANCE_PX, None)
        differs = _report_differences(compared, converted.findings)
        if not differs:
            differs = _report_details(compared, converted.findings)
    return converted._replace(trip=RoundTrip(differs, _not_compared(compared)))


def _not_compared(compared: Compared) -> list[str]:
    """Return where the files disagree unseen. The report names what was repaired or dropped."""
    reported = {topic.what for topic in TOPICS_OF_LOADING.values()}
    return [what for what in compared.differences.not_compared if what not in reported]


def _report_differences(compared: Compared, findings: Findings) -> bool:
    """Report what `diff` sees, and return whether it saw anything."""
    found = [one for one in compared.differences.found if one.difference.aspect != "match"]
    has_moved_notes = any(seen.code == "notes-moved" for seen in findings.observations)
    for placed in found:
        if has_moved_notes and _only_adds_to_notes(placed):
            continue  # nothing was lost, and the move is reported already
        difference = placed.difference
        at = At(difference.element_a or difference.element_b, difference.line_a)
        if difference.aspect == "model":
            findings.add("round-trip-differs", at, difference=difference.message)
        else:
            findings.add("round-trip-redrawn", at, difference=difference.message)
    return bool(found)


def _only_adds_to_notes(placed: Placed) -> bool:
    statuses = {phrase.status for phrase in placed.change.phrases}
    return placed.difference.code == "notes" and "added" in statuses and "removed" not in statuses


def _report_details(compared: Compared, findings: Findings) -> bool:
    """Report what `diff` does not look at, such as groups and views that are not shown."""
    before, after = (side.scene.diagram for side in compared.sides)
    changes = changed_details(before, after)
    for at, details in changes.items():
        findings.add("round-trip-differs", at, difference=f"The {listed(details)} changed.")
    return bool(changes)
