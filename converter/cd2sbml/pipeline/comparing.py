"""The steps of a comparison: open each file, take its snapshot, and find the differences."""

from collections.abc import Collection
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.compare.activity import compare_activity
from cd2sbml.compare.collector import BOTH_ASPECTS, Differences
from cd2sbml.compare.core_items import core_items
from cd2sbml.compare.diagram_traits import DiagramTraits, forget_unstated_terms
from cd2sbml.compare.differences import Aspect
from cd2sbml.compare.mark_pairs import common_shift
from cd2sbml.compare.marks import add_marks
from cd2sbml.compare.matching import match
from cd2sbml.compare.model_changes import compare_models
from cd2sbml.compare.picture_changes import compare_pictures
from cd2sbml.compare.snapshot import Snapshot, Topic
from cd2sbml.compare.unread import (
    HIDDEN_IN_ONE_FILE,
    name_the_unread,
    note_editing_details,
    note_layouts,
    unread_as_loaded,
)
from cd2sbml.files.reading import Source, blaming
from cd2sbml.from_layout.own.blocks import is_block_diagram
from cd2sbml.pipeline import core_edits
from cd2sbml.pipeline.layout_reading import prepare_core
from cd2sbml.pipeline.loading import Loaded, load
from cd2sbml.pipeline.reading_back import choose_layout, map_backward, style_of
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import map_forward
from cd2sbml.sbml import notes
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.layout.model import Glyph, Layout, Layouts
from cd2sbml.sbml.layout.sheet import Sheet


class Opened(NamedTuple):
    """A file of either format, with both its Diagram and its layout."""

    loaded: Loaded
    unread: list[tuple[Topic, str]]  # what could only be seen right after loading
    scene: Scene
    stash: Stash
    layouts: Layouts
    main: Layout
    shift: complex  # how far the layout lies from CellDesigner's coordinates
    whole: bool  # whether it knows what is not drawn
    homeless: list[Glyph]  # the glyphs whose notes or annotation the Diagram has no place for


class Compared(NamedTuple):
    differences: Differences
    sides: tuple[Opened, Opened]
    # What to add to the place of a mark to have it on each side's layout.
    shifts: tuple[complex, complex]
    common_shift: complex  # how far the second file's marks were shifted as a whole


def compare(
    a: Source,
    b: Source,
    tolerance: float,
    layout: str | None = None,
    aspects: Collection[Aspect] = BOTH_ASPECTS,
) -> Compared:
    """Find the differences of two files. `layout` picks among the layouts of the first."""
    first, second = _open_both(a, b, layout)
    found = Differences(_snapshot(first, second), _snapshot(second, first), aspects)
    matching = match(found.a, found.b)
    shift = common_shift(matching)
    if "model" in aspects:
        compare_activity(found, matching, shift)
    compare_models(found, matching)
    if "picture" in aspects:
        compare_pictures(found, matching, shift, tolerance)
    name_the_unread(found, matching.pairs)
    if first.whole != second.whole:
        for topic in HIDDEN_IN_ONE_FILE:
            found.leave_out(topic)
    shifts = _shift_of(first, second), _shift_of(second, first)
    return Compared(found, (first, second), shifts, shift)


def _open_both(a: Source, b: Source, layout: str | None) -> tuple[Opened, Opened]:
    files = []
    for source in (a, b):
        with blaming(source):
            files.append(load(source))
    # A CellDesigner file has no style of its own, so it takes that of the other file.
    ours = (found for file in files for found in file.layouts.layouts[:1] if found.ours)
    settings = Settings(plain=True, style=style_of(next(ours, Layout(""))))
    if not any(file.layouts.layouts or file.goes_forward() for file in files):
        with blaming(a):
            first = _open_bare(files[0])
        with blaming(b):
            second = _open_bare(files[1])
        return first, second
    with blaming(a):
        first = _open(files[0], settings._replace(layout=layout))
    with blaming(b):
        second = _open(files[1], settings)
    return first, second


def _open(loaded: Loaded, settings: Settings) -> Opened:
    unread = unread_as_loaded(loaded.document.model, loaded.findings.observations)
    if loaded.goes_forward():
        forward = map_forward(loaded, settings)
        return Opened(
            loaded=loaded,
            unread=unread,
            scene=forward.scene,
            stash=forward.stash,
            layouts=forward.layouts,
            main=forward.picture.layouts[0],
            shift=forward.picture.shift,
            whole=True,
            homeless=[],
        )
    main = choose_layout(loaded.layouts, settings.layout) or Layout("")
    read = map_backward(loaded, settings)
    return Opened(
        loaded=loaded,
        unread=unread,
        scene=Scene(read.diagram, read.notation),
        stash=read.stash,
        layouts=loaded.layouts,
        main=main,
        shift=read.shift,
        whole=read.restored,
        homeless=read.homeless,
    )


def _open_bare(loaded: Loaded) -> Opened:
    """Open a model without a picture. It gets no Diagram, as placing its species takes long."""
    unread = unread_as_loaded(loaded.document.model, loaded.findings.observations)
    stash = Stash.take_from(loaded.document)
    prepare_core(loaded, Layout(""), stash)
    return Opened(
        loaded=loaded,
        unread=unread,
        scene=Scene(Diagram(), Settings().notation),
        stash=stash,
        layouts=loaded.layouts,
        main=Layout(""),
        shift=0j,
        whole=False,
        homeless=[],
    )


def _shift_of(file: Opened, other: Opened) -> complex:
    """Two files that both know CellDesigner's coordinates are compared in those."""
    return file.shift if file.whole and other.whole else 0j


def _snapshot(file: Opened, other: Opened) -> Snapshot:
    """Take the snapshot of a file, with only what the other file could also tell."""
    document = file.loaded.document
    scene = file.scene
    whole = file.whole and other.whole
    elements = document.by_id()
    notes.remove_copies(document)
    if file.whole or other.whole:
        # CellDesigner's classes imply SBO terms, which a conversion writes out.
        core_edits.remove_terms(scene, elements)
    members = {species.id for species in scene.diagram.included} - scene.core_ids
    level_2 = {element: stored.get("level2") for element, stored in file.stash.items()}
    known = {element: values for element, values in level_2.items() if isinstance(values, dict)}
    items = core_items(document, members, known if file.whole == other.whole else {})
    members_in_core = {key: elements[key] for key in members if key in elements}
    guessed = file.loaded.findings.elements("kind-guessed")
    DiagramTraits(scene, members_in_core, guessed, whole).add_to(items)

    shared = file.layouts.global_renders
    blocks = [Sheet(block, shared) for block in file.layouts.layouts if is_block_diagram(block)]
    add_marks(items, scene, Sheet(file.main, shared, _shift_of(file, other)), blocks)

    snapshot = Snapshot(items, drawn=bool(file.main.id))
    if file.whole != other.whole:
        forget_unstated_terms(items)
    if whole:
        snapshot.canvas = scene.diagram.canvas
        note_editing_details(items, scene)
    further = [
        Sheet(layout, shared)
        for layout in file.layouts.layouts
        if layout is not file.main and not is_block_diagram(layout)
    ]
    note_layouts(snapshot.model, further, file.homeless)
    for topic, content in file.unread:
        snapshot.model.leave_unread(topic, content)
    return snapshot
