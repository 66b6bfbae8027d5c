"""Find the members of other programs' complexes, and make them fit CellDesigner.

In CellDesigner a member is in exactly one complex, is no species of the model, and so takes no part
in reactions. Other programs draw any species inside any number of complexes.
"""

from cd2sbml.celldesigner.scene import DEGRADED
from cd2sbml.from_layout.aliases import alias_stem, list_of
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.geometry.grid import Grid

# A member may stick out this far from its complex.
_OVERHANG = 2


def find_complex(
    reading: LayoutReading, placed: PlacedAlias, complexes: Grid[PlacedAlias]
) -> PlacedAlias | None:
    """Return the complex that the file puts an alias in, or else the smallest one around it."""
    if placed.kind == DEGRADED:
        return None
    if stated := _stated_complex(reading, placed):
        return stated
    box = placed.figure.box
    around = [
        other
        for area, other in complexes.near(box)
        if area.area > box.area
        and area.grown(_OVERHANG).encloses(box)
        and other.alias.species != placed.alias.species
    ]
    return min(around, key=lambda other: other.figure.box.area, default=None)


def _stated_complex(reading: LayoutReading, placed: PlacedAlias) -> PlacedAlias | None:
    species = placed.alias.species
    features = reading.facts.features.get(species)
    if features is None or features.complex is None:
        return None
    box = placed.figure.box
    stated = reading.aliases_of.get(features.complex, [])
    if len(reading.aliases_of[species]) > 1:
        # The species may also be drawn free, or in other complexes.
        stated = [other for other in stated if other.figure.box.overlaps(box)]
    return min(stated, key=lambda other: abs(other.figure.centre - box.centre), default=None)


def copy_shared_members(reading: LayoutReading) -> None:
    """Give each complex a copy of every member that CellDesigner cannot simply move into it."""
    outermost_first = [placed for placed in reading.placed.values() if placed.parent is None]
    for placed in outermost_first:
        outermost_first += placed.members
    members = [placed for placed in outermost_first if placed.parent and not placed.own]
    if not members:
        return
    copier = _MemberCopier(reading)
    for member in members:
        copier.settle(member)


class _MemberCopier:
    def __init__(self, reading: LayoutReading) -> None:
        self._reading = reading
        self._drawn_free = {
            placed.alias.species for placed in reading.placed.values() if placed.parent is None
        }
        self._link_ends = {
            link.target
            for glyph in reading.sheet.glyphs
            if glyph.kind == "reactionGlyph"
            for link in glyph.children
        }
        # The id of the member that stands for a species in a complex, by the ids of both.
        self._member_ids: dict[tuple[str, str], str] = {}
        self._moved: set[str] = set()  # the species that have themselves become members

    def settle(self, member: PlacedAlias) -> None:
        assert member.parent is not None
        reading = self._reading
        species = member.alias.species
        in_use = species in reading.facts.in_use
        stays_in_model = in_use or species in self._drawn_free
        member_id = self._member_id(species, member.parent.alias.species, stays_in_model)
        if stays_in_model:
            whole = reading.name_of(member.parent.glyph.subject or member.parent.alias.species)
            reading.findings.add("member-copied", reading.facts.species[species], complex=whole)
        if in_use and (member.glyph.id in self._link_ends or species not in self._drawn_free):
            self._leave_a_copy(member, member.parent, member_id)
            self._drawn_free.add(species)
        elif member_id != species:
            reading.aliases_of[species].remove(member)
            reading.aliases_of[member_id].append(member)
            member.alias.species = member_id

    def _member_id(self, species: str, whole: str, stays_in_model: bool) -> str:
        key = (species, whole)
        if key not in self._member_ids:
            if stays_in_model or species in self._moved:
                self._member_ids[key] = self._reading.ids.new(species)
            else:
                self._member_ids[key] = species
                self._moved.add(species)
        return self._member_ids[key]

    def _leave_a_copy(self, placed: PlacedAlias, parent: PlacedAlias, member_id: str) -> None:
        """Set free an alias that links end on, and put a member under it in the complex."""
        reading = self._reading
        alias_id = reading.numbered_alias_id(alias_stem(placed.kind))
        alias = placed.alias.copy_with(id=alias_id, species=member_id, host=None)
        copy = PlacedAlias(alias, placed.glyph, placed.figure, placed.kind, own=False)
        placed.leave_complex()
        copy.join(parent)
        reading.aliases_of[member_id].append(copy)
        # The free alias is listed last, so that it lies on top.
        aliases = list_of(reading, placed.kind)
        place = next(number for number, other in enumerate(aliases) if other is placed.alias)
        aliases[place] = alias
        aliases.append(placed.alias)
