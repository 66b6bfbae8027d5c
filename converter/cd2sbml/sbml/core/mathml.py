"""Read and build the MathML of a model's formulas.

SBML's subset of MathML is in section 3.4 of the Level 2 Version 4 specification.
"""

from copy import deepcopy

from lxml import etree

from cd2sbml.files.xml import Element, local_name
from cd2sbml.sbml.document import MATHML, PACKAGE_STEM, Document, package_name, parent_of


def head_of(node: Element) -> str:
    """Return the operator of an `apply`, and the name of any other node."""
    if local_name(node) == "apply" and len(node):
        return local_name(node[0])
    return local_name(node)


def name_of(symbol: Element) -> str:
    """Return the id that a `ci` names."""
    return (symbol.text or "").strip()


def meaning_of(csymbol: Element) -> str:
    """Return the last word of a `csymbol`'s URL, such as `time` or `delay`."""
    return csymbol.get("definitionURL", "").strip().rpartition("/")[2]


def is_of_package(document: Document, csymbol: Element) -> bool:
    """Tell whether a `csymbol` belongs to a package that the file declares, such as `distrib`."""
    package = csymbol.get("definitionURL", "").rpartition("/")[0].rpartition("/")[2]
    declared = [uri for uri in document.root.nsmap.values() if uri.startswith(PACKAGE_STEM)]
    return package in map(package_name, declared)


def names_in(element: Element) -> list[str]:
    """Return the ids that the formulas in an element use, each once."""
    return list(dict.fromkeys(name_of(symbol) for symbol in element.iter(MATHML + "ci")))


def calls_in(element: Element) -> list[Element]:
    """Return the `apply` nodes that call a function of the model, the innermost first."""
    applications = reversed(list(element.iter(MATHML + "apply")))
    return [node for node in applications if head_of(node) == "ci"]


def arguments_of(function: Element) -> list[str]:
    """Return the names of a function's arguments."""
    return [name_of(symbol) for symbol in function.iterfind(f".//{MATHML}bvar/{MATHML}ci")]


def rename(element: Element, new_names: dict[str, str]) -> None:
    """Change ids in the formulas in an element."""
    for symbol in element.iter(MATHML + "ci"):
        if name_of(symbol) in new_names:
            symbol.text = f" {new_names[name_of(symbol)]} "


def formula_of(owner: Element) -> Element:
    """Return the formula in the `math` of a rule, a kinetic law or the like."""
    return next(owner.iterchildren(MATHML + "math"))[0]


def set_formula(owner: Element, formula: Element) -> None:
    """Give a `math` with this formula to an element that has none."""
    math = etree.SubElement(owner, MATHML + "math", nsmap={None: MATHML[1:-1]})
    math.append(copy_of(formula))


def replace(old: Element, new: Element) -> None:
    """Put one node in the place of another."""
    parent_of(old).replace(old, new)


def copy_of(node: Element) -> Element:
    """Copy a node. Its ids are left out, because an id may stand only once in a file."""
    copy = deepcopy(node)
    copy.tail = None
    etree.strip_attributes(copy, "id")
    return copy


def number(text: str) -> Element:
    """Build a number."""
    made = etree.Element(MATHML + "cn")
    made.text = text
    return made


def variable(name: str) -> Element:
    """Build a `ci`, which stands for the element with this id."""
    made = etree.Element(MATHML + "ci")
    made.text = name
    return made


def time() -> Element:
    """Build the symbol for the time of the simulation."""
    url = "http://www.sbml.org/sbml/symbols/time"
    made = etree.Element(MATHML + "csymbol", encoding="text", definitionURL=url)
    made.text = "time"
    return made


def build(name: str, *parts: Element) -> Element:
    """Build a node that holds copies of the parts."""
    made = etree.Element(MATHML + name)
    made.extend(copy_of(part) for part in parts)
    return made


def apply(operator: str, *arguments: Element) -> Element:
    """Build an operator's application to copies of the arguments."""
    return build("apply", build(operator), *arguments)


def joined(operator: str, arguments: list[Element]) -> Element:
    """Build a sum, a product or a conjunction. A single argument stands by itself."""
    if len(arguments) == 1:
        return copy_of(arguments[0])
    return apply(operator, *arguments)


def choice(condition: Element, then: Element, otherwise: Element) -> Element:
    """Build a `piecewise` with one condition."""
    return build("piecewise", build("piece", then, condition), build("otherwise", otherwise))
