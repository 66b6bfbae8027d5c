"""The map on an HTML page, and where on it each element is."""

from collections.abc import Iterable

from cd2sbml.drawing.svg import draw_svg
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.pipeline.conversion import Converted
from cd2sbml.pipeline.loading import load
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import Forward, map_forward
from cd2sbml.reporting.page import Map
from cd2sbml.sbml.core.facts import Facts


def map_of(converted: Converted, settings: Settings) -> tuple[Map, dict[str, Box]]:
    """The picture of the output."""
    forward = converted.forward or map_forward(
        load(converted.content), settings._replace(plain=True)
    )
    # Every label of ours has its own text, so no names are needed.
    svg = draw_svg(forward.picture.layouts[0], (), Facts({}, {}, {}, {}, set()))
    places = _places(forward)
    if converted.forward is None:
        # Findings also name the glyphs of the source, which keep their places.
        for layout in converted.source_layouts.layouts:
            if settings.layout in (None, layout.id):
                shift = 0j if layout.stored else forward.picture.shift
                extents = {glyph.id: glyph.extent() for glyph in layout.walk()}
                places = {key: box.moved(shift) for key, box in extents.items() if box} | places
                break
    return Map("the result", svg.text, svg.view), places


def _places(forward: Forward) -> dict[str, Box]:
    """By the ids that findings use. What has several glyphs is at the first."""
    scene, glyphs = forward.scene, forward.picture.layouts[0].glyphs
    boxes = {glyph.id: glyph.box or glyph.extent() for glyph in glyphs}
    places: dict[str, Box] = {}

    def place(box: Box | None, *ids: str | None) -> None:
        if box:
            places.update({key: box for key in ids if key and key not in places})

    for area in scene.diagram.compartment_aliases:
        place(boxes.get(area.host or ""), area.id, area.compartment)
    for alias in scene.diagram.all_aliases():
        shown = next((a.host for a in (alias, *scene.ancestors(alias)) if a.host), "")
        entity = scene.identity(alias).entity
        place(boxes.get(shown), alias.id, alias.species, entity.id if entity else None)
    for glyph in glyphs:
        if glyph.kind == "reactionGlyph" or glyph.object_role == roles.PROCESS:
            place(glyph.box, glyph.subject)
    for group in scene.diagram.groups:
        place(_around(places.get(member) for member in group.members.split(",")), group.id)
    for layer in scene.diagram.layers:
        areas = [*(text.bounds for text in layer.texts), *(shape.bounds for shape in layer.shapes)]
        place(_around(box and box.moved(forward.picture.shift) for box in areas), layer.called)
    return places


def _around(boxes: Iterable[Box | None]) -> Box | None:
    corners = [corner for box in boxes if box for corner in (box.corner, box.far_corner)]
    return Box.spanning(corners) if corners else None
