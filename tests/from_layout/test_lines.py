import random
from itertools import pairwise

import pytest

import cd2sbml
from cd2sbml.geometry.box import Box
from tests import foreign_builder as f
from tests.judges import CD, CellDesigner, Level3, codes

GLYPHS = f.glyph("A", 20, 20, 80, 40) + f.glyph("B", 300, 140, 80, 40)


def pair(section, *links, glyphs=GLYPHS, renders=""):
    drawn = f.layout(glyphs, f.reaction_glyph("R", section, *links), renders=renders)
    return CellDesigner.of(
        f.document(f.species("A") + f.species("B"), f.reaction("R", "A", "B"), drawn)
    )


def links(to_a, to_b):
    return f.link("A", "substrate", to_a), f.link("B", "product", to_b)


def slanted(back):
    """Return the pieces of the drawn lines that are neither horizontal nor vertical."""
    drawn = Level3.of(back)
    glyphs = [*drawn.all("reactionGlyph"), *drawn.all("speciesReferenceGlyph")]
    ids = [value for glyph in glyphs for key, value in glyph.items() if key.endswith("}id")]
    pieces = [end - start for own in ids for start, end in pairwise(drawn.curve(own))]
    return [piece for piece in pieces if min(abs(piece.real), abs(piece.imag)) > 0.75]


def square_of(back):
    return Box(*Level3.of(back).box("g_R_square")).centre


@pytest.mark.parametrize("beside", [0, 4, -7, 13])
def test_right_angles_stay_right_when_a_curve_ends_beside_an_anchor(beside):
    off = beside * 1j
    to_a = f.curve(200 + 90j, 200 + 40j + off, 100 + 40j + off)
    to_b = f.curve(200 + 110j, 200 + 160j - off, 300 + 160j - off)
    back = pair(f.curve(200 + 90j, 200 + 110j), *links(to_a, to_b))
    assert slanted(back) == []
    assert square_of(back) == pytest.approx(200 + 100j, abs=3)


def test_a_level_line_stays_level_between_species_at_different_heights():
    glyphs = f.glyph("A", 20, 20, 80, 40) + f.glyph("B", 300, 27, 80, 40)
    lines = links(f.curve(190 + 44j, 100 + 44j), f.curve(210 + 44j, 300 + 44j))
    assert slanted(pair(f.curve(190 + 44j, 210 + 44j), *lines, glyphs=glyphs)) == []


@pytest.mark.parametrize("kind", [176, 177], ids=["added reactant", "association"])
def test_the_side_links_and_branches_of_a_reaction_keep_their_right_angles(kind):
    places = {"A": (20, 100), "B": (400, 104), "C": (20, 200), "E": (320, 10)}
    drawn = f.reaction_glyph(
        "R",
        f.curve(240 + 120j, 260 + 120j),
        f.link("A", "substrate", f.curve(240 + 120j, 180 + 120j, 180 + 107j, 100 + 107j)),
        f.link("C", "substrate", f.curve(240 + 120j, 180 + 120j, 180 + 224j, 100 + 224j)),
        f.link("B", "product", f.curve(260 + 120j, 400 + 120j)),
        f.link("E", "modifier", f.curve(320 + 33j, 252 + 33j, 252 + 112j)),
    )
    source = f.document(
        "".join(map(f.species, places)),
        f.reaction("R", "A C", "B", "E", f.term(kind)),
        f.layout("".join(f.glyph(own, *at, 80, 40) for own, at in places.items()), drawn),
    )
    back = CellDesigner.of(source)
    assert len(back.all("baseReactant")) == (2 if kind == 177 else 1)
    assert slanted(back) == []


def test_a_line_that_drifts_by_under_a_pixel_slides_as_a_whole():
    glyphs = f.glyph("A", 20, 27, 80, 40) + f.glyph("B", 300, 20, 80, 40)
    lines = links(f.curve(190 + 40.4j, 100 + 40.8j), f.curve(210 + 40.2j, 300 + 39.8j))
    assert slanted(pair(f.curve(190 + 40.4j, 210 + 40.2j), *lines, glyphs=glyphs)) == []


def test_a_straight_line_with_its_square_in_the_middle_has_no_bends():
    assert not CellDesigner.of(f.simple()).text("R", "editPoints")


def test_a_centre_section_of_two_pixels_does_not_turn_the_square():
    glyphs = f.glyph("A", 20, 20, 80, 40) + f.glyph("B", 300, 20, 80, 40)
    lines = links(f.curve(150 + 40j, 100 + 40j), f.curve(150 + 40j, 300 + 40j))
    back = pair(f.curve(149 + 39j, 151 + 41j), *lines, glyphs=glyphs)
    start, end = Level3.of(back).curve("g_R")
    assert (end - start).imag == pytest.approx(0, abs=0.05)


def test_the_square_is_on_the_reaction_glyph_when_the_substrate_has_no_curve():
    back = pair(f.box(190, 30, 20, 20), *links("", f.curve(210 + 40j, 340 + 40j, 340 + 140j)))
    assert square_of(back) == pytest.approx(200 + 40j, abs=1)


def test_the_square_goes_halfway_when_one_link_is_the_whole_line():
    back = pair("", *links("", f.curve(100 + 50j, 300 + 150j)))
    assert square_of(back) == pytest.approx(200 + 100j, abs=6)


def test_a_link_that_names_the_wrong_glyph_of_its_species_ends_where_its_curve_does():
    glyphs = GLYPHS + f.second_glyph("B", 300, 20, 80, 40)
    lines = links(f.curve(190 + 40j, 100 + 40j), f.curve(210 + 40j, 300 + 40j))
    back = pair(f.curve(190 + 40j, 210 + 40j), *lines, glyphs=glyphs)
    product = back[back.all("baseProduct")[0].get("alias")]
    assert float(product.find(CD + "bounds").get("y")) == 20


def painted(*styles):
    renders = f.render("".join(f.style(f'r:idList="{ids}"', "", pen) for ids, pen in styles))
    back = CellDesigner.of(f.simple(renders=renders))
    line = back["R"].find(f".//{CD}extension/{CD}line")
    return line.get("color"), float(line.get("width")), codes(back)


def test_a_reaction_takes_the_colour_of_its_own_glyph():
    colour, width, found = painted(("gR", 'r:stroke="#ff0000" r:stroke-width="3"'))
    assert (colour, width) == ("ffff0000", 3)
    assert "line-one-colour" not in found


def test_a_main_line_takes_its_commonest_colour_and_the_other_is_reported():
    colour, _, found = painted(("gR toB", 'r:stroke="#ff0000"'), ("toA", 'r:stroke="#0000ff"'))
    assert colour == "ffff0000"
    assert "line-one-colour" in found


def test_a_dashed_line_of_a_solid_type_is_reported():
    *_, found = painted(("toB", 'r:stroke="#000000" r:stroke-dasharray="4, 2"'))
    assert "line-solid" in found


def test_a_link_to_no_glyph_is_reported_in_words():
    source = f.simple().replace(b'l:speciesGlyph="gE"', b"")
    report = CellDesigner.of(source).report
    assert "link-loose" in [finding.code for finding in report.findings]
    assert not [finding for finding in report.findings if "None" in finding.message]


@pytest.mark.parametrize("seed", range(8))
def test_crowded_and_collapsed_geometry_gives_a_file_that_can_be_drawn(seed):
    chance = random.Random(seed)

    def point():
        return complex(chance.choice([0, 40, 41, 80, 120]), chance.choice([0, 20, 20.4, 40]))

    def line():
        points = [point() for _ in range(chance.choice([0, 2, 2, 3, 4]))]
        return f.curve(*points, bezier=len(points) == 4) if points else ""

    roles = {"A": "substrate", "B": "substrate", "C": "product", "D": "product", "E": "modifier"}
    reactions = glyphs = ""
    for number in range(25):
        kind = f.term(chance.choice([176, 177, 180, 169]))
        reactions += f.reaction(f"R{number}", "A B", "C D", "E", kind)
        drawn = [f.link(own, role, line()) for own, role in roles.items()]
        glyphs += f.reaction_glyph(f"R{number}", line(), *drawn).replace('"to', f'"to{number}')
    corners = {own: point() for own in roles}
    boxes = "".join(f.glyph(own, at.real, at.imag, 40, 20) for own, at in corners.items())
    source = f.document("".join(map(f.species, roles)), reactions, f.layout(boxes, glyphs))
    back = CellDesigner(cd2sbml.reverse(source).content)
    assert len(back.all("modification")) == 25
    numbers = [points.text or "" for points in back.all("editPoints")]
    assert not any(word in text for text in numbers for word in ("nan", "inf"))
    assert len(Level3.of(back).all("speciesReferenceGlyph")) == 125
