"""The steps from SBML, with or without a layout, to a CellDesigner file."""

from cd2sbml.celldesigner import CD, NAMESPACE
from cd2sbml.celldesigner.reader import has_diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.celldesigner.writer import write_diagram
from cd2sbml.errors import InputError, WrongKindError
from cd2sbml.files.xml import Element, local_name, namespace_of, parse_fragment
from cd2sbml.findings import Findings
from cd2sbml.pipeline import core_edits
from cd2sbml.pipeline.core_matching import match_core
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.reading_back import map_backward
from cd2sbml.pipeline.settings import Settings
from cd2sbml.sbml import annotation, notes
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import lowering, raising, schema
from cd2sbml.sbml.core.facts import read_facts
from cd2sbml.sbml.core.mistakes import report_mistakes
from cd2sbml.sbml.core.repair_annotations import repair_annotations
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.sbml.layout.model import Glyph, Layouts
from cd2sbml.sbml.layout.repair import repair_layouts
from cd2sbml.sbml.layout.writer import as_annotation
from cd2sbml.vocabulary import RDF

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
    read_back = map_backward(loaded, settings)
    diagram, stash = read_back.diagram, read_back.stash
    report_mistakes(document, findings)
    notes.remove_copies(document)
    if read_back.restored:
        core_edits.remove_terms(Scene(diagram, read_back.notation), document.by_id(), stash)
    match_core(diagram, document, read_back.facts, findings)
    _adopt_notes(document, read_back.homeless, findings)
    _report_qualifiers(document, findings)
    renamed = lowering.lower_model(document, stash, findings)
    for reaction in diagram.reactions if renamed else ():
        reaction.participants = [
            p._replace(id=renamed.get(p.id, p.id)) for p in reaction.participants
        ]
    needed = _keep_layouts(
        document, Layouts(read_back.other_layouts, layouts.global_renders), findings
    )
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
            owner.stored = None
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
