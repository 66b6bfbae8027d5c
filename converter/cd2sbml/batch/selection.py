"""Choose, among the files of a folder or an archive, those that a command should open."""

import re
import zlib
from collections import defaultdict
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from cd2sbml.batch.archives import Archives
from cd2sbml.batch.inputs import InputFile, find_inputs
from cd2sbml.batch.stems import stem_of
from cd2sbml.errors import InputError, is_other_kind
from cd2sbml.files.reading import read_head
from cd2sbml.files.xml import parse_sbml
from cd2sbml.stamp import HEAD_BYTES, stamped_command

_SNIFFED_BYTES = 65536
_ROOT_BYTES = 8192
_OUR_REPORT = re.compile(r"\.report\.(txt|json|csv|md|html)$")
_MODEL_ENDING = re.compile(r"\.(xml|sbml|sbgn)(\.gz)?$", re.IGNORECASE)
_SBML_ROOT = re.compile(rb"\A(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(<.*)?<(\w+:)?sbml\b", re.DOTALL)
_CELLDESIGNER_NAMESPACE = b"ns/celldesigner"


class Selection(NamedTuple):
    inputs: list[InputFile]
    own_outputs: list[InputFile]  # the models that the same command wrote earlier


def without_our_outputs(found: Sequence[InputFile], command: str) -> Selection:
    """Leave out our reports, and what this command wrote.

    Another command's output is a fair input, unless the file that it was made from is beside it.
    """
    candidates = [item for item in found if item.named or not _OUR_REPORT.search(item.name)]
    writers = [_command_that_wrote(item) for item in candidates]
    originals: defaultdict[Path, list[Path]] = defaultdict(list)
    for item, writer in zip(candidates, writers, strict=True):
        if writer is None:
            originals[_family(item)].append(item.path)

    selection = Selection([], [])
    for item, writer in zip(candidates, writers, strict=True):
        if writer is None:
            selection.inputs.append(item)
        elif writer == command:
            selection.own_outputs.append(item)
        else:
            selection.inputs.append(_deferring_to(originals[_family(item)], item, command))
    return selection


def _command_that_wrote(item: InputFile) -> str | None:
    if item.named or item.member:
        return None
    return stamped_command(read_head(item.path, HEAD_BYTES))


def _family(item: InputFile) -> Path:
    """Return a key that a file shares with the outputs beside it."""
    return item.beside.parent / stem_of(item.beside)


def _deferring_to(originals: list[Path], item: InputFile, command: str) -> InputFile:
    """Mark an output of ours as passed over, if the command takes the file that it came from."""
    for original in originals:
        if takes(command, original):
            cause = (
                f"cd2sbml made it from {original.name}, which is beside it; "
                "to use it anyway, give its own name in the command"
            )
            return item._replace(passed_over=cause)
    return item


def takes(command: str, path: Path) -> bool:
    """Guess from the start of a file whether it is of the kind that the command takes."""
    head = read_head(path, _ROOT_BYTES)
    if b"<sbml" not in head:
        return False
    if command == "convert":
        return _CELLDESIGNER_NAMESPACE in head
    if command == "reverse":
        return _CELLDESIGNER_NAMESPACE not in head
    return True


def reason_to_skip(item: InputFile, archives: Archives) -> str | None:
    """Return why a file is not worth opening. One that the user named is always opened."""
    if item.named:
        return None
    if item.passed_over:
        return item.passed_over
    head = _head_of(item, archives)
    if _MODEL_ENDING.search(item.name) or _begins_as_sbml(head):
        return None
    if item.member and head.startswith(b"PK\x03\x04"):
        return "an archive inside an archive is not opened"
    return "this is not SBML"


def models_in(path: Path) -> list[InputFile]:
    """Return the SBML files in a folder or an archive, with those that may be damaged ones."""
    with closing(Archives()) as archives:
        found = find_inputs([path], lambda _: False)
        return [item for item in found if _may_be_a_model(item, archives)]


def _may_be_a_model(item: InputFile, archives: Archives) -> bool:
    if item.fault or item.named:
        return True
    try:
        if reason_to_skip(item, archives):
            return False
        if not _begins_as_sbml(_head_of(item, archives)):
            parse_sbml(source_of(item, archives))
    except InputError as error:
        return not is_other_kind(error)
    return True


def _head_of(item: InputFile, archives: Archives) -> bytes:
    if item.member:
        return archives.read(item.path, item.member, _SNIFFED_BYTES)
    return read_head(item.path, _SNIFFED_BYTES)


def _begins_as_sbml(head: bytes) -> bool:
    if head.startswith(b"\x1f\x8b"):
        try:
            head = zlib.decompressobj(wbits=31).decompress(head, _SNIFFED_BYTES)
        except zlib.error:
            return False
    # Without its zero bytes, UTF-16 reads as ASCII.
    return bool(_SBML_ROOT.search(head.replace(b"\0", b"")))


def source_of(item: InputFile, archives: Archives) -> Path | bytes:
    """Return what a worker needs to read the file, whatever its current folder is."""
    if item.member:
        return archives.read(item.path, item.member)
    return item.path.absolute()
