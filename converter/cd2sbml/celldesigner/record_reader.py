"""Read one record by its binding, and account for everything in its element."""

import re
from functools import lru_cache
from typing import Any, TypeVar

from cd2sbml.celldesigner import codecs
from cd2sbml.celldesigner.binding import Node, Value, item_binding
from cd2sbml.celldesigner.diagram.record import Record, Unknown
from cd2sbml.celldesigner.markup import read_markup, standalone
from cd2sbml.files.xml import Element, line_of, local_name
from cd2sbml.findings import At, Findings
from cd2sbml.numerals import without_decimal_comma

R = TypeVar("R", bound=Record)
# An element's attributes, as pairs of a name and a text.
Stated = tuple[tuple[str, str], ...]

# A point such as `0,5,1,25`, whose two numbers both have a decimal comma.
_TWO_DECIMAL_COMMAS = re.compile(r"(?<!\S)([+-]?\d+),(\d+(?:[eE][+-]?\d+)?),([+-]?\d+),(\d\S*)")
# The specification spells this one without the s that real files have.
_OTHER_SPELLINGS = {"bindingSiteInBlockDiagram": "bindingSitesInBlockDiagram"}
# The attributes of rows that are words in any letter case, and those that are free text.
_ROW_KEYWORDS = {"state", "value"}
_ROW_TEXTS = {"structuralState"}
# A map repeats the same few sizes, colours and keywords thousands of times.
_REMEMBERED = 1024


def read_record(record: type[R], element: Element, owner: str | None, findings: Findings) -> R:
    """Read an item of a list. Findings name the item's id, or else `owner`."""
    if not record.numbered_within_owner and (own_id := element.get("id")):
        owner = own_id.strip()
    reader = RecordReader(record, owner, findings)
    reader.read(item_binding(record), element)
    return reader.finish(record, line=line_of(element))


class RecordReader:
    """Collects the values of one record, from one element or from several."""

    __slots__ = ("feature", "findings", "leaves_read", "owner", "rows", "unknown", "values")

    def __init__(self, record: type[Record], owner: str | None, findings: Findings) -> None:
        self.feature = record.feature
        self.owner = owner
        self.findings = findings
        self.values: dict[str, Any] = {}
        self.rows: dict[str, list[tuple[str, ...]]] = {}
        self.unknown: list[Unknown] = []
        self.leaves_read: set[Node] = set()

    def finish(self, record: type[R], **given: Any) -> R:
        """Return the record of the values that were read and those that are given."""
        for field, rows in self.rows.items():
            given[field] = tuple(rows)
        if self.unknown:
            given["unknown"] = tuple(self.unknown)
        return record.unchecked(self.values | given)

    def read(self, node: Node, element: Element) -> None:
        """Read the element's attributes, its text and its children."""
        if stated := element.items():
            values = _faultless_values(node, tuple(stated))
            if values is None:
                self._read_faulty_attributes(node, element)
            else:
                self.values.update(values)
        text = element.text
        if text and not text.isspace():
            self._read_text(node, element, text)
        if len(element):
            self.read_children(node, element)

    def read_children(self, node: Node, children: Element | list[Element]) -> None:
        """Read elements that stand where the node's children do."""
        known: dict[Any, Node] = node.children
        for child in children:
            tail = child.tail
            if tail and not tail.isspace():
                what = f'text "{tail.strip()[:40]}" after <{local_name(child)}>'
                self.findings.add("not-sbml", self._at(child), self.feature, what=what)
            below = known.get(child.tag) or _respelled(node, child)
            if below is None or below in self.leaves_read:
                unknown = Unknown(node.path, "", standalone(child))
                self._keep(child, unknown, f"element <{local_name(child)}>")
            elif below.field:
                self._read_field(below, child)
            else:
                if not below.children:
                    self.leaves_read.add(below)
                self.read(below, child)

    def _read_field(self, node: Node, element: Element) -> None:
        """Read an element that is an item of a list, a row, or the record's notes."""
        if node.item:
            item = read_record(node.item, element, self.owner, self.findings)
            self.values.setdefault(node.field, []).append(item)
        elif node.row:
            self._read_row(node, element)
        else:
            self._keep_unknown_attributes(node, element)
            self.leaves_read.add(node)
            self.values["notes"], self.values["rdf"] = read_markup(element)

    def _read_row(self, node: Node, element: Element) -> None:
        rows = self.rows.setdefault(node.field, [])
        row, has_other_attributes = _row_values(node, tuple(element.items()))
        text = (element.text or "").strip()
        if text or len(element) or has_other_attributes:
            path = f"{node.path}[{len(rows)}]"
            if text in element.values() and not len(element) and not has_other_attributes:
                # MINERVA repeats a state as text. That says nothing more, so it is no finding.
                self.unknown.append(Unknown(path, "#text", text))
            else:
                self.read(Node(path=path, attributes=node.attributes), element)
        rows.append(row)

    def _read_text(self, node: Node, element: Element, text: str) -> None:
        if node.text:
            self._decode(node.text, element, text)
        else:
            unknown = Unknown(node.path, "#text", text.strip())
            self._keep(element, unknown, f"text in <{local_name(element)}>")

    def _read_faulty_attributes(self, node: Node, element: Element) -> None:
        for value in node.values:
            missing = [key for key in value.attributes if key not in element.attrib]
            if not missing:
                self._decode(value, element, *(element.get(key, "") for key in value.attributes))
            elif len(missing) < len(value.attributes):
                self._keep_unreadable(value, element, "", f"lacks {missing[0]}")
        self._keep_unknown_attributes(node, element)

    def _decode(self, value: Value, element: Element, *texts: str) -> None:
        try:
            self.values[value.field] = value.codec.decode(*texts)
        except ValueError as error:
            self._decode_leniently(value, element, texts, str(error))

    def _decode_leniently(
        self, value: Value, element: Element, texts: tuple[str, ...], reason: str
    ) -> None:
        """Pass over a blank value, accept decimal commas, and report any other fault."""
        whole = " ".join(texts)
        if not whole.strip():
            return
        if value.codec.numeric and "," in whole:
            try:
                self.values[value.field] = _decode_with_commas(value.codec, texts)
            except ValueError as error:
                reason = str(error)
            else:
                self.findings.add("decimal-comma", self._at(element), self.feature, value=whole)
                return
        self._keep_unreadable(value, element, whole, reason)

    def _keep_unreadable(self, value: Value, element: Element, text: str, reason: str) -> None:
        """Report a value and keep its text, which comes back unless an edit takes its place."""
        stated = {key: element.get(key) for key in value.attributes} or {"#text": text.strip()}
        self.unknown += [Unknown(value.path, key, said) for key, said in stated.items() if said]
        what = " ".join([f"<{local_name(element)}>", *value.attributes])
        if text:
            what += f': "{text[:60]}"'
        at = self._at(element)
        self.findings.add("value-unreadable", at, self.feature, what=what, reason=reason)

    def _keep_unknown_attributes(self, node: Node, element: Element) -> None:
        for key, text in element.items():
            if key not in node.attributes:
                what = f"attribute {key.rpartition('}')[2]} of <{local_name(element)}>"
                self._keep(element, Unknown(node.path, key, text), what)

    def _keep(self, element: Element, unknown: Unknown, what: str) -> None:
        self.unknown.append(unknown)
        self.findings.add("unknown-content", self._at(element), self.feature, what=what)

    def _at(self, element: Element) -> At:
        return At(self.owner, line_of(element))


@lru_cache(maxsize=_REMEMBERED)
def _faultless_values(node: Node, stated: Stated) -> dict[str, object] | None:
    """Return the attributes' values by field, or None if any is unknown, missing or unreadable."""
    texts = dict(stated)
    if not node.attributes.issuperset(texts):
        return None
    values = {}
    try:
        for field, keys, codec, _ in node.values:
            if not texts.keys().isdisjoint(keys):
                values[field] = codec.decode(*map(texts.__getitem__, keys))
    except (KeyError, ValueError):
        return None
    return values


@lru_cache(maxsize=_REMEMBERED)
def _row_values(node: Node, stated: Stated) -> tuple[tuple[str, ...], bool]:
    """Return a row's values, and whether its element has attributes beyond them."""
    texts = dict(stated)
    row = tuple(_row_value(key, texts.get(key, "")) for key in node.row)
    return row, not node.attributes.issuperset(texts)


def _row_value(key: str, text: str) -> str:
    if key in _ROW_TEXTS:
        return text
    if key in _ROW_KEYWORDS:
        return text.strip().lower()
    return text.strip()


def _respelled(node: Node, child: Element) -> Node | None:
    name = local_name(child)
    tag = str(child.tag).removesuffix(name) + _OTHER_SPELLINGS.get(name, name)
    return node.children.get(tag)


def _decode_with_commas(codec: codecs.Codec, texts: tuple[str, ...]) -> object:
    if codec is codecs.POINTS:
        return codec.decode(_TWO_DECIMAL_COMMAS.sub(r"\1.\2,\3.\4", texts[0]))
    return codec.decode(*(without_decimal_comma(text.strip()) for text in texts))
