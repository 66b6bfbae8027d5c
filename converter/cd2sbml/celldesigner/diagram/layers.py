"""Layers: free text, shapes and lines over the map."""

from dataclasses import field
from typing import Annotated

from cd2sbml.celldesigner import codecs as c
from cd2sbml.celldesigner.diagram.record import Items, Record, Xml
from cd2sbml.geometry.box import Box


class LayerText(Record):
    feature = "layer items"

    target_type: Annotated[str | None, Xml("@targetType")] = None
    target_id: Annotated[str | None, Xml("@targetId")] = None
    target_point: Annotated[complex, Xml("@x,y", c.POINT)] = 0j
    text: Annotated[str, Xml("layerNotes", c.PADDED)] = ""
    bounds: Annotated[Box | None, Xml("bounds@x,y,w,h", c.BOX)] = None
    colour: Annotated[str, Xml("paint@color", c.COLOUR)] = "ff000000"
    font_size: Annotated[float, Xml("font@size", c.FONT_SIZE)] = 11


class LayerShape(Record):
    feature = "layer items"

    type: Annotated[str, Xml("@type", c.keyword("Square", "Oval"))] = "Square"
    bounds: Annotated[Box | None, Xml("bounds@x,y,w,h", c.BOX)] = None
    colour: Annotated[str, Xml("paint@color", c.COLOUR)] = "ff000000"
    scheme: Annotated[str, Xml("paint@scheme", c.SCHEME)] = "Gradation"
    filled: Annotated[bool, Xml("ispaint@inner", c.BOOLEAN)] = False


class LayerLine(Record):
    feature = "layer items"

    arrow: Annotated[bool, Xml("@isArrow", c.BOOLEAN)] = False
    dotted: Annotated[bool, Xml("@isDotted", c.BOOLEAN)] = False
    start: Annotated[complex | None, Xml("bounds@sx,sy", c.POINT)] = None
    end: Annotated[complex | None, Xml("bounds@ex,ey", c.POINT)] = None
    width: Annotated[float, Xml("line@width", c.SIZE)] = 1
    colour: Annotated[str, Xml("line@color", c.COLOUR)] = "ff000000"


class Layer(Record):
    feature = "layers"

    id: Annotated[str, Xml("@id")] = ""
    name: Annotated[str, Xml("@name", c.TEXT)] = ""
    locked: Annotated[bool, Xml("@locked", c.BOOLEAN)] = False
    visible: Annotated[bool, Xml("@visible", c.BOOLEAN)] = True
    texts: Annotated[list[LayerText], Items("listOfTexts/layerSpeciesAlias")] = field(
        default_factory=list
    )
    shapes: Annotated[list[LayerShape], Items("listOfSquares/layerCompartmentAlias")] = field(
        default_factory=list
    )
    lines: Annotated[list[LayerLine], Items("listOfFreeLines/layerFreeLine")] = field(
        default_factory=list
    )

    @property
    def called(self) -> str:
        """In a report, where its bare number would say nothing."""
        return f"layer {self.id}"
