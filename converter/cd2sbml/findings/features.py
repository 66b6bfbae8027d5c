"""The table of features: how many of each the source has, and what became of them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from cd2sbml.findings.assessment import FeatureCounts, Ruling
from cd2sbml.findings.table import WORST_FIRST, Outcome, feature_names

# Nobody counts these in the source, so their rows hold only what has a finding.
_UNCOUNTED = ("model", "other content")


def count_features(findings: Iterable[Ruling], totals: Mapping[str, int]) -> list[FeatureCounts]:
    """Return a row for each feature that the source has."""
    by_feature: defaultdict[str, list[Ruling]] = defaultdict(list)
    for finding in findings:
        by_feature[finding.feature].append(finding)
    rows = [_row(name, by_feature[name], totals.get(name, 0)) for name in feature_names()]
    return [row for row in rows if row.total]


def _row(name: str, findings: list[Ruling], counted: int) -> FeatureCounts:
    if name in _UNCOUNTED:
        outcomes = Counter(finding.outcome for finding in findings)
        total = len(findings)
    else:
        outcomes = _worst_of_each_element(findings)
        # What was dropped or kept was in the source, even if it could not be read and counted.
        total = max(counted, outcomes["dropped"] + outcomes["kept"])

    # The other findings may be about what only the output has, so they cannot raise the total.
    left = total - outcomes["dropped"] - outcomes["kept"]
    approximated = min(outcomes["approximated"], left)
    repaired = min(outcomes["repaired"], left - approximated)
    return FeatureCounts(
        name=name,
        total=total,
        mapped=left - approximated - repaired,
        approximated=approximated,
        kept=outcomes["kept"],
        repaired=repaired,
        dropped=outcomes["dropped"],
    )


def _worst_of_each_element(findings: list[Ruling]) -> Counter[Outcome]:
    """Count the elements by their worst outcome. A finding with no element counts as one."""
    worst: dict[str | int, Outcome] = {}
    worst_first = sorted(findings, key=lambda finding: WORST_FIRST.index(finding.outcome))
    for number, finding in enumerate(worst_first):
        worst.setdefault(finding.element or number, finding.outcome)
    return Counter(worst.values())
