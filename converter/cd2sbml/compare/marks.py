"""What a layout draws, as marks on the items that they stand for."""

from collections.abc import Sequence

from cd2sbml.celldesigner.scene import Scene
from cd2sbml.compare.snapshot import MODEL, Item, Mark, Trait
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph, polyline
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.sbml.layout.sheet import Sheet
from cd2sbml.sbml.layout.styles import flattened

GLYPH, MEMBER = "glyph", "member"
TEXT = Trait("label", "label")
# These follow from other glyphs, or are not seen.
_DERIVED = (roles.PROCESS, roles.JUNCTION, roles.DECORATION, roles.NOTES, roles.LAYER)
_SIDES = {
    "substrate": "reactant", "sidesubstrate": "reactant", "product": "product",
    "sideproduct": "product",
}  # fmt: skip
_NOWHERE = Box(0, 0, 0, 0)


def add_marks(items: dict[str, Item], scene: Scene, sheet: Sheet, blocks: Sequence[Sheet]) -> None:
    marker, model = _Marker(sheet), items[f"#{MODEL}"]
    hosts = {alias.id: alias.host or "" for alias in reversed(scene.diagram.all_aliases())}
    aliases = [alias for alias in scene.diagram.all_aliases() if alias.host in sheet.by_id]
    marker.own_marks.update(alias.host or "" for alias in aliases)
    marks = {alias.host: marker.mark(sheet.by_id[alias.host or ""], GLYPH) for alias in aliases}
    for alias in aliases:
        mark, parent = marks[alias.host], marks.get(hosts.get(alias.complex_alias or ""))
        if parent and alias.species not in items:
            mark.role = MEMBER
            parent.parts.append(mark)
        else:
            items.get(alias.species, model).marks.append(mark)
    for glyph in sheet.glyphs:
        item = items.get(glyph.subject or "", model)
        if glyph.kind == "reactionGlyph":
            item.marks.append(marker.reaction(glyph))
        elif glyph.kind == "compartmentGlyph":
            item.marks.append(marker.mark(glyph, GLYPH))
    for glyph in marker.rest():
        items.get(glyph.subject or "", model).marks.append(marker.mark(glyph))
    for block in blocks:
        inner = _Marker(block)
        parts = [inner.mark(glyph) for glyph in inner.rest()]
        name = block.layout.name or ""
        model.marks.append(
            Mark(block.layout.id, "block diagram", _NOWHERE, None, name, parts=parts)
        )


class _Marker:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.own_marks: set[str] = set()

    def rest(self) -> list[Glyph]:
        """The glyphs that are seen and are no part of a mark yet."""
        texts = self.sheet.texts
        labels = {id(text) for owner in self.sheet.by_id for text in texts.get(owner, ())}
        left = [
            glyph
            for glyph in self.sheet.glyphs
            if glyph.id not in self.own_marks and glyph.object_role not in _DERIVED
            if glyph.extent() and id(glyph) not in labels
        ]
        self.own_marks.update(glyph.id for glyph in left)
        return left

    def mark(self, glyph: Glyph, role: str = "") -> Mark:
        sheet = self.sheet
        self.own_marks.add(glyph.id)
        is_text = glyph.kind == "textGlyph"
        texts = [glyph] if is_text else sheet.texts.get(glyph.id, [])
        stated = (glyph.object_role or "") * sheet.ours
        stated = "mark of activity" if stated == roles.ACTIVE else stated.replace("-", " ")
        mark = Mark(
            glyph.id,
            role or stated or ("text" if is_text else "shape"),
            glyph.extent() or _NOWHERE,
            glyph.line,
            " ".join(" ".join(text.text or "" for text in texts).split()),
            points=polyline(glyph.curve),
            looks=self._looks(glyph),
        )
        # A text glyph with no text shows its element's name.
        if mark.text or not texts:
            mark.looks[TEXT] = mark.text
        if size := sheet.font_size(texts):
            mark.looks[Trait("label", "font size")] = f"{size:g}"
        if texts and (look := sheet.styles.look(texts[0])) and look.stroke:
            mark.looks[Trait("colour", "text colour")] = _colour(look.stroke)
        if glyph.kind == "compartmentGlyph" and sheet.ours and texts and texts[0].box:
            mark.text_at = texts[0].box.corner
        for part in sheet.parts.get(glyph.id, ()):
            if part.id not in self.own_marks and part.object_role not in _DERIVED:
                self.own_marks.add(part.id)
                mark.parts.append(self.mark(part) if role else self._bare(part))
        return mark

    def _bare(self, glyph: Glyph) -> Mark:
        """The part of a part, whose own parts are not followed: they may lead anywhere."""
        return Mark(glyph.id, "shape", glyph.extent() or _NOWHERE, glyph.line)

    def reaction(self, glyph: Glyph) -> Mark:
        mark = self.mark(glyph, "reaction")
        for child in glyph.children:
            end = self.sheet.by_id.get(child.target or "")
            link = self.mark(child, "link")
            link.link = _SIDES.get(child.role or "", "modifier"), (end and end.subject) or ""
            mark.parts.append(link)
        if mark.box == _NOWHERE:
            mark.box = Box.spanning(point for link in mark.parts for point in link.points)
        return mark

    def _looks(self, glyph: Glyph) -> dict[Trait, str]:
        styles = self.sheet.styles
        look = None if glyph.kind == "textGlyph" else styles.look(glyph)
        if look is None:
            return {}
        looks = {
            Trait("colour", "line colour"): _colour(look.stroke),
            Trait("shape", "line width"): f"{1 if look.width is None else look.width:.4g}",
            Trait("shape", "line"): "dashed" if look.dashed else "solid",
        }
        if glyph.curve:
            head = styles.endings.get(look.pen.end_head or look.pen.start_head or "")
            shapes = flattened(head.group, head.group.pen) if head else []
            return looks | {Trait("shape", "head"): _form(shapes)}
        fill = _colour(look.fill) + " as a gradient" * look.gradient
        return looks | {Trait("colour", "fill"): fill, Trait("shape", "shape"): _form(look.shapes)}


def _colour(colour: str | None) -> str:
    if colour is None or colour[6:] == "00":
        return "none"
    return f"#{colour[:6] if colour[6:] == 'ff' else colour}"


def _form(shapes: Sequence[Shape]) -> str:
    if not shapes:
        return "none"
    main, more = shapes[0], f" and {len(shapes) - 1} more" * (len(shapes) > 1)
    if main.kind == "rectangle" and any(dict(main.measures).get("rx", ())):
        return f"rounded rectangle{more}"
    corners = len({vertex[:2] for vertex in main.vertices})
    return f"{main.kind}{f' of {corners} corners' * bool(corners)}{more}"
