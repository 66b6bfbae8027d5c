"""Put the notes and RDF of members, proteins, genes and RNAs on glyphs, where programs see them."""

import re

from cd2sbml.celldesigner.diagram.species import Entity, Species
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS
from cd2sbml.notation import roles
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.notes import as_valid
from cd2sbml.to_layout.canvas import NOWHERE, Canvas
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import unseen_style

_ABOUT = re.compile(r'(<[^<>]*:Description\b[^<>]*:about=")[^"]*')


def about(rdf: str, metaid: str) -> str:
    """Return the RDF, changed to be about the element with this metaid."""
    return _ABOUT.sub(rf"\1#{metaid}", rdf)


def draw_notes(drawing: Drawing, metaids: Ids) -> None:
    """Put a visible member's notes on its own glyph, and all others on glyphs that are not seen."""
    diagram = drawing.scene.diagram
    canvas = drawing.canvas
    first_glyphs = _first_glyphs(drawing)
    for species in diagram.included:
        if species.notes or species.rdf:
            glyph = first_glyphs.get(id(species)) or _add_carrier(canvas, species)
            _put_notes(glyph, species, metaids)
    for kind in ENTITY_KINDS:
        for entity in diagram.entities(kind):
            if entity.notes or entity.rdf:
                carrier = _add_carrier(canvas, entity)
                if owner := first_glyphs.get(id(entity)):
                    canvas.tie(carrier, owner)
                _put_notes(carrier, entity, metaids)


def _first_glyphs(drawing: Drawing) -> dict[int, Glyph]:
    """Return the first glyph of each species, protein, gene and RNA, by the record's `id()`."""
    scene = drawing.scene
    glyphs = {}
    for alias in reversed(scene.diagram.all_aliases()):
        if alias.host and scene.aliases[alias.id] is alias:
            identity = scene.identity(alias)
            glyph = drawing.drawn_aliases[alias.id].glyph
            glyphs[id(identity.species)] = glyph
            glyphs[id(identity.entity)] = glyph
    return glyphs


def _add_carrier(canvas: Canvas, record: Species | Entity) -> Glyph:
    """Add a glyph that is not seen, and is there only to hold a record's notes."""
    canvas.begin(record)
    style = canvas.style(unseen_style)
    return canvas.add("generalGlyph", f"notes_{record.id}", style, roles.NOTES, NOWHERE)


def _put_notes(glyph: Glyph, record: Species | Entity, metaids: Ids) -> None:
    record.host = glyph.id
    if record.notes:
        glyph.notes = as_valid(record.notes)
    if record.rdf:
        glyph.metaid = metaids.new(glyph.id)
        glyph.annotation = about(record.rdf, glyph.metaid)
