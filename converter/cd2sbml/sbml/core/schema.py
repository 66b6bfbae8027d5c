"""The elements and attributes of SBML's core, Levels 2 and 3 together."""

from functools import cache
from itertools import pairwise
from typing import Literal, NamedTuple

from cd2sbml.files.xml import Element, local_name
from cd2sbml.sbml.document import Document

Type = Literal[
    "text", "name", "id", "reference", "units", "boolean", "number", "integer", "kind", "sbo"
]


class Form(NamedTuple):
    """What one kind of element may have, and what it must have."""

    attributes: dict[str, Type]
    children: tuple[str, ...] = ()  # in their order
    needs: tuple[str, ...] = ()  # attributes and children without which it says nothing


_COMMON_ATTRIBUTES: dict[str, Type] = {
    "metaid": "text",
    "sboTerm": "sbo",
    "id": "id",
    "name": "name",
}


def _form(children: str = "", needs: str = "", **attributes: Type) -> Form:
    all_children = ("notes", "annotation", *children.split())
    return Form(_COMMON_ATTRIBUTES | attributes, all_children, tuple(needs.split()))


# Each list, with the names of its items. The model's own lists come first, in their order.
LISTS = {
    "listOfFunctionDefinitions": "functionDefinition",
    "listOfUnitDefinitions": "unitDefinition",
    "listOfCompartmentTypes": "compartmentType",
    "listOfSpeciesTypes": "speciesType",
    "listOfCompartments": "compartment",
    "listOfSpecies": "species",
    "listOfParameters": "parameter",
    "listOfInitialAssignments": "initialAssignment",
    "listOfRules": "algebraicRule assignmentRule rateRule",
    "listOfConstraints": "constraint",
    "listOfReactions": "reaction",
    "listOfEvents": "event",
}
_MODEL_LISTS = " ".join(LISTS)
LISTS |= {
    "listOfUnits": "unit",
    "listOfReactants": "speciesReference",
    "listOfProducts": "speciesReference",
    "listOfModifiers": "modifierSpeciesReference",
    "listOfLocalParameters": "localParameter",
    "listOfEventAssignments": "eventAssignment",
}
_MATH = _form("math", needs="math")
_ASSIGNING = _form("math", needs="math variable", variable="reference")

FORMS = {name: _form(items) for name, items in LISTS.items()} | {
    "sbml": _form("model", level="text", version="text"),
    "model": _form(
        _MODEL_LISTS, substanceUnits="units", timeUnits="units", volumeUnits="units",
        areaUnits="units", lengthUnits="units", extentUnits="units", conversionFactor="reference",
    ),
    "functionDefinition": _MATH,
    "unitDefinition": _form("listOfUnits", needs="listOfUnits"),
    "unit": _form(
        needs="kind", kind="kind", exponent="number", scale="integer", multiplier="number",
        offset="number",
    ),
    "compartmentType": _form(),
    "speciesType": _form(),
    "compartment": _form(
        compartmentType="reference", spatialDimensions="number", size="number", units="units",
        outside="reference", constant="boolean",
    ),
    "species": _form(
        speciesType="reference", compartment="reference", initialAmount="number",
        initialConcentration="number", substanceUnits="units", spatialSizeUnits="units",
        hasOnlySubstanceUnits="boolean", boundaryCondition="boolean", charge="integer",
        constant="boolean", conversionFactor="reference",
    ),
    "parameter": _form(value="number", units="units", constant="boolean"),
    "localParameter": _form(value="number", units="units"),
    "initialAssignment": _form("math", needs="math symbol", symbol="reference"),
    "algebraicRule": _MATH,
    "assignmentRule": _ASSIGNING,
    "rateRule": _ASSIGNING,
    "constraint": _form("math message", needs="math"),
    "reaction": _form(
        "listOfReactants listOfProducts listOfModifiers kineticLaw",
        reversible="boolean", fast="boolean", compartment="reference",
    ),
    "speciesReference": _form(
        "stoichiometryMath", needs="species", species="reference", stoichiometry="number",
        constant="boolean",
    ),
    "modifierSpeciesReference": _form(needs="species", species="reference"),
    "stoichiometryMath": _MATH,
    "kineticLaw": _form(
        "math listOfParameters listOfLocalParameters", needs="math", timeUnits="units",
        substanceUnits="units",
    ),
    "event": _form(
        "trigger delay priority listOfEventAssignments", needs="trigger",
        timeUnits="units", useValuesFromTriggerTime="boolean",
    ),
    "trigger": _form("math", needs="math", initialValue="boolean", persistent="boolean"),
    "delay": _MATH,
    "priority": _MATH,
    "eventAssignment": _ASSIGNING,
}  # fmt: skip

# These must have an id. Before Level 3 Version 2, only MAY_HAVE_ID may have an id or a name.
NEED_ID = frozenset({
    "functionDefinition", "unitDefinition", "compartmentType", "speciesType", "compartment",
    "species", "parameter", "localParameter", "reaction",
})  # fmt: skip
MAY_HAVE_ID = NEED_ID | {"model", "event", "speciesReference", "modifierSpeciesReference"}

UNIT_KINDS = frozenset(
    """ampere avogadro becquerel candela celsius coulomb dimensionless farad gram gray henry hertz
    item joule katal kelvin kilogram litre lumen lux metre mole newton ohm pascal radian second
    siemens sievert steradian tesla volt watt weber""".split()
)
UNIT_SPELLINGS = {"liter": "litre", "meter": "metre"}
# Level 2's built-in units: the kind and the exponent of each.
BUILT_IN_UNITS = {
    "substance": ("mole", 1), "volume": ("litre", 1), "area": ("metre", 2),
    "length": ("metre", 1), "time": ("second", 1),
}  # fmt: skip

# What Level 2 means by a missing attribute, and Level 3 wants written.
DEFAULTS = {
    "unit": {"exponent": "1", "scale": "0", "multiplier": "1"},
    "compartment": {"spatialDimensions": "3", "constant": "true"},
    "species": {
        "hasOnlySubstanceUnits": "false",
        "boundaryCondition": "false",
        "constant": "false",
    },
    "parameter": {"constant": "true"},
    "reaction": {"reversible": "true", "fast": "false"},
    "speciesReference": {"stoichiometry": "1", "constant": "true"},
    "event": {"useValuesFromTriggerTime": "true"},
    "trigger": {"initialValue": "true", "persistent": "true"},
}


@cache
def _paths_to(name: str) -> list[str]:
    """Return each XPath from the root to the elements of a name."""
    if name == "sbml":
        return ["self::*"]
    parents = [parent for parent, form in FORMS.items() if name in form.children]
    return [f"{path}/core:{name}" for parent in parents for path in _paths_to(parent)]


def find_all(document: Document, name: str, having: str = "") -> list[Element]:
    """Return the core's elements of one name, or those of them that have some attribute.

    This is much quicker than a walk through the document.
    """
    namespaces = {"core": document.namespace}
    paths = _paths_to(name)
    if having:
        paths = [f"{path}[@{having}]" for path in paths]
    return [found for path in paths for found in document.root.xpath(path, namespaces=namespaces)]


# The rank of the first child after the notes and the annotation.
CONTENT_RANK = 2
_PACKAGE_RANK = 99


def _ranks(name: str) -> dict[str, int]:
    ranks = {child: rank for rank, child in enumerate(FORMS[name].children)}
    if name in LISTS:
        # The items of a list keep their order, whatever their kinds.
        return {child: min(rank, CONTENT_RANK) for child, rank in ranks.items()}
    return ranks


# For each element, the place of each child in the order that SBML prescribes.
RANKS = {name: _ranks(name) for name in FORMS}


def sort_children(element: Element, name: str) -> None:
    """Put the children into the order that SBML prescribes."""
    ranks = RANKS[name]
    rank_of = {child: ranks.get(local_name(child), _PACKAGE_RANK) for child in element}
    ordered = sorted(rank_of, key=rank_of.__getitem__)
    if ordered == list(rank_of):
        return
    # The largest child stays where it is, because moving a large tree is slow.
    fixed = max(ordered, key=len)
    at = ordered.index(fixed)
    for later, child in pairwise(reversed(ordered[: at + 1])):
        if later.getprevious() is not child:
            later.addprevious(child)
    for earlier, child in pairwise(ordered[at:]):
        if earlier.getnext() is not child:
            earlier.addnext(child)


def put_in_order(document: Document) -> None:
    """Sort the children of every element of the core."""
    for name in FORMS:
        for element in find_all(document, name):
            if len(element) > 1:
                sort_children(element, name)
