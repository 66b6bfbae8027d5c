"""Pair the marks of two items, and measure how far their lines lie apart."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import product

from cd2sbml.compare.collector import MarkPair
from cd2sbml.compare.matching import Matching
from cd2sbml.compare.snapshot import Mark, partner_key
from cd2sbml.geometry.lines import distance_to_line

# Beyond this many possible pairs, marks are paired in order and not by their distance.
_MOST_CANDIDATES = 10_000
# A whole map counts as shifted if this many of its species, and this share, moved alike.
_LEAST_SHIFTED = 3
_LEAST_SHIFTED_SHARE = 0.8

# Gives a key of a mark that is first moved by a shift.
_Likeness = Callable[[Mark, complex], Hashable]


def common_shift(matching: Matching) -> complex:
    """Return how far the whole map was shifted, which is 0 unless nearly all species agree."""
    moves: Counter[complex] = Counter()
    for key, partner in matching.pairs.items():
        one, other = matching.a.items[key], matching.b.items[partner]
        if one.kind == "species" and len(one.marks) == len(other.marks) == 1:
            move = other.marks[0].box.corner - one.marks[0].box.corner
            moves[complex(round(move.real, 2), round(move.imag, 2))] += 1
    for shift, count in moves.most_common(1):
        if count >= _LEAST_SHIFTED and count > _LEAST_SHIFTED_SHARE * moves.total():
            return shift
    return 0j


def pair_marks(
    ones: Iterable[Mark], others: Iterable[Mark], shift: complex, matching: Matching
) -> Iterator[MarkPair]:
    """Pair marks of the same role. A participant's curve pairs with one to the same species."""
    groups: defaultdict[object, tuple[list[Mark], list[Mark]]] = defaultdict(lambda: ([], []))
    for mark in ones:
        species = partner_key(mark.species, matching.a, matching.pairs)
        groups[mark.role, mark.side, species][0].append(mark)
    for mark in others:
        groups[mark.role, mark.side, mark.species][1].append(mark)
    for first, second in groups.values():
        yield from _pair_within_group(first, second, shift)


def farthest_from_lines(marks: Sequence[Mark], targets: Sequence[Mark], shift: complex) -> float:
    """Return how far a bend or an end of `marks` lies at most from all the lines of `targets`."""
    lines = [target.points for target in targets if target.points]
    if not lines:
        return 0
    corners = {point for line in lines for point in line}
    points = {point + shift for mark in marks for point in mark.points} - corners
    distances = (min(distance_to_line(point, line) for line in lines) for point in points)
    return max(distances, default=0)


def _place(mark: Mark, shift: complex) -> Hashable:
    corner = mark.box.corner + shift
    return round(corner.real, 1), round(corner.imag, 1)


def _place_and_text(mark: Mark, shift: complex) -> Hashable:
    return _place(mark, shift), mark.text


def _everything(mark: Mark, shift: complex) -> Hashable:
    return _place_and_text(mark, shift), mark.box.size, mark.active, *mark.looks.items()


def _id_and_text(mark: Mark, _: complex) -> Hashable:
    return mark.id, mark.text


def _pair_within_group(ones: list[Mark], others: list[Mark], shift: complex) -> Iterator[MarkPair]:
    """Pair the marks in the same place, then those with the same id, then the nearest."""
    if len(ones) == len(others) == 1:
        yield ones[0], others[0]
        return
    likenesses: tuple[_Likeness, ...] = (_everything, _place_and_text, _id_and_text, _place)
    for likeness in likenesses:
        waiting: defaultdict[Hashable, list[Mark]] = defaultdict(list)
        for mark in reversed(others):
            waiting[likeness(mark, 0j)].append(mark)
        left = []
        for mark in ones:
            if twins := waiting.get(likeness(mark, shift)):
                yield mark, twins.pop()
            else:
                left.append(mark)
        ones = left
        others = [mark for twins in waiting.values() for mark in reversed(twins)]
    yield from _pair_the_nearest(ones, others, shift)


def _pair_the_nearest(ones: list[Mark], others: list[Mark], shift: complex) -> Iterator[MarkPair]:
    def unlikeness(pair: tuple[Mark, Mark]) -> tuple[bool, float]:
        one, other = pair
        return one.text != other.text, abs(one.box.centre + shift - other.box.centre)

    if len(ones) * len(others) <= _MOST_CANDIDATES:
        candidates = sorted(product(ones, others), key=unlikeness)
    else:
        candidates = list(zip(ones, others, strict=False))
    taken: set[int] = set()
    for one, other in candidates:
        if id(one) not in taken and id(other) not in taken and not _are_unrelated(one, other):
            taken.update((id(one), id(other)))
            yield one, other
    yield from ((mark, None) for mark in ones if id(mark) not in taken)
    yield from ((None, mark) for mark in others if id(mark) not in taken)


def _are_unrelated(one: Mark, other: Mark) -> bool:
    """Tell whether two free texts have neither their words nor their place in common."""
    return "text" in one.role and one.text != other.text and not one.box.overlaps(other.box)
