"""Read a Diagram from a layout that has version 1 of the annotation, whatever was done to it since.

A glyph with one of our roles is read exactly. One that another program added is guessed at.
"""
