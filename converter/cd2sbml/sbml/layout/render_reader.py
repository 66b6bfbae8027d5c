"""Read render information leniently, from the Level 3 package or the Level 2 annotation."""

from typing import cast, get_args

from cd2sbml.files.xml import Element, attributes, children, local_name, serialise, text_of
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.render import (
    GRADIENT_KINDS,
    NO_DEFAULTS,
    OPTIONAL_MEASURES,
    REQUIRED_MEASURES,
    Coord,
    DefaultValues,
    Gradient,
    LineEnding,
    Measures,
    Pen,
    RenderInformation,
    Shape,
    ShapeKind,
    Style,
    Vertex,
)
from cd2sbml.sbml.layout.values import Values

_SHAPE_KINDS = get_args(ShapeKind)
# In lower case, since programs differ in how they spell them.
_HANDLES = ("basepoint1_x", "basepoint1_y", "basepoint2_x", "basepoint2_y")
_ZERO = Coord()


def read_renders(holder: Element, values: Values) -> list[RenderInformation]:
    """Read a list of local or global render information."""
    reader = _RenderReader(values)
    defaults = reader.default_values(holder.find("{*}defaultValues"))
    listed = holder.iterfind("{*}renderInformation")
    return [reader.information(element, defaults) for element in listed]


class _RenderReader:
    def __init__(self, values: Values) -> None:
        self._values = values
        self._groups_by_xml: dict[str, Shape] = {}

    def default_values(self, element: Element | None) -> DefaultValues:
        if element is None:
            return NO_DEFAULTS
        stated = attributes(element)
        measures = []
        for kind in GRADIENT_KINDS:
            for name in OPTIONAL_MEASURES[kind]:
                coord = self._values.coord(element, stated.get(f"{kind}_{name}"))
                if coord is not None:
                    measures.append((name, coord))
        return DefaultValues(
            pen=self._pen(element, stated),
            background=stated.get("backgroundColor") or None,
            spread=stated.get("spreadMethod") or None,
            gradient_measures=tuple(measures),
            rotates=_rotates(stated),
        )

    def information(self, element: Element, defaults: DefaultValues) -> RenderInformation:
        """Read one render information. Of two definitions with the same id, the first counts."""
        stated = attributes(element)
        render = RenderInformation(
            id=stated.get("id", ""),
            name=stated.get("name"),
            program=stated.get("programName"),
            program_version=stated.get("programVersion"),
            reference=stated.get("referenceRenderInformation"),
            background=stated.get("backgroundColor"),
            defaults=defaults,
        )
        for colour in element.iterfind("{*}listOfColorDefinitions/{*}colorDefinition"):
            render.colours.setdefault(_id_of(colour), attributes(colour).get("value", ""))
        for gradient in children(element.find("{*}listOfGradientDefinitions")):
            if local_name(gradient) in GRADIENT_KINDS:
                render.gradients.setdefault(_id_of(gradient), self._gradient(gradient))
        for ending in element.iterfind("{*}listOfLineEndings/{*}lineEnding"):
            render.endings.setdefault(_id_of(ending), self._ending(ending))
        for style in element.iterfind("{*}listOfStyles/{*}style"):
            render.styles.append(self._style(style))
        return render

    def _gradient(self, element: Element) -> Gradient:
        stated = attributes(element)
        stops = tuple(self._stop(stop) for stop in element.iter("{*}stop"))
        measures = self._measures(element, stated)
        return Gradient(local_name(element), measures, stops, stated.get("spreadMethod") or None)

    def _stop(self, element: Element) -> tuple[Coord, str]:
        stated = attributes(element)
        offset = self._values.coord(element, stated.get("offset")) or _ZERO
        return offset, stated.get("stop-color", "")

    def _ending(self, element: Element) -> LineEnding:
        bounds = element.find("{*}boundingBox")
        box = Box(0, 0, 0, 0) if bounds is None else self._values.box(bounds)
        return LineEnding(box, self._group_in(element), _rotates(attributes(element)))

    def _style(self, element: Element) -> Style:
        stated = attributes(element)
        return Style(
            id=stated.get("id", ""),
            group=self._group_in(element),
            ids=stated.get("idList", "").split(),
            roles=tuple(stated.get("roleList", "").split()),
            types=tuple(stated.get("typeList", "").split()),
        )

    def _group_in(self, holder: Element) -> Shape:
        """Read the group of a style or a line ending.

        A map may repeat one group in thousands of styles, so each is read only once. A faulty one
        is read each time, so that the report names every place.
        """
        element = holder.find("{*}g")
        if element is None:
            return Shape("g")
        xml = serialise(element)
        if xml in self._groups_by_xml:
            return self._groups_by_xml[xml]
        faults_before = self._values.fault_count
        group = self._shape(element)
        if self._values.fault_count == faults_before:
            self._groups_by_xml[xml] = group
        return group

    def _shape(self, element: Element) -> Shape:
        kind = cast(ShapeKind, local_name(element))
        stated = attributes(element)
        if kind == "ellipse" and "rx" not in stated:
            stated["rx"] = stated.get("ry", "")
        shape = Shape(
            kind,
            pen=self._pen(element, stated),
            measures=self._measures(element, stated),
            transform=self._values.numbers(element, stated.get("transform")),
            ratio=self._values.number(element, stated.get("ratio")),
        )
        if kind == "g":
            inner = [child for child in children(element) if local_name(child) in _SHAPE_KINDS]
            return shape._replace(children=tuple(map(self._shape, inner)))
        if kind in ("polygon", "curve"):
            return shape._replace(vertices=self._vertices(element))
        if kind == "text":
            return shape._replace(text=text_of(element).strip())
        return shape._replace(text=stated.get("href", ""))

    def _pen(self, element: Element, stated: dict[str, str]) -> Pen:
        dashes = None
        if "stroke-dasharray" in stated:
            dashes = self._values.numbers(element, stated["stroke-dasharray"])
        return Pen(
            stroke=stated.get("stroke") or None,
            width=self._values.number(element, stated.get("stroke-width")),
            dashes=dashes,
            fill=stated.get("fill") or None,
            fill_rule=_keyword(stated, "fill-rule"),
            font_family=stated.get("font-family") or None,
            font_size=self._values.coord(element, stated.get("font-size")),
            font_weight=_keyword(stated, "font-weight"),
            font_style=_keyword(stated, "font-style"),
            anchor=_keyword(stated, "text-anchor"),
            vertical_anchor=_keyword(stated, "vtext-anchor"),
            start_head=stated.get("startHead") or None,
            end_head=stated.get("endHead") or None,
        )

    def _measures(self, element: Element, stated: dict[str, str]) -> Measures:
        kind = local_name(element)
        measures = []
        for name in REQUIRED_MEASURES.get(kind, ()):
            measures.append((name, self._values.coord(element, stated.get(name)) or _ZERO))
        for name in OPTIONAL_MEASURES.get(kind, ()):
            coord = self._values.coord(element, stated.get(name))
            if coord is not None:
                measures.append((name, coord))
        return tuple(measures)

    def _vertices(self, element: Element) -> tuple[Vertex, ...]:
        """Read the points of a polygon or a curve, which may also be the segments of Layout."""
        vertices = []
        for point in children(element.find("{*}listOfElements")):
            vertices.append(Vertex(*self._point(point), self._handles(point)))
        for segment in element.iterfind("{*}listOfCurveSegments/{*}curveSegment"):
            start = self._point(segment.find("{*}start"))
            if not vertices or (vertices[-1].x, vertices[-1].y) != start:
                vertices.append(Vertex(*start, jump=bool(vertices)))
            end = self._point(segment.find("{*}end"))
            vertices.append(Vertex(*end, self._base_points(segment)))
        return tuple(vertices)

    def _point(self, element: Element | None) -> tuple[Coord, Coord]:
        if element is None:
            return _ZERO, _ZERO
        stated = attributes(element)
        x = self._values.coord(element, stated.get("x")) or _ZERO
        y = self._values.coord(element, stated.get("y")) or _ZERO
        return x, y

    def _handles(self, element: Element) -> tuple[Coord, ...]:
        """Read the base points of a Bézier of Render. A straight line has none."""
        stated = {name.lower(): value for name, value in attributes(element).items()}
        if not all(name in stated for name in _HANDLES):
            return ()
        return tuple(self._values.coord(element, stated[name]) or _ZERO for name in _HANDLES)

    def _base_points(self, segment: Element) -> tuple[Coord, ...]:
        """Read the base points of a Bézier of Layout. A straight line has none."""
        first = segment.find("{*}basePoint1")
        second = segment.find("{*}basePoint2")
        if first is None or second is None:
            return ()
        return (*self._point(first), *self._point(second))


def _id_of(element: Element) -> str:
    return attributes(element).get("id", "")


def _keyword(stated: dict[str, str], name: str) -> str | None:
    word = stated.get(name, "").lower()
    if word in ("", "inherit"):
        return None
    return word


def _rotates(stated: dict[str, str]) -> bool | None:
    word = _keyword(stated, "enableRotationalMapping")
    if word is None:
        return None
    return word not in ("false", "0")
