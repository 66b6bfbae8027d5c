"""`convert`: from a CellDesigner file to SBML Level 3 with Layout and Render."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from cd2sbml.api import core_edits
from cd2sbml.api.annotating import annotations
from cd2sbml.api.loading import Loaded, collector_paused, load
from cd2sbml.api.results import Conversion, path_of
from cd2sbml.celldesigner.reader import is_celldesigner, read_diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.errors import OptionError, WrongKindError
from cd2sbml.files.reading import Source, blaming
from cd2sbml.files.xml import Element
from cd2sbml.findings import At
from cd2sbml.forward.picture import draw_diagram
from cd2sbml.notation import tables
from cd2sbml.sbml import annotation
from cd2sbml.sbml.core import raising, schema
from cd2sbml.sbml.core.facts import read_facts
from cd2sbml.sbml.core.mistakes import report_mistakes
from cd2sbml.sbml.core.repair_annotations import repair_annotations
from cd2sbml.sbml.layout.model import LAYOUT_3, RENDER_3, XSI, Layout, Layouts
from cd2sbml.sbml.layout.repair import repair_layouts
from cd2sbml.sbml.layout.writer import as_package
from cd2sbml.stamp import stamp

Style = Literal["celldesigner", "sbgn"]
Members = Literal["glyphs", "species"]
_PREFIXES = {"layout": LAYOUT_3, "render": RENDER_3, "xsi": XSI}


class Settings(NamedTuple):
    notation: tables.Notation
    style: str = "celldesigner"
    plain: bool = False
    members: str = "glyphs"

    @classmethod
    def of(
        cls,
        plain: bool = False,
        style: str = "celldesigner",
        members: str = "glyphs",
        mappings: Source | None = None,
    ) -> "Settings":
        if members not in ("glyphs", "species"):
            raise OptionError(f"members cannot be {members!r}; choose glyphs or species")
        return cls(tables.load(style, mappings), style, plain, members)

    def stamp(self, command: str, more: Sequence[str] = ()) -> str:
        flags = ["plain"] * self.plain + [f"style {self.style}"] * (self.style != "celldesigner")
        flags += [*["members species"] * (self.members == "species"), *more]
        if self.notation is not tables.shipped(self.style):
            flags.append(f"mappings {self.notation.fingerprint()}")
        return stamp(command, flags)


def convert(
    source: Source,
    *,
    plain: bool = False,
    style: Style = "celldesigner",
    members: Members = "glyphs",
    mappings: Source | None = None,
) -> Conversion:
    """Convert a CellDesigner file to SBML Level 3 with Layout and Render.

    `plain` leaves out the annotation that makes `reverse` lossless. `members="species"` adds the
    members of complexes to the model. `mappings` is a TOML file to lay over the notation's tables.
    """
    settings = Settings.of(plain, style, members, mappings)
    with blaming(source) as name, collector_paused():
        loaded = load(source)
        content = to_level_3(loaded, settings)
        return Conversion(
            content, (path_of(source),), loaded.findings.report(name, "convert", plain=plain)
        )


def to_level_3(loaded: Loaded, settings: Settings) -> bytes:
    document = loaded.document
    layouts, version = map_forward(loaded, settings)
    schema.put_in_order(document)
    prefixes = (
        _PREFIXES if settings.plain else _PREFIXES | {annotation.PREFIX: annotation.NAMESPACE}
    )
    document.rebase(
        3, version, prefixes, without=("celldesigner", "projects.eml.org", annotation.STEM)
    )
    for namespace in (LAYOUT_3, RENDER_3):
        document.root.set(f"{{{namespace}}}required", "false")
    return document.to_bytes(settings.stamp("convert"), as_package(layouts))


def map_forward(loaded: Loaded, settings: Settings) -> tuple[Layouts, int]:
    """Changes the document's core. Returns all layouts, and the version of Level 3 it needs."""
    document, earlier, renamed, findings = loaded
    if not is_celldesigner(document.model):
        raise _not_celldesigner(earlier)
    diagram, leftovers = read_diagram(document.model, renamed, findings)
    repair_annotations(document, findings)
    report_mistakes(document, findings)
    scene, stash = Scene(diagram, settings.notation), annotation.Stash.take_from(document)
    ids, metaids = document.ids(), document.ids("metaid")
    if earlier.layouts:
        repair_layouts(earlier, read_facts(document), ids, metaids, findings)
    elements = document.by_id()
    core_edits.decode_names(scene, elements)
    core_edits.add_terms(scene, elements, stash, exact=settings.members == "species")
    core_edits.copy_entity_notes(scene, document, elements)
    members = (
        core_edits.add_members(scene, document, ids, metaids)
        if settings.members == "species"
        else {}
    )
    picture = draw_diagram(scene, settings.style, members, ids, metaids, findings)
    version = raising.raise_model(document, stash, findings)
    findings.count("mathematics", document.count_formulas())
    findings.count("layouts", len(earlier.layouts))
    if settings.plain:
        raising.forget_types(document)
        for glyph in picture.layouts[0].glyphs:
            glyph.kept = None
        findings.add("editing-details", At(document.model.get("id")))
    else:
        kept = annotations(scene, picture, read_facts(document), members, settings.style)
        _store(kept, document.by_id() if members else elements, picture.layouts, stash)
        for owner, texts in leftovers:
            stash[owner]["celldesigner"] = texts
        stash.write_into(document)
    return Layouts([*picture.layouts, *earlier.layouts], earlier.global_renders), version


def _store(
    kept: dict[str, annotation.Kept],
    elements: dict[str, Element],
    layouts: list[Layout],
    stash: annotation.Stash,
) -> None:
    for element_id, values in kept.items():
        if element_id in elements:
            stash[elements[element_id]] |= values
    for layout in layouts:
        for owner in (layout, *layout.glyphs):
            if values := kept.get(owner.id, {}):
                owner.kept = (owner.kept or {}) | values


def _not_celldesigner(layouts: Layouts) -> WrongKindError:
    if layouts.layouts:
        return WrongKindError(
            "this is SBML with a layout, and has no CellDesigner annotation; to go to CellDesigner, use `cd2sbml reverse`"
        )
    return WrongKindError(
        "this is SBML with no CellDesigner annotation; `cd2sbml reverse` can lay it out for CellDesigner"
    )
