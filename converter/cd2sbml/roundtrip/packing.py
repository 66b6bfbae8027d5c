"""How the annotation is kept short, and the inverse of each of these rules."""

import base64
import json
import zlib
from collections.abc import Sequence

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.files import limits
from cd2sbml.sbml.annotation import damaged

# At the start of a glyph's id, this stands for the prefix and the id of the alias or reaction.
_OWN_ID = "*"
_GLYPH_PREFIX = "g_"
# The fastest level: notes repeat so much that a higher one gains little.
_PACKING_LEVEL = 1


def stem_of(record_id: str) -> str:
    """Return what the ids of a record's glyphs usually start with."""
    return _GLYPH_PREFIX + record_id


def shorten(glyph_id: str | None, stem: str) -> str | None:
    if glyph_id and glyph_id.startswith(stem):
        return _OWN_ID + glyph_id[len(stem) :]
    return glyph_id


def expand(glyph_id: str | None, stem: str) -> str | None:
    """The inverse of `shorten`."""
    if glyph_id and glyph_id.startswith(_OWN_ID):
        return stem + glyph_id[len(_OWN_ID) :]
    return glyph_id


def pack_notes(records: Sequence[Noted]) -> str:
    """Return the notes and the RDF of these records as one packed text.

    The file has them in readable form too. This copy is for programs that drop the notes of glyphs.
    """
    pairs = [(record.notes, record.rdf) for record in records]
    packed = zlib.compress(json.dumps(pairs).encode(), _PACKING_LEVEL)
    return base64.b64encode(packed).decode()


def unpack_notes(text: str, records: Sequence[Noted]) -> None:
    """The inverse of `pack_notes`: give each record its notes and its RDF."""
    try:
        packed = base64.b64decode(text)
        pairs = json.loads(
            zlib.decompressobj().decompress(packed, limits.most_unpacked(len(packed)))
        )
        for record, (notes, rdf) in zip(records, pairs, strict=True):
            if not isinstance(notes, str) or not isinstance(rdf, str):
                raise damaged("some of its notes are not text")
            record.notes, record.rdf = notes, rdf
    except (ValueError, TypeError, RecursionError, zlib.error) as error:
        raise damaged(f"its notes cannot be unpacked ({error})") from None
