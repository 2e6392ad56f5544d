"""Forces and deflections of random continuous beams agree with a peer: PyNiteFEA's frame analysis."""

import itertools

import numpy as np
import pytest
from Pynite import FEModel3D

import codecheck
from tests.members.beams import frame, number, places

MODULUS, WIDTH = 30_000.0, 350.0


def solved(beam, inertia):
    """A model in N and mm, with the dead loads as one case and each other load on each span as its own."""
    model, supports, cases = FEModel3D(), places(beam), {"dead": "dead"}
    model.add_material("concrete", MODULUS, MODULUS / 2.4, 0.2, 0)
    for at, (x, support) in enumerate(zip(supports, beam["supports"], strict=True)):
        model.add_node(f"N{at}", x, 0, 0)
        model.def_support(f"N{at}", True, support["kind"] != "free", True, True, True, support["kind"] == "fixed")
        if "stiffness" in support:
            model.def_support_spring(f"N{at}", "RZ", number(support["stiffness"]) * 1e6)
    for span, (left, right) in enumerate(itertools.pairwise(supports)):
        model.add_section(f"S{span}", 1e5, 1e9, inertia(number(beam["spans"][span].get("height", "600"))), 1e9)
        model.add_member(f"M{span}", f"N{span}", f"N{span + 1}", "concrete", f"S{span}")
        for position, load in enumerate(beam["loads"]):
            case = "dead" if load["case"] == "dead" else f"{position} on {span}"
            if "point" in load and left < number(load["at"]) <= right:
                model.add_member_pt_load(
                    f"M{span}", "FY", -1e3 * number(load["point"]), number(load["at"]) - left, case
                )
                cases[case] = load["case"]
            ends = number(load.get("start", "0")), number(load.get("end", str(supports[-1])))
            if "uniform" in load and (first := max(ends[0], left)) < (last := min(ends[1], right)):
                sizes = np.interp(
                    [first, last], ends, [number(load.get(key, load["uniform"])) for key in ("uniform", "uniform_end")]
                )
                model.add_member_dist_load(f"M{span}", "FY", *-sizes, first - left, last - left, case)
                cases[case] = load["case"]
    for case in cases:
        model.add_load_combo(case, {case: 1.0})
    model.analyze_linear(check_stability=False)
    return model, cases


def largest(effects, cases, code):
    """Over every combination, with each variable case present where it adds. `effects` are arrays by case."""
    live, snow = (
        sum(np.maximum(effects[case], 0) for case in cases if cases[case] == kind) for kind in ("live", "snow")
    )
    if code == "ec2-2004":
        rows = [(g, *q) for g in (1.35, 1) for q in ((1.5, 0.75), (1.05, 1.5))]
    else:
        rows = [(1.4, 0, 0), (1.2, 1.6, 0.5), (0.9, 1.6, 0), *([(1.2, 1, 1.6)] if "snow" in cases.values() else [])]
    return max(0, *(np.max(g * effects["dead"] + q * live + s * snow) for g, q, s in rows))


@pytest.mark.parametrize("seed", range(16))
def test_the_envelope(seed):
    beam = frame(seed)
    model, cases = solved(beam, lambda height: WIDTH * height**3 / 12)
    found = codecheck.check(beam, only=["flexure"]).to_dict()["envelope"]
    members, lengths = list(model.members.values()), np.diff(places(beam))

    def worst(effect, *signs):
        effects = {case: np.asarray(effect(case)) for case in cases}
        return max(
            largest({case: sign * each for case, each in effects.items()}, cases, beam["code"]) for sign in signs
        )

    def agrees(quantity, expected, scale, rel=1e-6):
        assert quantity["value"] == pytest.approx(expected / scale, rel=rel, abs=1e-3)

    for member, length, start, span in zip(members, lengths, places(beam), found["spans"], strict=False):
        points = [number(load["at"]) - start for load in beam["loads"] if "at" in load]
        x = np.unique([*np.linspace(0, length, 301), *(at for at in points if 0 < at < length)])
        agrees(span["sagging"], worst(lambda case: member.moment_array("Mz", len(x), case, x)[1], -1), 1e6, 2e-4)  # noqa: B023
        for name, at in (("shear_left", 1e-6), ("shear_right", length - 1e-6)):
            agrees(span[name], worst(lambda case: member.shear("Fy", at, case), 1, -1), 1e3)  # noqa: B023
    for at, support in enumerate(found["supports"]):
        sides = [(members[span], lengths[span] * (span < at)) for span in (at - 1, at) if 0 <= span < len(members)]
        agrees(support["hogging"], worst(lambda case: [each.moment("Mz", x, case) for each, x in sides], 1), 1e6)  # noqa: B023
        agrees(support["reaction"], worst(lambda case: model.nodes[f"N{at}"].RxnFY[case], 1), 1e3)  # noqa: B023


@pytest.mark.parametrize("seed", range(16))
def test_the_deflection_of_each_uncracked_span_and_overhang(seed):
    """Under ACI an uncracked span has its gross stiffness. With no dead load, all its deflection is live."""
    beam = frame(seed) | {"code": "aci318-19", "limits": {"deflection": "10 mm"}}
    beam["concrete"]["tensile_strength"] = "15 MPa"
    beam["section"]["width"] = "3000 mm"
    for support in beam["supports"]:
        support.pop("stiffness", None) if seed % 2 else None
    beam["loads"] = [load for load in beam["loads"] if load["case"] == "live" and "-" not in str(load)]
    model, cases = solved(beam, lambda height: 3000 * height**3 / 12)
    found = codecheck.check(beam, only=["deflection"]).to_dict()["checks"][0]["places"]
    for span, (member, length) in enumerate(zip(model.members.values(), np.diff(places(beam)), strict=True)):
        kinds = [support["kind"] for support in beam["supports"][span : span + 2]]
        sags = np.array([-member.deflection_array("dy", 97, case)[1] for case in cases])
        probe = 48 if "free" not in kinds else -kinds.index("free")
        expected = sags[sags[:, probe] > 0].sum(axis=0).max()
        assert found[span]["place"] == f"span {span + 1}", length
        assert 10 * found[span]["utilisation"] == pytest.approx(expected, rel=0.004)
