"""Moves, messages and yards as the journal stores them."""

import base64
import json
import zlib
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from typing import Any

from ssbgui.files import yard_from_dict, yard_to_dict
from ssbgui.files.stored.message_data import message_from_data, message_to_data
from ssbgui.files.stored.plant_records import load_from_dict, load_to_dict
from ssbgui.shift.store.journal import Data
from ssbgui.strategies import Choice
from ssbgui.yard import Bundle, Move, Place, Yard
from ssbgui.yard.past import Booking, Past


def move_to_data(move: Move) -> Data:
    data: Data = {"tag": move.tag, "from": move.source, "to": move.destination}
    optional: Data = {
        "reason": move.reason and message_to_data(move.reason),
        "load": move.load,
        "door": move.door or None,
        "returned": move.returned or None,
    }
    if move.source is None:
        optional |= {"order": move.bundle.order, "about": dict(move.bundle.details) or None}
    return data | {key: value for key, value in optional.items() if value is not None}


def move_from_data(data: Data) -> Move:
    """Only an arrival has its bundle's order number and details. The yard holds the others'."""
    bundle = Bundle(data["tag"], data.get("order"), data.get("about", {}))
    source, destination = (data[end] and Place(*data[end]) for end in ("from", "to"))
    reason = message_from_data(data["reason"]) if "reason" in data else None
    return Move(
        bundle, source, destination, reason, data.get("load"), data.get("door", ""), "returned" in data
    )


def choice_to_data(choice: Choice) -> Data:
    return {"tag": choice.tag, "stack": choice.stack, "reason": message_to_data(choice.reason)}


def choice_from_data(data: Data) -> Choice:
    return Choice(data["tag"], data["stack"], message_from_data(data["reason"]))


def bundle_to_data(bundle: Bundle) -> tuple[str, int | None, Data]:
    return bundle.tag, bundle.order, dict(bundle.details)


def bookings_to_data(bookings: Iterable[Booking]) -> list[list[Any]]:
    return [
        [time.isoformat(), event, tag, dict(details), *rest] for time, event, tag, details, *rest in bookings
    ]


def bookings_from_data(rows: Iterable[list[Any]]) -> list[Booking]:
    return [Booking(datetime.fromisoformat(time), *rest) for time, *rest in rows]


def past_to_text(past: Past) -> str:
    """Packed, as a plant's past would be megabytes of JSON."""
    return base64.b64encode(zlib.compress(json.dumps(bookings_to_data(past.bookings)).encode(), 1)).decode()


def past_from_text(text: str) -> Past:
    return Past(bookings_from_data(json.loads(zlib.decompress(base64.b64decode(text)))))


def yard_to_data(yard: Yard) -> Data:
    """The native format for the bare floor only: checking each bundle again would make an undo slow."""
    floor = Yard(yard.site, (replace(stack, tiers=()) for stack in yard.stacks.values()), ())
    return {
        "floor": yard_to_dict(floor),
        "tiers": [stack.tiers for stack in yard.stacks.values()],
        "bundles": [*map(bundle_to_data, yard.bundles.values())],
        "loads": [*map(load_to_dict, yard.loads.values())],
    }


def yard_from_data(data: Data) -> Yard:
    floor = yard_from_dict(data["floor"])
    stacks = (
        replace(stack, tiers=tuple(map(tuple, tiers)))
        for stack, tiers in zip(floor.stacks.values(), data["tiers"], strict=True)
    )
    bundles = (Bundle(*fields) for fields in data["bundles"])
    return Yard(floor.site, stacks, bundles, map(load_from_dict, data.get("loads", ())))
