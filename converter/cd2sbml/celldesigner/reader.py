"""Read the Diagram out of a document, leaving the plain SBML core behind."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

from cd2sbml.celldesigner import CD, derived, old_files
from cd2sbml.celldesigner.annotations import EXTENSION, remove_entries
from cd2sbml.celldesigner.binding import binding
from cd2sbml.celldesigner.diagram.reactions import Participant, Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.species import Compartment, Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.leftovers import Leftovers, take_leftovers
from cd2sbml.celldesigner.markup import standalone
from cd2sbml.celldesigner.record_reader import RecordReader
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.files.xml import Element, line_of, namespace_of, text_of
from cd2sbml.findings import At, Findings
from cd2sbml.notation.tables import shipped
from cd2sbml.vocabulary import SIDES

R = TypeVar("R", bound=Record)
# The attributes in which CellDesigner names elements of the core.
_REFERENCE_ATTRIBUTES = ("species", "reactant", "product", "modifiers", "compartment", "reaction")


class Extracted(NamedTuple):
    """All that CellDesigner had added to a model."""

    diagram: Diagram
    leftovers: Leftovers


def is_celldesigner(model: Element) -> bool:
    """Return whether CellDesigner has annotated any element of the model."""
    return any(map(_has_celldesigner_entry, model.iter("{*}annotation", "{*}annotations")))


def has_diagram(model: Element) -> bool:
    """Return whether the model itself has CellDesigner's annotation, which holds the drawing.

    Some programs drop that one, but keep the annotations on species.
    """
    annotation = model.find("{*}annotation")
    return annotation is not None and _has_celldesigner_entry(annotation)


def _has_celldesigner_entry(annotation: Element) -> bool:
    return any(namespace_of(entry).endswith("/ns/celldesigner") for entry in annotation)


def take_stale_annotations(model: Element, findings: Findings) -> None:
    """Remove an earlier CellDesigner drawing, which the layout is about to replace."""
    if not is_celldesigner(model):
        return
    findings.add("drawing-replaced", At(model.get("id"), line_of(model)))
    for notes in model.iter(CD + "notes"):
        if text_of(notes).strip():
            what = "the notes of a replaced protein or member"
            at = At(None, line_of(notes))
            findings.add("level-cannot-say", at, what=what, level="The new drawing")
    for annotation in list(model.iter("{*}annotation")):
        if entries := list(annotation.iterchildren(CD + "*")):
            remove_entries(annotation, entries)


def read_diagram(model: Element, renamed: Mapping[str, str], findings: Findings) -> Extracted:
    """Read the Diagram, and remove CellDesigner's annotations from the model.

    `renamed` gives the new ids of the core's elements whose ids were repaired.
    """
    is_old = old_files.lift_elements(model, findings)
    if renamed:
        _follow_renames(model, renamed)
    diagram = _CoreReader(model, findings).read_diagram()
    leftovers = take_leftovers(model, findings)
    scene = Scene(diagram, shipped())
    _give_defaults(scene)
    if is_old:
        old_files.lift_links(scene)
        diagram.version = "4.0"
    derived.strip(diagram)
    return Extracted(diagram, leftovers)


class _CoreReader:
    """Reads the records that stand in the annotations of the model and of its elements."""

    def __init__(self, model: Element, findings: Findings) -> None:
        self.model = model
        self.findings = findings
        self.core = f"{{{namespace_of(model)}}}"
        self.sides: dict[object, int] = {
            f"{self.core}listOf{side.title()}s": number for number, side in enumerate(SIDES)
        }

    def read_diagram(self) -> Diagram:
        diagram = self._read(Diagram, self.model)
        for element in self._items("listOfCompartments", "compartment"):
            diagram.compartments.append(self._read_named(Compartment, element))
        for element in self._items("listOfSpecies", "species"):
            compartment = element.get("compartment")
            diagram.species.append(self._read_named(Species, element, compartment=compartment))
        for element in self._items("listOfReactions", "reaction"):
            diagram.reactions.append(self._read_reaction(element))
        return diagram

    def _items(self, list_name: str, name: str) -> Iterator[Element]:
        return self.model.iterfind(f"{self.core}{list_name}/{self.core}{name}")

    def _read_reaction(self, element: Element) -> Reaction:
        participants = []
        aliases = []
        lists = [child for child in element if child.tag in self.sides]
        for listed in sorted(lists, key=lambda found: self.sides[found.tag]):
            side = SIDES[self.sides[listed.tag]]
            for reference in listed:
                if (species := reference.get("species")) is not None:
                    participants.append(Participant(side, species, reference.get("id", "")))
                    aliases.append(_take_alias(reference))
        return self._read_named(
            Reaction,
            element,
            participants=participants,
            participant_aliases=tuple(aliases) if any(aliases) else None,
            reversible=element.get("reversible", "true") in ("true", "1"),
        )

    def _read_named(self, record: type[R], element: Element, **given: Any) -> R:
        own_id = element.get("id")
        name = element.get("name")
        return self._read(record, element, id=own_id or "", host=own_id, name=name, **given)

    def _read(self, record: type[R], element: Element, **given: Any) -> R:
        reader = RecordReader(record, element.get("id"), self.findings)
        line = line_of(element)
        annotation = next(element.iterchildren("{*}annotation"), None)
        if annotation is not None:
            entries = list(annotation.iterchildren(CD + "*"))
            wrappers = [entry for entry in entries if entry.tag == EXTENSION]
            # Many files have no wrapper, and some have entries beside it.
            unwrapped = [entry for entry in entries if entry not in wrappers]
            if wrappers:
                reader.read(binding(record), wrappers[0])
            reader.read_children(binding(record), unwrapped)
            repeats = self._repeats(wrappers, reader.owner)
            remove_entries(annotation, wrappers[:1] + repeats + unwrapped)
        return reader.finish(record, line=line, **given)

    def _repeats(self, wrappers: list[Element], owner: str | None) -> list[Element]:
        """Return the further wrappers that only repeat the first. Any others are leftovers."""
        repeats = []
        for wrapper in wrappers[1:]:
            if standalone(wrapper).split() == standalone(wrappers[0]).split():
                at = At(owner, line_of(wrapper))
                self.findings.add("annotation-merged", at, namespace="CellDesigner")
                repeats.append(wrapper)
        return repeats


def _take_alias(reference: Element) -> str:
    """Return the alias that a species reference names, and remove it if nothing else is there."""
    alias = next(reference.iter(CD + "alias"), None)
    if alias is None:
        return ""
    name = (alias.text or "").strip()
    if len(alias) or alias.keys():
        return name
    holder, above, *_ = alias.iterancestors()
    if holder.tag != EXTENSION:
        remove_entries(holder, [alias])
    elif len(holder) == 1 and not holder.keys():
        remove_entries(above, [holder])
    return name


def _follow_renames(model: Element, renamed: Mapping[str, str]) -> None:
    for element in model.iter(CD + "*"):
        for key in _REFERENCE_ATTRIBUTES:
            if (value := element.get(key)) is not None:
                # A malformed id may itself hold a comma.
                ids = [value] if value in renamed else value.split(",")
                element.set(key, ",".join(renamed.get(old, old) for old in ids))
        if element.tag == CD + "complexSpecies" and element.text:
            element.text = renamed.get(element.text.strip(), element.text)


def _give_defaults(scene: Scene) -> None:
    """Supply the colours, widths and positions that files from other programs leave out."""
    for alias in scene.diagram.all_aliases():
        if alias.colour is None:
            alias.colour = scene.row(alias).colour
        if alias.line_width is None:
            alias.line_width = scene.row(alias).line_width
    for alias in scene.diagram.complex_aliases:
        if alias.brief and alias.brief_colour is None:
            alias.brief_colour = alias.colour
        if alias.brief and alias.brief_line_width is None:
            alias.brief_line_width = alias.line_width
    for species in scene.diagram.species:
        species.position = species.position or "inside"
