"""Take back what `--style sbgn` adds, so that the layout can be read as any other of ours.

This is the inverse of to_layout/sbgn/. Whatever does not look as it was drawn is left as it is.
"""

from dataclasses import replace

from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE
from cd2sbml.celldesigner.sbgn_ports import (
    MODIFIER_REACH,
    PORT_LENGTH,
    SHORTEST_PORT,
    Ports,
    turn_back,
)
from cd2sbml.geometry import parts
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.lines import direction, distance_to_segment
from cd2sbml.geometry.process import SQUARE_SIDE, Process
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph, Layout, Segment, polyline, segments

# Coordinates are written with four decimals.
_ROUNDING = 0.01
_GENE_SITE = roles.REGIONS[MODIFICATION_SITE]
_REACTANT_ROLES = ("substrate", "sidesubstrate")
_PRODUCT_ROLES = ("product", "sideproduct")


def without_sbgn_style(layout: Layout) -> Layout:
    """Return a copy of a layout, with residues and reactions as CellDesigner has them."""
    states = {g.id for g in layout.glyphs if g.object_role in (roles.RESIDUE, _GENE_SITE)}
    gates = {
        tie.target: glyph.box
        for glyph in layout.glyphs
        for tie in glyph.children
        if glyph.box and tie.kind == "referenceGlyph" and tie.role in (roles.INPUT, roles.OUTPUT)
    }
    glyphs = []
    for glyph in layout.glyphs:
        if glyph.kind == "reactionGlyph":
            links = [_without_gate_port(link, gates.get(link.id)) for link in glyph.children]
            glyphs.append(_without_ports(replace(glyph, children=links)))
        elif glyph.kind == "textGlyph" and glyph.target in states:
            glyphs += _state_and_name(glyph)
        elif glyph.object_role == roles.RESIDUE and glyph.box:
            circle = Box.around(glyph.box.centre, parts.PART_HEIGHT, parts.PART_HEIGHT)
            glyphs.append(replace(glyph, box=circle))
        else:
            glyphs.append(glyph)
    return replace(layout, glyphs=glyphs)


def _state_and_name(text: Glyph) -> list[Glyph]:
    """Split a text such as `P@S473` into the residue's symbol and its name."""
    value, at, variable = (text.text or "").partition("@")
    if text.object_role != roles.SYMBOL or not at:
        return [text]
    name = replace(text, id=f"{text.id}_name", text=variable, object_role=roles.LABEL)
    return [replace(text, text=value), name]


def _is_port(centre: complex, point: complex, radius: float) -> bool:
    """Tell whether a point can be the far end of a port of the node at this centre."""
    offset = point - centre
    is_upright = min(abs(offset.real), abs(offset.imag)) <= _ROUNDING
    length = abs(offset) - radius
    return is_upright and SHORTEST_PORT - _ROUNDING <= length <= PORT_LENGTH + _ROUNDING


def _without_gate_port(link: Glyph, gate: Box | None) -> Glyph:
    line = polyline(link.curve)
    if gate is None or len(line) < 3:
        return link
    beside_gate = 1 if abs(line[0] - gate.centre) < abs(line[-1] - gate.centre) else -2
    if not _is_port(gate.centre, line[beside_gate], gate.w / 2):
        return link
    del line[beside_gate]
    return replace(link, curve=segments(line))


def _without_ports(reaction: Glyph) -> Glyph:
    if len(reaction.curve) != 1:
        return reaction
    ports = Ports(reaction.curve[0].start, reaction.curve[0].end)
    process = _process_behind(reaction, ports)
    if process is None:
        return reaction
    links = [_link_to_square(link, process, ports) for link in reaction.children]
    return replace(reaction, curve=segments(process.section()), children=links)


def _process_behind(reaction: Glyph, ports: Ports) -> Process | None:
    """Return the segment on which CellDesigner's square lay, if the lines still show it."""
    if not _is_port(ports.centre, ports.outlet, SQUARE_SIDE / 2):
        return None
    first_bends = {link.role: link.curve[0].end for link in reaction.children[::-1] if link.curve}
    if "substrate" not in first_bends or "product" not in first_bends:
        return None
    before, after = first_bends["substrate"], first_bends["product"]
    if distance_to_segment(ports.centre, before, after) > _ROUNDING:
        return None
    # The square is in the middle. One of the two lines may stop short, to leave room for its head.
    half = direction(before, after) * max(abs(before - ports.centre), abs(after - ports.centre))
    return Process(ports.centre - half, ports.centre + half)


def _link_to_square(link: Glyph, process: Process, ports: Ports) -> Glyph:
    if not link.curve:
        return link
    if link.role in (*_REACTANT_ROLES, *_PRODUCT_ROLES):
        first, *rest = link.curve
        if min(abs(first.start - port) for port in ports) > _ROUNDING:
            return link
        return replace(link, curve=[_first_segment(link, first, process), *rest])
    *rest, last = link.curve
    if abs(last.end - process.centre) > MODIFIER_REACH:
        return link
    return replace(link, curve=[*rest, last._replace(end=turn_back(process, last.end))])


def _first_segment(link: Glyph, drawn: Segment, process: Process) -> Segment:
    is_product = link.role in _PRODUCT_ROLES
    if link.role in ("substrate", "product"):
        entry, exit_ = process.section()
        return drawn._replace(start=exit_ if is_product else entry)
    handles = drawn.handles and process.curve_handles(drawn.end, is_product)
    return Segment(process.side_port(is_product), drawn.end, handles)
