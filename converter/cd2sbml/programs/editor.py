"""Change a Level 3 model, and write each change down so that it can be undone."""

from collections.abc import Mapping

from lxml import etree

from cd2sbml.files.xml import Element
from cd2sbml.programs import ADAPTATION, ADAPTATION_NAMESPACE
from cd2sbml.programs.change_log import (
    AddedEntry,
    AttributeChange,
    ChangeLog,
    MovedModifier,
    SymbolChange,
)
from cd2sbml.sbml import annotation
from cd2sbml.sbml.document import MATHML, Document
from cd2sbml.sbml.ids import Ids
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT, Side

# A species that takes no part in the mathematics.
_INERT = {
    "initialAmount": "0",
    "hasOnlySubstanceUnits": "false",
    "boundaryCondition": "true",
    "constant": "true",
}


def law_symbols(reaction: Element) -> list[Element]:
    """Return the names that a reaction's kinetic law uses, in the order of the file."""
    return reaction.findall(f"{{*}}kineticLaw/{MATHML}math//{MATHML}ci")


class ModelEditor:
    """Every method that adds an element takes a wish for its id, and returns the id it got."""

    def __init__(self, document: Document, ids: Ids, program: str, version: int) -> None:
        """`version` is the version of Level 3 that the file will have."""
        self.document = document
        self.ids = ids
        self.version = version
        self.elements = document.by_id()
        self.log = ChangeLog(program=program)
        self._added: set[str] = set()

    def set(self, element_id: str, attribute: str, value: str) -> None:
        element = self.elements[element_id]
        before = element.get(attribute)
        if before != value and element_id not in self._added:
            self.log.attributes.append(AttributeChange(element_id, attribute, before, value))
        element.set(attribute, value)

    def set_term(self, element_id: str, sbo: int) -> None:
        self.set(element_id, "sboTerm", f"SBO:{sbo:07}")

    def add_compartment(self, wanted_id: str, name: str) -> str:
        values = {"name": name, "size": "1", "constant": "true"}
        return self._add("listOfCompartments", "compartment", None, wanted_id, values)

    def default_compartment(self) -> str:
        """Return the id of the compartment around everything. It is added if need be."""
        compartments = self.document.items("listOfCompartments")
        if any(found.get("id") == DEFAULT_COMPARTMENT for found in compartments):
            return DEFAULT_COMPARTMENT
        if DEFAULT_COMPARTMENT in self.ids.taken and compartments:
            return compartments[0].get("id", "")
        return self.add_compartment(DEFAULT_COMPARTMENT, DEFAULT_COMPARTMENT)

    def add_species(self, wanted_id: str, compartment: str) -> str:
        """Add a constant species with no amount."""
        values = {"compartment": compartment, **_INERT}
        return self._add("listOfSpecies", "species", None, wanted_id, values)

    def copy_species(self, original: str, wanted_id: str) -> str:
        """Add a species with the attributes of another, but not its notes and annotation."""
        stated = self.elements[original].items()
        values = {key: value for key, value in stated if key not in ("id", "metaid")}
        return self._add("listOfSpecies", "species", None, wanted_id, values)

    def add_reaction(self, wanted_id: str, reactant: str, product: str) -> str:
        values = {"reversible": "false"}
        if self.version == 1:
            values["fast"] = "false"
        reaction = self._add("listOfReactions", "reaction", None, wanted_id, values)
        self.add_reference(reaction, "reactant", reactant)
        self.add_reference(reaction, "product", product)
        return reaction

    def add_reference(self, reaction: str, side: Side, species: str, *, first: bool = False) -> str:
        """Add a participant to a reaction, as the last of its side or as the first."""
        name = "modifierSpeciesReference"
        values = {"species": species}
        if side != "modifier":
            name = "speciesReference"
            values |= {"stoichiometry": "1", "constant": "true"}
        parent = self.elements[reaction]
        added = self._add(f"listOf{side.title()}s", name, parent, f"{reaction}_{species}", values)
        if first:
            listed = self.document.child(parent, f"listOf{side.title()}s")
            self.document.contents(listed)[0].addprevious(self.elements[added])
        return added

    def move_modifier(self, reference: str, old_reaction: str, new_reaction: str) -> None:
        element = self.elements[reference]
        position = self.document.child(self.elements[old_reaction], "listOfModifiers").index(
            element
        )
        self.log.moved.append(MovedModifier(reference, old_reaction, position))
        self.document.child(self.elements[new_reaction], "listOfModifiers").append(element)

    def rename_in_law(self, reaction: str, renamed: Mapping[str, str]) -> None:
        """Replace the names of species in a kinetic law, unless a local parameter hides them."""
        element = self.elements[reaction]
        local = {found.get("id") for found in element.iterfind("{*}kineticLaw/*/*[@id]")}
        for position, symbol in enumerate(law_symbols(element)):
            name = (symbol.text or "").strip()
            if name in renamed and name not in local:
                symbol.text = (symbol.text or "").replace(name, renamed[name])
                self.log.symbols.append(SymbolChange(reaction, position, name, renamed[name]))

    def annotate(self, element_id: str, entry: Element) -> None:
        """Add an entry to an element's annotation, unless it has one of that kind."""
        holder = self.document.child(self.elements[element_id], "annotation")
        tag = str(entry.tag)
        if holder.find(tag) is None:
            holder.append(entry)
            self.log.entries.append(AddedEntry(element_id, tag))

    def store_log(self) -> None:
        """Write the list of changes into the model's annotation."""
        holder = self.document.child(self.document.model, "annotation")
        entry = etree.SubElement(holder, ADAPTATION, nsmap={"adapted": ADAPTATION_NAMESPACE})
        entry.text = annotation.encode(self.log.model_dump(mode="json"))

    def _add(
        self,
        list_name: str,
        name: str,
        parent: Element | None,
        wanted_id: str,
        values: Mapping[str, str],
    ) -> str:
        new_id = self.ids.new(wanted_id)
        self.elements[new_id] = self.document.add(list_name, name, parent, id=new_id, **values)
        self._added.add(new_id)
        self.log.added.append(new_id)
        return new_id
