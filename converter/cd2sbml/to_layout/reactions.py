"""Reactions: the main line, and added reactants and products."""

from cd2sbml.celldesigner.diagram.reactions import GATE, AddedLink, BaseLink, Participant, Reaction
from cd2sbml.celldesigner.participants import pair_links
from cd2sbml.celldesigner.trunk import Trunk, lay_trunk
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.links import end_on, route
from cd2sbml.geometry.process import SQUARE_SIDE, Process
from cd2sbml.notation import roles
from cd2sbml.notation.rows import ReactionRow
from cd2sbml.sbml.layout.model import segments
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.crossings import note_first_crossing
from cd2sbml.to_layout.gates import draw_gate_reaction
from cd2sbml.to_layout.links import ReactionLinks
from cd2sbml.to_layout.modifiers import draw_modifiers
from cd2sbml.to_layout.process_marks import draw_junction, draw_square
from cd2sbml.to_layout.stylesheet import line_style

# How many base reactants and base products each kind of branch has.
_BRANCH_SIZES = {"reactants": (2, 1), "products": (1, 2)}


def draw_reactions(drawing: Drawing) -> dict[str, list[str]]:
    """Draw every reaction that has a base reactant and a base product on the map.

    Returns, by reaction, the ids of the participants that have no link, or the reaction's own id
    if it has no glyph.
    """
    undrawn = {}
    for reaction in drawing.scene.diagram.reactions:
        reactants = [link for link in reaction.reactants if link.alias in drawing.drawn_aliases]
        products = [link for link in reaction.products if link.alias in drawing.drawn_aliases]
        if not reactants or not products:
            drawing.findings.add("reaction-undrawn", reaction, why=_why_undrawn(drawing, reaction))
            undrawn[reaction.id] = [reaction.id]
            continue
        links = _draw_reaction(drawing, reaction, reactants, products)
        if missing := links.without_link():
            undrawn[reaction.id] = [participant.id for participant in missing]
            _report_missing_lines(drawing, reaction, missing)
    note_first_crossing(drawing.canvas.layout.glyphs, drawing.findings)
    return undrawn


def _report_missing_lines(drawing: Drawing, reaction: Reaction, missing: list[Participant]) -> None:
    """Report the participants that have no line. One that is listed twice needs only one."""
    with_line = set(reaction.participants).difference(missing)
    shown = {(side, species) for side, species, _ in with_line}
    for side, species, _ in missing:
        if (side, species) not in shown:
            name = drawing.findings.names.get(species, species)
            drawing.findings.add("participant-undrawn", reaction, side=side, species=name)


def _why_undrawn(drawing: Drawing, reaction: Reaction) -> str:
    for link in (*reaction.reactants, *reaction.products):
        if link.alias not in drawing.drawn_aliases:
            return f'it ends on the alias "{link.alias}", which is not on the map'
    return "the file does not say which aliases it joins"


def _draw_reaction(
    drawing: Drawing, reaction: Reaction, reactants: list[BaseLink], products: list[BaseLink]
) -> ReactionLinks:
    canvas = drawing.canvas
    canvas.begin(reaction)
    is_gate = reaction.type == GATE and any(member.is_gate for member in reaction.gate_members)
    row = _row(drawing, reaction, is_gate)
    style = canvas.style(line_style, reaction.colour, reaction.width, row.dashes, "none")
    wanted_id = roles.GLYPH_PREFIX + reaction.id
    glyph = canvas.add("reactionGlyph", wanted_id, style, row.role, subject=reaction.id)
    drawing.reaction_glyphs[reaction.id] = glyph

    links = ReactionLinks(drawing, reaction, glyph)
    for side in ("reactant", "product"):
        links.pairs |= pair_links(drawing.scene, reaction, side, reaction.links(side))
    if is_gate:
        process = draw_gate_reaction(links, products[0])
        junction = None
    else:
        trunk = _draw_trunk(links, row, reactants, products)
        process, junction = trunk.process, trunk.junction
    glyph.curve = segments(process.section())
    glyph.box = Box.around(process.centre, SQUARE_SIDE, SQUARE_SIDE)
    for link in reaction.added_reactants:
        _draw_added(links, process, row, link, product=False)
    for link in reaction.added_products:
        _draw_added(links, process, row, link, product=True)
    if reaction.modifiers:
        draw_modifiers(links, process)

    if drawing.painter:
        drawing.painter.draw_process(reaction, glyph, process)
    else:
        if row.square:
            draw_square(canvas, reaction, glyph, process, row.mark)
        if junction is not None and row.junction:
            draw_junction(canvas, reaction, glyph, junction, row.junction)
    for gate in links.gates:
        canvas.tie(gate, glyph)
    return links


def _row(drawing: Drawing, reaction: Reaction, is_gate: bool) -> ReactionRow:
    """Return how a reaction is drawn. A type that cannot be drawn as it says is reported."""
    table = drawing.scene.notation.reactions
    if reaction.type == GATE and not is_gate:
        kind, row = "a gate with no members", table["POSITIVE_INFLUENCE"]
    elif reaction.type in table:
        return table[reaction.type]
    else:
        kind, row = reaction.type or "(none)", table["STATE_TRANSITION"]
    drawing.findings.add("kind-unknown", reaction, "reactions", kind=kind, instead=f"a {row.title}")
    return row


def _draw_trunk(
    links: ReactionLinks, row: ReactionRow, reactants: list[BaseLink], products: list[BaseLink]
) -> Trunk:
    reaction = links.reaction
    drawn_aliases = links.drawing.drawn_aliases
    trunk = _lay_trunk(links, row, reactants, products)
    if trunk.looped:
        links.drawing.findings.add("self-loop", reaction)
    back_head = row.head if reaction.reversible and row.square else "none"
    for link, line in zip(reactants, trunk.reactants, strict=False):
        links.add(link, drawn_aliases[link.alias], "substrate", line, back_head, row.dashes)
    for link, line in zip(products, trunk.products, strict=False):
        links.add(link, drawn_aliases[link.alias], "product", line, row.head, row.dashes)
    # Some programs list more base species than the type has. They are drawn as added ones.
    for link in reaction.reactants:
        if not link.host:
            _draw_added(links, trunk.process, row, link, product=False)
    for link in reaction.products:
        if not link.host:
            _draw_added(links, trunk.process, row, link, product=True)
    return trunk


def _lay_trunk(
    links: ReactionLinks, row: ReactionRow, reactants: list[BaseLink], products: list[BaseLink]
) -> Trunk:
    reaction = links.reaction
    sizes = (len(reactants), len(products))
    branched = row.branch is not None and sizes == _BRANCH_SIZES[row.branch]
    all_on_the_map = sizes == (len(reaction.reactants), len(reaction.products))
    if not all_on_the_map or (row.branch and not branched):
        # The edit points are for another set of species, so the line is drawn straight.
        reaction = Reaction.unchecked({"reactants": reactants, "products": products})
    drawn_aliases = links.drawing.drawn_aliases
    starts = [drawn_aliases[link.alias].figure for link in reactants]
    ends = [drawn_aliases[link.alias].figure for link in products]
    return lay_trunk(reaction, starts, ends, branched, row.square)


def _draw_added(
    links: ReactionLinks,
    process: Process,
    row: ReactionRow,
    link: AddedLink | BaseLink,
    *,
    product: bool,
) -> None:
    end = links.end_of(link)
    if end is None:
        return
    on_reaction = process.end_at(process.side_port(product))
    on_species = end_on(end.figure, link.anchor)
    edit_points = link.edit_points if isinstance(link, AddedLink) else ()
    if product:
        line = route(on_reaction, on_species, edit_points)
        glyph = links.add(link, end, "sideproduct", line, "arrow")
    else:
        line = route(on_species, on_reaction, edit_points)[::-1]
        head = "arrow" if links.reaction.reversible and row.square else "none"
        glyph = links.add(link, end, "sidesubstrate", line, head)
    if isinstance(link, AddedLink) and link.line_type == "Curve":
        first, *rest = glyph.curve
        glyph.curve = [first._replace(handles=process.curve_handles(first.end, product)), *rest]
