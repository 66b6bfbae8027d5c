"""Read from the layout what the annotation cannot say: new elements, and curves that changed."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.findings import Findings, Located
from cd2sbml.roundtrip import tidying
from cd2sbml.roundtrip.merge import links
from cd2sbml.roundtrip.merge.additions import Additions
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.curves import merge_curves
from cd2sbml.roundtrip.merge.reactions import Rereading
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.layout.model import Glyph, Layout


class LayoutReader(Protocol):
    def __call__(
        self, layout: Layout, facts: Facts, added: frozenset[str], findings: Findings
    ) -> tuple[Diagram, list[Glyph]]:
        """Return the layout's Diagram, and the glyphs whose notes no record took.

        The species, reactions and species references in `added` are drawn if they have no glyph.
        """


def reread(merge: Merge, rereadings: Sequence[Rereading], read_layout: LayoutReader) -> None:
    new_glyphs = tidying.new_glyphs_to_read(merge)
    new_elements = merge.facts.parts().keys() - merge.original.entries.keys()
    if not (rereadings or new_glyphs or new_elements):
        return
    layout = tidying.tidy_layout(merge, rereadings, new_glyphs)
    wanted = new_elements | {rereading.reaction.id for rereading in rereadings}
    reactions = {key: part for key, part in merge.facts.reactions.items() if key in wanted}
    # The reader adds a degraded species to a reaction that has an empty side.
    facts = merge.facts._replace(
        species={key: replace(part) for key, part in merge.facts.species.items()},
        reactions=reactions,
    )
    added = _to_be_drawn(merge, rereadings, new_elements)
    read, homeless = read_layout(layout, facts, added, _FindingsOnWhatIsNew(merge, wanted))
    Additions(merge, read).add_all()
    by_id = {reaction.id: reaction for reaction in read.reactions}
    for rereading in rereadings:
        merge_curves(merge, rereading, by_id[rereading.reaction.id])
    merge.homeless += homeless


def _to_be_drawn(
    merge: Merge, rereadings: Sequence[Rereading], new_elements: set[str]
) -> frozenset[str]:
    """Return the elements and species references that get a place or a link if they have none."""
    added = new_elements - merge.original.stripped
    for reaction_id in new_elements & merge.facts.reactions.keys():
        added |= {reference.id for reference in merge.facts.reactions[reaction_id].references}
    for rereading in rereadings:
        reaction_id, glyph = rereading.reaction.id, rereading.glyph
        lines = links.link_glyphs(merge, glyph) if glyph else []
        lacks_lines = rereading.is_main_line_broken or any(line.today is None for line in lines)
        added.add(reaction_id)
        added |= {
            reference.id
            for reference in merge.facts.reactions[reaction_id].references
            if lacks_lines or (reference.side, reference.species) in rereading.unlinked
        }
    return frozenset(added)


class _FindingsOnWhatIsNew(Findings):
    """Passes on the reader's findings, except those on elements whose stored record is used."""

    def __init__(self, merge: Merge, wanted: set[str]) -> None:
        super().__init__()
        self._findings = merge.findings
        self.names = merge.findings.names
        self._stored = merge.original.entries.keys() - wanted
        self._stored |= {edit.before.id for edit in merge.edits.all()}

    def add(self, code: str, at: Located, feature: str = "", /, **details: object) -> None:
        if at.id not in self._stored or code == "species-placed":
            self._findings.add(code, at, feature, **details)
