"""How far a long step is.

The library announces its steps here and shows nothing. Whoever wants to show them calls `watched`,
and looks at the list from time to time.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")


class Step:
    """A piece of work that is under way. `total` is None if its length is not known."""

    def __init__(self, title: str, total: int | None) -> None:
        self.title = title
        self.total = total
        self.done = 0

    def advance(self, amount: int = 1) -> None:
        self.done += amount


_under_way: ContextVar[list[Step]] = ContextVar("under_way")


@contextmanager
def step(title: str, total: int | None = None) -> Iterator[Step]:
    """Announce a step, such as "Placing species", for the length of a `with` block."""
    under_way = _under_way.get([])
    announced = Step(title, total)
    under_way.append(announced)
    try:
        yield announced
    finally:
        under_way.remove(announced)


def track(items: Collection[Item], title: str) -> Iterator[Item]:
    """Yield the items, and announce how many of them are done."""
    with step(title, len(items)) as announced:
        for item in items:
            yield item
            announced.advance()


@contextmanager
def watched() -> Iterator[list[Step]]:
    """Give a list that always holds the steps under way, the outermost first."""
    under_way: list[Step] = []
    token = _under_way.set(under_way)
    try:
        yield under_way
    finally:
        _under_way.reset(token)
