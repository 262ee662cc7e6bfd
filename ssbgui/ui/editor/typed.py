"""Names and order numbers as they are typed into the editor."""

from ssbgui.files.base.cells import OrderColumn
from ssbgui.files.base.encodings import clean
from ssbgui.files.base.records import shown
from ssbgui.messages import Refusal, say
from ssbgui.yard.text.values import is_blank


def typed_name(text: str) -> str:
    name = clean(text)
    if not name.isprintable():
        raise Refusal(say("“{text}” has a line break or a control character in it.", text=shown(name)))
    return name


def typed_order(text: str) -> int | None:
    if is_blank(text := clean(text)):
        return None
    reader = OrderColumn([text, "1"])  # beside a plain number, 1.000 stays unclear
    if reader.unclear(text) or (order := reader.read(text)) is None:
        raise Refusal(say("“{value}” is not a whole order number.", value=shown(text)))
    return order
