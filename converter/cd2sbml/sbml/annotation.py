"""This project's own annotation: one JSON object on each element that needs it.

This module puts the JSON into the XML and takes it out again. `roundtrip` knows what it means,
and docs/annotation.md describes the format.
"""

import json
from typing import Any

from lxml import etree

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, detach, line_of, namespace_of, text_of
from cd2sbml.sbml.document import Document

VERSION = 2
PREFIX = "cd2sbml"
STEM = "urn:cd2sbml:annotation:"
NAMESPACE = f"{STEM}{VERSION}"
# Every version has this name, so that an older release finds it and asks for an upgrade.
_TAG = "kept"
_VERSIONS = {str(version): version for version in range(1, VERSION + 1)}

Stored = dict[str, Any]


def _point_as_pair(point: complex) -> tuple[float, float]:
    return point.real, point.imag


_ENCODER = json.JSONEncoder(separators=(",", ":"), check_circular=False, default=_point_as_pair)


def encode(stored: Stored) -> str:
    """Return JSON that is also XML text as it stands, so that no XML writer can alter it."""
    text = _ENCODER.encode(stored)
    return text.replace("&", r"\u0026").replace("<", r"\u003c").replace(">", r"\u003e")


def damaged(detail: str, line: int | None = None) -> InputError:
    return InputError(f"the cd2sbml annotation is damaged: {detail}", line=line)


def take(annotation: Element) -> Stored | None:
    """Read our elements out of an `annotation`, and remove them. Of several, the first prevails."""
    ours = _ours_in(annotation)
    if not ours:
        return None
    stored: Stored = {}
    for element in reversed(ours):
        stored |= _decode(element)
        detach(element)
    return stored


def _ours_in(annotation: Element) -> list[Element]:
    candidates = annotation.iterchildren(f"{{*}}{_TAG}")
    return [element for element in candidates if namespace_of(element).startswith(STEM)]


def _version_of(element: Element) -> int:
    stated = namespace_of(element).removeprefix(STEM)
    if stated not in _VERSIONS:
        raise InputError(
            f"the file has version {stated} of the cd2sbml annotation, and this cd2sbml reads "
            f"up to version {VERSION}; upgrade cd2sbml",
            line=line_of(element),
        )
    return _VERSIONS[stated]


def _decode(element: Element) -> Stored:
    _version_of(element)
    try:
        stored = json.loads(text_of(element) or "{}")
    except (ValueError, RecursionError) as error:
        raise damaged(str(error), line_of(element)) from None
    if not isinstance(stored, dict):
        raise damaged("it is not a JSON object", line_of(element))
    return stored


class Stash(dict[Element, Stored]):
    """What is stored on each element of the core."""

    def __init__(self) -> None:
        super().__init__()
        self.versions: dict[Element, int] = {}  # of what was taken from a file

    def __missing__(self, element: Element) -> Stored:
        return self.setdefault(element, {})

    @classmethod
    def take_from(cls, document: Document) -> "Stash":
        """Read our annotation from every element of the core, and remove it."""
        stash = cls()
        for candidate in list(document.root.iter(f"{{*}}{_TAG}")):
            annotation = candidate.getparent()
            if annotation is None or annotation.tag != document.core + "annotation":
                continue
            element, ours = annotation.getparent(), _ours_in(annotation)
            if element is not None and ours:
                stash.versions[element] = _version_of(ours[0])
                stash[element] = take(annotation) or {}
                if not len(annotation):
                    detach(annotation)
        return stash

    def write_into(self, document: Document) -> None:
        for element, stored in self.items():
            if stored:
                annotation = document.child(element, "annotation")
                etree.SubElement(annotation, f"{{{NAMESPACE}}}{_TAG}").text = encode(stored)
