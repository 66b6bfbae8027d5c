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


class Renamed(NamedTuple):
    """The new id for each malformed one. Units have ids of their own."""

    ids: dict[str, str]
    units: dict[str, str]


def repair_ids(document: Document, elements: list[Element], findings: Findings) -> Renamed:
    """Repair the ids of the core's elements, and rename them in the formulas too."""
    in_model: list[Element] = []
    units: list[Element] = []
    in_laws: dict[Element, list[Element]] = {}
    for element in elements:
        name = local_name(element)
        if name == "model" or (name not in schema.NEED_ID and element.get("id") is None):
            continue
        if name == "unitDefinition":
            units.append(element)
        elif (law := _law_of(element, name)) is not None:
            in_laws.setdefault(law, []).append(element)
        else:
            in_model.append(element)
    if "id" in document.model.attrib:
        # The model itself comes last, so that it is the one to give way in a clash.
        in_model.append(document.model)
    for law, parameters in in_laws.items():
        mathml.rename(law, _make_unique(parameters, findings))
    renamed = _make_unique(in_model, findings)
    if renamed:
        mathml.rename(document.model, renamed)
    _repair_metaids(elements, findings)
    return Renamed(renamed, _make_unique(units, findings, reserved=schema.UNIT_KINDS))


def _law_of(element: Element, name: str) -> Element | None:
    """Return the kinetic law of a local parameter, and None for any other element."""
    if name not in ("parameter", "localParameter"):
        return None
    return next(element.iterancestors("{*}kineticLaw"), None)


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


def _repair_metaids(elements: list[Element], findings: Findings) -> None:
    old_metaids = [element.get("metaid", "") for element in elements]
    metaids = Ids(old_metaids)
    seen = set()
    for element, old in zip(elements, old_metaids, strict=True):
        if not old:
            continue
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
