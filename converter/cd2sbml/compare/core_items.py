"""The items of a model's core, which must be in the form of Level 3."""

from collections import defaultdict
from collections.abc import Container, Mapping

from cd2sbml.compare.formulas import formula, number
from cd2sbml.compare.remarks import resources, say_remarks, words
from cd2sbml.compare.snapshot import MODEL, Item, Ref
from cd2sbml.files.xml import Element, line_of, local_name
from cd2sbml.sbml.annotation import Stored
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.document import MATHML, Document

_KINDS = {
    "listOfCompartments": "compartment",
    "listOfSpecies": "species",
    "listOfParameters": "parameter",
    "listOfFunctionDefinitions": "function",
    "listOfReactions": "reaction",
    "listOfEvents": "event",
    "listOfConstraints": "constraint",
}
_SETTERS = {
    "assignmentRule": "assignment rule",
    "rateRule": "rate rule",
    "initialAssignment": "initial assignment",
}
_NOT_VALUES = ("id", "name", "metaid")
_PLAIN_UNITS = {name: f"{kind}^{power}" for name, (kind, power) in schema.BUILT_IN_UNITS.items()}


def core_items(
    document: Document, members: Container[str], kept: Mapping[Element, Stored]
) -> dict[str, Item]:
    """`members` are the species that only stand for members of complexes, and are left out."""
    return _Core(document, kept).read(members)


class _Core:
    def __init__(self, document: Document, kept: Mapping[Element, Stored]) -> None:
        self.document, self.stored = document, kept
        self.items: dict[str, Item] = {}
        self.units = _PLAIN_UNITS | {
            definition.get("id", ""): self._unit(definition)
            for definition in document.items("listOfUnitDefinitions")
        }
        self.setters: defaultdict[str, list[Element]] = defaultdict(list)
        # The id of a species reference is often made up, so a formula names its reaction instead.
        self.reaction_of = {
            reference.get("id", ""): reaction.get("id", "")
            for reaction in document.items("listOfReactions")
            for _, reference in document.references(reaction)
        }

    def read(self, members: Container[str]) -> dict[str, Item]:
        document = self.document
        self._item(document.model, MODEL, f"#{MODEL}")
        for rule in (*document.items("listOfRules"), *document.items("listOfInitialAssignments")):
            if local_name(rule) in _SETTERS:
                self.setters[rule.get("variable") or rule.get("symbol", "")].append(rule)
            else:
                self._item(rule, "algebraic rule")
        for list_name, kind in _KINDS.items():
            for element in document.items(list_name):
                if kind != "species" or element.get("id") not in members:
                    item = self._item(element, kind)
                    if kind == "reaction":
                        self._reaction(item, element)
                    elif kind == "event":
                        self._event(item, element)
        return self.items

    def _item(self, element: Element, kind: str, key: str = "") -> Item:
        key = key or element.get("id") or f"#{len(self.items)}"
        name = " ".join(element.get("name", "").split()) or None
        item = self.items[key] = Item(kind, key, element.get("id"), name, line_of(element))
        self._values(item, element)
        self._remarks(item, element)
        self._formula(item, "formula", element)
        for setter in self.setters.get(key, ()):
            self._formula(item, _SETTERS[local_name(setter)], setter)
            self._remarks(item, setter, " of its rule")
        return item

    def _values(self, item: Item, element: Element, whose: str = "") -> None:
        name = local_name(element)
        types, defaults = schema.FORMS[name].attributes, schema.DEFAULTS.get(name, {})
        level_2 = self.stored.get(element, {}).get("level2")
        values = defaults | dict(element.items()) | (level_2 if isinstance(level_2, dict) else {})
        for key, value in values.items():
            kind, what = types.get(key), f"{str(key).rpartition('}')[2]}{whose}"
            if kind == "reference":
                item.say("compartment" if key == "compartment" else "value", what, Ref(str(value)))
            elif kind == "units":
                unit = self.units.get(value, f"{value}^1")
                built_in = "substance" if key == "extentUnits" else key.removesuffix("Units")
                if item.kind != MODEL or unit != _PLAIN_UNITS.get(built_in):
                    item.say("value", what, unit)
            elif key not in _NOT_VALUES:
                item.say("value", what, number(str(value)))

    def _unit(self, definition: Element) -> str:
        factors = []
        for unit in self.document.items("listOfUnits", definition):
            times = number(f"{number(unit.get('multiplier', '1'))}e{unit.get('scale', '0')}")
            power = f"{unit.get('kind')}^{number(unit.get('exponent', '1'))}"
            factors.append(power if times == "1" else f"{times} {power}")
        return " * ".join(sorted(factors))

    def _remarks(self, item: Item, element: Element, whose: str = "") -> None:
        core = self.document.core
        notes, annotation = element.find(core + "notes"), element.find(core + "annotation")
        say_remarks(item, whose, {words(notes)}, resources(annotation))

    def _formula(self, item: Item, what: str, holder: Element, *start: str | Ref) -> None:
        def symbol(name: str) -> Ref:
            local = f"{item.key}.{name}"
            return Ref(local if local in self.items else self.reaction_of.get(name, name))

        if (math := holder.find(MATHML + "math")) is not None:
            item.say("mathematics", what, *start, *formula(math, symbol))

    def _reaction(self, item: Item, reaction: Element) -> None:
        for side, reference in self.document.references(reaction):
            species = Ref(reference.get("species", ""))
            item.say("modifiers" if side == "modifier" else "participants", f"{side}s", species)
            if (amount := number(reference.get("stoichiometry", "1"))) != "1":
                item.say("stoichiometry", f"stoichiometry of {side}s", f"{amount} ", species)
            for setter in self.setters.get(reference.get("id", ""), ()):
                self._formula(item, "stoichiometry formula", setter, species, ": ")
            self._remarks(item, reference, " of its participants")
        for law in reaction.iterfind(self.document.core + "kineticLaw"):
            for parameter in self.document.items("listOfLocalParameters", law):
                key = f"{item.key}.{parameter.get('id')}"
                self._item(parameter, "local parameter", key).owner = item.key
            self._formula(item, "kinetic law", law)
            self._remarks(item, law, " of its kinetic law")

    def _event(self, item: Item, event: Element) -> None:
        for part in self.document.contents(event):
            self._formula(item, local_name(part), part)
            self._values(item, part, f" of its {local_name(part)}")
        for assignment in self.document.items("listOfEventAssignments", event):
            self._formula(
                item, "assignments", assignment, Ref(assignment.get("variable", "")), " = "
            )
