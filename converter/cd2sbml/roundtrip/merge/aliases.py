"""Edits to one alias of a species: its box, its paint, its view, its tags, and its deletion."""

from cd2sbml.celldesigner.diagram.aliases import Alias, Tag
from cd2sbml.findings import At
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge, argb, scheme_of, width_of
from cd2sbml.roundtrip.merge.names import edited_label

_SUBJECT = "species"


def delete_aliases(merge: Merge) -> None:
    """Remove the aliases whose glyph or species is gone, with the members that they held."""
    diagram, original = merge.diagram, merge.original
    merge.deleted_aliases |= original.lost_aliases()
    for alias in diagram.all_aliases():
        edit = merge.edits.of(alias.host)
        if (edit and "deleted" in edit.changed) or _is_deleted_member(merge, alias, edit):
            _delete(merge, alias)
    orphans = _orphans(merge)
    while orphans:
        for alias in orphans:
            _delete(merge, alias)
        orphans = _orphans(merge)
    gone = merge.deleted_aliases
    diagram.complex_aliases = [alias for alias in diagram.complex_aliases if alias.id not in gone]
    diagram.aliases = [alias for alias in diagram.aliases if alias.id not in gone]


def _is_deleted_member(merge: Merge, alias: Alias, edit: GlyphEdit | None) -> bool:
    """Whether it draws a member that was written as a species, which the core no longer has."""
    if edit is None or edit.before.form.kind != "speciesGlyph" or edit.before.shows is None:
        return False
    return edit.before.shows not in merge.facts.species


def _orphans(merge: Merge) -> list[Alias]:
    """Return the members whose complex was deleted, unless they were taken out of it first."""
    gone = merge.deleted_aliases
    return [
        alias
        for alias in merge.diagram.all_aliases()
        if alias.complex_alias in gone and alias.id not in gone
        if not _was_taken_out(merge, alias)
    ]


def _was_taken_out(merge: Merge, alias: Alias) -> bool:
    edit = merge.edits.of(alias.host)
    return edit is not None and merge.edits.has_left_its_owner(edit)


def _delete(merge: Merge, alias: Alias) -> None:
    merge.deleted_aliases.add(alias.id)
    edit = merge.edits.of(alias.host)
    if edit is None:
        return
    merge.edits.discard(edit)
    if edit.today is not None:
        at = At(alias.id, edit.line)
        target = alias.complex_alias or alias.species
        merge.findings.add("glyph-of-nothing", at, "species aliases", target=target)
    is_counted = alias.complex_alias in merge.deleted_aliases
    is_counted |= edit.before.shows in merge.deleted_elements
    if not is_counted:
        merge.list_edit("alias", "deleted", alias.species, edit)


def merge_aliases(merge: Merge) -> None:
    by_id = {alias.id: alias for alias in merge.diagram.all_aliases()}
    for alias in merge.diagram.all_aliases():
        if edit := merge.edits.of(alias.host):
            _merge_box(merge, alias, edit)
            _merge_paint(merge, alias, edit)
            _merge_font(merge, alias, edit)
            alias.tags = [tag for tag in alias.tags if _merge_tag(merge, alias, tag)]
        elif alias.bounds:
            _move_hidden(alias, _offset_of_nearest_drawn(merge, alias, by_id))


def _offset_of_nearest_drawn(merge: Merge, alias: Alias, by_id: dict[str, Alias]) -> complex:
    """Return how far the complex has moved in which a member is hidden."""
    parent = by_id.get(alias.complex_alias or "")
    while parent is not None:
        if edit := merge.edits.of(parent.host):
            return edit.offset
        parent = by_id.get(parent.complex_alias or "")
    return 0j


def _move_hidden(alias: Alias, offset: complex) -> None:
    if offset and alias.bounds:
        alias.bounds = alias.bounds.moved(offset)
        for tag in alias.tags:
            tag.bounds = tag.bounds and tag.bounds.moved(offset)


def _merge_box(merge: Merge, alias: Alias, edit: GlyphEdit) -> None:
    if alias.bounds is None:
        return
    alias.bounds = merge.take_box(alias.bounds, edit, _SUBJECT, alias.species)
    if edit.offset or edit.is_resized:
        # CellDesigner lays these out by itself, wherever the other program has put them.
        for part in merge.edits.owned(edit, roles.LABEL, roles.ACTIVE, roles.DECORATION):
            merge.edits.take_all(part, "place", "size", "curve")


def _merge_paint(merge: Merge, alias: Alias, edit: GlyphEdit) -> None:
    """A brief complex has a paint of its own."""
    is_brief = (edit.role or "").endswith(roles.BRIEF)
    if edit.take("fill"):
        if is_brief:
            alias.brief_colour, alias.brief_scheme = argb(edit.paint.fill), scheme_of(edit)
        else:
            alias.colour, alias.scheme = argb(edit.paint.fill), scheme_of(edit)
        merge.list_edit(_SUBJECT, "recoloured", alias.species, edit)
    if edit.take("width"):
        if is_brief:
            alias.brief_line_width = width_of(edit)
        else:
            alias.line_width = width_of(edit)
        merge.list_edit(_SUBJECT, "restyled", alias.species, edit)


def _merge_font(merge: Merge, alias: Alias, edit: GlyphEdit) -> None:
    lines = [line for line in merge.edits.owned(edit, roles.LABEL) if "font" in line.changed]
    sizes = [size for line in lines if (size := line.paint.font_size) and size > 0]
    if sizes:
        alias.font_size = merge.choose(sizes, "font size", alias.species, edit.line)
        merge.list_edit("label", "restyled", alias.species, edit)
        for line in lines:
            line.take("font", "place", "size")


def _merge_tag(merge: Merge, alias: Alias, tag: Tag) -> bool:
    """Returns whether the tag still exists."""
    edit = merge.edits.of(tag.host)
    if edit is None or tag.bounds is None:
        return True
    if edit.changed & {"deleted", "place", "size"}:
        _take_tag_lines(merge, alias)
    if "deleted" in edit.changed:
        merge.edits.discard(edit)
        merge.list_edit("tag", "deleted", alias.species, edit)
        return False
    tag.bounds = merge.take_box(tag.bounds, edit, "tag", alias.species)
    if name := edited_label(merge, edit):
        tag.name = merge.names.encode(name)
        merge.list_edit("tag", "renamed", alias.species, edit)
    if edit.take("fill"):
        tag.colour, tag.scheme = argb(edit.paint.fill), scheme_of(edit)
        merge.list_edit("tag", "recoloured", alias.species, edit)
    if edit.take("width"):
        tag.line_width = width_of(edit)
        merge.list_edit("tag", "restyled", alias.species, edit)
    return True


def _take_tag_lines(merge: Merge, alias: Alias) -> None:
    """CellDesigner draws the line from a species to its tag by itself."""
    if edit := merge.edits.of(alias.host):
        for part in merge.edits.owned(edit, roles.DECORATION):
            if part.before.form.is_curve:
                part.take("curve", "deleted")
