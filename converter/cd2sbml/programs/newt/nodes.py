"""Newt's nodes: a species for each alias, and a compartment for each compartment alias."""

from dataclasses import dataclass, field

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.scene import COMPLEX, UNKNOWN, Scene
from cd2sbml.findings import At, Findings
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.programs.change_log import WrittenBox
from cd2sbml.programs.editor import ModelEditor
from cd2sbml.programs.newt.marks import flags_of, marks_entry
from cd2sbml.programs.newt.terms import NodeRow, newt_terms
from cd2sbml.sbml.layout.model import Glyph, GlyphKind
from cd2sbml.to_layout.picture import DrawnDiagram
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT
from cd2sbml.wording import listed

# A complex reaches at least this far beyond its members, so that rounding cannot set one free.
_CLEARANCE = 0.01
# A complex that grows by less than this is not reported.
_UNNOTICED_PX = 1
# What is not on the map stands in rows below it, in cells of this size.
_SPARE_BOX = Box(10, 20, 80, 40)
_SPARE_CELL = 100 + 60j


@dataclass
class NewtNode:
    """A species or a compartment of the adapted model, with its box."""

    id: str
    box: Box
    glyph: str = ""  # the id of the ordinary glyph that it stands for, if there is one
    at: At = field(default_factory=At)  # its alias in the source
    whole: "NewtNode | None" = None  # the complex that it is a member of
    is_container: bool = False


class Nodes:
    """Makes the nodes, and knows which node stands for which glyph."""

    def __init__(
        self, editor: ModelEditor, scene: Scene, drawn: DrawnDiagram, findings: Findings
    ) -> None:
        self.editor = editor
        self.scene = scene
        self.drawn = drawn
        self.findings = findings
        self.compartments: dict[str, NewtNode] = {}
        self.species: dict[str, NewtNode] = {}
        self.by_glyph: dict[str, NewtNode] = {}
        self._map = drawn.layouts[0]
        self._glyphs = {glyph.id: glyph for glyph in self._map.glyphs}
        self._new_glyph_ids: dict[str, str] = {}
        self._spare_cells = 0

    def add_compartments(self) -> None:
        """Give each compartment one box. Newt does not show the compartment `default`."""
        for glyph in self._map.glyphs:
            if glyph.kind != "compartmentGlyph" or glyph.box is None:
                continue
            own_id = glyph.subject
            if own_id in (None, DEFAULT_COMPARTMENT) or own_id in self.compartments:
                name = self.findings.names.get(own_id or "", own_id or "")
                own_id = self.editor.add_compartment(f"{own_id or 'compartment'}_copy", name)
            assert own_id is not None
            self.compartments[own_id] = NewtNode(own_id, glyph.box, glyph.id, is_container=True)

    def add_species(self) -> None:
        """Give each visible alias a species of its own, and each species one box."""
        for alias in self.scene.members[None]:
            self._add_alias(alias, None)
        for element in self.editor.document.items("listOfSpecies"):
            species_id = element.get("id", "")
            if species_id not in self.species:
                self.species[species_id] = NewtNode(species_id, self.spare_box(), at=At(species_id))
                identity = self.scene.identities.get(species_id)
                self.editor.set_term(species_id, _row(identity.kind if identity else UNKNOWN).sbo)
                self.findings.add("newt-placed", At(species_id))

    def add_gate(self, wanted_id: str, sbo: int, box: Box) -> str:
        """Add a logical operator as a species. Newt misplaces one that is a reaction."""
        gate = self.editor.add_species(wanted_id, self.editor.default_compartment())
        self.editor.set_term(gate, sbo)
        self.species[gate] = NewtNode(gate, box)
        return gate

    def add_twin(self, species_id: str, centre: complex) -> str:
        """Add a further node of a species, with no members and no marks."""
        twin = self.editor.copy_species(species_id, f"{species_id}_twin")
        box = self.species[species_id].box
        size = min(box.w, _SPARE_BOX.w), min(box.h, _SPARE_BOX.h)
        self.species[twin] = NewtNode(twin, Box.around(centre, *size))
        return twin

    def spare_box(self) -> Box:
        """Return a free place below the map."""
        row, column = divmod(self._spare_cells, self._spare_columns())
        self._spare_cells += 1
        top = self._map.size.imag + row * _SPARE_CELL.imag
        return _SPARE_BOX.moved(complex(column * _SPARE_CELL.real, top))

    def glyph_id(self, element_id: str) -> str:
        """Return the id of the glyph that an element has in Newt's layout."""
        if element_id not in self._new_glyph_ids:
            self._new_glyph_ids[element_id] = self.editor.ids.new(f"newt_{element_id}")
        return self._new_glyph_ids[element_id]

    def canvas_size(self) -> complex:
        boxes = [node.box for node in (*self.compartments.values(), *self.species.values())]
        return Box.spanning([self._map.size, *(box.far_corner for box in boxes)]).far_corner

    def glyphs(self) -> list[Glyph]:
        """Return a glyph for each node. Newt pairs compartments with theirs by position."""
        glyphs = []
        for element in self.editor.document.items("listOfCompartments"):
            own_id = element.get("id", "")
            if own_id == DEFAULT_COMPARTMENT:
                node = NewtNode(own_id, Box(0, 0, 0, 0))
            else:
                node = self.compartments.get(own_id) or NewtNode(own_id, self.spare_box())
            self.compartments[own_id] = node
            glyphs.append(self._glyph("compartmentGlyph", node))
        return glyphs + [self._glyph("speciesGlyph", node) for node in self.species.values()]

    def report_wrong_nesting(self) -> None:
        """Report each alias that Newt will put into another complex or compartment."""
        containers: Grid[NewtNode] = Grid()
        for node in (*self.compartments.values(), *self.species.values()):
            if node.is_container:
                containers.add(node.box, node)
        for node in self.species.values():
            around = [
                other
                for box, other in containers.near(node.box)
                if other is not node and box.encloses(node.box)
            ]
            found = min(around, key=lambda other: other.box.area, default=None)
            if node.glyph and found and not self._belongs_in(node, found):
                name = self.editor.elements[found.id].get("name", found.id)
                self.findings.add("newt-nesting", node.at, container=name)

    def _belongs_in(self, node: NewtNode, container: NewtNode) -> bool:
        if node.whole or container.id in self.species:
            return container is node.whole
        home = self.editor.elements[node.id].get("compartment")
        return self._glyphs[container.glyph].subject == home

    def _spare_columns(self) -> int:
        return max(int(self._map.size.real // _SPARE_CELL.real), 1)

    def _glyph(self, kind: GlyphKind, node: NewtNode) -> Glyph:
        self.editor.log.boxes[node.id] = WrittenBox(node.glyph, *(round(v, 4) for v in node.box))
        return Glyph(kind, self.glyph_id(node.id), node.box, subject=node.id)

    def _add_alias(self, alias: Alias, whole: NewtNode | None) -> None:
        """Add an alias's node and those of its members. `whole` is the node of its complex."""
        glyph = self._glyphs.get(alias.host or "")
        node = None
        if glyph and glyph.box:
            own_id = self._species_for(alias, glyph, whole)
            node = NewtNode(own_id, glyph.box, glyph.id, At(alias.id, alias.line), whole)
            node.is_container = self.scene.identity(alias).kind == COMPLEX
            self.species[own_id] = self.by_glyph[glyph.id] = node
            self._describe(node, alias)
        if self.scene.aliases[alias.id] is alias:
            for member in self.scene.members.get(alias.id, ()):
                self._add_alias(member, node or whole)
        if node and whole:
            self._enclose(whole, node)

    def _species_for(self, alias: Alias, glyph: Glyph, whole: NewtNode | None) -> str:
        """Return the glyph's own species if no other node has it, and else a new one."""
        editor = self.editor
        if glyph.subject and glyph.subject not in self.species:
            return glyph.subject
        wanted_id = f"{alias.species}_{alias.id}"
        if glyph.subject:
            return editor.copy_species(glyph.subject, wanted_id)
        if whole:
            return editor.add_species(wanted_id, editor.elements[whole.id].get("compartment", ""))
        return editor.add_species(wanted_id, editor.default_compartment())

    def _describe(self, node: NewtNode, alias: Alias) -> None:
        """Give a node's species the alias's label, class and marks."""
        identity = self.scene.identity(alias)
        row = _row(identity.kind)
        self.editor.set(node.id, "name", self.scene.names.one_line(identity.label))
        self.editor.set_term(node.id, row.sbo)
        wanted = flags_of(alias, identity.species)
        flags = [flag for flag in wanted if flag in row.flags]
        if lost := [flag for flag in wanted if flag not in flags]:
            title = self.scene.row(alias).title
            self.findings.add("newt-state-dropped", node.at, states=listed(lost), kind=title)
        copies = identity.species.homodimer or 1
        entry = marks_entry(node.box, flags, copies, self.drawn.glyphs_of(alias))
        if entry is not None:
            self.editor.annotate(node.id, entry)

    def _enclose(self, whole: NewtNode, member: NewtNode) -> None:
        """Grow a complex around a member that sticks out, which Newt would take for no member."""
        needed = member.box.grown(_CLEARANCE)
        if whole.box.encloses(needed):
            return
        before = whole.box
        corners = [before.corner, before.far_corner, needed.corner, needed.far_corner]
        whole.box = Box.spanning(corners)
        if max(whole.box.w - before.w, whole.box.h - before.h) >= _UNNOTICED_PX:
            self.findings.add("newt-complex-grown", whole.at)


def _row(kind: str) -> NodeRow:
    """Return the row of a species class. One from a user's own table is unknown to Newt."""
    rows = newt_terms().species
    return rows.get(kind, rows[UNKNOWN])
