"""Results as JSON, with one line for each beam. A batch of beams is printed by one template, filled from columns."""

from __future__ import annotations

import io
import json
from collections.abc import Iterator
from json.encoder import encode_basestring_ascii
from typing import Any

import numpy as np
from pydantic_core import to_json

from ...rules.columnar import ABSENT, Where, picked
from ..grid import Cells, objects
from ..outcomes import Outcomes
from ..records import batches

_LINES_AT_ONCE = 50
_encode = json.JSONEncoder(allow_nan=False).encode


def pieces(outcomes: Outcomes) -> Iterator[str]:
    yield f'{_encode(outcomes.summary())[:-1]}, "beams": [\n'
    for number, (size, parts) in enumerate(batches(outcomes)):
        lines = np.empty(size, dtype=object)
        for rows, record in parts:
            lines[rows] = _texts(record, len(rows))
        for start in range(0, size, _LINES_AT_ONCE):
            yield ",\n" * bool(number or start) + ",\n".join(lines[start : start + _LINES_AT_ONCE].tolist())
    yield "\n]}\n"


def write(outcomes: Outcomes) -> bytes:
    file = io.BytesIO()
    file.writelines(map(str.encode, pieces(outcomes)))
    return file.getvalue()


def _texts(node: Any, size: int) -> Cells:
    """Each beam's text, which is empty where it has nothing."""
    # Texts that all beams share lie between the columns, so that one join makes a beam's.
    parts: list[Any] = []
    for part in _parts(node, size):
        if isinstance(part, str) and parts and isinstance(parts[-1], str):
            parts[-1] += part
        else:
            parts.append(part)
    return objects(
        map("".join, zip(*([each] * size if isinstance(each, str) else each for each in parts or [""]), strict=True)),
        size,
    )


def _settled(node: Any) -> Any:
    while type(node) is Where and (np.all(node.condition) or not np.any(node.condition)):
        node = node.then if np.all(node.condition) else node.otherwise
    return node


def _may_be_absent(node: Any) -> bool:
    return node is ABSENT or (type(node) is Where and any(map(_may_be_absent, node[1:])))


def _parts(node: Any, size: int) -> Iterator[str | list[str]]:
    node = _settled(node)
    if type(node) is Where:
        yield np.where(node.condition, _texts(node.then, size), _texts(node.otherwise, size)).tolist()
    elif isinstance(node, dict):
        yield from _members([(f"{encode_basestring_ascii(key)}: ", each) for key, each in node.items()], size, "{}")
    elif isinstance(node, list):
        yield from _members([("", each) for each in node], size, "[]")
    elif isinstance(node, np.ndarray) and node.ndim:
        yield _column(node)
    elif node is not ABSENT:
        yield _encode(picked(node, 0))


def _members(members: list[tuple[str, Any]], size: int, brackets: str) -> Iterator[str | list[str]]:
    members = [(key, own) for key, each in members if (own := _settled(each)) is not ABSENT]
    yield brackets[0]
    if any(_may_be_absent(each) for _, each in members):
        columns = ([text and key + text for text in _texts(each, size).tolist()] for key, each in members)
        yield [", ".join(filter(None, own)) for own in zip(*columns, strict=True)]
    else:
        for number, (key, each) in enumerate(members):
            yield ", " * bool(number) + key
            yield from _parts(each, size)
    yield brackets[1]


def _column(column: Cells) -> str | list[str]:
    listed = column.tolist()
    if column.dtype != object:
        # Many times faster than Python's own way with floats, and as exact.
        return to_json(listed, inf_nan_mode="null")[1:-1].decode().split(",")
    if listed.count(listed[0]) == len(listed):
        return _encode(listed[0])
    try:
        return list(map(encode_basestring_ascii, listed))
    except TypeError:
        distinct = dict(zip(map(id, listed), listed, strict=True))
        return list(map({key: _encode(each) for key, each in distinct.items()}.__getitem__, map(id, listed)))
