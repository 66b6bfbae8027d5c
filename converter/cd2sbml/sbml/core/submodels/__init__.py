"""Merge the submodels of the `comp` package into the model. libSBML does the merging."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from cd2sbml.errors import InputError
from cd2sbml.files.xml import (
    Element,
    attributes,
    line_of,
    local_name,
    namespace_of,
    parse_sbml,
    set_line,
)
from cd2sbml.findings import At, Findings
from cd2sbml.sbml.core.submodels.external import COMP, ModelFiles
from cd2sbml.sbml.document import PACKAGE_STEM, Document, package_name, parent_of
from cd2sbml.vocabulary import RDF

# Submodels within submodels can multiply without end.
_SECONDS_TO_MERGE = 60
# libSBML puts this between a submodel's id and the ids of its elements.
_DIVIDER = "__"


def flatten(document: Document, folder: Path | None, findings: Findings) -> Document:
    """Return the document with its submodels merged in, or as it is if libSBML cannot do that.

    `folder` is that of the input. Other files are read only from there, and it is an error if a
    submodel's file is missing.
    """
    submodels = document.model.findall(f"{COMP}listOfSubmodels/{COMP}submodel")
    with TemporaryDirectory() as scratch:
        files = ModelFiles(folder, Path(scratch))
        copy = files.write_copies(document.root)
        try:
            flat = _merge(copy)
        except InputError as error:
            return _without_submodels(document, submodels, error.cause, findings)
    for submodel in submodels:
        place = _place(submodel)
        findings.add("submodel-flattened", place, prefix=f"{place.id}{_DIVIDER}")
    _report_lost_packages([document.root, *files.others], flat, findings)
    _report_lost_notes(document, flat, findings)
    _copy_lines(document, flat)
    return flat


def _without_submodels(
    document: Document, submodels: list[Element], reason: str, findings: Findings
) -> Document:
    if not document.items("listOfSpecies"):
        cause = f"all species are in submodels, which could not be merged because {reason}"
        raise InputError(cause, line=line_of(submodels[0]))
    for submodel in submodels:
        findings.add("submodel-dropped", _place(submodel), what="The submodel", reason=reason)
    return document


def _merge(path: Path) -> Document:
    script = Path(__file__).with_name("flattener.py")
    try:
        done = subprocess.run(
            [sys.executable, "-P", script, path.name],
            cwd=path.parent,  # on Windows, libSBML cannot open every path
            capture_output=True,
            timeout=_SECONDS_TO_MERGE,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise InputError(f"libSBML took more than {_SECONDS_TO_MERGE} seconds") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise InputError(f"libSBML stopped: {said.rstrip('.') or 'it gave no reason'}")
    return Document(parse_sbml(done.stdout).root)


def _place(element: Element) -> At:
    ids = (attributes(holder).get("id") for holder in (element, *element.iterancestors()))
    return At(next(filter(None, ids), None), line_of(element))


def _packages_in(root: Element) -> set[str]:
    """Return the names of the packages that have an element or an attribute in the models."""
    elements = list(root.iterdescendants("*"))
    namespaces = {namespace_of(element) for element in elements}
    namespaces.update(key[1:].partition("}")[0] for element in elements for key in element.attrib)
    names = {package_name(uri) for uri in namespaces if uri.startswith(PACKAGE_STEM)}
    return names - {"core", "comp"}


def _report_lost_packages(sources: list[Element], flat: Document, findings: Findings) -> None:
    before = {package for root in sources for package in _packages_in(root)}
    for package in sorted(before - _packages_in(flat.root)):
        place = At(flat.model.get("id"))
        findings.add("package-dropped", place, package=package, what="all of its content")


def _words_in(element: Element) -> set[str]:
    words = {word for text in element.itertext() for word in str(text).split()}
    return words | {item.get(RDF + "resource", "") for item in element.iter(RDF + "li")}


def _report_lost_notes(source: Document, flat: Document, findings: Findings) -> None:
    """Report the notes and annotations of what was replaced, deleted or only part of `comp`."""
    kept = _words_in(flat.root)
    for remark in source.root.iter(source.core + "notes", source.core + "annotation"):
        if not _words_in(remark) <= kept:
            owner = parent_of(remark)
            what = f"The <{local_name(remark)}> of <{local_name(owner)}>"
            reason = "that element has no place of its own there"
            findings.add("submodel-dropped", _place(owner), what=what, reason=reason)


def _copy_lines(source: Document, flat: Document) -> None:
    """Give each element the line of its namesake in the source, or else no line."""
    lines = {element.get("id"): line_of(element) for element in source.walk(source.model)}
    lines[None] = None
    for element in flat.root.iter("*"):
        set_line(element, lines.get(element.get("id")))
