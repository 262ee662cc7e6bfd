"""What the ERP is told about an entry: one event for each bundle whose place has changed."""

import os
from collections.abc import Iterator, Mapping

from ssbgui.shift.entries import Change
from ssbgui.shift.entries.crane import Moved
from ssbgui.shift.entries.erp import StockSent
from ssbgui.shift.store.journal import Data
from ssbgui.yard import Place, Yard


def of_entry(change: Change, before: Yard, after: Yard) -> list[Data]:
    if isinstance(change, StockSent):
        return [_event("found", tag, at) for stack in after.stacks.values() for at, tag in stack]
    restacked = "stacks" in change.edits
    if not isinstance(change, Moved):
        return _corrections(before, after, set()) if restacked else []
    tag, source, destination = change.move.tag, change.move.source, change.move.destination
    events = _corrections(before, after, {tag}) if restacked else []
    if source and tag not in before.bundles:
        events.append(_event("found", tag, source))
    kind = "in" if not source else "moved" if destination else "out"
    event = _event(kind, tag, destination or source) | {"load": change.load_name}
    if kind != "moved" and after.site.doors:
        event["door"] = after.site.door(change.move.door, "out" if source else "in").name
    return [*events, event]


def of_undo(undone: Mapping[int, Data], before: Yard, after: Yard) -> list[Data]:
    """Each row has the place at which the bundle is again. A step from before the folder was set has none
    to take back, so its undoing is told as a correction."""
    events: list[Data] = []
    for number, event in sorted(undone.items(), reverse=True):
        tag = event["bundle"]
        place = after.place(tag) if tag in after.bundles else None
        same = {key: event[key] for key in ("load", "door") if key in event}
        events.append(_event("undone", tag, place) | same | {"undoes": number})
    return events + _corrections(before, after, {event["bundle"] for event in events})


def _corrections(before: Yard, after: Yard, reported: set[str]) -> list[Data]:
    names = [
        name for name in before.stacks | after.stacks if before.stacks.get(name) != after.stacks.get(name)
    ]
    old, new = dict(_places(before, names)), dict(_places(after, names))
    changes = [("missing", tag, at) for tag, at in old.items() if tag not in new]
    changes += [("moved", tag, at) for tag, at in new.items() if old.get(tag, at) != at]
    changes += [("found", tag, at) for tag, at in new.items() if tag not in old]
    return [_event(kind, tag, at) for kind, tag, at in changes if tag not in reported]


def _places(yard: Yard, names: list[str]) -> Iterator[tuple[str, Place]]:
    return ((tag, place) for name in names if name in yard.stacks for place, tag in yard.stacks[name])


def _event(kind: str, tag: str, place: Place | None) -> Data:
    """By its key the folder knows an event that it gets again, from whichever shift."""
    return {"key": os.urandom(8).hex(), "event": kind, "bundle": tag, "place": place}
