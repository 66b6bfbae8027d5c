"""`report --verify`: take a file there and back, and report what came back otherwise."""

from collections.abc import Iterator

from cd2sbml.findings import At
from cd2sbml.pipeline.comparing import compare
from cd2sbml.pipeline.conversion import Converted, run
from cd2sbml.pipeline.settings import Settings
from cd2sbml.roundtrip.version1.storing import difference
from cd2sbml.sbml.annotation import Stored

_TOLERANCE = 0.1


def verify(original: bytes, converted: Converted, settings: Settings) -> None:
    """Adds to the conversion's findings."""
    findings, forward = converted.findings, converted.direction == "convert"
    way_back = settings._replace(layout=None)
    returned = run(converted.content, "reverse" if forward else "convert", way_back).content
    compared = compare(original, returned, _TOLERANCE, None if forward else settings.layout)
    differing = [
        (found.aspect, At(found.element_a or found.element_b, found.line_a), found.message)
        for found, _ in compared.differences.found
        if found.aspect != "match"
    ]
    if forward and not differing:
        # What `diff` does not look at: views that are not shown, groups, unknown content.
        own, hosted = difference(*(side.scene.diagram for side in compared.sides))
        for element, kept in {"": own, **hosted}.items():
            if fields := ", ".join(dict.fromkeys(_fields(kept))):
                differing.append(("model", At(element), f"these details changed: {fields}."))
    for aspect, at, message in differing:
        if aspect == "model":
            findings.add("round-trip-differs", at, difference=message)
        else:
            findings.add("round-trip-redrawn", at, difference=message)
    findings.verified = not differing


def _fields(kept: Stored) -> Iterator[str]:
    yield from (name.replace("_", " ") for name in (*kept.get("set", ()), *kept.get("shape", ())))
    for name, changes in kept.get("lists", {}).items():
        if changes.keys() - {"edit"}:
            yield name.replace("_", " ")
        for inner in changes.get("edit", {}).values():
            yield from _fields(inner)
