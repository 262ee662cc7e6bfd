"""From a plant's exports to what a replay starts from."""

from dataclasses import replace
from threading import Event

from ssbgui.files.clean.rows import Source
from ssbgui.files.history import History
from ssbgui.files.history.check import sound_jobs
from ssbgui.files.history.jobs import past_of
from ssbgui.files.history.reader import Journal, history_from, read_journal
from ssbgui.files.table.choices import AS_IT_STANDS, Choices, Reading, Result, attempt, by_cause
from ssbgui.messages import Message, Refusal, say
from ssbgui.study.replay.fit import Fit, most_in_stock
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.start import restacked, too_full, with_earlier, worked_back
from ssbgui.yard import Door, Past, Point, Yard
from ssbgui.yard.floor import pitch


def read_inputs(
    source: Source, stock: Yard, choices: Choices = AS_IT_STANDS, stop: Event | None = None
) -> Result[Inputs]:
    """A history, with the `stock` of its start, of its end or of any moment in between."""

    def work(reading: Reading) -> Inputs:
        journal = read_journal(source, stock, reading, stop)
        fit = Fit(stock, [row for row in journal.postings if row.event in ("in", "out")])
        if fit.least_misfits > fit.tolerated:
            raise _misfit(fit.least_misfits, journal, [fit.likely_cause()])
        start, placed = stock, None
        if fit.is_later:
            start, placed = worked_back(stock, journal.postings, fit.there_at_first)
        jobs, impossible = sound_jobs(journal.postings, start)
        _check_rows(journal, start, impossible, fit.tolerated)
        inputs = Inputs(start, history_from(journal, jobs, impossible, reading), placed=placed)
        return (
            _as_through_hall(inputs)
            if inputs.floor_is_guessed and _doors_differ(journal, reading)
            else inputs
        )

    return attempt(choices, work)


def with_past(inputs: Inputs, earlier: History) -> Inputs:
    """Only what happened before the history's start is kept, or a strategy would see the future."""
    whole = past_of(earlier)
    past = Past(booking for booking in whole.bookings if booking.time < inputs.history.start)
    if not past:
        raise Refusal(say("It begins no earlier than the history, so there is nothing to learn from it."))
    notes = inputs.notes
    if late := len(whole) - len(past):
        text = say("{n} [row|rows] of the past [is|are] no older than the history, and left out.", n=late)
        notes += (text,)
    return replace(inputs, stock=_with_details(inputs, past), past=past, notes=notes)


def _with_details(inputs: Inputs, past: Past) -> Yard:
    """The past may tell more of a start that was worked out backwards, which is then stacked again."""
    stock, came = inputs.stock, {each.tag: each.details for each in past.bookings if each.event == "in"}
    if inputs.placed is None or came.keys().isdisjoint(stock.bundles):
        return stock
    bundles = (with_earlier(bundle, came.get(tag, {})) for tag, bundle in stock.bundles.items())
    return restacked(stock.rebuilt(bundles=bundles), inputs.placed, inputs.history.jobs)


def _doors_differ(journal: Journal, reading: Reading) -> bool:
    """Whether goods come in by other doors than they leave by."""
    if (table := reading.table) is None:
        return False
    doors = {row.number: table.cell(row, "door") for row in table.rows}
    coming, going = (
        {doors[row.row] for row in journal.postings if row.event == way} - {""} for way in ("in", "out")
    )
    return bool(coming and going) and coming.isdisjoint(going)


def _as_through_hall(inputs: Inputs) -> Inputs:
    """With one door for both, a bundle need never cross the hall, which would flatter the advice."""
    site = inputs.stock.site
    far = max(stack.position.x for stack in inputs.stock.stacks.values()) + pitch(site.size).x
    doors = Door("Bay", site.bay, "out"), Door("Mill", Point(far, site.bay.y), "in")
    return replace(
        inputs, stock=inputs.stock.rebuilt(site=replace(site, doors=doors)), doors_are_guessed=True
    )


def _check_rows(journal: Journal, start: Yard, impossible: dict[int, Message], tolerated: int) -> None:
    faults = [fault for _, fault in sorted((journal.faults | impossible).items())]
    if len(faults) <= tolerated or not journal.postings:
        return
    most = most_in_stock(start, journal.postings)
    if len(journal.faults) >= len(impossible):
        cause = say("They can't be read.")
    elif most > len(start.bundles) + start.room_beside(None):
        cause = too_full(most, start).message
    else:
        cause = say("Some movements seem to be missing, or booked twice.")
    raise _misfit(len(faults), journal, [cause, *by_cause(faults)])


def _misfit(rows: int, journal: Journal, causes: list[Message]) -> Refusal:
    whole = len(journal.postings) + len(journal.faults)
    text = say(
        "{n} of the history's {all} rows don't fit, which is too many for a figure.", n=rows, all=whole
    )
    for cause in causes:
        text = Message("{text}\n{fault}", {"text": text, "fault": cause})
    return Refusal(text)
