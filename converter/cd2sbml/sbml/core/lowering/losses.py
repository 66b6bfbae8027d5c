"""The finding for what Level 2 has no words for."""

from cd2sbml.files.xml import Element
from cd2sbml.findings import Findings
from cd2sbml.sbml.document import place_of


def cannot_say(element: Element, what: str, findings: Findings) -> None:
    """Report that something of an element was left out."""
    findings.add("level-cannot-say", place_of(element), what=what, level="Level 2")
