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
_TWO_DECIMAL_COMMAS = re.compile(r"(?<!\S)([+-]?\d+),(\d+(?:[eE][+-]?\d+)?),([+-]?\d+),(\d\S*)")
# The specification spells this one without the s that real files have.
_OTHER_SPELLINGS = {"bindingSiteInBlockDiagram": "bindingSitesInBlockDiagram"}
_ROW_KEYWORDS, _ROW_TEXTS = {"state", "value"}, {"structuralState"}


@lru_cache(maxsize=1024)
def _clean_values(node: Node, stated: tuple[tuple[str, str], ...]) -> dict[str, object] | None:
    """The values of attributes that are all known, whole and readable; else None.

    A map repeats the same few sizes, colours and keywords thousands of times.
    """
    found = dict(stated)
    try:
        values = {
            field: codec.decode(*[found[key] for key in keys])
            for field, keys, codec, _ in node.values
            if not found.keys().isdisjoint(keys)
        }
    except (KeyError, ValueError):
        return None
    return values if found.keys() <= node.attributes else None


def _row_value(key: str, text: str) -> str:
    if key in _ROW_TEXTS:
        return text
    return text.strip().lower() if key in _ROW_KEYWORDS else text.strip()


class RecordReader:
    """Reads one element, and the wrappers given with it, into one record."""

    __slots__ = ("feature", "findings", "owner", "seen", "unknown", "values")

    def __init__(self, record: type[Record], owner: str | None, findings: Findings) -> None:
        self.feature, self.owner, self.findings = record.feature, owner, findings
        self.values: dict[str, Any] = {}
        self.unknown: list[Unknown] = []
        self.seen: set[str] = set()

    def finish(self, record: type[R], **given: Any) -> R:
        if self.unknown:
            given["unknown"] = self.unknown
        return record(**{**self.values, **given})

    def read(self, node: Node, element: Element) -> None:
        if stated := tuple(element.items()):
            if (clean := _clean_values(node, stated)) is not None:
                self.values.update(clean)
            else:
                self._read_faulty(node, element, dict(stated))
        text = element.text
        if text and not text.isspace():
            if node.text:
                self._decode(node.text, element, text)
            else:
                self._keep(element, Unknown(node.path, "#text", text.strip()), "text")
        if len(element):
            self.read_children(node, element)

    def _read_faulty(self, node: Node, element: Element, found: dict[str, str]) -> None:
        for value in node.values:
            self._decode_attributes(value, element, found)
        self._unknown_attributes(node, element, found)

    def read_children(self, node: Node, children: Element | list[Element]) -> None:
        values, seen = self.values, self.seen
        for child in children:
            if (tail := child.tail) and not tail.isspace():
                what = f'text "{tail.strip()[:40]}" after <{local_name(child)}>'
                self.findings.add("not-sbml", self._at(child), self.feature, what=what)
            below = node.children.get(str(child.tag)) or self._respelled(node, child)
            if below is None or (not below.holds and below.path in seen and not below.children):
                what = f"element <{local_name(child)}>"
                self._keep(child, Unknown(node.path, "", standalone(child)), what)
            elif not below.holds:
                seen.add(below.path)
                self.read(below, child)
            elif below.row:
                values.setdefault(below.holds, []).append(self._row(below, child))
            elif below.item:
                item = read_record(below.item, child, self.owner, self.findings)
                values.setdefault(below.holds, []).append(item)
            else:
                self._unknown_attributes(below, child, dict(child.items()))
                notes, rdf = read_markup(child)
                values["notes"], values["rdf"] = (
                    values.get("notes") or notes,
                    values.get("rdf") or rdf,
                )

    def _respelled(self, node: Node, child: Element) -> Node | None:
        name = local_name(child)
        tag = str(child.tag).removesuffix(name) + _OTHER_SPELLINGS.get(name, name)
        return node.children.get(tag)

    def _row(self, node: Node, element: Element) -> tuple[str, ...]:
        found: dict[Any, Any] = dict(element.items())
        text = (element.text or "").strip()
        if text or len(element) or not found.keys() <= node.attributes:
            path = f"{node.path}[{len(self.values[node.holds])}]"
            if text in found.values() and len(element) == 0 and found.keys() <= node.attributes:
                # MINERVA repeats a state as text. That says nothing more, so it is no finding.
                self.unknown.append(Unknown(path, "#text", text))
            else:
                self.read(Node(path=path, attributes=node.attributes), element)
        return tuple([_row_value(key, found.get(key, "")) for key in node.row])

    def _decode_attributes(self, value: Value, element: Element, found: dict[str, str]) -> None:
        try:
            texts = [found[key] for key in value.attributes]
        except KeyError as missing:
            if any(key in found for key in value.attributes):
                self._bad(value, element, "", f"lacks {missing.args[0]}")
        else:
            self._decode(value, element, *texts)

    def _decode(self, value: Value, element: Element, *texts: str) -> None:
        try:
            self.values[value.field] = value.codec.decode(*texts)
        except ValueError as error:
            self._decode_leniently(value, element, texts, str(error))

    def _decode_leniently(
        self, value: Value, element: Element, texts: tuple[str, ...], reason: str
    ) -> None:
        if not "".join(texts).strip():
            return
        if value.codec.numeric and "," in "".join(texts):
            try:
                if value.codec is codecs.POINTS:
                    mended = [_TWO_DECIMAL_COMMAS.sub(r"\1.\2,\3.\4", texts[0])]
                else:
                    mended = [without_decimal_comma(text.strip()) for text in texts]
                self.values[value.field] = value.codec.decode(*mended)
            except ValueError as error:
                reason = str(error)
            else:
                self.findings.add(
                    "decimal-comma", self._at(element), self.feature, value=" ".join(texts)
                )
                return
        self._bad(value, element, " ".join(texts), reason)

    def _bad(self, value: Value, element: Element, text: str, reason: str) -> None:
        """The text rides along, and comes back unless something has taken its place."""
        stated = {key: element.get(key) for key in value.attributes} or {"#text": text.strip()}
        self.unknown += [Unknown(value.path, key, said) for key, said in stated.items() if said]
        where = " ".join([f"<{local_name(element)}>", *value.attributes])
        what = f'{where}: "{text[:60]}"' if text else where
        self.findings.add(
            "value-unreadable", self._at(element), self.feature, what=what, reason=reason
        )

    def _unknown_attributes(self, node: Node, element: Element, found: dict[str, str]) -> None:
        for key, text in found.items():
            if key not in node.attributes:
                what = f"attribute {key.rpartition('}')[2]} of <{local_name(element)}>"
                self._keep(element, Unknown(node.path, key, text), what)

    def _keep(self, element: Element, unknown: Unknown, what: str) -> None:
        self.unknown.append(unknown)
        what = f"text in <{local_name(element)}>" if what == "text" else what
        self.findings.add("unknown-content", self._at(element), self.feature, what=what)

    def _at(self, element: Element) -> At:
        return At(self.owner, line_of(element))


def read_record(record: type[R], element: Element, owner: str | None, findings: Findings) -> R:
    own_id = None if record.numbered_within_owner else element.get("id")
    reader = RecordReader(record, own_id.strip() if own_id else owner, findings)
    reader.read(item_binding(record), element)
    return reader.finish(record, line=element.sourceline)
