"""Every format, read back, has the record's numbers, and its formulas give its results."""

import json
import re
import shutil
import subprocess

import pytest

from codecheck.rules.lines import line
from codecheck.sheets.abridged import abridged
from codecheck.sheets.text import SheetWarning
from tests.sheets import samples
from tests.sheets.reading import (
    WORD,
    html_tree,
    keyed_in,
    mathml_keys,
    omml_keys,
    pdf_pages,
    sheet,
    text_of,
    word_file,
)

PRINTED = ("html", "pdf", "docx", "tex", "md")
DECIMAL = re.compile(r"[0-9]+\.[0-9]+")


def decimals(text):
    return DECIMAL.findall(text)


@pytest.mark.parametrize("format", PRINTED)
@pytest.mark.parametrize("display", ["US", "SI"])
def test_each_format_has_the_numbers_of_every_step_in_order(bending, format, display):
    printed = re.sub(r"\s", "", text_of(sheet(bending, format, display=display), format))
    steps, position = abridged(bending)["steps"], 0
    worked = [step for step in steps if step["kind"] == "rule"]
    wanted = [each for step in worked for each in decimals(str(line(step, steps, display)))]
    assert len(wanted) > 60
    for number in wanted:
        position = printed.index(number, position) + len(number)


@pytest.mark.parametrize("format", PRINTED)
def test_each_format_has_the_published_results(bending, format):
    # ACI 440.2R-17, example 16.3: c = 5.17 in and φMn = 327 kip·ft.
    found = [float(each) for each in decimals(text_of(sheet(bending, format, depth="summary"), format))]
    assert pytest.approx(5.17, abs=0.005) in found
    assert pytest.approx(327, abs=0.5) in found


def html_lines(data):
    steps = html_tree(data).find_class("step")
    return {int(step[0].text): mathml_keys(step.find_class("equation")[0]) for step in steps}


def word_lines(data):
    found = {}
    for row in word_file(data).element.iterfind(".//w:tr", WORD):
        if equations := row.findall(".//m:oMathPara/m:oMath", WORD):
            # Lines that start with a word say why a branch applied.
            first = ["".join(each.text or "" for each in part.iterfind(".//m:t", WORD)) for part in equations]
            count = next((at for at, text in enumerate(first) if text.startswith("\xa0since")), len(first))
            found[int(row.find(".//w:t", WORD).text)] = "".join(map(omml_keys, equations[:count]))
    return found


@pytest.mark.parametrize(("format", "read"), [("html", html_lines), ("docx", word_lines)])
@pytest.mark.parametrize("display", ["US", "SI"])
@pytest.mark.parametrize(("name", "depth"), [("beam", "standard"), ("beam", "full"), ("made_up", "full")])
def test_lines_keyed_in_as_printed_give_their_results(request, name, depth, format, read, display):
    record = request.getfixturevalue(name)
    printed, worked = read(sheet(record, format, display=display, depth=depth)), 0
    record = abridged(record) if depth == "standard" else record
    for step in record["steps"]:
        typeset = line(step, record["steps"], display)
        if step["kind"] == "rule" and typeset.numbers != typeset.keyed_result:
            sides = printed[step["number"]].split("=")
            numbers, result = (sides[typeset.sides.index(side)] for side in (typeset.numbers, typeset.keyed_result))
            assert keyed_in(numbers) == pytest.approx(keyed_in(result), rel=5e-3, abs=1e-9), step["rule"]
            worked += 1
    assert worked >= 4


def test_words_roots_have_a_hidden_empty_degree(bending):
    roots = word_file(sheet(bending, "docx")).element.findall(".//m:rad", WORD)
    assert roots
    assert all(
        root.find("m:radPr/m:degHide", WORD) is not None and len(root.find("m:deg", WORD)) == 0 for root in roots
    )


def test_json_is_the_record_and_gives_the_same_sheet_again(beam):
    saved = json.loads(sheet(beam, "json"))
    assert saved == beam
    assert sheet(saved, "html") == sheet(beam, "html")


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex"])
def test_latex_compiles_with_markup_in_its_names(tmp_path, engine):
    if not shutil.which(engine):
        pytest.skip(f"this test needs {engine}, with pgfplots")
    made_up = samples.made_up(plotted=True)
    made_up["name"] = r"\input{none} 50% $x_1$ & #2 ^~ é ε"
    made_up["warnings"] = ["[Балка] *"]
    with pytest.warns(SheetWarning, match="XeLaTeX"):
        (tmp_path / "sheet.tex").write_bytes(sheet(made_up, "tex"))
    command = [engine, "-halt-on-error", "-no-shell-escape", "sheet.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, stdin=subprocess.DEVNULL, text=True)
    assert done.returncode == 0, done.stdout[-2000:]
    assert r"Overfull \hbox" not in done.stdout
    text = "".join("".join(pdf_pages((tmp_path / "sheet.pdf").read_bytes())).split())
    assert r"\input{none}50%$x_1$&#2" in text
    assert "135.6kN" in text
