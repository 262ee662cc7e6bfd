"""Rows that the user took out: hidden, struck through, cancelled, or with a quantity of 0."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row
from ssbgui.files.table.choices import LEAVE_OR_READ, Question, Reading
from ssbgui.files.table.columns import Table, counted
from ssbgui.files.table.kinds import LAYOUT, PICKS, STOCK, Kind
from ssbgui.messages import Message, say
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.values import is_nothing, is_zero, says_no, says_yes

# As `plain` spells them.
_CANCELLED = Pattern(
    "cancell?ed|cancel|canc|voided|void|deleted|withdrawn|reversed|storniert|storno|geloe?scht|gestrichen"
    "|abgesagt|annulliert|entfae?llt|loe?sch(?:kennzeichen|kz|vormerkung)|deletion(?:flag|indicator)"
    "|(?:preklican|storniran|izbrisan|odpovedan|razveljavljen)[aoi]?|preklic"
    "|cncl|cnl|cxl|cxd|removed|revoked|obsolete|inactive|inaktiv|ungue?ltig|entfernt|neaktiv(?:en|n[ao])"
    "|annulee?|annullat[ao]|anulad[ao]|anulowan[aeoy]|otkazan[ao]?|cancelad[ao]|zruseno|stornovano|geannuleerd"
)
_GONE = Pattern(
    "shipped|dispatched|despatched|delivered|loaded|scrapped|consumed|(?:aus)?geliefert|versandt|versendet"
    "|verladen|verschrottet|verbraucht|(?:odpremljen|dobavljen|dostavljen|nalozen|odpisan|porabljen)[aoi]?"
    "|sold|issued|verkauft|ausgelagert|ausgebucht|abgeholt|(?:prodan|izdan)[aoi]?"
)
_DONE = Pattern(
    "done|completed?|closed|finished|picked|rejected|erledigt|abgeschlossen|fertig|abgelehnt"
    "|(?:zakljucen|koncan|opravljen|zavrnjen)[aoi]?"
    "|(?:on)?hold|blocked|stop|stopped|postponed|gesperrt|zurue?ckgestellt|verschoben|(?:zadrzan|blokiran)[aoi]?"
)
_OPEN = Pattern(
    "open|ok|new|ready|released|planned|confirmed|approved|active|available|pending|waiting|reserved|assigned"
    "|allocated|scheduled|stock|progress|urgent|normal|offen|neu|bereit|frei|freigegeben|geplant|bestae?tigt"
    "|aktiv|verfue?gbar|reserviert|eilig|(?:odprt|nov|pripravljen|potrjen|sproscen|rezerviran|prost)[aoi]?"
)
_CANCEL_DETAIL = Pattern(  # a column that only a cancelled row fills
    "(?:cancell?ed|deleted|storniert|geloe?scht)(?:on|at|by|am|von)|(?:storno|absage)(?:datum|grund)"
    "|(?:cancel|cancell?ation|rejection)(?:date|reason)|reasonfor(?:rejection|cancell?ation)"
)
_FORBIDDING = Pattern(
    r"(?i)\b(?:(?:do not|don.t) (?:ship|load|pick|send|deliver)|nicht (?:ver|aus)?(?:laden|liefern|senden)"
    r"|ne (?:nalagaj|naloži|odpremi)\w*|(?:already|bereits|schon|že) \w+)\W*$"
)
_ACTIVE = Pattern("active|valid|ship|include|selected|aktiv|gue?ltig|aktiv(?:en|n[ao])|veljav(?:en|n[ao])")
_ORDERED = Pattern("order|pick|open|deliver|ship|load|bestell|liefer|soll|offen|lade|kommission")
_NEGATIVE = Pattern(r"[-−][0.,]*[1-9]|[0-9][0-9.,]*-$")  # SAP puts the sign last


def drop_hidden(table: Table, reading: Reading) -> None:
    """A filter on a list chooses what is meant. On stock it may only hide bundles that are still there."""
    stock = "stack" in reading.kind.roles or reading.kind.past
    if rows := [row for row in table.rows if row.hidden]:
        text = say("{n} [row is|rows are] hidden or filtered out: {rows}.", **counted(table, rows))
        note = say("{n} hidden or filtered [row|rows] left out: {rows}.", **counted(table, rows))
        if reading.ask(_leaving("hidden", text, note, rows), None if stock else "leave") == "leave":
            table.leave_out(rows)


def drop_struck(table: Table, reading: Reading) -> None:
    keys, marked = set(table.keys(reading.kind)), (row for row in table.rows if row.struck)
    if rows := [row for row in marked if row.struck & keys or row.struck >= row.cells.keys()]:
        text = say("{n} [row is|rows are] struck through: {rows}.", **counted(table, rows))
        note = say("{n} struck-through [row|rows] left out: {rows}.", **counted(table, rows))
        if reading.ask(_leaving("struck", text, note, rows), "leave") == "leave":
            table.vacate(rows)
    _check_struck_cells(table, reading, {row.number for row in rows})


def _leaving(key: str, text: Message, note: Message, rows: list[Row]) -> Question:
    """Either answer is told, since it may have been given for an earlier file and other rows."""
    return Question(key, text, LEAVE_OR_READ, rows, notes={"leave": note, "read": text})


def _check_struck_cells(table: Table, reading: Reading, settled: set[int]) -> None:
    used = set(table.roles.values())
    if rows := [row for row in table.rows if row.struck & used and row.number not in settled]:
        text = say("{n} [row has|rows have] a value that is struck through: {rows}.", **counted(table, rows))
        answers = {"blank": say("Take those cells as empty")} | LEAVE_OR_READ
        answer = reading.ask(Question("struck-cells", text, answers, rows, lasting=False))
        if answer == "leave":
            table.vacate(rows)
        for row in rows if answer == "blank" else ():
            for column in row.struck:
                row.cells.pop(column, None)


def drop_cancelled(table: Table, reading: Reading) -> None:
    data, names = _data(table, reading), {*table.keys(reading.kind), table.roles.get("stack")}
    if reading.kind.past:  # those say what a reversal is, and which booking it undoes
        names |= {*table.headed("event", "reversal"), table.roles.get("event")}
    found: dict[int, int] = {}  # by row number, the column that says so
    for column in (column for column in table.columns[:200] if column not in names):
        texts = {row.cells[column] for row in data if column in row.cells}
        if marks := set(filter(_mark_test(table, column, reading.kind), texts)):
            table.passed_over.add(column)
            found |= {row.number: column for row in data if row.cells.get(column) in marks}
    if rows := [row for row in data if row.number in found]:
        text, note = _status_texts(table, rows, found[rows[0].number])
        plain_answer = "leave" if reading.kind.past else None
        if reading.ask(_leaving("status", text, note, rows), plain_answer) == "leave":
            table.vacate(rows)
    elif reading.kind is PICKS:
        _check_unknown_statuses(table, reading, data)


def _check_unknown_statuses(table: Table, reading: Reading, data: list[Row]) -> None:
    """A code such as 90 among 10s may be this ERP's word for cancelled."""
    for column in table.headed("status")[:1]:
        counts = Counter(row.cells.get(column, "") for row in data)
        known = {s for s in counts if not s or any(map(_OPEN.fullmatch, map(plain, s[:80].split())))}
        odd = counts.keys() - (known or {status for status, _ in counts.most_common(1)})
        if rows := [row for row in data if row.cells.get(column) in odd]:
            ask_about_status(table, reading, rows, column)


def ask_about_status(table: Table, reading: Reading, rows: list[Row], column: int) -> None:
    """Rows with an unknown one are read, with a doubt."""
    question = _leaving("unknown-status", *_status_texts(table, rows, column), rows)
    if reading.assume(replace(question, lasting=False), "read") == "leave":
        table.leave_out(rows)


def _status_texts(table: Table, rows: list[Row], column: int) -> tuple[Message, Message]:
    """The cause, and what is told once the rows are left out."""
    facts = counted(table, rows, value=shown(rows[0].cells[column]), name=table.listed([column]))
    return (
        say("{n} [row has|rows have] a status such as “{value}” under “{name}”: {rows}.", **facts),
        say("{n} [row|rows] with a status such as “{value}” left out: {rows}.", **facts),
    )


def _data(table: Table, reading: Reading) -> list[Row]:
    keys = set(table.keys(reading.kind))
    return [row for row in table.rows if not keys.isdisjoint(row.cells) and row.number not in table.verbatim]


def _mark_test(table: Table, column: int, kind: Kind) -> Callable[[str], object]:
    """Of stock, “finished” says only that it has been made, and of an arrival “shipped” that it is near."""
    patterns = [_CANCELLED, *{PICKS: [_GONE, _DONE], LAYOUT: [_GONE], STOCK: [_GONE]}.get(kind, [])]
    heading = plain(re.sub(r"^(?:is|ist|je)\W", "", table.heading(column).casefold()))
    gone_on = kind is PICKS and heading.endswith(("on", "at", "am")) and _GONE.fullmatch(heading[:-2])
    if _CANCELLED.fullmatch(heading) or _CANCEL_DETAIL.fullmatch(heading) or gone_on:
        return lambda text: not says_no(text) and not is_zero(text)
    if _ACTIVE.fullmatch(heading):
        return lambda text: says_no(text) and not is_nothing(text) and text.casefold() != "ok"
    if any(pattern.fullmatch(heading) for pattern in patterns):
        return says_yes  # a date under “Delivered” may be when it came in
    if column in table.headed("status"):
        return lambda text: any(
            pattern.fullmatch(word) for pattern in patterns for word in _telling_words(text)
        )
    if column in table.headed("note") and kind is PICKS:
        return lambda text: says_cancelled(text) or _FORBIDDING.search(text[:80])
    return lambda text: (
        len(text) > 3
        and text[:4].strip("*(").isalpha()
        and any(map(_CANCELLED.fullmatch, _telling_words(text)[:1]))
    )


def says_cancelled(text: str) -> bool:
    return any(map(_CANCELLED.fullmatch, _telling_words(text)))


def _telling_words(status: str) -> list[str]:
    """“90 - cancelled by customer” tells, but “not shipped” doesn't."""
    words = re.findall(r"[^\W\d]+", status[:80].casefold())
    undone = {"not", "to", "partly", "partially", "nicht", "teilweise", "zu", "ni", "ne", "delno", "za"}
    return [] if undone & set(words) else list(map(plain, words))


def drop_zero_quantity(table: Table, reading: Reading) -> None:
    """An ERP goes on listing a bundle that has left, or a line that was cut, with a quantity of 0."""
    own = [table.roles[role] for role in ("quantity", "tonnes") if role in table.roles]
    pieces = table.headed("pieces")
    if not (columns := own or table.headed("stock") or table.headed("quantity") or pieces):
        return
    held = table.figures("hold") if table.headed("stock") and not own else []  # apart from the free stock

    def has_none(row: Row) -> bool:
        given = [row.cells[column] for column in columns + held if column in row.cells]
        return bool(given) and all(map(is_zero, given))

    data = _data(table, reading)
    minus = [row for row in data if any(_NEGATIVE.match(row.cells.get(column, "")) for column in columns)]
    if (rows := [row for row in minus if table.cell(row, "bundle")]) and not reading.kind.past:
        text = say("{n} [row has|rows have] a quantity below 0: {rows}.", **counted(table, rows))
        note = say("{n} [row|rows] with a quantity below 0 left out: {rows}.", **counted(table, rows))
        if reading.ask(_leaving("negative", text, note, rows)) == "leave":
            table.vacate(rows)
    if rows := list(filter(has_none, data)):
        facts = counted(table, rows, name=table.listed(columns[:1]))
        text = say("{n} [row has|rows have] a quantity of 0 under “{name}”: {rows}.", **facts)
        note = say("{n} [row|rows] with a quantity of 0 left out: {rows}.", **facts)
        # 0 may mean that nobody has counted, or in stock that nobody has ordered
        unused = len(rows) == len(data) or columns == pieces
        unused |= not own and bool(_ORDERED.search(plain(table.heading(columns[0]))))
        if reading.ask(_leaving("quantity-0", text, note, rows), None if unused else "leave") == "leave":
            table.vacate(rows)
