"""Edits to compartments and their aliases."""

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.geometry.parts import close_up_point
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge, argb, width_of
from cd2sbml.roundtrip.merge.names import NewNames

_SUBJECT = "compartment"


def merge_compartments(merge: Merge, new_names: NewNames) -> None:
    diagram = merge.diagram
    diagram.compartment_aliases = [
        area for area in diagram.compartment_aliases if _merge_alias(merge, area)
    ]
    glyphs: dict[str, list[GlyphEdit]] = {}
    for area in diagram.compartment_aliases:
        if edit := merge.edits.of(area.host):
            glyphs.setdefault(area.compartment, []).append(edit)
    for compartment in diagram.compartments:
        if name := new_names.of(compartment, glyphs.get(compartment.id, ())):
            compartment.name = compartment.label = name
            merge.list_edit(_SUBJECT, "renamed", compartment.id, None)


def _merge_alias(merge: Merge, area: CompartmentAlias) -> bool:
    """Returns whether the alias still exists."""
    edit = merge.edits.of(area.host)
    if edit is None:
        return True
    if edit.take("deleted"):
        merge.edits.take_all(edit)
        merge.deleted_aliases.add(area.id)
        merge.list_edit("compartment alias", "deleted", area.compartment, edit)
        return False
    _merge_shape(merge, area, edit)
    _merge_place(merge, area, edit)
    _merge_name_point(merge, area, edit)
    if edit.take("stroke"):
        area.colour = argb(edit.paint.stroke)
        merge.list_edit(_SUBJECT, "recoloured", area.compartment, edit)
    elif edit.paint.fill and edit.take("fill"):
        # CellDesigner has one colour for a compartment, and paints its membrane with it.
        area.colour = argb(edit.paint.fill)
        merge.list_edit(_SUBJECT, "recoloured", area.compartment, edit)
    if edit.take("width"):
        area.outer_width = width_of(edit)
        merge.list_edit(_SUBJECT, "restyled", area.compartment, edit)
    return True


def _merge_shape(merge: Merge, area: CompartmentAlias, edit: GlyphEdit) -> None:
    if edit.today is None:
        return
    shape = None
    if "role" in edit.changed:
        shape = merge.notation.find_compartment.by_role.get(edit.today.object_role or "")
    elif "outline" in edit.changed and area.shape in ("SQUARE", "OVAL"):
        first_shape = edit.paint.shapes.partition(" ")[0]
        shape = {"rectangle": "SQUARE", "ellipse": "OVAL"}.get(first_shape)
    if shape and shape != area.shape:
        edit.take("role", "outline")
        area.shape = shape
        _set_geometry(merge, area, edit)
        merge.list_edit(_SUBJECT, "restyled", area.compartment, edit)


def _merge_place(merge: Merge, area: CompartmentAlias, edit: GlyphEdit) -> None:
    if edit.changed & {"place", "size"}:
        _set_geometry(merge, area, edit)


def _set_geometry(merge: Merge, area: CompartmentAlias, edit: GlyphEdit) -> None:
    """A whole compartment has a box. A close-up has the point where its sides meet."""
    written = edit.box().moved(-edit.offset - merge.original.map.shift)
    row = merge.notation.compartments.get(area.shape)
    is_close_up = row is not None and len(row.sides) < 4
    stored = area.bounds if area.bounds and area.point is None else written
    box = merge.take_box(stored, edit, _SUBJECT, area.compartment)
    if row and is_close_up:
        area.bounds, area.point = None, close_up_point(box, row.sides)
    else:
        area.bounds, area.point = box, None


def _merge_name_point(merge: Merge, area: CompartmentAlias, edit: GlyphEdit) -> None:
    lines = merge.edits.owned(edit, roles.LABEL)
    if not lines:
        return
    first = lines[0]
    if "place" in first.changed:
        area.name_point = first.box().corner - merge.original.map.shift
        merge.list_edit("label", "moved", area.compartment, first)
    elif area.name_point is not None:
        area.name_point += first.offset
    for line in lines:
        line.take("place", "size")
