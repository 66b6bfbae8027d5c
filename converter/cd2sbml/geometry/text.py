"""How much room text takes in CellDesigner's sans-serif font, nearly."""

from functools import lru_cache

# Measured: lines of 12 px text are 16 px apart.
LINE_PITCH = 4 / 3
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


@lru_cache(maxsize=4096)
def text_width(text: str, size: float) -> float:
    """Return the width of one line of text at a font size."""
    return size * sum(_WIDTHS.get(character, _USUAL_WIDTH) for character in text)


def wrap(text: str, size: float, width: float) -> list[str]:
    """Break each line of the text at spaces so that it fits the width."""
    lines: list[str] = []
    for paragraph in text.splitlines():
        line = ""
        for word in paragraph.split():
            if line and text_width(f"{line} {word}", size) > width:
                lines.append(line)
                line = word
            else:
                line = f"{line} {word}".lstrip()
        lines.append(line)
    return lines
