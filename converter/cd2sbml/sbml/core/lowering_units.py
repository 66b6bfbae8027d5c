"""Say Level 3's units with Level 2's."""

from lxml import etree

from cd2sbml.files.xml import Element, detach
from cd2sbml.findings import At, Findings
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.core.lowering_math import AVOGADRO, cannot_say
from cd2sbml.sbml.document import Document, place_of

# What each built-in unit may be redefined as.
_BUILT_IN_KINDS = {
    "substance": {("mole", 1), ("item", 1), ("gram", 1), ("kilogram", 1)},
    "volume": {("litre", 1), ("metre", 3)},
    "area": {("metre", 2)},
    "length": {("metre", 1)},
    "time": {("second", 1)},
}


def lower_unit(unit: Element, findings: Findings) -> None:
    exponent = float(unit.get("exponent", "1"))
    if not exponent.is_integer():
        findings.add(
            "unit-approximated", place_of(unit), what=f"The exponent {exponent:g} became 1"
        )
    unit.set("exponent", str(int(exponent)) if exponent.is_integer() else "1")
    if unit.get("kind") == "avogadro":
        unit.set("kind", "dimensionless")
        unit.set("multiplier", repr(float(unit.get("multiplier", "1")) * AVOGADRO))


def lower_model_units(document: Document, findings: Findings) -> None:
    """The model's units become redefinitions of the built-in ones."""
    model = document.model
    definitions = {
        element.get("id"): element for element in document.items("listOfUnitDefinitions")
    }
    extent = model.attrib.pop("extentUnits", "")
    if extent and "substanceUnits" not in model.attrib:
        model.set("substanceUnits", extent)
    if extent and extent != model.get("substanceUnits"):
        cannot_say(model, f'extentUnits="{extent}" apart from the substance units', findings)
    for name, (kind, exponent) in schema.BUILT_IN_UNITS.items():
        chosen = model.attrib.pop(f"{name}Units", "")
        units = document.items("listOfUnits", definitions[chosen]) if chosen in definitions else []
        wanted = [_values(unit) for unit in units] or [schema.DEFAULTS["unit"] | {"kind": chosen}]
        if name in definitions:
            has = [_values(unit) for unit in document.items("listOfUnits", definitions[name])]
            if not _may_be(document, name, definitions[name]) or (chosen and has != wanted):
                _rename_units(document, definitions.pop(name), findings)
            elif chosen:
                chosen = name
        if name in definitions and _says_the_default(document, definitions[name]):
            detach(definitions.pop(name))
        if chosen in ("", name) or (chosen, exponent) == (kind, 1):
            continue
        definition = etree.Element(document.core + "unitDefinition", id=name)
        for values in wanted:
            document.add("listOfUnits", "unit", definition, **values)
        if not _may_be(document, name, definition):
            cannot_say(model, f'{name}Units="{chosen}"', findings)
        else:
            document.child(model, "listOfUnitDefinitions").append(definition)


def _values(unit: Element) -> dict[str, str]:
    return {key: value for key, value in unit.items() if key != "metaid"}


def _says_the_default(document: Document, definition: Element) -> bool:
    """Whether it is only what `raising` writes for a built-in unit."""
    kind, exponent = schema.BUILT_IN_UNITS[definition.get("id", "")]
    written = schema.DEFAULTS["unit"] | {"kind": kind, "exponent": str(exponent)}
    stated = [dict(element.attrib) for element in definition.iter("*")]
    return stated == [{"id": definition.get("id")}, {}, written]


def _may_be(document: Document, name: str, definition: Element) -> bool:
    units = [
        (u.get("kind"), float(u.get("exponent", "1")))
        for u in document.items("listOfUnits", definition)
    ]
    return len(units) == 1 and (units[0] in _BUILT_IN_KINDS[name] or units[0][0] == "dimensionless")


def _rename_units(document: Document, definition: Element, findings: Findings) -> None:
    old = definition.get("id", "")
    new = document.ids().new(old)
    definition.set("id", new)
    for element in document.walk():
        for key in ("units", "substanceUnits"):
            if element.get(key) == old:
                element.set(key, new)
    why = "names a built-in unit of Level 2"
    findings.add("id-repaired", At(new), what=f'id "{old}"', why=why, new=new)
