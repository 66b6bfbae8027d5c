"""The sentences that sum a report up."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from cd2sbml.findings.table import WORST_FIRST, Outcome, row_of
from cd2sbml.wording import counted, listed, plural

RESTORED = "restored by reverse"
NOT_SHOWN = "stored but not shown"
# A mistake has the outcome `kept` too, but to call it restored would flatter it.
UNCORRECTED = "left uncorrected"


class Judged(Protocol):
    """A `Ruling`, or the `Finding` that it is published as."""

    @property
    def code(self) -> str: ...
    @property
    def outcome(self) -> Outcome: ...


class Edited(Protocol):
    """An `ObservedEdit`, or the `Edit` that it is published as."""

    @property
    def subject(self) -> str: ...
    @property
    def change(self) -> str: ...


class RoundTrip(NamedTuple):
    """What `--verify` saw. It compares the files as they were read, and so after any repair."""

    differs: bool
    not_compared: Sequence[str] = ()  # where the files disagree in ways that `diff` cannot list


def outcome_in_words(outcome: str, direction: str, code: str | None = None) -> str:
    """Return what people are told. `kept` stays the word in JSON and CSV."""
    if outcome != "kept":
        return outcome
    if code and row_of(code).invalid:
        return UNCORRECTED
    if direction == "reverse":
        return NOT_SHOWN
    return RESTORED


def findings_for_people(findings: Iterable[Judged], direction: str) -> dict[str, int]:
    """Count the findings under the words that people are told, the worst first."""
    counts = {outcome_in_words(outcome, direction): 0 for outcome in WORST_FIRST}
    counts[UNCORRECTED] = 0
    for finding in findings:
        counts[outcome_in_words(finding.outcome, direction, finding.code)] += 1
    return counts


def edits_in_words(edits: Iterable[Edited]) -> str:
    """Return text such as `3 species moved, 1 reaction deleted`."""
    counts = Counter((edit.subject, edit.change) for edit in edits)
    parts = [f"{plural(count, subject)} {change}" for (subject, change), count in counts.items()]
    return ", ".join(parts)


def is_mistake(finding: Judged) -> bool:
    """Tell whether the finding is a mistake of the source that is still in the output."""
    return row_of(finding.code).invalid and finding.outcome == "kept"


def alters_the_source(finding: Judged) -> bool:
    """Tell whether the finding is a change that no round trip undoes."""
    return finding.outcome in ("repaired", "dropped")


def write_verdict(
    findings: Sequence[Judged], ignored: Sequence[Judged], direction: str, trip: RoundTrip | None
) -> str:
    """Sum the findings up. To ignore a finding never makes the verdict claim what is untrue."""
    everything = [*findings, *ignored]
    sentences = [
        warning_of_mistakes(everything),
        _about_findings(findings, ignored, direction),
        about_ids(findings),
    ]
    if trip:
        sentences.append(_about_round_trip(trip, everything))
    return " ".join(sentence for sentence in sentences if sentence)


def warning_of_mistakes(findings: Iterable[Judged]) -> str:
    """Return the sentence that says that the output is invalid, or nothing."""
    mistakes = sum(is_mistake(finding) for finding in findings)
    if not mistakes:
        return ""
    return f"The output is not valid SBML, because of {plural(mistakes, 'mistake')} in the source."


def _about_findings(findings: Sequence[Judged], ignored: Sequence[Judged], direction: str) -> str:
    set_aside = f"{plural(len(ignored), 'finding')} that you chose to ignore"
    if not findings:
        if ignored:
            return f"Everything was mapped, apart from {set_aside}."
        return "Everything was mapped."

    loss = "Nothing was lost"
    if any(finding.outcome == "dropped" for finding in (*findings, *ignored)):
        loss = "Not everything was carried over"
    outcomes = counted(findings_for_people(findings, direction))
    sentence = f"{loss}, with {plural(len(findings), 'finding')} to review: {outcomes}."
    if ignored:
        return f"{sentence} That leaves out {set_aside}."
    return sentence


def about_ids(findings: Sequence[Judged]) -> str:
    """Return the sentence that says that ids were changed, or nothing."""
    changed = sum(row_of(finding.code).changes_id for finding in findings)
    if not changed:
        return ""
    return f"{plural(changed, 'id')} had to be changed."


def _about_round_trip(trip: RoundTrip, findings: Sequence[Judged]) -> str:
    if trip.differs:
        return "The round trip differs from the source."
    alterations = sorted({finding.outcome for finding in findings if alters_the_source(finding)})
    doubts = "; ".join(trip.not_compared)
    if alterations:
        sentence = (
            f"The round trip differs from the source by what was {listed(alterations, 'or')}."
        )
        if doubts:
            return f"{sentence} It may also differ in: {doubts}."
        return sentence
    if doubts:
        return f"The round trip may differ from the source in: {doubts}."
    return "The round trip came back the same."
