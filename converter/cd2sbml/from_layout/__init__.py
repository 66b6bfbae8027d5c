"""The mapping layer from Layout and Render to a Diagram.

`own/` is the exact inverse of our drawing, and `foreign/` guesses what other programs meant. The
modules at the top hold what both use, and choose between the two for each glyph.
"""
