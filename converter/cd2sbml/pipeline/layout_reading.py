"""The steps that read a Diagram from Layout and Render alone."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.reader import take_stale_annotations
from cd2sbml.findings import At, Findings
from cd2sbml.from_layout.compartments import enclosing_compartments
from cd2sbml.from_layout.diagram import read_layout
from cd2sbml.from_layout.own.notes import attach_notes
from cd2sbml.notation import tables
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import raising
from cd2sbml.sbml.core.facts import Facts, read_facts
from cd2sbml.sbml.core.multi import take_features
from cd2sbml.sbml.core.repair_ids import default_compartment
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.newt import take_newt_features


class FromLayout(NamedTuple):
    """What a layout says by itself."""

    diagram: Diagram  # each record's `host` is the id of its glyph
    shift: complex  # how far the layout lies from the Diagram's coordinates
    homeless: list[Glyph]  # the glyphs whose notes or annotation no record took


def prepare_core(loaded: Loaded, layout: Layout, stash: Stash) -> Facts:
    """Give the core the form of Level 3, and return what the mapping layer needs of it."""
    document = loaded.document
    findings = loaded.findings
    take_stale_annotations(document.model, findings)
    if not loaded.layouts.layouts:
        findings.add("layout-made", At(document.model.get("id")))
    if not layout.ours:
        default_compartment(document)
    if document.level < 3:
        raising.raise_model(document, stash, Findings())
    facts = _take_facts(document, layout, findings)
    findings.names |= {key: part.name for key, part in facts.parts().items() if part.name}
    findings.names |= {
        glyph.id: findings.names[glyph.subject]
        for glyph in layout.glyphs
        if glyph.subject in findings.names
    }
    return facts


def _take_facts(document: Document, layout: Layout, findings: Findings) -> Facts:
    """Return the facts of the core, with what MINERVA or Newt adds to it."""
    from_minerva = take_features(document, findings)
    from_newt = {} if layout.ours else take_newt_features(document)
    facts = read_facts(document, from_newt | from_minerva)
    if from_minerva or layout.id == "minerva_layout":
        return facts._replace(dialect="minerva")
    # Newt does not name itself in a file, but it always writes these two ids.
    if from_newt or (document.model.get("id"), layout.id) == ("model1", "layout_1"):
        return facts._replace(dialect="newt")
    return facts


def read_from_layout(
    loaded: Loaded,
    layout: Layout,
    blocks: list[Layout],
    facts: Facts,
    notation: tables.Notation,
    findings: Findings,
    added: frozenset[str] = frozenset(),
) -> FromLayout:
    """Read the Diagram that a layout and its block diagrams show.

    A layout of ours is never shifted, and the alias of its glyph `g_X` is `X`. Glyphs in it that
    have none of our roles are read as another program's. A compartment, species, reaction or
    species reference that has no glyph in it stays undrawn, unless its id is in `added`.
    """
    renders = loaded.layouts.global_renders
    ids = loaded.document.ids()
    reading = read_layout(layout, blocks, renders, facts, added, notation, ids, findings)
    diagram = reading.diagram
    proteins = {protein.id for protein in diagram.proteins}
    for block_layout, block in zip(blocks, list(diagram.block_diagrams), strict=True):
        if block.protein not in proteins:
            diagram.block_diagrams.remove(block)
            findings.add("block-of-no-protein", block_layout)
        elif block.binding_sites or block.effect_sites or block.external_names:
            findings.add("block-links-lost", block_layout)
    return FromLayout(diagram, reading.sheet.shift, attach_notes(reading))


def nest_compartments(diagram: Diagram, document: Document) -> None:
    """Set `outside` on each compartment of a Level 2 core to the one that is drawn around it.

    An `outside` that the model states is kept.
    """
    compartments = {element.get("id"): element for element in document.items("listOfCompartments")}
    outside = {key: element.get("outside") for key, element in compartments.items()}
    for inner, outer in enclosing_compartments(diagram).items():
        if inner not in compartments or outer not in compartments or outside[inner]:
            continue
        # SBML forbids nesting a point with a space, and compartments that lie inside each other.
        dimensions = [compartments[key].get("spatialDimensions") for key in (inner, outer)]
        if "0" not in dimensions and not _lies_in(outer, inner, outside):
            compartments[inner].set("outside", outer)
            outside[inner] = outer


def _lies_in(inner: str | None, outer: str, outside: dict[str | None, str | None]) -> bool:
    visited = set()
    while inner is not None and inner not in visited:
        visited.add(inner)
        inner = outside.get(inner)
    return outer in visited
