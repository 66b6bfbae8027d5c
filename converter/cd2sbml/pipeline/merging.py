"""The steps from a file with our annotation to its Diagram: the three-way merge."""

from collections.abc import Iterator
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.files.xml import line_of
from cd2sbml.findings import Findings
from cd2sbml.notation import roles, tables
from cd2sbml.pipeline import core_edits
from cd2sbml.pipeline.layout_reading import prepare_core, read_from_layout
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.roundtrip.edits import Edits
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.notes import Copy
from cd2sbml.roundtrip.merge.steps import merge_edits
from cd2sbml.roundtrip.original import Original, read_entry, read_original
from cd2sbml.roundtrip.schema import LayoutEntry
from cd2sbml.sbml import annotation
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Glyph, Layout, Layouts
from cd2sbml.sbml.layout.render import PROGRAM, RenderInformation

# What COPASI calls a model that has no name.
_NAME_OF_THE_NAMELESS = "NoName"


class Merged(NamedTuple):
    merge: Merge
    layouts: list[Layout]  # those that the Diagram accounts for


def merge_annotated(
    loaded: Loaded, stash: Stash, wanted: Layout | None, mappings: tables.Notation | None
) -> Merged | None:
    """Returns None if the model's entry is gone, or if the user wants a layout that is not ours."""
    document, layouts, _, findings = loaded
    entries = {
        element: read_entry(stash[element], line_of(element))
        for element, version in stash.versions.items()
        if version == annotation.VERSION
    }
    model = entries.get(document.model)
    if model is None or model.map is None:
        return None
    main, *blocks = _find_layouts(model.map.layouts, layouts)
    if wanted is not None and wanted is not main:
        return None
    _forget_own_names(model.map.layouts, [main, *blocks])
    facts = _prepare_core(loaded, stash)
    elements = document.by_id()
    by_id = {key: entries[element] for key, element in elements.items() if element in entries}
    core_ids = document.ids()
    original = read_original(model, by_id, facts, core_ids)
    core_edits.remove_added_terms(elements, _added_terms(original, facts))
    _forget_made_up_name(document, original)
    notation = mappings or tables.shipped(original.map.style)
    edits = Edits(original.layouts[0].glyphs, main, layouts.global_renders)
    merge = Merge(original, edits, facts, notation, core_ids, findings)

    def read_layout(
        layout: Layout, facts: Facts, added: frozenset[str], findings: Findings
    ) -> tuple[Diagram, list[Glyph]]:
        read = read_from_layout(loaded, layout, [], facts, notation, findings, added)
        return read.diagram, read.homeless

    block_edits = list(_block_edits(original, blocks, layouts))
    merge_edits(merge, block_edits, _take_copies(document, original), read_layout)
    core_edits.add_freed_members(document, merge.freed_members)
    return Merged(merge, [layout for layout in (main, *blocks) if layout])


def _prepare_core(loaded: Loaded, stash: Stash) -> Facts:
    """The Diagram comes from the annotation, so it is ours whatever layouts the file has left."""
    ours = Layout("", renders=[RenderInformation("", program=PROGRAM)])
    return prepare_core(loaded._replace(layouts=Layouts([ours])), ours, stash)


def _find_layouts(written: list[LayoutEntry], layouts: Layouts) -> list[Layout | None]:
    """Return today's layout for each one that was written: that of its id, or else of its name."""
    free = list(layouts.layouts)
    found: list[Layout | None] = []
    for entry in written:
        by_id = (layout for layout in free if layout.id == entry.id)
        by_name = (layout for layout in free if layout.name == entry.name)
        found.append(next(by_id, None) or next(by_name, None))
        free = [layout for layout in free if layout is not found[-1]]
    # If the map was laid out anew, the new layout takes the place of ours.
    found[0] = found[0] or next((layout for layout in free if not _has_a_block(layout)), None)
    return found


def _forget_own_names(written: list[LayoutEntry], layouts: list[Layout | None]) -> None:
    """The name that we gave a layout is nothing that the user would miss."""
    for entry, layout in zip(written, layouts, strict=True):
        if layout and layout.name == entry.name:
            layout.name = None


def _take_copies(document: Document, original: Original) -> dict[str, Copy]:
    copies = {}
    members = set(original.members.values())
    for species in document.items("listOfSpecies"):
        species_id = species.get("id", "")
        rdf = core_edits.take_rdf(document, species) if species_id in members else ""
        copies[species_id] = Copy(core_edits.copied_notes(document, species), rdf)
    return copies


def _has_a_block(layout: Layout) -> bool:
    return any(glyph.object_role == roles.BLOCK for glyph in layout.glyphs)


def _block_edits(
    original: Original, blocks: list[Layout | None], layouts: Layouts
) -> Iterator[Edits | None]:
    """A program that keeps one layout at most has not deleted the block diagrams."""
    keeps_several = len(layouts.layouts) > 1
    for written, layout in zip(original.layouts[1:], blocks, strict=True):
        if layout is None and keeps_several:
            yield None
        else:
            yield Edits(written.glyphs, layout, layouts.global_renders)


def _added_terms(original: Original, facts: Facts) -> Iterator[tuple[str, int]]:
    """Yield each SBO term that `convert` added, with the id that its element has now."""
    for element_id, entry in original.entries.items():
        if entry.term:
            yield element_id, entry.term
        if not entry.terms:
            continue
        modifiers = [
            one for one in facts.reactions[element_id].references if one.side == "modifier"
        ]
        for old_id, term in zip(entry.participants[-1], entry.terms, strict=False):
            species = original.renamed.get(old_id, old_id)
            yield from ((one.id, term) for one in modifiers if one.species == species)


def _forget_made_up_name(document: Document, original: Original) -> None:
    if not original.map.named and document.model.get("name") == _NAME_OF_THE_NAMELESS:
        del document.model.attrib["name"]
