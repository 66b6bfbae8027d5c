"""A dataclass that pydantic checks, and that does not import pydantic before it has to.

To import pydantic takes a tenth of the time of a whole conversion. An ordinary `convert` does
without it, because it handles only shipped tables and values that the codecs have checked.
"""

import dataclasses
from collections.abc import Callable
from functools import cache
from typing import (
    TYPE_CHECKING,
    Annotated,
    Any,
    ClassVar,
    NamedTuple,
    Self,
    dataclass_transform,
    get_args,
    get_origin,
)

if TYPE_CHECKING:
    from pydantic import TypeAdapter


@dataclass_transform(kw_only_default=True, field_specifiers=(dataclasses.field,))
class _MakesDataclasses(type):
    def __init__(cls: Any, name: str, bases: tuple[type, ...], namespace: dict[str, Any]) -> None:
        super().__init__(name, bases, namespace)
        # The methods of `Checked` serve every subclass, so none has to be generated for each.
        dataclasses.dataclass(kw_only=True, init=False, repr=False, eq=False)(cls)


class Checked(metaclass=_MakesDataclasses):
    """The constructor converts each value to its field's type, or raises a `ValidationError`."""

    __pydantic_config__: ClassVar[dict[str, Any]] = {"extra": "forbid", "allow_inf_nan": False}

    def __init__(self, /, **values: Any) -> None:
        vars(self).update(vars(self.checked(values)))

    @classmethod
    def checked(cls, values: object) -> Self:
        """Make one of data from outside, such as parsed JSON or TOML."""
        made: Self = adapter_of(cls).validate_python(values)
        return made

    @classmethod
    def unchecked(cls, values: dict[str, Any]) -> Self:
        """Make one of values that have their fields' types already."""
        defaults, factories = _defaults_of(cls)
        fields = defaults | values
        for name, factory in factories.items():
            if name not in values:
                fields[name] = factory()
        made = object.__new__(cls)
        object.__setattr__(made, "__dict__", fields)
        return made

    def values_by_field(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in fields_of(type(self))}

    def copy_with(self, **changes: Any) -> Self:
        """Return a shallow copy with some other values, which are not checked."""
        return self.unchecked(self.values_by_field() | changes)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Checked) or type(other) is not type(self):
            return NotImplemented
        return self.values_by_field() == other.values_by_field()

    def __repr__(self) -> str:
        values = (f"{name}={value!r}" for name, value in self.values_by_field().items())
        return f"{type(self).__name__}({', '.join(values)})"


class Constraints:
    """Stands in `Annotated` for the constraints of pydantic's `Field`, such as `ge=0`."""

    def __init__(self, **constraints: object) -> None:
        self._constraints = constraints

    def __get_pydantic_core_schema__(self, source: Any, schema_of: Callable[[Any], Any]) -> Any:
        return schema_of(source) | self._constraints


class FieldInfo(NamedTuple):
    annotation: Any  # the field's type
    metadata: tuple[object, ...]  # what `Annotated` adds to it
    default: Any  # `dataclasses.MISSING` if it has none
    default_factory: Callable[[], Any] | None


@cache
def fields_of(kind: type[Checked]) -> dict[str, FieldInfo]:
    """Return the fields of a class by their names, the inherited ones first."""
    infos = {}
    for field in dataclasses.fields(kind):
        annotation, metadata = field.type, []
        if get_origin(annotation) is Annotated:
            annotation, *metadata = get_args(annotation)
        factory = None if field.default_factory is dataclasses.MISSING else field.default_factory
        infos[field.name] = FieldInfo(annotation, tuple(metadata), field.default, factory)
    return infos


@cache
def _defaults_of(kind: type[Checked]) -> tuple[dict[str, Any], dict[str, Callable[[], Any]]]:
    """Return the default of every field, and the factories of those that have one."""
    fields = fields_of(kind).items()
    defaults = {name: info.default for name, info in fields}
    factories = {name: info.default_factory for name, info in fields if info.default_factory}
    return defaults, factories


@cache
def adapter_of(kind: type[Checked]) -> "TypeAdapter[Any]":
    """Return what checks and serialises the values of a class."""
    from pydantic import TypeAdapter

    return TypeAdapter(kind)
