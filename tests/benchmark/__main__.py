"""Run the benchmark: `python -m tests.benchmark [subject ...]`."""

import argparse
import importlib
import pkgutil
import tempfile
from pathlib import Path


def subject_names():
    modules = pkgutil.iter_modules([str(Path(__file__).parent)])
    return sorted(module.name for module in modules if not module.name.startswith("_"))


def chosen_subjects():
    known = subject_names()
    parser = argparse.ArgumentParser(prog="python -m tests.benchmark")
    parser.add_argument("subjects", nargs="*", help=f"any of {', '.join(known)} (default: all)")
    chosen = parser.parse_args().subjects
    for name in chosen:
        if name not in known:
            parser.error(f"there is no subject {name}; choose from {', '.join(known)}")
    return chosen or known


def main():
    for name in chosen_subjects():
        subject = importlib.import_module(f"{__package__}.{name}")
        print(f"== {name}: {subject.__doc__.splitlines()[0]}", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            subject.run(Path(scratch))


if __name__ == "__main__":
    main()
