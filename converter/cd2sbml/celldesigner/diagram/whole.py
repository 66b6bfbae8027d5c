"""The whole Diagram."""

from dataclasses import field
from typing import Annotated

from cd2sbml.celldesigner import codecs as c
from cd2sbml.celldesigner.diagram.aliases import Alias, CompartmentAlias, Group
from cd2sbml.celldesigner.diagram.blocks import BlockDiagram
from cd2sbml.celldesigner.diagram.layers import Layer
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Items, Record, Xml
from cd2sbml.celldesigner.diagram.species import Compartment, Entity, Species
from cd2sbml.geometry.box import Box
from cd2sbml.notation.rows import EntityKind

ENTITY_KINDS: tuple[EntityKind, ...] = ("protein", "gene", "rna", "antisense_rna")


class Diagram(Record):
    version: Annotated[str, Xml("modelVersion")] = "4.0"
    canvas: Annotated[complex, Xml("modelDisplay@sizeX,sizeY", c.WHOLE_POINT)] = 600 + 400j
    included: Annotated[list[Species], Items("listOfIncludedSpecies/species")] = field(
        default_factory=list
    )
    compartment_aliases: Annotated[
        list[CompartmentAlias], Items("listOfCompartmentAliases/compartmentAlias", True)
    ] = field(default_factory=list)
    complex_aliases: Annotated[
        list[Alias], Items("listOfComplexSpeciesAliases/complexSpeciesAlias", True)
    ] = field(default_factory=list)
    aliases: Annotated[list[Alias], Items("listOfSpeciesAliases/speciesAlias", True)] = field(
        default_factory=list
    )
    groups: Annotated[list[Group], Items("listOfGroups/group", True)] = field(default_factory=list)
    proteins: Annotated[list[Entity], Items("listOfProteins/protein", True)] = field(
        default_factory=list
    )
    genes: Annotated[list[Entity], Items("listOfGenes/gene", True)] = field(default_factory=list)
    rnas: Annotated[list[Entity], Items("listOfRNAs/RNA", True)] = field(default_factory=list)
    antisense_rnas: Annotated[list[Entity], Items("listOfAntisenseRNAs/AntisenseRNA", True)] = (
        field(default_factory=list)
    )
    layers: Annotated[list[Layer], Items("listOfLayers/layer", True)] = field(default_factory=list)
    block_diagrams: Annotated[
        list[BlockDiagram], Items("listOfBlockDiagrams/blockDiagram", True)
    ] = field(default_factory=list)
    # These three are read from the annotations of the core's own elements.
    compartments: list[Compartment] = field(default_factory=list)
    species: list[Species] = field(default_factory=list)
    reactions: list[Reaction] = field(default_factory=list)

    def entities(self, kind: EntityKind) -> list[Entity]:
        found: list[Entity] = getattr(self, f"{kind}s")
        return found

    def core_records(self) -> list[Compartment | Species | Reaction]:
        return [*self.compartments, *self.species, *self.reactions]

    def noted_records(self) -> list[Species | Entity]:
        """Return the records whose notes and RDF the SBML core has no element for."""
        return [*self.included, *self.proteins, *self.genes, *self.rnas, *self.antisense_rnas]

    def records(self) -> list[Record]:
        """What a report counts in both directions, besides the members."""
        return [
            *self.core_records(),
            *self.compartment_aliases,
            *self.all_aliases(),
        ]

    def boxes(self) -> list[Box]:
        areas = [area.bounds for area in self.compartment_aliases]
        return [box for box in (*areas, *(alias.bounds for alias in self.all_aliases())) if box]

    def all_aliases(self) -> list[Alias]:
        return [*self.complex_aliases, *self.aliases]
