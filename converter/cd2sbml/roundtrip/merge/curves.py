"""Take the changed links of a reaction from the same reaction as the layout gives it."""

from cd2sbml.celldesigner.diagram.reactions import AddedLink, BaseLink, Modifier, Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge import links
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.reactions import Rereading, take_marks
from cd2sbml.vocabulary import Side

_SUBJECT = "reaction"
# The fields that say where a line runs. They make sense only together.
_ROUTE = ("policy", "directions", "edit_points")
_MAIN_ROUTE = (
    *_ROUTE,
    *("square_index", "offset", "arm0", "arm1", "arm2", "branch_square_index", "omitted_index"),
)
_ADDED_ROUTE = (*_ROUTE, "target", "anchor", "line_type")
_MODIFIER_ROUTE = (*_ROUTE, "target", "anchor", "offset")
_LINK_LISTS = ("reactants", "products", "added_reactants", "added_products", "modifiers")


def merge_curves(merge: Merge, rereading: Rereading, read: Reaction) -> None:
    """`read` already names the aliases by their ids in the merged Diagram."""
    reaction, glyph = rereading.reaction, rereading.glyph
    if glyph is None or _needs_rebuilding(merge, rereading, read):
        _rebuild(merge, rereading, read)
        return
    is_rerouted = _merge_main_line(merge, reaction, read)
    if read.type and read.type != reaction.type and glyph.take("role"):
        reaction.type = read.type
        _take_what_a_type_draws(merge, reaction, glyph)
        merge.list_edit(_SUBJECT, "given another type", reaction.id, glyph)
    read_links = {link.host: link for link in read.side_links() if link.host}
    for gate in rereading.deleted_gates:
        reaction.modifiers = [link for link in reaction.modifiers if link is not gate]
        if output := merge.edits.of(gate.host):
            merge.edits.discard(output)
    for link in reaction.side_links():
        edit, read_link = merge.edits.of(link.host), read_links.get(link.host or "")
        if edit and read_link and type(read_link) is type(link):
            needs_route = is_rerouted or bool(rereading.deleted_gates)
            _merge_side_link(merge, reaction, link, read_link, edit, needs_route=needs_route)
    _add_side_links(merge, rereading, read)
    take_marks(merge, glyph)


def _needs_rebuilding(merge: Merge, rereading: Rereading, read: Reaction) -> bool:
    """Whether the reaction has another skeleton now, on which no stored link would fit."""
    reaction = rereading.reaction
    if rereading.is_main_line_broken:
        return True
    if rereading.glyph and rereading.glyph.today is None:
        return reaction.id in merge.edits.newly_drawn
    main = [edit for link in reaction.main_links() if (edit := merge.edits.of(link.host))]
    if reaction.gate_members:
        is_edited = any(edit.changed & {"curve", "target", "role"} for edit in main)
        return is_edited or bool(rereading.deleted_gates or rereading.unlinked)
    if any(edit.changed & {"target", "role"} for edit in main):
        return True
    is_retyped = rereading.glyph is not None and "role" in rereading.glyph.changed
    if is_retyped or any("curve" in edit.changed for edit in main):
        return _skeleton(read) != _skeleton(reaction)
    return False


def _skeleton(reaction: Reaction) -> tuple[int, int, bool]:
    return len(reaction.reactants), len(reaction.products), bool(reaction.gate_members)


def _rebuild(merge: Merge, rereading: Rereading, read: Reaction) -> None:
    """Take every link from the layout. The name and what is not drawn stay as they were."""
    reaction, glyph = rereading.reaction, rereading.glyph
    _copy(read, reaction, *_LINK_LISTS, "gate_members", "type", *_MAIN_ROUTE)
    reaction.participant_aliases = None
    if glyph:
        merge.edits.take_all(glyph)
    else:
        _copy(read, reaction, "colour", "width")
    merge.list_edit(_SUBJECT, "redrawn", reaction.id, glyph)


def _merge_main_line(merge: Merge, reaction: Reaction, read: Reaction) -> bool:
    """Returns whether the main line was rerouted."""
    base = [*reaction.reactants, *reaction.products]
    edits = [edit for link in base if (edit := merge.edits.of(link.host))]
    if not [edit for edit in edits if edit.take("curve")]:
        return False
    _copy(read, reaction, *_MAIN_ROUTE)
    for link, read_link in zip(base, [*read.reactants, *read.products], strict=True):
        link.anchor = read_link.anchor
        _follow_alias(merge, reaction, link, read_link)
    merge.list_edit(_SUBJECT, "rerouted", reaction.id, None)
    return True


def _follow_alias(
    merge: Merge, reaction: Reaction, link: links.ReactionLink, read_link: links.ReactionLink
) -> None:
    """End the link on the alias that its curve ends on. A hidden member has no glyph to end on."""
    old_alias = link.alias
    if read_link.alias == old_alias or old_alias in merge.hidden_aliases:
        return
    link.alias = read_link.alias
    reaction.participant_aliases = None
    # The species that a link repeats are filled in again from its alias.
    if isinstance(link, AddedLink):
        link.reactant = link.product = None
    else:
        link.species = None
    if isinstance(link, Modifier) and not link.is_gate:
        link.target_species = link.target_alias = None
        links.replace_gate_input(reaction, old_alias, link.alias)


def _take_what_a_type_draws(merge: Merge, reaction: Reaction, glyph: GlyphEdit) -> None:
    glyph.take("dashes")
    base: list[BaseLink] = [*reaction.reactants, *reaction.products]
    for link in base:
        if edit := merge.edits.of(link.host):
            edit.take("head", "dashes")
    merge.edits.take_all(glyph, "text")


def _merge_side_link(
    merge: Merge,
    reaction: Reaction,
    link: AddedLink | Modifier,
    read_link: AddedLink | Modifier,
    edit: GlyphEdit,
    *,
    needs_route: bool,
) -> None:
    if edit.take("curve", "target"):
        merge.list_edit(_SUBJECT, "rerouted", reaction.id, None)
        needs_route = True
    is_modifier = isinstance(link, Modifier)
    if needs_route:
        _copy(read_link, link, *(_MODIFIER_ROUTE if is_modifier else _ADDED_ROUTE))
        if not (isinstance(link, Modifier) and link.is_gate):
            _follow_alias(merge, reaction, link, read_link)
    if isinstance(link, Modifier) and isinstance(read_link, Modifier) and "role" in edit.changed:
        _merge_effect(merge, reaction, link, read_link, edit)


def _merge_effect(
    merge: Merge, reaction: Reaction, link: Modifier, read_link: Modifier, edit: GlyphEdit
) -> None:
    field = "gate_effect" if link.is_gate else "type"
    if getattr(link, field) != getattr(read_link, field):
        _copy(read_link, link, field)
        edit.take("role", "head", "dashes")
        merge.list_edit("modifier", "given another effect", reaction.id, edit)


def _add_side_links(merge: Merge, rereading: Rereading, read: Reaction) -> None:
    """Add the links that are new in the layout, and those made for participants that had none."""
    reaction = rereading.reaction
    stored = {link.host for link in (*reaction.side_links(), *reaction.main_links())}

    species_of = {alias.id: alias.species for alias in merge.diagram.all_aliases()}

    def is_new(side: Side, link: links.ReactionLink) -> bool:
        if link.host:
            return link.host not in stored
        return (side, species_of.get(link.alias)) in rereading.unlinked

    before = len(reaction.side_links())
    # A new participant may have been read as a base one, since it is as good as any other.
    reaction.added_reactants += [
        _as_added(link) for link in read.links("reactant") if is_new("reactant", link)
    ]
    reaction.added_products += [
        _as_added(link) for link in read.links("product") if is_new("product", link)
    ]
    reaction.modifiers += [link for link in read.modifiers if is_new("modifier", link)]
    if len(reaction.side_links()) > before:
        reaction.participant_aliases = None
        if not rereading.unlinked:
            merge.list_edit("link", "added", reaction.id, None)


def _as_added(link: links.ReactionLink) -> AddedLink:
    if isinstance(link, AddedLink):
        return link
    return AddedLink(host=link.host, alias=link.alias, anchor=link.anchor)


def _copy(source: Record, target: Record, *fields: str) -> None:
    for field in fields:
        setattr(target, field, getattr(source, field))
