"""Make another program's layouts valid, so that they can be written out again."""

from cd2sbml.files.xml import escape
from cd2sbml.findings import Findings
from cd2sbml.sbml import notes
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import SID, Ids
from cd2sbml.sbml.layout.model import LINK_ROLES, Glyph, GlyphKind, Layout, Layouts
from cd2sbml.sbml.layout.render import RenderInformation
from cd2sbml.vocabulary import XHTML_NAMESPACE

_FEATURE = "layouts"


def repair_layouts(
    layouts: Layouts, facts: Facts, ids: Ids, metaids: Ids, findings: Findings
) -> None:
    """Give the layouts unused ids, and remove every reference that leads nowhere."""
    subjects = _subjects_by_kind(facts)
    model_ids = set(ids.taken)
    for layout in layouts.layouts:
        glyphs = list(layout.walk())
        renamed = _give_ids([layout, *glyphs], ids, metaids, findings)
        species_glyphs = {glyph.id for glyph in glyphs if glyph.kind == "speciesGlyph"}
        for glyph in glyphs:
            _repair_pointers(glyph, subjects.get(glyph.kind, model_ids), renamed, findings)
            _remove_misplaced_attributes(glyph, findings)
            _move_name_to_notes(glyph)
        for glyph in glyphs:
            _remove_unsound_children(glyph, species_glyphs, findings)
        for render in layout.renders:
            for style in render.styles:
                style.ids = [renamed[old] for old in style.ids if old in renamed]
        _name_renders(layout.renders, ids)
    _name_renders(layouts.global_renders, ids)


def _subjects_by_kind(facts: Facts) -> dict[GlyphKind, set[str]]:
    """Return the ids that a glyph of each kind may stand for. Other kinds may stand for any."""
    references = (r for reaction in facts.reactions.values() for r in reaction.references)
    return {
        "compartmentGlyph": set(facts.compartments),
        "speciesGlyph": set(facts.species),
        "reactionGlyph": set(facts.reactions),
        "speciesReferenceGlyph": {reference.id for reference in references},
    }


def _give_ids(
    owners: list[Layout | Glyph], ids: Ids, metaids: Ids, findings: Findings
) -> dict[str, str]:
    """Make each id and metaid valid and unique. Return the new ids by the old ones."""
    renamed: dict[str, str] = {}
    for owner in owners:
        old_id = owner.id
        owner.id = ids.new(old_id or "glyph")
        renamed.setdefault(old_id, owner.id)
        if owner.id != old_id:
            what = f'id "{old_id}"'
            why = "is malformed or taken"
            findings.add("id-repaired", owner, _FEATURE, what=what, why=why, new=owner.id)
        if old_metaid := owner.metaid:
            owner.metaid = metaids.new(old_metaid)
            owner.annotation = owner.annotation.replace(f'"#{old_metaid}"', f'"#{owner.metaid}"')
    return renamed


def _repair_pointers(
    glyph: Glyph, subjects: set[str], renamed: dict[str, str], findings: Findings
) -> None:
    what = f"reference of <{glyph.kind}>"
    if glyph.subject and glyph.subject not in subjects:
        findings.add("reference-dangling", glyph, _FEATURE, what=what, target=glyph.subject)
        glyph.subject = None
    if glyph.target:
        if glyph.target not in renamed:
            findings.add("reference-dangling", glyph, _FEATURE, what=what, target=glyph.target)
        glyph.target = renamed.get(glyph.target)


def _remove_misplaced_attributes(glyph: Glyph, findings: Findings) -> None:
    """Remove the role, text and order from a glyph whose kind may not have them."""

    def report(name: str, value: object) -> None:
        what = f'attribute {name}="{value}" of <{glyph.kind}>'
        findings.add("not-sbml", glyph, _FEATURE, what=what)

    if glyph.role and glyph.kind != "referenceGlyph":
        if glyph.kind == "speciesReferenceGlyph" and glyph.role.lower() in LINK_ROLES:
            glyph.role = glyph.role.lower()
        else:
            report("role", glyph.role)
            glyph.role = None
    if glyph.text and glyph.kind != "textGlyph":
        report("text", glyph.text)
        glyph.text = None
    if glyph.order is not None and glyph.kind != "compartmentGlyph":
        report("order", glyph.order)
        glyph.order = None


def _move_name_to_notes(glyph: Glyph) -> None:
    """libSBML rejects a name on a glyph in Level 3 Version 1."""
    if glyph.name:
        all_notes = notes.parse(glyph.notes)
        notes.add_section(
            all_notes, "Name", f'<p xmlns="{XHTML_NAMESPACE}">{escape(glyph.name)}</p>'
        )
        glyph.notes = notes.valid_content(all_notes)
        glyph.name = None


def _remove_unsound_children(glyph: Glyph, species_glyphs: set[str], findings: Findings) -> None:
    sound = []
    for child in glyph.children:
        if _is_sound(child, glyph, species_glyphs):
            sound.append(child)
        else:
            what = f"<{child.kind}>"
            findings.add("element-incomplete", child, _FEATURE, what=what, missing="glyph")
    glyph.children = sound


def _is_sound(child: Glyph, parent: Glyph, species_glyphs: set[str]) -> bool:
    """Return whether the parent may have this child, and the child names the glyph it must."""
    if parent.kind == "reactionGlyph":
        return child.kind == "speciesReferenceGlyph" and child.target in species_glyphs
    if parent.kind != "generalGlyph":
        return False
    needs_target = child.kind in ("referenceGlyph", "speciesReferenceGlyph")
    return bool(child.target) or not needs_target


def _name_renders(renders: list[RenderInformation], ids: Ids) -> None:
    """Supply the ids that render information needs, and remove a style's if it is malformed."""
    for render in renders:
        render.id = render.id or ids.new("render")
        for style in render.styles:
            if not SID.fullmatch(style.id):
                style.id = ""
