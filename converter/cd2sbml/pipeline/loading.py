"""The steps that every command begins with: parse, repair, and take the layouts out."""

from typing import NamedTuple

from cd2sbml.celldesigner.reader import has_diagram, is_celldesigner
from cd2sbml.files.reading import Source
from cd2sbml.files.xml import parse_sbml
from cd2sbml.findings import At, Findings
from cd2sbml.sbml.core.level1 import lift_level_1
from cd2sbml.sbml.core.raising import name_references
from cd2sbml.sbml.core.repair_form import repair_form
from cd2sbml.sbml.core.repair_ids import repair_ids
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Layouts
from cd2sbml.sbml.layout.reader import follow_renames, take_layouts

_ALIAS = "{*}annotation//*[@species]"


class Loaded(NamedTuple):
    document: Document
    layouts: Layouts
    renamed: dict[str, str]
    findings: Findings

    def goes_forward(self) -> bool:
        """Tell whether this is a CellDesigner file, and not a layout with traces of one."""
        model = self.document.model
        if not self.layouts.layouts:
            return is_celldesigner(model)
        return has_diagram(model) and model.find(_ALIAS) is not None


def load(source: Source) -> Loaded:
    findings = Findings()
    root, guessed, entities = parse_sbml(source)
    if guessed:
        findings.add("encoding-guessed", At(None, 1), encoding=guessed)
    for name, line in entities.items():
        findings.add("entity-replaced", At(None, line), name=name)
    document = Document(root)
    if document.level == 1:
        lift_level_1(document)
    layouts = take_layouts(document, findings)
    repair_form(document, findings)
    renamed = repair_ids(document, findings)
    follow_renames(layouts, renamed)
    name_references(document)
    return Loaded(document, layouts, renamed, findings)
