"""The differences in the picture. What only follows from another difference is left out."""

from cd2sbml.compare.collector import Differences, MarkPair
from cd2sbml.compare.looks import DASHES, HEAD, SHAPE, TEXT
from cd2sbml.compare.mark_pairs import farthest_from_lines, pair_marks
from cd2sbml.compare.marks import ACTIVITY, GLYPH, MEMBER, REACTION
from cd2sbml.compare.matching import Matching
from cd2sbml.compare.phrases import Change, change_of_values
from cd2sbml.compare.snapshot import REVERSIBLE, Item, Mark, Topic, Trait

# The differences in the model that show as another shape, label or set of parts.
_RESHAPING = frozenset({"class", "state", "members", "modifier-type"})
_RELINKING = frozenset({"participants", "modifiers"})
# The differences of a species that move the ends of its reactions' lines.
_DISPLACING = _RESHAPING | {"moved", "resized", "activity"}
# Coordinates are written to a ten-thousandth.
_ROUNDING = 1e-3
_LONGEST_TEXT = 60
_FINER_DETAILS = Topic("picture", "finer details of shapes and fonts")
_UNSTYLED = Topic("picture", "colours and shapes, where only one file has a style for them")


def compare_pictures(
    found: Differences, matching: Matching, shift: complex, tolerance: float
) -> None:
    """List what is drawn otherwise. `shift` is how far the whole map was moved."""
    a, b = found.a, found.b
    if a.drawn != b.drawn:
        code = "glyph-removed" if a.drawn else "glyph-added"
        which = "first" if a.drawn else "second"
        found.add(code, (a.model, b.model), f"Only the {which} file has a layout.")
        return
    tolerance += _ROUNDING
    if abs(shift) > tolerance:
        message = f"It was shifted by {_vector(shift)}. Other distances are measured after that."
        found.add("shifted", (a.model, b.model), message, distance=abs(shift))
    else:
        shift = 0j
    if a.canvas is not None and b.canvas is not None and abs(b.canvas - a.canvas) > tolerance:
        message = f"The canvas was {_size(a.canvas)}, and is now {_size(b.canvas)}."
        found.add("resized", (a.model, b.model), message, distance=abs(b.canvas - a.canvas))
    if "model" not in found.aspects:
        _list_unpaired(found, matching)
    glyph_pairs: dict[str, str] = {}
    # Reactions come last, because their lines follow their species.
    for one in sorted(a.items.values(), key=lambda item: item.kind == "reaction"):
        if one.key in matching.pairs:
            items = one, b.items[matching.pairs[one.key]]
            _MarkComparer(found, matching, items, tolerance, glyph_pairs).compare(shift)


def _list_unpaired(found: Differences, matching: Matching) -> None:
    """List the glyphs of added and removed elements, for a diff that does not list those."""
    partners = set(matching.pairs.values())
    for key, item in found.a.items.items():
        if item.marks and key not in matching.pairs:
            found.add("glyph-removed", (item, None), "It is drawn only in the first file.")
    for key, item in found.b.items.items():
        if item.marks and key not in partners:
            found.add("glyph-added", (None, item), "It is drawn only in the second file.")


def _vector(move: complex) -> str:
    # Adding 0.0 turns -0 into 0.
    return f"({round(move.real, 2) + 0.0:g}, {round(move.imag, 2) + 0.0:g}) px"


def _size(size: complex) -> str:
    return f"{size.real:.5g} × {size.imag:.5g} px"


class _MarkComparer:
    """Compares the marks of one pair of items.

    `glyph_pairs` collects, for all items, which glyph of the first file is which of the second.
    """

    def __init__(
        self,
        found: Differences,
        matching: Matching,
        items: tuple[Item, Item],
        tolerance: float,
        glyph_pairs: dict[str, str],
    ) -> None:
        self.found = found
        self.matching = matching
        self.items = items
        self.tolerance = tolerance
        self.glyph_pairs = glyph_pairs
        self.model_codes = frozenset(found.codes_of[items[0].key])
        self.reshaped = bool(self.model_codes & _RESHAPING)

    def compare(self, shift: complex) -> None:
        ones, others = (item.marks for item in self.items)
        for one, other in pair_marks(ones, others, shift, self.matching):
            alone = one or other
            if one and other:
                self._compare_marks(one, other, shift)
            elif alone and (alone.role == GLYPH or not self.reshaped):
                self._add_alone((one, other))

    def _add(self, code: str, change: Change | str, marks: MarkPair, distance: float = 0) -> None:
        self.found.add(code, self.items, change, marks, distance or None)

    def _add_alone(self, marks: MarkPair) -> None:
        one, other = marks
        if one:
            message = f"{self._called(one, 0)} is drawn only in the first file."
            self._add("glyph-removed", message, marks)
        elif other:
            message = f"{self._called(other, 1)} is drawn only in the second file."
            self._add("glyph-added", message, marks)

    def _called(self, mark: Mark, side: int = 0) -> str:
        """Return the subject of a sentence about a mark of the first or the second file."""
        if mark.side:
            species = self.found.descriptions[side].describe(mark.species)
            return f"The line of the {mark.side} {species}"
        is_main = mark.role in (GLYPH, REACTION)
        has_siblings = any(len(item.marks) > 1 for item in self.items)
        if is_main and not has_siblings:
            return "It"
        subject = "Its glyph" if is_main else f"The {mark.role}"
        if mark.text and not is_main:
            subject += f' "{mark.text[:_LONGEST_TEXT]}"'
        if any(mark.box) and (has_siblings or not mark.text):
            subject += f" at ({mark.box.x:.0f}, {mark.box.y:.0f})"
        return subject

    def _compare_marks(self, one: Mark, other: Mark, shift: complex) -> None:
        if one.role == REACTION:
            self._compare_reactions(one, other, shift)
            return
        self.glyph_pairs[one.id] = other.id
        self._compare_looks(one, other, set())
        if one.points or other.points:
            if not self._keeps_its_route([]):
                self._add_if_rerouted(one, other, self._apart([(one, other)], one, other, shift))
            return
        is_resized = self._compare_sizes(one, other)
        self._compare_places(one, other, shift)
        self._compare_parts(one, other, is_resized)

    def _compare_sizes(self, one: Mark, other: Mark) -> bool:
        growth = other.box.size - one.box.size
        if max(abs(growth.real), abs(growth.imag)) <= self.tolerance:
            return False
        follows_its_text = one.role not in (GLYPH, MEMBER) and one.text != other.text
        if not follows_its_text:
            old, new = _size(one.box.size), _size(other.box.size)
            message = f"{self._called(one)} was {old}, and is now {new}."
            self._add("resized", message, (one, other), abs(growth))
        return True

    def _compare_places(self, one: Mark, other: Mark, shift: complex) -> None:
        move = other.box.corner - one.box.corner - shift
        move_of_centre = other.box.centre - one.box.centre - shift
        if min(abs(move), abs(move_of_centre)) > self.tolerance and any(one.box):
            message = f"{self._called(one)} moved by {abs(move):.1f} px: {_vector(move)}."
            self._add("moved", message, (one, other), abs(move))
        if one.text_at is not None and other.text_at is not None:
            slip = other.text_at - one.text_at - shift
            distance = min(abs(slip), abs(slip - move))
            if distance > self.tolerance:
                self._add("moved", f"Its name moved by {distance:.1f} px.", (one, other), distance)

    def _compare_parts(self, owner: Mark, partner: Mark, is_resized: bool) -> None:
        """Parts move with their owner, and those on its border also when it changes shape."""
        shift = partner.box.corner - owner.box.corner
        is_activated = "activity" in self.model_codes and owner.active != partner.active
        for one, other in pair_marks(owner.parts, partner.parts, shift, self.matching):
            alone = one or other
            if one and other:
                is_same_member = one.role == MEMBER and one.text == other.text
                if is_same_member or not (is_resized or self.reshaped):
                    self._compare_marks(one, other, shift)
                elif not self.reshaped:
                    self._compare_looks(one, other, set(), but=SHAPE)
            elif alone and not self.reshaped and not (is_activated and alone.role == ACTIVITY):
                self._add_alone((one, other))

    def _compare_reactions(self, one: Mark, other: Mark, shift: complex) -> None:
        links = []
        for first, second in pair_marks(one.parts, other.parts, shift, self.matching):
            if first and second:
                links.append((first, second))
            elif not (self.model_codes & _RELINKING or self.reshaped):
                self._add_alone((first, second))
        pairs = [(one, other), *links]
        listed: set[tuple[Trait, str, str]] = set()
        for first, second in pairs:
            self._compare_looks(first, second, listed)
        if self._keeps_its_route(links):
            return
        distance = self._apart(pairs, one, other, shift)
        self._add_if_rerouted(one, other, distance)
        if distance <= self.tolerance and one.points and other.points:
            move = abs(other.box.centre - one.box.centre - shift)
            if move > self.tolerance:
                message = f"Its square moved along its line by {move:.1f} px."
                self._add("moved", message, (one, other), move)

    def _keeps_its_route(self, links: list[tuple[Mark, Mark]]) -> bool:
        """Tell whether a reaction's lines only follow a listed change, such as a moved species."""
        one, other = self.items
        if not one.routes:
            return False
        for key, route in one.routes.items():
            if other.routes.get(self.matching.pairs.get(key, ""), route) != route:
                return False
        for first, second in links:
            if self.glyph_pairs.get(first.end_glyph, second.end_glyph) != second.end_glyph:
                return False  # It now ends at another glyph of the species.
        if self.reshaped or "participants" in self.model_codes:
            return True
        return any(self.found.codes_of[key] & _DISPLACING for key in one.participants())

    def _apart(self, pairs: list[tuple[Mark, Mark]], one: Mark, other: Mark, by: complex) -> float:
        """Return how far the paired lines of two marks lie apart.

        Programs divide a reaction's lines among its glyphs differently, so all count together.
        """
        if not by and all(first.points == second.points for first, second in pairs):
            return 0
        return max(
            farthest_from_lines([first for first, _ in pairs], [other, *other.parts], by),
            farthest_from_lines([second for _, second in pairs], [one, *one.parts], -by),
        )

    def _add_if_rerouted(self, one: Mark, other: Mark, distance: float) -> None:
        if distance > self.tolerance:
            message = f"{self._called(one)} runs up to {distance:.1f} px from where it did."
            self._add("rerouted", message, (one, other), distance)

    def _compare_looks(
        self, one: Mark, other: Mark, listed: set[tuple[Trait, str, str]], but: Trait | None = None
    ) -> None:
        """List each look that differs, except `but` and those that are in `listed` already."""
        if (DASHES in one.looks) != (DASHES in other.looks):
            self.found.leave_out(_UNSTYLED)
        elif one.style != other.style and self._look_alike(one, other):
            self.found.leave_out(_FINER_DETAILS)
        for trait, old in one.looks.items():
            new = other.looks.get(trait, old)
            if old == new or trait == but or (trait, old, new) in listed:
                continue
            if self._follows_the_model(trait, one, other):
                continue
            listed.add((trait, old, new))
            subject = self._called(one)
            what = trait.what if subject == "It" else f"{subject}, {trait.what}"
            self._add(trait.code, change_of_values(what, [old], [new]), (one, other))

    def _look_alike(self, one: Mark, other: Mark) -> bool:
        """Tell whether nothing that is compared explains why two styles differ."""
        is_same_size = abs(one.box.size - other.box.size) <= _ROUNDING
        return one.looks == other.looks and is_same_size and not self.model_codes

    def _follows_the_model(self, trait: Trait, one: Mark, other: Mark) -> bool:
        """Tell whether a look differs only because of a difference that is listed in the model."""
        if trait == TEXT:
            return "renamed" in self.model_codes if one.role == GLYPH else self.reshaped
        if trait == HEAD and one.side == "reactant" and "value" in self.model_codes:
            first, second = self.items
            if first.texts(REVERSIBLE) != second.texts(REVERSIBLE):
                return True
        if trait == SHAPE and one.active != other.active and "activity" in self.model_codes:
            return True  # An ion channel opens.
        return self.reshaped and trait in (SHAPE, HEAD, DASHES)
