"""A Diagram with its references followed: what each alias is, and whether it can be seen."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.species import Entity, Species
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS, Diagram
from cd2sbml.errors import InputError
from cd2sbml.files import limits
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.parts import residue_box
from cd2sbml.notation.rows import SpeciesRow
from cd2sbml.notation.tables import Notation

PROTEIN, COMPLEX, GENERIC, UNKNOWN, DEGRADED = (
    "PROTEIN",
    "COMPLEX",
    "GENERIC",
    "UNKNOWN",
    "DEGRADED",
)
_MOST_COPIES = 1000


class Identity(NamedTuple):
    species: Species
    entity: Entity | None
    kind: str  # its row of the species table
    understood: bool
    label: str  # still with its escapes


class Scene:
    def __init__(self, diagram: Diagram, notation: Notation) -> None:
        self.diagram, self.notation = diagram, notation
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
        self.members: defaultdict[str | None, list[Alias]] = defaultdict(list)
        for alias in diagram.all_aliases():
            parent = self.parent(alias)
            self.members[parent.id if parent else None].append(alias)
        self._refuse_endless_nesting()

    def parent(self, alias: Alias) -> Alias | None:
        return self.aliases.get(alias.complex_alias) if alias.complex_alias else None

    def ancestors(self, alias: Alias) -> Iterator[Alias]:
        while parent := self.parent(alias):
            yield parent
            alias = parent

    def inside(self, alias: Alias) -> Iterator[Alias]:
        """Every member, at any depth."""
        for member in self.members.get(alias.id, ()) if self.aliases[alias.id] is alias else ():
            yield member
            yield from self.inside(member)

    def identity(self, alias: Alias) -> Identity:
        """An alias of a species that does not exist is shown as what its list says."""
        if found := self.identities.get(alias.species):
            return found
        kind = COMPLEX if alias.id in self.complex_ids else UNKNOWN
        return Identity(Species(id=alias.species), None, kind, True, alias.species)

    def row(self, alias: Alias) -> SpeciesRow:
        return self.notation.species[self.identity(alias).kind]

    def figure(self, alias: Alias) -> Figure | None:
        if alias.bounds is None:
            return None
        species, entity = self.identity(alias)[:2]
        active = alias.activity == "active"
        figure = figure_of(
            self.row(alias), alias.bounds, species.homodimer or 1, active, self.notation
        )
        if entity:
            figure.bumps = [residue_box(figure, residue.angle or 0) for residue in entity.residues]
        return figure

    def _identify(self, species: Species) -> Identity:
        kind = species.species_class or UNKNOWN
        row = self.notation.species.get(GENERIC if kind == PROTEIN else kind)
        entity = None
        if row and row.entity:
            entity = self._entities[row.entity].get(getattr(species, row.entity) or "")
        understood = row is not None
        if kind == PROTEIN:
            kind = (entity and entity.type) or GENERIC
            understood = kind in self.notation.species
            kind = kind if understood else GENERIC
        label = (entity.name if entity else species.label) or species.name or species.id
        return Identity(species, entity, kind if row else UNKNOWN, understood, label)

    def _refuse_endless_nesting(self) -> None:
        for alias in self.aliases.values():
            for depth, ancestor in enumerate(self.ancestors(alias)):
                if ancestor is alias:
                    raise InputError(f"the complex {alias.id} contains itself", line=alias.line)
                if depth >= limits.COMPLEX_DEPTH:
                    self._refuse_depth(alias, ancestor)

    def _refuse_depth(self, alias: Alias, ancestor: Alias) -> None:
        for _, above in zip(range(limits.COMPLEX_DEPTH), self.ancestors(ancestor), strict=False):
            if above is ancestor:
                raise InputError(f"the complex {above.id} contains itself", line=above.line)
        cause = f"complexes are nested deeper than the limit of {limits.COMPLEX_DEPTH}"
        raise InputError(cause, line=alias.line)


def figure_of(
    row: SpeciesRow, bounds: Box, copies: int, active: bool, notation: Notation
) -> Figure:
    opens = active and row.active_outline
    halo = active and notation.look.halo and not opens
    return Figure(opens or row.outline, bounds, min(max(copies, 1), _MOST_COPIES), halo)
