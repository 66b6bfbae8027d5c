"""argparse, made to read a command line as users of other programs expect.

argparse is used and not Typer, which takes a tenth of the time of a whole conversion to start.
"""

import argparse
import os
from typing import NoReturn

from cd2sbml.cli.terminal import STANDARD, USAGE, complain, print_error_line


class Parser(argparse.ArgumentParser):
    """A parser whose errors are short, and in which users' text stays text."""

    def error(self, message: str) -> NoReturn:
        complain(message)
        if message.startswith("unrecognized") and "--verify" in message.split():
            print_error_line("To check the way back, run `cd2sbml report --verify` on the input.")
        print_error_line(f"To see what is possible, run `{self.prog} --help`.")
        self.exit(USAGE)

    def parse_in_any_order(self, words: list[str]) -> argparse.Namespace:
        """Parse words in which flags may stand between the names of files."""
        return self.parse_intermixed_args(_without_separator(words))


def _without_separator(words: list[str]) -> list[str]:
    """Every word after `--` is a file, which `parse_intermixed_args` forgets before Python 3.13."""
    if "--" not in words:
        return words
    separator = words.index("--")
    return words[:separator] + [_as_a_file(word) for word in words[separator + 1 :]]


def _as_a_file(word: str) -> str:
    if word.startswith("-") and word != STANDARD:
        return f"{os.curdir}{os.sep}{word}"
    return word


def expand_like_a_shell(words: list[str]) -> list[str]:
    """Expand `~`, variables and patterns such as `*.xml`, which Windows leaves to each program."""
    from glob import glob

    expanded = []
    for word in words:
        path = os.path.expandvars(os.path.expanduser(word))  # noqa: PTH111
        matches = [] if os.path.lexists(path) else glob(path, recursive=True)  # noqa: PTH207
        expanded += sorted(matches) or [path]
    return expanded
