"""What a layout draws, as marks on the items that they stand for."""

from collections.abc import Sequence

from cd2sbml.celldesigner.scene import Scene
from cd2sbml.compare.looks import TEXT, StyleDigests, glyph_looks, text_looks
from cd2sbml.compare.snapshot import MODEL_KEY, Item, Mark
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph, polyline
from cd2sbml.sbml.layout.sheet import Sheet

# The roles of marks that the comparison tells apart. Any other is named after its glyph's role.
GLYPH = "glyph"
MEMBER = "member"
REACTION = "reaction"
ACTIVITY = "mark of activity"

# Glyphs of these roles follow from other glyphs, or are not seen.
_DERIVED = (roles.PROCESS, roles.JUNCTION, roles.DECORATION, roles.NOTES, roles.LAYER)
_SIDES = {
    "substrate": "reactant",
    "sidesubstrate": "reactant",
    "product": "product",
    "sideproduct": "product",
}
_NOWHERE = Box(0, 0, 0, 0)


def add_marks(items: dict[str, Item], scene: Scene, sheet: Sheet, blocks: Sequence[Sheet]) -> None:
    """Give each item the marks of its glyphs. What stands for no item goes to the model."""
    marker = _Marker(sheet)
    model = items[MODEL_KEY]
    _add_species_marks(items, scene, marker)
    for glyph in sheet.glyphs:
        item = items.get(glyph.subject or "", model)
        if glyph.kind == "reactionGlyph":
            item.marks.append(marker.reaction(glyph))
        elif glyph.kind == "compartmentGlyph":
            item.marks.append(marker.mark(glyph, GLYPH))
    for glyph in marker.take_the_rest():
        items.get(glyph.subject or "", model).marks.append(marker.mark(glyph))
    for block in blocks:
        inner = _Marker(block)
        parts = [inner.mark(glyph) for glyph in inner.take_the_rest()]
        name = block.layout.name or ""
        model.marks.append(Mark(block.layout.id, "block diagram", _NOWHERE, name, parts=parts))


def _add_species_marks(items: dict[str, Item], scene: Scene, marker: "_Marker") -> None:
    """Mark each alias that is drawn. A member becomes a part of its complex's mark."""
    glyphs = marker.sheet.by_id
    drawn = [
        (alias, glyphs[alias.host])
        for alias in scene.diagram.all_aliases()
        if alias.host and alias.host in glyphs
    ]
    marker.taken.update(glyph.id for _, glyph in drawn)
    marks = {glyph.id: marker.mark(glyph, GLYPH) for _, glyph in drawn}
    for alias, glyph in drawn:
        mark = marks[glyph.id]
        mark.active = alias.activity == "active"
        parent = scene.parent(alias)
        if parent and parent.host and parent.host in marks and alias.species not in items:
            mark.role = MEMBER
            marks[parent.host].parts.append(mark)
        else:
            items.get(alias.species, items[MODEL_KEY]).marks.append(mark)


class _Marker:
    """Makes the marks of one layout, and remembers which glyphs already have one."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.taken: set[str] = set()
        self._digests = StyleDigests(sheet)

    def take_the_rest(self) -> list[Glyph]:
        """Return the glyphs that are seen and are no part of a mark yet."""
        texts = self.sheet.texts
        labels = {id(text) for owner in self.sheet.by_id for text in texts.get(owner, ())}
        rest = [
            glyph
            for glyph in self.sheet.glyphs
            if self._is_free(glyph) and id(glyph) not in labels and glyph.extent()
        ]
        self.taken.update(glyph.id for glyph in rest)
        return rest

    def mark(self, glyph: Glyph, role: str = "") -> Mark:
        """Make the mark of a glyph, with its label and its parts."""
        sheet = self.sheet
        self.taken.add(glyph.id)
        texts = [glyph] if glyph.kind == "textGlyph" else sheet.texts.get(glyph.id, [])
        mark = Mark(
            glyph.id,
            role or self._role(glyph),
            glyph.extent() or _NOWHERE,
            text=" ".join(" ".join(text.text or "" for text in texts).split()),
            points=polyline(glyph.curve),
            looks=glyph_looks(sheet, glyph) | text_looks(sheet, texts),
            style=tuple(map(self._digests.of, [glyph, *texts[:1]])),
        )
        # A text glyph with no text shows its element's name, which is compared in the model.
        if mark.text or not texts:
            mark.looks[TEXT] = mark.text
        if glyph.kind == "compartmentGlyph" and sheet.ours and texts and texts[0].box:
            mark.text_at = texts[0].box.corner
        for part in sheet.parts.get(glyph.id, ()):
            if not self._is_free(part):
                continue
            self.taken.add(part.id)
            if role:
                mark.parts.append(self.mark(part))
            else:
                # The parts of a part's part are not followed, as they may lead anywhere.
                mark.parts.append(Mark(part.id, "shape", part.extent() or _NOWHERE))
        return mark

    def reaction(self, glyph: Glyph) -> Mark:
        """Make the mark of a reaction, whose parts are the curves of its participants."""
        mark = self.mark(glyph, REACTION)
        for child in glyph.children:
            link = self.mark(child, "link")
            link.side = _SIDES.get(child.role or "", "modifier")
            if end := self.sheet.by_id.get(child.target or ""):
                link.species = end.subject or ""
                link.end_glyph = end.id
            mark.parts.append(link)
        if mark.box == _NOWHERE:
            mark.box = Box.spanning(point for link in mark.parts for point in link.points)
        return mark

    def _is_free(self, glyph: Glyph) -> bool:
        return glyph.id not in self.taken and glyph.object_role not in _DERIVED

    def _role(self, glyph: Glyph) -> str:
        """Return what a message calls a glyph. Only our own layouts have roles that say it."""
        if self.sheet.ours and glyph.object_role == roles.ACTIVE:
            return ACTIVITY
        if self.sheet.ours and glyph.object_role:
            return glyph.object_role.replace("-", " ")
        return "text" if glyph.kind == "textGlyph" else "shape"
