"""Submodels, groups and the content of any other Level 3 package, read without knowing it.

Each element in a package's list on the model becomes an item. What a package adds to an element of
the core becomes a trait of that element's item.
"""

import re
from collections.abc import Iterator
from functools import cached_property

from cd2sbml.compare.flux_items import FLUX_CONTENT
from cd2sbml.compare.formulas import number
from cd2sbml.compare.remarks import add_remarks
from cd2sbml.compare.scopes import Scope
from cd2sbml.compare.snapshot import Item, Ref, Topic, Trait
from cd2sbml.files.xml import Element, attributes, children, local_name, namespace_of
from cd2sbml.sbml.document import MATHML

_EXTERNAL_FILES = Topic("model", "the files that external model definitions point to")
# An item of this topic is named even when both files agree, as the rest lies outside of them.
ALWAYS_NAMED = frozenset({_EXTERNAL_FILES})

_REMARKS = ("notes", "annotation")
_NOT_VALUES = ("metaid", "required", "schemaLocation")
_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z])")


class PackageReader:
    """Reads the packages' content of one model."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def add_items(self, model: Item, holder: Element) -> None:
        """Make an item of each element in the packages' lists on a model or on the root."""
        self._add_attributes(model, holder, "")
        for listed in self._package_children(holder):
            if local_name(listed) == "listOfModelDefinitions":
                continue
            if not _is_list(listed):
                self._add_child(model, listed, "")
                continue
            self._add_attributes(model, listed, f" of its {_in_words(listed)}")
            for element in _contents(listed):
                self._add_item(model, element)

    def add_traits(self, item: Item, element: Element, whose: str = "") -> None:
        """Add what the packages say on an element of the core."""
        self._add_attributes(item, element, whose)
        for child in self._package_children(element):
            self._add_child(item, child, whose)

    def _package_children(self, element: Element) -> Iterator[Element]:
        core = (self.scope.document.core, MATHML)
        for child in children(element):
            if not str(child.tag).startswith(core) and local_name(child) not in FLUX_CONTENT:
                yield child

    def _add_attributes(self, item: Item, element: Element, whose: str) -> None:
        for key, value in element.items():
            namespace, _, name = key.rpartition("}")
            if namespace and name not in FLUX_CONTENT and name not in (*_NOT_VALUES, "id", "name"):
                item.add(Trait("value", name + whose), self._value(value))

    def _add_item(self, model: Item, element: Element) -> None:
        kind = _in_words(element)
        stated = attributes(element)
        # The id of a port may also be that of the element which it exposes.
        key = self.scope.key(f"#port {stated.get('id')}") if kind == "port" else ""
        item = self.scope.new_item(element, kind, key)
        for name, value in stated.items():
            if name not in (*_NOT_VALUES, "id", "name"):
                item.add(Trait(_code(element), name), self._value(value))
        for child in _contents(element):
            self._add_child(item, child, "")
        if text := (element.text or "").strip():
            item.add(Trait(_code(element), "content"), text)
        if kind == "external model definition":
            model.leave_unread(_EXTERNAL_FILES, stated.get("source", ""))

    def _add_child(self, item: Item, child: Element, whose: str) -> None:
        """Add a statement for an element, or for each element of a list."""
        trait = Trait(_code(child), _in_words(child) + whose)
        for element in _contents(child) if _is_list(child) else [child]:
            item.add(trait, *self._spelled(item, element))

    def _spelled(self, item: Item, element: Element) -> Iterator[str | Ref]:
        """Yield an element and all in it, as in `replaced element(idRef=room, ...)`."""
        if element.tag == MATHML + "math":
            yield from self.scope.read_formula(item, element)
            return
        add_remarks(item, element, f" of its {_in_words(element)}")
        arguments: list[tuple[str | Ref, ...]] = [
            (f"{name}=", self._value(value))
            for name, value in sorted(attributes(element).items())
            if name not in _NOT_VALUES
        ]
        arguments += [tuple(self._spelled(item, child)) for child in _contents(element)]
        if words := (element.text or "").split():
            arguments.append((" ".join(words),))
        yield f"{_in_words(element)}("
        for position, argument in enumerate(arguments):
            if position:
                yield ", "
            yield from argument
        yield ")"

    def _value(self, text: str) -> str | Ref:
        """Take a value for a reference if an element of the model has it as its id."""
        return self.scope.ref(text) if text in self._ids else number(text)

    @cached_property
    def _ids(self) -> set[str | None]:
        return {attributes(element).get("id") for element in self.scope.model.iterfind("*/*")}


def _is_list(element: Element) -> bool:
    return local_name(element).startswith("listOf")


def _contents(element: Element) -> list[Element]:
    return [child for child in children(element) if local_name(child) not in _REMARKS]


def _in_words(element: Element) -> str:
    """Turn a tag such as listOfReplacedElements into "replaced elements"."""
    return _WORD_START.sub(" ", local_name(element).removeprefix("listOf")).lower()


def _code(element: Element) -> str:
    return "submodel" if "/comp/" in namespace_of(element) else "package"
