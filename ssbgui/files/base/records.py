"""Taking typed values out of JSON that anyone may have written."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ssbgui.files.base.encodings import decode
from ssbgui.messages import Message, Refusal, say

Record = dict[str, Any]

MAX_WHOLE = 10**15 - 1  # a spreadsheet holds no more digits exactly

_SURROGATE = re.compile(r"[\ud800-\udfff]")


def parse_json(data: bytes, encoding: str | None = None) -> object:
    if not (content := decode(data, encoding).text).strip():
        raise Refusal(say("The file is empty."))
    try:
        return json.loads(content)
    except json.JSONDecodeError as error:
        if error.msg == "Extra data":
            raise Refusal(say("Line {line}: the file goes on after its end.", line=error.lineno)) from None
        text = say(
            "The file is broken at line {line}, column {column}.", line=error.lineno, column=error.colno
        )
        raise Refusal(text) from None
    except (ValueError, RecursionError):
        raise Refusal(say("The file is damaged, and can't be read.")) from None


def shown(value: object) -> str:
    """A value from a file, short enough for a message."""
    text = value if isinstance(value, str) else json.dumps(value, default=str)
    text = "".join(char if char.isprintable() else "?" for char in text[:41])
    return text if len(text) <= 40 else f"{text[:39]}…"


def few(names: Sequence[str], most: int = 5) -> str:
    return ", ".join(map(shown, names[:most])) + ", …" * (len(names) > most)


def located(where: object, fault: Message) -> Message:
    return say("{where}: {fault}", where=where, fault=fault)


@contextmanager
def locating(where: object) -> Iterator[None]:
    """A refusal from within says where it arose."""
    try:
        yield
    except Refusal as refusal:
        raise Refusal(located(where, refusal.message)) from None


def get_text(record: Record, key: str, default: str | None = None) -> str:
    value = _get(record, key, default)
    if not isinstance(value, str) or _SURROGATE.search(value):
        raise wrong_value(key, value, say("text in quotes"))
    return value


def get_whole(record: Record, key: str, default: int | None = None) -> int:
    value = _get(record, key, default)
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if not isinstance(value, int) or isinstance(value, bool) or abs(value) > MAX_WHOLE:
        raise wrong_value(key, value, say("a whole number"))
    return value


def get_number(record: Record, key: str, default: float | None = None) -> float:
    value = _get(record, key, default)
    if not isinstance(value, int | float) or isinstance(value, bool) or not abs(value) <= MAX_WHOLE:  # or NaN
        raise wrong_value(key, value, say("a number"))
    return float(value)


def get_flag(record: Record, key: str) -> bool:
    value = _get(record, key, False)
    if not isinstance(value, bool):
        raise wrong_value(key, value, say("true or false"))
    return value


def get_record(record: Record, key: str, default: Record | None = None) -> Record:
    value = _get(record, key, default)
    if not isinstance(value, dict):
        raise wrong_value(key, value, say("a JSON object"))
    return value


def get_records(record: Record, key: str, default: list[Record] | None = None) -> list[Record]:
    value = _get(record, key, default)
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise wrong_value(key, value, say("a list of JSON objects"))
    return value


def _get(record: Record, key: str, default: object) -> object:
    value = record.get(key)
    if value is None and default is None:
        raise Refusal(say("“{key}” is missing.", key=shown(key)))
    return default if value is None else value


def wrong_value(key: str, value: object, kind: Message | str) -> Refusal:
    seen = "[…]" if isinstance(value, list) else "{…}" if isinstance(value, dict) else shown(value)
    return Refusal(say("“{key}” must be {kind}, not “{value}”.", key=shown(key), kind=kind, value=seen))
