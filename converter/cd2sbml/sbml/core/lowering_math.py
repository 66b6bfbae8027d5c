"""Say Level 3's mathematics with Level 2's."""

from copy import deepcopy

from lxml import etree

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core.mistakes import TRUTH, head_of
from cd2sbml.sbml.core.repair_form import discard
from cd2sbml.sbml.document import MATHML, Document, place_of

# The value that Level 3 prescribes.
AVOGADRO = 6.02214179e23
_ARITHMETIC = ("plus", "minus", "times", "divide", "power")
_TAKE_TRUTH = ("and", "or", "xor", "not", "trigger", "constraint")
_TAKE_NUMBERS = ("kineticLaw", "assignmentRule", "rateRule", "initialAssignment", "eventAssignment")
_REWRITTEN = ("min", "max", "rem", "quotient", "implies")


def cannot_say(element: Element, what: str, findings: Findings) -> None:
    findings.add("level-cannot-say", place_of(element), what=what, level="Level 2")


def lower_math(document: Document, findings: Findings) -> None:
    for math in list(document.model.iter(MATHML + "math")):
        for number in math.iter(MATHML + "cn"):
            if units := number.attrib.pop(document.core + "units", ""):
                cannot_say(math, f'units="{units}" on a number', findings)
        for apply in reversed(list(math.iter(MATHML + "apply"))):
            if len(apply) > 1 and local_name(apply[0]) in _REWRITTEN:
                _replace(apply, _rewritten(local_name(apply[0]), list(apply[1:])))
        if document.mixes_truth_and_numbers:
            _part_truth_from_numbers(math)
        for symbol in list(math.iter(MATHML + "csymbol")):
            meaning = symbol.get("definitionURL", "").rpartition("/")[2]
            if meaning == "avogadro":
                _replace(symbol, _number(repr(AVOGADRO)))
            elif meaning == "rateOf":
                _drop_owner(document, math, findings)
                break


def _part_truth_from_numbers(math: Element) -> None:
    """True counts as 1, and any number but 0 as true. Level 2 wants both spelled out."""
    if math.find(MATHML + "lambda") is not None:
        return  # an argument may be of either kind
    for node in reversed(list(math.iterdescendants(MATHML + "*"))):
        parent, said = node.getparent(), head_of(node)
        if parent is None or (local_name(parent) == "apply" and parent[0] is node):
            continue
        around = head_of(parent)
        if around == "math":
            owner = parent.getparent()
            around = "" if owner is None else local_name(owner)
        wants_truth = around in _TAKE_TRUTH or (around == "piece" and parent[0] is not node)
        if wants_truth and (said in (*_ARITHMETIC, "cn") or local_name(node) in ("ci", "csymbol")):
            _replace(node, _apply("neq", node, _number("0")))
        elif said in TRUTH and around in (*_ARITHMETIC, *_TAKE_NUMBERS):
            piece = _node("piece", _number("1"), node)
            _replace(node, _node("piecewise", piece, _node("otherwise", _number("0"))))


def _drop_owner(document: Document, math: Element, findings: Findings) -> None:
    owner = next(math.iterancestors(document.core + "event"), math.getparent())
    if owner is not None and owner.getparent() is not None:
        cannot_say(math, f"rateOf, so the <{local_name(owner)}> that uses it", findings)
        discard(document, owner)


def _replace(old: Element, new: Element) -> None:
    parent = old.getparent()
    assert parent is not None
    parent.replace(old, new)


def _number(text: str) -> Element:
    number = etree.Element(MATHML + "cn")
    number.text = text
    return number


def _node(name: str, *parts: Element) -> Element:
    node = etree.Element(MATHML + name)
    node.extend(deepcopy(part) for part in parts)
    return node


def _apply(operator: str, *arguments: Element) -> Element:
    return _node("apply", _node(operator), *arguments)


def _all(tests: list[Element]) -> Element:
    return tests[0] if len(tests) == 1 else _apply("and", *tests)


def _rewritten(operator: str, arguments: list[Element]) -> Element:
    if operator in ("min", "max"):
        test = "leq" if operator == "min" else "geq"
        pieces = [
            _node(
                "piece",
                first,
                _all([_apply(test, first, later) for later in arguments[at + 1 :]]),
            )
            for at, first in enumerate(arguments[:-1])
        ]
        return _node("piecewise", *pieces, _node("otherwise", arguments[-1]))
    left, right = arguments[0], arguments[-1]
    if operator == "implies":
        return _apply("or", _apply("not", left), right)
    ratio = _apply("divide", left, right)
    toward_zero = _node(
        "piecewise",
        _node("piece", _apply("ceiling", ratio), _apply("lt", ratio, _number("0"))),
        _node("otherwise", _apply("floor", ratio)),
    )
    return (
        toward_zero
        if operator == "quotient"
        else _apply("minus", left, _apply("times", right, toward_zero))
    )
