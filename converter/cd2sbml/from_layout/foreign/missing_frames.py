"""Draw the compartments that hold species and have no glyph.

Seen in CellDesigner 4.0.1: a complex whose compartment has no frame is put in `default` when the
file is opened, and any other species is when it is dragged.
"""

from collections import defaultdict

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.celldesigner.scene import COMPLEX
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.foreign.canvas import MARGIN
from cd2sbml.from_layout.foreign.compartments import THIN_BAND
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.geometry.parts import COMPARTMENT_NAME_HEIGHT
from cd2sbml.sbml.core.facts import Part
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT

# The room between a new frame and its species.
PADDING = 30
_EMPTY_FRAME = 200 + 60j


def free_aliases_by_compartment(reading: LayoutReading) -> dict[str, list[PlacedAlias]]:
    """Return the aliases that are in no complex, by the compartment of their species."""
    found = defaultdict(list)
    for species in reading.facts.species.values():
        for placed in reading.aliases_of.get(species.id, ()):
            if placed.parent is None:
                found[species.compartment or DEFAULT_COMPARTMENT].append(placed)
    return dict(found)


def add_missing_frames(reading: LayoutReading) -> None:
    """Frame each such compartment, if a frame can be drawn that holds only its own species."""
    contents = free_aliases_by_compartment(reading)
    framed = {frame.compartment for frame in reading.diagram.compartment_aliases}
    missing = [
        compartment
        for compartment in reading.facts.compartments.values()
        if compartment.id in contents
        and compartment.id not in (*framed, DEFAULT_COMPARTMENT)
        and reading.must_be_drawn(compartment.id)
    ]
    if not missing:
        return
    # The smaller come first, so that a cell can be drawn around its nucleus.
    areas = {compartment.id: _area_around(contents[compartment.id]) for compartment in missing}
    missing.sort(key=lambda compartment: areas[compartment.id].area)
    homes: Grid[str] = Grid()
    for home, aliases in contents.items():
        for placed in aliases:
            homes.add(placed.figure.box, home)
    for compartment in missing:
        if _holds_only_its_own(reading, compartment.id, areas[compartment.id], homes):
            _add_frame(reading, compartment, areas[compartment.id])
            if reading.sheet.glyphs:
                reading.findings.add("compartment-placed", compartment)
        elif any(placed.kind == COMPLEX for placed in contents[compartment.id]):
            _add_frame(reading, compartment, _area_below_the_map(reading))
            reading.findings.add("compartment-apart", compartment)
        else:
            reading.findings.add("compartment-unframed", compartment)


def _area_around(aliases: list[PlacedAlias]) -> Box:
    boxes = [placed.figure.box for placed in aliases]
    area = Box.spanning(corner for box in boxes for corner in (box.corner, box.far_corner))
    area = area.grown(PADDING)
    corner = complex(max(area.x, 0), max(area.y, 0))
    return Box.spanning([corner, area.far_corner + COMPARTMENT_NAME_HEIGHT * 1j])


def _holds_only_its_own(
    reading: LayoutReading, compartment: str, area: Box, homes: Grid[str]
) -> bool:
    """Tell whether every other species in an area is in a frame that lies inside the area."""
    inner = {
        frame.compartment
        for frame in reading.diagram.compartment_aliases
        if frame.bounds and area.encloses(frame.bounds)
    }
    return all(
        home == compartment or home in inner
        for box, home in homes.near(area)
        if area.holds(box.centre)
    )


def _area_below_the_map(reading: LayoutReading) -> Box:
    bottom = max(box.y + box.h for box in reading.diagram.boxes())
    return Box(MARGIN, bottom + MARGIN, _EMPTY_FRAME.real, _EMPTY_FRAME.imag)


def _add_frame(reading: LayoutReading, compartment: Part, area: Box) -> None:
    frame = CompartmentAlias(
        id=reading.numbered_alias_id("ca"),
        compartment=compartment.id,
        bounds=area,
        thickness=THIN_BAND,
    )
    # It goes behind the frames that it may enclose.
    reading.diagram.compartment_aliases.insert(0, frame)
