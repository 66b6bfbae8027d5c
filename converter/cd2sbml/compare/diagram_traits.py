"""What a Diagram adds to the core's items: classes, states, members and the types of links."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import Identity, Scene
from cd2sbml.compare.remarks import resources, say_remarks, words
from cd2sbml.compare.snapshot import Item, Ref, Trait
from cd2sbml.files.xml import Element, parse_fragment

CLASS = Trait("class", "class")
_TYPE = Trait("class", "type")
# Where the kind is not known, neither is whether it implied the term.
_TERM = Trait("value", "sboTerm")
_MODIFIER_TYPES = Trait("modifier-type", "types of modifiers")


class DiagramTraits:
    """`whole` says that both files know what is not drawn, such as a brief complex's members.

    `guessed` has the feature and the id of each kind that the file does not state.
    """

    def __init__(
        self,
        scene: Scene,
        elements: Mapping[str, Element],
        guessed: set[tuple[str, str | None]],
        whole: bool,
    ) -> None:
        self.scene, self.elements, self.guessed, self.whole = scene, elements, guessed, whole
        self.names = Names(scene.notation)
        self.aliases: defaultdict[str, list[Alias]] = defaultdict(list)
        for alias in scene.diagram.all_aliases():
            if whole or alias.host:
                self.aliases[alias.species].append(alias)

    def add_to(self, items: dict[str, Item]) -> None:
        for species in self.scene.diagram.species:
            if species.id in items:
                self._species(items[species.id], self.scene.identities[species.id])
        for reaction in self.scene.diagram.reactions:
            self._reaction(items[reaction.id], reaction)

    def _species(self, item: Item, identity: Identity) -> None:
        aliases = self.aliases[item.key]
        if not (aliases or self.whole):
            item.traits[CLASS] = item.traits[_TERM] = None
            return
        if ("species", item.key) in self.guessed:
            item.traits[CLASS] = None
        item.say(*CLASS, self.scene.notation.species[identity.kind].title)
        for state in self._states(identity):
            item.say("state", "state", state)
        if self.whole and (place := identity.species.position) not in (None, "inside"):
            item.say("state", "position to its compartment", place or "")
        opened = [alias for alias in aliases if self._members(alias)]
        for member in max(map(self._member_texts, opened), key=lambda m: (len(m), m), default=()):
            item.say("members", "members", member)
        inner = [self.scene.identity(m) for alias in opened for m in self._all_members(alias)]
        self._remarks(item, " of its protein, gene or RNA", [identity.entity])
        self._remarks(item, " of its members", (r for i in inner for r in (i.species, i.entity)))

    def _states(self, identity: Identity) -> Iterator[str]:
        species, entity = identity.species, identity.entity
        sites = {s.id: s.name for s in (*entity.residues, *entity.regions)} if entity else {}
        for site, state in species.modifications:
            if site in sites and self.scene.notation.states.get(state, state):
                name = self.names.one_line(sites[site] or "").strip()
                yield f"{state} at {name}" if name else state
        texts = (self.names.one_line(state).strip() for (state,) in species.structural_states)
        yield from filter(None, texts)
        if (species.homodimer or 1) > 1:
            yield f"homodimer of {species.homodimer}"
        if species.hypothetical:
            yield "hypothetical"

    def _members(self, alias: Alias) -> list[Alias]:
        return [m for m in self.scene.members.get(alias.id, ()) if self.whole or m.host]

    def _all_members(self, alias: Alias) -> Iterator[Alias]:
        return (member for member in self.scene.inside(alias) if self.whole or member.host)

    def _member_texts(self, alias: Alias) -> list[str]:
        texts = []
        for member in self._members(alias) if self.scene.aliases[alias.id] is alias else ():
            identity = self.scene.identity(member)
            details = [self.scene.row(member).title, *sorted(self._states(identity))]
            inner = self._member_texts(member)
            name = " ".join(self.names.one_line(identity.label).split())
            texts.append(f"{name} ({', '.join(details)})" + f" [{', '.join(inner)}]" * bool(inner))
        return sorted(texts)

    def _remarks(self, item: Item, whose: str, records: Iterable[Noted | None]) -> None:
        notes, linked = set(), set()
        for record in {id(record): record for record in records if record}.values():
            if record.notes:
                notes.add(words(parse_fragment(f"<notes>{record.notes}</notes>")))
            if record.rdf:
                linked |= resources(parse_fragment(f"<entries>{record.rdf}</entries>"))
            # Other programs keep a member in the core.
            if record.feature == "species" and record.id in self.elements:
                notes.add(words(self.elements[record.id].find("{*}notes")))
                linked |= resources(self.elements[record.id].find("{*}annotation"))
        say_remarks(item, whose, notes, linked)

    def _reaction(self, item: Item, reaction: Reaction) -> None:
        notation = self.scene.notation
        if reaction.type is None and not self.whole:
            item.traits[_TERM] = None
        if reaction.type is None or ("reactions", item.key) in self.guessed:
            item.traits[_TYPE] = None
        if reaction.type is None or ("links", item.key) in self.guessed:
            item.traits[_MODIFIER_TYPES] = None
        row = notation.reactions.get(reaction.type or "")
        item.say(*_TYPE, row.title if row else reaction.type or "")
        for modifier in (*reaction.modifiers, *reaction.gate_members):
            kind = (notation.gates if modifier.is_gate else notation.lines).get(modifier.type)
            title = kind.title if kind else modifier.type
            if modifier.is_gate:
                item.say(*_MODIFIER_TYPES, title)
            elif alias := self.scene.aliases.get(modifier.alias):
                outermost = [alias, *self.scene.ancestors(alias)][-1]
                # A stray member has no id that both files would know.
                in_core = outermost.species in self.scene.core_ids
                item.say(
                    *_MODIFIER_TYPES,
                    f"{title} by ",
                    Ref(outermost.species) if in_core else "a member",
                )
