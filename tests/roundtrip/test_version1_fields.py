"""Version 1 of the annotation names the Diagram's fields, and leaves out their defaults.

If one of these tests fails, `roundtrip/version1` must translate the former name or supply the
former default. The tables below describe released files, so they must not change.
"""

import math

import pytest

from cd2sbml.celldesigner.binding import item_classes
from cd2sbml.celldesigner.diagram.whole import Diagram

BLACK = "ff000000"
UP = -math.pi / 2


def unset(names):
    return dict.fromkeys(names.split())


SITE = unset("name angle side size position type active")
ENTITY = {"name": "", "type": None, "binding_regions": SITE, "residues": SITE, "regions": SITE}
SPECIES = {
    **unset("name position complex_species species_class hypothetical label homodimer catalyzed"),
    **unset("protein gene rna antisense_rna"),
    "modifications": (),
    "structural_states": (),
}
INFORMATION = {"info_state": "empty", "info_angle": UP, **unset("info_prefix info_label")}
TAG = {
    "name": "",
    "direction": "RIGHT",
    "bounds": None,
    "line_width": 1,
    "colour": "ff00ff96",
    "scheme": "Color",
}
ALIAS = {
    **unset("complex_alias compartment_alias bounds backup_size backup_view state_angle"),
    **unset("position size line_width colour"),
    **unset("brief_position brief_size brief_line_width brief_colour"),
    **INFORMATION,
    "species": "",
    "activity": "inactive",
    "font_size": 12,
    "view": "usual",
    "scheme": "Color",
    "brief_scheme": "Color",
    "tags": TAG,
}
COMPARTMENT_ALIAS = {
    **unset("bounds point name_point"),
    **INFORMATION,
    "compartment": "",
    "shape": "SQUARE",
    "thickness": 12,
    "outer_width": 2,
    "inner_width": 1,
    "colour": "ffcccc00",
    "scheme": "Color",
}
LAYER = {
    "name": "",
    "locked": False,
    "visible": True,
    "texts": {
        **unset("target_type target_id bounds"),
        "target_point": 0j,
        "text": "",
        "colour": BLACK,
        "font_size": 11,
    },
    "shapes": {
        "type": "Square",
        "bounds": None,
        "colour": BLACK,
        "scheme": "Gradation",
        "filled": False,
    },
    "lines": {**unset("start end"), "arrow": False, "dotted": False, "width": 1, "colour": BLACK},
}
BLOCK_PART = {
    **unset("name name_offset offset_x offset_y protein reaction residue species subtype type"),
    **unset("effect shape_size shape_offset value value_offset"),
    "connections": (),
    "targets": (),
}
BLOCK_DIAGRAM = {
    "protein": "",
    "canvas": 474 + 308j,
    "block": (100, 50, 210, 90),
    "name_offset": -8 - 8j,
    "halo": (70, 20, 270, 150),
    **dict.fromkeys(["residues", "external_names", "binding_sites"], BLOCK_PART),
    **dict.fromkeys(["effect_sites", "degradations", "operators"], BLOCK_PART),
    "links": {
        **unset("start_residues start_binding_sites start_operators end_residues end_links"),
        **unset("end_binding_sites end_effect_sites end_operators end_degradations"),
        "type": "activation",
        "start_offset": 0j,
        "end_offset": 0j,
    },
}
LINE = {"policy": "direct", "directions": None, "edit_points": (), "width": 1, "colour": BLACK}
BASE_LINK = {"alias": "", **unset("species anchor")}
ADDED_LINK = {
    **unset("reactant product target anchor"),
    **LINE,
    "alias": "",
    "line_type": "Straight",
}
MODIFIER = {
    **unset("species gate_effect target offset target_species target_alias anchor line_type"),
    **LINE,
    "type": "CATALYSIS",
    "alias": "",
}
REACTION = {
    **unset("name participant_aliases label type square_index offset line_type"),
    **unset("arm0 arm1 arm2 branch_square_index omitted_index"),
    **LINE,
    **dict.fromkeys(["reactants", "products"], BASE_LINK),
    **dict.fromkeys(["added_reactants", "added_products"], ADDED_LINK),
    **dict.fromkeys(["modifiers", "gate_members"], MODIFIER),
}
# A table in the place of a default stands for a list of such records.
DIAGRAM = {
    "version": "4.0",
    "canvas": 600 + 400j,
    "compartments": unset("name label"),
    "compartment_aliases": COMPARTMENT_ALIAS,
    **dict.fromkeys(["species", "included"], SPECIES),
    **dict.fromkeys(["aliases", "complex_aliases"], ALIAS),
    **dict.fromkeys(["proteins", "genes", "rnas", "antisense_rnas"], ENTITY),
    "groups": {"members": ""},
    "layers": LAYER,
    "block_diagrams": BLOCK_DIAGRAM,
    "reactions": REACTION,
}


def defaults_today(kind, stored):
    blank = kind()
    today = {}
    for name, default in stored.items():
        if isinstance(default, dict):
            today[name] = defaults_today(item_classes(kind)[name], default)
        else:
            today[name] = getattr(blank, name)
    return today


@pytest.mark.parametrize("name", DIAGRAM)
def test_a_stored_field_keeps_its_name_and_its_default(name):
    stored = {name: DIAGRAM[name]}
    assert defaults_today(Diagram, stored) == stored
