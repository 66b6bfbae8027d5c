"""Report where the nodes and arcs of a reaction say something else than CellDesigner does."""

from collections.abc import Sequence

from cd2sbml.celldesigner.sbgn_terms import PHENOTYPE, PROCESS, is_uncertain
from cd2sbml.sbgn.context import MapBuilder
from cd2sbml.sbgn.drawn_reactions import DrawnReaction
from cd2sbml.sbgn.model import Arc, SbgnNode
from cd2sbml.vocabulary import SIDES

# A plain process says all that these types mean. Transport shows in the compartments.
_PLAIN_KINDS = ("STATE_TRANSITION", "TRANSPORT")


def report_reaction(
    builder: MapBuilder, drawn: DrawnReaction, written: Sequence[SbgnNode | Arc]
) -> None:
    """`written` is the reaction's process node, if it has one, and its arcs to phenotypes."""
    reaction, findings = drawn.reaction, builder.findings
    row = builder.scene.notation.lines[drawn.kind]
    process = next((each for each in written if isinstance(each, SbgnNode)), None)
    if process and drawn.is_influence:
        findings.add("sbgn-influence-expanded", reaction, kind=row.title)
    elif process and process.sbgn_class == PROCESS and drawn.kind not in _PLAIN_KINDS:
        findings.add("sbgn-process-plain", reaction, kind=row.title)
    for product in drawn.products:
        if product.pool.node.sbgn_class == PHENOTYPE:
            _report_phenotype(builder, drawn, product.pool.node.label.replace("\n", " "))
    _report_members(builder, drawn)


def _report_phenotype(builder: MapBuilder, drawn: DrawnReaction, name: str) -> None:
    reaction, findings = drawn.reaction, builder.findings
    title = builder.scene.notation.lines[drawn.kind].title
    if not drawn.is_influence:
        findings.add("sbgn-phenotype-produced", reaction, phenotype=name)
        return
    findings.add("sbgn-influence-on-phenotype", reaction, kind=title, phenotype=name)
    if is_uncertain(drawn.kind) and drawn.modulators:
        instead = drawn.modulators[0].arc_class
        findings.add("sbgn-certainty-lost", reaction, kind=title, instead=instead)


def _report_members(builder: MapBuilder, drawn: DrawnReaction) -> None:
    """Report the links that end on a member of a complex."""
    reaction, findings = drawn.reaction, builder.findings
    for side in SIDES:
        for link in reaction.links(side):
            alias = builder.scene.aliases.get(link.alias)
            pool = builder.pools.get(alias.host or "") if alias else None
            if alias and pool and pool.alias is not alias:
                findings.add(
                    "sbgn-link-to-member",
                    reaction,
                    member=findings.names.get(alias.id, alias.id),
                    complex=findings.names.get(pool.alias.id, pool.alias.id),
                )
