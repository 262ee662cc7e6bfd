"""A study's two tables as rows for a file. A column is there only when it says something."""

from typing import NamedTuple

from ssbgui.study.paper import published
from ssbgui.study.results import Measure, Results
from ssbgui.study.settings import Cell, Contender, Settings
from ssbgui.study.statistics import Advantage

Row = dict[str, str | int | float | None]

_UNITS = {"time": "crane_seconds", "travel": "travel_metres"}
_RATIOS = ("baseline_needs_more", "strategy_saves")


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str | int | float | None]]


def means_table(results: Results, measure: Measure = "reshuffles", *, paper: bool = False) -> Table:
    """Table 1: a row for each cell and strategy."""
    settings = results.settings
    rows: list[Row] = []
    for cell in settings.cells:
        for contender in settings.contenders:
            summary = results.summary(cell, contender, measure)
            row: Row = {"occupancy_percent": _number(cell.occupancy), "stacks": cell.stacks}
            row |= {"strategy": contender.name, "runs": summary.runs, "dead_ends": summary.dead_ends}
            row |= {"mean": _rounded(summary.mean), "sd": _rounded(summary.sd)}
            row |= _circumstances(settings, contender, measure)
            if settings.arrivals:
                each = summary.per(settings.arrivals)
                row |= {"mean_per_dispatch": _rounded(each.mean), "sd_per_dispatch": _rounded(each.sd)}
            if paper:
                theirs = published(settings, cell, contender) if measure == "reshuffles" else None
                row |= {"published_mean": theirs and theirs.mean, "published_sd": theirs and theirs.sd}
            rows.append(row)
    return _table(rows)


def advantage_table(results: Results, measure: Measure = "reshuffles") -> Table:
    """Table 2: each further strategy against the first, with an average after each occupancy."""
    settings = results.settings
    rows = []
    for challenger in settings.contenders[1:]:
        names: Row = {"baseline": settings.contenders[0].name, "strategy": challenger.name}
        rest = _circumstances(settings, challenger, measure)
        for occupancy in sorted(set(settings.occupancies)):
            start: Row = {"occupancy_percent": _number(occupancy)}
            for stacks in sorted(set(settings.stacks)):
                cell = Cell(occupancy, stacks)
                paired = {"paired_runs": sum(results.score(challenger, measure, cell))}
                ratios = _ratios(results.advantage(cell, challenger, measure))
                rows.append(start | {"stacks": stacks} | names | paired | ratios | rest)
            ratios = _ratios(results.average_advantage(challenger, measure, occupancy))
            rows.append(start | {"stacks": "average"} | names | {"paired_runs": None} | ratios | rest)
    return _table(rows)


def _circumstances(settings: Settings, contender: Contender, measure: Measure) -> Row:
    row: Row = {}
    if any(each.strategy.uses_order for each in settings.contenders):
        row["known"] = contender.known or "all"
    if measure in _UNITS:
        row["measure"] = _UNITS[measure]
    if settings.arrivals:
        row["dispatches"] = settings.arrivals
    return row


def _ratios(advantage: Advantage | None) -> Row:
    return {
        f"{name}_{part}": round(100 * advantage[i][j], 2) + 0.0 if advantage else None
        for i, name in enumerate(_RATIOS)
        for j, part in enumerate(("percent", "low", "high"))
    }


def _table(rows: list[Row]) -> Table:
    return Table(list(rows[0]) if rows else [], [list(row.values()) for row in rows])


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 4)


def _number(value: float) -> float:
    return int(value) if value == int(value) else value
