"""Edits to reactions change the links that were edited, and no others."""

import pytest
from lxml import etree

from tests import foreign_builder as f
from tests.judges import CD, LAYOUT, RENDER, CellDesigner, Level3
from tests.roundtrip.editing import Editor, dangling, edits, findings


def link(back, reaction, name):
    return back[reaction].find(f".//{CD}{name}")


def as_text(back, reaction, name):
    return [etree.tostring(element) for element in back[reaction].iter(CD + name)]


@pytest.fixture
def before(converted):
    return CellDesigner.of(converted)


@pytest.mark.parametrize("reaction", ["re1", "re2", "re3"])
def test_a_reaction_whose_links_were_all_made_red_comes_back_red(editor, reaction):
    for glyph in editor.links_of(reaction):
        editor.restyle(glyph, stroke="#ff0000")
    back = CellDesigner.of(editor)
    assert {line.get("color") for line in back[reaction].iter(CD + "line")} == {"ffff0000"}
    assert (edits(back), findings(back)) == ([("reaction", "recoloured", reaction)], [])


def test_half_a_main_line_in_another_colour_is_followed_and_reported(editor):
    editor.restyle("g_re1_1", stroke="#ff0000")
    back = CellDesigner.of(editor)
    assert back["re1"].find(f"*/{CD}extension/{CD}line").get("color") == "ffff0000"
    assert findings(back) == [("edits-conflict", "re1")]


def test_a_species_moved_without_its_links_leaves_the_reaction_as_it_was(editor, before):
    editor.move("g_sa2", 0 + 40j)
    assert etree.tostring(CellDesigner.of(editor)["re1"]) == etree.tostring(before["re1"])


@pytest.mark.parametrize("style", ["celldesigner", "sbgn"])
@pytest.mark.parametrize("is_rewritten", [False, True])
def test_a_bent_modifier_changes_no_other_link(source, before, style, is_rewritten):
    editor = Editor.of(source, style=style)
    editor.bend("g_re1_4", 330 + 170j)
    if is_rewritten:
        editor.round_coordinates()
        editor.rename_glyphs()
    back = CellDesigner.of(editor)
    for name in ("baseReactant", "baseProduct", "reactantLink"):
        assert as_text(back, "re1", name) == as_text(before, "re1", name)
    assert Level3.of(back.to_bytes()).curve("g_re1_4")[2] == pytest.approx(330 + 170j, abs=0.1)
    assert (edits(back), findings(back)) == ([("reaction", "rerouted", "re1")], [])


@pytest.mark.parametrize("is_rewritten", [False, True])
def test_a_bent_main_line_keeps_the_gate_that_acts_on_it(editor, is_rewritten):
    editor.bend("g_re3_2", 350 + 650j)
    if is_rewritten:
        editor.rename_glyphs()
    back = CellDesigner.of(editor)
    again = Level3.of(back.to_bytes())
    assert again.curve("g_re3_2")[-2] == pytest.approx(350 + 650j, abs=0.1)
    assert link(back, "re3", "baseReactant").get("alias") == "sa6"
    assert link(back, "re3", "modification").get("aliases") == "csa2,sa12"
    assert findings(back) == []


def test_a_link_led_to_another_alias_ends_there(editor):
    editor["g_re1_2"].set(LAYOUT + "speciesGlyph", "g_sa3")
    back = CellDesigner.of(editor)
    assert link(back, "re1", "baseProduct").get("alias") == "sa3"
    assert back["re1"].find("{*}listOfProducts").findtext(f".//{CD}alias") == "sa3"


def test_a_link_whose_alias_was_deleted_ends_on_another_alias_of_its_species(editor):
    editor.delete_glyph("g_sa2")
    editor.remove("g_re1_2")
    back = CellDesigner.of(editor)
    assert (link(back, "re1", "baseProduct").get("alias"), dangling(back)) == ("sa3", set())


def test_another_role_is_another_type(editor, before):
    editor["g_re1"].set(RENDER + "objectRole", "transport")
    back = CellDesigner.of(editor)
    assert back.text("re1", "reactionType") == "TRANSPORT"
    assert as_text(back, "re1", "modification") == as_text(before, "re1", "modification")


def test_an_added_product_gets_a_link_beside_the_others(editor, before):
    editor.add("listOfProducts", '<speciesReference species="s12" constant="true"/>', parent="re1")
    back = CellDesigner.of(editor)
    assert link(back, "re1", "productLink").get("alias") == "sa12"
    assert as_text(back, "re1", "modification") == as_text(before, "re1", "modification")
    assert edits(back) == [("product", "added", "re1")]


def test_a_removed_side_reactant_takes_only_its_own_link(editor, before):
    editor.delete_species("s10")
    back = CellDesigner.of(editor)
    assert link(back, "re1", "reactantLink") is None
    assert as_text(back, "re1", "modification") == as_text(before, "re1", "modification")
    assert findings(back) == []


def test_an_association_that_lost_a_reactant_is_still_a_whole_reaction(editor):
    editor.delete_species("s4")
    back = CellDesigner.of(editor)
    assert [base.get("alias") for base in back["re2"].iter(CD + "baseReactant")] == ["sa1"]
    assert (back.text("re2", "reactionType"), dangling(back)) == ("STATE_TRANSITION", set())


def test_a_reaction_that_lost_its_only_product_gets_a_degraded_one(editor):
    editor.delete_species("s11")
    back = CellDesigner.of(editor)
    assert back.text(link(back, "re3", "baseProduct").get("species"), "class") == "DEGRADED"
    assert ("degraded-added", "re3") in findings(back)


def test_a_gate_that_lost_an_input_names_only_the_other(editor):
    editor.delete_species("s12")
    back = CellDesigner.of(editor)
    assert [m.get("aliases") for m in back["re3"].iter(CD + "modification")] == ["csa2", "csa2"]
    assert dangling(back) == set()


def test_a_gate_can_be_moved_and_given_another_type(editor):
    editor.move("g_re3_gate", 10 + 20j)
    editor["g_re3_gate"].set(RENDER + "objectRole", "gate-or")
    gate = link(CellDesigner.of(editor), "re3", "modification")
    assert (gate.get("type"), gate.get("editPoints")) == ("BOOLEAN_LOGIC_GATE_OR", "570.0,660.0")


def test_a_deleted_reaction_leaves_no_trace_in_a_block_diagram(editor):
    editor.delete_reaction("re2")
    back = CellDesigner.of(editor)
    assert (dangling(back), findings(back)) == (set(), [("block-reference-removed", "pr1")])


@pytest.mark.parametrize("glyph", ["g_re1", "g_re1_4"])
def test_a_glyph_deleted_from_a_reaction_that_stays_is_reported(editor, before, glyph):
    editor.delete_glyph(glyph)
    back = CellDesigner.of(editor)
    assert etree.tostring(back["re1"]) == etree.tostring(before["re1"])
    assert findings(back) == [("edit-not-held", "re1")]


def test_a_new_reaction_is_drawn_even_if_the_layout_is_gone(editor):
    editor.drop("listOfLayouts")
    editor.add("listOfReactions", f.reaction("new", "s3", "s12"))
    back = CellDesigner.of(editor)
    ends = [link(back, "new", name).get("alias") for name in ("baseReactant", "baseProduct")]
    assert ends == ["sa4", "sa12"]


def test_a_renamed_reaction_comes_back_renamed(editor):
    editor["re1"].set("name", "step α")
    assert CellDesigner.of(editor)["re1"].get("name") == "step _alpha_"


def test_new_terms_in_the_model_change_a_reactions_type_and_a_modifiers_effect(editor):
    editor["re1"].set("sboTerm", "SBO:0000185")
    editor["re1"].find(".//{*}modifierSpeciesReference").set("sboTerm", "SBO:0000020")
    back = CellDesigner.of(editor)
    assert back.text("re1", "reactionType") == "TRANSPORT"
    assert link(back, "re1", "modification").get("type") == "INHIBITION"
