"""The steps from SBML, with or without a layout, to a CellDesigner file."""

from typing import NamedTuple

from cd2sbml.celldesigner import CD, NAMESPACE
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.reader import has_diagram, take_stale_annotations
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.celldesigner.writer import write_diagram
from cd2sbml.errors import InputError, WrongKindError
from cd2sbml.files.xml import Element, local_name, namespace_of, parse_fragment
from cd2sbml.findings import At, Findings
from cd2sbml.from_layout.blocks import is_block_diagram
from cd2sbml.from_layout.context import Reading
from cd2sbml.from_layout.diagram import read_layout
from cd2sbml.from_layout.notes import attach_notes
from cd2sbml.notation import tables
from cd2sbml.pipeline import core_edits
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.settings import Settings
from cd2sbml.roundtrip.version1.restoring import restore
from cd2sbml.sbml import annotation, notes
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import lowering, raising, schema
from cd2sbml.sbml.core.facts import read_facts
from cd2sbml.sbml.core.mistakes import report_mistakes
from cd2sbml.sbml.core.multi import take_features
from cd2sbml.sbml.core.repair_annotations import repair_annotations
from cd2sbml.sbml.core.repair_ids import default_compartment
from cd2sbml.sbml.document import RDF, Document, place_of
from cd2sbml.sbml.layout.model import Glyph, Layout, Layouts
from cd2sbml.sbml.layout.repair import repair_layouts
from cd2sbml.sbml.layout.writer import as_annotation

# The qualifiers that CellDesigner 4.4 offers.
_KNOWN_QUALIFIERS = {
    "is",
    "isDescribedBy",
    "isVersionOf",
    "hasVersion",
    "hasPart",
    "isPartOf",
    "isHomologTo",
    "encodes",
    "isEncodedBy",
    "occursIn",
}


class Mapped(NamedTuple):
    diagram: Diagram
    reading: Reading
    stash: Stash
    others: list[Layout]  # the layouts that are no part of the Diagram


def to_celldesigner(loaded: Loaded, settings: Settings) -> bytes:
    document, layouts, _, findings = loaded
    if has_diagram(document.model) and not layouts.layouts:
        raise WrongKindError(
            "this is a CellDesigner file already; to go to SBML Level 3, use `cd2sbml convert`"
        )
    if not document.items("listOfSpecies") and not any(found.ours for found in layouts.layouts):
        qualitative = document.model.find("{*}listOfQualitativeSpecies") is not None
        raise InputError(
            "the model has no species"
            + qualitative * ", only qualitative ones (SBML qual), which CellDesigner cannot hold"
        )
    diagram, reading, stash, others = map_backward(loaded, settings)
    report_mistakes(document, findings)
    notes.remove_copies(document)
    if reading.hints:
        core_edits.remove_terms(Scene(diagram, reading.notation), document.by_id(), stash)
    homeless = attach_notes(reading, diagram)
    core_edits.match_core(diagram, document, reading.facts, findings)
    _adopt_notes(document, homeless, findings)
    _report_qualifiers(document, findings)
    renamed = lowering.lower_model(document, stash, findings)
    for reaction in diagram.reactions if renamed else ():
        reaction.participants = [
            p._replace(id=renamed.get(p.id, p.id)) for p in reaction.participants
        ]
    needed = _keep_layouts(document, Layouts(others, layouts.global_renders), findings)
    repair_annotations(document, findings)
    schema.put_in_order(document)
    document.rebase(
        2,
        4,
        {"celldesigner": NAMESPACE},
        without=("sbml.org/sbml/level3", "celldesigner", annotation.STEM),
    )
    _give_metaids(document)
    write_diagram(diagram, document.model, _leftovers(stash))
    raising.unname_references(document, needed)
    return document.to_bytes(settings.stamp("reverse"), also_indent=CD)


def choose_layout(layouts: Layouts, wanted: str | None) -> Layout | None:
    if wanted is None:
        return next((layout for layout in layouts.layouts if not is_block_diagram(layout)), None)
    for layout in layouts.layouts:
        if layout.id == wanted:
            return layout
    known = ", ".join(layout.id for layout in layouts.layouts) or "none"
    raise InputError(f'there is no layout "{wanted}"; the file has {known}')


def style_of(layout: Layout) -> str:
    named = (render.name for render in layout.renders)
    return next((name for name in named if name in tables.STYLES), tables.STYLES[0])


def map_backward(loaded: Loaded, settings: Settings) -> Mapped:
    """Leaves the document's core in the form of Level 3."""
    document, layouts, _, findings = loaded
    take_stale_annotations(document.model, findings)
    stash = Stash.take_from(document)
    layout = choose_layout(layouts, settings.layout)
    if layout is None:
        layout = Layout("")
        findings.add("layout-made", At(document.model.get("id")))
    if not layout.ours:
        default_compartment(document)
    if document.level < 3:
        raising.raise_model(document, stash, Findings())
    facts = read_facts(document, take_features(document, findings))
    blocks = [
        other
        for other in layouts.layouts
        if layout.ours and other is not layout and is_block_diagram(other)
    ]
    hints = _hints(document, stash, [layout, *blocks]) if layout.kept is not None else {}
    style = style_of(layout)
    notation = settings.notation if settings.mappings and not hints else tables.shipped(style)
    findings.names |= {key: part.name for key, part in facts.parts().items() if part.name}
    findings.names |= {
        glyph.id: findings.names[glyph.subject]
        for glyph in layout.glyphs
        if glyph.subject in findings.names
    }
    reading = read_layout(
        layout, blocks, layouts.global_renders, facts, hints, notation, document.ids(), findings
    )
    diagram = restore(reading.diagram, hints[layout.id], hints) if hints else reading.diagram
    diagram.block_diagrams = [block for block in diagram.block_diagrams if block.protein or hints]
    for block in blocks if not hints else ():
        findings.add("block-links-lost", block)
    _count(diagram, document, layouts, findings)
    taken = {id(used) for used in (layout, *blocks)}
    return Mapped(
        diagram, reading, stash, [other for other in layouts.layouts if id(other) not in taken]
    )


def _hints(document: Document, stash: Stash, layouts: list[Layout]) -> dict[str, annotation.Kept]:
    hints = {key: stash[element] for key, element in document.by_id().items() if element in stash}
    owners: list[Layout | Glyph] = [*layouts, *layouts[0].glyphs]
    return hints | {owner.id: owner.kept for owner in owners if owner.kept is not None}


def _count(diagram: Diagram, document: Document, layouts: Layouts, findings: Findings) -> None:
    for record in diagram.records():
        findings.count(record.feature)
    findings.count_members(member.id for member in diagram.included)
    findings.count("links", sum(len(reaction.participants) for reaction in diagram.reactions))
    findings.count("mathematics", document.count_formulas())
    findings.count("layouts", len(layouts.layouts))


def _leftovers(stash: Stash) -> list[tuple[Element, list[str]]]:
    listed = ((owner, kept.get("celldesigner")) for owner, kept in stash.items())
    return [(owner, list(map(str, texts))) for owner, texts in listed if isinstance(texts, list)]


def _adopt_notes(document: Document, glyphs: list[Glyph], findings: Findings) -> None:
    """CellDesigner has no notes on an alias, so they go to its element, or else to the model."""
    elements = document.by_id()
    for glyph in glyphs:
        owner = elements.get(glyph.subject or "", document.model)
        if glyph.notes:
            notes.append(document, owner, f"Notes on {glyph.id}", glyph.notes)
        entries = parse_fragment(f"<entries>{glyph.annotation}</entries>")
        if entries.find(f".//{RDF}li") is not None:
            owner.set(
                "metaid",
                owner.get("metaid") or document.ids("metaid").new(f"meta_{owner.get('id')}"),
            )
            for description in entries.iterfind(f"{RDF}RDF/{RDF}Description"):
                description.set(RDF + "about", f"#{owner.get('metaid')}")
        document.child(owner, "annotation").extend(list(entries))
        findings.add("notes-moved", glyph, owner=owner.get("id") or "the model")


def _report_qualifiers(document: Document, findings: Findings) -> None:
    for description in document.model.iter(RDF + "Description"):
        qualifiers = [
            local_name(child) for child in description if "biomodels.net" in namespace_of(child)
        ]
        if unknown := sorted(set(qualifiers) - _KNOWN_QUALIFIERS):
            findings.add("rdf-qualifier", place_of(description), qualifiers=", ".join(unknown))


def _keep_layouts(document: Document, others: Layouts, findings: Findings) -> set[str | None]:
    """The other layouts stay, in Level 2's form. Returns the ids that they refer to."""
    if not others.layouts:
        return set()
    for layout in others.layouts:
        findings.add("layout-kept", layout)
        for owner in layout.with_glyphs():
            owner.kept = None
    repair_layouts(others, read_facts(document), document.ids(), document.ids("metaid"), findings)
    document.child(document.model, "annotation").append(parse_fragment(as_annotation(others)))
    return {glyph.subject for layout in others.layouts for glyph in layout.walk()}


def _give_metaids(document: Document) -> None:
    """CellDesigner tells species references apart by their metaids."""
    metaids = document.ids("metaid")
    references = (
        ref
        for reaction in document.items("listOfReactions")
        for _, ref in document.references(reaction)
    )
    for number, reference in enumerate(references, 1):
        if "metaid" not in reference.attrib:
            reference.set("metaid", metaids.new(f"CDMT{number:05}"))
