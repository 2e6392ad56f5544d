"""Runs every benchmark beside its peer, and prints the table of the manual's page."""

import os
import platform
from functools import partial
from importlib.metadata import version

from . import curve, design, one_beam, schedule, service, sheet, whole_beam


def rows():
    one = one_beam.measure()
    mento = one["mento"]
    beside_mento = f"mento {mento * 1e3:.1f} ms"
    for name, work in (("check", "with its trace"), ("check_to_json", "with the trace also turned into JSON data")):
        ours = one[name]
        yield f"One beam in bending and shear, {work}", f"{ours * 1e3:.2f} ms", beside_mento, f"{mento / ours:.0f}×"

    yield from whole_beam.rows(mento)
    yield from design.rows()

    plain, strengthened = schedule.plain_in_memory(), schedule.strengthened_in_memory()
    for work, seconds in (("beams in memory, bending and shear", plain), ("FRP beams, all checks", strengthened)):
        yield (
            f"100,000 {work}",
            f"{seconds:.2f} s",
            f"{beside_mento} a beam",
            f"{mento * schedule.ROWS / seconds:,.0f}×",
        )
    for work, run in (
        ("100,000 rows, CSV to CSV", schedule.csv_to_csv),
        ("100,000 rows, CSV to JSON", schedule.csv_to_json),
        ("1,000,000 rows, CSV to CSV", partial(schedule.csv_to_csv, 10 * schedule.ROWS)),
        ("An export of 500,000 rows of combinations, all checks", schedule.export),
        ("An export of 500,000 rows of load cases, all checks", partial(schedule.export, combined=False)),
    ):
        seconds, peak = run()
        yield f"{work}, whole process", f"{seconds:.1f} s, {peak / 1e6:.0f} MB", "", ""
    yield "100 rows, each with its PDF sheet, whole process", f"{schedule.sheets():.1f} s", "", ""

    yield from sheet.rows(mento)
    cold, peer = one["cold_sheet"], one["import_mento"]
    yield "Cold command to an HTML sheet", f"{cold:.2f} s", f"importing mento {peer:.2f} s", f"{peer / cold:.1f}×"

    figures = curve.measure()
    for name in ("structuralcodes", "opensees"):
        if f"{name}_ms" in figures:
            ours, theirs = figures["codecheck_ms"], figures[f"{name}_ms"]
            yield "Moment-curvature, 100 points", f"{ours:.2f} ms", f"{name} {theirs:.1f} ms", f"{theirs / ours:.1f}×"


def service_rows():
    figures = service.measure()

    def ms(*names):
        return "; ".join(f"{figures[name] * 1e3:.0f} ms" for name in names)

    yield "Requests; bad ones among them", f"{figures['requests']:,}; {figures['bad_requests']}"
    yield "Errors; answers that belong to another request", f"{figures['errors']}; {figures['foreign_answers']}"
    yield "Requests a second", f"{figures['requests_per_second']:.0f}"
    yield "Time to an answer: median; 99th percentile", ms("median", "99th_percentile")
    schedule_work = f"beside a schedule of {service.LONG_ROWS:,} rows as JSON ({figures['schedule_took']:.0f} s)"
    for name, beside in (("idle", "alone"), ("schedule", schedule_work), ("pdfs", "beside a run of PDFs")):
        yield f"One client's checks {beside}: median; slowest", ms(f"{name}_check_median", f"{name}_check_slowest")
    yield "Refusal of a sweep of two million rows", ms("sweep_refused_in")
    yield "Start-up", f"{figures['start_up']:.1f} s"


print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, ", end="")
print(", ".join(f"{name} {version(name)}" for name in ("numpy", "mento", "structuralcodes")))
print("\n| Work | codecheck | Peer | Faster by |\n|---|---|---|---|")
for row in rows():
    print(f"| {' | '.join(row)} |", flush=True)
print("\n| Under load | |\n|---|---|")
for row in service_rows():
    print(f"| {' | '.join(row)} |")
