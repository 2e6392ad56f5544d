"""Linear elastic analysis of beams on rigid supports, for each piece of load by itself, so that they can be superposed.

Loads are positive downward, moments in sagging, and shear where the moment rises to the right. Arrays have a row for
each piece, and a column for each beam or each point.
"""

from __future__ import annotations

import copy
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Index = NDArray[np.intp]

# In mm. A point "just beside" a place is this far from it: more than rounding, and less than anything built.
BESIDE = 1e-3
# Three points integrate a linear load times a cubic influence line exactly.
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


class Pieces(NamedTuple):
    """Loads within one span each: a `point` force at `start`, or a line load from `first` there to `last` at `end`."""

    span: Index
    start: Floats
    end: Floats
    first: Floats
    last: Floats
    point: Floats


class ContinuousBeams:
    """`lengths` and `stiffness` (EI) are by beam and span, and `springs` by beam and support.

    `left` and `right` are the moments at each span's ends, by piece, beam and span; a simple span has none.
    """

    def __init__(self, lengths: Floats, kinds: Sequence[str], stiffness: Floats, springs: Floats, pieces: Pieces):
        self.lengths, self.kinds, self.pieces = lengths, kinds, pieces
        self._points, self._lines = bool(pieces.point.any()), bool(pieces.first.any() or pieces.last.any())
        self._extent = pieces.end - pieces.start
        self._rise = None
        if (pieces.last != pieces.first).any():
            self._rise = (pieces.last - pieces.first) / np.where(self._extent > 0, self._extent, 1.0)
        self._own_length = lengths.T[pieces.span]
        self._are_whole = (
            self._rise is None and not self._points and np.allclose(self._extent, self._own_length, 1e-14, 0)
        )
        self._reaction = self._summed(lambda a, length: 1 - a / length)
        self.left: Floats | None = None
        self.right: Floats | None = None
        if list(kinds) != ["pinned", "pinned"] or springs.any():
            self.left, self.right = self._end_moments(stiffness, springs)

    def _summed(self, influence: Any) -> Floats:
        """An effect of each piece on its own span, simply supported, from that of a unit load at `a`."""
        pieces = self.pieces
        total: Floats = pieces.point * influence(pieces.start, self._own_length)
        for share, weight in _GAUSS if self._lines else ():
            load = weight * self._extent * (pieces.first + share * (pieces.last - pieces.first))
            total += load * influence(pieces.start + share * self._extent, self._own_length)
        return total

    def _by_span(self, own: Floats) -> Floats:
        spread: Floats = own[:, :, None] * (self.pieces.span[:, None, None] == np.arange(self.lengths.shape[1]))
        return spread

    def fixed_end_moments(self) -> tuple[Floats, Floats]:
        """Of each piece on its own span, with both ends held."""
        return (
            self._summed(lambda a, length: -a * (1 - a / length) ** 2),
            self._summed(lambda a, length: -(length - a) * (a / length) ** 2),
        )

    def _end_moments(self, stiffness: Floats, springs: Floats) -> tuple[Floats, Floats]:
        """By slope and deflection: the unknowns are the supports' rotations."""
        kinds, count = self.kinds, self.lengths.shape[1]
        left, right = map(self._by_span, self.fixed_end_moments())
        rigidity = 2 * stiffness / self.lengths
        if kinds[0] == "free":
            left[..., 0], right[..., 0] = 0, self._by_span(self._summed(lambda a, length: a - length))[..., 0]
            rigidity[:, 0] = 0
        if kinds[-1] == "free":
            left[..., -1], right[..., -1] = self._by_span(self._summed(lambda a, _: -a))[..., -1], 0
            rigidity[:, -1] = 0
        matrix = np.zeros((len(self.lengths), count + 1, count + 1))
        spans, supports = np.arange(count), np.arange(count + 1)
        matrix[:, supports, supports] = springs
        for near, far in ((spans, spans + 1), (spans + 1, spans)):
            matrix[:, near, near] += 2 * rigidity
            matrix[:, near, far] = rigidity
        unbalanced = np.zeros((*left.shape[:2], count + 1))
        unbalanced[..., 1:] += right
        unbalanced[..., :-1] -= left
        held = [support for support, kind in enumerate(kinds) if kind != "pinned"]
        matrix[:, held, :], matrix[:, :, held], unbalanced[..., held] = 0, 0, 0
        matrix[:, held, held] = 1
        turns = np.linalg.solve(matrix, unbalanced.transpose(1, 2, 0)).transpose(2, 0, 1)
        left += rigidity * (2 * turns[..., :-1] + turns[..., 1:])
        right -= rigidity * (2 * turns[..., 1:] + turns[..., :-1])
        # A pinned end has no moment at all, not one of the size of rounding.
        for support, moments in ((0, left), (-1, right)):
            if kinds[support] == "pinned":
                moments[..., support] *= springs[:, support] > 0
        return left, right

    def redistributed(self, cuts: Floats) -> ContinuousBeams:
        """The same with a share cut from the moment at each support, by beam and support."""
        relaxed = copy.copy(self)
        if self.left is not None and self.right is not None:
            relaxed.left, relaxed.right = self.left * (1 - cuts[:, :-1]), self.right * (1 - cuts[:, 1:])
        return relaxed

    def of(self, by_beam: Floats, beam: Index) -> Floats:
        """A value of each piece on each beam, at points of those beams."""
        return by_beam if by_beam.shape[1] == 1 else by_beam.take(beam, axis=1)

    def _simply_supported(self, beam: Index, span: Index, z: Floats, side: Any) -> tuple[Floats, Floats]:
        pieces = self.pieces
        if self._are_whole:
            # The usual loads, of which tables have many: one shape serves them all.
            load, length = self.of(pieces.first, beam), self.lengths[beam, span]
            return load * (z * (length - z) / 2), load * (length / 2 - z)
        beyond = z - self.of(pieces.start, beam)
        shear = self.of(self._reaction, beam)
        moment = shear * z
        if self._lines:
            loaded = np.minimum(np.maximum(beyond, 0), self.of(self._extent, beam))
            load = self.of(pieces.first, beam) * loaded
            moment, shear = moment - load * (beyond - loaded / 2), shear - load
            if self._rise is not None:
                load = self.of(self._rise, beam) * loaded**2 / 2
                moment, shear = moment - load * (beyond - loaded * 2 / 3), shear - load
        if self._points:
            load = self.of(pieces.point, beam) * (beyond + side * BESIDE > 0)
            moment, shear = moment - load * np.maximum(beyond, 0), shear - load
        return moment, shear

    def forces(self, beam: Index, span: Index, z: Floats, side: Any) -> tuple[Floats, Floats]:
        """The moment and shear of each piece at points `z` into a span, just to the right (`side` 1) or left (-1)."""
        moment, shear = self._simply_supported(beam, span, z, side)
        if self.lengths.shape[1] > 1:
            own = self.pieces.span[:, None] == span
            moment, shear = moment * own, shear * own
        if self.left is not None and self.right is not None:
            left = self.left[:, beam, span]
            slope = (self.right[:, beam, span] - left) / self.lengths[beam, span]
            moment, shear = moment + left + slope * z, shear + slope
        return moment, shear
