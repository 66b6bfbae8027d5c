"""The names of outputs."""

import os
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from pathlib import Path

from cd2sbml.batch.inputs import InputFile
from cd2sbml.batch.selection import takes
from cd2sbml.batch.stems import stem_of
from cd2sbml.files.writing import refuse_inputs

_PREFERRED_ENDINGS = {".xml": 0, ".sbml": 1}


def name_outputs(
    found: Sequence[InputFile], folder: Path | None, command: str, ending: str
) -> list[Path]:
    """Return the output of each input, in `folder` or else beside it.

    Of two that would share a name, the later keeps its own ending, or else gets a number.
    """
    outputs: dict[int, Path] = {}
    taken: set[str] = set()
    by_claim = sorted(enumerate(found), key=lambda pair: _claim(pair[1], command))
    for number, item in by_claim:
        place = item.beside if folder is None else folder / item.relative
        candidates = (place.parent / (stem + ending) for stem in _stems(place))
        outputs[number] = next(path for path in candidates if _spelling(path) not in taken)
        taken.add(_spelling(outputs[number]))
    return [outputs[number] for number in range(len(found))]


def _claim(item: InputFile, command: str) -> tuple[bool, int, int]:
    """What the command takes has the first claim to a name; then `map.xml`, before `map.sbml`."""
    is_other_kind = item.member is None and not takes(command, item.path)
    is_unlikely = bool(item.passed_over) or is_other_kind
    ending = _PREFERRED_ENDINGS.get(item.relative.suffix.lower(), len(_PREFERRED_ENDINGS))
    return is_unlikely, ending, len(item.relative.name)


def _stems(path: Path) -> Iterator[str]:
    yield stem_of(path)
    if path.suffix.lower() != ".xml":
        yield path.name
    for number in count(2):
        yield f"{stem_of(path)}-{number}"


def _spelling(path: str | Path) -> str:
    """Return one spelling for all that Windows or macOS would take for the same name."""
    return unicodedata.normalize("NFC", str(Path(path).absolute())).casefold()


class InputGuard:
    """Refuses an output that is one of many inputs, however its name is spelled."""

    def __init__(self, inputs: Iterable[Path]) -> None:
        self._by_spelling: defaultdict[str, list[Path]] = defaultdict(list)
        for path in inputs:
            self._by_spelling[_spelling(os.path.realpath(path))].append(path)

    def refuse(self, output: Path) -> None:
        suspects = self._by_spelling.get(_spelling(os.path.realpath(output)), [])
        refuse_inputs(output, suspects)
