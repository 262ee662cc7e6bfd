"""What a shift remembers of a stocktake."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Count:
    """The stack that is being scanned. The record stays as it is until the count is finished."""

    stack: str
    scanned: tuple[str | None, ...] = ()  # from the bottom left, with None for an empty slot

    @property
    def tags(self) -> list[str]:
        return [tag for tag in self.scanned if tag is not None]


@dataclass(frozen=True)
class Findings:
    """How a stack differed from its record."""

    missing: tuple[str, ...] = ()
    unexpected: tuple[str, ...] = ()
