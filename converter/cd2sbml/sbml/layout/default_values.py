"""Apply `defaultValues`, by section 3.3.2 of the Render specification."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from cd2sbml.sbml.layout.render import (
    NO_DEFAULTS,
    OPTIONAL_MEASURES,
    DefaultValues,
    Gradient,
    LineEnding,
    RenderInformation,
    Style,
)

Value = TypeVar("Value")


def defaults_in_force(renders: Iterable[RenderInformation]) -> DefaultValues:
    """Merge the default values of render information. The earlier overrides the later."""
    merged = NO_DEFAULTS
    for render in renders:
        later = render.defaults
        measures = dict(later.gradient_measures) | dict(merged.gradient_measures)
        merged = DefaultValues(
            pen=merged.pen.within(later.pen),
            background=_stated_or(merged.background, later.background),
            spread=_stated_or(merged.spread, later.spread),
            gradient_measures=tuple(measures.items()),
            rotates=_stated_or(merged.rotates, later.rotates),
        )
    return merged


def with_defaults(render: RenderInformation, defaults: DefaultValues) -> RenderInformation:
    """Return render information whose styles, gradients and line endings state their defaults."""
    gradients = {name: _gradient(one, defaults) for name, one in render.gradients.items()}
    endings = {name: _ending(one, defaults) for name, one in render.endings.items()}
    styles = render.styles
    if defaults.pen != NO_DEFAULTS.pen:
        styles = [_style(style, defaults) for style in styles]
    return replace(render, gradients=gradients, endings=endings, styles=styles)


def _style(style: Style, defaults: DefaultValues) -> Style:
    group = style.group
    if group.is_empty:
        return style
    return replace(style, group=group._replace(pen=group.pen.within(defaults.pen)))


def _gradient(gradient: Gradient, defaults: DefaultValues) -> Gradient:
    known = dict(defaults.gradient_measures) | dict(gradient.measures)
    names = OPTIONAL_MEASURES[gradient.kind]
    return gradient._replace(
        measures=tuple((name, known[name]) for name in names if name in known),
        spread=_stated_or(gradient.spread, defaults.spread),
    )


def _ending(ending: LineEnding, defaults: DefaultValues) -> LineEnding:
    rotates = _stated_or(ending.rotates, defaults.rotates)
    return ending._replace(rotates=rotates is not False)


def _stated_or(stated: Value | None, default: Value | None) -> Value | None:
    return default if stated is None else stated
