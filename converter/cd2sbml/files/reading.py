"""From a path, bytes or a file object to the bytes of one document."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from cd2sbml.errors import Cd2SbmlError, InputError
from cd2sbml.files import limits

Source = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]

ARCHIVE_ENDINGS = (".zip", ".omex", ".sedx")
_GZIP_SIGNATURE = b"\x1f\x8b"
# Of an archive with members, and of an empty one.
_ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")


def name_of(source: Source) -> str:
    """Return what messages call this source."""
    name = _file_name(source)
    if name is None:
        return "<input>"
    # A file's name need not be valid Unicode, but a message must be.
    return name.encode(errors="replace").decode()


def path_of(source: Source) -> Path | None:
    """Return the absolute path of the file behind a source, or None if there is no file."""
    name = _file_name(source)
    if name is None:
        return None
    return Path(name).absolute()


def _file_name(source: Source) -> str | None:
    if _is_xml_text(source):
        return None
    if isinstance(source, str | os.PathLike):
        return os.fspath(source)
    name = getattr(source, "name", None)
    if isinstance(name, str | os.PathLike):
        return os.fsdecode(name)
    return None


def _is_xml_text(source: Source) -> bool:
    return isinstance(source, str) and source.lstrip().startswith("<") and "</" in source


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
    """Return the content of the source, unpacked if it is gzip."""
    _refuse_misuse(source)
    try:
        if isinstance(source, bytes):
            data = source
        elif isinstance(source, str | os.PathLike):
            data = _read_file(Path(source))
        else:
            data = read_at_most(source, limits.FILE_BYTES, "the input")
    except FileNotFoundError:
        raise InputError("there is no such file") from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}") from None
    except UnicodeError:
        raise InputError("cannot be read as text; open it in binary mode") from None
    if len(data) > limits.FILE_BYTES:
        raise limits.too_large("the input", limits.FILE_BYTES)
    if data.startswith(_GZIP_SIGNATURE):
        return _unpack(data)
    return data


def _refuse_misuse(source: Source) -> None:
    """Explain the two mistakes that a script makes most easily."""
    if _is_xml_text(source):
        raise InputError("this is XML, but a str is taken as a path; pass `text.encode()` instead")
    if not isinstance(source, bytes | str | os.PathLike) and not hasattr(source, "read"):
        cause = f"a source must be a path, bytes or an open file, not a {type(source).__name__}"
        if hasattr(source, "content"):
            cause += "; pass its `content`"
        raise InputError(cause)


def _read_file(path: Path) -> bytes:
    # Windows would refuse to open a folder with "Permission denied".
    if path.is_dir():
        raise InputError("this is a folder, not a file")
    if path.stat().st_size > limits.FILE_BYTES:
        raise limits.too_large("the file", limits.FILE_BYTES)
    with path.open("rb") as stream:
        return read_at_most(stream, limits.FILE_BYTES, "the file")


def read_at_most(stream: IO[Any] | io.BufferedIOBase, limit: int, what: str) -> bytes:
    """Read a stream to its end. `what` names it in the error if it has more than `limit` bytes."""
    content = io.BytesIO()
    while chunk := stream.read(limits.MIB):
        if isinstance(chunk, str):
            chunk = _encoded(chunk, is_first=content.tell() == 0)
        content.write(chunk)
        if content.tell() > limit:
            raise limits.too_large(what, limit)
    return content.getvalue()


def _encoded(text: str, *, is_first: bool) -> bytes:
    """Text is already decoded, so it gets a byte-order mark, which overrules its declaration."""
    if is_first:
        return text.removeprefix("\ufeff").encode("utf-8-sig")
    return text.encode("utf-8")


def _unpack(data: bytes) -> bytes:
    # Few inputs are packed, so the others are spared these imports.
    import gzip
    import zlib

    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            return read_at_most(stream, limits.most_unpacked(len(data)), "unpacked, the file")
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"the gzip data is damaged: {error}") from None


def read_head(path: Path, size: int) -> bytes:
    """Return a file's first bytes, or none if it cannot be read or, like a pipe, not twice."""
    try:
        if not path.is_file():
            return b""
        with path.open("rb") as stream:
            return stream.read(size)
    except OSError:
        return b""


def is_archive(path: Path) -> bool:
    """Tell whether a file is a zip archive, as COMBINE archives are too."""
    head = read_head(path, 4)
    if head in _ZIP_SIGNATURES:
        return True
    if not head or path.suffix.lower() not in ARCHIVE_ENDINGS:
        return False
    # The first member may be damaged. zipfile looks at the end, but is slow to import.
    import zipfile

    return zipfile.is_zipfile(path)
