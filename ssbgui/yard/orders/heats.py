"""Which heats a material line should draw on, so that it and the lines after it can be filled."""

import itertools
from collections.abc import Sequence

from ssbgui.yard.facts import Facts
from ssbgui.yard.orders.loads import Line

Stock = dict[str, Facts]  # by tag, all of one material
_Heats = dict[str, list[float]]  # the tonnes of each bundle, heaviest first


def filling(line: Line, stock: Stock) -> Stock:
    """Before a line for one heat is begun: the heats that can fill it, or else those that come nearest."""
    amounts = {heat: sum(tonnes) if line.tonnes else len(tonnes) for heat, tonnes in _heats(stock).items()}
    enough = min(line.tonnes or line.bundles, max(amounts.values(), default=0)) - 1e-9
    return {tag: facts for tag, facts in stock.items() if amounts[_heat(facts)] >= enough}


def spare(line: Line, choices: Stock, stock: Stock, later: Sequence[Line]) -> Stock:
    """Those of the choices whose heat is missed least by the later lines, which all ask for a heat."""
    claims = sorted(later, key=_most_demanding)
    if line.heat or not claims:
        return choices
    heats, lacks = _heats(stock), {}
    for heat in set(map(_heat, choices.values())):
        taken = _needs(line, heats[heat]) if line.one_heat else 1
        lacks[heat] = _lack(claims, heats | {heat: heats[heat][taken:]})
    least = min(lacks.values(), default=0)
    return {tag: facts for tag, facts in choices.items() if lacks[_heat(facts)] == least}


def _most_demanding(line: Line) -> tuple[bool, float]:
    return not line.heat, -(line.tonnes or line.bundles)


def _lack(lines: Sequence[Line], heats: _Heats) -> int:
    """About how many bundles these lines come short, if each takes the smallest heat that will do."""
    total = 0
    for line in lines:
        names = [line.heat.casefold()] if line.heat else [heat for heat in heats if heat] or ["?"]
        stocks = ((heat, heats.get(heat, [])) for heat in names)
        lack, _, heat = min((max(_needs(line, has) - len(has), 0), len(has), heat) for heat, has in stocks)
        heats[heat] = (has := heats.get(heat, []))[_needs(line, has) :]
        total += lack
    return total


def _needs(line: Line, tonnes: list[float]) -> int:
    if line.tonnes is None:
        return line.bundles
    return 1 + sum(reached < line.tonnes - 1e-9 for reached in itertools.accumulate(tonnes))


def _heats(stock: Stock) -> _Heats:
    heats: _Heats = {}
    for facts in stock.values():
        heats.setdefault(_heat(facts), []).append((facts.mass or 0) / 1000)
    return {heat: sorted(tonnes, reverse=True) for heat, tonnes in heats.items()}


def _heat(facts: Facts) -> str:
    return (facts.heat or "").casefold()
