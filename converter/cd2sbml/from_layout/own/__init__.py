"""The exact inverse of our own drawing, for the glyphs that have our roles."""
