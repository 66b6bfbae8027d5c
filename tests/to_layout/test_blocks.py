"""Block diagrams. The expected places were measured on CellDesigner 4.0.1's pictures."""

import pytest

import cd2sbml
from tests.judges import CD, LAYOUT, CellDesigner, Level3, Xml, replaced
from tests.to_layout.test_marks import INPUTS, boxes, centre, converted, near, texts


def test_the_proteins_name_is_at_the_top_right_corner_of_a_white_block():
    sites = converted("block-sites")
    assert centre(sites, sites["block_pr1_block_text"]) == 532 + 102j
    assert sites.paint("block_pr1_block", "fill") == "#ffffffff"


def test_every_residue_has_a_line_to_the_top_of_the_halo():
    assert converted("block-sites").curve("block_pr1_residues_6_line") == [450 + 102j, 450 + 30j]


def test_an_external_name_has_one_line_with_a_mark_for_each_residue():
    sites = converted("block-sites")
    (cross,) = sites.with_role("block-connection-inhibition")
    assert sites.curve("block_pr1_external_names_1_line") == [near(100 + 65j), near(315 + 65j)]
    assert centre(sites, cross) == near(225 + 65j)


def test_an_effect_site_is_a_square_of_16_px_whose_line_bends_and_has_no_head():
    sites = converted("block-sites")
    line = "block_pr1_effect_sites_0_line"
    assert boxes(sites, "block-effect-site-CATALYSIS") == [(232, 282, 16, 16)]
    assert sites.curve(line) == [240 + 298j, 240 + 349j, 580 + 349j]
    assert sites.paint(line, "endHead") is None


def test_a_threshold_has_its_comparison_before_its_value():
    logic = converted("block-logic")
    assert centre(logic, texts(logic, ">=1.0")[0]) == 256 + 262j


@pytest.mark.parametrize(
    ("link", "line"),
    [
        (0, [190 + 118j, 190 + 172j]),
        (2, [390 + 118j, 390 + 167j]),
        (6, [448 + 220j, 532 + 220j]),
        (7, [298 + 177j, 385 + 147j]),
        (8, [295 + 186j, 295 + 244j]),
    ],
    ids=["activation", "inhibition", "to the degradation", "to a link", "with offsets"],
)
def test_a_link_is_cut_at_both_of_its_parts(link, line):
    assert converted("block-logic").curve(f"block_pr1_link_{link}") == list(map(near, line))


def stated(document, name):
    """The attributes of every element of this name, and of the elements inside it."""
    return [
        sorted(inner.attrib.items()) for element in document.all(name) for inner in element.iter()
    ]


@pytest.mark.parametrize("name", ["block-logic", "block-sites"])
def test_a_block_diagram_comes_back_from_the_layout_alone(name):
    back = CellDesigner.of(Level3.of(INPUTS[name], plain=True))
    source = Xml(INPUTS[name])
    for element in (
        "block",
        "halo",
        "residueInBlockDiagram",
        "externalNameForResidue",
        "degradedInBlockDiagram",
        "internalOperatorInBlockDiagram",
    ):
        assert stated(back, element) == stated(source, element)
    assert stated(back, "effectInBlockDiagram") == [
        [("type", effect.get("type"))] for effect in source.all("effectInBlockDiagram")
    ]


def test_the_links_come_back_from_the_layout_alone():
    plain = Level3.of(INPUTS["block-logic"], plain=True)
    back = CellDesigner.of(plain)

    def joins(document):
        return {
            link.get("id"): (
                link.get("type"),
                [{key: value for key, value in end.items() if "offset" not in key} for end in link],
            )
            for link in document.all("internalLinkInBlockDiagram")
        }

    assert joins(back) == joins(Xml(INPUTS["block-logic"]))
    again = Level3.of(back.to_bytes(), plain=True)
    for link in (f"block_pr1_link_{number}" for number in range(9)):
        assert again.curve(link) == pytest.approx(plain.curve(link), abs=0.01)


def test_a_link_goes_with_a_part_that_was_deleted_and_so_does_a_link_to_that_link():
    plain = Level3.of(INPUTS["block-logic"], plain=True)
    plain.remove("block_pr1_operators_2")
    links = CellDesigner.of(plain).root.iter(CD + "internalLinkInBlockDiagram")
    assert [link.get("id") for link in links] == list("0134568")


def test_a_link_to_a_part_that_does_not_exist_is_reported():
    result = cd2sbml.convert(replaced(INPUTS["block-logic"], 'effectSite="0"', 'effectSite="7"'))
    (finding,) = result.report.findings
    drawn = [glyph.get(LAYOUT + "id") for glyph in Level3(result.content).all("generalGlyph")]
    assert (finding.code, finding.element) == ("detail-undrawn", "pr1")
    assert "block_pr1_link_5" not in drawn


def test_that_a_block_diagram_is_a_layout_of_its_own_is_a_note():
    (note,) = cd2sbml.convert(INPUTS["block-sites"]).report.notes
    assert note.code == "block-diagram"
    assert '"block_pr1"' in note.message
