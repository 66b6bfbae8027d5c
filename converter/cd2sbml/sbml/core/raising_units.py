"""Say Level 2's five built-in units in Level 3, which has none."""

from cd2sbml.files.xml import Element, detach
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.document import Document, parent_of

# The name of a built-in unit that `lowering` redefined because its source stated no unit.
NOT_STATED = "not stated"
_HAVE_UNITS = {
    "compartment": "units",
    "species": "substanceUnits",
    "parameter": "units",
    "localParameter": "units",
}


def raise_units(document: Document) -> None:
    """Define the built-in units that are in use, and make them the model's own."""
    model = document.model
    definitions = {found.get("id"): found for found in document.items("listOfUnitDefinitions")}
    used: set[str | None] = {value for key, value in model.items() if key.endswith("Units")}
    for name, key in _HAVE_UNITS.items():
        used.update(element.get(key) for element in schema.find_all(document, name))
    for name, (kind, exponent) in schema.BUILT_IN_UNITS.items():
        needs_definition = name in used or (exponent != 1 and document.level < 3)
        if name not in definitions and needs_definition:
            definitions[name] = _define_unit(document, name, kind, exponent)
        if document.level == 3:
            continue
        if name not in definitions:
            _set_model_unit(model, name, kind)
        elif name not in used and _is_not_stated(document, definitions[name]):
            _remove_definition(definitions[name])
        else:
            _set_model_unit(model, name, name)


def _define_unit(document: Document, unit_id: str, kind: str, exponent: int = 1) -> Element:
    """Add a definition that is a power of one of SBML's units."""
    definition = document.add("listOfUnitDefinitions", "unitDefinition", id=unit_id)
    values = schema.DEFAULTS["unit"] | {"exponent": str(exponent)}
    document.add("listOfUnits", "unit", definition, kind=kind, **values)
    return definition


def _set_model_unit(model: Element, built_in: str, unit: str) -> None:
    keys = [f"{built_in}Units"]
    if built_in == "substance":
        keys.append("extentUnits")
    for key in keys:
        model.set(key, model.get(key) or unit)


def _is_not_stated(document: Document, definition: Element) -> bool:
    kinds = [unit.get("kind") for unit in document.items("listOfUnits", definition)]
    return definition.get("name") == NOT_STATED and kinds == ["dimensionless"]


def _remove_definition(definition: Element) -> None:
    listed = parent_of(definition)
    detach(definition)
    if not len(listed):
        detach(listed)
