"""What an ERP writes for an order, what a spreadsheet does to a tag, and the rows that a user took out."""

import datetime

import pytest
from openpyxl.styles import Font

from tests.files.helpers import faults, stock, workbook


def listing(values, heading="order"):
    return f"tag;stack;tier;{heading}\n" + "".join(f"B{i};S{i};1;{value}\n" for i, value in enumerate(values))


def turns(reading):
    """For each bundle, how many loads leave before it."""
    orders = [order for _, (*_, order) in sorted(stock(reading.checked()).items())]
    ranked = sorted(set(orders) - {None})
    return "".join("-" if order is None else str(ranked.index(order)) for order in orders)


@pytest.mark.parametrize(
    "values",
    [
        "2|0|1|0|3",
        "0020|0000|0010|0000|0030",
        "2,0|0,0|1,0|0,0|3,0",
        "2|-1|1|-1|3",
        "2026-12-22||2026-12-21||2027-01-04",
        "1.12.2026||30.11.2026||4.1.2027",
        "1. 12. 2026|-|30. 11. 2026||4. 1. 2027",
        "01.12.26|00.00.0000|30.11.26|00.00.0000|04.01.27",
        "01/12/2026||30/11/2026||04/01/2027",
        "12/01/2026||11/30/2026||01/04/2027",
        "1 Dec 2026||30-Nov-26||January 4, 2027",
        "1. Dez. 2026||30. November 2026||4. jan. 2027",
        "01122026|00000000|30112026|00000000|04012027",
        "1122026|0|30112026|0|4012027",
        "20261201||20261130||20270104",
        "12012026||11302026||01042027",
        "9:15||06:30||14:00",
        "9:15 AM||6:30 am||2:00 PM",
        "9.15 Uhr||6.30 Uhr||14 Uhr",
        "21.12.2026 14:00||21.12.2026 6:30||22.12.2026 05:00",
        "2026-12-21T14:00:00Z||2026-12-21T06:30:00Z||2026-12-22T05:00:00Z",
        "Di, 22.12.2026||Mo, 21.12.2026||Mi, 23.12.2026",
        "22.12.||21.12.||23.12.",
    ],
)
def test_orders_as_an_erp_writes_them(read, values):
    assert turns(read(listing(values.split("|")))) == "1-0-2"


def test_dates_in_a_workbook_give_the_order(read):
    days = [datetime.date(2026, 12, 22), datetime.datetime(2026, 12, 21, 7), datetime.date(2026, 12, 22)]
    rows = [["tag", "stack", "tier", "Reihenfolge"], *([f"B{i}", "A", 1, day] for i, day in enumerate(days))]
    assert turns(read(workbook(Stock=rows))) == "101"


@pytest.mark.parametrize(
    ("values", "heading", "answer", "expected"),
    [
        ("01/02/2026|02/01/2026", "order", "dates=day-first", "10"),
        ("01/02/2026|02/01/2026", "order", "dates=month-first", "01"),
        ("01022026|02012026", "order", "dates=day-first", "10"),
        ("011226|301126", "Sequence", "digits=dates", "10"),
        ("0|0||1", "order", "order-0=none", "---0"),
        ("4500231|4500102", "Order", "order=sequence", "10"),
        ("4500231|4500102", "Order", "order=detail", "--"),
        ("SO-1002|SO-1001", "Order No.", "order=detail", "--"),
        ("26/0412|26/0398", "Order number", "order=detail", "--"),
        ("46378|46377", "Order", "order=sequence", "10"),
    ],
)
def test_an_order_that_is_not_plain_is_asked_about(read, values, heading, answer, expected):
    text, (key, _, word) = listing(values.split("|"), heading), answer.partition("=")
    assert read(text).refusal.question.key == key
    assert turns(read(text, answers={key: word})) == expected


@pytest.mark.parametrize("heading", ["Sales order", "Auftragsnummer", "Kundenauftrag", "Št. naročila"])
def test_a_sales_order_is_no_order_of_leaving(read, heading):
    reading = read(listing([4500231, 4500102], heading))
    assert (turns(reading), "holds sales order numbers" in str(reading.doubts[0])) == ("--", True)


@pytest.mark.parametrize(
    ("values", "told"), [("1|0|2", "The order 0 is"), ("1|9999|9999|", "The order 9999 is")]
)
def test_a_number_that_may_stand_for_none_is_kept_and_told(read, values, told):
    reading = read(listing(values.split("|")))
    assert ("-" in turns(reading)[:3], str(reading.doubts[0])[: len(told)]) == (False, told)


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        *(
            (h, "10")
            for h in (
                "Priority (highest first)",
                "Rank (desc)",
                "Priorität (höchste zuerst)",
                "Rang absteigend",
                "Prioriteta (padajoče)",
                "Prioriteta (najvišja najprej)",
                "Priority (1 = lowest)",
                "Priority (9 = highest)",
                "Priority - highest first",
                "Prio ↓",
            )
        ),
        *(
            (h, "01")
            for h in (
                "Priority (1 = highest)",
                "Priorität (1 = höchste)",
                "Prioriteta (1 = najvišja)",
                "Order (low to high)",
                "Priority",
            )
        ),
    ],
)
def test_a_heading_says_which_end_leaves_first(read, heading, expected):
    assert turns(read(listing([1, 9], heading))) == expected


def test_highest_first_leaves_order_0_in_stock(read):
    assert turns(read(listing([1, 0, 9, 0]), highest_first=True)) == "1-0-"


def tagged(tags):
    return "tag;stack;tier\n" + "".join(f"{tag};S{i};1\n" for i, tag in enumerate(tags))


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("4100.0|4101.0|B7", "4100|4101|B7"),
        ("4100,00|4101", "4100|4101"),
        ("4100.0|4100.1", "4100.0|4100.1"),
        ("'00410|’00411|00412", "00410|00411|00412"),
        ("'B1'|O'Neil", "B1|O'Neil"),
        ("\u202aB1\u202c|\u2066B2\u2069|B\xad3|\u200fB4\u2007", "B1|B2|B3|B4"),
        ("B1|-|–|---|n/a|(empty)|leer|frei|prazno|<< empty >>|/", "B1"),
        ("B1|0|0", "B1"),
        ("0|1", "0|1"),
        ("12E3|5E11|1-2|MAR7", "12E3|5E11|1-2|MAR7"),
    ],
)
def test_tags_are_repaired_and_their_stacks_stay(read, written, meant):
    yard = read(tagged(written.split("|"))).checked()
    assert ("|".join(stock(yard)), len(yard.stacks)) == (meant, written.count("|") + 1)


@pytest.mark.parametrize(
    ("tag", "key"),
    [
        *((tag, "rounded-tags") for tag in ("5E+11", "4,50012E+11", "1.23457e+17")),
        *(
            (tag, "date-tags")
            for tag in (
                "12-Mar",
                "12. Mrz",
                "Mar-12",
                "3.okt",
                "12.03.2026",
                "3/12/2026",
                "2026-03-12 00:00:00",
            )
        ),
    ],
)
def test_a_tag_that_cannot_be_repaired_is_not_taken_unasked(read, tag, key):
    assert read(tagged([tag, "B1"])).refusal.question.key == key
    assert tag in read(tagged([tag, "B1"]), answers={key: "keep"}).checked().bundles


def test_a_workbook_keeps_15_digits_of_a_long_tag(read):
    rows = [["tag", "stack", "tier"], [340123450000000000, "A", 1]]
    assert read(workbook(Stock=rows)).refusal.question.key == "rounded-tags"


def test_a_dash_with_an_order_is_a_bundle_without_a_tag(read):
    assert faults(read("tag;stack;tier;order\nB1;A;1;1\n-;A;1;2").refusal) == [
        "Row 3: A bundle in stack A has no tag."
    ]


@pytest.mark.parametrize(
    ("heading", "gone", "there"),
    [
        ("Quantity", "0", "1"),
        ("Menge", "0,000", "1,000"),
        ("Količina", "0", "2"),
        ("On hand", "0.0", "1"),
        ("Bestand (kg)", "0", "2000"),
        ("Zaloga", "0 kos", "1 kos"),
    ],
)
def test_a_bundle_with_a_quantity_of_0_has_left_its_stack_empty(read, heading, gone, there):
    reading = read(listing([there, gone], heading), columns={"order": None})
    assert (list(reading.checked().bundles), list(reading.value.stacks)) == (["B0"], ["S0", "S1"])
    assert str(reading.notes[0]) == "1 row with a quantity of 0 left out: B1 in row 3."


@pytest.mark.parametrize("values", [[4500231, 4500102], [300000, 20000]])
def test_under_our_own_heading_large_numbers_stay_the_order_with_a_warning(read, values):
    reading = read(listing(values))
    assert (turns(reading), len(reading.doubts)) == ("10", 1)


def test_no_pieces_may_mean_that_nobody_counted(read):
    assert read(listing([40, 0], "Stück")).refusal.question.key == "quantity-0"


def test_a_column_of_zeros_may_not_be_in_use(read):
    assert read(listing([0, 0], "Qty")).refusal.question.key == "quantity-0"


@pytest.mark.parametrize(
    ("heading", "gone", "there"),
    [
        ("Status", "Cancelled", "open"),
        ("Status", "90 - storniert", "offen"),
        ("Stanje", "preklicano", "odprto"),
        ("Line status", "shipped", "not shipped"),
        ("Bemerkung", "STORNO", "Rost"),
        ("Note", "cancelled by customer", "bent"),
        ("Deleted", "X", ""),
        ("Storniert", "ja", "nein"),
        ("Löschkennzeichen", "L", ""),
        ("Shipped", "TRUE", "FALSE"),
    ],
)
def test_a_status_is_asked_about(read, heading, gone, there):
    text = listing([there, gone], heading)
    assert read(text).refusal.question.rows == [3]
    assert list(read(text, answers={"status": "leave"}).checked().bundles) == ["B0"]
    assert len(read(text, answers={"status": "read"}).checked().bundles) == 2


@pytest.mark.parametrize(
    ("heading", "value"), [("Status", "finished"), ("Delivered", "2026-03-02"), ("Note", "not cancelled")]
)
def test_a_harmless_status_is_not(read, heading, value):
    assert read(listing([value], heading)).questions == {}


ROWS = [["tag", "stack", "tier", "order"], ["B1", "A", 1, 1], ["B2", "B", 1, 2]]


def test_stock_that_a_filter_hides_may_still_be_there(read):
    def hide(book):
        book.active.row_dimensions[3].hidden = True

    data = workbook(hide, Stock=ROWS)
    assert str(read(data).refusal) == "1 row is hidden or filtered out: B2 in row 3."
    assert [len(read(data, answers={"hidden": word}).value.bundles) for word in ("read", "leave")] == [2, 1]


def struck(*cells):
    def strike(book):
        for cell in cells:
            book.active[cell].font = Font(strike=True)

    return workbook(strike, Stock=ROWS)


def test_a_struck_bundle_is_left_out_and_a_struck_order_is_asked_about(read):
    assert list(read(struck("A3")).checked().bundles) == ["B1"]
    assert read(struck("D3")).refusal.question.key == "struck-cells"
    assert stock(read(struck("D3"), answers={"struck-cells": "blank"}).checked())["B2"] == ("B", 1, 1, None)
