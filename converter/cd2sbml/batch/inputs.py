"""Find the files behind the inputs: in folders, and in zip and COMBINE archives."""

import os
import re
import stat
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path, PurePath, PurePosixPath
from typing import NamedTuple

from cd2sbml.errors import InputError
from cd2sbml.files import limits
from cd2sbml.files.reading import name_of, read_at_most

_ARCHIVE_ENDINGS = (".zip", ".omex", ".sedx")
_ZIP_ERRORS = (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error)
_OUTSIDE = re.compile(r"^/|^[A-Za-z]:|(^|/)\.\.(/|$)")


class Found(NamedTuple):
    name: str  # for messages
    path: Path  # of the file, or of the archive that holds it
    relative: PurePath  # its place in an output folder
    beside: Path  # its place if there is no output folder
    size: int = 0
    member: zipfile.ZipInfo | None = None
    named: bool = False  # by the user, who then expects it to convert
    fault: str | None = None
    passed_over: str | None = None  # why it is skipped unread


def is_archive(path: Path) -> bool:
    return path.is_file() and read_head(path, 4) in (b"PK\x03\x04", b"PK\x05\x06")


def read_head(path: Path, size: int) -> bytes:
    """Nothing for what cannot be read, or cannot be read twice."""
    try:
        if not path.is_file():
            return b""
        with path.open("rb") as stream:
            return stream.read(size)
    except OSError:
        return b""


def find_inputs(inputs: Sequence[Path], leave_out: Callable[[Path], bool]) -> list[Found]:
    """Several folders or archives each get a folder of their own name in the output."""
    found: dict[tuple[Path, object], Found] = {}
    for path in inputs:
        alone = len(inputs) == 1
        if path.is_dir():
            items = _in_folder(path, PurePath("" if alone else path.resolve().name), leave_out)
        elif is_archive(path):
            items = _in_archive(path, PurePath("" if alone else path.stem))
        else:
            items = iter([_file(path, PurePath(path.name))._replace(named=True)])
        for item in items:
            place = item.member and item.member.header_offset
            found.setdefault((Path(os.path.realpath(item.path)), place), item)
    return list(found.values())


def _file(path: Path, relative: PurePath) -> Found:
    try:
        size = path.stat().st_size
    except OSError:
        size = 0
    return Found(name_of(path), path, relative, path, size)


def _in_folder(folder: Path, under: PurePath, leave_out: Callable[[Path], bool]) -> Iterator[Found]:
    unreadable: list[OSError] = []
    seen: set[str] = set()
    for parent, folders, names in os.walk(folder, onerror=unreadable.append, followlinks=True):
        if (real := os.path.realpath(parent)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(n for n in folders if not (_hidden(n) or leave_out(Path(parent, n))))
        for path in (Path(parent, name) for name in sorted(names) if not _hidden(name)):
            relative = under / path.relative_to(folder)
            if leave_out(path):
                continue
            if path.suffix.lower() in _ARCHIVE_ENDINGS and path.is_file():
                yield from _in_archive(path, relative.with_suffix(""))
            else:
                yield _file(path, relative)
    for error in unreadable:
        yield _file(Path(error.filename), under / "_")._replace(
            fault=f"cannot be read: {error.strerror}"
        )


def _hidden(name: str) -> bool:
    return name.startswith(".") or name == "__MACOSX"


def _in_archive(path: Path, under: PurePath) -> Iterator[Found]:
    whole = _file(path, under / path.name)
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
        _check_limits(members, whole.size)
    except _ZIP_ERRORS as error:
        yield whole._replace(fault=f"the archive is damaged: {error}")
        return
    except InputError as error:
        yield whole._replace(fault=error.cause)
        return
    folder = path.with_suffix("") if path.suffix else path.with_name(f"{path.name}.files")
    for member in members:
        name = member.filename.replace("\\", "/")
        inner = PurePosixPath(name)
        item = whole._replace(name=f"{whole.name}/{name}", member=member, size=member.file_size)
        if _OUTSIDE.search(name) or stat.S_ISLNK(member.external_attr >> 16):
            yield item._replace(
                fault="this member is a link, or points outside the archive's folder"
            )
        elif inner.name and not name.endswith("/") and not any(map(_hidden, inner.parts)):
            yield item._replace(relative=under / inner, beside=folder / inner)


def _check_limits(members: list[zipfile.ZipInfo], packed: int) -> None:
    if len(members) > limits.ARCHIVE_MEMBERS:
        raise InputError(
            f"the archive has more than the limit of {limits.ARCHIVE_MEMBERS:,} members"
        )
    most = limits.most_unpacked(packed, limits.ARCHIVE_BYTES)
    if sum(member.file_size for member in members) > most:
        raise limits.too_large("unpacked, the archive", most)


class Archives:
    """Reads members, keeping the last archive open."""

    def __init__(self) -> None:
        self._open: tuple[Path, zipfile.ZipFile] | None = None

    def read(self, path: Path, member: zipfile.ZipInfo, head: int | None = None) -> bytes:
        try:
            if self._open is None or self._open[0] != path:
                self.close()
                self._open = path, zipfile.ZipFile(path)
            with self._open[1].open(member) as stream:
                if head is not None:
                    return stream.read(head)
                return read_at_most(stream, limits.FILE_BYTES, "unpacked, the file")
        except _ZIP_ERRORS as error:
            encrypted = member.flag_bits & 1
            cause = "it is encrypted" if encrypted else str(error)
            raise InputError(f"cannot be unpacked: {cause}") from None

    def close(self) -> None:
        if self._open:
            self._open[1].close()
        self._open = None
