import datetime
from threading import Event

import pytest

from ssbgui.files.base.sheet import WhichSheet
from ssbgui.files.formats import book as reader
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Choices
from ssbgui.messages import Cancelled
from tests.files.helpers import faults, stock, unzipped, workbook, zipped

HEADER = ["Tag", "Stack", "Level", "Position", "Priority"]
ROWS = [HEADER, ["B1", "A", 1, 1, 2], ["B2", "A", 2.0, "left", 1]]
STOCK = {"B1": ("A", 1, 1, 2), "B2": ("A", 2, 1, 1)}
SHEET = "xl/worksheets/sheet1.xml"


def with_sheet(cells, **parts):
    xml = f'<x:worksheet xmlns:x="x"><x:sheetData>{cells}</x:sheetData></x:worksheet>'
    return zipped(unzipped(workbook(Stock=ROWS)) | {SHEET: xml} | parts)


def test_a_title_and_empty_rows_are_passed_over_whatever_the_suffix(read):
    assert (
        stock(read(workbook(Stock=[["Hall 2"], [], *ROWS[:2], [], ROWS[2]]), "yard.csv").checked()) == STOCK
    )


def test_cells_read_as_their_owner_sees_them(read):
    def formats(book):
        book.active["A2"].number_format = "00000"
        book.active["A4"].number_format = '"B"000'

    rows = [
        [*HEADER, "made", "mass"],
        [417, 1, 1, 1, 1, datetime.date(2026, 3, 4), 0.1 + 0.2],
        [417.0, 1, 1],
        [7, 1, 1],
    ]
    yard = read(workbook(formats, Stock=rows)).checked()
    assert yard.stacks["1"].tiers == (("00417", "417", "B007"),)
    assert yard.bundles["00417"].details == {"made": "2026-03-04", "mass": "0.3"}


def test_a_merged_stack_belongs_to_each_of_its_rows(read):
    assert stock(read(workbook(lambda book: book.active.merge_cells("B2:B3"), Stock=ROWS)).checked()) == STOCK


def test_a_formula_without_a_result_is_no_blank_order(read):
    assert faults(read(workbook(Stock=[*ROWS, ["B3", "A", 1, 2, "=E2+1"]])).refusal) == [
        "Row 4: B3 has a formula without a result. Save the file again in Excel."
    ]


def test_results_rich_text_and_cells_without_addresses(read):
    def text(*runs):
        pieces = "".join(f"<x:r><x:t>{run}</x:t></x:r>" for run in runs)
        return f'<x:c t="inlineStr"><x:is>{pieces}<x:rPh><x:t>?</x:t></x:rPh></x:is></x:c>'

    header = "".join(map(text, ["tag", "stack", "tier", "order"]))
    bundle = text("B", "1") + text("A") + "<x:c><x:v>1</x:v></x:c><x:c><x:f>2+3</x:f><x:v>5</x:v></x:c>"
    assert stock(read(with_sheet(f"<x:row>{header}</x:row><x:row>{bundle}</x:row>")).checked()) == {
        "B1": ("A", 1, 1, 5)
    }


def test_shared_strings_as_excel_writes_them(read):
    words = ["tag", "stack", "tier", " 00417", "A_x0026_B"]
    strings = "".join(f'<si><t xml:space="preserve">{word}</t></si>' for word in words)
    cells = [f'<x:c t="s"><x:v>{index}</x:v></x:c>' for index in range(5)]
    rows = f"<x:row>{''.join(cells[:3])}</x:row><x:row>{''.join(cells[3:])}<x:c><x:v>1</x:v></x:c></x:row>"
    links = "xl/_rels/workbook.xml.rels"
    link = b'<Relationship Id="s" Type="a/sharedStrings" Target="strings.xml"/></Relationships>'
    listing = unzipped(workbook(Stock=ROWS))[links].replace(b"</Relationships>", link)
    data = with_sheet(rows, **{links: listing, "xl/strings.xml": f"<sst>{strings}</sst>"})
    assert stock(read(data).checked()) == {"00417": ("A&B", 1, 1, None)}


def test_too_many_rows_are_refused_before_they_are_read(read):
    rows = "<row><c><v>1</v></c></row>" * 60_000
    assert "more than 50000 bundles" in str(read(with_sheet(rows + "<broken")).refusal)


def test_a_cell_in_the_far_corner_costs_nothing(read):
    def corner(book):
        book.active["XFD2"] = "far"

    assert read(workbook(corner, Stock=ROWS)).value.bundles["B1"].details == {"column XFD": "far"}


def test_several_layouts_need_a_choice(read):
    data = workbook(North=ROWS, South=ROWS[:2])
    refusal = read(data).refusal
    assert isinstance(refusal, WhichSheet)
    assert "North, South" in str(refusal)
    assert list(read(data, sheet="south").value.bundles) == ["B1"]
    assert str(read(data, sheet="East").refusal) == "There is no sheet “East”. The sheets are: North, South."


def test_the_only_layout_is_taken_and_another_table_is_mentioned(read):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    quiet = read(workbook(hide, Notes=[["Counted on Monday"]], Empty=[], Stock=ROWS, Old=ROWS))
    assert (stock(quiet.value), quiet.doubts) == (STOCK, [])
    told = read(workbook(Prices=[["grade", "price", "unit"]], Stock=ROWS))
    assert [*map(str, told.doubts)] == ["Of the sheets Prices, Stock, only Stock is read."]


def test_the_unpacked_size_is_limited(read, monkeypatch):
    assert reader.MAX_UNPACKED_MB == 200
    monkeypatch.setattr(reader, "MAX_UNPACKED_MB", 1)
    assert "unpacks to more than 1 MB" in str(read(with_sheet(" " * 2**20)).refusal)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (workbook(Stock=ROWS)[:-40], "damaged"),
        (with_sheet("<x:row>"), "damaged"),
        (with_sheet("", **{SHEET: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
        (zipped({"content.xml": "<a/>"}), "not an Excel workbook"),
        (workbook(Stock=[]), "empty"),
    ],
    ids=["cut short", "broken XML", "entities", "another zip", "empty"],
)
def test_what_is_no_sound_workbook_is_refused(read, data, cause):
    assert cause in str(read(data).refusal)


def test_reading_can_be_cancelled():
    stop = Event()
    stop.set()
    with pytest.raises(Cancelled):
        read_layout(workbook(Stock=ROWS), Choices(), stop)


@pytest.mark.parametrize(
    ("code", "tag"),
    [
        ("00000;@", "00417"),
        ("[$-409]00000_ ", "00417"),
        ("#00000", "00417"),
        (r"00\-000", "00-417"),
        ("0-0", "41-7"),
        ('0000"/24;"', "0417/24;"),
        ('0" kg"', "417"),
        ("#,##0.00", "417"),
    ],
)
def test_a_format_that_spells_a_tag(read, code, tag):
    def formats(book):
        book.active["A2"].number_format = code

    assert [*read(workbook(formats, Stock=[HEADER, [417, "A", 1]])).checked().bundles] == [tag]
