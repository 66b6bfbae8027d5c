import cmath

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from cd2sbml.geometry import frames, lines
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.links import End, end_on, route, unroute
from cd2sbml.geometry.offsets import route_modifier, unroute_modifier
from cd2sbml.geometry.outlines import ANCHORS
from cd2sbml.geometry.pieces import Piece, exit_distance, polygon
from cd2sbml.geometry.process import MODIFIER_PORTS, Process, join, split

points = st.builds(complex, st.integers(-500, 500), st.integers(-500, 500))
edit_point = st.builds(complex, st.floats(0.3, 0.7), st.floats(-1, 1))
edit_points = st.lists(edit_point, max_size=4)
anchors = st.sampled_from([None, *ANCHORS])


def test_an_edit_point_is_in_the_frame_of_its_link():
    assert frames.place(100 + 100j, 100 + 300j, [0.5 + 0.25j]) == [50 + 200j]


def test_a_junction_is_in_the_frame_of_three_centres():
    assert frames.place_junction(0j, 100j, 400 + 0j, 0.5 + 0.25j) == 100 + 50j


@given(points, points, edit_points)
def test_edit_points_are_measured_as_they_were_placed(start, end, given_points):
    assume(start != end)
    placed = frames.place(start, end, given_points)
    assert frames.measure(start, end, placed) == pytest.approx(given_points)


@given(points, points, points, edit_point)
def test_a_junction_is_placed_again_where_it_was_even_if_the_centres_are_in_line(a, b, c, at):
    junction = frames.place_junction(a, b, c, at)
    again = frames.place_junction(a, b, c, frames.measure_junction(a, b, c, junction))
    assert again == pytest.approx(junction, abs=0.5)


def test_a_collapsed_frame_gives_finite_numbers():
    assert all(map(cmath.isfinite, frames.measure(5 + 5j, 5 + 5j, [9 + 9j])))


@given(anchors, anchors, edit_points)
def test_a_line_gives_anchors_and_edit_points_that_draw_it_again(first, last, bends):
    start, end = Figure("rounded", Box(0, 0, 80, 40)), Figure("ellipse", Box(600, 170, 70, 25))
    line = route(end_on(start, first), end_on(end, last), bends)
    found = unroute(line, start, end)
    again = route(
        end_on(start, found.start_anchor), end_on(end, found.end_anchor), found.edit_points
    )
    assert again == pytest.approx(line, abs=0.02)


@given(st.lists(points, min_size=2, max_size=6, unique=True), st.integers(0, 4))
def test_a_line_split_at_its_square_is_joined_again(line, index):
    index = min(index, len(line) - 2)
    assert join(*split(line, index)[1:]) == (line, index)


@given(points, points, st.sampled_from(sorted(MODIFIER_PORTS)))
def test_a_port_is_found_again_from_its_point(start, end, number):
    process = Process(start, end)
    assert process.nearest_modifier_port(process.modifier_port(number)) == number


@given(points, points, st.floats(0, 8))
def test_a_line_shortened_for_its_head_is_lengthened_again(start, end, gap):
    assert lines.lengthen(lines.shorten([start, end], gap), gap) == pytest.approx(
        [start, end], abs=1e-9
    )


@given(points, points, points, points)
def test_a_flattened_bezier_stays_near_the_curve(a, b, c, d):
    flat = [a, *lines.flatten(a, b, c, d, 0.5)]
    for t in (step / 20 for step in range(21)):
        on_curve = (1 - t) ** 3 * a + 3 * t * (1 - t) ** 2 * b + 3 * t * t * (1 - t) * c + t**3 * d
        assert lines.distance_to_line(on_curve, flat) <= 0.5


@given(st.builds(complex, st.integers(-30, 30), st.integers(-15, 15)), anchors, edit_points)
def test_a_modifier_gives_an_offset_and_edit_points_that_draw_it_again(offset, anchor, bends):
    figure, port = Figure("rounded", Box(0, 0, 80, 40)), End(600 + 170j)
    line = route_modifier(figure, anchor, port, bends, offset)
    stored, found_offset = unroute_modifier(line, figure, port)
    again = route_modifier(figure, stored.start_anchor, port, stored.edit_points, found_offset)
    assert again == pytest.approx(line, abs=0.02)


@pytest.mark.parametrize(
    ("piece", "origin", "heading", "distance"),
    [
        (Piece("ellipse", Box(0, 0, 10, 10)), 5 + 2j, 1, 4),
        (Piece("ellipse", Box(0, 0, 10, 10)), 5 + 20j, 1, 0),
        (Piece("rectangle", Box(0, 0, 80, 40), 5), 10 + 10j, -1j, 10),
        (Piece("rectangle", Box(0, 0, 80, 40), 5), 10 + 2j, 1, 69),
        (Piece("rectangle", Box(0, 0, 80, 40), 5), 10 + 50j, 1, 0),
        (polygon(0j, 10 + 0j, 10j), 1 + 1j, 1, 8),
    ],
)
def test_a_ray_leaves_a_piece_where_arithmetic_says(piece, origin, heading, distance):
    assert exit_distance(piece, origin, complex(heading)) == pytest.approx(distance)
