"""Files as people really have them give the same result as the clean file, or a clear message."""

import codecs
import gzip
import io
import re

import pytest

import cd2sbml
from cd2sbml.files import limits
from tests.judges import SAMPLES, codes, replaced

CLEAN = replaced(SAMPLES["kinetic"], "substrate", "sübstrate", -1).decode()
CONVERTED = cd2sbml.convert(CLEAN.encode()).content


def declared(text, encoding):
    return text.replace('encoding="UTF-8"', f'encoding="{encoding}"').encode(encoding)


ENCODINGS = {
    "byte-order mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16": lambda text: declared(text, "UTF-16"),
    "UTF-16 that says UTF-8": lambda text: text.encode("utf-16-be"),
    "Latin-1": lambda text: declared(text, "ISO-8859-1"),
    "Windows-1252 that says UTF-8": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "blank lines first": lambda text: f"\n \n{text}".encode(),
    "comments": lambda text: re.sub(
        "(<listOf|</celldesigner:class)", r"<!-- x -->\1", text
    ).encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "a binary file object": lambda text: io.BytesIO(text.encode()),
    "a text file object": io.StringIO,
}
SPELLINGS = {
    "another prefix": ("celldesigner(?=[:=])", "c"),
    "CDATA": (">(PROTEIN|sübstrate|sa1)<", r"><![CDATA[\1]]><"),
    "lower case": (
        r'(?<=[>"])(PROTEIN|GENERIC|DISSOCIATION|SQUARE|E|W)(?=[<"])',
        lambda k: k[0].lower(),
    ),
    "upper case": (
        r'(?<=[>"])(usual|inactive|false|Color|direct|inside)(?=[<"])',
        lambda k: k[0].upper(),
    ),
    "spaces in attributes": (r'\b(x|w|alias|species|color|id|size)="([^"]*)"', r'\1=" \2 "'),
    "spaces in texts": (r">(PROTEIN|DISSOCIATION|sa\d|pr\d|s\d)<", r">\n \1 <"),
    "exponents": (r'"80\.0"', '"8E+1"'),
    "decimal commas": (r'\b([xywh]|value)="(\d+)\.(\d)"', r'\1="\2,\3"'),
    "six-digit colours": (r'color="ff', 'color="'),
}


@pytest.mark.parametrize("saved", ENCODINGS.values(), ids=ENCODINGS)
def test_the_way_a_file_was_saved_changes_nothing(saved):
    assert cd2sbml.convert(saved(CLEAN)).content == CONVERTED
    assert cd2sbml.reverse(saved(CONVERTED.decode())).content == cd2sbml.reverse(CONVERTED).content
    assert cd2sbml.draw(saved(CLEAN)).content == cd2sbml.draw(CONVERTED).content
    assert cd2sbml.diff(saved(CLEAN), CONVERTED).comparison.same


@pytest.mark.parametrize(("pattern", "new"), SPELLINGS.values(), ids=SPELLINGS)
def test_the_way_a_value_is_spelled_changes_nothing(pattern, new):
    respelled = re.sub(pattern, new, CLEAN)
    assert respelled != CLEAN
    assert cd2sbml.convert(respelled.encode()).content == CONVERTED


def test_what_had_to_be_guessed_is_a_finding():
    assert codes(cd2sbml.convert(CLEAN.encode("cp1252"))) == ["encoding-guessed"]
    assert codes(cd2sbml.convert(CLEAN.replace('"1.5"', '"1,5"').encode())) == ["decimal-comma"]


def test_any_name_will_do(tmp_path):
    path = tmp_path / "modèle final (2).txt"
    path.write_text(CLEAN, encoding="utf-8")
    assert cd2sbml.convert(path).content == cd2sbml.convert(str(path)).content == CONVERTED


TENFOLD = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
LAUGHS = f'<!DOCTYPE sbml [<!ENTITY e0 "ha">{TENFOLD}]><sbml>&e9;</sbml>'
REFUSED = {
    "is empty": b" \n",
    "truncated": CLEAN.encode()[:5000],
    r"line 13: .*not well-formed": CLEAN.replace("<annotation>", "<annotation", 1).encode(),
    "not SBML: its root element is <recipe>": b"<recipe/>",
    "SBGN-ML": b'<sbgn xmlns="http://sbgn.org/libsbgn/0.2"><map/></sbgn>',
    "saved web page": b"<!DOCTYPE html>\n<html><body><p>Sign in<br></body></html>",
    "Git LFS pointer": b"version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n",
    "PDF": b"%PDF-1.4",
    "gzip data is damaged": gzip.compress(CLEAN.encode())[:400],
    "cd2sbml reverse": CONVERTED,
    "may mean 1.500 or 1500": CLEAN.replace('"1.5"', '"1,500"').encode(),
    "mixes UTF-8": CLEAN.encode().replace(b"enzyme", b"enzym\xe9", 1),
    "entities, which are never expanded": LAUGHS.encode(),
    "declares XML entities": b'<!DOCTYPE sbml [<!ENTITY e SYSTEM "secret.txt">]><sbml>&e;</sbml>',
    "nested deeper than the limit": b"<sbml>" + b"<a>" * 5000 + b"</a>" * 5000 + b"</sbml>",
    "unpacked, the file is larger": gzip.compress(b"<sbml>" + b" " * 40 * 2**20),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_bad_input_gets_a_message_that_names_the_file_and_the_cause(cause, tmp_path):
    (tmp_path / "bad.xml").write_bytes(REFUSED[cause])
    with pytest.raises(cd2sbml.InputError, match=rf"bad\.xml.*{cause}"):
        cd2sbml.convert(tmp_path / "bad.xml")


def test_a_celldesigner_file_given_to_reverse_is_told_the_right_command():
    with pytest.raises(cd2sbml.InputError, match="cd2sbml convert"):
        cd2sbml.reverse(SAMPLES["kinetic"])


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.xml").open("wb") as stream:
        stream.truncate(limits.FILE_BYTES + 1)
    with pytest.raises(cd2sbml.InputError, match="larger than the limit of 1024 MiB"):
        cd2sbml.convert(tmp_path / "huge.xml")
