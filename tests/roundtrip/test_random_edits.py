"""Random sequences of edits come back or are reported, and change nothing else."""

import random

import pytest
from lxml import etree

from tests import foreign_builder as f
from tests.judges import CD, LAYOUT, CellDesigner, Level3
from tests.roundtrip.editing import Editor, alias_box, dangling, findings, states_of

ALIASES = (CD + "speciesAlias", CD + "complexSpeciesAlias")


class Session:
    """Edits a converted map, and keeps its own account of what must come back."""

    def __init__(self, converted, seed):
        self.random = random.Random(seed)
        self.editor, self.before = Editor(converted), CellDesigner.of(converted)
        self.aliases = {alias.get("id"): alias for alias in self.before.root.iter(*ALIASES)}
        self.boxes = {key: alias_box(self.before, key) for key in self.aliases}
        self.reactions = [reaction.get("id") for reaction in self.before.all("reaction")]
        self.colours, self.names, self.states, self.bends = {}, {}, {}, {}
        self.line_colours, self.added, self.unheld, self.deleted = {}, [], set(), set()
        self.touched = set()  # the ids of all that may differ from the source

    def species_of(self, alias_id):
        return self.aliases[alias_id].get("species")

    def drawn(self):
        return [key for key in self.boxes if self.editor.has(f"g_{key}")]

    def with_members(self, alias_id):
        inside = (
            key for key in self.boxes if self.aliases[key].get("complexSpeciesAlias") == alias_id
        )
        return [alias_id, *inside]

    def touch_reactions_of(self, alias_ids):
        for reaction in self.before.all("reaction"):
            named = {e.get("alias") for e in reaction.iter(CD + "*")}
            if named & set(alias_ids):
                self.touched.add(reaction.get("id"))
                self.bends.pop(reaction.get("id"), None)

    def move(self):
        # Only whole complexes, so that no member is moved twice in ways that cancel out.
        free = [key for key in self.drawn() if not self.aliases[key].get("complexSpeciesAlias")]
        alias_id = self.random.choice([key for key in free if key not in self.touched] or [None])
        if alias_id is None:
            return
        step = complex(self.random.randint(3, 25), self.random.randint(-25, 25))
        self.random.choice([self.editor.move, self.editor.move_with_parts])(f"g_{alias_id}", step)
        for key in self.with_members(alias_id):
            x, y, width, height = self.boxes[key]
            self.boxes[key] = (x + step.real, y + step.imag, width, height)
            self.touched.add(key)

    def recolour(self):
        alias_id = self.random.choice([key for key in self.drawn() if key != "csa3"])
        colour = f"{self.random.randrange(1 << 24):06x}"
        self.editor.restyle(f"g_{alias_id}", fill=f"#{colour}")
        self.colours[alias_id] = f"ff{colour}"
        self.touched.add(alias_id)

    def rename(self):
        alias_id = self.random.choice(self.drawn())
        species, name = self.species_of(alias_id), f"N{self.random.randrange(1000)}"
        if species in self.names:
            return
        if self.editor.has(species) and self.random.random() < 0.5:
            self.editor[species].set("name", name)
        else:
            self.editor.write(self.editor.part(f"g_{alias_id}", "label"), name)
        self.names[species] = name
        self.touched.add(species)

    def change_state(self):
        glyphs = [key for key in ("g_sa2_rs1", "g_sa3_rs1") if self.editor.has(key)]
        for glyph in glyphs:
            self.editor.write(self.editor.part(glyph, "symbol"), "Ub")
            self.states["s2"] = ["ubiquitinated"]
            self.touched.add("s2")

    def colour_a_label(self):
        alias_id = self.random.choice(self.drawn())
        self.editor.restyle(self.editor.part(f"g_{alias_id}", "label"), stroke="#ff00ff")
        self.unheld.add(alias_id)

    def delete_species(self):
        species = self.random.choice([self.species_of(key) for key in self.drawn()])
        if not self.editor.has(species):
            return
        self.editor.delete_species(species)
        own = [key for key in self.boxes if self.species_of(key) == species]
        self.forget([key for alias_id in own for key in self.with_members(alias_id)])
        self.deleted.add(species)

    def delete_a_second_alias(self):
        alias_id = self.random.choice(["sa3", "sa7", "sa8"])
        if alias_id in self.boxes and "s2" not in self.names and "s6" not in self.names:
            self.editor.delete_glyph(f"g_{alias_id}")
            self.forget([alias_id])

    def forget(self, alias_ids):
        self.touch_reactions_of(alias_ids)
        for key in alias_ids:
            del self.boxes[key]
            self.deleted.add(key)

    def delete_reaction(self):
        if self.reactions:
            reaction = self.reactions.pop(self.random.randrange(len(self.reactions)))
            self.editor.delete_reaction(reaction)
            self.deleted.add(reaction)

    def recolour_reaction(self):
        for reaction in self.random.sample(self.reactions, min(len(self.reactions), 1)):
            for glyph in self.editor.links_of(reaction):
                self.editor.restyle(glyph, stroke="#0000ff")
                self.line_colours[reaction] = "ff0000ff"
            self.touched.add(reaction)

    def bend_a_product(self):
        for reaction in self.random.sample(self.reactions, min(len(self.reactions), 1)):
            links = [self.editor[key] for key in self.editor.links_of(reaction)]
            products = [link for link in links if link.get(LAYOUT + "role") == "product"]
            if products and reaction not in self.touched:
                self.bends[reaction] = complex(self.random.randint(200, 260), 600)
                self.editor.bend(products[0].get(LAYOUT + "id"), self.bends[reaction])
                self.touched.add(reaction)

    def add_species(self):
        species = f"new{len(self.added)}"
        self.editor.add("listOfSpecies", f.species(species).replace("cell", "default"))
        self.added.append(species)

    def edit(self):
        edits = (
            self.move, self.move, self.recolour, self.rename, self.change_state,
            self.colour_a_label, self.delete_species, self.delete_a_second_alias,
            self.delete_reaction, self.recolour_reaction, self.bend_a_product, self.add_species,
        )  # fmt: skip
        for _ in range(self.random.randint(1, 6)):
            self.random.choice(edits)()
        if self.random.random() < 0.3:
            self.editor.rename_glyphs()


def record(file, element_id):
    """An element's XML, without what is numbered anew or only repeats what the reactions say."""
    element = etree.fromstring(etree.tostring(file[element_id]))
    etree.strip_elements(element, CD + "listOfCatalyzedReactions", CD + "innerPosition")
    for inner in element.iter("{*}speciesReference", "{*}modifierSpeciesReference"):
        del inner.attrib["metaid"]
    return [(inner.tag, inner.items(), (inner.text or "").strip()) for inner in element.iter()]


@pytest.mark.parametrize("seed", range(60))
def test_random_edits_come_back_and_change_nothing_else(converted, seed):
    session = Session(converted, seed)
    session.edit()
    back = CellDesigner.of(session.editor)  # which asserts that it is valid
    present = {element.get("id") for element in back.root.iter("*")}
    assert dangling(back) == set()

    assert present & session.deleted == set()
    for alias_id, box in session.boxes.items():
        assert alias_box(back, alias_id) == pytest.approx(box, abs=0.01)
    for alias_id in session.colours.keys() & session.boxes.keys():
        assert (
            back[alias_id].find(f"{CD}usualView/{CD}paint").get("color")
            == session.colours[alias_id]
        )
    for species in session.names.keys() & present:
        assert back[species].get("name") == session.names[species]
    for species in session.states.keys() & present:
        assert states_of(back, species) == session.states[species]
    for reaction in session.line_colours.keys() & present:
        main_line = back[reaction].find(f"*/{CD}extension/{CD}line")
        assert main_line.get("color") == session.line_colours[reaction]
    for reaction in session.bends.keys() & present:
        again = Level3.of(back.to_bytes())
        points = [
            point
            for key in Editor(again.to_bytes()).links_of(reaction)
            for point in again.curve(key)
        ]
        assert min(abs(point - session.bends[reaction]) for point in points) < 1
    for species in session.added:
        assert len(back.aliases(species)) == 1
    for alias_id in session.unheld & session.boxes.keys():
        assert ("edit-not-held", session.species_of(alias_id)) in findings(back)

    survivors = [*session.boxes, *map(session.species_of, session.boxes), *session.reactions, "ca1"]
    for element_id in set(survivors) - session.touched:
        assert record(back, element_id) == record(session.before, element_id)
