"""The entry for a file from the ERP. A file that is sent again doubles nothing, and an undo loses none."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from ssbgui.files.stored.plant_records import load_from_dict, load_to_dict
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions import changes, pick_lists, stock
from ssbgui.shift.actions.changes import Change, told
from ssbgui.shift.state.records import ErpFile
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import sentences
from ssbgui.shift.store.encoding import message_from_data
from ssbgui.shift.store.journal import Data
from ssbgui.yard import Bundle, Load

SENT_TWICE_WITHIN = timedelta(hours=12)  # tomorrow's list may well have the same bytes as today's


class Contents(NamedTuple):
    """What was read in a file. Only the part for its kind is filled."""

    loads: Sequence[Load] = ()
    arrivals: Sequence[Bundle] = ()
    listed: Sequence[stock.Listed] = ()
    columns: Sequence[str] = ()
    notes: Sequence[Message] = ()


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
        return _entry(
            file._replace(outcome="repeat"), now, say("It was sent before, and changes nothing."), {}
        )
    if file.kind == "picks":
        data = pick_lists.add(state, loads, now).data
        data["picks"] = [*map(load_to_dict, loads)]
    elif file.kind == "arrivals":
        data = changes.expect(state, contents.arrivals).data
    else:
        data = stock.merge(state, contents.listed, contents.columns).data
    return _entry(file, now, sentences([message_from_data(data["said"]), *contents.notes]), data)


def refused(file: ErpFile, reasons: Sequence[Message], now: datetime) -> Change:
    said = say("Refused. {why}", why=sentences(reasons, most=2))
    return _entry(file._replace(outcome="refused"), now, said, {})


def again(state: State, data: Data) -> Data:
    """The data of an entry that an undo keeps, for the earlier state. Order numbers may differ there."""
    if "picks" not in data:
        return {key: value for key, value in data.items() if key not in ("shown", "left")}
    loads, sent = [*map(load_from_dict, data["picks"])], datetime.fromisoformat(ErpFile(*data["erp_file"]).at)
    try:
        change = pick_lists.add(state, loads, sent)
    except Refusal as refusal:
        raise Refusal(
            say("A pick list from the ERP builds on that step: {why}", why=refusal.message)
        ) from None
    return change.data | {"erp_file": data["erp_file"], "said": data["said"]}


def _entry(file: ErpFile, now: datetime, what: Message, data: Data) -> Change:
    said = Message("{file}: {what}", {"file": file.name, "what": what})
    return told("erp", said, data | {"erp_file": file._replace(at=now.isoformat(timespec="seconds"))})
