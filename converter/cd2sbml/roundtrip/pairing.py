"""Find each glyph that `convert` wrote in today's layout.

Some programs give every glyph a new id. So a glyph is also known by its element of the core or
its owner, and among several of those by its geometry.
"""

from collections import defaultdict, deque
from collections.abc import Iterable, Sequence
from dataclasses import replace

from cd2sbml.roundtrip import written
from cd2sbml.roundtrip.written import CORE_KINDS, LINK_KIND, Written
from cd2sbml.sbml.layout.model import Glyph, GlyphKind, Layout, Segment
from cd2sbml.vocabulary import Side

# Rounding to whole pixels moves a number this far at most. The stored numbers are rounded too.
ROUNDING = 0.51
# A program that drops a general glyph's references writes it as a graphical object.
_SAME_KIND: dict[GlyphKind, GlyphKind] = {"graphicalObject": "generalGlyph"}
_OWNED_KINDS: tuple[GlyphKind, ...] = ("generalGlyph", "textGlyph", "speciesReferenceGlyph")

# The kind of a glyph, and its element of the core or the written id of its owner.
_Family = tuple[GlyphKind, str | None]


def kind_of(glyph: Glyph) -> GlyphKind:
    return _SAME_KIND.get(glyph.kind, glyph.kind)


def are_close(these: Sequence[float], those: Sequence[float], within: float = ROUNDING) -> bool:
    if len(these) != len(those):
        return False
    return all(abs(this - that) <= within for this, that in zip(these, those, strict=True))


def numbers_today(glyph: Glyph, before: Written) -> tuple[float, ...]:
    """Return a glyph's coordinates in the form in which they were stored."""
    numbers = written.numbers_of(glyph, before.form.is_curve)
    if before.form.is_curve and len(numbers) != len(before.numbers):
        # Some programs write every straight line as a Bézier curve.
        simplest = replace(glyph, curve=[straightened(segment) for segment in glyph.curve])
        return written.numbers_of(simplest, as_curve=True)
    return numbers


def straightened(segment: Segment) -> Segment:
    """Return the segment as a straight line, if its handles do not bend it."""
    start, end, handles = segment
    detours = (abs(start - handle) + abs(handle - end) for handle in handles or ())
    if all(detour - abs(end - start) < 0.01 for detour in detours):
        return Segment(start, end)
    return segment


class Pairing:
    """Which glyph of today's layout each written glyph has become."""

    def __init__(self, glyphs: Sequence[Written], layout: Layout) -> None:
        self.today: dict[str, Glyph] = {}  # by the written id
        self.written_id: dict[str, str] = {}  # by today's id
        self.owner_today: dict[int, str | None] = {}  # by the `id()` of today's glyph
        self.glyphs = self._flatten(layout)
        self.has_roles = any(glyph.object_role for glyph in self.glyphs)
        self._taken: set[int] = set()
        self._pair_by_id(glyphs)
        self.ids_survived = bool(self.today)
        self._pair_families(glyphs)
        if self._pair_by_place(glyphs):
            self._pair_families(glyphs)
        if self._pair_untied(glyphs):
            self._pair_families(glyphs)

    def new_glyphs(self) -> list[Glyph]:
        """Return the glyphs that `convert` did not write, or whose entry is gone."""
        return [glyph for glyph in self.glyphs if id(glyph) not in self._taken]

    def _flatten(self, layout: Layout) -> list[Glyph]:
        glyphs = [glyph for glyph in layout.walk() if glyph.kind != "referenceGlyph"]
        for glyph in glyphs:
            self.owner_today.setdefault(id(glyph), written.owner_of(glyph))
            for child in glyph.children:
                if child.kind == LINK_KIND:
                    self.owner_today[id(child)] = glyph.id
        return glyphs

    def _pair(self, before: Written, glyph: Glyph) -> None:
        self.today[before.id] = glyph
        self.written_id.setdefault(glyph.id, before.id)
        self._taken.add(id(glyph))

    def _pair_by_id(self, glyphs: Sequence[Written]) -> None:
        by_id = {glyph.id: glyph for glyph in reversed(self.glyphs)}
        for before in glyphs:
            glyph = by_id.get(before.id)
            if glyph is None or kind_of(glyph) != before.form.kind:
                continue
            if glyph.kind not in CORE_KINDS or glyph.subject == before.shows:
                self._pair(before, glyph)

    def _pair_families(self, glyphs: Sequence[Written]) -> None:
        """Pair the glyphs of each element of the core, then those of each owner, from the top."""
        missing: defaultdict[_Family, list[Written]] = defaultdict(list)
        for before in glyphs:
            if before.id not in self.today:
                is_core = before.form.kind in CORE_KINDS
                missing[before.form.kind, before.shows if is_core else before.owner].append(before)
        if not missing:
            return
        candidates: defaultdict[_Family, list[Glyph]] = defaultdict(list)
        for glyph in self.new_glyphs():
            key = glyph.subject if glyph.kind in CORE_KINDS else self.owner_today[id(glyph)]
            candidates[kind_of(glyph), key].append(glyph)
        for family, members in missing.items():
            if family[0] in CORE_KINDS or family[1] is None:
                self._pair_family(members, candidates[family])
        owners = deque(self.today)
        while owners:
            owner = owners.popleft()
            for kind in _OWNED_KINDS:
                if owned := missing.get((kind, owner)):
                    self._pair_family(owned, candidates[kind, self.today[owner].id])
                    owners.extend(before.id for before in owned if before.id in self.today)

    def _pair_family(self, family: list[Written], candidates: list[Glyph]) -> None:
        """Pair those that lie where they were written. Then the rest, role by role."""
        left = deque(glyph for glyph in candidates if id(glyph) not in self._taken)
        moved: defaultdict[str | None, list[Written]] = defaultdict(list)
        for before in family:
            glyph = next((glyph for glyph in left if _is_in_place(before, glyph)), None)
            if glyph is None:
                moved[self._role_of(before)].append(before)
            else:
                self._pair(before, glyph)
                left = _without(left, glyph)
        for role, members in moved.items():
            self._pair_moved(members, [glyph for glyph in left if self._may_be(glyph, role)])

    def _role_of(self, before: Written) -> str | None:
        if before.form.kind == LINK_KIND:
            return side_of(before.form.link_role)
        # The role of a species or a reaction is its class, which may have been edited.
        return None if before.form.kind in CORE_KINDS else before.form.role

    def _may_be(self, glyph: Glyph, role: str | None) -> bool:
        if id(glyph) in self._taken:
            return False
        if glyph.kind == LINK_KIND:
            return side_of(glyph.role) == role
        if not self.has_roles:
            # With no role to go by, an ownerless glyph is more likely new than one of ours.
            return glyph.kind in CORE_KINDS or self.owner_today[id(glyph)] is not None
        if glyph.kind in CORE_KINDS:
            return glyph.object_role is not None
        return glyph.object_role == role

    def _pair_moved(self, family: list[Written], candidates: list[Glyph]) -> None:
        """Equally many are paired in the order of the file, and any others by nearness."""
        pairs: Iterable[tuple[Written, Glyph]]
        if len(family) == len(candidates):
            pairs = zip(family, candidates, strict=True)
        else:
            pairs = sorted(
                ((before, glyph) for before in family for glyph in candidates),
                key=lambda pair: _distance(*pair),
            )
        for before, glyph in pairs:
            is_free = before.id not in self.today and id(glyph) not in self._taken
            if is_free and self._ends_on_the_same_species(before, glyph):
                self._pair(before, glyph)

    def _ends_on_the_same_species(self, before: Written, glyph: Glyph) -> bool:
        if glyph.kind != LINK_KIND:
            return True
        return self.written_id.get(glyph.target or "") == before.shows

    def _pair_by_place(self, glyphs: Sequence[Written]) -> bool:
        """Pair the parts and texts that lost their tie to an owner. Returns whether any did."""
        cells: defaultdict[tuple[GlyphKind, int, int], list[Glyph]] = defaultdict(list)
        for glyph in self.new_glyphs():
            numbers = written.numbers_of(glyph, written.is_curve(glyph))
            if numbers and glyph.kind not in (*CORE_KINDS, LINK_KIND):
                cells[kind_of(glyph), round(numbers[0]), round(numbers[1])].append(glyph)
        before_count = len(self.today)
        for before in glyphs if cells else ():
            if before.id in self.today or not before.numbers:
                continue
            x, y = round(before.numbers[0]), round(before.numbers[1])
            around = ((x + dx, y + dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1))
            near = (glyph for cell in around for glyph in cells.get((before.form.kind, *cell), ()))
            for glyph in near:
                if id(glyph) not in self._taken and _is_in_place(before, glyph):
                    self._pair(before, glyph)
                    break
        return len(self.today) > before_count

    def _pair_untied(self, glyphs: Sequence[Written]) -> bool:
        """Pair the parts that were moved, and whose tie is blank. Returns whether there are any."""
        untied = [glyph for glyph in self.new_glyphs() if written.has_blank_tie(glyph)]
        for role in dict.fromkeys(glyph.object_role for glyph in untied):
            family = [
                before
                for before in glyphs
                if before.form.kind == "generalGlyph" and before.form.role == role
                if before.id not in self.today and before.owner is not None
            ]
            self._pair_moved(family, [glyph for glyph in untied if glyph.object_role == role])
        return bool(untied)


def _is_in_place(before: Written, glyph: Glyph) -> bool:
    is_part = before.form.kind in ("generalGlyph", "textGlyph")
    if is_part and not _has_role_of(before, glyph):
        return False
    return are_close(before.numbers, numbers_today(glyph, before))


def _has_role_of(before: Written, glyph: Glyph) -> bool:
    return glyph.object_role in (None, before.form.role)


def _without(glyphs: deque[Glyph], unwanted: Glyph) -> deque[Glyph]:
    # The order of the file is mostly kept, so it is mostly the first.
    if glyphs[0] is unwanted:
        glyphs.popleft()
        return glyphs
    return deque(glyph for glyph in glyphs if glyph is not unwanted)


def side_of(link_role: str | None) -> Side:
    """Return the side of a reaction that a link of this role stands for."""
    if link_role in ("substrate", "sidesubstrate"):
        return "reactant"
    if link_role in ("product", "sideproduct"):
        return "product"
    return "modifier"


def _distance(before: Written, glyph: Glyph) -> float:
    numbers = numbers_today(glyph, before)
    if not numbers or not before.numbers:
        return float("inf")
    return abs(complex(*numbers[:2]) - complex(*before.numbers[:2]))
