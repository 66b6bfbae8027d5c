"""Adapt a converted map to the SBML importer of Newt (newteditor.org).

The facts come from version 7.0.0 of its library sbgnviz. The importer reads only the first layout,
and of that only boxes. It makes one node for each species, takes every kind from an SBO term, and
puts a node into the smallest complex or compartment that encloses it.
"""

from cd2sbml.celldesigner.scene import Scene
from cd2sbml.findings import At, Findings
from cd2sbml.programs.editor import ModelEditor
from cd2sbml.programs.newt.edges import connect_nodes
from cd2sbml.programs.newt.nodes import Nodes
from cd2sbml.sbml.layout.model import Layout
from cd2sbml.to_layout.picture import DrawnDiagram


def adapt(editor: ModelEditor, scene: Scene, drawn: DrawnDiagram, findings: Findings) -> Layout:
    """Change the model to what Newt needs, and return the layout for it."""
    nodes = Nodes(editor, scene, drawn, findings)
    nodes.add_compartments()
    nodes.add_species()
    reaction_glyphs = connect_nodes(nodes)
    nodes.report_wrong_nesting()
    findings.add("newt-limits", At(editor.document.model.get("id")))
    layout = Layout(editor.ids.new("newt"), nodes.canvas_size(), "Layout for Newt")
    layout.glyphs = [*nodes.glyphs(), *reaction_glyphs]
    return layout
