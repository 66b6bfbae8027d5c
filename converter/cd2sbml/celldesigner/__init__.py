"""The typed Diagram, with its reader and writer.

The format is specified in "CellDesigner Extension Tag Specification" (celldesigner.org).
"""

NAMESPACE = "http://www.sbml.org/2001/ns/celldesigner"
CD = f"{{{NAMESPACE}}}"
