"""The items of one model of a file: its main model, or a model definition of the comp package."""

from collections import defaultdict

from cd2sbml.compare.formulas import formula, number
from cd2sbml.compare.remarks import add_remarks
from cd2sbml.compare.snapshot import Item, Ref, Statement, Topic, Trait
from cd2sbml.files.xml import Element, attributes, line_of
from cd2sbml.sbml.document import MATHML, Document

_UNITS_OF_NUMBERS = Topic("model", "the units of numbers in formulas")


class Scope:
    """Makes the items of one model, and resolves the ids in it.

    `owner` is the key of the item that stands for a model definition, or None for the main model.
    """

    def __init__(
        self, document: Document, model: Element, items: dict[str, Item], owner: str | None = None
    ) -> None:
        self.document = document
        self.model = model
        self.items = items
        self.owner = owner
        self._stoichiometries = self._name_species_references()

    def key(self, element_id: str) -> str:
        return f"{self.owner}/{element_id}" if self.owner else element_id

    def ref(self, element_id: str) -> Ref:
        return Ref(self.key(element_id))

    def symbol(self, element_id: str) -> Statement:
        """Return what an id stands for in a formula."""
        return self._stoichiometries.get(element_id, (self.ref(element_id),))

    def new_item(self, element: Element, kind: str, key: str = "") -> Item:
        """Make the item of an element, with its notes and identifiers."""
        stated = attributes(element)
        element_id = stated.get("id")
        if element_id and not key:
            key = self.key(element_id)
        if not key or key in self.items:
            key = f"#{len(self.items)}"
        name = " ".join(stated.get("name", "").split())
        item = Item(kind, key, element_id, name or None, line_of(element), self.owner)
        self.items[key] = item
        add_remarks(item, element)
        return item

    def add_formula(self, item: Item, trait: Trait, holder: Element, *start: str | Ref) -> None:
        """Add the formula that an element holds, if it has one, after the words in `start`."""
        math = holder.find(MATHML + "math")
        if math is not None:
            item.add(trait, *start, *self.read_formula(item, math))

    def read_formula(self, item: Item, math: Element) -> Statement:
        """Return a formula of an item, whose local parameters hide the model's ids."""

        def symbol(name: str) -> Statement:
            local = local_key(item, name)
            if local in self.items:
                return (Ref(local),)
            return self.symbol(name)

        for position, constant in enumerate(math.iter(MATHML + "cn")):
            if unit := attributes(constant).get("units"):
                item.leave_unread(_UNITS_OF_NUMBERS, f"{position} {unit}")
        return formula(math, symbol)

    def _name_species_references(self) -> dict[str, Statement]:
        """Name each species reference by what it is, because its id is often made up."""
        names: dict[str, Statement] = {}
        for reaction in self.document.items("listOfReactions", self.model):
            twins: defaultdict[tuple[str, str], list[Element]] = defaultdict(list)
            for side, reference in self.document.references(reaction):
                twins[side, reference.get("species", "")].append(reference)
            within = self.ref(reaction.get("id", ""))
            for (role, species), references in twins.items():
                references.sort(key=lambda twin: number(twin.get("stoichiometry", "1")))
                for position, reference in enumerate(references, 1):
                    which = f" no. {position}" if len(references) > 1 else ""
                    name = (f"stoichiometry({role}{which} ", self.ref(species), " of ", within, ")")
                    names[reference.get("id", "")] = name
        return names


def local_key(reaction: Item, parameter_id: str) -> str:
    """Return the key of a local parameter."""
    return f"{reaction.key}.{parameter_id}"
