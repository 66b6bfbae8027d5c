"""Say Level 3's mathematics with Level 2's."""

from collections.abc import Callable

from lxml import etree

from cd2sbml.files.xml import Element
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import mathml
from cd2sbml.sbml.core.lowering.losses import cannot_say
from cd2sbml.sbml.core.mathml import apply, build, choice, number, variable
from cd2sbml.sbml.core.truth import ValueTypes
from cd2sbml.sbml.document import MATHML, Document, take_units

# The value that Level 3 prescribes.
AVOGADRO = 6.02214179e23


def lower_formulas(document: Document, findings: Findings) -> None:
    """Rewrite all that Level 2's formulas lack, except `rateOf`."""
    formulas = document.formulas()
    for math in formulas:
        for value in math.iter(MATHML + "cn"):
            if units := take_units(value):
                cannot_say(math, f'units="{units}" on a number', findings)
        for symbol in list(math.iter(MATHML + "csymbol")):
            if mathml.meaning_of(symbol) == "avogadro":
                mathml.replace(symbol, number(repr(AVOGADRO)))
    if document.is_level_3_version_2:
        _part_truth_from_numbers(document, formulas)
    if document.level == 3:
        _replace_operators(document, formulas)


def _part_truth_from_numbers(document: Document, formulas: list[Element]) -> None:
    """Spell out that true counts as 1, and any number but 0 as true."""
    as_written = ValueTypes(document)
    if not any(as_written.misfits(math) for math in formulas):
        return
    # One function may get both types in an argument, so from here on all take numbers.
    types = ValueTypes(document, numeric_arguments=True)
    for node, needed in [misfit for math in formulas for misfit in types.misfits(math)]:
        if needed == "truth":
            mathml.replace(node, apply("neq", node, number("0")))
        else:
            mathml.replace(node, choice(node, number("1"), number("0")))


def _extreme(comparison: str, values: list[Element]) -> Element:
    """Build the formula for the first value that wins the comparison with all later ones."""
    pieces = []
    for at, value in enumerate(values[:-1]):
        wins = [apply(comparison, value, later) for later in values[at + 1 :]]
        pieces.append(build("piece", value, mathml.joined("and", wins)))
    if not pieces:
        return values[0]
    return build("piecewise", *pieces, build("otherwise", values[-1]))


def _quotient(values: list[Element]) -> Element:
    ratio = apply("divide", *values)
    is_negative = apply("lt", ratio, number("0"))
    return choice(is_negative, apply("ceiling", ratio), apply("floor", ratio))


def _remainder(values: list[Element]) -> Element:
    return apply("minus", values[0], apply("times", values[-1], _quotient(values)))


# These use an argument more than once. Each becomes a function, so that nesting stays small.
_FUNCTIONS: dict[str, Callable[[list[Element]], Element]] = {
    "min": lambda values: _extreme("leq", values),
    "max": lambda values: _extreme("geq", values),
    "quotient": _quotient,
    "rem": _remainder,
}


def _replace_operators(document: Document, formulas: list[Element]) -> None:
    """Replace the operators that Version 2 added."""
    function_ids: dict[tuple[str, int], str] = {}
    for math in formulas:
        for node in reversed(list(math.iter(MATHML + "apply"))):
            operator, count = mathml.head_of(node), len(node) - 1
            if operator == "implies" and count == 2:
                mathml.replace(node, apply("or", apply("not", node[1]), node[2]))
            elif operator in _FUNCTIONS and count > 0:
                if (operator, count) not in function_ids:
                    function_ids[operator, count] = _define_function(document, operator, count)
                mathml.replace(node[0], variable(function_ids[operator, count]))


def _define_function(document: Document, operator: str, count: int) -> str:
    """Add a function that does what an operator does with so many arguments. Return its id."""
    function_id = document.ids().new(f"{operator}_of_{count}")
    arguments = [variable(f"x{at + 1}") for at in range(count)]
    declared = [build("bvar", argument) for argument in arguments]
    definition = etree.Element(document.core + "functionDefinition", id=function_id)
    # It comes first, because a function may call only those before it.
    document.child(document.model, "listOfFunctionDefinitions").insert(0, definition)
    mathml.set_formula(definition, build("lambda", *declared, _FUNCTIONS[operator](arguments)))
    return function_id
