"""Stock as a report has it: with rows that are no data, headings of two rows, and places in one column."""

import pytest

from ssbgui.files.table.choices import Unsettled
from tests.files.helpers import faults, stock, workbook

STOCK = {"B1": ("A", 1, 1, 2), "B2": ("A", 1, 2, None), "B3": ("A", 2, 1, 3), "B4": ("B", 1, 1, 1)}
EN, DE, SL = (
    "Tag;Stack;Tier;Slot;Order;Weight",
    "Bund;Stapel;Lage;Platz;Folge;Gewicht",
    "Snop;Sklad;Plast;Mesto;Zaporedje;Teža",
)
A = "B1;A;1;1;2;2000\nB2;A;1;2;;2000\nB3;A;2;1;3;2000"
B = "B4;B;1;1;1;2000"


def stack_first(text):
    rows = [[*line.split(";"), ""][: max(2, line.count(";") + 1)] for line in text.split("\n")]
    return "\n".join(";".join([row[1], row[0], *row[2:]]) for row in rows)


FEET = [
    "Total;;;;;8000",
    ";Total;;;;8000",
    "Grand Total;;;;;8000",
    "TOTAL:;4;;;;8000",
    "4;Total;;;;8000",
    ";;;;;8000",
    ";;;;Total;8000",
    "Total;4;5;5;6;8000",
    "Total (4 bundles)",
    "Sum",
    "*;;;;;8.000",
    "** Total;;;;;8000",
    "Count;4",
    "Summe;;;;;8.000,0",
    ";Gesamtergebnis;;;;8000",
    ";Gesamt;;;;8000",
    "Anzahl: 4",
    ";Summe Halle 1;;;;8000",
    ";Skupaj;;;;8000",
    "SKUPAJ:;;;;;8000",
    ";Skupna vsota;;;;8000",
    ";Σ;;;;8000",
    ";Yard 1;;;;8000",
    "Totals;;;;;8000 kg",
    "Page 1 of 1",
    ";Page 1/1",
    "Seite 1 von 1",
    ";;;;;Stran 1 od 1",
    "Printed 21.12.2026 by shift office",
    ";Gedruckt am 21.12.2026 14:02",
    "Erstellt: 21.12.2026;Benutzer: MUELLER",
    ";Natisnjeno 21. 12. 2026",
    "Izpisal: skladišče",
    "*** End of report ***",
    "4 records selected",
    ";4 Datensätze",
    "Število zapisov: 4",
    "\n21.12.2026",
    "\n;ACME Steel d.o.o.",
    "\n;21.12.2026 14:02;;;;SAPUSER",
    "Applied filters:\nPlant is 1000",
    "Signature: ________",
    "-----;-----;---",
    "All weights are approximate.",
    "Stand 21.12.2026",
    ";Bestandsliste Halle 2 zum Stichtag",
    "Confidential",
    "21.12.2026;;;;;Page 1",
]


@pytest.mark.parametrize("turn", [str, stack_first], ids=["tag first", "stack first"])
@pytest.mark.parametrize("foot", FEET)
def test_what_stands_under_the_table_is_no_stack(read, foot, turn):
    reading = read(turn(f"{EN}\n{A}\n{B}\n{foot}\n"))
    assert (stock(reading.checked()), list(reading.value.stacks)) == (STOCK, ["A", "B"])
    assert all("skipped" in str(note) for note in reading.told)


REPORTS = {
    "subtotals": f"{EN}\n{A}\n;A Total;;;;6000\n{B}\n;B Total;;;;2000\n;Grand Total;;;;8000",
    "Ergebnis": f"{DE}\n{A}\n;A Ergebnis;;;;6000\n{B}\n;B Ergebnis;;;;2000\n;Gesamtergebnis;;;;8000",
    "Vsota": f"{SL}\n{A}\n;Vsota A;;;;6000\n{B}\n;B Skupaj;;;;2000",
    "Zwischensumme": f"{DE}\n{A}\nZwischensumme;A;;;;6000\n{B}\nZwischensumme;B;;;;2000",
    "counts": f"{EN}\n{A}\n3;A Count\n{B}\n1;B Count",
    "SAP subtotals": f"{DE}\n{A}\n*;A;;;;6000\n{B}\n*;B;;;;2000\n**;;;;;8000",
    "unnamed subtotals": f"{EN}\n{A}\n;;;;;6000\n\n{B}\n;;;;;2000",
    "counted groups": f"{EN}\n;A (3);;;;6000\n{A}\n;B (1);;;;2000\n{B}",
    "groups in the tag's column": f"{EN}\nA (3);;;;;6000\n{A}\nB (1);;;;;2000\n{B}",
    "bare groups": f"{EN}\nA\n{A}\nB\n{B}",
    "labelled groups": f"{DE}\nStapel A\n{A}\n;Stapel: B\n{B}",
    "groups within a hall": f"{SL}\n;Hala 1\n;Sklad A (3 snopi)\n{A}\n;Sklad B\n{B}",
    "groups of a grade": f"{EN}\n;Grade: C45\n{A}\n;S355 (1)\n{B}",
    "pages": f"Stock list;;;;;Page 1\n{EN}\n{A}\n\n\fStock list;;;;;Page 2\n{EN}\n{B}",
    "pages with two titles": f"ACME Steel\nLagerliste 21.12.2026\n{DE}\n{A}\nÜbertrag;;;;;6000\n"
    f"ACME Steel\nLagerliste 21.12.2026\n{DE}\n{B}",
    "headings in two languages": f"{EN}\n{DE}\n{A}\n{B}",
    "a group of columns": f"Bundle;Location;;;Order;Weight\n;Stack;Tier;Slot;;kg\n{A}\n{B}",
    "a group over every column": f"Bund;Ort;Ort;Ort;Versand;Daten\n"
    f"Nr.;Stapel;Lage;Platz;Reihenfolge;Gewicht\n{A}\n{B}",
    "groups over full headings": f"Snop;Lokacija;;;Odprema;\nOznaka;Sklad;Plast;Mesto;Vrstni red;Teža\n"
    f"{A}\n{B}",
    "headings that wrap": f"Bundle;Stack;Tier;Slot;Dispatch;Net\nNo.;name;;;sequence;weight\n{A}\n{B}",
    "a title over two rows": f"Stock\nBundle;Location;;;Order;Weight\n;Stack;Tier;Slot;;\n{A}\n{B}",
    "units": f"{EN}\n;;;;;kg\n{A}\n{B}",
    "units in brackets": f"{DE}\n[-];[-];[Nr.];[Nr.];[-];[kg]\n{A}\n{B}",
    "units and dashes": f"{SL}\n-;-;št.;št.;-;v kg\n{A}\n{B}",
    "pages of two heading rows": f"Bundle;Location;;;Order;Weight\n;Stack;Tier;Slot;;kg\n{A}\n"
    f"Bundle;Location;;;Order;Weight\n;Stack;Tier;Slot;;kg\n{B}",
    "sections": "Tag;Tier;Slot;Order\nStack A\nB1;1;1;2\nB2;1;2\nB3;2;1;3\nTotal;3\nStack B\nB4;1;1;1",
    "sections with their own headings": "Stapel: A\nBund;Lage;Platz;Folge\nB1;1;1;2\nB2;1;2\nB3;2;1;3\n\n"
    "Stapel: B\nBund;Lage;Platz;Folge\nB4;1;1;1",
    "an outline": "Stack;Tag;Tier;Slot;Order\nA\n;B1;1;1;2\n;B2;1;2\n;B3;2;1;3\nB\n;B4;1;1;1",
    "dittos": f'{EN}\nB1;A;1;1;2;2000\nB2;";";2;;"\nB3;dto.;2;1;3;-"-\n{B}',
    "SAP's list": "21.12.2026   Lagerbestand    1\n"
    + "-" * 40
    + f"\n| |{DE.replace(';', '|')}|\n|{'-' * 38}|\n"
    + "".join(f"| |{line.replace(';', ' |')}|\n" for line in f"{A}\n{B}".split("\n"))
    + "|*|||||| 8.000|\n"
    + "-" * 40,
    "SAP's tabs": "21.12.2026\t\t\tDynamic List Display\t\t1\n\n"
    + "".join(f"\t{line}\n".replace(";", "\t") for line in f"{DE}\n\n{A}\n{B}".split("\n"))
    + "*\t\t\t\t\t\t8.000",
    "a printed page": "Stock list of hall 2          Page 1\n\nTag   Stack  Tier  Slot  Order\n"
    "----  -----  ----  ----  -----\nB1    A      1     1     2\n"
    "B2    A      1     2\nStock list of hall 2          Page 2\nTag   Stack  Tier  Slot  Order\n"
    "B3    A      2     1     3\nB4    B      1     1     1\n"
    "Total        4\nPrinted on 21.12.2026 by the shift office",
}


@pytest.mark.parametrize("name", REPORTS)
def test_a_report_gives_the_plain_stock(read, name):
    yard = read(REPORTS[name]).checked()
    assert (stock(yard), list(yard.stacks)) == (STOCK, ["A", "B"])


def test_a_unit_under_a_heading_belongs_to_it(read):
    yard = read("Tag;Stack;Tier;Weight;Length\n;;;t;[mm]\nB1;A;1;4,480;6000").checked()
    assert yard.facts["B1"][4:6] == (4480, 6)


def test_merged_headings_in_a_workbook(read):
    def merge(book):
        for area in ("A1:A2", "B1:D1", "E1:E2"):
            book.active.merge_cells(area)

    rows = [
        ["Bund", "Lagerort", None, None, "Folge"],
        [None, "Stapel", "Lage", "Platz"],
        ["B1", "A", 1, 2, 5],
    ]
    assert stock(read(workbook(merge, Stock=rows)).checked()) == {"B1": ("A", 1, 2, 5)}


@pytest.mark.parametrize(
    "name", ["Total", "Summe", "Skupaj", "A Total", "Page 1", "Stand 3", "A (4)", "Stack A"]
)
@pytest.mark.parametrize("turn", [str, stack_first], ids=["tag first", "stack first"])
def test_a_real_stack_may_have_any_name(read, name, turn):
    reading = read(turn(f"{EN}\n;{name}\n{A}\n4;{name};1;1;1;2000\n5;C;1;1;;2000"))
    assert (reading.checked().stacks[name].top, reading.told) == (["4"], [])


@pytest.mark.parametrize("names", [["C"], ["T"], ["2", "10"], ["Floor"], ["R-7", "M"]])
def test_an_empty_stack_stays_one(read, names):
    empty = "".join(f";{name}\n" for name in names)
    for text in (f"{EN}\n{empty}{A}\n{B}", f"{EN}\n{A}\n{B}\n\n{empty}"):
        assert (set(read(text).checked().stacks), read(text).told) == ({"A", "B", *names}, [])


@pytest.mark.parametrize("row", ["B5;;1;1", "B5;B", "B5;B;;;;total loss", "B5", ";B;1;2;4", "X-5/b;B"])
def test_a_bundle_that_lacks_something_is_not_passed_off_as_text(read, row):
    assert faults(read(f"{EN}\n{A}\n{B}\n{row}").refusal)[0].startswith("Row 6: ")


@pytest.mark.parametrize(
    ("heading", "pattern"),
    [
        ("Location", "{}-0{}-{}"),
        ("Lagerplatz", "{}/{}/{}"),
        ("Lokacija", "{}.0{}.0{}"),
        ("Bin", "{} {} {}"),
        ("Storage bin", "{}_{}_{}"),
        ("Platz", "{}-{}-{}"),
        ("Mesto", "{} - {} - {}"),
        ("Location", "{}-L{}-P{}"),
        ("Stack-Tier-Slot", "{}-{}-{}"),
        ("Stapel/Lage/Platz", "{}/{}/{}"),
        ("Location", "{0}-{1}-{3}"),
    ],
)
def test_a_place_in_one_column(read, heading, pattern):
    rows = [
        f"{tag};{pattern.format(*place, 'xLMR'[place[2]])};{order or ''}"
        for tag, (*place, order) in STOCK.items()
    ]
    reading = read("\n".join([f"Tag;{heading};Order", *rows, "Total;4"]))
    assert stock(reading.checked()) == STOCK
    assert any("is read as: Stack A, tier 1, slot 2." in str(note) for note in reading.told)


def test_a_stacks_own_name_may_have_parts(read):
    assert stock(read("Tag;Location\nB1;H1-R04-01-2\nB2;H1-R04-02-1").checked())["B2"] == (
        "H1-R04",
        2,
        1,
        None,
    )
    assert list(read("Tag;Location;Tier\nB1;A-01-1;1\nB2;A-01-1;2\nB3;A-02-1;1").checked().stacks) == [
        "A-01-1",
        "A-02-1",
    ]
    assert stock(read("Tag;Location\nB1;A-07-1\nB2;A-07-1\nB3;A-07-2").checked())["B3"] == (
        "A-07",
        2,
        1,
        None,
    )


@pytest.mark.parametrize(
    ("places", "way"), [(("R-1", "R-2"), "stack-tier"), (("R0101", "R0201"), "stack-tier-slot")]
)
def test_a_place_that_may_be_a_name_is_asked_about(read, places, way):
    text = "Tag;Location\nB1;{}\nB2;{}".format(*places)
    assert isinstance(read(text).refusal, Unsettled)
    assert stock(read(text, answers={"places": way}).checked())["B2"] == ("R", 2, 1, None)


@pytest.mark.parametrize("hall", ["Hall", "Halle", "Hala", "Warehouse", "Lagerort", "Skladišče", "Aisle"])
def test_one_name_in_two_halls_is_two_stacks(read, hall):
    yard = read(f"{hall};Rack;Level;Tag\nN;4;1;a\nS;4;1;b\nS;5;1;c").checked()
    assert {name: stack.top for name, stack in yard.stacks.items()} == {
        "N 4": ["a"],
        "S 4": ["b"],
        "S 5": ["c"],
    }
    assert list(read(f"{hall};Rack;Level;Tag\nN;4;1;a\nS;5;1;c").checked().stacks) == ["4", "5"]


def test_a_hall_that_is_written_once_holds_for_its_racks(read):
    yard = read("Hall;Rack;Level;Tag\nN;4;1;a\n;4;2;b\n;5;1;c\nS;4;1;d\n;4;2;e").checked()
    assert list(yard.stacks) == ["N 4", "N 5", "S 4"]


def test_a_word_that_may_describe_the_bundle_parts_stacks_only_where_they_would_overlap(read):
    def reading(second):
        return read(f"Werk;Rack;Level;Slot;Tag\nN;4;1;1;a\nS;4;{second};b", columns={"order": None})

    assert [(list(r.value.stacks), len(r.told)) for r in map(reading, ("2;1", "1;2", "1;1"))] == [
        (["4"], 0),
        (["4"], 1),
        (["N 4", "S 4"], 1),
    ]


def test_a_hall_that_would_cut_a_stack_in_two_is_asked_about(read):
    text = "Hall;Rack;Level;Tag\nN;4;1;a\nS;4;2;b"
    assert read(text).refusal.question.key == "halls"
    assert list(read(text, answers={"halls": "same"}).checked().stacks) == ["4"]


@pytest.mark.parametrize(
    ("padded", "bare"), [("03", "3"), ("003", "3"), ("R04", "R4"), ("A-01", "a-1"), ("03", "'03")]
)
def test_leading_zeros_make_no_second_stack_unless_both_stand(read, padded, bare):
    assert list(read(f"tag;stack;tier;slot\na;{bare};1;1\nb;{padded};1;2").checked().stacks) == [padded]
    assert len(read("tag;stack;tier;slot\na;3;1;1\nb;03;1;1").checked().stacks) == 2


@pytest.mark.parametrize(("other", "kept"), [("04", "03"), ("4", "3")])
def test_a_stack_keeps_the_spelling_that_the_others_have(read, other, kept):
    text = f"tag;stack;tier\na;3;1\nb;3;1\nc;03;1\nd;{other};1"
    assert list(read(text).checked().stacks) == [kept, other]


@pytest.mark.parametrize("name", ["01.Jan", "2-Mar", "01.02.2026"])
def test_a_stack_that_was_made_a_date_is_asked_about(read, name):
    assert read(f"tag;stack;tier\na;{name};1").refusal.question.key == "date-stacks"


def test_two_bundles_in_one_location_show_that_it_names_no_slot(read):
    yard = read("Tag;Location\nB1;A-01-1\nB2;A-01-1\nB3;A-01-2").checked()
    assert stock(yard)["B3"] == ("A-01", 2, 1, None)
