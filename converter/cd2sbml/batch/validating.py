"""Validate many files. libSBML runs in processes of its own, so threads are enough to wait."""

from collections.abc import Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace

from cd2sbml.api.validating import Validation, validate
from cd2sbml.batch.archives import Archives
from cd2sbml.batch.inputs import InputFile
from cd2sbml.batch.selection import source_of
from cd2sbml.batch.workers import available_cores
from cd2sbml.errors import InputError


def validate_all(
    found: list[InputFile], jobs: int | None
) -> Generator[Validation | InputError, None, None]:
    """Yield each file's verdict, or why it has none, in the order of the files."""
    threads = ThreadPoolExecutor(jobs or available_cores())
    try:
        yield from threads.map(_validate_one, found)
    finally:
        threads.shutdown(cancel_futures=True)


def _validate_one(item: InputFile) -> Validation | InputError:
    if item.fault:
        return InputError(item.fault, item.name)
    try:
        with closing(Archives()) as archives:
            validation = validate(source_of(item, archives))
    except InputError as error:
        return InputError(error.cause, item.name, error.line)
    return replace(validation, source=item.name)
