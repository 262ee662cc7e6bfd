"""A bundle, and a place for one."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


@dataclass(frozen=True, slots=True)
class Bundle:
    """The lowest order number leaves first, equal numbers are one load, and None stays in stock."""

    tag: str
    order: int | None = None
    details: Mapping[str, str] = field(default_factory=dict, hash=False)


class Place(NamedTuple):
    """Tier 1 is the bottom, and slot 1 the left."""

    stack: str
    tier: int
    slot: int
