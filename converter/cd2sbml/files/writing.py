"""Write a file whole or not at all."""

import contextlib
import os
import stat
import sys
import time
from collections.abc import Iterable
from pathlib import Path
from typing import IO

from cd2sbml.errors import OutputError

# On Windows, virus scanners and indexers hold a new file for a moment. These are the seconds to
# wait before each further try.
_PAUSES = (0.02, 0.1, 0.4)
_ON_WINDOWS = sys.platform == "win32"


def write_atomically(path: Path, content: bytes) -> None:
    """Replace the file in one step, and make its folder if need be."""
    try:
        if path.is_dir():
            raise OutputError("this is a folder, so it cannot be written as a file", str(path))
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # a device or a pipe must not be replaced
            return
        target = Path(os.path.realpath(path))
        target.parent.mkdir(parents=True, exist_ok=True)
        _write_and_replace(target, content)
    except OSError as error:
        cause = f"cannot be written: {error.strerror or error}"
        if _ON_WINDOWS and isinstance(error, PermissionError):
            cause += "; close it if it is open in another program"
        raise OutputError(cause, str(path)) from None


def refuse_inputs(target: Path, inputs: Iterable[Path | None]) -> None:
    """Raise OutputError if the target is one of the inputs, under whatever name."""
    for source in filter(None, inputs):
        with contextlib.suppress(OSError):
            if target.is_file() and _is_same_file(source, target):
                raise OutputError("this is an input, which is never replaced", str(target))


def _is_same_file(one: Path, other: Path) -> bool:
    # Some network and cloud drives of Windows give every file the number 0.
    if one.stat().st_ino == 0:
        return one.resolve() == other.resolve()
    return one.samefile(other)


def _write_and_replace(target: Path, content: bytes) -> None:
    staged = target.with_name(f".cd2sbml-{os.urandom(8).hex()}.tmp")
    try:
        if not _write_then_name(staged, content):
            with staged.open("xb") as stream:
                _write_to_disk(stream, content)
        if target.exists():
            _replace_keeping_mode(staged, target)
        else:
            _rename(staged, target)
    finally:
        staged.unlink(missing_ok=True)


def _replace_keeping_mode(staged: Path, target: Path) -> None:
    """Windows neither replaces nor deletes a read-only file, so that mark is set only after."""
    mode = stat.S_IMODE(target.stat().st_mode)
    writable = mode | stat.S_IWRITE
    _set_mode(staged, writable)
    if _ON_WINDOWS:
        _set_mode(target, writable)
    try:
        _rename(staged, target)
    finally:
        _set_mode(target, mode)


def _set_mode(path: Path, mode: int) -> None:
    # Memory sticks and network drives may have no modes.
    with contextlib.suppress(OSError):
        path.chmod(mode)


def _rename(staged: Path, target: Path) -> None:
    if _ON_WINDOWS:
        for pause in _PAUSES:
            with contextlib.suppress(PermissionError):
                staged.replace(target)
                return
            time.sleep(pause)
    staged.replace(target)


def _write_then_name(path: Path, content: bytes) -> bool:
    """Write a file that gets its name only when it is whole, so that a kill leaves no part of it.

    Only Linux can do this, and not on every file system. Return whether it was done.
    """
    if not hasattr(os, "O_TMPFILE"):
        return False
    with contextlib.ExitStack() as stack:
        try:
            folder = os.open(path.parent, os.O_RDONLY)
            stack.callback(os.close, folder)
            descriptor = os.open(path.parent, os.O_TMPFILE | os.O_WRONLY, 0o666)
        except OSError:
            return False
        _write_to_disk(stack.enter_context(os.fdopen(descriptor, "wb")), content)
        try:
            os.link(f"/proc/self/fd/{descriptor}", path.name, dst_dir_fd=folder)
        except OSError:
            return False
    return True


def _write_to_disk(stream: IO[bytes], content: bytes) -> None:
    stream.write(content)
    stream.flush()
    os.fsync(stream.fileno())
