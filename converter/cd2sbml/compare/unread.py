"""Content that `diff` does not compare. It is noted raw, and named if two files disagree on it."""

from collections.abc import Hashable, Iterable, Mapping

from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS, Diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.compare.collector import Differences
from cd2sbml.compare.core_items import PARTICIPANT_DETAILS
from cd2sbml.compare.looks import StyleDigests, coarse
from cd2sbml.compare.package_items import ALWAYS_NAMED
from cd2sbml.compare.remarks import FORMATTING, content
from cd2sbml.compare.snapshot import MODEL_KEY, Item, Topic
from cd2sbml.files.xml import Element
from cd2sbml.findings import row_of
from cd2sbml.findings.collector import Observation
from cd2sbml.sbml.layout.model import Glyph, polyline
from cd2sbml.sbml.layout.sheet import Sheet
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT

HIDDEN_IN_ONE_FILE = (
    Topic("model", "CellDesigner's details that are not drawn, which only one file can hold"),
)

_TYPES = Topic("model", "species types and compartment types")
_MINERVA = Topic("model", "MINERVA's features of species that are not drawn, such as synonyms")
_GROUPS = Topic("picture", "CellDesigner's groups")
_LAYERS = Topic("picture", "hidden layers, and the names of layers")
_HIDDEN_MEMBERS = Topic("picture", "the looks of members that are not shown")
_SETTINGS = Topic("picture", "CellDesigner's settings that do not show in the picture")
_UNUSED = Topic("model", "proteins, genes and RNAs that no species uses")
_UNKNOWN = Topic("model", "CellDesigner elements that cd2sbml does not know")
_FURTHER_LAYOUTS = Topic("picture", "the layouts after the first")
_GLYPH_REMARKS = Topic("picture", "the notes and annotations of glyphs")
_ADAPTATION = Topic("model", "the changes that --for made, which were undone before comparing")
TOPICS_OF_LOADING = {
    "repaired": Topic("model", "faults that were repaired before comparing"),
    "dropped": Topic("model", "content that could not be read"),
}
# These fields say where a record is or what it is called inside the file, not what it is.
_BOOKKEEPING = {"line", "host", "id"}
# The fields of each kind of record that may change while the picture stays as it is.
_ALIAS_SETTINGS = (
    "view", "backup_size", "backup_view", "position", "size", "line_width", "colour", "scheme",
    "brief_position", "brief_size", "brief_line_width", "brief_colour", "brief_scheme",
    "state_angle", "info_state", "info_prefix", "info_label", "info_angle",
)  # fmt: skip
_AREA_SETTINGS = ("shape", "scheme", "info_state", "info_prefix", "info_label", "info_angle")
_REACTION_SETTINGS = ("square_index", "branch_square_index", "arm0", "arm1", "arm2")
_LINE_SETTINGS = ("policy", "directions")
_SITE_SETTINGS = ("side", "active")
_BLOCK_SETTINGS = ("canvas", "name_offset")
# A topic is not named for an item that is listed with one of these codes, which explain it.
_EXPLAINED_BY = {
    FORMATTING: {"notes"},
    PARTICIPANT_DETAILS: {"participants", "modifiers", "modifier-type"},
    _HIDDEN_MEMBERS: {"members"},
}


def name_the_unread(found: Differences, pairs: Mapping[str, str]) -> None:
    """Name each topic that two paired items disagree on. Call it when all else is listed."""
    for key, partner in pairs.items():
        one, other = found.a.items[key], found.b.items[partner]
        listed = found.codes_of[key]
        for topic in one.unread | other.unread:
            is_explained = listed & _EXPLAINED_BY.get(topic, set())
            # Nearly every edit in CellDesigner also changes some of an element's settings.
            if is_explained or (topic == _SETTINGS and listed):
                continue
            if one.unread.get(topic) != other.unread.get(topic) or topic in ALWAYS_NAMED:
                found.leave_out(topic)


def unread_as_loaded(model: Element, findings: Iterable[Observation]) -> list[tuple[Topic, str]]:
    """Return what loading a file repaired or left out, and what the later steps remove."""
    types = model.iter("{*}speciesType", "{*}compartmentType")
    # The multi package has species types too, but those are compared.
    unread = [(_TYPES, content(kind)) for kind in types if "/multi/" not in str(kind.tag)]
    for feature in model.iter("{*}possibleSpeciesFeatureValue", "{*}speciesFeature"):
        if "minerva_" in (text := content(feature)):
            species = next(feature.iterancestors("{*}species"), model)
            unread.append((_MINERVA, f"{species.get('id')} {text}"))
    for finding in findings:
        if finding.code == "adaptation-undone":
            unread.append((_ADAPTATION, finding.code))
        elif topic := TOPICS_OF_LOADING.get(row_of(finding.code).outcome):
            unread.append((topic, f"{finding.code} {finding.element} {finding.message}"))
    return unread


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
    _note_species_settings(items, scene)
    _note_other_settings(items, diagram)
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


def _note_species_settings(items: dict[str, Item], scene: Scene) -> None:
    compartments = {area.id: area.compartment for area in scene.diagram.compartment_aliases}
    for alias in scene.diagram.all_aliases():
        outermost = [alias, *scene.ancestors(alias)][-1]
        item = items.get(outermost.species, items[MODEL_KEY])
        identity = scene.identity(alias)
        if not alias.host:
            size = _rounded(alias.bounds and alias.bounds.size)
            item.leave_unread(_HIDDEN_MEMBERS, (size, alias.colour))
        drawn_in = compartments.get(alias.compartment_alias or "", DEFAULT_COMPARTMENT)
        is_at_home = drawn_in == identity.species.compartment
        item.leave_unread(_SETTINGS, (_fields(alias, _ALIAS_SETTINGS), is_at_home))
        if entity := identity.entity:
            for site in (*entity.residues, *entity.regions):
                item.leave_unread(_SETTINGS, (site.name, _fields(site, _SITE_SETTINGS)))


def _note_other_settings(items: dict[str, Item], diagram: Diagram) -> None:
    model = items[MODEL_KEY]
    for area in diagram.compartment_aliases:
        items.get(area.compartment, model).leave_unread(_SETTINGS, _fields(area, _AREA_SETTINGS))
    for block in diagram.block_diagrams:
        model.leave_unread(_SETTINGS, _fields(block, _BLOCK_SETTINGS))
    for reaction in diagram.reactions:
        item = items.get(reaction.id, model)
        item.leave_unread(_SETTINGS, _fields(reaction, (*_REACTION_SETTINGS, *_LINE_SETTINGS)))
        for link in (*reaction.added_reactants, *reaction.added_products, *reaction.modifiers):
            item.leave_unread(_SETTINGS, _fields(link, _LINE_SETTINGS))


def _fields(record: Record, names: Iterable[str]) -> Hashable:
    return tuple(_rounded(getattr(record, name)) for name in names)


def _values(record: Record) -> Hashable:
    return _fields(record, (name for name in record.values_by_field() if name not in _BOOKKEEPING))


def _rounded(value: Hashable) -> Hashable:
    """Round the numbers in a value, since a file may come back with fewer digits."""
    if isinstance(value, tuple):
        return tuple(map(_rounded, value))
    if isinstance(value, int | float | complex):
        return coarse((value.real, value.imag))
    return value
