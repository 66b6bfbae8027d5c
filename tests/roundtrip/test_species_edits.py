"""Edits to species, and to what several aliases or species share."""

import pytest
from lxml import etree

from cd2sbml.findings.verdict import edits_in_words
from tests import foreign_builder
from tests.judges import CD, LAYOUT, RENDER, CellDesigner
from tests.roundtrip.editing import (
    Editor,
    alias_box,
    dangling,
    edits,
    findings,
    protein_of,
    rewrite,
    states_of,
)


def test_members_and_tags_move_with_an_owner_that_was_moved_without_them(editor):
    editor.move("g_csa1", 0 + 150j)
    editor.move("g_csa3", 30 + 0j)
    editor.move("g_sa5", 10 + 0j)
    back = CellDesigner.of(editor)
    assert [alias_box(back, key)[:2] for key in ("sa6", "sa8", "sa9", "sa7")] == [
        (320, 560),
        (320, 615),
        (735, 405),
        (520, 410),
    ]
    assert back["sa5"].find(f".//{CD}TagBounds").get("x") == "80.0"
    assert sorted(edits(back)) == [("species", "moved", key) for key in ("s4", "s5", "s8")]
    assert findings(back) == []


def test_members_stay_when_their_complex_is_stretched_around_them(editor):
    editor.move("g_csa1", -20 - 20j)
    editor.resize("g_csa1", 140, 160)
    back = CellDesigner.of(editor)
    assert (alias_box(back, "csa1"), alias_box(back, "sa6")[:2]) == (
        (280, 380, 140, 160),
        (320, 410),
    )


def test_the_canvas_grows_for_a_species_that_was_moved_off_it(editor):
    editor.move("g_sa4", 1000 + 0j)
    assert int(CellDesigner.of(editor).all("modelDisplay")[0].get("sizeX")) >= 1320


def test_the_report_sums_the_edits_up(editor):
    for glyph in ("g_sa1", "g_sa4", "g_sa5"):
        editor.move(glyph, 5 + 0j)
    editor.delete_reaction("re1")
    summary = edits_in_words(CellDesigner.of(editor).report.edits)
    assert summary == "1 reaction deleted, 3 species moved"


@pytest.mark.parametrize("glyph", ["g_sa2", "g_sa3"])
def test_a_class_changed_on_either_glyph_of_a_species_comes_back(editor, glyph):
    editor.restyle(glyph, like="g_sa4")
    editor[glyph].set(RENDER + "objectRole", editor.role("g_sa4"))
    back = CellDesigner.of(editor)
    assert (protein_of(back, "s2").get("type"), protein_of(back, "s1").get("type")) == (
        "RECEPTOR",
        "GENERIC",
    )
    assert (states_of(back, "s2"), dangling(back)) == (["phosphorylated"], set())


def test_a_class_that_has_no_residues_reports_the_lost_state(editor):
    editor["g_sa2"].set(RENDER + "objectRole", "drug")
    back = CellDesigner.of(editor)
    assert (back.text("s2", "class"), findings(back)) == ("DRUG", [("states-lost", "s2")])


def test_a_complex_with_members_cannot_become_a_drug(editor):
    editor["g_csa1"].set(RENDER + "objectRole", "drug")
    back = CellDesigner.of(editor)
    assert (back.text("s5", "class"), findings(back)) == ("COMPLEX", [("edit-not-held", "s5")])


@pytest.mark.parametrize("glyph", ["g_sa2", "g_sa3"])
def test_a_residue_changed_on_either_glyph_of_a_species_comes_back(editor, glyph):
    editor.write(editor.part(f"{glyph}_rs1", "symbol"), "Ub")
    back = CellDesigner.of(editor)
    assert (states_of(back, "s2"), states_of(back, "s1")) == (["ubiquitinated"], [])
    assert (edits(back), findings(back)) == ([("state", "changed", "s2")], [])


def test_a_residue_changed_in_the_sbgn_style_comes_back(source):
    editor = Editor.of(source, style="sbgn")
    editor.write(editor.part(editor.part("g_sa2", "residue"), "symbol"), "Ac@K9")
    back = CellDesigner.of(editor)
    assert (states_of(back, "s2"), back["rs1"].get("name")) == (["acetylated"], "K9")


def test_edits_that_contradict_each_other_say_which_was_followed(editor):
    editor.write(editor.part("g_sa2_rs1", "symbol"), "Ub")
    editor.write(editor.part("g_sa3_rs1", "symbol"), "Me")
    back = CellDesigner.of(editor)
    (finding,) = back.report.findings
    assert (finding.code, states_of(back, "s2")) == ("edits-conflict", ["ubiquitinated"])
    assert '"ubiquitinated" was followed, and not "methylated"' in finding.message


def test_a_symbol_put_into_an_empty_residue_is_its_state(editor):
    editor.copy_glyph(editor.part("g_sa2_rs1", "symbol"), "new", -360 + 0j, owner="g_sa1_rs1")
    assert states_of(CellDesigner.of(editor), "s1") == ["phosphorylated"]


def test_a_moved_residue_gets_its_new_angle(editor):
    x, y, width, height = editor.box("g_sa1_rs1")
    editor.move("g_sa1_rs1", 60.4 + 220.4j - complex(x + width / 2, y + height / 2))
    back = CellDesigner.of(editor)
    assert float(back["rs1"].get("angle")) == pytest.approx(3.1416, abs=1e-3)


def test_a_copied_residue_is_a_new_site_of_the_protein(editor):
    editor.copy_glyph("g_sa2_rs1", "new", -80 + 0j, owner="g_sa2")
    back = CellDesigner.of(editor)
    assert len(back["pr1"].findall(f".//{CD}modificationResidue")) == 2
    assert (states_of(back, "s2"), findings(back)) == (["phosphorylated"] * 2, [])


def test_a_residue_that_others_still_show_loses_its_state_and_is_reported(editor):
    editor.delete_glyph("g_sa2_rs1")
    back = CellDesigner.of(editor)
    assert (states_of(back, "s2"), findings(back)) == ([], [("site-still-shared", "s2")])


def test_a_residue_that_was_deleted_everywhere_leaves_its_protein(editor):
    for glyph in ("g_sa1", "g_sa2", "g_sa3", "g_sa8"):
        editor.delete_glyph(f"{glyph}_rs1")
    back = CellDesigner.of(editor)
    assert back.all("modificationResidue") == []
    assert findings(back) == [("block-reference-removed", "pr1")]


def test_a_halo_can_be_deleted_from_one_alias_and_added_to_another(editor):
    editor.copy_glyph(editor.part("g_sa3", "active"), "new", -100j, owner="g_sa2")
    editor.delete_glyph(editor.part("g_sa3", "active"))
    back = CellDesigner.of(editor)
    assert [back.text(key, "activity") for key in ("sa2", "sa3")] == ["active", "inactive"]


def test_an_edited_state_and_unit_of_information_come_back(editor):
    editor.write(editor.part(editor.part("g_sa4", "structural-state"), "symbol"), "shut")
    editor.write(editor.part(editor.part("g_sa4", "unit-of-information"), "symbol"), "ct:mRNA")
    back = CellDesigner.of(editor)
    assert back["s3"].find(f".//{CD}structuralState").get("structuralState") == "shut"
    info = back["sa4"].find(CD + "info")
    assert (info.get("prefix"), info.get("label")) == ("ct", "mRNA")


def test_one_renamed_state_of_a_protein_becomes_a_protein_of_its_own(editor):
    editor["s2"].set("name", "Tarn2")
    back = CellDesigner.of(editor)
    assert [protein_of(back, key).get("name") for key in ("s1", "s2")] == ["Tarn", "Tarn2"]
    assert "A kinase." in etree.tostring(protein_of(back, "s2"), encoding=str)
    assert dangling(back) == set()


def test_a_protein_is_renamed_when_all_its_species_are(editor):
    editor["s1"].set("name", "Wend")
    for glyph in ("g_sa3", "g_sa8"):
        editor.write(editor.part(glyph, "label"), "Wend")
    back = CellDesigner.of(editor)
    assert [protein.get("name") for protein in back.all("protein")] == ["Wend", "Velk", "Orm"]


def test_the_name_prevails_over_a_label_that_contradicts_it(editor):
    editor["s3"].set("name", "One")
    editor.write("g_sa4_text", "Other")
    back = CellDesigner.of(editor)
    assert (back["s3"].get("name"), findings(back)) == ("One", [("edits-conflict", "s3")])


def test_a_hidden_member_keeps_its_protein_when_the_others_are_deleted(editor):
    for species in ("s4", "s5"):
        editor.delete_species(species)
    back = CellDesigner.of(editor)
    assert protein_of(back, "s9").get("name") == "Orm"
    assert [member.get("id") for member in back.all("listOfIncludedSpecies")[0]] == ["s9"]


def test_a_member_keeps_its_notes_and_rdf_while_any_of_its_glyphs_remains(editor):
    editor.delete_glyph("g_csa1")
    member = etree.tostring(CellDesigner.of(editor)["s6"], encoding=str)
    assert "Bound by its tail." in member
    assert "urn:example:orm" in member


@pytest.mark.parametrize("occurrence", range(3))
def test_a_proteins_notes_come_back_from_wherever_they_were_edited(editor, occurrence):
    assert editor.to_bytes().count(b"A kinase.") == 3
    back = CellDesigner.of(rewrite(editor, "A kinase.", "A phosphatase.", occurrence))
    assert "".join(back["pr1"].itertext()).split() == ["A", "phosphatase."]
    assert back.to_bytes().count(b"A phosphatase.") == 1
    assert edits(back) == [("note", "changed", "pr1")]


def test_notes_that_were_edited_in_two_ways_keep_both(editor):
    once = rewrite(editor, "A kinase.", "One view.", 0)
    back = CellDesigner.of(rewrite(once, "A kinase.", "Another view.", 0))
    notes = "".join(back["pr1"].itertext())
    assert ("One view." in notes, "Another view." in notes) == (True, True)
    assert findings(back) == [("notes-conflict", "pr1")]


@pytest.mark.parametrize("members", ["glyphs", "species"])
@pytest.mark.parametrize("occurrence", [0, -1])
def test_a_members_edited_rdf_comes_back(source, members, occurrence):
    editor = Editor.of(source, members=members)
    item = editor.all("li")[occurrence]
    item.set(item.keys()[0], "urn:example:other")
    back = CellDesigner.of(editor)
    assert [item.values() for item in back["s6"].iter("{*}li")] == [["urn:example:other"]]


def test_a_group_that_lost_a_member_is_reported(editor):
    editor.delete_species("s3")
    back = CellDesigner.of(editor)
    assert (back["g1"].get("members"), findings(back)) == ("sa1,sa5", [("group-shrunk", "g1")])
    assert dangling(back) == set()


def test_a_member_that_is_tied_to_another_complex_joins_it(editor):
    editor.tie("g_sa8", "g_csa3")
    back = CellDesigner.of(editor)
    assert (back["sa8"].get("complexSpeciesAlias"), back.text("s7", "complexSpecies")) == (
        "csa3",
        "s8",
    )


def test_a_copied_member_glyph_is_a_new_member(editor):
    editor.copy_glyph("g_sa8", "new", 200 + 0j, owner="g_csa2")
    back = CellDesigner.of(editor)
    (added,) = back.root.xpath("//*[@complexSpeciesAlias='csa2'][@species!='s6']")
    assert protein_of(back, added.get("species")).get("id") == "pr1"
    assert dangling(back) == set()


def test_a_member_written_as_a_species_becomes_one_when_a_reaction_uses_it(source):
    editor = Editor.of(source, members="species")
    editor.add("listOfModifiers", '<modifierSpeciesReference species="s7"/>', parent="re1")
    back = CellDesigner.of(editor)
    assert back["s7"].getparent() is back["s1"].getparent()
    assert [m.get("aliases") for m in back["re1"].iter(CD + "modification")] == ["sa4", "sa8"]


def test_a_species_follows_the_model_into_another_compartment(editor):
    editor["s3"].set("compartment", "c1")
    assert CellDesigner.of(editor)["sa4"].get("compartmentAlias") == "ca1"


def test_a_species_that_was_only_dragged_out_of_its_compartment_is_reported(editor):
    editor.move("g_sa3", -280j)
    assert findings(CellDesigner.of(editor)) == [("moved-out-of-compartment", "s2")]


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda e: e.restyle("g_sa4", stroke="#0000ff"), "Its glyph was given another line"),
        (lambda e: e.move("g_sa4_text", 60j), "Its label was moved"),
        (lambda e: e.delete_glyph("g_sa4_text"), "Its label was deleted"),
        (lambda e: e.restyle("g_sa4", like="g_sa10"), "Its glyph was given another shape"),
    ],
)
def test_an_edit_that_celldesigner_cannot_hold_is_reported(editor, edit, words):
    edit(editor)
    (finding,) = CellDesigner.of(editor).report.findings
    assert (finding.code, finding.element, finding.outcome) == ("edit-not-held", "s3", "dropped")
    assert finding.message.startswith(words)


def test_notes_added_to_a_species_glyph_go_to_its_species(editor):
    notes = '<notes xmlns="{}"><p xmlns="http://www.w3.org/1999/xhtml">Look here.</p></notes>'
    editor["g_sa4"].insert(0, etree.fromstring(notes.format(editor.root.nsmap[None])))
    assert editor["g_sa4"].tag == LAYOUT + "speciesGlyph"
    assert "Look here." in "".join(CellDesigner.of(editor)["s3"].itertext())


def test_a_freed_member_takes_its_notes_and_rdf_into_the_model(editor):
    editor.remove_element(editor["g_sa7"].find(f".//{LAYOUT}referenceGlyph"))
    back = CellDesigner.of(editor)
    freed = back[back["sa7"].get("species")]
    assert freed.getparent() is back["s1"].getparent()
    assert "Bound by its tail." in "".join(freed.find("{*}notes").itertext())
    assert len(freed.findall("{*}annotation/{*}RDF")) == 1
    assert back.text("s6", "complexSpecies") == "s5"


def test_a_member_gives_way_to_a_new_species_that_has_its_id(editor):
    editor.add("listOfSpecies", foreign_builder.species("s7", 'name="Newcomer"', home="default"))
    back = CellDesigner.of(editor)
    member = back["sa8"].get("species")
    assert (back["s7"].get("name"), back[member].get("name")) == ("Newcomer", "Tarn")
    assert back.text(member, "complexSpecies") == "s5"
    assert ("id-repaired", member) in findings(back)
    assert not dangling(back)


def test_a_member_gives_way_to_a_species_that_was_given_its_id(converted):
    for attribute in (b" id", b"species", b"originOfText"):
        converted = converted.replace(attribute + b'="s3"', attribute + b'="s7"')
    back = CellDesigner.of(converted)
    member = back["sa8"].get("species")
    assert back["s7"].getparent() is back["s1"].getparent()
    assert back[member].get("name") == "Tarn"
    assert (edits(back), findings(back)) == (
        [("species", "given a new id", "s7")],
        [("id-repaired", member)],
    )


def test_a_new_term_in_the_model_changes_a_species_class(editor):
    editor["s10"].set("sboTerm", "SBO:0000327")
    assert CellDesigner.of(editor).text("s10", "class") == "ION"
