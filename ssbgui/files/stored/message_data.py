"""A message as JSON, so that what was said can be shown later in any language."""

from datetime import date, datetime

from ssbgui.files.base.records import Record
from ssbgui.messages import Message


def message_to_data(message: Message) -> Record:
    return {"text": message.template, "values": {k: _value_to_data(v) for k, v in message.values.items()}}


def message_from_data(data: Record) -> Message:
    return Message(data["text"], {name: _value_from_data(value) for name, value in data["values"].items()})


def _value_to_data(value: object) -> object:
    if isinstance(value, Message):
        return message_to_data(value)
    if isinstance(value, date):
        return {"time" if isinstance(value, datetime) else "day": value.isoformat()}
    return value if value is None or isinstance(value, str | int | float) else str(value)


def _value_from_data(value: object) -> object:
    match value:
        case {"time": str(text)}:
            return datetime.fromisoformat(text)
        case {"day": str(text)}:
            return date.fromisoformat(text)
        case dict():
            return message_from_data(value)
    return value
