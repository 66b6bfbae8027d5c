"""When the garbage collector runs."""

import gc


def stop_collecting_garbage() -> None:
    """One file frees almost nothing before the program ends, so to look only costs time."""
    gc.disable()


def collect_garbage_again() -> None:
    """Switch the collector on for a run over many files."""
    gc.freeze()  # the workers need not look through what they inherit
    gc.enable()
