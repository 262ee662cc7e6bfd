"""Each row of a journal as a booking, or else as a fault under its number."""

import re
from collections.abc import Iterator
from datetime import datetime
from threading import Event

from ssbgui.files.base.cells import same_names
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Row
from ssbgui.files.clean.details import Details, needed_by
from ssbgui.files.clean.tags import row_fault
from ssbgui.files.clean.taken_out import ask_about_status
from ssbgui.files.clean.times import check_far_dates, read_times
from ssbgui.files.history import codes
from ssbgui.files.history.bookings import Booked
from ssbgui.files.history.direction import read_directions
from ssbgui.files.history.jobs import Movement, Posting
from ssbgui.files.picks.lines import read_lines
from ssbgui.files.table.choices import LEAVE_OR_READ, Question, Reading, row_of
from ssbgui.files.table.columns import Table, check_needed, counted
from ssbgui.messages import Cancelled, Refusal, say
from ssbgui.yard import Bundle, Yard
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.facts import MEASURED, facts_of
from ssbgui.yard.text import values
from ssbgui.yard.text.headings import fact_of, meaning_of
from ssbgui.yard.text.patterns import plain
from ssbgui.yard.text.values import bare_code
from ssbgui.yard.text.vocabulary import AMOUNTS


class Rows:
    def __init__(self, table: Table, reading: Reading, yard: Yard) -> None:
        self._table, self._site = table, yard.site
        if "material" not in table.facts:
            check_needed(table, ["bundle"])
        _drop_unfinished(table, reading)
        self._directions = read_directions(table, reading, yard.stacks)
        self._drop_no_crane_work(reading)
        self._times, self.faults = read_times(table, reading)
        check_far_dates(table, reading, self._times)
        self._drop_signs()
        self._units, self._pieces, self._flags = map(table.headed, ("unit", "pieces", "reversal"))
        weighed = any(map(self._is_weighed, table.rows))
        kept = ["material", "heat", "tonnes", *["quantity"] * weighed]
        needed = needed_by(yard.site, yard.stacks.values())
        self._details = Details(table, reading, kept, yard.site.facts, needed=needed)
        arrivals = (row for row in table.rows if self._meaning(row) == "in")
        self._on_arrival = {table.heading(c) for c in set[int]().union(*(row.cells for row in arrivals))}
        others = [
            row for row in table.rows if self._meaning(row) in ("out", "reversal") or self._may_undo(row)
        ]
        self._lines, faults = read_lines(table, others, reading)
        self.faults |= {row_of(fault): fault for fault in faults}
        self._tags = _our_tags(table, reading, yard)
        self._stacks = same_names(set(table.values(table.roles.get("stack", -1))), yard.stacks)
        self._has_places = bool(self._stacks) or any(
            d.stack in yard.stacks for d in self._directions.values()
        )

    def booked(self, stop: Event | None) -> Iterator[Booked]:
        for row in self._table.rows:
            if stop and stop.is_set():
                raise Cancelled
            try:
                if row.number not in self.faults:
                    yield self._booked(row)
            except Refusal as refusal:
                self.faults[row.number] = in_row(row.number, refusal.message)

    def _meaning(self, row: Row) -> str | None:
        return direction.meaning if (direction := self._directions.get(row.number)) else None

    def _may_undo(self, row: Row) -> bool:
        return row.number in self._directions and self._directions[row.number].may_undo

    def _drop_no_crane_work(self, reading: Reading) -> None:
        if rows := [row for row in self._table.rows if self._meaning(row) == "none"]:
            self._table.leave_out(rows)
            facts = {"n": len(rows), "row": rows[0].number}
            text = say(
                "Left out as neither goods in nor goods out: {n} [row|rows], such as row {row}.", **facts
            )
            reading.notes.append(text)

    def _drop_signs(self) -> None:
        """They have told the direction. What is left is the bundle's mass, or a line's quantity."""
        table = self._table
        for column in {*table.headed(*AMOUNTS, *MEASURED), table.roles.get("quantity", -1)}:
            for row in table.rows:
                if not (text := row.cells.get(column, "0")).isalnum() and values.figure_and_unit(text)[0]:
                    row.cells[column] = re.sub(r"^[-−–+(] ?|(?<=[0-9])[-)](?![0-9])|\)$", "", text)

    def _is_weighed(self, row: Row) -> bool:
        """Whether its quantity is a mass."""
        column = self._table.roles.get("quantity", -1)
        if column not in row.cells:
            return False
        named = values.unit_in(self._table.heading(column), values.MASS_UNITS)
        return bool(named) or any(plain(row.cells.get(c, "")) in values.MASS_UNITS for c in self._units)

    def _booked(self, row: Row) -> Booked:
        table = self._table
        word, tag, load = (str(table.cell(row, role)) for role in ("event", "bundle", "load"))
        direction, moment = self._directions.get(row.number), self._times.get(row.number)
        if direction is None:
            unknown = say("“{value}” is neither in nor out.", value=shown(word))
            raise Refusal(unknown if word else say("It doesn't say in or out."))
        if moment is None:
            raise Refusal(say("The time is missing."))
        if tag and (fault := row_fault(table, row, tag)):
            raise Refusal(fault)
        event: Movement = direction.meaning if direction.meaning in ("in", "out") else "moved"
        line = self._lines.get(row.number)
        if event != "moved" and not (tag or line):
            untagged = say("Goods in need a tag.")
            raise Refusal(untagged if event == "in" else say("Goods out need a tag or a material."))
        bundle = Bundle(self._tags.get(tag, tag), None, self._described(row, event, moment) if tag else {})
        door = "" if event == "moved" else self._site.door_name(table.cell(row, "door"), event)
        stack = self._stacks.get(name := str(table.cell(row, "stack")), name)
        stack = (direction.stack or stack) if self._has_places else ""
        posting = Posting(moment, event, bundle, load, line, row.number, door, stack)
        is_void = any(not values.says_no(row.cells.get(column, "")) for column in self._flags)
        pieces = next((row.cells[column] for column in self._pieces if column in row.cells), "")
        quantity = "" if self._is_weighed(row) else table.cell(row, "quantity")
        return Booked(posting, direction, is_void, _figure(pieces), _figure(quantity))

    def _described(self, row: Row, event: Movement, moment: datetime) -> dict[str, str]:
        """What is filled in only when a bundle leaves, such as its customer, was not known before."""
        details = self._details.of(row)
        if event != "in":
            known = (h for h in details if h in self._on_arrival or fact_of(h) not in (None, "due"))
            return {heading: details[heading] for heading in known}
        if self._site.max_age_days is not None and not facts_of(details, self._site.facts).received:
            details["received"] = f"{moment:%Y-%m-%d %H:%M}"
        return details


def _figure(text: str) -> float | None:
    return float(values.number(text) or 0) or None if text else None


def _drop_unfinished(table: Table, reading: Reading) -> None:
    """What is planned or a draft has not happened."""
    found: dict[int, int] = {}  # by row number, the column that says so
    for column, heading in table.header.cells.items():
        statuses = set(table.values(column)) if meaning_of(heading) == "status" else set()
        words = {text: plain(text).lstrip("0123456789") for text in statuses}
        has_done = any(map(codes.DONE.fullmatch, words.values()))
        patterns = [codes.PLANNED, *[codes.UNFINISHED] * has_done]
        marks = {text for text, word in words.items() if any(pattern.fullmatch(word) for pattern in patterns)}
        if codes.DONE.fullmatch(plain(heading)) and any(map(values.says_yes, table.values(column))):
            has_done, marks = True, set(filter(values.says_no, table.values(column)))
        if has_done:
            table.spent.add(column)
            odd = {text for text, word in words.items() if not codes.DONE.fullmatch(word)} - marks
            if rows := [row for row in table.rows if row.cells.get(column) in odd]:
                ask_about_status(table, reading, rows, column)
        found |= {row.number: column for row in table.rows if row.cells.get(column) in marks} if marks else {}
    if rows := [row for row in table.rows if row.number in found]:
        facts = counted(table, rows, value=shown(rows[0].cells[found[rows[0].number]]))
        text = say("{n} [row is|rows are] not done yet, with a status such as “{value}”: {rows}.", **facts)
        note = say("{n} [row|rows] with a status such as “{value}” left out: {rows}.", **facts)
        question = Question("not-done", text, LEAVE_OR_READ, list(found), notes={"leave": note})
        if reading.ask(question, "leave") == "leave":
            table.leave_out(rows)


def _our_tags(table: Table, reading: Reading, yard: Yard) -> dict[str, str]:
    """One of an ERP's lists may fill a number with zeros, and another not."""
    theirs = set(table.values(table.roles.get("bundle", -1)))
    ours = {bare_code(tag): tag for tag in yard.bundles}
    if not theirs.isdisjoint(yard.bundles) or len(ours) < len(yard.bundles):
        return {}
    same = {tag: ours[bare_code(tag)] for tag in sorted(theirs) if bare_code(tag) in ours}
    for tag, own in list(same.items())[:1]:
        reading.notes.append(say("Tags such as {tag} are taken as the stock's {other}.", tag=tag, other=own))
        if own == bare_code(own):
            same = {tag: bare_code(tag) for tag in theirs} | same
    return same
