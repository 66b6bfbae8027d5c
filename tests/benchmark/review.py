"""`diff` and `report` on a map of ten times the usual size, which may cost twelve times as much."""

import re

from tests.benchmark._maps import USUAL_SPECIES, generated_map
from tests.benchmark._timing import cd2sbml, measure, show

DIFFERENT = 1


def edited(content):
    """Return a map in which every tenth protein was renamed, and most notes were edited."""
    content = re.sub(rb'name="Q(\d*0)"', rb'name="R\1"', content)
    return re.sub(rb"word(\d*7) ", rb"term\1 ", content)


def numbered_anew(content):
    """Return a map with other ids, so that its elements must be paired by the network."""
    return re.sub(rb"(?<![\w:/.])(s|sa|csa|re|pr)(\d+)\b", rb"\1_\2", content)


def commands_on(folder, species):
    content = generated_map(species)
    versions = {"first": content, "second": edited(content), "anew": numbered_anew(edited(content))}
    paths = {name: folder / f"{name}{species}.xml" for name in versions}
    for name, path in paths.items():
        path.write_bytes(versions[name])
    page = folder / "page.html"
    return {
        "diff": cd2sbml("diff", paths["first"], paths["second"]),
        "diff, other ids": cd2sbml("diff", paths["first"], paths["anew"]),
        "diff as HTML": cd2sbml("diff", paths["first"], paths["second"], "-o", page),
        "report": cd2sbml("report", paths["first"]),
        "report as HTML": cd2sbml("report", paths["first"], "-o", page),
    }


def run(folder):
    on_usual = commands_on(folder, USUAL_SPECIES)
    on_large = commands_on(folder, 10 * USUAL_SPECIES)
    for name in on_usual:
        usual, large = measure(on_usual[name], on_large[name], statuses=(0, DIFFERENT))
        show(name, large, usual, "the usual map")
        print(f"  {'':24}{large.cpu_seconds / usual.cpu_seconds:7.2f}x its CPU time", flush=True)
