"""Make the ids and metaids of the core well-formed and unique."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.sbml.ids import SID, Ids
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT, RDF

# XML allows more letters, but libSBML does not.
_METAID = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]*")
# The lists whose items must have an id that is unique in the whole model.
_NAMED_LISTS = (
    "listOfFunctionDefinitions",
    "listOfCompartmentTypes",
    "listOfSpeciesTypes",
    "listOfCompartments",
    "listOfSpecies",
    "listOfParameters",
    "listOfReactions",
)


class Renamed(NamedTuple):
    """The new id for each malformed one. Units have ids of their own."""

    ids: dict[str, str]
    units: dict[str, str]


def repair_ids(document: Document, findings: Findings) -> Renamed:
    """Repair the ids of the core's elements, and rename them in the formulas too."""
    for law in schema.find_all(document, "kineticLaw"):
        if renamed := _make_unique(document.local_parameters(law), findings):
            mathml.rename(law, renamed)
    if renamed := _make_unique(_in_model_scope(document), findings):
        mathml.rename(document.model, renamed)
    units = document.items("listOfUnitDefinitions")
    renamed_units = _make_unique(units, findings, reserved=schema.UNIT_KINDS)
    _repair_metaids(document, findings)
    return Renamed(renamed, renamed_units)


def _in_model_scope(document: Document) -> list[Element]:
    """Return the elements that share the model's ids. In a clash, the later one gives way."""
    elements = [item for list_name in _NAMED_LISTS for item in document.items(list_name)]
    for name in schema.FORMS:
        if name not in schema.NEED_ID:
            elements += schema.find_all(document, name, having="id")
    return sorted(elements, key=lambda element: element is document.model)


def _make_unique(
    elements: list[Element], findings: Findings, reserved: Iterable[str] = ()
) -> dict[str, str]:
    """Repair the ids of one scope. Return the new id for each that references must follow."""
    old_ids = [element.get("id", "") for element in elements]
    ids = Ids([*old_ids, *reserved])
    seen: set[str] = set()
    renamed = {}
    for element, old in zip(elements, old_ids, strict=True):
        if not old:
            _change_id(element, ids.new(local_name(element)), "id", "is missing", findings)
        elif old in seen:
            _change_id(element, ids.new(old), f'id "{old}"', "is used twice", findings)
        elif old in reserved:
            renamed[old] = ids.new(old)
            _change_id(element, renamed[old], f'id "{old}"', "is one of SBML's units", findings)
        elif not SID.fullmatch(old):
            renamed[old] = ids.new(old)
            _change_id(element, renamed[old], f'id "{old}"', "is malformed", findings)
        seen.add(old)
    return renamed


def _change_id(element: Element, new: str, what: str, why: str, findings: Findings) -> None:
    element.set("id", new)
    findings.add("id-repaired", place_of(element), what=what, why=why, new=new)


def _repair_metaids(document: Document, findings: Findings) -> None:
    names = schema.FORMS
    elements = [one for name in names for one in schema.find_all(document, name, having="metaid")]
    old_metaids = [element.get("metaid", "") for element in elements]
    metaids = Ids(old_metaids)
    seen = set()
    for element, old in zip(elements, old_metaids, strict=True):
        if old in seen:
            _change_metaid(element, metaids.new(old), "is used twice", findings)
        elif not _METAID.fullmatch(old):
            _change_metaid(element, metaids.new(old), "is malformed", findings)
        seen.add(old)


def _change_metaid(element: Element, new: str, why: str, findings: Findings) -> None:
    old = element.get("metaid")
    element.set("metaid", new)
    for description in element.iterfind(f"{{*}}annotation/{RDF}RDF/{RDF}Description"):
        if description.get(RDF + "about") == f"#{old}":
            description.set(RDF + "about", f"#{new}")
    findings.add("id-repaired", place_of(element), what=f'metaid "{old}"', why=why, new=new)


def default_compartment(document: Document) -> str:
    """Return the id of the compartment `default`, which is made if it is not there."""
    present = {element.get("id") for element in document.items("listOfCompartments")}
    for known in (DEFAULT_COMPARTMENT, f"{DEFAULT_COMPARTMENT}_2"):
        if known in present:
            return known
    new = document.ids().new(DEFAULT_COMPARTMENT)
    add_compartment(document, new)
    return new


def add_compartment(document: Document, compartment_id: str) -> None:
    """Add a constant compartment of size 1."""
    defaults = schema.DEFAULTS["compartment"]
    document.add("listOfCompartments", "compartment", id=compartment_id, size="1", **defaults)
