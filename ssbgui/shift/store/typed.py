"""Any typed value as JSON and back, by its annotation. So a new field needs no code to be stored."""

import base64
import json
import zlib
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import fields, is_dataclass, replace
from datetime import datetime
from types import NoneType, UnionType
from typing import Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

from ssbgui.files import yard_from_dict, yard_to_dict
from ssbgui.files.stored.message_data import message_from_data, message_to_data
from ssbgui.files.stored.native import load_from_dict, load_to_dict
from ssbgui.messages import Message
from ssbgui.shift.store.journal import Data
from ssbgui.strategies import Choice
from ssbgui.yard import Booking, Bundle, Load, Move, Past, Place, Yard


class Codec(NamedTuple):
    write: Callable[[Any], Any]
    read: Callable[[Any], Any]


def field_codecs(kind: type, without: Collection[str] = ()) -> dict[str, Codec]:
    """For each field of a dataclass or a named tuple."""
    hints = get_type_hints(kind)
    names = [each.name for each in fields(kind)] if is_dataclass(kind) else list(hints)
    return {name: codec(hints[name]) for name in names if name not in without}


def codec(hint: Any) -> Codec:
    origin, parts = get_origin(hint), get_args(hint)
    if hint in OWN_CODECS:
        return OWN_CODECS[hint]
    if origin is Literal:
        return _PLAIN
    if origin in (Union, UnionType):
        (present,) = set(parts) - {NoneType}
        return _optional(codec(present))
    if origin is tuple:  # its items are all of one type
        write, read = codec(parts[0])
        return Codec(lambda items: [*map(write, items)], lambda data: tuple(map(read, data)))
    if origin is frozenset:
        write, read = codec(parts[0])
        return Codec(
            lambda items: sorted(map(write, items), key=str), lambda data: frozenset(map(read, data))
        )
    if origin in (Mapping, dict):
        return _mapping(codec(parts[1]))
    if is_dataclass(hint):
        return dataclass_codec(hint)
    if issubclass(hint, tuple):
        return _named_tuple(hint)
    raise TypeError(f"{hint} can't be stored in a shift")


def _optional(present: Codec) -> Codec:
    return Codec(
        lambda value: None if value is None else present.write(value),
        lambda data: None if data is None else present.read(data),
    )


def _mapping(values: Codec) -> Codec:
    return Codec(
        lambda items: {key: values.write(value) for key, value in items.items()},
        lambda data: {key: values.read(value) for key, value in data.items()},
    )


def dataclass_codec(kind: Any, without: Collection[str] = ()) -> Codec:
    """A field that an earlier version didn't store gets its default."""
    parts = field_codecs(kind, without).items()
    return Codec(
        lambda value: {name: part.write(getattr(value, name)) for name, part in parts},
        lambda data: kind(**{name: part.read(data[name]) for name, part in parts if name in data}),
    )


def _named_tuple(kind: Any) -> Codec:
    parts = field_codecs(kind).values()
    return Codec(
        lambda values: [part.write(value) for part, value in zip(parts, values, strict=True)],
        lambda data: kind(*(part.read(value) for part, value in zip(parts, data, strict=False))),
    )


# Types with a form of their own


def _move_to_data(move: Move) -> Data:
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


def _move_from_data(data: Data) -> Move:
    """Only an arrival has its bundle's order number and details. The yard holds the others'."""
    bundle = Bundle(data["tag"], data.get("order"), data.get("about", {}))
    source, destination = (data[end] and Place(*data[end]) for end in ("from", "to"))
    reason = message_from_data(data["reason"]) if "reason" in data else None
    return Move(
        bundle, source, destination, reason, data.get("load"), data.get("door", ""), "returned" in data
    )


def _bundle_to_data(bundle: Bundle) -> tuple[str, int | None, Data]:
    return bundle.tag, bundle.order, dict(bundle.details)


def bookings_to_data(bookings: Iterable[Booking]) -> list[list[Any]]:
    return [
        [time.isoformat(), event, tag, dict(details), *rest] for time, event, tag, details, *rest in bookings
    ]


def bookings_from_data(rows: Iterable[list[Any]]) -> list[Booking]:
    return [Booking(datetime.fromisoformat(time), *rest) for time, *rest in rows]


def _past_to_text(past: Past) -> str:
    """Packed, as a plant's past would be megabytes of JSON."""
    return base64.b64encode(zlib.compress(json.dumps(bookings_to_data(past.bookings)).encode(), 1)).decode()


def _past_from_text(text: str) -> Past:
    return Past(bookings_from_data(json.loads(zlib.decompress(base64.b64decode(text)))))


def _yard_to_data(yard: Yard) -> Data:
    """The native format for the bare floor only: checking each bundle again would make an undo slow."""
    floor = Yard(yard.site, (replace(stack, tiers=()) for stack in yard.stacks.values()), ())
    return {
        "floor": yard_to_dict(floor),
        "tiers": [stack.tiers for stack in yard.stacks.values()],
        "bundles": [*map(_bundle_to_data, yard.bundles.values())],
        "loads": [*map(load_to_dict, yard.loads.values())],
    }


def _yard_from_data(data: Data) -> Yard:
    floor = yard_from_dict(data["floor"])
    stacks = (
        replace(stack, tiers=tuple(map(tuple, tiers)))
        for stack, tiers in zip(floor.stacks.values(), data["tiers"], strict=True)
    )
    bundles = (Bundle(*fields) for fields in data["bundles"])
    return Yard(floor.site, stacks, bundles, map(load_from_dict, data.get("loads", ())))


_PLAIN = Codec(lambda value: value, lambda data: data)
OWN_CODECS: dict[object, Codec] = {
    **dict.fromkeys((str, int, float, bool, Any), _PLAIN),
    datetime: Codec(lambda time: time.isoformat(timespec="seconds"), datetime.fromisoformat),
    Message: Codec(message_to_data, message_from_data),
    Move: Codec(_move_to_data, _move_from_data),
    Load: Codec(load_to_dict, load_from_dict),
    Yard: Codec(_yard_to_data, _yard_from_data),
    Past: Codec(_past_to_text, _past_from_text),
    Bundle: Codec(_bundle_to_data, lambda data: Bundle(*data)),
    Mapping[str, Bundle]: Codec(
        lambda bundles: [*map(_bundle_to_data, bundles.values())],
        lambda data: {each[0]: Bundle(*each) for each in data},
    ),
}
OWN_CODECS[Choice] = dataclass_codec(Choice)  # by name, unlike other named tuples
