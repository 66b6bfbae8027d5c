"""The steps that are the same for every program."""

from cd2sbml.celldesigner.scene import Scene
from cd2sbml.files.xml import local_name
from cd2sbml.findings import At, Findings
from cd2sbml.programs import newt
from cd2sbml.programs.editor import ModelEditor
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Layouts
from cd2sbml.to_layout.picture import DrawnDiagram
from cd2sbml.wording import listed, plural

_COUNTED = ("compartment", "species", "reaction")
# The title and the adapter of each value of `--for`.
_PROGRAMS = {"newt": ("Newt", newt.adapt)}


def adapt_to_program(
    program: str,
    document: Document,
    layouts: Layouts,
    scene: Scene,
    drawn: DrawnDiagram,
    findings: Findings,
    *,
    version: int,
    plain: bool,
) -> None:
    """Change a finished model of this version of Level 3, and add the program's layout.

    With `plain`, nothing is kept for the way back: neither the changes nor the other layouts.
    """
    title, adapt = _PROGRAMS[program]
    has_kinetics = document.count_formulas() > 0
    editor = ModelEditor(document, _all_ids(document, layouts), title, version)
    layout = adapt(editor, scene, drawn, findings)
    _report_changes(editor, findings, has_kinetics=has_kinetics)
    if plain:
        findings.add("adapted-plain", At(document.model.get("id")), program=title)
        layouts.layouts = [layout]
    else:
        editor.log.layout = layout.name or ""
        editor.store_log()
        layouts.layouts.insert(0, layout)


def _all_ids(document: Document, layouts: Layouts) -> Ids:
    ids = document.ids()
    for layout in layouts.layouts:
        ids.taken.update([layout.id, *(glyph.id for glyph in layout.walk())])
    return ids


def _report_changes(editor: ModelEditor, findings: Findings, *, has_kinetics: bool) -> None:
    at = At(editor.document.model.get("id"))
    program = editor.log.program
    kinds = [local_name(editor.elements[added]) for added in editor.log.added]
    counts = [plural(kinds.count(kind), kind) for kind in _COUNTED if kind in kinds]
    findings.add("model-adapted", at, program=program, added=listed(counts) or "no element")
    if has_kinetics:
        findings.add("adapted-kinetics", at, program=program)
