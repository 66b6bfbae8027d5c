"""What the mapping layer needs to know of the core, as plain values."""

from dataclasses import dataclass, field
from typing import NamedTuple

from cd2sbml.files.xml import Element, line_of
from cd2sbml.sbml.document import MATHML, Document
from cd2sbml.vocabulary import Side


class Reference(NamedTuple):
    side: Side
    species: str
    id: str
    sbo: int | None


class Features(NamedTuple):
    """What MINERVA says of a species in the `multi` package."""

    residues: tuple[tuple[str, str], ...] = ()  # (state, name)
    values: tuple[tuple[str, str], ...] = ()  # such as ("activity", "true")
    complex: str | None = None  # the species that it is a member of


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
    compartments: dict[str, Part]
    species: dict[str, Part]
    reactions: dict[str, Part]
    features: dict[str, Features]
    in_use: set[str]  # the ids that a reaction or a formula depends on

    def parts(self) -> dict[str, Part]:
        return {**self.compartments, **self.reactions, **self.species}


def sbo_of(element: Element) -> int | None:
    term = element.get("sboTerm", "").strip().removeprefix("SBO:")
    return int(term) if term.isdecimal() else None


def read_facts(document: Document, features: dict[str, Features] | None = None) -> Facts:
    facts = Facts({}, {}, {}, features or {}, set())
    for element in document.items("listOfCompartments"):
        _add(facts.compartments, element)
    for element in document.items("listOfSpecies"):
        part = _add(facts.species, element)
        part.compartment, part.boundary = (
            element.get("compartment"),
            element.get("boundaryCondition") == "true",
        )
    for element in document.items("listOfReactions"):
        part = _add(facts.reactions, element)
        part.reversible = element.get("reversible", "true") == "true"
        part.references = [
            Reference(side, found.get("species", ""), found.get("id", ""), sbo_of(found))
            for side, found in document.references(element)
        ]
        facts.in_use.update(reference.species for reference in part.references)
    model = document.model
    facts.in_use.update((symbol.text or "").strip() for symbol in model.iter(MATHML + "ci"))
    setters = ("assignmentRule", "rateRule", "eventAssignment", "initialAssignment")
    for setter in model.iter(*(document.core + name for name in setters)):
        facts.in_use.add(setter.get("variable") or setter.get("symbol", ""))
    return facts


def _add(parts: dict[str, Part], element: Element) -> Part:
    part = Part(element.get("id", ""), element.get("name"), sbo_of(element), line_of(element))
    parts[part.id] = part
    return part
