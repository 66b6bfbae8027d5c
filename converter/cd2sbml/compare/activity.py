"""Activation and deactivation.

CellDesigner states activity on each alias and not on the species, so it is compared glyph by glyph.
"""

from collections.abc import Iterator

from cd2sbml.compare.collector import Differences
from cd2sbml.compare.mark_pairs import pair_marks
from cd2sbml.compare.marks import GLYPH, MEMBER
from cd2sbml.compare.matching import Matching
from cd2sbml.compare.phrases import change_of_values
from cd2sbml.compare.snapshot import CLASS, Item, Mark


def compare_activity(found: Differences, matching: Matching, shift: complex) -> None:
    """List each species or member that became active or inactive."""
    for key, one in found.a.items.items():
        if one.kind != "species" or key not in matching.pairs:
            continue
        other = found.b.items[matching.pairs[key]]
        if _can_tell(one, other) and _has_active([*one.marks, *other.marks]):
            _compare_species(found, (one, other), matching, shift)


def _can_tell(one: Item, other: Item) -> bool:
    """Tell whether both files could show activity: one that states no class shows none."""
    if not (one.marks and other.marks):
        return False
    return (one.traits.get(CLASS) is None) == (other.traits.get(CLASS) is None)


def _has_active(marks: list[Mark]) -> bool:
    return any(mark.active or _has_active(mark.parts) for mark in marks)


def _compare_species(
    found: Differences, items: tuple[Item, Item], matching: Matching, shift: complex
) -> None:
    one, other = items
    toggled = list(_toggled(one.marks, other.marks, shift, matching))
    for first, second in toggled:
        what = "activity"
        if first.role == MEMBER:
            what += f" of the member {first.text}"
        if len(one.marks) > 1:
            what += f" at ({first.box.x:.0f}, {first.box.y:.0f})"
        change = change_of_values(what, [_activity([first])], [_activity([second])])
        found.add("activity", items, change, (first, second))
    old, new = _activity(one.marks), _activity(other.marks)
    if old != new and not toggled:
        # A glyph came or went that was the only one of its activity.
        found.add("activity", items, change_of_values("activity", [old], [new]))


def _toggled(
    ones: list[Mark], others: list[Mark], shift: complex, matching: Matching
) -> Iterator[tuple[Mark, Mark]]:
    """Yield the pairs of glyphs, and of members in them, of which just one is active."""
    for one, other in pair_marks(ones, others, shift, matching):
        if one is None or other is None or one.role not in (GLYPH, MEMBER):
            continue
        if one.role == MEMBER and one.text != other.text:
            continue  # Another member took its place.
        if one.active != other.active:
            yield one, other
        yield from _toggled(one.parts, other.parts, other.box.corner - one.box.corner, matching)


def _activity(marks: list[Mark]) -> str:
    shown = {mark.active for mark in marks if mark.role in (GLYPH, MEMBER)}
    if len(shown) > 1:
        return "both active and inactive"
    return "active" if True in shown else "inactive"
