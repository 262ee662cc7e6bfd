"""A load: what one truck takes. Its tags are the bundles that have its order number."""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.yard.bundle import Bundle
from ssbgui.yard.facts import Facts, facts_of, material_key
from ssbgui.yard.text.headings import FactColumns

_REAL_YEARS = range(1950, 2200)  # ERPs write 0001, 1753, 1900 or 9999 where they have no date


@dataclass(frozen=True, slots=True)
class Line:
    """So many bundles of a material, or with `tonnes` as many as reach that mass."""

    material: str
    bundles: int = 1
    tonnes: float | None = None
    heat: str | None = None
    one_heat: bool = False

    def accepts(self, facts: Facts) -> bool:
        if facts.hold or material_key(facts.material or "") != material_key(self.material):
            return False
        if self.heat and self.heat.casefold() != (facts.heat or "").casefold():
            return False
        return bool((facts.heat or not self.one_heat) and (facts.mass or self.tonnes is None))

    def after(self, facts: Facts) -> "Line | None":
        """What is left of it once this bundle is on board."""
        line = replace(self, heat=facts.heat) if self.one_heat else self
        if self.tonnes is None:
            return replace(line, bundles=self.bundles - 1) if self.bundles > 1 else None
        tonnes = round(self.tonnes - (facts.mass or 0) / 1000, 6)
        return replace(line, tonnes=tonnes) if tonnes > 0 else None

    @property
    def summary(self) -> Message:
        if self.tonnes is None:
            text = say("{count} × {material}", count=self.bundles, material=self.material)
        else:
            text = say("{tonnes:g} t {material}", tonnes=round(self.tonnes, 2), material=self.material)
        if self.heat:
            return say("{line} of heat {heat}", line=text, heat=self.heat)
        return say("{line} of one heat", line=text) if self.one_heat else text


@dataclass(frozen=True, slots=True)
class Load:
    order: int
    name: str = ""
    time: datetime | None = None
    lines: tuple[Line, ...] = ()  # as they were ordered
    awaited: tuple[str, ...] = ()  # tags that it named before they were in the yard
    loaded: tuple[Bundle, ...] = ()  # on board, in turn
    door: str = ""  # blank is the first for goods out

    def __post_init__(self) -> None:
        if self.time and self.time.year not in _REAL_YEARS:
            object.__setattr__(self, "time", None)

    def open_lines(self, columns: FactColumns) -> tuple[Line, ...]:
        """What is left of the lines, the most demanding first. A bundle fills the first that accepts it."""
        lines = sorted(self.lines, key=lambda line: (not line.heat, not line.one_heat))
        for bundle in self.loaded if lines else ():
            facts = facts_of(bundle.details, columns)
            index = next((i for i, line in enumerate(lines) if line.accepts(facts)), None)
            if index is not None and bundle.order != self.order:
                lines[index : index + 1] = filter(None, [lines[index].after(facts)])
        return tuple(lines)


class Outlook(NamedTuple):
    """What a load has still to get, and what stock can't give it once the earlier loads have had theirs."""

    load: Load
    tags: tuple[str, ...]  # those that it names
    lines: tuple[Line, ...]  # its open material lines
    likely: tuple[str, ...]  # bundles that would fill them; a strategy may choose others
    short: tuple[Line, ...]
    held: tuple[str, ...]
    absent: tuple[str, ...]

    @property
    def to_fetch(self) -> int:
        return len(self.tags) + len(self.likely)

    @property
    def shortages(self) -> list[Message]:
        return [
            *(say("short of {line}", line=line.summary) for line in self.short),
            *(say("{tag} is on hold", tag=tag) for tag in self.held),
            *(say("{tag} has not come in", tag=tag) for tag in self.absent),
        ]

    @property
    def warnings(self) -> list[Message]:
        """The shortages, each as a sentence that names the truck."""
        name = self.load.name or self.load.order
        return [say("Truck {name}: {shortage}.", name=name, shortage=text) for text in self.shortages]
