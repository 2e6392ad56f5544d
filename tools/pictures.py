"""Draws the pictures of the guides from the guides' own beams: `python -m tools.pictures`."""

import re
import tempfile
from pathlib import Path

import codecheck

DOCS = Path(__file__).parents[1] / "docs"
FILE = re.compile(r'^```\w+ title="(\w+\.\w+)"\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def files_of(page, folder):
    for name, text in FILE.findall((DOCS / page).read_text("utf-8")):
        (folder / name).write_text(text, "utf-8")


def save(report, title, name):
    next(figure for figure in report.figures if figure.title.startswith(title)).save(DOCS / "images" / name)


def main(folder):
    files_of("check-a-beam.md", folder)
    report = codecheck.check(folder / "beam.toml", changes={"bars.3.diameter": "25 mm"})
    save(report, "Elevation", "beam-elevation.svg")
    save(report, "Moment", "beam-moments.svg")
    files_of("tutorial.md", folder)
    report = codecheck.design(folder / "beam.toml", products=folder / "products.csv")
    save(report, "Elevation", "strengthened-elevation.svg")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
