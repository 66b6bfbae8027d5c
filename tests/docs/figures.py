"""The figures of docs/geometry.md. Each is a small CellDesigner map, drawn by cd2sbml."""

import cd2sbml
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.outlines import ANCHORS
from cd2sbml.notation.tables import shipped
from tests.map_builder import Gate, Map

INK = "#c0392b"


def drawn(built, labels=(), dots=(), guides=()):
    """The map's SVG, with labels, dots and dashed guides over it."""
    over = [
        *(
            f'<path d="M{a.real:g} {a.imag:g}L{b.real:g} {b.imag:g}" '
            f'stroke="{INK}" stroke-dasharray="2 3"/>'
            for a, b in guides
        ),
        *(f'<circle cx="{at.real:.1f}" cy="{at.imag:.1f}" r="2.2"/>' for at in dots),
        *(f'<text x="{at.real:g}" y="{at.imag:g}">{text}</text>' for text, at in labels),
    ]
    group = f'<g fill="{INK}" font-size="11" text-anchor="middle">{"".join(over)}</g>\n</svg>'
    return cd2sbml.draw(built.to_bytes()).content.decode().replace("</svg>", group)


def anchors():
    built, dots = Map(760, 270), []
    kinds = [kind for kind in shipped().species if kind not in ("ANTISENSE_RNA", "UNKNOWN")]
    for number, kind in enumerate(kinds):
        row, box = (
            shipped().species[kind],
            Box(25 + 185 * (number % 4), 25 + 85 * (number // 4), 150, 50),
        )
        built.species(row.title, box.x, box.y, kind, size=box[2:], colour=row.colour, font=10)
        dots += map(Figure(row.outline, box).anchor, ANCHORS)
    return drawn(
        built, [("N", 100 + 17j), ("NE", 183 + 19j), ("E", 186 + 54j), ("NNW", 62 + 17j)], dots
    )


def frame():
    built = Map(560, 210)
    a, b = built.species("A", 20, 140), built.species("B", 460, 140)
    built.reaction(a.at("E"), b.at("W"), points=[(0.25, -0.3), (0.75, -0.3)], square=1)
    labels = [
        ("P", 110 + 176j),
        ("Q", 450 + 176j),
        ("(0.25, −0.3)", 175 + 40j),
        ("(0.75, −0.3)", 385 + 40j),
    ]
    dots = [100 + 160j, 460 + 160j, 190 + 52j, 370 + 52j]
    return drawn(built, labels, dots, [(dots[0], dots[1]), (190 + 160j, dots[2])])


def ports():
    built = Map(560, 250)
    a, b = built.species("A", 20, 110), built.species("B", 460, 110)
    extra = [
        built.species(name, x, 205, size=(80, 30))
        for name, x in (("added", 110), ("added too", 370))
    ]
    upper = [built.species(str(n), x, 15, size=(30, 24)) for n, x in ((4, 185), (2, 265), (5, 345))]
    modifiers = [
        alias.at("S", kind="INHIBITION", port=f"-1,{n}")
        for alias, n in zip(upper, (4, 2, 5), strict=True)
    ]
    built.reaction(
        a, b, more_reactants=extra[0].at("N"), more_products=extra[1].at("N"), modifiers=modifiers
    )
    return drawn(built, [("3/8", 235 + 120j), ("5/8", 325 + 120j)], [235 + 130j, 325 + 130j])


def branch():
    built = Map(560, 230)
    a, b, c = (built.species(*place) for place in (("A", 20, 20), ("B", 20, 170), ("C", 460, 95)))
    built.reaction([a, b], c, "HETERODIMER_ASSOCIATION", junction=(0.3, 0.4))
    labels = [("J = A + 0.3 (B − A) + 0.4 (C − A)", 300 + 150j)]
    return drawn(built, labels, guides=[(60 + 40j, 60 + 190j), (60 + 40j, 500 + 115j)])


def gate():
    built = Map(560, 200)
    a, b = built.species("A", 20, 145), built.species("B", 460, 145)
    inputs = [built.species(name, x, 15).at("S") for name, x in (("E", 160), ("F", 320))]
    built.reaction(a, b, modifiers=Gate("AND", (280, 105), inputs))
    return drawn(built, [("(280, 105)", 325 + 112j)])


FIGURES = {figure.__name__: figure for figure in (anchors, frame, ports, branch, gate)}
