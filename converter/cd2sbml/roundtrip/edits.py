"""Compare each glyph of today's layout with what `convert` wrote for it.

The result is a set of changed aspects for each glyph. The merge takes the aspects that it can
carry back, and what is left at the end is reported. So no edit is passed over in silence.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip import written
from cd2sbml.roundtrip.pairing import ROUNDING, Pairing, are_close, kind_of, numbers_today
from cd2sbml.roundtrip.written import LINK_KIND, Paint, Written, has_blank_tie
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import RenderInformation
from cd2sbml.sbml.layout.styles import Styles

Aspect = Literal[
    "deleted", "place", "size", "curve", "text", "role", "owner", "target",
    "fill", "stroke", "width", "dashes", "font", "outline", "head",
]  # fmt: skip
_SMALLEST_WIDTH_STEP = 0.01
_CLEAR_ALPHA = "00"


@dataclass(slots=True, eq=False)
class GlyphEdit:
    """One written glyph, and what has become of it."""

    before: Written
    today: Glyph | None = None
    changed: set[Aspect] = field(default_factory=set)  # those that the merge has not taken yet
    paint: Paint = field(default_factory=Paint)  # today's
    # How far it has moved. One that was left behind has moved with its owner.
    offset: complex = 0j
    is_left_behind: bool = False
    is_resized: bool = False
    is_discarded: bool = False  # its record, or that of its owner, was deleted

    @property
    def role(self) -> str | None:
        """The role that it was written with."""
        return self.before.form.role

    @property
    def text(self) -> str:
        """Today's text."""
        if self.today is None:
            return "" if "deleted" in self.changed else self.before.shows or ""
        return self.today.text or ""

    @property
    def line(self) -> int | None:
        return self.today.line if self.today else None

    def box(self) -> Box:
        """Return where it lies now, in the layout's coordinates, free of rounding."""
        if not self.before.numbers:
            return Box(0, 0, 0, 0)
        box = Box(*self.before.numbers).moved(self.offset)
        if self.is_resized and self.today and self.today.box:
            return box._replace(w=self.today.box.w, h=self.today.box.h)
        return box

    def take(self, *aspects: Aspect) -> bool:
        """Return whether any of these aspects changed, and count them as carried back."""
        if self.changed.isdisjoint(aspects):
            return False
        self.changed.difference_update(aspects)
        return True


class Edits:
    """The edits of one layout."""

    def __init__(
        self, glyphs: Sequence[Written], layout: Layout | None, shared: Sequence[RenderInformation]
    ) -> None:
        self.layout = layout or Layout("")
        self.pairing = Pairing(glyphs, self.layout)
        self._styles = Styles(self.layout, shared)
        self._paints: dict[tuple[int, bool], Paint] = {}
        self._by_id = {
            before.id: GlyphEdit(before, self.pairing.today.get(before.id), paint=before.form.paint)
            for before in glyphs
        }
        self._owned: defaultdict[str | None, list[GlyphEdit]] = defaultdict(list)
        for edit in self._by_id.values():
            owner = edit.before.owner
            self._owned[owner if owner in self._by_id else None].append(edit)
        self._new: defaultdict[str | None, list[Glyph]] = defaultdict(list)  # by today's owner
        self.newly_drawn: set[str | None] = set()  # the elements of the core that have a new glyph
        for glyph in self.pairing.new_glyphs():
            self._new[self.pairing.owner_today[id(glyph)]].append(glyph)
            if glyph.kind in written.CORE_KINDS:
                self.newly_drawn.add(glyph.subject)
        self._subjects = {glyph.id: glyph.subject for glyph in self.pairing.glyphs}
        self.adopted: set[int] = set()  # the `id()` of the new glyphs that the merge has taken
        if layout is not None:
            self._compare_all()

    def of(self, glyph_id: str | None) -> GlyphEdit | None:
        return self._by_id.get(glyph_id or "")

    def all(self) -> Iterator[GlyphEdit]:
        return iter(self._by_id.values())

    def owned(self, edit: GlyphEdit, *roles: str) -> list[GlyphEdit]:
        """Return the written parts, texts, members and links of a glyph, or those of some roles."""
        owned = self._owned.get(edit.before.id, [])
        return [part for part in owned if part.role in roles] if roles else owned

    def added_to(self, edit: GlyphEdit) -> list[Glyph]:
        """Return the new glyphs that are tied to a written one."""
        return self._new.get(edit.today.id, []) if edit.today else []

    def texts_on_new(self, glyph: Glyph) -> list[Glyph]:
        return [text for text in self._new.get(glyph.id, ()) if text.kind == "textGlyph"]

    def species_of_glyph(self, today_id: str | None) -> str | None:
        return self._subjects.get(today_id or "")

    def has_edited_parts(self, edit: GlyphEdit) -> bool:
        """Whether anything that the glyph owns was changed or added."""
        parts = self.owned(edit)
        return bool(self.added_to(edit)) or any(
            p.changed or self.has_edited_parts(p) for p in parts
        )

    def written_owner(self, glyph: Glyph) -> str | None:
        """Return the written id of the glyph that one of today's is tied to."""
        return self.pairing.written_id.get(self.pairing.owner_today[id(glyph)] or "")

    def take_all(self, edit: GlyphEdit, *aspects: Aspect) -> bool:
        """Take these aspects, or else all, of a glyph and of everything that it owns."""
        taken = False
        waiting = [edit]
        while waiting:
            current = waiting.pop()
            taken |= current.take(*(aspects or current.changed))
            waiting += self.owned(current)
        return taken

    def discard(self, edit: GlyphEdit) -> None:
        """Forget a glyph whose record is deleted, and everything that it still owns."""
        edit.changed.clear()
        edit.is_discarded = True
        for part in self.owned(edit):
            if not self.has_left_its_owner(part):
                self.discard(part)

    def has_left_its_owner(self, edit: GlyphEdit) -> bool:
        """Whether a glyph can do without the owner that it was written with."""
        if edit.today is None:
            return False
        # A species of the core has a glyph of its own kind, which needs no owner.
        is_species = edit.today.kind == "speciesGlyph"
        return is_species or self.written_owner(edit.today) not in (None, edit.before.owner)

    def _compare_all(self) -> None:
        lost_kinds = self._lost_kinds()
        has_styles, has_ties = self._has_styles(), self._has_ties()
        waiting: list[tuple[GlyphEdit, GlyphEdit | None]] = [
            (edit, None) for edit in self._owned[None]
        ]
        while waiting:
            edit, owner = waiting.pop()
            waiting += [(part, edit) for part in self.owned(edit)]
            if edit.today is None:
                if edit.before.form.kind not in lost_kinds:
                    edit.changed.add("deleted")
                _follow(edit, owner)
                continue
            _compare_geometry(edit, edit.today, owner)
            self._compare_meaning(edit, edit.today, has_ties)
            if has_styles:
                self._compare_paint(edit, edit.today)

    def _lost_kinds(self) -> set[str]:
        """Return the kinds of glyph that the other program does not keep. That is no deletion."""
        present = {kind_of(glyph) for glyph in self.pairing.glyphs}
        absent = [edit.before.form.kind for edit in self.all()]
        absent = [kind for kind in absent if kind not in present and kind != "speciesGlyph"]
        return {kind for kind in set(absent) if absent.count(kind) > 1}

    def _has_styles(self) -> bool:
        """Whether our styles survived. Another program's defaults in their place are no edit."""
        styles = (style for render in self.layout.renders for style in render.styles)
        return any(glyph_id in self.pairing.written_id for s in styles for glyph_id in s.ids)

    def _has_ties(self) -> bool:
        general = (glyph for glyph in self.pairing.glyphs if glyph.kind == "generalGlyph")
        return any(written.owner_of(glyph) for glyph in general)

    def _compare_meaning(self, edit: GlyphEdit, glyph: Glyph, has_ties: bool) -> None:
        before, form = edit.before, edit.before.form
        if glyph.object_role not in (None, form.role):
            edit.changed.add("role")
        if form.kind == "textGlyph" and glyph.text is not None:
            if glyph.text.split() != (before.shows or "").split():
                edit.changed.add("text")
        elif form.kind == LINK_KIND:
            if (glyph.role or "undefined") not in ("undefined", form.link_role):
                edit.changed.add("role")
            if self.pairing.written_id.get(glyph.target or "") != before.shows:
                edit.changed.add("target")
        elif form.kind == "generalGlyph" and has_ties:
            is_as_written = self.written_owner(glyph) == before.owner or has_blank_tie(glyph)
            if before.owner in self.pairing.today and not is_as_written:
                edit.changed.add("owner")

    def _compare_paint(self, edit: GlyphEdit, glyph: Glyph) -> None:
        group = self._styles.group(glyph)
        if group is None:
            return
        form = edit.before.form
        by_group = written.is_painted_by_group(form.kind, form.is_curve)
        if (id(group), by_group) not in self._paints:
            paint = written.paint_of(group, self._styles, by_group=by_group)
            self._paints[id(group), by_group] = paint
        edit.paint = self._paints[id(group), by_group]
        if edit.paint != form.paint:
            edit.changed.update(_paint_changes(form.paint, edit.paint, by_group))


def _paint_changes(before: Paint, today: Paint, by_group: bool) -> Iterator[Aspect]:
    if _visible(today.stroke) != _visible(before.stroke):
        yield "stroke"
    if _differs(before.width, today.width):
        yield "width"
    if today.dashed != before.dashed:
        yield "dashes"
    if _differs(before.font_size, today.font_size):
        yield "font"
    if _stated(today.head) != _stated(before.head):
        yield "head"
    if by_group:
        return
    if (_visible(today.fill), today.gradient) != (_visible(before.fill), before.gradient):
        yield "fill"
    if today.shapes != before.shapes:
        yield "outline"


def _visible(colour: str | None) -> str | None:
    return None if colour is None or colour.endswith(_CLEAR_ALPHA) else colour


def _stated(head: str | None) -> str | None:
    return None if head in ("", "none") else head


def _differs(before: float | None, today: float | None) -> bool:
    """A length that one of the two leaves unsaid is the reader's default, and no edit."""
    return before is not None and today is not None and abs(today - before) > _SMALLEST_WIDTH_STEP


def _follow(edit: GlyphEdit, owner: GlyphEdit | None) -> None:
    """Move a glyph that was left behind with its owner. Links follow their species instead."""
    if owner is None or not owner.offset or edit.before.form.kind == LINK_KIND:
        return
    if owner.is_resized and _is_inside(edit.before, owner.box()):
        return  # the owner was stretched around it
    edit.offset, edit.is_left_behind = owner.offset, True


def _is_inside(before: Written, box: Box) -> bool:
    is_box = before.form.kind != "textGlyph" and not before.form.is_curve
    return is_box and bool(before.numbers) and box.encloses(Box(*before.numbers))


def _compare_geometry(edit: GlyphEdit, glyph: Glyph, owner: GlyphEdit | None) -> None:
    before, today = edit.before.numbers, numbers_today(glyph, edit.before)
    is_unsaid = not any(today)
    if is_unsaid or not before or are_close(before, today):
        _follow(edit, owner)
    elif edit.before.form.is_curve:
        _compare_curve(edit, today, owner)
    else:
        _compare_box(edit, Box(*before), Box(*today), owner)


def _compare_curve(edit: GlyphEdit, today: tuple[float, ...], owner: GlyphEdit | None) -> None:
    is_link = edit.before.form.kind == LINK_KIND
    if owner and not is_link and is_moved_by(edit.before, today, owner.offset):
        edit.offset = owner.offset
    else:
        edit.changed.add("curve")


def is_moved_by(before: Written, today: Sequence[float], offset: complex) -> bool:
    """Whether today's points are the written ones, each moved by this offset."""
    steps = (offset.real, offset.imag)
    moved = [number + steps[index % 2] for index, number in enumerate(before.numbers)]
    # The offset was measured between rounded numbers too.
    return are_close(moved, today, 2 * ROUNDING)


def _compare_box(edit: GlyphEdit, before: Box, today: Box, owner: GlyphEdit | None) -> None:
    if not are_close(before[2:], today[2:]):
        edit.changed.add("size")
        edit.is_resized = True
    step = today.corner - before.corner
    if are_close(before[:2], today[:2]):
        if not edit.is_resized:
            _follow(edit, owner)
    elif owner and owner.offset and _is_about(step, owner.offset):
        edit.offset = owner.offset
    else:
        edit.changed.add("place")
        edit.offset = step


def _is_about(step: complex, offset: complex) -> bool:
    return are_close((step.real, step.imag), (offset.real, offset.imag), 2 * ROUNDING)
