"""MathML as a formula that people read, and that is the same however it was spelled."""

from collections.abc import Callable, Iterable, Iterator

from cd2sbml.compare.snapshot import Ref, Statement
from cd2sbml.files.xml import Element, children, local_name, text_of

_INFIX = {
    "plus": " + ", "minus": " - ", "times": " * ", "divide": " / ", "power": "^", "eq": " == ",
    "neq": " != ", "gt": " > ", "lt": " < ", "geq": " >= ", "leq": " <= ", "and": " and ",
    "or": " or ",
}  # fmt: skip
_ASSOCIATIVE = ("plus", "times", "and", "or")
# Gives what a name in a formula stands for.
Symbols = Callable[[str], Statement]
_Pieces = Iterator[str | Ref]


def number(text: str) -> str:
    """Round a number to twelve digits, since programs differ in the last. Other text stays."""
    try:
        return f"{float(text) + 0.0:.12g}"
    except ValueError:
        return text


def formula(math: Element, symbols: Symbols) -> Statement:
    """Return the content of a `math` element in infix form."""
    return tuple(_arguments(children(math), symbols))


def _node(node: Element, symbols: Symbols) -> _Pieces:
    name = local_name(node)
    operator = _operator(node)
    if name == "ci":
        yield from symbols(text_of(node).strip())
    elif name == "cn":
        between = "/" if node.get("type") == "rational" else "e"
        yield number(between.join(str(text).strip() for text in node.itertext()))
    elif name == "csymbol":
        yield node.get("definitionURL", "").rpartition("/")[2]
    elif name == "semantics" and len(node):
        yield from _node(node[0], symbols)
    elif operator in _INFIX and len(node) > 2:
        yield from _infix(node, symbols)
    elif operator:
        yield from _node(node[0], symbols)
        yield from ("(", *_arguments(node[1:], symbols), ")")
    elif name == "lambda":
        yield from ("lambda(", *_arguments(node, _with_bound_names(node, symbols)), ")")
    elif len(node):
        yield from (f"{name}(", *_arguments(node, symbols), ")")
    else:
        yield name


def _arguments(nodes: Iterable[Element], symbols: Symbols) -> _Pieces:
    for position, node in enumerate(nodes):
        if position:
            yield ", "
        yield from _node(node, symbols)


def _infix(node: Element, symbols: Symbols) -> _Pieces:
    for position, operand in enumerate(_operands(node)):
        if position:
            yield _INFIX[_operator(node)]
        if _operator(operand) in _INFIX:
            yield from ("(", *_node(operand, symbols), ")")
        else:
            yield from _node(operand, symbols)


def _operator(node: Element) -> str:
    """Return the operator of an `apply` element, and nothing for any other."""
    if local_name(node) == "apply" and len(node):
        return local_name(node[0])
    return ""


def _operands(node: Element) -> Iterator[Element]:
    """Yield the operands, with `(a + b) + c` read as `a + b + c`."""
    operator = _operator(node)
    for operand in node[1:]:
        if operator in _ASSOCIATIVE and _operator(operand) == operator:
            yield from _operands(operand)
        else:
            yield operand


def _with_bound_names(function: Element, symbols: Symbols) -> Symbols:
    """Call a function's arguments x1, x2 and so on, so that their names make no difference."""
    names = [text_of(bound).strip() for bound in function.iterchildren("{*}bvar")]

    def symbol(name: str) -> Statement:
        if name in names:
            return (f"x{names.index(name) + 1}",)
        return symbols(name)

    return symbol
