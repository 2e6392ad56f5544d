"""Beams for the tests of details."""

import codecheck

EC2, ACI = "ec2-2004", "aci318-19"


def bars(count, diameter, depth, **more):
    place = {"face": depth} if isinstance(depth, str) else {"depth": f"{depth} mm"}
    return {"count": count, "diameter": f"{diameter} mm", **place, **more}


def between(start, end):
    return {"start": f"{start} m", "end": f"{end} m"}


def beam(code, layers, section=(), concrete=(), **more):
    """300 x 500 with 30 mm to 10 mm stirrups, in C30. With `spans` it needs `loads`; otherwise it has actions."""
    sizes = {"width": "300 mm", "height": "500 mm", "cover": "30 mm", **dict(section)}
    return {
        "code": code,
        "section": {key: value for key, value in sizes.items() if value},
        "concrete": {"strength": "30 MPa", **dict(concrete)},
        "steel": {"yield_strength": "500 MPa" if code == EC2 else "420 MPa"},
        "bars": layers,
        "stirrups": {"diameter": "10 mm", "spacing": "150 mm"},
        **({} if "loads" in more else {"actions": {"moment": "100 kNm", "shear": "100 kN"}}),
        **more,
    }


def loaded(dead, *lengths, width=None, **more):
    """Spans under a dead load alone, so that the factored load is 1.35 or 1.4 times it."""
    return {
        "spans": [{"length": f"{length} m"} for length in lengths],
        "supports": [{"width": f"{width} mm"} if width else {}] * (len(lengths) + 1),
        "loads": [{"case": "dead", "uniform": f"{dead} kN/m"}],
        "parameters": {"self_weight": "none"},
        **more,
    }


def verdict(raw, id):
    return codecheck.check(raw, only=[id]).to_dict()["checks"][0]


def numbers(check):
    return check["demand"]["value"], check["capacity"]["value"]


def finding(raw, id, title):
    """The utilisation of the worst comparison whose title starts so, or None."""
    record = codecheck.check(raw, only=[id]).to_dict()
    steps = {step["number"]: step["value"] for step in record["steps"]}
    return max((steps[each["step"]] for each in record["findings"] if each["title"].startswith(title)), default=None)


def not_asked(raw):
    return {each["id"]: each["key"] for each in codecheck.check(raw).to_dict()["not_asked"]}
