"""The work on one file. It writes nothing, so it can be stopped at any moment."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Protocol

from cd2sbml.batch.receipts import digest
from cd2sbml.errors import Cd2SbmlError, OptionError, is_other_kind, unforeseen
from cd2sbml.files.reading import Source
from cd2sbml.findings.assessment import Assessment
from cd2sbml.formats import Format
from cd2sbml.pipeline.sources import FileInMemory

if TYPE_CHECKING:
    from cd2sbml.compare.differences import Comparison


class Product(NamedTuple):
    """What a job made. `content` is its output: a model, a report or a picture."""

    content: bytes
    assessment: Assessment | None = None
    rendered: Mapping[Format, bytes] = {}  # the report in each form that was asked for
    messages: tuple[str, ...] = ()
    comparison: "Comparison | None" = None
    source_digest: str | None = None


class Failure(NamedTuple):
    """Why a job made nothing."""

    cause: str
    line: int | None = None
    other_kind: bool = False  # the file is whole, but not what the command takes

    def with_its_line(self) -> str:
        if self.line:
            return f"line {self.line}: {self.cause}"
        return self.cause


class Maker(Protocol):
    """Makes a product from one file. It can be pickled, as it is sent to other processes."""

    def make(self, source: Source, name: str) -> Product: ...


class Job(NamedTuple):
    name: str
    source: Path | bytes
    maker: Maker
    with_digest: bool = False  # whether the product is to tell which content it was made from


def check_timeout(timeout: float | None) -> None:
    if timeout is not None and not 0 < timeout < math.inf:
        raise OptionError("the timeout must be a number of seconds above 0")


def perform(job: Job) -> Product | Failure:
    """Do a job. Whatever goes wrong is returned, so that one file does not cost the others."""
    try:
        return _produce(job)
    except Cd2SbmlError as error:
        return Failure(error.cause, error.line, is_other_kind(error))
    except Exception as error:
        return Failure(unforeseen(error))


def _produce(job: Job) -> Product:
    if not job.with_digest:
        return job.maker.make(job.source, job.name)
    # The file may be saved again at any moment, so the digest is of the very bytes that are used.
    file = FileInMemory.read(job.source)
    product = job.maker.make(file.open(), job.name)
    return product._replace(source_digest=digest(file.content))
