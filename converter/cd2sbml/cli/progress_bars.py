"""Show on a terminal how far the work is. rich is imported only when there is a bar to show."""

import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeVar

from cd2sbml import progress
from cd2sbml.cli.terminal import Terminal
from cd2sbml.wording import printable

if TYPE_CHECKING:
    from rich.progress import Progress, ProgressColumn

Item = TypeVar("Item")

_SECONDS_BEFORE_A_BAR = 1.2
_SECONDS_BETWEEN_FRAMES = 0.2
_QUICK_SWITCH_SECONDS = 0.0001


@contextmanager
def showing_steps(terminal: Terminal, title: str) -> Iterator[None]:
    """Show the library's current step, if the block takes long. No process may be forked in it."""
    if not terminal.shows_progress:
        yield
        return
    finished = threading.Event()
    with progress.watched() as steps, progress.step(title):
        thread = threading.Thread(target=_show_steps, args=(steps, finished), daemon=True)
        thread.start()
        try:
            yield
        finally:
            finished.set()
            thread.join()


def _show_steps(steps: list[progress.Step], finished: threading.Event) -> None:
    if finished.wait(_SECONDS_BEFORE_A_BAR):
        return
    with _switching_quickly():
        from rich.progress import BarColumn, SpinnerColumn, TaskProgressColumn, TextColumn

        title = TextColumn("{task.description}", markup=False)
        bar = _new_bar(SpinnerColumn(), title, BarColumn(), TaskProgressColumn())
    with bar:
        while not finished.is_set():
            step = steps[-1]
            task = bar.add_task(printable(step.title), total=step.total, completed=step.done)
            finished.wait(_SECONDS_BETWEEN_FRAMES)
            bar.remove_task(task)


@contextmanager
def _switching_quickly() -> Iterator[None]:
    """An import opens many files, and after each it would wait 5 ms for the working thread."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_QUICK_SWITCH_SECONDS)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


def with_a_bar(
    items: Iterable[Item], total: int, lines_of: Callable[[Item], Iterable[str]]
) -> Iterator[Item]:
    """Yield the items while a bar counts them. The lines of each are printed above the bar."""
    from rich.progress import BarColumn, MofNCompleteColumn, TimeRemainingColumn

    with _new_bar(BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()) as bar:
        task = bar.add_task("", total=total)
        for item in items:
            for line in lines_of(item):
                bar.console.out(printable(line), highlight=False)
            bar.update(task, advance=1, refresh=True)
            yield item


def _new_bar(*columns: "ProgressColumn") -> "Progress":
    from rich.console import Console
    from rich.progress import Progress

    # No thread of rich's own refreshes the bar, since workers are forked while it is shown.
    return Progress(
        *columns,
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
