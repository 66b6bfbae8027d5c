"""A reader of our SBGN-ML for the tests, and libSBGN as its judge."""

import tempfile
from pathlib import Path

import libsbgnpy

import cd2sbml
from tests.judges import Xml

# A species that takes part in nothing is the curator's, and a faithful copy keeps it.
UNCONNECTED_SPECIES = "pd10131"


def libsbgn_faults(content):
    """What libSBGN's schema and its rules for Process Description have against a file."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "map.sbgn"
        path.write_bytes(content)
        issues = libsbgnpy.validate_schematron(path)
        broken = [issue for issue in issues if issue.rule_id != UNCONNECTED_SPECIES]
        return [*libsbgnpy.validate(path), *broken]


class SbgnFile(Xml):
    @classmethod
    def of(cls, source, **options):
        """Convert a map. Every file of every test must satisfy libSBGN."""
        content = source if isinstance(source, bytes) else source.to_bytes()
        result = cd2sbml.convert(content, to="sbgn", **options)
        faults = libsbgn_faults(result.content)
        assert faults == [], faults
        written = cls(result.content)
        written.report = result.report
        return written

    def outcomes(self):
        return {finding.code: finding.outcome for finding in self.report.findings}

    def of_class(self, name):
        return self.root.xpath("//*[@class=$name]", name=name)

    def box(self, glyph_id):
        return tuple(float(self[glyph_id].find("{*}bbox").get(key)) for key in "xywh")

    def name(self, end_id):
        """The label of the glyph that an arc ends on, or else its class."""
        element = self[end_id]
        glyph = element.getparent() if element.tag.endswith("port") else element
        label = glyph.find("{*}label")
        return glyph.get("class") if label is None else label.get("text")

    def arcs(self):
        return sorted(
            (self.name(arc.get("source")), arc.get("class"), self.name(arc.get("target")))
            for arc in self.all("arc")
        )

    def states(self, glyph_id):
        states = self[glyph_id].iterfind("{*}glyph/{*}state")
        return [(state.get("value"), state.get("variable")) for state in states]

    def units(self, glyph_id):
        labels = self[glyph_id].iterfind("{*}glyph[@class='unit of information']/{*}label")
        return [label.get("text") for label in labels]

    def paint(self, element_id, key):
        (style,) = (each for each in self.all("style") if element_id in each.get("idList").split())
        value = style[0].get(key)
        return self[value].get("value") if key in ("fill", "stroke") else value


def points(element):
    """The points of an arc, or the ports of a glyph."""
    located = (part for part in element if part.get("x") and part.get("w") is None)
    return [complex(float(part.get("x")), float(part.get("y"))) for part in located]
