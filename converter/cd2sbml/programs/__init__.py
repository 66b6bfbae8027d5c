"""Adapt a converted map to a program that reads SBML in its own way, and undo that again.

An adaptation changes the model and puts a layout of its own in front of the ordinary one. Its
changes are listed in an annotation on the model. All that is special to one program stands in the
module and in the table of that name.
"""

from cd2sbml.findings import At, Findings
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Layouts

# The entry of the model's annotation that lists the changes.
ADAPTATION_NAMESPACE = "urn:cd2sbml:adaptation:1"
ADAPTATION = f"{{{ADAPTATION_NAMESPACE}}}adaptation"


def undo_if_adapted(document: Document, layouts: Layouts, findings: Findings) -> None:
    """If the file was written with `--for`, make it the ordinary output of `convert` again."""
    entry = document.model.find(f"{document.core}annotation/{ADAPTATION}")
    if entry is not None:
        from cd2sbml.programs.undoing import undo_adaptation

        undo_adaptation(entry, document, layouts, findings)
        findings.add("adaptation-undone", At(document.model.get("id")))
