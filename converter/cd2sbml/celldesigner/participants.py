"""Which species reference of the model each link of the map stands for."""

from collections.abc import Sequence
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import (
    AddedLink,
    BaseLink,
    Modifier,
    Participant,
    Reaction,
)
from cd2sbml.celldesigner.modifiers import ModifierGroup
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.vocabulary import Side

LinkRecord = BaseLink | AddedLink | Modifier


class PairedParticipant(NamedTuple):
    """The species reference of one link."""

    participant: Participant
    alias: Alias  # the one that the link ends on, or the complex around it that the model names


def pair_links(
    scene: Scene, reaction: Reaction, side: Side, links: Sequence[LinkRecord]
) -> dict[int, PairedParticipant]:
    """Return the species reference of each link on one side of a reaction, by the link's `id()`.

    A link whose species the reaction does not list is left out. Links share a reference only if
    there are more links than references.
    """
    by_species: dict[str, list[Participant]] = {}
    for participant in reaction.participants:
        if participant.side == side:
            by_species.setdefault(participant.species, []).append(participant)
    named = [(link, _named_alias(scene, link, by_species)) for link in links]
    linked_aliases = {alias.id for _, alias in named if alias}
    pairs = {}
    used: set[Participant] = set()
    for link, alias in named:
        if alias is None:
            continue
        candidates = by_species[alias.species]
        if len(candidates) > 1:
            candidates = _best_first(reaction, candidates, alias, linked_aliases, used)
        used.add(candidates[0])
        pairs[id(link)] = PairedParticipant(candidates[0], alias)
    return pairs


def pair_modifiers(
    scene: Scene, reaction: Reaction, groups: Sequence[ModifierGroup]
) -> dict[int, PairedParticipant]:
    """Return `pair_links` for the modifiers. They pair in the order of the file, gates or not."""
    links = {id(link): link for link in reaction.links("modifier")}
    for group in groups:
        links.update((id(link), link) for link in group.inputs)
    return pair_links(scene, reaction, "modifier", list(links.values()))


def _named_alias(
    scene: Scene, link: LinkRecord, by_species: dict[str, list[Participant]]
) -> Alias | None:
    """Return the link's alias, or the nearest complex around it, whose species is listed."""
    alias = scene.aliases.get(link.alias)
    while alias and alias.species not in by_species:
        alias = scene.parent(alias)
    return alias


def _best_first(
    reaction: Reaction,
    candidates: list[Participant],
    alias: Alias,
    linked_aliases: set[str],
    used: set[Participant],
) -> list[Participant]:
    """Sort the references to one species. Each may name the alias that it is meant for."""
    stated = dict(zip(reaction.participants, reaction.participant_aliases or (), strict=False))

    def unfitness(participant: Participant) -> tuple[bool, bool, bool]:
        names_another = stated.get(participant) != alias.id
        reserved = names_another and stated.get(participant) in linked_aliases
        return reserved, participant in used, names_another

    return sorted(candidates, key=unfitness)
