"""The step of `convert --for`. It imports the adapters only when one is needed."""

from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import Forward


def adapt_if_asked(loaded: Loaded, forward: Forward, settings: Settings) -> None:
    """Adapt the finished model and its layouts to the program that the settings name."""
    if settings.program is None:
        return
    from cd2sbml.programs.adapting import adapt_to_program

    adapt_to_program(
        settings.program,
        loaded.document,
        forward.layouts,
        forward.scene,
        forward.picture,
        loaded.findings,
        version=forward.version,
        plain=settings.plain,
    )
