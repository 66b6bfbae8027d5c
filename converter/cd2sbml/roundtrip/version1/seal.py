"""The fingerprint that tells whether a reaction's geometry was edited.

It is a checksum of Python's `repr` of nested lists, so the order and the type of each value count.
"""

import zlib

from cd2sbml.celldesigner.diagram.reactions import AddedLink, BaseLink, Modifier, Reaction


def seal(reaction: Reaction) -> str:
    """Return the fingerprint of a reaction's geometry, that of its links included."""
    geometry = [
        None,
        [(participant.side, participant.species) for participant in reaction.participants],
        reaction.participant_aliases,
        reaction.policy,
        reaction.square_index,
        reaction.directions,
        reaction.offset,
        _in_thousandths(reaction.edit_points),
        reaction.arm0,
        reaction.arm1,
        reaction.arm2,
        reaction.branch_square_index,
        reaction.omitted_index,
        *map(_of_base_link, [*reaction.reactants, *reaction.products]),
        *map(_of_added_link, [*reaction.added_reactants, *reaction.added_products]),
        *map(_of_modifier, [*reaction.modifiers, *reaction.gate_members]),
    ]
    return f"{zlib.crc32(repr(geometry).encode()):x}"


def _of_base_link(link: BaseLink) -> list[object]:
    return [link.alias, [], link.anchor]


def _of_added_link(link: AddedLink) -> list[object]:
    bends = _in_thousandths(link.edit_points)
    return [link.alias, [], link.target, link.anchor, link.policy, link.directions, bends]


def _of_modifier(link: Modifier) -> list[object]:
    bends = _in_thousandths(link.edit_points)
    scheme = (link.policy, link.directions)
    return [link.alias, [], link.target, bends, link.offset, *scheme, link.anchor]


def _in_thousandths(points: tuple[complex, ...]) -> list[tuple[int, int]]:
    return [(round(point.real * 1000), round(point.imag * 1000)) for point in points]
