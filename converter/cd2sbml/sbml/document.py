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
# The namespace of every Level 3 package begins with this.
PACKAGE_STEM = "http://www.sbml.org/sbml/level3/"

_CORE = re.compile(r"http://www\.sbml\.org/sbml/level(\d)(?:/version(\d)(?:/core)?)?")
# These elements of the core hold XHTML or other programs' XML.
_FREE_CONTENT = ("notes", "annotation", "message")
# The way to the core's elements at each depth. It does not lead through other programs' XML, which
# may be most of the file. The last is to the Level 2 types that `raising` puts in an annotation.
_CORE_PATHS = [
    *("." + "/core:*" * depth for depth in range(7)),
    "*/core:annotation/*/core:*/core:*",
]
_PLACEHOLDER = "cd2sbml-layouts"


class Document:
    """The tree of one file, with the ways to find and add the elements of its core."""

    def __init__(self, root: Element) -> None:
        self._set_root(root)
        in_namespace = _CORE.fullmatch(self.namespace)
        level, version = root.get("level", "").strip(), "1"
        if in_namespace:
            level, version = in_namespace[1], in_namespace[2] or "1"
        if level not in ("1", "2", "3") or not self.namespace:
            cause = "the <sbml> element has no namespace of Level 1, 2 or 3"
            raise InputError(cause, line=line_of(root))
        self.level = int(level)
        self.version = int(version)
        model = root.find(self.core + "model")
        if model is None:
            raise InputError("the file is SBML, but it has no model", line=line_of(root))
        self.model = model

    def _set_root(self, root: Element) -> None:
        self.root = root
        self.namespace = namespace_of(root)
        self.core = f"{{{self.namespace}}}"  # goes before a local name to make a tag
        self._free_content = {self.core + name for name in _FREE_CONTENT}
        self._sides: dict[object, Side] = {
            f"{self.core}listOf{side.title()}s": side for side in SIDES
        }

    @property
    def is_level_3_version_2(self) -> bool:
        """Whether the looser rules of Level 3 Version 2 and later apply."""
        return (self.level, self.version) >= (3, 2)

    def items(self, list_name: str, parent: Element | None = None) -> list[Element]:
        """Return the items of a list of the model, or of another parent."""
        if parent is None:
            parent = self.model
        for listed in parent.iterchildren(self.core + list_name):
            return self.contents(listed)
        return []

    def contents(self, element: Element) -> list[Element]:
        """Return the child elements of the core, without notes, annotation and message."""
        core, skipped = self.core, self._free_content
        return [
            child
            for child in element
            if (tag := str(child.tag)) not in skipped and tag.startswith(core)
        ]

    def walk(self, element: Element | None = None) -> Iterator[Element]:
        """Yield the core's elements in document order, not going into notes or annotations."""
        if element is None:
            element = self.root
        waiting = [element]
        while waiting:
            current = waiting.pop()
            yield current
            if len(current):
                waiting += reversed(self.contents(current))

    def references(self, reaction: Element) -> Iterator[tuple[Side, Element]]:
        """Yield each species reference of a reaction with its side, in the order of the file."""
        for listed in reaction:
            if side := self._sides.get(listed.tag):
                for reference in self.contents(listed):
                    yield side, reference

    def all_references(self) -> list[Element]:
        """Return the species references of all reactions."""
        reactions = self.items("listOfReactions")
        return [reference for reaction in reactions for _, reference in self.references(reaction)]

    def local_parameters(self, law: Element) -> list[Element]:
        """Return a kinetic law's own parameters, in the form of either level."""
        return self.items("listOfLocalParameters", law) + self.items("listOfParameters", law)

    def formulas(self) -> list[Element]:
        """Return the `math` elements of the model, but not those in its notes or annotations."""
        free_content = tuple(self._free_content)
        return [
            math
            for math in self.model.iter(MATHML + "math")
            if str(parent_of(math).tag).startswith(self.core)
            and next(math.iterancestors(*free_content), None) is None
        ]

    def count_formulas(self) -> int:
        """Return the number of the model's formulas."""
        return len(self.formulas())

    def child(self, parent: Element, name: str) -> Element:
        """Return the child of this name, made if need be. `schema.put_in_order` sorts it in."""
        for found in parent.iterchildren(self.core + name):
            return found
        return etree.SubElement(parent, self.core + name)

    def add(
        self, list_name: str, name: str, parent: Element | None = None, /, **values: str
    ) -> Element:
        """Add an element with these attributes to a list of the model, or of another parent."""
        if parent is None:
            parent = self.model
        return etree.SubElement(self.child(parent, list_name), self.core + name, values)

    def ids(self, attribute: str = "id") -> Ids:
        """Return the ids or the metaids in use, in the core and in its packages."""
        ids = Ids(self.package_ids(attribute))
        namespaces = {"core": self.namespace}
        for path in _CORE_PATHS:
            stated = self.root.xpath(
                f"{path}/@{attribute}", namespaces=namespaces, smart_strings=False
            )
            ids.taken.update(stated)
        return ids

    def package_ids(self, attribute: str = "id") -> set[str]:
        """Return the ids or the metaids in the lists that Level 3 packages add to the model."""
        lists = [child for child in children(self.model) if namespace_of(child) != self.namespace]
        elements = (element for listed in lists for element in listed.iter("*"))
        return {attributes(element).get(attribute, "") for element in elements} - {""}

    def by_id(self) -> dict[str, Element]:
        """Return the compartments, species, reactions and species references by their ids."""
        elements = [
            *self.items("listOfCompartments"),
            *self.items("listOfSpecies"),
            *self.items("listOfReactions"),
            *self.all_references(),
        ]
        return {element.get("id", ""): element for element in elements}

    def rebase(
        self, level: int, version: int, prefixes: Mapping[str, str], without: tuple[str, ...]
    ) -> None:
        """Move the core into the namespace of another level, under a root with these prefixes.

        Declarations of namespaces that hold one of the texts in `without` are left out.
        """
        namespace = f"http://www.sbml.org/sbml/level{level}/version{version}"
        if level == 3:
            namespace += "/core"
        inherited = {
            prefix: uri
            for prefix, uri in self.root.nsmap.items()
            if prefix and uri != self.namespace and uri not in prefixes.values()
            if not any(text in uri for text in without)
        }
        declared: dict[str | None, str] = {None: namespace}
        declared.update((self._borrowed_prefixes() | inherited | dict(prefixes)).items())
        stated = dict(self.root.attrib) | {"level": str(level), "version": str(version)}
        new_core = f"{{{namespace}}}"
        root = etree.Element(new_core + "sbml", stated, declared)
        self._retag(new_core)
        _move_children(self.root, root, new_core, shells=2)
        self._set_root(root)
        self.model = self.child(root, "model")
        self.level = level
        self.version = version

    def _borrowed_prefixes(self) -> dict[str, str]:
        """Return the prefixes that the entries of annotations take from an element above them.

        They go on the root, because libSBML looks for them only there and on the entry itself.
        """
        holders = self.root.iter(self.core + "annotation")
        one_each = {entry.prefix: entry for holder in holders for entry in holder}
        return {
            prefix: namespace_of(entry)
            for prefix, entry in one_each.items()
            if prefix and prefix in parent_of(entry).nsmap
        }

    def _retag(self, new_core: str) -> None:
        length = len(self.core)
        for element in list(self.root.iter(self.core + "*")):
            element.tag = new_core + str(element.tag)[length:]
        for number in self.root.iter(MATHML + "cn"):
            if units := take_units(number):
                number.set(new_core + "units", units)

    def to_bytes(self, stamp: str, layouts: bytes = b"", also_indent: str = "{}") -> bytes:
        """Return the file, with the text of `layouts` at the end of the model.

        Elements whose tags begin with `also_indent` are laid out as those of the core are.
        """
        if layouts:
            self.model.append(etree.ProcessingInstruction(_PLACEHOLDER))
        _indent(self.root, (self.core, also_indent), "\n")
        head = f'<?xml version="1.0" encoding="UTF-8"?>\n{stamp}\n'.encode()
        text = etree.tostring(self.root, encoding="UTF-8")
        before, _, after = text.partition(f"<?{_PLACEHOLDER} ?>".encode())
        return b"".join([head, before, layouts, after, b"\n"])


def _move_children(old: Element, new: Element, core: str, shells: int) -> None:
    """Move the children of one element to another. So many levels of them are made anew.

    lxml takes quadratic time to move a tree with many namespace declarations, so the model and
    its lists are copied empty, and only their items move.
    """
    for child in children(old):
        if shells and str(child.tag).startswith(core) and local_name(child) not in _FREE_CONTENT:
            shell = etree.SubElement(new, child.tag, child.attrib)
            _move_children(child, shell, core, shells - 1)
        else:
            new.append(child)


def _indent(element: Element, namespaces: tuple[str, ...], margin: str) -> None:
    """Lay out the structure. Notes, mathematics and other programs' XML keep their own spacing."""
    inner = margin + "  "
    if not (text := element.text) or text.isspace():
        element.text = inner
    for child in element:
        if not (tail := child.tail) or tail.isspace():
            child.tail = inner
        tag = child.tag
        if not isinstance(tag, str) or not tag.startswith(namespaces) or tag.endswith("}notes"):
            continue
        if len(child):
            _indent(child, namespaces, inner)
        elif child.text and child.text.isspace():
            child.text = None
    if len(element) and element[-1].tail == inner:
        element[-1].tail = margin


def take_units(number: Element) -> str:
    """Remove and return the units of a MathML number, in whichever namespace they are."""
    keys = [key for key in number.attrib if key.rpartition("}")[2] == "units"]
    values = [number.attrib.pop(key, "") for key in keys]
    return next(iter(values), "")


def package_name(namespace: str) -> str:
    """Return the short name of the Level 3 package with this namespace, such as `fbc`."""
    steps = namespace.removeprefix(PACKAGE_STEM).split("/")
    if len(steps) < 2:
        return namespace
    return steps[1]


def parent_of(element: Element) -> Element:
    """Return the parent of an element that is known to have one."""
    parent = element.getparent()
    assert parent is not None
    return parent


def place_of(element: Element) -> At:
    """Return where an element is: its line, and the nearest id that a modeller would know."""
    for holder in (element, *element.iterancestors()):
        known = holder.get("id") or holder.get("variable") or holder.get("symbol")
        if known and not local_name(holder).endswith("Reference"):
            return At(known, line_of(element))
    return At(None, line_of(element))
