"""Runs a notebook's cells in order, in the current folder: `python notebooks.py NOTEBOOK`.

As in Jupyter, a cell's last expression is shown, in every rich form that it offers.
"""

import ast
import json
import sys
from pathlib import Path


def run_cell(source, names):
    module = ast.parse(source)
    last = module.body.pop() if isinstance(module.body[-1], ast.Expr) else None
    exec(compile(module, "cell", "exec"), names)
    shown = last and eval(compile(ast.Expression(last.value), "cell", "eval"), names)
    if shown is not None:
        print(repr(shown))
        for form in ("html", "svg", "latex"):
            if rich := getattr(shown, f"_repr_{form}_", lambda: None)():
                print(f"[{form}: {rich[:20]}]")


def main(notebook):
    names = {"__name__": "__main__"}
    for cell in json.loads(notebook.read_text("utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            run_cell("".join(cell["source"]), names)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
