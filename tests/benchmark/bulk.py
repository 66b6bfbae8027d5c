"""A folder of maps, with one worker and with two."""

from tests.benchmark._maps import USUAL_SPECIES, generated_map
from tests.benchmark._timing import cd2sbml, measure

FILES = 40


def fill(folder, files, content):
    folder.mkdir()
    for number in range(files):
        (folder / f"{number}.xml").write_bytes(content)
    return folder


def run(folder):
    content = generated_map(USUAL_SPECIES // 3)
    few = fill(folder / "few", FILES, content)
    many = fill(folder / "many", 4 * FILES, content)

    def convert(inputs, workers):
        return cd2sbml("convert", inputs, "-o", folder / "out", "--force", "-j", workers)

    one, two, more = measure(convert(few, 1), convert(few, 2), convert(many, 2))
    print(f"  {FILES} files: two workers are {one.seconds / two.seconds:.2f}x as fast as one")
    print(f"  {4 * FILES} files: {more.mib / two.mib:.2f}x the memory of {FILES}")
