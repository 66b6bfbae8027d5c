"""What the mapping layer needs to know of the core, as plain values."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cd2sbml.files.xml import Element, line_of
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.document import MATHML, Document
from cd2sbml.vocabulary import Side

_SETTERS = ("assignmentRule", "rateRule", "eventAssignment", "initialAssignment")


class Reference(NamedTuple):
    """A reactant, a product or a modifier of a reaction."""

    side: Side
    species: str
    id: str
    sbo: int | None


BadgeKind = Literal["residue", "region", "information"]


class Badge(NamedTuple):
    """One of the small boxes that Newt sets on the border of a species."""

    kind: BadgeKind
    text: str
    box: Box | None


class Features(NamedTuple):
    """What MINERVA says of a species in the `multi` package, or Newt in its annotation."""

    residues: tuple[tuple[str, str], ...] = ()  # (state, name)
    values: tuple[tuple[str, str], ...] = ()  # such as ("activity", "true")
    complex: str | None = None  # the species that it is a member of
    badges: tuple[Badge, ...] = ()

    def value(self, name: str) -> str:
        """Return one of the values, or an empty string if the species has none of that name."""
        return dict(self.values).get(name, "")


@dataclass(slots=True)
class Part:
    """A compartment, a species or a reaction."""

    id: str
    name: str | None
    sbo: int | None
    line: int | None
    compartment: str | None = None
    boundary: bool = False
    reversible: bool = False
    references: list[Reference] = field(default_factory=list)


class Facts(NamedTuple):
    """The parts of a model, each by its id."""

    compartments: dict[str, Part]
    species: dict[str, Part]
    reactions: dict[str, Part]
    features: dict[str, Features]
    in_use: set[str]  # the ids that a reaction or a formula depends on
    dialect: str = ""  # the program that wrote the file, if it has SBO terms of its own

    def parts(self) -> dict[str, Part]:
        return {**self.compartments, **self.reactions, **self.species}


def sbo_of(element: Element) -> int | None:
    """Return the number of an element's SBO term, if it has one."""
    term = element.get("sboTerm", "").strip().removeprefix("SBO:")
    return int(term) if term.isdecimal() else None


def read_facts(document: Document, features: dict[str, Features] | None = None) -> Facts:
    facts = Facts({}, {}, {}, features or {}, _ids_in_formulas(document))
    for element in document.items("listOfCompartments"):
        _add_part(facts.compartments, element)
    for element in document.items("listOfSpecies"):
        species = _add_part(facts.species, element)
        species.compartment = element.get("compartment")
        species.boundary = element.get("boundaryCondition") == "true"
    for element in document.items("listOfReactions"):
        reaction = _add_part(facts.reactions, element)
        reaction.reversible = element.get("reversible", "true") == "true"
        reaction.references = [
            Reference(side, found.get("species", ""), found.get("id", ""), sbo_of(found))
            for side, found in document.references(element)
        ]
        facts.in_use.update(reference.species for reference in reaction.references)
    return facts


def _add_part(parts: dict[str, Part], element: Element) -> Part:
    part = Part(element.get("id", ""), element.get("name"), sbo_of(element), line_of(element))
    parts[part.id] = part
    return part


def _ids_in_formulas(document: Document) -> set[str]:
    """Return the ids that a formula reads or sets."""
    model = document.model
    ids = {(symbol.text or "").strip() for symbol in model.iter(MATHML + "ci")}
    for setter in model.iter(*(document.core + name for name in _SETTERS)):
        ids.add(setter.get("variable") or setter.get("symbol", ""))
    return ids
