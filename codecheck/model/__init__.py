"""The beam as validated data, and the readers of what users type."""

from codecheck.model.beam import Beam, field, fields
from codecheck.model.changes import Changes, apply_changes
from codecheck.model.conflicts import conflicts
from codecheck.model.loading import Source, load
from codecheck.model.quantities import Unreadable, read_number, read_quantity, read_unit
from codecheck.model.spec import FieldSpec
from codecheck.model.text import decode, parse, read
from codecheck.model.writing import to_toml

__all__ = [
    "Beam",
    "Changes",
    "FieldSpec",
    "Source",
    "Unreadable",
    "apply_changes",
    "conflicts",
    "decode",
    "field",
    "fields",
    "load",
    "parse",
    "read",
    "read_number",
    "read_quantity",
    "read_unit",
    "to_toml",
]
