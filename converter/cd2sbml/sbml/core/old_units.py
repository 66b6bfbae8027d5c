"""Remove the ways to state units that SBML gave up after Level 2 Version 2.

Neither direction's output has them. No value is rescaled, so a simulation stays as it was.
"""

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.document import Document, place_of

# The attributes with which an element could have other units than the model's.
_OWN_UNITS = (
    ("kineticLaw", "timeUnits"),
    ("kineticLaw", "substanceUnits"),
    ("event", "timeUnits"),
    ("species", "spatialSizeUnits"),
)
_SIZE_UNITS = {1.0: "length", 2.0: "area"}


def remove_old_units(document: Document, findings: Findings) -> None:
    """Remove an element's own units, a unit's offset, and Celsius."""
    for name, key in _OWN_UNITS:
        for element in schema.find_all(document, name, having=key):
            _remove_own_unit(document, element, key, findings)
    for factor in schema.find_all(document, "unit"):
        _remove_offset(factor, findings)
        _replace_celsius(factor, "kind", findings)
    for name in ("parameter", "localParameter"):
        for parameter in schema.find_all(document, name):
            _replace_celsius(parameter, "units", findings)


def _remove_own_unit(document: Document, element: Element, key: str, findings: Findings) -> None:
    unit = element.attrib.pop(key, "")
    usual = _usual_unit(document, element, key)
    defined = {definition.get("id") for definition in document.items("listOfUnitDefinitions")}
    is_its_default = usual not in defined and schema.BUILT_IN_UNITS.get(usual) == (unit, 1)
    if unit != usual and not is_its_default:
        what = f'The <{local_name(element)}> lost its {key}="{unit}" and is now in "{usual}"'
        findings.add("unit-approximated", place_of(element), what=what)


def _usual_unit(document: Document, element: Element, key: str) -> str:
    """Return the unit that applies where the attribute is absent."""
    if key != "spatialSizeUnits":
        return key.removesuffix("Units")
    for compartment in document.items("listOfCompartments"):
        if compartment.get("id") == element.get("compartment"):
            dimensions = float(compartment.get("spatialDimensions", "3"))
            return compartment.get("units") or _SIZE_UNITS.get(dimensions, "volume")
    return "volume"


def _remove_offset(unit: Element, findings: Findings) -> None:
    offset = unit.attrib.pop("offset", "0")
    if float(offset) != 0:
        what = f"The unit lost its offset of {offset}"
        findings.add("unit-approximated", place_of(unit), what=what)


def _replace_celsius(element: Element, key: str, findings: Findings) -> None:
    if element.get(key) == "celsius":
        element.set(key, "kelvin")
        findings.add("unit-approximated", place_of(element), what="Celsius became kelvin")
