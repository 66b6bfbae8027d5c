"""`reverse` on another program's layout that has RDF on every glyph, at two sizes."""

from tests import foreign_builder as f
from tests.benchmark._timing import cd2sbml, measure, show
from tests.pipeline.remarks import rdf_block

_FEW_GLYPHS = 1000
_MANY_GLYPHS = 4000
_GLYPHS_IN_ROW = 50


def annotated_layout(count):
    """Return a file with this many species. None has a metaid, and each glyph has RDF."""
    species = []
    glyphs = []
    for number in range(count):
        row, column = divmod(number, _GLYPHS_IN_ROW)
        metaid = f"meta{number}"
        glyph = f.glyph(f"S{number}", 100 * column, 60 * row, 80, 40, more=f'metaid="{metaid}"')
        annotation = f"<annotation>{rdf_block(f'urn:miriam:pubmed:{number}', metaid)}</annotation>"
        glyphs.append(glyph.replace("<l:boundingBox>", annotation + "<l:boundingBox>"))
        species.append(f.species(f"S{number}", 'sboTerm="SBO:0000252"'))
    return f.document("".join(species), layouts=f.layout("".join(glyphs)))


def run(folder):
    commands = []
    for count in (_FEW_GLYPHS, _MANY_GLYPHS):
        source = folder / f"{count}.xml"
        source.write_bytes(annotated_layout(count))
        commands.append(cd2sbml("reverse", source, "-o", source.with_suffix(".back.xml")))
    few, many = measure(*commands)
    show(f"reverse, {_MANY_GLYPHS} glyphs", many, few, f"{_FEW_GLYPHS} glyphs")
