"""Make every attribute that names an element or a unit name one that exists."""

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.core.removal import discard_item
from cd2sbml.sbml.core.repair_ids import Renamed, add_compartment, default_compartment
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.sbml.ids import SID

# The list in which the element that an attribute names must be.
_LISTED_IN = {
    "outside": "listOfCompartments",
    "compartment": "listOfCompartments",
    "species": "listOfSpecies",
    "speciesType": "listOfSpeciesTypes",
    "compartmentType": "listOfCompartmentTypes",
    "conversionFactor": "listOfParameters",
}
# An id is all that such an element needs, so the model can be given one that it forgot.
_DECLARED_IF_MISSING = (
    ("listOfSpecies", "compartment"),
    ("listOfSpecies", "speciesType"),
    ("listOfCompartments", "compartmentType"),
)


def repair_references(document: Document, renamed: Renamed, findings: Findings) -> None:
    """Follow the ids that were repaired, declare what was forgotten, and remove what dangles.

    If a forgotten compartment cannot have the id that its species name, that goes in `renamed`.
    """
    for list_name, key in _DECLARED_IF_MISSING:
        _declare_missing(document, document.items(list_name), key, renamed.ids, findings)
    repair = _ReferenceRepair(document, renamed, findings)
    checks = {"units": repair.check_unit, "reference": repair.check_reference}
    for name, form in schema.FORMS.items():
        for key, value_type in form.attributes.items():
            if value_type not in checks:
                continue
            for element in schema.find_all(document, name, having=key):
                checks[value_type](element, key, element.get(key, ""))
    _supply_compartments(document, findings)


def _declare_missing(
    document: Document, users: list[Element], key: str, renamed: dict[str, str], findings: Findings
) -> None:
    list_name = _LISTED_IN[key]
    listed = {item.get("id") for item in document.items(list_name)}
    missing: dict[str, Element] = {}
    for user in users:
        name = user.get(key)
        if name and renamed.get(name, name) not in listed:
            missing.setdefault(name, user)
    if not missing:
        return
    ids = document.ids()
    for name, user in missing.items():
        new = ids.new(name)
        if key == "compartment":
            add_compartment(document, new)
            what = f'compartment of size 1, with the id "{new}"'
        else:
            document.add(list_name, key, id=new)
            what = f'<{key}> with the id "{new}"'
        findings.add("element-declared", place_of(user), name=name, what=what)
        if not SID.fullmatch(name):
            renamed[name] = new
        elif new != name:
            # Another element has that id, and keeps the other references to it.
            for namesake in (other for other in users if other.get(key) == name):
                namesake.set(key, new)


class _ReferenceRepair:
    def __init__(self, document: Document, renamed: Renamed, findings: Findings) -> None:
        self.document = document
        self.renamed = renamed
        self.findings = findings
        self.targets = {key: self._ids_in(list_name) for key, list_name in _LISTED_IN.items()}
        self.units = self._ids_in("listOfUnitDefinitions")
        self.units.update(schema.UNIT_KINDS, schema.BUILT_IN_UNITS)

    def _ids_in(self, list_name: str) -> set[str]:
        return {item.get("id", "") for item in self.document.items(list_name)}

    def check_unit(self, element: Element, key: str, unit: str) -> None:
        """Repair an attribute that names a unit."""
        if unit in self.renamed.units:
            element.set(key, self.renamed.units[unit])
            return
        if unit in self.units:
            return
        respelled = schema.UNIT_SPELLINGS.get(unit.lower(), unit.lower())
        if respelled not in self.units:
            self._remove_dangling(element, key)
            return
        element.set(key, respelled)
        if self.document.level > 1 and unit != "Celsius":
            place = place_of(element)
            self.findings.add("value-respelled", place, attribute=key, old=unit, new=respelled)

    def check_reference(self, element: Element, key: str, target: str) -> None:
        """Repair an attribute that names an element."""
        if target in self.renamed.ids:
            target = self.renamed.ids[target]
            element.set(key, target)
        if key in self.targets:
            if target not in self.targets[key]:
                self._remove_dangling(element, key)
        elif not SID.fullmatch(target):
            # With a well-formed name, a rule that sets nothing is a mistake, and stays.
            self._remove_dangling(element, key)

    def _remove_dangling(self, element: Element, key: str) -> None:
        name = local_name(element)
        target = element.attrib.pop(key, "")
        place = place_of(element)
        if key not in schema.FORMS[name].needs:
            what = f"attribute {key} of <{name}>"
            self.findings.add("reference-dangling", place, what=what, target=target)
            return
        self.findings.add("reference-dangling", place, what=f"<{name}>", target=target)
        discard_item(self.document, element)


def _supply_compartments(document: Document, findings: Findings) -> None:
    all_species = document.items("listOfSpecies")
    homeless = [species for species in all_species if species.get("compartment") is None]
    if not homeless:
        return
    compartment = default_compartment(document)
    for species in homeless:
        species.set("compartment", compartment)
        findings.add("compartment-supplied", place_of(species), compartment=compartment)
