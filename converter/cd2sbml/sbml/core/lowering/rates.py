"""Replace `rateOf(x)` with a parameter whose rule says how fast x changes."""

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import mathml
from cd2sbml.sbml.core.algebra import undetermined_ids
from cd2sbml.sbml.core.lowering.stoichiometry import stoichiometry_of
from cd2sbml.sbml.core.mathml import apply, number, variable
from cd2sbml.sbml.core.mistakes.assignments import find_circles
from cd2sbml.sbml.core.removal import discard, drop_formula
from cd2sbml.sbml.document import MATHML, Document, parent_of, place_of


def spell_out_rates(document: Document, findings: Findings) -> None:
    """Rewrite each `rateOf` whose value the model states, and drop the formulas with the others."""
    if document.level < 3 or not _uses_of_rate(document.model):
        return
    known_circles = {owner for owner, _ in find_circles(document)}
    _inline_functions(document, findings)
    rates = _Rates(document)
    for math in document.formulas():
        rates.replace_in(math, findings)
    while rates.new_rules:
        rates.replace_in(rates.new_rules.pop(), findings)
    for owner, mistake in find_circles(document):
        if owner not in known_circles:
            findings.add("math-mistake", place_of(owner), mistake=mistake)


def _uses_of_rate(element: Element) -> list[Element]:
    symbols = element.iter(MATHML + "csymbol")
    return [parent_of(symbol) for symbol in symbols if mathml.meaning_of(symbol) == "rateOf"]


def _inline_functions(document: Document, findings: Findings) -> None:
    """Write out each function that uses `rateOf`, since only its callers know of what."""
    for definition in document.items("listOfFunctionDefinitions"):
        function = definition.find(f".//{MATHML}lambda")
        if function is None or not _uses_of_rate(function):
            continue
        how = "the formula of this function was written out wherever it is called"
        findings.add("formula-rewritten", place_of(definition), what="rateOf", how=how)
        discard(document, definition)
        for call in mathml.calls_in(document.model):
            if mathml.name_of(call[0]) == definition.get("id"):
                mathml.replace(call, _result_of_call(function, call))


def _result_of_call(function: Element, call: Element) -> Element:
    passed = dict(zip(mathml.arguments_of(function), call[1:], strict=False))
    holder = mathml.build("math", function[-1])
    for symbol in list(holder.iter(MATHML + "ci")):
        if mathml.name_of(symbol) in passed:
            mathml.replace(symbol, mathml.copy_of(passed[mathml.name_of(symbol)]))
    return holder[0]


class _Rates:
    """Makes a parameter for the rate of each quantity that is asked for."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.ids = document.ids()
        self.parameters: dict[str, str] = {}
        self.new_rules: list[Element] = []  # the `math` of each, which may use `rateOf` in turn
        self.quantities = {
            quantity.get("id", ""): quantity
            for name in ("listOfCompartments", "listOfSpecies", "listOfParameters")
            for quantity in document.items(name)
        }
        self.rate_rules: dict[str, Element] = {}
        self.unknown: set[str] = set()  # their rates would have to be differentiated out
        undetermined = set(undetermined_ids(document))
        for rule in document.items("listOfRules"):
            if local_name(rule) == "rateRule":
                self.rate_rules[rule.get("variable", "")] = mathml.copy_of(mathml.formula_of(rule))
            elif local_name(rule) == "assignmentRule":
                self.unknown.add(rule.get("variable", ""))
            else:
                self.unknown.update(undetermined.intersection(mathml.names_in(rule)))
        self.changes = _changes_by_reactions(document)

    def replace_in(self, math: Element, findings: Findings) -> None:
        """Replace every `rateOf` in one formula."""
        owner = parent_of(math)
        local = {parameter.get("id") for parameter in self.document.local_parameters(owner)}
        for use in reversed(_uses_of_rate(math)):
            name = _subject_of(use)
            if name in local:
                mathml.replace(use, number("0"))
            elif parameter := self._parameter_for(name):
                mathml.replace(use, variable(parameter))
                how = f"the new parameter {parameter} now gives the rate of {name}"
                findings.add("formula-rewritten", place_of(owner), what="rateOf", how=how)
            else:
                drop_formula(self.document, math, f"rateOf({name})", findings)
                return

    def _parameter_for(self, name: str) -> str | None:
        if name in self.parameters:
            return self.parameters[name]
        formula = self._rate_of(name)
        if formula is None:
            return None
        parameter = self.parameters[name] = self.ids.new(f"rateOf_{name}")
        self.document.add("listOfParameters", "parameter", id=parameter, constant="false")
        rule = self.document.add("listOfRules", "assignmentRule", variable=parameter)
        mathml.set_formula(rule, formula)
        self.new_rules.append(rule[0])
        return parameter

    def _rate_of(self, name: str) -> Element | None:
        if name in self.rate_rules:
            return self.rate_rules[name]
        if name in self.unknown or name not in self.quantities:
            return None
        quantity = self.quantities[name]
        if local_name(quantity) != "species" or quantity.get("constant") == "true":
            return number("0")
        return self._rate_of_species(name, quantity)

    def _rate_of_species(self, name: str, species: Element) -> Element | None:
        of_amount = number("0")
        if species.get("boundaryCondition") != "true" and name in self.changes:
            of_amount = mathml.joined("plus", self.changes[name])
        compartment = species.get("compartment", "")
        is_amount = species.get("hasOnlySubstanceUnits") == "true"
        if is_amount or _is_point(self.quantities[compartment]):
            return of_amount
        if compartment in self.unknown:
            return None
        if compartment in self.rate_rules:
            dilution = apply("times", variable(name), self.rate_rules[compartment])
            of_amount = apply("minus", of_amount, dilution)
        return apply("divide", of_amount, variable(compartment))


def _subject_of(use: Element) -> str:
    """Return the id in `rateOf(id)`. Any other use of `rateOf` has none."""
    if local_name(use) == "apply" and len(use) == 2 and local_name(use[1]) == "ci":
        return mathml.name_of(use[1])
    return ""


def _is_point(compartment: Element) -> bool:
    has_dimensions = float(compartment.get("spatialDimensions", "3")) != 0
    return not has_dimensions and compartment.get("size") is None


def _changes_by_reactions(document: Document) -> dict[str, list[Element]]:
    """Return, for each species, the terms that the reactions add to the rate of its amount."""
    changes: dict[str, list[Element]] = {}
    for reaction in document.items("listOfReactions"):
        if reaction.find(document.core + "kineticLaw") is None:
            continue
        rate = variable(reaction.get("id", ""))
        for side, reference in document.references(reaction):
            if side == "modifier":
                continue
            term = apply("times", stoichiometry_of(document, reference), rate)
            if side == "reactant":
                term = apply("minus", term)
            changes.setdefault(reference.get("species", ""), []).append(term)
    return changes
