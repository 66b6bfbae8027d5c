"""Tell whether an output is up to date."""

import contextlib
import os
import zlib
from pathlib import Path
from typing import NamedTuple

from cd2sbml.files import limits
from cd2sbml.pipeline.settings import Settings
from cd2sbml.stamp import HEAD_BYTES, read_stamp

_LAST_LINE = b"</sbml>\n"
# An output's bytes must not depend on how its input was saved, so this is noted outside them.
_ATTRIBUTE = "user.cd2sbml.origin"


class Origin(NamedTuple):
    """What an output is made from, and how."""

    source: Path  # a file, or the archive that holds it
    command: str
    settings: Settings
    verify: bool = False
    member_crc: int | None = None

    def note_on(self, output: Path) -> None:
        if hasattr(os, "setxattr"):
            with contextlib.suppress(OSError):
                os.setxattr(output, _ATTRIBUTE, self._fingerprint())

    def made(self, output: Path) -> bool:
        """Whether this version wrote the output from this, after the input last changed."""
        try:
            read, written = self.source.stat(), output.stat()
            # A file that is copied in keeps its old mtime, but not its ctime.
            newer = written.st_mtime_ns >= max(read.st_mtime_ns, read.st_ctime_ns)
            if not newer or ((noted := _noted(output)) and noted != self._fingerprint()):
                return False
            return self.command == "report" or _stamp_if_whole(output) == self._stamp()
        except OSError:
            return False

    def _stamp(self) -> str:
        return self.settings.stamp(self.command)

    def _fingerprint(self) -> bytes:
        crc = self.member_crc or 0
        if self.member_crc is None and self.source.is_file():
            with self.source.open("rb") as stream:
                while chunk := stream.read(limits.MIB):
                    crc = zlib.crc32(chunk, crc)
        return f"{crc:08x} {self.verify} {self._stamp()}".encode()


def _noted(output: Path) -> bytes | None:
    if hasattr(os, "getxattr"):
        with contextlib.suppress(OSError):
            return os.getxattr(output, _ATTRIBUTE)
    return None


def _stamp_if_whole(output: Path) -> str | None:
    with output.open("rb") as stream:
        stamp = read_stamp(stream.read(HEAD_BYTES))
        stream.seek(-len(_LAST_LINE), os.SEEK_END)
        return stamp[0] if stamp and stream.read() == _LAST_LINE else None
