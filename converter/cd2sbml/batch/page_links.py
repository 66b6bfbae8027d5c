"""Where the HTML page of each file goes, and how a summary links to it."""

import os
from pathlib import Path, PurePath
from urllib.parse import quote


def folder_of_pages(summary: Path) -> Path:
    """Return the folder beside a summary that holds the pages it links to."""
    return summary.with_name(f"{summary.stem}_files")


def can_link(target: PurePath, summary: PurePath) -> bool:
    """Tell whether a relative link can lead from the summary to the target. Both are absolute.

    On Windows, none leads from one drive to another.
    """
    return target.drive.casefold() == summary.drive.casefold()


def link_to(page: Path, summary: Path) -> str:
    """Return the URL of a page, relative to the summary."""
    relative = Path(os.path.relpath(page, summary.parent))
    return quote(os.fsencode(relative.as_posix()))
