"""Report the edits that the merge did not take, because CellDesigner has no way to hold them."""

from collections.abc import Mapping

from cd2sbml.findings import At, Findings
from cd2sbml.roundtrip.edits import Aspect, Edits, GlyphEdit
from cd2sbml.roundtrip.written import CORE_KINDS, LINK_KIND
from cd2sbml.wording import listed

_WHAT_HAPPENED: dict[Aspect, str] = {
    "deleted": "deleted",
    "place": "moved",
    "size": "resized",
    "curve": "rerouted",
    "text": "given another text",
    "role": "given another role",
    "owner": "tied to another glyph",
    "target": "led to another species",
    "fill": "given another fill",
    "stroke": "given another line or text colour",
    "width": "given another line width",
    "dashes": "given other dashes",
    "font": "given another font size",
    "outline": "given another shape",
    "head": "given another arrowhead",
}


def report_unheld(edits: Edits, subjects: Mapping[str, str], findings: Findings) -> None:
    """`subjects` has the element by which the report knows each written glyph."""
    for edit in edits.all():
        owner = edits.of(edit.before.owner)
        went_with_its_owner = edit.today is None and owner is not None and owner.today is None
        if not edit.changed or went_with_its_owner:
            continue
        changes = [words for aspect, words in _WHAT_HAPPENED.items() if aspect in edit.changed]
        what = f"Its {_noun(edit)} was {listed(changes, 'and')}"
        at = At(subjects.get(edit.before.id, edit.before.id), edit.line)
        findings.add("edit-not-held", at, what=what)


def _noun(edit: GlyphEdit) -> str:
    kind = edit.before.form.kind
    if kind == LINK_KIND:
        return "link"
    if kind in CORE_KINDS or edit.role is None:
        return "glyph"
    return edit.role.replace("-", " ")
