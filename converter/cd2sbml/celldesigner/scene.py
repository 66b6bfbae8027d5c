"""A Diagram with its references followed: what each alias is, and whether it can be seen."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.aliases import TOP, Alias
from cd2sbml.celldesigner.diagram.species import Entity, Species
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS, Diagram
from cd2sbml.celldesigner.names import Names
from cd2sbml.errors import InputError
from cd2sbml.files import limits
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.parts import residue_box, state_box
from cd2sbml.notation.rows import SpeciesRow
from cd2sbml.notation.tables import Notation

PROTEIN = "PROTEIN"
COMPLEX = "COMPLEX"
GENERIC = "GENERIC"
UNKNOWN = "UNKNOWN"
DEGRADED = "DEGRADED"
_MOST_COPIES = 1000


class Identity(NamedTuple):
    """What a species is."""

    species: Species
    entity: Entity | None  # its protein, gene or RNA
    kind: str  # its row of the species table
    understood: bool  # False if the table lacks its class, so that `kind` is a stand-in
    label: str  # still with its escapes


class Scene:
    """The look-ups that drawing a Diagram needs. Where records share an id, the first counts."""

    def __init__(self, diagram: Diagram, notation: Notation) -> None:
        self.diagram = diagram
        self.notation = notation
        self.aliases = {alias.id: alias for alias in reversed(diagram.all_aliases())}
        self.complex_ids = {alias.id for alias in diagram.complex_aliases}
        self.core_ids = {species.id for species in diagram.species}
        self._entities = {
            kind: {entity.id: entity for entity in reversed(diagram.entities(kind))}
            for kind in ENTITY_KINDS
        }
        self.identities = {
            species.id: self._identify(species)
            for species in reversed([*diagram.species, *diagram.included])
        }
        # The aliases in each complex alias. Those in no complex are listed under None.
        self.members: defaultdict[str | None, list[Alias]] = defaultdict(list)
        for alias in diagram.all_aliases():
            parent = self.parent(alias)
            self.members[parent.id if parent else None].append(alias)
        for alias in self.aliases.values():
            if alias.complex_alias:
                self._refuse_endless_nesting(alias)

    @cached_property
    def names(self) -> Names:
        return Names(self.notation)

    def parent(self, alias: Alias) -> Alias | None:
        """Return the complex that an alias is a member of."""
        if not alias.complex_alias:
            return None
        return self.aliases.get(alias.complex_alias)

    def ancestors(self, alias: Alias) -> Iterator[Alias]:
        """Yield the complexes around an alias, the innermost first."""
        while parent := self.parent(alias):
            yield parent
            alias = parent

    def inside(self, alias: Alias) -> Iterator[Alias]:
        """Yield every member of a complex, at any depth."""
        if self.aliases[alias.id] is not alias:
            return
        for member in self.members.get(alias.id, ()):
            yield member
            yield from self.inside(member)

    def identity(self, alias: Alias) -> Identity:
        """Return what an alias stands for. If that does not exist, return a stand-in."""
        if identity := self.identities.get(alias.species):
            return identity
        kind = COMPLEX if alias.id in self.complex_ids else UNKNOWN
        species = Species.unchecked({"id": alias.species})
        return Identity(species, None, kind, True, alias.species)

    def row(self, alias: Alias) -> SpeciesRow:
        return self.notation.species[self.identity(alias).kind]

    def structural_state(self, species: Species) -> str:
        """Return the text of a species' structural states, or '' if it has none."""
        if not species.structural_states:
            return ""
        states = [state for (state,) in species.structural_states if state]
        return self.names.one_line(", ".join(states))

    def figure(self, alias: Alias) -> Figure | None:
        """Return the alias's outline with its residues and state, or None if it has no bounds."""
        if alias.bounds is None:
            return None
        species, entity, kind, _, _ = self.identity(alias)
        row = self.notation.species[kind]
        active = alias.activity == "active"
        figure = figure_of(row, alias.bounds, species.homodimer or 1, active, self.notation)
        if entity and entity.residues:
            figure.bumps = [residue_box(figure, residue.angle or 0) for residue in entity.residues]
        if state := self.structural_state(species):
            angle = TOP if alias.state_angle is None else alias.state_angle
            figure.state = state_box(figure, angle, state)
        return figure

    def _identify(self, species: Species) -> Identity:
        table = self.notation.species
        species_class = species.species_class or UNKNOWN
        usual_kind = GENERIC if species_class == PROTEIN else species_class
        if usual_kind not in table:
            label = species.label or species.name or species.id
            return Identity(species, None, UNKNOWN, False, label)
        entity = None
        if entity_kind := table[usual_kind].entity:
            entity = self._entities[entity_kind].get(getattr(species, entity_kind) or "")
        own_label = entity.name if entity else species.label
        label = own_label or species.name or species.id
        if species_class != PROTEIN or entity is None or not entity.type:
            return Identity(species, entity, usual_kind, True, label)
        # A protein's row is its type.
        if entity.type in table:
            return Identity(species, entity, entity.type, True, label)
        return Identity(species, entity, GENERIC, False, label)

    def _refuse_endless_nesting(self, alias: Alias) -> None:
        seen = {alias.id}
        for ancestor in self.ancestors(alias):
            if ancestor.id in seen:
                raise InputError(f"the complex {ancestor.id} contains itself", line=ancestor.line)
            if len(seen) > limits.COMPLEX_DEPTH:
                cause = f"complexes are nested deeper than the limit of {limits.COMPLEX_DEPTH}"
                raise InputError(cause, line=alias.line)
            seen.add(ancestor.id)


def figure_of(
    row: SpeciesRow, bounds: Box, copies: int, active: bool, notation: Notation
) -> Figure:
    """Return the outline of a species. An active one changes its shape, or else gets a halo."""
    copies = min(max(copies, 1), _MOST_COPIES)
    if active and row.active_outline:
        return Figure(row.active_outline, bounds, copies)
    return Figure(row.outline, bounds, copies, halo=active and notation.look.halo)
