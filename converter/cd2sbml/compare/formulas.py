"""MathML as a formula that people read, and that is the same however it was spelled."""

from collections.abc import Callable, Iterable, Iterator

from cd2sbml.compare.snapshot import Entry, Ref
from cd2sbml.files.xml import Element, children, local_name, text_of

_INFIX = {
    "plus": " + ", "minus": " - ", "times": " * ", "divide": " / ", "power": "^", "eq": " == ",
    "neq": " != ", "gt": " > ", "lt": " < ", "geq": " >= ", "leq": " <= ", "and": " and ",
    "or": " or ",
}  # fmt: skip
_ASSOCIATIVE = ("plus", "times", "and", "or")
Symbols = Callable[[str], str | Ref]
_Pieces = Iterator[str | Ref]


def number(text: str) -> str:
    """Twelve digits, since programs round the last ones differently. Other text stays."""
    try:
        return f"{float(text) + 0.0:.12g}"
    except ValueError:
        return text


def formula(math: Element, symbols: Symbols) -> Entry:
    return tuple(_joined(children(math), ", ", symbols, bracket=False))


def _joined(nodes: Iterable[Element], between: str, symbols: Symbols, bracket: bool) -> _Pieces:
    for place, node in enumerate(nodes):
        if place:
            yield between
        needs_brackets = bracket and _operator(node) in _INFIX
        yield from ("(",) * needs_brackets
        yield from _node(node, symbols)
        yield from (")",) * needs_brackets


def _operator(node: Element) -> str:
    return local_name(node[0]) if local_name(node) == "apply" and len(node) else ""


def _operands(node: Element) -> Iterator[Element]:
    operator = _operator(node)
    for operand in node[1:]:
        if operator in _ASSOCIATIVE and _operator(operand) == operator:
            yield from _operands(operand)
        else:
            yield operand


def _node(node: Element, symbols: Symbols) -> _Pieces:
    name, operator = local_name(node), _operator(node)
    if name == "ci":
        yield symbols(text_of(node).strip())
    elif name == "cn":
        between = "/" if node.get("type") == "rational" else "e"
        yield number(between.join(str(text).strip() for text in node.itertext()))
    elif name == "csymbol":
        yield node.get("definitionURL", "").rpartition("/")[2]
    elif name == "semantics" and len(node):
        yield from _node(node[0], symbols)
    elif operator in _INFIX and len(node) > 2:
        yield from _joined(_operands(node), _INFIX[operator], symbols, bracket=True)
    elif operator:
        yield from _node(node[0], symbols)
        yield from ("(", *_joined(node[1:], ", ", symbols, bracket=False), ")")
    elif len(node):
        inner = _binding(node, symbols) if name == "lambda" else symbols
        yield from (f"{name}(", *_joined(node, ", ", inner, bracket=False), ")")
    else:
        yield name


def _binding(function: Element, symbols: Symbols) -> Symbols:
    """A function's arguments are known by their place."""
    names = [text_of(bound).strip() for bound in function.iterchildren("{*}bvar")]
    return lambda name: f"x{names.index(name) + 1}" if name in names else symbols(name)
