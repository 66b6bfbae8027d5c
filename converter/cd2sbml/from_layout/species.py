"""The species of the model, and the members of complexes, which CellDesigner lists apart."""

from collections import Counter

from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.celldesigner.scene import PROTEIN
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.entities import SpeciesDraft, assign_entities
from cd2sbml.from_layout.foreign import kinds as foreign_kinds
from cd2sbml.from_layout.foreign import species_parts as foreign_parts
from cd2sbml.from_layout.foreign.labels import report_other_labels
from cd2sbml.from_layout.naming import name_and_label
from cd2sbml.from_layout.own import species_parts as own_parts
from cd2sbml.from_layout.sites import Sites
from cd2sbml.sbml.core.facts import Part


def read_species(reading: LayoutReading) -> None:
    """Add every species and member to the Diagram, with its protein, gene or RNA."""
    drafts = []
    for part in reading.facts.species.values():
        shown = reading.aliases_of.get(part.id, [])
        if shown and all(placed.parent for placed in shown):
            drafts.append(_add_member(reading, part, shown))
            reading.findings.add("member-included", part)
        else:
            drafts.append(_add_model_species(reading, part, shown))
    for species_id, shown in reading.aliases_of.items():
        if shown and species_id not in reading.facts.species:
            drafts.append(_add_member(reading, _member_part(reading, species_id, shown[0]), shown))
    assign_entities(reading.diagram, reading.notation, drafts)


def _member_part(reading: LayoutReading, member_id: str, placed: PlacedAlias) -> Part:
    """Describe a member that is not in the model. A copy of a species has that species' name."""
    member = Part(member_id, None, None, placed.glyph.line)
    if original := reading.facts.species.get(placed.glyph.subject or ""):
        member.name = original.name or reading.sheet.label(placed.glyph) or original.id
        member.sbo = original.sbo
    return member


def _add_model_species(
    reading: LayoutReading, part: Part, shown: list[PlacedAlias]
) -> SpeciesDraft:
    for placed in shown:
        # CellDesigner never draws a species of the model as a member.
        placed.leave_complex()
    draft = _draft(reading, part, shown)
    draft.species.host = part.id
    draft.species.compartment = part.compartment
    draft.species.position = foreign_parts.stated_position(reading, part.id)
    reading.diagram.species.append(draft.species)
    return draft


def _add_member(reading: LayoutReading, part: Part, shown: list[PlacedAlias]) -> SpeciesDraft:
    draft = _draft(reading, part, shown)
    if parent := shown[0].parent:
        draft.species.complex_species = parent.alias.species
    reading.diagram.included.append(draft.species)
    return draft


def _draft(reading: LayoutReading, part: Part, shown: list[PlacedAlias]) -> SpeciesDraft:
    labels = (reading.sheet.label(placed.glyph) for placed in shown)
    label = next(filter(None, labels), None)
    report_other_labels(reading, shown, label)
    naming = name_and_label(reading, part, label)
    kind = _kind(reading, part, shown)
    entity_kind = reading.notation.species[kind].entity
    species = Species(id=part.id, line=part.line, name=naming.name, species_class=kind)
    if entity_kind == "protein":
        species.species_class = PROTEIN
    if entity_kind is None:
        species.label = naming.label
    if not shown:
        return SpeciesDraft(species, kind, naming.label, Sites(), own=False)
    sites = _read_state(reading, species, part, shown)
    return SpeciesDraft(species, kind, naming.label, sites, shown[0].own)


def _kind(reading: LayoutReading, part: Part, shown: list[PlacedAlias]) -> str:
    if shown:
        # Where the glyphs of one species disagree, the odd one out is the one that was edited.
        rarest, _ = Counter(placed.kind for placed in shown).most_common()[-1]
        return rarest
    # Only a layout of ours leaves a species undrawn, so its term is one that we write.
    written = reading.notation.find_species.by_sbo.get(part.sbo or 0)
    return written or foreign_kinds.species_kind(reading, None, part).kind


def _read_state(
    reading: LayoutReading, species: Species, part: Part, shown: list[PlacedAlias]
) -> Sites:
    """Set a species' state from its first glyph, and return the sites that this glyph shows."""
    # Every glyph is read, since each alias has its own angles and unit of information.
    sites, *_ = [_read_sites(reading, placed) for placed in shown]
    species.modifications = tuple(sites.modifications)
    species.structural_states = tuple(sites.structural_states)
    first = shown[0]
    if first.figure.copies > 1:
        species.homodimer = first.figure.copies
    style = reading.sheet.styles.look(first.glyph, part.sbo)
    is_dashed = style is not None and style.dashed
    if is_dashed or foreign_parts.is_hypothetical(reading, first.glyph):
        species.hypothetical = True
    return sites


def _read_sites(reading: LayoutReading, placed: PlacedAlias) -> Sites:
    if placed.own:
        return own_parts.read_sites(reading, placed)
    return foreign_parts.read_sites(reading, placed)
