"""Read MINERVA's complexes, residues and states out of the `multi` package."""

from typing import NamedTuple

from cd2sbml.files.xml import Element, attributes, detach, line_of, local_name
from cd2sbml.findings import At, Findings
from cd2sbml.sbml import notes
from cd2sbml.sbml.accounting import account_for, nearest_place
from cd2sbml.sbml.core.facts import Features
from cd2sbml.sbml.document import Document

_MULTI = "{http://www.sbml.org/sbml/level3/version1/multi/version1}"
_RESIDUE = "minerva_modification_type"
# The features that CellDesigner has a field for.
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


class _FeatureValue(NamedTuple):
    """One value that a feature may take."""

    feature_id: str
    feature_name: str
    value: str


def take_features(document: Document, findings: Findings) -> dict[str, Features]:
    """Return each species' features. If the package is MINERVA's, remove it from the document."""
    types = document.model.find(_MULTI + "listOfSpeciesTypes")
    if types is None or not any(_id_of(found).startswith("minerva_") for found in types):
        return {}
    all_species = document.items("listOfSpecies")
    lists = [types, *document.model.iterfind(f"*/*/{_MULTI}listOfSpeciesFeatures")]
    _report_remarks(account_for("multi", lists, "species", findings), findings)
    possible = _possible_values(types)
    complexes = _complexes_of_members(types, all_species)
    features = {}
    for species in all_species:
        species_id = species.get("id", "")
        found = _features(species, possible, findings)
        features[species_id] = found._replace(complex=complexes.get(species_id))
    _remove_package(document, lists)
    return features


def described(features: Features) -> list[tuple[str, str]]:
    """Return the features that CellDesigner has no field for, such as synonyms."""
    return [(name, value) for name, value in features.values if name not in _SHOWN]


def _id_of(element: Element) -> str:
    return attributes(element).get("id", "")


def _report_remarks(remarks: list[Element], findings: Findings) -> None:
    for remark in remarks:
        holder = remark.getparent()
        if holder is not None and not notes.is_empty(remark):
            what = f"the <{local_name(remark)}> of MINERVA's <{local_name(holder)}>"
            findings.add("remark-dropped", nearest_place(remark), "species", what=what)


def _possible_values(types: Element) -> dict[str, _FeatureValue]:
    """Return every value of every feature, by its id."""
    possible = {}
    for feature in types.iter(_MULTI + "speciesFeatureType"):
        feature_id = _id_of(feature)
        name = attributes(feature).get("name", "")
        for value in feature.iter(_MULTI + "possibleSpeciesFeatureValue"):
            text = attributes(value).get("name", "")
            possible[_id_of(value)] = _FeatureValue(feature_id, name, text)
    return possible


def _complexes_of_members(types: Element, all_species: list[Element]) -> dict[str, str]:
    """Return the id of each member's complex, by the id of the member."""
    species_of_type = {s.get(_MULTI + "speciesType"): s.get("id") for s in all_species}
    complexes = {}
    for complex_type in types:
        whole = species_of_type.get(_id_of(complex_type))
        for instance in complex_type.iter(_MULTI + "speciesTypeInstance"):
            member = species_of_type.get(attributes(instance).get("speciesType", ""))
            if whole and member:
                complexes[member] = whole
    return complexes


def _features(species: Element, possible: dict[str, _FeatureValue], findings: Findings) -> Features:
    at = At(species.get("id"), line_of(species))
    residues = []
    values = []
    for chosen in species.iter(_MULTI + "speciesFeatureValue"):
        value_id = attributes(chosen).get("value", "")
        if value_id not in possible:
            findings.add("reference-dangling", at, "species", what="feature", target=value_id)
            continue
        feature_id, name, value = possible[value_id]
        if feature_id.startswith(_RESIDUE):
            residues.append((name.lower(), value))
        elif value and value != "NULL":
            shown = (field for field in _SHOWN if feature_id.startswith(f"minerva_{field}"))
            values.append((next(shown, name or feature_id), value))
    features = Features(tuple(residues), tuple(values))
    if names := dict.fromkeys(name for name, _ in described(features)):
        findings.add("features-to-notes", at, features=", ".join(names).lower())
    return features


def _remove_package(document: Document, lists: list[Element]) -> None:
    """Remove what was read. The change of level reports anything else of the package."""
    for listed in lists:
        listed.clear()
        detach(listed)
    for species in document.items("listOfSpecies"):
        species.attrib.pop(_MULTI + "speciesType", "")
    for compartment in document.items("listOfCompartments"):
        if compartment.get(_MULTI + "isType") != "true":
            compartment.attrib.pop(_MULTI + "isType", "")
