"""The samples, the outside judges, and a reader of our output that is not the product's."""

import subprocess
import sys
from pathlib import Path

import libsbml
import numpy as np
from lxml import etree

import cd2sbml

ROOT = Path(__file__).parent.parent
SAMPLES = {path.stem: path.read_bytes() for path in (ROOT / "samples").glob("*.xml")}
LAYOUT = "{http://www.sbml.org/sbml/level3/version1/layout/version1}"
RENDER = "{http://www.sbml.org/sbml/level3/version1/render/version1}"
CD = "{http://www.sbml.org/2001/ns/celldesigner}"


def sbml_errors(content):
    """libSBML's errors, by number."""
    document = libsbml.readSBMLFromString(content.decode())
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_UNITS_CONSISTENCY, False)
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_MODELING_PRACTICE, False)
    document.checkConsistency()
    errors = (document.getError(number) for number in range(document.getNumErrors()))
    return {error.getErrorId(): error.getMessage() for error in errors if error.getSeverity() >= 2}


def through_libsbml(content):
    return libsbml.writeSBMLToString(libsbml.readSBMLFromString(content.decode())).encode()


def time_course(content):
    import roadrunner

    runner = roadrunner.RoadRunner(content.decode())
    runner.integrator.relative_tolerance = 1e-10
    species = sorted(runner.model.getFloatingSpeciesIds())
    return dict(zip(species, np.array(runner.simulate(0, 10, 21, species)).T, strict=True))


def assert_simulates_alike(one, other):
    before, after = time_course(one), time_course(other)
    assert any(np.ptp(values) > 0.01 for values in before.values())
    for species, values in before.items():
        np.testing.assert_allclose(after[species], values, rtol=1e-5, atol=1e-8)


def codes(result):
    return [finding.code for finding in result.report.findings]


def replaced(content, old, new, count=1):
    assert old.encode() in content
    return content.replace(old.encode(), new.encode(), count)


def cli(*words, cwd=None, stdin=b""):
    command = [sys.executable, "-m", "cd2sbml", *map(str, words)]
    done = subprocess.run(command, cwd=cwd, input=stdin, capture_output=True, timeout=120)
    done.said = done.stderr.decode()
    assert "Traceback" not in done.said
    assert "fault in cd2sbml" not in done.said
    return done


class Xml:
    def __init__(self, content):
        self.root = etree.fromstring(content)

    def __getitem__(self, element_id):
        (found,) = self.root.xpath("//*[@*[local-name()='id']=$id]", id=element_id)
        return found

    def all(self, name):
        return list(self.root.iter(f"{{*}}{name}"))

    def remove(self, element_id):
        self[element_id].getparent().remove(self[element_id])

    def to_bytes(self):
        return etree.tostring(self.root)


def point(element):
    return complex(float(element.get(LAYOUT + "x")), float(element.get(LAYOUT + "y")))


def set_point(element, to):
    element.attrib.update({LAYOUT + "x": str(to.real), LAYOUT + "y": str(to.imag)})


class Level3(Xml):
    @classmethod
    def of(cls, source, **options):
        content = source if isinstance(source, bytes) else source.to_bytes()
        return cls(cd2sbml.convert(content, **options).content)

    def box(self, glyph_id):
        position, size = self[glyph_id].find(LAYOUT + "boundingBox")
        corner = point(position)
        return corner.real, corner.imag, *(float(size.get(LAYOUT + k)) for k in ("width", "height"))

    def move(self, glyph_id, by):
        position = self[glyph_id].find(f"{LAYOUT}boundingBox/{LAYOUT}position")
        set_point(position, point(position) + by)

    def curve(self, glyph_id):
        segments = self[glyph_id].findall(f"{LAYOUT}curve/*/*")
        return [point(segments[0][0]), *(point(segment[1]) for segment in segments)]

    def texts(self, glyph_id):
        own = (t for t in self.all("textGlyph") if t.get(LAYOUT + "graphicalObject") == glyph_id)
        return [text.get(LAYOUT + "text") for text in own]

    def with_role(self, role):
        return self.root.xpath("//*[@*[local-name()='objectRole']=$role]", role=role)

    def style(self, glyph_id):
        (style,) = (s for s in self.all("style") if glyph_id in s.get(RENDER + "idList").split())
        return style

    def paint(self, glyph_id, key):
        """An attribute of the glyph's style, with a colour's id resolved."""
        value = self.style(glyph_id)[0].get(RENDER + key)
        return self[value].get(RENDER + "value") if key in ("fill", "stroke") else value


class CellDesigner(Xml):
    @classmethod
    def of(cls, source, **options):
        content = source if isinstance(source, bytes) else source.to_bytes()
        result = cd2sbml.reverse(content, **options)
        assert sbml_errors(result.content) == {}
        returned = cls(result.content)
        returned.report = result.report
        return returned

    def aliases(self, species):
        return self.root.xpath("//*[contains(local-name(), 'peciesAlias')][@species=$s]", s=species)

    def box(self, species):
        return tuple(float(self.aliases(species)[0].find(CD + "bounds").get(key)) for key in "xywh")

    def text(self, element_id, name):
        return self[element_id].findtext(f".//{CD}{name}")


def facts(content):
    """Every attribute and text of a file, by its place. Numbers are rounded."""

    def value(text):
        try:
            return str([round(float(part), 3) + 0.0 for part in text.replace(",", " ").split()])
        except ValueError:
            return text

    def walk(element, path):
        name = etree.QName(element).localname
        path = f"{path}/{name}[{element.get('id', '')}]"
        stated = {**element.attrib, "text": (element.text or "").strip()}
        yield from ((path, key, value(text)) for key, text in stated.items() if text)
        for child in element:
            yield from walk(child, path)

    return sorted(walk(etree.fromstring(content), ""), key=lambda fact: (*fact[:2], str(fact[2])))
