"""Any typed value as JSON and back, by its annotation. So a new field needs no code to be stored."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import fields, is_dataclass
from datetime import datetime
from types import NoneType, UnionType
from typing import Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

from ssbgui.files.stored.message_data import message_from_data, message_to_data
from ssbgui.files.stored.plant_records import load_from_dict, load_to_dict
from ssbgui.messages import Message
from ssbgui.shift.store import encoding
from ssbgui.strategies import Choice
from ssbgui.yard import Bundle, Load, Move, Past, Yard


class Codec(NamedTuple):
    write: Callable[[Any], Any]
    read: Callable[[Any], Any]


_PLAIN = Codec(lambda value: value, lambda data: data)
OWN_CODECS: dict[object, Codec] = {
    **dict.fromkeys((str, int, float, bool, Any), _PLAIN),
    datetime: Codec(lambda time: time.isoformat(timespec="seconds"), datetime.fromisoformat),
    Message: Codec(message_to_data, message_from_data),
    Move: Codec(encoding.move_to_data, encoding.move_from_data),
    Choice: Codec(encoding.choice_to_data, encoding.choice_from_data),
    Load: Codec(load_to_dict, load_from_dict),
    Yard: Codec(encoding.yard_to_data, encoding.yard_from_data),
    Past: Codec(encoding.past_to_text, encoding.past_from_text),
    Bundle: Codec(encoding.bundle_to_data, lambda data: Bundle(*data)),
    Mapping[str, Bundle]: Codec(
        lambda bundles: [*map(encoding.bundle_to_data, bundles.values())],
        lambda data: {each[0]: Bundle(*each) for each in data},
    ),
}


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
