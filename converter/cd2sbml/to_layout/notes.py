"""Put the notes and RDF of members, proteins, genes and RNAs on glyphs, where programs see them."""

import re

from cd2sbml.celldesigner.diagram.species import Entity, Species
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.notes import as_valid
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import unseen_style

_ABOUT = re.compile(r'(<[^<>]*:Description\b[^<>]*:about=")[^"]*')


def about(rdf: str, metaid: str) -> str:
    """The RDF, as being about another element."""
    return _ABOUT.sub(rf"\1#{metaid}", rdf)


def draw_notes(drawing: Drawing, metaids: Ids) -> None:
    """A visible member has its notes on its own glyph. All others get a glyph that is not seen."""
    scene = drawing.scene
    glyphs: dict[int, Glyph] = {}
    for alias in reversed(scene.diagram.all_aliases()):
        if alias.host and scene.aliases[alias.id] is alias:
            identity, glyph = scene.identity(alias), drawing.shown[alias.id].glyph
            glyphs[id(identity.species)] = glyphs[id(identity.entity)] = glyph
    for species in scene.diagram.included:
        if species.notes or species.rdf:
            glyph = glyphs.get(id(species)) or _carrier(drawing, species, None)
            _put(glyph, species, metaids)
    for kind in ENTITY_KINDS:
        for entity in scene.diagram.entities(kind):
            if entity.notes or entity.rdf:
                _put(_carrier(drawing, entity, glyphs.get(id(entity))), entity, metaids)


def _carrier(drawing: Drawing, record: Species | Entity, owner: Glyph | None) -> Glyph:
    canvas = drawing.canvas
    canvas.begin(record)
    glyph = canvas.add(
        "generalGlyph",
        f"notes_{record.id}",
        canvas.style(unseen_style),
        roles.NOTES,
        box=Box(0, 0, 0, 0),
    )
    if owner:
        canvas.tie(glyph, owner)
    return glyph


def _put(glyph: Glyph, record: Species | Entity, metaids: Ids) -> None:
    record.host = glyph.id
    glyph.notes = record.notes and as_valid(record.notes)
    if record.rdf:
        glyph.metaid = metaids.new(glyph.id)
        glyph.annotation = about(record.rdf, glyph.metaid)
