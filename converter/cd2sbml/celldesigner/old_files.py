"""Lift files of model versions 1.8, 2.3 and 2.5 to what version 4.0 would hold."""

from lxml import etree

from cd2sbml.celldesigner import CD, NAMESPACE
from cd2sbml.celldesigner.diagram.reactions import Modifier, Reaction
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.celldesigner.trunk import Line, Trunk, branch_arms, lay_trunk
from cd2sbml.files.xml import Element, children, detach, line_of, local_name
from cd2sbml.findings import At, Findings
from cd2sbml.geometry import frames
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.links import end_on
from cd2sbml.geometry.process import SIDE_MIDDLES, join
from cd2sbml.numerals import coordinate

_LEVEL_1 = "{http://www.sbml.org/2002/ns/celldesigner}"
_COMPLEX_MARGIN = 5


def lift_elements(model: Element, findings: Findings) -> bool:
    """Rewrite the old elements in place. Returns whether the file is an old one."""
    for element in list(model.iter(_LEVEL_1 + "*")):
        element.tag = CD + local_name(element)
    stated = _model_version(model)
    if stated is None:
        return False
    version = (stated.text or "").strip()
    if not version.startswith(("1.", "2.", "3.")):
        return False
    findings.add("old-version", At(model.get("id"), line_of(stated)), version=version)
    lists = stated.getparent()
    assert lists is not None
    for reaction in model.iterfind("{*}listOfReactions/{*}reaction"):
        _lift_base_links(reaction)
    _lift_heterodimers(model, lists)
    for alias in model.iter(CD + "speciesAlias", CD + "complexSpeciesAlias"):
        paint = [*alias.findall(CD + "singleLine"), *alias.findall(CD + "paint")]
        if paint:
            _child(alias, "usualView").extend(paint)
    for species in model.iter(CD + "species"):
        # Members had amounts then, which were never part of the model.
        for key in ("initialAmount", "initialConcentration"):
            if species.get(key, "").strip() in ("0", "0.0"):
                del species.attrib[key]
    return True


def _model_version(model: Element) -> Element | None:
    # Unlike `iter`, this XPath does not search the rest of the file for a second one.
    found = model.xpath("descendant::cd:modelVersion[1]", namespaces={"cd": NAMESPACE})
    return next(iter(found), None)


def _child(parent: Element, name: str) -> Element:
    """Return the child of this name, which is added if there is none."""
    child = parent.find(CD + name)
    if child is None:
        child = etree.SubElement(parent, CD + name)
    return child


def _lift_base_links(reaction: Element) -> None:
    """Make a link of each base species. They were a list of ids, with no aliases."""
    for side in ("Reactant", "Product"):
        listed = reaction.find(f".//{CD}base{side}s")
        if listed is None or len(listed):
            continue
        references = reaction.findall(f"{{*}}listOf{side}s/*")
        for word in (listed.text or "").split(","):
            if species := word.strip():
                alias = _take_alias(references, species)
                etree.SubElement(listed, f"{CD}base{side}", species=species, alias=alias)
        listed.text = None


def _take_alias(references: list[Element], species: str) -> str:
    """Remove the first reference to a species from the list, and return the alias that it names."""
    for reference in references:
        if reference.get("species") == species:
            references.remove(reference)
            return reference.findtext(f".//{CD}alias", "").strip()
    return ""


def _lift_heterodimers(model: Element, lists: Element) -> None:
    """Move members to their own lists. Version 2.3 has them inside a complex and its alias."""
    for identity in list(model.iter(CD + "heterodimerIdentity")):
        _lift_heterodimer(identity, lists)
    for inner_list in list(model.iter(CD + "listOfInnerAliases")):
        alias = inner_list.getparent()
        if alias is not None:
            _lift_inner_aliases(alias, inner_list, lists)


def _lift_heterodimer(identity: Element, lists: Element) -> None:
    owner = next(identity.iterancestors("{*}species"), identity)
    complex_id = owner.get("id", "")
    complex_name = owner.get("name")
    for entry in list(identity.iter(CD + "heterodimerEntry")):
        member_id = f"{complex_id}_{entry.get('innerId', '')}"
        included = _child(lists, "listOfIncludedSpecies")
        member = etree.SubElement(included, CD + "species", id=member_id)
        annotation = _child(member, "annotation")
        _child(annotation, "complexSpecies").text = complex_id
        _child(annotation, "speciesIdentity").extend(children(entry))
    identity.clear()
    identity.tag = CD + "speciesIdentity"
    _child(identity, "class").text = "COMPLEX"
    _child(identity, "name").text = complex_name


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
    """Lead every side link to the square, and keep its bends. It could meet any segment before."""
    figures = {}
    for alias_id, alias in scene.aliases.items():
        if figure := scene.figure(alias):
            figures[alias_id] = figure
    for reaction in scene.diagram.reactions:
        if _is_branch(reaction) and reaction.arm0 is None:
            # Each arm had the same number of bends.
            bends = max(len(reaction.edit_points) - 1, 0) // 3
            reaction.arm0 = reaction.arm1 = reaction.arm2 = bends
        for added in (*reaction.added_reactants, *reaction.added_products):
            added.target = None
        _lift_modifiers(reaction, figures)


def _is_branch(reaction: Reaction) -> bool:
    return len(reaction.reactants) + len(reaction.products) == 3


def _lift_modifiers(reaction: Reaction, figures: dict[str, Figure]) -> None:
    if not reaction.reactants or not reaction.products:
        return
    if any(link.alias not in figures for link in (*reaction.reactants, *reaction.products)):
        return
    reactants = [figures[link.alias] for link in reaction.reactants]
    products = [figures[link.alias] for link in reaction.products]
    trunk = lay_trunk(reaction, reactants, products, _is_branch(reaction))
    if trunk.junction is None:
        arms = [join(trunk.reactants[0], trunk.products[0])[0]]
    else:
        arms = branch_arms(reaction, [*reactants, *products], joins=len(reactants) == 2)
    for modifier in reaction.modifiers:
        if modifier.alias in figures:
            old_end = _segment_middle(arms, modifier.target, trunk.process.centre)
            _lift_modifier(modifier, figures[modifier.alias], old_end, trunk)


def _segment_middle(arms: list[Line], target: str | None, default: complex) -> complex:
    """Return the point that a targetLineIndex named. Its old form is `arm,segment`."""
    try:
        arm, segment = map(int, (target or "").split(","))
        line = arms[arm] if len(arms) > 1 else arms[0]
        return (line[segment] + line[segment + 1]) / 2
    except (ValueError, IndexError):
        return default


def _lift_modifier(modifier: Modifier, figure: Figure, old_end: complex, trunk: Trunk) -> None:
    # An offset moves the old frame and the new one alike, so it plays no part here.
    start = end_on(figure, modifier.anchor).pivot
    bends = frames.place(start, old_end, modifier.edit_points)
    last_point = bends[-1] if bends else start
    port = trunk.process.nearest_modifier_port(last_point, SIDE_MIDDLES)
    modifier.edit_points = frames.measure(start, trunk.process.modifier_port(port), bends)
    arm = -1 if trunk.junction is None else 0
    modifier.target = f"{arm},{port}"
