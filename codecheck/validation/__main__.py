"""Measures the models, and writes the figures that sheets quote and the manual's validation page.

Run it from the project's root. Outside tables that are not given keep the figures last measured on them.
"""

import argparse
import json
from pathlib import Path

from ..clauses import registry
from ..jobs import evidence
from ..tables.reading import read_table
from .comparison import comparisons, of_shipped, specimens
from .datasets import OUTSIDE
from .manual import page, plots
from .published import entries


def main() -> None:
    outside = {data.table or data.name: data for data in OUTSIDE}
    parser = argparse.ArgumentParser(prog="python -m codecheck.validation", description=__doc__)
    parser.add_argument("tables", nargs="*", type=Path, help=f"tables named {' or '.join(outside)}")
    parser.add_argument("--docs", type=Path, default=Path("docs"), help="the manual's folder")
    arguments = parser.parse_args()
    if unknown := [str(path) for path in arguments.tables if path.stem not in outside]:
        parser.error(f"no source is on record for {', '.join(unknown)}: add it to datasets.py")
    if not arguments.docs.is_dir():
        parser.error(f"{arguments.docs} is not a folder")

    models = [registry.model(id) for id in registry.model_ids()]
    shipped = of_shipped(models)
    done = list(shipped)
    given = {path.stem: path for path in arguments.tables}
    for name, data in outside.items():
        done += comparisons(data, specimens(read_table(given[name])), models) if name in given else ()
    kept = {data.name for name, data in outside.items() if name not in given}
    found = [*entries(done), *(entry for entry in evidence.entries() if entry["data"] in kept)]
    found.sort(key=lambda entry: (registry.model_ids().index(entry["model"]), -entry["count"]))

    lines = ",\n".join(json.dumps(entry, ensure_ascii=False) for entry in found)
    evidence.FILE.write_text(f'{{"entries": [\n{lines}\n]}}\n', "utf-8")
    (arguments.docs / "validation.md").write_text(page(found), "utf-8")
    for name, svg in plots(shipped).items():
        path = arguments.docs / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(svg, "utf-8")


if __name__ == "__main__":
    main()
