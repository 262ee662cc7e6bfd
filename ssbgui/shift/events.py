"""What the ERP is told about an entry: one event for each bundle whose place has changed."""

import os
from collections.abc import Iterator, Mapping

from ssbgui.shift.store.journal import Data, Record
from ssbgui.yard import Place, Yard


def of_entry(entry: Record, before: Yard, after: Yard) -> list[Data]:
    data = entry.data
    if entry.kind == "stock-sent":
        return [_event(entry, "found", tag, at) for stack in after.stacks.values() for at, tag in stack]
    if entry.kind != "move":
        return _corrections(entry, before, after, set()) if "stacks" in data else []
    tag, source, destination = data["tag"], data["from"], data["to"]
    events = _corrections(entry, before, after, {tag}) if "stacks" in data else []
    if source and tag not in before.bundles:
        events.append(_event(entry, "found", tag, source))
    kind = "in" if not source else "moved" if destination else "out"
    return [*events, _event(entry, kind, tag, destination or source) | {"load": data.get("load_name", "")}]


def of_undo(entry: Record, undone: Mapping[int, Data], before: Yard, after: Yard) -> list[Data]:
    """Each row has the place at which the bundle is again. A step from before the folder was set has none
    to take back, so its undoing is told as a correction."""
    events: list[Data] = []
    for number, event in sorted(undone.items(), reverse=True):
        tag = event["bundle"]
        place = after.place(tag) if tag in after.bundles else None
        events.append(_event(entry, "undone", tag, place) | {"load": event.get("load", ""), "undoes": number})
    return events + _corrections(entry, before, after, {event["bundle"] for event in events})


def _corrections(entry: Record, before: Yard, after: Yard, told: set[str]) -> list[Data]:
    names = [
        name for name in before.stacks | after.stacks if before.stacks.get(name) != after.stacks.get(name)
    ]
    old, new = dict(_places(before, names)), dict(_places(after, names))
    changes = [("missing", tag, at) for tag, at in old.items() if tag not in new]
    changes += [("moved", tag, at) for tag, at in new.items() if old.get(tag, at) != at]
    changes += [("found", tag, at) for tag, at in new.items() if tag not in old]
    return [_event(entry, kind, tag, at) for kind, tag, at in changes if tag not in told]


def _places(yard: Yard, names: list[str]) -> Iterator[tuple[str, Place]]:
    return ((tag, place) for name in names if name in yard.stacks for place, tag in yard.stacks[name])


def _event(entry: Record, kind: str, tag: str, place: Place | None) -> Data:
    """By its key the folder knows an event that it gets again, from whichever shift."""
    time = entry.at[:19].replace("T", " ")
    return {"key": os.urandom(8).hex(), "time": time, "event": kind, "bundle": tag, "place": place}
