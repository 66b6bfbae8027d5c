"""Edits to the activity, the structural state and the unit of information of a species."""

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.geometry.border import border_angle
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.sbml.layout.model import Glyph

_PREFIXES = ("mt", "ct", "pc", "N")
_FREE_INPUT = "free input"


def merge_parts(merge: Merge) -> None:
    scene, aliases_of = Scene(merge.diagram, merge.notation), merge.aliases_by_species()
    for species_id, identity in scene.identities.items():
        states: list[str] = []
        for alias in aliases_of[species_id]:
            edit = merge.edits.of(alias.host)
            if edit is None or not merge.edits.has_edited_parts(edit):
                continue
            if figure := figure_today(scene, alias, edit):
                _merge_activity(merge, alias, edit)
                _merge_information(merge, alias, edit, figure)
                states += _merge_structural_state(merge, alias, edit, figure)
        if states:
            _set_structural_state(merge, identity.species, states)


def figure_today(scene: Scene, alias: Alias, edit: GlyphEdit) -> Figure | None:
    """Return the alias's figure where today's file has its glyph, to measure its parts against."""
    box = edit.today.box if edit.today else None
    return scene.figure(alias.copy_with(bounds=box))


def edited_symbol(merge: Merge, part: GlyphEdit) -> str | None:
    """Return the text in a part, if it was edited, deleted or added."""
    written = merge.edits.owned(part, roles.SYMBOL)
    added = [
        text
        for text in merge.edits.added_to(part)
        if text.kind == "textGlyph" and text.object_role in (None, roles.SYMBOL)
    ]
    if added and not any(symbol.text for symbol in written):
        merge.edits.adopted.add(id(added[0]))
        for symbol in written:
            symbol.take("text", "deleted")
        return (added[0].text or "").strip()
    for symbol in written:
        if symbol.take("text", "deleted"):
            symbol.take("place", "size")
            return symbol.text.strip()
    return None


def adopt_new_parts(merge: Merge, owner: GlyphEdit, role: str) -> list[tuple[Box, list[Glyph]]]:
    """Return the box and the texts of each new part of one role, and count them as carried back."""
    adopted = []
    for part in merge.edits.added_to(owner):
        if part.object_role == role and part.box:
            texts = merge.edits.texts_on_new(part)
            merge.edits.adopted.update(map(id, (part, *texts)))
            adopted.append((part.box, texts))
    return adopted


def moved_box(merge: Merge, part: GlyphEdit) -> Box | None:
    """Return today's box of a part, if it was moved or resized on its species."""
    if part.today is None or not part.changed & {"place", "size"}:
        return None
    merge.edits.take_all(part, "place", "size")
    return part.today.box


def _merge_activity(merge: Merge, alias: Alias, edit: GlyphEdit) -> None:
    for halo in merge.edits.owned(edit, roles.ACTIVE):
        if "deleted" in halo.changed:
            merge.edits.discard(halo)
            alias.activity = "inactive"
            merge.list_edit("species", "made inactive", alias.species, edit)
    if adopt_new_parts(merge, edit, roles.ACTIVE):
        alias.activity = "active"
        merge.list_edit("species", "made active", alias.species, edit)


def _merge_information(merge: Merge, alias: Alias, edit: GlyphEdit, figure: Figure) -> None:
    subject = "unit of information"
    for part in merge.edits.owned(edit, roles.INFORMATION):
        if "deleted" in part.changed:
            merge.edits.discard(part)
            alias.info_state, alias.info_prefix, alias.info_label = "empty", None, None
            merge.list_edit(subject, "deleted", alias.species, edit)
            continue
        if (text := edited_symbol(merge, part)) is not None:
            _set_information(merge, alias, text)
            merge.list_edit(subject, "changed", alias.species, part)
        if box := moved_box(merge, part):
            # Unlike a residue's, this angle turns clockwise.
            alias.info_angle = -border_angle(figure, box.centre)
            merge.list_edit(subject, "moved", alias.species, part)
    if alias.info_state != "open":
        for box, texts in adopt_new_parts(merge, edit, roles.INFORMATION):
            _set_information(merge, alias, text_of(texts))
            alias.info_angle = -border_angle(figure, box.centre)
            merge.list_edit(subject, "added", alias.species, edit)


def _set_information(merge: Merge, alias: Alias, text: str) -> None:
    prefix, colon, label = text.partition(":")
    if not colon or prefix not in _PREFIXES:
        prefix, label = _FREE_INPUT, text
    alias.info_state, alias.info_prefix = "open", prefix
    alias.info_label = merge.names.encode(label)


def _merge_structural_state(
    merge: Merge, alias: Alias, edit: GlyphEdit, figure: Figure
) -> list[str]:
    """Move the state on this alias. Returns the new texts that it has, and '' for a deleted one."""
    texts = []
    for part in merge.edits.owned(edit, roles.STRUCTURAL_STATE):
        if "deleted" in part.changed:
            merge.edits.discard(part)
            texts.append("")
            continue
        if (text := edited_symbol(merge, part)) is not None:
            texts.append(text)
        if box := moved_box(merge, part):
            alias.state_angle = border_angle(figure, box.centre)
            merge.list_edit("state", "moved", alias.species, part)
    for box, symbols in adopt_new_parts(merge, edit, roles.STRUCTURAL_STATE):
        alias.state_angle = border_angle(figure, box.centre)
        texts.insert(0, text_of(symbols))
    return texts


def _set_structural_state(merge: Merge, species: Species, texts: list[str]) -> None:
    text = merge.choose(texts, "state", species.id)
    species.structural_states = ((merge.names.encode(text),),) if text else ()
    merge.list_edit("state", "changed", species.id, None)


def text_of(texts: list[Glyph]) -> str:
    return " ".join(text.text or "" for text in texts).strip()
