"""Lift a Level 1 model to the form of Level 2, in place. libSBML translates its formulas."""

from lxml import etree

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, line_of, local_name, parse_fragment
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.core.algebra import surplus_rules
from cd2sbml.sbml.core.repair_meaning import changing_ids
from cd2sbml.sbml.document import MATHML, Document

_NAMES = {"specie": "species", "specieReference": "speciesReference", "annotations": "annotation"}
# Each kind of rule, with the attribute that names what it sets.
_RULE_TARGETS = {
    "compartmentVolumeRule": "compartment",
    "speciesConcentrationRule": "species",
    "specieConcentrationRule": "species",
    "parameterRule": "name",
}
# libSBML's parser recurses, and ends the process when it runs out of stack.
_LONGEST_FORMULA = 20_000


def lift_level_1(document: Document) -> None:
    """Give the elements their names and attributes of Level 2, and say what Level 1 implies."""
    for element in list(document.root.iter(document.core + "*")):
        _lift_element(document, element)
    _free_variables(document)
    species_ids = {species.get("id") for species in document.items("listOfSpecies")}
    for reaction in document.items("listOfReactions"):
        _list_modifiers(document, reaction, species_ids)


def _lift_element(document: Document, element: Element) -> None:
    name = _NAMES.get(local_name(element), local_name(element))
    _rename_attribute(element, "specie", "species")
    if name in _RULE_TARGETS:
        _rename_attribute(element, _RULE_TARGETS[name], "variable")
        element.attrib.pop("units", "")
        is_rate = element.attrib.pop("type", "") == "rate"
        name = "rateRule" if is_rate else "assignmentRule"
    element.tag = document.core + name
    if name in schema.MAY_HAVE_ID and "name" in element.attrib:
        element.set("id", element.get("name", ""))
    if name == "compartment":
        element.set("size", element.attrib.pop("volume", "1"))
    elif name == "species":
        _rename_attribute(element, "units", "substanceUnits")
    elif "denominator" in element.attrib:
        _divide_stoichiometry(element)
    if "formula" in element.attrib:
        _translate_formula(element)
        if name in schema.FORMS:
            schema.sort_children(element, name)


def _rename_attribute(element: Element, old: str, new: str) -> None:
    if old in element.attrib:
        element.set(new, element.attrib.pop(old, ""))


def _divide_stoichiometry(reference: Element) -> None:
    numerator = reference.get("stoichiometry", "1")
    denominator = reference.attrib.pop("denominator", "")
    try:
        ratio = float(numerator) / float(denominator)
    except (ValueError, ZeroDivisionError):
        raise InputError("a stoichiometry is not a fraction", line=line_of(reference)) from None
    reference.set("stoichiometry", repr(ratio))


def _translate_formula(element: Element) -> None:
    import libsbml

    formula = element.attrib.pop("formula", "").strip()
    if not formula:
        etree.SubElement(element, MATHML + "math")
        return
    if len(formula) > _LONGEST_FORMULA:
        cause = f"a formula is longer than the limit of {_LONGEST_FORMULA:,} characters"
        raise InputError(cause, line=line_of(element))
    tree = libsbml.parseFormula(formula)
    if tree is None:
        raise InputError(f'the formula "{formula[:60]}" cannot be read', line=line_of(element))
    math = parse_fragment(libsbml.writeMathMLToString(tree).encode())
    element.append(math)


def _free_variables(document: Document) -> None:
    """Mark as variable what the rules set. Level 1 has no `constant`, and Level 2 assumes it."""
    parameters = document.items("listOfParameters")
    compartments = document.items("listOfCompartments")
    changing = changing_ids(document)
    for quantity in (*parameters, *compartments):
        if quantity.get("id") in changing:
            quantity.set("constant", "false")
    # An algebraic rule does not say what it sets, so the likeliest quantities are tried first.
    valueless = [parameter for parameter in parameters if parameter.get("value") is None]
    for candidates in (valueless, parameters, compartments):
        used = {name for rule in surplus_rules(document) for name in mathml.names_in(rule)}
        for quantity in candidates:
            if quantity.get("id") in used:
                quantity.set("constant", "false")


def _list_modifiers(document: Document, reaction: Element, species_ids: set[str | None]) -> None:
    """List the other species that a law uses. Level 1 has no modifiers, and Level 2 needs them."""
    law = reaction.find(document.core + "kineticLaw")
    if law is None:
        return
    listed = {reference.get("species") for _, reference in document.references(reaction)}
    local = {parameter.get("id") for parameter in document.local_parameters(law)}
    for name in mathml.names_in(law):
        if name in species_ids and name not in listed and name not in local:
            document.add("listOfModifiers", "modifierSpeciesReference", reaction, species=name)
    schema.sort_children(reaction, "reaction")
