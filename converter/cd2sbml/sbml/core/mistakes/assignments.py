"""Mistakes in what rules, initial assignments and events set."""

from collections import Counter
from collections.abc import Iterator

from cd2sbml.files.xml import Element, local_name
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.core.algebra import is_constant, surplus_rules
from cd2sbml.sbml.core.mistakes.circles import circles_in
from cd2sbml.sbml.document import Document, parent_of
from cd2sbml.wording import listed

_MOST_NAMES_SHOWN = 8


def find_mistakes(document: Document) -> Iterator[tuple[Element, str]]:
    """Yield each mistaken element, with a sentence that says what is wrong."""
    yield from _in_targets(document)
    yield from find_circles(document)
    for rule in surplus_rules(document):
        names = _shown(mathml.names_in(rule)) or "numbers alone"
        yield (
            rule,
            f"The algebraic rule on {names} has nothing left to determine, because all that it "
            "uses is constant or is determined elsewhere.",
        )


def _target_of(setter: Element) -> str:
    return setter.get("variable") or setter.get("symbol", "")


def _in_targets(document: Document) -> Iterator[tuple[Element, str]]:
    quantities = {
        quantity.get("id"): quantity
        for quantity in (
            *document.items("listOfCompartments"),
            *document.items("listOfSpecies"),
            *document.items("listOfParameters"),
            *schema.find_all(document, "speciesReference"),
        )
    }
    rules = [rule for rule in document.items("listOfRules") if rule.get("variable")]
    setters = [*rules, *document.items("listOfInitialAssignments")]
    for event in document.items("listOfEvents"):
        setters += document.items("listOfEventAssignments", event)
    always_set = {_target_of(rule) for rule in rules if local_name(rule) == "assignmentRule"}
    times_set = Counter((parent_of(setter), _target_of(setter)) for setter in setters)
    in_packages = document.package_ids()
    for setter in setters:
        name, target = local_name(setter), _target_of(setter)
        if target in in_packages:
            continue
        if target not in quantities:
            yield setter, f'The <{name}> sets "{target}", which is no quantity of the model.'
        elif name != "initialAssignment" and is_constant(quantities[target]):
            yield setter, f"The <{name}> changes {target}, which is constant."
        elif times_set[parent_of(setter), target] > 1:
            yield setter, f"The <{name}> sets {target}, and so does another in the same list."
        elif not name.endswith("Rule") and target in always_set:
            yield setter, f"The <{name}> sets {target}, which an assignment rule sets at all times."


def find_circles(document: Document) -> Iterator[tuple[Element, str]]:
    """Yield the assignments and kinetic laws that need their own results."""
    owners: dict[str, Element] = {}
    dependencies: dict[str, list[str]] = {}
    for math in document.formulas():
        owner = parent_of(math)
        if result := _result_of(owner):
            local = {parameter.get("id") for parameter in document.local_parameters(owner)}
            used = [name for name in mathml.names_in(math) if name not in local]
            owners[result] = owner
            dependencies.setdefault(result, []).extend(used)
    for circle in circles_in(dependencies):
        for name in circle:
            mistake = f"The value of {name} depends on itself, in a circle of {_shown(circle)}."
            if len(circle) == 1:
                mistake = f"The formula for {name} uses {name} itself."
            yield owners[name], mistake
    for species in document.items("listOfSpecies"):
        name, compartment = species.get("id", ""), species.get("compartment", "")
        is_concentration = species.get("hasOnlySubstanceUnits") != "true"
        if is_concentration and name in dependencies.get(compartment, ()):
            yield (
                owners[compartment],
                f"The size of {compartment} is set from the concentration of {name}, "
                "which depends on that size.",
            )


def _result_of(owner: Element) -> str:
    """Return the id whose value a formula gives at once. That of a rate rule or event is none."""
    name = local_name(owner)
    if name in ("assignmentRule", "initialAssignment"):
        return _target_of(owner)
    if name in ("kineticLaw", "stoichiometryMath"):
        return parent_of(owner).get("id", "")
    return ""


def _shown(names: list[str]) -> str:
    if len(names) > _MOST_NAMES_SHOWN:
        return listed([*names[:_MOST_NAMES_SHOWN], "others"], "and")
    return listed(names, "and")
