"""Generated CellDesigner maps of any size."""

import random

from tests.map_builder import Map, residues

USUAL_SPECIES = 640
LARGE_SPECIES = 5000

_SPECIES_IN_MOTIF = 4
_MOTIFS_IN_ROW = 20


def generated_map(species):
    """Return the bytes of a map with about this many species, with notes and RDF.

    The map repeats one motif: a phosphorylation and an association, whose complex catalyses the
    next motif's phosphorylation.
    """
    motifs = species // _SPECIES_IN_MOTIF
    chance = random.Random(motifs)
    built = Map(500 * _MOTIFS_IN_ROW, 300 * (motifs // _MOTIFS_IN_ROW + 1))

    def curated():
        words = " ".join(f"word{chance.randrange(999)}" for _ in range(60))
        return {"notes": words, "resource": f"urn:miriam:pubmed:{chance.randrange(10**8)}"}

    enzyme = built.species("E", 0, 0)
    state = {"rs1": "phosphorylated"}
    for number in range(motifs):
        row, column = divmod(number, _MOTIFS_IN_ROW)
        x = 500 * column
        y = 300 * row + chance.randrange(20)
        name = f"P{number}"
        plain = built.species(name, x, y + 100, sites=residues(S=1), **curated())
        marked = built.species(name, x + 200, y + 100, states=state, **curated())
        partner = built.species(f"Q{number}", x + 200, y + 200, **curated())
        whole = built.species(f"C{number}", x + 370, y + 100, "COMPLEX", size=(100, 120))
        built.species(name, x + 380, y + 110, within=whole, states=state)
        built.reaction(plain.at("E"), marked, modifiers=enzyme, points=[(0.5, 0.1)])
        built.reaction([marked, partner], whole, "HETERODIMER_ASSOCIATION")
        enzyme = whole
    return built.to_bytes()


def write_map(path, species):
    """Write a generated map to `path`, and return the path."""
    path.write_bytes(generated_map(species))
    return path
