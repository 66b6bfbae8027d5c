"""`--style sbgn`, against Process Description Level 1 Version 2.1."""

import math
from itertools import combinations

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import cd2sbml
from cd2sbml.geometry.box import Box
from tests.judges import LAYOUT, RENDER, SAMPLES, CellDesigner, Level3, facts
from tests.map_builder import Gate, Map, residues

MARK_ROLES = (
    "residue binding-region structural-state active unit-of-information decoration "
    "modification-site coding-region regulatory-region transcription-start-right "
    "transcription-start-left protein-binding-domain"
).split()


def styled(source, **options):
    return Level3.of(source, style="sbgn", **options)


def shapes(drawn, glyph_id):
    return list(drawn.style(glyph_id)[0])


def boxes(glyphs):
    """The boxes of some glyphs, by their ids."""
    found = {}
    for glyph in glyphs:
        position, size = glyph.find(LAYOUT + "boundingBox")
        values = [position.get(LAYOUT + key) for key in "xy"]
        values += [size.get(LAYOUT + key) for key in ("width", "height")]
        found[glyph.get(LAYOUT + "id")] = Box(*map(float, values))
    return found


def marks_and_labels(drawn):
    """The box of each mark, and the ink of each line of a species' name."""
    glyphs = [glyph for role in MARK_ROLES for glyph in drawn.with_role(role)]
    parts = [glyph for glyph in glyphs if glyph.tag == LAYOUT + "generalGlyph"]
    marks = boxes(part for part in parts if part.find(LAYOUT + "curve") is None)
    species = {
        glyph.get(LAYOUT + "id")
        for glyph in (*drawn.all("speciesGlyph"), *drawn.all("generalGlyph"))
        if glyph.get("sboTerm")
    }
    texts = [t for t in drawn.with_role("label") if t.get(LAYOUT + "graphicalObject") in species]
    labels = {}
    for text_id, box in boxes(texts).items():
        size = float(drawn.paint(text_id, "font-size"))
        labels[text_id] = Box.around(box.centre, box.w, size)
    return marks, labels


def assert_nothing_is_covered(drawn):
    marks, labels = marks_and_labels(drawn)
    assert marks
    assert labels
    # Places are rounded when they are written.
    marks = {key: box.grown(-0.001) for key, box in marks.items()}
    covering = [(m, t) for m in marks for t in labels if marks[m].overlaps(labels[t])]
    assert covering == []
    units = [key for key in marks if not key.endswith("_clone")]
    assert [
        pair for pair in combinations(units, 2) if marks[pair[0]].overlaps(marks[pair[1]])
    ] == []


@pytest.mark.parametrize("name", ["signalling", "notation"])
def test_no_mark_covers_a_label_or_another_mark_in_a_sample(name):
    assert_nothing_is_covered(styled(SAMPLES[name]))


@settings(max_examples=40, phases=[Phase.generate])
@given(
    st.sampled_from(["A", "Cyclin dependent kinase 1", "two_br_lines"]),
    st.tuples(st.integers(20, 120), st.integers(20, 60)),
    st.lists(st.floats(0, math.tau), max_size=6),
    st.sampled_from([None, 2]),
)
def test_no_mark_covers_a_label_or_another_mark_on_a_crowded_protein(name, size, angles, copies):
    built = Map()
    sites = residues(**{f"Ser{number}": angle for number, angle in enumerate(angles, 100)})
    look = {"active": True, "info": ("mt", "prot")}
    alias = built.species(
        name, 200, 200, "RECEPTOR", size=size, sites=sites, structure="open", copies=copies, **look
    )
    built.alias(alias, 200, 230 + size[1], **look)
    assert_nothing_is_covered(styled(built))


def test_a_residue_is_a_stadium_that_reads_its_state_at_its_name():
    built = Map()
    built.species(
        "AKT", 100, 100, sites=residues(S473=math.pi / 2), states={"rs1": "phosphorylated"}
    )
    drawn = styled(built)
    assert drawn.texts("g_sa1_rs1") == ["P@S473"]
    box = Box(*drawn.box("g_sa1_rs1"))
    assert box.centre == pytest.approx(140 + 100j)
    (shape,) = shapes(drawn, "g_sa1_rs1")
    assert (shape.tag, float(shape.get(RENDER + "rx"))) == (RENDER + "rectangle", box.h / 2)


def test_a_species_that_is_drawn_twice_has_a_clone_marker_across_its_foot():
    built = Map()
    built.alias(built.species("A", 100, 100), 300, 100)
    built.species("B", 500, 100)
    drawn = styled(built)
    assert drawn.box("g_sa1_clone") == (100, 130, 80, 10)
    assert drawn.texts("g_sa1_clone") == drawn.texts("g_sa2_clone") == ["s1"]
    assert len([glyph for glyph in drawn.all("generalGlyph") if glyph.get(LAYOUT + "id")]) == 2


def test_every_mark_and_node_is_tied_to_its_owner():
    drawn = styled(SAMPLES["notation"])
    for role in (*MARK_ROLES, "process"):
        for glyph in drawn.with_role(role):
            if glyph.tag == LAYOUT + "generalGlyph":
                ties = glyph.iter(LAYOUT + "referenceGlyph")
                assert "owner" in [tie.get(LAYOUT + "role") for tie in ties]


def test_a_process_is_upright_and_its_lines_meet_at_two_ports():
    built = Map()
    a, b, c = built.species("A", 0, 0), built.species("B", 400, 100), built.species("C", 0, 200)
    built.reaction(a, b, more_reactants=c)
    drawn = styled(built)
    assert drawn.curve("g_re1") == [228 + 70j, 252 + 70j]
    starts = [drawn.curve(f"g_re1_{number}")[0] for number in (1, 2, 3)]
    assert starts == [228 + 70j, 252 + 70j, 228 + 70j]
    assert [shape.tag for shape in shapes(drawn, "g_re1_square")] == [RENDER + "rectangle"]


@pytest.mark.parametrize(
    ("kind", "circles", "fill"),
    [("HETERODIMER_ASSOCIATION", 1, "#000000ff"), ("DISSOCIATION", 2, "#ffffffff")],
)
def test_association_is_a_dot_and_dissociation_two_rings(kind, circles, fill):
    built = Map()
    a, b, c = built.species("A", 0, 0), built.species("B", 400, 100), built.species("C", 0, 200)
    built.reaction(*(([a, c], b) if circles == 1 else (b, [a, c])), kind)
    drawn = styled(built)
    assert [shape.tag for shape in shapes(drawn, "g_re1_square")] == [RENDER + "ellipse"] * circles
    assert drawn.paint("g_re1_square", "fill") == fill
    assert drawn.with_role("junction") == []


def test_the_lines_of_a_logical_operator_pass_through_its_ports():
    built = Map()
    inputs = [built.species("C", 140, 0), built.species("D", 260, 0)]
    gate = Gate("AND", (240, 120), inputs)
    built.reaction(built.species("A", 0, 200), built.species("B", 400, 200), modifiers=gate)
    drawn = styled(built)
    assert drawn.texts("g_re1_gate") == ["AND"]
    assert drawn.curve("g_re1_3")[:2] == [240 + 120j, 240 + 140j]
    assert drawn.curve("g_re1_4")[-2:] == drawn.curve("g_re1_5")[-2:] == [240 + 100j, 240 + 120j]


def test_the_bar_of_the_empty_set_joins_two_corners_of_its_box():
    built = Map()
    built.species("gone", 0, 0, "DEGRADED", size=(30, 30))
    _, bar = shapes(styled(built), "g_sa1")
    ends = [(end.get(RENDER + "x"), end.get(RENDER + "y")) for end in bar.iter(RENDER + "element")]
    assert [tuple(float(value.rstrip("%")) for value in end) for end in ends] == [
        (0, 100),
        (100, 0),
    ]


def test_the_map_comes_back_whole(sample):
    converted = cd2sbml.convert(sample, style="sbgn").content
    assert facts(cd2sbml.reverse(converted).content) == facts(sample)


def test_a_species_that_is_moved_without_its_marks_comes_back_moved():
    built = Map()
    sites = residues(S473=math.pi)
    a = built.species("AKT1", 100, 100, sites=sites, states={"rs1": "phosphorylated"}, active=True)
    built.alias(a, 100, 300)
    built.reaction(a, built.species("B", 400, 200, "GENE"))
    drawn = styled(built)
    drawn.move("g_sa1", 30 + 20j)
    returned = CellDesigner.of(drawn)
    assert returned.box("s1") == (130, 120, 80, 40)
    changed = [fact for fact in facts(returned.to_bytes()) if fact not in facts(built.to_bytes())]
    assert {key for _, key, _ in changed} == {"x", "y"}
    assert returned.all("layer") == []


def test_a_state_that_is_retyped_comes_back():
    built = Map()
    built.species("AKT1", 100, 100, sites=residues(S473=1.0), states={"rs1": "phosphorylated"})
    drawn = styled(built)
    drawn["g_sa1_rs1_text"].set(LAYOUT + "text", "Ub@K48")
    returned = CellDesigner.of(drawn)
    assert [each.get("state") for each in returned.all("modification")] == ["ubiquitinated"]
    assert [each.get("name") for each in returned.all("modificationResidue")] == ["K48"]


def test_with_no_annotation_only_the_places_of_regions_come_back_otherwise(sample):
    def returned(style):
        converted = cd2sbml.convert(sample, style=style, plain=True).content
        stated = facts(CellDesigner.of(converted).to_bytes())
        return [fact for fact in stated if fact[1] not in ("pos", "size", "angle")]

    for ours, usual in zip(returned("sbgn"), returned("celldesigner"), strict=True):
        assert ours[:2] == usual[:2]
        if "editPoints" in ours[0] + ours[1] and ours[2].startswith("["):
            assert numbers(ours[2]) == pytest.approx(numbers(usual[2]), abs=0.1)
        else:
            assert ours == usual


def numbers(listed):
    return [float(number) for number in listed.strip("[]").split(",")]
