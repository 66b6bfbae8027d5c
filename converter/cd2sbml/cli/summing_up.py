"""The few lines in which the command line sums a report up."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from cd2sbml.findings.assessment import Assessment
from cd2sbml.findings.verdict import (
    about_ids,
    edits_in_words,
    findings_for_people,
    warning_of_mistakes,
)
from cd2sbml.pipeline.settings import Settings
from cd2sbml.wording import counted, listed, plural

if TYPE_CHECKING:
    from cd2sbml.findings.values import Report

# The features that are named, each with its singular.
_HEADLINE = {
    "compartments": "compartment",
    "species": "species",
    "species aliases": "species alias",
    "reactions": "reaction",
}


def sum_up(assessment: Assessment, *, tried_only: bool) -> list[str]:
    """Return the lines for one file. `tried_only` says that no model was written."""
    if tried_only:
        return [f"It reports on `cd2sbml {assessment.direction}`. {assessment.verdict}"]
    lines = [f"Mapped: {_mapped(assessment) or 'nothing that is drawn'}."]
    if assessment.edits:
        lines.append(f"Edits that came back: {edits_in_words(assessment.edits)}.")
    lines.append(warning_of_mistakes([*assessment.findings, *assessment.ignored]))
    lines.append(about_ids(assessment.findings))
    lines.append(f"Findings: {findings_in_brief(assessment) or 'none'}.")
    return [line for line in lines if line]


def _mapped(assessment: Assessment) -> str:
    parts = []
    for feature in assessment.features:
        if not feature.total or feature.name not in _HEADLINE:
            continue
        shown = feature.total - feature.kept - feature.dropped
        total = plural(feature.total, _HEADLINE[feature.name])
        parts.append(total if shown == feature.total else f"{shown} of {total}")
    return listed(parts)


def how_to_see_findings(settings: Settings) -> str:
    """Return the advice for a conversion that has findings and was given no `--report`."""
    advice = "To see them, add --report FILE.html, or run `cd2sbml report` on the input"
    if settings == Settings(policy=settings.policy):
        return f"{advice}."
    return f"{advice} with the same flags."


def findings_in_brief(report: "Assessment | Report") -> str:
    """Return text such as `2 dropped and 1 ignored`, or nothing."""
    counts = findings_for_people(report.findings, report.direction)
    return counted(counts | {"ignored": len(report.ignored)})


def explain_failure(failed_on: Iterable[str]) -> str:
    """Say which codes made `--strict` or `--fail-on` exit 3."""
    return f"The exit status is 3 because of {listed(sorted(set(failed_on)))}."
