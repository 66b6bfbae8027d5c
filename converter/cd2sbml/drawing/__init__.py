"""From Layout and Render to a picture. This package knows nothing of CellDesigner.

Section numbers are those of the Render specification, Version 1.
"""
