import io
import zipfile

import openpyxl

from ssbgui.files.picks.reader import read_pasted_picks, read_pick_list
from ssbgui.yard import BadLayout, entries


def faults(refusal):
    return [*map(str, refusal.faults if isinstance(refusal, BadLayout) else [refusal.message])]


def stock(yard):
    return {bundle.tag: (*place, bundle.order) for bundle, place, _ in entries(yard)}


def workbook(change=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(book)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


def read_picks(path, tags=()):
    return read_pick_list(path, tags).checked()


def parse_picks(text, tags=(), **how):
    return read_pasted_picks(text, tags, **how).checked()


def loads_of(picks, tags):
    return [list(load.awaited) for load in picks.named_loads(tags) if load.awaited]
