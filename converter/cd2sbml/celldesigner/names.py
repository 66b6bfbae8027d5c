"""CellDesigner's name escapes, such as `Ca_super_2_plus__endsuper_` for Ca²⁺, and their inverse.

A script is a run of raised or lowered characters, between tags such as `_sub_` and `_endsub_`.
"""

import re
from itertools import groupby
from typing import NamedTuple

from cd2sbml.notation.tables import Notation

# Written as they are: CellDesigner takes them raw, and other readers of its files need no table.
_RAW = {" ", "+", "-", "/", "_"}


class Decoded(NamedTuple):
    text: str
    exact: bool  # False when a raised or lowered character has no Unicode form
    twice: bool = False  # whether it had been escaped twice


class Names:
    """Decodes and encodes names by the escapes of one notation."""

    def __init__(self, notation: Notation) -> None:
        self._escapes = notation.escapes
        self._decoded: dict[str, Decoded] = {}
        # Reversed, so that the first of several escapes for one character is the one written.
        self._spellings = {
            text: f"_{name}_"
            for name, text in reversed(notation.escapes.items())
            if text not in _RAW
        }
        self._scripts = {
            name: dict(zip(script.plain, script.shifted, strict=True))
            for name, script in notation.scripts.items()
        }
        self._unshifted = {
            shifted: (name, plain)
            for name, table in self._scripts.items()
            for plain, shifted in table.items()
        }
        scripts = "|".join(map(re.escape, notation.scripts))
        words = "|".join(map(re.escape, [*notation.escapes, *notation.scripts]))
        # A token is an escape or opening tag, a closing tag, or one plain character.
        # The last underscore may be missing from a closing tag.
        self._token = re.compile(rf"_({words})_|_(end(?:{scripts}))_?|(.)", re.DOTALL)
        self._any_tag = re.compile(rf"_(?:{scripts})_|_end(?:{scripts})")
        self._escape = re.compile(rf"_({'|'.join(map(re.escape, notation.escapes))})_")
        self._script_tags = re.compile(rf"_({scripts})_(.+_end\1|\d*[+-])")

    def decode(self, name: str) -> str:
        """Return the text that CellDesigner shows for a name."""
        if "_" not in name:
            return name
        return self.decode_checked(name).text

    def decode_checked(self, name: str) -> Decoded:
        """Decode a name, and say whether Unicode shows it exactly."""
        if "_" not in name:
            return Decoded(name, exact=True)
        if name not in self._decoded:
            self._decoded[name] = self._decode_fully(name)
        return self._decoded[name]

    def one_line(self, name: str) -> str:
        """Decode a name for the SBML core, where it may have no line break."""
        return self.decode(name).replace("\n", " ")

    def encode(self, text: str) -> str:
        """Return the name that `decode` turns into this text."""
        if text.isascii() and "_" not in text and "\n" not in text:
            return text
        encoded = self._encode(text, self._spellings)
        if self.decode(encoded) == text:
            return encoded
        # The text's own underscores were taken for a part of an escape.
        return self._encode(text, {**self._spellings, "_": "_underscore_"})

    def _decode_fully(self, name: str) -> Decoded:
        once = self._decode_once(name)
        # Some exporters escape a name that was escaped already. `_alpha_` may be meant as it
        # stands, but nobody means a pair of tags, `_sub_2_endsub_`, or a charge, `_super_2+`.
        if self._script_tags.search(once.text):
            return self._decode_once(once.text)._replace(twice=True)
        return once

    def _decode_once(self, name: str) -> Decoded:
        if self._any_tag.search(name):
            return self._decode_with_scripts(name)
        return Decoded(self._escape.sub(lambda found: self._escapes[found[1]], name), exact=True)

    def _decode_with_scripts(self, name: str) -> Decoded:
        tokens = self._token.findall(name)
        closing_tags = [index for index, (_, closing, _) in enumerate(tokens) if closing]
        last_closing_tag = max(closing_tags, default=-1)
        decoded = []
        exact = True
        script: dict[str, str] | None = None
        for index, (word, closing, character) in enumerate(tokens):
            if closing or word in self._scripts:
                script = self._scripts.get(word)
                continue
            text = self._escapes[word] if word else character
            # A script that is never closed ends with its word.
            ends_word = not text.isalnum() and text not in "+-"
            if ends_word and index > last_closing_tag:
                script = None
            if script is not None:
                exact = exact and (text in script or text.isspace())
                text = script.get(text, text)
            decoded.append(text)
        return Decoded("".join(decoded), exact)

    def _encode(self, text: str, spellings: dict[str, str]) -> str:
        parts = []
        # Each character as the name of its script, if any, and its plain form.
        pairs = (self._unshifted.get(character, ("", character)) for character in text)
        for script, run in groupby(pairs, key=lambda pair: pair[0]):
            spelled = "".join(spellings.get(character, character) for _, character in run)
            parts.append(f"_{script}_{spelled}_end{script}_" if script else spelled)
        return "".join(parts)
