"""Compare two folders or archives: pair their files by name, and compare each pair."""

import math
from collections import defaultdict
from collections.abc import Generator, Iterable
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from cd2sbml.api.diffs import diff
from cd2sbml.batch.archives import Archives
from cd2sbml.batch.inputs import InputFile
from cd2sbml.batch.job import Failure, Job, Product
from cd2sbml.batch.outputs import name_outputs
from cd2sbml.batch.page_links import folder_of_pages, link_to
from cd2sbml.batch.scheduling import Scheduler
from cd2sbml.batch.selection import models_in, source_of
from cd2sbml.batch.stems import stem_of
from cd2sbml.errors import Cd2SbmlError, InputError, OptionError, OutputError
from cd2sbml.files.reading import Source, read_bytes
from cd2sbml.files.writing import write_atomically
from cd2sbml.pipeline.sources import FileInMemory
from cd2sbml.reporting.folder_diff import PairRow, PairStatus

_PAGE_ENDING = ".diff.html"


class DiffOptions(NamedTuple):
    tolerance: float
    model_only: bool = False
    picture_only: bool = False
    jobs: int | None = None
    summary: Path | None = None  # an HTML file, beside which each pair that differs gets a page

    def check(self) -> None:
        """Refuse a wrong option once, before every pair would fail on it."""
        if not 0 <= self.tolerance < math.inf:
            raise OptionError("the tolerance must be a number of pixels, 0 or more")


class FilePair(NamedTuple):
    """Two files of one name. One of them is None if only the other folder has the name."""

    name: str
    a: InputFile | None
    b: InputFile | None


class _PairMaker(NamedTuple):
    """Compares a job's file with its partner."""

    partner: Path | bytes
    partner_name: str
    options: DiffOptions

    def make(self, source: Source, name: str) -> Product:
        first = _read(source, name)
        second = _read(self.partner, self.partner_name)
        try:
            result = diff(
                first.open(),
                second.open(),
                format="html" if self.options.summary else "text",
                tolerance=self.options.tolerance,
                model_only=self.options.model_only,
                picture_only=self.options.picture_only,
            )
        except InputError as error:
            # A job's failure names no file, and here it could be either of two.
            raise InputError(str(error)) from None
        return Product(result.content, comparison=result.comparison)


def _read(source: Source, name: str) -> FileInMemory:
    try:
        return FileInMemory(read_bytes(source), name)
    except InputError as error:
        raise InputError(f"{name}: {error.cause}") from None


def pair_files(a: Path, b: Path) -> list[FilePair]:
    """Pair the models of two folders: first by path, and then `map.xml` with `map.l3.xml`."""
    left, right = models_in(a), models_in(b)
    pairs = []
    for key in (_path_key, _stem_key):
        unpaired: defaultdict[str, list[InputFile]] = defaultdict(list)
        for item in right:
            unpaired[key(item)].append(item)
        lonely = []
        for item in left:
            if partners := unpaired[key(item)]:
                pairs.append(FilePair(_path_key(item), item, partners.pop(0)))
            else:
                lonely.append(item)
        left = lonely
        right = [item for items in unpaired.values() for item in items]
    pairs += [FilePair(_path_key(item), item, None) for item in left]
    pairs += [FilePair(_path_key(item), None, item) for item in right]
    return sorted(pairs, key=lambda pair: pair.name)


def _path_key(item: InputFile) -> str:
    return item.relative.as_posix().encode(errors="replace").decode()


def _stem_key(item: InputFile) -> str:
    return (item.relative.parent / stem_of(item.relative)).as_posix()


def compare_pairs(pairs: list[FilePair], options: DiffOptions) -> Generator[PairRow, None, None]:
    """Yield the row of each pair as it is finished."""
    pages = _name_pages(pairs, options.summary)
    scheduler = Scheduler(options.jobs, timeout=None)
    with closing(scheduler), closing(Archives()) as in_a, closing(Archives()) as in_b:
        for number, pair in enumerate(pairs):
            prepared = _prepare(pair, options, in_a, in_b)
            if isinstance(prepared, PairRow):
                yield prepared
                continue
            for finished, outcome in scheduler.submit(number, prepared):
                yield _finish(pairs[finished], outcome, pages.get(finished), options.summary)
        for finished, outcome in scheduler.rest():
            yield _finish(pairs[finished], outcome, pages.get(finished), options.summary)


def _name_pages(pairs: Iterable[FilePair], summary: Path | None) -> dict[int, Path]:
    if summary is None:
        return {}
    firsts = {number: pair.a for number, pair in enumerate(pairs) if pair.a and pair.b}
    paths = name_outputs(list(firsts.values()), folder_of_pages(summary), "diff", _PAGE_ENDING)
    return dict(zip(firsts, paths, strict=True))


def _prepare(pair: FilePair, options: DiffOptions, in_a: Archives, in_b: Archives) -> Job | PairRow:
    """Return the pair's job, or its row if there is nothing to compare."""
    for item in (pair.a, pair.b):
        if item and item.fault:
            return _row(pair, "failed", cause=f"{item.name}: {item.fault}")
    if pair.a is None:
        return _row(pair, "added")
    if pair.b is None:
        return _row(pair, "removed")
    try:
        first, second = source_of(pair.a, in_a), source_of(pair.b, in_b)
    except Cd2SbmlError as error:
        return _row(pair, "failed", cause=error.cause)
    return Job(pair.a.name, first, _PairMaker(second, pair.b.name, options))


def _finish(
    pair: FilePair, outcome: Product | Failure, page: Path | None, summary: Path | None
) -> PairRow:
    if isinstance(outcome, Failure):
        return _row(pair, "failed", cause=outcome.with_its_line())
    comparison = outcome.comparison
    assert comparison is not None
    aspects = [difference.aspect for difference in comparison.differences]
    row = _row(pair, "same" if comparison.same else "different")
    details: dict[str, object] = {
        "model": aspects.count("model"),
        "picture": aspects.count("picture"),
        "verdict": comparison.verdict,
        "not_compared": comparison.not_compared,
    }
    if page and summary and not comparison.same:
        try:
            write_atomically(page, outcome.content)
        except OutputError as error:
            return _row(pair, "failed", cause=str(error))
        details["page"] = link_to(page, summary)
    return row.model_copy(update=details)


def _row(pair: FilePair, status: PairStatus, cause: str | None = None) -> PairRow:
    return PairRow(
        name=pair.name,
        status=status,
        a=pair.a.name if pair.a else None,
        b=pair.b.name if pair.b else None,
        cause=cause,
    )
