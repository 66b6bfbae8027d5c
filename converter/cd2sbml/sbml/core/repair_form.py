"""Repair each element's own form: its attributes, its children, their order and its notes."""

from cd2sbml.files.xml import Element, detach, local_name, namespace_of
from cd2sbml.findings import Findings
from cd2sbml.sbml import notes as xhtml
from cd2sbml.sbml.core import repair_values, schema
from cd2sbml.sbml.core.removal import discard, drop_callers
from cd2sbml.sbml.document import MATHML, PACKAGE_STEM, Document, place_of

# Attributes of the root that say how to read the file, and nothing of the model.
_FILE_ATTRIBUTES = ("required", "schemaLocation")


def repair_form(document: Document, findings: Findings) -> None:
    """Give every element of the core a form that SBML allows."""
    functions = document.items("listOfFunctionDefinitions")
    _FormRepair(document, findings).visit(document.root, "sbml")
    if document.is_level_3_version_2:
        # Here a function may have no formula and still be called.
        for function in functions:
            if function.getparent() is None:
                drop_callers(document, function.get("id", ""), findings)
    repair_values.repair_numbers_in_formulas(document, findings)


class _FormRepair:
    def __init__(self, document: Document, findings: Findings) -> None:
        self.document = document
        self.findings = findings
        self.names: dict[object, str] = {
            document.core + name: name for name in (*schema.FORMS, "notes", "annotation", "message")
        }
        self.names[MATHML + "math"] = "math"
        self.types = {name: self._attribute_types(name) for name in schema.FORMS}

    def _attribute_types(self, name: str) -> dict[str, schema.Type]:
        types = schema.FORMS[name].attributes
        if name in schema.MAY_HAVE_ID or self.document.is_level_3_version_2:
            return types
        return {key: value_type for key, value_type in types.items() if key not in ("id", "name")}

    def visit(self, element: Element, name: str) -> None:
        """Repair an element and all that is in it."""
        self._repair_attributes(element, self.types[name])
        if len(element):
            self._repair_children(element, name)
        if (text := element.text) and not text.isspace():
            self._report_text(element, text, name)
            element.text = None
        if name in schema.LISTS and not self.document.contents(element):
            self.findings.add("empty-element", place_of(element), what=f"<{name}>")
            discard(self.document, element)
        for need in schema.FORMS[name].needs:
            if element.get(need) is None and need not in map(local_name, element):
                self._discard_incomplete(element, name, need)
                break

    def _discard_incomplete(self, element: Element, name: str, missing: str) -> None:
        parameters = element.iterfind("*/*[@value]")
        values = [f"{parameter.get('id')} = {parameter.get('value')}" for parameter in parameters]
        what, place = f"<{name}>", place_of(element)
        if values:
            what += f" with {', '.join(values)}"
        if missing == "math" and not values and element.find("{*}message") is None:
            self.findings.add("empty-element", place, what=f"{what} with no mathematics")
        else:
            self.findings.add("element-incomplete", place, what=what, missing=missing)
        discard(self.document, element)

    def _repair_attributes(self, element: Element, types: dict[str, schema.Type]) -> None:
        for key, value in element.items():
            value_type = types.get(key)
            if value_type is None:
                self._remove_unknown_attribute(element, key, value)
            elif not repair_values.is_sound(value, value_type):
                repair_values.repair_value(element, key, value_type, self.findings)

    def _remove_unknown_attribute(self, element: Element, key: str, value: str) -> None:
        if key.startswith("{") and self._is_package(key[1:].partition("}")[0]):
            return
        del element.attrib[key]
        short = key.rpartition("}")[2]
        if short not in _FILE_ATTRIBUTES:
            what = f'attribute {short}="{value[:60]}" of <{local_name(element)}>'
            self._report_not_sbml(element, what)

    def _is_package(self, namespace: str) -> bool:
        if self.document.level < 3 or namespace == self.document.namespace:
            return False
        return namespace.startswith(PACKAGE_STEM)

    def _repair_children(self, element: Element, name: str) -> None:
        ranks = schema.RANKS[name]
        kept: list[tuple[Element, str]] = []
        first_of: dict[str, Element] = {}
        order = []
        for child in list(element):
            if (tail := child.tail) and not tail.isspace():
                self._report_text(child, tail, name)
                child.tail = None
            child_name = self.names.get(child.tag, "")
            if child_name not in ranks:
                self._remove_unknown_child(child, name)
                continue
            order.append(ranks[child_name])
            is_item = name in schema.LISTS and child_name in schema.FORMS
            if is_item or first_of.setdefault(child_name, child) is child:
                kept.append((child, child_name))
            else:
                self._merge_repeat(first_of[child_name], child, child_name)
        if order != sorted(order):
            self._repair_order(element, name, order)
        for child, child_name in kept:
            if child_name in schema.FORMS:
                self.visit(child, child_name)
            else:
                self._repair_content(child, child_name)

    def _repair_order(self, element: Element, name: str, order: list[int]) -> None:
        schema.sort_children(element, name)
        if self.document.level == 3:
            # Level 3 asks only that the notes and the annotation come first.
            order = [min(rank, schema.CONTENT_RANK) for rank in order]
        if order != sorted(order):
            self.findings.add("order-repaired", place_of(element), element=name)

    def _remove_unknown_child(self, child: Element, parent_name: str) -> None:
        if not self._is_package(namespace_of(child)):
            self._report_not_sbml(child, f"element <{local_name(child)}> in <{parent_name}>")
            detach(child)

    def _merge_repeat(self, first: Element, repeat: Element, name: str) -> None:
        if name == "notes":
            xhtml.merge(first, repeat)
        elif name == "annotation" or name in schema.LISTS:
            first.extend(list(repeat))
            detach(repeat)
        else:
            self._report_not_sbml(repeat, f"second <{name}>")
            detach(repeat)
            return
        self.findings.add("repeat-merged", place_of(first), element=name)

    def _repair_content(self, element: Element, name: str) -> None:
        """Repair a `math`, a `message`, notes or the attributes of an annotation."""
        if name == "math":
            if not len(element):
                self._remove_empty_math(element)
            return
        self._repair_attributes(element, {})
        if name == "annotation":
            return
        if not len(element) and not (element.text or "").strip():
            detach(element)
        elif not xhtml.is_valid(element):
            self.findings.add("notes-repaired", place_of(element))
            xhtml.make_valid(element)

    def _remove_empty_math(self, math: Element) -> None:
        if math.text and not math.text.isspace():
            self._report_text(math, math.text, "math")
        detach(math)

    def _report_text(self, element: Element, text: str, holder_name: str) -> None:
        self._report_not_sbml(element, f'text "{text.strip()[:40]}" in <{holder_name}>')

    def _report_not_sbml(self, element: Element, what: str) -> None:
        self.findings.add("not-sbml", place_of(element), what=what)
