"""The names that both formats share, each defined once."""

from typing import Literal

# The side of a reaction that a species is on.
Side = Literal["reactant", "product", "modifier"]
SIDES: tuple[Side, ...] = ("reactant", "product", "modifier")

# The compartment that CellDesigner gives to whatever lies in no other.
DEFAULT_COMPARTMENT = "default"

RDF_NAMESPACE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
XHTML_NAMESPACE = "http://www.w3.org/1999/xhtml"
# These go before a local name to make a tag, as lxml spells it.
RDF = f"{{{RDF_NAMESPACE}}}"
XHTML = f"{{{XHTML_NAMESPACE}}}"

# The name of the layout that `convert` writes for the map. Programs that change ids keep it.
MAIN_LAYOUT_NAME = "CellDesigner diagram"
