"""Stock lists as German and Slovenian plants keep them."""

import csv
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest

from ssbgui.files import read_yard, write_yard
from ssbgui.files.base.cells import slot_number
from ssbgui.files.layouts.export import write_template
from ssbgui.files.table.columns import ROLES
from ssbgui.files.table.kinds import role_of
from ssbgui.yard import Bundle, Entry, Place, Size, build_yard, empty_yard
from ssbgui.yard.text.vocabulary import COLUMNS
from tests.files.helpers import faults, loads_of, parse_picks, stock

ROOT = Path(__file__).parents[2]


def words_of(language):
    messages = ElementTree.parse(ROOT / f"resources/translations/ssbgui_{language}.ts").iter("message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


def one_each(places):
    floor = empty_yard([stack for stack, _ in places], Size())
    held = [Entry(Bundle(f"Č{i}", i), Place(stack, 1, slot)) for i, (stack, slot) in enumerate(places, 1)]
    return build_yard(floor.site, floor.stacks.values(), held)


@pytest.mark.parametrize("language", ["de", "sl"])
def test_the_words_on_our_screens_are_known(language):
    words = words_of(language)
    for titles in ([str(COLUMNS[role].noun) for role in ROLES], ("Tag", "Stack", "Tier", "Slot", "Order")):
        assert tuple(role_of(words[title]) for title in titles) == ROLES
    assert role_of(words["Bundle"]) == "bundle"
    assert [slot_number(words[side], 3) for side in ("left", "middle", "right")] == [1, 2, 3]


@pytest.mark.parametrize(
    "header",
    [
        "Bund-Nr.;Stapel-Nr.;Lage (1 = unten);Platz;Folgenummer",
        "Št. snopa;Oznaka sklada;Št. plasti;Mesto;Zaporedna številka",
        "oznaka;sklad;plast;mesto;zap. st.",
    ],
)
def test_other_headings(header):
    assert tuple(map(role_of, header.split(";"))) == ROLES


@pytest.mark.parametrize(("language", "first"), [("de", "Kennung"), ("sl", "oznaka snopa")])
def test_the_template_is_in_the_users_language(tmp_path, language, first):
    words, path = words_of(language), tmp_path / "blank.xlsx"
    write_template(path, lambda message: words.get(str(message)) or str(message))
    book = openpyxl.load_workbook(path)
    book["Layout"].append(["007", "A", 1, words["right"], 4])
    book.save(path)
    assert (book["Layout"]["A1"].value, stock(read_yard(path))) == (first, {"007": ("A", 1, 3, 4)})


def test_a_stack_or_tier_that_is_written_once_holds_for_the_rows_below(read):
    reading = read("Stapel;Lage;Kennung\nA;1;a\n;;b\n;2;c\n;;d\nB;1;e\n;;f\nSumme;;6\n")
    assert [place[:3] for place in stock(reading.checked()).values()] == [
        ("A", 1, 1), ("A", 1, 2), ("A", 2, 1), ("A", 2, 2), ("B", 1, 1), ("B", 1, 2),
    ]  # fmt: skip
    assert [*map(str, reading.told)] == [
        "1 total row skipped: “Summe” in row 8.",
        "Empty cells under “Stapel” take the value above them.",
        "Empty cells under “Lage” take the value above them.",
    ]


def test_a_forgotten_stack_is_still_a_fault(read):
    reading = read("stack,tier,bundle\nA,1,a\nA,1,b\n,1,c\n,1,d\n,1,e\nB,1,f\n")
    assert faults(reading.refusal) == [
        f"Row {n}: {tag} has no stack." for n, tag in zip("456", "cde", strict=True)
    ]


def test_a_running_number_is_not_silently_the_order(read):
    text = "Zap. št.;Oznaka;Sklad;Plast\n1;a;A;1\n2;b;A;2\n3;c;A;3\n4;d;A;4\n"
    assert [*map(str, read(text).doubts)] == [
        "“Zap. št.” is taken as the order of leaving, but it may only number the rows."
    ]
    assert read(text, columns={"order": "A"}).doubts == []


def test_a_running_number_is_not_the_slot(read):
    text = "Pos.;Kennung;Stapel;Lage;Folge\n1;a;A;1\n2;b;A;2\n3;c;A;3\n4;d;A;4\n"
    assert str(read(text).refusal) == "“Pos.” could hold the slot, or only number the rows."
    assert stock(read(text, columns={"slot": None}).checked())["d"] == ("A", 4, 1, None)


def test_thousands_points_go_only_beside_decimal_commas(read):
    yard = read("bundle;stack;tier;kg;heat\na;A;1;1.939,5;12.345\nb;A;1;2.000;12.346\n").checked()
    assert [bundle.details for bundle in yard.bundles.values()] == [
        {"kg": "1939.5", "heat": "12.345"},
        {"kg": "2000", "heat": "12.346"},
    ]


@pytest.mark.parametrize("text", ["Št. tovora;Oznaka\n1;a\n1;b\n2;c", "Pošiljka 1\na\nb\nPošiljka 2\nc"])
def test_loads_under_local_names(text):
    picks, tags = parse_picks(text, {*"abc"}), {*"abc"}
    assert (loads_of(picks, tags), picks.faults(tags)) == ([["a", "b"], ["c"]], [])


def test_only_a_single_likely_tag_is_suggested():
    assert parse_picks("417\n5").likely({"00417", "05", "005"}) == {"417": "00417"}


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize("places", [[("1.0", 1), ("2.0", 1)], [("1,0", 1), ("1", 2)], [("a", 1), ("A", 2)]])
def test_stack_names_that_look_like_slips_come_back_exactly(tmp_path, places, suffix):
    write_yard(one_each(places), tmp_path / f"yard{suffix}")
    assert read_yard(tmp_path / f"yard{suffix}") == one_each(places)


def test_a_plain_csv_reader_gets_the_layout(tmp_path):
    write_yard(one_each([("Ž", 2)]), tmp_path / "yard.csv")
    rows = csv.DictReader((tmp_path / "yard.csv").read_text(encoding="utf-8").splitlines())
    assert [*rows] == [{"bundle": "Č1", "stack": "Ž", "tier": "1", "slot": "2", "order": "1"}]
