"""Species, and the proteins, genes and RNAs that they are states of."""

from dataclasses import field
from typing import Annotated

from cd2sbml.celldesigner import codecs as c
from cd2sbml.celldesigner.diagram.record import Items, Noted, Record, Rows, Transient, Xml

MODIFICATION_SITE = "Modification Site"
START_RIGHT, START_LEFT = "transcriptionStartingSiteR", "transcriptionStartingSiteL"
REGION_TYPES = (
    MODIFICATION_SITE, "CodingRegion", "RegulatoryRegion", START_RIGHT, START_LEFT,
    "proteinBindingDomain",
)  # fmt: skip
_POSITIONS = c.keyword(
    "inside", "transmembrane", "innerSurface", "outerSurface", "insideOfMembrane"
)


class Site(Record):
    """A residue or a binding region of a protein, or a region of a gene or an RNA."""

    feature = "residues and regions"
    numbered_within_owner = True

    id: Annotated[str, Xml("@id")] = ""
    name: Annotated[str | None, Xml("@name", c.TEXT)] = None
    angle: Annotated[float | None, Xml("@angle", c.NUMBER)] = None
    side: Annotated[str | None, Xml("@side", c.LOWER)] = None
    size: Annotated[float | None, Xml("@size", c.NUMBER)] = None
    position: Annotated[float | None, Xml("@pos", c.NUMBER)] = None
    type: Annotated[str | None, Xml("@type", c.keyword(*REGION_TYPES))] = None
    active: Annotated[bool | None, Xml("@active", c.BOOLEAN)] = None


class Entity(Noted):
    """A protein, a gene, an RNA or an antisense RNA."""

    feature = "proteins, genes and RNAs"

    id: Annotated[str, Xml("@id")] = ""
    name: Annotated[str, Xml("@name", c.TEXT)] = ""
    type: Annotated[str | None, Xml("@type", c.UPPER)] = None
    binding_regions: Annotated[list[Site], Items("listOfBindingRegions/bindingRegion")] = field(
        default_factory=list
    )
    residues: Annotated[list[Site], Items("listOfModificationResidues/modificationResidue")] = (
        field(default_factory=list)
    )
    regions: Annotated[list[Site], Items("listOfRegions/region")] = field(default_factory=list)

    def all_sites(self) -> list[Site]:
        return [*self.residues, *self.binding_regions, *self.regions]


STATE_FIELDS = ("hypothetical", "homodimer", "modifications", "structural_states")
_STATE = "speciesIdentity/state"


class Species(Noted):
    """A species of the model, or an included one: a member of a complex."""

    feature = "species"

    name: str | None = None
    compartment: Annotated[str | None, Transient] = None
    position: Annotated[str | None, Xml("positionToCompartment", _POSITIONS)] = None
    complex_species: Annotated[str | None, Xml("complexSpecies")] = None
    species_class: Annotated[str | None, Xml("speciesIdentity/class", c.UPPER)] = None
    hypothetical: Annotated[bool | None, Xml("speciesIdentity/hypothetical", c.BOOLEAN)] = None
    protein: Annotated[str | None, Xml("speciesIdentity/proteinReference")] = None
    gene: Annotated[str | None, Xml("speciesIdentity/geneReference")] = None
    rna: Annotated[str | None, Xml("speciesIdentity/rnaReference")] = None
    antisense_rna: Annotated[str | None, Xml("speciesIdentity/antisensernaReference")] = None
    label: Annotated[str | None, Xml("speciesIdentity/name")] = None
    homodimer: Annotated[int | None, Xml(f"{_STATE}/homodimer", c.INTEGER)] = None
    modifications: Annotated[
        tuple[tuple[str, str], ...],
        Rows(f"{_STATE}/listOfModifications/modification@residue,state"),
    ] = ()
    structural_states: Annotated[
        tuple[tuple[str], ...],
        Rows(f"{_STATE}/listOfStructuralStates/structuralState@structuralState"),
    ] = ()
    # None where it is what the reactions' modifiers imply.
    catalyzed: Annotated[
        tuple[tuple[str], ...] | None, Rows("listOfCatalyzedReactions/catalyzed@reaction")
    ] = None


class Compartment(Record):
    feature = "compartments"

    name: str | None = None
    label: Annotated[str | None, Xml("name")] = None
