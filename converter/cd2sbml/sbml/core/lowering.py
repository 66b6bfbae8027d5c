"""Give a Level 3 model the form of Level 2 Version 4, in place. The inverse of `raising`."""

from collections import Counter

from lxml import etree

from cd2sbml.files.xml import Element, children, detach, local_name, namespace_of
from cd2sbml.findings import Findings
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.core.lowering_math import cannot_say, lower_math
from cd2sbml.sbml.core.lowering_units import lower_model_units, lower_unit
from cd2sbml.sbml.core.raising import LEVEL_2_ONLY, TYPES_NAMESPACE
from cd2sbml.sbml.core.repair_form import discard
from cd2sbml.sbml.document import MATHML, Document, place_of

_LEVEL_3_ONLY = {
    "model": ("conversionFactor",),
    "species": ("conversionFactor",),
    "reaction": ("compartment",),
}
_STILL_IN_VERSION_4 = {"outside", "compartmentType", "charge", "speciesType"}


def lower_model(document: Document, stash: Stash, findings: Findings) -> dict[str, str]:
    """Returns the new id of each species reference whose id went to a parameter."""
    _drop_packages(document, findings)
    _restore_types(document)
    renamed = _lower_stoichiometry(document)
    lower_math(document, findings)
    lower_model_units(document, findings)
    for element in list(document.walk()):
        name = local_name(element)
        _lower_attributes(element, name, findings)
        _restore_attributes(element, name, stash, findings)
        if name in ("localParameter", "listOfLocalParameters"):
            element.tag = document.core + (
                "parameter" if name == "localParameter" else "listOfParameters"
            )
        elif name == "priority":
            cannot_say(element, "an event's priority", findings)
            discard(document, element)
        elif name == "event" and not document.items("listOfEventAssignments", element):
            cannot_say(element, "an event that assigns nothing", findings)
            discard(document, element)
    _forget_dangling(document)
    remove_empty_lists(document)
    return renamed


def remove_empty_lists(document: Document) -> None:
    for element in list(document.walk()):
        if local_name(element) in schema.LISTS and not document.contents(element):
            discard(document, element)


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
            cannot_say(element, f'{key}="{element.attrib.pop(key, "")}" on <{name}>', findings)
    if name == "trigger":
        for key in ("initialValue", "persistent"):
            if element.attrib.pop(key, "") == "false":
                cannot_say(element, f'{key}="false" on a trigger', findings)
    elif name == "event" and element.find("{*}delay") is None:
        # With no delay, it only tells how events at the same moment see each other.
        late = element.attrib.pop("useValuesFromTriggerTime", "") == "false"
        if late and (element.getnext(), element.getprevious()) != (None, None):
            cannot_say(element, 'useValuesFromTriggerTime="false" with no delay', findings)
    elif name == "speciesReference":
        element.attrib.pop("constant", "")
    elif name == "compartment":
        _lower_dimensions(element, findings)
    elif name == "unit":
        lower_unit(element, findings)
    for key, default in schema.DEFAULTS.get(name, {}).items():
        if element.get(key) == default:
            del element.attrib[key]


def _lower_dimensions(compartment: Element, findings: Findings) -> None:
    # Level 2 lets a compartment of no dimensions have neither a size nor concentrations.
    dimensions = float(compartment.get("spatialDimensions", "3"))
    sized = {"size", "units"} & set(compartment.attrib) or compartment.get("constant") == "false"
    concentrated = "ancestor::*/*/*[@compartment=$id][@initialConcentration]"
    if dimensions not in (1, 2, 3) and (
        dimensions or sized or compartment.xpath(concentrated, id=compartment.get("id", ""))
    ):
        cannot_say(compartment, f'spatialDimensions="{dimensions:g}" with a size', findings)
        dimensions = 3
    compartment.set("spatialDimensions", str(int(dimensions)))


def _lower_stoichiometry(document: Document) -> dict[str, str]:
    """Level 2's formulas cannot name a species reference; a parameter stands in where they do."""
    model = document.model
    setters = [*model.iterfind(".//*[@variable]"), *document.items("listOfInitialAssignments")]
    targets = Counter(setter.get("variable") or setter.get("symbol") for setter in setters)
    rules = {s.get("variable"): s for s in setters if local_name(s) == "assignmentRule"}
    read = {(symbol.text or "").strip() for symbol in model.iter(MATHML + "ci")}
    ids, renamed = document.ids(), {}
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
        renamed[name] = ids.new(f"{name}_reference")
        reference.set("id", renamed[name])
        math = etree.SubElement(document.child(reference, "stoichiometryMath"), MATHML + "math")
        etree.SubElement(math, MATHML + "ci").text = name
    return renamed
