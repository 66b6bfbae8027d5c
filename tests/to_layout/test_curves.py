"""The expected points follow from docs/geometry.md by arithmetic."""

import cmath

import pytest

import cd2sbml
from tests.judges import LAYOUT, Level3, codes, sbml_errors
from tests.map_builder import Gate, Map


@pytest.fixture
def row():
    """A ends at x = 100, B starts at x = 420, both around y = 220. E is above the middle."""
    built = Map()
    return built, *(built.species(*s) for s in (("A", 20, 200), ("B", 420, 200), ("E", 220, 40)))


def test_free_ends_are_cut_at_the_outline_and_curves_start_at_the_reaction(row):
    built, a, b, _ = row
    built.reaction(a, b)
    converted = Level3.of(built)
    assert converted.curve("g_re1") == [255 + 220j, 265 + 220j]
    assert converted.curve("g_re1_1") == [255 + 220j, 100 + 220j]
    assert converted.curve("g_re1_2") == [265 + 220j, 420 + 220j]
    assert converted.box("g_re1_square") == (255, 215, 10, 10)


def test_a_free_end_whose_bend_is_inside_the_outline_runs_to_the_centre(row):
    built, a, b, _ = row
    built.reaction(a, b, points=[(0.05, 0.025)], square=1)
    assert Level3.of(built).curve("g_re1_1")[1:] == [80 + 230j, 60 + 220j]


def test_each_link_names_its_role_its_glyph_and_its_reference(row):
    built, a, b, e = row
    built.reaction(a, b, modifiers=e.at(kind="INHIBITION"))
    converted = Level3.of(built)
    links = [
        (
            link.get(LAYOUT + "role"),
            link.get(LAYOUT + "speciesGlyph"),
            converted[link.get(LAYOUT + "speciesReference")].get("species"),
        )
        for link in converted.all("speciesReferenceGlyph")
    ]
    assert links == [
        ("substrate", "g_sa1", "s1"),
        ("product", "g_sa2", "s2"),
        ("inhibitor", "g_sa3", "s3"),
    ]


def test_the_square_is_on_the_segment_that_the_file_names(row):
    built, a, b, _ = row
    built.reaction(a.at("S"), b.at("S"), points=[(0, 0.25), (1, 0.25)], square=2)
    converted = Level3.of(built)
    assert converted.curve("g_re1_1")[1:] == [460 + 340j, 60 + 340j, 60 + 240j]
    assert converted.box("g_re1_square") == (455, 285, 10, 10)


def test_added_links_meet_the_segment_at_three_and_five_eighths(row):
    built, a, b, e = row
    built.reaction(a, b, more_reactants=e.at("W"), more_products=e.at("E"))
    converted = Level3.of(built)
    assert converted.curve("g_re1_3") == [220 + 220j, 220 + 60j]
    assert converted.curve("g_re1_4") == [300 + 220j, 300 + 60j]


@pytest.mark.parametrize(
    ("port", "offset"), [(2, -5j), (3, 5j), (4, -5 - 5j), (5, 5 - 5j), (6, -5 + 5j), (7, 5 + 5j)]
)
def test_a_modifier_ends_on_its_point_of_the_square(row, port, offset):
    built, a, b, e = row
    built.reaction(a, b, modifiers=e.at("S", kind="TRIGGER", port=f"-1,{port}"))
    assert Level3.of(built).curve("g_re1_3") == [260 + 80j, 260 + 220j + offset]


def test_an_inhibition_stops_short_of_the_square(row):
    built, a, b, e = row
    built.reaction(a, b, modifiers=e.at("S", kind="INHIBITION"))
    assert Level3.of(built).curve("g_re1_3")[-1] == 260 + 212.5j


@pytest.mark.parametrize("kind", ["HETERODIMER_ASSOCIATION", "DISSOCIATION", "TRUNCATION"])
def test_the_arms_of_a_branch_meet_at_its_junction(row, kind):
    built, a, b, e = row
    joins = kind == "HETERODIMER_ASSOCIATION"
    built.reaction(*(([a, e], b) if joins else (a, [e, b])), kind, junction=(0.25, 0.5))
    converted = Level3.of(built)
    junction = 60 + 220j + 0.25 * (200 - 160j) + 0.5 * 400
    forks = ("g_re1_1", "g_re1_2") if joins else ("g_re1_2", "g_re1_3")
    assert [converted.curve(fork)[1] for fork in forks] == [junction, junction]


def test_a_gate_on_a_reaction_joins_its_inputs_and_points_at_the_square(row):
    built, a, b, e = row
    other = built.species("F", 340, 40)
    built.reaction(a, b, modifiers=Gate("AND", (260, 150), [e.at("S"), other.at("S")], "TRIGGER"))
    converted = Level3.of(built)
    assert converted.curve("g_re1_3") == [260 + 150j, 260 + 215j]
    assert converted.curve("g_re1_5") == [380 + 80j, 260 + 150j]
    assert converted.texts("g_re1_gate") == ["&"]


def test_a_gate_as_a_reaction_has_no_square(row):
    built, a, b, e = row
    inputs = [a.at("E"), e.at("S")]
    built.reaction(inputs, b.at("W"), gate=Gate("OR", (260, 220), inputs, "REDUCED_TRIGGER"))
    converted = Level3.of(built)
    assert converted.curve("g_re1_1") == [260 + 220j, 420 + 220j]
    assert converted.with_role("process") == []


def test_a_link_may_end_on_a_member_while_it_names_the_complex(row):
    built, a, *_ = row
    whole = built.species("pair", 400, 400, "COMPLEX", size=(120, 100))
    built.reaction(a, built.species("M", 420, 410, within=whole).at("W"))
    converted = Level3.of(built)
    assert converted["g_re1_2"].get(LAYOUT + "speciesGlyph") == "g_csa1"
    assert converted.curve("g_re1_2")[-1] == 420 + 430j


def test_a_self_loop_is_a_finite_loop_and_a_finding(row):
    built, a, *_ = row
    built.reaction(a, a, points=[(0.5, 0.5)])
    result = cd2sbml.convert(built.to_bytes())
    line = Level3(result.content).curve("g_re1_2")
    assert codes(result) == ["self-loop"]
    assert all(map(cmath.isfinite, line))
    assert min(point.imag for point in line) < 200
    assert sbml_errors(result.content) == {}


def test_lines_that_cross_are_one_note_and_lines_that_meet_are_none(row):
    built, a, b, e = row
    built.reaction(a, b)
    built.reaction(e, b)
    assert codes(cd2sbml.convert(built.to_bytes())) == []
    for x in (120, 320):
        built.reaction(e, built.species(f"below{x}", x, 400))
    report = cd2sbml.convert(built.to_bytes()).report
    assert (list(report.findings), [note.code for note in report.notes]) == ([], ["lines-cross"])


def test_negative_coordinates_are_shifted_and_shifted_back():
    built = Map()
    built.species("A", -50, 10)
    converted = Level3.of(built)
    assert converted.box("g_sa1") == (20, 10, 80, 40)
    assert b'x="-50.0"' in cd2sbml.reverse(converted.to_bytes()).content


def test_a_free_end_with_no_bend_aims_at_the_centre_of_the_other_species_not_at_its_anchor(row):
    built, a, b, _ = row
    built.reaction(a, b.at("N"))
    assert Level3.of(built).curve("g_re1_1")[-1] == 100 + 220j


def test_a_free_modifier_aims_at_the_middle_segment_wherever_the_square_is(row):
    built, a, b, e = row
    built.reaction(a.at("E"), b.at("W"), points=[(0.5, 0)], square=0, modifiers=e)
    # From E's centre, (260, 60), toward (340, 220).
    assert Level3.of(built).curve("g_re1_3")[0] == 270 + 80j


def test_a_structural_state_stops_a_free_end_and_moves_the_frame_of_its_bends():
    built = Map()
    above = built.species("A", 20, 20)
    below = built.species("B", 20, 220, structure="open")
    built.reaction(above, below)
    built.reaction(above.at("S"), below, points=[(0.5, 0)])
    converted = Level3.of(built)
    assert converted.curve("g_re1_2")[-1] == 60 + 212j
    # Halfway from y = 60 to the centre of B with its state, y = 236.
    assert converted.curve("g_re2_2")[1] == 60 + 148j
