"""Give a Level 3 model the form of Level 2 Version 4, in place. The inverse of `raising`."""

from collections import Counter

from lxml import etree

from cd2sbml.files.xml import Element, children, detach, local_name, namespace_of
from cd2sbml.findings import At, Findings
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.core.lowering_math import AVOGADRO, lower_math
from cd2sbml.sbml.core.raising import LEVEL_2_ONLY, TYPES_NAMESPACE
from cd2sbml.sbml.core.repair_form import discard
from cd2sbml.sbml.document import MATHML, Document, place_of

LEVEL = "Level 2"
_LEVEL_3_ONLY = {
    "model": ("conversionFactor",),
    "species": ("conversionFactor",),
    "reaction": ("compartment",),
}
_STILL_IN_VERSION_4 = {"outside", "compartmentType", "charge", "speciesType"}
# What each built-in unit may be redefined as.
_BUILT_IN_KINDS = {
    "substance": {("mole", 1), ("item", 1), ("gram", 1), ("kilogram", 1)},
    "volume": {("litre", 1), ("metre", 3)},
    "area": {("metre", 2)},
    "length": {("metre", 1)},
    "time": {("second", 1)},
}


def lower_model(document: Document, stash: Stash, findings: Findings) -> None:
    _drop_packages(document, findings)
    _restore_types(document)
    _lower_stoichiometry(document)
    lower_math(document, findings)
    _lower_model_units(document, findings)
    for element in list(document.walk()):
        name = local_name(element)
        _lower_attributes(element, name, findings)
        _restore_attributes(element, name, stash, findings)
        if name in ("localParameter", "listOfLocalParameters"):
            element.tag = document.core + (
                "parameter" if name == "localParameter" else "listOfParameters"
            )
        elif name == "priority":
            _cannot_say(element, "an event's priority", findings)
            discard(document, element)
        elif name == "event" and not document.items("listOfEventAssignments", element):
            _cannot_say(element, "an event that assigns nothing", findings)
            discard(document, element)
    _forget_dangling(document)
    remove_empty_lists(document)


def remove_empty_lists(document: Document) -> None:
    for element in list(document.walk()):
        if local_name(element) in schema.LISTS and not document.contents(element):
            discard(document, element)


def _cannot_say(element: Element, what: str, findings: Findings) -> None:
    findings.add("level-cannot-say", place_of(element), what=what, level=LEVEL)


def _drop_packages(document: Document, findings: Findings) -> None:
    for element in list(document.walk()):
        for key in [str(key) for key in element.attrib if str(key).startswith("{")]:
            value, (namespace, _, short) = element.attrib.pop(key, ""), key[1:].partition("}")
            if (_package(namespace), short) == ("fbc", "charge") and value.lstrip("-").isdecimal():
                element.set("charge", value)
            elif short not in ("required", "strict"):
                findings.add(
                    "package-dropped",
                    place_of(element),
                    package=_package(namespace),
                    what=f'{short}="{value[:60]}"',
                )
        for child in children(element):
            if not str(child.tag).startswith((document.core, MATHML)):
                what = f"<{local_name(child)}>, with {len(child)} inside"
                findings.add(
                    "package-dropped",
                    place_of(child),
                    package=_package(namespace_of(child)),
                    what=what,
                )
                child.clear()
                detach(child)


def _package(namespace: str) -> str:
    return namespace.split("/")[-2] if namespace.count("/") > 2 else namespace


def _restore_types(document: Document) -> None:
    for holder in document.model.findall(f"{document.core}annotation/{{{TYPES_NAMESPACE}}}types"):
        for listed in children(holder):
            document.model.append(listed)
        detach(holder)


def _restore_attributes(element: Element, name: str, stash: Stash, findings: Findings) -> None:
    kept = stash.get(element, {}).get("level2")
    for key in LEVEL_2_ONLY.get(name, ()):
        if isinstance(kept, dict) and isinstance(value := kept.get(key), str):
            if key in _STILL_IN_VERSION_4:
                element.set(key, value)
            elif value not in ("0", "0.0"):
                findings.add(
                    "level-cannot-say",
                    place_of(element),
                    what=f'{key}="{value}"',
                    level="Level 2 Version 4",
                )


def _forget_dangling(document: Document) -> None:
    """What was kept may name something that has since been deleted."""
    present = document.ids().taken
    for element in (*document.items("listOfCompartments"), *document.items("listOfSpecies")):
        for key in _STILL_IN_VERSION_4 - {"charge"}:
            if key in element.attrib and element.get(key) not in present:
                del element.attrib[key]


def _lower_attributes(element: Element, name: str, findings: Findings) -> None:
    unsayable = _LEVEL_3_ONLY.get(name, ()) + (() if name in schema.MAY_HAVE_ID else ("id", "name"))
    for key in unsayable:
        if key in element.attrib:
            _cannot_say(element, f'{key}="{element.attrib.pop(key, "")}" on <{name}>', findings)
    if name == "trigger":
        for key in ("initialValue", "persistent"):
            if element.attrib.pop(key, "") == "false":
                _cannot_say(element, f'{key}="false" on a trigger', findings)
    elif name == "speciesReference":
        element.attrib.pop("constant", "")
    elif name == "compartment":
        _lower_dimensions(element, findings)
    elif name == "unit":
        _lower_unit(element, findings)
    for key, default in schema.DEFAULTS.get(name, {}).items():
        if element.get(key) == default:
            del element.attrib[key]


def _lower_dimensions(compartment: Element, findings: Findings) -> None:
    # Level 2 lets a compartment of no dimensions have neither a size nor concentrations.
    dimensions = float(compartment.get("spatialDimensions", "3"))
    sizeless = (
        dimensions == 0 and "size" not in compartment.attrib and "units" not in compartment.attrib
    )
    if dimensions not in (1, 2, 3) and not sizeless:
        _cannot_say(compartment, f'spatialDimensions="{dimensions:g}" with a size', findings)
        dimensions = 3
    compartment.set("spatialDimensions", str(int(dimensions)))


def _lower_unit(unit: Element, findings: Findings) -> None:
    exponent = float(unit.get("exponent", "1"))
    if not exponent.is_integer():
        findings.add(
            "unit-approximated", place_of(unit), what=f"The exponent {exponent:g} became 1"
        )
    unit.set("exponent", str(int(exponent)) if exponent.is_integer() else "1")
    if unit.get("kind") == "avogadro":
        unit.set("kind", "dimensionless")
        unit.set("multiplier", repr(float(unit.get("multiplier", "1")) * AVOGADRO))


def _lower_model_units(document: Document, findings: Findings) -> None:
    """The model's units become redefinitions of the built-in ones."""
    model = document.model
    definitions = {
        element.get("id"): element for element in document.items("listOfUnitDefinitions")
    }
    extent = model.attrib.pop("extentUnits", "")
    if extent and extent != model.get("substanceUnits", extent):
        _cannot_say(model, f'extentUnits="{extent}" apart from the substance units', findings)
    for name, (kind, exponent) in schema.BUILT_IN_UNITS.items():
        chosen = model.attrib.pop(f"{name}Units", "")
        if name in definitions and not _may_be(document, name, definitions[name]):
            _rename_units(document, definitions.pop(name), findings)
        if name in definitions and _says_the_default(document, definitions[name]):
            detach(definitions.pop(name))
        if chosen in ("", name) or ((chosen, exponent) == (kind, 1) and name not in definitions):
            continue
        definition = etree.Element(document.core + "unitDefinition", id=name)
        units = document.items("listOfUnits", definitions[chosen]) if chosen in definitions else []
        for values in [dict(unit.attrib) for unit in units] or [{"kind": chosen}]:
            values.pop("metaid", None)
            document.add("listOfUnits", "unit", definition, **values)
        if name in definitions or not _may_be(document, name, definition):
            _cannot_say(model, f'{name}Units="{chosen}"', findings)
        else:
            document.child(model, "listOfUnitDefinitions").append(definition)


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


def _lower_stoichiometry(document: Document) -> None:
    """Level 2's formulas cannot name a species reference; a parameter stands in where they do."""
    model = document.model
    setters = [*model.iterfind(".//*[@variable]"), *document.items("listOfInitialAssignments")]
    targets = Counter(setter.get("variable") or setter.get("symbol") for setter in setters)
    rules = {s.get("variable"): s for s in setters if local_name(s) == "assignmentRule"}
    read = {(symbol.text or "").strip() for symbol in model.iter(MATHML + "ci")}
    for reference in list(model.iter(document.core + "speciesReference")):
        name = reference.get("id", "")
        if not name or not (targets[name] or name in read):
            continue
        value = reference.attrib.pop("stoichiometry", "")
        if name in rules and targets[name] == 1 and name not in read:
            rules[name].tag = document.core + "stoichiometryMath"
            del rules[name].attrib["variable"]
            reference.append(rules[name])
            continue
        parameter = document.add(
            "listOfParameters", "parameter", id=name, constant=reference.get("constant", "false")
        )
        if value:
            parameter.set("value", value)
        reference.set("id", document.ids().new(f"{name}_reference"))
        math = etree.SubElement(document.child(reference, "stoichiometryMath"), MATHML + "math")
        etree.SubElement(math, MATHML + "ci").text = name
