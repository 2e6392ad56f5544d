"""Tries an item's options from the least upwards, since capacity does not rise steadily with the amount."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from ...rules.record import Record
from ..variants import Findings, Mask
from .items import NOTHING, Bench, Item, Option, shares

Checks = Mapping[str, Record]

GOOD = ("pass", "warn")
# Options are checked this many at once, and then twice as many each time.
FIRST_BATCH = 48
_MOST_REPAIRS = 3


@dataclass(frozen=True)
class Trial:
    """One option, with the worst that each check found in its item's share of the beam."""

    option: Option
    checks: Checks

    def failed(self) -> list[Record]:
        """The checks that fail, the worst first."""
        return sorted((check for check in self.checks.values() if check["status"] == "fail"), key=_excess, reverse=True)


def _excess(check: Record) -> float:
    return math.inf if check["utilisation"] is None else float(check["utilisation"])


def order(option: Option) -> tuple[float, Any, int]:
    # Of equal amounts, fewer plies bond better, and they and fewer rows are less work.
    return float(f"{option.weight:.9g}"), option.amount.get("plies", 1), len(option.entries)


@dataclass(frozen=True)
class Search:
    """The trials of one item in order of amount, after the `bare` beam's if the item may be left out.

    A trial passes if nothing fails, and it has been checked for its `purpose` and for all that another could be.
    """

    purpose: str
    bare: Trial | None
    sized: Sequence[Trial] = ()

    @cached_property
    def trials(self) -> list[Trial]:
        return [*filter(None, [self.bare]), *sorted(self.sized, key=lambda trial: order(trial.option))]

    @cached_property
    def _required(self) -> set[str]:
        good = (id for trial in self.sized for id, check in trial.checks.items() if check["status"] in GOOD)
        return {self.purpose, *good}

    @cached_property
    def choice(self) -> Trial | None:
        return next((trial for trial in self.trials if not self.obstacles(trial)), None)

    def obstacles(self, trial: Trial) -> list[Record]:
        """The checks that keep a trial from being chosen."""
        unchecked = (check for check in trial.checks.values() if check["status"] == "not-checked")
        return [*trial.failed(), *(check for check in unchecked if check["id"] in self._required)]

    @cached_property
    def nearest(self) -> Trial:
        """The trial that misses by least, among those that could be checked for their purpose."""

        def miss(trial: Trial) -> tuple[bool, list[float]]:
            purpose = trial.checks.get(self.purpose)
            return bool(purpose and not purpose["compared"]), [round(_excess(check), 6) for check in trial.failed()]

        return min((trial for trial in self.trials if trial is not self.bare), key=miss, default=self.trials[0])

    @property
    def best(self) -> Trial:
        return self.choice or self.nearest

    @property
    def blocking(self) -> list[str]:
        """The checks that stand in the way of every amount."""
        stops = [[check["id"] for check in self.obstacles(trial)] for trial in self.sized or self.trials]
        return [check["id"] for check in self.obstacles(self.nearest) if all(check["id"] in ids for ids in stops)]

    def is_worth_trying(self, option: Option) -> bool:
        return self.choice is None or not self.sized or order(option) < order(self.choice.option)


Share = Callable[[Findings], Sequence[Mask]]


def search(
    bench: Bench,
    items: Sequence[Item],
    others: Sequence[Item],
    share: Share,
    searches: Sequence[Search],
    beyond_help: Callable[[Search], Collection[str]] = lambda search: (),
) -> list[Search]:
    """Tries options of all the `items` side by side, each judged by its `share`, and adds them to its search.

    It stops as soon as `beyond_help` names a check that no option can mend.
    """
    searches = list(searches)
    kinds = [_by_kind(item.options) for item in items]
    for kind in range(max(map(len, kinds))):
        ladders = [own[min(kind, len(own) - 1)] for own in kinds]
        waiting = [ladder if kind < len(own) else [] for ladder, own in zip(ladders, kinds, strict=True)]
        size = FIRST_BATCH
        while any(waiting := [list(filter(s.is_worth_trying, own)) for s, own in zip(searches, waiting, strict=True)]):
            batches = [own[:size] for own in waiting]
            count = max(map(len, batches))
            # An item with nothing left to try still needs an option, and one of this kind keeps the columns whole.
            filled = [own + ladder[:1] * (count - len(own)) for own, ladder in zip(batches, ladders, strict=True)]
            found = bench.findings([[*others, *map(Item.taking, items, row)] for row in zip(*filled, strict=True)])
            for at, mask in enumerate(share(found)):
                more = map(Trial, batches[at], found[mask].verdicts(count))
                searches[at] = Search(searches[at].purpose, searches[at].bare, [*searches[at].sized, *more])
            if any(map(beyond_help, searches)):
                return searches
            waiting, size = [own[size:] for own in waiting], 2 * size
    return searches


def _by_kind(options: Sequence[Option]) -> list[list[Option]]:
    """The options in order, parted into those that can be columns together."""
    kinds: dict[Any, list[Option]] = {}
    for option in sorted(options, key=order):
        choices = (entry.get(name) for entry in option.entries for name in _CHOICES)
        kinds.setdefault((*(frozenset(entry) for entry in option.entries), *choices), []).append(option)
    return list(kinds.values())


_CHOICES = ("system", "fibre", "exposure", "precured", "scheme", "model", "size")


def _share_of(items: Sequence[Item], at: int, found: Findings) -> list[Mask]:
    return [shares(items, found)[at]]


def size_together(
    bench: Bench, items: Sequence[Item], purpose: str, bare: Findings, beyond_help: Callable[[Search], Collection[str]]
) -> list[Search]:
    """The least option of each item. Items barely affect each other, and those that do are sized again in turn."""
    starts = [Search(purpose, Trial(NOTHING, bare[mask].verdicts(1)[0])) for mask in shares(items, bare)]
    searches = search(bench, items, (), lambda found: shares(items, found), starts, beyond_help)
    for _ in range(_MOST_REPAIRS if len(items) > 1 and not all(item.is_needed for item in items) else 0):
        if not all(each.choice for each in searches):
            break
        design = [item.taking(each.best.option) for item, each in zip(items, searches, strict=True)]
        found = bench.findings([design])
        failing = [at for at, mask in enumerate(shares(items, found)) if (mask & found.failed).any()]
        if not failing:
            break
        for at in failing:
            others, start = [*design[:at], *design[at + 1 :]], Search(purpose, None)
            (searches[at],) = search(bench, [items[at]], others, partial(_share_of, items, at), [start])
            design[at] = items[at].taking(searches[at].best.option)
    return searches
