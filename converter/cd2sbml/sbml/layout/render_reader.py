"""Read render information, leniently, from the Level 3 package or the Level 2 annotation."""

from typing import cast, get_args

from cd2sbml.files.xml import Element, attributes, children, local_name, text_of
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout import render as r
from cd2sbml.sbml.layout.values import Values

_SHAPES = get_args(r.ShapeKind)
_HANDLES = ("basepoint1_x", "basepoint1_y", "basepoint2_x", "basepoint2_y")


def read_renders(holder: Element, values: Values) -> list[r.RenderInformation]:
    """The render information in a list of it."""
    reader = _Reader(values)
    stated = holder.find("{*}defaultValues")
    defaults = r.Pen() if stated is None else reader.pen(stated)
    return [
        reader.information(element, defaults) for element in holder.iterfind("{*}renderInformation")
    ]


class _Reader:
    def __init__(self, values: Values) -> None:
        self.values = values

    def information(self, element: Element, defaults: r.Pen) -> r.RenderInformation:
        found = attributes(element)
        render = r.RenderInformation(
            found.get("id", ""),
            found.get("name"),
            found.get("programName"),
            found.get("programVersion"),
            found.get("referenceRenderInformation"),
            found.get("backgroundColor"),
            defaults,
        )
        for colour in element.iterfind("{*}listOfColorDefinitions/{*}colorDefinition"):
            render.colours.setdefault(
                attributes(colour).get("id", ""), attributes(colour).get("value", "")
            )
        for gradient in children(element.find("{*}listOfGradientDefinitions")):
            if local_name(gradient).endswith("Gradient") and local_name(gradient) in r.MEASURES:
                render.gradients.setdefault(
                    attributes(gradient).get("id", ""), self.gradient(gradient)
                )
        for ending in element.iterfind("{*}listOfLineEndings/{*}lineEnding"):
            render.endings.setdefault(attributes(ending).get("id", ""), self.ending(ending))
        for style in element.iterfind("{*}listOfStyles/{*}style"):
            ids, roles, types = (
                attributes(style).get(f"{key}List", "").split() for key in ("id", "role", "type")
            )
            render.styles.append(
                r.Style(
                    attributes(style).get("id", ""),
                    self.group(style),
                    ids,
                    tuple(roles),
                    tuple(types),
                )
            )
        return render

    def gradient(self, element: Element) -> r.Gradient:
        stops = tuple(
            (
                self.values.coord(stop, attributes(stop).get("offset")) or r.Coord(),
                attributes(stop).get("stop-color", ""),
            )
            for stop in element.iter("{*}stop")
        )
        return r.Gradient(
            local_name(element),
            self.measures(element),
            stops,
            attributes(element).get("spreadMethod"),
        )

    def ending(self, element: Element) -> r.LineEnding:
        bounds = element.find("{*}boundingBox")
        box = Box(0, 0, 0, 0) if bounds is None else self.values.box(bounds)
        rotates = attributes(element).get("enableRotationalMapping", "true").lower() not in (
            "false",
            "0",
        )
        return r.LineEnding(box, self.group(element), rotates)

    def group(self, holder: Element) -> r.Shape:
        group = holder.find("{*}g")
        return r.Shape("g") if group is None else self.shape(group)

    def shape(self, element: Element) -> r.Shape:
        kind, found = cast(r.ShapeKind, local_name(element)), attributes(element)
        inner = children(element) if kind == "g" else ()
        return r.Shape(
            kind,
            self.pen(element),
            self.measures(element),
            self.vertices(element) if kind in ("polygon", "curve") else (),
            text_of(element).strip() if kind == "text" else found.get("href", ""),
            tuple(self.shape(child) for child in inner if local_name(child) in _SHAPES),
            self.values.numbers(element, found.get("transform")),
            self.values.number(element, found.get("ratio")),
        )

    def pen(self, element: Element) -> r.Pen:
        found, values = attributes(element), self.values

        def keyword(name: str) -> str | None:
            word = found.get(name, "").lower()
            return None if word in ("", "inherit") else word

        dashes = found.get("stroke-dasharray")
        return r.Pen(
            found.get("stroke") or None,
            values.number(element, found.get("stroke-width")),
            None if dashes is None else values.numbers(element, dashes),
            found.get("fill") or None,
            keyword("fill-rule"),
            found.get("font-family") or None,
            values.coord(element, found.get("font-size")),
            *map(keyword, ("font-weight", "font-style", "text-anchor", "vtext-anchor")),  # type: ignore[misc]
            start_head=found.get("startHead") or None,
            end_head=found.get("endHead") or None,
        )

    def measures(self, element: Element) -> r.Measures:
        found = attributes(element)
        required, _, optional = r.MEASURES.get(local_name(element), "").partition("|")
        coords = [
            (name, self.values.coord(element, found.get(name)) or r.Coord())
            for name in required.split()
        ]
        for name in optional.split():
            if (coord := self.values.coord(element, found.get(name))) is not None:
                coords.append((name, coord))
        return tuple(coords)

    def vertices(self, element: Element) -> tuple[r.Vertex, ...]:
        vertices = [
            r.Vertex(*self.point(e), self.handles(e))
            for e in children(element.find("{*}listOfElements"))
        ]
        # The first proposal for Render gave polygons the segments of Layout.
        for segment in element.iterfind("{*}listOfCurveSegments/{*}curveSegment"):
            start = self.point(segment.find("{*}start"))
            if not vertices or vertices[-1][:2] != start:
                vertices.append(r.Vertex(*start, jump=bool(vertices)))
            bases = [segment.find(f"{{*}}basePoint{number}") for number in (1, 2)]
            handles = () if None in bases else (*self.point(bases[0]), *self.point(bases[1]))
            vertices.append(r.Vertex(*self.point(segment.find("{*}end")), handles))
        return tuple(vertices)

    def point(self, element: Element | None) -> tuple[r.Coord, r.Coord]:
        if element is None:
            return r.Coord(), r.Coord()
        found = attributes(element)
        x, y = (self.values.coord(element, found.get(key)) or r.Coord() for key in "xy")
        return x, y

    def handles(self, element: Element) -> tuple[r.Coord, ...]:
        found = {key.lower(): value for key, value in attributes(element).items()}
        if not all(key in found for key in _HANDLES):
            return ()
        return tuple(self.values.coord(element, found[key]) or r.Coord() for key in _HANDLES)
