"""`reverse` merges submodels into the model, and reads their files only from beside the input."""

import pytest

import cd2sbml
from tests.judges import Xml, sbml_errors
from tests.sbml import model_builder as m

COMP = 'xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true"'
# The submodel takes 3 a second from its Fuel, which the model's A replaces.
DRAIN = (
    m.compartment("room"),
    m.tag("species", m.notes("Unleaded."), id="Fuel", compartment="room", initialAmount=0),
    m.reaction("Fuel", "", "3"),
)


def replacing(name):
    replaced = f'<comp:replacedElement comp:submodelRef="part" comp:idRef="{name}"/>'
    return m.tag("comp:listOfReplacedElements", replaced)


def whole(definitions):
    submodel = '<comp:submodel comp:id="part" comp:modelRef="drain"/>'
    return m.level_3(
        m.tag("compartment", replacing("room"), id="cell", size=1),
        m.tag("species", replacing("Fuel"), id="A", compartment="cell", initialAmount=10),
        root=COMP,
        in_model=m.tag("comp:listOfSubmodels", submodel),
        after_model=definitions,
    )


def defined_in(source):
    stated = f'comp:id="drain" comp:source="{source}" comp:modelRef="case"'
    definition = f"<comp:externalModelDefinition {stated}/>"
    return whole(m.tag("comp:listOfExternalModelDefinitions", definition))


def messages(result, code):
    return [finding.message for finding in result.report.findings if finding.code == code]


def test_a_submodel_is_merged_and_what_it_loses_is_reported():
    definition = m.tag("comp:modelDefinition", m.lists(*DRAIN), id="drain")
    result = cd2sbml.reverse(whole(m.tag("comp:listOfModelDefinitions", definition)))
    assert sbml_errors(result.content) == {}
    assert [found.get("id") for found in Xml(result.content).all("reaction")] == ["part__step"]
    assert m.value_at(result.content, 1, "A") == pytest.approx(7)
    findings = [(finding.code, finding.element) for finding in result.report.findings]
    assert ("submodel-flattened", "part") in findings
    assert ("submodel-dropped", "Fuel") in findings  # its notes


@pytest.fixture
def folder(tmp_path):
    """The input's folder. The submodel's file is below it, and also above it."""
    (tmp_path / "input/parts").mkdir(parents=True)
    for place in ("input/parts/the drain.xml", "above.xml"):
        (tmp_path / place).write_bytes(m.level_3(*DRAIN))
    return tmp_path / "input"


def test_a_submodel_is_read_from_a_file_beside_the_input(folder):
    (folder / "whole.xml").write_bytes(defined_in("parts/the%20drain.xml"))
    content = cd2sbml.reverse(folder / "whole.xml").content
    assert m.value_at(content, 1, "A") == pytest.approx(7)


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("../above.xml", "is not a file in the input's folder"),
        ("{above}", "is never fetched"),
        ("file://{above}", "is never fetched"),
        ("urn:example:drain", "is never fetched"),
        ("missing.xml", "is not beside the input"),
    ],
)
def test_a_submodel_in_any_other_file_is_an_error(folder, source, reason):
    source = source.format(above=(folder.parent / "above.xml").as_posix())
    (folder / "whole.xml").write_bytes(defined_in(source))
    with pytest.raises(cd2sbml.InputError, match=f"whole.xml: a submodel is in .* which {reason}"):
        cd2sbml.reverse(folder / "whole.xml")


def test_bytes_have_no_folder_even_if_the_file_is_in_the_current_one(folder, monkeypatch):
    monkeypatch.chdir(folder)
    with pytest.raises(cd2sbml.InputError, match="the input is not a file in a folder"):
        cd2sbml.reverse(defined_in("parts/the drain.xml"))


def test_a_model_that_contains_itself_is_reported(folder):
    (folder / "whole.xml").write_bytes(defined_in("whole.xml"))
    assert (
        "libSBML stopped" in messages(cd2sbml.reverse(folder / "whole.xml"), "submodel-dropped")[0]
    )
