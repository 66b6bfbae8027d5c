"""Decide whether an output is up to date, and whether it may be replaced; then write it."""

import os
from pathlib import Path

from cd2sbml.batch.job import Job, Product
from cd2sbml.batch.receipts import Receipt, Receipts, digest
from cd2sbml.batch.recipes import Recipe
from cd2sbml.errors import InputError, OutputError
from cd2sbml.files.reading import read_bytes
from cd2sbml.files.writing import write_atomically
from cd2sbml.stamp import stamped_command


class Saver:
    """Writes the outputs of one command. `force` replaces any file, and `resume` only our own."""

    def __init__(self, recipe: Recipe, *, force: bool, resume: bool) -> None:
        self._recipe = recipe
        self._force = force
        self._resume = resume
        self._receipts = Receipts()

    def can_skip(self, job: Job, output: Path) -> bool:
        """Tell whether `resume` finds the output made from this content, with these options."""
        receipt = self._receipts.of(output) if self._resume else None
        if receipt is None:
            return False
        source_digest = _digest_now(job.source)
        if source_digest is None or receipt.origin != self._origin(job.name, source_digest):
            return False
        existing = _content_of(output)
        return existing is not None and digest(existing) == receipt.content

    def save(self, name: str, product: Product, output: Path) -> bool:
        """Write the output and its receipt. Return False if `resume` found it up to date."""
        up_to_date = self._resume and _content_of(output) == product.content
        if not up_to_date:
            if not self._force and os.path.lexists(output):
                self._refuse_to_replace(output, product.content)
            write_atomically(output, product.content)
        if product.source_digest and output.is_file() and not output.is_symlink():
            origin = self._origin(name, product.source_digest)
            self._receipts.add(output, Receipt(origin, digest(product.content)))
        return not up_to_date

    def _origin(self, name: str, source_digest: str) -> str:
        origin = f"{source_digest} {self._recipe.fingerprint(name)}"
        return digest(origin.encode(errors="backslashreplace"))

    def _refuse_to_replace(self, output: Path, content: bytes) -> None:
        """Raise, unless `resume` is given and nobody's work would be lost."""
        if self._is_expendable(output, content):
            if self._resume:
                return
            cause = (
                "this exists already; add --resume to bring it up to date, or --force to replace it"
            )
        elif self._receipts.of(output):
            cause = "this was changed after cd2sbml wrote it; --force replaces it"
        else:
            cause = "this exists already; --force replaces it"
        raise OutputError(cause, str(output))

    def _is_expendable(self, output: Path, content: bytes) -> bool:
        """Tell whether the file is ours, and holds nothing that somebody added."""
        existing = _content_of(output)
        if existing is None:
            return False
        is_cut_short = content.startswith(existing)
        if is_cut_short or self._recipe.command == "report":
            return True
        if receipt := self._receipts.of(output):
            return digest(existing) == receipt.content
        return stamped_command(existing) is not None


def _digest_now(source: Path | bytes) -> str | None:
    """Return the digest of a source, or None if only converting it can tell what it gives."""
    if isinstance(source, Path) and not source.is_file():
        return None  # a pipe can be read only once
    try:
        content = read_bytes(source)
    except InputError:
        return None
    if b"externalModelDefinition" in content:
        return None  # it takes in other files, which may have changed instead
    return digest(content)


def _content_of(output: Path) -> bytes | None:
    try:
        return output.read_bytes() if output.is_file() else None
    except OSError:
        return None
