"""Aliases: the boxes on the canvas."""

import math
from dataclasses import field
from typing import Annotated

from cd2sbml.celldesigner import codecs as c
from cd2sbml.celldesigner.diagram.record import Items, Record, Xml
from cd2sbml.geometry.box import Box

TOP = math.pi / 2
BRIEF, BORDERLESS = "brief", "complexnoborder"


class Tag(Record):
    feature = "tags"

    name: Annotated[str, Xml("KeyInfo@name", c.TEXT)] = ""
    direction: Annotated[str, Xml("KeyInfo@direct", c.UPPER)] = "RIGHT"
    bounds: Annotated[Box | None, Xml("TagBounds@x,y,w,h", c.BOX)] = None
    line_width: Annotated[float, Xml("TagEdgeLine@width", c.SIZE)] = 1
    colour: Annotated[str, Xml("TagFramePaint@color", c.COLOUR)] = "ff00ff96"
    scheme: Annotated[str, Xml("TagFramePaint@scheme", c.SCHEME)] = "Color"


class Alias(Record):
    """One drawing of a species.

    In a Diagram, the position and size of the view in use are differences from what the bounds
    imply (see `derived`), so they stay true when the alias is moved.
    """

    feature = "species aliases"

    id: Annotated[str, Xml("@id")] = ""
    species: Annotated[str, Xml("@species")] = ""
    complex_alias: Annotated[str | None, Xml("@complexSpeciesAlias")] = None
    compartment_alias: Annotated[str | None, Xml("@compartmentAlias")] = None
    activity: Annotated[str, Xml("activity", c.LOWER)] = "inactive"
    bounds: Annotated[Box | None, Xml("bounds@x,y,w,h", c.BOX)] = None
    font_size: Annotated[float, Xml("font@size", c.FONT_SIZE)] = 12
    view: Annotated[str, Xml("view@state", c.LOWER)] = "usual"
    backup_size: Annotated[complex | None, Xml("backupSize@w,h", c.POINT)] = None
    backup_view: Annotated[str | None, Xml("backupView@state", c.LOWER)] = None
    position: Annotated[complex | None, Xml("usualView/innerPosition@x,y", c.POINT)] = None
    size: Annotated[complex | None, Xml("usualView/boxSize@width,height", c.POINT)] = None
    line_width: Annotated[float | None, Xml("usualView/singleLine@width", c.SIZE)] = None
    colour: Annotated[str | None, Xml("usualView/paint@color", c.COLOUR)] = None
    scheme: Annotated[str, Xml("usualView/paint@scheme", c.SCHEME)] = "Color"
    brief_position: Annotated[complex | None, Xml("briefView/innerPosition@x,y", c.POINT)] = None
    brief_size: Annotated[complex | None, Xml("briefView/boxSize@width,height", c.POINT)] = None
    brief_line_width: Annotated[float | None, Xml("briefView/singleLine@width", c.SIZE)] = None
    brief_colour: Annotated[str | None, Xml("briefView/paint@color", c.COLOUR)] = None
    brief_scheme: Annotated[str, Xml("briefView/paint@scheme", c.SCHEME)] = "Color"
    tags: Annotated[list[Tag], Items("listOfSpeciesTag/SpeciesTag")] = field(default_factory=list)
    state_angle: Annotated[float | None, Xml("structuralState@angle", c.NUMBER)] = None
    info_state: Annotated[str, Xml("info@state", c.LOWER)] = "empty"
    info_prefix: Annotated[str | None, Xml("info@prefix", c.TEXT)] = None
    info_label: Annotated[str | None, Xml("info@label", c.TEXT)] = None
    info_angle: Annotated[float, Xml("info@angle", c.NUMBER)] = -TOP

    @property
    def brief(self) -> bool:
        return BRIEF in self.view


class CompartmentAlias(Record):
    feature = "compartment aliases"

    id: Annotated[str, Xml("@id")] = ""
    compartment: Annotated[str, Xml("@compartment")] = ""
    shape: Annotated[str, Xml("class", c.UPPER)] = "SQUARE"
    bounds: Annotated[Box | None, Xml("bounds@x,y,w,h", c.BOX)] = None
    point: Annotated[complex | None, Xml("point@x,y", c.POINT)] = None
    name_point: Annotated[complex | None, Xml("namePoint@x,y", c.POINT)] = None
    thickness: Annotated[float, Xml("doubleLine@thickness", c.SIZE)] = 12
    outer_width: Annotated[float, Xml("doubleLine@outerWidth", c.SIZE)] = 2
    inner_width: Annotated[float, Xml("doubleLine@innerWidth", c.SIZE)] = 1
    colour: Annotated[str, Xml("paint@color", c.COLOUR)] = "ffcccc00"
    scheme: Annotated[str, Xml("paint@scheme", c.SCHEME)] = "Color"
    info_state: Annotated[str, Xml("info@state", c.LOWER)] = "empty"
    info_prefix: Annotated[str | None, Xml("info@prefix", c.TEXT)] = None
    info_label: Annotated[str | None, Xml("info@label", c.TEXT)] = None
    info_angle: Annotated[float, Xml("info@angle", c.NUMBER)] = -TOP


class Group(Record):
    feature = "groups"

    id: Annotated[str, Xml("@id")] = ""
    members: Annotated[str, Xml("@members", c.ID_LIST)] = ""
