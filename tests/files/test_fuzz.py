"""Any bytes give a yard or a clear refusal. SSBGUI_FUZZ sets the number of rounds."""

import contextlib
import io
import json
import os
import random
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from ssbgui.files import plan_to_dict, read_plan, replay, yard_from_dict, yard_to_dict
from ssbgui.files.layouts.bundle_lists import read_arrivals, read_stock
from ssbgui.files.layouts.grids import grid_size, read_grids
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.stored.native import native_bytes
from ssbgui.files.table.choices import Choices
from ssbgui.messages import Refusal
from ssbgui.yard import Size
from tests.files.helpers import faults, read_picks, unzipped, zipped
from tests.files.test_formats import BOOKS
from tests.files.test_reports import REPORTS
from tests.helpers import plan_of, yard_of

ROUNDS = int(os.environ.get("SSBGUI_FUZZ", "100"))
SAMPLES = Path(__file__).parents[1] / "samples"
YARD = yard_of("1 2 3 / 4", "5")
LOADS = (
    b"load,date,time,tag,material,quantity,tonnes\nTruck 2,2.3.2026,7:30,B1,,,\n,,,,C45,3,\n"
    b"N,1.3.2026,,,C45,,4.5\n"
)
PIECES = [
    *(bytes([byte]) for byte in b'\0\xff\n\r\t ",;|-.={}[]<>#0'),
    *b"1e999 NaN null true -1 \xff\xfe \xef\xbb\xbf \\ud800 sep= 1.000 load tag".split(),
    *(b"9" * 5000, b"[" * 2000, "²٣".encode()),
]


def npy():
    data = io.BytesIO()
    np.save(data, np.arange(12.0).reshape(2, 3, 2))
    return data.getvalue()


LAYOUTS = {
    "csv": (SAMPLES / "yard-1.csv").read_bytes(),
    "messy": "Hall\nTag;Stack;Level;Priority\nč1;A;1,0;2\nB2;a;2;1.000\n".encode("cp1250"),
    "lined up": b"tag  stack  tier  slot\nB1   A      1     left\nB2   A      2\n",
    "json": (SAMPLES / "yard-1.json").read_bytes(),
    "dat": b"3 5\n2 3 1\n2 2 4\n1 5\n",
    "npy": npy(),
    "xlsx": (SAMPLES / "yard-1.xlsx").read_bytes(),
    "report": REPORTS["pages of two heading rows"].encode() + b"\nTotal;4\nPage 1",
    "facts": b"Hall;Location;Tag;Order;Due;Weight;Qty\nN;A-1-1;B1;1.2.2026;13/02/2026;4.480;1\n"
    b"S;A-1-1;4100.0;0;;2 t;0\n",
    **{kind: BOOKS[kind] for kind in ("xls", "ods", "html", "mhtml", "xml")},
}


def mangled(data, dice):
    if (
        data.startswith(b"PK") and dice.random() < 0.8
    ):  # damage to the zip itself seldom gets past its checksum
        parts = unzipped(data)
        name = dice.choice([name for name in parts if "theme" not in name and "docProps" not in name])
        return zipped(parts | {name: mangled(parts[name], dice)})
    for _ in range(dice.randint(1, 4)):
        at, other = dice.randrange(len(data) + 1), dice.randrange(len(data) + 1)
        piece = dice.choice([dice.choice(PIECES), dice.randbytes(1), b"", data[other : other + 20]])
        data = data[:at] + piece + data[at + dice.choice([0, 0, 1, 1, len(piece), 8, 10**6]) :]
    return data


@pytest.mark.parametrize("kind", LAYOUTS)
def test_layouts(kind):
    dice, outcomes = random.Random(kind), set()
    for _ in range(ROUNDS):
        choices = Choices(top_first=True, columns={"tier": None}) if dice.random() < 0.1 else Choices()
        choices = replace(choices, answers={"hidden": "leave"})
        reading = read_layout(mangled(LAYOUTS[kind], dice), choices)
        outcomes.add(reading.refusal is None)
        if reading.refusal:
            assert all(fault.encode() for fault in faults(reading.refusal))
        else:
            assert yard_from_dict(json.loads(native_bytes(reading.value))) == reading.value
    assert outcomes == {True, False}


def test_pick_lists_grids_and_plans(saved):
    dice, read = random.Random(1), set()
    plan = json.dumps(plan_to_dict(plan_of(YARD), "")).encode()
    for _ in range(ROUNDS):
        with contextlib.suppress(Refusal):
            listed = dice.choice(
                [b"tag,load\nB1,1\nB2,1\nB3,2\n", b"B1\n\nB2\n", b"ID;seq\nB1;2\nB5;1\n", LOADS]
            )
            read_picks(saved(mangled(listed, dice)), YARD.bundles).applied(YARD)
            read.add("picks")
        if read_stock(mangled(LAYOUTS["facts"], dice)).value and read_arrivals(mangled(LOADS, dice)):
            read.add("lists")
        with contextlib.suppress(Refusal):
            text = mangled(b"A\n0\t0\t\t4\t0\n1\t2\t\t3\t5\n", dice).decode(errors="replace")
            read_grids(text, grid_size(text, Size()))
            read.add("grids")
        with contextlib.suppress(Refusal):
            list(replay(YARD, read_plan(saved(mangled(plan, dice), "plan.json"))))
            read.add("plans")
    assert read == {"picks", "lists", "grids", "plans"}


def test_any_value_anywhere_in_a_native_file():
    record, refused = yard_to_dict(YARD), 0
    for holder in (
        record,
        record["bay"],
        record["crane"],
        record["stacks"][0],
        record["stacks"][0]["bundles"][0],
    ):
        for key, good in list(holder.items()):
            for holder[key] in (
                None,
                True,
                -1,
                10**400,
                0.5,
                float("inf"),
                "",
                "\ud800",
                [],
                [1],
                {},
                {"a": 1},
            ):
                try:
                    native_bytes(yard_from_dict(record))
                except Refusal as refusal:
                    refused += bool(faults(refusal))
            holder[key] = good
    assert refused > 200
