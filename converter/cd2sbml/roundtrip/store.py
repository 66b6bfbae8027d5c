"""Fill the annotation: each record as it was read, and the glyphs that were written for it."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from cd2sbml.celldesigner.diagram.aliases import Alias, CompartmentAlias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.species import Compartment, Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.roundtrip import packing, written
from cd2sbml.roundtrip.keys import record_as_json
from cd2sbml.roundtrip.written import UNITS_PER_PIXEL, GlyphForm
from cd2sbml.sbml.annotation import Stored
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.styles import Styles
from cd2sbml.to_layout.picture import DrawnDiagram
from cd2sbml.vocabulary import SIDES

# Stands for the model among the ids of the core's elements.
MODEL = ""
_LINK_LISTS = "reactants products addedReactants addedProducts modifiers gateMembers".split()
_NOTED_LISTS = ("members", "proteins", "genes", "rnas", "antisenseRnas")
# No id starts with this, so none is shortened.
_NO_STEM = " "


class CoreChanges(NamedTuple):
    """What `convert` did to the core, and `reverse` will undo."""

    names: Mapping[str, str]  # the names that were decoded, by the id of their element
    terms: Mapping[str, int]  # the SBO terms that were added, by the id of their element
    members: Mapping[str, str]  # the id in the core of each member that was added as a species
    model_is_named: bool


def entries(scene: Scene, drawn: DrawnDiagram, changes: CoreChanges) -> dict[str, Stored]:
    """Return what to store on each compartment, species and reaction by its id, and on `MODEL`."""
    diagram = scene.diagram
    rows = _RowWriter(drawn)
    stored: defaultdict[str, Stored] = defaultdict(dict)
    for compartment in diagram.compartments:
        stored[compartment.id] = _core_entry("compartment", compartment, changes)
    for species in diagram.species:
        stored[species.id] = _core_entry("species", species, changes)
    for reaction in diagram.reactions:
        stored[reaction.id] = _reaction_entry(reaction, rows, changes)
    contents = _add_aliases(stored, scene, rows)
    for member_id, core_id in changes.members.items():
        name, term = changes.names[core_id], changes.terms[core_id]
        stored[core_id] = {"member": member_id, "id": core_id, "name": name, "term": term}
        contents[core_id] = []
    stored[MODEL]["map"] = _map_entry(diagram, drawn, rows, contents, changes)
    return stored


def _core_entry(key: str, record: Compartment | Species | Reaction, changes: CoreChanges) -> Stored:
    values = record_as_json(record)
    values.pop("glyph", None)
    entry: Stored = {key: values}
    if record.id in changes.names:
        entry["name"] = changes.names[record.id]
    if record.id in changes.terms:
        entry["term"] = changes.terms[record.id]
    return entry


def _reaction_entry(reaction: Reaction, rows: "_RowWriter", changes: CoreChanges) -> Stored:
    entry = _core_entry("reaction", reaction, changes)
    stem = packing.stem_of(reaction.id)
    for key in _LINK_LISTS:
        for link in entry["reaction"].get(key, ()):
            if "glyph" in link:
                link["glyph"] = packing.shorten(link["glyph"], stem)
    entry["participants"] = [
        [participant.species for participant in reaction.participants if participant.side == side]
        for side in SIDES
    ]
    modifiers = (one for one in reaction.participants if one.side == "modifier")
    if terms := [changes.terms.get(modifier.id, 0) for modifier in modifiers]:
        entry["terms"] = terms
    entry["glyphs"] = rows.of_record(reaction, stem)
    return entry


def _add_aliases(
    stored: defaultdict[str, Stored], scene: Scene, rows: "_RowWriter"
) -> dict[str, list[str]]:
    """Put each alias on its element. Returns the ids of the aliases that each element holds."""
    diagram = scene.diagram
    contents: dict[str, list[str]] = {element_id: [] for element_id in stored}

    def add(element_id: str, key: str, position: int, alias: Record, owner: str | None) -> None:
        holder = element_id if element_id in contents else MODEL
        stem, values = packing.stem_of(alias.id), record_as_json(alias)
        if alias.host == stem:
            del values["glyph"]
        if holder != MODEL and values.get("species") == holder:
            del values["species"]
        entry = (position, values, rows.of_record(alias, stem, owner))
        stored[holder].setdefault(key, []).append(entry)
        contents.get(holder, []).append(alias.id)

    for position, area in enumerate(diagram.compartment_aliases):
        add(area.compartment, "areas", position, area, None)
    for key, aliases in (("complexes", diagram.complex_aliases), ("aliases", diagram.aliases)):
        for position, alias in enumerate(aliases):
            parent = scene.parent(alias)
            add(_holder(scene, alias), key, position, alias, parent.host if parent else None)
    return contents


def _holder(scene: Scene, alias: Alias) -> str:
    """Return the nearest species of the core that an alias draws, or is a member of."""
    if alias.species in scene.core_ids:
        return alias.species
    around = (complex_alias.species for complex_alias in scene.ancestors(alias))
    return next((species for species in around if species in scene.core_ids), MODEL)


def _map_entry(
    diagram: Diagram,
    drawn: DrawnDiagram,
    rows: "_RowWriter",
    contents: dict[str, list[str]],
    changes: CoreChanges,
) -> Stored:
    main, *blocks = drawn.layouts
    loose: list[Record] = [*diagram.noted_records()]
    for layer in diagram.layers:
        loose += [layer, *layer.shapes, *layer.lines, *layer.texts]
    layouts = [_layout_entry(main, [row for record in loose for row in rows.of_record(record)])]
    for block, layout in zip(diagram.block_diagrams, blocks, strict=True):
        layouts.append(_layout_entry(layout, rows.of_record(block)))
    ids_by_kind = {
        "compartment": [compartment.id for compartment in diagram.compartments],
        "species": [*(species.id for species in diagram.species), *changes.members.values()],
        "reaction": [reaction.id for reaction in diagram.reactions],
    }
    aliased = {alias.species for alias in diagram.all_aliases()}
    unaliased = [member.id for member in diagram.included if member.id not in aliased]
    return {
        "diagram": _without_notes(record_as_json(diagram)),
        "notes": packing.pack_notes(diagram.noted_records()),
        "named": changes.model_is_named,
        "shift": drawn.shift,
        "style": main.renders[0].name,
        "layouts": layouts,
        "contents": {
            kind: {element_id: contents[element_id] for element_id in element_ids}
            for kind, element_ids in ids_by_kind.items()
        },
        "membersWithoutAlias": unaliased,
        "forms": rows.forms,
    }


def _without_notes(diagram: Stored) -> Stored:
    for key in _NOTED_LISTS:
        for record in diagram.get(key, ()):
            record.pop("notes", None)
            record.pop("rdf", None)
    return diagram


def _layout_entry(layout: Layout, rows: list[Any]) -> Stored:
    return {"id": layout.id, "name": layout.name, "size": layout.size, "glyphs": rows}


class _RowWriter:
    """Writes each glyph as a row of JSON, and collects the forms that the rows refer to."""

    def __init__(self, drawn: DrawnDiagram) -> None:
        self._drawn = drawn
        self.forms: list[GlyphForm] = []
        self._form_numbers: dict[tuple[Any, ...], int] = {}
        # The group of each glyph's style, with the colours of its layout.
        self._groups = {}
        for layout in drawn.layouts:
            (render,) = layout.renders
            colours = Styles(Layout(layout.id, renders=[replace(render, styles=[])]))
            for style in render.styles:
                self._groups.update(dict.fromkeys(style.ids, (style.group, colours)))

    def of_record(
        self, record: Record, stem: str = _NO_STEM, owner: str | None = None
    ) -> list[Any]:
        """Return the rows of a record's glyphs. `owner` is the glyph of a member's complex."""
        rows = []
        previous = record.bounds if isinstance(record, Alias | CompartmentAlias) else None
        previous_numbers: tuple[float, ...] | None = previous
        for glyph in self._drawn.glyphs_of(record):
            as_curve = written.is_curve(glyph)
            numbers = written.numbers_of(glyph, as_curve)
            rows.append(
                (
                    packing.shorten(glyph.id, stem),
                    self._form_number(glyph, as_curve),
                    # A glyph mostly has the box of its record, and a label that of its glyph.
                    None
                    if numbers == previous_numbers
                    else [round(n * UNITS_PER_PIXEL) for n in numbers],
                    packing.shorten(written.owner_of(glyph) or owner, stem),
                    written.shown_by(glyph),
                )
            )
            previous_numbers = numbers
            if glyph.kind == "reactionGlyph":
                owner = glyph.id  # of the links that follow, which have no tie to it
        return rows

    def _form_number(self, glyph: Glyph, as_curve: bool) -> int:
        group, colours = self._groups[glyph.id]
        is_participant = glyph.kind == written.LINK_KIND and glyph.subject is not None
        traits = (glyph.kind, glyph.object_role, glyph.role, as_curve, is_participant)
        key = (id(group), *traits)
        number = self._form_numbers.get(key)
        if number is None:
            by_group = written.is_painted_by_group(glyph.kind, as_curve)
            form = GlyphForm(*traits, written.paint_of(group, colours, by_group=by_group))
            number = self._form_numbers.setdefault(form, len(self.forms))
            if number == len(self.forms):
                self.forms.append(form)
            self._form_numbers[key] = number
        return number
