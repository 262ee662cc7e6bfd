"""As people really save them, files give the same yard as a clean one."""

import unicodedata

import pytest

from ssbgui.files.base.sheet import Ambiguous
from tests.files.helpers import faults, stock

CLEAN = """bundle,stack,tier,slot,order,grade
00417,A,1,1,2,Mačka šž
417,A,1,2,,S355
B1190,A,1,3,3,Maß ä
B1212,A,2,1,1,42CrMo4
,B,,,,
"""
HEADER, BODY = CLEAN.split("\n", 1)
ROWS = [line.split(",") for line in CLEAN.splitlines()]


def joined(rows, separator=","):
    return "".join(separator.join(row) + "\n" for row in rows)


def with_column(index, *values):
    return [[*row[:index], value, *row[index + 1 :]] for row, value in zip(ROWS, values, strict=True)]


SAME = {
    **{code: CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    **{code: CLEAN.encode(code) for code in ("cp1250", "iso8859-2", "cp852")},
    **{f"separator {mark!r}": joined(ROWS, mark) for mark in (";", "\t", "|", " , ", "; ")},
    **{
        f"line end {end!r}": CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", "\n\n", "\n,,,,,\n")
    },
    "Excel's Unicode text": joined(ROWS, "\t").replace("\n", "\r\n").encode("utf-16"),
    "decomposed accents": unicodedata.normalize("NFD", CLEAN),
    "sep line": "sep=;\n" + joined(ROWS, ";"),
    "sep line with a mark": ('"sep=~"\r\n' + joined(ROWS, "~")).encode("utf-8-sig"),
    "title": "Bundles by stack, tier and slot\nHall 2;21.12.2026\n\n" + CLEAN,
    "title with commas over semicolons": "Stock, hall 2, Monday, week 52\n" + joined(ROWS, ";"),
    "all quoted": joined([[f'"{cell}"' for cell in row] for row in ROWS]),
    "no-break spaces": joined([[f"\xa0{cell} " for cell in row] for row in ROWS]),
    "columns reversed": joined([row[::-1] for row in ROWS]),
    "rows reversed": joined([ROWS[0], *ROWS[:0:-1]]),
    "empty first column": joined([["", *row] for row in ROWS]),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "short rows": CLEAN.replace(",B,,,,", ",B"),
    "upper case": "BUNDLE,Stack,TIER,Slot,ORDER,grade\n" + BODY,
    "tag": "Tag,Stack,Level,Position,Priority,grade\n" + BODY,
    "ID": "ID,Stack No.,Layer,Pos.,Sequence,grade\n" + BODY,
    "SSB": "SSB no,stack_name,Tier (1 = bottom),Slot #,Order number,grade\n" + BODY,
    "German": "Bund-Nr.,Stapel,Lage,Platz,Priorität,grade\n" + BODY,
    "Slovene": "Sveženj,Sklad,Plast,Mesto,Vrstni red,grade\n" + BODY,
    "3.0": joined(with_column(4, "order", "2.0", "", "3.00", "1e0", "")),
    "3,0": joined(with_column(2, "tier", "1,0", "1,0", "1,00", "2,0", ""), ";"),
    "quoted 3,0": joined(with_column(4, "order", '"2,0"', "-", '"3,0"', '"1,0"', "")),
    "sides": joined(with_column(3, "slot", "Left", "MIDDLE", "right", "L", "")),
    "no slots": joined([row[:3] + row[4:] for row in ROWS]),
    "some slots": joined(with_column(3, "slot", "", "", "3", "", "")),
    "formula that keeps zeros": CLEAN.replace("00417", '="00417"'),
    "header repeated": CLEAN.replace("B1190", f"{HEADER}\nB1190"),
    "end-of-file mark": CLEAN + "\x1a",
    "lined up": "Stock list\n" + "".join("".join(cell.ljust(11) for cell in row) + "\n" for row in ROWS),
    "table with bars": joined(
        [["", *ROWS[0], ""], ["", *["---"] * 6, ""], *[["", *r, ""] for r in ROWS[1:]]], "|"
    ),
}


def test_the_clean_file(read):
    reading = read(CLEAN)
    assert stock(reading.value) == {
        "00417": ("A", 1, 1, 2),
        "417": ("A", 1, 2, None),
        "B1190": ("A", 1, 3, 3),
        "B1212": ("A", 2, 1, 1),
    }
    assert (list(reading.value.stacks), reading.doubts) == (["A", "B"], [])
    assert reading.value.bundles["00417"].details == {"grade": "Mačka šž"}


@pytest.mark.parametrize("name", SAME)
def test_the_same_yard_as_the_clean_file(read, name):
    assert read(SAME[name]).checked() == read(CLEAN).checked()


def test_single_spaces_separate_too(read):
    assert stock(read("bundle stack tier slot order\nB1 A 1 1 10\nB200 A 2 1 2\n").checked()) == {
        "B1": ("A", 1, 1, 10),
        "B200": ("A", 2, 1, 2),
    }


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Čelik Štore, žica", "cp1250"),
        ("Größe ä", "cp1252"),
        ("Ø20 Stahl", "cp1252"),
        ("pièce à côté", "cp1252"),
        ("Señor Muñoz", "cp1252"),
        ("pręt żebrowany Łódź", "cp1250"),
        ("Größe Stück", "cp850"),
        ("Арматура сталь", "cp1251"),
    ],
)
def test_code_pages_keep_their_letters(read, text, code):
    yard = read(f'bundle,stack,tier,note\nB1,A,1,"{text}"\n'.encode(code)).checked()
    assert yard.bundles["B1"].details["note"] == text


def test_a_guessed_code_page_is_told_and_can_be_overruled(read):
    data = "bundle,stack,tier,order\nMačka,A,1,1\n".encode("cp1250")
    assert "read as cp1250. Check the spelling of “Mačka”" in str(read(data).doubts[0])
    chosen = read(data, encoding="cp1252")
    assert (list(chosen.value.bundles), chosen.doubts) == (["Maèka"], [])
    assert read(data.replace(b"\xe8", b"\x9a")).doubts == []  # š is the same in both


def test_decimal_commas_in_details_become_points(read):
    yard = read("bundle;stack;tier;mass;note\nB1;A;1;2,5;1,2\nB2;A;1;3;rust\n").checked()
    assert yard.bundles["B1"].details == {"mass": "2.5", "note": "1,2"}


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (["999", "1.000", "1.001"], [999, 1000, 1001]),
        (["1.000", "2.000", "3.000"], [1, 2, 3]),
        (["1 000", "5", "0"], [1000, 5, 0]),
    ],
)
def test_the_column_settles_thousands(read, written, meant):
    rows = "".join(f"B{i};A;1;{order}\n" for i, order in enumerate(written))
    yard = read("bundle;stack;tier;order\n" + rows).checked()
    assert [yard.bundles[f"B{i}"].order for i in range(3)] == meant


def test_a_number_that_could_be_either_is_not_guessed(read):
    assert faults(read("bundle;stack;tier;order\nB1;A;1;2\nB2;A;1;1.500\n").refusal) == [
        "Row 3: The order number of B2 is unclear: write “1.500” without a point or comma."
    ]


def test_stack_names_are_united_unless_both_have_a_first_slot(read):
    one = read("bundle,stack,tier,slot\nB1,A,1,1\nB2,A,1,2\nB3,a,2,1\n")
    assert (list(one.value.stacks), str(one.doubts[0])) == (["A"], "Stack a is taken to be stack A.")
    assert len(read("bundle,stack,tier,slot\nB1,A,1,1\nB2,a,1,1\n").value.stacks) == 2
    assert list(read("bundle,stack,tier\nB1,1.0,1\nB2,2.0,1\n").value.stacks) == ["1", "2"]


def test_a_note_in_a_column_without_a_heading_is_kept(read):
    assert read("bundle,stack,tier,\nB1,A,1,rust\n").value.bundles["B1"].details == {"column D": "rust"}


def test_a_total_row_is_left_out_and_told(read):
    reading = read("stack,bundle,tier,order\nA,B1,1,1\nTotal: 1,,,\n")
    assert (list(reading.value.stacks), *map(str, reading.told)) == (
        ["A"],
        "1 total row skipped: “Total: 1” in row 3.",
    )


def test_our_own_heading_beats_another_word_for_it(read):
    yard = read("ID,bundle,stack,tier,order,priority\n7,B1,A,1,2,high\n").checked()
    assert (yard.bundles["B1"].order, yard.bundles["B1"].details) == (2, {"ID": "7", "priority": "high"})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "Nr,Regal,Hoehe\nB1,A,1\n",
            "No heading is known for the bundle tag. The headings are: Nr, Regal, Hoehe.",
        ),
        ("tag,ID,stack,tier\nB1,1,A,1\n", "Several columns could hold the bundle tag: tag, ID."),
        ("B1,A,1,1,1\nB2,A,1,2,2\n", "The table has no headings"),
        ("bundle,stack,tier,Turn\nB1,A,1,2\nB2,A,1,1\n", "order number, but “Turn” may hold it"),
        ("bundle,stack,tier,Side,order\nB1,A,1,right,1\n", "slot, but “Side” may hold it"),
    ],
)
def test_what_is_ambiguous_is_never_guessed(read, text, cause):
    refusal = read(text).refusal
    assert isinstance(refusal, Ambiguous)
    assert cause in str(refusal)


def test_columns_are_chosen_by_heading_letter_or_number(read):
    text = "Lager\nNr,Regal,Hoehe,Turn\nB1,A,1,2\nB2,A,2,1\n"
    yard = read(text, columns={"bundle": "nr", "stack": "B", "tier": "3", "order": "Turn"}).checked()
    assert stock(yard) == {"B1": ("A", 1, 1, 2), "B2": ("A", 2, 1, 1)}


def test_a_file_without_headings_keeps_its_first_row(read):
    yard = read("B1,A,1\nB2,A,1\n", columns={"bundle": 0, "stack": 1, "tier": 2}).checked()
    assert list(yard.bundles) == ["B1", "B2"]


def test_the_user_can_turn_tiers_and_order_round(read):
    text = "bundle,stack,tier,order\nB1,A,1,1\nB2,A,2,5\nB3,B,1,2\n"
    assert stock(read(text, top_first=True, highest_first=True).checked()) == {
        "B1": ("A", 2, 1, 5),
        "B2": ("A", 1, 1, 1),
        "B3": ("B", 1, 1, 4),
    }


def test_tiers_come_from_the_row_order_on_request(read):
    text = "bundle,stack\n" + "B0,A\nB1,A\nB2,A\nTotal 3,A\n"
    assert read(text, columns={"tier": None}).value.stacks["A"].tiers == (
        ("B0", "B1", "B2"),
        ("Total 3", None, None),
    )


def test_all_faults_at_once_with_row_and_bundle(read):
    text = """Title

bundle,stack,tier,slot,order
B1,A,1,1,1
B1,A,1,2,2
B2,A,1,1,3
B3,A,3,1,4
B4,B,two,1,5
B5,B,1,top,soon
B6,,1,1,6
,B,1,3,7
B7,C,7,1,8
B4,C,1,4,2.5
B8,C,1,1,2,5
"""
    assert faults(read(text).refusal) == [
        "Row 5: The tag B1 is already used in row 4.",
        "Row 6: B2 and B1 are both in stack A, tier 1, slot 1.",
        "Row 7: B3 floats in stack A: tier 2 below it is empty.",
        "Row 8: The tier of B4 must be a whole number, not “two”.",
        "Row 9: The slot of B5 must be a number, or left, middle or right, not “top”.",
        "Row 9: The order number of B5 must be a whole number, not “soon”.",
        "Row 10: B6 has no stack.",
        "Row 11: A bundle in stack B has no tag.",
        "Row 12: B7 is in tier 7 of stack C, but the tiers go from 1 to the limit of 6.",
        "Row 13: The order number of B4 must be a whole number, not “2.5”.",
        "Row 13: The tag B4 is already used in row 8.",
        "Row 13: B4 is in slot 4 of stack C, but the slots go from 1 to 3.",
        "Row 14: B8 has more cells than there are headings.",
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "The file is empty."),
        (HEADER, "no bundles or stacks"),
        (CLEAN.replace("S355", '"S355'), "Row 3: a cell never ends"),
        ("B9,A,1,1,9,x\n" + CLEAN, "Row 1: B9 stands above the headings."),
        (CLEAN.encode().replace(b"S355", b"S\xff"), "Line 3 is not valid utf-8"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(32)) * 9, "not a text file"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "damaged"),
        ("B1\nB2\n", "only one column"),
        (f"{HEADER}\nB1,A,31,1\n", "30 tiers is the limit"),
        (f"{HEADER}\nB1,A,1,13\n", "a width of 12 is the limit"),
        (HEADER + "".join(f"\n,S{i}" for i in range(1001)), "more than 1000 stacks"),
        (HEADER + "\nB,A,1,1" * 50_001, "more than 50000 bundles"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_refusal_names_its_cause(read, content, cause):
    assert cause in str(read(content).refusal)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (f'{HEADER}\na,A,1,1,1,"x\nb,A,1,2,2,"\n', "Row 2: a cell seems to hold further rows."),
        ('tag\tstack\ttier\tsize\na\tA\t1\t"x\nb\tA\t1\t"\n', "Row 2: a cell seems to hold further rows."),
        ("tag,stack,Tier (1 = top)\na,A,1\n", "“Tier (1 = top)” is read with 1 as the bottom tier."),
        ("tag,stack,tier,Rank (descending)\na,A,1,1\n", "As “Rank (descending)” says, the highest number"),
        ("tag,stack,tier\n#N/A,A,1\n", "The tag or stack #N/A looks like"),
        ("tag,stack,tier\n#12,#REF!,1\n", "The tag or stack #REF! looks like"),
        ("tag,stack,tier\na,A,1\n,Total,\n", "“Total” in row 3 is taken as an empty stack."),
    ],
)
def test_a_likely_misreading_is_told(read, text, told):
    reading = read(text)
    assert (reading.refusal, [str(doubt)[: len(told)] for doubt in reading.told]) == (None, [told])


def test_a_note_of_two_lines_and_tiers_that_are_turned_round_raise_no_doubt(read):
    assert read('tag,stack,tier (top),note\na,A,1,"bent,\nrusty"\n', top_first=True).doubts == []


def test_a_binary_file_is_not_blamed_on_its_code_page(read):
    assert "not a text file" in str(read(b"\x89PNG\r\n" + bytes(range(256)) * 2 + b"\1" * 99).refusal)
