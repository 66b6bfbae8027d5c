"""Flux bounds, objectives and gene associations: versions 1 to 3 of the fbc package.

The specification is at https://sbml.org/documents/specifications/level-3/version-1/fbc/.
"""

from cd2sbml.compare.formulas import number
from cd2sbml.compare.scopes import Scope
from cd2sbml.compare.snapshot import Item, Ref, Statement, Trait
from cd2sbml.files.xml import Element, attributes, children, local_name

# The elements and attributes that are read here, and so not as those of any other package.
FLUX_CONTENT = frozenset({
    "listOfFluxBounds", "listOfObjectives", "listOfGeneProducts", "geneProductAssociation",
    "lowerFluxBound", "upperFluxBound",
})  # fmt: skip

_LOWER = Trait("flux-bound", "lower flux bound")
_UPPER = Trait("flux-bound", "upper flux bound")
_BOUND_ATTRIBUTES = {"lowerFluxBound": _LOWER, "upperFluxBound": _UPPER}
_OPERATIONS = {
    "greaterEqual": [_LOWER],
    "greater": [_LOWER],
    "lessEqual": [_UPPER],
    "less": [_UPPER],
    "equal": [_LOWER, _UPPER],
}
_ASSOCIATION = Trait("gene-association", "gene association")
_OPERANDS = ("and", "or", "geneProductRef", "gene")


def add_flux_balance(scope: Scope, model: Item) -> None:
    """Add the gene products and objectives as items, and the rest as traits of reactions."""
    for product in scope.model.iterfind("{*}listOfGeneProducts/{*}geneProduct"):
        _add_gene_product(scope, product)
    for objectives in scope.model.iterchildren("{*}listOfObjectives"):
        _add_objectives(scope, model, objectives)
    for reaction in scope.document.items("listOfReactions", scope.model):
        item = scope.items.get(scope.key(reaction.get("id", "")), model)
        for key, parameter in attributes(reaction).items():
            if key in _BOUND_ATTRIBUTES:
                item.add(_BOUND_ATTRIBUTES[key], scope.ref(parameter))
        for association in reaction.iterchildren("{*}geneProductAssociation"):
            _add_association(scope, item, association)
    _add_version_1(scope, model)


def _add_gene_product(scope: Scope, product: Element) -> None:
    item = scope.new_item(product, "gene product")
    stated = attributes(product)
    item.name = item.name or stated.get("label")
    for key in ("label", "sboTerm"):
        if key in stated:
            item.add(Trait("value", key), stated[key])
    if "associatedSpecies" in stated:
        item.add(Trait("value", "associatedSpecies"), scope.ref(stated["associatedSpecies"]))


def _add_objectives(scope: Scope, model: Item, objectives: Element) -> None:
    if active := attributes(objectives).get("activeObjective"):
        model.add(Trait("objective", "active objective"), scope.ref(active))
    for objective in objectives.iterchildren("{*}objective"):
        item = scope.new_item(objective, "objective")
        item.add(Trait("objective", "direction"), attributes(objective).get("type", ""))
        for term in objective.iter("{*}fluxObjective"):
            stated = attributes(term)
            statement: list[str | Ref] = [number(stated.get("coefficient", "1"))]
            for key in ("reaction", "reaction2"):
                if key in stated:
                    statement += [" * ", scope.ref(stated[key])]
            if stated.get("variableType") == "quadratic":
                statement.append(" (quadratic)")
            item.add(Trait("objective", "terms"), *statement)


def _add_version_1(scope: Scope, model: Item) -> None:
    """Version 1 lists the bounds in the model, and the associations in the model's annotation."""
    for bound in scope.model.iterfind("{*}listOfFluxBounds/{*}fluxBound"):
        stated = attributes(bound)
        item = scope.items.get(scope.key(stated.get("reaction", "")), model)
        operation = stated.get("operation", "")
        value = number(stated.get("value", ""))
        if operation in ("less", "greater"):
            value += " (exclusive)"
        for trait in _OPERATIONS.get(operation, [Trait("flux-bound", f"flux bound {operation}")]):
            item.add(trait, value)
    for association in scope.model.iterfind("{*}annotation/*/{*}geneAssociation"):
        item = scope.items.get(scope.key(attributes(association).get("reaction", "")), model)
        _add_association(scope, item, association)


def _add_association(scope: Scope, reaction: Item, association: Element) -> None:
    for root in children(association):
        if local_name(root) in _OPERANDS:
            reaction.add(_ASSOCIATION, *_expression(scope, root))


def _expression(scope: Scope, node: Element) -> Statement:
    """Return an association with its operands sorted, since their order means nothing."""
    operator = local_name(node)
    if operator == "geneProductRef":
        return (scope.ref(attributes(node).get("geneProduct", "")),)
    if operator == "gene":
        return (attributes(node).get("reference", ""),)
    operands = []
    for operand in _operands(node):
        inner = _expression(scope, operand)
        operands.append(("(", *inner, ")") if len(inner) > 1 else inner)
    operands.sort(key=lambda operand: [_label(scope, piece) for piece in operand])
    pieces: list[str | Ref] = []
    for statement in operands:
        if pieces:
            pieces.append(f" {operator} ")
        pieces += statement
    return tuple(pieces)


def _operands(node: Element) -> list[Element]:
    """Return the operands, with `(a or b) or c` read as `a or b or c`."""
    operands = []
    for child in children(node):
        if child.tag == node.tag:
            operands += _operands(child)
        elif local_name(child) in _OPERANDS:
            operands.append(child)
    return operands


def _label(scope: Scope, piece: str | Ref) -> str:
    """Return a gene product's label, which stays the same when its id or name changes."""
    if not isinstance(piece, Ref):
        return piece
    product = scope.items.get(piece.key)
    labels = product.texts(Trait("value", "label")) if product else []
    return "".join(labels) or piece.key
