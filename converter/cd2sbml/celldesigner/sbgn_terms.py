"""What each CellDesigner element is in SBGN Process Description, Level 1 Version 2.1.

Both `--style sbgn` and `--to sbgn` ask this module. Its table is mappings/sbgn.toml.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE, Site
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.notation import roles
from cd2sbml.notation.rows import LineRow
from cd2sbml.notation.tables import read_table

PHENOTYPE = "phenotype"
PERTURBING_AGENT = "perturbing agent"
UNSPECIFIED_ENTITY = "unspecified entity"
EMPTY_SET = "source and sink"

PROCESS = "process"
UNCERTAIN_PROCESS = "uncertain process"
ASSOCIATION = "association"
DISSOCIATION = "dissociation"

_FREE_INPUT = "free input"
_CODING_REGION = "CodingRegion"


class EntityClass(NamedTuple):
    """A row of `entities` in sbgn.toml, which describes the columns."""

    name: str
    outlines: list[str]
    states: bool = False
    units: bool = True
    multimer: str = ""
    clone: Literal["labelled", "simple", "none"] = "simple"


class AuxiliaryUnit(NamedTuple):
    """A state variable or a unit of information, on the border of a species."""

    role: str  # what it is in CellDesigner, as one of notation.roles
    is_state: bool
    value: str
    variable: str = ""
    site: Site | None = None  # the residue or region that it stands for

    @property
    def text(self) -> str:
        """The label, such as `P@S473`."""
        if self.variable:
            return f"{self.value}@{self.variable}"
        return self.value


@cache
def entity_classes() -> dict[str, EntityClass]:
    """Return the classes that a species can have, by name."""
    table = read_table("sbgn")["entities"]
    return {name: EntityClass(name, **row) for name, row in table.items()}


@cache
def _class_of_outline(outline: str) -> EntityClass:
    classes = entity_classes()
    matching = (row for row in classes.values() if outline in row.outlines)
    return next(matching, classes[UNSPECIFIED_ENTITY])


def process_class(reaction: Reaction) -> str:
    """Return the class of the process node of a reaction that has a square."""
    stated: str = read_table("sbgn")["processes"].get(reaction.type, PROCESS)
    # These two are irreversible, and have exactly one entity on the side of the complex.
    if stated == ASSOCIATION and (reaction.reversible or len(reaction.links("product")) > 1):
        return PROCESS
    if stated == DISSOCIATION and (reaction.reversible or len(reaction.links("reactant")) > 1):
        return PROCESS
    return stated


def arc_class(row: LineRow) -> str:
    """Return the class of the arc for a modifier or an influence."""
    name: str = read_table("sbgn")["arcs"].get(row.head, "modulation")
    return name


def is_uncertain(kind: str) -> bool:
    """Tell whether a type of modifier or influence is one that CellDesigner draws dashed."""
    return kind.startswith("UNKNOWN_")


def operator_class(gate_type: str) -> str | None:
    """Return the class of a gate's logical operator, or None if SBGN has none for it."""
    name: str | None = read_table("sbgn")["operators"].get(gate_type)
    return name


class SbgnTerms:
    """Decides what the species of one map are. That depends on how its reactions use them."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self._names = Names(scene.notation)
        # The ids of the aliases that are used in each way.
        self._produced: set[str] = set()
        self._consumed: set[str] = set()
        self._modulating: set[str] = set()
        self._gate_inputs: set[str] = set()
        for reaction in scene.diagram.reactions:
            self._record_uses(reaction)
        self._copies = Counter(
            (alias.species, self.entity_class(alias).name)
            for alias in scene.members[None]
            if alias.bounds is not None
        )

    def entity_class(self, alias: Alias) -> EntityClass:
        """Return the alias's class. Of a homodimer, this is the class of one copy."""
        stated = self.stated_class(alias)
        if stated.name not in (PHENOTYPE, EMPTY_SET):
            return stated
        unspecified = entity_classes()[UNSPECIFIED_ENTITY]
        if self.scene.parent(alias):
            # Neither may lie in a complex.
            return unspecified
        modulates = alias.id in self._modulating
        if stated.name == EMPTY_SET:
            return unspecified if modulates else stated
        acts = modulates or alias.id in self._consumed
        if acts and alias.id not in self._produced:
            return self.acting_class(alias)
        return stated

    def acting_class(self, phenotype: Alias) -> EntityClass:
        """Return the class of a phenotype where it acts on something."""
        if phenotype.id in self._gate_inputs:
            # libSBGN's rules allow no logic arc from a perturbing agent.
            return entity_classes()[UNSPECIFIED_ENTITY]
        return entity_classes()[PERTURBING_AGENT]

    def stated_class(self, alias: Alias) -> EntityClass:
        """Return the class that the alias would have if no reaction or complex used it."""
        return _class_of_outline(self.scene.row(alias).outline)

    def outline(self, alias: Alias) -> str:
        """Return the name of the alias's outline."""
        entity_class = self.entity_class(alias)
        stated = self.scene.row(alias).outline
        if stated in entity_class.outlines:
            return stated
        return entity_class.outlines[0]

    def copies(self, alias: Alias) -> int:
        """Return the number of copies in a homodimer, and 1 for any other species."""
        return max(self.scene.identity(alias).species.homodimer or 1, 1)

    def clone_label(self, alias: Alias) -> str | None:
        """Return the text in the alias's clone marker, or None if it has no marker."""
        entity_class = self.entity_class(alias)
        is_repeated = self._copies[alias.species, entity_class.name] > 1
        if not is_repeated or entity_class.clone == "none" or self.scene.parent(alias):
            return None
        return alias.species if entity_class.clone == "labelled" else ""

    def units(self, alias: Alias) -> list[AuxiliaryUnit]:
        """Return the alias's state variables, and then its units of information."""
        units = [*self._states(alias), *self._information(alias)]
        if self.entity_class(alias).states:
            return units
        return [unit._replace(is_state=False) for unit in units]

    def _record_uses(self, reaction: Reaction) -> None:
        reactants = {link.alias for link in reaction.links("reactant")}
        products = {link.alias for link in reaction.links("product")}
        self._produced |= products
        row = self.scene.notation.reactions.get(reaction.type or "")
        is_influence = row is not None and not row.square
        # A phenotype cannot be produced, so the reactants stimulate it.
        if is_influence or any(self._is_free_phenotype(product) for product in products):
            self._modulating |= reactants
        else:
            self._consumed |= reactants
        for modifier in (*reaction.modifiers, *reaction.gate_members):
            aliases = modifier.alias.split(",")
            self._modulating.update(aliases)
            if modifier.is_gate:
                self._gate_inputs.update(aliases)
        if reaction.gate_members:
            self._gate_inputs |= reactants
            self._gate_inputs.update(member.alias for member in reaction.gate_members)

    def _is_free_phenotype(self, alias_id: str) -> bool:
        alias = self.scene.aliases.get(alias_id)
        if alias is None or self.scene.parent(alias):
            return False
        return self.stated_class(alias).name == PHENOTYPE

    def _states(self, alias: Alias) -> Iterator[AuxiliaryUnit]:
        identity = self.scene.identity(alias)
        states = dict(identity.species.modifications)
        if identity.entity:
            for residue in identity.entity.residues:
                yield self._site_state(roles.RESIDUE, residue, states)
            for region in identity.entity.regions:
                if region.type == MODIFICATION_SITE:
                    yield self._site_state(roles.REGIONS[MODIFICATION_SITE], region, states)
        for (state,) in identity.species.structural_states:
            if state:
                yield AuxiliaryUnit(roles.STRUCTURAL_STATE, True, self._names.one_line(state))
        if alias.activity == "active":
            yield AuxiliaryUnit(roles.ACTIVE, True, "active")

    def _site_state(self, role: str, site: Site, states: dict[str, str]) -> AuxiliaryUnit:
        state = states.get(site.id) or "empty"
        # SBGN allows any value, so a state that has no symbol is spelled out.
        value = self.scene.notation.states.get(state, state)
        return AuxiliaryUnit(role, True, value, self._site_name(site), site)

    def _site_name(self, site: Site) -> str:
        return self._names.one_line(site.name or "").strip()

    def _information(self, alias: Alias) -> Iterator[AuxiliaryUnit]:
        yield from self._regions(alias)
        own = self._own_information(alias)
        if own is not None:
            yield AuxiliaryUnit(roles.INFORMATION, False, own)
        # What CellDesigner says with an outline, SBGN says in words.
        implied = [self.scene.row(alias).info]
        if self.copies(alias) > 1:
            implied.append(f"N:{self.copies(alias)}")
        if self.scene.identity(alias).species.hypothetical:
            implied.append("hypothetical")
        for text in implied:
            if text and text != own:
                yield AuxiliaryUnit(roles.DECORATION, False, text)

    def _regions(self, alias: Alias) -> Iterator[AuxiliaryUnit]:
        entity = self.scene.identity(alias).entity
        if entity is None:
            return
        for region in entity.binding_regions:
            yield AuxiliaryUnit(roles.BINDING_REGION, False, self._site_name(region), site=region)
        for region in entity.regions:
            if region.type != MODIFICATION_SITE:
                kind = region.type if region.type in roles.REGIONS else _CODING_REGION
                text = self._site_name(region) or read_table("sbgn")["regions"][kind]
                yield AuxiliaryUnit(roles.REGIONS[kind], False, text, site=region)

    def _own_information(self, alias: Alias) -> str | None:
        """Return the unit of information that the curator gave the alias, if there is one."""
        if alias.info_state != "open":
            return None
        prefix = None if alias.info_prefix == _FREE_INPUT else alias.info_prefix
        return self._names.one_line(":".join(filter(None, (prefix, alias.info_label))))
