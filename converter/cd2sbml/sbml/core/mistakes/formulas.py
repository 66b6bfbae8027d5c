"""Mistakes in what a formula's symbols mean: undefined names, wrong calls and wrong types."""

from collections.abc import Hashable, Iterator

from cd2sbml.files.xml import Element, local_name
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.core.mistakes import syntax
from cd2sbml.sbml.core.mistakes.circles import circles_in
from cd2sbml.sbml.core.repair_meaning import called_by
from cd2sbml.sbml.core.truth import ValueTypes
from cd2sbml.sbml.document import MATHML, Document, parent_of
from cd2sbml.wording import plural

_APPLY = MATHML + "apply"
_CI = MATHML + "ci"
_MISFITS = {
    "truth": "The <{owner}> uses a number where true or false is needed.",
    "number": "The <{owner}> uses true or false where a number is needed.",
}


def find_mistakes(document: Document) -> Iterator[tuple[Element, str]]:
    """Yield the owner of each mistaken formula, with a sentence that says what is wrong."""
    symbols = _Symbols(document)
    types = ValueTypes(document)
    # Most rate laws differ only in their ids, so each shape is judged once.
    by_shape: dict[Hashable, list[str]] = {}
    for math in document.formulas():
        owner, shape = parent_of(math), _shape_of(math)
        if shape not in by_shape:
            by_shape[shape] = _in_shape(document, math, types)
        for mistake in (*by_shape[shape], *symbols.find_mistakes(math, owner)):
            yield owner, mistake
    functions = symbols.functions
    calls = {name: called_by(function, functions) for name, function in functions.items()}
    for circle in circles_in(calls):
        for name in circle:
            yield functions[name], f"The function {name} calls itself, or one that calls it."


def _shape_of(math: Element) -> Hashable:
    """Return all of a formula and the kind of its owner, except the ids of its quantities."""
    shape: list[object] = [parent_of(math).tag]
    previous = None
    for node in math.iter():
        tag = node.tag
        is_quantity = tag == _CI and previous != _APPLY
        shape += (tag, len(node), *node.items(), node.tail)
        if not is_quantity:
            shape.append(node.text)
        previous = tag
    return tuple(shape)


def _in_shape(document: Document, math: Element, types: ValueTypes) -> list[str]:
    mistakes = list(syntax.find_mistakes(document, math))
    if not document.is_level_3_version_2:
        owner = local_name(parent_of(math))
        mistakes += [_MISFITS[misfit.needed].format(owner=owner) for misfit in types.misfits(math)]
    return mistakes


class _Symbols:
    """The ids that a model's formulas may use."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.functions = self._by_id("listOfFunctionDefinitions")
        self.species = self._by_id("listOfSpecies")
        self.values = {*self.species, *self._by_id("listOfParameters")}
        self.values.update(self._by_id("listOfCompartments"), self._by_id("listOfReactions"))
        references = schema.find_all(document, "speciesReference")
        self.values.update(reference.get("id", "") for reference in references)
        self.values.update(document.package_ids())

    def _by_id(self, list_name: str) -> dict[str, Element]:
        return {item.get("id", ""): item for item in self.document.items(list_name)}

    def find_mistakes(self, math: Element, owner: Element) -> Iterator[str]:
        """Yield a sentence for each symbol that a formula may not use as it does."""
        used = []
        for symbol in math.iter(_CI):
            parent = parent_of(symbol)
            if symbol.getprevious() is None and parent.tag == _APPLY:
                yield from self._in_call(mathml.name_of(symbol), len(parent) - 1)
            else:
                used.append(mathml.name_of(symbol))
        if local_name(owner) == "functionDefinition":
            yield from _in_function(self.document, math, used)
        elif local_name(owner) == "kineticLaw":
            yield from self._in_law(owner, used)
        else:
            yield from self._undefined(used)

    def _in_call(self, name: str, count: int) -> Iterator[str]:
        if name not in self.functions:
            yield f'The formula calls "{name}", which is not a function of the model.'
            return
        needed = len(mathml.arguments_of(self.functions[name]))
        if count != needed:
            takes = plural(needed, "argument")
            yield f"The function {name} takes {takes}, but it is called with {count}."

    def _in_law(self, law: Element, used: list[str]) -> Iterator[str]:
        local = {parameter.get("id") for parameter in self.document.local_parameters(law)}
        used = [name for name in used if name not in local]
        yield from self._undefined(used)
        references = self.document.references(parent_of(law))
        listed = {reference.get("species") for _, reference in references}
        for name in used:
            if name in self.species and name not in listed:
                yield f"The rate law uses {name}, which is not a reactant, product or modifier."

    def _undefined(self, used: list[str]) -> Iterator[str]:
        for name in used:
            if name in self.functions:
                yield f"The formula uses the function {name} without calling it."
            elif name not in self.values:
                yield f'The formula uses "{name}", which the model does not define.'


def _in_function(document: Document, math: Element, used: list[str]) -> Iterator[str]:
    """A function may use only its own arguments."""
    arguments = mathml.arguments_of(math)
    for name in used:
        if name not in arguments:
            yield f'The function uses "{name}", which is not one of its arguments.'
    for meaning in map(mathml.meaning_of, math.iter(MATHML + "csymbol")):
        if meaning == "time" or (meaning == "avogadro" and document.level < 3):
            yield f'The function uses "{meaning}", which is not one of its arguments.'
