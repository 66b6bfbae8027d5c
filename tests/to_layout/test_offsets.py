"""The `offset` of old files moves a line as a whole (extension tags, 11.8 and 11.10.1)."""

import pytest

from tests.judges import LAYOUT, CellDesigner, Level3, Xml
from tests.map_builder import Map, cd

BENDS = [(0.25, 0), (0.75, 0)]


def shifted(kind="STATE_TRANSITION", points=BENDS, version="2.5"):
    """A reaction along y = 220 with the offset (6, 12), and a modifier with the offset (20, 0)."""
    built = Map()
    a, b, e = (built.species(*s) for s in (("A", 20, 200), ("B", 420, 200), ("E", 220, 40)))
    modifier = e.at(None, (0.5, 0), port="-1,1" if version == "2.5" else "-1,2")
    if kind == "DISSOCIATION":
        built.reaction(a, [b, built.species("C", 420, 400)], kind, modifiers=modifier)
    else:
        built.reaction(a, b, points=points, square=len(points) // 2, modifiers=modifier)
    source = Xml(built.to_bytes())
    source.all("modelVersion")[0].text = version
    source.all("connectScheme")[0].addnext(cd("offset", x=6.0, y=12.0))
    source.all("modification")[0].attrib.update({"offsetX": "20.0", "offsetY": "0.0"})
    return source


def test_a_reactions_offset_moves_its_bends_and_its_free_ends():
    converted = Level3.of(shifted())
    assert converted.curve("g_re1_1")[1:] == [166 + 232j, 100 + 232j]
    assert converted.curve("g_re1_2")[1:] == [366 + 232j, 420 + 232j]


def test_a_modifiers_offset_moves_its_bends_and_it_still_ends_on_the_square():
    start, bend, end = Level3.of(shifted()).curve("g_re1_3")
    # Halfway from E's centre, (260, 60), to the middle of the reaction, (266, 232), then shifted.
    assert bend == 283 + 146j
    assert start == pytest.approx(280.7 + 80j, abs=0.01)
    assert end == pytest.approx(266 + 227j, abs=1.51)


@pytest.mark.parametrize(
    "source",
    [shifted(), shifted(points=[]), shifted("DISSOCIATION"), shifted(version="4.0")],
    ids=["with bends", "straight", "a branch", "version 4"],
)
def test_a_shifted_line_comes_back_from_the_layout_alone(source):
    plain = Level3.of(source, plain=True)
    again = Level3.of(CellDesigner.of(plain), plain=True)
    for link in (glyph.get(LAYOUT + "id") for glyph in plain.all("speciesReferenceGlyph")):
        assert again.curve(link) == pytest.approx(plain.curve(link), abs=0.02)


def test_a_shifted_line_that_ends_inside_a_complex_is_not_taken_for_a_members():
    built = Map()
    whole = built.species("pair", 400, 170, "COMPLEX", size=(120, 100))
    built.species("M", 460, 200, within=whole, size=(50, 40))
    built.reaction(built.species("A", 20, 200), whole, points=[(0.9, 0)])
    source = Xml(built.to_bytes())
    source.all("connectScheme")[0].addnext(cd("offset", x=0.0, y=7.0))
    back = CellDesigner.of(Level3.of(source, plain=True))
    assert back.all("baseProduct")[0].get("alias") == "csa1"
    assert dict(back.all("offset")[0].attrib) == {"x": "0.0", "y": "7.0"}
