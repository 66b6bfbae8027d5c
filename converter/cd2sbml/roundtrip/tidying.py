"""Make, of an edited layout, one that `from_layout` reads as ours.

The glyphs get their ids and roles back, rounding is undone, and what was left behind moves with its
owner. Only what the reader needs is kept: species, reactions to be measured, and new glyphs.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.findings import At
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge import links
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.reactions import Rereading
from cd2sbml.roundtrip.pairing import ROUNDING, side_of, straightened
from cd2sbml.roundtrip.written import CORE_KINDS, LINK_KIND
from cd2sbml.sbml.layout.model import Glyph, Layout, Segment, segments
from cd2sbml.sbml.layout.render import PROGRAM, RenderInformation


def new_glyphs_to_read(merge: Merge) -> list[Glyph]:
    """Return the new glyphs that no step has taken, and report those that are only leftovers."""
    edits = merge.edits
    waiting = [glyph for glyph in edits.pairing.new_glyphs() if id(glyph) not in edits.adopted]
    present = {glyph.id for glyph in edits.pairing.glyphs}
    unwanted = {glyph.id for glyph in waiting if _is_unwanted(merge, glyph, present)}
    while True:
        owned = {g.id for g in waiting if edits.pairing.owner_today[id(g)] in unwanted} - unwanted
        if not owned:
            break
        unwanted |= owned
    return [glyph for glyph in waiting if glyph.id not in unwanted and glyph.kind != LINK_KIND]


def _is_unwanted(merge: Merge, glyph: Glyph, present: set[str]) -> bool:
    edits, role = merge.edits, glyph.object_role
    owner_id = edits.pairing.owner_today[id(glyph)]
    is_member = _is_species_role(merge, role)
    if glyph.kind in CORE_KINDS and glyph.subject in merge.deleted_elements:
        merge.findings.add("glyph-of-nothing", glyph, "layouts", target=glyph.subject)
        return True
    if role is None or owner_id is None or glyph.kind == LINK_KIND:
        return False
    owner = edits.of(edits.written_owner(glyph))
    if owner_id not in present or (owner and owner.is_discarded):
        if is_member:
            merge.findings.add("glyph-of-nothing", glyph, "species aliases", target=owner_id)
        return True
    if owner and not is_member and owner.role != roles.LAYER:
        element = merge.original.subjects.get(owner.before.id, glyph.id)
        what = f"A new {role.replace('-', ' ')} was added"
        merge.findings.add("edit-not-held", At(element, glyph.line), what=what)
        return True
    return False


def _is_species_role(merge: Merge, role: str | None) -> bool:
    known = merge.notation.find_species.by_role
    return any((role or "").removesuffix(variant) in known for variant in ("", *roles.VARIANTS))


def tidy_layout(merge: Merge, rereadings: Sequence[Rereading], new_glyphs: list[Glyph]) -> Layout:
    """Return the layout to read, in the Diagram's coordinates."""
    edits, diagram = merge.edits, merge.diagram
    glyphs: list[Glyph] = []
    aliases = [*diagram.compartment_aliases, *diagram.all_aliases()]
    hosts = {alias.host for alias in aliases}
    for alias in aliases:
        if edit := edits.of(alias.host):
            glyphs += _with_its_parts(merge, edit, hosts)
    for rereading in rereadings:
        if rereading.glyph and rereading.glyph.today:
            glyphs += _reaction_glyphs(merge, rereading.reaction, rereading.glyph)
    glyphs += [_new_glyph(merge, glyph) for glyph in new_glyphs]
    for depth, glyph in enumerate(glyphs, 1):
        glyph.z = depth
    return Layout(merge.original.layouts[0].id, diagram.canvas, None, glyphs, _renders(merge))


def _renders(merge: Merge) -> list[RenderInformation]:
    written_id = merge.edits.pairing.written_id
    renders = [
        replace(
            render,
            styles=[
                replace(style, ids=[written_id.get(glyph_id, glyph_id) for glyph_id in style.ids])
                for style in render.styles
            ],
        )
        for render in merge.edits.layout.renders
    ]
    first, *others = renders or [RenderInformation("render")]
    return [replace(first, name=merge.original.map.style, program=PROGRAM), *others]


def _with_its_parts(merge: Merge, edit: GlyphEdit, hosts: set[str | None]) -> Iterator[Glyph]:
    yield _written_glyph(merge, edit)
    for part in merge.edits.owned(edit):
        is_own_part = part.before.id not in hosts and part.before.form.kind != LINK_KIND
        if is_own_part and not part.is_discarded:
            yield from _with_its_parts(merge, part, hosts)


def _written_glyph(merge: Merge, edit: GlyphEdit) -> Glyph:
    before, today = edit.before, edit.today
    glyph = Glyph(before.form.kind, before.id, line=edit.line)
    glyph.object_role = (today and today.object_role) or before.form.role
    if before.form.is_curve:
        glyph.curve = _curve(merge, edit)
    else:
        glyph.box = edit.box().moved(-merge.original.map.shift)
    if glyph.kind in CORE_KINDS:
        glyph.subject = before.shows
    elif glyph.kind == "textGlyph":
        glyph.text, glyph.target = edit.text, before.owner
    elif glyph.kind == "generalGlyph":
        owner = (merge.edits.written_owner(today) if today else None) or before.owner
        glyph.children = [_reference(roles.OWNER, owner)] if owner else []
    return glyph


def _reference(role: str, target: str | None) -> Glyph:
    return Glyph("referenceGlyph", "", role=role, target=target)


def _reaction_glyphs(merge: Merge, reaction: Reaction, edit: GlyphEdit) -> list[Glyph]:
    assert edit.today is not None
    glyph, *parts = _with_its_parts(merge, edit, set())
    lines = links.link_glyphs(merge, edit)
    exact = {point: point for line in lines for point in _written_points(line)}
    glyph.curve = _snapped(merge, edit.today.curve, exact)
    children = []
    for child in edit.today.children:
        line = merge.edits.of(merge.edits.pairing.written_id.get(child.id))
        children.append(_link(merge, reaction, line, child) if line else _new_glyph(merge, child))
    glyph.children = children
    by_id = {part.id: part for part in parts}
    for gate, circle in links.gate_glyphs(merge, reaction):
        if part := by_id.get(circle.before.id):
            inputs = (*reaction.links("modifier"), *reaction.gate_members[1:])
            hosts = [link.host for link in inputs if link.alias in gate.alias.split(",")]
            part.children = [
                *part.children,
                _reference(roles.OUTPUT, gate.host),
                *(_reference(roles.INPUT, host) for host in hosts),
            ]
    return [glyph, *parts]


def _link(merge: Merge, reaction: Reaction, edit: GlyphEdit, today: Glyph) -> Glyph:
    glyph, form = _written_glyph(merge, edit), edit.before.form
    glyph.target = merge.edits.pairing.written_id.get(today.target or "", today.target)
    glyph.role = form.link_role if today.role in (None, "undefined") else today.role
    if glyph.role != form.link_role and today.object_role is None:
        glyph.object_role = None
    if form.is_participant:
        species = merge.edits.species_of_glyph(today.target)
        references = merge.facts.reactions[reaction.id].references
        fitting = [
            reference.id
            for reference in references
            if reference.species == species and reference.side == side_of(glyph.role)
        ]
        # A link that names no participant of the reaction is reported by the reader.
        glyph.subject = today.subject if today.subject in fitting else next(iter(fitting), species)
    return glyph


def _curve(merge: Merge, edit: GlyphEdit) -> list[Segment]:
    """Return today's curve, with each point that has only been rounded back at its exact place."""
    written = _written_points(edit)
    if edit.today is None or not edit.today.curve or edit.is_left_behind:
        return segments(point - merge.original.map.shift for point in written)
    exact = {point: point for point in written}
    species = merge.edits.of(edit.before.shows) if edit.before.form.is_participant else None
    if species and written and not edit.offset and "target" not in edit.changed:
        # A link that was left behind by its species is drawn out to it.
        tip = written[0 if side_of(edit.before.form.link_role) == "modifier" else -1]
        exact[tip] = tip + species.offset
    return _snapped(merge, edit.today.curve, exact)


def _written_points(edit: GlyphEdit) -> list[complex]:
    numbers = edit.before.numbers
    return [complex(x, y) + edit.offset for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def _snapped(
    merge: Merge, curve: Sequence[Segment], exact: dict[complex, complex]
) -> list[Segment]:
    """`exact` has the place to take for each written point. Other points stay where they are."""

    def snap(point: complex) -> complex:
        nearest = min(exact, key=lambda other: abs(other - point), default=point)
        off = nearest - point
        if max(abs(off.real), abs(off.imag)) <= ROUNDING:
            point = exact.get(nearest, point)
        return point - merge.original.map.shift

    return _mapped([straightened(segment) for segment in curve], snap)


def _mapped(curve: Sequence[Segment], move: Callable[[complex], complex]) -> list[Segment]:
    return [
        Segment(move(start), move(end), handles and (move(handles[0]), move(handles[1])))
        for start, end, handles in curve
    ]


def _new_glyph(merge: Merge, glyph: Glyph) -> Glyph:
    """Return a new glyph in the Diagram's coordinates, naming the others by their written ids."""
    shift, written_id = merge.original.map.shift, merge.edits.pairing.written_id
    moved = replace(
        glyph,
        box=glyph.box and glyph.box.moved(-shift),
        curve=_mapped(glyph.curve, lambda point: point - shift),
        target=written_id.get(glyph.target or "", glyph.target),
        children=[
            _new_glyph(merge, child)
            for child in glyph.children
            if child.kind in ("referenceGlyph", LINK_KIND)
        ],
    )
    is_tied_to_ours = glyph.kind in ("textGlyph", "generalGlyph") and merge.edits.written_owner(
        glyph
    )
    if is_tied_to_ours and not _is_species_role(merge, glyph.object_role):
        # The stored record has no place for it, so it goes to a layer.
        moved.target, moved.children = None, []
    return moved
