"""From a path, bytes or a file object to the bytes of one document."""

import gzip
import io
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from cd2sbml.errors import Cd2SbmlError, InputError
from cd2sbml.files import limits

Source = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]


def name_of(source: Source) -> str:
    """What messages call this source."""
    name = source if isinstance(source, str | os.PathLike) else getattr(source, "name", None)
    if not isinstance(name, str | os.PathLike):
        return "<input>"
    return os.fspath(name).encode(errors="replace").decode()


@contextmanager
def blaming(source: Source) -> Iterator[str]:
    """Put the source's name on any of our errors that names no file yet."""
    name = name_of(source)
    try:
        yield name
    except Cd2SbmlError as error:
        error.file = error.file or name
        raise


def read_bytes(source: Source) -> bytes:
    """The content of the source, unpacked if it is gzip."""
    try:
        if isinstance(source, bytes):
            data = source
        elif isinstance(source, str | os.PathLike):
            data = _read_file(Path(source))
        else:
            data = read_at_most(source, limits.FILE_BYTES, "the input")
    except FileNotFoundError:
        raise InputError("there is no such file") from None
    except IsADirectoryError:
        raise InputError("this is a folder, not a file") from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}") from None
    except UnicodeError:
        raise InputError("cannot be read as text; open it in binary mode") from None
    if len(data) > limits.FILE_BYTES:
        raise limits.too_large("the input", limits.FILE_BYTES)
    return _unpack(data) if data.startswith(b"\x1f\x8b") else data


def _read_file(path: Path) -> bytes:
    if path.stat().st_size > limits.FILE_BYTES:
        raise limits.too_large("the file", limits.FILE_BYTES)
    with path.open("rb") as stream:
        return read_at_most(stream, limits.FILE_BYTES, "the file")


def read_at_most(stream: IO[Any] | gzip.GzipFile, limit: int, what: str) -> bytes:
    content = io.BytesIO()
    while chunk := stream.read(limits.MIB):
        if isinstance(chunk, str):
            # Text is already decoded: the byte-order mark overrules what its declaration says.
            chunk = chunk.encode("utf-8" if content.tell() or chunk[0] == "\ufeff" else "utf-8-sig")
        content.write(chunk)
        if content.tell() > limit:
            raise limits.too_large(what, limit)
    return content.getvalue()


def _unpack(data: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            return read_at_most(stream, limits.most_unpacked(len(data)), "unpacked, the file")
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"the gzip data is damaged: {error}") from None
