"""Give a Level 2 model the form of Level 3, in place. `lowering` is the inverse."""

import re

from lxml import etree

from cd2sbml.files.xml import Element, detach, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.core.raising_units import raise_units
from cd2sbml.sbml.core.repair_meaning import OPTIONAL_IN_LEVEL_3
from cd2sbml.sbml.document import Document, parent_of, place_of

# Attributes that Level 3 has no place for. They are stored in the annotation under `STASH_KEY`.
LEVEL_2_ONLY = {
    "compartment": ("outside", "compartmentType"),
    "species": ("charge", "speciesType"),
}
STASH_KEY = "level2"
# The lists of species types and compartment types move into an annotation of the model.
TYPES_NAMESPACE = "urn:cd2sbml:types:1"
_TYPE_LISTS = ("listOfCompartmentTypes", "listOfSpeciesTypes")
_MADE_ID_ENDING = re.compile(r"_(reactant|product|modifier)\d+(_\d+)?")


def name_references(document: Document) -> None:
    """Give every species reference an id, because Layout can only point at one that has."""
    ids = document.ids()
    for reaction in document.items("listOfReactions"):
        reaction_id = reaction.get("id")
        for number, (side, reference) in enumerate(document.references(reaction), 1):
            if reference.get("id") is None:
                reference.set("id", ids.new(f"{reaction_id}_{side}{number}"))


def unname_references(document: Document, needed: set[str | None]) -> None:
    """Remove the ids that `name_references` made, except those that are still needed."""
    for reaction in document.items("listOfReactions"):
        reaction_id = reaction.get("id", "")
        for _, reference in document.references(reaction):
            name = reference.get("id", "")
            made = name.startswith(reaction_id) and _MADE_ID_ENDING.fullmatch(
                name, len(reaction_id)
            )
            if made and name not in needed:
                del reference.attrib["id"]


def raise_model(document: Document, stash: Stash, findings: Findings) -> int:
    """Raise the model, and return the version of Level 3 that it needs.

    Its species references must have ids.
    """
    version = _choose_version(document, findings)
    for law in schema.find_all(document, "kineticLaw"):
        _raise_parameters(document, law)
    for name in schema.DEFAULTS:
        _write_defaults(document, name)
    for name, keys in LEVEL_2_ONLY.items():
        for element in schema.find_all(document, name):
            _store_attributes(element, keys, stash, findings)
    raise_stoichiometry(document)
    _rename_namesakes(document, stash, findings)
    if version > 1:
        _remove_fast(document, findings)
    raise_units(document)
    _store_types(document, findings)
    return version


def _choose_version(document: Document, findings: Findings) -> int:
    if document.is_level_3_version_2:
        return document.version
    version = 1
    for reaction in bare_reactions(document):
        findings.add("reaction-bare", place_of(reaction))
        version = 2
    return version


def bare_reactions(document: Document) -> list[Element]:
    """Return the reactions with no reactant and no product. Only Level 3 Version 2 allows them."""
    path = "core:listOfReactions/core:reaction[not(core:*/core:speciesReference)]"
    return list(document.model.xpath(path, namespaces={"core": document.namespace}))


def _store_attributes(
    element: Element, keys: tuple[str, ...], stash: Stash, findings: Findings
) -> None:
    for key in keys:
        value = element.get(key)
        if value is None:
            continue
        del element.attrib[key]
        stash[element].setdefault(STASH_KEY, {})[key] = value
        # Nesting shows in the layout, and CellDesigner writes a charge of 0 where it knows none.
        if key != "outside" and value != "0":
            findings.add("level-2-attribute", place_of(element), attribute=key, value=value)


def _write_defaults(document: Document, name: str) -> None:
    """Write out what Level 2 means by a missing attribute, on all elements of one name."""
    elements = schema.find_all(document, name)
    for key, value in schema.DEFAULTS[name].items():
        if document.level == 3 and key in OPTIONAL_IN_LEVEL_3:
            continue
        for element in elements:
            if element.get(key) is None:
                element.set(key, value)


def _raise_parameters(document: Document, law: Element) -> None:
    for listed in law.findall(document.core + "listOfParameters"):
        listed.tag = document.core + "listOfLocalParameters"
        for parameter in document.contents(listed):
            parameter.tag = document.core + "localParameter"
            parameter.attrib.pop("constant", "")


def _rename_namesakes(document: Document, stash: Stash, findings: Findings) -> None:
    """Rename each local parameter that has the id of a species in its reaction."""
    namesakes = []
    for law in schema.find_all(document, "kineticLaw"):
        references = document.references(parent_of(law))
        participants = {reference.get("species") for _, reference in references}
        parameters = document.local_parameters(law)
        namesakes += [(law, one) for one in parameters if one.get("id") in participants]
    if not namesakes:
        return
    ids = document.ids()
    for law, parameter in namesakes:
        old = parameter.get("id", "")
        new = ids.new(f"{old}_local")
        parameter.set("id", new)
        mathml.rename(law, {old: new})
        stash[parameter].setdefault(STASH_KEY, {})["id"] = old
        what = f'id "{old}" of a local parameter'
        why = "is also that of a species in the reaction, which Level 3 does not allow"
        findings.add("id-repaired", place_of(law), what=what, why=why, new=new)


def raise_stoichiometry(document: Document) -> None:
    """Turn each `stoichiometryMath` into a rule that sets its species reference."""
    for formula in schema.find_all(document, "stoichiometryMath"):
        reference = parent_of(formula)
        reference.set("constant", "false")
        reference.attrib.pop("stoichiometry", "")
        formula.tag = document.core + "assignmentRule"
        formula.set("variable", reference.get("id", ""))
        document.child(document.model, "listOfRules").append(formula)


def _remove_fast(document: Document, findings: Findings) -> None:
    for reaction in document.items("listOfReactions"):
        if reaction.attrib.pop("fast", "") == "true":
            what, level = "that a reaction is fast", "Level 3 Version 2"
            findings.add("level-cannot-say", place_of(reaction), what=what, level=level)


def _store_types(document: Document, findings: Findings) -> None:
    lists = list(document.model.iterchildren(*(document.core + name for name in _TYPE_LISTS)))
    if not lists:
        return
    annotation = document.child(document.model, "annotation")
    tag = f"{{{TYPES_NAMESPACE}}}types"
    holder = etree.SubElement(annotation, tag, nsmap={"types": TYPES_NAMESPACE})
    for listed in lists:
        for item in document.contents(listed):
            findings.add("level-2-type", place_of(item), kind=local_name(item))
        holder.append(listed)


def stored_types(document: Document) -> list[Element]:
    """Return the entries of the model's annotation that hold its species and compartment types."""
    return document.model.findall(f"{document.core}annotation/{{{TYPES_NAMESPACE}}}types")


def forget_types(document: Document) -> None:
    """Remove the stored types, for output without this project's annotation."""
    for holder in stored_types(document):
        detach(holder)
