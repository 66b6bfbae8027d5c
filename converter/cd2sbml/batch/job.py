"""The work on one file. It writes nothing, so it can be stopped at any moment."""

import math
import re
import zlib
from pathlib import Path
from typing import Literal, NamedTuple

from cd2sbml.errors import Cd2SbmlError, NotXmlError, OptionError, WrongKindError, unforeseen
from cd2sbml.findings import Report
from cd2sbml.formats import Format
from cd2sbml.pipeline.conversion import run
from cd2sbml.pipeline.reports import render_report, try_out
from cd2sbml.pipeline.settings import Settings

Command = Literal["convert", "reverse", "report"]
SNIFFED_BYTES = 65536
_MODEL_ENDING = re.compile(r"\.(xml|sbml)(\.gz)?$", re.IGNORECASE)
_SBML_ROOT = re.compile(rb"\A(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(<.*)?<(\w+:)?sbml\b", re.DOTALL)


class Job(NamedTuple):
    name: str
    source: Path | bytes
    command: Command
    settings: Settings
    forms: tuple[Format, ...] = ()  # of its own report
    verify: bool = False
    full: bool = False


class Product(NamedTuple):
    model: bytes
    report: Report
    rendered: dict[Format, bytes]


class Failure(NamedTuple):
    cause: str
    line: int | None = None
    other_kind: bool = False  # the file is whole, but not what the command takes


def check_timeout(timeout: float | None) -> None:
    if timeout is not None and not 0 < timeout < math.inf:
        raise OptionError("the timeout must be a number of seconds above 0")


def may_be_a_model(name: str, head: bytes) -> bool:
    """Whether a file that was found, and not named, is worth opening."""
    if head.startswith(b"\x1f\x8b"):
        try:
            head = zlib.decompressobj(31).decompress(head, SNIFFED_BYTES)
        except zlib.error:
            head = b""
    return bool(_MODEL_ENDING.search(name) or _SBML_ROOT.search(head.replace(b"\0", b"")))


def perform(job: Job) -> Product | Failure:
    try:
        return _produce(job)
    except Cd2SbmlError as error:
        other_kind = isinstance(error, WrongKindError) and not isinstance(error, NotXmlError)
        return Failure(error.cause, error.line, other_kind)
    except Exception as error:  # a fault of ours in one file must not cost the others
        return Failure(unforeseen(error))


def _produce(job: Job) -> Product:
    if job.command == "report":
        converted = try_out(job.source, job.settings, verify=job.verify)
    else:
        converted = run(job.source, job.command, job.settings)
    report = converted.report(job.name)
    rendered = (
        render_report(report, converted, job.settings, job.forms, full=job.full)
        if job.forms
        else []
    )
    model = b"" if job.command == "report" else converted.content
    return Product(model, report, dict(zip(job.forms, rendered, strict=True)))
