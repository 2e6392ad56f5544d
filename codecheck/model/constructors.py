"""What makes a table a typed constructor: `Section(width="300 mm", height="500 mm")`.

A key is given as text or a pint quantity, and read back as a float. Type checkers see that through a descriptor.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any, Generic, Protocol, TypeVar, dataclass_transform

from pydantic import BaseModel, Discriminator, Tag, ValidationError

from codecheck.model.faults import MANY_TABLES, ONE_TABLE, faults_of
from codecheck.model.raw import plain_copy
from codecheck.model.table import Table, needed
from codecheck.rules.errors import Fault, InputError

_T = TypeVar("_T")
_Given = TypeVar("_Given")

if TYPE_CHECKING:
    from pydantic._internal._model_construction import ModelMetaclass as _ModelType

    class Quantity(Protocol):
        @property
        def magnitude(self) -> Any: ...
        @property
        def units(self) -> Any: ...

    class _Key(Generic[_T, _Given]):
        def __get__(self, table: object, owner: object) -> _T: ...
        def __set__(self, table: object, value: _Given) -> None: ...

    _Keys = Mapping[str, Any]
    Measure = _Key[_T, str | Quantity | None]
    Measures = _Key[_T, Iterable[str | Quantity] | None]
    Ratio = _Key[_T, float | str | Quantity | None]
    Names = _Key[_T, Sequence[str] | None]
    One = _Key[_T, _T | _Keys]
    Many = _Key[tuple[_T, ...], Sequence[_T | _Keys]]
    NoneOrMany = _Key[tuple[_T, ...] | None, Sequence[_T | _Keys] | None]
    OneOrMany = _Key[_T | tuple[_T, ...] | None, _T | _Keys | Sequence[_T | _Keys] | None]
else:
    _ModelType = type(BaseModel)
    Measure = Measures = Ratio = Names = One = Annotated[_T, "key"]
    Many = tuple[_T, ...]
    NoneOrMany = tuple[_T, ...] | None
    OneOrMany = (
        Annotated[
            Annotated[_T, Tag(ONE_TABLE)] | Annotated[tuple[_T, ...], Tag(MANY_TABLES)],
            Discriminator(lambda value: MANY_TABLES if isinstance(value, list | tuple) else ONE_TABLE),
        ]
        | None
    )


class _Refusal(InputError, ValidationError):
    """An `InputError` that programs which catch pydantic's error catch too."""

    def __init__(self, *details: Any) -> None:
        pass

    def __reduce__(self) -> tuple[Any, ...]:
        return InputError, (self.faults, self.file)


def faults_in(table: type[Table], error: ValidationError) -> Iterable[Fault]:
    """The faults that a table's own validator found, or else those of its keys."""
    cause = error.errors()[0].get("ctx", {}).get("error")
    return cause.faults if isinstance(cause, InputError) else faults_of(table, error)


class _Constructor(_ModelType):
    """Acts only where a user calls the class, so that reading a file pays nothing for it."""

    def __call__(cls: Any, /, **keys: Any) -> Any:
        if "class_" in keys and "class" not in keys:
            keys["class"] = keys.pop("class_")
        try:
            typed = plain_copy(keys)
            table = super().__call__(**typed)
        except (InputError, ValidationError) as error:
            cause = error if isinstance(error, InputError) else InputError(faults_in(cls, error))
            detail = {"type": "value_error", "input": keys, "ctx": {"error": cause}}
            refusal = _Refusal.from_exception_data(cls.__name__, [detail])  # type: ignore[list-item]
            refusal.faults, refusal.file, refusal.args = cause.faults, "", cause.args
            raise refusal from None
        object.__setattr__(table, "_given", typed)
        return table


@dataclass_transform(kw_only_default=True, field_specifiers=(needed,))
class Part(Table, metaclass=_Constructor):
    __slots__ = ("_given",)

    def as_typed(self) -> dict[str, Any]:
        """The keys as they were given to the constructor, or else in SI units."""
        given = getattr(self, "_given", None)
        return super().as_typed() if given is None else plain_copy(given)
