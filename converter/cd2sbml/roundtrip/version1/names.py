"""Spell a text with CellDesigner's name escapes, such as `Ca_super_2+_endsuper_` for Ca²⁺."""

import re
from itertools import groupby

from cd2sbml.roundtrip.version1.notation import TABLES

# CellDesigner takes these as they are, although it has escapes for them.
_RAW = {" ", "+", "-", "/", "_"}
_ESCAPES: dict[str, str] = TABLES["escapes"]
_SPELLINGS = {text: f"_{word}_" for word, text in reversed(_ESCAPES.items()) if text not in _RAW}
# For `super` and `sub`: the raised or lowered form of each character that has one.
_SCRIPTS: dict[str, dict[str, str]] = {
    script: dict(zip(row["plain"], row["shifted"], strict=True))
    for script, row in TABLES["scripts"].items()
}
_UNSHIFTED = {
    shifted: (script, plain)
    for script, forms in _SCRIPTS.items()
    for plain, shifted in forms.items()
}
# An escape or an opening tag, a closing tag whose last underscore may be missing, or a character.
_TOKEN = re.compile(rf"_({'|'.join([*_ESCAPES, *_SCRIPTS])})_|_(endsuper|endsub)_?|(.)", re.DOTALL)
_SCRIPT_TAGS = re.compile(r"_(super|sub)_(.+_end\1|\d*[+-])")


def encode_name(text: str) -> str:
    """Return CellDesigner's spelling of a text."""
    if text.isascii() and "_" not in text and "\n" not in text:
        return text
    encoded = _encode(text, _SPELLINGS)
    if _decode(encoded) == text:
        return encoded
    # The text's own underscores would be taken for parts of an escape.
    return _encode(text, _SPELLINGS | {"_": "_underscore_"})


def _encode(text: str, spellings: dict[str, str]) -> str:
    parts = []
    with_scripts = (_UNSHIFTED.get(character, ("", character)) for character in text)
    for script, run in groupby(with_scripts, key=lambda pair: pair[0]):
        spelled = "".join(spellings.get(character, character) for _, character in run)
        parts.append(f"_{script}_{spelled}_end{script}_" if script else spelled)
    return "".join(parts)


def _decode(name: str) -> str:
    """Return the text that a name stands for. Some exporters escape a name twice."""
    text = _decode_once(name)
    if _SCRIPT_TAGS.search(text):
        return _decode_once(text)
    return text


def _decode_once(name: str) -> str:
    tokens = _TOKEN.findall(name)
    closing_tags = [index for index, (_, closing, _) in enumerate(tokens) if closing]
    last_closing = max(closing_tags, default=-1)
    forms: dict[str, str] = {}
    decoded = []
    for index, (word, closing, character) in enumerate(tokens):
        if closing or word in _SCRIPTS:
            forms = _SCRIPTS.get(word, {})
            continue
        text = _ESCAPES[word] if word else character
        if index > last_closing and not (text.isalnum() or text in "+-"):
            forms = {}  # a script with no closing tag ends with its word
        decoded.append(forms.get(text, text))
    return "".join(decoded)
