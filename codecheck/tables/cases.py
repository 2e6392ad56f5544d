"""What each case of an export is: a kind of load that the code is to combine, or a combination at some level."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import NamedTuple

import numpy as np

from ..model import Unreadable
from ..model.quantities import quoted
from ..model.spec import choose
from ..rules.rows import Index
from .forces import Forces
from .grid import Mask, alike, factorise, refusal, some
from .layers import pairs_of

LOADS = ("dead", "live", "roof", "snow", "wind")
KINDS = (*LOADS, "ultimate", "service", "sustained", "ignore")
# The kind of a load case that nobody has named. A beam that bears one is not checked.
UNKNOWN = "unknown"

# Older exports end a name so.
_STEP = re.compile(r"(.*?\S)[\s_-]+\(?(?:max|min)\)?", re.I)
_SHAPES = re.compile(r"modal|buckl|^mode\b", re.I)
_WORD = re.compile(r"[^\W\d_]+")
# The first that a name has a word of counts: "Roof dead" is dead load, and "Roof live" is no floor's.
_LOAD_WORDS = {
    "dead": "dead superdead selfweight sdead sdl sidl dl sd sw permanent gk",
    "snow": "snow",
    "wind": "wind windx windy wl wx wy wlx wly wk",
    "roof": "rooflive liveroof lroof rll llr lr",
    "live": "live liveload ll imposed qk",
}
_LETTERS = {"d": "dead", "g": "dead", "l": "live", "q": "live", "s": "snow", "w": "wind", "roof": "roof"}
_LEVEL_WORDS = {
    "ultimate": "uls ult ultimate strength str lrfd factored elu slu gzt",
    "sustained": "qp qperm quasi sustained sust",
    "service": "sls service serv ser asd char characteristic rare freq frequent els sle gzg",
}
_COMBINATION = re.compile(r"\b(?:comb\w*|cmb|co|u?d(?:con|wal|stl|cmp)[usd]?|env|envelope|u)\b")
_TERM = re.compile(r"\s*([0-9]*[.,]?[0-9]+)?[\s*x×]*([^\W\d_]+)\s*")


class Case(NamedTuple):
    name: str
    kind: str
    why: str


@dataclass(frozen=True, eq=False)
class Cases:
    """`of_rows` is each row's position among the `listed`."""

    listed: list[Case]
    of_rows: Index
    notes: list[str]

    def rows_of(self, *kinds: str) -> Mask:
        return np.array([case.kind in kinds for case in self.listed], dtype=bool)[self.of_rows]


def read_patterns(given: Iterable[str] | Mapping[str, str]) -> list[tuple[str, str]]:
    """Names, in which `*` matches anything, each with its kind."""
    if not isinstance(given, Mapping):
        parts = [str(text).rpartition("=") for text in ([given] if isinstance(given, str) else given)]
        pairs_of([kind for name, _, kind in parts if not name.strip()], "SLS-qp=sustained")
        given = {name: kind for name, _, kind in parts}
    patterns = []
    for name, kind in pairs_of(given, ""):
        try:
            patterns.append((name, choose(str(kind).strip(), KINDS)))
        except Unreadable as error:
            raise refusal(error.problem, error.mend, f"the kind of the case {quoted(name)}") from None
    return patterns


def _matches(pattern: str, name: str) -> bool:
    literal = re.sub(r"[\[?]", r"[\g<0>]", " ".join(pattern.casefold().split()))
    return fnmatchcase(" ".join(name.casefold().split()), literal)


def _words(name: str) -> list[str]:
    return _WORD.findall(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name).casefold())


def _among(words: list[str], known: dict[str, str]) -> str:
    return next((kind for kind, own in known.items() if set(words) & set(own.split())), "")


def _load_named(name: str, sure: bool) -> str:
    """The kind of load that a name says, if one. Unless it is `sure` to be a load case, S1 may be a combination."""
    words = _words(name)
    kinds = {_among([word], _LOAD_WORDS) for word in words} - {""}
    if len(kinds) == 1:
        return "roof" if kinds == {"live"} and "roof" in words else kinds.pop()
    lone = words[0] if len(words) == 1 and not kinds else ""
    return _LETTERS.get(lone, "") if sure or lone != "s" or name.strip().casefold() == lone else ""


def _level_named(name: str) -> str:
    """The level of a name that says it is a combination: ULS3, SLS-qp, Comb1, 1.2D+1.6L, D+L."""
    if level := _among(_words(name), _LEVEL_WORDS):
        return level
    terms = [_TERM.fullmatch(term) for term in name.split("+")]
    if len(terms) > 1 and all(terms):
        factors = [float((term[1] or "1").replace(",", ".")) for term in terms if term]
        loads = {_load_named(term[2], True) for term in terms if term}
        if set(factors) == {1} and "" not in loads:
            return "service"
        return "ultimate" if max(factors) > 1 or (min(factors) < 1 and loads - {"dead", "live"}) else "service"
    if re.match(r"\s*[0-9][.,][0-9]+ ?[*x×]? ?[(\w]", name):
        return "ultimate"
    return "ultimate" if _COMBINATION.search(" ".join(_words(name))) else ""


def _guessed(name: str, type: str) -> Case:
    level = _level_named(name)
    if _SHAPES.search(type or name):
        return Case(name, "ignore", "a modal or buckling shape is no force")
    if "comb" in type.casefold():
        words = _words(name)
        if not level and len(words) == 1 and len(words[0]) > 1 and (load := _among(words, _LOAD_WORDS)):
            return Case(name, load, "a sum of load cases, by its name")
        return (
            Case(name, level, "by its name")
            if level not in ("", "ultimate")
            else Case(name, "ultimate", "a combination")
        )
    # "Service dead load" is a load case, and "Wind ULS" a combination.
    load = (
        _load_named(name, sure=bool(type)) if "+" not in name and (not level or (type and level != "ultimate")) else ""
    )
    if load or level:
        return Case(name, load or level, "by its name")
    return Case(name, UNKNOWN, "a load case of no known kind" if type else "")


def classified(forces: Forces, patterns: list[tuple[str, str]]) -> Cases:
    blank = np.full(len(forces.numbers), "", dtype=object)
    rows = np.flatnonzero(forces.filled)
    given = [forces.words.get(role, blank) for role in ("Case", "Case Type")]
    codes, firsts = alike(*(factorise(cells[rows].tolist())[1] for cells in given))
    spelt = [(given[0][row], given[1][row]) for row in rows[firsts].tolist()]
    distinct, positions = factorise(
        [((step[1] if (step := _STEP.fullmatch(name)) else name), type) for name, type in spelt]
    )
    stated: dict[int, str] = {}
    # A whole name comes before any pattern, and a later pattern before an earlier one.
    for pattern, kind in sorted(patterns, key=lambda each: "*" not in each[0]):
        own = [at for (name, _), at in zip(spelt, positions.tolist(), strict=True) if _matches(pattern, name)]
        own += [at for at, (name, _) in enumerate(distinct) if _matches(pattern, name)]
        if not own:
            mend = f"{forces.name} has {some([name or 'no names' for name, _ in distinct], 20)}"
            raise refusal("names no case", mend, f"the case {quoted(pattern)}")
        stated |= dict.fromkeys(own, kind)
    listed = [
        Case(each[0], stated[at], "as given") if at in stated else _guessed(*each) for at, each in enumerate(distinct)
    ]
    listed = _settled(listed)
    of_rows = np.full(len(blank), len(listed), dtype=np.intp)
    of_rows[rows] = positions[codes]
    return Cases([*listed, Case("", "ignore", "")], of_rows, _notes(listed, forces.name))


def _settled(listed: list[Case]) -> list[Case]:
    """Some cases are known only by the company that they keep."""
    combined = any(case.kind == "ultimate" for case in listed)
    bare = {case.kind for case in listed if case.kind in LOADS and not case.why.startswith("a sum")}

    def settled(case: Case) -> Case:
        if case.why.startswith("a sum") and case.kind in bare:
            return case._replace(kind="ignore", why="a sum of load cases that are there themselves")
        if case.kind != UNKNOWN or (case.why and not combined):
            return case
        if case.why:
            return case._replace(kind="ignore", why="a load case of no known kind, which the combinations should hold")
        if bare and not combined:
            return case._replace(why="it stands among load cases")
        return case._replace(kind="ultimate", why="assumed: nothing says whether it is factored")

    return list(map(settled, listed))


def _notes(listed: list[Case], file: str) -> list[str]:
    if all((case.kind, case.why) == ("ultimate", "a combination") for case in listed):
        return []
    groups: dict[str, list[str]] = {}
    for case in listed:
        doubt = case.why if case.why.startswith("assumed") or case.kind in ("ignore", UNKNOWN) else ""
        kind = "left out" if case.kind == "ignore" else case.kind
        groups.setdefault(f"{kind} ({doubt})" if doubt else kind, []).append(case.name or "rows with no case")
    taken = "; ".join(f"{some(names, 12)}: {kind}" for kind, names in groups.items())
    notes = [f"The cases of {file} are taken so, unless --cases NAME=KIND says otherwise. {taken}."]
    kinds = {case.kind for case in listed}
    if kinds & set(LOADS):
        beside = ", and checked beside its own combinations" if "ultimate" in kinds else ""
        wind = ", and wind acts only in the directions that were exported" if "wind" in kinds else ""
        notes.append(f"The load cases of {file} are combined by the code{beside}. Live load is not patterned{wind}.")
    return notes
