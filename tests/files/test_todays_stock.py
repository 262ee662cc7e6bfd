"""A stock list as an ERP has it: bins without tiers, zones among the bins, and due dates in another list."""

from datetime import date

import pytest

from ssbgui.cli import main
from ssbgui.files import read_yard, write_yard
from ssbgui.files.history.reader import read_history
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices, TooSmall
from ssbgui.yard import entries


def read(text, join=None, **answers):
    return read_layout(text.encode(), Choices(answers=answers, join=join, needs_order=False))


def stacks(result):
    return {name: "".join(tag for _, tag in stack) for name, stack in result.checked().stacks.items()}


TIMED = "bundle,stack,{}\nd,A,2026-03-04 08:00\na,A,\nc,A,2026-03-02 09:00\nb,A,2026-03-02 08:00\n,B,"


@pytest.mark.parametrize("heading", ["put away", "Letzte Bewegung", "Datum prejema"])
def test_a_bin_is_stacked_by_its_times_and_marked_as_a_guess(heading):
    result = read(TIMED.format(heading))
    assert result.checked().stacks["A"].tiers == (("a", "b", "c"), ("d", None, None))
    assert [stack.unconfirmed for stack in result.value.stacks.values()] == [True, False]
    assert heading in str(*result.doubts)


def test_or_else_by_its_rows():
    assert stacks(read(TIMED.format("put away"), stacking="rows"))["A"] == "dacb"
    result = read("bundle,bin\nb,A\na,A")
    assert stacks(result) == {"A": "ba"}
    assert "order of its rows" in str(*result.doubts)


@pytest.mark.parametrize("suffix", [".json", ".csv", ".xlsx"])
def test_a_guess_stays_one_when_it_is_saved(suffix, tmp_path):
    write_yard(read(TIMED.format("put away")).checked(), path := tmp_path / f"yard{suffix}")
    assert read_yard(path).stacks["A"].unconfirmed


def test_tiers_under_an_unknown_heading_are_not_replaced_by_a_guess():
    assert "“Höhe” may hold it" in str(read("bundle,stack,Höhe\na,A,2\nb,A,1").refusal)


def test_saps_stock_list():
    result = read(
        "Bestand je Lagerplatz;;;;;;;;\n"
        "Material;Lagerort;Lagerplatz;Charge;Frei verwendbar;Gesperrt;BME;WE-Datum;Uhrzeit\n"
        "000000000000100234;0001;01–02–01;4101;2,100;0,000;TO;02.03.2026;09:00:00\n"
        "000000000000100234;0001;01-02-01;4102;0,000;2,200;TO;02.03.2026;08:00:00\n"
        "000000000000100871;0001;01-02-01;4103;1,900;0,000;TO;01.03.2026;10:00:00\n"
        "000000000000100871;0001;01-02-02;4104;0,000;0,000;TO;01.03.2026;10:00:00\n"
    )
    yard = result.checked()
    assert stacks(result) == {"01-02-01": "410341024101", "01-02-02": ""}
    assert [(yard.facts[tag].mass, yard.facts[tag].hold) for tag in ("4101", "4102")] == [
        (2100, False),
        (2200, True),
    ]
    assert yard.facts["4101"].heat is None


def bins(**counts):
    rows = (f"{name}-{n}x,{name}" for name, count in counts.items() for n in range(count))
    return "\n".join(["bundle,bin", *rows])


def test_a_bin_that_cannot_be_a_stack_is_asked_about():
    text = bins(A=12, B=15, Z9=60, Versand=2)
    assert str(read(text).refusal).endswith("Z9 (60), Versand (2).")
    assert list(stacks(read(text, bins="leave"))) == ["A", "B"]
    split = read(text, bins="split").checked()
    assert sorted(stack.count for stack in split.stacks.values()) == [2, 6, 12, 15, 18, 18, 18]
    assert isinstance(read(text, bins="stack").refusal, TooSmall)


def test_bins_that_are_all_large_only_need_larger_stacks():
    assert read(bins(A=24, B=20, C=22)).refusal.needed.tiers == 8


def test_a_zone_without_tiers_among_stacks_with_them():
    text = "bundle,stack,tier\na,A,1\nb,B,1\n" + "\n".join(f"z{n},Z," for n in range(20))
    assert list(stacks(read(text, bins="leave"))) == ["A", "B"]
    assert [stack.unconfirmed for stack in read(text, bins="split").checked().stacks.values()] == [
        False, False, True, True,
    ]  # fmt: skip


def test_many_faults_end_with_their_causes(tmp_path, capsys):
    rows = [f"B{n},A,top" for n in range(30)] + ["C1,,1", "C2,,1"]
    (path := tmp_path / "stock.csv").write_text("\n".join(["bundle,stack,tier", *rows]))
    assert main(["plan", str(path)]) == 2
    lines = capsys.readouterr().err.splitlines()
    assert len(lines) == 34
    assert "30 rows like this. Row 2: The tier of B0" in lines[-2]
    assert "2 rows like this. Row 32: C1 has no stack." in lines[-1]


STOCK = "bundle,stack,tier,Auftrag,material\na,A,1,0000450012,C45\n"
STOCK += "b,A,1,0000450012,S355\nc,B,1,450013,C45\nd,B,1,,C45"


@pytest.fixture
def orders(tmp_path):
    (path := tmp_path / "orders.csv").write_text(
        "Offene Aufträge;;;;\nVerkaufsbeleg;Material;Kunde;Liefertermin;Gewicht\n"
        "450012;C45;Kovač;9.3.2026;24000\n450012;S355;Kovač;16.3.2026;9000\n"
        "450013;C45;Berg;20.3.2026;5000\n450013;C45;Berg;11.3.2026;5000\n",
        encoding="utf-8",
    )
    return path


def test_a_second_list_adds_due_dates_and_customers(orders):
    result = read(STOCK, orders)
    yard = result.checked()
    assert [yard.facts[tag].due for tag in "abcd"] == [
        date(2026, 3, 9),
        date(2026, 3, 16),
        date(2026, 3, 11),
        None,
    ]
    assert (yard.bundles["c"].details["Kunde"], yard.facts["c"].mass) == ("Berg", None)
    assert "orders.csv adds Kunde, Liefertermin to 3 of the 4 rows, by “Auftrag, material”." in map(
        str, result.told
    )


def test_it_joins_a_native_layout_and_a_history_too(orders, tmp_path):
    write_yard(stock := read(STOCK).checked(), native := tmp_path / "stock.json")
    joined = read_layout(native, Choices(join=orders)).checked()
    assert entries(joined) == entries(read(STOCK, orders).checked())
    text = b"time,event,bundle,Auftrag,material\n2026-03-02 06:00,in,n,450013,C45"
    history = read_history(text, stock, Choices(join=orders)).checked()
    assert history.postings[0].bundle.details["Liefertermin"] == "2026-03-11"


def test_on_the_command_line_and_with_nothing_in_common(orders, tmp_path, capsys):
    (path := tmp_path / "stock.csv").write_text(STOCK)
    assert main(["plan", str(path), "--join", str(orders)]) == 0
    assert "adds Kunde, Liefertermin" in capsys.readouterr().err
    assert "orders.csv shares no column" in str(read("bundle,stack,tier\na,A,1", orders).refusal)


def test_a_table_with_too_many_columns_is_refused():
    text = "bundle,stack,tier," + ",".join(f"c{n}" for n in range(16_000)) + "\na,A,1"
    cause = "Row 1: the table has more than 1000 columns, which is the limit."
    assert str(read(text).refusal) == str(read_pick_list(text.encode(), {"a"}).refusal) == cause


def test_so_is_one_whose_rows_each_fill_other_columns():
    rows = (f"B{n},A{',' * 800 * n},{','.join(['x1'] * 800)}" for n in range(3))
    assert "Row 3: the table has more than 1000" in str(read("\n".join(["bundle,stack", *rows])).refusal)


def test_a_bins_number_is_likely_no_tier():
    result = read("Batch,Storage Bin\na,A-01\nb,A-02")
    assert (list(result.checked().stacks), result.answers["places"]) == (["A-01", "A-02"], "stack")
    assert result.questions["places"].text in result.doubts


@pytest.mark.parametrize(
    ("listed", "masses"),
    [
        ("Weight (t)\nB100;2\nB200;4.48", [4400, 4480]),
        ("Weight;Unit\nB100;2;lb\nB200;4.48;TO", [4400, 4480]),
        ("Weight\nB100;2\nB200;4.48", [4400, None]),
    ],
)
def test_a_joined_mass_keeps_its_own_unit(listed, masses, tmp_path):
    (path := tmp_path / "weighed.csv").write_text(f"Tag;{listed}")
    yard = read("Tag;Stack;Weight (kg)\nB100;A;4400\nB200;A;", path).checked()
    assert [yard.facts[tag].mass for tag in ("B100", "B200")] == masses


def test_a_cancelled_order_gives_no_due_date(tmp_path):
    (path := tmp_path / "o.csv").write_text("SO;Due;Status\nS1;2026-03-13;Open\nS1;2026-03-01;Cancelled")
    assert read("Tag;Stack;SO\na;A;S1", path).checked().facts["a"].due.day == 13
