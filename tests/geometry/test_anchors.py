import cmath
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cd2sbml.geometry import parts
from cd2sbml.geometry.border import border_angle, border_point
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.outlines import ANCHORS, OUTLINES

BOX = Box(100, 200, 80, 40)
boxes = st.builds(
    Box, st.integers(0, 900), st.integers(0, 900), st.integers(70, 200), st.integers(20, 60)
)
shapes = st.sampled_from(sorted(OUTLINES))
angles = st.floats(0.01, math.tau - 0.01)


@pytest.mark.parametrize(
    ("shape", "anchor", "offset"),
    [
        ("box", "N", 40),
        ("box", "NNE", 60),
        ("box", "ENE", 80 + 10j),
        ("box", "SW", 40j),
        ("rounded", "NE", 79 + 1j),
        ("chamfered", "SE", 77.5 + 37.5j),
        ("ellipse", "NE", 40 + 20j + complex(40, -20) * math.sqrt(0.5)),
        ("circle", "E", 60 + 20j),
        ("receptor", "N", 40 + 8j),
        ("receptor", "SE", 80 + 32j),
        ("slant_right", "NW", 40),
        ("slant_left", "NE", 40),
        ("hexagon", "NE", 60),
        ("cloud", "W", -7 + 20j),
        ("truncated", "E", 80 + 24j),
    ],
)
def test_an_anchor_lies_where_celldesigner_draws_it(shape, anchor, offset):
    assert Figure(shape, BOX).anchor(anchor) == pytest.approx(BOX.corner + offset)


def test_a_homodimer_has_its_anchors_on_the_front_copy_and_its_centre_in_the_bounds():
    trimer = Figure("box", BOX, copies=3)
    assert (trimer.anchor("SE"), trimer.centre) == (168 + 228j, 140 + 220j)


def test_a_halo_moves_the_cut_and_not_the_anchors():
    active = Figure("box", BOX, halo=True)
    assert (active.cut(500 + 220j), active.anchor("E")) == (185 + 220j, 180 + 220j)


def test_a_residue_at_45_degrees_is_on_the_corner():
    assert border_point(Figure("box", BOX), math.pi / 4) == pytest.approx(180 + 200j)


@given(shapes, boxes, st.sampled_from(ANCHORS))
def test_an_anchor_is_found_again_from_its_point(shape, box, anchor):
    figure = Figure(shape, box)
    found, distance = figure.nearest_anchor(figure.anchor(anchor))
    assert distance < 1e-9
    assert figure.anchor(found) == pytest.approx(figure.anchor(anchor))


@given(shapes, boxes, angles)
def test_a_free_end_is_cut_on_the_way_to_its_neighbour_and_within_the_box(shape, box, angle):
    figure = Figure(shape, box)
    cut = figure.cut(figure.centre + cmath.rect(500, angle))
    assert box.grown(1e-6).holds(cut)
    assert cut == pytest.approx(figure.centre + cmath.rect(abs(cut - figure.centre), angle))


@given(shapes, boxes, angles)
def test_an_angle_is_found_again_from_its_point(shape, box, angle):
    figure = Figure(shape, box)
    assert border_angle(figure, border_point(figure, angle)) == pytest.approx(angle, abs=1e-6)


@given(boxes, angles, st.floats(0.05, 0.4))
def test_a_binding_region_is_measured_as_it_was_placed(box, angle, size):
    figure = Figure("rounded", box)
    placed = parts.binding_region_box(figure, angle, size)
    assert parts.measure_binding_region(figure, placed) == pytest.approx((angle, size), abs=1e-6)


@given(boxes, st.floats(0, 1), st.floats(0, 1), st.booleans())
def test_a_region_of_a_gene_is_measured_as_it_was_placed(box, position, size, raised):
    edge = parts.top_edge(Figure("box", box))
    region, site = parts.region_box(edge, position, size, raised), parts.site_box(edge, position)
    assert parts.measure_region(edge, region) == pytest.approx((position, size), abs=1e-9)
    assert parts.measure_site(edge, site) == pytest.approx(position, abs=1e-9)


@pytest.mark.parametrize("direction", ["RIGHT", "LEFT", "UP", "DOWN"])
def test_a_tag_points_the_way_it_was_made(direction):
    assert parts.tag_direction(60 + 25j, parts.tag_corners(60 + 25j, direction)[0]) == direction
