"""Content that `diff` does not compare. It is noted raw, and named if two files disagree on it."""

from collections.abc import Hashable, Iterable

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.compare.looks import StyleDigests, coarse
from cd2sbml.compare.snapshot import MODEL_KEY, Item, Topic
from cd2sbml.findings import codes
from cd2sbml.findings.collector import Observation
from cd2sbml.sbml.layout.model import Glyph, polyline
from cd2sbml.sbml.layout.sheet import Sheet

HIDDEN_IN_ONE_FILE = (
    Topic("model", "CellDesigner's details that are not drawn, which only one file can hold"),
)

_GROUPS = Topic("picture", "CellDesigner's groups")
_LAYERS = Topic("picture", "hidden layers, and the names of layers")
_VIEWS = Topic("picture", "views and members of complexes that are not shown")
_UNUSED = Topic("model", "proteins, genes and RNAs that no species uses")
_UNKNOWN = Topic("model", "CellDesigner elements that cd2sbml does not know")
_FURTHER_LAYOUTS = Topic("picture", "the layouts after the first")
_GLYPH_REMARKS = Topic("picture", "the notes and annotations of glyphs")
TOPICS_OF_LOADING = {
    "repaired": Topic("model", "faults that were repaired before comparing"),
    "dropped": Topic("model", "content that could not be read"),
}
# These fields say where a record is or what it is called inside the file, not what it is.
_BOOKKEEPING = {"line", "host", "id"}


def note_findings(model: Item, findings: Iterable[Observation]) -> None:
    """Note what was repaired or left out while the file was loaded."""
    for finding in findings:
        if topic := TOPICS_OF_LOADING.get(codes()[finding.code].outcome):
            model.leave_unread(topic, f"{finding.code} {finding.element} {finding.message}")


def note_layouts(model: Item, further: Iterable[Sheet], homeless: Iterable[Glyph]) -> None:
    """Note the layouts that are not compared, and the remarks on glyphs of the one that is."""
    for sheet in further:
        digests = StyleDigests(sheet)
        for glyph in sheet.layout.walk():
            numbers = list(glyph.extent() or ())
            for point in polyline(glyph.curve):
                numbers += [point.real, point.imag]
            drawn = (glyph.kind, glyph.text, coarse(numbers), digests.of(glyph))
            model.leave_unread(_FURTHER_LAYOUTS, drawn)
    for glyph in homeless:
        model.leave_unread(_GLYPH_REMARKS, " ".join((glyph.notes + glyph.annotation).split()))


def note_editing_details(items: dict[str, Item], scene: Scene) -> None:
    """Note on the items what the Diagram holds but no layout shows."""
    diagram = scene.diagram
    model = items[MODEL_KEY]
    for group in diagram.groups:
        model.leave_unread(_GROUPS, group.members)
    for layer in diagram.layers:
        hidden = [] if layer.visible else [*layer.texts, *layer.shapes, *layer.lines]
        model.leave_unread(_LAYERS, (layer.name, layer.locked, *map(_values, hidden)))
    _note_unused_entities(model, scene)
    for alias in diagram.all_aliases():
        outermost = [alias, *scene.ancestors(alias)][-1]
        item = items.get(outermost.species, model)
        if not alias.host:
            item.leave_unread(_VIEWS, (alias.bounds and alias.bounds.size, alias.colour))
        if alias is outermost:
            item.leave_unread(_VIEWS, _other_view(alias))
    records: list[Record] = [diagram, *diagram.records(), *diagram.included]
    for kind in ENTITY_KINDS:
        records += diagram.entities(kind)
    for record in records:
        for unknown in record.unknown:
            model.leave_unread(_UNKNOWN, unknown)


def _note_unused_entities(model: Item, scene: Scene) -> None:
    used = {id(identity.entity) for identity in scene.identities.values()}
    for kind in ENTITY_KINDS:
        for entity in scene.diagram.entities(kind):
            if id(entity) not in used:
                model.leave_unread(_UNUSED, (entity.name, entity.type, *entity.notes.split()))


def _other_view(alias: Alias) -> Hashable:
    """Return the size and colour of the view that an alias is not shown in."""
    if alias.brief:
        return alias.size, alias.colour
    return alias.brief_size, alias.brief_colour


def _values(record: Record) -> Hashable:
    return tuple(
        value for name, value in record.values_by_field().items() if name not in _BOOKKEEPING
    )
