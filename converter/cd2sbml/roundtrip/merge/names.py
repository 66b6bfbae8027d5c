"""The new name of a compartment, a species or a reaction, from the core or from a label."""

import re
from collections import Counter
from collections.abc import Iterable

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.species import Compartment, Species
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge

_NUMBERED = re.compile(r"(.*)_\d+", re.DOTALL)


class NewNames:
    def __init__(self, merge: Merge) -> None:
        self._merge = merge
        self._parts = merge.facts.parts()
        self._written: dict[str, str | None] = {}
        for element_id, entry in merge.original.entries.items():
            record = entry.compartment or entry.species or entry.reaction
            self._written[element_id] = entry.name or (record.name if record else None)
        self._uses = Counter(self._written.values())

    def of(
        self, record: Compartment | Species | Reaction, glyphs: Iterable[GlyphEdit] = ()
    ) -> str | None:
        """Return the edited name with CellDesigner's escapes, or None if it was not edited."""
        merge = self._merge
        core_id = merge.original.members.get(record.id, record.id)
        stated = [self._core_name(core_id), *(edited_label(merge, glyph) for glyph in glyphs)]
        proposals = [name for name in stated if name]
        if not proposals:
            return None
        # A name in the core has no line breaks, so a label that has some may still agree with it.
        name = merge.choose([" ".join(name.split()) for name in proposals], "name", record.id)
        spelled = next(text for text in reversed(proposals) if text.split() == name.split())
        merge.findings.names[record.id] = name
        return merge.names.encode(spelled)

    def _core_name(self, element_id: str) -> str | None:
        """Return the element's name in the core, if a user has changed it."""
        if element_id not in self._written:
            return None
        before, today = self._written[element_id], self._parts[element_id].name
        if not today or today.split() == (before or element_id).split():
            return None
        if self._was_made_unique(before, today):
            return None
        return today

    def _was_made_unique(self, before: str | None, today: str) -> bool:
        """COPASI, which also gives every glyph a new id, numbers the names that are repeated."""
        if self._merge.edits.pairing.ids_survived or self._uses[before] < 2:
            return False
        numbered = _NUMBERED.fullmatch(today)
        return numbered is not None and numbered[1] == before


def edited_label(merge: Merge, glyph: GlyphEdit) -> str | None:
    """Return the label of a glyph, if it was edited. It has one text glyph for each line."""
    written = merge.edits.owned(glyph, roles.LABEL)
    added = [text for text in merge.edits.added_to(glyph) if text.kind == "textGlyph"]
    if any(line.text for line in written):
        # Beside our own label, a text that another program tied to the glyph is free text.
        added = [text for text in added if text.object_role == roles.LABEL]
    elif not written:
        return None
    is_edited = any(line.changed & {"text", "deleted"} for line in written) or added
    lines = [*(line.text for line in written), *(text.text or "" for text in added)]
    label = "\n".join(line for line in lines if line.strip())
    if not is_edited or not label:
        return None
    for line in written:
        line.take("text", "deleted", "place", "size")
    merge.edits.adopted.update(map(id, added))
    is_the_same = label.split() == " ".join(line.before.shows or "" for line in written).split()
    return None if is_the_same else label
