"""Put back what `raising` stored because Level 3 has no place for it."""

from cd2sbml.files.xml import Element, children, detach, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import mathml
from cd2sbml.sbml.core.mistakes.circles import circles_in
from cd2sbml.sbml.core.raising import LEVEL_2_ONLY, STASH_KEY, stored_types
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.sbml.ids import SID

# Version 1 of the annotation also stored these, which Level 2 Version 4 lacks.
_OLD_UNITS = ("timeUnits", "substanceUnits", "spatialSizeUnits", "offset")


def restore_level_2(document: Document, stash: Stash, findings: Findings) -> None:
    """Restore the types, nesting, charges and ids, as far as they still fit the model."""
    for holder in stored_types(document):
        document.model.extend(children(holder))
        detach(holder)
    for element, stored in stash.items():
        values = stored.get(STASH_KEY)
        if isinstance(values, dict) and document.model in element.iterancestors():
            texts = {key: value for key, value in values.items() if isinstance(value, str)}
            _restore_attributes(document, element, texts, findings)
    _forget_deleted(document, "listOfCompartments", "outside", "listOfCompartments")
    _forget_deleted(document, "listOfCompartments", "compartmentType", "listOfCompartmentTypes")
    _forget_deleted(document, "listOfSpecies", "speciesType", "listOfSpeciesTypes")
    _drop_impossible_nesting(document, findings)
    _drop_repeated_types(document, findings)


def _restore_attributes(
    document: Document, element: Element, values: dict[str, str], findings: Findings
) -> None:
    for key, value in values.items():
        if key in LEVEL_2_ONLY.get(local_name(element), ()):
            element.set(key, value)
        elif key == "id":
            _restore_local_id(document, element, value)
        elif key in _OLD_UNITS and value not in ("0", "0.0"):
            _report(element, f'{key}="{value}"', findings)


def _restore_local_id(document: Document, parameter: Element, old: str) -> None:
    law = next(parameter.iterancestors(document.core + "kineticLaw"), None)
    if law is None or not SID.fullmatch(old):
        return
    # An edit may have given the law another use for that id.
    taken = [*mathml.names_in(law), *(other.get("id") for other in document.local_parameters(law))]
    if old not in taken:
        mathml.rename(law, {parameter.get("id", ""): old})
        parameter.set("id", old)


def _forget_deleted(document: Document, list_name: str, key: str, target_list: str) -> None:
    """Remove a stored attribute if what it names has since been deleted."""
    present = {target.get("id") for target in document.items(target_list)}
    for element in document.items(list_name):
        if element.get(key) not in present:
            element.attrib.pop(key, "")


def _drop_impossible_nesting(document: Document, findings: Findings) -> None:
    compartments = {found.get("id", ""): found for found in document.items("listOfCompartments")}
    outside = {name: [found.get("outside", "")] for name, found in compartments.items()}
    for first, *_ in circles_in(outside):
        _drop(compartments[first], "outside", "which puts it inside itself", findings)
    points = {name for name, found in compartments.items() if found.get("spatialDimensions") == "0"}
    for name, compartment in compartments.items():
        outer = compartment.get("outside")
        if outer and (outer in points) != (name in points):
            _drop(compartment, "outside", "as only one of the two has dimensions", findings)


def _drop_repeated_types(document: Document, findings: Findings) -> None:
    seen = set()
    for species in document.items("listOfSpecies"):
        kind_and_place = species.get("speciesType"), species.get("compartment")
        if species.get("speciesType") and kind_and_place in seen:
            _drop(species, "speciesType", "which is in that compartment already", findings)
        seen.add(kind_and_place)


def _drop(element: Element, key: str, why: str, findings: Findings) -> None:
    _report(element, f'{key}="{element.attrib.pop(key, "")}", {why}', findings)


def _report(element: Element, what: str, findings: Findings) -> None:
    findings.add("level-cannot-say", place_of(element), what=what, level="Level 2 Version 4")
