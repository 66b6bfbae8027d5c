"""One run over many files. Only this process writes, and each file whole or not at all."""

import os
from collections.abc import Generator, Sequence
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from cd2sbml.batch.archives import Archives
from cd2sbml.batch.inputs import InputFile, find_inputs
from cd2sbml.batch.job import Failure, Job, Product
from cd2sbml.batch.outputs import InputGuard, name_outputs
from cd2sbml.batch.recipes import Recipe
from cd2sbml.batch.saving import Saver
from cd2sbml.batch.scheduling import Scheduler
from cd2sbml.batch.selection import reason_to_skip, source_of, without_our_outputs
from cd2sbml.errors import Cd2SbmlError, OutputError
from cd2sbml.files.writing import write_atomically
from cd2sbml.findings.publishing import publish
from cd2sbml.findings.values import Report
from cd2sbml.reporting.summary import Status

_PAGE_ENDING = ".report.html"


@dataclass(frozen=True)
class FileResult:
    """What became of one file.

    `cause` says why it failed or was skipped. `up_to_date` says that `resume` left its output as it
    was. Such a file has a report only if it had to be read again.
    """

    source: str
    status: Status
    output: Path | None = None
    report: Report | None = field(default=None, repr=False)
    cause: str | None = None
    up_to_date: bool = False


class Handled(NamedTuple):
    """A file's result, with what only the command line needs."""

    result: FileResult
    page: Path | None = None  # its own HTML report
    messages: tuple[str, ...] = ()


class RunOptions(NamedTuple):
    output: Path | None = None  # a folder
    force: bool = False
    resume: bool = False
    jobs: int | None = None
    timeout: float | None = None
    # Whether the findings are needed even of files that are up to date.
    all_findings: bool = False
    summary: Path | None = None
    # A folder for each file's HTML report. The recipe must then ask for that form.
    pages: Path | None = None


class _Task(NamedTuple):
    found: InputFile
    output: Path | None
    page: Path | None


class Run:
    """Finds the inputs and names their outputs at once. The work starts with `results`."""

    def __init__(self, inputs: Sequence[Path], recipe: Recipe, options: RunOptions) -> None:
        self._recipe = recipe
        self._options = options
        self._saver = Saver(recipe, force=options.force, resume=options.resume)

        targets = (options.output, options.summary, options.pages)
        ours = {os.path.realpath(target) for target in targets if target}
        everything = find_inputs(inputs, lambda path: os.path.realpath(path) in ours)
        found, self.own_outputs = without_our_outputs(everything, recipe.command)
        self._guard = InputGuard(item.path for item in found)

        tasks = map(_Task, found, self._name_outputs(found), self._name_pages(found))
        # The largest go first, so that none is left to run alone at the end.
        self._tasks = sorted(tasks, key=lambda task: -task.found.size)

    def __len__(self) -> int:
        return len(self._tasks)

    def results(self, executor: Executor | None = None) -> Generator[Handled, None, None]:
        """Do the work, and yield each file as it finishes."""
        scheduler = Scheduler(self._options.jobs, self._options.timeout, executor)
        with closing(scheduler), closing(Archives()) as archives:
            for number, task in enumerate(self._tasks):
                prepared = self._prepare(task, archives)
                if isinstance(prepared, FileResult):
                    yield Handled(prepared)
                    continue
                for finished, outcome in scheduler.submit(number, prepared):
                    yield self._finish(self._tasks[finished], outcome)
            for finished, outcome in scheduler.rest():
                yield self._finish(self._tasks[finished], outcome)

    def _name_outputs(self, found: list[InputFile]) -> Sequence[Path | None]:
        folder, command = self._options.output, self._recipe.command
        if command == "report" and folder is None:
            return [None] * len(found)
        return name_outputs(found, folder, command, self._recipe.ending)

    def _name_pages(self, found: list[InputFile]) -> Sequence[Path | None]:
        if self._options.pages is None:
            return [None] * len(found)
        return name_outputs(found, self._options.pages, self._recipe.command, _PAGE_ENDING)

    def _prepare(self, task: _Task, archives: Archives) -> Job | FileResult:
        """Return the file's job, or its result if there is no work to do."""
        found, output = task.found, task.output
        if found.fault:
            return FileResult(found.name, "failed", cause=found.fault)
        try:
            if reason := reason_to_skip(found, archives):
                return FileResult(found.name, "skipped", cause=reason)
            source = source_of(found, archives)
        except Cd2SbmlError as error:
            return FileResult(found.name, "failed", cause=error.cause)
        job = Job(found.name, source, self._recipe, with_digest=output is not None)
        if output and not self._options.all_findings and self._saver.can_skip(job, output):
            return FileResult(found.name, "done", output, up_to_date=True)
        return job

    def _finish(self, task: _Task, outcome: Product | Failure) -> Handled:
        name = task.found.name
        if isinstance(outcome, Failure):
            may_skip = outcome.other_kind and not task.found.named
            status: Status = "skipped" if may_skip else "failed"
            return Handled(FileResult(name, status, cause=outcome.with_its_line()))
        try:
            up_to_date = self._write(task, outcome)
        except OutputError as error:
            return Handled(FileResult(name, "failed", cause=str(error)))
        report = publish(outcome.assessment, name) if outcome.assessment else None
        result = FileResult(name, "done", task.output, report, up_to_date=up_to_date)
        return Handled(result, task.page, outcome.messages)

    def _write(self, task: _Task, product: Product) -> bool:
        """Write the output and the page. Return whether the output was up to date."""
        up_to_date = False
        if task.output:
            self._guard.refuse(task.output)
            up_to_date = not self._saver.save(task.found.name, product, task.output)
        if task.page and task.page != task.output:
            self._guard.refuse(task.page)
            write_atomically(task.page, product.rendered["html"])
        return up_to_date
