"""The words with which an ERP says that a bundle came in or went out."""

import re

from ssbgui.files.base.records import shown
from ssbgui.files.history.jobs import Movement
from ssbgui.files.table.choices import Question, Reading
from ssbgui.files.table.columns import Table
from ssbgui.messages import say
from ssbgui.yard.text.patterns import plain

_MOST_QUESTIONS = 12  # a column with more unknown words than this holds something else

# As `plain` spells them. A word such as “delivery” goes both ways, so it is asked about.
_WORDS: dict[Movement | None, str] = {
    "in": "(?:goods|stock|check|booked)?in|in(?:bound|coming|wards?)|(?:goods)?(?:receipt|received?)|gr"
    "|arriv(?:al|ed?)|putaway|produc(?:ed|tion)|ein|rein|(?:waren|lager)?(?:eingang|zugang)|we"
    "|ein(?:lagerung|lagern|gelagert)|ankunft|produktion|vhod|noter|(?:prejem|prevzem)(?:blaga)?"
    "|pre[jv]z?eto|prihod|vstop|uskladisc(?:enje|eno)|uskladiscenje|proizvodnja",
    "out": "(?:goods|stock|check|booked)?out|out(?:bound|going|wards?)|(?:goods)?issued?|gi"
    "|d[ie]spatch(?:ed)?|ship(?:ped|ment|ping)?|pick(?:ed)?|sale|sold|aus|raus|(?:waren|lager)?(?:ausgang|abgang)"
    "|wa|aus(?:lagerung|lagern|gelagert|lieferung|geliefert)|versand|versendet|verladung|verladen|entnahme"
    "|izhod|ven|(?:izdaja|odprema)(?:blaga)?|izdano|odpremljeno|odhod|izstop|izskladisc(?:enje|eno)|prodaja",
    "moved": "moved?|reshuffle|relocat(?:ed|ion)|umlagerung|umgelagert|umbuchung"
    "|premik|prenos|preskladiscenje",
}
_SIGNS: dict[str, Movement] = {"+": "in", "-": "out", "−": "out"}


def read_events(table: Table, reading: Reading) -> dict[str, Movement]:
    """By its text, what a cell of the event column means. Rows that are neither in nor out are left out."""
    rows: dict[str, list[int]] = {}
    for row in table.rows:
        if text := table.cell(row, "event"):
            rows.setdefault(text, []).append(row.number)
    meanings = {text: found[0] for text in rows if (found := _meanings(text))}
    unknown = [text for text in rows if text not in meanings]
    if len(unknown) <= _MOST_QUESTIONS:
        meanings |= {text: _ask(text, rows[text], reading) for text in unknown}
    if neither := [row for row in table.rows if meanings.get(table.cell(row, "event"), "") is None]:
        table.leave_out(neither)
        reading.notes.append(
            say(
                "Left out as neither goods in nor goods out: {n} [row|rows], such as row {row}.",
                n=len(neither),
                row=neither[0].number,
            )
        )
    return {text: event for text, event in meanings.items() if event}


def _meanings(text: str) -> list[Movement | None]:
    """A code before the word, as in “101 Wareneingang”, doesn't matter."""
    if text in _SIGNS:
        return [_SIGNS[text]]
    word = plain(text[:80]).lstrip("0123456789")
    return [event for event, pattern in _WORDS.items() if re.fullmatch(pattern, word)]


def _ask(text: str, rows: list[int], reading: Reading) -> Movement | None:
    question = Question(
        f"event-{plain(text[:80]) or text[:80]}",
        say("Row {row}: does “{value}” mean goods in or goods out?", row=rows[0], value=shown(text)),
        {"in": say("Goods in"), "out": say("Goods out"), "neither": say("Neither: leave such rows out")},
        rows[:20],
    )
    answer = reading.ask(question)
    return "in" if answer == "in" else "out" if answer == "out" else None
