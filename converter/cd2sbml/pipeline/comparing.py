"""The steps of a comparison: open each file, take its snapshot, and find the differences."""

from typing import NamedTuple

from cd2sbml.celldesigner.scene import Scene
from cd2sbml.compare.core_items import core_items
from cd2sbml.compare.diagram_traits import DiagramTraits
from cd2sbml.compare.differences import Differences
from cd2sbml.compare.marks import add_marks
from cd2sbml.compare.matching import match
from cd2sbml.compare.model_changes import compare_models
from cd2sbml.compare.picture_changes import compare_pictures
from cd2sbml.compare.snapshot import Snapshot
from cd2sbml.files.reading import Source, blaming
from cd2sbml.from_layout.blocks import is_block_diagram
from cd2sbml.pipeline import core_edits
from cd2sbml.pipeline.loading import Loaded, load
from cd2sbml.pipeline.reading_back import choose_layout, map_backward, style_of
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import map_forward
from cd2sbml.sbml import notes
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.layout.model import Layout, Layouts
from cd2sbml.sbml.layout.sheet import Sheet


class Opened(NamedTuple):
    """A file of either format, with both its Diagram and its layout."""

    loaded: Loaded
    scene: Scene
    stash: Stash
    layouts: Layouts
    main: Layout
    shift: complex  # how far the layout lies from CellDesigner's coordinates
    whole: bool  # whether it knows what is not drawn


class Compared(NamedTuple):
    differences: Differences
    sides: tuple[Opened, Opened]
    # What to add to a place to have it on each side's layout.
    shifts: tuple[complex, complex]


def compare(a: Source, b: Source, tolerance: float, layout: str | None = None) -> Compared:
    """`layout` picks among the layouts of the first file."""
    files = []
    for source in (a, b):
        with blaming(source):
            files.append(load(source))
    # A CellDesigner file has no style of its own, so it takes that of the other file.
    firsts = [found for file in files for found in file.layouts.layouts[:1] if found.ours]
    settings = Settings(plain=True, style=style_of(firsts[0] if firsts else Layout("")))
    with blaming(a):
        first = _open(files[0], settings._replace(layout=layout))
    with blaming(b):
        second = _open(files[1], settings)
    whole = first.whole and second.whole
    found = Differences(_snapshot(first, whole), _snapshot(second, whole))
    matching = match(found.a, found.b)
    compare_pictures(found, matching.pairs, compare_models(found, matching), tolerance)
    return Compared(found, (first, second), (first.shift * whole, second.shift * whole))


def _open(loaded: Loaded, settings: Settings) -> Opened:
    if loaded.goes_forward():
        scene, picture, layouts, stash, _ = map_forward(loaded, settings)
        return Opened(loaded, scene, stash, layouts, picture.layouts[0], picture.shift, True)
    main = choose_layout(loaded.layouts, settings.layout) or Layout("")
    read = map_backward(loaded, settings)
    scene = Scene(read.diagram, read.notation)
    return Opened(loaded, scene, read.stash, loaded.layouts, main, read.shift, read.restored)


def _snapshot(file: Opened, whole: bool) -> Snapshot:
    document, scene, shared = file.loaded.document, file.scene, file.layouts.global_renders
    elements = document.by_id()
    notes.remove_copies(document)
    core_edits.remove_terms(scene, elements, Stash())
    members = {species.id for species in scene.diagram.included} - scene.core_ids
    items = core_items(document, members, file.stash if whole else {})
    in_core = {key: elements[key] for key in members if key in elements}
    guessed = file.loaded.findings.elements("kind-guessed")
    DiagramTraits(scene, in_core, guessed, whole).add_to(items)
    blocks = [Sheet(block, shared) for block in file.layouts.layouts if is_block_diagram(block)]
    add_marks(items, scene, Sheet(file.main, shared, file.shift * whole), blocks)
    return Snapshot(items, bool(file.main.id))
