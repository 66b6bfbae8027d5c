"""The differences in the picture. What only follows from a change in the model is left out."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from itertools import product

from cd2sbml.compare.differences import Differences
from cd2sbml.compare.marks import GLYPH, MEMBER, TEXT
from cd2sbml.compare.snapshot import MODEL, Item, Mark, Trait
from cd2sbml.geometry.lines import distance_to_line

# The changes in the model that show as another shape, label or set of parts.
_RESHAPING = {"class", "state", "members", "modifier-type"}
_RELINKING = {"participants", "modifiers"}
# Coordinates are written to a ten-thousandth.
_ROUNDING = 1e-3
_MOST_CANDIDATES = 10_000

Pair = tuple[Mark | None, Mark | None]


def compare_pictures(
    found: Differences, pairs: dict[str, str], changes: dict[str, set[str]], tolerance: float
) -> None:
    a, b = found.a, found.b
    models = a.items[f"#{MODEL}"], b.items[f"#{MODEL}"]
    if a.drawn != b.drawn:
        code, which = ("glyph-removed", "first") if a.drawn else ("glyph-added", "second")
        found.add(code, models, f"Only the {which} file has a layout.")
        return
    items = [(item, b.items[pairs[key]]) for key, item in a.items.items() if key in pairs]
    shift = _common_shift(items)
    if abs(shift) > tolerance + _ROUNDING:
        message = f"It was shifted by {_vector(shift)}. Other distances are measured after that."
        found.add("shifted", models, message, distance=abs(shift))
    else:
        shift = 0j
    for one, other in items:
        comparer = _Comparer(found, (one, other), pairs, changes[one.key], tolerance + _ROUNDING)
        comparer.all(one.marks, other.marks, shift)


def _common_shift(items: list[tuple[Item, Item]]) -> complex:
    moves = [
        other.marks[0].box.corner - one.marks[0].box.corner
        for one, other in items
        if one.kind == "species" and len(one.marks) == len(other.marks) == 1
    ]
    votes = Counter(complex(round(move.real, 2), round(move.imag, 2)) for move in moves)
    shift, count = next(iter(votes.most_common(1)), (0j, 0))
    return shift if count >= 3 and count > 0.8 * len(moves) else 0j


def _vector(move: complex) -> str:
    return f"({move.real + 0.0:.5g}, {move.imag + 0.0:.5g}) px"


class _Comparer:
    """Compares the marks of one pair of items."""

    def __init__(
        self,
        found: Differences,
        items: tuple[Item, Item],
        keys: dict[str, str],
        changes: set[str],
        tolerance: float,
    ) -> None:
        self.found, self.items, self.keys = found, items, keys
        self.changes, self.tolerance = changes, tolerance
        self.reshaped = bool(changes & _RESHAPING)

    def all(self, ones: list[Mark], others: list[Mark], shift: complex, part: bool = False) -> None:
        for one, other in self._paired(ones, others, shift):
            if one and other:
                self._marks(one, other, shift)
            elif not (self.reshaped and (part or (one or other).role != GLYPH)):  # type: ignore[union-attr]
                self._alone(one, other)

    def _alone(self, one: Mark | None, other: Mark | None) -> None:
        mark, code, which = (
            (one, "glyph-removed", "first") if one else (other, "glyph-added", "second")
        )
        assert mark is not None
        message = f"{self._called(mark)} is drawn only in the {which} file."
        self.found.add(code, self.items, message, (one, other))

    def _called(self, mark: Mark) -> str:
        if mark.role in (GLYPH, "reaction"):
            return "A glyph of it" if any(len(i.marks) != 1 for i in self.items) else "It"
        if mark.link:
            snapshot = self.found.a if mark.link[1] in self.found.a.items else self.found.b
            return f"The line of the {mark.link[0]} {snapshot.title(mark.link[1])}"
        return f"The {mark.role}" + f' "{mark.text[:60]}"' * bool(mark.text)

    def _marks(self, one: Mark, other: Mark, shift: complex) -> None:
        if one.role == "reaction":
            self._reaction(one, other, shift)
            return
        self._looks(one, other)
        if one.points or other.points:
            self._rerouted(one, other, _apart([one], [other], [one], [other], shift))
            return
        move, growth = other.box.corner - one.box.corner - shift, other.box.size - one.box.size
        pair, called = (one, other), self._called(one)
        # The size of a part such as a state follows from its text.
        follows = one.role not in (GLYPH, MEMBER) and one.text != other.text
        resized = max(abs(growth.real), abs(growth.imag)) > self.tolerance
        if resized and not follows:
            sizes = [f"{mark.box.w:.5g} × {mark.box.h:.5g}" for mark in pair]
            message = f"{called} was {sizes[0]} px, and is now {sizes[1]} px."
            self.found.add("resized", self.items, message, pair, abs(growth))
        if min(abs(move), abs(move + growth / 2)) > self.tolerance and any(one.box):
            message = f"{called} moved by {abs(move):.1f} px: {_vector(move)}."
            self.found.add("moved", self.items, message, pair, abs(move))
        if one.text_at is not None and other.text_at is not None:
            slip = other.text_at - one.text_at - shift
            if (off := min(abs(slip), abs(slip - move))) > self.tolerance:
                self.found.add("moved", self.items, f"Its name moved by {off:.1f} px.", pair, off)
        self._parts(one, other, shift + move, resized)

    def _parts(self, one: Mark, other: Mark, shift: complex, resized: bool) -> None:
        """Parts move with their owner, and those on its border also when it is resized."""
        if not (resized or self.reshaped):
            self.all(one.parts, other.parts, shift, part=True)
            return
        for first, second in self._paired(one.parts, other.parts, shift):
            if first and second and first.role == MEMBER and first.text == second.text:
                self._marks(first, second, shift)
            elif not self.reshaped and not (first and second):
                self._alone(first, second)

    def _reaction(self, one: Mark, other: Mark, shift: complex) -> None:
        links = list(self._paired(one.parts, other.parts, shift))
        both = [(one, other), *((first, second) for first, second in links if first and second)]
        told: set[tuple[Trait, str, str]] = set()
        for first, second in both:
            self._looks(first, second, told)
        for lost, gained in links if not (self.changes & _RELINKING or self.reshaped) else ():
            if not (lost and gained):
                self._alone(lost, gained)
        # Programs divide a reaction's lines among its glyphs differently, so all count together.
        ones, others = map(list, zip(*both, strict=True))
        off = _apart(ones, others, [one, *one.parts], [other, *other.parts], shift)
        if off > self.tolerance:
            self._rerouted(one, other, off)
        elif one.points and other.points:
            move = abs(other.box.centre - one.box.centre - shift)
            if move > self.tolerance:
                message = f"Its square moved along its line by {move:.1f} px."
                self.found.add("moved", self.items, message, (one, other), move)

    def _rerouted(self, one: Mark, other: Mark, off: float) -> None:
        if off > self.tolerance:
            message = f"{self._called(one)} runs up to {off:.1f} px from where it did."
            self.found.add("rerouted", self.items, message, (one, other), off)

    def _looks(
        self, one: Mark, other: Mark, told: set[tuple[Trait, str, str]] | None = None
    ) -> None:
        told = set() if told is None else told
        for trait, old in one.looks.items():
            new = other.looks.get(trait, old)
            if old == new or (trait, old, new) in told or self._follows(trait, one):
                continue
            told.add((trait, old, new))
            whose = "" if one.role in (GLYPH, "reaction") else f"{self._called(one)}, "
            message = f'{whose}{trait.what}: "{old}" is now "{new}".'
            self.found.add(trait.code, self.items, message, (one, other))

    def _follows(self, trait: Trait, mark: Mark) -> bool:
        if trait == TEXT:
            return "renamed" in self.changes if mark.role == GLYPH else self.reshaped
        if trait.what == "head" and "value" in self.changes:
            return mark.link is not None and mark.link[0] == "reactant"  # now reversible, or not
        return self.reshaped and trait.what in ("shape", "head", "line")

    def _paired(self, ones: list[Mark], others: list[Mark], shift: complex) -> Iterator[Pair]:
        groups: defaultdict[object, tuple[list[Mark], list[Mark]]] = defaultdict(lambda: ([], []))
        for mark in ones:
            link = mark.link and (mark.link[0], self.keys.get(mark.link[1], mark.link[1]))
            groups[mark.role, link][0].append(mark)
        for mark in others:
            groups[mark.role, mark.link][1].append(mark)
        for first, second in groups.values():
            yield from _pair_marks(first, second, shift)


def _pair_marks(ones: list[Mark], others: list[Mark], shift: complex) -> Iterator[Pair]:
    """Those in the same place, then those with the same text, then the nearest."""
    if len(ones) == len(others) == 1:
        yield ones[0], others[0]
        return

    def place(mark: Mark, moved: complex) -> Hashable:
        corner = mark.box.corner + moved
        return round(corner.real, 1), round(corner.imag, 1)

    keys: tuple[Callable[[Mark, complex], Hashable], ...] = (
        lambda mark, moved: (place(mark, moved), mark.text, mark.box.size, *mark.looks.items()),
        lambda mark, moved: (place(mark, moved), mark.text),
        lambda mark, _: (mark.id, mark.text),
        place,
    )
    for key in keys:
        waiting: defaultdict[Hashable, list[Mark]] = defaultdict(list)
        for mark in reversed(others):
            waiting[key(mark, 0j)].append(mark)
        left = []
        for mark in ones:
            if twins := waiting.get(key(mark, shift)):
                yield mark, twins.pop()
            else:
                left.append(mark)
        ones, others = left, [mark for twins in waiting.values() for mark in reversed(twins)]
    yield from _nearest(ones, others, shift)


def _nearest(ones: list[Mark], others: list[Mark], shift: complex) -> Iterator[Pair]:
    def unlikeness(pair: tuple[Mark, Mark]) -> tuple[bool, float]:
        return pair[0].text != pair[1].text, abs(pair[0].box.centre + shift - pair[1].box.centre)

    taken: set[int] = set()
    few = len(ones) * len(others) <= _MOST_CANDIDATES
    for one, other in (
        sorted(product(ones, others), key=unlikeness) if few else zip(ones, others, strict=False)
    ):
        if taken.isdisjoint((id(one), id(other))):
            taken.update((id(one), id(other)))
            yield one, other
    yield from ((mark, None) for mark in ones if id(mark) not in taken)
    yield from ((None, mark) for mark in others if id(mark) not in taken)


def _apart(
    ones: list[Mark],
    others: list[Mark],
    all_ones: list[Mark],
    all_others: list[Mark],
    shift: complex,
) -> float:
    """The farthest that a bend or an end of either side lies from all lines of the other."""
    if not shift and all(a.points == b.points for a, b in zip(ones, others, strict=True)):
        return 0
    farthest = 0.0
    for marks, targets, by in ((ones, all_others, shift), (others, all_ones, -shift)):
        lines = [target.points for target in targets if target.points]
        corners = {point for line in lines for point in line}
        for point in {p + by for mark in marks for p in mark.points} - corners if lines else ():
            farthest = max(farthest, min(distance_to_line(point, line) for line in lines))
    return farthest
