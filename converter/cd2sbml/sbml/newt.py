"""Read the states, residues and regions that Newt keeps in its own annotation on a species.

Newt has no specification for it. This is the form that version 7.0.0 of its library sbgnviz writes:

    <nwt:extension>
      <nwt:info nwt:active="true" nwt:multimer="false" nwt:hypothetical="false">
        <nwt:residuevariable nwt:x="10" nwt:y="4" nwt:w="12" nwt:h="12">P</nwt:residuevariable>
      </nwt:info>
    </nwt:extension>
"""

import math

from cd2sbml.files.xml import Element, attributes, children, detach, local_name, text_of
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.core.facts import Badge, BadgeKind, Features
from cd2sbml.sbml.document import Document

_NEWT = "{https://newteditor.org/}"
_BADGE_KINDS: dict[str, BadgeKind] = {
    "residuevariable": "residue",
    "bindingregion": "region",
    "unitinfo": "information",
}
# Each of Newt's flags, and the feature that it sets when it is true.
_FLAGS = {
    "active": ("activity", "true"),
    "hypothetical": ("hypothetical", "true"),
    "multimer": ("dimer", "2"),
}
# What JavaScript makes of a text that was never set.
_NO_TEXT = ("undefined", "null")
_FARTHEST = 1e9


def take_newt_features(document: Document) -> dict[str, Features]:
    """Return the features of each species that has the annotation, and remove what was read."""
    features = {}
    for species in document.items("listOfSpecies"):
        annotation = species.find(document.core + "annotation")
        if annotation is None:
            continue
        info = annotation.find(f"{_NEWT}extension/{_NEWT}info")
        if info is not None:
            features[species.get("id", "")] = _take_features(info)
            _remove_while_empty(info, species)
    return features


def _take_features(info: Element) -> Features:
    flags = attributes(info)
    values = [value for flag, value in _FLAGS.items() if flags.get(flag) == "true"]
    badges = []
    for element in list(children(info)):
        kind = _BADGE_KINDS.get(local_name(element))
        if kind is None:
            continue
        badge = Badge(kind, _text(element), _box(element))
        prefix, _, copies = badge.text.partition(":")
        if kind == "information" and prefix == "N" and copies.isdecimal():
            values.append(("dimer", copies))
        else:
            badges.append(badge)
        detach(element)
    return Features(values=tuple(values), badges=tuple(badges))


def _text(element: Element) -> str:
    text = text_of(element).strip()
    return "" if text in _NO_TEXT else text


def _box(element: Element) -> Box | None:
    stated = attributes(element)
    try:
        numbers = [float(stated[key]) for key in "xywh"]
    except (KeyError, ValueError):
        return None
    if not all(math.isfinite(number) and abs(number) < _FARTHEST for number in numbers):
        return None
    return Box(*numbers)


def _remove_while_empty(element: Element, species: Element) -> None:
    """Remove an element and then its parents, up to one that holds something unread."""
    while element is not species and next(children(element), None) is None:
        parent = element.getparent()
        assert parent is not None
        detach(element)
        element = parent
