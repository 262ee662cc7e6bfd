"""Facts in a table's further columns, the lists that have no yard, and what is remembered of an export."""

import json
from datetime import date, datetime
from pathlib import Path

import pytest

from ssbgui.files import read_yard, write_yard
from ssbgui.files.layouts.bundle_lists import read_arrivals, read_stock
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Choices
from ssbgui.files.table.remembered import remember, store
from ssbgui.yard import FactColumns, Site
from ssbgui.yard.facts import Facts, facts_of
from tests.files.helpers import faults, stock, workbook


def column(heading, *values, more=""):
    rows = "".join(f"B{i}|S{i}|1|{i + 1}|{value}|{more and 40000}\n" for i, value in enumerate(values))
    return f"tag|stack|tier|order|{heading}|{more}\n{rows}"


def facts(reading, name):
    return [getattr(reading.checked().facts[tag], name) for tag in sorted(reading.value.bundles)]


@pytest.mark.parametrize(
    ("heading", "values", "kg"),
    [
        ("Mass (t)", ["4.480", "4,48"], [4480, 4480]),
        ("Gewicht [kg]", ["4.480", "939,500", "1.939,500"], [4480, 939.5, 1939.5]),
        ("Teža", ["4,48 t", "2000"], [4480, 2000]),
        ("Weight", ["950", "1.250"], [950, 1250]),
    ],
)
def test_a_plain_mass_raises_no_doubt(read, heading, values, kg):
    reading = read(column(heading, *values))
    assert (facts(reading, "mass"), reading.told) == (kg, [])


def test_an_unclear_mass_is_unknown_and_told_until_a_rule_needs_it(read):
    reading, cause = (
        read(column("Weight", "4.480")),
        "“4.480” in row 2 under “Weight” could be tonnes or kilograms.",
    )
    assert (facts(reading, "mass"), [*map(str, reading.told)]) == ([None], [f"{cause} It is left unknown."])
    assert str(read(column("Weight", "4.480", more="stack_max_mass")).refusal) == cause
    assert [
        facts(read(column("Weight", "4.480", "2.5"), answers={"mass": unit}), "mass") for unit in ("t", "kg")
    ] == [
        [4480, 2500],
        [4480, 2.5],
    ]


def test_a_mass_too_light_for_a_bundle_is_doubted(read):
    assert "could be tonnes" in str(read(column("mass", "2.5")).doubts[0])


def test_lengths_in_millimetres_are_plain_but_600_is_not(read):
    reading = read(column("Länge", "6000", "12.000"))
    assert (facts(reading, "length"), str(reading.notes[0])) == ([6, 12], "“Länge” is read in millimetres.")
    assert facts(read(column("Länge", "600")), "length") == [None]
    assert facts(read(column("Länge", "600"), answers={"length": "cm"}), "length") == [6]


def test_one_date_settles_its_column_and_none_is_guessed(read):
    assert facts(read(column("Due", "03/04/2026", "04/13/2026")), "due") == [
        date(2026, 3, 4),
        date(2026, 4, 13),
    ]
    assert facts(read(column("Due (dd/mm/yyyy)", "03/04/2026")), "due") == [date(2026, 4, 3)]
    reading = read(column("Due", "03/04/2026"))
    assert (facts(reading, "due"), "the day or the month first" in str(reading.doubts[0])) == ([None], True)
    assert facts(read(column("Due", "03/04/2026"), answers={"dates": "month-first"}), "due") == [
        date(2026, 3, 4)
    ]


def test_unreadable_facts_are_told_with_their_cells(read):
    assert [*map(str, read(column("Termin", "2026-03-02", *["soon"] * 7, "00.00.0000")).told)] == [
        *(f"Row {row}, Termin: “soon” is not a date." for row in range(3, 8)),
        "2 more cells can't be read either.",
    ]


ODD = "tag;stack;tier;Sorte;Ø;Wann;Seit;Los;QS;Wieviel;L\nB1;A;1;C45;30;9.3.2026;1.2.2026;H7;x;4,480;6\n"
CHOSEN = {
    "material": "Sorte+Ø",
    "due": "Wann",
    "received": "G",
    "heat": "Los",
    "hold": "QS",
    "mass": "Wieviel",
    "length": "L",
}
FACTS = Facts("C45-30", date(2026, 3, 9), datetime(2026, 2, 1), "H7", 4480, 6, True)


@pytest.mark.parametrize("suffix", [".json", ".csv"])
def test_the_user_says_which_column_is_which_and_the_layout_keeps_it(read, tmp_path, suffix):
    yard = read(ODD, columns=CHOSEN, answers={"mass": "t"}, max_age=30).checked()
    assert (yard.facts["B1"], yard.bundles["B1"].details["Sorte"], yard.site.max_age_days) == (
        FACTS,
        "C45",
        30,
    )
    write_yard(yard, tmp_path / f"saved{suffix}")
    assert read_yard(tmp_path / f"saved{suffix}") == yard


def test_a_native_layout_gains_facts_too(read, tmp_path):
    write_yard(read(ODD, columns={"order": None}).checked(), tmp_path / "saved.json")
    choices = Choices(columns=CHOSEN | {"received": "Seit"}, answers={"mass": "t"})
    assert read_layout(tmp_path / "saved.json", choices).checked().facts["B1"] == FACTS


def test_a_fact_can_be_switched_off_but_not_put_in_a_places_column(read):
    assert facts(read(column("Charge", "H7"), columns={"heat": None}), "heat") == [None]
    assert "“stack” holds something else" in str(read(column("x", 1), columns={"heat": "stack"}).refusal)


def test_a_yard_that_breaks_its_rules_loads_with_a_warning(read):
    reading = read(column("mass", "50 t", "", more="stack_max_mass"))
    assert (reading.refusal, reading.doubts) == (None, [])
    assert "1 bundle has no mass, so the site rules assume the worst: B1." in map(str, reading.notes)
    assert "Stack S0 breaks a site rule with B0: it would hold 50 t of 40." in map(str, reading.notes)


def test_arrivals_carry_what_was_settled_into_any_yard():
    text = ODD.replace("stack;tier;", "").replace("A;1;", "").encode()
    (bundle,) = (
        read_arrivals(text, Choices(columns=CHOSEN | {"received": "Seit"}, answers={"mass": "t"}))
        .checked()
        .bundles
    )
    for columns in (FactColumns(), FactColumns((("material", ("Güte",)),), mass_unit="kg")):
        assert facts_of(bundle.details, columns) == FACTS


def test_arrivals_are_read_as_their_yard_writes_its_facts():
    site = Site(facts=FactColumns(mass_unit="t", day_first=False))
    result = read_arrivals(b"Tag,Mass,Due\nB1,4.480,03/04/2026", site=site)
    assert (result.value.bundles[0].details, result.told) == ({"Mass": "4.480", "Due": "03/04/2026"}, [])


@pytest.mark.parametrize(
    "text",
    [
        "B1\nB2",
        "Tag\nB1\nB2\nTotal: 2",
        "Zugänge;Seite 1\nBund;Güte\nB1\nZugänge;Seite 2\nBund;Güte\nB2",
        "Zugänge 21.12.2026\n\nBund;Güte;Status\nB1;C45;shipped\nB2;C45\n2;Summe\nSeite 1 von 1",
        "Št. snopa;Količina\n'B1;1\nB9;0\nB2;1",
    ],
)
def test_the_ways_in_which_arrivals_are_written(text):
    assert [bundle.tag for bundle in read_arrivals(text.encode()).checked().bundles] == ["B1", "B2"]


def test_a_customer_named_total_makes_no_total_row():
    assert len(read_arrivals(b"tag,customer\n4100,Total SA\n4101,Acme").checked().bundles) == 2


def test_every_fault_of_a_list_is_named():
    assert faults(
        read_stock(b"tag,stack,tier\nB1,A,1\nB1,A,2\n,A,1\n#N/A,A,1\nB2,A,top\nB3,A,1,x").refusal
    ) == [
        "Row 3: The tag B1 is already used in row 2.",
        "Row 4: “A” has no tag.",
        "Row 5: “#N/A” is a formula's error.",
        "Row 6: The tier of B2 must be a whole number, not “top”.",
        "Row 7: B3 has more cells than there are headings.",
    ]


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("Tag,Grade\nB1,C45", (None, None, None)),
        ("Tag,Rack\nB1,3", ("03", None, None)),
        ("Tag,Rack\nB1,R-2", ("R-2", None, None)),
        ("Tag,Rack\nB1,A-1-2", ("A-1-2", None, None)),
        ("Tag,Rack\nB1,03-4-2", ("03", 4, 2)),
        ("Tag,Rack,Level,Slot\nB1,03,9,right\n,04", ("03", 9, 3)),
    ],
)
def test_the_erps_stock_with_as_much_of_a_place_as_it_has(text, place):
    (listed,) = read_stock(text.encode(), stacks=["03", "A-1-2"]).checked()
    assert (listed.bundle.tag, *listed[1:4]) == ("B1", *place)


EXPORT = "Liste\nNr;Regal;Hoehe;Turn;Status\nB1;A;1;1;storniert\nB2;A;1;2\nB3;A;2;3\n"
SAID = Choices(
    columns={"bundle": 0, "stack": "B", "tier": "Hoehe", "order": 3},
    answers={"status": "leave"},
    highest_first=True,
)
AGAIN = Choices(recall=True)


def test_the_same_export_is_read_again_as_it_was_settled_in_any_order_of_columns():
    assert read_layout(EXPORT.encode(), AGAIN).refusal
    remember(read_layout(EXPORT.encode(), SAID))
    later = b"Turn;Status;Hoehe;Regal;NR\n1;;1;C;X1\n2;;1;C;X2\n3;storniert;1;C;X3"
    reading = read_layout(later, AGAIN)
    assert stock(reading.checked()) == {"X1": ("C", 1, 1, 2), "X2": ("C", 1, 2, 1)}
    assert str(reading.notes[0]) == "The file is read as you chose before for these headings."
    assert read_layout(later, Choices()).refusal
    assert read_layout(later.replace(b"Turn", b"Other"), AGAIN).refusal
    assert read_arrivals(later, AGAIN).refusal


def test_a_store_of_version_1_is_read():
    store().write_bytes((Path(__file__).parents[1] / "samples" / "headings-1.json").read_bytes())
    assert stock(read_layout(EXPORT.encode(), AGAIN).checked()) == {
        "B2": ("A", 1, 1, 3),
        "B3": ("A", 2, 1, 2),
    }


def test_the_sheet_and_the_code_page_are_remembered():
    sheets = workbook(**{name: [["tag", "stack", "tier"], [name, "A", 1]] for name in ("North", "South")})
    text = "id,stack,tier\nCrè,A,1\n".encode("cp1252")
    remember(read_layout(sheets, Choices(sheet="South")))
    remember(read_layout(text, Choices(encoding="cp1252")))
    readings = [read_layout(data, AGAIN) for data in (sheets, text)]
    assert [(*reading.checked().bundles, reading.doubtful) for reading in readings] == [
        ("South", False),
        ("Crè", False),
    ]


def test_damaged_tags_and_a_turned_yard_of_our_own_are_not_remembered():
    text = b"bundle,stack,tier,slot,order\n5E+11,A,1,1,1\n"
    remember(read_layout(text, Choices(answers={"rounded-tags": "keep"}, top_first=True)))
    reading = read_layout(text, AGAIN)
    assert (reading.refusal.question.key, reading.choices.top_first) == ("rounded-tags", False)


@pytest.mark.parametrize(
    "kept", ["{", '{"version": 1, "exports": 3}', '{"version": 1, "exports": [{"kind": []}]}']
)
def test_a_damaged_store_only_means_asking_again(kept):
    store().write_text(kept)
    assert read_layout(EXPORT.encode(), AGAIN).refusal
    remember(read_layout(EXPORT.encode(), SAID))
    assert read_layout(EXPORT.encode(), AGAIN).refusal is None


def test_a_newer_store_is_neither_used_nor_replaced():
    remember(read_layout(EXPORT.encode(), SAID))
    store().write_text(newer := json.dumps(json.loads(store().read_text()) | {"version": 2}))
    remember(read_layout(EXPORT.encode(), SAID))
    assert (store().read_text(), bool(read_layout(EXPORT.encode(), AGAIN).refusal)) == (newer, True)
