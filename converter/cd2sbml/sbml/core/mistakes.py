"""Find mistakes in the modeller's mathematics. They are reported and left as they are."""

from collections import Counter
from collections.abc import Iterator

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core.repair_form import NUMBER
from cd2sbml.sbml.document import MATHML, Document, place_of

TRUTH = {
    "eq", "neq", "gt", "lt", "geq", "leq", "and", "or", "xor", "not", "implies", "true", "false",
}  # fmt: skip
_TRIGONOMETRY = [
    f"{arc}{name}{h}"
    for name in ("sin", "cos", "tan", "sec", "csc", "cot")
    for arc in ("", "arc")
    for h in ("", "h")
]
_ARGUMENTS = {
    "divide": (2,),
    "power": (2,),
    "minus": (1, 2),
    "neq": (2,),
    "root": (1, 2),
    "log": (1, 2),
}
_ARGUMENTS |= dict.fromkeys(
    ["not", "exp", "ln", "abs", "floor", "ceiling", "factorial", *_TRIGONOMETRY], (1,)
)
_OPERATORS = {*_ARGUMENTS, *TRUTH, "plus", "times", "min", "max", "rem", "quotient"} - {
    "true",
    "false",
}
_LEAVES = {"ci", "csymbol", "true", "false", "pi", "exponentiale", "infinity", "notanumber"}
_EXPRESSIONS = {*_LEAVES, "cn", "apply", "piecewise", "semantics"}
# What each element of SBML's subset of MathML may hold. Any other holds nothing.
_CONTENT = dict.fromkeys(["piece", "otherwise", "degree", "logbase"], _EXPRESSIONS) | {
    "math": {*_EXPRESSIONS, "lambda"},
    "apply": {*_EXPRESSIONS, *_OPERATORS, "degree", "logbase"},
    "lambda": {*_EXPRESSIONS, "bvar"},
    "semantics": {*_EXPRESSIONS, "lambda", "annotation", "annotation-xml"},
    "piecewise": {"piece", "otherwise"},
    "bvar": {"ci"},
    "cn": {"sep"},
}
_CHILDREN = {"piece": 2, "otherwise": 1, "degree": 1, "logbase": 1, "bvar": 1}
_SYMBOLS = ("time", "delay", "avogadro", "rateOf")
_VALUES = {"cn", "apply", "piecewise"}
_TARGETS = ("listOfCompartments", "listOfSpecies", "listOfParameters")


def report_mistakes(document: Document, findings: Findings) -> None:
    maths = list(document.model.iter(MATHML + "math"))
    if not maths:
        return
    quantities = {item.get("id"): item for name in _TARGETS for item in document.items(name)}
    reactions = document.items("listOfReactions")
    quantities |= {
        ref.get("id"): ref for reaction in reactions for _, ref in document.references(reaction)
    }
    known = {
        *quantities,
        *(item.get("id") for item in (*reactions, *document.items("listOfFunctionDefinitions"))),
    }
    arities = {
        function.get("id"): len(list(function.iter(MATHML + "bvar")))
        for function in document.items("listOfFunctionDefinitions")
    }
    for math in maths:
        owner = math.getparent()
        assert owner is not None
        if str(owner.tag).startswith(document.core):
            mistakes = [
                *_of_form(math),
                *_of_calls(math, arities),
                *(() if document.mixes_truth_and_numbers else _of_type(math, owner)),
                *_of_formula(math, owner),
                *_of_symbols(document, math, owner, known, quantities),
            ]
            for mistake in mistakes:
                findings.add("math-mistake", place_of(owner), mistake=mistake)
    for rule, mistake in _of_targets(document, quantities):
        findings.add("math-mistake", place_of(rule), mistake=mistake)


def _of_form(node: Element) -> Iterator[str]:
    name = local_name(node)
    if len(node) != _CHILDREN.get(name, len(node)):
        yield f"A <{name}> has the wrong number of parts."
    if name == "lambda" and sum(local_name(child) != "bvar" for child in node) != 1:
        yield "A function does not have one formula."
    if name == "csymbol" and node.get("definitionURL", "").rpartition("/")[2] not in _SYMBOLS:
        yield "A <csymbol> is none of SBML's."
    if name == "cn" and node.get("type", "real") not in (
        "real",
        "integer",
        "rational",
        "e-notation",
    ):
        yield f'A number has the type "{node.get("type")}", which SBML lacks.'
    for child in node:
        if not str(child.tag).startswith(MATHML) or local_name(child) not in _CONTENT.get(name, ()):
            yield f"SBML's mathematics has no <{local_name(child)}> in a <{name}>."
        elif not local_name(child).startswith("annotation"):
            yield from _of_form(child)


def _of_calls(math: Element, arities: dict[str | None, int]) -> Iterator[str]:
    for apply in math.iter(MATHML + "apply"):
        if len(apply) and local_name(apply[0]) == "ci":
            called = (apply[0].text or "").strip()
            if called not in arities:
                yield f'The formula calls "{called}", which is no function.'
            elif arities[called] != len(apply) - 1:
                yield f"The function {called} takes {arities[called]} arguments."


def head_of(node: Element) -> str:
    """The operator of an `apply`, and the name of any other node."""
    return local_name(node[0] if local_name(node) == "apply" and len(node) else node)


def _of_type(math: Element, owner: Element) -> Iterator[str]:
    head, name = head_of(math[0]), local_name(owner)
    if name in ("trigger", "constraint"):
        if head in ("cn", "plus", "minus", "times", "divide", "power"):
            yield f"The <{name}> gives a number where true or false is needed."
    elif head in TRUTH:
        yield f"The <{name}> gives true or false where a number is needed."


def _of_formula(math: Element, owner: Element) -> Iterator[str]:
    top, head, name = math[0], head_of(math[0]), local_name(owner)
    if (
        len(math) > 1
        or local_name(top) in _OPERATORS
        or ((name == "functionDefinition") != (head == "lambda") and head != "semantics")
    ):
        yield f"The <{name}> does not hold one formula of its kind."
    for apply in math.iter(MATHML + "apply"):
        operator, *arguments = [local_name(child) for child in apply] or ["apply"]
        counted = len(arguments) in _ARGUMENTS.get(operator, (len(arguments),))
        if operator in _VALUES or not counted or _OPERATORS.intersection(arguments):
            yield f"An <apply> of <{operator}> has the wrong arguments."
    for number in math.iter(MATHML + "cn"):
        if not NUMBER.fullmatch(text := (number.text or "").strip()):
            yield f'"{text[:40]}" is not a number.'


def _of_symbols(
    document: Document,
    math: Element,
    owner: Element,
    known: set[str | None],
    quantities: dict[str | None, Element],
) -> Iterator[str]:
    used = dict.fromkeys((symbol.text or "").strip() for symbol in math.iter(MATHML + "ci"))
    own = {(symbol.text or "").strip() for symbol in math.iterfind(f".//{MATHML}bvar/{MATHML}ci")}
    reaction = owner.getparent() if local_name(owner) == "kineticLaw" else None
    listed = set()
    if reaction is not None:
        own = {
            element.get("id", "")
            for element in owner.iterfind(f"{document.core}*/{document.core}*")
        }
        listed = {reference.get("species") for _, reference in document.references(reaction)}
    for symbol in used:
        if symbol in own:
            continue
        if symbol not in known:
            yield f'The formula uses "{symbol}", which the model does not define.'
        elif (
            reaction is not None
            and symbol in quantities
            and symbol not in listed
            and local_name(quantities[symbol]) == "species"
        ):
            yield f"The rate law uses {symbol}, which is no reactant, product or modifier."


def _of_targets(
    document: Document, quantities: dict[str | None, Element]
) -> Iterator[tuple[Element, str]]:
    rules = [rule for rule in document.items("listOfRules") if rule.get("variable")]
    times_set = Counter(rule.get("variable") for rule in rules)
    initial = document.items("listOfInitialAssignments")
    assignments = [*document.model.iter(document.core + "eventAssignment"), *initial]
    times_assigned = Counter(
        (a.getparent(), a.get("variable") or a.get("symbol")) for a in assignments
    )
    always = {rule.get("variable") for rule in rules if local_name(rule) == "assignmentRule"}
    for element in [*rules, *assignments]:
        target, name = element.get("variable") or element.get("symbol"), local_name(element)
        if target not in quantities:
            yield element, f'The <{name}> sets "{target}", which the model does not define.'
        elif name != "initialAssignment" and quantities[target].get("constant") == "true":
            yield element, f"The <{name}> changes {target}, which is constant."
        elif name.endswith("Rule"):
            if times_set[target] > 1:
                yield element, f"More than one rule sets {target}."
        elif target in always or times_assigned[element.getparent(), target] > 1:
            yield element, f"The <{name}> sets {target}, which is also set elsewhere."
