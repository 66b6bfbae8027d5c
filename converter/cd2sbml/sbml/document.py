"""An SBML document in an lxml tree."""

import re
from collections.abc import Iterator, Mapping

from lxml import etree

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, attributes, children, line_of, local_name, namespace_of
from cd2sbml.findings import At
from cd2sbml.sbml.ids import Ids
from cd2sbml.vocabulary import SIDES, Side

MATHML = "{http://www.w3.org/1998/Math/MathML}"
_SIDES: dict[str, Side] = {f"listOf{side.title()}s": side for side in SIDES}
_CORE = re.compile(r"http://www\.sbml\.org/sbml/level(\d)(?:/version(\d)(?:/core)?)?")
_PLACEHOLDER = "cd2sbml-layouts"


class Document:
    def __init__(self, root: Element) -> None:
        self.root = root
        self.namespace = namespace_of(root)
        self.core = f"{{{self.namespace}}}" if self.namespace else ""
        stated = _CORE.fullmatch(self.namespace)
        level = stated[1] if stated else root.get("level", "").strip()
        if level not in ("1", "2", "3") or not self.namespace:
            raise InputError(
                "the <sbml> element has no namespace of Level 1, 2 or 3", line=line_of(root)
            )
        self.level = int(level)
        self.version = int(stated[2]) if stated and stated[2] else 1
        model = root.find(self.core + "model")
        if model is None:
            raise InputError("the file is SBML, but it has no model", line=line_of(root))
        self.model = model

    @property
    def mixes_truth_and_numbers(self) -> bool:
        return (self.level, self.version) >= (3, 2)

    def items(self, list_name: str, parent: Element | None = None) -> list[Element]:
        """The items of a list of the model, or of another parent."""
        listed = (self.model if parent is None else parent).find(self.core + list_name)
        return [] if listed is None else self.contents(listed)

    def contents(self, element: Element) -> list[Element]:
        """The child elements of the core, without notes and annotation."""
        core = self.core
        skipped = (core + "notes", core + "annotation")
        return [c for c in element if (tag := str(c.tag)).startswith(core) and tag not in skipped]

    def walk(self, element: Element | None = None) -> Iterator[Element]:
        """The core's elements in document order, not going into notes or annotations."""
        waiting = [self.root if element is None else element]
        while waiting:
            current = waiting.pop()
            yield current
            if len(current):
                waiting += self.contents(current)[::-1]

    def references(self, reaction: Element) -> Iterator[tuple[Side, Element]]:
        """Each species reference, with its side, in the order of the file."""
        for listed in reaction:
            if side := _SIDES.get(str(listed.tag).removeprefix(self.core)):
                for reference in self.contents(listed):
                    yield side, reference

    def child(self, parent: Element, name: str) -> Element:
        """The child of this name, made if need be. `schema.put_in_order` sorts it in."""
        found = parent.find(self.core + name)
        return etree.SubElement(parent, self.core + name) if found is None else found

    def add(
        self, list_name: str, name: str, parent: Element | None = None, /, **values: str
    ) -> Element:
        listed = self.child(self.model if parent is None else parent, list_name)
        return etree.SubElement(listed, self.core + name, values)

    def ids(self, attribute: str = "id") -> Ids:
        """The ids or the metaids in use, in the core and in its packages."""
        ids = Ids(
            self.root.xpath(
                f"//core:*/@{attribute}", namespaces={"core": self.namespace}, smart_strings=False
            )
        )
        for element in self.model.iterchildren("*") if self.level == 3 else ():
            if not str(element.tag).startswith(self.core):
                ids.taken.update(
                    attributes(inner).get(attribute, "") for inner in element.iter("*")
                )
        return ids

    def by_id(self) -> dict[str, Element]:
        """The compartments, species, reactions and species references."""
        names = ("listOfCompartments", "listOfSpecies", "listOfReactions")
        elements = [element for name in names for element in self.items(name)]
        elements += [
            ref
            for reaction in self.items("listOfReactions")
            for _, ref in self.references(reaction)
        ]
        return {element.get("id", ""): element for element in elements}

    def count_formulas(self) -> int:
        return sum(1 for _ in self.model.iter(MATHML + "math"))

    def rebase(
        self, level: int, version: int, prefixes: Mapping[str, str], without: tuple[str, ...]
    ) -> None:
        """Move the core into the namespace of another level, under a root with these prefixes.

        Declarations of namespaces that hold one of the texts in `without` are left out.
        """
        namespace = f"http://www.sbml.org/sbml/level{level}/version{version}" + "/core" * (
            level == 3
        )
        inherited = {
            prefix: uri
            for prefix, uri in self.root.nsmap.items()
            if prefix and uri != self.namespace and uri not in prefixes.values()
            if not any(text in uri for text in without)
        }
        declared: dict[str | None, str] = {None: namespace}
        declared.update((self._borrowed_prefixes() | inherited | dict(prefixes)).items())
        stated = dict(self.root.attrib) | {"level": str(level), "version": str(version)}
        root = etree.Element(f"{{{namespace}}}sbml", stated, declared)
        for child in children(self.root):
            self._move(child, root, f"{{{namespace}}}", 0)
        self.root, self.namespace, self.core = root, namespace, f"{{{namespace}}}"
        self.level, self.version = level, version

    def _borrowed_prefixes(self) -> dict[str, str]:
        """libSBML looks for the prefix of an annotation's entry only on it and on the root."""
        entries = (entry for holder in self.root.iter(self.core + "annotation") for entry in holder)
        one_each = {entry.prefix: entry for entry in entries}
        return {
            prefix: namespace_of(entry)
            for prefix, entry in one_each.items()
            if prefix and any(prefix in above.nsmap for above in entry.iterancestors())
        }

    def _move(self, element: Element, parent: Element, core: str, depth: int) -> None:
        # lxml takes quadratic time to move a tree with many namespace declarations, so the model
        # and its lists are made anew and only their items move.
        name = local_name(element)
        if (
            depth < 2
            and str(element.tag).startswith(self.core)
            and name not in ("notes", "annotation")
        ):
            shell = etree.SubElement(parent, core + name, element.attrib)
            self.model = shell if name == "model" else self.model
            for child in children(element):
                self._move(child, shell, core, depth + 1)
            return
        for inner in list(element.iter(self.core + "*")):
            inner.tag = core + local_name(inner)
        units = self.core + "units"
        for number in element.iter(MATHML + "cn"):
            if units in number.attrib:
                number.set(core + "units", number.attrib.pop(units, ""))
        parent.append(element)

    def to_bytes(self, stamp: str, layouts: str = "", also_indent: str = "{}") -> bytes:
        """The file, with the text of `layouts` at the end of the model."""
        if layouts:
            self.model.append(etree.ProcessingInstruction(_PLACEHOLDER))
        _indent(self.root, (self.core, also_indent), "\n")
        head = f'<?xml version="1.0" encoding="UTF-8"?>\n{stamp}\n'.encode()
        before, _, after = etree.tostring(self.root, encoding="UTF-8").partition(
            f"<?{_PLACEHOLDER} ?>".encode()
        )
        return b"".join([head, before, layouts.encode(), after, b"\n"])


def _indent(element: Element, namespaces: tuple[str, ...], margin: str) -> None:
    """Lay out the structure. Notes, mathematics and other programs' XML keep their own spacing."""
    inner = margin + "  "
    if not element.text or element.text.isspace():
        element.text = inner
    for child in element:
        if not child.tail or child.tail.isspace():
            child.tail = inner
        tag = child.tag
        if isinstance(tag, str) and tag.startswith(namespaces) and not tag.endswith("}notes"):
            if len(child):
                _indent(child, namespaces, inner)
            elif child.text and child.text.isspace():
                child.text = None
    if len(element) and element[-1].tail == inner:
        element[-1].tail = margin


def place_of(element: Element) -> At:
    """Where an element is: its line, and the nearest id that a modeller would know."""
    for holder in (element, *element.iterancestors()):
        known = holder.get("id") or holder.get("variable") or holder.get("symbol")
        if known and not local_name(holder).endswith("Reference"):
            return At(known, line_of(element))
    return At(None, line_of(element))
