"""Commented beam files to start from."""

from __future__ import annotations

from importlib.resources import files

from ..rules import Fault, InputError

STARTERS = ("ec2", "ec2-frp", "aci318", "aci440", "continuous")


def init(kind: str = "ec2") -> str:
    """The text of a commented beam file whose beam passes.

    Args:
        kind: `ec2`, `ec2-frp` (with CFRP strips), `aci318`, `aci440` (with CFRP sheets, in US units), or
            `continuous` (three spans with CFRP strips, to Eurocode 2).
    """
    if kind not in STARTERS:
        raise InputError([Fault("kind", f"{kind!r} is not a starter", f"use one of {', '.join(STARTERS)}")])
    return (files("codecheck") / "starters" / f"{kind}.toml").read_text("utf-8")
