"""The entry for a file from the ERP. A file that is sent again doubles nothing, and an undo loses none."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple

from ssbgui.files.layouts.bundle_lists import Listed
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions import changes, pick_lists, stock
from ssbgui.shift.entries import Change
from ssbgui.shift.entries.erp import FileRead
from ssbgui.shift.state.records import ErpFile
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import sentences
from ssbgui.yard import Bundle, Load
from ssbgui.yard.working import Delivery

SENT_TWICE_WITHIN = timedelta(hours=12)  # tomorrow's list may well have the same bytes as today's


class Contents(NamedTuple):
    """What was read in a file. Only the part for its kind is filled."""

    loads: Sequence[Load] = ()
    arrivals: Sequence[Bundle] = ()
    deliveries: Sequence[Delivery] = ()  # of the arrivals
    listed: Sequence[Listed] = ()
    columns: Sequence[str] = ()
    notes: Sequence[Message] = ()
    has_headings: bool = True


def is_recorded(state: State, file: ErpFile) -> bool:
    """This very file: the program was stopped before it could move it out of the way."""
    return any(each[:4] == file[:4] and each.outcome != "refused" for each in state.files)


def taken(state: State, file: ErpFile, contents: Contents, now: datetime) -> Change:
    """Raises Refusal for one that doesn't fit the yard."""
    recent = [
        each.digest
        for each in state.files
        if (each.kind, each.outcome) == (file.kind, "taken")
        and now - datetime.fromisoformat(each.at) < SENT_TWICE_WITHIN
    ]
    loads = contents.loads
    if file.digest in recent:  # after another list, it sets the named loads back; it adds none without a name
        loads = [load for load in loads if load.name]
    if recent[-1:] == [file.digest] or (file.kind == "picks" and contents.loads and not loads):
        return _entry(file._replace(outcome="repeat"), now, say("It was sent before, and changes nothing."))
    effect: Change
    if file.kind == "picks":
        effect = pick_lists.add(state, loads, now)
    elif file.kind == "arrivals":
        effect = changes.expect(state, contents.arrivals, contents.deliveries)
    else:
        effect = stock.merge(state, contents.listed, contents.columns)
    entry = _entry(file, now, sentences([effect.summary, *contents.notes]))
    return replace(entry, effect=effect, picks=tuple(loads))


def refused(file: ErpFile, reasons: Sequence[Message], now: datetime) -> Change:
    said = say("Refused. {why}", why=sentences(reasons, most=2))
    return _entry(file._replace(outcome="refused"), now, said)


def again(state: State, read: FileRead) -> FileRead:
    """An entry that an undo keeps, for the earlier state. Order numbers may differ there."""
    effect = read.effect
    try:
        if read.picks:
            effect = pick_lists.add(state, read.picks, datetime.fromisoformat(read.erp_file.at))
    except Refusal as refusal:
        text = say("A pick list from the ERP builds on that step: {why}", why=refusal.message)
        raise Refusal(text) from None
    return replace(read, effect=effect, shown=None, left=())


def _entry(file: ErpFile, now: datetime, what: Message) -> FileRead:
    said = Message("{file}: {what}", {"file": file.name, "what": what})
    return FileRead(file._replace(at=now.isoformat(timespec="seconds")), said=said)
