"""The items of a model, whose core must be in the form of Level 3."""

from collections import defaultdict
from collections.abc import Container, Mapping

from cd2sbml.compare.flux_items import add_flux_balance
from cd2sbml.compare.formulas import number
from cd2sbml.compare.package_items import PackageReader
from cd2sbml.compare.remarks import add_remarks, words
from cd2sbml.compare.scopes import Scope, local_key
from cd2sbml.compare.snapshot import (
    COMPARTMENT,
    FORMULA,
    MODEL,
    MODEL_KEY,
    MODIFIERS,
    PRODUCTS,
    REACTANTS,
    Item,
    Topic,
    Trait,
)
from cd2sbml.files.xml import Element, local_name
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.document import Document

# For each element, the attributes of Level 2 that Level 3 has no place for.
Level2Attributes = Mapping[Element, Mapping[str, str]]

_KINDS = {
    "listOfCompartments": "compartment",
    "listOfSpecies": "species",
    "listOfParameters": "parameter",
    "listOfFunctionDefinitions": "function",
    "listOfReactions": "reaction",
    "listOfEvents": "event",
    "listOfConstraints": "constraint",
}
# The elements that set the value of another, and so count as a trait of that one.
_SETTERS = {
    "assignmentRule": "assignment rule",
    "rateRule": "rate rule",
    "initialAssignment": "initial assignment",
}
_SIDES = {"reactant": REACTANTS, "product": PRODUCTS, "modifier": MODIFIERS}
_NOT_VALUES = ("id", "name", "metaid", "variable", "symbol")
_PLAIN_UNITS = {name: f"{kind}^{power}" for name, (kind, power) in schema.BUILT_IN_UNITS.items()}
_UNUSED_UNITS = Topic("model", "unit definitions that nothing uses")
PARTICIPANT_DETAILS = Topic("model", "details of participants, such as their SBO terms")


def core_items(
    document: Document, members: Container[str], level_2: Level2Attributes
) -> dict[str, Item]:
    """Return the items of the main model and of each model definition, by their keys.

    `members` are the species that only stand for members of complexes. They are left out.
    """
    items: dict[str, Item] = {}
    main = Scope(document, document.model, items)
    model = main.new_item(document.model, MODEL, MODEL_KEY)
    add_remarks(model, document.root, " of the file")
    _ItemReader(main, level_2).read(model, members)
    for definition in document.root.iterfind("{*}listOfModelDefinitions/{*}modelDefinition"):
        item = main.new_item(definition, "model definition", f"#definition {definition.get('id')}")
        _ItemReader(Scope(document, definition, items, item.key), level_2).read(item, ())
    PackageReader(main).add_items(model, document.root)
    return items


class _ItemReader:
    """Reads one model into the items of its scope."""

    def __init__(self, scope: Scope, level_2: Level2Attributes) -> None:
        self.scope = scope
        self.document = scope.document
        self.level_2 = level_2
        self.packages = PackageReader(scope)
        self.defined_units = {
            definition.get("id", ""): self._unit(definition)
            for definition in self._listed("listOfUnitDefinitions")
        }
        self.used_units: set[str] = set()
        self.setters: defaultdict[str, list[Element]] = defaultdict(list)

    def read(self, model: Item, members: Container[str]) -> None:
        self._add_values(model, self.scope.model, form=MODEL)
        for rule in (*self._listed("listOfRules"), *self._listed("listOfInitialAssignments")):
            if local_name(rule) in _SETTERS:
                self.setters[rule.get("variable") or rule.get("symbol", "")].append(rule)
            else:
                self._item(rule, "algebraic rule")
        for list_name, kind in _KINDS.items():
            for element in self._listed(list_name):
                if kind != "species" or element.get("id") not in members:
                    self._item(element, kind)
        add_flux_balance(self.scope, model)
        self.packages.add_items(model, self.scope.model)
        self._add_the_rest(model)

    def _listed(self, list_name: str) -> list[Element]:
        return self.document.items(list_name, self.scope.model)

    def _item(self, element: Element, kind: str) -> None:
        item = self.scope.new_item(element, kind)
        self._add_values(item, element)
        self.packages.add_traits(item, element)
        self.scope.add_formula(item, FORMULA, element)
        for setter in self.setters.pop(item.id or "", ()):
            what = _SETTERS[local_name(setter)]
            self.scope.add_formula(item, Trait("mathematics", what), setter)
            self._add_part(item, setter, f" of its {what}")
        if kind == "reaction":
            self._add_participants(item, element)
            self._add_kinetic_law(item, element)
        elif kind == "event":
            self._add_event_parts(item, element)
        elif kind == "constraint":
            for message in element.iterchildren("{*}message"):
                item.add(Trait("notes", "message"), words(message))

    def _add_part(self, item: Item, part: Element, whose: str) -> None:
        """Add what a part of an item, such as its kinetic law, has besides its formula."""
        self._add_values(item, part, whose)
        add_remarks(item, part, whose)
        self.packages.add_traits(item, part, whose)

    def _add_values(self, item: Item, element: Element, whose: str = "", form: str = "") -> None:
        """Add the core's attributes of an element, with the defaults of those that it lacks."""
        form = form or local_name(element)
        types = schema.FORMS[form].attributes
        values = dict(schema.DEFAULTS.get(form, {}))
        values.update(element.items())
        values.update(self.level_2.get(element, {}))
        if values.get("charge") == "0":
            del values["charge"]  # CellDesigner writes this where it knows none.
        for key, value in values.items():
            if key in _NOT_VALUES or key.startswith("{"):
                continue
            trait = COMPARTMENT if key == "compartment" else Trait("value", key + whose)
            if types.get(key) == "reference":
                item.add(trait, self.scope.ref(value))
            elif types.get(key) == "units":
                unit = self._use_unit(value)
                if form != MODEL or unit != _default_unit(key):
                    item.add(trait, unit)
            else:
                item.add(trait, number(value))

    def _use_unit(self, unit_id: str) -> str:
        self.used_units.add(unit_id)
        return self.defined_units.get(unit_id) or _PLAIN_UNITS.get(unit_id, f"{unit_id}^1")

    def _unit(self, definition: Element) -> str:
        """Return a unit as the product of its factors, so that its id makes no difference."""
        factors = []
        for unit in self.document.items("listOfUnits", definition):
            times = number(f"{number(unit.get('multiplier', '1'))}e{unit.get('scale', '0')}")
            power = f"{unit.get('kind')}^{number(unit.get('exponent', '1'))}"
            factors.append(power if times == "1" else f"{times} {power}")
        return " * ".join(sorted(factors))

    def _add_participants(self, item: Item, reaction: Element) -> None:
        details = []
        for side, reference in self.document.references(reaction):
            species = self.scope.ref(reference.get("species", ""))
            item.add(_SIDES[side], species)
            amount = number(reference.get("stoichiometry", "1"))
            if amount != "1":
                trait = Trait("stoichiometry", f"stoichiometry of {side}s")
                item.add(trait, f"{amount} ", species)
            for setter in self.setters.pop(reference.get("id", ""), ()):
                trait = Trait("mathematics", f"{_SETTERS[local_name(setter)]} of a stoichiometry")
                self.scope.add_formula(item, trait, setter, species, ": ")
            add_remarks(item, reference, " of its participants")
            self.packages.add_traits(item, reference, " of its participants")
            stated = (reference.get("name", ""), reference.get("sboTerm", ""))
            details.append((side, *stated, reference.get("constant", "true")))
        item.leave_unread(PARTICIPANT_DETAILS, tuple(sorted(details)))

    def _add_kinetic_law(self, item: Item, reaction: Element) -> None:
        for law in reaction.iterfind(self.document.core + "kineticLaw"):
            for parameter in self.document.items("listOfLocalParameters", law):
                key = local_key(item, parameter.get("id", ""))
                local = self.scope.new_item(parameter, "local parameter", key)
                local.owner = item.key
                self._add_values(local, parameter)
                self.packages.add_traits(local, parameter)
            self.scope.add_formula(item, Trait("mathematics", "kinetic law"), law)
            self._add_part(item, law, " of its kinetic law")

    def _add_event_parts(self, item: Item, event: Element) -> None:
        for part in self.document.contents(event):
            name = local_name(part)
            if name in ("trigger", "delay", "priority"):
                self.scope.add_formula(item, Trait("mathematics", name), part)
                self._add_part(item, part, f" of its {name}")
        trait = Trait("mathematics", "assignments")
        for assignment in self.document.items("listOfEventAssignments", event):
            variable = self.scope.symbol(assignment.get("variable", ""))
            self.scope.add_formula(item, trait, assignment, *variable, " = ")
            self._add_part(item, assignment, " of its assignments")

    def _add_the_rest(self, model: Item) -> None:
        """Add to the model's own item what belongs to no other."""
        for variable, setters in self.setters.items():
            for setter in setters:
                trait = Trait("mathematics", _SETTERS[local_name(setter)])
                self.scope.add_formula(model, trait, setter, self.scope.ref(variable), " = ")
        for listed in self.document.contents(self.scope.model):
            add_remarks(model, listed, " of its lists")
        for definition in self._listed("listOfUnitDefinitions"):
            unit_id = definition.get("id", "")
            add_remarks(model, definition, " of its units")
            unit = self.defined_units[unit_id]
            if unit_id not in self.used_units and unit != _PLAIN_UNITS.get(unit_id):
                model.leave_unread(_UNUSED_UNITS, (unit_id, unit))


def _default_unit(attribute: str) -> str | None:
    """Return the unit that Level 2 implies for an attribute of the model, such as timeUnits."""
    quantity = "substance" if attribute == "extentUnits" else attribute.removesuffix("Units")
    return _PLAIN_UNITS.get(quantity)
