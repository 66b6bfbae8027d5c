"""The key under which each field of a record is stored.

The keys belong to the format. A field may be renamed, but its key stays.
"""

from functools import cache
from typing import Any

from cd2sbml.celldesigner.diagram.aliases import Alias, CompartmentAlias, Group, Tag
from cd2sbml.celldesigner.diagram.blocks import BlockDiagram, BlockLink, BlockPart
from cd2sbml.celldesigner.diagram.layers import Layer, LayerLine, LayerShape, LayerText
from cd2sbml.celldesigner.diagram.reactions import AddedLink, BaseLink, Modifier, Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.species import Compartment, Entity, Site, Species
from cd2sbml.celldesigner.diagram.whole import Diagram

# Each table has the field on the left, and its key on the right.
_EVERY_RECORD = {"id": "id", "host": "glyph", "unknown": "unknown"}
_NOTES = {"notes": "notes", "rdf": "rdf"}
_INFORMATION = {
    "info_state": "info",
    "info_prefix": "infoPrefix",
    "info_label": "infoLabel",
    "info_angle": "infoAngle",
}
_LINE = {
    "policy": "policy",
    "directions": "directions",
    "edit_points": "points",
    "width": "width",
    "colour": "colour",
    "line_type": "lineType",
}
_OWN_KEYS: dict[type[Record], dict[str, str]] = {
    Diagram: {
        "version": "modelVersion",
        "canvas": "canvas",
        "included": "members",
        "groups": "groups",
        "proteins": "proteins",
        "genes": "genes",
        "rnas": "rnas",
        "antisense_rnas": "antisenseRnas",
        "layers": "layers",
        "block_diagrams": "blockDiagrams",
    },
    Compartment: {"name": "name", "label": "label"},
    CompartmentAlias: {
        "compartment": "compartment",
        "shape": "class",
        "bounds": "box",
        "point": "point",
        "name_point": "namePoint",
        "thickness": "thickness",
        "outer_width": "outerWidth",
        "inner_width": "innerWidth",
        "colour": "colour",
        "scheme": "scheme",
        **_INFORMATION,
    },
    Species: {
        "name": "name",
        "compartment": "compartment",
        "position": "position",
        "complex_species": "complex",
        "species_class": "class",
        "hypothetical": "hypothetical",
        "protein": "protein",
        "gene": "gene",
        "rna": "rna",
        "antisense_rna": "antisenseRna",
        "label": "label",
        "homodimer": "copies",
        "modifications": "modifications",
        "structural_states": "structuralStates",
        "catalyzed": "catalyzed",
        **_NOTES,
    },
    Entity: {
        "name": "name",
        "type": "type",
        "binding_regions": "bindingRegions",
        "residues": "residues",
        "regions": "regions",
        **_NOTES,
    },
    Site: {
        "name": "name",
        "angle": "angle",
        "side": "side",
        "size": "size",
        "position": "position",
        "type": "type",
        "active": "active",
    },
    Alias: {
        "species": "species",
        "complex_alias": "complex",
        "compartment_alias": "compartment",
        "activity": "activity",
        "bounds": "box",
        "font_size": "font",
        "view": "view",
        "backup_size": "backupSize",
        "backup_view": "backupView",
        "position": "drift",
        "size": "sizeDrift",
        "line_width": "width",
        "colour": "colour",
        "scheme": "scheme",
        "brief_position": "briefDrift",
        "brief_size": "briefSizeDrift",
        "brief_line_width": "briefWidth",
        "brief_colour": "briefColour",
        "brief_scheme": "briefScheme",
        "tags": "tags",
        "state_angle": "stateAngle",
        **_INFORMATION,
    },
    Tag: {
        "name": "name",
        "direction": "direction",
        "bounds": "box",
        "line_width": "width",
        "colour": "colour",
        "scheme": "scheme",
    },
    Group: {"members": "members"},
    Reaction: {
        "name": "name",
        "participant_aliases": "participantAliases",
        "label": "label",
        "type": "type",
        "reactants": "reactants",
        "products": "products",
        "added_reactants": "addedReactants",
        "added_products": "addedProducts",
        "square_index": "square",
        "offset": "offset",
        "arm0": "arm0",
        "arm1": "arm1",
        "arm2": "arm2",
        "branch_square_index": "branchSquare",
        "omitted_index": "omitted",
        "modifiers": "modifiers",
        "gate_members": "gateMembers",
        **_LINE,
    },
    BaseLink: {"species": "species", "alias": "alias", "anchor": "anchor"},
    AddedLink: {
        "reactant": "reactant",
        "product": "product",
        "alias": "alias",
        "target": "target",
        "anchor": "anchor",
        **_LINE,
    },
    Modifier: {
        "type": "type",
        "species": "species",
        "alias": "alias",
        "gate_effect": "effect",
        "target": "target",
        "offset": "offset",
        "target_species": "targetSpecies",
        "target_alias": "targetAlias",
        "anchor": "anchor",
        **_LINE,
    },
    Layer: {
        "name": "name",
        "locked": "locked",
        "visible": "visible",
        "texts": "texts",
        "shapes": "shapes",
        "lines": "lines",
    },
    LayerText: {
        "target_type": "targetType",
        "target_id": "target",
        "target_point": "targetPoint",
        "text": "text",
        "bounds": "box",
        "colour": "colour",
        "font_size": "font",
    },
    LayerShape: {
        "type": "type",
        "bounds": "box",
        "colour": "colour",
        "scheme": "scheme",
        "filled": "filled",
    },
    LayerLine: {
        "arrow": "arrow",
        "dotted": "dotted",
        "start": "start",
        "end": "end",
        "width": "width",
        "colour": "colour",
    },
    BlockDiagram: {
        "protein": "protein",
        "canvas": "canvas",
        "block": "box",
        "name_offset": "nameOffset",
        "halo": "halo",
        "residues": "residues",
        "external_names": "externalNames",
        "binding_sites": "bindingSites",
        "effect_sites": "effectSites",
        "degradations": "degradations",
        "operators": "operators",
        "links": "links",
    },
    BlockPart: {
        "name": "name",
        "name_offset": "nameOffset",
        "offset_x": "offsetX",
        "offset_y": "offsetY",
        "protein": "protein",
        "reaction": "reaction",
        "residue": "residue",
        "species": "species",
        "subtype": "subtype",
        "type": "type",
        "connections": "connections",
        "effect": "effect",
        "targets": "targets",
        "shape_size": "shapeSize",
        "shape_offset": "shapeOffset",
        "value": "value",
        "value_offset": "valueOffset",
    },
    BlockLink: {
        "type": "type",
        "start_offset": "startOffset",
        "start_residues": "startResidue",
        "start_binding_sites": "startBindingSite",
        "start_operators": "startOperator",
        "end_offset": "endOffset",
        "end_residues": "endResidue",
        "end_binding_sites": "endBindingSite",
        "end_effect_sites": "endEffectSite",
        "end_operators": "endOperator",
        "end_links": "endLink",
        "end_degradations": "endDegradation",
    },
}
KEYS = {kind: _EVERY_RECORD | own for kind, own in _OWN_KEYS.items()}


def record_as_json(record: Record) -> dict[str, Any]:
    """Return the record's values under their keys, leaving out those that are the default."""
    values = record.__dict__
    stored = {}
    for field, key, default in _columns(type(record)):
        value = values[field]
        if value != default:
            is_list_of_records = type(value) is list
            stored[key] = list(map(record_as_json, value)) if is_list_of_records else value
    return stored


@cache
def _columns(kind: type[Record]) -> list[tuple[str, str, Any]]:
    """Return the field, the key and the default of each value of a kind of record."""
    defaults = kind.unchecked({}).__dict__
    return [(field, key, defaults[field]) for field, key in KEYS[kind].items()]
