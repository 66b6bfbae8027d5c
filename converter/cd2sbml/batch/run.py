"""One run over many files. Only this process writes, and each file whole or not at all."""

import os
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from cd2sbml.batch.inputs import Archives, Found, find_inputs, read_head
from cd2sbml.batch.job import SNIFFED_BYTES, Command, Failure, Job, Product, may_be_a_model
from cd2sbml.batch.outputs import (
    ending_for,
    name_outputs,
    refuse_to_replace,
    without_our_outputs,
)
from cd2sbml.batch.resuming import Origin
from cd2sbml.batch.workers import OnExecutor, Processes, Workers, available_cores
from cd2sbml.errors import Cd2SbmlError, OutputError
from cd2sbml.files.writing import write_atomically
from cd2sbml.findings import Report
from cd2sbml.formats import Format
from cd2sbml.pipeline.settings import Settings
from cd2sbml.reporting.summary import Status


@dataclass(frozen=True)
class FileResult:
    """What became of one file.

    `cause` says why it failed or was skipped. `up_to_date` says that `resume` left its output as it
    was; it then has no report.
    """

    source: str
    status: Status
    output: Path | None = None
    report: Report | None = field(default=None, repr=False)
    cause: str | None = None
    up_to_date: bool = False


class Options(NamedTuple):
    command: Command
    settings: Settings
    output: Path | None = None  # a folder
    force: bool = False
    resume: bool = False
    jobs: int | None = None
    timeout: float | None = None
    # For `report`, whose outputs are each file's report.
    form: Format = "text"
    verify: bool = False
    full: bool = False
    # Whether the findings are needed even of files that are up to date.
    all_findings: bool = False
    summary: Path | None = None
    pages: Path | None = None  # a folder for each file's HTML report


class _Task(NamedTuple):
    found: Found
    output: Path | None
    page: Path | None


class Run:
    def __init__(self, inputs: Sequence[Path], options: Options) -> None:
        self.options = options
        command, folder = options.command, options.output
        ours = {os.path.realpath(p) for p in (folder, options.summary, options.pages) if p}
        found = find_inputs(inputs, lambda path: os.path.realpath(path) in ours)
        found = without_our_outputs(found, command)
        self._inputs = {os.path.realpath(item.path) for item in found}
        none: Sequence[Path | None] = [None] * len(found)
        ending = ending_for(command, options.form, options.settings.to)
        outputs = (
            name_outputs(found, folder, command, ending) if folder or command != "report" else none
        )
        pages = (
            name_outputs(found, options.pages, command, ending_for("report", "html"))
            if options.pages
            else none
        )
        # The largest go first, so that none is left to run alone at the end.
        self._tasks = sorted(map(_Task, found, outputs, pages), key=lambda task: -task.found.size)
        self._current: set[int] = set()
        self.pages = {task.found.name: task.page for task in self._tasks}

    def __len__(self) -> int:
        return len(self._tasks)

    def results(self, executor: Executor | None = None) -> Generator[FileResult, None, None]:
        timeout, jobs = self.options.timeout, self.options.jobs or available_cores()
        workers: Workers = Processes(timeout) if executor is None else OnExecutor(executor, timeout)
        finished: list[tuple[int, Product | Failure]] = []
        with closing(workers), closing(Archives()) as archives:
            for number, task in enumerate(self._tasks):
                prepared = self._prepare(number, task, archives)
                if isinstance(prepared, FileResult):
                    yield prepared
                    continue
                while len(workers) >= jobs:
                    finished += workers.wait()
                # The worker gets its next job before the last one is written.
                workers.start(number, prepared)
                yield from self._drain(finished)
            while len(workers):
                yield from self._drain(workers.wait())

    def _drain(self, finished: list[tuple[int, Product | Failure]]) -> Iterator[FileResult]:
        while finished:
            yield self._finish(*finished.pop())

    def _prepare(self, number: int, task: _Task, archives: Archives) -> Job | FileResult:
        found, options = task.found, self.options
        if found.fault:
            return FileResult(found.name, "failed", cause=found.fault)
        try:
            if not found.named and (cause := found.passed_over or _other_kind(found, archives)):
                return FileResult(found.name, "skipped", cause=cause)
            if options.resume and task.output and self._origin(found).made(task.output):
                if not options.all_findings:
                    return FileResult(found.name, "done", task.output, up_to_date=True)
                self._current.add(number)
            source = (
                archives.read(found.path, found.member) if found.member else found.path.absolute()
            )
        except Cd2SbmlError as error:
            return FileResult(found.name, "failed", cause=error.cause)
        forms: set[Format] = {"html"} if task.page else set()
        if options.command == "report" and task.output:
            forms.add(options.form)
        return Job(
            found.name,
            source,
            options.command,
            options.settings,
            tuple(forms),
            options.verify,
            options.full,
        )

    def _origin(self, found: Found) -> Origin:
        options, crc = self.options, found.member.CRC if found.member else None
        return Origin(found.path, options.command, options.settings, options.verify, crc)

    def _finish(self, number: int, result: Product | Failure) -> FileResult:
        (found, output, page), options = self._tasks[number], self.options
        if isinstance(result, Failure):
            status: Status = "skipped" if result.other_kind and not found.named else "failed"
            cause = f"line {result.line}: " * bool(result.line) + result.cause
            return FileResult(found.name, status, cause=cause)
        try:
            if output and number not in self._current:
                if os.path.realpath(output) in self._inputs:
                    raise OutputError("this is an input, which is never replaced", str(output))
                refuse_to_replace(
                    output, options.command, force=options.force, resume=options.resume
                )
                write_atomically(output, result.model or result.rendered[options.form])
                self._origin(found).note_on(output)
            if page and page != output:
                write_atomically(page, result.rendered["html"])
        except OutputError as error:
            return FileResult(found.name, "failed", cause=str(error))
        return FileResult(
            found.name, "done", output, result.report, up_to_date=number in self._current
        )


def _other_kind(found: Found, archives: Archives) -> str | None:
    if found.member:
        head = archives.read(found.path, found.member, SNIFFED_BYTES)
    else:
        head = read_head(found.path, SNIFFED_BYTES)
    if may_be_a_model(found.name, head):
        return None
    if found.member and head.startswith(b"PK\x03\x04"):
        return "an archive inside an archive is not opened"
    return "this is not SBML"
