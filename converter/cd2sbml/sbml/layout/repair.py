"""Make another program's layouts valid, so that they can be written out again."""

from collections.abc import Sequence

from cd2sbml.findings import Findings
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import LINK_ROLES, Glyph, Layout, Layouts
from cd2sbml.sbml.layout.render import RenderInformation


def repair_layouts(
    layouts: Layouts, facts: Facts, ids: Ids, metaids: Ids, findings: Findings
) -> None:
    subjects = {
        "compartmentGlyph": set(facts.compartments),
        "speciesGlyph": set(facts.species),
        "reactionGlyph": set(facts.reactions),
        "speciesReferenceGlyph": {
            r.id for part in facts.reactions.values() for r in part.references
        },
    }
    in_model = set(ids.taken)
    for layout in layouts.layouts:
        renamed: dict[str, str] = {}
        glyphs = list(layout.walk())
        owners: list[Layout | Glyph] = [layout, *glyphs]
        for owner in owners:
            old, owner.id = owner.id, ids.new(owner.id or "glyph")
            renamed.setdefault(old, owner.id)
            if owner.id != old:
                findings.add(
                    "id-repaired",
                    owner,
                    "layouts",
                    what=f'id "{old}"',
                    why="is malformed or taken",
                    new=owner.id,
                )
            if owner.metaid:
                old, owner.metaid = owner.metaid, metaids.new(owner.metaid)
                owner.annotation = owner.annotation.replace(f'"#{old}"', f'"#{owner.metaid}"')
        species_glyphs = {glyph.id for glyph in glyphs if glyph.kind == "speciesGlyph"}
        for glyph in glyphs:
            _repair_pointers(glyph, subjects.get(glyph.kind, in_model), renamed, findings)
        for glyph in glyphs:
            glyph.children = _linked(glyph, species_glyphs, findings)
        for render in layout.renders:
            for style in render.styles:
                style.ids = [renamed[old] for old in style.ids if old in renamed]
        _name_renders(layout.renders, ids)
    _name_renders(layouts.global_renders, ids)


def _repair_pointers(
    glyph: Glyph, subjects: set[str], renamed: dict[str, str], findings: Findings
) -> None:
    for pointer, found in (
        (glyph.subject, glyph.subject in subjects),
        (glyph.target, glyph.target in renamed),
    ):
        if pointer and not found:
            findings.add(
                "reference-dangling",
                glyph,
                "layouts",
                what=f"reference of <{glyph.kind}>",
                target=pointer,
            )
    glyph.subject = glyph.subject if glyph.subject in subjects else None
    glyph.target = renamed.get(glyph.target) if glyph.target else None
    if glyph.kind == "speciesReferenceGlyph":
        glyph.role = glyph.role.lower() if glyph.role and glyph.role.lower() in LINK_ROLES else None
    elif glyph.kind != "referenceGlyph":
        glyph.role = None
    glyph.text = glyph.text if glyph.kind == "textGlyph" else None
    glyph.order = glyph.order if glyph.kind == "compartmentGlyph" else None


def _linked(glyph: Glyph, species_glyphs: set[str], findings: Findings) -> Sequence[Glyph]:
    """A reference glyph must name a glyph."""

    def sound(child: Glyph) -> bool:
        if glyph.kind == "reactionGlyph":
            return child.kind == "speciesReferenceGlyph" and child.target in species_glyphs
        needs_target = child.kind in ("referenceGlyph", "speciesReferenceGlyph")
        return glyph.kind == "generalGlyph" and bool(child.target or not needs_target)

    for child in glyph.children:
        if not sound(child):
            findings.add(
                "element-incomplete", child, "layouts", what=f"<{child.kind}>", missing="glyph"
            )
    return [child for child in glyph.children if sound(child)]


def _name_renders(renders: list[RenderInformation], ids: Ids) -> None:
    for render in renders:
        render.id = render.id or ids.new("render")
        for style in render.styles:
            style.id = style.id if style.id.isidentifier() and style.id.isascii() else ""
