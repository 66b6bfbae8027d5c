"""Guesses about the layouts of other programs, and about glyphs that they add to ours."""
