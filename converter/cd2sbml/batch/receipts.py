"""Remember what each output was made from, so that `--resume` can decide by content and options.

The receipts of a folder's outputs are the lines of one hidden file in that folder. Unlike times and
extended attributes, it means the same on every file system and survives a copy. It is not part of
the outputs, whose bytes must not depend on how their source was saved.
"""

import contextlib
import json
from pathlib import Path
from typing import NamedTuple

FILE_NAME = ".cd2sbml-resume"


class Receipt(NamedTuple):
    origin: str  # the digest of the source and the options
    content: str  # the digest of the output as it was written


def digest(content: bytes) -> str:
    import hashlib  # it loads OpenSSL, which a single conversion does not need

    return hashlib.sha256(content).hexdigest()


def has_receipts(folder: Path) -> bool:
    return (folder / FILE_NAME).is_file()


class Receipts:
    """Reads each folder's receipts once. A receipt that is lost costs only a conversion."""

    def __init__(self) -> None:
        self._by_folder: dict[Path, dict[str, Receipt]] = {}

    def of(self, output: Path) -> Receipt | None:
        return self._in(output.parent).get(output.name)

    def add(self, output: Path, receipt: Receipt) -> None:
        if self.of(output) == receipt:
            return
        self._in(output.parent)[output.name] = receipt
        # The line break comes first, so that a line that a killed run left unfinished ends here.
        line = "\n" + json.dumps({"output": output.name, **receipt._asdict()})
        path = output.with_name(FILE_NAME)
        if path.is_symlink():
            return  # it could lead to any file
        with contextlib.suppress(OSError), path.open("ab") as stream:
            stream.write(line.encode())

    def _in(self, folder: Path) -> dict[str, Receipt]:
        if folder not in self._by_folder:
            self._by_folder[folder] = _read_receipts(folder)
        return self._by_folder[folder]


def _read_receipts(folder: Path) -> dict[str, Receipt]:
    """Return the last receipt of each output. A damaged line is passed over."""
    try:
        lines = (folder / FILE_NAME).read_bytes().splitlines() if has_receipts(folder) else []
    except OSError:
        return {}
    receipts = {}
    for line in lines:
        with contextlib.suppress(ValueError, LookupError, TypeError, RecursionError):
            fields = json.loads(line)
            receipts[fields["output"]] = Receipt(fields["origin"], fields["content"])
    return receipts
