"""Lift a Level 1 model to the form of Level 2, in place. libSBML translates its formulas."""

from lxml import etree

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, line_of, local_name, parse_fragment
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.document import MATHML, Document

_NAMES = {"specie": "species", "specieReference": "speciesReference", "annotations": "annotation"}
_RULE_TARGETS = {
    "compartmentVolumeRule": "compartment",
    "speciesConcentrationRule": "species",
    "specieConcentrationRule": "species",
    "parameterRule": "name",
}
# libSBML's parser recurses, and ends the process when it runs out of stack.
_LONGEST_FORMULA = 20_000


def lift_level_1(document: Document) -> None:
    for element in list(document.root.iter(document.core + "*")):
        name = _NAMES.get(local_name(element), local_name(element))
        _rename(element, "specie", "species")
        if name in _RULE_TARGETS:
            _rename(element, _RULE_TARGETS[name], "variable")
            element.attrib.pop("units", "")
            name = "rateRule" if element.attrib.pop("type", "") == "rate" else "assignmentRule"
        element.tag = document.core + name
        if name in schema.MAY_HAVE_ID and "name" in element.attrib:
            element.set("id", element.get("name", ""))
        if name == "compartment":
            element.set("size", element.attrib.pop("volume", "1"))
        elif name == "species":
            _rename(element, "units", "substanceUnits")
        elif "denominator" in element.attrib:
            _divide_stoichiometry(element)
        if "formula" in element.attrib:
            _translate(element)
            if name in schema.FORMS:
                schema.sort_children(element, name)


def _rename(element: Element, old: str, new: str) -> None:
    if old in element.attrib:
        element.set(new, element.attrib.pop(old, ""))


def _divide_stoichiometry(reference: Element) -> None:
    try:
        ratio = float(reference.get("stoichiometry", "1")) / float(
            reference.attrib.pop("denominator", "")
        )
    except (ValueError, ZeroDivisionError):
        raise InputError("a stoichiometry is not a fraction", line=line_of(reference)) from None
    reference.set("stoichiometry", repr(ratio))


def _translate(element: Element) -> None:
    import libsbml

    formula = element.attrib.pop("formula", "").strip()
    if not formula:
        etree.SubElement(element, MATHML + "math")
        return
    tree = libsbml.parseFormula(formula) if len(formula) <= _LONGEST_FORMULA else None
    if tree is None:
        raise InputError(f'the formula "{formula[:60]}" cannot be read', line=line_of(element))
    element.append(parse_fragment(libsbml.writeMathMLToString(tree).encode()))
