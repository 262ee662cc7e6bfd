import gc
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from PySide6.QtGui import QImage

from ssbgui.messages import Cancelled, Refusal
from ssbgui.ui.files.move_sheet import write_move_sheet
from ssbgui.ui.widgets.pdf import Heading, Paragraph, Picture, Table, write_pdf
from tests.helpers import plan_of, yard_of

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext reads the PDF back")


def pages_of(path):
    text = subprocess.check_output(["pdftotext", "-layout", "-enc", "UTF-8", path, "-"]).decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def long_report(path, stop=None):
    image = QImage(40, 20, QImage.Format_RGB32)
    image.fill(0)
    table = Table(["Number", "Note"], [(f"row{i}", "word " * (i % 3 * 20)) for i in range(80)])
    write_pdf(
        path, "Report", [Heading("Part"), Paragraph("<i>a</i> & {0}"), Picture(image), table], stop=stop
    )


def test_a_long_table_runs_over_several_pages(tmp_path):
    long_report(tmp_path / "report.pdf")
    data = (tmp_path / "report.pdf").read_bytes()
    assert (data[:5], len(re.findall(rb"/Type /Page\b", data)) > 2) == (b"%PDF-", True)


def test_a_cancelled_report_leaves_no_file(tmp_path):
    stop = Event()
    stop.set()
    with pytest.raises(Cancelled):
        long_report(tmp_path / "report.pdf", stop)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("ending", [type(None), Cancelled, Refusal])
def test_qt_has_no_complaint_however_a_report_in_the_background_ends(tmp_path, qtlog, ending):
    stop = Event()
    if ending is Cancelled:
        stop.set()
    (tmp_path / "a file").touch()
    path = tmp_path / ("a file/report.pdf" if ending is Refusal else "report.pdf")
    with ThreadPoolExecutor(1) as pool:
        assert isinstance(pool.submit(long_report, path, stop).exception(), ending)
    gc.collect()
    assert [record.message for record in qtlog.records] == []


@needs_poppler
def test_each_page_has_the_header_and_its_number_and_no_row_is_lost(tmp_path):
    long_report(tmp_path / "report.pdf")
    pages = pages_of(tmp_path / "report.pdf")
    assert "<i>a</i> & {0}" in pages[0]
    assert all(
        "Number Note" in page and f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1)
    )
    assert re.findall(r"row(\d+)", " ".join(pages)) == [str(i) for i in range(80)]


@needs_poppler
def test_a_table_that_is_laid_out_in_parts_loses_no_row(tmp_path):
    write_pdf(tmp_path / "long.pdf", "Long", [Table(["Number"], [[f"row{i}"] for i in range(801)])])
    assert re.findall(r"row(\d+)", " ".join(pages_of(tmp_path / "long.pdf"))) == [str(i) for i in range(801)]


@needs_poppler
def test_the_move_sheet_prints_tags_as_they_are(tmp_path):
    yard = yard_of("1 / <b>=ž", "")
    write_move_sheet(tmp_path / "moves.pdf", "Hala č", plan_of(yard).moves, yard)
    [page] = pages_of(tmp_path / "moves.pdf")
    assert "Move sheet: Hala č" in page
    assert (
        "1 <b>=ž Stack A, tier 2, left Stack B, tier 1, left 2 B1 Stack A, tier 1, left Truck (order 1)"
        in page
    )
