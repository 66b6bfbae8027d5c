"""SBML itself: the core in its XML tree, and typed Layout and Render. Nothing of CellDesigner.

The specifications are at sbml.org: Level 2 Version 4, Level 3 Core, Layout and Render.
"""
