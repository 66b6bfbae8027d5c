"""What the steps of the forward mapping share."""

from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.findings import Findings, Located
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.process import Process
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.to_layout.canvas import Canvas


class DrawnAlias(NamedTuple):
    """An alias as a link finds it."""

    figure: Figure
    glyph: Glyph
    species_glyph: Glyph  # the nearest one: a link in Layout cannot end on a general glyph


class Painter(Protocol):
    """Draws what another notation shows otherwise than CellDesigner."""

    def figure(self, alias: Alias) -> Figure | None:
        """Return the alias's outline, or None if it has no bounds."""

    def draw_marks(self, alias: Alias, glyph: Glyph, name: str) -> None:
        """Draw the label and the parts of a species, except for its tags."""

    def draw_units(self) -> None:
        """Draw what must lie above all species, once their bodies are drawn."""

    def draw_process(self, reaction: Reaction, glyph: Glyph, process: Process) -> None:
        """Draw a reaction's square and junction. Its links and gates are already drawn."""


@dataclass
class Drawing:
    """The main layout of one Diagram, while it is being drawn."""

    scene: Scene
    canvas: Canvas
    names: Names
    findings: Findings
    # With --members species: the id that each included species has in the core.
    members: dict[str, str]
    drawn_aliases: dict[str, DrawnAlias] = field(default_factory=dict)
    reaction_glyphs: dict[str, Glyph] = field(default_factory=dict)
    painter: Painter | None = None

    def decoded(self, name: str, at: Located, feature: str) -> str:
        """Return a name without its escapes, and report what could not be shown exactly."""
        if "_" not in name:
            return name
        text, exact, twice = self.names.decode_checked(name)
        if twice:
            self.findings.add("escaped-twice", at, feature, label=text.replace("\n", " "))
        if not exact:
            self.findings.add("label-script", at, feature, label=text.replace("\n", " "))
        return text
