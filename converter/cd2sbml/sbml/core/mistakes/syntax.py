"""Mistakes in the MathML of one formula, whatever its symbols mean."""

import re
from collections.abc import Iterator

from cd2sbml.files.xml import Element, local_name
from cd2sbml.sbml.core import mathml
from cd2sbml.sbml.core.repair_values import NUMBER
from cd2sbml.sbml.core.truth import COMPARING, LOGICAL
from cd2sbml.sbml.document import MATHML, Document, parent_of

_TRIGONOMETRY = [
    f"{arc}{name}{hyperbolic}"
    for name in ("sin", "cos", "tan", "sec", "csc", "cot")
    for arc in ("", "arc")
    for hyperbolic in ("", "h")
]
_UNARY = ["not", "exp", "ln", "abs", "floor", "ceiling", "factorial", *_TRIGONOMETRY]
_BINARY = ["divide", "power", "neq", "rem", "quotient", "implies"]
# How many arguments an operator takes. The others take any number.
_ARGUMENT_COUNTS = {
    **dict.fromkeys(_UNARY, (1,)),
    **dict.fromkeys(_BINARY, (2,)),
    **dict.fromkeys(["minus", "root", "log"], (1, 2)),
}
_SYMBOL_ARGUMENT_COUNTS = {"time": 0, "avogadro": 0, "delay": 2, "rateOf": 1}
_OPERATORS = {*_ARGUMENT_COUNTS, *LOGICAL, *COMPARING, "plus", "times", "min", "max"}
_OPERATORS_OF_VERSION_2 = {"min", "max", "rem", "quotient", "implies"}
_QUALIFIED_OPERATORS = {"degree": "root", "logbase": "log"}
_CONSTANTS = {"true", "false", "pi", "exponentiale", "infinity", "notanumber"}
_EXPRESSIONS = {*_CONSTANTS, "ci", "csymbol", "cn", "apply", "piecewise", "semantics"}
# What each element of SBML's subset of MathML may hold. Any other holds nothing.
_CONTENT = {
    **dict.fromkeys(["piece", "otherwise", "degree", "logbase"], _EXPRESSIONS),
    "math": {*_EXPRESSIONS, "lambda"},
    "apply": {*_EXPRESSIONS, *_OPERATORS, *_QUALIFIED_OPERATORS},
    "lambda": {*_EXPRESSIONS, "bvar"},
    "semantics": {*_EXPRESSIONS, "lambda", "annotation", "annotation-xml"},
    "piecewise": {"piece", "otherwise"},
    "bvar": {"ci"},
    "cn": {"sep"},
}
_PART_COUNTS = {"math": 1, "piece": 2, "otherwise": 1, "degree": 1, "logbase": 1, "bvar": 1}
_ATTRIBUTES = {"type", "units", "encoding", "definitionURL", "id", "class", "style"}
_INTEGER = re.compile(r"[+-]?\d+", re.ASCII)
# The pattern of each part of a number, by its type.
_NUMBER_PARTS = {
    "real": (NUMBER,),
    "integer": (_INTEGER,),
    "rational": (_INTEGER, _INTEGER),
    "e-notation": (NUMBER, _INTEGER),
}


def find_mistakes(document: Document, math: Element) -> Iterator[str]:
    """Yield a sentence for each mistake in a `math` element."""
    owner = local_name(parent_of(math))
    has_function = math.find(f".//{MATHML}lambda") is not None
    if has_function != (owner == "functionDefinition"):
        yield f"The <{owner}> does not hold a formula of its kind."
    yield from _in_node(document, math)


def _in_node(document: Document, node: Element) -> Iterator[str]:
    name = local_name(node)
    if len(node) != _PART_COUNTS.get(name, len(node)):
        yield f"A <{name}> has the wrong number of parts."
    for key in node.attrib:
        if key.rpartition("}")[2] not in _ATTRIBUTES:
            yield f"SBML's mathematics has no attribute {key} on a <{name}>."
    if name == "lambda" and sum(local_name(child) != "bvar" for child in node) != 1:
        yield "The function does not have exactly one formula."
    elif name == "piecewise" and "otherwise" in map(local_name, node[:-1]):
        yield "A <piecewise> has an <otherwise> that is not its last part."
    elif name == "apply":
        yield from _in_apply(document, node)
    elif name == "csymbol":
        yield from _in_symbol(document, node)
    elif name == "cn":
        yield from _in_number(node)
    for child in node:
        child_name = local_name(child)
        if not str(child.tag).startswith(MATHML) or child_name not in _CONTENT.get(name, ()):
            yield f"SBML's mathematics has no <{child_name}> in a <{name}>."
        elif not child_name.startswith("annotation"):
            yield from _in_node(document, child)


def _in_apply(document: Document, apply: Element) -> Iterator[str]:
    operator = mathml.head_of(apply)
    if operator not in _OPERATORS and operator not in ("ci", "csymbol"):
        yield "An <apply> does not begin with an operator or a function."
    elif not _takes(operator, [local_name(argument) for argument in apply[1:]]):
        yield f"The operator <{operator}> has the wrong arguments."
    elif operator in _OPERATORS_OF_VERSION_2 and document.level < 3:
        yield f"Only Level 3 Version 2 has the operator <{operator}>."


def _takes(operator: str, arguments: list[str]) -> bool:
    """Tell whether an operator can take arguments with these names."""
    if _OPERATORS.intersection(arguments):
        return False
    if any(_QUALIFIED_OPERATORS.get(name, operator) != operator for name in arguments):
        return False
    if operator in _ARGUMENT_COUNTS:
        return len(arguments) in _ARGUMENT_COUNTS[operator]
    if operator in COMPARING:
        return len(arguments) > 1
    return bool(arguments) or operator not in ("min", "max")


def _in_symbol(document: Document, csymbol: Element) -> Iterator[str]:
    meaning = mathml.meaning_of(csymbol)
    if meaning not in _SYMBOL_ARGUMENT_COUNTS:
        if not mathml.is_of_package(document, csymbol):
            yield f'SBML has no symbol "{meaning[:40]}".'
        return
    parent = parent_of(csymbol)
    is_applied = local_name(parent) == "apply" and parent[0] is csymbol
    count = len(parent) - 1 if is_applied else 0
    if count != _SYMBOL_ARGUMENT_COUNTS[meaning]:
        yield f'The symbol "{meaning}" has the wrong number of arguments.'
    elif meaning == "rateOf" and document.level < 3:
        yield 'Only Level 3 Version 2 has the symbol "rateOf".'


def _in_number(number: Element) -> Iterator[str]:
    number_type = number.get("type", "real")
    if number_type not in _NUMBER_PARTS:
        yield f'A number has the type "{number_type[:40]}", which SBML lacks.'
        return
    patterns = _NUMBER_PARTS[number_type]
    parts = [(text or "").strip() for text in (number.text, *(sep.tail for sep in number))]
    if len(parts) != len(patterns) or not all(map(re.fullmatch, patterns, parts)):
        yield f'"{" ".join(parts)[:40]}" is no {number_type} number.'
