"""Give each element the name, the attributes and the children that Level 2 has for it."""

from cd2sbml.files.xml import Element, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.core.lowering.losses import cannot_say
from cd2sbml.sbml.core.raising import bare_reactions
from cd2sbml.sbml.core.removal import discard
from cd2sbml.sbml.document import Document, parent_of, place_of

_LEVEL_2_NAMES = {"localParameter": "parameter", "listOfLocalParameters": "listOfParameters"}


def lower_elements(document: Document, findings: Findings) -> None:
    """Lower every element of the core. Attributes that only state a default are removed."""
    _lower_dimensions(document, findings)
    for reaction in bare_reactions(document):
        mistake = "The reaction has no reactant and no product, which Level 2 does not allow."
        findings.add("model-mistake", place_of(reaction), mistake=mistake)
    events = document.items("listOfEvents")
    for event in events:
        _lower_event(document, event, findings, is_alone=len(events) == 1)
    for element in document.walk():
        name = local_name(element)
        if name in _LEVEL_2_NAMES:
            element.tag = document.core + _LEVEL_2_NAMES[name]
        elif name == "speciesReference":
            element.attrib.pop("constant", "")
        elif name == "reaction":
            _drop_attributes(element, ("compartment",), findings)
        if name not in schema.MAY_HAVE_ID:
            _drop_attributes(element, ("id", "name"), findings)
        for key, default in schema.DEFAULTS.get(name, {}).items():
            if element.get(key) == default:
                del element.attrib[key]


def _drop_attributes(element: Element, keys: tuple[str, ...], findings: Findings) -> None:
    for key in keys:
        if key in element.attrib:
            value = element.attrib.pop(key, "")
            cannot_say(element, f'{key}="{value}" on <{local_name(element)}>', findings)


def _lower_event(document: Document, event: Element, findings: Findings, *, is_alone: bool) -> None:
    if not document.items("listOfEventAssignments", event):
        cannot_say(event, "an event that assigns nothing", findings)
        discard(document, event)
        return
    for priority in event.findall(document.core + "priority"):
        cannot_say(priority, "an event's priority", findings)
        discard(document, priority)
    trigger = document.child(event, "trigger")
    if trigger.attrib.pop("persistent", "") == "false":
        cannot_say(trigger, 'persistent="false" on a trigger', findings)
    if trigger.attrib.pop("initialValue", "") == "false":
        _start_false(trigger)
        findings.add("event-postponed", place_of(trigger))
    if event.find(document.core + "delay") is None:
        # With no delay, it only tells how events at the same moment see each other.
        takes_late_values = event.attrib.pop("useValuesFromTriggerTime", "") == "false"
        if takes_late_values and not is_alone:
            cannot_say(event, 'useValuesFromTriggerTime="false" with no delay', findings)


def _start_false(trigger: Element) -> None:
    """Make a trigger false at time 0. Level 2 fires an event only when its trigger turns true."""
    condition = mathml.formula_of(trigger)
    has_begun = mathml.apply("gt", mathml.time(), mathml.number("0"))
    mathml.replace(condition, mathml.apply("and", has_begun, condition))


def _lower_dimensions(document: Document, findings: Findings) -> None:
    """Level 2 knows only whole dimensions up to 3, and gives a compartment of none no size."""
    for compartment in document.items("listOfCompartments"):
        dimensions = float(compartment.get("spatialDimensions", "3"))
        if dimensions == 0 and _needs_size(document, compartment):
            cannot_say(compartment, 'spatialDimensions="0" with a size', findings)
            dimensions = 3
        elif dimensions not in (0, 1, 2, 3):
            cannot_say(compartment, f'spatialDimensions="{dimensions:g}"', findings)
            dimensions = 3
        compartment.set("spatialDimensions", str(int(dimensions)))


def _needs_size(document: Document, compartment: Element) -> bool:
    if compartment.get("size") or compartment.get("units"):
        return True
    if compartment.get("constant") == "false":
        return True
    name = compartment.get("id")
    for species in document.items("listOfSpecies"):
        if species.get("compartment") == name and species.get("initialConcentration"):
            return True
    return any(
        name in (parent_of(math).get("symbol"), *mathml.names_in(math))
        for math in document.formulas()
    )
