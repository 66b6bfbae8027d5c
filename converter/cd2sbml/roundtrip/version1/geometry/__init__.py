"""CellDesigner's geometry as pure functions, each rule beside its inverse.

Points are complex numbers, with y pointing down. docs/geometry.md describes the rules.
"""
