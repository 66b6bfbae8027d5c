"""Find the algebraic rules that have no quantity left to determine.

The method is that of appendix B of the Level 2 Version 4 specification: each rule is matched with
a variable of its own.
"""

from cd2sbml.files.xml import Element, local_name
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.document import Document


def surplus_rules(document: Document) -> list[Element]:
    """Return the algebraic rules that make the model overdetermined."""
    rules = [rule for rule in document.items("listOfRules") if local_name(rule) == "algebraicRule"]
    if not rules:
        return []
    import networkx

    # Nodes are numbers, so that the matching does not depend on the hashes of strings.
    free = {name: number for number, name in enumerate(undetermined_ids(document), len(rules))}
    graph: networkx.Graph[int] = networkx.empty_graph(len(rules))
    for number, rule in enumerate(rules):
        graph.add_edges_from((number, free[name]) for name in mathml.names_in(rule) if name in free)
    matched = networkx.bipartite.maximum_matching(graph, top_nodes=range(len(rules)))
    return [rule for number, rule in enumerate(rules) if number not in matched]


def is_constant(quantity: Element) -> bool:
    """Tell whether a compartment, a species, a parameter or a species reference is constant."""
    default = schema.DEFAULTS.get(local_name(quantity), {}).get("constant", "true")
    return quantity.get("constant", default) == "true"


def undetermined_ids(document: Document) -> list[str]:
    """Return the ids of what may vary, and is determined by no reaction and no other rule."""
    all_species = document.items("listOfSpecies")
    at_boundary = {one.get("id") for one in all_species if one.get("boundaryCondition") == "true"}
    determined = {rule.get("variable") for rule in document.items("listOfRules")}
    for reaction in document.items("listOfReactions"):
        if reaction.find(document.core + "kineticLaw") is not None:
            references = document.references(reaction)
            changed = {one.get("species") for side, one in references if side != "modifier"}
            determined |= changed - at_boundary
    quantities = [
        *document.items("listOfCompartments"),
        *all_species,
        *document.items("listOfParameters"),
        *document.all_references(),
    ]
    variables = [quantity.get("id", "") for quantity in quantities if not is_constant(quantity)]
    return [name for name in variables if name not in determined]
