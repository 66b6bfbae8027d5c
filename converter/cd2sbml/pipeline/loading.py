"""The steps that every command begins with: parse, repair, and take the layouts out."""

from os import PathLike
from pathlib import Path
from typing import NamedTuple

from cd2sbml.celldesigner.reader import has_diagram, is_celldesigner
from cd2sbml.files.reading import Source
from cd2sbml.files.xml import parse_sbml
from cd2sbml.findings import At, Findings
from cd2sbml.programs import undo_if_adapted
from cd2sbml.sbml.core.old_units import remove_old_units
from cd2sbml.sbml.core.raising import name_references
from cd2sbml.sbml.core.repair_form import repair_form
from cd2sbml.sbml.core.repair_ids import repair_ids
from cd2sbml.sbml.core.repair_meaning import repair_meaning
from cd2sbml.sbml.core.repair_references import repair_references
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Layouts
from cd2sbml.sbml.layout.reader import follow_renames, take_layouts

_SUBMODEL = "{*}listOfSubmodels/{*}submodel"


class Loaded(NamedTuple):
    """A repaired document, with its layouts taken out of it."""

    document: Document
    layouts: Layouts
    renamed: dict[str, str]  # the new id for each malformed one
    findings: Findings

    def goes_forward(self) -> bool:
        """Tell whether this is a CellDesigner file, and not a layout with traces of one."""
        model = self.document.model
        if not any(layout.glyphs for layout in self.layouts.layouts):
            return is_celldesigner(model)
        return has_diagram(model) and self._aliases_fit_model()

    def _aliases_fit_model(self) -> bool:
        """Tell whether the aliases and the model share most species of the smaller of the two."""
        aliases = self.document.model.iterfind("{*}annotation//*[@id][@species]")
        shown = {alias.get("species") for alias in aliases if not alias.get("complexSpeciesAlias")}
        known = {species.get("id") for species in self.document.items("listOfSpecies")}
        known.update(self.renamed)
        return 2 * len(shown & known) > min(len(shown), len(known))


def load(source: Source, *, flatten: bool = False) -> Loaded:
    """Read a file of either format. With `flatten`, its submodels are merged into the model."""
    findings = Findings()
    document = _parse(source, findings)
    if document.level == 1:
        from cd2sbml.sbml.core.level1 import lift_level_1

        lift_level_1(document)
    layouts = take_layouts(document, findings)
    undo_if_adapted(document, layouts, findings)
    if flatten and document.model.find(_SUBMODEL) is not None:
        document = _flatten(document, layouts, source, findings)
    renamed = _repair(document, findings)
    follow_renames(layouts, renamed)
    name_references(document)
    return Loaded(document, layouts, renamed, findings)


def _parse(source: Source, findings: Findings) -> Document:
    parsed = parse_sbml(source)
    if parsed.guessed_encoding:
        findings.add("encoding-guessed", At(None, 1), encoding=parsed.guessed_encoding)
    for name, line in parsed.entities.items():
        findings.add("entity-replaced", At(None, line), name=name)
    return Document(parsed.root)


def _flatten(document: Document, layouts: Layouts, source: Source, findings: Findings) -> Document:
    """Merge the submodels in, and add their layouts to the model's own."""
    from cd2sbml.sbml.core import submodels

    flat = submodels.flatten(document, _folder_of(source), findings)
    of_submodels = take_layouts(flat, findings)
    layouts.layouts.extend(of_submodels.layouts)
    layouts.global_renders.extend(of_submodels.global_renders)
    return flat


def _folder_of(source: Source) -> Path | None:
    """Return the folder of a source that is a file. Bytes and streams have none."""
    name = source if isinstance(source, str | PathLike) else getattr(source, "name", None)
    if isinstance(name, str | PathLike) and Path(name).is_file():
        return Path(name).absolute().parent
    return None


def _repair(document: Document, findings: Findings) -> dict[str, str]:
    """Repair the core, and return the new id for each malformed one."""
    repair_form(document, findings)
    renamed = repair_ids(document, findings)
    repair_references(document, renamed, findings)
    repair_meaning(document, findings)
    remove_old_units(document, findings)
    return renamed.ids
