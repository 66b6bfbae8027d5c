"""Compare the XML of a package with the table of what its reader understands.

The tables are in the folder `packages` of the mappings. Whatever they do not list is reported,
so an element or attribute that nobody has seen before cannot be lost in silence.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from cd2sbml.files.xml import Element, attributes, line_of, local_name
from cd2sbml.findings import At, Findings
from cd2sbml.notation.tables import read_table
from cd2sbml.wording import plural

# The two children that SBML allows on every element.
_REMARKS = frozenset({"notes", "annotation"})
# A message quotes at most this many characters of the source.
_QUOTED = 60


class ElementRow(NamedTuple):
    """What the reader understands of one kind of element."""

    attributes: frozenset[str]
    single_children: frozenset[str]
    repeated_children: frozenset[str]
    children_in_annotation: frozenset[str]
    has_text: bool


class PackageTable(NamedTuple):
    rows: Mapping[str, ElementRow]
    # Valid attributes that are not read, each with the values that say nothing.
    unread: Mapping[str, list[str]]


@cache
def package_table(name: str) -> PackageTable:
    """Load the table of one package, and expand its groups."""
    table = read_table(f"packages/{name}")

    def expand(words: str) -> frozenset[str]:
        lists = (table["groups"].get(word, word) for word in words.split())
        return frozenset(" ".join(lists).split())

    def make_row(stated: dict[str, Any]) -> ElementRow:
        return ElementRow(
            attributes=expand(stated.get("attributes", "")).union(table["handles"]),
            single_children=expand(stated.get("one", "")),
            repeated_children=expand(stated.get("many", "")),
            children_in_annotation=expand(stated.get("in_annotation", "")),
            has_text=stated.get("text", False),
        )

    rows: dict[str, ElementRow] = {}
    for key, stated in table["elements"].items():
        rows |= dict.fromkeys(expand(key), make_row(stated))
    unread = {key: values.split() for key, values in table["unread"].items()}
    return PackageTable(rows, unread)


def account_for(
    package: str, roots: Iterable[Element], feature: str, findings: Findings
) -> list[Element]:
    """Report and remove all that the package's table does not list, in and below the roots.

    Return the `notes` and `annotation` elements, in the order of the file. The caller must
    carry them over or report them.
    """
    accountant = _Accountant(package_table(package), feature, findings)
    for root in roots:
        accountant.visit(root, local_name(root), "")
    accountant.report_unread_attributes()
    return accountant.remarks


def nearest_place(element: Element) -> At:
    """Return the element's line, with its own id or that of the nearest element around it."""
    ids = (attributes(holder).get("id") for holder in (element, *element.iterancestors()))
    return At(next(filter(None, ids), None), line_of(element))


class _Accountant:
    def __init__(self, table: PackageTable, feature: str, findings: Findings) -> None:
        self.table = table
        self.feature = feature
        self.findings = findings
        self.remarks: list[Element] = []
        self._unread: defaultdict[tuple[str, str], list[Element]] = defaultdict(list)
        # A layout repeats a few combinations of attributes thousands of times.
        self._understood: set[tuple[ElementRow, tuple[object, ...]]] = set()

    def visit(self, element: Element, name: str, parent_name: str) -> None:
        row = self.table.rows.get(f"{parent_name}/{name}") or self.table.rows[name]
        self._check_attributes(element, name, row)
        if row.has_text:
            self.remarks += [child for child in element if local_name(child) in _REMARKS]
            return
        self._check_text(element, element.text, name)
        if len(element):
            self._check_children(element, name, row)

    def _check_attributes(self, element: Element, name: str, row: ElementRow) -> None:
        combination = row, tuple(element.keys())
        if combination in self._understood:
            return
        others = {k: v for k, v in attributes(element).items() if k not in row.attributes}
        if not others:
            self._understood.add(combination)
        for key, value in others.items():
            if key not in self.table.unread:
                self._report(element, f'attribute {key}="{value[:_QUOTED]}" of <{name}>')
            elif value and value.removesuffix(".0") not in self.table.unread[key]:
                self._unread[name, key].append(element)

    def _check_text(self, element: Element, text: str | None, name: str) -> None:
        if text and not text.isspace():
            self._report(element, f'text "{text.strip()[:_QUOTED]}" in <{name}>')

    def _check_children(self, element: Element, name: str, row: ElementRow) -> None:
        seen = set()
        for child in list(element):
            child_name = local_name(child)
            self._check_text(element, child.tail, name)
            if child_name in _REMARKS:
                self._note_remark(child, name, row)
            elif child_name in row.repeated_children:
                self.visit(child, child_name, name)
            elif child_name not in row.single_children:
                self._report(child, f"element <{child_name}> in <{name}>")
                element.remove(child)
            elif child_name in seen:
                self._report(child, f"second <{child_name}> in <{name}>")
                element.remove(child)
            else:
                seen.add(child_name)
                self.visit(child, child_name, name)

    def _note_remark(self, remark: Element, owner_name: str, row: ElementRow) -> None:
        self.remarks.append(remark)
        if local_name(remark) == "annotation":
            for entry in remark:
                if local_name(entry) in row.children_in_annotation:
                    self.visit(entry, local_name(entry), owner_name)

    def _report(self, element: Element, what: str) -> None:
        self.findings.add("not-sbml", nearest_place(element), self.feature, what=what)

    def report_unread_attributes(self) -> None:
        """Add one finding for each kind, since a program writes such an attribute everywhere."""
        for (name, key), elements in self._unread.items():
            first = elements[0]
            value = attributes(first)[key][:_QUOTED]
            self.findings.add(
                "attribute-unread",
                nearest_place(first),
                self.feature,
                what=f'{key}="{value}" of <{name}>',
                places=plural(len(elements), "place"),
            )
