"""Give a Level 2 model the form of Level 3, in place. `lowering` is the inverse."""

import re

from lxml import etree

from cd2sbml.files.xml import Element, detach, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.document import Document, place_of

# Attributes that Level 3 has no place for. They are kept in the annotation.
LEVEL_2_ONLY = {
    "compartment": ("outside", "compartmentType"),
    "species": ("charge", "speciesType", "spatialSizeUnits"),
    "kineticLaw": ("timeUnits", "substanceUnits"),
    "event": ("timeUnits",),
    "unit": ("offset",),
}
TYPES_NAMESPACE = "urn:cd2sbml:types:1"
TYPE_LISTS = ("listOfCompartmentTypes", "listOfSpeciesTypes")


def name_references(document: Document) -> None:
    """Layout can only point at a species reference that has an id."""
    ids = document.ids()
    for reaction in document.items("listOfReactions"):
        for number, (side, reference) in enumerate(document.references(reaction), 1):
            if "id" not in reference.attrib:
                reference.set("id", ids.new(f"{reaction.get('id')}_{side}{number}"))


def unname_references(document: Document, needed: set[str | None]) -> None:
    """The inverse of `name_references`, but for the ids that something still refers to."""
    for reaction in document.items("listOfReactions"):
        made = re.compile(
            re.escape(reaction.get("id", "")) + r"_(reactant|product|modifier)\d+(_\d+)?"
        )
        for _, reference in document.references(reaction):
            if made.fullmatch(name := reference.get("id", "")) and name not in needed:
                del reference.attrib["id"]


def raise_model(document: Document, stash: Stash, findings: Findings) -> int:
    """Returns the version of Level 3 that the model needs. Its references must have ids."""
    version = document.version if document.level == 3 else 1
    if version == 1 and (bare := _bare_reactions(document)):
        version = 2
        for reaction in bare:
            findings.add("reaction-bare", place_of(reaction))
    changing = {element.get("variable") for element in document.model.iterfind(".//*[@variable]")}
    used_units: set[str | None] = set()
    for element in list(document.walk(document.model)):
        name = local_name(element)
        for key in LEVEL_2_ONLY.get(name, ()):
            if key in element.attrib:
                _keep(element, key, stash, findings)
        used_units.update((element.get("units"), element.get("substanceUnits")))
        if name == "kineticLaw":
            _raise_parameters(document, element)
        elif name == "stoichiometryMath":
            _raise_stoichiometry(document, element)
        elif name in schema.DEFAULTS:
            _write_defaults(document, element, name, element.get("id", "") in changing)
        unit_key = "kind" if name == "unit" else "units"
        if element.get(unit_key) == "celsius":
            element.set(unit_key, "kelvin")
            findings.add("unit-approximated", place_of(element), what="Celsius became kelvin")
        if name == "reaction" and version == 2 and element.attrib.pop("fast", "") == "true":
            findings.add(
                "level-cannot-say", place_of(element), what="fast", level="Level 3 Version 2"
            )
    _raise_units(document, used_units)
    _keep_types(document, findings)
    return version


def _bare_reactions(document: Document) -> list[Element]:
    reactions = document.items("listOfReactions")
    return [r for r in reactions if all(side == "modifier" for side, _ in document.references(r))]


def _keep(element: Element, key: str, stash: Stash, findings: Findings) -> None:
    value = element.attrib.pop(key, "")
    stash[element].setdefault("level2", {})[key] = value
    # Nesting shows in the layout, and CellDesigner writes a charge of 0 where it knows none.
    if key != "outside" and value not in ("0", "0.0"):
        findings.add("level-2-attribute", place_of(element), attribute=key, value=value)


def _write_defaults(document: Document, element: Element, name: str, changes: bool) -> None:
    for key, value in schema.DEFAULTS[name].items():
        optional = document.level == 3 and key in ("stoichiometry", "spatialDimensions")
        if key not in element.attrib and not optional:
            element.set(key, "false" if key == "constant" and changes else value)


def _raise_parameters(document: Document, law: Element) -> None:
    for listed in law.findall(document.core + "listOfParameters"):
        listed.tag = document.core + "listOfLocalParameters"
        for parameter in document.contents(listed):
            parameter.tag = document.core + "localParameter"
            parameter.attrib.pop("constant", "")


def _raise_stoichiometry(document: Document, formula: Element) -> None:
    reference = formula.getparent()
    assert reference is not None
    reference.set("constant", "false")
    reference.attrib.pop("stoichiometry", "")
    formula.tag = document.core + "assignmentRule"
    formula.set("variable", reference.get("id", ""))
    document.child(document.model, "listOfRules").append(formula)


def _raise_units(document: Document, used: set[str | None]) -> None:
    """Level 2's five built-in units become the model's own."""
    model = document.model
    defined = {element.get("id") for element in document.items("listOfUnitDefinitions")}
    used |= {value for key, value in model.attrib.items() if str(key).endswith("Units")}
    for name, (kind, exponent) in schema.BUILT_IN_UNITS.items():
        if name not in defined and (name in used or (exponent != 1 and document.level < 3)):
            definition = document.add("listOfUnitDefinitions", "unitDefinition", id=name)
            values = schema.DEFAULTS["unit"] | {"exponent": str(exponent)}
            document.add("listOfUnits", "unit", definition, kind=kind, **values)
            defined.add(name)
        if document.level < 3:
            for key in (f"{name}Units", *["extentUnits"] * (name == "substance")):
                model.set(key, model.get(key) or (name if name in defined else kind))


def _keep_types(document: Document, findings: Findings) -> None:
    holder = None
    for name in TYPE_LISTS:
        for item in document.items(name):
            findings.add("level-2-type", place_of(item), kind=local_name(item))
        if (listed := document.model.find(document.core + name)) is not None:
            if holder is None:
                annotation = document.child(document.model, "annotation")
                holder = etree.SubElement(
                    annotation, f"{{{TYPES_NAMESPACE}}}types", nsmap={"types": TYPES_NAMESPACE}
                )
            holder.append(listed)


def forget_types(document: Document) -> None:
    """For output without this project's annotation."""
    for holder in document.model.findall(f"{document.core}annotation/{{{TYPES_NAMESPACE}}}types"):
        detach(holder)
