"""A source that is read once, and can then be used as often as needed."""

import io
from typing import NamedTuple

from cd2sbml.files.reading import Source, path_of, read_bytes


class FileInMemory(NamedTuple):
    """The content of a file with its path, by which its external submodels are found."""

    content: bytes
    path: str | None

    @classmethod
    def read(cls, source: Source) -> "FileInMemory":
        path = path_of(source)
        return cls(read_bytes(source), str(path) if path else None)

    def open(self) -> Source:
        """Return a source that reads as the file did, and has its name."""
        if self.path is None:
            return self.content
        stream = io.BytesIO(self.content)
        stream.name = self.path
        return stream
