"""Remove and report every element and attribute of a Level 3 package that no step has taken."""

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
from cd2sbml.sbml.core import mathml
from cd2sbml.sbml.core.removal import drop_formula
from cd2sbml.sbml.document import MATHML, Document, package_name, parent_of, place_of
from cd2sbml.wording import listed, plural

_MOST_IDS_SHOWN = 5


def drop_packages(document: Document, findings: Findings) -> None:
    """Leave only the core in the document."""
    _drop_dependent_formulas(document, findings)
    for element in list(document.walk()):
        for key in element.keys():  # noqa: SIM118 (an element is no dictionary)
            if key.startswith("{"):
                _drop_attribute(element, key, findings)
        for child in children(element):
            if not str(child.tag).startswith((document.core, MATHML)):
                _drop_element(child, findings)


def _drop_dependent_formulas(document: Document, findings: Findings) -> None:
    in_packages = document.package_ids()
    for math in document.formulas():
        owner = parent_of(math)
        used = [owner.get("variable"), owner.get("symbol"), *mathml.names_in(math)]
        hidden = {parameter.get("id") for parameter in document.local_parameters(owner)}
        hidden.update(mathml.arguments_of(math))
        for name in used:
            if name in in_packages and name not in hidden:
                drop_formula(document, math, f"the package's element {name}", findings)
        for symbol in math.iter(MATHML + "csymbol"):
            if mathml.is_of_package(document, symbol):
                what = f"the package's function {mathml.meaning_of(symbol)}"
                drop_formula(document, math, what, findings)


def _drop_attribute(element: Element, key: str, findings: Findings) -> None:
    value = element.attrib.pop(key, "")
    namespace, _, name = key[1:].partition("}")
    package = package_name(namespace)
    if (package, name) == ("fbc", "charge") and value.removeprefix("-").isdecimal():
        element.set("charge", value)
    elif name != "required":
        what = f'{name}="{value[:60]}"'
        findings.add("package-dropped", place_of(element), package=package, what=what)


def _drop_element(element: Element, findings: Findings) -> None:
    what = f"<{local_name(element)}>"
    items = [item for item in children(element) if namespace_of(item) == namespace_of(element)]
    if items:
        what += f" with its {plural(len(items), 'item')}{_some_ids(items)}"
    place = At(place_of(parent_of(element)).id, line_of(element))
    findings.add("package-dropped", place, package=package_name(namespace_of(element)), what=what)
    # It is emptied first, because lxml takes quadratic time to detach a large tree.
    element.clear()
    detach(element)


def _some_ids(items: list[Element]) -> str:
    ids = [name for item in items if (name := attributes(item).get("id"))]
    if not ids:
        return ""
    if len(ids) > _MOST_IDS_SHOWN:
        ids = [*ids[:_MOST_IDS_SHOWN], "others"]
    return f" ({listed(ids)})"
