"""Edits made to our Level 3 file in another program come back. The layout wins."""

from copy import deepcopy

import pytest

import cd2sbml
from tests import foreign_builder as f
from tests.judges import (
    CD,
    LAYOUT,
    RENDER,
    SAMPLES,
    CellDesigner,
    Level3,
    Xml,
    codes,
    point,
    set_point,
)
from tests.map_builder import Gate, Map, residues


@pytest.fixture
def edited():
    built = Map()
    a = built.species("A_alpha_", 20, 200, sites=residues(Y=0.8), states={"rs1": "phosphorylated"})
    b, e = built.species("B", 420, 200, "GENE"), built.species("E", 220, 40, colour="ffff0000")
    built.reaction(a.at("E"), b.at("W"), modifiers=e.at("S"))
    built.species("M", 30, 410, within=built.species("whole", 20, 400, "COMPLEX", size=(100, 80)))
    built.alias(b, 600, 400)
    return Level3.of(built)


def add(edited, list_name, text):
    (element,) = Xml(f.document(text)).all("listOfSpecies")[0]
    edited.all(list_name)[0].append(element)


def test_a_moved_glyph_comes_back_moved_with_its_residue(edited):
    edited.move("g_sa1", 15 + 100j)
    back = CellDesigner.of(edited)
    assert back.box("s1") == (35, 300, 80, 40)
    assert dict(back["sa1"].find(f"{CD}usualView/{CD}innerPosition").attrib) == {
        "x": "35.0",
        "y": "300.0",
    }
    assert float(back["rs1"].get("angle")) == pytest.approx(0.8, abs=1e-3)


def test_a_resized_glyph_comes_back_resized(edited):
    edited["g_sa3"].find(f".//{LAYOUT}dimensions").set(LAYOUT + "width", "130")
    back = CellDesigner.of(edited)
    assert back.box("s3") == (220, 40, 130, 40)
    assert back["sa3"].find(f"{CD}usualView/{CD}boxSize").get("width") == "130.0"


def test_a_recoloured_glyph_comes_back_recoloured(edited):
    for element in edited.style("g_sa3").iter(RENDER + "g", RENDER + "rectangle"):
        element.set(RENDER + "fill", "#0000ff")
    assert CellDesigner.of(edited)["sa3"].find(f".//{CD}paint").get("color") == "ff0000ff"


@pytest.mark.parametrize(("element", "key"), [("s1", "name"), ("g_sa1_text", LAYOUT + "text")])
def test_a_new_name_or_label_renames_the_species_and_its_protein(edited, element, key):
    edited[element].set(key, "Cβ")
    back = CellDesigner.of(edited)
    assert (
        back["s1"].get("name") == back[back.text("s1", "proteinReference")].get("name") == "C_beta_"
    )


def test_a_glyph_of_another_role_changes_the_class(edited):
    edited["g_sa3"].set(RENDER + "objectRole", "drug")
    assert CellDesigner.of(edited).text("s3", "class") == "DRUG"


def test_an_added_glyph_becomes_an_alias(edited):
    add(edited, "listOfSpeciesGlyphs", f.glyph("s3", 500, 20, 80, 40))
    assert len(CellDesigner.of(edited).aliases("s3")) == 2


def test_an_added_species_with_no_glyph_gets_a_place(edited):
    add(edited, "listOfSpecies", f.species("N").replace("cell", "default"))
    back = CellDesigner.of(edited)
    assert len(back.aliases("N")) == 1
    assert "species-placed" in codes(back)


def test_a_deleted_glyph_stays_deleted(edited):
    edited.remove("g_sa5")
    edited.remove("g_sa5_text")
    back = CellDesigner.of(edited)
    assert [alias.get("id") for alias in back.aliases("s2")] == ["sa2"]


def test_a_deleted_complex_takes_its_members_along(edited):
    edited.remove("g_csa1")
    edited.remove("s4")
    back = CellDesigner.of(edited)
    assert back.all("listOfIncludedSpecies") == back.all("complexSpeciesAlias") == []


def test_a_rerouted_curve_comes_back_with_its_new_bend(edited):
    first = edited["g_re1_3"].find(f".//{LAYOUT}curveSegment")
    second = deepcopy(first)
    first.addnext(second)
    set_point(first[1], 330 + 130j)
    set_point(second[0], 330 + 130j)
    again = Level3.of(CellDesigner.of(edited).to_bytes())
    assert again.curve("g_re1_3")[:2] == pytest.approx([260 + 80j, 330 + 130j], abs=0.01)


def test_a_removed_reaction_stays_removed(edited):
    edited["map"].remove(edited.all("listOfReactions")[0])
    back = CellDesigner.of(edited)
    assert back.all("reaction") == back.all("catalyzed") == []


def test_a_removed_modifier_stays_removed(edited):
    edited["re1"].remove(edited.all("listOfModifiers")[0])
    edited.remove("g_re1_3")
    assert CellDesigner.of(edited)["re1"].find(f".//{CD}modification") is None


def test_an_added_reaction_is_drawn(edited):
    add(edited, "listOfReactions", f.reaction("new", "s3", "s2"))
    back = CellDesigner.of(edited)
    ends = [back["new"].find(f".//{CD}base{side}").get("alias") for side in ("Reactant", "Product")]
    assert ends == ["sa3", "sa2"]


def test_a_changed_value_comes_back(edited):
    edited["s1"].set("initialAmount", "7")
    assert CellDesigner.of(edited)["s1"].get("initialAmount") == "7"


def test_one_edit_changes_nothing_else(edited):
    before = cd2sbml.reverse(edited.to_bytes()).content
    edited.move("g_sa5", 30 + 40j)
    (found,) = cd2sbml.diff(before, CellDesigner.of(edited).to_bytes()).comparison.differences
    assert (found.code, found.element_a, found.distance) == ("moved", "s2", 50)


def test_a_species_whose_last_glyph_is_deleted_keeps_its_state(edited):
    edited.remove("g_sa1")
    back = CellDesigner.of(edited)
    assert dict(back["s1"].find(f".//{CD}modification").attrib) == {
        "residue": "rs1",
        "state": "phosphorylated",
    }
    assert back["rs1"].getparent().getparent().get("id") == back.text("s1", "proteinReference")


def test_a_species_renamed_as_another_protein_shares_it(edited):
    edited["s3"].set("name", "Aα")
    back = CellDesigner.of(edited)
    assert back.text("s3", "proteinReference") == back.text("s1", "proteinReference")


def test_a_further_text_on_a_glyph_goes_to_a_layer_and_is_no_name(edited):
    stated = 'l:id="t" l:graphicalObject="g_sa3" l:text="a remark"'
    add(edited, "listOfTextGlyphs", f"<l:textGlyph {stated}>{f.box(220, 5, 80, 20)}</l:textGlyph>")
    back = CellDesigner.of(edited)
    assert (back["s3"].get("name"), back.text("map", "layerNotes").strip()) == ("E", "a remark")


def test_a_changed_layout_role_changes_the_effect(edited):
    edited["g_re1_3"].set(LAYOUT + "role", "inhibitor")
    assert CellDesigner.of(edited)["re1"].find(f".//{CD}modification").get("type") == "INHIBITION"


def test_a_member_that_is_in_no_complex_any_more_becomes_a_species(edited):
    edited["g_sa4"].remove(edited["g_sa4"].find(LAYOUT + "listOfReferenceGlyphs"))
    back = CellDesigner.of(edited)
    assert back["s5"].getparent() is back["s1"].getparent()
    assert "member-freed" in codes(back)


def test_members_as_species_stay_in_their_complex_when_the_depths_are_lost():
    converted = Level3.of(SAMPLES["kinetic"], members="species")
    for position in converted.all("position"):
        position.attrib.pop(LAYOUT + "z", None)
    assert CellDesigner.of(converted).text("s4", "complexSpecies") == "s3"


def test_an_association_with_a_straightened_arm_stays_one():
    converted = Level3.of(SAMPLES["kinetic"])
    stem, arm = converted["g_re1_1"].iter(LAYOUT + "curveSegment")
    set_point(stem[1], point(arm[1]))
    arm.getparent().remove(arm)
    assert CellDesigner.of(converted).text("re1", "reactionType") == "HETERODIMER_ASSOCIATION"


def test_a_deleted_gate_leaves_each_of_its_inputs_once():
    built = Map()
    a, b, *inputs = (
        built.species(name, 150 * n, 200 - n // 2 * 150) for n, name in enumerate("ABEF")
    )
    built.reaction(a, b, modifiers=Gate("AND", (200, 140), inputs))
    converted = Level3.of(built)
    converted.remove("g_re1_gate")
    assert [m.get("aliases") for m in CellDesigner.of(converted).all("modification")] == [
        "sa3",
        "sa4",
    ]
