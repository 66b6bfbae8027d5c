"""This project's own annotation: one JSON object on each element that needs it.

docs/annotation.md describes the format.
"""

import json
from typing import Any

from lxml import etree

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, detach, line_of, namespace_of, text_of
from cd2sbml.sbml.document import Document

VERSION = 1
PREFIX = "cd2sbml"
STEM = "urn:cd2sbml:annotation:"
NAMESPACE = f"{STEM}{VERSION}"

Stored = dict[str, Any]
_ENCODER = json.JSONEncoder(separators=(",", ":"), check_circular=False)


def encode(kept: Stored) -> str:
    """JSON that is also XML text as it stands, so no XML writer can alter it."""
    return (
        _ENCODER.encode(kept)
        .replace("&", r"\u0026")
        .replace("<", r"\u003c")
        .replace(">", r"\u003e")
    )


def take(annotation: Element) -> Stored | None:
    """Read our element out of an `annotation`, and remove it. Of several, the first prevails."""
    ours = [e for e in annotation.iterchildren("{*}kept") if namespace_of(e).startswith(STEM)]
    return {k: v for element in reversed(ours) for k, v in _take(element).items()} if ours else None


def _take(element: Element) -> Stored:
    version = namespace_of(element).removeprefix(STEM)
    if version != str(VERSION):
        raise InputError(
            f"the file has version {version} of the cd2sbml annotation, and this cd2sbml reads "
            f"up to version {VERSION}; upgrade cd2sbml",
            line=line_of(element),
        )
    try:
        kept = json.loads(text_of(element) or "{}")
    except (ValueError, RecursionError) as error:
        raise InputError(
            f"the cd2sbml annotation is damaged: {error}", line=line_of(element)
        ) from None
    if not isinstance(kept, dict):
        raise InputError(
            "the cd2sbml annotation is damaged: it is no object", line=line_of(element)
        )
    detach(element)
    return kept


class Stash(dict[Element, Stored]):
    """What is kept for each element of the core."""

    def __missing__(self, element: Element) -> Stored:
        return self.setdefault(element, {})

    @classmethod
    def take_from(cls, document: Document) -> "Stash":
        stash = cls()
        for ours in list(document.root.iter("{*}kept")):
            annotation = ours.getparent()
            if annotation is None or annotation.tag != document.core + "annotation":
                continue
            element = annotation.getparent()
            if element is not None and (kept := take(annotation)) is not None:
                stash[element] = kept
                if not len(annotation):
                    detach(annotation)
        return stash

    def write_into(self, document: Document) -> None:
        for element, kept in self.items():
            if kept:
                annotation = document.child(element, "annotation")
                etree.SubElement(annotation, f"{{{NAMESPACE}}}kept").text = encode(kept)
