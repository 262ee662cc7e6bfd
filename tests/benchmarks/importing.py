"""How long layouts take to load, and that time and memory grow in line with their size.

`python -m tests.benchmarks.importing [--quick] [FOLDER_OF_DAT_FILES]`
"""

import functools
import subprocess
import sys
import tempfile
import time
import tracemalloc
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path
from timeit import repeat

from ssbgui.files import read_yard, write_yard
from ssbgui.files.layouts.bundle_lists import read_arrivals, read_stock
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices
from ssbgui.messages import Refusal
from ssbgui.yard import Yard, random_yard
from tests.benchmarks.common import report

TARGETS = {".csv": 0.3, ".xlsx": 1.0, ".json": None}
FIRST_LOAD = """import sys, time
from ssbgui.files import read_yard
start = time.perf_counter()
read_yard(sys.argv[1])
print(time.perf_counter() - start)"""


def stocked(stacks):
    """50 bundles a stack, each with three details."""
    yard = random_yard(stacks, 83.4, tiers=12, width=5)
    details = [
        {"grade": "42CrMo4", "heat": f"H{i}", "mass": f"{1 + i % 97 / 50:g}"} for i in range(50 * stacks)
    ]
    bundles = [
        replace(bundle, details=each) for bundle, each in zip(yard.bundles.values(), details, strict=True)
    ]
    return Yard(yard.site, yard.stacks.values(), bundles)


def seconds(path):
    start = time.perf_counter()
    read_yard(path)
    return time.perf_counter() - start


def megabytes(path):
    tracemalloc.start()
    read_yard(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def measure(folder, suffix, target):
    small, large = folder / f"small{suffix}", folder / f"large{suffix}"
    write_yard(stocked(60), small)
    write_yard(stocked(1000), large)
    first = min(float(subprocess.check_output([sys.executable, "-c", FIRST_LOAD, small])) for _ in range(3))
    quick, slow = min(seconds(small) for _ in range(5)), min(seconds(large) for _ in range(2))
    goal, met = (f"under {target} s", first < target) if target else ("", None)
    report(
        f"Load 3,000 bundles from {suffix}", f"{first:.2f} s, as the first load of a new process", goal, met
    )
    slower, peak = slow / quick * 3 / 50, megabytes(large)
    memory = peak / megabytes(small) * 3 / 50
    figures = f"{slow:.1f} s and {peak:.0f} MB: {slower:.1f}× the time and {memory:.1f}× the memory a bundle"
    report(f"Load 50,000 bundles from {suffix}", figures, "in line with size", max(slower, memory) < 2)


def report_text(count):
    """An ERP's list: places in one column, dates for the order, subtotals and page headings."""
    header, lines = "Bund;Lagerplatz;Folge;Gewicht;Termin;Status;Menge", []
    for i in range(count):
        stack, place = divmod(i, 18)
        day = date(2026, 1, 1) + timedelta(days=i % 300)
        lines += ["Lagerliste;;Seite 1", header] * (i % 54 == 0)
        lines.append(
            f"'{i:07};R{stack}-{place // 3 + 1:02}-{place % 3 + 1};"
            f"{day:%d.%m.%Y};{900 + i % 997},5;{day:%d/%m/%Y};frei;1"
        )
        lines += [f";R{stack} Ergebnis;;1"] * (place == 17)
    return "\n".join(lines).encode()


def page_text(count):
    rows = (line.replace(";", "<td>") for line in report_text(count).decode().splitlines())
    return ("<table>" + "".join(f"<tr><td>{row}" for row in rows) + "</table>").encode()


def picks_text(count):
    lines = (
        f"T{i // 9},2026-03-02 {i // 9 % 24:02}:00,{f'B{i},,' if i % 2 else f',M{i % 50},2'}"
        for i in range(count)
    )
    return "\n".join(["load,time,bundle,material,quantity", *lines]).encode()


def growth():
    """Each reader on a usual file and on ten times as much, in processor time."""
    tags = {f"B{i}" for i in range(18_000)}
    readers = {
        "an ERP's report": (report_text, lambda data: read_layout(data, Choices())),
        "that report as a web page": (page_text, lambda data: read_layout(data, Choices())),
        "the ERP's stock": (report_text, read_stock),
        "an arrivals file": (report_text, read_arrivals),
        "a pick list with materials": (picks_text, lambda data: read_pick_list(data, tags)),
    }
    for name, (make, read) in readers.items():
        works = (
            functools.partial(lambda how, data: how(data).checked(), read, make(n)) for n in (1800, 18_000)
        )
        spent = [min(repeat(work, timer=time.process_time, number=1, repeat=2)) for work in works]
        figures = f"{spent[0]:.2f} s for 1,800 rows, and {spent[1] / spent[0]:.1f}× that for 18,000"
        report(f"Read {name}", figures, "15× or less", spent[1] <= 15 * spent[0])


def load_all(folder):
    paths, loaded, start = sorted(folder.glob("*.dat")), 0, time.perf_counter()
    for path in paths:
        try:
            loaded += len(read_yard(path).bundles) == int(path.read_text().split()[1])
        except Refusal as refusal:
            print(path, refusal, file=sys.stderr)
    figures = f"{loaded} of {len(paths)} in {time.perf_counter() - start:.1f} s"
    report("Load the block relocation instances", figures, "all", 0 < loaded == len(paths))


if __name__ == "__main__":
    growth()
    with tempfile.TemporaryDirectory() as scratch:
        for kind, most in () if "--quick" in sys.argv else TARGETS.items():
            measure(Path(scratch), kind, most)
    for given in (arg for arg in sys.argv[1:] if arg != "--quick"):
        load_all(Path(given))
