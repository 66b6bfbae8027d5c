"""From bytes in any usual encoding to UTF-8 that an XML parser takes, with its lines unmoved."""

import codecs
import re
from typing import NamedTuple

from cd2sbml.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FIRST_CHARACTERS = (b"<", b"\n", b"\r", b" ")
_DECLARATION = re.compile(rb"\s*<\?xml\s[^>]*\?>", re.IGNORECASE)
_ENCODING = re.compile(rb"""encoding\s*=\s*["']\s*([\w.:-]+)""", re.IGNORECASE)
_LATIN = {"iso8859-1", "cp1252"}
_WIDE_OR_DEFAULT = ("utf-8", "utf-16", "utf-32", "ascii")
# Windows-1252 with Latin-1 in its five gaps, as browsers read both.
_WINDOWS_1252 = {
    code: bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(0x80, 0xA0)
}
_UTF8_LETTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe1-\xef][\x80-\xbf]{2}")


class DecodedFile(NamedTuple):
    """A document in UTF-8."""

    data: bytes
    guessed: str | None  # the encoding, where the file did not say it truly


def to_utf8(data: bytes) -> DecodedFile:
    """Recode a document. Its XML declaration is removed, as it may name another encoding."""
    decoded = _recode(data)
    declaration = _DECLARATION.match(decoded.data)
    if declaration is None:
        return decoded
    newlines = b"\n" * declaration.group().count(b"\n")
    return DecodedFile(newlines + decoded.data[declaration.end() :], decoded.guessed)


def _recode(data: bytes) -> DecodedFile:
    if marked := _marked_encoding(data):
        return DecodedFile(_decode(data, marked), None)
    declared = _declared(data)
    if declared not in _LATIN and not declared.startswith(_WIDE_OR_DEFAULT):
        return DecodedFile(_decode(data, declared), None)
    if data.isascii():
        return DecodedFile(data, None)
    try:
        data.decode()
    except UnicodeDecodeError as error:
        return _recode_other_than_utf8(data, declared, error)
    if declared in _LATIN:
        return DecodedFile(data, "UTF-8")
    return DecodedFile(data, None)


def _marked_encoding(data: bytes) -> str | None:
    """Return the encoding that the first bytes show: a byte-order mark, or UTF-16 with none."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[:1] in _FIRST_CHARACTERS and data[1:2] == b"\0":
        return "utf-16-le"
    if data[:1] == b"\0" and data[1:2] in _FIRST_CHARACTERS:
        return "utf-16-be"
    return None


def _recode_other_than_utf8(data: bytes, declared: str, error: UnicodeDecodeError) -> DecodedFile:
    if declared in _LATIN:
        return DecodedFile(_from_windows_1252(data), None)
    if error.reason == "unexpected end of data":
        # The file was cut in the middle of a letter. The parser will say that it is truncated.
        return DecodedFile(data[: error.start], None)
    if data.lstrip().startswith(b"<") and _mostly_utf8(data):
        raise InputError(
            "the file mixes UTF-8 with another encoding; save it again as UTF-8",
            line=data.count(b"\n", 0, error.start) + 1,
        ) from None
    return DecodedFile(_from_windows_1252(data), "Windows-1252")


def _mostly_utf8(data: bytes) -> bool:
    return len(_UTF8_LETTER.findall(data)) >= data.decode(errors="replace").count("\ufffd")


def _from_windows_1252(data: bytes) -> bytes:
    return data.decode("latin-1").translate(_WINDOWS_1252).encode()


def _declared(data: bytes) -> str:
    """Return Python's name for the encoding in the XML declaration."""
    declaration = _DECLARATION.match(data)
    named = declaration and _ENCODING.search(declaration.group())
    if not named:
        return "utf-8"
    try:
        return codecs.lookup(named[1].decode()).name
    except LookupError:
        raise InputError(f"the declared encoding {named[1].decode()} is unknown", line=1) from None


def _decode(data: bytes, encoding: str) -> bytes:
    try:
        return data.decode(encoding).encode()
    except (UnicodeError, LookupError):
        raise InputError(f"the file is cut short or is not {encoding}, as it says") from None
