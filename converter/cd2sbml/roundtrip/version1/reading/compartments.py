"""Compartments and their aliases."""

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.celldesigner.diagram.species import Compartment
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.parts import COMPARTMENT_NAME_HEIGHT, close_up_point
from cd2sbml.roundtrip.version1.geometry.text import text_width
from cd2sbml.roundtrip.version1.reading.context import Reading, argb
from cd2sbml.roundtrip.version1.reading.naming import settle_name
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT


def read_compartments(reading: Reading) -> None:
    sheet, facts = reading.sheet, reading.facts
    labels: dict[str, list[str]] = {}
    for glyph in sheet.glyphs:
        if glyph.kind != "compartmentGlyph" or glyph.box is None:
            continue
        if not sheet.ours and (glyph.subject not in facts.compartments or not glyph.box.area):
            continue
        sheet.use(glyph)
        if glyph.subject and glyph.subject not in facts.compartments:
            reading.findings.add(
                "glyph-of-nothing", glyph, "compartment aliases", target=glyph.subject
            )
        elif glyph.subject == DEFAULT_COMPARTMENT and not sheet.ours:
            reading.findings.add("default-compartment", glyph)
        else:
            reading.diagram.compartment_aliases.append(_alias(reading, glyph, glyph.box))
            if label := sheet.label(glyph):
                labels.setdefault(glyph.subject or "", []).append(label)
    for part in facts.compartments.values():
        name, label, _ = settle_name(reading, part, labels.get(part.id, []))
        bare = part.id == DEFAULT_COMPARTMENT and part.id not in labels
        reading.diagram.compartments.append(
            Compartment(
                id=part.id,
                host=part.id,
                line=part.line,
                name=name if part.name or not bare else None,
                label=None if bare else label,
            )
        )


def _alias(reading: Reading, glyph: Glyph, box: Box) -> CompartmentAlias:
    sheet, notation = reading.sheet, reading.notation
    look = sheet.styles.look(glyph)
    shapes = look.shapes if look else ()
    shape = notation.find_compartment.by_role.get(glyph.object_role or "")
    alias = CompartmentAlias(
        id=reading.alias_id(glyph, "ca"), host=glyph.id, compartment=glyph.subject or ""
    )
    alias.shape = shape or ("OVAL" if shapes and shapes[0].kind == "ellipse" else "SQUARE")
    sides = notation.compartments[alias.shape].sides
    alias.bounds, alias.point = (
        (box, None) if len(sides) == 4 else (None, close_up_point(box, sides))
    )
    if look and (colour := look.stroke or look.fill):
        alias.colour = argb(colour)
    if shape and len(shapes) == 3:
        alias.outer_width, alias.inner_width, alias.thickness = (
            abs(line.pen.width or 0) for line in shapes
        )
    elif not shape:
        alias.thickness = 4
        alias.outer_width = min(abs(look.width or 2), 6) if look else 2
    alias.name_point = _name_point(reading, glyph, box, bool(shape))
    return alias


def _name_point(reading: Reading, glyph: Glyph, box: Box, ours: bool) -> complex:
    text = next(iter(reading.sheet.labels(glyph)), None)
    if text and text.box and ours:
        return text.box.corner
    part = reading.facts.compartments.get(glyph.subject or "")
    width = text_width((text and text.text) or (part and (part.name or part.id)) or "", 12)
    centre = complex(box.centre.real, box.y + box.h - COMPARTMENT_NAME_HEIGHT)
    if text and text.box and text.box.area < box.area / 4:
        centre = text.box.centre
    return Box.around(centre, width, COMPARTMENT_NAME_HEIGHT).corner
