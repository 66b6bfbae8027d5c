"""Count the features of an SBML file for the report of `reverse`.

The Diagram that is made from it cannot be counted instead, since it also has what CellDesigner
needs and the source lacks: the default compartment, degraded species, and aliases for all.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.reading_back import choose_layout
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Layout


@contextmanager
def counting_the_source(loaded: Loaded, wanted_layout: str | None) -> Iterator[None]:
    """Count before the block changes the document, and then put the counts in the findings."""
    layout = choose_layout(loaded.layouts, wanted_layout) or Layout("")
    counts = _count_model(loaded.document)
    counts["layouts"] = len(loaded.layouts.layouts)
    if not layout.ours:
        counts |= _count_glyphs(layout)
    yield
    findings = loaded.findings
    if not layout.ours:
        # Only our own layouts hold members, proteins and layers. In others they are guesses.
        findings.totals.clear()
        findings.member_ids.clear()
    for feature, count in counts.items():
        findings.totals[feature] = count


def _count_model(document: Document) -> dict[str, int]:
    reactions = document.items("listOfReactions")
    links = [link for reaction in reactions for link in document.references(reaction)]
    return {
        "compartments": len(document.items("listOfCompartments")),
        "species": len(document.items("listOfSpecies")),
        "reactions": len(reactions),
        "links": len(links),
        "mathematics": document.count_formulas(),
    }


def _count_glyphs(layout: Layout) -> dict[str, int]:
    kinds = Counter(glyph.kind for glyph in layout.walk())
    return {
        "compartment aliases": kinds["compartmentGlyph"],
        "species aliases": kinds["speciesGlyph"],
    }
