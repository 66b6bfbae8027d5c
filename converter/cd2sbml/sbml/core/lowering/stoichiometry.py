"""Say in Level 2 how much of a species each reaction makes or uses."""

from collections import Counter

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.core.raising import raise_stoichiometry
from cd2sbml.sbml.document import Document, parent_of, place_of


def lower_stoichiometry(document: Document) -> dict[str, str]:
    """Make a `stoichiometryMath` of what sets or reads a species reference.

    Level 2's formulas cannot name a species reference, so a parameter takes its id where they do.
    Return the new ids of those references.
    """
    raise_stoichiometry(document)  # some programs write Level 2's form in a file of Level 3
    formulas = document.formulas()
    owners = [parent_of(math) for math in formulas]
    times_set = Counter(owner.get("variable") or owner.get("symbol") for owner in owners)
    rules = {rule.get("variable"): rule for rule in owners if local_name(rule) == "assignmentRule"}
    read = {name for math in formulas for name in mathml.names_in(math)}
    involved = [
        reference
        for reference in schema.find_all(document, "speciesReference")
        if (name := reference.get("id")) and (name in times_set or name in read)
    ]
    if not involved:
        return {}
    ids = document.ids()
    species_ids = {species.get("id", "") for species in document.items("listOfSpecies")}
    renamed = {}
    for reference in involved:
        name = reference.get("id", "")
        has_one_rule = name in rules and times_set[name] == 1 and name not in read
        if has_one_rule and not _uses_other_species(document, rules[name], reference, species_ids):
            _move_rule(document, rules[name], reference)
        else:
            renamed[name] = ids.new(f"{name}_reference")
            _give_id_to_parameter(document, reference, renamed[name])
    return renamed


def _uses_other_species(
    document: Document, rule: Element, reference: Element, species_ids: set[str]
) -> bool:
    """Tell whether a rule names a species that a `stoichiometryMath` of this reaction may not."""
    reaction = parent_of(parent_of(reference))
    listed = {other.get("species") for _, other in document.references(reaction)}
    return any(name in species_ids and name not in listed for name in mathml.names_in(rule))


def _move_rule(document: Document, rule: Element, reference: Element) -> None:
    reference.attrib.pop("stoichiometry", "")
    rule.tag = document.core + "stoichiometryMath"
    del rule.attrib["variable"]
    reference.append(rule)


def _give_id_to_parameter(document: Document, reference: Element, new_id: str) -> None:
    name = reference.get("id", "")
    constant = reference.get("constant", "false")
    parameter = document.add("listOfParameters", "parameter", id=name, constant=constant)
    if value := reference.attrib.pop("stoichiometry", ""):
        parameter.set("value", value)
    reference.set("id", new_id)
    mathml.set_formula(document.child(reference, "stoichiometryMath"), mathml.variable(name))


def stoichiometry_of(document: Document, reference: Element) -> Element:
    """Return the formula or the number of a species reference that has been lowered."""
    formula = reference.find(document.core + "stoichiometryMath")
    if formula is not None:
        return mathml.formula_of(formula)
    return mathml.number(reference.get("stoichiometry", "1"))


def fold_conversion_factors(document: Document, findings: Findings) -> None:
    """Multiply each reaction's law, or else its stoichiometries, by its species' factors."""
    common = document.model.attrib.pop("conversionFactor", "")
    factors = {}
    for species in document.items("listOfSpecies"):
        factor = species.attrib.pop("conversionFactor", common)
        if species.get("boundaryCondition") != "true":
            factors[species.get("id")] = factor
    if not any(factors.values()):
        return
    read = {name for math in document.formulas() for name in mathml.names_in(math)}
    for reaction in document.items("listOfReactions"):
        changed = {
            reference: factors[reference.get("species")]
            for side, reference in document.references(reaction)
            if side != "modifier" and reference.get("species") in factors
        }
        if any(changed.values()):
            how = _fold(document, reaction, changed, rate_is_read=reaction.get("id") in read)
            findings.add(
                "formula-rewritten", place_of(reaction), what="conversion factors", how=how
            )


def _fold(
    document: Document, reaction: Element, factors: dict[Element, str], *, rate_is_read: bool
) -> str:
    """Fold the factors of a reaction's species references into it, and say how that was done."""
    law = reaction.find(document.core + "kineticLaw")
    factor, *others = dict.fromkeys(factors.values())
    if law is not None and not others and not rate_is_read:
        hidden = [parameter.get("id") for parameter in document.local_parameters(law)]
        if factor not in hidden:
            _multiply(mathml.formula_of(law), factor)
            return f"the rate law was multiplied by {factor}"
    for reference, own_factor in factors.items():
        if own_factor:
            _multiply_stoichiometry(document, reference, own_factor)
    return "each stoichiometry was multiplied by the factor of its species"


def _multiply_stoichiometry(document: Document, reference: Element, factor: str) -> None:
    formula = document.child(reference, "stoichiometryMath")
    if not len(formula):
        mathml.set_formula(formula, mathml.number(reference.attrib.pop("stoichiometry", "1")))
    _multiply(mathml.formula_of(formula), factor)


def _multiply(formula: Element, factor: str) -> None:
    mathml.replace(formula, mathml.apply("times", mathml.variable(factor), formula))
