"""A shift's crane time, beside what a skilled operator would have needed for the same jobs."""

import statistics
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, time, timedelta
from functools import reduce
from threading import Event
from typing import NamedTuple

from ssbgui.files.history import History as Jobs
from ssbgui.files.history.jobs import Job, Posting
from ssbgui.messages import Cancelled
from ssbgui.shift.entries.crane import Moved
from ssbgui.shift.history import History, restore, start_of
from ssbgui.shift.report.baseline_yard import restacked, stacking_of
from ssbgui.shift.state.records import Baseline, Stacking, Week
from ssbgui.shift.state.state import State
from ssbgui.strategies import Options, make_strategy
from ssbgui.study.replay import Terms, keeping, replay
from ssbgui.study.replay.outcome import MAX_NOTICE_HOURS, SKILLED
from ssbgui.yard import Line, Move, Yard
from ssbgui.yard.build import corrections
from ssbgui.yard.facts import facts_of

KEPT_WEEKS = 12
MOST_BASELINES = 5

_NEW_YARD = ("stacks", "crane", "policy", "doors")  # edits that the baseline's yard has to follow


@dataclass
class _Stretch:
    """The work between two corrections of the yard."""

    stock: Yard
    made: list[Week] = field(default_factory=list)  # each move, as a week of its own
    jobs: list[Job] = field(default_factory=list)
    notices: list[timedelta] = field(default_factory=list)  # how long before it left each bundle was ordered

    def add(self, row: Posting) -> None:
        """Rows of one load that follow each other are one job."""
        last = self.jobs[-1] if self.jobs else None
        if last and (last.event, last.load, last.door) == (row.event, row.load, row.door):
            self.jobs[-1] = replace(last, postings=(*last.postings, row))
        else:
            self.jobs.append(Job(row.time, "in" if row.event == "in" else "out", row.load, (row,)))


class Verdict(NamedTuple):
    work: Week  # all of this shift's, as if it were one week
    baselines: tuple[Baseline, ...]  # with this shift's work in them, the hardest to beat first


def judge(history: History, stop: Event | None = None) -> Verdict:
    stretches, results = list(_stretches(history, stop or Event())), []
    columns = history.state.yard.site.facts
    materials = {tag: facts_of(details, columns).material for tag, details in history.state.gone.items()}
    for baseline in _baselines(start_of(history.journal).baselines, stretches):
        stacking, own = baseline.stacking, []
        for stretch in stretches:
            stock = restacked(stretch.stock, stacking, materials)
            skilled, stacking = _replayed(stretch, stock, baseline, stop)
            own += [*stretch.made, *skilled]
        stacking = stacking_of(restacked(history.state.yard, stacking, materials))
        weeks = tuple(_summed([*baseline.weeks, *own])[-KEPT_WEEKS:])
        results.append((Baseline(baseline.keep_together, stacking, weeks), own))
    results.sort(key=lambda result: sum(week.skilled_seconds for week in result[0].weeks))
    work = reduce(Week.plus, results[0][1], Week(_monday(history.started)))
    return Verdict(work, tuple(baseline for baseline, _own in results))


def _baselines(earlier: Sequence[Baseline], stretches: Sequence[_Stretch]) -> list[Baseline]:
    """The best so far, and from the very best one for each other way to keep bundles together."""
    best = earlier[0] if earlier else Baseline(Terms().keep_together, {}, ())
    jobs = [job for stretch in stretches for job in stretch.jobs]
    tried = jobs[: keeping.jobs_tried(jobs)]
    if not tried:
        return list(earlier) or [best]
    found = {each.keep_together: each for each in earlier[: MOST_BASELINES - 2]}
    for columns in keeping.candidates(stretches[0].stock, tried):
        found.setdefault(columns, replace(best, keep_together=columns))
    return list(found.values())[: MOST_BASELINES if len(tried) == len(jobs) else 2]


def _summed(parts: Iterable[Week]) -> list[Week]:
    weeks: dict[datetime, Week] = {}
    for part in parts:
        weeks[part.monday] = weeks[part.monday].plus(part) if part.monday in weeks else part
    return sorted(weeks.values())


def _stretches(history: History, stop: Event) -> Iterator[_Stretch]:
    state = restore(history.journal, 1)[1]
    started = history.started.replace(tzinfo=None)
    known_since = {load.name: started for load in state.yard.loads.values()}
    stretch: _Stretch | None = None
    for stamp, change, _logged in history.entries():
        if stop.is_set():
            raise Cancelled
        at = stamp.replace(tzinfo=None)
        if stretch and not change.edits.keys().isdisjoint(_NEW_YARD):
            yield stretch
            stretch = None
        if not isinstance(change, Moved):
            change.apply(state)
            known_since = {load.name: known_since.get(load.name, at) for load in state.yard.loads.values()}
            continue
        state.edit(change.edits)
        stretch = stretch or _Stretch(state.yard.copy())
        if change.move.kind != "reshuffle":
            stretch.add(_posting(state, state.in_yard(change.move), at))
        if change.load_name:
            stretch.notices.append(at - known_since.get(change.load_name, at))
        before = state.tally.seconds
        replace(change, edits={}).apply(state)
        stretch.made.append(_week_of(change, at, state.tally.seconds - before))
    if stretch:
        yield stretch


def _week_of(made: Moved, at: datetime, seconds: float) -> Week:
    advised, followed = int(made.followed is not None), int(bool(made.followed))
    return Week(_monday(at), seconds, seconds if made.tidying else 0.0, advised=advised, followed=followed)


def _posting(state: State, move: Move, at: datetime) -> Posting:
    """Where any bundle of its material would have done, the baseline has the same choice."""
    if move.source is None:
        return Posting(at, "in", replace(move.bundle, order=None), door=move.door)
    material = state.yard.facts[move.tag].material
    line = Line(material) if material and state.yard.orders.fills(move.bundle, move.order) else None
    load = state.yard.loads.get(move.order or 0)
    name = load.name if load and load.name else str(move.order or move.tag)
    return Posting(at, "out", move.bundle, name, line, door=move.door)


def _replayed(
    stretch: _Stretch, stock: Yard, baseline: Baseline, stop: Event | None
) -> tuple[list[Week], Stacking]:
    """Where it can't do the same jobs, as after an overruled limit, no difference is claimed."""
    if not (jobs := stretch.jobs):
        return [], stacking_of(stock)
    for tag in (tag for job in jobs if job.event == "out" for tag in job.tags):
        if tag in stock.bundles and stock.facts[tag].hold:  # it was released before it left
            stock.set_details(tag, corrections.with_hold(stock, tag, hold=False))
    hours = statistics.median(each / timedelta(hours=1) for each in stretch.notices or [timedelta()])
    terms = Terms(min(max(hours, 0), MAX_NOTICE_HOURS))
    operator = make_strategy(SKILLED, Options(keep_together=baseline.keep_together))
    outcome = replay(stock, Jobs(tuple(jobs)), operator, terms, stop)
    if outcome.dead_end or outcome.incidents:
        return [Week(w.monday, skilled_seconds=w.seconds - w.tidying_seconds) for w in stretch.made], {}
    stacks = dict(stock.stacks)
    for move in (step.move for step in outcome.steps):
        for place, held in ((move.source, None), (move.destination, move.tag)):
            if place:
                stacks[place.stack] = stacks[place.stack].with_slot(place, held)
    weeks = [Week(_monday(jobs[step.job].time), skilled_seconds=step.seconds) for step in outcome.steps]
    return weeks, {name: stack.tiers for name, stack in stacks.items()}


def _monday(at: datetime) -> datetime:
    return datetime.combine(at.date() - timedelta(days=at.weekday()), time())
