"""Report what CellDesigner will show otherwise than the file does, or change when it is edited."""

from collections import defaultdict

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS
from cd2sbml.celldesigner.scene import DEGRADED
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.missing_frames import free_aliases_by_compartment
from cd2sbml.from_layout.kinds import PLAIN_REACTION
from cd2sbml.from_layout.links import ParticipantLink
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT


def report_strays(reading: LayoutReading) -> None:
    """Report the species that are drawn outside every frame of their compartment."""
    frames_of = defaultdict(list)
    for frame in reading.diagram.compartment_aliases:
        if frame.bounds:
            frames_of[frame.compartment].append(frame.bounds)
    apart = {element for _, element in reading.findings.elements("compartment-apart")}
    for compartment, aliases in free_aliases_by_compartment(reading).items():
        frames = frames_of.get(compartment)
        if not frames or compartment in apart:
            continue
        for placed in aliases:
            if not any(frame.overlaps(placed.figure.box) for frame in frames):
                species = reading.facts.species[placed.alias.species]
                name = reading.name_of(compartment)
                reading.findings.add("species-outside", species, compartment=name)


def report_twins(reading: LayoutReading) -> None:
    """Report the species that CellDesigner cannot tell from another one, and may merge with it."""
    framed = {frame.compartment for frame in reading.diagram.compartment_aliases}
    members = defaultdict(list)
    for member in reading.diagram.included:
        members[member.complex_species].append(repr(_identity(member)))
    first_of: dict[object, Species] = {}
    for species in reading.diagram.species:
        if species.species_class == DEGRADED:
            continue
        # A species whose compartment has no frame goes to the default one when it is dragged.
        home = species.compartment if species.compartment in framed else DEFAULT_COMPARTMENT
        key = (home, _identity(species), *sorted(members.get(species.id, ())))
        first = first_of.setdefault(key, species)
        if first is not species:
            reading.findings.add("species-twins", species, other=first.id)


def _identity(species: Species) -> tuple[object, ...]:
    """Return what CellDesigner tells the species of one compartment apart by."""
    return (
        species.species_class,
        species.label,
        *(getattr(species, kind) for kind in ENTITY_KINDS),
        species.hypothetical,
        species.homodimer,
        tuple(sorted(species.modifications)),
        species.structural_states,
    )


def report_lost_dashes(
    reading: LayoutReading, reaction: Reaction, glyph: Glyph, links: list[ParticipantLink]
) -> None:
    """Report a dashed line that will be solid. In CellDesigner the type decides on the dashes."""
    modifier_types = {modifier.host: modifier.type for modifier in reaction.modifiers}
    for drawn in (glyph, *(link.glyph for link in links)):
        style = reading.sheet.styles.look(drawn) if drawn.curve else None
        if style is None or not style.dashed:
            continue
        kind = modifier_types.get(drawn.id) or reaction.type or PLAIN_REACTION
        row = reading.notation.lines.get(kind)
        if row is not None and not row.dashes:
            reading.findings.add("line-solid", reaction, kind=row.title)
