"""Read MINERVA's complexes, residues and states out of the `multi` package."""

from cd2sbml.files.xml import (
    Element,
    attributes,
    children,
    detach,
    line_of,
    local_name,
    namespace_of,
)
from cd2sbml.findings import At, Findings
from cd2sbml.sbml.core.facts import Features
from cd2sbml.sbml.document import Document

_MULTI = "{http://www.sbml.org/sbml/level3/version1/multi/version1}"
_RESIDUE = "minerva_modification_type"
_SHOWN = (
    "activity",
    "hypothetical",
    "dimer",
    "position_to_compartment",
    "state_prefix",
    "state_suffix",
    "structural_state",
    "charge",
)


def take_features(document: Document, findings: Findings) -> dict[str, Features]:
    """Each species' features. If the package is MINERVA's, it is removed from the document."""
    types = document.model.find(_MULTI + "listOfSpeciesTypes")
    if types is None or not any(
        attributes(t).get("id", "").startswith("minerva_") for t in children(types)
    ):
        return {}
    meanings = {}
    for feature in types.iter(_MULTI + "speciesFeatureType"):
        for value in feature.iter(_MULTI + "possibleSpeciesFeatureValue"):
            meanings[attributes(value).get("id")] = (
                attributes(feature),
                attributes(value).get("name", ""),
            )
    species = document.items("listOfSpecies")
    of_type = {element.get(_MULTI + "speciesType"): element.get("id") for element in species}
    complex_of = {
        of_type.get(attributes(instance).get("speciesType")): of_type.get(
            attributes(whole).get("id")
        )
        for whole in children(types)
        for instance in whole.iter(_MULTI + "speciesTypeInstance")
    }
    features = {
        element.get("id", ""): _features(element, meanings, findings)._replace(
            complex=complex_of.get(element.get("id"))
        )
        for element in species
    }
    for element in list(document.walk()):
        for key in [key for key in element.attrib if str(key).startswith(_MULTI)]:
            del element.attrib[key]
        for child in children(element):
            if f"{{{namespace_of(child)}}}" == _MULTI and local_name(child).startswith(
                "listOfSpecies"
            ):
                detach(child)
    return features


def _features(
    species: Element, meanings: dict[str | None, tuple[dict[str, str], str]], findings: Findings
) -> Features:
    residues, values = [], []
    for chosen in species.iter(_MULTI + "speciesFeatureValue"):
        feature, value = meanings.get(attributes(chosen).get("value"), ({}, ""))
        feature_id = feature.get("id", "")
        shown = next((name for name in _SHOWN if feature_id.startswith(f"minerva_{name}")), None)
        if feature_id.startswith(_RESIDUE):
            residues.append((feature.get("name", "").lower(), value))
        elif value and value != "NULL":
            values.append((shown or feature.get("name", feature_id), value))
    if others := [name for name, _ in values if name not in _SHOWN]:
        at = At(species.get("id"), line_of(species))
        findings.add("features-to-notes", at, features=", ".join(dict.fromkeys(others)).lower())
    return Features(tuple(residues), tuple(values))


def described(features: Features) -> list[tuple[str, str]]:
    """The features that CellDesigner cannot show, such as synonyms."""
    return [(name, value) for name, value in features.values if name not in _SHOWN]
