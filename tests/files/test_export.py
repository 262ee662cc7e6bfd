"""What we export, we import unchanged."""

import csv
import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ssbgui.files import read_yard, write_table, write_yard, yard_from_dict, yard_to_dict
from ssbgui.files.base.encodings import clean
from ssbgui.files.layouts.export import write_template
from ssbgui.messages import Refusal
from ssbgui.yard import BadLayout, Bundle, Crane, Entry, Place, Point, Site, Size, Stack, build_yard, entries
from tests.files.helpers import faults, stock
from tests.helpers import yard_of, yards

SAMPLES = Path(__file__).parents[1] / "samples"
SUFFIXES = [".json", ".csv", ".tsv", ".xlsx"]
AWKWARD = [
    "=1+1", "'=1+1", "'x", "+386", "-5", "'-5", "-A1", "@x", "00417", "417", "3.0", "1e5", "<b>x</b>", "{0}",
    'a"b', '"q"', '="7"', "a;=b", "a,b", "č š ž ä ß", "_x0041_", "#N/A", "Total", "bundle", "TRUE", "-", "🙂",
    "sep=;",
]  # fmt: skip
names = st.sampled_from(AWKWARD) | st.text("ab01=+-@'\",;|#_č ", min_size=1, max_size=5).filter(
    lambda t: clean(t) == t
)


def awkward_yard():
    size = Size(10, 4)
    stacks = [
        Stack(name, Point(7.25 * i, -1 / 3), size, (), i == 1, i == 2) for i, name in enumerate(AWKWARD)
    ]
    details = {"=sum": "=A1", "Order": "77", "stack_x": "two\nlines", "priority": "\x07", "detail:x": "2,5"}
    held = [
        Entry(Bundle(tag, i % 5 or None, details | {tag: tag}), Place(tag, 1, 2))
        for i, tag in enumerate(AWKWARD)
    ]
    return build_yard(
        Site(size, "floor", Point(-20.5, 3.0), Crane(bridge=125.5, hook_seconds=0)), stacks, held
    )


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_everything_about_a_yard_comes_back(tmp_path, suffix):
    write_yard(awkward_yard(), tmp_path / f"yard{suffix}")
    assert read_yard(tmp_path / f"yard{suffix}") == awkward_yard()


@settings(max_examples=25)
@given(yards(), st.sampled_from(SUFFIXES), st.data())
def test_any_yard_comes_back(tmp_path, yard, suffix, data):
    held = entries(yard)
    tags = data.draw(st.lists(names, min_size=len(held), max_size=len(held), unique=True))
    details = data.draw(st.dictionaries(names, names, max_size=2))
    held = [
        Entry(replace(e.bundle, tag=tag, details=details), e.place) for e, tag in zip(held, tags, strict=True)
    ]
    yard = build_yard(yard.site, yard.stacks.values(), held)
    write_yard(yard, tmp_path / f"yard{suffix}")
    assert read_yard(tmp_path / f"yard{suffix}") == yard


def test_a_usual_yard_is_a_plain_csv(tmp_path):
    write_yard(yard_of("2 x / 1", ""), tmp_path / "yard.csv")
    expected = b"bundle,stack,tier,slot,order\nB2,A,1,1,2\nx,A,1,2,\nB1,A,2,1,1\n,B,,,\n"
    assert (tmp_path / "yard.csv").read_bytes() == expected


def test_no_cell_is_a_formula(tmp_path):
    for suffix in (".csv", ".xlsx"):
        write_table(tmp_path / f"table{suffix}", ["=head", "n"], [[text, -2] for text in AWKWARD])
    with (tmp_path / "table.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    assert [text for text, _ in rows if text[0] in "=+-@"] == ["-5"]
    assert {number for _, number in rows[1:]} == {"-2"}
    sheet = openpyxl.load_workbook(tmp_path / "table.xlsx").active
    assert {cell.data_type for cell in sheet["A"]} == {"s"}
    assert [sheet["A2"].value, sheet["A10"].value, sheet["B2"].value] == ["=1+1", "00417", -2]


def test_the_template_can_be_filled_in(read, tmp_path):
    write_template(tmp_path / "blank.xlsx")
    book = openpyxl.load_workbook(tmp_path / "blank.xlsx")
    assert book.active.column_dimensions["A"].number_format == "@"
    book.active.append(["00417", "A", 1, "middle", 3])
    book.save(tmp_path / "filled.xlsx")
    reading = read((tmp_path / "filled.xlsx").read_bytes())
    assert (stock(reading.value), reading.doubts) == ({"00417": ("A", 1, 2, 3)}, [])


@pytest.mark.parametrize("suffix", [".json", ".csv", ".xlsx"])
def test_files_of_the_first_release_open_whole(suffix):
    yard = read_yard(SAMPLES / f"yard-1{suffix}")
    assert yard.site == Site(Size(4, 2), "floor", Point(-10, 2.5), Crane(100, 50, 10, 20, 0.4))
    assert [(s.name, *s.position, s.closed, s.temporary) for s in yard.stacks.values()] == [
        ("Süd", 0, 0, False, False),
        ("A", 7.5, 0, True, False),
        ("T1", 0, 9, False, True),
    ]
    assert stock(yard) == {"00417": ("Süd", 1, 2, 1), "=1+1": ("Süd", 2, 1, None), "B7": ("A", 1, 1, 1)}
    assert yard.bundles["00417"].details == {"grade": "Č45", "order": "K-88"}


def test_a_newer_native_file_is_refused():
    with pytest.raises(Refusal, match=r"A newer ssbgui saved this file \(format 4\)"):
        yard_from_dict(yard_to_dict(yard_of("1")) | {"version": 4})


def test_a_native_file_tells_all_its_faults():
    record = json.loads(json.dumps(yard_to_dict(yard_of("1 2 / 3", "4"))))
    record["stacks"][0]["bundles"][0]["order"] = "soon"
    record["stacks"][0]["bundles"][2]["tier"] = 3
    record["stacks"][1]["x"] = float("nan")
    with pytest.raises(BadLayout) as refused:
        yard_from_dict(record)
    assert faults(refused.value) == [
        "Stack A, bundle B1: “order” must be a whole number, not “soon”.",
        "Stack B: “x” must be a number, not “NaN”.",
        "B3 floats in stack A: tier 2 below it is empty.",
    ]


def test_settings_that_disagree_are_refused(read):
    text = "bundle,stack,tier,yard_width\nB1,A,1,2\nB2,A,1,4\n"
    assert str(read(text).refusal) == "Row 3: yard_width differs from row 2."
    assert read(text, width=5).value.site.size == Size(6, 5)
