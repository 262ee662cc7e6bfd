"""Text for users, kept as data until the edge so that it can be translated."""

import functools
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

Translate = Callable[[str, int | None], str]

_PLURAL = re.compile(r"\[([^\[\]|]*)\|([^\[\]|]*)\]")
_MANY = 1000


@functools.lru_cache(maxsize=4096)
def counts(template: str) -> bool:
    """Whether the wording may depend on a number, in any language."""
    return "{n}" in template or bool(_PLURAL.search(template))


@functools.lru_cache(maxsize=4096)
def _in_number(template: str, singular: bool) -> str:
    return _PLURAL.sub(r"\1" if singular else r"\2", template)


@dataclass(frozen=True)
class _Decimal:
    value: float
    mark: str

    def __format__(self, form: str) -> str:
        return format(self.value, form).replace(".", self.mark)


@dataclass(frozen=True)
class Message:
    """An English template and its values. `[bundle|bundles]` follows the value named `n`."""

    template: str
    values: Mapping[str, object] = field(default_factory=dict, hash=False)

    def worded(self, translate: Translate, decimal_mark: str = ".") -> str:
        n = self.values.get("n")
        count = (n if isinstance(n, int) else _MANY) if counts(self.template) else None
        template = _in_number(translate(self.template, count), count == 1)
        values = dict(self.values)
        for name, value in self.values.items():
            if isinstance(value, Message):
                values[name] = value.worded(translate, decimal_mark)
            elif isinstance(value, float):
                values[name] = _Decimal(value, decimal_mark)
        return template.format_map(values)

    def __str__(self) -> str:
        return self.worded(lambda template, _count: template)


Progress = Callable[[Message], None]


def say(template: str, /, **values: object) -> Message:
    """Mark a text for translation. The template must be a literal, so that it can be collected."""
    return Message(template, values)


class Refusal(Exception):
    """An expected failure: users get its message, never a traceback."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


class Cancelled(Exception):
    """The user stopped a long piece of work."""
