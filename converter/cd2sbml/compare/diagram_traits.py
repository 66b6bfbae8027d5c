"""What a Diagram adds to the core's items: classes, states, members and the types of links."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import AddedLink, Modifier, Reaction
from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.celldesigner.diagram.species import Entity
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import Identity, Scene
from cd2sbml.compare.remarks import add_annotations, add_notes
from cd2sbml.compare.snapshot import (
    CLASS,
    MODIFIER_TYPES,
    REACTION_TYPE,
    SBO_TERM,
    STATE,
    Item,
    Ref,
    Trait,
)
from cd2sbml.files.xml import Element, parse_fragment

_MEMBERS = Trait("members", "members")
_POSITION = Trait("state", "position to its compartment")


class DiagramTraits:
    """Adds a Diagram's traits to the items of its model.

    `members_in_core` has the members of complexes that are also species of the core, by id.
    `guessed` has the feature and the id of each class or type that the file does not state.
    `whole` says that both files know what is not drawn, such as a brief complex's members.
    """

    def __init__(
        self,
        scene: Scene,
        members_in_core: Mapping[str, Element],
        guessed: set[tuple[str, str | None]],
        whole: bool,
    ) -> None:
        self.scene = scene
        self.members_in_core = members_in_core
        self.guessed = guessed
        self.whole = whole
        self.names = Names(scene.notation)
        self.aliases: defaultdict[str, list[Alias]] = defaultdict(list)
        for alias in self._known(scene.diagram.all_aliases()):
            self.aliases[alias.species].append(alias)

    def add_to(self, items: dict[str, Item]) -> None:
        for species in self.scene.diagram.species:
            if species.id in items:
                self._add_species(items[species.id], self.scene.identities[species.id])
        for reaction in self.scene.diagram.reactions:
            if reaction.id in items:
                self._add_reaction(items[reaction.id], reaction)

    def _known(self, aliases: Iterable[Alias]) -> list[Alias]:
        """Return the aliases that both files can know of."""
        return [alias for alias in aliases if self.whole or alias.host]

    def _add_species(self, item: Item, identity: Identity) -> None:
        aliases = self.aliases[item.key]
        if not aliases and not self.whole:
            item.traits[CLASS] = None
            return
        if ("species", item.key) in self.guessed:
            item.traits[CLASS] = None
        item.add(CLASS, self.scene.notation.species[identity.kind].title)
        for state in self._states(identity):
            item.add(STATE, state)
        position = identity.species.position
        if self.whole and position and position != "inside":
            item.add(_POSITION, position)
        self._add_remarks(item, " of its protein, gene or RNA", [identity.entity])
        self._add_members(item, aliases)

    def _states(self, identity: Identity) -> Iterator[str]:
        species = identity.species
        sites = self._site_names(identity.entity) if identity.entity else {}
        for site, state in species.modifications:
            is_modified = self.scene.notation.states.get(state, state)
            if site in sites and is_modified:
                yield f"{state} at {sites[site]}" if sites[site] else state
        for (structure,) in species.structural_states:
            if text := self.names.one_line(structure).strip():
                yield text
        if (species.homodimer or 1) > 1:
            yield f"multimer of {species.homodimer}"
        if species.hypothetical:
            yield "hypothetical"

    def _site_names(self, entity: Entity) -> dict[str, str]:
        """Return each site's name. Several sites without one are numbered around the outline."""
        sites = [*entity.residues, *entity.regions]
        names = {site.id: self.names.one_line(site.name or "").strip() for site in sites}
        nameless = [site for site in sites if not names[site.id]]
        if self.whole and len(nameless) > 1:
            nameless.sort(key=lambda site: (site.angle or 0, site.position or 0))
            for position, site in enumerate(nameless, 1):
                names[site.id] = f"site {position}"
        return names

    def _add_members(self, item: Item, aliases: list[Alias]) -> None:
        # Each alias of a complex has members of its own. The fullest stands for the species.
        listings = [self._member_texts(alias) for alias in aliases]
        for member in max(listings, key=lambda texts: (len(texts), texts), default=[]):
            item.add(_MEMBERS, member)
        records: list[Noted | None] = []
        for alias in aliases:
            for inner in self._known(self.scene.inside(alias)):
                identity = self.scene.identity(inner)
                records += [identity.species, identity.entity]
        self._add_remarks(item, " of its members", records)

    def _member_texts(self, alias: Alias) -> list[str]:
        """Return a text such as "Tarn [protein, phosphorylated]" for each member of a complex."""
        if self.scene.aliases[alias.id] is not alias:
            return []  # Of two aliases with one id, the members belong to the first.
        texts = []
        for member in self._known(self.scene.members.get(alias.id, ())):
            identity = self.scene.identity(member)
            name = " ".join(self.names.one_line(identity.label).split())
            details = [self.scene.row(member).title, *sorted(self._states(identity))]
            # The activity of a member that is drawn is compared glyph by glyph.
            if member.activity == "active" and not member.host:
                details.append("active")
            text = f"{name} [{', '.join(details)}]"
            if inner := self._member_texts(member):
                text += f" of ({', '.join(inner)})"
            texts.append(text)
        return sorted(texts)

    def _add_remarks(self, item: Item, whose: str, records: Iterable[Noted | None]) -> None:
        notes: list[Element] = []
        annotations: list[Element] = []
        distinct = {id(record): record for record in records if record}
        for record in distinct.values():
            if record.notes:
                notes.append(parse_fragment(f"<notes>{record.notes}</notes>"))
            if record.rdf:
                annotations.append(parse_fragment(f"<annotation>{record.rdf}</annotation>"))
            if record.feature == "species" and record.id in self.members_in_core:
                element = self.members_in_core[record.id]
                notes += element.iterchildren("{*}notes")
                annotations += element.iterchildren("{*}annotation")
        add_notes(item, notes, whose)
        add_annotations(item, annotations, whose)

    def _add_reaction(self, item: Item, reaction: Reaction) -> None:
        if reaction.type is None or ("reactions", item.key) in self.guessed:
            item.traits[REACTION_TYPE] = None
        if reaction.type is None or ("links", item.key) in self.guessed:
            item.traits[MODIFIER_TYPES] = None
        row = self.scene.notation.reactions.get(reaction.type or "")
        item.add(REACTION_TYPE, row.title if row else reaction.type or "")
        for modifier in (*reaction.modifiers, *reaction.gate_members):
            self._add_modifier_type(item, modifier)
        if self.whole:
            item.routes = self._routes(reaction)

    def _add_modifier_type(self, item: Item, modifier: Modifier) -> None:
        notation = self.scene.notation
        row = (notation.gates if modifier.is_gate else notation.lines).get(modifier.type)
        title = row.title if row else modifier.type
        if modifier.is_gate:
            item.add(MODIFIER_TYPES, title)
        elif species := self._species_in_core(modifier.alias):
            item.add(MODIFIER_TYPES, f"{title} by ", Ref(species))
        elif modifier.alias in self.scene.aliases:
            # A stray member has no id that both files would know.
            item.add(MODIFIER_TYPES, f"{title} by a member")

    def _species_in_core(self, alias_id: str) -> str | None:
        """Return the species of the model that an alias shows, or is a member of."""
        alias = self.scene.aliases.get(alias_id)
        if alias is None:
            return None
        outermost = [alias, *self.scene.ancestors(alias)][-1]
        return outermost.species if outermost.species in self.scene.core_ids else None

    def _routes(self, reaction: Reaction) -> dict[str, list[object]]:
        anchors = [base.anchor for base in (*reaction.reactants, *reaction.products)]
        square = (reaction.square_index, reaction.branch_square_index, reaction.offset)
        main: list[object] = [reaction.policy, reaction.edit_points, square, anchors]
        routes = {reaction.id: main}
        links: list[AddedLink | Modifier] = [
            *reaction.added_reactants,
            *reaction.added_products,
            *reaction.modifiers,
            *reaction.gate_members,
        ]
        for link in links:
            key = self._species_in_core(link.alias) or reaction.id
            route = (link.anchor, link.edit_points, link.target, link.line_type)
            routes.setdefault(key, []).append(route)
        return routes


def forget_unstated_terms(items: dict[str, Item]) -> None:
    """Mark the SBO term as unknown wherever the class that may have implied it is unknown."""
    for item in items.values():
        is_unknown = None in (item.traits.get(CLASS, []), item.traits.get(REACTION_TYPE, []))
        if is_unknown and not item.marks:
            item.traits[SBO_TERM] = None
