"""CellDesigner's name escapes, such as `Ca_super_2_plus__endsuper_` for Ca²⁺, and their inverse."""

import re
from itertools import groupby
from typing import NamedTuple

from cd2sbml.roundtrip.version1.notation import Notation

# Written as they are: CellDesigner takes them raw, and other readers of its files need no table.
_RAW = {" ", "+", "-", "/", "_"}


class Decoded(NamedTuple):
    text: str
    exact: bool  # False when a raised or lowered character has no Unicode form
    twice: bool = False  # whether it had been escaped twice


class Names:
    def __init__(self, notation: Notation) -> None:
        self._escapes = notation.escapes
        self._decoded: dict[str, Decoded] = {}
        self._spellings = {
            text: f"_{name}_"
            for name, text in reversed(notation.escapes.items())
            if text not in _RAW
        }
        self._shifted = {
            name: dict(zip(script.plain, script.shifted, strict=True))
            for name, script in notation.scripts.items()
        }
        self._unshifted = {
            shifted: (name, plain)
            for name, table in self._shifted.items()
            for plain, shifted in table.items()
        }
        words = "|".join(map(re.escape, [*notation.escapes, *notation.scripts]))
        ends = "|".join(f"end{re.escape(name)}" for name in notation.scripts)
        # The last underscore may be missing from a closing tag.
        self._token = re.compile(rf"_({words})_|_({ends})_?|(.)", re.DOTALL)
        scripts = "|".join(map(re.escape, notation.scripts))
        self._script_tags = re.compile(rf"_({scripts})_(.+_end\1|\d*[+-])")

    def decode(self, name: str) -> str:
        return self.decode_checked(name).text if "_" in name else name

    def decode_checked(self, name: str) -> Decoded:
        if "_" not in name:
            return Decoded(name, True)
        if name not in self._decoded:
            self._decoded[name] = self._decode_fully(name)
        return self._decoded[name]

    def _decode_fully(self, name: str) -> Decoded:
        once = self._decode_once(name)
        # Some exporters escape a name that was escaped already. `_alpha_` may be meant as it
        # stands, but nobody means a pair of tags, `_sub_2_endsub_`, or a charge, `_super_2+`.
        if self._script_tags.search(once.text):
            return self._decode_once(once.text)._replace(twice=True)
        return once

    def _decode_once(self, name: str) -> Decoded:
        decoded, exact = [], True
        script: dict[str, str] | None = None
        tokens = self._token.findall(name)
        closed_until = max((at for at, token in enumerate(tokens) if token[1]), default=-1)
        for at, (word, closing, character) in enumerate(tokens):
            if closing or word in self._shifted:
                script = self._shifted.get(word)
                continue
            text = self._escapes[word] if word else character
            if at > closed_until and not (text.isalnum() or text in "+-"):
                script = None  # with no closing tag, it ends with its word
            if script is not None:
                exact = exact and (text in script or text.isspace())
                text = script.get(text, text)
            decoded.append(text)
        return Decoded("".join(decoded), exact)

    def one_line(self, name: str) -> str:
        """A name for the SBML core, which has no line breaks."""
        return self.decode(name).replace("\n", " ")

    def encode(self, text: str) -> str:
        """The inverse of `decode`."""
        if text.isascii() and "_" not in text and "\n" not in text:
            return text
        encoded = self._encode(text, self._spellings)
        if self.decode(encoded) == text:
            return encoded
        return self._encode(text, {**self._spellings, "_": "_underscore_"})

    def _encode(self, text: str, spellings: dict[str, str]) -> str:
        parts = []
        pairs = (self._unshifted.get(character, ("", character)) for character in text)
        for script, run in groupby(pairs, key=lambda pair: pair[0]):
            spelled = "".join(spellings.get(character, character) for _, character in run)
            parts.append(f"_{script}_{spelled}_end{script}_" if script else spelled)
        return "".join(parts)
