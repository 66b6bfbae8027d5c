"""Report the parts of a model that SBGN-ML cannot hold."""

from collections.abc import Iterable

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.files.xml import Element, children, line_of, local_name, namespace_of
from cd2sbml.findings import At, Findings
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.sbml.layout.model import Layouts
from cd2sbml.vocabulary import RDF
from cd2sbml.wording import plural

_HELD = ("notes", "annotation", "listOfCompartments", "listOfSpecies", "listOfReactions")
# What the items of each other list are called.
_ITEMS = {
    "listOfFunctionDefinitions": "function definition",
    "listOfUnitDefinitions": "unit definition",
    "listOfCompartmentTypes": "compartment type",
    "listOfSpeciesTypes": "species type",
    "listOfParameters": "parameter",
    "listOfInitialAssignments": "initial assignment",
    "listOfRules": "rule",
    "listOfConstraints": "constraint",
    "listOfEvents": "event",
}
# Every map that CellDesigner saves defines these, whether or not it has any numbers.
_BUILT_IN_UNITS = ("substance", "volume", "area", "length", "time")


def report_core(document: Document, findings: Findings) -> None:
    """Report the mathematics, the numbers and the other programs' annotations."""
    for element in children(document.model):
        if local_name(element) not in _HELD:
            _report_list(document, element, findings)
    for reaction in document.items("listOfReactions"):
        for law in reaction.iterchildren(document.core + "kineticLaw"):
            findings.add("sbgn-kinetics", place_of(law))
    findings.count("mathematics", document.count_formulas())
    _report_values(document, findings)
    _report_annotations(document, findings)


def report_other_drawings(diagram: Diagram, layouts: Layouts, findings: Findings) -> None:
    """Report the block diagrams, and the SBML layouts that the file has beside its diagram."""
    for block in diagram.block_diagrams:
        findings.add("sbgn-block-diagram", At(block.protein, block.line))
    for layout in layouts.layouts:
        findings.add("sbgn-layout", layout)


def _report_list(document: Document, element: Element, findings: Findings) -> None:
    name = local_name(element)
    at = At(None, line_of(element))
    if name not in _ITEMS:
        findings.add("sbgn-model-part", at, what=f"<{name}> of an SBML package")
        return
    items = document.contents(element)
    if name == "listOfUnitDefinitions":
        items = [item for item in items if item.get("id") not in _BUILT_IN_UNITS]
    if items:
        findings.add("sbgn-model-part", at, what=plural(len(items), _ITEMS[name]))


def _report_values(document: Document, findings: Findings) -> None:
    at = At(document.model.get("id"))
    starts = ("initialAmount", "initialConcentration")
    if count := _count_stated(document.items("listOfSpecies"), starts, usual=0):
        findings.add("sbgn-model-part", at, what=plural(count, "initial amount"))
    if count := _count_stated(document.items("listOfCompartments"), ("size",), usual=1):
        findings.add("sbgn-model-part", at, what=plural(count, "compartment size"))


def _count_stated(elements: Iterable[Element], keys: tuple[str, ...], usual: float) -> int:
    """Count the elements that have another value than the one CellDesigner gives by itself."""
    return sum(any(_differs(each.get(key), usual) for key in keys) for each in elements)


def _differs(text: str | None, usual: float) -> bool:
    try:
        return text is not None and float(text) != usual
    except ValueError:
        return True


def _report_annotations(document: Document, findings: Findings) -> None:
    """Report each other program's annotations once, at the first of them."""
    entries: dict[str, list[Element]] = {}
    for annotation in document.root.iter(document.core + "annotation"):
        for entry in children(annotation):
            if entry.tag != RDF + "RDF":
                entries.setdefault(namespace_of(entry) or local_name(entry), []).append(entry)
    for namespace, found in entries.items():
        annotations = plural(len(found), "annotation")
        findings.add("sbgn-annotation", place_of(found[0]), count=annotations, namespace=namespace)
