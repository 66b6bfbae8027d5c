"""Edits to reactions.

A link's anchor and edit points cannot be read off a curve without measuring it. So the merge first
decides which reactions need that. Once the layout has been read, it takes from each of those only
the links that changed.
"""

from collections import Counter
from dataclasses import dataclass, field

from cd2sbml.celldesigner.derived import outermost_aliases
from cd2sbml.celldesigner.diagram.reactions import BaseLink, Modifier, Reaction
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit, is_moved_by
from cd2sbml.roundtrip.merge import links, terms
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.links import ReactionLink
from cd2sbml.roundtrip.merge.names import NewNames
from cd2sbml.roundtrip.pairing import numbers_today
from cd2sbml.roundtrip.written import LINK_KIND
from cd2sbml.vocabulary import Side

_SUBJECT = "reaction"


@dataclass
class Rereading:
    """A reaction that has to be read from the layout, and why."""

    reaction: Reaction
    glyph: GlyphEdit | None
    is_main_line_broken: bool = False  # a base reactant or product is gone
    # The participants that need a link, and the gates whose circle was deleted.
    unlinked: set[tuple[Side, str]] = field(default_factory=set)
    deleted_gates: list[Modifier] = field(default_factory=list)


class ReactionMerge:
    def __init__(self, merge: Merge, new_names: NewNames) -> None:
        """Must be made before any alias is deleted, to learn whom each link stood for."""
        self._merge, self._new_names = merge, new_names
        self._aliases = outermost_aliases(merge.diagram)
        self._core_species = {key: top.species for key, (_, top) in self._aliases.items()}
        self._species_before = {
            alias_id: {alias.species, outermost.species}
            for alias_id, (alias, outermost) in self._aliases.items()
        }

    def merge_all(self) -> list[Rereading]:
        """Make the edits that need no measuring. Returns the reactions that do need it."""
        rereadings = (self._merge_one(reaction) for reaction in self._merge.diagram.reactions)
        return [rereading for rereading in rereadings if rereading]

    def _merge_one(self, reaction: Reaction) -> Rereading | None:
        merge = self._merge
        glyph = merge.edits.of(reaction.host)
        rereading = Rereading(reaction, glyph)
        self._merge_name(reaction)
        terms.merge_reaction_term(merge, reaction)
        terms.merge_modifier_terms(merge, reaction, self._core_species)
        if glyph:
            links.merge_paint(merge, reaction, glyph)
            self._merge_common_move(reaction, glyph)
            self._merge_gates(rereading)
        self._merge_participants(rereading)
        return rereading if self._needs_reading(rereading) else None

    def _merge_name(self, reaction: Reaction) -> None:
        if name := self._new_names.of(reaction):
            reaction.label = name if reaction.label is not None else None
            reaction.name = name
            self._merge.list_edit(_SUBJECT, "renamed", reaction.id, None)

    def _offset_of(self, link: ReactionLink) -> complex:
        """Return how far the alias has moved that a link ends on."""
        for alias in self._aliases.get(link.alias, ()):
            if edit := self._merge.edits.of(alias.host):
                return edit.offset
        return 0j

    def _merge_common_move(self, reaction: Reaction, glyph: GlyphEdit) -> None:
        """A reaction that was moved as a whole, with all its species, has the same record."""
        merge = self._merge
        offsets = [self._offset_of(link) for _, link in links.links_with_sides(reaction)]
        if not offsets or not offsets[0] or any(abs(other - offsets[0]) > 1 for other in offsets):
            return
        lines = links.link_glyphs(merge, glyph)
        for line in lines:
            if line.today is None:
                return
            if not is_moved_by(line.before, numbers_today(line.today, line.before), offsets[0]):
                return
        for gate, circle in links.gate_glyphs(merge, reaction):
            circle.offset = offsets[0]
            circle.take("place")
            _move_gate(reaction, gate, offsets[0])
        merge.edits.take_all(glyph, "curve", "place")
        for line in lines:
            line.offset = offsets[0]
        merge.list_edit(_SUBJECT, "moved", reaction.id, glyph)

    def _merge_gates(self, rereading: Rereading) -> None:
        merge, reaction = self._merge, rereading.reaction
        for gate, circle in links.gate_glyphs(merge, reaction):
            if "deleted" in circle.changed and rereading.glyph and rereading.glyph.today:
                merge.edits.discard(circle)
                rereading.deleted_gates.append(gate)
                merge.list_edit("gate", "deleted", reaction.id, None)
                continue
            if circle.take("place"):
                _move_gate(reaction, gate, circle.offset)
                merge.list_edit("gate", "moved", reaction.id, circle)
            role = circle.today.object_role if circle.today else None
            kind = merge.notation.find_gate.by_role.get(role or "")
            if kind and circle.take("role"):
                gate.type = kind
                merge.edits.take_all(circle, "text", "size", "place")
                merge.list_edit("gate", "given another type", reaction.id, circle)

    def _merge_participants(self, rereading: Rereading) -> None:
        """Remove the links whose participant or alias is gone, and note who is left without one."""
        merge, reaction = self._merge, rereading.reaction
        part = merge.facts.reactions[reaction.id]
        before = [(p.side, p.species) for p in reaction.participants]
        today = [(reference.side, reference.species) for reference in part.references]
        removed, gained = set(before) - set(today), set(today) - set(before)
        broken = [
            (side, link)
            for side, link in links.links_with_sides(reaction)
            if self._is_broken(side, link, removed)
        ]
        rereading.is_main_line_broken = any(isinstance(link, BaseLink) for _, link in broken)
        links.remove_side_links(reaction, [link for _, link in broken])
        for _, link in broken:
            if edit := merge.edits.of(link.host):
                edit.changed.clear()
        if broken:
            rereading.unlinked = self._unlinked(reaction, set(today))
        elif gained:
            rereading.unlinked = self._unlinked(reaction, gained)
        merge.changed_modifiers |= {
            species for side, species in removed | gained if side == "modifier"
        }
        for side, _ in sorted(removed):
            merge.list_edit(side, "removed", reaction.id, None)
        for side, _ in sorted(gained):
            merge.list_edit(side, "added", reaction.id, None)
        if broken or Counter(before) != Counter(today):
            reaction.participant_aliases = None
        elif before != today and reaction.participant_aliases:
            reaction.participant_aliases = _reordered(reaction.participant_aliases, before, today)

    def _is_broken(self, side: Side, link: ReactionLink, removed: set[tuple[Side, str]]) -> bool:
        merge = self._merge
        if link.alias in merge.deleted_aliases or link.alias in merge.rehomed_aliases:
            return True
        return any(
            (side, species) in removed for species in self._species_before.get(link.alias, ())
        )

    def _unlinked(self, reaction: Reaction, among: set[tuple[Side, str]]) -> set[tuple[Side, str]]:
        linked = {
            (side, species)
            for side, link in links.links_with_sides(reaction)
            if not self._is_broken(side, link, set())
            for species in self._species_before.get(link.alias, ())
        }
        return among - linked

    def _needs_reading(self, rereading: Rereading) -> bool:
        merge, glyph = self._merge, rereading.glyph
        if rereading.is_main_line_broken:
            return True
        if glyph is None or glyph.today is None:
            is_drawn_anew = rereading.reaction.id in merge.edits.newly_drawn
            return is_drawn_anew or (glyph is not None and bool(rereading.unlinked))
        if rereading.unlinked or rereading.deleted_gates or "role" in glyph.changed:
            return True
        if any(new.kind == LINK_KIND for new in merge.edits.added_to(glyph)):
            return True
        lines = links.link_glyphs(merge, glyph)
        is_edited = any(line.changed & {"curve", "target", "role"} for line in lines)
        if not is_edited and any(self._offset_of(link) for link in _all_links(rereading.reaction)):
            take_marks(merge, glyph)
        return is_edited


def take_marks(merge: Merge, glyph: GlyphEdit) -> None:
    """CellDesigner puts the square and the junction on the line, wherever that now runs."""
    glyph.take("place", "size")
    for mark in merge.edits.owned(glyph, roles.PROCESS, roles.JUNCTION, roles.DECORATION):
        merge.edits.take_all(mark, "place", "size", "curve")


def _all_links(reaction: Reaction) -> list[ReactionLink]:
    return [link for _, link in links.links_with_sides(reaction)]


def _move_gate(reaction: Reaction, gate: Modifier, offset: complex) -> None:
    """A gate's last edit point is its centre on the canvas."""
    if not gate.edit_points:
        return
    is_the_reaction = reaction.edit_points == gate.edit_points
    gate.edit_points = (*gate.edit_points[:-1], gate.edit_points[-1] + offset)
    if is_the_reaction:
        reaction.edit_points = gate.edit_points


def _reordered(
    aliases: tuple[str, ...], before: list[tuple[Side, str]], today: list[tuple[Side, str]]
) -> tuple[str, ...]:
    waiting: dict[tuple[Side, str], list[str]] = {}
    for participant, alias in zip(before, aliases, strict=False):
        waiting.setdefault(participant, []).append(alias)
    return tuple((waiting.get(participant) or [""]).pop(0) for participant in today)
