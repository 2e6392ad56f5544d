"""Times the design of a three-span beam's strengthening, from its survey to its specification."""

from pathlib import Path

import codecheck

from .one_beam import seconds

JOBS = Path(__file__).parents[1] / "examples" / "jobs"


def three_spans():
    report = codecheck.design(JOBS / "office-1970s.toml", products=JOBS / "products.csv")
    assert report.status == "pass"


def rows():
    yield "Design of a three-span beam in sagging, hogging and shear", f"{seconds(three_spans, 3):.1f} s", "", ""


if __name__ == "__main__":
    for row in rows():
        print(f"| {' | '.join(row)} |")
