"""Fill our annotation: the hints that the way back reads first, then what it cannot read back."""

from collections import defaultdict

from cd2sbml.celldesigner.diagram.species import STATE_FIELDS, Species
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS
from cd2sbml.celldesigner.scene import COMPLEX, Scene
from cd2sbml.findings import Findings
from cd2sbml.notation import roles
from cd2sbml.notation.tables import shipped
from cd2sbml.roundtrip.version1.reading.diagram import read_layout
from cd2sbml.roundtrip.version1.reading.naming import name_hint
from cd2sbml.roundtrip.version1.storing import difference
from cd2sbml.sbml.annotation import Stored
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.to_layout.picture import Picture


def annotations(
    scene: Scene, picture: Picture, facts: Facts, members: dict[str, str], style: str
) -> dict[str, Stored]:
    """What to keep on each element of the core and of the layouts, by its id."""
    main, *blocks = picture.layouts
    kept = _hints(scene, picture, facts, members)
    # Always with the shipped tables, so that the way back needs no user's file.
    ids = Ids([*facts.compartments, *facts.species, *facts.reactions])
    read_back = read_layout(main, blocks, [], facts, kept, shipped(style), ids, Findings()).diagram
    own, hosted = difference(scene.diagram, read_back)
    for element, values in {**hosted, main.id: own}.items():
        kept[element] |= values
    return kept


def _hints(
    scene: Scene, picture: Picture, facts: Facts, members: dict[str, str]
) -> defaultdict[str, Stored]:
    diagram, main = scene.diagram, picture.layouts[0]
    hints: defaultdict[str, Stored] = defaultdict(dict)
    hints[main.id]["shift"] = [int(picture.shift.real), int(picture.shift.imag)]
    glyphs = {glyph.id: glyph for glyph in main.glyphs}
    lines: defaultdict[str | None, list[str]] = defaultdict(list)
    for glyph in main.glyphs:
        if glyph.object_role == roles.LABEL:
            lines[glyph.target].append(glyph.text or "")
    labels = {
        glyphs[owner or ""].subject: " ".join(texts) for owner, texts in reversed(lines.items())
    }
    for part in (*facts.compartments.values(), *facts.species.values()):
        hints[part.id]["names"] = name_hint(part.name, labels.get(part.id))
    for species in diagram.species:
        hints[species.id] |= _entity_hint(species)
    for core_id in members.values():
        hints[core_id] = {"member": True}
    for alias in diagram.all_aliases():
        if alias.host:
            identity, glyph = scene.identity(alias), glyphs[alias.host]
            if alias.species not in scene.core_ids:
                name = facts.species[glyph.subject].name if glyph.subject else None
                hints[glyph.id] |= {
                    "species": alias.species,
                    "names": name_hint(name, " ".join(lines[glyph.id])),
                    **_entity_hint(identity.species),
                }
            parent = scene.parent(alias)
            if alias.species not in scene.core_ids and not (parent and parent.host):
                hints[glyph.id]["stray"] = True
            elif alias.species in members and parent:
                hints[glyph.id]["within"] = parent.host
            if alias.species in scene.core_ids and (state := _state_hint(identity.species)):
                hints[alias.species]["state"] = state
            if (alias.id in scene.complex_ids) != (identity.kind == COMPLEX):
                hints[glyph.id]["listed"] = (
                    "complex" if alias.id in scene.complex_ids else "species"
                )
    for reaction, undrawn in picture.undrawn.items():
        hints[reaction]["undrawn"] = undrawn
    return hints


def _state_hint(species: Species) -> Stored:
    """For the day that its last glyph is deleted, and the species stays."""
    return {field: value for field in STATE_FIELDS if (value := getattr(species, field))}


def _entity_hint(species: Species) -> Stored:
    entity = next(filter(None, (getattr(species, kind) for kind in ENTITY_KINDS)), None)
    return {"entity": entity} if entity else {}
