"""Compartments, their frames, and what lies in each. A frame is a compartment's alias."""

from collections import defaultdict

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.celldesigner.diagram.species import Compartment
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign import compartments as foreign
from cd2sbml.from_layout.naming import name_and_label
from cd2sbml.from_layout.own import compartments as own
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.geometry.parts import close_up_box
from cd2sbml.notation import tables
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT

# A frame may stick out this far from the frame that it lies in.
_OVERHANG = 2


def read_compartments(reading: LayoutReading) -> None:
    """Add every compartment to the Diagram, and a frame for each of its glyphs."""
    sheet = reading.sheet
    glyphs = [glyph for glyph in sheet.glyphs if glyph.kind == "compartmentGlyph"]
    if not sheet.ours:
        glyphs = foreign.back_to_front(glyphs)
    labels: dict[str, str] = {}
    for glyph in glyphs:
        if frame := _read_frame(reading, glyph):
            reading.diagram.compartment_aliases.append(frame)
            if label := sheet.label(glyph):
                labels.setdefault(frame.compartment, label)
    for part in reading.facts.compartments.values():
        reading.diagram.compartments.append(_compartment(reading, part, labels.get(part.id)))


def _read_frame(reading: LayoutReading, glyph: Glyph) -> CompartmentAlias | None:
    if glyph.box is None:
        return None
    shape = own.shape_of_own_glyph(reading, glyph)
    if shape is None:
        return foreign.read_frame(reading, glyph, glyph.box)
    reading.sheet.use(glyph)
    if glyph.subject and glyph.subject not in reading.facts.compartments:
        reading.findings.add("glyph-of-nothing", glyph, "compartment aliases", target=glyph.subject)
        return None
    return own.read_frame(reading, glyph, glyph.box, shape)


def _compartment(reading: LayoutReading, part: Part, label: str | None) -> Compartment:
    compartment = Compartment(id=part.id, host=part.id, line=part.line)
    naming = name_and_label(reading, part, label)
    is_the_canvas = part.id == DEFAULT_COMPARTMENT and label is None
    if part.name or not is_the_canvas:
        compartment.name = naming.name
    if not is_the_canvas:
        compartment.label = naming.label
    return compartment


def frames_by_compartment(diagram: Diagram) -> dict[str, list[CompartmentAlias]]:
    frames = defaultdict(list)
    for frame in diagram.compartment_aliases:
        frames[frame.compartment].append(frame)
    return dict(frames)


def assign_frames(reading: LayoutReading) -> None:
    """Put each free alias in the frame of its compartment that holds it, or else in the first."""
    frames_of = frames_by_compartment(reading.diagram)
    for alias in reading.diagram.all_aliases():
        species = reading.facts.species.get(alias.species)
        if species is None or alias.complex_alias or alias.bounds is None:
            continue
        if frames := frames_of.get(species.compartment or ""):
            centre = alias.bounds.centre
            holding = (frame for frame in frames if frame.bounds and frame.bounds.holds(centre))
            alias.compartment_alias = next(holding, frames[0]).id


def enclosing_compartments(diagram: Diagram) -> dict[str, str]:
    """Return, for each compartment that has a frame, the compartment that is drawn around it."""
    grid: Grid[str] = Grid()
    largest: dict[str, Box] = {}
    for frame in diagram.compartment_aliases:
        box = _area_of(frame, diagram.canvas)
        if box is None or frame.compartment in ("", DEFAULT_COMPARTMENT):
            continue
        grid.add(box, frame.compartment)
        known = largest.get(frame.compartment, box)
        largest[frame.compartment] = max(known, box, key=lambda other: other.area)
    enclosing = {}
    for compartment, box in largest.items():
        around = [
            (other.area, outer)
            for other, outer in grid.near(box)
            if other.area > box.area and other.grown(_OVERHANG).encloses(box)
        ]
        _, enclosing[compartment] = min(around, default=(0, DEFAULT_COMPARTMENT))
    return enclosing


def _area_of(frame: CompartmentAlias, canvas: complex) -> Box | None:
    row = tables.shipped().compartments.get(frame.shape)
    if frame.point is None or row is None:
        return frame.bounds
    return close_up_box(frame.point, row.sides, canvas)
