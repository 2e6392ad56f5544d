import io
import re
import subprocess
import sys

import pypdf
import pytest

from codecheck.sheets.document import Cell, Column, Document, Table
from codecheck.sheets.output import write
from codecheck.sheets.writers import pdf as writer
from tests.sheets import samples
from tests.sheets.reading import pdf_pages, sheet, text_of


@pytest.fixture(scope="module")
def pdf(bending):
    return sheet(bending, "pdf")


def test_every_page_has_the_title_block(pdf):
    pages = pdf_pages(pdf)
    assert len(pages) > 2
    for number, page in enumerate(pages, 1):
        for words in ("Warehouse beam B1", "Store floor", "AB", "CD", "R7", "2025-03-14", "Checker's initials"):
            assert words in page
        assert f"{number} of {len(pages)}" in page


def test_it_has_bookmarks_links_and_no_bitmaps(bending):
    reader = pypdf.PdfReader(io.BytesIO(sheet(bending, "pdf", depth="full")))
    titles = [entry.title for entry in reader.outline if not isinstance(entry, list)]
    assert {"Basis", "Diagrams", "Working", "For the checker"} <= set(titles)
    assert sum(len(page.get("/Annots", ())) for page in reader.pages) > 100
    assert not any(page.images for page in reader.pages)
    assert "3 #9" in reader.pages[0].extract_text()


@pytest.mark.parametrize(("paper", "size"), [("a4", (595.3, 841.9)), ("letter", (612, 792))])
def test_nothing_runs_off_the_page(made_up, paper, size):
    made_up["name"], made_up["warnings"] = "W" * 600, ["W" * 300]
    made_up["input"] |= {"project": {"job": "J" * 300, "author": "A long name " * 9}, "note": "N" * 200}
    starts = []

    def note_start(text, matrix, text_matrix, *_):
        if text.strip():
            starts.append(text_matrix[4] * matrix[0] + matrix[4])

    for page in pypdf.PdfReader(io.BytesIO(sheet(made_up, "pdf", paper=paper))).pages:
        assert (page.mediabox.width, page.mediabox.height) == pytest.approx(size, abs=0.1)
        lines = page.extract_text(visitor_text=note_start).replace("\u200b", "").splitlines()
        # The text is 525 points wide at most, and a W at 7.8 points is over 7 points wide.
        assert max(line.count("W") for line in lines) < 525 / 7
    assert len(starts) > 200
    assert max(starts) < size[0] - 36


def test_another_process_writes_the_same_bytes(pytestconfig):
    formats = ("html", "pdf", "docx")
    script = (
        "import sys; from tests.sheets import samples; from codecheck.sheets.output import Options, render\n"
        f"for format in {formats}: sys.stdout.buffer.write(render(samples.made_up(True), format, Options()))"
    )
    other = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True, cwd=pytestconfig.rootpath)
    assert other.stdout == b"".join(sheet(samples.made_up(True), format) for format in formats)


@pytest.mark.parametrize("format", ["html", "pdf", "docx", "tex", "md"])
def test_a_long_table_keeps_every_row(format):
    rows = [[f"beam{number}.", Cell("fail", "fail")] for number in range(120)]
    table = Table([Column("Member"), Column("Status")], rows)
    printed = text_of(write(Document("Project", "", [table], landscape=True), format), format)
    assert all(name in printed for name, _ in rows)


def test_a_sheet_that_is_set_in_pieces_keeps_its_lines_and_numbers_its_pages_through(bending, monkeypatch):
    def steps(data):
        return re.findall(r"\[[0-9][0-9,\s]*\]", "".join(pdf_pages(data)))

    whole = sheet(bending, "pdf")
    monkeypatch.setattr(writer, "_MOST_AT_ONCE", 10)
    monkeypatch.setattr(writer, "_BLOCKS_OF_A_PIECE", 25)
    joined = sheet(bending, "pdf")
    assert steps(joined) == steps(whole) != []
    assert all(re.search(rf"Page\s+{number}\s", page) for number, page in enumerate(pdf_pages(joined), 1))
