"""Times beams that are analysed from their loads: one of three spans, a table of spans, and a span with many loads."""

import tomllib

import numpy as np

import codecheck

from . import schedule
from .one_beam import seconds, with_mento

SPANS = 20_000
LOADS = 200


def three_spans():
    """A plain beam, whose bars and links run through."""
    beam = tomllib.loads(codecheck.init("continuous"))
    del beam["flexural_strengthening"], beam["section"]["beam_spacing"]
    beam["section"]["flange_width"] = "1200 mm"
    beam["bars"] = [bars | {"count": 5} for bars in beam["bars"] if "start" not in bars]
    beam["stirrups"] = {"diameter": "8 mm", "spacing": "150 mm"}
    return seconds(lambda: codecheck.check(beam), 20)


def continuous_starter():
    beam = tomllib.loads(codecheck.init("continuous"))
    return seconds(lambda: codecheck.check(beam), 7)


def spans_with_point_loads():
    """Seconds a beam, in bending and shear. Each has a uniform load, and three point loads at places of its own."""
    random = np.random.default_rng(4)
    table = schedule.sections(SPANS, random)
    span = np.round(table["h [mm]"] * random.uniform(9, 14, SPANS) / 1e3, 2)
    strength = schedule.usable_moment(table)
    table |= {"span.length [m]": span, "loads.1.uniform [kN/m]": np.round(strength / span**2, 2)}
    for load in (2, 3, 4):
        table[f"loads.{load}.point [kN]"] = np.round(strength / span * random.uniform(0.3, 1, SPANS), 2)
        table[f"loads.{load}.at [m]"] = np.round(span * ((load - 1) / 4 + random.uniform(-0.03, 0.03, SPANS)), 2)
    base = schedule.PLAIN | {"loads": [{"case": case} for case in ("dead", "live", "dead", "live")]}
    return schedule.seconds_in_memory(table, base, 3) / SPANS


def many_loads():
    beam = tomllib.loads(codecheck.init("ec2"))
    beam["span"]["length"] = "6 m"
    beam["loads"] = [
        {"case": ("dead", "live")[load % 2], "point": "0.5 kN", "at": f"{6000 * (load + 1) / (LOADS + 1):.0f} mm"}
        for load in range(LOADS)
    ]
    return seconds(lambda: codecheck.check(beam), 3)


def rows(mento):
    peer = f"mento {mento * 1e3:.1f} ms"
    for work, timed in (
        ("Three plain spans", three_spans),
        ("Three curtailed and strengthened spans", continuous_starter),
    ):
        ours = timed()
        yield f"{work}, all checks, with the trace", f"{ours * 1e3:.0f} ms", peer, f"{mento / ours:.2f}×"
    ours = spans_with_point_loads()
    work = f"{SPANS:,} spans with three point loads each, bending and shear"
    yield work, f"{ours * SPANS:.2f} s", f"{peer} a beam", f"{mento / ours:,.0f}×"
    yield f"One span with {LOADS} point loads, all checks", f"{many_loads():.2f} s", "", ""


if __name__ == "__main__":
    for row in rows(seconds(with_mento, 50)):
        print(f"| {' | '.join(row)} |", flush=True)
