"""A raw beam as TOML."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any

from codecheck.model.raw import plain_copy


def to_toml(raw: Mapping[str, Any]) -> str:
    """A raw mapping as the text of a beam file."""
    top, tables = [], []
    for key, value in plain_copy(raw).items():
        if isinstance(value, dict):
            tables.append(f"[{_toml_key(key)}]\n{_toml_lines(value)}")
        elif isinstance(value, list) and value and all(isinstance(entry, dict) for entry in value):
            tables += [f"[[{_toml_key(key)}]]\n{_toml_lines(entry)}" for entry in value]
        else:
            top.append(_toml_lines({key: value}))
    return "\n".join(filter(None, ["".join(top), *tables]))


def _toml_lines(table: Mapping[str, Any]) -> str:
    return "".join(f"{_toml_key(key)} = {_toml_value(value)}\n" for key, value in table.items())


def _toml_key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _toml_value(key)


def _toml_value(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{_toml_key(key)} = {_toml_value(item)}' for key, item in value.items())} }}"
    if isinstance(value, list):
        return f"[{', '.join(_toml_value(item) for item in value if item is not None)}]"
    # JSON's text, numbers and booleans are TOML's, but for the delete character.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
