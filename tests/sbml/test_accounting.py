"""Whatever is written on any element of the core is in the output, or is named by a finding."""

import pytest
from lxml import etree

import cd2sbml
from tests.judges import sbml_errors
from tests.sbml import model_builder as m

COMMON = (
    m.function("twice", "x, 2 * x"),
    m.unit("substance", "mole"),
    m.unit("area", "metre", exponent=2),
    m.species("A", 10),
    m.species("B"),
    m.species("E", 1),
    m.variable("p"),
    m.variable("q"),
    m.variable("r"),
    m.initial("A", "twice(3)"),
    m.rule("p", "1", "rateRule"),
    m.algebraic("r - p"),
    m.tag("constraint", m.math("B < 50"), m.notes("Too much.", "message")),
    m.event("time > 1", "q", "2", m.tag("delay", m.math("1"))),
)
STEP = "A", "B", "v * E", m.parameter("v", 1)
# Level 2 has no place for these, so they are removed or rewritten.
LEVEL_3 = (
    m.function("slope", "x, rateOf(x)"),
    m.reaction(*STEP, modifiers="E", constant="false"),
    m.rule("step_B", "slope(p)"),
    m.tag("assignmentRule", variable="step_A"),
    m.event("time > 2", "q", "3", m.tag("priority", m.math("1")), name="urgent"),
    m.tag("event", m.tag("trigger", m.math("true")), m.tag("listOfEventAssignments"), id="idle"),
)
SOURCES = {
    "convert": (cd2sbml.convert, m.celldesigner(*COMMON, m.reaction(*STEP, modifiers="E"))),
    "reverse": (cd2sbml.reverse, m.level_3(*COMMON, *LEVEL_3)),
}


def planted(content):
    """Give each element of the core notes and an annotation. Return the file and their words."""
    root = etree.fromstring(content)
    core, words = f"{{{root.nsmap[None]}}}", []
    for number, element in enumerate(list(root.iter(core + "*"))):
        if element.tag in (core + "annotation", core + "message"):
            continue
        words += [f"notes{number}.", f"annotation{number}."]
        annotation = element.find(core + "annotation")
        if annotation is None:
            annotation = etree.Element(core + "annotation")
            element.insert(0, annotation)
        etree.SubElement(annotation, "{urn:example}mark").text = words[-1]
        element.insert(0, notes := etree.Element(core + "notes"))
        etree.SubElement(notes, f"{{{m.XHTML}}}p", nsmap={None: m.XHTML}).text = words[-2]
    return etree.tostring(root), words


@pytest.mark.parametrize(("run", "content"), SOURCES.values(), ids=SOURCES)
def test_notes_and_annotations_of_every_element_are_carried_over(run, content):
    source, words = planted(content)
    assert set(sbml_errors(source)) <= {
        20304
    }  # libSBML takes `rateOf` in a function for a variable
    output = run(source).content
    assert sbml_errors(output) == {}
    assert [word for word in words if word.encode() not in output] == []


def test_the_id_and_name_of_an_element_that_has_none_in_level_2_are_reported():
    rule = m.tag("rateRule", m.math("1"), variable="p", id="clock", name="The clock")
    result = cd2sbml.reverse(m.level_3(m.species("A"), m.variable("p"), rule))
    dropped = " ".join(f.message for f in result.report.findings if f.outcome == "dropped")
    assert 'id="clock"' in dropped
    assert 'name="The clock"' in dropped
