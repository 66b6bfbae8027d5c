"""Who performs the jobs: processes of our own, or the caller's executor.

A process pool of the standard library is not used, since it can neither stop one hung job nor
tell which job killed a worker.
"""

import contextlib
import math
import multiprocessing
import os
import signal
import time
from collections.abc import Sequence
from concurrent import futures
from multiprocessing import connection
from multiprocessing.connection import Connection
from typing import Protocol

from cd2sbml.batch.job import Failure, Job, Product, perform

Finished = list[tuple[int, Product | Failure]]


class Workers(Protocol):
    """Jobs are known by the number that they were started with."""

    def __len__(self) -> int: ...
    def start(self, number: int, job: Job) -> None: ...
    def wait(self) -> Finished: ...
    def close(self) -> None: ...


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Clock:
    def __init__(self, timeout: float | None) -> None:
        self.timeout = timeout
        self.deadlines: dict[int, float] = {}

    def start(self, number: int) -> None:
        self.deadlines[number] = time.monotonic() + (self.timeout or math.inf)

    def until_the_next(self) -> float:
        return min(max(min(self.deadlines.values()) - time.monotonic(), 0), 3600)

    def is_late(self, number: int) -> bool:
        return time.monotonic() >= self.deadlines[number]

    def failure(self) -> Failure:
        return Failure(f"it timed out: it was not done after {self.timeout:g} s")


def _serve(pipe: Connection, inherited: Sequence[Connection]) -> None:
    # With these closed, the pipe ends when the parent does, however it dies.
    for other_end in inherited:
        other_end.close()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with contextlib.suppress(EOFError, OSError):
        while True:
            pipe.send(perform(pipe.recv()))


class Processes:
    def __init__(self, timeout: float | None) -> None:
        self._clock = _Clock(timeout)
        self._processes: dict[Connection, multiprocessing.Process] = {}
        self._busy: dict[Connection, int] = {}

    def __len__(self) -> int:
        return len(self._busy)

    def start(self, number: int, job: Job) -> None:
        for pipe, process in list(self._processes.items()):
            if pipe not in self._busy and not process.is_alive():
                self._stop(pipe)
        idle = self._processes.keys() - self._busy.keys()
        pipe = idle.pop() if idle else self._hire()
        self._busy[pipe] = number
        with contextlib.suppress(OSError):  # `wait` finds that the worker is gone
            pipe.send(job)
        self._clock.start(number)

    def _hire(self) -> Connection:
        ours, theirs = multiprocessing.Pipe()
        process = multiprocessing.Process(
            target=_serve, args=(theirs, [ours, *self._processes]), daemon=True
        )
        process.start()
        theirs.close()
        self._processes[ours] = process
        return ours

    def wait(self) -> Finished:
        ready = connection.wait(list(self._busy), self._clock.until_the_next())
        finished: Finished = []
        for pipe, number in list(self._busy.items()):
            if pipe in ready:
                finished.append((number, self._receive(pipe)))
            elif self._clock.is_late(number):
                self._stop(pipe)
                finished.append((number, self._clock.failure()))
            else:
                continue
            del self._busy[pipe], self._clock.deadlines[number]
        return finished

    def _receive(self, pipe: Connection) -> Product | Failure:
        try:
            result: Product | Failure = pipe.recv()
        except (EOFError, OSError):
            status = self._stop(pipe)
            how = signal.strsignal(-status) if status < 0 else f"exit status {status}"
            return Failure(f"its worker died ({how}); too little memory is the usual cause")
        return result

    def _stop(self, pipe: Connection) -> int:
        process = self._processes.pop(pipe)
        process.kill()
        process.join()
        pipe.close()
        return process.exitcode or 0

    def close(self) -> None:
        for pipe in list(self._processes):
            self._stop(pipe)


class OnExecutor:
    """A job that is late is given up, but only the executor's owner can stop it."""

    def __init__(self, executor: futures.Executor, timeout: float | None) -> None:
        self._executor, self._clock = executor, _Clock(timeout)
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
        self._clock.start(number)

    def wait(self) -> Finished:
        futures.wait(self._running, self._clock.until_the_next(), futures.FIRST_COMPLETED)
        finished: Finished = []
        for future, number in list(self._running.items()):
            if future.done():
                finished.append((number, _result(future)))
            elif self._clock.is_late(number):
                future.cancel()
                finished.append((number, self._clock.failure()))
            else:
                continue
            del self._running[future], self._clock.deadlines[number]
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
