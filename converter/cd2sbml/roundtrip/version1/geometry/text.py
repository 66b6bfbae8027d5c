"""Estimate how much room text takes in CellDesigner's sans-serif font."""

# Lines of 12 px text are 16 px apart.
LINE_PITCH = 4 / 3
# Widths are shares of the font size.
_WIDTHS = {
    character: width
    for characters, width in (
        ("iljI.,:;'|!J ()[]", 0.31),
        ("ftr-*/", 0.41),
        ("scvzFLESPB", 0.54),
        ("ADGHNOQUC+", 0.72),
        ("mwMW%@", 0.87),
    )
    for character in characters
}
_USUAL_WIDTH = 0.61


def text_width(text: str, size: float) -> float:
    return size * sum(_WIDTHS.get(character, _USUAL_WIDTH) for character in text)
