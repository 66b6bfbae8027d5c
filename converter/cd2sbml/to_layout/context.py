"""What the steps of the forward mapping share."""

from dataclasses import dataclass, field
from typing import NamedTuple

from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.findings import Findings, Located
from cd2sbml.geometry.figure import Figure
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.to_layout.canvas import Canvas


class Shown(NamedTuple):
    """An alias as a link finds it."""

    figure: Figure
    glyph: Glyph
    species_glyph: Glyph  # the nearest one: a link in Layout cannot end on a general glyph


@dataclass
class Drawing:
    scene: Scene
    canvas: Canvas
    names: Names
    findings: Findings
    # With --members species: the id that each included species has in the core.
    members: dict[str, str]
    shown: dict[str, Shown] = field(default_factory=dict)

    def decoded(self, name: str, at: Located, feature: str) -> str:
        text, exact, twice = self.names.decode_checked(name)
        if twice:
            self.findings.add("escaped-twice", at, feature, label=text.replace("\n", " "))
        if not exact:
            self.findings.add("label-script", at, feature, label=text.replace("\n", " "))
        return text
