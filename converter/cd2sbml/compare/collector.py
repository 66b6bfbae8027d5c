"""Collects the differences of two snapshots, and sums them up."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from cd2sbml.compare.descriptions import Descriptions
from cd2sbml.compare.differences import Aspect, Comparison, Difference, ElementCounts, codes
from cd2sbml.compare.phrases import Change
from cd2sbml.compare.snapshot import Item, Mark, Snapshot, Topic
from cd2sbml.wording import listed, plural

# What the first and the second file have of one thing. None stands for a file that lacks it.
ItemPair = tuple[Item | None, Item | None]
MarkPair = tuple[Mark | None, Mark | None]

BOTH_ASPECTS: tuple[Aspect, ...] = ("model", "picture")


class Placed(NamedTuple):
    """A difference, with the items and the marks that it is about."""

    difference: Difference
    change: Change
    items: ItemPair
    marks: MarkPair


class Differences:
    """The differences between the snapshots `a` and `b`, in the aspects that were asked for."""

    def __init__(self, a: Snapshot, b: Snapshot, aspects: Collection[Aspect]) -> None:
        self.a = a
        self.b = b
        self.aspects = aspects
        self.descriptions = Descriptions(a), Descriptions(b)
        self.found: list[Placed] = []
        self.not_compared: list[str] = []
        # For each key of the first snapshot, the codes of the differences that were listed.
        self.codes_of: defaultdict[str, set[str]] = defaultdict(set)
        self._repeats: Counter[tuple[str, str]] = Counter()

    def add(
        self,
        code: str,
        items: ItemPair,
        change: Change | str,
        marks: MarkPair = (None, None),
        distance: float | None = None,
    ) -> None:
        """List a difference, unless its aspect was left out. `change` may be a bare message."""
        aspect = codes()[code].aspect
        if aspect != "match" and aspect not in self.aspects:
            return
        if isinstance(change, str):
            change = Change(change)
        one, other = items
        item = one or other
        assert item is not None
        descriptions = self.descriptions[0 if one else 1]
        description = descriptions.describe(item.key)
        difference = Difference(
            code=code,
            aspect=aspect,
            kind=item.kind,
            name=descriptions.name(item),
            element_a=one.id if one else None,
            element_b=other.id if other else None,
            line_a=one.line if one else None,
            line_b=other.line if other else None,
            distance=None if distance is None else round(distance, 2),
            message=self._numbered(f"{item.kind} {description}", change.message),
            description=description,
        )
        self.found.append(Placed(difference, change, items, marks))
        if one:
            self.codes_of[one.key].add(code)

    def leave_out(self, topic: Topic) -> None:
        """Name something that may differ but is not compared."""
        if topic.aspect in self.aspects and topic.what not in self.not_compared:
            self.not_compared.append(topic.what)

    def in_order(self) -> list[Placed]:
        """Return the differences in the order of their codes."""
        ranks = {code: rank for rank, code in enumerate(codes())}
        return sorted(self.found, key=lambda placed: ranks[placed.difference.code])

    def by_element(self) -> list[list[Placed]]:
        """Return the differences of each element that has any."""
        elements: defaultdict[object, list[Placed]] = defaultdict(list)
        for placed in self.in_order():
            keys = tuple(item and item.key for item in placed.items)
            elements[keys].append(placed)
        return list(elements.values())

    def comparison(self, names: tuple[str, str], tolerance: float) -> Comparison:
        statuses = Counter(map(status_of, self.by_element()))
        tally = Counter(placed.difference.aspect for placed in self.found)
        return Comparison(
            a=names[0],
            b=names[1],
            tolerance=tolerance,
            same=not (tally["model"] or tally["picture"]),
            verdict=self._verdict(tally),
            differences=tuple(placed.difference for placed in self.in_order()),
            elements=ElementCounts(**{key: statuses[key] for key in ElementCounts.model_fields}),
            not_compared=(*self._aspects_left_out(), *self.not_compared),
        )

    def _numbered(self, subject: str, message: str) -> str:
        """Number a message that repeats, as for two equal glyphs that lie on top of each other."""
        self._repeats[subject, message] += 1
        count = self._repeats[subject, message]
        return message if count == 1 else f"{message} (no. {count})"

    def _aspects_left_out(self) -> list[str]:
        return [f"the {aspect}" for aspect in BOTH_ASPECTS if aspect not in self.aspects]

    def _verdict(self, tally: Counter[Aspect]) -> str:
        clauses = [self._headline(tally)]
        if tally["match"]:
            doubtful = plural(tally["match"], "element")
            clauses.append(f"{doubtful} could be matched in more than one way")
        verdict = "; ".join(clauses) + "."
        if unread := [*self._aspects_left_out(), *self.not_compared]:
            verdict += f" Not compared: {'; '.join(unread)}."
        return verdict

    def _headline(self, tally: Counter[Aspect]) -> str:
        counts = [
            f"{plural(tally[aspect], 'difference')} in the {aspect}"
            for aspect in BOTH_ASPECTS
            if tally[aspect]
        ]
        if counts:
            return f"The files have {listed(counts)}"
        if self.not_compared:
            return "No difference was found in what was compared"
        is_drawn = self.a.drawn or self.b.drawn
        compared = [aspect for aspect in self.aspects if aspect == "model" or is_drawn]
        if not compared:
            return "Neither file has a picture"
        return "The files have " + listed([f"the same {aspect}" for aspect in compared])


def status_of(differences: Sequence[Placed]) -> str:
    """Return what happened to an element: added, removed, changed, redrawn or ambiguous."""
    one, other = differences[0].items
    aspects = {placed.difference.aspect for placed in differences}
    if one is None:
        return "added"
    if other is None:
        return "removed"
    if "model" in aspects:
        return "changed"
    return "redrawn" if "picture" in aspects else "ambiguous"
