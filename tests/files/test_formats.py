"""The same marked-up table in every kind of workbook, and the limits of each."""

import base64
import datetime
import struct
from pathlib import Path
from threading import Event

import pytest
from openpyxl.styles import Font

from ssbgui.files.formats import book
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Choices
from ssbgui.files.table.kinds import LAYOUT
from ssbgui.messages import Cancelled
from tests.files.helpers import stock, unzipped, workbook, zipped

FIELD = Path(__file__).parents[1] / "samples" / "field"
HEADER = ["Bund", "Stapel", "Lage", "Folge", "Termin", "Güte"]
HTML = f"""<html><head><meta http-equiv=Content-Type content="text/html; charset=windows-1250">
<style>.xl65 {{color:red; text-decoration:line-through;}}</style>
<script>var a = "<td>";</script></head>
<body><table><tr><td colspan=6><b>Lagerliste</b></table>
<TABLE><tr>{"".join(f"<th>{text}" for text in HEADER)}
<tr><td style='mso-number-format:"\\@"'>00417<td rowspan=2>&#268;<td>1<td>2<td>2026-03-09
<td><font>Ma&szlig;</font>
<tr><td>\n 4100&nbsp;<td>2<td>1
<tr><td>B3<td>1.10<td>1<td colspan=2><td>#N/A
<tr><td class=xl65>struck<td>D<td>1
<tr style='display:none'><td>hidden<td>D<td>1
<tr><td>Summe<td><td><td>3</TABLE></body></html>"""


def xml_row(*cells, facts=""):
    cells = [cell if isinstance(cell, tuple) else (cell, "") for cell in cells]
    kinds = [
        "DateTime" if "T00" in str(v) else "String" if isinstance(v, str) else "Number" for v, _ in cells
    ]
    written = (
        f'<Cell {more}><Data ss:Type="{kind}">{v}</Data></Cell>'
        for (v, more), kind in zip(cells, kinds, strict=True)
    )
    return f"<Row {facts}>{''.join(written)}</Row>"


XML = f"""<?xml version="1.0" encoding="windows-1250"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
 xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="z"><NumberFormat ss:Format="00000"/></Style>
<Style ss:ID="f"><NumberFormat ss:Format="Fixed"/></Style>
<Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style></Styles>
<Worksheet ss:Name="Bestand"><Table>{xml_row("Lagerliste")}{xml_row(*HEADER)}
{xml_row((417, 'ss:StyleID="z"'), ("Č", 'ss:MergeDown="1"'), 1, 2, "2026-03-09T00:00:00.000", "Maß")}
{xml_row(4100, (2, 'ss:Index="3"'), 1)}{xml_row("B3", (1.1, 'ss:StyleID="f"'), 1, ("#N/A", 'ss:Index="6"'))}
{xml_row(("struck", 'ss:StyleID="s"'), "D", 1)}{xml_row("hidden", "D", 1, facts='ss:Hidden="1"')}
{xml_row(("Summe", 'ss:MergeAcross="2"'), 3)}</Table></Worksheet>
<Worksheet ss:Name="Alt"><Table>{xml_row(*HEADER)}</Table>
<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
</Workbook>"""


def xlsx():
    def mark(made):
        sheet = made.active
        sheet["A3"].number_format, sheet["B5"].number_format = "00000", "0.00"
        sheet["A6"].font, sheet.row_dimensions[7].hidden = Font(strike=True), True
        sheet.merge_cells("B3:B4")

    rows = [
        [417, "Č", 1, 2, datetime.date(2026, 3, 9), "Maß"],
        [4100, None, 2, 1],
        ["B3", 1.1, 1, None, None, "#N/A"],
    ]
    rows += [["struck", "D", 1], ["hidden", "D", 1], ["Summe", None, None, 3]]
    return workbook(mark, Bestand=[["Lagerliste"], HEADER, *rows])


def archive(page):
    head = (
        "MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\n"
        'Content-Type: multipart/related; boundary="b"\r\n\r\n'
    )
    frames = "--b\r\nContent-Type: text/html\r\n\r\n<html><frameset></frameset></html>\r\n"
    sheet = "--b\r\nContent-Type: text/html\r\nContent-Transfer-Encoding: base64\r\n\r\n"
    return (head + frames + sheet).encode() + base64.encodebytes(page) + b"--b--\r\n"


BOOKS = {
    "xlsx": xlsx(),
    "xlsx with odd names": zipped(
        {f"/{name.upper()}".replace("/", "\\"): part for name, part in unzipped(xlsx()).items()}
    ),
    "xls": (FIELD / "marked.xls").read_bytes(),
    "ods": (FIELD / "marked.ods").read_bytes(),
    "html": HTML.encode("cp1250"),
    "html in UTF-16": HTML.encode("utf-16"),
    "html with s tags": HTML.replace("<td class=xl65>struck", "<td><s><i>struck</i></s>").encode("cp1250"),
    "mhtml": archive(HTML.encode("cp1250")),
    "xml": XML.encode("cp1250"),
    "xml with a mark": XML.encode("utf-8-sig"),
}


@pytest.mark.parametrize("kind", BOOKS)
def test_every_format_gives_the_table_that_its_owner_sees(read, kind):
    assert str(read(BOOKS[kind], "stock.xls").refusal) == "1 row is hidden or filtered out: hidden in row 7."
    reading = read(BOOKS[kind], "stock.xls", answers={"hidden": "leave"})
    yard = reading.checked()
    assert stock(yard) == {"00417": ("Č", 1, 1, 2), "4100": ("Č", 2, 1, 1), "B3": ("1.10", 1, 1, None)}
    assert [yard.bundles[tag].details for tag in ("00417", "B3")] == [
        {"Termin": "2026-03-09", "Güte": "Maß"},
        {"Güte": "#N/A"},
    ]
    assert [*map(str, reading.told)] == [
        "1 total row skipped: “Summe” in row 8.",
        "1 hidden or filtered row left out: hidden in row 7.",
        "1 struck-through row left out: struck in row 6.",
    ]


@pytest.mark.parametrize("kind", BOOKS)
def test_every_format_can_be_cancelled_and_is_refused_when_cut_short(read, kind):
    stop = Event()
    stop.set()
    with pytest.raises(Cancelled):
        read_layout(BOOKS[kind], Choices(), stop)
    cut = read(BOOKS[kind][: len(BOOKS[kind]) // 8 * 6], answers={"hidden": "leave"})
    assert any(cause in str(cut.refusal) for cause in ("damaged", "ends in the middle"))


def ods(old, new):
    parts = unzipped(BOOKS["ods"])
    assert old in parts["content.xml"]
    return zipped(parts | {"content.xml": parts["content.xml"].replace(old, new)})


def xls(kind, size, body):
    start = BOOKS["xls"].index(struct.pack("<HH", kind, size)) + 4
    return BOOKS["xls"][:start] + body + BOOKS["xls"][start + len(body) :]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (
            lambda: ods(b'table:visibility="filter"', b'table:number-rows-repeated="9000000"'),
            "spans more than",
        ),
        (
            lambda: ods(b'table:visibility="filter"', b'table:number-rows-repeated="300"'),
            "more than 200 rows",
        ),
        (lambda: ods(b"Summe", b'<text:s text:c="16000"/>' * 400), "spans more than"),
        (lambda: xls(0x200, 14, struct.pack("<II", 0, 2**31)), "damaged"),
        (lambda: xls(0xE1, 2, b"")[:514].replace(b"\x09\x08", b"\x2f\x00") + BOOKS["xls"][514:], "password"),
        (lambda: "<table>" + "<tr><td>a" * 300, "more than 200 rows"),
        (lambda: "<table>" + "<tr><td rowspan=60000 colspan=60000>a" * 100, "spans more than"),
        (lambda: XML.replace("<Table>", "<Table>" + xml_row("a") * 300, 1), "more than 200 rows"),
        (lambda: XML.replace("<Workbook", '<!DOCTYPE a [<!ENTITY b "c">]><Workbook'), "damaged"),
        (lambda: "<html><body>Session expired</body></html>", "web page without a table"),
        (lambda: '<?xml version="1.0"?><stock><bundle/></stock>', "not a spreadsheet"),
    ],
)
def test_the_limits_hold_and_other_files_are_named(read, data, cause, monkeypatch):
    monkeypatch.setitem(vars(LAYOUT), "most_rows", 200)
    monkeypatch.setattr(book, "MAX_CELLS", 100_000)
    assert cause in str(read(data()).refusal)


def test_an_ods_is_limited_unpacked_too(read, monkeypatch):
    monkeypatch.setattr(book, "MAX_UNPACKED_MB", 1)
    assert "unpacks to more than 1 MB" in str(read(ods(b"Summe", b" " * 2**20)).refusal)
