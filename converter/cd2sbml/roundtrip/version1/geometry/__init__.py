"""CellDesigner's geometry as version 1 knew it.

Points are complex numbers, with y pointing down. The sizes are measured from CellDesigner's
drawings.
"""
