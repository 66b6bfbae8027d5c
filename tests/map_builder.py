"""Write CellDesigner 4.4 files for the tests, without the product's own writer."""

from dataclasses import dataclass

from lxml import etree
from lxml.builder import ElementMaker

SBML = "http://www.sbml.org/sbml/level2/version4"
CD = "http://www.sbml.org/2001/ns/celldesigner"
PROTEIN_TYPES = ("GENERIC", "RECEPTOR", "ION_CHANNEL", "TRUNCATED")
# The list, the element and the reference of each class that has an entity.
ENTITIES = {
    "PROTEIN": ("Proteins", "protein", "proteinReference"),
    "GENE": ("Genes", "gene", "geneReference"),
    "RNA": ("RNAs", "RNA", "rnaReference"),
    "ANTISENSE_RNA": ("AntisenseRNAs", "AntisenseRNA", "antisensernaReference"),
}
LISTS = (
    "IncludedSpecies CompartmentAliases ComplexSpeciesAliases SpeciesAliases Groups Proteins Genes "
    "RNAs AntisenseRNAs Layers BlockDiagrams"
)
UP = "-1.5707963267948966"


def _maker(namespace):
    maker = ElementMaker(namespace=namespace, nsmap={None: SBML, "celldesigner": CD})

    def make(tag, /, *children, **attributes):
        stated = {key: str(value) for key, value in attributes.items() if value is not None}
        return maker(tag, *(child for child in children if child is not None), stated)

    return make


sbml, cd = _maker(SBML), _maker(CD)


def listed(make, tag, items):
    items = list(items)
    return make(tag, *items) if items else None


def fragment(text):
    """The elements of XML text in which `cd:` and the core's namespace are declared."""
    return list(etree.fromstring(f'<all xmlns="{SBML}" xmlns:cd="{CD}">{text}</all>'))


def extension(*children):
    return sbml("annotation", cd("extension", *children))


def bounds(box, tag="bounds"):
    return cd(tag, **dict(zip("xywh", map(float, box), strict=True)))


def xhtml(text):
    head = "<head><title/></head>"
    return etree.fromstring(
        f'<html xmlns="http://www.w3.org/1999/xhtml">{head}<body>{text}</body></html>'
    )


def rdf(about, resource):
    return etree.fromstring(
        '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" '
        'xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">'
        f'<rdf:Description rdf:about="#{about}"><bqbiol:is><rdf:Bag>'
        f'<rdf:li rdf:resource="{resource}"/></rdf:Bag></bqbiol:is></rdf:Description></rdf:RDF>'
    )


def mathml(formula):
    import libsbml

    text = libsbml.writeMathMLToString(libsbml.parseFormula(formula))
    return etree.fromstring(text.encode(), etree.XMLParser(remove_blank_text=True))


@dataclass
class Alias:
    id: str
    species: str
    box: tuple
    compartment: str = "default"
    outermost: "Alias | None" = None

    def at(self, anchor=None, *points, **more):
        return End(self, anchor, points, **more)


@dataclass
class End:
    """A link's species, with its anchor and its edit points as (a, b) pairs."""

    alias: Alias
    anchor: str | None = None
    points: tuple = ()
    kind: str = "CATALYSIS"
    port: str = "-1,2"
    curve: bool = False
    stoichiometry: float | None = None


@dataclass
class Gate:
    kind: str
    centre: tuple
    inputs: list
    effect: str = "CATALYSIS"


def _ends(items):
    items = items if isinstance(items, list | tuple) else [items]
    return [item.at() if isinstance(item, Alias) else item for item in items]


def _anchor(end):
    return cd("linkAnchor", position=end.anchor) if end.anchor else None


def _points(points):
    return " ".join(f"{float(a)},{float(b)}" for a, b in points) or None


def _scheme(arms, square=None):
    rows = [
        cd("lineDirection", arm=arm if len(arms) > 1 else None, index=index, value="unknown")
        for arm, points in enumerate(arms)
        for index in range(len(points) + 1)
    ]
    directions = cd("listOfLineDirection", *rows)
    return cd("connectScheme", directions, connectPolicy="direct", rectangleIndex=square)


class Map:
    def __init__(self, width=800, height=600, model="map"):
        self.size, self.model, self.notes = (width, height), model, None
        self.lists = {name: [] for name in LISTS.split()}
        self.core = {name: [] for name in ("Compartments", "Species", "Reactions")}
        self.core["Compartments"].append(
            sbml("compartment", metaid="default", id="default", size=1)
        )
        self.more = []  # further lists of the core
        self._counts, self._entities = {}, {}

    def _id(self, stem):
        self._counts[stem] = self._counts.get(stem, 0) + 1
        return f"{stem}{self._counts[stem]}"

    def compartment(self, name, box, shape="SQUARE", colour="ffcccc00", name_at=None, size=1):
        """A close-up takes only the box's corner, as its point."""
        own, alias = self._id("c"), self._id("ca")
        x, y = name_at or (box[0] + 25, box[1] + 20)
        point = cd("point", x=float(box[0]), y=float(box[1]))
        self.lists["CompartmentAliases"].append(
            cd(
                "compartmentAlias",
                cd("class", shape),
                point if "CLOSEUP" in shape else bounds(box),
                cd("namePoint", x=float(x), y=float(y)),
                cd("doubleLine", thickness=12.0, outerWidth=2.0, innerWidth=1.0),
                cd("paint", color=colour, scheme="Color"),
                cd("info", state="empty", angle=UP),
                id=alias,
                compartment=own,
            )
        )
        self.core["Compartments"].append(
            sbml(
                "compartment",
                extension(cd("name", name)),
                metaid=own,
                id=own,
                name=name,
                size=size,
                outside="default",
            )
        )
        return Alias(alias, "", box, own)

    def _entity(self, name, kind, sites, notes):
        group = "PROTEIN" if kind in PROTEIN_TYPES else kind
        list_name, tag, reference = ENTITIES[group]
        if (name, kind) not in self._entities:
            own = self._entities[name, kind] = self._id("pr" if tag == "protein" else "gn")
            remarks = cd("notes", xhtml(notes)) if notes else None
            entity = cd(tag, *fragment(sites), remarks, id=own, name=name, type=kind)
            self.lists[list_name].append(entity)
        return group, cd(reference, self._entities[name, kind])

    def species(
        self, name, x, y, kind="GENERIC", *, size=(80, 40), inside=None, within=None, sites="",
        states=None, structure=None, copies=None, hypothetical=False, amount=0, notes=None,
        entity_notes=None, resource=None, core=None, **look,
    ):  # fmt: skip
        """`inside` is a compartment, `within` a complex, and `sites` the XML of an entity's."""
        own = self._id("s")
        group, reference = kind, cd("name", name)
        if kind in PROTEIN_TYPES or kind in ENTITIES:
            group, reference = self._entity(name, kind, sites, entity_notes)
        modified = (cd("modification", residue=r, state=s) for r, s in (states or {}).items())
        state = [
            cd("homodimer", str(copies)) if copies else None,
            listed(cd, "listOfModifications", modified),
            cd("listOfStructuralStates", cd("structuralState", structuralState=structure))
            if structure
            else None,
        ]
        identity = cd(
            "speciesIdentity",
            cd("class", group),
            cd("hypothetical", "true") if hypothetical else None,
            reference,
            listed(cd, "state", (part for part in state if part is not None)),
        )
        linked = rdf(own, resource) if resource else None
        compartment = (inside or within).compartment if inside or within else "default"
        if within:
            annotation = cd("annotation", cd("complexSpecies", within.species), identity)
            page = xhtml(notes or "")
            if linked is not None:
                page[-1].append(linked)
            remarks = cd("notes", page)
            self.lists["IncludedSpecies"].append(
                cd("species", remarks, annotation, id=own, name=name)
            )
        else:
            annotation = sbml(
                "annotation",
                cd("extension", cd("positionToCompartment", "inside"), identity),
                linked,
            )
            stated = {"compartment": compartment, "initialAmount": amount, **(core or {})}
            remarks = sbml("notes", xhtml(notes)) if notes else None
            self.core["Species"].append(
                sbml("species", remarks, annotation, metaid=own, id=own, name=name, **stated)
            )
        first = Alias("csa" if kind == "COMPLEX" else "sa", own, (x, y, *size), compartment)
        return self.alias(first, x, y, inside=inside, within=within, angle=bool(structure), **look)

    def alias(
        self, of, x, y, *, inside=None, within=None, colour=None, active=False, view="usual",
        scheme="Color", width=None, font=12, info=None, tag=None, angle=False,
    ):  # fmt: skip
        """One more alias of the same species."""
        is_complex = of.id.startswith("csa")
        box, parent = (x, y, *of.box[2:]), within or inside
        alias = Alias(self._id("csa" if is_complex else "sa"), of.species, box, of.compartment)
        alias.outermost = within and (within.outermost or within)
        left, top = parent.box[:2] if parent else (0, 0)
        width = width or (2.0 if is_complex else 1.0)
        colour = colour or ("fff7f7f7" if is_complex else "ffccffcc")
        shown = (x - left, y - top, *box[2:], width, colour, scheme)
        unused = (0, 0, 80, 60, *((2, "fff7f7f7") if is_complex else (0, "3fff0000")), "Color")
        views = (unused, shown) if view == "brief" else (shown, unused)
        prefix, label = info or (None, None)
        self.lists["ComplexSpeciesAliases" if is_complex else "SpeciesAliases"].append(
            cd(
                "complexSpeciesAlias" if is_complex else "speciesAlias",
                cd("activity", "active" if active else "inactive"),
                bounds(box),
                cd("font", size=font),
                cd("view", state=view),
                *([cd("backupSize", w=0.0, h=0.0), cd("backupView", state="none")] * is_complex),
                cd("structuralState", angle=UP[1:]) if angle else None,
                *map(_view, ("usualView", "briefView"), views),
                _tag(*tag) if tag else None,
                cd("info", state="open" if info else "empty", prefix=prefix, label=label, angle=UP),
                id=alias.id,
                species=of.species,
                complexSpeciesAlias=within and within.id,
                compartmentAlias=inside and inside.id,
            )
        )
        return alias

    def reaction(
        self, reactants, products, kind="STATE_TRANSITION", *, points=(), square=0, junction=None,
        more_reactants=(), more_products=(), modifiers=(), gate=None, reversible=False,
        colour="ff000000", width=1.0, law=None, parameters=None, name=None, notes=None,
    ):  # fmt: skip
        """A branch has its bends on its ends. With `gate`, the reaction itself is that gate."""
        own, sides = self._id("re"), [_ends(reactants), _ends(products)]
        added, modifiers = [_ends(more_reactants), _ends(more_products)], _ends(modifiers)
        if gate:
            route = [
                cd("connectScheme", connectPolicy="direct"),
                cd("editPoints", _points([gate.centre])),
            ]
        elif len(sides[0]) + len(sides[1]) == 3:
            arms = [end.points for side in sides for end in side]
            counts = {f"num{arm}": len(bends) for arm, bends in enumerate(arms)}
            text = _points([*(point for arm in arms for point in arm), junction or (0.25, 0.4)])
            route = [_scheme(arms), cd("editPoints", text, **counts, tShapeIndex=square)]
        else:
            route = [
                _scheme([points], square),
                cd("editPoints", _points(points)) if points else None,
            ]
        annotation = extension(
            cd("name", name) if name else None,
            cd("reactionType", "BOOLEAN_LOGIC_GATE" if gate else kind),
            *map(_base_links, ("Reactant", "Product"), sides),
            *map(_added_links, ("reactant", "product"), added),
            *route,
            cd("line", width=float(width), color=colour),
            listed(cd, "listOfModification", (e for m in modifiers for e in _modification(m))),
            listed(cd, "listOfGateMember", _modification(gate, "GateMember") if gate else ()),
        )
        inputs = [
            end for m in modifiers for end in (_ends(m.inputs) if isinstance(m, Gate) else [m])
        ]
        local = (
            sbml("parameter", id=key, value=value) for key, value in (parameters or {}).items()
        )
        self.core["Reactions"].append(
            sbml(
                "reaction",
                sbml("notes", xhtml(notes)) if notes else None,
                annotation,
                self._references("Reactants", [*sides[0], *added[0]]),
                self._references("Products", [*sides[1], *added[1]]),
                self._references("Modifiers", inputs),
                sbml("kineticLaw", mathml(law), listed(sbml, "listOfParameters", local))
                if law
                else None,
                metaid=own,
                id=own,
                name=name,
                reversible=None if reversible else "false",
            )
        )
        return own

    def _references(self, side, ends):
        tag = "modifierSpeciesReference" if side == "Modifiers" else "speciesReference"
        references = []
        for end in ends:
            alias = end.alias.outermost or end.alias
            stated = {"species": alias.species, "stoichiometry": end.stoichiometry}
            references.append(
                sbml(tag, extension(cd("alias", alias.id)), metaid=self._id("CDMT0"), **stated)
            )
        return listed(sbml, f"listOf{side}", references)

    def add(self, list_name, text):
        self.lists[list_name] += fragment(text)

    def to_bytes(self):
        lists = [
            cd(f"listOf{name}", *items)
            for name, items in self.lists.items()
            if items or name != "IncludedSpecies"
        ]
        display = cd("modelDisplay", sizeX=self.size[0], sizeY=self.size[1])
        more = {etree.QName(element).localname[6:]: element for element in self.more}
        core = {name: listed(sbml, f"listOf{name}", items) for name, items in self.core.items()}
        order = (
            "FunctionDefinitions UnitDefinitions SpeciesTypes Compartments Species Parameters "
            "InitialAssignments Rules Constraints Reactions Events"
        )
        model = sbml(
            "model",
            sbml("notes", xhtml(self.notes)) if self.notes else None,
            extension(cd("modelVersion", "4.0"), display, *lists),
            *((core | more).get(name) for name in order.split()),
            metaid=self.model,
            id=self.model,
        )
        root = sbml("sbml", model, level=2, version=4)
        etree.cleanup_namespaces(root, {"celldesigner": CD})
        etree.indent(root, "")
        return (
            b'<?xml version="1.0" encoding="UTF-8"?>\n'
            + etree.tostring(root, encoding="UTF-8")
            + b"\n"
        )


def _view(tag, values):
    *numbers, colour, scheme = values
    x, y, width, height, line = map(float, numbers)
    return cd(
        tag,
        cd("innerPosition", x=x, y=y),
        cd("boxSize", width=width, height=height),
        cd("singleLine", width=line),
        cd("paint", color=colour, scheme=scheme),
    )


def _tag(name, direction, box):
    paint = cd("TagFramePaint", color="ff00ff96", scheme="Color")
    parts = cd("KeyInfo", name=name, direct=direction), bounds(box, "TagBounds")
    return cd("listOfSpeciesTag", cd("SpeciesTag", *parts, cd("TagEdgeLine", width=1.0), paint))


def _base_links(side, ends):
    links = (cd(f"base{side}", _anchor(e), species=e.alias.species, alias=e.alias.id) for e in ends)
    return cd(f"base{side}s", *links)


def _added_links(side, ends):
    links = (
        cd(
            f"{side}Link",
            _anchor(end),
            _scheme([end.points]),
            cd("editPoints", _points(end.points)) if end.points else None,
            cd("line", width=1.0, color="ff000000", type="Curve" if end.curve else "Straight"),
            **{side: end.alias.species},
            alias=end.alias.id,
            targetLineIndex="-1,0" if side == "reactant" else "-1,1",
        )
        for end in ends
    )
    return listed(cd, f"listOf{side.title()}Links", links)


def _modification(link, tag="modification"):
    def element(ends, *children, **stated):
        species = ",".join(end.alias.species for end in ends) if tag == "modification" else None
        aliases = ",".join(end.alias.id for end in ends)
        line = cd("line", width=1.0, color="ff000000")
        return cd(
            tag,
            *children,
            line,
            type=stated.pop("type"),
            modifiers=species,
            aliases=aliases,
            **stated,
        )

    def single(end, kind, port):
        target = cd("linkTarget", _anchor(end), species=end.alias.species, alias=end.alias.id)
        scheme = _scheme([end.points])
        return element(
            [end], scheme, target, type=kind, targetLineIndex=port, editPoints=_points(end.points)
        )

    if isinstance(link, End):
        return [single(link, link.kind, link.port)]
    inputs = _ends(link.inputs)
    head = element(
        inputs,
        _scheme([()]),
        type=f"BOOLEAN_LOGIC_GATE_{link.kind}",
        modificationType=link.effect,
        targetLineIndex="-1,2" if tag == "modification" else None,
        editPoints=_points([link.centre]),
    )
    return [head, *(single(end, link.effect, "-1,0") for end in inputs)]


def residues(**angles):
    """The `sites` of a protein: residues rs1, rs2 and so on, with these names and angles."""
    rows = "".join(
        f'<cd:modificationResidue angle="{angle}" id="rs{number}" name="{name}" side="none"/>'
        for number, (name, angle) in enumerate(angles.items(), 1)
    )
    return f"<cd:listOfModificationResidues>{rows}</cd:listOfModificationResidues>"
