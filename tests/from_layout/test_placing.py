from itertools import combinations, pairwise

import pytest

import cd2sbml
from cd2sbml.from_layout.foreign.lattice import hilbert_cell
from cd2sbml.geometry.box import Box
from tests import foreign_builder as f
from tests.judges import CD, CellDesigner, Level3, codes


def chain(count, layouts=""):
    return f.document(
        "".join(f.species(f"S{n}") for n in range(count)),
        "".join(f.reaction(f"R{n}", f"S{n}", f"S{n + 1}") for n in range(count - 1)),
        layouts,
    )


def boxes_of(back, name="speciesAlias"):
    bounds = (alias.find(CD + "bounds") for alias in back.all(name))
    return [Box(*(float(found.get(key)) for key in "xywh")) for found in bounds]


@pytest.mark.parametrize("count", [25, 300], ids=["springs", "lattice"])
def test_a_model_with_no_layout_is_laid_out_without_overlaps_and_always_alike(count):
    result = cd2sbml.reverse(chain(count))
    boxes = boxes_of(CellDesigner(result.content))
    assert len(boxes) == count
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))
    assert "layout-made" in codes(result)
    assert cd2sbml.reverse(chain(count)).content == result.content


def test_the_species_of_a_long_chain_are_neighbours_on_the_lattice():
    back = CellDesigner(cd2sbml.reverse(chain(300)).content)
    species = [alias.get("species") for alias in back.all("speciesAlias")]
    centres = {name: box.centre for name, box in zip(species, boxes_of(back), strict=True)}
    assert max(abs(centres[f"S{n}"] - centres[f"S{n + 1}"]) for n in range(299)) < 200


@pytest.mark.parametrize("count", [1, 2, 16, 50, 1000])
def test_the_hilbert_curve_steps_to_a_new_neighbouring_cell_each_time(count):
    cells = [complex(*hilbert_cell(number, count)) for number in range(count)]
    assert len(set(cells)) == count
    assert all(abs(one - other) == 1 for one, other in pairwise(cells))


def test_a_species_with_no_glyph_is_placed_near_its_neighbour():
    back = CellDesigner.of(chain(2, f.layout(f.glyph("S0", 2000, 3000, 80, 40))))
    one, other = Box(*back.box("S0")), Box(*back.box("S1"))
    assert abs(one.centre - other.centre) < 200
    assert not one.overlaps(other)


def test_a_species_with_no_glyph_is_placed_in_the_frame_of_its_compartment():
    drawn = f.layout(f.glyph("A", 20, 20, 80, 40), frames=f.frame("nucleus", 600, 600, 300, 300))
    source = f.document(
        f.species("A") + f.species("B", home="nucleus") + f.species("C", home="nucleus"),
        f.reaction("R", "A", "B"),
        drawn,
        compartments=f.compartment("nucleus"),
    )
    back = CellDesigner.of(source)
    assert all(Box(600, 600, 300, 300).holds(Box(*back.box(name)).centre) for name in "BC")


def test_each_compartment_of_a_model_with_no_layout_is_drawn_around_its_species():
    source = f.document(
        f.species("A") + f.species("B", home="nucleus"),
        f.reaction("R", "A", "B") + f.reaction("sink", "B"),
        compartments=f.compartment("nucleus"),
    )
    back = CellDesigner.of(source)
    names = [frame.get("compartment") for frame in back.all("compartmentAlias")]
    frames = dict(zip(names, boxes_of(back, "compartmentAlias"), strict=True))
    assert frames["cell"].encloses(Box(*back.box("A")))
    assert all(frames["nucleus"].encloses(Box(*back.box(name))) for name in ("B", "sink_degraded"))
    assert not frames["cell"].overlaps(frames["nucleus"])


@pytest.mark.parametrize(
    "reactions",
    [
        [("A", "B", ""), ("B", "A", "")],
        [("A", "B", ""), ("B", "A", ""), ("A", "B", "")],
        [("A", "A", ""), ("A", "A", "")],
        [("A B", "C", f.term(177)), ("C", "A B", f.term(180))],
    ],
    ids=["there and back", "three", "loops", "binding and unbinding"],
)
def test_reactions_between_the_same_species_lie_apart(reactions):
    glyphs = f.glyph("A", 100, 200, 80, 40) + f.glyph("B", 400, 200, 80, 40)
    source = f.document(
        "".join(map(f.species, "ABC")),
        "".join(
            f.reaction(f"R{number}", reactants, products, more=more)
            for number, (reactants, products, more) in enumerate(reactions)
        ),
        f.layout(glyphs + f.glyph("C", 250, 500, 80, 40)),
    )
    drawn = Level3.of(CellDesigner.of(source))
    squares = [Box(*drawn.box(f"g_R{number}_square")).centre for number in range(len(reactions))]
    assert min(abs(one - other) for one, other in combinations(squares, 2)) > 14
