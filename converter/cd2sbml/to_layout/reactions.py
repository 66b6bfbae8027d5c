"""Reactions: the main line, the process square, the junction, and added reactants and products."""

import cmath
import math
from itertools import islice

from cd2sbml.celldesigner.diagram.reactions import GATE, AddedLink, BaseLink, Reaction
from cd2sbml.celldesigner.trunk import Trunk, lay_trunk
from cd2sbml.findings import At
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.geometry.lines import crosses
from cd2sbml.geometry.links import end_on, route
from cd2sbml.geometry.outlines import Piece, polygon
from cd2sbml.geometry.process import SQUARE_SIDE, Process
from cd2sbml.notation import roles
from cd2sbml.notation.rows import ReactionRow
from cd2sbml.sbml.layout.model import Glyph, Segment, segments
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.context import Drawing, Shown
from cd2sbml.to_layout.gates import draw_gate_reaction
from cd2sbml.to_layout.links import Links
from cd2sbml.to_layout.modifiers import draw_modifiers
from cd2sbml.to_layout.stylesheet import (
    WHITE,
    StyleSheet,
    group_of,
    line_style,
    plain_style,
    shape_of,
)
from cd2sbml.vocabulary import Side

# Measured: the radii of the junction's marks, before half of the line's width is added.
DOT_RADIUS, RING_RADII = 3.0, (5.0, 2.5)
MARK_FONT = 9
# Keeps the search for a crossing linear where many lines meet in one place.
_MOST_NEAR = 50
_PLAIN = "STATE_TRANSITION"


def draw_reactions(drawing: Drawing) -> dict[str, list[str]]:
    """Returns, for each reaction, the ids of the participants that no link stands for."""
    undrawn = {}
    for reaction in drawing.scene.diagram.reactions:
        links = Links(drawing, reaction, roles.GLYPH_PREFIX + reaction.id)
        if not _draw(drawing, reaction, links):
            drawing.findings.add("reaction-undrawn", reaction, why=_why_undrawn(drawing, reaction))
            undrawn[reaction.id] = [reaction.id]
        elif links.undrawn:
            undrawn[reaction.id] = [participant.id for participant in links.undrawn]
    if (crossing := _first_crossing(drawing.canvas.layout.glyphs)) is not None:
        drawing.findings.add("lines-cross", At(crossing))
    return undrawn


def _first_crossing(glyphs: list[Glyph]) -> str | None:
    """The first reaction with a line that crosses an earlier reaction's."""
    earlier: Grid[tuple[complex, complex]] = Grid()
    for glyph in (glyph for glyph in glyphs if glyph.kind == "reactionGlyph"):
        pieces = [segment[:2] for link in glyph.children for segment in link.curve]
        boxes = [Box.spanning(piece) for piece in pieces]
        for box, piece in zip(boxes, pieces, strict=True):
            if any(crosses(piece, other) for _, other in islice(earlier.near(box), _MOST_NEAR)):
                return glyph.subject
        for box, piece in zip(boxes, pieces, strict=True):
            earlier.add(box, piece)
    return None


def _why_undrawn(drawing: Drawing, reaction: Reaction) -> str:
    missing = [
        link.alias
        for link in (*reaction.reactants, *reaction.products)
        if link.alias not in drawing.shown
    ]
    if missing:
        return f'it ends on the alias "{missing[0]}", which is not on the map'
    return "the file gives it no base reactant and product"


def _draw(drawing: Drawing, reaction: Reaction, links: Links) -> bool:
    sides = [
        [link for link in side if link.alias in drawing.shown]
        for side in (reaction.reactants, reaction.products)
    ]
    if not all(sides):
        return False
    canvas, table = drawing.canvas, drawing.scene.notation.reactions
    if reaction.type not in table:
        drawing.findings.add(
            "kind-unknown",
            reaction,
            "reactions",
            kind=reaction.type or "(none)",
            instead="a state transition",
        )
    row = table.get(reaction.type or "", table[_PLAIN])
    is_gate = reaction.type == GATE and any(member.is_gate for member in reaction.gate_members)
    if reaction.type == GATE and not is_gate:
        row = table["POSITIVE_INFLUENCE"]
        drawing.findings.add(
            "kind-unknown",
            reaction,
            "reactions",
            kind="a gate with no members",
            instead="a positive influence",
        )
    canvas.begin(reaction)
    style = canvas.style(line_style, reaction.colour, reaction.width, row.dashes, "none")
    glyph = canvas.add(
        "reactionGlyph", links.glyph_id, style, row.role, subject=reaction.id, children=links.glyphs
    )
    junction = None
    if is_gate:
        process = draw_gate_reaction(links, sides[1][0])
    else:
        trunk = _draw_trunk(links, row, sides[0], sides[1])
        process, junction = trunk.process, trunk.junction
    glyph.curve = segments(process.section())
    glyph.box = Box.around(process.centre, SQUARE_SIDE, SQUARE_SIDE)
    for link in reaction.added_reactants:
        _draw_added(links, process, row, link, "reactant")
    for link in reaction.added_products:
        _draw_added(links, process, row, link, "product")
    draw_modifiers(links, process)
    if drawing.painter:
        drawing.painter.draw_process(reaction, glyph, process)
    elif row.square:
        links.parts.append(_draw_square(drawing, reaction, glyph, process, row))
    if junction is not None and row.junction and not drawing.painter:
        links.parts.append(
            _draw_junction(drawing, reaction, glyph, junction, row.junction == "dot")
        )
    for part in links.parts:
        canvas.tie(part, glyph)
    return True


def _draw_trunk(
    links: Links, row: ReactionRow, reactants: list[BaseLink], products: list[BaseLink]
) -> Trunk:
    reaction, drawing = links.reaction, links.drawing
    counts = (len(reactants), len(products))
    branched = counts == {"reactants": (2, 1), "products": (1, 2), None: None}[row.branch]
    present = reaction
    if counts != (len(reaction.reactants), len(reaction.products)) or (row.branch and not branched):
        present = Reaction(reactants=reactants, products=products)
    ends: list[list[Shown]] = [
        [drawing.shown[link.alias] for link in side] for side in (reactants, products)
    ]
    trunk = lay_trunk(
        present,
        [end.figure for end in ends[0]],
        [end.figure for end in ends[1]],
        branched,
        row.square,
    )
    if trunk.looped:
        drawing.findings.add("self-loop", reaction)
    back_head = row.head if reaction.reversible and row.square else "none"
    for link, shown, line in zip(reactants, ends[0], trunk.reactants, strict=False):
        links.add(link, shown, "reactant", "substrate", line, head=back_head, dashes=row.dashes)
    for link, shown, line in zip(products, ends[1], trunk.products, strict=False):
        links.add(link, shown, "product", "product", line, head=row.head, dashes=row.dashes)
    # Some programs list more base species than the type has. They are drawn as added ones.
    for link in reaction.reactants:
        if not link.host:
            _draw_added(links, trunk.process, row, link, "reactant")
    for link in reaction.products:
        if not link.host:
            _draw_added(links, trunk.process, row, link, "product")
    return trunk


def _draw_added(
    links: Links, process: Process, row: ReactionRow, link: AddedLink | BaseLink, side: Side
) -> None:
    if (shown := links.shown(link)) is None:
        return
    product = side == "product"
    port, end = process.end_at(process.side_port(product)), end_on(shown.figure, link.anchor)
    edit_points = link.edit_points if isinstance(link, AddedLink) else ()
    line = route(port, end, edit_points) if product else route(end, port, edit_points)[::-1]
    head = "arrow" if product or (links.reaction.reversible and row.square) else "none"
    glyph = links.add(
        link, shown, side, "sideproduct" if product else "sidesubstrate", line, head=head
    )
    if isinstance(link, AddedLink) and link.line_type == "Curve":
        first, *rest = glyph.curve
        glyph.curve = [
            Segment(first.start, first.end, process.curve_handles(first.end, product)),
            *rest,
        ]


def _draw_square(
    drawing: Drawing, reaction: Reaction, glyph: Glyph, process: Process, row: ReactionRow
) -> Glyph:
    canvas = drawing.canvas
    # Whole degrees let squares share styles; a corner is then off by under 0.1 px.
    turn = round(math.degrees(cmath.phase(process.heading))) % 90
    style = canvas.style(_square_style, turn, reaction.colour, reaction.width)
    box = Box.around(process.centre, SQUARE_SIDE, SQUARE_SIDE)
    square = canvas.add(
        "generalGlyph", f"{glyph.id}_square", style, roles.PROCESS, box=box, subject=reaction.id
    )
    canvas.text(square, row.mark, box, MARK_FONT, roles.SYMBOL, colour=reaction.colour)
    return square


def _square_style(sheet: StyleSheet, turn: int, colour: str, width: float) -> Shape:
    if not turn:
        return plain_style(sheet, "rectangle", colour, width)
    corner = cmath.rect(math.sqrt(0.5), math.radians(turn + 45))
    square = polygon(*(0.5 + 0.5j + corner * 1j**quarter for quarter in range(4)))
    return group_of([shape_of(square, 1 + 1j, sheet.pen(colour, width, WHITE))])


def _draw_junction(
    drawing: Drawing, reaction: Reaction, glyph: Glyph, centre: complex, dot: bool
) -> Glyph:
    canvas, colour = drawing.canvas, reaction.colour
    across = 2 * (DOT_RADIUS if dot else RING_RADII[0]) + reaction.width
    style = (
        canvas.style(plain_style, "ellipse", colour, 0, colour)
        if dot
        else canvas.style(_ring_style, colour, reaction.width)
    )
    box = Box.around(centre, across, across)
    return canvas.add(
        "generalGlyph", f"{glyph.id}_junction", style, roles.JUNCTION, box=box, subject=reaction.id
    )


def _ring_style(sheet: StyleSheet, colour: str, width: float) -> Shape:
    outer, inner = (2 * radius + width for radius in RING_RADII)
    size = complex(outer, outer)
    circles = [Piece("ellipse", Box.around(size / 2, across, across)) for across in (outer, inner)]
    return group_of([shape_of(circle, size, sheet.pen(colour, 1, WHITE)) for circle in circles])
