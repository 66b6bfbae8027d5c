"""Stack PNG files into one, without holding all their pixels at once.

The format is specified at https://www.w3.org/TR/png/. Only the form that resvg writes is read:
four channels of eight bits, not interlaced.
"""

import struct
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
# Bit depth 8, colour type RGBA, the usual compression and filters, and no interlacing.
_FORM = bytes([8, 6, 0, 0, 0])
_PIXEL_BYTES = 4
_NO_FILTER = 0
# Three times as fast as zlib's default, for a file that is a fifth larger.
_COMPRESSION = 3


def stack_pngs(pngs: Iterable[bytes], margin: int) -> bytes:
    """Return one PNG file that shows pictures of the same width, each below the last.

    `margin` rows are cut from the top and from the bottom of each picture.
    """
    compressor = zlib.compressobj(_COMPRESSION)
    compressed: list[bytes] = []
    width = height = 0
    for png in pngs:
        width, rows = _read(png)
        # A row is stored as its difference from the row above, which is now another.
        first_row = bytes([_NO_FILTER]) + _pixels_of_last(rows[: margin + 1])
        kept = [first_row, *rows[margin + 1 : len(rows) - margin]]
        compressed += map(compressor.compress, kept)
        height += len(kept)
    compressed.append(compressor.flush())
    header = _chunk(b"IHDR", struct.pack(">II", width, height) + _FORM)
    return _SIGNATURE + header + _chunk(b"IDAT", b"".join(compressed)) + _chunk(b"IEND", b"")


def _read(png: bytes) -> tuple[int, list[bytes]]:
    """Return the width and the rows. Each row is the number of a filter, and the filtered bytes."""
    chunks = list(_chunks(png))
    _, header = chunks[0]
    width, _, form = struct.unpack(">II5s", header)
    if form != _FORM:
        raise ValueError("resvg wrote a form of PNG that cannot be stacked")
    data = zlib.decompress(b"".join(content for kind, content in chunks if kind == b"IDAT"))
    row_bytes = 1 + width * _PIXEL_BYTES
    return width, [data[start : start + row_bytes] for start in range(0, len(data), row_bytes)]


def _pixels_of_last(rows: Sequence[bytes]) -> bytes:
    """Undo the filters of a picture's first rows, and return the last of them."""
    # Above the picture and to its left, a filter sees zeros.
    above = bytearray(_PIXEL_BYTES + len(rows[0]) - 1)
    for filtered in rows:
        predict = _PREDICTORS[filtered[0]]
        row = bytearray(_PIXEL_BYTES) + filtered[1:]
        for index in range(_PIXEL_BYTES, len(row)):
            left = index - _PIXEL_BYTES
            row[index] = (row[index] + predict(row[left], above[index], above[left])) % 256
        above = row
    return bytes(above[_PIXEL_BYTES:])


def _paeth(left: int, up: int, up_left: int) -> int:
    if up == up_left:
        return left
    estimate = left + up - up_left
    return min(left, up, up_left, key=lambda neighbour: abs(estimate - neighbour))


# By the filter's number: what it expects a byte to be, from the bytes of three neighbours.
_PREDICTORS: tuple[Callable[[int, int, int], int], ...] = (
    lambda left, up, up_left: 0,
    lambda left, up, up_left: left,
    lambda left, up, up_left: up,
    lambda left, up, up_left: (left + up) // 2,
    _paeth,
)


def _chunks(png: bytes) -> Iterator[tuple[bytes, bytes]]:
    """Yield the kind and the content of each chunk, which lie between its length and a checksum."""
    start = len(_SIGNATURE)
    while start < len(png):
        length, kind = struct.unpack_from(">I4s", png, start)
        yield kind, png[start + 8 : start + 8 + length]
        start += 8 + length + 4


def _chunk(kind: bytes, content: bytes) -> bytes:
    checksum = zlib.crc32(kind + content)
    return struct.pack(">I4s", len(content), kind) + content + struct.pack(">I", checksum)
