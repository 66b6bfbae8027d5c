"""Read layouts leniently, from the Level 3 package or the Level 2 annotation.

The format is specified in "SBML Level 3 Package: Layout", Version 1.
"""

from collections.abc import Mapping
from functools import cached_property
from typing import cast

from cd2sbml.files.xml import Element, attributes, children, detach, line_of, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.accounting import account_for, nearest_place
from cd2sbml.sbml.core.facts import sbo_of
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import LAYOUT_2, POINTERS, Glyph, GlyphKind, Layout, Layouts, Segment
from cd2sbml.sbml.layout.remarks import read_remarks, remarks_by_owner
from cd2sbml.sbml.layout.render import RenderInformation
from cd2sbml.sbml.layout.render_reader import read_renders
from cd2sbml.sbml.layout.values import Values

_FEATURE = "layouts"
_RENDER_LISTS = (
    "listOfRenderInformation",
    "listOfGlobalRenderInformation",
    "listOfLocalRenderInformation",
)


def take_layouts(document: Document, findings: Findings) -> Layouts:
    """Read every layout, and remove them all from the document."""
    lists = [
        *document.model.findall("{*}listOfLayouts"),
        *document.model.findall("{*}annotation/{*}listOfLayouts"),
    ]
    found = _Reader(document, findings).read(lists) if lists else Layouts()
    for listed in lists:
        # Emptied first: lxml takes quadratic time to detach a tree with many namespaces.
        listed.clear()
        detach(listed)
    _lift_reference_ids(document)
    return found


def follow_renames(layouts: Layouts, renamed: Mapping[str, str]) -> None:
    """Point the glyphs at the new ids of the core's elements whose ids were repaired."""
    if not renamed:
        return
    for layout in layouts.layouts:
        for glyph in layout.walk():
            glyph.subject = renamed.get(glyph.subject or "", glyph.subject)


def _lift_reference_ids(document: Document) -> None:
    """Move the ids of species references out of their annotations.

    Level 2 Version 1 had no id on a species reference, so Layout put one there.
    """
    for stated in list(document.model.iter(f"{{{LAYOUT_2}}}layoutId")):
        references = stated.iterancestors("{*}speciesReference", "{*}modifierSpeciesReference")
        reference = next(references, None)
        if reference is not None:
            reference.set("id", reference.get("id") or stated.get("id", ""))
            detach(stated)


class _Reader:
    def __init__(self, document: Document, findings: Findings) -> None:
        self.document = document
        self.findings = findings
        self.values = Values()
        self.remarks: dict[Element, list[Element]] = {}

    def read(self, lists: list[Element]) -> Layouts:
        remarks = account_for("layout", lists, _FEATURE, self.findings)
        elements = [layout for listed in lists for layout in listed.iterfind("{*}layout")]
        shared = [render for listed in lists for render in self._take_renders(listed)]
        self.remarks = remarks_by_owner(remarks, next(iter(elements), None), self.findings)
        layouts = [self._layout(element) for element in elements]
        self._report_values()
        return Layouts(layouts, shared)

    def _take_renders(self, holder: Element) -> list[RenderInformation]:
        renders = []
        for listed in (*children(holder), *children(holder.find("{*}annotation"))):
            if local_name(listed) in _RENDER_LISTS:
                renders += read_renders(listed, self.values)
                # Moved out of an annotation, so that it is not carried over as a part of that.
                holder.append(listed)
        return renders

    def _layout(self, element: Element) -> Layout:
        stated = attributes(element)
        layout = Layout(
            id=stated.get("id", ""),
            size=self.values.pair(element.find("{*}dimensions"), "width", "height"),
            name=stated.get("name"),
            glyphs=self._glyphs_in(element),
            renders=self._take_renders(element),
            metaid=stated.get("metaid"),
            line=line_of(element),
        )
        if element in self.remarks:
            read_remarks(layout, element, self.remarks[element])
        return layout

    def _glyphs_in(self, holder: Element) -> list[Glyph]:
        glyphs = []
        for child in holder:
            name = local_name(child)
            if name in POINTERS:
                glyphs.append(self._glyph(child))
            elif name.startswith("listOf"):
                glyphs += self._glyphs_in(child)
        return glyphs

    def _glyph(self, element: Element) -> Glyph:
        kind = cast(GlyphKind, local_name(element))
        stated = attributes(element)
        subject_attribute, target_attribute = POINTERS[kind]
        glyph = Glyph(
            kind=kind,
            id=stated.get("id", ""),
            name=stated.get("name") or None,
            subject=stated.get(subject_attribute) or None,
            target=stated.get(target_attribute) or None,
            object_role=stated.get("objectRole"),
            role=stated.get("role"),
            text=stated.get("text"),
            sbo=sbo_of(element),
            order=self.values.number(element, stated.get("order")),
            children=self._glyphs_in(element),
            metaid=stated.get("metaid"),
            line=line_of(element),
        )
        self._read_geometry(glyph, element)
        if metaid := stated.get("metaidRef"):
            self._follow_metaid(glyph, metaid)
        if element in self.remarks:
            read_remarks(glyph, element, self.remarks[element])
        return glyph

    def _read_geometry(self, glyph: Glyph, element: Element) -> None:
        if (curve := element.find("{*}curve")) is not None:
            segments = curve.findall("{*}listOfCurveSegments/{*}curveSegment")
            glyph.curve = [self._segment(segment) for segment in segments]
            glyph.z = self.values.depth(next(curve.iter("{*}start"), None))
        if (bounds := element.find("{*}boundingBox")) is not None:
            glyph.box = self.values.box(bounds)
            glyph.z = self.values.depth(bounds.find("{*}position")) or glyph.z

    def _segment(self, element: Element) -> Segment:
        points = {local_name(child): self.values.pair(child) for child in element}
        start = points.get("start", 0j)
        end = points.get("end", 0j)
        is_line = attributes(element).get("type", "").endswith("LineSegment")
        if is_line or "basePoint1" not in points:
            return Segment(start, end)
        first_handle = points["basePoint1"]
        return Segment(start, end, (first_handle, points.get("basePoint2", first_handle)))

    def _follow_metaid(self, glyph: Glyph, metaid: str) -> None:
        """Take the element that `metaidRef` names as the glyph's subject."""
        named = self._ids_by_metaid.get(metaid)
        glyph.subject = glyph.subject or named
        if named is None or named != glyph.subject:
            what = f'metaidRef="{metaid}" of <{glyph.kind}>'
            self.findings.add("attribute-unread", glyph, what=what, places="1 place")

    @cached_property
    def _ids_by_metaid(self) -> dict[str | None, str | None]:
        return {element.get("metaid"): element.get("id") for element in self.document.walk()}

    def _report_values(self) -> None:
        for element, text, reason in self.values.unreadable:
            what = f'<{local_name(element)}>: "{text[:60]}"'
            place = nearest_place(element)
            self.findings.add("value-unreadable", place, _FEATURE, what=what, reason=reason)
        for element, text in self.values.with_comma:
            self.findings.add("decimal-comma", nearest_place(element), _FEATURE, value=text)
