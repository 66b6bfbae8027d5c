"""Repair faults that span several attributes or elements, where the author's intent is plain."""

from graphlib import CycleError, TopologicalSorter

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.document import Document, parent_of, place_of
from cd2sbml.wording import plural

# Level 3 may leave these unknown. It requires the rest of `schema.DEFAULTS`.
OPTIONAL_IN_LEVEL_3 = ("stoichiometry", "spatialDimensions")


def repair_meaning(document: Document, findings: Findings) -> None:
    """Settle what the source states twice, leaves unstated, or states in the wrong order."""
    _choose_amounts(document, findings)
    for formula in schema.find_all(document, "stoichiometryMath"):
        _choose_stoichiometry(parent_of(formula), findings)
    for law in schema.find_all(document, "kineticLaw"):
        _fix_local_parameters(document, law, findings)
    _free_changing_quantities(document, findings)
    _order_functions(document, findings)
    if document.level == 3:
        _supply_required_values(document, findings)


def _choose_amounts(document: Document, findings: Findings) -> None:
    for species in document.items("listOfSpecies"):
        if species.get("initialConcentration") and species.get("initialAmount"):
            value = species.attrib.pop("initialConcentration", "")
            what = f'initialConcentration="{value}" beside an initialAmount'
            findings.add("not-sbml", place_of(species), what=what)


def _choose_stoichiometry(reference: Element, findings: Findings) -> None:
    value = reference.attrib.pop("stoichiometry", "1")
    if float(value) != 1:
        what = f'stoichiometry="{value}" beside a <stoichiometryMath>'
        findings.add("not-sbml", place_of(reference), what=what)


def _fix_local_parameters(document: Document, law: Element, findings: Findings) -> None:
    """Remove the claim that a local parameter varies. Nothing in SBML can change one."""
    for parameter in document.local_parameters(law):
        if parameter.get("constant") == "false":
            del parameter.attrib["constant"]
            findings.add("local-parameter-fixed", place_of(law), parameter=parameter.get("id"))


def changing_ids(document: Document) -> set[str]:
    """Return the ids of the quantities that a rule or an event sets."""
    setters = document.items("listOfRules")
    for event in document.items("listOfEvents"):
        setters += document.items("listOfEventAssignments", event)
    return {setter.get("variable", "") for setter in setters} - {""}


def _free_changing_quantities(document: Document, findings: Findings) -> None:
    """Mark as variable what a rule or an event sets, unless the author called it constant."""
    changing = changing_ids(document)
    if not changing:
        return
    quantities = [
        *document.items("listOfCompartments"),
        *document.items("listOfParameters"),
        *schema.find_all(document, "speciesReference"),
    ]
    for quantity in quantities:
        if quantity.get("id") in changing and quantity.get("constant") is None:
            quantity.set("constant", "false")
            findings.add("constant-repaired", place_of(quantity), quantity=quantity.get("id"))


def _order_functions(document: Document, findings: Findings) -> None:
    """Put each function after those that it calls, as Level 2 requires."""
    definitions = document.items("listOfFunctionDefinitions")
    functions = {function.get("id", ""): function for function in definitions}
    places = {name: place for place, name in enumerate(functions)}
    calls = {name: called_by(function, functions) for name, function in functions.items()}
    if all(places[called] < places[name] for name in calls for called in calls[name]):
        return
    try:
        order = list(TopologicalSorter(calls).static_order())
    except CycleError:
        return  # `mistakes` reports a function that calls itself
    listed = parent_of(definitions[0])
    listed.extend(functions[name] for name in order)
    if document.level < 3:
        findings.add("order-repaired", place_of(listed), element=local_name(listed))


def called_by(function: Element, functions: dict[str, Element]) -> list[str]:
    """Return the ids of the functions that a function's formula names."""
    arguments = mathml.arguments_of(function)
    used = mathml.names_in(function)
    return [name for name in used if name in functions and name not in arguments]


def _supply_required_values(document: Document, findings: Findings) -> None:
    """Give Level 2's default to an attribute that Level 3 requires, with one finding for all."""
    optional = set(OPTIONAL_IN_LEVEL_3)
    if document.is_level_3_version_2:
        optional.add("fast")
    for name, defaults in schema.DEFAULTS.items():
        elements = schema.find_all(document, name)
        for key, value in defaults.items():
            lacking = [element for element in elements if element.get(key) is None]
            if key in optional or not lacking:
                continue
            for element in lacking:
                element.set(key, value)
            counted = plural(len(lacking), f"<{name}> element")
            place = place_of(lacking[0])
            findings.add("value-supplied", place, attribute=key, elements=counted, value=value)
