"""Block diagrams: one protein's logic on a canvas of its own (specification, section 8.14)."""

from dataclasses import field
from typing import Annotated

from cd2sbml.celldesigner import codecs as c
from cd2sbml.celldesigner.diagram.record import Items, Record, Rows, Xml
from cd2sbml.geometry.box import Box

_SHAPE = "degradedShapeInBlockDiagram"
_VALUE = "internalOperatorValueInBlockDiagram"
_START, _END = "startingPointInBlockDiagram", "endPointInBlockDiagram"


class BlockPart(Record):
    """A residue, an external name, a site, the degradation or an operator.

    They share most attributes. Which list a part is in says what it is.
    """

    feature = "block diagrams"
    numbered_within_owner = True

    id: Annotated[str, Xml("@id")] = ""
    name: Annotated[str | None, Xml("@name", c.TEXT)] = None
    name_offset: Annotated[complex | None, Xml("@nameOffsetX,nameOffsetY", c.POINT)] = None
    offset_x: Annotated[float | None, Xml("@offsetX", c.NUMBER)] = None
    offset_y: Annotated[float | None, Xml("@offsetY", c.NUMBER)] = None
    protein: Annotated[str | None, Xml("@protein")] = None
    reaction: Annotated[str | None, Xml("@reaction")] = None
    residue: Annotated[str | None, Xml("@residue")] = None
    species: Annotated[str | None, Xml("@species")] = None
    subtype: Annotated[str | None, Xml("@subType")] = None
    type: Annotated[str | None, Xml("@type")] = None
    connections: Annotated[
        tuple[tuple[str, str, str], ...],
        Rows(
            "listOfExternalConnectionsInBlockDiagram/externalConnectionInBlockDiagram@predefined,residue,type"
        ),
    ] = ()
    effect: Annotated[str | None, Xml("effectInBlockDiagram@type", c.UPPER)] = None
    targets: Annotated[
        tuple[tuple[str], ...], Rows("effectInBlockDiagram/effectTargetInBlockDiagram@protein")
    ] = ()
    shape_size: Annotated[complex | None, Xml(f"{_SHAPE}@width,height", c.WHOLE_POINT)] = None
    shape_offset: Annotated[complex | None, Xml(f"{_SHAPE}@offsetX,offsetY", c.POINT)] = None
    value: Annotated[str | None, Xml(f"{_VALUE}@value")] = None
    value_offset: Annotated[complex | None, Xml(f"{_VALUE}@offsetX,offsetY", c.POINT)] = None


class BlockLink(Record):
    """An internal link. Each end names one part, by the id in that part's list."""

    feature = "block diagrams"
    numbered_within_owner = True

    id: Annotated[str, Xml("@id")] = ""
    type: Annotated[str, Xml("@type")] = "activation"
    start_offset: Annotated[complex, Xml(f"{_START}@offsetX,offsetY", c.POINT)] = 0j
    start_residues: Annotated[str | None, Xml(f"{_START}@residue")] = None
    start_binding_sites: Annotated[str | None, Xml(f"{_START}@bindingSite")] = None
    start_operators: Annotated[str | None, Xml(f"{_START}@operator")] = None
    end_offset: Annotated[complex, Xml(f"{_END}@offsetX,offsetY", c.POINT)] = 0j
    end_residues: Annotated[str | None, Xml(f"{_END}@residue")] = None
    end_binding_sites: Annotated[str | None, Xml(f"{_END}@bindingSite")] = None
    end_effect_sites: Annotated[str | None, Xml(f"{_END}@effectSite")] = None
    end_operators: Annotated[str | None, Xml(f"{_END}@operator")] = None
    end_links: Annotated[str | None, Xml(f"{_END}@link")] = None
    end_degradations: Annotated[str | None, Xml(f"{_END}@degrade")] = None

    def part_at(self, end: str) -> tuple[str, str] | None:
        """The list and the id of the part at the `start` or the `end`."""
        for key, value in self.values_by_field().items():
            if key.startswith(f"{end}_") and isinstance(value, str):
                return key.removeprefix(f"{end}_"), value
        return None


class BlockDiagram(Record):
    feature = "block diagrams"

    protein: Annotated[str, Xml("@protein")] = ""
    canvas: Annotated[complex, Xml("canvas@width,height", c.WHOLE_POINT)] = 474 + 308j
    block: Annotated[Box, Xml("block@x,y,width,height", c.WHOLE_BOX)] = Box(100, 50, 210, 90)
    name_offset: Annotated[complex, Xml("block@nameOffsetX,nameOffsetY", c.POINT)] = -8 - 8j
    halo: Annotated[Box, Xml("halo@x,y,width,height", c.WHOLE_BOX)] = Box(70, 20, 270, 150)
    residues: Annotated[
        list[BlockPart], Items("listOfResiduesInBlockDiagram/residueInBlockDiagram", True)
    ] = field(default_factory=list)
    external_names: Annotated[
        list[BlockPart], Items("listOfExternalNamesForResidue/externalNameForResidue", True)
    ] = field(default_factory=list)
    binding_sites: Annotated[
        list[BlockPart], Items("listOfBindingSitesInBlockDiagram/bindingSitesInBlockDiagram", True)
    ] = field(default_factory=list)
    effect_sites: Annotated[
        list[BlockPart], Items("listOfEffectSitesInBlockDiagram/effectSiteInBlockDiagram", True)
    ] = field(default_factory=list)
    degradations: Annotated[list[BlockPart], Items("degradedInBlockDiagram")] = field(
        default_factory=list
    )
    operators: Annotated[
        list[BlockPart],
        Items("listOfInternalOperatorsInBlockDiagram/internalOperatorInBlockDiagram", True),
    ] = field(default_factory=list)
    links: Annotated[
        list[BlockLink], Items("listOfInternalLinksInBlockDiagram/internalLinkInBlockDiagram", True)
    ] = field(default_factory=list)


PART_LISTS = (
    "residues",
    "external_names",
    "binding_sites",
    "effect_sites",
    "degradations",
    "operators",
)
