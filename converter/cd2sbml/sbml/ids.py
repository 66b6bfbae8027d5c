"""Valid, unused identifiers."""

import re
from collections import Counter
from collections.abc import Iterable

SID = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
_NOT_IN_SID = re.compile(r"[^A-Za-z0-9_]")


class Ids:
    """The ids that are taken in one scope, and a source of new ones."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self.taken = set(taken)
        self._tries: Counter[str] = Counter()

    def new(self, wanted: str) -> str:
        """Take the wanted id if it is valid and free, or else the nearest that is."""
        if not (wanted.isascii() and wanted.isidentifier()):
            wanted = _NOT_IN_SID.sub("_", wanted)
            if not SID.fullmatch(wanted):
                wanted = f"_{wanted}"
        found = wanted
        while found in self.taken:
            self._tries[wanted] += 1
            found = f"{wanted}_{self._tries[wanted] + 1}"
        self.taken.add(found)
        return found
