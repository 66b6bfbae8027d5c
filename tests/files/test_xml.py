"""Named characters, and the lines of a long file."""

import pytest

import cd2sbml
from cd2sbml.files.xml import line_of, parse_sbml
from tests.judges import Xml, codes, replaced
from tests.sbml import model_builder as m

DOCTYPE = b'<!DOCTYPE sbml SYSTEM "sbml.dtd">\n'


def noted(text):
    return m.celldesigner(m.tag("species", m.notes(text), id="A", name="-", compartment="cell"))


@pytest.mark.parametrize("start", [DOCTYPE, b""], ids=["under a DOCTYPE", "with none"])
def test_a_named_character_of_html_becomes_that_character(start):
    source = replaced(noted("Bound&nbsp;by &amp; <![CDATA[&nbsp;]]>"), '"-"', '"NF&kappa;B"')
    result = cd2sbml.convert(start + source)
    species = Xml(result.content)["A"]
    assert species.findtext(".//{*}p") == "Bound\N{NO-BREAK SPACE}by & &nbsp;"
    assert species.get("name") == "NFκB"
    assert codes(result).count("entity-replaced") == 2


def test_an_unknown_entity_is_an_error_with_its_line():
    with pytest.raises(cd2sbml.InputError, match="line 3: the entity &lab; is not defined"):
        cd2sbml.convert(DOCTYPE + b"<sbml>\n&lab;</sbml>")


@pytest.mark.parametrize("newline", ["\n", "\r\n"], ids=["LF", "CRLF"])
def test_lines_past_65535_are_counted_truly(newline):
    lines = [
        "<sbml>",
        *[""] * 69_998,
        "<a>",
        "",
        "  <b/>",
        "  <c>text</c>",
        "  <d><e/> </d>",
        "</a>",
    ]
    root = parse_sbml(newline.join([*lines, "</sbml>"]).encode()).root
    found = {element.tag: line_of(element) for element in root.iter("sbml", "a", "b", "c", "d")}
    assert found == {"sbml": 1, "a": 70_000, "b": 70_002, "c": 70_003, "d": 70_004}
