"""What a code tells the mechanics of a member: its levels of load, their combinations, and a few rules of its own."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...rules import Calc, Rule, Source, Step, Symbol
from ..section.geometry import Face

# Under this name a journal's context has the code's `Loading`.
LOADING = "loading"

# A factor becomes a step only when it is asked for, so that a sheet shows those of the governing combination alone.
Factor = Callable[[Calc], Step]


class Kind(NamedTuple):
    """Variable loads that lead together: a case such as `live` or `snow`, and the category of a live load."""

    case: str
    category: str = ""


LIVE = Kind("live")


class Combination(NamedTuple):
    """The factors on dead load, and on each kind of variable load that may be present; the leading one comes first."""

    dead: Factor
    variable: Mapping[Kind, Factor]


@dataclass(frozen=True, eq=False)
class Level:
    """A level of load under one code, such as the ultimate or the quasi-permanent.

    `key` is the moment of that level among the file's `actions`. It is enveloped with the `combinations` of dead and
    live moments, unless there is a `fallback`: then it replaces them, and the fallback stands in if both are missing.
    Only an `ultimate` level is redistributed, and only one with `added` holds the dead load placed after strengthening.
    """

    name: str
    moment: Symbol
    key: str
    combinations: Callable[[Calc, Sequence[Kind]], Sequence[Combination]] | None
    source: Source
    fallback: Level | None = None
    ultimate: bool = False
    added: bool = True

    @property
    def combined(self) -> Level:
        """The level whose combinations stand for this one where there are loads."""
        return self if self.combinations or not self.fallback else self.fallback


@dataclass(frozen=True)
class Loading:
    """How one code loads and analyses a member.

    `letters` name each case in a combination. `slender` is the limit on deep beams, in `L` and `h`. `modulus` gives
    the concrete's, for springs. `flange_width` gives the effective width in a span, or over a support of it.
    `development` gives the length over which an entry of bars develops from a straight or hooked end, and `shift` the
    distance by which the moment on a face is shifted. `redistribution` gives the largest share that may be cut at a
    support. At a monolithic face the moment is at least `face_floor` of the fixed-end moment.
    """

    ultimate: Level
    service: Level
    sustained: Level
    unit_weight: float
    letters: Mapping[str, str]
    slender: Rule
    modulus: Callable[[Calc], Step]
    flange_width: Callable[[Calc, int, int | None], Step]
    development: Callable[[Calc, str, bool], Step]
    shift: Callable[[Calc, Face], Step]
    redistribution: Callable[[Calc, int], Step]
    redistribution_clause: Source
    face_floor: Factor | None = None
