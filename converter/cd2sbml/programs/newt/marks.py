"""Newt's own annotation on a species, which holds its activity, residues and other marks."""

from lxml import etree

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE, Species
from cd2sbml.files.xml import Element
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.numerals import spell
from cd2sbml.sbml.layout.model import Glyph

_NAMESPACE = "https://newteditor.org/"
_NEWT = f"{{{_NAMESPACE}}}"
_RESIDUE, _REGION, _UNIT = "residuevariable", "bindingregion", "unitinfo"
# Newt's element for each part of a species, by the part's role.
_ELEMENTS = {
    **dict.fromkeys(roles.REGIONS.values(), _REGION),
    roles.REGIONS[MODIFICATION_SITE]: _RESIDUE,
    roles.RESIDUE: _RESIDUE,
    roles.BINDING_REGION: _REGION,
    roles.STRUCTURAL_STATE: _UNIT,
    roles.INFORMATION: _UNIT,
}
# The size of the box that gives the number of a multimer's copies.
_COUNT_WIDTH, _COUNT_HEIGHT = 28, 12


def flags_of(alias: Alias, species: Species) -> list[str]:
    """Return those of Newt's three flags that are true of an alias."""
    flags = {
        "multimer": (species.homodimer or 1) > 1,
        "active": alias.activity == "active",
        "hypothetical": bool(species.hypothetical),
    }
    return [name for name, is_set in flags.items() if is_set]


def marks_entry(box: Box, flags: list[str], copies: int, glyphs: list[Glyph]) -> Element | None:
    """Return the annotation's entry, or None if there is no mark. `glyphs` are the alias's."""
    # The importer finds the entry by this very prefix.
    entry = etree.Element(_NEWT + "extension", nsmap={"nwt": _NAMESPACE})
    info = etree.SubElement(entry, _NEWT + "info")
    for name in ("multimer", "active", "hypothetical"):
        info.set(_NEWT + name, str(name in flags).lower())
    texts = []
    for part in glyphs:
        if part.object_role in _ELEMENTS and part.box:
            texts.append(_text_of(part, glyphs))
            _add_mark(info, _ELEMENTS[part.object_role], part.box, texts[-1])
    count = f"N:{copies}"
    if copies > 2 and count not in texts:
        top_left = Box.around(box.corner + _COUNT_WIDTH / 2, _COUNT_WIDTH, _COUNT_HEIGHT)
        _add_mark(info, _UNIT, top_left, count)
    if flags or len(info):
        return entry
    return None


def _text_of(part: Glyph, glyphs: list[Glyph]) -> str:
    """Return a part's symbol and name as SBGN joins them, such as `P@S473`."""
    texts = {g.object_role: g.text for g in glyphs if g.kind == "textGlyph" and g.target == part.id}
    symbol = texts.get(roles.SYMBOL) or ""
    name = texts.get(roles.LABEL)
    if not name:
        return symbol
    if _ELEMENTS[part.object_role or ""] == _RESIDUE:
        return f"{symbol}@{name}"
    return name


def _add_mark(info: Element, name: str, box: Box, text: str) -> None:
    place = {_NEWT + key: spell(value) for key, value in box._asdict().items()}
    etree.SubElement(info, _NEWT + name, place).text = text
