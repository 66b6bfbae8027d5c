"""Turn an assessment into the `Report` that users get."""

from cd2sbml.findings.assessment import Assessment, Ruling
from cd2sbml.findings.collector import Observation, ObservedEdit
from cd2sbml.findings.table import row_of
from cd2sbml.findings.values import Edit, Feature, Finding, Note, Report


def publish(assessment: Assessment, source: str) -> Report:
    """Return the report, in which the file is called `source`."""
    names = assessment.names
    return Report(
        source=source,
        direction=assessment.direction,
        to=assessment.to,
        verdict=assessment.verdict,
        verified=assessment.verified,
        invalid=assessment.invalid,
        failed_on=assessment.failed_on,
        features=tuple(Feature(**counts._asdict()) for counts in assessment.features),
        findings=tuple(_finding(ruling, names) for ruling in assessment.findings),
        ignored=tuple(_finding(ruling, names) for ruling in assessment.ignored),
        notes=tuple(_note(seen, names) for seen in assessment.notes),
        edits=tuple(_edit(seen, names) for seen in assessment.edits),
    )


def _finding(ruling: Ruling, names: dict[str, str]) -> Finding:
    return Finding(**ruling._asdict(), name=names.get(ruling.element or ""))


def _note(seen: Observation, names: dict[str, str]) -> Note:
    return Note(
        code=seen.code,
        element=seen.element,
        name=names.get(seen.element or ""),
        line=seen.line,
        message=seen.message,
        advice=row_of(seen.code).advice,
    )


def _edit(seen: ObservedEdit, names: dict[str, str]) -> Edit:
    return Edit(**seen._asdict(), name=names.get(seen.element or ""))
