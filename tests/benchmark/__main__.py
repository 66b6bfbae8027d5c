"""Speed and memory on generated maps: `python -m tests.benchmark`. It prints, and asserts nothing.

Every figure is of a whole process. docs/performance.md has the method and the current figures.
"""

import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.map_builder import Map, residues

MOTIFS, ROUNDS, FILES = 160, 5, 40
PROGRAM = [sys.executable, "-m", "cd2sbml"]
FLOOR = "import sys; from lxml import etree; etree.parse(sys.argv[1]).write(sys.argv[2])"
LIBSBML = (
    "import sys, libsbml; d = libsbml.readSBML(sys.argv[1]); "
    "d.setLevelAndVersion(3, 1, False); libsbml.writeSBML(d, sys.argv[2])"
)
# A child starts with its parent's peak memory, so a small process starts and measures each run.
METER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(time.perf_counter() - start, usage.ru_maxrss / 1024)
sys.exit(os.waitstatus_to_exitcode(status))
"""


def generated(motifs):
    """Each motif is a phosphorylation and an association, with notes and RDF."""
    chance, built = random.Random(motifs), Map(10_000, 300 * (motifs // 20 + 1))

    def curated():
        words = " ".join(f"word{chance.randrange(999)}" for _ in range(60))
        return {"notes": words, "resource": f"urn:miriam:pubmed:{chance.randrange(10**8)}"}

    enzyme = built.species("E", 0, 0)
    for number in range(motifs):
        x, y = 500 * (number % 20), 300 * (number // 20) + chance.randrange(20)
        name, state = f"P{number}", {"rs1": "phosphorylated"}
        plain = built.species(name, x, y + 100, sites=residues(S=1), **curated())
        marked = built.species(name, x + 200, y + 100, states=state, **curated())
        partner = built.species(f"Q{number}", x + 200, y + 200, **curated())
        whole = built.species(f"C{number}", x + 370, y + 100, "COMPLEX", size=(100, 120))
        built.species(name, x + 380, y + 110, within=whole, states=state)
        built.reaction(plain.at("E"), marked, modifiers=enzyme, points=[(0.5, 0.1)])
        built.reaction([marked, partner], whole, "HETERODIMER_ASSOCIATION")
        enzyme = whole
    return built.to_bytes()


def measure(*commands, rounds=ROUNDS):
    """The median seconds and MiB of each command. They run in turn, to share any disturbance."""

    def once(command):
        meter = [sys.executable, "-S", "-c", METER, *map(str, command)]
        return map(
            float, subprocess.run(meter, capture_output=True, check=True).stdout.split()[-2:]
        )

    runs = [[once(command) for command in commands] for _ in range(rounds)]
    columns = zip(*runs, strict=True)
    return [tuple(map(statistics.median, zip(*column, strict=True))) for column in columns]


def commands(folder, name):
    source, converted, out = (folder / f"{name}{end}" for end in (".xml", ".l3.xml", ".out"))
    return {
        "convert": [*PROGRAM, "convert", source, "-o", converted],
        "reverse": [*PROGRAM, "reverse", converted, "-o", out],
        "diff": [*PROGRAM, "diff", source, converted],
        "draw": [*PROGRAM, "draw", source, "-o", f"{out}.svg"],
        "HTML report": [*PROGRAM, "report", source, "-o", f"{out}.html"],
    }


def against_the_baselines(folder):
    files = folder / "usual.xml", folder / "baseline.xml"
    baselines = ([sys.executable, "-c", code, *files] for code in (LIBSBML, FLOOR))
    ours, libsbml, floor = measure(commands(folder, "usual")["convert"], *baselines)
    print(f"A map of {files[0].stat().st_size / 1e6:.1f} MB")
    for name, (seconds, peak) in {"libSBML": libsbml, "lxml": floor, "convert": ours}.items():
        print(f"  {name:12}{seconds / libsbml[0]:5.2f}x libSBML {seconds:6.2f} s {peak:5.0f} MiB")


def at_ten_times_the_size(folder):
    print("Ten times the map")
    for name, command in commands(folder, "usual").items():
        usual, large = measure(command, commands(folder, "large")[name], rounds=3)
        print(f"  {name:12}{large[0] / usual[0]:5.1f}x time {large[1] / usual[1]:5.1f}x memory")


def in_bulk(folder):
    def run(files, jobs):
        return [
            *PROGRAM,
            "convert",
            folder / str(files),
            "-o",
            folder / "out",
            "--force",
            "-j",
            jobs,
        ]

    content = generated(MOTIFS // 3)
    for files in (FILES, 4 * FILES):
        (folder / str(files)).mkdir()
        for number in range(files):
            (folder / str(files) / f"{number}.xml").write_bytes(content)
    one, two, more = measure(run(FILES, 1), run(FILES, 2), run(4 * FILES, 2), rounds=3)
    print(f"{FILES} files: two workers are {one[0] / two[0]:.2f}x as fast as one")
    print(f"{4 * FILES} files: {more[1] / two[1]:.2f}x the memory of {FILES}")


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "usual.xml").write_bytes(generated(MOTIFS))
        (folder / "large.xml").write_bytes(generated(10 * MOTIFS))
        for part in (against_the_baselines, at_ten_times_the_size, in_bulk):
            part(folder)


if __name__ == "__main__":
    main()
