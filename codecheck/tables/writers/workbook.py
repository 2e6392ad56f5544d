"""Results as an xlsx workbook. Text is only ever written as text."""

from __future__ import annotations

import datetime
import io
import math
import tempfile
import traceback
from contextlib import suppress
from typing import Any

from ...rules.errors import MissingExtra
from ...sheets.document import ACCENT, TONES, tone
from ...sheets.text import printable
from ...version import __version__
from ..grid import Cells, cell_text, refusal
from ..outcomes import Outcomes

MOST_ROWS = 1_048_575
_WIDEST = 60


def write(outcomes: Outcomes) -> bytes:
    try:
        import xlsxwriter
    except ImportError:
        raise MissingExtra("Writing a workbook", "tables") from None
    if len(outcomes.table) > MOST_ROWS:
        raise refusal(f"a workbook holds at most {MOST_ROWS:,} beams", "write CSV instead")
    file = io.BytesIO()
    try:
        # The rows go through temporary files, which keeps a large table out of the memory.
        with tempfile.TemporaryDirectory(prefix="codecheck-", ignore_cleanup_errors=True) as folder:
            options = {"constant_memory": True, "tmpdir": folder, "use_zip64": len(outcomes.table) > 100_000}
            book = xlsxwriter.Workbook(file, options)
            try:
                _fill(book, outcomes)
            finally:
                for sheet in book.worksheets():
                    with suppress(OSError):
                        sheet.row_data_fh.close()
    except (OSError, xlsxwriter.exceptions.FileCreateError) as error:
        cause = error if isinstance(error, OSError) else error.args[0]
        # This closes the archive that was begun, which would else complain when it is collected.
        traceback.clear_frames(cause.__traceback__)
        problem = f"cannot be made, as its temporary files cannot be written ({str(cause.strerror).lower()})"
        raise refusal(problem, "make room in the folder for temporary files, or write CSV", "the workbook") from None
    return file.getvalue()


def _fill(book: Any, outcomes: Outcomes) -> None:
    # A fixed date gives the same results the same bytes.
    book.set_properties({"created": datetime.datetime(2000, 1, 1), "comments": f"codecheck {__version__}"})
    _beams(book, outcomes)
    _summary(book, outcomes)
    book.close()


def _text(text: str) -> str:
    text = printable(text.replace("\n", " | "))[:32_000]
    # xlsxwriter takes text of this form for its own markup, and does not escape it.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _width(heading: str, cells: Cells) -> int:
    longest = max(map(len, map(cell_text, cells[:500].tolist())), default=0) if cells.dtype == object else 8
    return min(max(longest + 4, max(map(len, heading.replace(".", " ").split()), default=0) + 6), _WIDEST)


def _beams(book: Any, outcomes: Outcomes) -> None:
    columns, sheet = outcomes.columns(), book.add_worksheet("Beams")
    size, own = len(outcomes.table), len(columns) - len(outcomes.table.carried)
    tones = {
        name: book.add_format(
            {"font_color": f"#{ink}", "bg_color": f"#{ground}", "num_format": "0.00", "indent": 1, "align": "left"}
        )
        for name, (ink, ground) in TONES.items()
    }
    head = {
        "bold": True,
        "font_color": "#FFFFFF",
        "bg_color": f"#{ACCENT}",
        "text_wrap": True,
        "valign": "top",
        "indent": 1,
        "align": "left",
    }
    heading_style, text_style = book.add_format(head), book.add_format({"num_format": "@", "indent": 1})
    statuses: list[Cells | None] = []
    sheet.set_row(0, 32)
    for at, (heading, cells) in enumerate(columns.items()):
        check, _, name = heading.rpartition(".")
        coloured = at < own and name in ("status", "verdict", "utilisation")
        statuses.append(columns[f"{check}.status" if check else "status"] if coloured else None)
        sheet.set_column(at, at, _width(heading, cells))
        sheet.write_string(0, at, _text(f"{check} {name}".strip() if at < own else heading), heading_style)
    for row in range(size):
        for at, (cells, status) in enumerate(zip(columns.values(), statuses, strict=True)):
            value = cells[row]
            if value == "" or value != value:
                continue
            style = None if status is None else tones[tone(status[row])]
            if isinstance(value, str) or not math.isfinite(value):
                sheet.write_string(row + 1, at, _text(cell_text(value)), style or text_style)
            else:
                sheet.write_number(
                    row + 1, at, float(f"{value:.5g}") if at < own and not style and at else value, style
                )
    sheet.autofilter(0, 0, size, len(columns) - 1)
    sheet.freeze_panes(1, 2)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.set_landscape()
    sheet.repeat_rows(0)
    sheet.repeat_columns(0, 1)


def _summary(book: Any, outcomes: Outcomes) -> None:
    sheet = book.add_worksheet("Summary")
    sheet.set_column(0, 0, 14, book.add_format({"bold": True, "valign": "top"}))
    sheet.set_column(1, 1, 110, book.add_format({"text_wrap": True, "valign": "top"}))
    lines = [("Verdict", outcomes.verdict), ("Beams", outcomes.tally), ("Made by", f"codecheck {__version__}")]
    for row, (label, text) in enumerate([*lines, *(("Warning", note) for note in outcomes.notes)]):
        sheet.write_string(row, 0, label)
        sheet.write_string(row, 1, _text(text))
