"""Write an SBGN map as SBGN-ML 0.3."""

from lxml import etree

from cd2sbml.files.xml import Element
from cd2sbml.geometry.box import Box
from cd2sbml.sbgn.model import NO_REMARKS, Appearance, Arc, Remarks, SbgnMap, SbgnNode
from cd2sbml.sbgn.remark_writer import fill_notes, fill_rdf
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import RENDER_3
from cd2sbml.sbml.layout.render import PROGRAM
from cd2sbml.version import __version__

NAMESPACE = "http://sbgn.org/libsbgn/0.3"
_SBGN = f"{{{NAMESPACE}}}"
_RENDER = f"{{{RENDER_3}}}"


def write_map(sbgn_map: SbgnMap, ids: Ids, stamp: str) -> bytes:
    """Return the file. `ids` has every id of the map, and `stamp` is the comment at the top."""
    root = _MapWriter(ids).write(sbgn_map)
    head = f'<?xml version="1.0" encoding="UTF-8"?>\n{stamp}\n'.encode()
    return head + etree.tostring(root, encoding="UTF-8") + b"\n"


class _MapWriter:
    def __init__(self, ids: Ids) -> None:
        self._ids = ids
        self._styled: dict[Appearance, list[str]] = {}
        # Notes and RDF keep their own spacing, so they are filled in after the rest is indented.
        self._notes: list[tuple[Element, tuple[str, ...]]] = []
        self._rdf: list[tuple[Element, tuple[str, ...], str]] = []

    def write(self, sbgn_map: SbgnMap) -> Element:
        root = etree.Element(_SBGN + "sbgn", nsmap={None: NAMESPACE})
        # libSBGN's own schema does not list Version 2 of the language, so no version is stated.
        element = _add(root, "map", id=sbgn_map.id, language="process description")
        extension = self._add_remarks(element, sbgn_map.remarks, sbgn_map.id)
        if extension is None:
            extension = _add(element, "extension")
        _add_box(element, sbgn_map.box)
        for node in (*sbgn_map.compartments, *sbgn_map.nodes):
            self._add_node(element, node)
        for arc in sbgn_map.arcs:
            self._add_arc(element, arc)
        if self._styled:
            self._add_render_information(extension)
        etree.indent(root)
        for notes, pieces in self._notes:
            fill_notes(notes, pieces, self._ids)
        for annotation, pieces, owner_id in self._rdf:
            fill_rdf(annotation, pieces, owner_id)
        return root

    def _add_remarks(self, element: Element, remarks: Remarks, owner_id: str) -> Element | None:
        """Make room for notes and RDF. Return the extension, if one was needed."""
        if remarks == NO_REMARKS:
            return None
        if remarks.notes:
            self._notes.append((_add(element, "notes"), remarks.notes))
        if not remarks.rdf:
            return None
        extension = _add(element, "extension")
        self._rdf.append((_add(extension, "annotation"), remarks.rdf, owner_id))
        return extension

    def _add_node(self, parent: Element, node: SbgnNode) -> None:
        element = _add(parent, "glyph", id=node.id, **{"class": node.sbgn_class})
        if node.orientation:
            element.set("orientation", node.orientation)
        if node.compartment:
            element.set("compartmentRef", node.compartment)
        if node.order is not None:
            element.set("compartmentOrder", str(node.order))
        # Every node has a style, since Newt stops colouring at the first that has none.
        self._styled.setdefault(node.appearance, []).append(node.id)
        self._add_remarks(element, node.remarks, node.id)
        _add_texts(element, node)
        _add_box(element, node.box)
        for child in node.children:
            self._add_node(element, child)
        for port_id, point in zip(node.port_ids, node.ports or (), strict=False):
            _add_point(element, "port", point).set("id", port_id)

    def _add_arc(self, parent: Element, arc: Arc) -> None:
        element = _add(parent, "arc", id=arc.id, **{"class": arc.sbgn_class})
        element.set("source", arc.source)
        element.set("target", arc.target)
        self._styled.setdefault(arc.appearance, []).append(arc.id)
        self._add_remarks(element, arc.remarks, arc.id)
        if arc.cardinality:
            self._add_node(element, arc.cardinality)
        _add_point(element, "start", arc.curve[0].start)
        for number, segment in enumerate(arc.curve, 1):
            name = "end" if number == len(arc.curve) else "next"
            point = _add_point(element, name, segment.end)
            for handle in segment.handles or ():
                _add_point(point, "point", handle)

    def _add_render_information(self, extension: Element) -> None:
        render = etree.SubElement(extension, _RENDER + "renderInformation", nsmap={None: RENDER_3})
        render.set("id", self._ids.new("render"))
        render.set("programName", PROGRAM)
        render.set("programVersion", __version__)
        render.set("backgroundColor", "#ffffffff")
        colours = etree.SubElement(render, _RENDER + "listOfColorDefinitions")
        colour_ids: dict[str, str] = {}
        for appearance in self._styled:
            for colour in (appearance.stroke, appearance.fill):
                if colour and colour not in colour_ids:
                    colour_ids[colour] = self._ids.new(f"colour_{colour}")
                    stated = {"id": colour_ids[colour], "value": f"#{colour}"}
                    etree.SubElement(colours, _RENDER + "colorDefinition", stated)
        # The extension's schema wants this list even when it is empty.
        etree.SubElement(render, _RENDER + "listOfGradientDefinitions")
        styles = etree.SubElement(render, _RENDER + "listOfStyles")
        for appearance, styled_ids in self._styled.items():
            style = etree.SubElement(styles, _RENDER + "style", idList=" ".join(styled_ids))
            etree.SubElement(style, _RENDER + "g", _paint(appearance, colour_ids))


def _paint(appearance: Appearance, colour_ids: dict[str, str]) -> dict[str, str]:
    paint = {"stroke": colour_ids[appearance.stroke], "stroke-width": _number(appearance.width)}
    if appearance.fill:
        paint["fill"] = colour_ids[appearance.fill]
    if appearance.font_size:
        # The extension's schema has only whole sizes.
        paint["font-size"] = str(round(appearance.font_size))
    return paint


def _add_texts(element: Element, node: SbgnNode) -> None:
    """Add a node's label or state, its clone marker and its callout."""
    if node.state:
        value, variable = node.state
        state = _add(element, "state")
        if value:
            state.set("value", value)
        if variable:
            state.set("variable", variable)
    elif node.label:
        label = _add(element, "label", text=node.label)
        if node.label_box:
            _add_box(label, node.label_box)
    if node.clone is not None:
        clone = _add(element, "clone")
        if node.clone:
            _add(clone, "label", text=node.clone)
    if node.callout:
        target, point = node.callout
        _add_point(_add(element, "callout", target=target.id), "point", point)


def _add(parent: Element, name: str, /, **attributes: str) -> Element:
    return etree.SubElement(parent, _SBGN + name, attributes)


def _add_point(parent: Element, name: str, point: complex) -> Element:
    return _add(parent, name, x=_number(point.real), y=_number(point.imag))


def _add_box(parent: Element, box: Box) -> None:
    _add(parent, "bbox", x=_number(box.x), y=_number(box.y), w=_number(box.w), h=_number(box.h))


def _number(value: float) -> str:
    # Adding zero turns a negative zero into a plain one.
    return f"{round(value, 3) + 0.0:.12g}"
