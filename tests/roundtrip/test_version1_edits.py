"""Edits to a file with version 1 of the annotation come back as they did with its release."""

import gzip
from pathlib import Path

import pytest

import cd2sbml
from tests import foreign_builder as f
from tests.judges import CD, LAYOUT, RENDER, CellDesigner, codes, facts
from tests.roundtrip.editing import Editor, alias_box, dangling, protein_of, rewrite, states_of

STORED = Path(__file__).parent / "stored" / "version-1"


def stored(name):
    return Editor(gzip.decompress((STORED / f"{name}.l3.xml.gz").read_bytes()))


@pytest.fixture
def kinetic():
    """sa1 and sa2 associate to csa1, whose members are sa3 and sa4. sa5 decays to sa7 by re3."""
    return stored("kinetic.default")


@pytest.fixture
def signalling():
    return stored("signalling.default")


def modifiers(back, reaction_id):
    found = back[reaction_id].iter(CD + "modification")
    return [(modifier.get("type"), modifier.get("aliases")) for modifier in found]


def bases(back, reaction_id):
    found = back[reaction_id].iter(CD + "baseReactant", CD + "baseProduct")
    return [link.get("alias") for link in found]


def paint(back, alias_id):
    return back[alias_id].find(f".//{CD}paint").get("color")


def overlap(one, other):
    return all(one[i] < other[i] + other[i + 2] and other[i] < one[i] + one[i + 2] for i in (0, 1))


def add_style(editor, glyph_id, shapes="", group=""):
    editor.add(
        "listOfStyles", f.style(f'r:id="of_{glyph_id}" r:idList="{glyph_id}"', shapes, group)
    )


def polygon(*corners):
    points = "".join(
        f'<r:element xsi:type="RenderPoint" r:x="{x}%" r:y="{y}%"/>' for x, y in corners
    )
    return f"<r:polygon><r:listOfElements>{points}</r:listOfElements></r:polygon>"


def link(name, glyph_id, role, line=""):
    return f.link(name, role, line).replace(f'"g{name}"', f'"{glyph_id}"')


# Species.


def test_a_moved_glyph_comes_back_moved_and_changes_nothing_else(signalling):
    before = set(facts(cd2sbml.reverse(signalling.to_bytes()).content))
    signalling.move_with_parts("g_sa26", 30 + 40j)
    back = CellDesigner.of(signalling)
    assert alias_box(back, "sa26") == (364, 519, 42, 42)
    changed = [path for path, _, _ in set(facts(back.to_bytes())) ^ before]
    assert all("[sa26]" in path or "[re14]" in path for path in changed)


def test_residues_that_were_left_behind_keep_their_angles(signalling):
    angles = [site.get("angle") for site in CellDesigner.of(signalling).all("modificationResidue")]
    signalling.move("g_sa12", 15 - 100j)
    back = CellDesigner.of(signalling)
    assert alias_box(back, "sa12") == (695, 85, 80, 40)
    assert [site.get("angle") for site in back.all("modificationResidue")] == angles


def test_a_resized_glyph_comes_back_resized(kinetic):
    kinetic.resize("g_sa2", 130, 50)
    assert alias_box(CellDesigner.of(kinetic), "sa2") == (60, 200, 130, 50)


@pytest.mark.parametrize(
    ("fill", "colour"), [("#0000ff", "ff0000ff"), ("#11223344", "44112233"), ("red", "ffff0000")]
)
def test_a_recoloured_glyph_comes_back_recoloured(kinetic, fill, colour):
    kinetic.restyle("g_sa2", fill=fill)
    assert paint(CellDesigner.of(kinetic), "sa2") == colour


def test_a_coloured_outline_and_a_moved_label_are_reported(kinetic):
    kinetic.restyle("g_sa2", stroke="#ff0000")
    kinetic.move("g_sa2_text", 200j)
    assert {"ink-black", "label-centred"} <= set(codes(CellDesigner.of(kinetic)))


@pytest.mark.parametrize(("element", "key"), [("s1", "name"), ("g_sa1_text", LAYOUT + "text")])
@pytest.mark.parametrize(
    ("text", "spelled"),
    [("Cβ²⁺", "C_beta__super_2+_endsuper_"), ("a_plus_b", "a_underscore_plus_underscore_b")],
)
def test_a_new_name_or_label_renames_a_protein(signalling, element, key, text, spelled):
    signalling[element].set(key, text)
    back = CellDesigner.of(signalling)
    assert back["s1"].get("name") == protein_of(back, "s1").get("name") == spelled


def test_a_species_renamed_as_another_protein_shares_it_and_brings_its_residues(signalling):
    signalling["s14"].set("name", "RAF")
    back = CellDesigner.of(signalling)
    assert protein_of(back, "s14") is protein_of(back, "s11")
    assert states_of(back, "s14") == ["phosphorylated", "phosphorylated"]
    assert dangling(back) == set()


def test_a_glyph_of_another_role_changes_the_class(kinetic):
    kinetic["g_sa1"].set(RENDER + "objectRole", "drug")
    assert CellDesigner.of(kinetic).text("s1", "class") == "DRUG"


def test_a_deleted_glyph_stays_deleted_and_leaves_its_group(signalling):
    signalling.delete_species("s9")
    back = CellDesigner.of(signalling)
    assert back.aliases("s9") == []
    assert back["g1"].get("members") == "sa9"


def test_a_species_whose_last_glyph_is_deleted_keeps_its_state(signalling):
    signalling.delete_species("s13")
    signalling.delete_glyph("g_sa13")
    back = CellDesigner.of(signalling)
    assert states_of(back, "s14") == ["phosphorylated", "phosphorylated"]
    assert len(back.aliases("s14")) == 1
    assert {"species-placed", "link-placed"} <= set(codes(back))


def test_added_species_with_no_glyphs_get_free_places(kinetic):
    for name in ("lone", "first", "second"):
        kinetic.add("listOfSpecies", f.species(name, home="c1"))
    kinetic.add("listOfReactions", f.reaction("new", "s1 first", "second"))
    back = CellDesigner.of(kinetic)
    boxes = {one.get("id"): alias_box(back, one.get("id")) for one in back.all("speciesAlias")}
    for name in ("lone", "first", "second"):
        (alias,) = back.aliases(name)
        box = boxes.pop(alias.get("id"))
        assert not any(overlap(box, other) for other in boxes.values())
    assert {"species-placed", "reaction-placed", "kind-guessed"} <= set(codes(back))


@pytest.mark.parametrize(
    ("shapes", "species_class"),
    [
        ('<r:ellipse r:cx="50%" r:cy="50%" r:rx="50%"/>', "SIMPLE_MOLECULE"),
        ('<r:rectangle r:x="0" r:y="0" r:width="100%" r:height="100%"/>', "PROTEIN"),
        (polygon((0, 0), (100, 0), (100, 100), (0, 100)), "GENE"),
        (polygon((20, 0), (100, 0), (80, 100), (0, 100)), "RNA"),
    ],
)
def test_another_programs_glyph_gets_its_class_from_its_shape(kinetic, shapes, species_class):
    kinetic.add("listOfSpecies", f.species("new", home="c1"))
    kinetic.add("listOfSpeciesGlyphs", f.glyph("new", 300, 250, 80, 40))
    add_style(kinetic, "gnew", shapes)
    back = CellDesigner.of(kinetic)
    assert (back.text("new", "class"), back.box("new")) == (species_class, (300, 250, 80, 40))
    assert back.aliases("new")[0].get("compartmentAlias") == "ca1"


# Complexes and compartments.


def test_a_deleted_complex_takes_its_members_along(signalling):
    for reaction_id in ("re1", "re2", "re3", "re12"):
        signalling.delete_reaction(reaction_id)
    signalling.remove("s3")
    back = CellDesigner.of(signalling)
    assert back.all("listOfIncludedSpecies") == back.all("complexSpeciesAlias") == []
    assert "glyph-of-nothing" in codes(back)


def test_a_member_that_is_in_no_complex_any_more_becomes_a_species(kinetic):
    kinetic["g_sa4"].remove(kinetic["g_sa4"].find(LAYOUT + "listOfReferenceGlyphs"))
    back = CellDesigner.of(kinetic)
    assert back["s5"].getparent() is back["s1"].getparent()
    assert "member-freed" in codes(back)


def test_a_species_that_is_tied_to_a_complex_becomes_a_member(kinetic):
    kinetic.add("listOfSpecies", f.species("new", home="c1"))
    tie = '<l:referenceGlyph l:id="tie" l:glyph="g_csa1" l:role="owner"/>'
    ties = f"<l:listOfReferenceGlyphs>{tie}</l:listOfReferenceGlyphs></l:speciesGlyph>"
    kinetic.add(
        "listOfSpeciesGlyphs", f.glyph("new", 270, 190, 40, 20).replace("</l:speciesGlyph>", ties)
    )
    back = CellDesigner.of(kinetic)
    assert back.text("new", "complexSpecies") == "s3"
    assert "member-included" in codes(back)


def test_members_as_species_stay_in_their_complex_when_the_depths_are_lost():
    editor = stored("signalling.members")
    for position in editor.all("position"):
        position.attrib.pop(LAYOUT + "z", None)
    assert CellDesigner.of(editor).text("s4", "complexSpecies") == "s3"


def test_a_member_that_lost_its_annotation_is_in_the_complex_under_it():
    editor = stored("signalling.members")
    editor.remove_annotation(editor["g_sa3"])
    assert CellDesigner.of(editor)["sa3"].get("complexSpeciesAlias") == "csa1"


def test_another_programs_compartment_comes_back_with_its_shape_and_colour(kinetic):
    kinetic.add("listOfCompartments", f.compartment("new"))
    kinetic.add("listOfCompartmentGlyphs", f.frame("new", 20, 400, 200, 100))
    add_style(
        kinetic, "gnew", '<r:ellipse r:cx="50%" r:cy="50%" r:rx="50%"/>', 'r:stroke="#336699"'
    )
    back = CellDesigner.of(kinetic)
    assert alias_box(back, "gnew") == (20, 400, 200, 100)
    assert (back.text("gnew", "class"), paint(back, "gnew")) == ("OVAL", "ff336699")


# Reactions.


def test_a_rerouted_curve_comes_back_with_its_new_bend(signalling):
    signalling.bend("g_re9_2", 600 + 650j)
    again = Editor.of(CellDesigner.of(signalling).to_bytes())
    assert again.curve("g_re9_2")[-2] == pytest.approx(600 + 650j, abs=0.01)


def test_a_recoloured_link_recolours_its_reaction(kinetic):
    kinetic.restyle("g_re3_2", stroke="#ff0000")
    assert CellDesigner.of(kinetic)["re3"].find(f".//{CD}line").get("color") == "ffff0000"


def test_a_removed_reaction_stays_removed(kinetic):
    kinetic.remove("re3")
    back = CellDesigner.of(kinetic)
    assert [reaction.get("id") for reaction in back.all("reaction")] == ["re1", "re2"]
    assert "glyph-of-nothing" in codes(back)


def test_a_removed_modifier_stays_removed(signalling):
    signalling["re5"].remove(signalling["re5"].find("{*}listOfModifiers"))
    assert modifiers(CellDesigner.of(signalling), "re5") == []


def test_a_changed_layout_role_changes_the_effect(signalling):
    signalling["g_re5_3"].set(LAYOUT + "role", "inhibitor")
    assert modifiers(CellDesigner.of(signalling), "re5") == [("INHIBITION", "sa11")]


def test_an_association_that_lost_a_reactant_becomes_a_transition(signalling):
    signalling.delete_species("s1")
    back = CellDesigner.of(signalling)
    assert back.text("re1", "reactionType") == "STATE_TRANSITION"
    assert bases(back, "re1") == ["sa2", "csa1"]


def test_a_branch_whose_glyph_is_deleted_stays_a_branch(kinetic):
    kinetic.delete_glyph("g_re1")
    back = CellDesigner.of(kinetic)
    assert back.text("re1", "reactionType") == "HETERODIMER_ASSOCIATION"
    assert bases(back, "re1") == ["sa1", "sa2", "csa1"]


def test_a_reaction_that_lost_its_product_gets_a_degraded_one(kinetic):
    kinetic.delete_species("s7")
    back = CellDesigner.of(kinetic)
    assert back.text("re3_degraded", "class") == "DEGRADED"
    assert "degraded-added" in codes(back)


def test_a_reaction_from_a_species_to_itself_gets_a_loop(kinetic):
    kinetic.add("listOfReactions", f.reaction("new", "s1", "s1").replace("new_s1", "used", 1))
    back = CellDesigner.of(kinetic)
    anchors = [anchor.get("position") for anchor in back["new"].iter(CD + "linkAnchor")]
    assert (bases(back, "new"), anchors) == (["sa1", "sa1"], ["NNW", "NNE"])


def test_a_deleted_gate_leaves_each_of_its_inputs_once():
    editor = stored("notation.default")
    editor.remove("g_re49_gate")
    source = CellDesigner(gzip.decompress((STORED / "notation.xml.gz").read_bytes()))
    _gate, *inputs = modifiers(source, "re49")
    assert modifiers(CellDesigner.of(editor), "re49") == inputs


def test_another_programs_association_forks_at_its_square(kinetic):
    kinetic.add("listOfReactions", f.reaction("new", "s1 s2", "s6", more=f.term(177)))
    square = 300 + 280j
    links = (
        link("a", "g_sa1", "substrate", f.curve(140 + 110j, square)),
        link("b", "g_sa2", "substrate", f.curve(square, 140 + 220j)),
        link(
            "c",
            "g_sa5",
            "product",
            f.curve(square, 350 + 280j, 490 + 200j, 490 + 123j, bezier=True),
        ),
    )
    kinetic.add("listOfReactionGlyphs", f.reaction_glyph("new", "", *links))
    back = CellDesigner.of(kinetic)
    assert back.text("new", "reactionType") == "HETERODIMER_ASSOCIATION"
    assert bases(back, "new") == ["sa1", "sa2", "sa5"]
    assert "curve-flattened" in codes(back)


@pytest.mark.parametrize(
    ("head", "effect"),
    [
        ('<r:ellipse r:cx="50%" r:cy="50%" r:rx="50%"/>', "CATALYSIS"),
        (polygon((100, 0), (100, 100)), "INHIBITION"),
        (polygon((0, 50), (50, 0), (100, 50), (50, 100)), "MODULATION"),
        (polygon((0, 0), (100, 50), (0, 100)), "PHYSICAL_STIMULATION"),
    ],
)
def test_another_programs_modifier_gets_its_effect_from_its_head(kinetic, head, effect):
    kinetic.add("listOfReactions", f.reaction("new", "s1", "s6", "s2"))
    modifier = link("m", "g_sa2", "modifier", f.curve(140 + 220j, 300 + 65j))
    kinetic.add("listOfReactionGlyphs", f.reaction_glyph("new", f.box(295, 55, 10, 10), modifier))
    ending = f'<r:lineEnding r:id="drawn">{f.box(-10, -5, 10, 10)}<r:g>{head}</r:g></r:lineEnding>'
    kinetic.add("listOfLineEndings", ending)
    add_style(kinetic, "tom", group='r:endHead="drawn"')
    assert modifiers(CellDesigner.of(kinetic), "new") == [(effect, "sa2")]


def test_an_end_glyph_with_no_species_becomes_the_degraded_product(kinetic):
    kinetic.add("listOfReactions", f.reaction("new", "s1"))
    end = f'<l:speciesGlyph l:id="end">{f.box(85, 30, 30, 30)}</l:speciesGlyph>'
    kinetic.add("listOfSpeciesGlyphs", end)
    product = link("p", "end", "product", f.curve(100 + 80j, 100 + 60j))
    kinetic.add("listOfReactionGlyphs", f.reaction_glyph("new", "", product))
    back = CellDesigner.of(kinetic)
    assert back.box("new_degraded") == (85, 30, 30, 30)


# Layers and the annotation itself.


def test_a_further_text_on_a_glyph_goes_to_a_layer_and_is_no_name(kinetic):
    on_glyph = 'l:graphicalObject="g_sa2"'
    kinetic.add("listOfTextGlyphs", f.text_glyph("t", "a remark", 60, 250, 80, 20, more=on_glyph))
    back = CellDesigner.of(kinetic)
    assert back["s2"].get("name") == "enzyme"
    assert [notes.text.strip() for notes in back.all("layerNotes")] == ["a remark"]
    assert "moved-to-layer" in codes(back)


def test_a_free_shape_and_a_free_line_go_to_a_layer(kinetic):
    for name, drawing in (("shape", f.box(5, 6, 70, 80)), ("line", f.curve(0j, 50j, 50 + 50j))):
        glyph = f'<l:generalGlyph l:id="{name}">{drawing}</l:generalGlyph>'
        kinetic.add("listOfAdditionalGraphicalObjects", glyph)
    back = CellDesigner.of(kinetic)
    (shape,) = back.all("layerCompartmentAlias")
    assert [float(shape.find(CD + "bounds").get(key)) for key in "xywh"] == [5, 6, 70, 80]
    assert len(back.all("layerFreeLine")) == 2


def test_a_layout_that_was_shifted_to_positive_coordinates_is_shifted_back(signalling):
    unshifted = cd2sbml.reverse(signalling.to_bytes()).content
    signalling.shift_everything(300 + 200j)
    size = signalling["diagram"].find(LAYOUT + "dimensions")
    for key, by in ((LAYOUT + "width", 300), (LAYOUT + "height", 200)):
        size.set(key, str(float(size.get(key)) + by))
    shifted = rewrite(signalling, '"shift":[0,0]', '"shift":[300,200]', 0)
    assert facts(cd2sbml.reverse(shifted.to_bytes()).content) == facts(unshifted)


@pytest.mark.parametrize("damaged", ['"colours":"binding"', '"width":"wide"'])
def test_a_damaged_annotation_is_an_error(kinetic, damaged):
    edited = rewrite(kinetic, '"label":"binding"', damaged, 0)
    with pytest.raises(cd2sbml.InputError, match="annotation is damaged"):
        cd2sbml.reverse(edited.to_bytes())
