"""What a conversion did with each thing.

The steps of a conversion add to a `Findings`, which `assemble.make_report` turns into a `Report`.
"""

from cd2sbml.findings.collector import At, Findings, Located
from cd2sbml.findings.table import WORST_FIRST, Outcome, codes
from cd2sbml.findings.values import Edit, Feature, Finding, Note, Published, Report
from cd2sbml.findings.verdict import edits_in_words

__all__ = [
    "WORST_FIRST",
    "At",
    "Edit",
    "Feature",
    "Finding",
    "Findings",
    "Located",
    "Note",
    "Outcome",
    "Published",
    "Report",
    "codes",
    "edits_in_words",
]
