"""Who performs the jobs: processes of our own, or the caller's executor.

A process pool of the standard library is not used, since it can neither stop one hung job nor
tell which job killed a worker.
"""

import contextlib
import math
import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Sequence
from concurrent import futures
from multiprocessing import connection
from typing import Protocol

from cd2sbml.batch.job import Failure, Job, Product, perform

if sys.platform == "win32":
    from multiprocessing.connection import PipeConnection as Connection
else:
    from multiprocessing.connection import Connection

# Results, each with the number that its job was started with.
Finished = list[tuple[int, Product | Failure]]

# One wait of Windows takes at most 63 handles, and Python needs a few of them.
_MOST_PIPES_IN_A_WAIT = 60
_SECONDS_BETWEEN_POLLS = 0.01
# A wait needs a limit that the system can count to.
_LONGEST_WAIT = 3600


class Workers(Protocol):
    """Performs jobs, which are known by the number that they were started with."""

    def __len__(self) -> int:
        """Return how many jobs are running."""

    def start(self, number: int, job: Job) -> None:
        """Start a job at once."""

    def wait(self) -> Finished:
        """Wait until a job is done or late, and return the results that there are."""

    def close(self) -> None:
        """Give up the jobs that are still running."""


def available_cores() -> int:
    """Return how many cores this process may use. Only Linux can limit them."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class _Deadlines:
    """When each running job has to be done."""

    def __init__(self, timeout: float | None) -> None:
        self._timeout = timeout or math.inf
        self._by_number: dict[int, float] = {}

    def add(self, number: int) -> None:
        self._by_number[number] = time.monotonic() + self._timeout

    def remove(self, number: int) -> None:
        del self._by_number[number]

    def seconds_to_the_next(self) -> float:
        seconds = min(self._by_number.values()) - time.monotonic()
        return min(max(seconds, 0), _LONGEST_WAIT)

    def has_passed(self, number: int) -> bool:
        return time.monotonic() >= self._by_number[number]

    def failure(self) -> Failure:
        return Failure(f"it timed out: it was not done after {self._timeout:g} s")


class Processes:
    """Worker processes of our own, each at the far end of a pipe. They are started on demand."""

    def __init__(self, timeout: float | None) -> None:
        self._deadlines = _Deadlines(timeout)
        self._processes: dict[Connection, multiprocessing.Process] = {}
        self._busy: dict[Connection, int] = {}

    def __len__(self) -> int:
        return len(self._busy)

    def start(self, number: int, job: Job) -> None:
        pipe = self._idle_worker() or self._new_worker()
        self._busy[pipe] = number
        with contextlib.suppress(OSError):  # `wait` finds that the worker is gone
            pipe.send(job)
        self._deadlines.add(number)

    def _idle_worker(self) -> Connection | None:
        for pipe in self._processes.keys() - self._busy.keys():
            if self._processes[pipe].is_alive():
                return pipe
            self._stop(pipe)
        return None

    def _new_worker(self) -> Connection:
        ours, theirs = multiprocessing.Pipe()
        inherited = [ours, *self._processes] if _workers_are_forked() else []
        process = multiprocessing.Process(target=_serve, args=(theirs, inherited), daemon=True)
        process.start()
        theirs.close()
        self._processes[ours] = process
        return ours

    def wait(self) -> Finished:
        ready = wait_for_pipes(list(self._busy), self._deadlines.seconds_to_the_next())
        finished: Finished = []
        for pipe, number in list(self._busy.items()):
            if pipe in ready:
                finished.append((number, self._receive(pipe)))
            elif self._deadlines.has_passed(number):
                self._stop(pipe)
                finished.append((number, self._deadlines.failure()))
            else:
                continue
            del self._busy[pipe]
            self._deadlines.remove(number)
        return finished

    def _receive(self, pipe: Connection) -> Product | Failure:
        try:
            result: Product | Failure = pipe.recv()
        except (EOFError, OSError):
            # A dying worker closes its pipe before it has an exit status.
            self._processes[pipe].join(timeout=1)
            return _death(self._stop(pipe))
        return result

    def _stop(self, pipe: Connection) -> int:
        """End a worker, and return its exit status."""
        process = self._processes.pop(pipe)
        process.kill()
        process.join()
        pipe.close()
        return process.exitcode or 0

    def close(self) -> None:
        for pipe in list(self._processes):
            self._stop(pipe)


def wait_for_pipes(pipes: Sequence[Connection], seconds: float) -> Sequence[object]:
    """Return the pipes that can be read, as soon as there is one or the time is up."""
    most = _MOST_PIPES_IN_A_WAIT
    if len(pipes) <= most:
        return connection.wait(pipes, seconds)
    groups = [pipes[start : start + most] for start in range(0, len(pipes), most)]
    end = time.monotonic() + seconds
    while True:
        ready = [pipe for group in groups for pipe in connection.wait(group, 0)]
        if ready or time.monotonic() >= end:
            return ready
        time.sleep(_SECONDS_BETWEEN_POLLS)


def _serve(pipe: Connection, inherited: Sequence[Connection]) -> None:
    """Be a worker: perform the jobs that come through the pipe, until it ends."""
    # With the parent's ends closed, the pipe ends when the parent does, however it dies.
    for parents_end in inherited:
        parents_end.close()
    # On Ctrl-C, it is the parent that stops its workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with contextlib.suppress(EOFError, OSError):
        while True:
            pipe.send(perform(pipe.recv()))


def _workers_are_forked() -> bool:
    """A forked worker is a copy of this process. Any other starts anew and imports its script."""
    return multiprocessing.get_start_method() == "fork"


def _death(exit_status: int) -> Failure:
    """Say why a worker died. A negative status is the number of the signal that ended it."""
    if exit_status == 1 and not _workers_are_forked():
        return Failure(
            "its worker could not start; "
            'a script must call `bulk` under `if __name__ == "__main__":`'
        )
    how = signal.strsignal(-exit_status) if exit_status < 0 else f"exit status {exit_status}"
    return Failure(f"its worker died ({how}); too little memory is the usual cause")


class OnExecutor:
    """The caller's executor. A late job is given up, but only the executor's owner can stop it."""

    def __init__(self, executor: futures.Executor, timeout: float | None) -> None:
        self._executor = executor
        self._deadlines = _Deadlines(timeout)
        self._running: dict[futures.Future[Product | Failure], int] = {}

    def __len__(self) -> int:
        return len(self._running)

    def start(self, number: int, job: Job) -> None:
        try:
            future = self._executor.submit(perform, job)
        except RuntimeError as error:  # the executor is broken or shut down
            future = futures.Future()
            future.set_exception(error)
        self._running[future] = number
        self._deadlines.add(number)

    def wait(self) -> Finished:
        futures.wait(self._running, self._deadlines.seconds_to_the_next(), futures.FIRST_COMPLETED)
        finished: Finished = []
        for future, number in list(self._running.items()):
            if future.done():
                finished.append((number, _result(future)))
            elif self._deadlines.has_passed(number):
                future.cancel()
                finished.append((number, self._deadlines.failure()))
            else:
                continue
            del self._running[future]
            self._deadlines.remove(number)
        return finished

    def close(self) -> None:
        for future in self._running:
            future.cancel()


def _result(future: futures.Future[Product | Failure]) -> Product | Failure:
    if future.cancelled():
        return Failure("the executor cancelled it")
    if error := future.exception():
        return Failure(f"its worker failed: {type(error).__name__}: {error}")
    return future.result()
