"""How large an input may be. docs/limits.md states these."""

from cd2sbml.errors import InputError

MIB = 2**20
FILE_BYTES = 1024 * MIB
ARCHIVE_BYTES = 16 * 1024 * MIB
ARCHIVE_MEMBERS = 50_000
# Real maps pack about 30 to 1. Small files may pack better, so the ratio holds only above a size.
PACKING_RATIO = 250
FREE_UNPACKED_BYTES = 32 * MIB
XML_DEPTH = 200
COMPLEX_DEPTH = 50
PNG_PIXELS = 64_000_000
# resvg refuses a longer side.
PNG_SIDE = 32_000


def most_unpacked(packed: int, ceiling: int = FILE_BYTES) -> int:
    """Return the most bytes that so many packed bytes may become."""
    return min(ceiling, max(FREE_UNPACKED_BYTES, packed * PACKING_RATIO))


def too_large(what: str, limit: int) -> InputError:
    """Return the error for something that has more bytes than a limit allows."""
    return InputError(f"{what} is larger than the limit of {limit // MIB} MiB")
