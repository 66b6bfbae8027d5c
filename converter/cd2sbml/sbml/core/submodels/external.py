"""Collect the files that hold a model's submodels.

libSBML would open any path that a file names. So it is given only copies, in a folder of their own,
of the files that lie in the input's folder or below it.
"""

from copy import deepcopy
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from lxml import etree

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, attributes, detach, parse_sbml

COMP = "{http://www.sbml.org/sbml/level3/version1/comp/version1}"
_INPUT = "input.xml"
_MOST_FILES = 200


class ModelFiles:
    """Copies a document and the files that it names into a scratch folder."""

    def __init__(self, folder: Path | None, scratch: Path) -> None:
        self.others: list[Element] = []  # the root of each file but the input
        self._folder = folder and folder.resolve()
        self._scratch = scratch
        self._copies: dict[Path, str] = {}

    def write_copies(self, root: Element) -> Path:
        """Write the copies, and return the path of the input's own."""
        self._write(deepcopy(root), self._folder, _INPUT)
        return self._scratch / _INPUT

    def _write(self, root: Element, home: Path | None, name: str) -> None:
        """Copy one document, which is in the folder `home`, and the files of its submodels."""
        for definition in list(root.iter("{*}externalModelDefinition")):
            if name == _INPUT and not _is_used(definition):
                detach(definition)
                continue
            source = attributes(definition).get("source", "")
            # The copy has another name and another checksum.
            etree.strip_attributes(definition, "{*}source", "{*}md5")
            definition.set(COMP + "source", self._copy(self._find(source, home), source))
        content = etree.tostring(root, encoding="UTF-8", xml_declaration=True)
        (self._scratch / name).write_bytes(content)

    def _copy(self, path: Path, source: str) -> str:
        """Return the name of a file's copy, which is made if need be."""
        if path in self._copies:
            return self._copies[path]
        if len(self._copies) == _MOST_FILES:
            raise InputError(f"the submodels are in more than the limit of {_MOST_FILES} files")
        try:
            root = parse_sbml(path).root
        except InputError as error:
            raise _unreadable(source, f"cannot be read: {error.cause}") from None
        name = self._copies[path] = f"part{len(self._copies)}.xml"
        self.others.append(root)
        self._write(root, path.parent, name)
        return name

    def _find(self, source: str, home: Path | None) -> Path:
        """Return the path of the file that a `source` attribute names, in a file in `home`."""
        relative = unquote(source.removeprefix("file:")).replace("\\", "/")
        # This is decided by the text alone, so that a network path is never touched.
        if ":" in relative or "\0" in relative or PureWindowsPath(relative).anchor:
            advice = "put the file beside the input, and give only its name as the source"
            raise _unreadable(source, f"is never fetched; {advice}")
        if home is None or self._folder is None:
            raise _unreadable(
                source, "cannot be found, because the input is not a file in a folder"
            )
        try:
            path = (home / relative).resolve(strict=True)
        except (OSError, RuntimeError):
            raise _unreadable(source, "is not beside the input; put it there") from None
        if not path.is_relative_to(self._folder) or not path.is_file():
            raise _unreadable(source, "is not a file in the input's folder; put it there")
        return path


def _is_used(definition: Element) -> bool:
    submodels = definition.getroottree().iter(COMP + "submodel")
    used = [attributes(submodel).get("modelRef") for submodel in submodels]
    return attributes(definition).get("id") in used


def _unreadable(source: str, why: str) -> InputError:
    return InputError(f'a submodel is in "{source}", which {why}')
