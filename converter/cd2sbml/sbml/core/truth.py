"""Tell truth values from numbers, and find where a formula uses one as the other.

Only Level 3 Version 2 lets them mix: there true counts as 1, and any number but 0 as true.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from cd2sbml.files.xml import Element, local_name
from cd2sbml.sbml.core import mathml
from cd2sbml.sbml.document import MATHML, Document, parent_of

ValueType = Literal["truth", "number"]
# The names of a function's arguments that stand for truth values in one call.
Truths = frozenset[str]

LOGICAL = {"and", "or", "xor", "not", "implies"}
COMPARING = {"eq", "neq", "gt", "lt", "geq", "leq"}
_GIVE_TRUTH = {*LOGICAL, *COMPARING, "true", "false"}
_OWNERS_OF_TRUTH = ("trigger", "constraint")


class Misfit(NamedTuple):
    """A part of a formula that is not of the type that its place needs."""

    node: Element
    needed: ValueType


class ValueTypes:
    """Works out the types in the formulas of one model.

    A function's arguments have no declared type. With `numeric_arguments` they are all taken to
    be numbers. Without it, the function's formula is judged anew for what each call passes.
    """

    def __init__(self, document: Document, *, numeric_arguments: bool = False) -> None:
        self._numeric_arguments = numeric_arguments
        self._functions = {
            definition.get("id", ""): function
            for definition in document.items("listOfFunctionDefinitions")
            for function in definition.iter(MATHML + "lambda")
            if len(function)
        }
        self._results: dict[tuple[Element, Truths], ValueType] = {}
        self._misfits: dict[tuple[Element, Truths], Misfit | None] = {}

    def misfits(self, math: Element) -> list[Misfit]:
        """Return the misfits of a `math` element, the innermost first."""
        owner = local_name(parent_of(math))
        if owner == "functionDefinition":
            return self._misfits_of_function(math)
        needed: ValueType = "truth" if owner in _OWNERS_OF_TRUTH else "number"
        return list(self._search(math[0], needed, frozenset()))

    def _misfits_of_function(self, math: Element) -> list[Misfit]:
        function = next(math.iter(MATHML + "lambda"), None)
        if not self._numeric_arguments or function is None or not len(function):
            return []
        return list(self._search(function[-1], None, frozenset()))

    def _search(self, node: Element, needed: ValueType | None, truths: Truths) -> Iterator[Misfit]:
        for part, needed_of_part in self._parts(node, truths):
            yield from self._search(part, needed_of_part, truths)
        if not self._numeric_arguments and (in_function := self._misfit_in_call(node, truths)):
            yield in_function
        if needed and self._type_of(node, truths) != needed:
            yield Misfit(node, needed)

    def _parts(self, node: Element, truths: Truths) -> list[tuple[Element, ValueType | None]]:
        """Return the formulas directly inside a node, each with the type that it must have."""
        name = local_name(node)
        if name == "apply":
            needed = self._needed_by_operator(node, truths)
            return [(argument, needed) for argument in node[1:]]
        if name == "piecewise":
            common = self._type_of(node, truths)
            values = [(piece[0], common) for piece in node if len(piece)]
            return [*values, *((piece[1], "truth") for piece in node if len(piece) > 1)]
        if name in ("degree", "logbase"):
            return [(inner, "number") for inner in node]
        if name == "semantics":
            return [(inner, None) for inner in node[:1]]
        return []

    def _needed_by_operator(self, apply: Element, truths: Truths) -> ValueType | None:
        operator = mathml.head_of(apply)
        if operator in LOGICAL:
            return "truth"
        if operator in ("eq", "neq"):
            return self._common_type(apply[1:], truths)
        if operator == "ci" and not self._numeric_arguments:
            return None
        return "number"

    def _type_of(self, node: Element, truths: Truths) -> ValueType:
        name = local_name(node)
        if name == "piecewise":
            return self._common_type([piece[0] for piece in node if len(piece)], truths)
        if name == "semantics":
            return self._common_type(node[:1], truths)
        if mathml.head_of(node) in _GIVE_TRUTH:
            return "truth"
        if name == "ci" and mathml.name_of(node) in truths:
            return "truth"
        call = self._call(node, truths)
        if call is None:
            return "number"
        if call not in self._results:
            self._results[call] = "number"  # ends the search if the function calls itself
            self._results[call] = self._type_of(*call)
        return self._results[call]

    def _common_type(self, nodes: list[Element], truths: Truths) -> ValueType:
        if nodes and all(self._type_of(node, truths) == "truth" for node in nodes):
            return "truth"
        return "number"

    def _call(self, node: Element, truths: Truths) -> tuple[Element, Truths] | None:
        """Return the formula of the function that a node calls, and its arguments of truth."""
        if local_name(node) != "apply" or mathml.head_of(node) != "ci":
            return None
        function = self._functions.get(mathml.name_of(node[0]))
        if function is None:
            return None
        if self._numeric_arguments:
            return function[-1], frozenset()
        passed = zip(mathml.arguments_of(function), node[1:], strict=False)
        names = [name for name, value in passed if self._type_of(value, truths) == "truth"]
        return function[-1], frozenset(names)

    def _misfit_in_call(self, node: Element, truths: Truths) -> Misfit | None:
        call = self._call(node, truths)
        if call is None:
            return None
        if call not in self._misfits:
            self._misfits[call] = None  # ends the search if the function calls itself
            formula, truths_passed = call
            self._misfits[call] = next(self._search(formula, None, truths_passed), None)
        return self._misfits[call]
