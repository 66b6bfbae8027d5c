"""Report the parts of another program's styles that CellDesigner has no way to show."""

from collections import defaultdict
from collections.abc import Iterator

from cd2sbml.findings import At, Findings
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import Pen, RenderInformation, Shape
from cd2sbml.sbml.layout.styles import Styles, render_chain
from cd2sbml.wording import plural

# CellDesigner sets every text in one plain sans-serif font.
_PLAIN_FONTS = {"sans-serif", "sansserif", "arial", "helvetica", "dialog"}
_WHITE = "ffffff"
_CLEAR = "00"
_NO_TRANSFORMS = ((), (1, 0, 0, 1, 0, 0), (1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0))


def report_style_losses(
    layout: Layout, global_renders: list[RenderInformation], findings: Findings
) -> None:
    """Add one finding for each kind of loss, among the styles that the glyphs really use."""
    styles = Styles(layout, global_renders)
    affected: defaultdict[str, list[Glyph]] = defaultdict(list)
    for glyph in layout.walk():
        if group := styles.group(glyph):
            for loss in dict.fromkeys(_losses(glyph, group)):
                affected[loss].append(glyph)
    for loss, glyphs in affected.items():
        findings.add("style-not-shown", glyphs[0], what=loss, glyphs=plural(len(glyphs), "glyph"))
    background = styles.colour(styles.background)
    if background and not background.startswith(_WHITE) and not background.endswith(_CLEAR):
        findings.add("background-dropped", layout, colour=background)


def report_unused_renders(
    layout: Layout, global_renders: list[RenderInformation], findings: Findings, *, kept: bool
) -> None:
    """Report the render information that does not style the layout.

    `kept` says that the global render information stays in the file, with other layouts.
    """
    used = {id(render) for render in render_chain(layout.renders, global_renders)}
    leaving = layout.renders if kept else [*layout.renders, *global_renders]
    for render in leaving:
        if id(render) not in used:
            findings.add("render-unused", At(render.id), name=render.name or render.id)


def _losses(glyph: Glyph, group: Shape) -> Iterator[str]:
    if glyph.kind == "textGlyph":
        yield from _font_losses(group.pen)
    elif not glyph.curve:
        yield from _shape_losses(group)


def _font_losses(pen: Pen) -> Iterator[str]:
    if pen.font_family and pen.font_family.lower() not in _PLAIN_FONTS:
        yield f'the font "{pen.font_family}"'
    if pen.font_weight == "bold":
        yield "bold text"
    if pen.font_style == "italic":
        yield "italic text"


def _shape_losses(shape: Shape) -> Iterator[str]:
    if shape.transform not in _NO_TRANSFORMS:
        yield "a shape that its style turns, scales or shifts"
    if shape.kind == "image":
        yield f'the picture "{shape.text[:60]}" in a style'
    elif shape.kind == "text" and shape.text:
        yield f'the text "{shape.text[:60]}" in a style'
    for child in shape.children:
        yield from _shape_losses(child)
