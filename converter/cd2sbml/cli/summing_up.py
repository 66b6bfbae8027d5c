"""The few lines in which the command line sums a report up."""

from collections.abc import Iterable

from cd2sbml.findings import Report, edits_in_words
from cd2sbml.findings.verdict import about_ids, findings_for_people, warning_of_mistakes
from cd2sbml.wording import counted, listed, plural

# The features that are named, each with its singular.
_HEADLINE = {
    "compartments": "compartment",
    "species": "species",
    "species aliases": "species alias",
    "reactions": "reaction",
}


def sum_up(report: Report, *, tried_only: bool) -> list[str]:
    """Return the lines for one file. `tried_only` says that no model was written."""
    if tried_only:
        return [f"It reports on `cd2sbml {report.direction}`. {report.verdict}"]
    lines = [f"Mapped: {_mapped(report) or 'nothing that is drawn'}."]
    if report.edits:
        lines.append(f"Edits that came back: {edits_in_words(report.edits)}.")
    lines.append(warning_of_mistakes([*report.findings, *report.ignored]))
    lines.append(about_ids(report.findings))
    lines.append(f"Findings: {findings_in_brief(report) or 'none'}.")
    return [line for line in lines if line]


def _mapped(report: Report) -> str:
    parts = []
    for feature in report.features:
        shown = feature.total - feature.kept - feature.dropped
        if shown and feature.name in _HEADLINE:
            parts.append(plural(shown, _HEADLINE[feature.name]))
    return listed(parts)


def findings_in_brief(report: Report) -> str:
    """Return text such as `2 dropped and 1 ignored`, or nothing."""
    counts = findings_for_people(report.findings, report.direction)
    return counted(counts | {"ignored": len(report.ignored)})


def explain_failure(failed_on: Iterable[str]) -> str:
    """Say which codes made `--strict` or `--fail-on` exit 3."""
    return f"The exit status is 3 because of {listed(sorted(set(failed_on)))}."
