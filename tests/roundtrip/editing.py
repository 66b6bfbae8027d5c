"""A map with something of everything, and the edits that other programs make to a converted one."""

import re
from copy import deepcopy

from lxml import etree

from tests import foreign_builder as f
from tests.judges import CD, LAYOUT, RENDER, Level3, Xml, point, set_point
from tests.map_builder import Gate, Map, cd, residues

LAYER = """<cd:layer id="1" name="Remarks" locked="false" visible="true">
<cd:listOfTexts><cd:layerSpeciesAlias x="0.0" y="0.0" targetType="SPECIES" targetId="sa4">
<cd:layerNotes>
seen in liver and in kidney
</cd:layerNotes><cd:bounds x="700.0" y="20.0" w="90.0" h="60.0"/><cd:paint color="ff000000"/>
<cd:font size="11"/></cd:layerSpeciesAlias></cd:listOfTexts>
<cd:listOfSquares><cd:layerCompartmentAlias type="Square">
<cd:bounds x="820.0" y="20.0" w="60.0" h="60.0"/><cd:paint color="ff00ff00" scheme="Gradation"/>
<cd:ispaint inner="false"/></cd:layerCompartmentAlias></cd:listOfSquares>
<cd:listOfFreeLines><cd:layerFreeLine isArrow="true" isDotted="false">
<cd:bounds sx="700.0" sy="100.0" ex="800.0" ey="120.0"/><cd:line width="1.0" color="ff000000"/>
</cd:layerFreeLine></cd:listOfFreeLines></cd:layer>"""
BLOCK_DIAGRAM = """<cd:blockDiagram protein="pr1"><cd:canvas width="500" height="300"/>
<cd:block x="150" y="80" width="200" height="120" nameOffsetX="0" nameOffsetY="0"/>
<cd:halo x="110" y="30" width="280" height="220"/>
<cd:listOfResiduesInBlockDiagram>
<cd:residueInBlockDiagram id="0" name="S7" residue="rs1" type="phosphorylated" offsetX="-50"/>
</cd:listOfResiduesInBlockDiagram><cd:listOfEffectSitesInBlockDiagram>
<cd:effectSiteInBlockDiagram id="0" name="growth" reaction="re2" offsetX="50" offsetY="0"/>
</cd:listOfEffectSitesInBlockDiagram><cd:listOfInternalLinksInBlockDiagram>
<cd:internalLinkInBlockDiagram id="0" type="activation">
<cd:startingPointInBlockDiagram residue="0" offsetX="0" offsetY="0"/>
<cd:endPointInBlockDiagram effectSite="0" offsetX="0" offsetY="0"/>
</cd:internalLinkInBlockDiagram></cd:listOfInternalLinksInBlockDiagram></cd:blockDiagram>"""


def varied_map():
    """The ids are counted up in the order of this function."""
    built = Map(1000, 900)
    cell = built.compartment("cell", (10.5, 130.25, 900, 700))
    tarn = {"sites": residues(S7=0.8), "entity_notes": "A kinase.", "inside": cell}
    s1 = built.species("Tarn", 60.4, 200.4, **tarn)  # sa1
    s2 = built.species("Tarn", 420.4, 200.4, states={"rs1": "phosphorylated"}, **tarn)  # sa2
    built.alias(s2, 420, 300, inside=cell, active=True)  # sa3
    s3 = built.species("Velk", 240, 30, "RECEPTOR", info=("mt", "prot"), structure="open")  # sa4
    s4 = built.species("Orm", 60, 420, inside=cell, tag=("from A", "UP", (70, 500, 60, 40)))  # sa5
    s5 = built.species("pair", 300, 400, "COMPLEX", size=(120, 140), inside=cell)  # csa1
    second = built.alias(s5, 500, 400, inside=cell)  # csa2
    tail = {"notes": "Bound by its tail.", "resource": "urn:example:orm"}
    s6 = built.species("Orm", 320, 410, within=s5, **tail)  # sa6
    built.alias(s6, 520, 410, within=second)  # sa7
    built.species("Tarn", 320, 465, within=s5, sites=residues(S7=0.8))  # s7, sa8
    s8 = built.species("closed", 700, 400, "COMPLEX", inside=cell, view="brief")  # csa3
    built.species("Orm", 705, 405, within=s8)  # s9, sa9
    s10 = built.species("ATP", 150, 290, "SIMPLE_MOLECULE", size=(70, 25), inside=cell)  # sa10
    s11 = built.species("growth", 420, 700, "PHENOTYPE", inside=cell)  # sa11
    s12 = built.species("Ulm", 640, 600, "GENE", inside=cell)  # sa12
    catalyst = s3.at("S", (0.5, 0.1))
    built.reaction(s1.at("E"), s2.at("W"), modifiers=catalyst, more_reactants=s10)  # re1
    built.reaction([s4, s1.at("S")], s5.at("W"), "HETERODIMER_ASSOCIATION")  # re2
    gate = Gate("AND", (560, 640), [second.at("S"), s12.at("W")])
    built.reaction(s6.at("E"), s11, points=[(0.5, 0.25)], modifiers=gate)  # re3
    for species, reaction in (("s3", "re1"), ("s5", "re3"), ("s12", "re3")):
        (element,) = (one for one in built.core["Species"] if one.get("id") == species)
        catalyzed = cd("listOfCatalyzedReactions", cd("catalyzed", reaction=reaction))
        element.find(f"*/{CD}extension").append(catalyzed)
    built.add("Groups", '<cd:group id="g1" members="sa1,sa4,sa5"/>')
    built.add("Layers", LAYER)
    built.add("BlockDiagrams", BLOCK_DIAGRAM)
    return built.to_bytes()


class Editor(Level3):
    """A converted file. The edits touch only standard SBML, Layout and Render."""

    def has(self, element_id):
        return bool(self.root.xpath("//*[@*[local-name()='id']=$id]", id=element_id))

    def owned(self, glyph_id):
        """The ids of the texts and the general glyphs that are tied to a glyph."""
        texts = (t for t in self.all("textGlyph") if t.get(LAYOUT + "graphicalObject") == glyph_id)
        ties = (r for r in self.all("referenceGlyph") if r.get(LAYOUT + "glyph") == glyph_id)
        parts = (tie.getparent().getparent() for tie in ties if tie.get(LAYOUT + "role") == "owner")
        return [glyph.get(LAYOUT + "id") for glyph in (*texts, *parts)]

    def part(self, glyph_id, role):
        """The id of the first thing of this role that is tied to a glyph."""
        return next(key for key in self.owned(glyph_id) if self.role(key) == role)

    def role(self, glyph_id):
        return self[glyph_id].get(RENDER + "objectRole")

    def remove_element(self, element):
        """With its list, if that is left empty."""
        parent = element.getparent()
        parent.remove(element)
        if etree.QName(parent).localname.startswith(("listOf", "annotation")) and not len(parent):
            self.remove_element(parent)

    def delete_glyph(self, glyph_id):
        for owned_id in self.owned(glyph_id):
            self.delete_glyph(owned_id)
        self.remove_element(self[glyph_id])

    def delete_species(self, species_id):
        """With its glyphs, and its part in every reaction."""
        for glyph in self.all("speciesGlyph"):
            if glyph.get(LAYOUT + "species") == species_id:
                for link in self.links_to(glyph.get(LAYOUT + "id")):
                    self.remove_element(link)
                self.delete_glyph(glyph.get(LAYOUT + "id"))
        for reference in self.all("speciesReference") + self.all("modifierSpeciesReference"):
            if reference.get("species") == species_id:
                self.remove_element(reference)
        self.remove_element(self[species_id])

    def delete_reaction(self, reaction_id):
        self.delete_glyph(f"g_{reaction_id}")
        self.remove_element(self[reaction_id])

    def links_to(self, glyph_id):
        links = self.all("speciesReferenceGlyph")
        return [link for link in links if link.get(LAYOUT + "speciesGlyph") == glyph_id]

    def links_of(self, reaction_id):
        links = self[f"g_{reaction_id}"].iter(LAYOUT + "speciesReferenceGlyph")
        return [link.get(LAYOUT + "id") for link in links]

    def resize(self, glyph_id, width, height):
        size = self[glyph_id].find(f"{LAYOUT}boundingBox/{LAYOUT}dimensions")
        size.attrib.update({LAYOUT + "width": str(width), LAYOUT + "height": str(height)})

    def move_with_parts(self, glyph_id, by):
        for owned_id in self.owned(glyph_id):
            self.move_with_parts(owned_id, by)
        if self[glyph_id].find(LAYOUT + "curve") is None:
            self.move(glyph_id, by)

    def bend(self, glyph_id, through):
        """Put a new point into the last segment of a curve."""
        last = self[glyph_id].findall(f"{LAYOUT}curve/*/*")[-1]
        added = deepcopy(last)
        last.addnext(added)
        set_point(last[1], through)
        set_point(added[0], through)

    def write(self, glyph_id, text):
        self[glyph_id].set(LAYOUT + "text", text)

    def restyle(self, glyph_id, like=None, **pen):
        """Give a glyph a style of its own: a copy of its present one, or of another glyph's."""
        own, present = deepcopy(self.style(like or glyph_id)), self.style(glyph_id)
        others = [key for key in present.get(RENDER + "idList").split() if key != glyph_id]
        present.set(RENDER + "idList", " ".join(others))
        style_id = f"own_{len(self.all('style'))}"
        own.attrib.update({RENDER + "id": style_id, RENDER + "idList": glyph_id})
        for element in (own[0], *own[0][:1]):
            for name, value in pen.items():
                element.set(RENDER + name.replace("_", "-"), value)
        present.addnext(own)

    def add(self, list_name, text, parent=None):
        (element,) = Xml(f.document(text)).all("listOfSpecies")[0]
        holder = self.root if parent is None else self[parent]
        next(holder.iter(f"{{*}}{list_name}")).append(element)

    def copy_glyph(self, glyph_id, new_id, by=0j, owner=None):
        """With everything that it owns."""
        copy = deepcopy(self[glyph_id])
        for element in copy.iter():
            element.attrib.pop("metaid", None)
            if element is not copy and LAYOUT + "id" in element.attrib:
                element.set(LAYOUT + "id", f"{new_id}_{element.get(LAYOUT + 'id')}")
        copy.set(LAYOUT + "id", new_id)
        owned = self.owned(glyph_id)
        self[glyph_id].addnext(copy)
        self.move(new_id, by)
        style = self.style(glyph_id)
        style.set(RENDER + "idList", f"{style.get(RENDER + 'idList')} {new_id}")
        if owner:
            self.tie(new_id, owner)
        for number, owned_id in enumerate(owned):
            self.copy_glyph(owned_id, f"{new_id}_{number}", by, new_id)

    def tie(self, glyph_id, owner):
        glyph = self[glyph_id]
        if glyph.tag == LAYOUT + "textGlyph":
            glyph.set(LAYOUT + "graphicalObject", owner)
        else:
            glyph.find(f".//{LAYOUT}referenceGlyph").set(LAYOUT + "glyph", owner)

    def remove_annotation(self, element):
        for ours in element.findall("{*}annotation/{*}kept"):
            self.remove_element(ours)

    # What whole programs do to a file.

    def rename_glyphs(self):
        """As COPASI does: new ids, and nothing that it has no field for."""
        layouts = self.all("listOfLayouts")[0]
        named = (e for e in layouts.iter(LAYOUT + "*") if LAYOUT + "id" in e.attrib)
        new_ids = {e.get(LAYOUT + "id"): f"layout_glyph_{n}" for n, e in enumerate(named)}
        pointers = [LAYOUT + key for key in ("id", "glyph", "speciesGlyph", "graphicalObject")]
        lost = [LAYOUT + key for key in ("z", "order", "speciesReference", "originOfText")]
        species = {glyph.get(LAYOUT + "id") for glyph in self.all("speciesGlyph")}
        for tie in self.all("referenceGlyph"):
            if tie.get(LAYOUT + "glyph") not in species:
                del tie.attrib[LAYOUT + "glyph"]
        for element in list(layouts.iter()):
            for key in (*pointers, RENDER + "idList"):
                if key in element.attrib:
                    element.set(key, " ".join(new_ids.get(i, i) for i in element.get(key).split()))
            for key in (*lost, "sboTerm", RENDER + "programName"):
                element.attrib.pop(key, None)
            if element.tag == LAYOUT + "speciesReferenceGlyph":
                element.attrib.pop(RENDER + "objectRole", None)
            if etree.QName(element).localname in ("notes", "annotation"):
                element.getparent().remove(element)

    def round_coordinates(self):
        for element in self.root.iter(LAYOUT + "*"):
            for key, value in element.items():
                if re.search(r"}(x|y|width|height)$", key):
                    element.set(key, str(round(float(value))))

    def shift_everything(self, by):
        for element in self.all("layout")[0].iterfind(f"*/{LAYOUT}*"):
            for place in element.iter(LAYOUT + "*"):
                if LAYOUT + "x" in place.attrib:
                    set_point(place, point(place) + by)

    def drop(self, *names):
        for name in names:
            for element in self.all(name):
                self.remove_element(element)


def rewrite(editor, old, new, occurrence):
    """Replace a text in one of the places that have it."""
    head, *tails = editor.to_bytes().decode().split(old)
    texts = [new if number == occurrence else old for number in range(len(tails))]
    return Editor((head + "".join(map(str.__add__, texts, tails))).encode())


def edits(back):
    return [(edit.subject, edit.change, edit.element) for edit in back.report.edits]


def findings(back):
    return [(finding.code, finding.element) for finding in back.report.findings]


def alias_box(back, alias_id):
    return tuple(float(back[alias_id].find(CD + "bounds").get(key)) for key in "xywh")


def protein_of(back, species_id):
    return back[back.text(species_id, "proteinReference")]


def states_of(back, species_id):
    return [state.get("state") for state in back[species_id].iter(CD + "modification")]


def dangling(back):
    """The references of a CellDesigner file that lead nowhere."""
    known = {element.get("id") for element in back.root.iter("*")}
    attributes = (
        "species alias aliases modifiers reactant product complexSpeciesAlias compartmentAlias "
        "compartment reaction members targetId protein"
    )
    texts = "alias complexSpecies proteinReference geneReference rnaReference"
    named = []
    for element in back.root.iter(CD + "*"):
        named += [key for name in attributes.split() for key in element.get(name, "").split(",")]
        if etree.QName(element).localname in texts.split():
            named.append(element.text)
    missing = {key for key in named if key and key not in known}
    for modification in back.root.iterfind(f".//{CD}listOfModifications/*"):
        identity = modification.getparent().getparent().getparent()
        protein = back[identity.findtext(CD + "proteinReference")]
        if modification.get("residue") not in {site.get("id") for site in protein.iter()}:
            missing.add(modification.get("residue"))
    return missing
