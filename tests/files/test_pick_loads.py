"""Pick lists with trucks, times and material lines."""

from datetime import date, datetime, time

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices
from ssbgui.yard import FactColumns, Line, Load, Site
from tests.files.helpers import faults, loads_of, parse_picks, workbook
from tests.helpers import yard_of

TAGS = {"B1", "B2", "B3", "B4", "00417", "4100"}


def read(content, facts=None, **choices):
    data = content.encode() if isinstance(content, str) else content
    return read_pick_list(data, TAGS, Choices(**choices), site=Site(facts=facts or FactColumns()))


def loads(result):
    assert result.checked().faults(TAGS) == []
    return "|".join(map("+".join, loads_of(result.value, TAGS)))


def test_the_example_of_a_load():
    text = (
        "load,time,bundle,material,quantity\nMB-KT 412,2026-03-02 07:30,B1,,\n"
        "MB-KT 412,2026-03-02 07:30,,C45-30,3\n"
    )
    result = read(text)
    assert result.value.named_loads() == [
        Load(1, "MB-KT 412", datetime(2026, 3, 2, 7, 30), (Line("C45-30", 3),), ("B1",))
    ]
    assert result.told == []


@pytest.mark.parametrize(
    "text",
    [
        "Tag;Truck;Departure\nB3;N;14:00\nB1;S;6:30\nB2;S;6:30",
        "Bund;LKW;Abfahrt\nB3;N;14.00 Uhr\nB1;S;6.30\nB2;S;",
        "Snop;Tovornjak;Datum;Ura\nB3;N;2. 3. 2026;06:00\nB1;S;1. 3. 2026;14:00\nB2;S;1. 3. 2026;14:00",
        "Tag;Truck;Loading time\nB3;N;1400\nB1;S;0630\nB2;S;0630",
        "Tag;Truck;Time slot\nB3;N;14:00-16:00\nB1;S;06:00 - 08:00\nB2;S;06:00 - 08:00",
        "Tag;Truck;Time\nB3;N;\nB1;S;06:30\nB2;S;06:30",
        "Date;Truck;Tag\n21.12.2026;1;B1\n21.12.2026;1;B2\n22.12.2026;1;B3",
        "Date;Truck;Tag\n22.12.2026;1;B3\n21.12.2026;1;B1\n21.12.2026;1;B2",
        "Date;Truck;Tag\n21.12.2026;N;B1\n;;B2\n22.12.2026;N;B3",
        "Tag;LKW;Bund\n21.12.2026;1;B1\n21.12.2026;1;B2\n22.12.2026;1;B3",
        "Tag;LKW;Bund\nMontag;1;B1\nMontag;1;B2\nDienstag;1;B3",
        "Day;Truck;Tag\nMonday;2;B1\nMonday;2;B2\nTuesday;2;B3",
        "Truck;Time;Tag\nN;06:00;B1\nN;06:00;B2\nN;14:00;B3",
        "Tag;Liefertermin\nB3;23.12.2026\nB1;21.12.2026\nB2;21.12.2026",
        "Tag;Lieferung\nB3;23.12.2026\nB1;21.12.2026\nB2;21.12.2026",
        "Tag;Truck;Delivery\nB3;N;23.12.2026\nB1;N;21.12.2026\nB2;N;21.12.2026",
        "Tag;Order\nB3;23.12.2026\nB1;21.12.2026\nB2;21.12.2026\nB4;",
        "Tag;Order\nB3;2\nB1;1\nB2;1\nB4;0\n00417;0",
        "Tag;Order;Sequence\nB3;4500100;2\nB1;4500300;1\nB2;4500200;1",
        "Tag;Prio (höchste zuerst)\nB3;1\nB1;5\nB2;5",
        "Bund;Tour\nB3;LKW 10\nB1;LKW 9\nB2;LKW 9",
        "Snop;Tovor\nB3;Tovornjak št. 2\nB1;Tovornjak št. 1\nB2;Tovornjak št. 1",
        "Tag;Load\nB3;2. LKW\nB1;1. LKW\nB2;1. LKW",
        "Tag;Truck;Abholung am\nB3;N;3.3.2026\nB1;S;2.3.2026\nB2;S;2.3.2026",
        "Ladeliste;Seite 1\nLKW;Bund\nN;B1\nLadeliste;Seite 2\nLKW;Bund\n;B2\nS;B3",
        "Item;Truck\nB1;N\nB2;N\nB3;S",
        "Charge;LKW\nB1;N\nB2;N\nB3;S",
        "Truck 2\nB3\nTruck 1\nB1\nB2",
        "Lieferung;Bund\n8001;B1\n;B2\n8002;B3",
        "Delivery;Tag\nOUT/1 (2);\nOUT/1;B1\nOUT/1;B2\nOUT/2 (1);\nOUT/2;B3",
        "Delivery;Tag\nOUT/1 (2);\n;B1\n;B2\nOUT/2 (1);\n;B3",
        *(
            f"Tag;Truck\nB1;N\nB2;{mark}\nB3;S"
            for mark in (
                '"',
                '""""',
                "''",
                "〃",
                '-"-',
                "-//-",
                "dito",
                "do.",
                "Ditto",
                "s.o.",
                "isto",
                "-||-",
                "same",
            )
        ),
        "Tag;Load;Weight\nB1;N;2\nB2;N;2\n;N Total;4\nB3;S;2\n;S Total;2\n;Grand Total;6",
        "Tag;Load;Weight\nB1;N;2\nB2;N;2\nSumme;N;4\nB3;S;2\n3;Skupaj;6\n\nDriver's signature:\nPage 1 of 1",
        "Ladeliste KW 52\nWerk 2;21.12.2026\n\nBund;LKW\n;Nr.\nB1;1\nB2;1\nSeite 2\nBund;LKW\nB3;2",
        "Bundle;Truck;Weight\n;;kg\nB1;1;2\nB2;1;2\nB3;2;2",
        "Tag;Load;Qty\nB1;1;1\nB4;1;0\nB2;1;1\nB3;2;1",
        "Tag;Load\n'B1;1\n-;1\nB2;1\nB3;2",
        "Truck 1\nB1\nB2\nTruck 1 total: 2\nTruck 2\nB3\nTotal: 3",
        "21.12.2026  Liste  1\n----------\n|Bund|Lieferung|\n|--------|\n|B1  |7|\n|B2  |7|\n|*   |7|\n"
        "|B3  |8|\n----------",
        "Tag   Truck   Time\nB3    North   14:00\nB1    South   06:30\nB2    South   06:30",
    ],
)
def test_the_ways_in_which_two_trucks_are_written(text):
    assert loads(read(text)) == "B1+B2|B3"


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{title}\nB2\nB1"
            for title in (
                "Pick list 21.12.2026",
                "Kommissionierliste",
                "Nakladalni list št. 17",
                "ACME Steel\nMonday\n",
                "21.12.2026",
                "Picks for Monday, hall 2",
                "Loading list 21.12.2026",
                "Delivery list 21.12.2026",
                "Lieferung vom 21.12.2026\n\nBund",
            )
        ),
        *(
            f"B2\nB1\n{foot}"
            for foot in ("Total: 2", "2 bundles", "Skupaj 2", "\nPrinted 21.12.2026", "Seite 1/1")
        ),
        "Tag;Date\nB2;21.12.2026\nB1;21.12.2026",
        "Tag;Time\nB2;morning\nB1;soon",
        "Tag;Material;Qty\nB2;C45;1\nB1;C45;1",
        "Tag;Material\n;C45 (2)\nB2;C45\nB1;C45",
    ],
)
def test_a_sequence_stays_one(text):
    result = read(text)
    assert (loads(result), [load.lines for load in result.value.named_loads()]) == ("B2|B1", [(), ()])


@pytest.mark.parametrize("text", ["B9\nB1", "B1\nB9", "X-17/b\nB1", "Tag\nB1\nB1O", "B1\n\nb 2"])
def test_a_mistyped_tag_is_not_taken_for_a_title(text):
    assert len(parse_picks(text, TAGS).faults(TAGS)) == 1


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("Tag;Truck\nB1;T02\nB2;T01", "not by their numbers."),
        ("Tag;Truck;Geplant\nB1;N;14:00\nB2;S;06:00", "don't affect the order of leaving: Geplant."),
        ("Tag;Truck;Time\nB1;N;2nd shift\nB2;S;1st shift", "can't be read as times."),
    ],
)
def test_a_list_that_may_mean_another_order_is_read_as_listed_and_told(text, told):
    result = read(text)
    assert (loads(result), str(result.doubts[0]).endswith(told)) == ("B1|B2", True)


def test_tags_that_a_spreadsheet_changed_find_their_bundles():
    assert loads(read("4100.0\n'00417\n")) == "4100|00417"
    assert parse_picks("4.100\nB1", TAGS).likely(TAGS) == {"4.100": "4100"}


def test_a_truck_that_comes_again_gets_another_name():
    named = read("Date;Truck;Tag\n21.12.2026;N;B1\n22.12.2026;N;B2").value.named_loads()
    assert [(load.name, load.time.day) for load in named] == [("N", 21), ("N (2026-12-22)", 22)]


def test_dates_that_belong_to_the_bundles_need_not_part_a_truck():
    text = "Truck;Tag;Date\nN;B1;1.2.2026\nN;B2;9.2.2026\nS;B3;5.2.2026"
    assert (loads(read(text)), loads(read(text, answers={"again": "same"}))) == ("B1|B3|B2", "B1+B2|B3")
    assert "comes more than once" in str(read(text).notes[0])


def test_numbers_that_only_name_the_trucks_raise_no_doubt():
    assert read("Tag;Truck\nB1;T17\nB2;T4").told == []


def test_a_time_alone_is_today():
    (load,) = read("Tag;Truck;Time\nB1;N;07:30").value.named_loads()
    assert load.time.time() == time(7, 30)
    assert abs((load.time.date() - date.today()).days) <= 1


@pytest.mark.parametrize(
    ("text", "answers", "expected"),
    [
        ("Tag;Truck;Date\nB1;N;01/02/2026\nB2;S;02/01/2026", {"dates": "day-first"}, "B2|B1"),
        ("Tag;Order No.\nB2;4500917\nB1;4500231", {"order": "detail"}, "B2|B1"),
        ("Tag;Truck;Status\nB1;N;erledigt\nB2;N;offen", {"status": "leave"}, "B2"),
        ("Delivery;Tag;State\nN;B1;cancelled\n;B2;\n;B3;\nS;B4;", {"status": "leave"}, "B4"),
        ("Tag;Truck\nB1;0\nB2;1", {"no-load": "leave"}, "B2"),
        ("Tag;Truck\nB1;0\nB2;1", {"no-load": "read"}, "B1|B2"),
    ],
)
def test_what_is_not_plain_is_asked(text, answers, expected):
    assert {read(text).refusal.question.key} == answers.keys()
    assert loads(read(text, answers=answers)) == expected


def test_hidden_and_struck_rows_stay_in_stock_but_hand_their_truck_down():
    def change(book):
        book.active.row_dimensions[2].hidden = True
        book.active["B4"] = CellRichText(TextBlock(InlineFont(strike=True), "B3"))

    rows = [["Truck", "Tag"], ["N", "B1"], [None, "B2"], [None, "B3"], ["S", "B4"]]
    named = read(workbook(change, Picks=rows)).checked().named_loads()
    assert [(load.name, load.awaited) for load in named] == [("N", ("B2",)), ("S", ("B4",))]


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("Tag;Material;Menge\n2.3.2026;C45;2", Line("C45", 2)),
        ("material\nC45", Line("C45")),
        ("load,material,quantity\nN,C45,", Line("C45")),
        ("LKW;Artikel;Menge\nN;C45;3,000", Line("C45", 3)),
        ("Tovornjak;Material;Količina;EM\nN;C45;3;kos", Line("C45", 3)),
        ("load,material,tonnes\nN,C45,12.5", Line("C45", tonnes=12.5)),
        ("load,material,quantity,tonnes\nN,C45,0,4.480", Line("C45", tonnes=4.48)),
        ("load,material,quantity,tonnes\nN,C45,2,9", Line("C45", 2)),
        ("LKW;Material;Menge;ME\nN;C45;12,5;TO", Line("C45", tonnes=12.5)),
        ("LKW;Material;Menge;Einheit\nN;C45;12.500;kg", Line("C45", tonnes=12.5)),
        ("Material;Menge (t)\nC45;12", Line("C45", tonnes=12)),
        ("Material;Quantity\nC45;4,48 t", Line("C45", tonnes=4.48)),
        ("Material;Gewicht [kg]\nC45;8000", Line("C45", tonnes=8)),
        ("Material;Quantity;Weight\nC45;2 bundles;8000", Line("C45", 2)),
        ("material,quantity,heat\nC45,2,H7", Line("C45", 2, heat="H7")),
        ("material,quantity,one_heat\nC45,2,yes", Line("C45", 2, one_heat=True)),
        ("material,heat,one_heat\nC45,any,no", Line("C45")),
        ("material,heat\nC45,one_heat", Line("C45", one_heat=True)),
        ("Material;Anzahl;Eine Charge\nC45;2;x", Line("C45", 2, one_heat=True)),
        ("LKW;Güte;Durchmesser;Anzahl\nN;C45;30;2", Line("C45-30", 2)),
        ("Truck 1\nMaterial;Qty\nC45 rund 30 mm;2\nTotal;2", Line("C45 rund 30 mm", 2)),
    ],
)
def test_material_lines(text, line):
    (load,) = read(text).checked().named_loads()
    assert load.lines == (line,)


def test_the_material_is_made_of_the_columns_that_the_yard_or_the_user_names():
    text, line = "Sorte;Ø;Anzahl\nC45;30;2", (Line("C45-30", 2),)
    assert read(text, FactColumns((("material", ("Sorte", "Ø")),))).checked().named_loads()[0].lines == line
    assert read(text, columns={"material": "Sorte+B"}).checked().named_loads()[0].lines == line


@pytest.mark.parametrize(
    "text",
    ["material;qty\nC45;0", "material;tonnes\nC45;0", "material;qty\nC45;0 t", "material;qty\nC45;n/a"],
)
def test_no_amount_is_never_one_bundle(text):
    assert "must be whole bundles" in str(read(text, answers={"quantity-0": "read"}).refusal)


def test_a_mass_without_a_unit_is_asked_about():
    assert read("Material;Weight\nC45;12").refusal.question.key == "amounts"
    assert (
        read("Material;Weight\nC45;12", answers={"amounts": "t"}).value.named_loads()[0].lines[0].tonnes == 12
    )


def test_every_bad_line_is_named():
    text = (
        "load;material;quantity;one_heat;time\nN;C45;2,5\nN;C45;-1\nN;C45;3 m\nN;#N/A;1\n"
        "N;C45;1;maybe\nN;;2\nN;C45;1;;;x"
    )
    assert faults(read(text).refusal) == [
        "Row 2: The quantity of C45 must be whole bundles, or a mass such as 12 t, not “2,5”.",
        "Row 3: The quantity of C45 must be whole bundles, or a mass such as 12 t, not “-1”.",
        "Row 4: The quantity of C45 must be whole bundles, or a mass such as 12 t, not “3 m”.",
        "Row 5: “#N/A” is a formula's error.",
        "Row 6: “maybe” under “one_heat” is neither yes nor no.",
        "Row 7: There is a quantity, but neither a tag nor a material.",
        "Row 8: C45 has more cells than there are headings.",
    ]
    assert faults(read("Tag;Truck;Time\nB1;N;07:30\nB2;S;25:00").refusal) == [
        "Row 3: “25:00” is not a date and time. Write it like 2026-03-02 07:30."
    ]


def test_a_list_gives_the_yard_its_loads_and_a_bare_one_gives_none():
    yard = yard_of("1 2 3")
    picked = parse_picks("load,bundle,material\nN,B2,\nS,,C45", yard.bundles).applied(yard)
    assert picked.loads == {1: Load(1, "N"), 2: Load(2, "S", lines=(Line("C45"),))}
    assert parse_picks("B1\nB3", yard.bundles).applied(picked).loads == {}


def test_a_tag_of_another_open_load_clashes_unless_that_load_is_replaced():
    yard = parse_picks("load,tag\nN,B1\nS,B2").applied(yard_of("1 2 3"))
    picks = parse_picks("load,tag\nN,B1\nN,B2\nW,B3", yard.bundles)
    assert [*map(str, picks.clashes(yard))] == ["Row 3: B2 is already ordered for another truck."]
