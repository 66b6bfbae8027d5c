"""Repair each element's own form: its attributes, its children, their order and its notes."""

import re
from typing import Any

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, children, detach, line_of, local_name, namespace_of
from cd2sbml.findings import Findings
from cd2sbml.numerals import AmbiguousNumberError, without_decimal_comma
from cd2sbml.sbml import notes as xhtml
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.document import MATHML, Document, place_of

NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|-?INF|NaN", re.ASCII)
_SPECIAL_NUMBERS = {
    "inf": "INF",
    "+inf": "INF",
    "-inf": "-INF",
    "infinity": "INF",
    "-infinity": "-INF",
    "nan": "NaN",
}
_SBO = re.compile(r"(?:SBO[:_-]?)?(\d{1,7})", re.IGNORECASE | re.ASCII)
_BOOLEANS = {"true": "true", "false": "false", "1": "true", "0": "false"}
_PACKAGE = "http://www.sbml.org/sbml/level3/"


def repair_form(document: Document, findings: Findings) -> None:
    _Former(document, findings).visit(document.root, "sbml")
    for number in document.model.iter(MATHML + "cn"):
        if number.text and "," in number.text:
            number.text = _without_comma(number, number.text.strip(), findings)


def _without_comma(element: Element, text: str, findings: Findings) -> str:
    try:
        mended = without_decimal_comma(text)
    except AmbiguousNumberError as error:
        raise InputError(f'the number "{text}" {error}', line=line_of(element)) from None
    if mended != text:
        findings.add("decimal-comma", place_of(element), "model", value=text)
    return mended


def discard(document: Document, element: Element) -> None:
    """Remove an element. Its notes and annotations pass to the nearest element that stays."""
    heir = next(a for a in element.iterancestors() if not local_name(a).startswith("listOf"))
    for inner in document.walk(element):
        if (notes := inner.find(document.core + "notes")) is not None:
            xhtml.merge(document.child(heir, "notes"), notes)
        for entry in children(inner.find(document.core + "annotation")):
            if local_name(entry) == "RDF":
                document.child(heir, "annotation").append(entry)
    detach(element)


class _Former:
    def __init__(self, document: Document, findings: Findings) -> None:
        self.document, self.findings = document, findings
        self.ids_anywhere = (document.level, document.version) >= (3, 2)

    def visit(self, element: Element, name: str) -> None:
        form = schema.FORMS[name]
        self._attributes(element, name, form)
        if len(element):
            self._children(element, name, form)
        if element.text and not element.text.isspace():
            self._not_sbml(element, f'text "{element.text.strip()[:40]}" in <{name}>')
            element.text = None
        if name in schema.LISTS:
            if not self.document.contents(element):
                self.findings.add("empty-element", place_of(element), what=f"<{name}>")
                discard(self.document, element)
        elif form.needs:
            self._needs(element, name, form)

    def _needs(self, element: Element, name: str, form: schema.Form) -> None:
        present = {*element.attrib, *map(local_name, element)}
        if missing := next((need for need in form.needs if need not in present), None):
            values = [f"{p.get('id')} = {p.get('value')}" for p in element.iterfind("*/*[@value]")]
            if missing == "math" and not values:
                self.findings.add(
                    "empty-element", place_of(element), what=f"<{name}> with no mathematics"
                )
            else:
                what = f"<{name}>" + (f" with {', '.join(values)}" if values else "")
                self.findings.add(
                    "element-incomplete", place_of(element), what=what, missing=missing
                )
            discard(self.document, element)

    def _children(self, element: Element, name: str, form: schema.Form) -> None:
        core, is_list = self.document.core, name in schema.LISTS
        if len(element) > 1 and schema.sort_children(element, name):
            self.findings.add("order-repaired", place_of(element), element=name)
        first: dict[str, Element] = {}
        nested = []
        for child in list(element):
            tag = child.tag if isinstance(child.tag, str) else ""
            child_name = tag.rpartition("}")[2]
            if child.tail and not child.tail.isspace():
                self._not_sbml(child, f'text "{child.tail.strip()[:40]}" in <{name}>')
                child.tail = None
            if child_name not in form.children or not tag.startswith(
                MATHML if child_name == "math" else core
            ):
                self._foreign(child, name)
            elif child_name in first and not (is_list and child_name in schema.FORMS):
                self._repeated(first[child_name], child, child_name)
            else:
                first[child_name] = child
                nested.append((child, child_name))
        for child, child_name in nested:
            if child_name in schema.FORMS:
                self.visit(child, child_name)
            elif child_name in ("notes", "message", "annotation"):
                for key, value in child.items():
                    self._foreign_attribute(child, key, value)
                if child_name != "annotation":
                    self._notes(child)
            elif child_name == "math" and not len(child):
                detach(child)

    def _foreign(self, child: Element, parent_name: str) -> None:
        namespace = namespace_of(child)
        package = namespace.startswith(_PACKAGE) and namespace != self.document.namespace
        if not (package and self.document.level == 3):
            self._not_sbml(child, f"element <{local_name(child)}> in <{parent_name}>")
            detach(child)

    def _repeated(self, first: Element, repeat: Element, name: str) -> None:
        if name == "notes":
            xhtml.merge(first, repeat)
        elif name == "annotation" or name in schema.LISTS:
            first.extend(list(repeat))
            detach(repeat)
        else:
            self._not_sbml(repeat, f"second <{name}>")
            detach(repeat)
            return
        self.findings.add("repeat-merged", place_of(first), element=name)

    def _notes(self, notes: Element) -> None:
        if not len(notes) and not (notes.text or "").strip():
            detach(notes)
        elif not xhtml.is_valid(notes):
            self.findings.add("notes-repaired", place_of(notes))
            xhtml.make_valid(notes)

    def _attributes(self, element: Element, name: str, form: schema.Form) -> None:
        found: list[tuple[Any, Any]] = list(element.items())
        for key, value in found:
            kind = form.attributes.get(key)
            if key in ("id", "name") and name not in schema.MAY_HAVE_ID and not self.ids_anywhere:
                kind = None
            if kind is None:
                self._foreign_attribute(element, key, value)
            elif kind != "name" and (clean := self._clean(element, kind, value.strip())) != value:
                if clean:
                    element.set(key, clean)
                    continue
                del element.attrib[key]
                if value.strip():
                    what = f'<{name}> {key}: "{value[:60]}"'
                    reason = f"is no valid {'SBO term' if kind == 'sbo' else kind}"
                    self.findings.add(
                        "value-unreadable", place_of(element), "model", what=what, reason=reason
                    )
            elif not value and kind != "name":
                del element.attrib[key]

    def _foreign_attribute(self, element: Element, key: str, value: str) -> None:
        if key.startswith("{" + _PACKAGE) and self.document.level == 3:
            return
        del element.attrib[key]
        short = key.rpartition("}")[2]
        if short not in ("required", "schemaLocation"):
            self._not_sbml(element, f'attribute {short}="{value[:60]}" of <{local_name(element)}>')

    def _clean(self, element: Element, kind: schema.Type, text: str) -> str | None:
        if kind == "boolean":
            return _BOOLEANS.get(text.lower())
        if kind in ("number", "integer"):
            text = _without_comma(element, text, self.findings) if "," in text else text
            if not NUMBER.fullmatch(text):
                return _SPECIAL_NUMBERS.get(text.lower()) if kind == "number" else None
            if kind == "number":
                return text
            return (
                str(int(float(text)))
                if float(text).is_integer() and abs(float(text)) < 2**31
                else None
            )
        if kind == "sbo":
            term = _SBO.fullmatch(text)
            return f"SBO:{int(term[1]):07}" if term else None
        if kind == "kind":
            text = schema.UNIT_SPELLINGS.get(text.lower(), text.lower())
            return text if text in schema.UNIT_KINDS else None
        return text

    def _not_sbml(self, element: Element, what: str) -> None:
        self.findings.add("not-sbml", place_of(element), what=what)
