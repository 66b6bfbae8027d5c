"""Hand jobs to the workers, so many at a time."""

from collections.abc import Iterator
from concurrent.futures import Executor

from cd2sbml.batch.job import Failure, Job, Product
from cd2sbml.batch.workers import OnExecutor, Processes, Workers, available_cores


class Scheduler:
    """Runs jobs in processes of our own, or on the caller's executor. Jobs are known by number."""

    def __init__(
        self, at_once: int | None, timeout: float | None, executor: Executor | None = None
    ) -> None:
        self._at_once = at_once or available_cores()
        self._workers: Workers
        if executor is None:
            self._workers = Processes(timeout)
        else:
            self._workers = OnExecutor(executor, timeout)

    def submit(self, number: int, job: Job) -> list[tuple[int, Product | Failure]]:
        """Start the job as soon as a worker is free, and return what finished in the meantime."""
        finished = []
        while len(self._workers) >= self._at_once:
            finished += self._workers.wait()
        self._workers.start(number, job)
        return finished

    def rest(self) -> Iterator[tuple[int, Product | Failure]]:
        """Yield the results of the jobs that are still running, as they finish."""
        while len(self._workers):
            yield from self._workers.wait()

    def close(self) -> None:
        self._workers.close()
