"""The steps from a CellDesigner file to SBGN-ML."""

from cd2sbml.celldesigner.reader import is_celldesigner, read_diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.errors import WrongKindError
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import Forward
from cd2sbml.sbgn import losses
from cd2sbml.sbgn.building import build_sbgn
from cd2sbml.sbgn.drawn import DrawnMap
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.layout.model import Layouts
from cd2sbml.to_layout.picture import draw_diagram

# What the drawing reports about SBML Layout, and is not true of SBGN-ML.
_ONLY_OF_LAYOUT = ("block-diagram", "lines-cross", "rate-law-choice", "sbgn-reduced-notation")


def to_sbgn(loaded: Loaded, settings: Settings) -> tuple[bytes, Forward]:
    """Return the SBGN-ML file, and the drawing that it was made from."""
    document, findings = loaded.document, loaded.findings
    if not is_celldesigner(document.model):
        raise WrongKindError(
            "this is SBML with no CellDesigner annotation; to get SBGN-ML, "
            "first make a CellDesigner file of it with `cd2sbml reverse`"
        )
    diagram = read_diagram(document.model, loaded.renamed, findings).diagram
    scene = Scene(diagram, settings.notation)
    picture = draw_diagram(scene, "sbgn", {}, document.ids(), document.ids("metaid"), findings)
    findings.withdraw(*_ONLY_OF_LAYOUT)

    drawn = DrawnMap(picture.layouts[0], picture.shift)
    content = build_sbgn(scene, drawn, document, settings.stamp("convert"), findings)

    losses.report_core(document, findings)
    losses.report_other_drawings(diagram, loaded.layouts, findings)
    return content, Forward(scene, picture, Layouts(picture.layouts), Stash(), 1)
