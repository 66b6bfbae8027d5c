"""Collect the files that hold a model's submodels.

libSBML would open any path that a file names. So it is given only copies, in a folder of their own,
of the files that lie in the input's folder or below it.
"""

from copy import deepcopy
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from lxml import etree

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, parse_sbml

COMP = "{http://www.sbml.org/sbml/level3/version1/comp/version1}"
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
        self._write(deepcopy(root), self._folder, "input.xml")
        return self._scratch / "input.xml"

    def _write(self, root: Element, home: Path | None, name: str) -> None:
        for definition in root.iter("{*}externalModelDefinition"):
            for key, source in definition.items():
                if key.rpartition("}")[2] == "source":
                    definition.set(key, self._copy(self._find(source, home), source))
            # It is the checksum of the file as it was.
            definition.attrib.pop(COMP + "md5", "")
        content = etree.tostring(root, encoding="UTF-8", xml_declaration=True)
        (self._scratch / name).write_bytes(content)

    def _copy(self, path: Path, source: str) -> str:
        if path in self._copies:
            return self._copies[path]
        if len(self._copies) == _MOST_FILES:
            raise InputError(f"the submodels are in more than {_MOST_FILES} files")
        try:
            root = parse_sbml(path).root
        except InputError as error:
            raise InputError(f'its file "{source}" cannot be read: {error.cause}') from None
        name = self._copies[path] = f"part{len(self._copies)}.xml"
        self.others.append(root)
        self._write(root, path.parent, name)
        return name

    def _find(self, source: str, home: Path | None) -> Path:
        """Return the path of the file that a `source` attribute names, in a file in `home`."""
        relative = unquote(source.strip().removeprefix("file:")).replace("\\", "/")
        # This is decided by the text alone, so that a network path is never touched.
        if ":" in relative or "\0" in relative or PureWindowsPath(relative).anchor:
            raise InputError(f'"{source}" is not beside the input, and nothing is ever fetched')
        if home is None or self._folder is None:
            raise InputError(f'it needs the file "{source}", and the input is not in a folder')
        path = (home / relative).resolve()
        if not path.is_relative_to(self._folder):
            raise InputError(f'its file "{source}" is outside the input\'s folder')
        if not path.is_file():
            raise InputError(f'its file "{source}" is not beside the input')
        return path
