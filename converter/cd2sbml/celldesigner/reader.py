"""Read the Diagram out of a document, leaving the plain SBML core behind."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeVar

from lxml import etree

from cd2sbml.celldesigner import CD, derived, old_files
from cd2sbml.celldesigner.binding import binding
from cd2sbml.celldesigner.diagram.reactions import Participant, Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.species import Compartment, Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.markup import standalone
from cd2sbml.celldesigner.record_reader import RecordReader
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.files.xml import Element, children, line_of, local_name, namespace_of, text_of
from cd2sbml.findings import At, Findings
from cd2sbml.notation.tables import shipped
from cd2sbml.vocabulary import SIDES

R = TypeVar("R", bound=Record)
_REFERENCE_ATTRIBUTES = ("species", "reactant", "product", "modifiers", "compartment", "reaction")
_NO_FUNCTION = ("", "NonPredefinedFunction")


class Reading(NamedTuple):
    diagram: Diagram
    # CellDesigner's XML on other elements of the core, such as a kinetic law's choice of function.
    leftovers: list[tuple[Element, list[str]]]


def is_celldesigner(model: Element) -> bool:
    for annotation in model.iter("{*}annotation", "{*}annotations"):
        if any(namespace_of(child).endswith("/ns/celldesigner") for child in annotation):
            return True
    return False


def has_diagram(model: Element) -> bool:
    """Some programs keep CellDesigner's annotations on species, but drop the model's own."""
    annotation = model.find("{*}annotation")
    return annotation is not None and any(
        namespace_of(child).endswith("/ns/celldesigner") for child in annotation
    )


def take_stale_annotations(model: Element, findings: Findings) -> None:
    """Remove an earlier CellDesigner drawing, which the layout is about to replace."""
    if is_celldesigner(model):
        findings.add("drawing-replaced", At(model.get("id"), line_of(model)))
        for annotation in list(model.iter("{*}annotation")):
            if ours := list(annotation.iterchildren(CD + "*")):
                notes = [
                    e for wrapper in ours for e in wrapper.iter(CD + "notes") if text_of(e).strip()
                ]
                for lost in notes:
                    findings.add(
                        "level-cannot-say",
                        At(None, line_of(lost)),
                        what="the notes of a replaced protein or member",
                        level="The new drawing",
                    )
                _remove(annotation, ours)


def read_diagram(model: Element, renamed: Mapping[str, str], findings: Findings) -> Reading:
    """`renamed` gives the new ids of the core's elements whose ids were repaired."""
    core = f"{{{namespace_of(model)}}}"
    old = old_files.lift_elements(model, findings)
    if renamed:
        _follow_renames(model, renamed)
    diagram = _read(Diagram, model, findings, id="")
    for element in model.iterfind(f"{core}listOfCompartments/{core}compartment"):
        diagram.compartments.append(_read(Compartment, element, findings, **_named(element)))
    for element in model.iterfind(f"{core}listOfSpecies/{core}species"):
        given = _named(element) | {"compartment": element.get("compartment")}
        diagram.species.append(_read(Species, element, findings, **given))
    for element in model.iterfind(f"{core}listOfReactions/{core}reaction"):
        diagram.reactions.append(_read_reaction(element, core, findings))
    leftovers = _take_leftovers(model, core, findings)
    scene = Scene(diagram, shipped())
    _give_default_paint(scene)
    if old:
        old_files.lift_links(scene)
    diagram.version = "4.0" if old else diagram.version
    derived.strip(diagram)
    return Reading(diagram, leftovers)


def _named(element: Element) -> dict[str, Any]:
    return {"id": element.get("id", ""), "host": element.get("id"), "name": element.get("name")}


def _read(record: type[R], element: Element, findings: Findings, **given: Any) -> R:
    reader = RecordReader(record, element.get("id"), findings)
    annotation = next(element.iterchildren("{*}annotation"), None)
    if annotation is not None:
        ours = list(annotation.iterchildren(CD + "*"))
        wrapper = next((child for child in ours if child.tag == CD + "extension"), None)
        if wrapper is None:
            reader.read_children(binding(record), ours)
        else:
            reader.read(binding(record), wrapper)
            ours = [wrapper, *_repeats(wrapper, ours, reader.owner, findings)]
            reader.read_children(binding(record), _beside(wrapper, annotation, ours))
        _remove(annotation, list(annotation.iterchildren(CD + "*")) if wrapper is None else ours)
    return reader.finish(record, line=element.sourceline, **given)


def _repeats(
    wrapper: Element, ours: list[Element], owner: str | None, findings: Findings
) -> list[Element]:
    """Further wrappers are left for `_take_leftovers`, unless they only repeat the first."""
    others = [child for child in ours if child is not wrapper and child.tag == wrapper.tag]
    same = [other for other in others if _same_content(other, wrapper)]
    for other in same:
        findings.add("annotation-merged", At(owner, line_of(other)), namespace="CellDesigner")
    return same


def _same_content(one: Element, other: Element) -> bool:
    return standalone(one).split() == standalone(other).split()


def _beside(wrapper: Element, annotation: Element, consumed: list[Element]) -> list[Element]:
    beside = [child for child in annotation.iterchildren(CD + "*") if child.tag != wrapper.tag]
    consumed.extend(beside)
    return beside


def _remove(annotation: Element, elements: list[Element]) -> None:
    for element in elements:
        # Emptied first: lxml takes quadratic time to detach a tree with many namespaces.
        element.clear()
        annotation.remove(element)
    parent = annotation.getparent()
    if not len(annotation) and parent is not None and not (annotation.text or "").strip():
        parent.remove(annotation)


def _read_reaction(element: Element, core: str, findings: Findings) -> Reaction:
    participants, aliases = [], []
    for side in SIDES:
        for reference in element.iterfind(f"{core}listOf{side.title()}s/{core}*[@species]"):
            participants.append(
                Participant(side, reference.get("species", ""), reference.get("id", ""))
            )
            aliases.append(_take_alias(reference))
    reversible = element.get("reversible", "true") in ("true", "1")
    given = _named(element) | {"participants": participants, "reversible": reversible}
    return _read(
        Reaction, element, findings, participant_aliases=aliases if any(aliases) else None, **given
    )


def _take_alias(reference: Element) -> str:
    alias = next(reference.iter(CD + "alias"), None)
    if alias is None:
        return ""
    name, parent = (alias.text or "").strip(), alias.getparent()
    assert parent is not None
    annotation = parent.getparent()
    if len(alias) or len(alias.attrib):
        return name
    if parent.tag != CD + "extension":
        _remove(parent, [alias])
    elif len(parent) == 1 and not len(parent.attrib) and annotation is not None:
        _remove(annotation, [parent])
    return name


def _take_leftovers(
    model: Element, core: str, findings: Findings
) -> list[tuple[Element, list[str]]]:
    leftovers = []
    for annotation in list(model.getroottree().iter(core + "annotation")):
        ours, owner = list(annotation.iterchildren(CD + "*")), annotation.getparent()
        if ours and owner is not None:
            named = next(
                (e.get("id") for e in (owner, *owner.iterancestors()) if e.get("id")), None
            )
            reaction = next(owner.iterancestors(core + "reaction"), None)
            for element in ours:
                _report_leftover(
                    element, named if reaction is None else reaction.get("id"), findings
                )
            leftovers.append((owner, [standalone(element) for element in ours]))
            _remove(annotation, ours)
    return leftovers


def _report_leftover(element: Element, owner: str | None, findings: Findings) -> None:
    name, at = local_name(element), At(owner, line_of(element))
    if name not in ("extension", "selectedFunction", "alias"):
        findings.add("unknown-content", at, what=f"element <{name}>")
        return
    if name == "selectedFunction" and (function := text_of(element).strip()) not in _NO_FUNCTION:
        findings.add("rate-law-choice", at, function=function)
    if name == "extension" and (element.text or "").strip() not in ("", owner):
        findings.add("unknown-content", at, what="text in <extension>")
    for key in element.attrib:
        findings.add(
            "unknown-content", at, what=f"attribute {etree.QName(key).localname} of <{name}>"
        )
    for child in children(element):
        _report_leftover(child, owner, findings)


def _follow_renames(model: Element, renamed: Mapping[str, str]) -> None:
    for element in model.iter(CD + "*"):
        for key in _REFERENCE_ATTRIBUTES:
            if (value := element.get(key)) is not None:
                ids = [value] if value in renamed else value.split(",")
                element.set(key, ",".join(renamed.get(old, old) for old in ids))
        if element.tag == CD + "complexSpecies" and element.text:
            element.text = renamed.get(element.text.strip(), element.text)


def _give_default_paint(scene: Scene) -> None:
    for alias in scene.diagram.all_aliases():
        if alias.colour is None or alias.line_width is None:
            row = scene.row(alias)
            alias.colour = alias.colour or row.colour
            alias.line_width = row.line_width if alias.line_width is None else alias.line_width
    for alias in scene.diagram.complex_aliases:
        if alias.brief:
            alias.brief_colour = alias.brief_colour or alias.colour
            alias.brief_line_width = (
                alias.line_width if alias.brief_line_width is None else alias.brief_line_width
            )
    for species in scene.diagram.species:
        species.position = species.position or "inside"
