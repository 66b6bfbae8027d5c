"""Outputs: their names, which files are our own, and which of those may be replaced."""

import os
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path, PurePath

from cd2sbml import formats
from cd2sbml.batch.inputs import Found, read_head
from cd2sbml.errors import OutputError
from cd2sbml.stamp import HEAD_BYTES, read_stamp

_ENDINGS = {"convert": ".l3.xml", "reverse": ".cd.xml"}
_GZIP = re.compile(r"(?<=.)\.gz$", re.IGNORECASE)
_OUR_MARK = re.compile(r"(?<=.)\.(l3|cd)$")
_OUR_REPORT = re.compile(r"\.report\.(txt|json|csv|md|html)$")
_PREFERRED = {".xml": 0, ".sbml": 1}
_ROOT_BYTES = 8192


def ending_for(command: str, form: formats.Format, to: str = "sbml") -> str:
    if command == "convert" and to == "sbgn":
        return ".sbgn"
    return _ENDINGS.get(command) or f".report{formats.ENDINGS[form]}"


def stem_of(path: PurePath) -> str:
    """`map` for `map.xml`, `map.sbml.gz` and `map.l3.xml`."""
    return _OUR_MARK.sub("", PurePath(_GZIP.sub("", path.name)).stem)


def without_our_outputs(found: Sequence[Found], command: str) -> list[Found]:
    """The other command's output is a fair input, unless the file it was made from is beside it."""
    stamps = [
        None if f.named or f.member else read_stamp(read_head(f.path, HEAD_BYTES)) for f in found
    ]
    originals: defaultdict[Path, list[Path]] = defaultdict(list)
    for item, stamp in zip(found, stamps, strict=True):
        if not stamp and not _OUR_REPORT.search(item.name):
            originals[item.beside.with_name(stem_of(item.beside) or "_")].append(item.path)

    left = []
    for item, stamp in zip(found, stamps, strict=True):
        beside = originals.get(item.beside.with_name(stem_of(item.beside) or "_"), ())
        if stamp is None:
            left += [item] if item.named or not _OUR_REPORT.search(item.name) else []
        elif stamp[1] != command:
            original = next((path.name for path in beside if _takes(command, path)), None)
            cause = f"cd2sbml made it from {original}, which is beside it; name it to have it taken"
            left.append(item._replace(passed_over=cause if original else None))
    return left


def _takes(command: str, path: Path) -> bool:
    head = read_head(path, _ROOT_BYTES)
    direction = "convert" if b"ns/celldesigner" in head else "reverse"
    return b"<sbml" in head and command in (direction, "report")


def name_outputs(
    found: Sequence[Found], folder: Path | None, command: str, ending: str
) -> list[Path]:
    """Of two that would share a name, the later keeps its own ending, or else gets a number."""
    places = [item.beside if folder is None else folder / item.relative for item in found]
    order = sorted(range(len(found)), key=lambda number: _claim(found[number], command))
    names: dict[int, Path] = {}
    # Some file systems do not tell letter cases apart.
    taken: set[str] = set()
    for number in order:
        paths = (places[number].parent / (stem + ending) for stem in _stems(places[number]))
        names[number] = next(path for path in paths if str(path.absolute()).casefold() not in taken)
        taken.add(str(names[number].absolute()).casefold())
    return [names[number] for number in range(len(found))]


def _claim(item: Found, command: str) -> tuple[bool, int, int]:
    """What the command takes has the first claim to a name; then `map.xml`, before `map.sbml`."""
    unlikely = bool(item.passed_over) or (item.member is None and not _takes(command, item.path))
    ending = _PREFERRED.get(item.relative.suffix.lower(), len(_PREFERRED))
    return unlikely, ending, len(item.relative.name)


def _stems(path: Path) -> Iterator[str]:
    yield stem_of(path)
    if path.suffix.lower() != ".xml":
        yield path.name
    yield from (f"{stem_of(path)}-{number}" for number in count(2))


def refuse_to_replace(output: Path, command: str, *, force: bool, resume: bool) -> None:
    """For a derived name. `resume` replaces what we wrote, and `force` anything."""
    if force or not os.path.lexists(output):
        return
    ours = command == "report" or read_stamp(read_head(output, HEAD_BYTES)) is not None
    if not (resume and ours):
        hint = ", and --resume does if it is out of date" * ours
        raise OutputError(f"this exists already; --force replaces it{hint}", str(output))
