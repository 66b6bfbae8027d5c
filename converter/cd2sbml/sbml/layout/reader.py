"""Read layouts leniently, from the Level 3 package or the Level 2 annotation."""

from collections.abc import Mapping
from typing import cast

from cd2sbml.files.xml import (
    Element,
    attributes,
    children,
    detach,
    line_of,
    local_name,
    namespace_of,
    serialise,
)
from cd2sbml.findings import At, Findings
from cd2sbml.sbml import annotation, notes
from cd2sbml.sbml.core.facts import sbo_of
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import LAYOUT_2, POINTERS, Glyph, GlyphKind, Layout, Layouts, Segment
from cd2sbml.sbml.layout.render_reader import read_renders
from cd2sbml.sbml.layout.values import Values

_RENDER_LISTS = (
    "listOfRenderInformation",
    "listOfGlobalRenderInformation",
    "listOfLocalRenderInformation",
)
_ATTRIBUTES = {
    "id",
    "name",
    "metaid",
    "sboTerm",
    "metaidRef",
    "objectRole",
    "role",
    "text",
    "order",
}
_PARTS = {"boundingBox", "curve", "notes", "annotation", "dimensions", *_RENDER_LISTS}


def take_layouts(document: Document, findings: Findings) -> Layouts:
    """Read every layout, and remove them all from the document."""
    model, found, reader = document.model, Layouts(), _Reader(findings)
    for listed in [
        *model.findall("{*}listOfLayouts"),
        *model.findall("{*}annotation/{*}listOfLayouts"),
    ]:
        found.layouts += [reader.layout(element) for element in listed.iterfind("{*}layout")]
        for holder in _render_lists(listed):
            found.global_renders += read_renders(holder, reader.values)
        reader.report_values()
        listed.clear()
        detach(listed)
    _lift_reference_ids(document)
    return found


def follow_renames(layouts: Layouts, renamed: Mapping[str, str]) -> None:
    for layout in layouts.layouts if renamed else ():
        for glyph in layout.walk():
            glyph.subject = renamed.get(glyph.subject or "", glyph.subject)


def _lift_reference_ids(document: Document) -> None:
    """Level 2 Version 1 had no id on a species reference, so Layout put one in an annotation."""
    for stated in list(document.model.iter(f"{{{LAYOUT_2}}}layoutId")):
        reference = next(
            stated.iterancestors("{*}speciesReference", "{*}modifierSpeciesReference"), None
        )
        if reference is not None:
            reference.set("id", reference.get("id") or stated.get("id", ""))
            detach(stated)


def _render_lists(holder: Element) -> list[Element]:
    inside = [*children(holder), *children(holder.find("{*}annotation"))]
    return [element for element in inside if local_name(element) in _RENDER_LISTS]


class _Reader:
    def __init__(self, findings: Findings) -> None:
        self.findings, self.values = findings, Values()

    def report_values(self) -> None:
        for element, text, reason in self.values.unreadable:
            what = f'<{local_name(element)}>: "{text[:60]}"'
            self.findings.add(
                "value-unreadable", _place(element), "layouts", what=what, reason=reason
            )
        for element, text in self.values.with_comma:
            self.findings.add("decimal-comma", _place(element), "layouts", value=text)
        self.values = Values()

    def layout(self, element: Element) -> Layout:
        found = attributes(element)
        size = self.values.pair(element.find("{*}dimensions"), "width", "height")
        layout = Layout(
            found.get("id", ""),
            size,
            found.get("name"),
            metaid=found.get("metaid"),
            line=line_of(element),
        )
        for holder in _render_lists(element):
            layout.renders += read_renders(holder, self.values)
            detach(holder)
        layout.glyphs = self._glyphs_in(element)
        self._extras(element, layout, set())
        return layout

    def _glyphs_in(self, holder: Element) -> list[Glyph]:
        glyphs = []
        for listed in holder.iterchildren("*"):
            name = local_name(listed)
            if name in _PARTS:
                continue
            for element in listed.iterchildren("*") if name.startswith("listOf") else [listed]:
                if local_name(element) in POINTERS:
                    glyphs.append(self._glyph(element))
                elif local_name(element) not in ("notes", "annotation"):
                    self._unknown(element, f"element <{local_name(element)}>")
        return glyphs

    def _glyph(self, element: Element) -> Glyph:
        kind, found = cast(GlyphKind, local_name(element)), attributes(element)
        subject, target = POINTERS[kind]
        glyph = Glyph(
            kind,
            found.get("id", ""),
            subject=found.get(subject) or None,
            target=found.get(target) or None,
            object_role=found.get("objectRole"),
            role=found.get("role"),
            text=found.get("text"),
            sbo=sbo_of(element),
            metaid=found.get("metaid"),
            line=line_of(element),
            order=self.values.number(element, found.get("order")),
        )
        if (curve := element.find("{*}curve")) is not None:
            glyph.curve = [self._segment(segment) for segment in curve.iter("{*}curveSegment")]
            glyph.z = self.values.depth(next(curve.iter("{*}start"), None))
        if (bounds := element.find("{*}boundingBox")) is not None:
            glyph.box = self.values.box(bounds)
            glyph.z = self.values.depth(bounds.find("{*}position")) or glyph.z
        glyph.children = self._glyphs_in(element)
        self._extras(element, glyph, {subject, target})
        return glyph

    def _segment(self, element: Element) -> Segment:
        points = {local_name(child): self.values.pair(child) for child in element.iterchildren("*")}
        start, end = points.get("start", 0j), points.get("end", 0j)
        if "basePoint1" not in points or attributes(element).get("type", "").endswith(
            "LineSegment"
        ):
            return Segment(start, end)
        return Segment(
            start, end, (points["basePoint1"], points.get("basePoint2", points["basePoint1"]))
        )

    def _extras(self, element: Element, owner: Glyph | Layout, own_attributes: set[str]) -> None:
        for key in sorted(attributes(element).keys() - _ATTRIBUTES - own_attributes):
            self._unknown(element, f"attribute {key} of <{local_name(element)}>")
        if (stated := element.find("{*}notes")) is not None and (
            len(stated) or (stated.text or "").strip()
        ):
            if not notes.is_valid(stated):
                notes.make_valid(stated)
            owner.notes = "".join(map(serialise, children(stated)))
        if (stated := element.find("{*}annotation")) is not None:
            owner.stored = annotation.take(stated)
            one_each = {
                namespace_of(entry): entry for entry in children(stated) if namespace_of(entry)
            }
            owner.annotation = "".join(map(serialise, one_each.values()))

    def _unknown(self, element: Element, what: str) -> None:
        self.findings.add("not-sbml", _place(element), "layouts", what=what)


def _place(element: Element) -> At:
    ids = (attributes(holder).get("id") for holder in (element, *element.iterancestors()))
    return At(next(filter(None, ids), None), line_of(element))
