"""The annotation, which lets `reverse` give back the CellDesigner file with the edits made since.

`store` writes each record as it was read, with the glyphs that were drawn for it. On the way
back, `original` reads them, `pairing` finds each glyph in today's layout, `edits` compares the two,
`merge` changes the records to match, and `integrity` removes references to what was deleted.
docs/annotation.md describes the format.
"""
