"""From bytes to text."""

import json
from typing import NamedTuple


class Decoded(NamedTuple):
    text: str


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    return Decoded(data.decode(encoding or json.detect_encoding(data), "replace"))
