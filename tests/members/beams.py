"""Seeded random whole beams, and the same beams typed another way."""

import copy
import random
from itertools import accumulate, pairwise

import codecheck

FRP = {"system": "bonded-frp", "fibre": "carbon", "exposure": "interior", "modulus": "165 GPa", "strength": "2800 MPa"}
# The checks that a member's stations serve under every code.
CHECKS = ("flexure", "ductility", "minimum-steel", "deflection", "shear", "shear-detailing")


def number(text):
    return float(text.split()[0])


def places(beam):
    return [0.0, *accumulate(number(span["length"]) for span in beam["spans"])]


def bare_frame(layout, values):
    """Spans, supports and loads, in mm. Beams of one `layout` have the same keys and choices."""
    count = layout.choice([1, 2, 2, 3, 3, 4])
    kinds = ["pinned"] * (count + 1)
    for end in (0, -1):
        kinds[end] = layout.choice(["pinned", "pinned", "fixed", "free" if count > 1 + ("free" in kinds) else "pinned"])
    spans, supports = [], []
    for span in range(count):
        overhang = "free" in kinds[span : span + 2]
        spans.append({"length": f"{values.randrange(1500, 2500) if overhang else values.randrange(4000, 8000)} mm"})
        if layout.random() < 0.2:
            spans[-1]["height"] = f"{values.randrange(620, 750)} mm"
    for kind in kinds:
        supports.append({"kind": kind})
        if kind == "pinned" and layout.random() < 0.2:
            supports[-1]["stiffness"] = f"{values.randrange(5000, 90000)} kNm/rad"
    beam = {
        "code": layout.choice(["ec2-2004", "aci440.2r-17"]),
        "section": {"width": "350 mm", "height": "600 mm", "cover": "35 mm"},
        "concrete": {"strength": "32 MPa", "modulus": "30 GPa"},
        "steel": {"yield_strength": "460 MPa"},
        "parameters": {"self_weight": "none"},
        "spans": spans,
        "supports": supports,
        "bars": [{"count": 4, "diameter": "20 mm", "face": face} for face in ("bottom", "top")],
        "stirrups": [{"diameter": "10 mm", "spacing": "250 mm"}],
        "loads": [{"case": case, "uniform": f"{values.uniform(5, 22):.2f} kN/m"} for case in ("dead", "live")],
    }
    length = int(places(beam)[-1])
    for _ in range(layout.randrange(4)):
        load = {"case": layout.choice(["dead", "live", "live", "snow"])}
        start, end = values.randrange(0, length // 2 - 100), values.randrange(length // 2, length)
        sign, shape = layout.choice([1, 1, 1, -0.4]), layout.choice(["point", "partial", "rising"])
        if shape == "point":
            load |= {"point": f"{sign * values.uniform(10, 70):.1f} kN", "at": f"{values.choice([start, end])} mm"}
        else:
            load |= {"uniform": f"{sign * values.uniform(2, 12):.2f} kN/m", "start": f"{start} mm", "end": f"{end} mm"}
            load |= {"uniform_end": f"{sign * values.uniform(0, 15):.2f} kN/m"} if shape == "rising" else {}
        beam["loads"].append(load)
    return beam


def frame(seed):
    return bare_frame(random.Random(seed), random.Random(f"{seed} values"))


def whole_beam(layout_seed, value_seed=0):
    """With bars that stop, zones of links, supports that have a width, and FRP on either face."""
    layout, values = random.Random(layout_seed), random.Random(f"{layout_seed} {value_seed}")
    beam = bare_frame(layout, values)
    supports = places(beam)

    def around(x, low, high):
        ends = max(x - values.randrange(low, high), 0), min(x + values.randrange(low, high), supports[-1])
        return {"start": f"{ends[0]:.0f} mm", "end": f"{ends[1]:.0f} mm"}

    beam["parameters"]["self_weight"] = layout.choice(["none", "section"])
    beam["bars"][1]["count"] = 2
    strengthenings = []
    for x, support in zip(supports, beam["supports"], strict=True):
        if support["kind"] == "free":
            continue
        beam["bars"].append({"count": 2, "diameter": "20 mm", "face": "top", **around(x, 700, 2200)})
        if layout.random() < 0.4:
            beam["stirrups"].append({"diameter": "10 mm", "spacing": "125 mm", **around(x, 500, 1400)})
        if layout.random() < 0.3:
            support |= {"width": f"{values.randrange(200, 600)} mm", "monolithic": layout.random() < 0.5}
        if 0 < x < supports[-1] and layout.random() < 0.25:
            strengthenings.append({"face": "top", **around(x, 700, 1900)})
    for start, end in pairwise(supports):
        if layout.random() < 0.3:
            strengthenings.append(around((start + end) / 2, int(0.2 * (end - start)), int(0.48 * (end - start))))
    if strengthenings:
        sizes = {"plies": 2, "thickness": "0.6 mm", "width": f"{values.randrange(80, 200)} mm"}
        beam["flexural_strengthening"] = [FRP | sizes | each for each in strengthenings]
    return beam


def mirrored(beam):
    beam, length = copy.deepcopy(beam), places(beam)[-1]
    beam["spans"].reverse()
    beam["supports"].reverse()
    for entry in (
        each for table in ("bars", "stirrups", "loads", "flexural_strengthening") for each in beam.get(table, ())
    ):
        if "at" in entry:
            entry["at"] = f"{length - number(entry['at'])} mm"
        if "start" in entry:
            entry["start"], entry["end"] = (f"{length - number(entry[end])} mm" for end in ("end", "start"))
        if "uniform_end" in entry:
            entry["uniform"], entry["uniform_end"] = entry["uniform_end"], entry["uniform"]
    return beam


def reordered(beam):
    lists = ("bars", "stirrups", "loads", "flexural_strengthening")
    return {key: value[::-1] if key in lists else value for key, value in beam.items()}


def split(beam):
    """Each entry of bars, plies and dead load as two halves."""

    def halves(entry):
        half = {key: entry[key] // 2 for key in ("count", "plies") if key in entry}
        return [entry | half] * 2

    def loads(entry):
        sizes = {key: entry[key].split() for key in ("uniform", "uniform_end", "point") if key in entry}
        return [entry | {key: f"{float(size) / 2} {unit}" for key, (size, unit) in sizes.items()}] * 2

    made = {
        table: [half for entry in beam[table] for half in halves(entry)]
        for table in ("bars", "flexural_strengthening")
        if table in beam
    }
    return beam | made | {"loads": [half for entry in beam["loads"] for half in loads(entry)]}


def scaled(beam, factor):
    beam = copy.deepcopy(beam)
    for load in beam["loads"]:
        for key in {"uniform", "uniform_end", "point"} & set(load):
            size, unit = load[key].split()
            load[key] = f"{float(size) * factor} {unit}"
    return beam


def utilisations(beam):
    """Of the checks that stations serve, by id. One with no capacity has infinity, and one not checked its status."""
    ids = [*CHECKS, "steel-stress", "concrete-stress"]
    ids += ["creep-rupture", "anchorage"] if "flexural_strengthening" in beam else []
    found = codecheck.check(beam, only=ids).checks
    return {id: check.utilisation if check.utilisation is not None else check.status for id, check in found.items()}
