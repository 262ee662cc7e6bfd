"""Further exports of the reported kinds, in other words and shapes. A model wrote them."""

import pytest

from ssbgui.cli import main
from ssbgui.files.history.reader import read_history
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices
from tests.files.helpers import loads_of, stock, workbook

TAGS = {"B1", "B2", "B3"}
HEAD = "Tag;Stack;Tier;Order;Weight\n"
ROWS = "B1;A;1;2;2000\nB2;A;2;;2000\nB3;B;1;1;2000\n"
TWIN = read_layout((HEAD + ROWS).encode(), Choices()).checked()


def layout(text, **answers):
    return read_layout(text.encode(), Choices(answers=answers))


def picks(text, answers=None):
    return read_pick_list(
        text.encode() if isinstance(text, str) else text, TAGS, Choices(answers=answers or {})
    )


def loads(result):
    return "|".join(map("+".join, loads_of(result.checked(), TAGS)))


def leaving(result):
    bundles = [bundle for bundle in result.checked().bundles.values() if bundle.order is not None]
    return " ".join(bundle.tag for bundle in sorted(bundles, key=lambda bundle: bundle.order))


def ordered(heading, *orders):
    return f"Tag;Stack;Tier;{heading}\n" + "".join(f"B{i};S{i};1;{o}\n" for i, o in enumerate(orders, 1))


@pytest.mark.parametrize(
    "text",
    [
        HEAD + ROWS + ";Yhteensä;;;6000",
        HEAD + ROWS + ";Max;;;2000",
        HEAD + ROWS + "Result;A;;;4000",
        HEAD + ROWS + ";EOF;;;",
        HEAD + ROWS + ";www.example.com;;;",
        HEAD + ROWS.replace("B3", "(continued)\nB3"),
        HEAD + ROWS.replace("B3", "Other stacks\nB3"),
        HEAD + ROWS + "0;B;2;;\n0;B;3;;",
        "Bundle;Stack;Tier;Dispatch;Weight\nnumber;name;no.;order;kg\n" + ROWS,
        HEAD.replace("Tag", "Lot/Serial Number") + ROWS,
        "Tag;Stack;Tier;Order;Quantity;On hand\n" + ROWS.replace("2000", "1;1") + "B9;B;2;1;1;0",
    ],
)
def test_a_layout_reads_as_its_twin(text):
    yard = layout(text).checked()
    assert (stock(yard), list(yard.stacks)) == (stock(TWIN), ["A", "B"])


@pytest.mark.parametrize("tag", ["0", "x", "X"])
def test_one_short_tag_among_long_ones_is_a_bundle(tag):
    assert set(layout(f"{HEAD}{ROWS}{tag};B;2;;".replace("B1", "B1001")).checked().bundles) > {tag, "B1001"}


@pytest.mark.parametrize(
    ("text", "key", "answer", "expected"),
    [
        (ordered("Seq", 1, 0, 2), "order-0", "none", "B1 B3"),
        (ordered("order", 1, 9999, 9999), "order-9999", "none", "B1"),
        (ordered("order", "011226", "301126"), "digits", "dates", "B2 B1"),
        (ordered("order", 4500917, 4500231, 4500555), "order", "detail", ""),
        (ordered("Order ID", 917, 231), "order", "detail", ""),
        (ordered("Order;Active", "1;FALSE", "2;TRUE"), "status", "leave", "B2"),
        (ordered("Order;Status", "1;CNCL", "2;"), "status", "leave", "B2"),
        (ordered("Order;Qty", "1;1-", "2;1"), "negative", "leave", "B2"),
        (ordered("Order;Order qty", "1;0", "2;1"), "quantity-0", "read", "B1 B2"),
        ("Zone;Stack;Tier;Tag;Order\nN;R;1;B1;1\nS;R;1;B2;", "halls", "apart", "B1"),
        ("Tag;Lagerplatz;Order\nB1;R-1;1\nB2;R-2;", "places", "stack-tier", "B1"),
        ("Tag;Stack;Tier\n340123450000001000;A;1", "rounded-tags", "keep", ""),
    ],
)
def test_a_layout_is_asked_about(text, key, answer, expected):
    assert layout(text).refusal.question.key == key
    assert leaving(layout(text, **{key: answer})) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (ordered("Priority (9 = most urgent)", 1, 9), "B2 B1"),
        (ordered("Priority (1 = most urgent)", 1, 9), "B1 B2"),
        (ordered("Order", "02.01.", "30.12."), "B2 B1"),
        (ordered("order", 1000003, 1000001, 1000002), "B2 B3 B1"),
        ("Tag;Stack;Tier;Order\n4,100.00;A;1;1", "4100"),
    ],
)
def test_a_plain_order_is_followed(text, expected):
    assert leaving(layout(text)) == expected


def test_racks_under_the_headings_of_two_halls_are_two_stacks():
    yard = layout("Stack;Tier;Tag\nHall 1\nR4;1;B1\nHall 2\nR4;1;B2").checked()
    assert (list(yard.stacks), yard.bundles["B1"].details) == (["Hall 1 R4", "Hall 2 R4"], {})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Loading list, Monday\nB1,1\nB2,1\nB3,2", "B1+B2|B3"),
        ("Tag;Weight\nLKW 1 (2);4000\nB1;2000\nB2;2000\nLKW 2 (1);2000\nB3;2000", "B1+B2|B3"),
        ("Truck;Tag\n21.12.2026;\n1;B1\n2;B2\n22.12.2026;\n1;B3", "B1|B2|B3"),
        ("Planned GI date;Truck;Tag\n2026-12-22;1;B1\n2026-12-21;1;B2", "B2|B1"),
        ("Tag;Truck;Slot\nB1;N;14:00-15:00\nB2;S;06:00-07:00", "B2|B1"),
        ("Date;Truck;Tag\nDec 22;N;B1\nDec 21;S;B2", "B2|B1"),
        ("Date;Truck;Tag\n22/12;N;B1\n21/12;S;B2", "B2|B1"),
        ("Date;Truck;Tag\n2 Jan;N;B1\n30 Dec;S;B2", "B2|B1"),
        ("Day;Time;Truck;Tag\nMon;14:00;N;B1\nTue;06:00;S;B2\nTue;14:00;N;B3", "B1|B2|B3"),
        ("Truck;Trip;Tag\nN;1;B1\nS;1;B2\nN;2;B3", "B1|B2|B3"),
        ("Tag;Truck\nB1;Trailer 2\nB2;Trailer 1", "B2|B1"),
        ("Tag;Truck;Priority (highest first)\nB1;N;1\nB2;S;9", "B2|B1"),
        ("Tag;Truck\nB1;N\nB2;↑\nB3;S", "B1+B2|B3"),
        ("Tag;Load;Qty to pick\nB1;1;0\nB2;1;1", "B2"),
    ],
)
def test_a_pick_list_reads_as_meant(text, expected):
    assert loads(picks(text)) == expected


@pytest.mark.parametrize(
    ("text", "answer", "expected"),
    [
        ("Tag;Truck\nB1;TBD\nB2;N", "no-load=leave", "B2"),
        ("Tag;Truck\nB1;-\nB2;N", "no-load=leave", "B2"),
        ("Tag;Truck;Status\nB1;N;on hold\nB2;N;open", "status=leave", "B2"),
        ("Tag;Truck;Note\nB1;N;order cancelled\nB2;N;loaded last", "status=leave", "B2"),
        ("Tag;Truck;Bemerkung\nB1;N;nicht verladen!\nB2;N;", "status=leave", "B2"),
        ("Tag;Truck;Ship?\nB1;N;no\nB2;N;yes", "status=leave", "B2"),
        ("Tag;Truck;Reason for rejection\nB1;N;Z1\nB2;N;", "status=leave", "B2"),
        ("Tag;Truck;Shipped on\nB1;N;2026-12-20\nB2;N;", "status=leave", "B2"),
        ("Day;Truck;Tag\nTuesday;N;B1\nMonday;S;B2", "times=times", "B2|B1"),
        ("Date;Truck;Tag\n040127;N;B1\n301226;S;B2", "times=listed", "B1|B2"),
    ],
)
def test_a_pick_list_is_asked_about(text, answer, expected):
    key, word = answer.split("=")
    assert (picks(text).refusal.question.key, loads(picks(text, {key: word}))) == (key, expected)


@pytest.mark.parametrize(
    ("text", "key", "answer", "expected"),
    [
        ("Tag;Load;Status\nB1;1;10\nB2;1;90\nB3;2;10", "unknown-status", "leave", "B1|B3"),
        ("Tag;Load\nB1;N\nB2;N\nB3;", "blanks", "above", "B1+B2+B3"),
    ],
)
def test_a_doubt_has_an_answer_that_settles_it(text, key, answer, expected):
    result = picks(text)
    assert [result.question_of(doubt).key for doubt in result.doubts] == [key]
    assert loads(picks(text, {key: answer})) == expected


@pytest.mark.parametrize(
    "text",
    [
        "Tag;Truck;Order No.\nB1;N;4500917\nB2;S;4500231",
        "Tag;Truck;Status\nB1;N;open\nB2;S;released",
        "Tag;Truck;Status\nB1;N;10\nB2;S;10",
        "Day;Truck;Tag\nMonday;N;B1\nFriday;S;B2",
    ],
)
def test_a_clean_pick_list_gets_no_message(text):
    assert (loads(picks(text)), picks(text).told) == ("B1|B2", [])


def test_cancelled_rows_that_are_read_by_an_earlier_answer_are_still_told():
    (note,) = picks("Tag;Status\nB1;cancelled\nB2;", {"status": "read"}).told
    assert "“cancelled” under “Status”: B1 in row 2" in str(note)


def test_a_tag_with_a_space_at_the_top_of_a_list_is_no_title():
    assert [str(fault) for fault in picks("B 1\nB2").checked().faults(TAGS)] == [
        "Row 1: B 1 is not in the yard."
    ]


def test_a_row_that_is_dragged_shut_is_hidden():
    def shut(book):
        book["Picks"].row_dimensions[2].height = 0.75

    assert loads(picks(workbook(shut, Picks=[["Tag"], ["B1"], ["B2"]]))) == "B2"


def test_in_a_history_a_truck_that_is_named_once_takes_the_rest_of_its_moment():
    text = b"time,event,bundle,load\n2026-03-02 07:30,out,B1,T\n2026-03-02 07:30,out,B2,\n"
    text += b"2026-03-03 08:00,out,B3,"
    assert len(read_history(text, TWIN).checked().jobs) == 2


def test_the_option_names_the_column_in_question(tmp_path, capsys):
    (path := tmp_path / "stock.csv").write_text(ordered("Turn", 2, 1))
    assert main(["plan", str(path)]) == 2
    assert capsys.readouterr().err.endswith("Choose with --columns order=NAME, or order= for none\n")
