"""Colours by material or by due date, with their legend. Colour-blind people can tell them apart."""

from bisect import bisect_left
from collections import Counter
from datetime import date, timedelta
from typing import Literal

from ssbgui.ui.widgets.theme import mix
from ssbgui.ui.words import day_name, tr
from ssbgui.yard import Facts, Yard
from ssbgui.yard.facts import material_key

Colouring = Literal["none", "order", "material", "due"]

SHADES = 8
# They differ in lightness as well as in hue, and keep away from the marks' blue, orange and green.
MATERIAL_COLOURS = ("#3d2a8c", "#f0dc5a", "#8fd3f4", "#7a1f3d", "#c98fd6", "#8a8420")
CHOSEN_COLOUR = "#fdfdfd"

_DAYS_AHEAD = (1, 3, 7, 14)


def shade_colour(share: float) -> str:
    """From deep violet for the first to leave, at 0, to pale for the last, at 1."""
    return mix("#3f2578", "#dcc8fa", share).name()


class ColourKey:
    """Plain steel. The others give a bundle a colour, and a note that says the same in words."""

    def __init__(self, legend: list[tuple[str, str]] | None = None) -> None:
        self.legend = legend or []  # a colour, or "" for plain steel, and what it means

    def colour(self, facts: Facts) -> str | None:
        return None

    def note(self, facts: Facts) -> str | None:
        return None


class ByMaterial(ColourKey):
    """The commonest materials, and the `chosen` one, so that a click on a bundle finds its like."""

    def __init__(self, materials: list[str], chosen: str | None) -> None:
        names = {material_key(name): name for name in materials}
        commonest = Counter(map(material_key, materials)).most_common(len(MATERIAL_COLOURS))
        self._colours = dict(zip(sorted(key for key, _ in commonest), MATERIAL_COLOURS, strict=False))
        if chosen:
            self._colours.setdefault(material_key(chosen), CHOSEN_COLOUR)
        super().__init__([(colour, names.get(key, key)) for key, colour in self._colours.items()])
        if len(names) > len(self._colours):
            self.legend.append(("", tr("Other materials")))

    def colour(self, facts: Facts) -> str | None:
        return self._colours.get(material_key(facts.material or ""))

    def note(self, facts: Facts) -> str:
        return facts.material or "–"


class ByDue(ColourKey):
    def __init__(self, today: date) -> None:
        today = min(today, date.max - timedelta(_DAYS_AHEAD[-1]))  # an ERP writes 31.12.9999 for never
        self._days = [today + timedelta(days) for days in _DAYS_AHEAD]
        words = [*(tr("Due by {day}", day=day_name(day)) for day in self._days), tr("Due later")]
        super().__init__([(shade_colour(i / len(self._days)), text) for i, text in enumerate(words)])
        self.legend.append(("", tr("No date")))

    def colour(self, facts: Facts) -> str | None:
        return self.legend[bisect_left(self._days, facts.due)][0] if facts.due else None

    def note(self, facts: Facts) -> str:
        return day_name(facts.due) if facts.due else "–"


def colourings(yard: Yard) -> list[Colouring]:
    """Those that this yard has the facts for."""
    offered: list[Colouring] = ["none", "order"]
    if any(yard.facts[tag].material for tag in yard.facts.details):
        offered.append("material")
    if any(yard.facts[tag].due for tag in yard.facts.details):
        offered.append("due")
    return offered


def colour_key(colouring: Colouring, yard: Yard, today: date | None, material: str | None) -> ColourKey:
    if colouring not in ("none", "order") and colouring not in colourings(yard):
        return ColourKey()
    if colouring == "material":
        return ByMaterial([name for tag in yard.bundles if (name := yard.facts[tag].material)], material)
    if colouring == "due":
        return ByDue(today or _yards_today(yard))
    if colouring == "order":
        shades = [(0, tr("First out")), (0.5, tr("In between")), (1, tr("Last out"))]
        return ColourKey([*((shade_colour(share), words) for share, words in shades), ("", tr("No order"))])
    return ColourKey()


def _yards_today(yard: Yard) -> date:
    """An old stock list would be all overdue, so it is seen from when its first bundles were due."""
    if times := [load.time for load in yard.loads.values() if load.time]:
        return min(times).date()
    days = sorted(day for tag in yard.bundles if (day := yard.facts[tag].due))
    return days[len(days) // 20] if days and days[len(days) // 2] < date.today() else date.today()
