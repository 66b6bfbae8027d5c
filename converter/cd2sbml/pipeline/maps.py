"""The map on an HTML page, and where on it each element is."""

from collections.abc import Iterable

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import DEGRADED, Scene
from cd2sbml.drawing.svg import draw_svg
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.pipeline.conversion import Converted
from cd2sbml.pipeline.loading import load
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import Forward, map_forward
from cd2sbml.reporting.page import Landmark, Map
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.layout.model import Layout
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT


def map_of(converted: Converted, settings: Settings) -> tuple[Map, dict[str, Box]]:
    """Return the picture of a conversion's output, and the places of the ids that findings use."""
    forward = converted.forward
    if forward is None:
        forward = map_forward(load(converted.content), settings._replace(plain=True))
    layout = forward.picture.layouts[0]
    # Every label of ours has its own text, so no names are needed.
    svg = draw_svg(layout, (), Facts({}, {}, {}, {}, set()))
    places = _places(forward)
    if converted.forward is None:
        places = _places_in_the_source(converted, settings, forward.picture.shift) | places
    return Map("the result", svg.text, svg.view, 0j, landmarks(forward.scene, layout)), places


def landmarks(scene: Scene, layout: Layout) -> list[Landmark]:
    """Return the compartments, species, members and reactions that a search finds on a map."""
    names = Names(scene.notation)
    diagram = scene.diagram
    boxes = _boxes(layout)
    compartments = {
        compartment.id: names.one_line(compartment.name or compartment.id)
        for compartment in diagram.compartments
    }
    found = []
    for alias in diagram.all_aliases():
        identity = scene.identity(alias)
        box = _box_of(alias, scene, boxes)
        if box is None or identity.kind == DEGRADED:
            continue
        detail = scene.row(alias).title
        within = identity.species.compartment
        if parent := scene.parent(alias):
            detail += f" in the complex {names.one_line(scene.identity(parent).label)}"
        elif within in compartments and within != DEFAULT_COMPARTMENT:
            detail += f" in {compartments[within]}"
        found.append(Landmark(names.one_line(identity.label), detail, alias.species, box))
    for area in diagram.compartment_aliases:
        if box := boxes.get(area.host or ""):
            name = compartments.get(area.compartment, area.compartment)
            found.append(Landmark(name, "compartment", area.compartment, box))
    reaction_boxes = _reaction_boxes(layout)
    for reaction in diagram.reactions:
        if box := reaction_boxes.get(reaction.id):
            name = names.one_line(reaction.name or reaction.id)
            found.append(Landmark(name, "reaction", reaction.id, box))
    return found


def _boxes(layout: Layout) -> dict[str, Box | None]:
    return {glyph.id: glyph.box or glyph.extent() for glyph in layout.walk()}


def _box_of(alias: Alias, scene: Scene, boxes: dict[str, Box | None]) -> Box | None:
    """Return an alias's box. A hidden member is where its complex is."""
    for shown in (alias, *scene.ancestors(alias)):
        if shown.host:
            return boxes.get(shown.host)
    return None


def _reaction_boxes(layout: Layout) -> dict[str, Box]:
    boxes: dict[str, Box] = {}
    for glyph in layout.glyphs:
        if glyph.kind == "reactionGlyph" or glyph.object_role == roles.PROCESS:
            box = glyph.box if glyph.box and any(glyph.box) else glyph.extent()
            if glyph.subject and box:
                boxes.setdefault(glyph.subject, box)
    return boxes


def _places(forward: Forward) -> dict[str, Box]:
    """Return the place of each id. What has several glyphs is at the first."""
    scene = forward.scene
    layout = forward.picture.layouts[0]
    boxes = _boxes(layout)
    places = _reaction_boxes(layout)

    def place(box: Box | None, *ids: str | None) -> None:
        for element_id in ids:
            if box and element_id:
                places.setdefault(element_id, box)

    for area in scene.diagram.compartment_aliases:
        place(boxes.get(area.host or ""), area.id, area.compartment)
    for alias in scene.diagram.all_aliases():
        entity = scene.identity(alias).entity
        place(_box_of(alias, scene, boxes), alias.id, alias.species, entity.id if entity else None)
    for group in scene.diagram.groups:
        place(_around(places.get(member) for member in group.members.split(",")), group.id)
    for layer in scene.diagram.layers:
        areas = [*(text.bounds for text in layer.texts), *(shape.bounds for shape in layer.shapes)]
        place(_around(box.moved(forward.picture.shift) for box in areas if box), layer.called)
    return places


def _places_in_the_source(
    converted: Converted, settings: Settings, shift: complex
) -> dict[str, Box]:
    """Return the places of the source's glyphs, which the findings of `reverse` also name."""
    for layout in converted.source_layouts.layouts:
        if settings.layout in (None, layout.id):
            by = 0j if layout.ours else shift
            extents = {glyph.id: glyph.extent() for glyph in layout.walk()}
            return {glyph_id: box.moved(by) for glyph_id, box in extents.items() if box}
    return {}


def _around(boxes: Iterable[Box | None]) -> Box | None:
    corners = [corner for box in boxes if box for corner in (box.corner, box.far_corner)]
    return Box.spanning(corners) if corners else None
