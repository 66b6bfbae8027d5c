"""Write SBML Layout files as other programs do, in the Level 3 form or the Level 2 one."""

import re
from itertools import pairwise

from tests.judges import LAYOUT, RENDER

_XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'


def _point(tag, at):
    return f'<l:{tag} l:x="{at.real}" l:y="{at.imag}"/>'


def box(x, y, w, h):
    size = f'<l:dimensions l:width="{w}" l:height="{h}"/>'
    return f"<l:boundingBox>{_point('position', complex(x, y))}{size}</l:boundingBox>"


def curve(*points, bezier=False):
    if bezier:
        names = ("start", "basePoint1", "basePoint2", "end")
        pieces = [
            ("CubicBezier", sorted(zip(names, points, strict=True), key=lambda p: "base" in p[0]))
        ]
    else:
        pairs = pairwise(points)
        pieces = [("LineSegment", [("start", a), ("end", b)]) for a, b in pairs]
    segments = "".join(
        f'<l:curveSegment xsi:type="{kind}">{"".join(_point(*e) for e in ends)}</l:curveSegment>'
        for kind, ends in pieces
    )
    return f"<l:curve><l:listOfCurveSegments>{segments}</l:listOfCurveSegments></l:curve>"


def compartment(own, more=""):
    return f'<compartment id="{own}" size="1" spatialDimensions="3" constant="true" {more}/>'


def term(number):
    return f'sboTerm="SBO:{number:07}"'


def species(own, more="", home="cell"):
    stated = 'initialAmount="1" hasOnlySubstanceUnits="false" boundaryCondition="false"'
    return f'<species id="{own}" compartment="{home}" {stated} constant="false" {more}/>'


def reaction(own, reactants="", products="", modifiers="", more="", law=""):
    def side(name, ids, tag="speciesReference", stated='stoichiometry="1" constant="true"'):
        items = "".join(f'<{tag} id="{own}_{s}" species="{s}" {stated}/>' for s in ids.split())
        return f"<listOf{name}>{items}</listOf{name}>" if items else ""

    sides = side("Reactants", reactants) + side("Products", products)
    sides += side("Modifiers", modifiers, "modifierSpeciesReference", "")
    return f'<reaction id="{own}" reversible="false" fast="false" {more}>{sides}{law}</reaction>'


def glyph(own, *place, more=""):
    return f'<l:speciesGlyph l:id="g{own}" l:species="{own}" {more}>{box(*place)}</l:speciesGlyph>'


def second_glyph(own, *place):
    return glyph(own, *place).replace(f'"g{own}"', f'"g{own}_again"')


def frame(own, *place, more=""):
    stated = f'l:id="g{own}" l:compartment="{own}" {more}'
    return f"<l:compartmentGlyph {stated}>{box(*place)}</l:compartmentGlyph>"


def text_glyph(own, text, *place, more=""):
    return f'<l:textGlyph l:id="{own}" l:text="{text}" {more}>{box(*place)}</l:textGlyph>'


def link(own, role, line, more=""):
    stated = f'l:id="to{own}" l:speciesGlyph="g{own}" l:role="{role}" {more}'
    return f"<l:speciesReferenceGlyph {stated}>{line}</l:speciesReferenceGlyph>"


def reaction_glyph(own, line, *links):
    listed = f"<l:listOfSpeciesReferenceGlyphs>{''.join(links)}</l:listOfSpeciesReferenceGlyphs>"
    return f'<l:reactionGlyph l:id="g{own}" l:reaction="{own}">{line}{listed}</l:reactionGlyph>'


def style(chosen_by, shapes, group=""):
    return f"<r:style {chosen_by}><r:g {group}>{shapes}</r:g></r:style>"


def render(styles, definitions="", stated='r:id="own"'):
    listed = f"<r:listOfStyles>{styles}</r:listOfStyles>"
    return f"<r:renderInformation {stated}>{definitions}{listed}</r:renderInformation>"


def _listed(name, items):
    return f"<{name}>{items}</{name}>" if items else ""


def layout(glyphs, reactions="", texts="", others="", renders="", own="drawn", frames=""):
    return (
        f'<l:layout l:id="{own}"><l:dimensions l:width="400" l:height="300"/>'
        + _listed("l:listOfCompartmentGlyphs", frames)
        + _listed("l:listOfSpeciesGlyphs", glyphs)
        + _listed("l:listOfReactionGlyphs", reactions)
        + _listed("l:listOfTextGlyphs", texts)
        + _listed("l:listOfAdditionalGraphicalObjects", others)
        + _listed("r:listOfRenderInformation", renders)
        + "</l:layout>"
    )


def document(
    all_species,
    reactions="",
    layouts="",
    shared="",
    middle="",
    end="",
    version=1,
    root="",
    compartments="",
):
    if version == 2:
        reactions = reactions.replace(' fast="false"', "")
    packages = f'xmlns:l="{LAYOUT[1:-1]}" xmlns:r="{RENDER[1:-1]}" {_XSI}'
    cell = '<compartment id="cell" size="1" spatialDimensions="3" constant="true"/>'
    return (
        f'<sbml xmlns="http://www.sbml.org/sbml/level3/version{version}/core" {packages} level="3" '
        f'version="{version}" l:required="false" r:required="false" {root}><model id="m">'
        + _listed("listOfCompartments", cell + compartments)
        + _listed("listOfSpecies", all_species)
        + middle
        + _listed("listOfReactions", reactions)
        + end
        + _listed("l:listOfLayouts", layouts + _listed("r:listOfGlobalRenderInformation", shared))
        + "</model></sbml>"
    ).encode()


def as_level_2(content):
    """The same layouts and render information, as an annotation."""
    text = content.decode()
    layouts = re.search("<l:listOfLayouts>.*</l:listOfLayouts>", text)[0]
    core = re.sub(r' (constant="true"|[lr]:required="false")', "", text.replace(layouts, ""))
    old = "http://projects.eml.org/bcb/sbml"
    layouts = re.sub(
        r"<r:(listOf(?:Global)?RenderInformation)>(.*?)</r:\1>",
        rf'<annotation><\1 xmlns="{old}/render/level2">\2</\1></annotation>',
        layouts.replace("<l:listOfLayouts>", f'<listOfLayouts xmlns="{old}/level2">'),
    )
    annotation = f"<annotation>{re.sub(r'(?<=[</ ])[lr]:', '', layouts)}</annotation>"
    core = core.replace('<model id="m">', f'<model id="m">{annotation}')
    core = core.replace("level3/version1/core", "level2/version4")
    return core.replace('level="3" version="1"', 'level="2" version="4"').encode()


def simple(a="", b="", modifier="modifier", more="", product=None, **drawn):
    """A to B, with E as a modifier. `a` and `b` are attributes of A's species and B's glyph."""
    links = (
        link("A", "substrate", curve(190 + 120j, 100 + 120j)),
        link("B", "product", product or curve(210 + 120j, 300 + 120j)),
        link("E", modifier, curve(200 + 60j, 200 + 112j)),
    )
    glyphs = glyph("A", 20, 100, 80, 40) + glyph("B", 300, 100, 80, 40, more=b)
    return document(
        species("A", a) + species("B") + species("E"),
        reaction("R", "A", "B", "E", more),
        layout(
            glyphs + glyph("E", 160, 20, 80, 40),
            reaction_glyph("R", curve(190 + 120j, 210 + 120j), *links),
            **drawn,
        ),
    )
