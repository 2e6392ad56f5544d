"""One beam under two codes, side by side."""

from __future__ import annotations

from ..rules.record import Record


def side_by_side(own: Record, other: Record, code: str) -> Record:
    """`own` and `other` are the summaries of the two checks, and `code` is the id of the second."""
    kept = ("id", "title", "status", "utilisation", "demand", "capacity", "reason")
    return {
        "code": code,
        **{name: other[name] for name in ("basis", "status", "verdict")},
        "checks": [{name: check[name] for name in kept} for check in other["checks"]],
        "warnings": [text for text in other["warnings"] if text not in own["warnings"]],
    }


def notes(own: Record, comparison: Record) -> list[Record]:
    """The table of both codes' utilisations, and what the second has to add, for the head of a sheet."""
    sides = [{check["id"]: check for check in record["checks"]} for record in (own, comparison)]
    titles = {id: check["title"] for side in sides for id, check in side.items()}
    rows = [[title, *(_cell(side.get(id)) for side in sides), _change(sides, id)] for id, title in titles.items()]
    rows.append(["Verdict", own["verdict"], comparison["verdict"], ""])
    columns = [{"name": name, "unit": ""} for name in ("Check", own["basis"], comparison["basis"], "Change")]
    stopped = dict.fromkeys(check["reason"] for check in comparison["checks"] if check["status"] == "not-checked")
    remarks = [f"not checked, as {reason}." for reason in stopped] + comparison["warnings"]
    title = "Utilisations under the two codes. The verdict and the working are those of the first"
    found: list[Record] = [
        {"kind": "table", "title": title, "columns": columns, "rows": rows},
        *({"kind": "text", "text": f"Under {comparison['basis']}: {text}"} for text in remarks),
    ]
    return [note | {"after": 0, "check": "", "headings": [], "lead": True, "summary": True} for note in found]


def _cell(check: Record | None) -> str:
    if check is None:
        return "no such check"
    value = check["utilisation"]
    if value is None:
        return str(check["status"])
    # One just over 1 must not be shown as 1.00.
    return f"{max(value, 1.01) if value > 1 + 1e-9 else value:.2f} {check['status']}"


def _change(sides: list[dict[str, Record]], id: str) -> str:
    before, after = (side.get(id, {}).get("utilisation") for side in sides)
    return f"{round(100 * (after / before - 1)):+}%".replace("+0%", "0%") if before and after else ""
