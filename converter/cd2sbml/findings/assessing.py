"""Settle the outcome of all that the steps of a conversion collected, and sum it up."""

from cd2sbml.findings.assessment import Assessment, Direction, FileFormat, Ruling
from cd2sbml.findings.collector import MEMBERS, Findings, Observation
from cd2sbml.findings.features import count_features
from cd2sbml.findings.policy import Policy
from cd2sbml.findings.table import WORST_FIRST, Outcome, row_of
from cd2sbml.findings.verdict import RoundTrip, alters_the_source, is_mistake, write_verdict


def assess(
    collected: Findings,
    to: FileFormat,
    *,
    plain: bool,
    policy: Policy,
    trip: RoundTrip | None,
) -> Assessment:
    """Assess a conversion. `plain` says that its output has no annotation for the way back."""
    direction: Direction = "reverse" if to == "celldesigner" else "convert"
    everything = _findings(collected, to, plain)
    findings = [finding for finding in everything if finding.code not in policy.ignore]
    ignored = [finding for finding in everything if finding.code in policy.ignore]
    notes = [note for note in _notes(collected) if note.code not in policy.ignore]
    return Assessment(
        direction=direction,
        to=to,
        verdict=write_verdict(findings, ignored, direction, trip),
        verified=_came_back_the_same(trip, everything),
        invalid=any(is_mistake(finding) for finding in everything),
        failed_on=policy.failing_codes(findings, notes),
        features=count_features(everything, collected.totals),
        findings=findings,
        ignored=ignored,
        notes=notes,
        edits=list(collected.edits),
        names=collected.names,
    )


def _findings(collected: Findings, to: FileFormat, plain: bool) -> list[Ruling]:
    """Return the findings, the worst first."""
    findings = []
    for seen in collected.observations:
        row = row_of(seen.code)
        if row.outcome == "note":
            continue
        outcome: Outcome = row.outcome
        advice = row.advice
        if outcome == "kept" and to == "sbgn":
            outcome, advice = "dropped", "SBGN-ML has no place for it. Convert to SBML to keep it."
        elif outcome == "kept" and plain and not row.in_the_model:
            outcome, advice = "dropped", "Convert without --plain to keep it."
        finding = Ruling(
            code=seen.code,
            outcome=outcome,
            feature=_feature_of(seen, collected),
            element=seen.element,
            line=seen.line,
            message=seen.message,
            advice=advice,
        )
        findings.append(finding)
    return sorted(findings, key=_rank)


def _rank(finding: Ruling) -> tuple[int, str, int]:
    return WORST_FIRST.index(finding.outcome), finding.code, finding.line or 0


def _feature_of(seen: Observation, collected: Findings) -> str:
    if seen.feature == "species" and seen.element in collected.member_ids:
        return MEMBERS
    return seen.feature


def _notes(collected: Findings) -> list[Observation]:
    notes = [seen for seen in collected.observations if row_of(seen.code).outcome == "note"]
    return sorted(notes, key=lambda note: (note.code, note.line or 0))


def _came_back_the_same(trip: RoundTrip | None, findings: list[Ruling]) -> bool | None:
    if trip is None:
        return None
    if trip.differs or trip.not_compared:
        return False
    return not any(alters_the_source(finding) for finding in findings)
