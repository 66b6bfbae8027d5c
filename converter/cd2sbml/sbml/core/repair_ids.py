"""Repair ids, metaids and the references to them."""

import re

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.core.repair_form import discard
from cd2sbml.sbml.document import MATHML, Document, place_of
from cd2sbml.sbml.ids import SID, Ids
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT, RDF

# XML allows more letters, but libSBML does not.
_METAID = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]*")
_LISTED_IN = {
    "outside": "listOfCompartments",
    "compartment": "listOfCompartments",
    "species": "listOfSpecies",
    "speciesType": "listOfSpeciesTypes",
    "compartmentType": "listOfCompartmentTypes",
    "conversionFactor": "listOfParameters",
}
_POINTERS = {
    name: [(key, kind) for key, kind in form.attributes.items() if kind in ("reference", "units")]
    for name, form in schema.FORMS.items()
}


def repair_ids(document: Document, findings: Findings) -> dict[str, str]:
    """Returns the new id for each malformed one."""
    elements = [(element, local_name(element)) for element in document.walk()]
    scopes: dict[object, list[Element]] = {"model": [], "units": []}
    for element, name in elements:
        if name in schema.NEED_ID or "id" in element.attrib:
            scopes.setdefault(_scope(element, name), []).append(element)
    # The model itself comes last, so that it is the one to give way in a clash.
    scopes["model"].sort(key=lambda element: element is document.model)
    renames = {
        scope: _make_unique(members, scope == "units", findings)
        for scope, members in scopes.items()
    }
    _repair_metaids([element for element, _ in elements], findings)
    for scope, renamed in renames.items():
        if renamed and scope != "units":
            _rename_symbols(scope if isinstance(scope, Element) else document.model, renamed)
    _repair_references(document, elements, renames["model"], renames["units"], findings)
    return renames["model"]


def _scope(element: Element, name: str) -> object:
    if name in ("parameter", "localParameter"):
        return next(element.iterancestors("{*}kineticLaw"), "model")
    return "units" if name == "unitDefinition" else "model"


def _make_unique(elements: list[Element], units: bool, findings: Findings) -> dict[str, str]:
    ids = Ids(element.get("id", "") for element in elements)
    seen = set(schema.UNIT_KINDS) if units else set()
    renamed = {}
    for element in elements:
        old = element.get("id", "")
        if old in seen or not SID.fullmatch(old):
            new = ids.new(old or local_name(element))
            element.set("id", new)
            why = "is used twice" if old in seen else "is malformed" if old else "is missing"
            what = f'id "{old}"' if old else "id"
            findings.add("id-repaired", place_of(element), what=what, why=why, new=new)
            if old and old not in seen:
                renamed[old] = new
        if old:
            seen.add(old)
    return renamed


def _rename_symbols(scope: Element, renamed: dict[str, str]) -> None:
    for symbol in scope.iter(MATHML + "ci"):
        if (old := (symbol.text or "").strip()) in renamed:
            symbol.text = f" {renamed[old]} "


def _repair_metaids(elements: list[Element], findings: Findings) -> None:
    ids = Ids(element.get("metaid", "") for element in elements)
    seen = set()
    for element in elements:
        old = element.get("metaid")
        if old is not None and (old in seen or not _METAID.fullmatch(old)):
            new = ids.new(old)
            element.set("metaid", new)
            for description in element.iterfind(f"{{*}}annotation/{RDF}RDF/{RDF}Description"):
                if description.get(RDF + "about") == f"#{old}":
                    description.set(RDF + "about", f"#{new}")
            why = "is used twice" if old in seen else "is malformed"
            findings.add("id-repaired", place_of(element), what=f'metaid "{old}"', why=why, new=new)
        seen.add(old)


def _repair_references(
    document: Document,
    elements: list[tuple[Element, str]],
    renamed: dict[str, str],
    renamed_units: dict[str, str],
    findings: Findings,
) -> None:
    known = {
        key: {item.get("id") for item in document.items(name)} for key, name in _LISTED_IN.items()
    }
    units = {item.get("id") for item in document.items("listOfUnitDefinitions")}
    units |= {*schema.UNIT_KINDS, *schema.BUILT_IN_UNITS}
    for element, name in elements:
        for key, kind in _POINTERS.get(name, ()):
            if (old := element.get(key)) is None:
                continue
            if kind == "units":
                built_in = schema.UNIT_SPELLINGS.get(old.lower(), old.lower())
                respelled = old not in units and built_in in units
                value = renamed_units.get(old) or (built_in if respelled else old)
            else:
                value = renamed.get(old, old)
            if value != old:
                element.set(key, value)
            if not (
                value in units
                if kind == "units"
                else value in known[key]
                if key in known
                else SID.fullmatch(value)
            ):
                _dangling(document, element, name, key, findings)
        if name == "species":
            _repair_species(document, element, findings)


def _dangling(
    document: Document, element: Element, name: str, key: str, findings: Findings
) -> None:
    target = element.attrib.pop(key, "")
    if (name, key) == ("species", "compartment"):
        return
    whole = key in schema.FORMS[name].needs
    what = f"<{name}>" if whole else f"attribute {key} of <{name}>"
    findings.add("reference-dangling", place_of(element), what=what, target=target)
    if whole:
        listed = element.getparent()
        discard(document, element)
        if listed is not None and not document.contents(listed):
            discard(document, listed)


def _repair_species(document: Document, species: Element, findings: Findings) -> None:
    if species.get("compartment") is None:
        species.set("compartment", default_compartment(document))
        findings.add(
            "compartment-supplied", place_of(species), compartment=species.get("compartment")
        )
    if "initialAmount" in species.attrib and "initialConcentration" in species.attrib:
        value = species.attrib.pop("initialConcentration", "")
        what = f'initialConcentration="{value}" beside an initialAmount'
        findings.add("not-sbml", place_of(species), what=what)


def default_compartment(document: Document) -> str:
    """The id of the compartment `default`, which is made if it is not there."""
    present = {element.get("id") for element in document.items("listOfCompartments")}
    for known in (DEFAULT_COMPARTMENT, f"{DEFAULT_COMPARTMENT}_2"):
        if known in present:
            return known
    new = document.ids().new(DEFAULT_COMPARTMENT)
    document.add(
        "listOfCompartments", "compartment", id=new, size="1", **schema.DEFAULTS["compartment"]
    )
    return new
