import re

import pytest
from lxml import etree

import cd2sbml
from cd2sbml.celldesigner.binding import item_classes
from cd2sbml.celldesigner.reader import read_diagram
from cd2sbml.pipeline.loading import load
from tests.judges import CD, SAMPLES, CellDesigner, Level3, Xml, codes, replaced, sbml_errors

SIGNALLING = SAMPLES["signalling"]
CLEAN = cd2sbml.convert(SIGNALLING)


def test_the_extension_wrapper_may_be_missing():
    bare = re.sub(rb"</?celldesigner:extension>", b"", SIGNALLING)
    assert cd2sbml.convert(bare).content == CLEAN.content


def test_the_parts_of_an_element_may_stand_in_any_order():
    tree = Xml(SIGNALLING)
    for element in (*tree.all("extension"), *tree.all("speciesAlias"), *tree.all("usualView")):
        element[:] = element[::-1]
    assert cd2sbml.convert(tree.to_bytes()).content == CLEAN.content


def test_something_unknown_in_each_part_of_the_notation_is_reported_by_name_and_restored():
    tree, planted = Xml(SAMPLES["notation"]), []
    places = {(e.getparent().tag, e.tag): e for e in tree.root.iter(CD + "*")}
    for number, element in enumerate(places.values()):
        element.set(f"novel{number}x", "1")
        planted.append(f"novel{number}x")
        if element.tag != CD + "notes":  # whatever notes hold is their content
            etree.SubElement(element, f"{CD}fresh{number}x")
            planted.append(f"fresh{number}x")
    result = cd2sbml.convert(tree.to_bytes())
    said = " ".join(finding.message for finding in result.report.findings)
    back = cd2sbml.reverse(result.content).content.decode()
    assert len(planted) > 200
    assert [name for name in planted if name not in said] == []
    assert [name for name in planted if name not in back] == []


def test_something_unknown_in_each_part_of_the_core_is_reported_by_name():
    tree = Xml(SAMPLES["kinetic"])
    core = tree.root.tag.removesuffix("sbml")
    places = {(e.getparent().tag, e.tag): e for e in tree.root.iterdescendants(core + "*")}
    for number, element in enumerate(places.values()):
        element.set(f"novel{number}x", "1")
    result = cd2sbml.convert(tree.to_bytes())
    said = " ".join(finding.message for finding in result.report.findings)
    assert [n for n in range(len(places)) if f"novel{n}x" not in said] == []
    assert sbml_errors(result.content) == {}


def test_a_finding_names_the_element_as_the_curator_knows_it():
    source = replaced(SIGNALLING, '<celldesigner:font size="12"/>', "<celldesigner:glow/>")
    (finding,) = (f for f in cd2sbml.convert(source).report.findings if f.code == "unknown-content")
    assert (finding.element, finding.name, finding.outcome) == ("csa1", "EGF:EGFR", "kept")
    assert b"glow" in source.splitlines()[finding.line - 1]


def test_a_number_that_is_not_one_costs_only_its_element():
    result = cd2sbml.convert(
        replaced(SIGNALLING, 'bounds x="70.0" y="30.0"', 'bounds x="left" y="30.0"')
    )
    assert {"value-unreadable", "no-bounds"} <= set(codes(result))
    assert (
        len(Level3(result.content).all("speciesGlyph"))
        == len(Xml(CLEAN.content).all("speciesGlyph")) - 1
    )
    assert sbml_errors(result.content) == {}


def test_a_dangling_alias_costs_only_its_link_and_comes_back():
    source = replaced(SIGNALLING, 'aliases="csa1"', 'aliases="gone"')
    result = cd2sbml.convert(source)
    assert "link-dangling" in codes(result)
    assert len(Level3(result.content).all("reactionGlyph")) == len(Xml(SIGNALLING).all("reaction"))
    assert b'aliases="gone"' in cd2sbml.reverse(result.content).content


def test_a_complex_that_contains_itself_is_refused():
    source = replaced(SIGNALLING, 'Alias id="csa1"', 'Alias id="csa1" complexSpeciesAlias="csa1"')
    with pytest.raises(cd2sbml.InputError, match="csa1 contains itself"):
        cd2sbml.convert(source)


def test_a_file_that_is_level_3_and_has_a_layout_keeps_it_after_ours():
    once = Xml(cd2sbml.convert(SAMPLES["kinetic"], plain=True).content)
    for old in Xml(SAMPLES["kinetic"]).all("extension"):
        owner = old.getparent().getparent().get("id")
        if owner:
            annotation = etree.Element(once.root.tag.replace("}sbml", "}annotation"))
            annotation.append(old)
            once[owner].insert(int(once[owner].find("{*}notes") is not None), annotation)
    content = cd2sbml.convert(once.to_bytes()).content
    assert len(Level3(content).all("layout")) == 2
    assert sbml_errors(content) == {}


def test_an_extension_that_stands_twice_is_read_once():
    tree = Xml(SIGNALLING)
    wrapper = tree.all("extension")[0]
    wrapper.addnext(etree.fromstring(etree.tostring(wrapper)))
    result = cd2sbml.convert(tree.to_bytes())
    assert result.content == CLEAN.content
    assert len(CellDesigner.of(result.content).all("modelDisplay")) == 1


def test_the_reader_makes_the_records_that_validation_would(sample):
    loaded = load(sample)
    diagram = read_diagram(loaded.document.model, {}, loaded.findings).diagram

    def validated(record):
        values = record.values_by_field()
        for field in item_classes(type(record)):
            values[field] = [validated(item) for item in values[field]]
        return type(record)(**values)

    assert repr(validated(diagram)) == repr(diagram)


def test_second_notes_on_a_protein_are_reported_and_come_back():
    end = "</celldesigner:notes>\n</celldesigner:protein>"
    second = "</celldesigner:notes><celldesigner:notes>More.</celldesigner:notes>"
    result = cd2sbml.convert(replaced(SIGNALLING, end, second + "</celldesigner:protein>"))
    assert "unknown-content" in codes(result)
    assert b"More." in cd2sbml.reverse(result.content).content
