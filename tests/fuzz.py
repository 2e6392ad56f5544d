"""Seeded noise for the readers. The invariant: each input is read or refused, quickly and in little memory.

`python -m tests.fuzz READER SECONDS [SEED]` runs one for longer than the tests do.
"""

import json
import math
import random
import resource
import sys
import time
from contextlib import suppress
from functools import cache
from importlib.resources import files

import codecheck
from codecheck.model import Unreadable, fields, read_quantity, to_toml
from codecheck.model import parse as parse_beam
from codecheck.rules import RuleError
from codecheck.rules.tree import parse, walk

MOST_BYTES = 3 * 2**30
MOST_SECONDS = 10

NUMBERS = ["0", "1", "9", "30", "300", "000", "1e308", "1e-320", "9" * 30, "nan", "inf", "½", "²", "٣", "１", "-", "."]
MARKS = [*" ,.'\"/*^-+%‰°()[]{}_=#:;\t\n\x00\u202e\ufeff\ud800", "**", "**9", "x10", " per ", " in "]
UNITS = ["mm", "m", "kN", "kNm", "MPa", "in", "ft", "kip", "psi", "sq", "deg", "mm2", "L/", "C30/37", "H", "M"]
NAMES = ["b", "h", "d", "As", "fck", "f'c", "MEd", "name", "code", "checks", "bars", "loads", "actions", "N", "span"]
ATOMS = ["x", "h", "b", "0", "1", "9", "0.5", "1e29", "1e-320", "9**9", "pi", "1j", "'a'", "x.y", "[x]", "lambda: 0"]
FUNCTIONS = ["sqrt", "exp", "ln", "floor", "tan", "cot", "asin_rad", "sum", "least", "abs", "min", "__import__", "-"]


def noise(rng, *pools, most=12):
    pieces = [rng.choice(rng.choice(pools)) for _ in range(rng.randint(0, most))]
    return "".join(piece * rng.choice([1] * 30 + [40, 3000]) for piece in pieces)


def expression(rng, depth, atoms):
    kind = rng.random()
    if depth == 0 or kind < 0.15:
        return rng.choice(atoms)
    if kind < 0.4:
        return f"{rng.choice(FUNCTIONS)}({expression(rng, depth - 1, atoms)})"
    joint = rng.choice([*"+-*/" * 3, "**", "**", "**", "<", ",", " if 1 < 2 else "])
    return f"({expression(rng, depth - 1, atoms)}{joint}{expression(rng, depth // 2, atoms)})"


def formula(rng, target="y", atoms=ATOMS):
    tower = rng.choice(["-", "9**", "x+", "(", "not ", "1 if 1<2 else ", "1<"]) * rng.choice([10, 59, 200, 1400]) + "9"
    body = rng.choice([tower, noise(rng, atoms, MARKS), *(expression(rng, depth, atoms) for depth in (2, 4, 8))])
    return f"{target} = {body}" if rng.random() < 0.9 else body


def try_quantity(rng):
    text = rng.choice([noise(rng, NUMBERS, MARKS, UNITS), noise(rng, NUMBERS, most=2) + noise(rng, UNITS, most=2)])
    yield text
    with suppress(Unreadable):
        assert math.isfinite(read_quantity(text)[0])
    with suppress(Unreadable):
        value = rng.choice(fields()).read(text)
        assert not isinstance(value, float) or math.isfinite(value)


def try_formula(rng):
    text = formula(rng)
    yield text
    with suppress(RuleError):
        assert all(math.isfinite(float(node.text)) for node in walk(parse(text).body) if node.op == "number")


def try_heading(rng):
    keys = [spec.key.replace(".N.", f".{rng.choice([0, 1, 2, 999, 10**9])}.") for spec in rng.sample(fields(), 3)]
    extra = [rng.choice([*keys, *NAMES]) + noise(rng, MARKS, UNITS, NUMBERS, NAMES, most=4) for _ in range(2)]
    headings = ["b [mm]", "h [mm]", "d [mm]", "As [mm2]", "fck [MPa]", "fy [MPa]", "MEd [kNm]", *extra]
    cells = ["300", "500", "450", "1200", "30", "500", "100", *(noise(rng, NUMBERS, UNITS, most=2) for _ in extra)]
    text = "\n".join(map(rng.choice(",;\t").join, (headings, cells)))
    yield text
    with suppress(codecheck.InputError):
        table = ("beams.csv", text.encode(rng.choice(["utf-8", "utf-16", "cp1252"]), "replace"))
        codecheck.schedule(table, base={"code": "ec2-2004", "checks": ["flexure"]}).render("csv")


@cache
def _saved():
    beam = files("codecheck") / "starters" / "aci318.toml"
    return json.dumps(codecheck.check(str(beam), only=["flexure"]).to_dict())


def try_sheet(rng):
    sheet = json.loads(_saved())
    if rng.random() < 0.5:
        sheet["version"] = "99.0"
    if rng.random() < 0.5:
        step = rng.choice([step for step in sheet["steps"] if step.get("formula")])
        step["formula"] = edit = formula(rng, step["symbol"], [*step["inputs"], *ATOMS[3:10]])
    else:
        holder, key = sheet, rng.choice([*sheet, *["steps", "notes", "findings", "checks"] * 4])
        while isinstance(holder[key], dict | list) and holder[key] and rng.random() < 0.9:
            holder = holder[key]
            key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        plain = [None, True, 0, -1, 10**15, 1e308, -1e308, 5e-324, "", [], {}, [1] * 1500]
        holder[key] = rng.choice([*plain, *(noise(rng, UNITS, MARKS, NUMBERS, most=4) for _ in range(5))])
        edit = f"{key} = {holder[key]!r}"
    yield f"{sheet['version']}: {edit}"
    with suppress(codecheck.InputError):
        found = codecheck.verify(json.dumps(sheet).encode())
        str(found).encode()
        if rng.random() < 0.2:
            found.render("md")


FRP = {"system": "bonded-frp", "fibre": "carbon", "exposure": "interior", "modulus": "165 GPa", "strength": "2800 MPa"}
WHOLE_BEAM = {
    "section": {
        "width": "300 mm",
        "height": "600 mm",
        "cover": "30 mm",
        "flange_thickness": "15 cm",
        "beam_spacing": "4 m",
    },
    "concrete": {"cores": ["31 MPa", "27 MPa", "35 MPa"]},
    "steel": {"yield_strength": "500 MPa"},
    "spans": [{"length": "6 m"}, {"length": "7 m", "section": {"height": "650 mm"}}, {"length": "2 m"}],
    "supports": [{"kind": "fixed"}, {"width": "300 mm"}, {"stiffness": "9000 kNm/rad"}, {"kind": "free"}],
    "bars": [
        {"count": 3, "diameter": "20 mm", "face": "bottom"},
        {"count": 2, "diameter": "16 mm", "face": "top"},
        {"count": 3, "diameter": "20 mm", "depth": "50 mm", "start": "4 m", "end": "9 m"},
    ],
    "stirrups": [
        {"diameter": "8 mm", "spacing": "300 mm"},
        {"size": "H10", "spacing": "150 mm", "span": 2, "end": "2 m"},
    ],
    "flexural_strengthening": [
        FRP | {"thickness": "1.2 mm", "width": "100 mm", "span": 2, "start": "1 m", "end": "6 m"}
    ],
    "shear_strengthening": [FRP | {"scheme": "u-wrap", "thickness": "0.17 mm", "start": "4 m", "end": "5.8 m"}],
    "loads": [
        {"case": "dead", "area": "4 kN/m2", "tributary": "4 m"},
        {"case": "live", "uniform": "5 kN/m", "uniform_end": "12 kN/m", "span": 1},
        {"case": "live", "point": "30 kN", "span": 2, "at": "3 m"},
    ],
}
CODES = ["ec2-2004", "ec2-2023", "aci440.2r-17", "aci318-19"]


def plausible(rng, spec):
    """A value of the key's own kind, often at an end of its range or on a support."""
    if spec.choices or spec.type == "flag":
        return rng.choice(spec.choices or (True, False))
    if spec.type == "count":
        return rng.choice([1, 2, 3, int(spec.high)])
    if spec.key.endswith((".start", ".end", ".at")):
        return f"{rng.choice([0, 2, 6, 7, 13, 15, rng.uniform(0, 15)]) + rng.choice([0, 0, 1e-9, 1e-3, -1e-3])} m"
    if spec.type not in ("quantity", "number"):
        return spec.example.strip('"')
    typical = spec.read(spec.example.strip('"'))
    return spec.written(rng.choice([spec.low, spec.high, *(typical * rng.uniform(0.3, 2) for _ in range(4))]))


def changed_beam(rng, noisy):
    changes = {"code": rng.choice(CODES)}
    for table in rng.sample(
        ["flexural_strengthening", "shear_strengthening", "stirrups", "supports"], rng.randint(0, 3)
    ):
        changes[table] = None
    if rng.random() < 0.2:
        changes |= {"loads": None, "actions.at": "6 m", "actions.moment": "-90 kNm", "actions.shear": "70 kN"}
    tables = [*WHOLE_BEAM, "parameters", "limits", *["actions"] * ("loads" in changes)]
    for table in rng.choices(tables, k=rng.randint(1, 4)):
        spec = rng.choice([spec for spec in fields() if spec.key.startswith(f"{table}.")])
        held = WHOLE_BEAM.get(table)
        number = rng.randint(1, len(held) + noisy) if isinstance(held, list) else 0
        key = f"{table}.{number}.{spec.key.partition('.')[2].removeprefix('N.')}" if number else spec.key
        junk = [None, [], {}, [[]], [{}], 0, -1, 1e308, True, noise(rng, NUMBERS, MARKS, UNITS, most=4)]
        if noisy and rng.random() < 0.5:
            changes[rng.choice([key, key, key.rpartition(".")[0]])] = rng.choice(junk)
        else:
            changes[key] = plausible(rng, spec)
    return changes


def try_beam(rng):
    changes = changed_beam(rng, noisy=True)
    yield changes
    try:
        beam = codecheck.load(WHOLE_BEAM, changes)
    except codecheck.InputError as error:
        assert all(fault.problem and fault.mend for fault in error.faults)
        return
    assert all(math.isfinite(value) for value in beam.inputs().values() if isinstance(value, float))
    assert codecheck.load(parse_beam(to_toml(beam.as_typed()))).inputs() == beam.inputs()


def try_check(rng):
    changes = changed_beam(rng, noisy=False)
    yield changes
    with suppress(codecheck.InputError):
        report = codecheck.check(WHOLE_BEAM, changes=changes)
        assert all(0 <= check.utilisation <= 1 + 1e-9 for check in report.checks.values() if check.status == "pass")
        report.render("md" if rng.random() < 0.1 else "json")


READERS = {
    "beam": try_beam,
    "check": try_check,
    "quantity": try_quantity,
    "formula": try_formula,
    "heading": try_heading,
    "sheet": try_sheet,
}


def faults(reader, seeds):
    """Each trial first yields its input, so that a fault can name it."""
    for seed in seeds:
        trial = READERS[reader](random.Random(seed))
        text, start = next(trial), time.process_time()
        try:
            next(trial, None)
        except Exception as error:
            yield f"{reader} {seed}: {error!r:.200} on {text!r:.400}"
        if time.process_time() - start > MOST_SECONDS:
            yield f"{reader} {seed}: hangs on {text!r:.200}"


def limit(seconds):
    resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))


def _seeds_for(seconds, seed):
    while time.process_time() < seconds:
        yield (seed := seed + 1)
    print("reached seed", seed)


if __name__ == "__main__":
    limit(int(sys.argv[2]) + 6 * MOST_SECONDS)
    for fault in faults(sys.argv[1], _seeds_for(int(sys.argv[2]), int([*sys.argv, 0][3]))):
        print(fault, flush=True)
