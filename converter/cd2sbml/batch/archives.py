"""List and read the members of zip and COMBINE archives."""

import re
import stat
import unicodedata
import zipfile
from pathlib import Path

from cd2sbml.errors import InputError
from cd2sbml.files import limits
from cd2sbml.files.reading import read_at_most

# The bits of a member's flags.
_ENCRYPTED = 0x1
_NAMED_IN_UTF8 = 0x800

_OUTSIDE = re.compile(r"^/|^[A-Za-z]:|(^|/)\.\.(/|$)")
_NOT_ON_WINDOWS = re.compile(r'[<>:"|?*\x00-\x1f]|[. ]$')
_WINDOWS_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)", re.I)


def list_members(path: Path) -> list[zipfile.ZipInfo]:
    """Return an archive's members. Raise InputError if it is damaged or past a limit."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
        packed_size = path.stat().st_size
    except Exception as error:  # zipfile has no one exception for damage
        raise InputError(f"the archive is damaged: {error}") from None
    if len(members) > limits.ARCHIVE_MEMBERS:
        most_members = f"{limits.ARCHIVE_MEMBERS:,} members"
        raise InputError(f"the archive has more than the limit of {most_members}")
    most_bytes = limits.most_unpacked(packed_size, limits.ARCHIVE_BYTES)
    if sum(member.file_size for member in members) > most_bytes:
        raise limits.too_large("unpacked, the archive", most_bytes)
    return members


def member_name(member: zipfile.ZipInfo) -> str:
    """Return a member's name as its author saw it, with `/` between its folders."""
    name = member.filename
    if not member.flag_bits & _NAMED_IN_UTF8:
        name = _as_utf8(name)
    return name.replace("\\", "/")


def _as_utf8(name: str) -> str:
    """Without the flag, a name is in code page 437. But macOS writes UTF-8 and sets no flag."""
    try:
        name = name.encode("cp437").decode("utf-8")
    except UnicodeError:
        return name
    # macOS also stores accents apart from their letters.
    return unicodedata.normalize("NFC", name)


def leads_outside(member: zipfile.ZipInfo) -> bool:
    """Tell whether a member is a link, or has a name that leaves the archive's folder."""
    mode = member.external_attr >> 16
    return stat.S_ISLNK(mode) or bool(_OUTSIDE.search(member_name(member)))


def windows_name(name: str) -> str:
    """Return the name of a file or folder in a form that Windows takes for a plain name.

    There, a colon would name another drive or a hidden stream, and `aux.xml` a device.
    """
    name = _NOT_ON_WINDOWS.sub("_", name)
    if _WINDOWS_DEVICE.match(name):
        return f"_{name}"
    return name


class Archives:
    """Reads members, and keeps the last archive open."""

    def __init__(self) -> None:
        self._path: Path | None = None
        self._archive: zipfile.ZipFile | None = None

    def read(self, path: Path, member: zipfile.ZipInfo, head: int | None = None) -> bytes:
        """Return a member's content, or only its first `head` bytes."""
        if member.flag_bits & _ENCRYPTED:
            raise InputError("cannot be unpacked: it is encrypted")
        try:
            with self._opened(path).open(member) as stream:
                if head is not None:
                    return stream.read(head)
                return read_at_most(stream, limits.FILE_BYTES, "unpacked, the file")
        except InputError:
            raise
        except Exception as error:  # each method of compression has exceptions of its own
            cause = str(error) or "it is damaged"
            raise InputError(f"cannot be unpacked: {cause}") from None

    def _opened(self, path: Path) -> zipfile.ZipFile:
        if self._archive is None or self._path != path:
            self.close()
            self._archive = zipfile.ZipFile(path)
            self._path = path
        return self._archive

    def close(self) -> None:
        if self._archive is not None:
            self._archive.close()
        self._archive = None
