"""Turn SVG documents into PNG files, with resvg and the fonts of the system."""

import os
import subprocess
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor

import resvg_py

from cd2sbml.drawing.lettering import FONTS

_MOST_PROCESSES = 4
_PROGRAM = (
    "import sys, resvg_py; "
    "sys.stdout.buffer.write(resvg_py.svg_to_bytes(sys.stdin.buffer.read().decode()))"
)


def rasterise(document: str) -> bytes:
    """Return an SVG document as a PNG file."""
    return bytes(resvg_py.svg_to_bytes(svg_string=document))


def rasterise_all(documents: Iterable[str]) -> Iterator[bytes]:
    """Yield the PNG file of each document in order, working on a few at once."""
    processes = min(os.cpu_count() or 1, _MOST_PROCESSES)
    under_way: deque[Future[bytes]] = deque()
    with ThreadPoolExecutor(processes) as threads:
        for document in documents:
            under_way.append(threads.submit(_rasterise_in_new_process, document))
            if len(under_way) > processes:
                yield under_way.popleft().result()
        for future in under_way:
            yield future.result()


def _rasterise_in_new_process(document: str) -> bytes:
    """resvg holds the interpreter's lock, so only another process can work beside this one.

    multiprocessing is not used: its workers cannot start workers, and on Windows and macOS it
    would run the caller's script again.
    """
    if not sys.executable or getattr(sys, "frozen", False):
        return rasterise(document)
    # -P keeps the modules of the current folder from being imported.
    command = [sys.executable, "-P", "-c", _PROGRAM]
    try:
        finished = subprocess.run(command, input=document.encode(), capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return rasterise(document)
    return finished.stdout


def has_fonts() -> bool:
    """Tell whether the system has a font that text can be drawn in."""
    start = f'<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20" font-family="{FONTS}">'
    return rasterise(f'{start}<text y="15">A</text></svg>') != rasterise(f"{start}</svg>")
