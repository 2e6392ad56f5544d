"""The base of every table of a beam file, and the keys that its fields declare."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Annotated, Any, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field

from codecheck.model.spec import FieldSpec


def _as_users_type_it(schema: dict[str, Any]) -> None:
    """A key is given or left out, and TOML has no null, so the schema offers none."""
    for entry in schema["properties"].values():
        entry.pop("default", None)
        entry.pop("title", None)
        options = [option for option in entry.pop("anyOf", ()) if option != {"type": "null"}]
        if options:
            entry.update(options[0] if len(options) == 1 else {"anyOf": options})
        if "oneOf" in entry:
            entry["anyOf"] = entry.pop("oneOf")


class Table(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, protected_namespaces=(), json_schema_extra=_as_users_type_it
    )

    def as_typed(self) -> dict[str, Any]:
        """The given keys as a file would hold them, in SI units."""
        values = zip(
            members(type(self)).items(), (getattr(self, name) for name in type(self).model_fields), strict=False
        )
        return {
            key: member.written(value) if isinstance(member, FieldSpec) else value.as_typed()
            for (key, member), value in values
            if value is not None
        }


def needed(spec: FieldSpec | None = None, description: str | None = None) -> Any:
    """Declares a key that its table cannot do without. A key that holds tables has no `spec`."""
    field: Any = Field(description=description)
    field.metadata += [spec] if spec else []
    return field


def optional(spec: FieldSpec | None = None, key: str | None = None, description: str | None = None) -> Any:
    """Declares a key that is None unless given. `key` is its name in a file, where Python cannot use that."""
    field: Any = Field(None, alias=key, description=description)
    field.metadata += [spec] if spec else []
    return field


@dataclass(frozen=True)
class Branch:
    """A key that holds one table (`single`), a list of them (`listed`), or either."""

    table: type[Table]
    single: bool
    listed: bool


def _tables_in(annotation: Any, listed: bool = False) -> list[tuple[type[Table], bool]]:
    origin, inner = get_origin(annotation), get_args(annotation)
    if origin is None:
        return [(annotation, listed)] if isinstance(annotation, type) and issubclass(annotation, Table) else []
    parts = inner[:1] if origin is Annotated else inner
    return [found for part in parts for found in _tables_in(part, listed or origin is tuple)]


@cache
def members(table: type[Table]) -> dict[str, FieldSpec | Branch]:
    """The keys of a table, by their names in a file. A beam's end with the tables that plug-ins have declared."""
    found: dict[str, FieldSpec | Branch] = {}
    for attribute, info in table.model_fields.items():
        key = info.alias or attribute
        if specs := [item for item in info.metadata if isinstance(item, FieldSpec)]:
            found[key] = replace(specs[0], key=key, required=info.is_required())
        else:
            tables, listed = zip(*_tables_in(info.annotation), strict=True)
            found[key] = Branch(tables[0], single=not all(listed), listed=any(listed))
    return found
