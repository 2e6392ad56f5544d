"""The envelope of a level's combinations, by superposition: a variable load counts only where it is adverse."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...rules import Calc
from ...rules.rows import Index
from .levels import Combination, Kind, Level
from .loads import ADDED, Piece
from .stations import Floats, alike


class Choice(NamedTuple):
    """At each point, the position of the worst combination, and the factor that it puts on each piece."""

    combination: Index
    weights: Floats


class Factors:
    """A level's combinations for some pieces of load, as numbers. `c` is an untraced scope of all the beams."""

    def __init__(self, c: Calc, level: Level, pieces: Sequence[Piece]) -> None:
        assert level.combinations is not None
        self.pieces = pieces
        counts = [(kind, len(list(own))) for kind, own in groupby(piece.kind for piece in pieces)]
        self.kinds = [kind for kind, _ in counts]
        self.combinations = level.combinations(c, [kind for kind in self.kinds if kind.case != "dead"])
        self._kind_of = np.repeat(np.arange(len(counts)), [count for _, count in counts])
        self._starts = np.flatnonzero(np.diff(self._kind_of, prepend=-1))
        self._dead = sum(count for kind, count in counts if kind.case == "dead")

        def factor(combination: Combination, kind: Kind) -> Any:
            if kind.case == "dead":
                return combination.dead(c).value if level.added or kind != ADDED else 0.0
            return combination.variable[kind](c).value if kind in combination.variable else 0.0

        found = [factor(combination, kind) for combination in self.combinations for kind in self.kinds]
        # By combination, kind and beam; the last has one column if all beams agree.
        self.values = np.array(np.broadcast_arrays(*found)).reshape(len(self.combinations), len(self.kinds), -1)
        self._on_pieces = self.values[:, self._kind_of, 0]
        self._least = np.where(np.arange(len(pieces)) < self._dead, -np.inf, 0.0)[:, None]

    def _totals(self, effects: Floats, beam: Index) -> Floats:
        adverse = np.maximum(effects, self._least)
        if self.values.shape[2] == 1:
            totals: Floats = self._on_pieces @ adverse
        else:
            totals = (self.values[:, :, beam] * np.add.reduceat(adverse, self._starts)).sum(axis=1)
        return totals

    def envelope(self, effects: Floats, beam: Index) -> Floats:
        """The largest combined effect at each point, given that of each piece, positive where it is adverse."""
        largest: Floats = self._totals(effects, beam).max(axis=0)
        return largest

    def choice(self, effects: Floats, beam: Index) -> Choice:
        totals = self._totals(effects, beam)
        # The margin keeps rounding from choosing between equals, or from loading a span that has no effect.
        margin = 1e-11 * np.abs(effects).max(axis=0)
        combination = (totals >= totals.max(axis=0) - margin).argmax(axis=0)
        same = self.values.shape[2] == 1
        weights = (
            self._on_pieces.T.take(combination, axis=1) if same else self.values[combination, :, beam].T[self._kind_of]
        )
        weights[self._dead :] *= effects[self._dead :] > margin
        return Choice(combination, weights)

    def on_pieces(self, combination: int) -> Floats:
        """The first beam's factor on each piece."""
        factors: Floats = self._on_pieces[combination]
        return factors

    def names(self, choice: Choice, letters: Mapping[str, str], spans: int) -> NDArray[Any]:
        """Each point's combination in words, such as "1.35 G + 1.5 Q on spans 1 and 2"."""
        weights = choice.weights
        bits = np.array([1 << piece.span for piece in self.pieces])[:, None] * (weights > 0)
        loaded = np.array([np.bitwise_or.reduce(own) for own in np.split(bits, self._starts[1:])])
        factors = np.array([own.max(axis=0) for own in np.split(weights, self._starts[1:])])
        differing = factors if self.values.shape[2] > 1 else ()
        codes = alike([choice.combination, *loaded, *differing], len(choice.combination))
        example = np.empty(codes.max(initial=-1) + 1, dtype=np.intp)
        example[codes] = np.arange(len(codes))
        texts = []
        for at in example.tolist():
            own = dict(zip(self.kinds, zip(factors[:, at].tolist(), loaded[:, at].tolist(), strict=True), strict=True))
            dead = max((own[kind][0] for kind in own if kind.case == "dead"), default=0)
            terms = [_term(dead, letters["dead"])] if dead else []
            for kind in self.combinations[choice.combination[at]].variable:
                if kind in own and own[kind][0]:
                    terms.append(_term(own[kind][0], _letter(letters, kind)) + _spans(own[kind][1], spans))
            texts.append(" + ".join(terms) or "no load")
        return np.array(texts, dtype=object)[codes]

    def listed(self, letters: Mapping[str, str]) -> list[str]:
        """Every combination of the first beam in words."""
        texts = []
        for combination, values in zip(self.combinations, self.values[:, :, 0].tolist(), strict=True):
            own = dict(zip(self.kinds, values, strict=True))
            terms = [_term(own[kind], letters["dead"]) for kind in own if kind.case == "dead"][:1]
            terms += [_term(own[kind], _letter(letters, kind)) for kind in combination.variable if own.get(kind)]
            texts.append(" + ".join(terms))
        return list(dict.fromkeys(filter(None, texts)))


def _letter(letters: Mapping[str, str], kind: Kind) -> str:
    return letters[kind.case] + (f" ({kind.category})" if kind.category else "")


def _term(factor: float, letter: str) -> str:
    return letter if abs(factor - 1) < 1e-9 else f"{factor:.4g} {letter}"


def _spans(bits: int, count: int) -> str:
    if count < 2:
        return ""
    *first, last = (str(span + 1) for span in range(count) if bits >> span & 1)
    if len(first) + 1 == count > 2:
        return " on all spans"
    return f" on spans {', '.join(first)} and {last}" if first else f" on span {last}"
