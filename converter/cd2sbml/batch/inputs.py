"""Find the files behind the inputs: in folders, and in zip and COMBINE archives."""

import os
import sys
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path, PurePath, PurePosixPath
from typing import NamedTuple

from cd2sbml.batch.archives import leads_outside, list_members, member_name, windows_name
from cd2sbml.errors import InputError
from cd2sbml.files.reading import ARCHIVE_ENDINGS, is_archive, name_of

_ON_WINDOWS = sys.platform == "win32"

LeaveOut = Callable[[Path], bool]


class InputFile(NamedTuple):
    """A file to work on, which may be a member of an archive."""

    name: str  # for messages
    path: Path  # of the file, or of the archive that holds it
    relative: PurePath  # its place in an output folder
    beside: Path  # its place if there is no output folder
    size: int = 0
    member: zipfile.ZipInfo | None = None
    named: bool = False  # by the user, who then expects it to convert
    fault: str | None = None  # why it fails unread
    passed_over: str | None = None  # why it is skipped unread


def find_inputs(inputs: Sequence[Path], leave_out: LeaveOut) -> list[InputFile]:
    """Return each file once, however many inputs lead to it."""
    by_place: dict[tuple[Path, int | None], InputFile] = {}
    for path in inputs:
        for file in _behind(path, leave_out, alone=len(inputs) == 1):
            offset = file.member.header_offset if file.member else None
            by_place.setdefault((Path(os.path.realpath(file.path)), offset), file)
    return list(by_place.values())


def _behind(path: Path, leave_out: LeaveOut, *, alone: bool) -> Iterable[InputFile]:
    """Of several inputs, each folder or archive gets a folder of its own name in the output."""
    if path.is_dir():
        under = PurePath() if alone else PurePath(path.resolve().name)
        return _in_folder(path, under, leave_out)
    if is_archive(path):
        under = PurePath() if alone else PurePath(path.stem)
        return _in_archive(path, under)
    return [_input_file(path, PurePath(path.name))._replace(named=True)]


def _input_file(path: Path, relative: PurePath) -> InputFile:
    try:
        size = path.stat().st_size
    except OSError:
        size = 0
    return InputFile(name_of(path), path, relative, beside=path, size=size)


def _in_folder(folder: Path, under: PurePath, leave_out: LeaveOut) -> Iterator[InputFile]:
    errors: list[OSError] = []
    for path in _walk(folder, leave_out, errors):
        relative = under / path.relative_to(folder)
        if path.suffix.lower() in ARCHIVE_ENDINGS and path.is_file():
            yield from _in_archive(path, relative.with_suffix(""))
        else:
            yield _input_file(path, relative)
    for error in errors:
        unreadable = _input_file(Path(error.filename), under / "_")
        yield unreadable._replace(fault=f"cannot be read: {error.strerror}")


def _walk(folder: Path, leave_out: LeaveOut, errors: list[OSError]) -> Iterator[Path]:
    """Yield the files at any depth, and add to `errors` the folders that cannot be read.

    Links to folders are followed, but no folder is entered twice.
    """

    def wanted(parent: str, names: list[str]) -> list[str]:
        visible = [name for name in sorted(names) if not _is_hidden(name)]
        return [name for name in visible if not leave_out(Path(parent, name))]

    entered: set[str] = set()
    for parent, folders, files in os.walk(folder, onerror=errors.append, followlinks=True):
        real_parent = os.path.realpath(parent)
        if real_parent in entered:
            folders.clear()
            continue
        entered.add(real_parent)
        folders[:] = wanted(parent, folders)
        for name in wanted(parent, files):
            yield Path(parent, name)


def _is_hidden(name: str) -> bool:
    return name.startswith(".") or name == "__MACOSX"


def _in_archive(path: Path, under: PurePath) -> Iterator[InputFile]:
    archive = _input_file(path, under / path.name)
    try:
        members = list_members(path)
    except InputError as error:
        yield archive._replace(fault=error.cause)
        return
    folder = _folder_beside(path)
    for member in members:
        name = member_name(member)
        file = archive._replace(name=f"{archive.name}/{name}", member=member, size=member.file_size)
        if leads_outside(member):
            yield file._replace(
                fault="this member is a link, or points outside the archive's folder"
            )
        elif parts := _parts_of(name):
            yield file._replace(relative=under.joinpath(*parts), beside=folder.joinpath(*parts))


def _folder_beside(archive: Path) -> Path:
    if archive.suffix:
        return archive.with_suffix("")
    return archive.with_name(f"{archive.name}.files")


def _parts_of(name: str) -> Sequence[str]:
    """Return the parts of the path for a member's output. A folder or a hidden file has none."""
    parts = PurePosixPath(name).parts
    if name.endswith("/") or any(map(_is_hidden, parts)):
        return ()
    if _ON_WINDOWS:
        return [windows_name(part) for part in parts]
    return parts
