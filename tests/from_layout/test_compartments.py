import pytest

from cd2sbml.geometry.box import Box
from tests import foreign_builder as f
from tests.judges import CD, CellDesigner, codes

RECTANGLE = '<r:rectangle r:x="0" r:y="0" r:width="100%" r:height="100%"/>'
GLYPH_OF_A = f.glyph("A", 100, 100, 80, 40)


def with_frames(frames, *more_compartments, renders=""):
    return f.document(
        f.species("A"),
        layouts=f.layout(GLYPH_OF_A, frames=frames, renders=renders),
        compartments="".join(map(f.compartment, more_compartments)),
    )


def frames_of(back):
    return {frame.get("compartment"): frame for frame in back.all("compartmentAlias")}


def box_of(frame):
    return Box(*(float(frame.find(CD + "bounds").get(key)) for key in "xywh"))


def findings(back, code):
    return [finding.element for finding in back.report.findings if finding.code == code]


@pytest.mark.parametrize(
    "stroke, fill, colour, lost",
    [
        ("#000000", "#ff0000", "ffff0000", True),
        ("#0000ff", "#ff0000", "ff0000ff", True),
        ("#0000ff", "#ffffff", "ff0000ff", False),
        ("#00000000", "#ff000033", "ffffcccc", False),
    ],
    ids=["tinted fill", "tinted outline", "white fill", "clear outline"],
)
def test_a_frame_takes_the_tinted_one_of_its_two_colours(stroke, fill, colour, lost):
    style = f.style('r:idList="gcell"', RECTANGLE, f'r:stroke="{stroke}" r:fill="{fill}"')
    back = CellDesigner.of(with_frames(f.frame("cell", 10, 10, 300, 200), renders=f.render(style)))
    assert frames_of(back)["cell"].find(CD + "paint").get("color") == colour
    assert ("compartment-one-colour" in codes(back)) == lost


@pytest.mark.parametrize(
    "cell, vesicle, expected", [(1, 2, ["vesicle", "cell"]), (2, 1, ["cell", "vesicle"])]
)
def test_the_compartment_of_lower_order_is_listed_last_and_so_in_front(cell, vesicle, expected):
    frames = f.frame("cell", 10, 10, 200, 200, more=f'l:order="{cell}"')
    frames += f.frame("vesicle", 150, 50, 200, 100, more=f'l:order="{vesicle}"')
    assert list(frames_of(CellDesigner.of(with_frames(frames, "vesicle")))) == expected


NESTED = (
    f.frame("nucleolus", 220, 120, 50, 50)
    + f.frame("cell", 10, 10, 380, 280)
    + f.frame("nucleus", 200, 100, 150, 150)
)


def test_each_compartment_is_outside_of_the_ones_drawn_directly_in_it():
    back = CellDesigner.of(with_frames(NESTED, "nucleus", "nucleolus"))
    outside = [back[name].get("outside") for name in ("nucleolus", "nucleus", "cell")]
    assert outside == ["nucleus", "cell", "default"]


def test_a_stated_outside_is_kept_and_no_circle_is_made():
    source = f.as_level_2(with_frames(NESTED, "nucleus", "nucleolus"))
    source = source.replace(b'<compartment id="cell"', b'<compartment outside="nucleus" id="cell"')
    back = CellDesigner.of(source)
    assert [back[name].get("outside") for name in ("cell", "nucleus")] == ["nucleus", None]


@pytest.mark.parametrize("frames", ["", f.frame("cell", 10, 10, 2, 2)], ids=["none", "a dot"])
def test_a_compartment_with_no_visible_glyph_is_drawn_around_its_species(frames):
    back = CellDesigner.of(with_frames(frames))
    (frame,) = back.all("compartmentAlias")
    assert box_of(frame).encloses(Box(100, 100, 80, 40))
    assert back.aliases("A")[0].get("compartmentAlias") == frame.get("id")
    assert findings(back, "compartment-placed") == ["cell"]


def mingled(kind):
    """The species of `cell` and `membrane` alternate, so neither can be framed alone."""
    homes = {"A": "cell", "B": "membrane", "C": "cell", "D": "membrane"}
    return f.document(
        "".join(f.species(name, f.term(kind), home) for name, home in homes.items()),
        layouts=f.layout(
            "".join(f.glyph(name, 50 + 150 * n, 50, 80, 40) for n, name in enumerate(homes))
        ),
        compartments=f.compartment("membrane"),
    )


def test_no_frame_is_drawn_around_the_species_of_another_compartment():
    back = CellDesigner.of(mingled(252))
    assert frames_of(back) == {}
    assert findings(back, "compartment-unframed") == ["cell", "membrane"]


def test_a_complex_always_names_a_frame_of_its_compartment():
    back = CellDesigner.of(mingled(253))
    frame = frames_of(back)["membrane"]
    assert back.aliases("B")[0].get("compartmentAlias") == frame.get("id")
    assert box_of(frame).y > 90
    assert findings(back, "compartment-apart") == ["cell", "membrane"]


def test_a_species_outside_its_frame_is_reported():
    back = CellDesigner.of(with_frames(f.frame("cell", 250, 10, 100, 100)))
    assert findings(back, "species-outside") == ["A"]


def test_a_name_is_set_where_the_anchors_of_its_label_put_it():
    label = f.text_glyph("t", "cell", 30, 20, 280, 190, more='l:graphicalObject="gcell"')
    style = f.style('r:idList="t"', "", 'r:text-anchor="start" r:vtext-anchor="top"')
    drawn = f.layout(
        GLYPH_OF_A, texts=label, renders=f.render(style), frames=f.frame("cell", 10, 10, 300, 200)
    )
    (point,) = CellDesigner.of(f.document(f.species("A"), layouts=drawn)).all("namePoint")
    assert (float(point.get("x")), float(point.get("y"))) == (30, 20)


@pytest.mark.parametrize("species_y, at_the_bottom", [(100, True), (170, False)])
def test_a_name_with_no_label_goes_where_no_species_hides_it(species_y, at_the_bottom):
    drawn = f.layout(f.glyph("A", 20, species_y, 280, 30), frames=f.frame("cell", 10, 10, 300, 200))
    (point,) = CellDesigner.of(f.document(f.species("A"), layouts=drawn)).all("namePoint")
    assert (float(point.get("y")) > 110) == at_the_bottom
