"""Turn what the steps of a conversion collected into its report."""

from cd2sbml.findings.collector import MEMBERS, Findings, Observation
from cd2sbml.findings.features import count_features
from cd2sbml.findings.policy import Policy
from cd2sbml.findings.table import WORST_FIRST, Outcome, codes
from cd2sbml.findings.values import Direction, Edit, FileFormat, Finding, Note, Report
from cd2sbml.findings.verdict import RoundTrip, alters_the_source, is_mistake, write_verdict


def make_report(
    collected: Findings,
    source: str,
    to: FileFormat,
    *,
    plain: bool,
    policy: Policy,
    trip: RoundTrip | None,
) -> Report:
    """Make the report. `plain` says that the output has no annotation for the way back."""
    direction: Direction = "reverse" if to == "celldesigner" else "convert"
    everything = _findings(collected, to, plain)
    findings = [finding for finding in everything if finding.code not in policy.ignore]
    ignored = [finding for finding in everything if finding.code in policy.ignore]
    notes = [note for note in _notes(collected) if note.code not in policy.ignore]
    return Report(
        source=source,
        direction=direction,
        to=to,
        verdict=write_verdict(findings, ignored, direction, trip),
        verified=_came_back_the_same(trip, everything),
        invalid=any(is_mistake(finding) for finding in everything),
        failed_on=policy.failing_codes(findings, notes),
        features=tuple(count_features(everything, collected.totals)),
        findings=tuple(findings),
        ignored=tuple(ignored),
        notes=tuple(notes),
        edits=tuple(_edits(collected)),
    )


def _findings(collected: Findings, to: FileFormat, plain: bool) -> list[Finding]:
    """Return the findings, the worst first."""
    findings = []
    for seen in collected.observations:
        row = codes()[seen.code]
        if row.outcome == "note":
            continue
        outcome: Outcome = row.outcome
        advice = row.advice
        if outcome == "kept" and to == "sbgn":
            outcome, advice = "dropped", "SBGN-ML has no place for it. Convert to SBML to keep it."
        elif outcome == "kept" and plain and not row.in_the_model:
            outcome, advice = "dropped", "Convert without --plain to keep it."
        finding = Finding(
            code=seen.code,
            outcome=outcome,
            feature=_feature_of(seen, collected),
            element=seen.element,
            name=collected.names.get(seen.element or ""),
            line=seen.line,
            message=seen.message,
            advice=advice,
        )
        findings.append(finding)
    return sorted(findings, key=_rank)


def _rank(finding: Finding) -> tuple[int, str, int]:
    return WORST_FIRST.index(finding.outcome), finding.code, finding.line or 0


def _feature_of(seen: Observation, collected: Findings) -> str:
    if seen.feature == "species" and seen.element in collected.member_ids:
        return MEMBERS
    return seen.feature


def _notes(collected: Findings) -> list[Note]:
    notes = [
        Note(
            code=seen.code,
            element=seen.element,
            name=collected.names.get(seen.element or ""),
            line=seen.line,
            message=seen.message,
            advice=codes()[seen.code].advice,
        )
        for seen in collected.observations
        if codes()[seen.code].outcome == "note"
    ]
    return sorted(notes, key=lambda note: (note.code, note.line or 0))


def _edits(collected: Findings) -> list[Edit]:
    return [
        Edit(
            subject=edit.subject,
            change=edit.change,
            element=edit.element,
            name=collected.names.get(edit.element or ""),
            line=edit.line,
        )
        for edit in collected.edits
    ]


def _came_back_the_same(trip: RoundTrip | None, findings: list[Finding]) -> bool | None:
    if trip is None:
        return None
    if trip.differs or trip.not_compared:
        return False
    return not any(alters_the_source(finding) for finding in findings)
