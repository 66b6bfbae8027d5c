"""Mistakes in what the model says of its species and parameters."""

from collections.abc import Iterator

from cd2sbml.files.xml import Element
from cd2sbml.sbml.document import Document


def find_mistakes(document: Document) -> Iterator[tuple[Element, str]]:
    """Yield each mistaken element, with a sentence that says what is wrong."""
    yield from _in_reacting_species(document)
    yield from _in_conversion_factors(document)


def _in_reacting_species(document: Document) -> Iterator[tuple[Element, str]]:
    """Reactions change a species that is not at the boundary, so nothing else may fix it."""
    set_by_rule = {rule.get("variable") for rule in document.items("listOfRules")}
    fixed = {
        species.get("id"): species
        for species in document.items("listOfSpecies")
        if species.get("constant") == "true" or species.get("id") in set_by_rule
        if species.get("boundaryCondition") != "true"
    }
    if not fixed:
        return
    for reaction in document.items("listOfReactions"):
        for side, reference in document.references(reaction):
            name = reference.get("species")
            if side == "modifier" or name not in fixed:
                continue
            species = fixed.pop(name)
            how = "is set by a rule" if name in set_by_rule else "is constant"
            yield (
                species,
                f"The species {name} {how}, but it is also a {side} of {reaction.get('id')}, "
                "which only a species with a boundary condition may be.",
            )


def _in_conversion_factors(document: Document) -> Iterator[tuple[Element, str]]:
    parameters = document.items("listOfParameters")
    varying = {one.get("id") for one in parameters if one.get("constant") == "false"}
    if not varying:
        return
    for element in (document.model, *document.items("listOfSpecies")):
        factor = element.get("conversionFactor")
        if factor in varying:
            yield element, f"The conversion factor {factor} is not constant."
