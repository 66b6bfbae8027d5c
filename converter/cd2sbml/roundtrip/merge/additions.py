"""Add what is new in the file to the Diagram. It was read as any other program's would be."""

from cd2sbml.celldesigner.diagram.aliases import Alias, CompartmentAlias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.species import Entity, Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.entities import add_entity, free_id, namesake_of
from cd2sbml.roundtrip.merge.homes import area_for


class Additions:
    """Moves the new records of a Diagram that was read from the layout into the merged one."""

    def __init__(self, merge: Merge, read: Diagram) -> None:
        self._merge, self._read = merge, read
        self._read_scene = Scene(read, merge.notation)
        diagram = merge.diagram
        stored: list[Alias | CompartmentAlias] = [
            *diagram.compartment_aliases,
            *diagram.all_aliases(),
        ]
        self._stored_by_glyph = {alias.host: alias for alias in stored if alias.host}
        self._taken_ids = {alias.id for alias in stored} | merge.deleted_aliases
        self._ids_to_give_back = merge.original.lost_aliases(only_stripped=True)
        # The id in the merged Diagram of each alias that was read, and the species of each.
        self._alias_ids: dict[str, str] = {}
        self._species_of = {alias.id: alias.species for alias in diagram.all_aliases()}

    def add_all(self) -> None:
        """Afterwards the reactions that were read name their aliases as the merged Diagram does."""
        new_aliases = self._name_aliases()
        self._add_compartments()
        self._add_species()
        self._add_aliases(new_aliases)
        for reaction in self._read.reactions:
            self._rename_aliases_in(reaction)
            if reaction.id not in self._merge.original.entries:
                self._merge.diagram.reactions.append(reaction)
                self._list_addition("reaction", reaction.id)
        self._add_layers()

    def _list_addition(self, subject: str, element_id: str) -> None:
        if element_id not in self._merge.original.stripped:
            self._merge.list_edit(subject, "added", element_id, None)

    def _name_aliases(self) -> set[int]:
        """Returns the `id()` of each alias that is new."""
        read, new = self._read, set()
        lists = (
            ("ca", read.compartment_aliases),
            ("csa", read.complex_aliases),
            ("sa", read.aliases),
        )
        for stem, aliases in lists:
            for alias in aliases:
                if stored := self._stored_by_glyph.get(alias.host or ""):
                    self._alias_ids[alias.id] = stored.id
                    continue
                new.add(id(alias))
                if alias.id in self._ids_to_give_back:
                    self._merge.deleted_aliases.discard(alias.id)
                    self._alias_ids[alias.id] = alias.id
                else:
                    self._alias_ids[alias.id] = free_id(stem, self._taken_ids)
        return new

    def _add_compartments(self) -> None:
        diagram, entries = self._merge.diagram, self._merge.original.entries
        for compartment in self._read.compartments:
            if compartment.id not in entries:
                diagram.compartments.append(compartment)
                self._list_addition("compartment", compartment.id)
        for area in self._read.compartment_aliases:
            if area.host not in self._stored_by_glyph:
                area.id = self._alias_ids[area.id]
                diagram.compartment_aliases.append(area)
                if area.compartment in entries:
                    self._list_addition("compartment alias", area.compartment)

    def _add_species(self) -> None:
        diagram, original = self._merge.diagram, self._merge.original
        known = {species.id for species in (*diagram.species, *diagram.included)}
        known |= set(original.members.values())
        newly_drawn = {
            alias.species
            for alias in self._read.all_aliases()
            if alias.host not in self._stored_by_glyph
        }
        for species in self._read.species:
            is_in_core = species.id in self._merge.facts.species
            if species.id not in known and (is_in_core or species.id in newly_drawn):
                self._give_entity(species)
                diagram.species.append(species)
                self._list_addition("species", species.id)
        for member in self._read.included:
            if member.id not in known and member.id in newly_drawn:
                self._give_entity(member)
                diagram.included.append(member)
                if member.complex_species not in original.stripped:
                    self._list_addition("member", member.id)

    def _give_entity(self, species: Species) -> None:
        """A new species is a state of the protein of its name, if the map has that protein."""
        identity = self._read_scene.identities[species.id]
        entity, entity_kind = identity.entity, self._merge.notation.species[identity.kind].entity
        if entity is None or entity_kind is None:
            return
        namesake = namesake_of(self._merge, entity.name, identity.kind, ())
        site_ids = _same_sites(entity, namesake) if namesake else None
        if namesake is None or site_ids is None or entity.notes or entity.rdf:
            namesake = add_entity(self._merge, entity.copy_with(), identity.kind)
        else:
            states = species.modifications
            species.modifications = tuple((site_ids.get(site, site), s) for site, s in states)
        setattr(species, entity_kind, namesake.id)

    def _add_aliases(self, new: set[int]) -> None:
        merge, diagram, read = self._merge, self._merge.diagram, self._read
        in_core = {species.id: species for species in diagram.species}
        members = {member.id: member for member in diagram.included}
        for alias in read.all_aliases():
            if id(alias) in new:
                self._species_of[self._alias_ids[alias.id]] = alias.species
        lists = ((read.complex_aliases, diagram.complex_aliases), (read.aliases, diagram.aliases))
        for read_aliases, aliases in lists:
            for alias in (alias for alias in read_aliases if id(alias) in new):
                alias.id = self._alias_ids[alias.id]
                alias.complex_alias = self._alias_ids.get(alias.complex_alias or "")
                if species := in_core.get(alias.species):
                    alias.complex_alias = None
                    alias.compartment_alias = area_for(merge, alias, species.compartment)
                elif member := members.get(alias.species):
                    member.complex_species = self._species_of.get(alias.complex_alias or "")
                aliases.append(alias)
                if alias.species in merge.original.entries:
                    self._list_addition("alias", alias.species)

    def _rename_aliases_in(self, reaction: Reaction) -> None:
        for link in (*reaction.main_links(), *reaction.side_links()):
            # A gate names several aliases.
            new_ids = [self._alias_ids.get(old_id, old_id) for old_id in link.alias.split(",")]
            link.alias = ",".join(new_ids)

    def _add_layers(self) -> None:
        layers = self._merge.diagram.layers
        taken = {layer.id for layer in layers}
        for layer in self._read.layers:
            items = (*layer.texts, *layer.shapes, *layer.lines)
            if items:
                layer.id = free_id("", taken)
                layers.append(layer)
            for number, item in enumerate(items):
                self._list_addition("layer item", item.host or f"{layer.called}, item {number}")


def _same_sites(entity: Entity, namesake: Entity) -> dict[str, str] | None:
    """Return the namesake's id for each of the entity's sites, or None if it lacks one of them."""
    free, site_ids = namesake.all_sites(), {}
    for site in entity.all_sites():
        alike = [other for other in free if (other.name or "") == (site.name or "")]
        if not alike:
            return None
        same = next((other for other in alike if other.id == site.id), alike[0])
        site_ids[site.id] = same.id
        free = [other for other in free if other is not same]
    return site_ids
