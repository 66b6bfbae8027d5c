"""Edits to a reaction that need no measuring: its paint, its name, and links that have to go."""

from collections.abc import Iterator
from typing import TypeVar

from cd2sbml.celldesigner.diagram.reactions import AddedLink, BaseLink, Modifier, Reaction
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge, argb, width_of
from cd2sbml.roundtrip.written import LINK_KIND
from cd2sbml.vocabulary import SIDES, Side

ReactionLink = BaseLink | AddedLink | Modifier
SideLink = TypeVar("SideLink", AddedLink, Modifier)
_MARKS = (roles.PROCESS, roles.JUNCTION)


def links_with_sides(reaction: Reaction) -> Iterator[tuple[Side, ReactionLink]]:
    for side in SIDES:
        yield from ((side, link) for link in reaction.links(side))


def link_glyphs(merge: Merge, glyph: GlyphEdit) -> list[GlyphEdit]:
    return [edit for edit in merge.edits.owned(glyph) if edit.before.form.kind == LINK_KIND]


def gate_glyphs(merge: Merge, reaction: Reaction) -> list[tuple[Modifier, GlyphEdit]]:
    """Return each gate with the glyph of its circle. They were drawn in the order of the file."""
    glyph = merge.edits.of(reaction.host)
    if glyph is None:
        return []
    gates = [link for link in (*reaction.gate_members, *reaction.modifiers) if link.is_gate]
    circles = merge.edits.owned(glyph, *merge.notation.find_gate.by_role)
    return list(zip([gate for gate in gates if gate.host], circles, strict=False))


def merge_paint(merge: Merge, reaction: Reaction, glyph: GlyphEdit) -> None:
    """The main line has one colour and one width. Every other link has its own."""
    for link in (*reaction.side_links(), *reaction.gate_members):
        if edit := merge.edits.of(link.host):
            _paint_link(merge, reaction, link, edit)
    for gate, circle in gate_glyphs(merge, reaction):
        _paint_link(merge, reaction, gate, circle)
    base = [merge.edits.of(link.host) for link in (*reaction.reactants, *reaction.products)]
    lines = [edit for edit in base if edit]
    _paint_main_line(merge, reaction, lines, [glyph, *merge.edits.owned(glyph, *_MARKS)])


def _paint_link(
    merge: Merge, reaction: Reaction, link: AddedLink | Modifier, edit: GlyphEdit
) -> None:
    is_gate_reaction = bool(reaction.gate_members) and link is reaction.gate_members[0]
    if edit.take("stroke"):
        _take_repainted_head(edit)
        link.colour = argb(edit.paint.stroke)
        reaction.colour = link.colour if is_gate_reaction else reaction.colour
        merge.list_edit("reaction", "recoloured", reaction.id, None)
    if edit.take("width"):
        _take_repainted_head(edit)
        link.width = width_of(edit)
        reaction.width = link.width if is_gate_reaction else reaction.width
        merge.list_edit("reaction", "restyled", reaction.id, None)


def _take_repainted_head(edit: GlyphEdit) -> None:
    """A line ending has one colour and width, so a repainted line may have got another."""
    if edit.paint.head and edit.before.form.paint.head:
        edit.take("head")


def _paint_main_line(
    merge: Merge, reaction: Reaction, lines: list[GlyphEdit], marks: list[GlyphEdit]
) -> None:
    """If only some of the main line's links were repainted, those that were not contradict them."""
    if recoloured := [edit for edit in (*lines, *marks) if edit.take("stroke")]:
        others = lines if any(edit in lines for edit in recoloured) else []
        colours = [argb(edit.paint.stroke) for edit in (*recoloured, *others)]
        reaction.colour = merge.choose(colours, "colour of the main line", reaction.id)
        merge.list_edit("reaction", "recoloured", reaction.id, None)
    if restyled := [edit for edit in (*lines, *marks) if edit.take("width")]:
        others = lines if any(edit in lines for edit in restyled) else []
        widths = [width_of(edit) for edit in (*restyled, *others)]
        reaction.width = merge.choose(widths, "width of the main line", reaction.id)
        merge.list_edit("reaction", "restyled", reaction.id, None)
    for edit in (*recoloured, *restyled):
        _take_repainted_head(edit)


def remove_side_links(reaction: Reaction, unwanted: list[ReactionLink]) -> None:
    """Remove some links, and take them out of the gates that they were inputs of."""
    gone = {id(link) for link in unwanted}

    def without(links: list[SideLink]) -> list[SideLink]:
        return [link for link in links if id(link) not in gone]

    reaction.added_reactants = without(reaction.added_reactants)
    reaction.added_products = without(reaction.added_products)
    reaction.modifiers = without(reaction.modifiers)
    for link in unwanted:
        if isinstance(link, Modifier) and not link.is_gate:
            replace_gate_input(reaction, link.alias, None)


def replace_gate_input(reaction: Reaction, old_alias: str, new_alias: str | None) -> None:
    """Let each gate name another alias, or one less. A gate with no input left is removed."""
    if any(link.alias == old_alias for link in reaction.links("modifier")):
        return
    for gate in [link for link in reaction.modifiers if link.is_gate]:
        inputs = gate.alias.split(",")
        if old_alias in inputs:
            replaced = (new_alias if alias == old_alias else alias for alias in inputs)
            gate.alias, gate.species = ",".join(filter(None, replaced)), None
            if not gate.alias:
                reaction.modifiers = [link for link in reaction.modifiers if link is not gate]
