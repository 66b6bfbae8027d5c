"""Find a place for the names, notes and annotations of glyphs and layouts.

CellDesigner has none of these on an alias or on the canvas. They go to the element of the core
that the glyph stands for, or else to the model.
"""

from lxml import etree

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.safe_notes import make_safe
from cd2sbml.files.xml import Element, escape, local_name, parse_fragment, serialise, set_line
from cd2sbml.findings import Findings
from cd2sbml.pipeline.opening import noted_records
from cd2sbml.sbml import notes, rdf
from cd2sbml.sbml.core.repair_annotations import repair_annotation
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.vocabulary import RDF, XHTML_NAMESPACE


def adopt_remarks(
    document: Document,
    diagram: Diagram,
    shown: list[Layout],
    homeless: list[Glyph],
    findings: Findings,
    *,
    is_foreign: bool,
) -> None:
    """Move what the shown layouts and their glyphs say into the core, or report it.

    `homeless` are the glyphs of the first layout whose notes and annotation no record took.
    The name of a layout is moved only if it `is_foreign`, since ours is made up.
    This runs while the members of complexes are still species of the core.
    """
    adopter = _Adopter(document, diagram, findings)
    untaken = {(glyph.id, glyph.line) for glyph in homeless}
    for layout in shown:
        adopter.adopt_layout(layout, with_name=is_foreign)
        subjects = _nearest_subjects(layout)
        for glyph in layout.walk():
            if not (glyph.name or glyph.notes or glyph.annotation):
                continue
            taken = layout is shown[0] and (glyph.id, glyph.line) not in untaken
            adopter.adopt_glyph(glyph, subjects.get(glyph.id), taken=taken)
    adopter.finish()
    for record in noted_records(diagram):
        if record.rdf:
            record.rdf = "".join(map(serialise, filter(rdf.is_rdf, _entries(record.rdf))))


def _nearest_subjects(layout: Layout) -> dict[str, str | None]:
    """Return, by id, each glyph's subject, or else that of the glyph that it belongs to."""
    subjects = {glyph.id: glyph.subject for glyph in layout.walk()}
    for glyph in layout.walk():
        if glyph.kind == "textGlyph" and not glyph.subject:
            subjects[glyph.id] = subjects.get(glyph.target or "")
        for child in glyph.children:
            subjects[child.id] = child.subject or subjects[glyph.id]
    return subjects


def _entries(annotation: str) -> list[Element]:
    if not annotation:
        return []
    return list(parse_fragment(f"<entries>{annotation}</entries>"))


class _Adopter:
    def __init__(self, document: Document, diagram: Diagram, findings: Findings) -> None:
        self.document = document
        self.findings = findings
        self.elements = document.by_id()
        self.metaids = document.ids("metaid")
        self.members = {member.id for member in diagram.included}
        self.changed_annotations: dict[Element, None] = {}

    def adopt_layout(self, layout: Layout, *, with_name: bool) -> None:
        model = self.document.model
        if with_name:
            self._adopt_name(layout, model)
        self._adopt_notes(layout, model)
        for entry in _entries(layout.annotation):
            self._adopt_entry(layout, entry, model, is_subject=False)

    def adopt_glyph(self, glyph: Glyph, subject: str | None, *, taken: bool) -> None:
        """`taken` says that a member or a protein has the glyph's notes and RDF already."""
        owner = self.elements.get(subject or "", self.document.model)
        self._adopt_name(glyph, owner)
        if not taken:
            self._adopt_notes(glyph, owner)
        for entry in _entries(glyph.annotation):
            is_for_member = taken or owner.get("id") in self.members
            if is_for_member and not rdf.is_rdf(entry):
                what = f"the annotation <{local_name(entry)}> on a protein or a member of a complex"
                self.findings.add("remark-dropped", glyph, what=what)
            elif not taken:
                self._adopt_entry(glyph, entry, owner, is_subject=glyph.subject in self.elements)

    def finish(self) -> None:
        """Gather the entries of one namespace that several glyphs brought to one element."""
        for annotation in self.changed_annotations:
            repair_annotation(annotation)

    def _adopt_name(self, source: Glyph | Layout, owner: Element) -> None:
        if source.name and source.name not in (source.id, owner.get("id"), owner.get("name")):
            paragraph = f'<p xmlns="{XHTML_NAMESPACE}">{escape(source.name)}</p>'
            self._add_section(owner, f"Name of {_called(source)}", paragraph)
            self._report("notes-moved", source, owner)

    def _adopt_notes(self, source: Glyph | Layout, owner: Element) -> None:
        if source.notes:
            self._add_section(owner, f"Notes on {_called(source)}", source.notes)
            self._report("notes-moved", source, owner)

    def _adopt_entry(
        self, source: Glyph | Layout, entry: Element, owner: Element, *, is_subject: bool
    ) -> None:
        # The entry was parsed from text, so its own lines are not those of the source.
        for element in entry.iter("*"):
            set_line(element, source.line)
        if not rdf.is_rdf(entry):
            annotation = self.document.child(owner, "annotation")
            annotation.append(entry)
            self.changed_annotations[annotation] = None
            self._report("notes-moved", source, owner)
        elif not rdf.says_something(entry):
            return
        elif is_subject:
            self._add_rdf(entry, owner)
            self._report("notes-moved", source, owner)
        else:
            # As RDF it would make a false statement about the owner.
            self._add_section(owner, f"References of {_called(source)}", rdf.as_xhtml(entry))
            self._report("rdf-to-notes", source, owner)

    def _add_section(self, owner: Element, heading: str, content: str) -> None:
        make_safe(notes.add_section(self.document.child(owner, "notes"), heading, content))

    def _add_rdf(self, entry: Element, owner: Element) -> None:
        metaid = owner.get("metaid") or self.metaids.new(f"meta_{owner.get('id')}")
        owner.set("metaid", metaid)
        rdf.set_subject(entry, metaid)
        annotation = self.document.child(owner, "annotation")
        block = annotation.find(RDF + "RDF")
        if block is None:
            block = etree.SubElement(annotation, RDF + "RDF", nsmap=entry.nsmap)
        rdf.merge(block, entry)

    def _report(self, code: str, source: Glyph | Layout, owner: Element) -> None:
        called = "the model" if owner is self.document.model else owner.get("id")
        self.findings.add(code, source, owner=called)


def _called(source: Glyph | Layout) -> str:
    kind = "layout" if isinstance(source, Layout) else "glyph"
    return f"the {kind} {source.id}".strip()
