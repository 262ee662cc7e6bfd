"""What Tables 1 and 2 hold on screen."""

from typing import NamedTuple

from ssbgui.study import Cell, Contender, findings
from ssbgui.study.statistics import Advantage
from ssbgui.ui.compare.measured_results import MeasuredResults, share, short, signed
from ssbgui.ui.words import tr, worded


class Entry(NamedTuple):
    figure: str = ""
    aside: str = ""  # beside the figure, and quieter
    warning: str = ""  # under both
    tip: str = ""
    point: tuple[Cell, Contender] | None = None  # what opens in the race
    strong: bool = False


class Sheet(NamedTuple):
    columns: list[str]
    rows: list[tuple[str, list[Entry]]]
    group: int  # columns to an occupancy
    caption: str


def means_sheet(measured: MeasuredResults) -> Sheet:
    contenders, occupancies = measured.settings.contenders, measured.occupancies
    caption = tr("{unit}: mean ± standard deviation of the finished runs.", unit=measured.unit)
    if measured.has_published:
        caption += " " + tr("In brackets: the mean in the published Table 1 (Marolt & Lerher 2018).")
    if len(measured.stacks) == 1:
        cells = measured.settings.cells
        rows = [(worded(each.title), [_mean(measured, cell, each) for cell in cells]) for each in contenders]
        return Sheet([f"{_stacks(cell.stacks)}\n{_full(cell.occupancy)}" for cell in cells], rows, 1, caption)
    columns = [(occupancy, each) for occupancy in occupancies for each in contenders]
    rows = [(_stacks(n), [_mean(measured, Cell(o, n), each) for o, each in columns]) for n in measured.stacks]
    return Sheet([f"{_full(o)}\n{short(each)}" for o, each in columns], rows, len(contenders), caption)


def advantage_sheet(measured: MeasuredResults) -> Sheet:
    baseline, *challengers = measured.settings.contenders
    if not challengers:
        return Sheet([], [], 1, tr("For savings, choose at least two strategies."))
    several = len(challengers) > 1
    a, b = short(baseline), "X" if several else short(challengers[0])
    ratios = (
        f"{tr('{strategy} needs more', strategy=a)}\n({a} − {b}) / {b}",
        f"{tr('{strategy} saves', strategy=b)}\n({a} − {b}) / {a}",
    )
    columns = [f"{_full(occupancy)}\n{ratio}" for occupancy in measured.occupancies for ratio in ratios]
    rows = [line for challenger in challengers for line in _advantages(measured, challenger, several)]
    caption = tr(
        "Beside each ratio is its 95% confidence interval, from the yards that both finished. The paper's "
        "Table 2 gives the first ratio. Averages leave out the kinds of yard that mostly end in a dead end."
    )
    return Sheet(columns, rows, 2, caption)


def _mean(measured: MeasuredResults, cell: Cell, contender: Contender) -> Entry:
    ours, theirs = measured.summary(cell, contender), measured.published(cell, contender)
    sd = "" if ours.sd is None else f"±{measured.figure(ours.sd)}"
    return Entry(
        measured.spread(ours.mean, None),
        f"{sd} ({measured.figure(theirs.mean)})".strip() if theirs else sd,
        tr("{share} dead ends", share=share(ours.dead_ends, ours.runs)) if ours.dead_ends else "",
        measured.describe(cell, contender),
        (cell, contender) if ours.runs else None,
    )


def _advantages(
    measured: MeasuredResults, challenger: Contender, named: bool
) -> list[tuple[str, list[Entry]]]:
    results, name = measured.results, f"X = {short(challenger)}"
    rows = []
    if len(measured.stacks) > 1:
        means = (results.average_advantage(challenger, measured.measure, o) for o in measured.occupancies)
        entries = [entry for mean in means for entry in _ratios(mean, Entry(strong=True))]
        rows.append((f"{name}\n{tr('On average')}" if named else tr("On average"), entries))
    for stacks in measured.stacks:
        entries = []
        for cell in (Cell(occupancy, stacks) for occupancy in measured.occupancies):
            runs, paired = (
                measured.summary(cell, challenger).runs,
                sum(results.score(challenger, measured.measure, cell)),
            )
            warning = tr("{share} dead ends", share=share(runs - paired, runs)) if paired < runs else ""
            tip = worded(findings.score(results, challenger, measured.measure, cell))
            blank = Entry(warning=warning, tip=tip, point=(cell, challenger) if runs else None)
            entries += _ratios(results.advantage(cell, challenger, measured.measure), blank)
        rows.append((name if named and len(measured.stacks) == 1 else _stacks(stacks), entries))
    return rows


def _ratios(advantage: Advantage | None, blank: Entry) -> list[Entry]:
    if advantage is None:
        return [blank._replace(figure="–")] * 2
    return [
        blank._replace(
            figure=tr("{value}%", value=signed(value)),
            aside=tr("{low} to {high}", low=signed(low), high=signed(high)),
        )
        for value, low, high in advantage
    ]


def _full(occupancy: float) -> str:
    return tr("{occupancy:g}% full", occupancy=occupancy)


def _stacks(count: int) -> str:
    return tr("{n} [stack|stacks]", n=count)
