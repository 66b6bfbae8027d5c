"""Find mistakes in the modeller's mathematics. They are reported and left as they are."""

from collections import Counter
from collections.abc import Iterator

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core.repair_form import NUMBER
from cd2sbml.sbml.document import MATHML, Document, place_of

_TRUTH = {
    "eq",
    "neq",
    "gt",
    "lt",
    "geq",
    "leq",
    "and",
    "or",
    "xor",
    "not",
    "implies",
    "true",
    "false",
}
_ARGUMENTS = {
    "divide": (2,),
    "power": (2,),
    "minus": (1, 2),
    "neq": (2,),
    "not": (1,),
    "exp": (1,),
    "ln": (1,),
    "abs": (1,),
}
_OPERATORS = {*_ARGUMENTS, *_TRUTH, "plus", "times"} - {"true", "false"}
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
    for math in maths:
        owner = math.getparent()
        assert owner is not None
        if str(owner.tag).startswith(document.core):
            mistakes = [
                *_of_formula(math, owner),
                *_of_symbols(document, math, owner, known, quantities),
            ]
            for mistake in mistakes:
                findings.add("math-mistake", place_of(owner), mistake=mistake)
    for rule, mistake in _of_targets(document, quantities):
        findings.add("math-mistake", place_of(rule), mistake=mistake)


def _of_formula(math: Element, owner: Element) -> Iterator[str]:
    top, name = math[0], local_name(owner)
    head = local_name(top[0] if local_name(top) == "apply" and len(top) else top)
    if name in ("trigger", "constraint"):
        if head in ("cn", "plus", "minus", "times", "divide", "power"):
            yield f"The <{name}> gives a number where true or false is needed."
    elif head in _TRUTH:
        yield f"The <{name}> gives true or false where a number is needed."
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
    times_started = Counter(assignment.get("symbol") for assignment in initial)
    always = {rule.get("variable") for rule in rules if local_name(rule) == "assignmentRule"}
    for element in [*rules, *document.model.iter(document.core + "eventAssignment"), *initial]:
        target, name = element.get("variable") or element.get("symbol"), local_name(element)
        if target not in quantities:
            yield element, f'The <{name}> sets "{target}", which the model does not define.'
        elif name != "initialAssignment" and quantities[target].get("constant") == "true":
            yield element, f"The <{name}> changes {target}, which is constant."
        elif name.endswith("Rule"):
            if times_set[target] > 1:
                yield element, f"More than one rule sets {target}."
        elif target in always or (name == "initialAssignment" and times_started[target] > 1):
            yield element, f"The <{name}> sets {target}, which is also set elsewhere."
