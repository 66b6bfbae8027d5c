"""Send a request on to the code for one file, or to that for many."""

from pathlib import Path

from cd2sbml.batch.job import check_timeout
from cd2sbml.batch.recipes import Recipe
from cd2sbml.cli.one_file import run_one
from cd2sbml.cli.request import Request
from cd2sbml.cli.terminal import STANDARD, Terminal
from cd2sbml.errors import OptionError
from cd2sbml.files.reading import is_archive


def is_collection(argument: str) -> bool:
    """Tell whether an argument names a folder or an archive."""
    if argument == STANDARD:
        return False
    path = Path(argument)
    return path.is_dir() or is_archive(path)


def are_many(inputs: list[str]) -> bool:
    """Tell whether the inputs stand for many files."""
    if "" in inputs:
        # A shell variable that is not set must not stand for the whole current folder.
        raise OptionError("the name of an input is empty")
    if len(inputs) == 1:
        return is_collection(inputs[0])
    if STANDARD in inputs:
        raise OptionError("standard input cannot be one of several inputs")
    return True


def carry_out(request: Request, recipe: Recipe, terminal: Terminal) -> int:
    """Do what was asked, and return the exit status."""
    check_timeout(request.timeout)
    if not are_many(request.inputs):
        return run_one(request, recipe, terminal)
    from cd2sbml.cli.many_files import run_many

    return run_many(request, recipe, terminal)
