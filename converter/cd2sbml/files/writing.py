"""Write a file whole or not at all."""

import contextlib
import os
from collections.abc import Iterable
from pathlib import Path

from cd2sbml.errors import OutputError


def write_atomically(path: Path, content: bytes) -> None:
    """Replace the file in one step, making its folder if need be."""
    try:
        if path.is_dir():
            raise OutputError("this is a folder, so it cannot be written as a file", str(path))
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # a device or a pipe must not be replaced
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        _replace(target, content)
    except OSError as error:
        raise OutputError(f"cannot be written: {error.strerror or error}", str(path)) from None


def _replace(target: Path, content: bytes) -> None:
    staged = target.with_name(f".cd2sbml-{os.urandom(8).hex()}.tmp")
    try:
        if not _write_then_name(staged, content):
            with staged.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
        with contextlib.suppress(FileNotFoundError):
            staged.chmod(target.stat().st_mode)
        staged.replace(target)
    finally:
        staged.unlink(missing_ok=True)


def _write_then_name(path: Path, content: bytes) -> bool:
    """On Linux a file can get its name when it is whole, so that a kill leaves no part of it."""
    if not hasattr(os, "O_TMPFILE"):
        return False
    with contextlib.ExitStack() as stack:
        try:
            folder = os.open(path.parent, os.O_RDONLY)
            stack.callback(os.close, folder)
            descriptor = os.open(path.parent, os.O_TMPFILE | os.O_WRONLY, 0o666)
        except OSError:
            return False
        stream = stack.enter_context(os.fdopen(descriptor, "wb"))
        stream.write(content)
        stream.flush()
        os.fsync(descriptor)
        try:
            os.link(f"/proc/self/fd/{descriptor}", path.name, dst_dir_fd=folder)
        except OSError:
            return False
    return True


def refuse_inputs(target: Path, inputs: Iterable[Path | None]) -> None:
    for source in filter(None, inputs):
        with contextlib.suppress(OSError):
            if target.is_file() and source.samefile(target):
                raise OutputError("this is an input, which is never replaced", str(target))
