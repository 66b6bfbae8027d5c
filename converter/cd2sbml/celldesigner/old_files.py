"""Lift files of model versions 1.8, 2.3 and 2.5 to what version 4.0 would hold."""

from lxml import etree

from cd2sbml.celldesigner import CD
from cd2sbml.celldesigner.diagram.reactions import Modifier, Reaction
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.celldesigner.trunk import Trunk, lay_trunk
from cd2sbml.files.xml import Element, children, detach, line_of, local_name
from cd2sbml.findings import At, Findings
from cd2sbml.geometry import frames
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.links import end_on, route
from cd2sbml.numerals import coordinate

_LEVEL_1 = "{http://www.sbml.org/2002/ns/celldesigner}"
_COMPLEX_MARGIN = 5


def lift_elements(model: Element, findings: Findings) -> bool:
    """Rewrite the old elements in place. True if the file is an old one."""
    for element in list(model.iter(_LEVEL_1 + "*")):
        element.tag = CD + local_name(element)
    stated = next(model.iter(CD + "modelVersion"), None)
    version = "" if stated is None else (stated.text or "").strip()
    if stated is None or not version.startswith(("1.", "2.", "3.")):
        return False
    findings.add("old-version", At(model.get("id"), line_of(stated)), version=version)
    lists = stated.getparent()
    assert lists is not None
    for reaction in model.iterfind("{*}listOfReactions/{*}reaction"):
        _lift_base_links(reaction)
    _lift_heterodimers(model, lists)
    for alias in model.iter(CD + "speciesAlias", CD + "complexSpeciesAlias"):
        if paint := [*alias.findall(CD + "singleLine"), *alias.findall(CD + "paint")]:
            _child(alias, "usualView").extend(paint)
    for species in model.iter(CD + "species"):
        # Members had amounts then, which were never part of the model.
        for key in ("initialAmount", "initialConcentration"):
            if species.get(key, "").strip() in ("0", "0.0"):
                del species.attrib[key]
    return True


def _child(parent: Element, name: str) -> Element:
    found = parent.find(CD + name)
    return etree.SubElement(parent, CD + name) if found is None else found


def _lift_base_links(reaction: Element) -> None:
    """Base species were a list of ids, and only the core's references named the aliases."""
    for side in ("Reactant", "Product"):
        listed = reaction.find(f".//{CD}base{side}s")
        if listed is None or len(listed):
            continue
        references = reaction.findall(f"{{*}}listOf{side}s/*")
        for species in filter(None, (part.strip() for part in (listed.text or "").split(","))):
            reference = next((r for r in references if r.get("species") == species), None)
            alias = "" if reference is None else reference.findtext(f".//{CD}alias", "")
            etree.SubElement(listed, f"{CD}base{side}", species=species, alias=alias.strip())
            if reference is not None:
                references.remove(reference)
        listed.text = None


def _lift_heterodimers(model: Element, lists: Element) -> None:
    """Version 2.3 keeps a complex's members inside its species and inside its alias."""
    for identity in list(model.iter(CD + "heterodimerIdentity")):
        owner = next(identity.iterancestors("{*}species"), None)
        complex_id = "" if owner is None else owner.get("id", "")
        for entry in list(identity.iter(CD + "heterodimerEntry")):
            member_id = f"{complex_id}_{entry.get('innerId', '')}"
            member = etree.SubElement(
                _child(lists, "listOfIncludedSpecies"), CD + "species", id=member_id
            )
            annotation = _child(member, "annotation")
            _child(annotation, "complexSpecies").text = complex_id
            _child(annotation, "speciesIdentity").extend(children(entry))
        identity.clear()
        identity.tag = CD + "speciesIdentity"
        _child(identity, "class").text = "COMPLEX"
        _child(identity, "name").text = None if owner is None else owner.get("name")
    for inner_list in list(model.iter(CD + "listOfInnerAliases")):
        alias = inner_list.getparent()
        if alias is not None:
            _lift_inner_aliases(alias, inner_list, lists)


def _lift_inner_aliases(alias: Element, inner_list: Element, lists: Element) -> None:
    corners: list[complex] = []
    for inner in children(inner_list):
        entry = str(inner.attrib.pop("heterodimerEntry", ""))
        inner.tag = CD + "speciesAlias"
        inner.set("id", f"{alias.get('id')}_{entry}")
        inner.set("species", f"{alias.get('species')}_{entry}")
        inner.set("complexSpeciesAlias", alias.get("id", ""))
        _child(lists, "listOfSpeciesAliases").append(inner)
        try:
            box = Box(*(coordinate(_child(inner, "bounds").get(key, "")) for key in "xywh"))
        except ValueError:
            continue
        corners += [box.corner, box.far_corner]
    detach(inner_list)
    alias.tag = CD + "complexSpeciesAlias"
    _child(lists, "listOfComplexSpeciesAliases").append(alias)
    if corners and alias.find(CD + "bounds") is None:
        for key, value in Box.spanning(corners).grown(_COMPLEX_MARGIN)._asdict().items():
            _child(alias, "bounds").set(key, str(value))
        # The members alone made up the picture; the complex had no box.
        _child(alias, "view").set("state", "complexnoborder")


def lift_links(scene: Scene) -> None:
    """Links could meet any segment of a reaction. Now they meet the square; their bends stay."""
    figures = {
        key: figure for key, alias in scene.aliases.items() if (figure := scene.figure(alias))
    }
    for reaction in scene.diagram.reactions:
        links = [*reaction.reactants, *reaction.products]
        branched = len(links) == 3
        if branched and reaction.arm0 is None:
            each = max(len(reaction.edit_points) - 1, 0) // 3
            reaction.arm0 = reaction.arm1 = reaction.arm2 = each
        for added in (*reaction.added_reactants, *reaction.added_products):
            added.target = None
        if not (
            reaction.reactants
            and reaction.products
            and all(link.alias in figures for link in links)
        ):
            continue
        ends = [
            [figures[link.alias] for link in side]
            for side in (reaction.reactants, reaction.products)
        ]
        trunk = lay_trunk(reaction, ends[0], ends[1], branched)
        for modifier in reaction.modifiers:
            if modifier.alias in figures:
                old_end = _segment_middle(reaction, trunk, [*ends[0], *ends[1]], modifier.target)
                _lift_modifier(modifier, figures[modifier.alias], old_end, trunk)


def _segment_middle(
    reaction: Reaction, trunk: Trunk, figures: list[Figure], target: str | None
) -> complex:
    """The old meaning of targetLineIndex: `arm,segment`."""
    try:
        arm, segment = map(int, (target or "").split(","))
        links = [*reaction.reactants, *reaction.products]
        ends = [end_on(figure, link.anchor) for figure, link in zip(figures, links, strict=True)]
        if trunk.junction is None:
            line = route(ends[0], ends[-1], reaction.edit_points)
        else:
            line = route(
                ends[0]._replace(pivot=trunk.junction, cut_at=None), ends[arm], reaction.arms()[arm]
            )
        return (line[segment] + line[segment + 1]) / 2
    except (ValueError, IndexError):
        return trunk.process.centre


def _lift_modifier(modifier: Modifier, figure: Figure, old_end: complex, trunk: Trunk) -> None:
    start = end_on(figure, modifier.anchor).pivot
    bends = frames.place(start, old_end, modifier.edit_points)
    port = trunk.process.nearest_modifier_port([start, *bends][-1], (2, 3))
    modifier.edit_points = frames.measure(start, trunk.process.modifier_port(port), bends)
    modifier.target = f"{-1 if trunk.junction is None else 0},{port}"
    modifier.offset = None
