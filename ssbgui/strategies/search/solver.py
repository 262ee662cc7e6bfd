"""The best plan and the best bound so far, and the two ways to improve them. Threads may share one Solver."""

from collections.abc import Callable
from threading import Lock
from typing import NamedTuple

import numpy as np

from ssbgui.compiled.arrays import Ints
from ssbgui.strategies.base import Options
from ssbgui.strategies.search.kernels import beam, bound, engine, exact, minmax
from ssbgui.strategies.search.kernels.job import DEAD, NONE, Job, as_seed, empty_log, empty_states
from ssbgui.strategies.search.kernels.layout import LEFT, MOVES, RESHUFFLES, TALLY
from ssbgui.strategies.search.kernels.problem import Problem
from ssbgui.yard import View

TREE_BYTES = 50e6
MOST_LEVELS = 100_000
NO_MOVES = empty_log(0)


class Found(NamedTuple):
    value: float  # the cost, the dead end if there is one, and the unevenness of the stock that stays
    reshuffles: int
    moves: Ints

    @property
    def complete(self) -> bool:
        return self.value < DEAD


class Sweep(NamedTuple):
    """The settings of one beam search."""

    width: int
    branches: int = 4
    noise: float = 1.5
    number: int = 0  # chooses the noise
    kept: float = 0.0  # the share of the best plan to keep as it is


def seconds_per_move(job: Job) -> float:
    """Roughly, for one move of a rollout. Amounts of work are set by this, so that they can be repeated."""
    return (70 + job.stacks + 2 * job.width) * 1e-9


class Solver:
    def __init__(self, problem: Problem, view: View, options: Options) -> None:
        job = problem.job
        self.levelling = problem.staying > 0 and not job.timed
        if self.levelling:  # less than one reshuffle in all, so that it only decides between equal plans
            slots = job.tiers * job.width
            job = job._replace(leftover=np.linspace(0, 1, slots + 1) ** 2 / (2 * job.stacks))
        self.job, self.seed, self._lock = job, options.seed, Lock()
        self.root = empty_states(job, 1)[0]
        engine.build(self.root, job, problem.cells)
        need = engine.lower_bound(self.root.copy(), job, bound.new_notes(self.root))
        self.hopeless = need == bound.NO_WAY  # proven: every plan ends in a dead end
        self.bound = 0 if self.hopeless else need
        self._tree: exact.Tree | None = None
        self.best = self.minmax(minmax.tie_rule(view, options))
        self._finish(NO_MOVES, NO_MOVES)
        # Without loads or closed stacks, all plans have the same room at each dispatch, and it only grows.
        # So no bundle can be put too deep to fetch, and a dead end that one plan meets is met by all.
        if not self.best.complete and job.per_load == 1 and job.is_open.sum() == job.stacks:
            self.hopeless = True

    @property
    def gap(self) -> int:
        return self.best.reshuffles - self.bound

    @property
    def proven(self) -> bool:
        return self.best.complete and self.gap == 0 and not self.job.timed

    def plan(self) -> Ints:
        """At a dead end, it stops after its last dispatch."""
        dispatches = np.flatnonzero(self.best.moves[:, 2] == NONE)
        return self.best.moves[: dispatches[-1] + 1 if len(dispatches) else None]

    def sweep_seconds(self, sweep: Sweep) -> float:
        """Roughly how long a sweep takes."""
        moves = len(self.best.moves) if self.best.complete else 3 * int(self.root[TALLY, LEFT])
        tries = sweep.branches - 1 + min(2, self.job.width - 1) * (sweep.branches // 3)
        rollouts = sweep.width * tries * (self.best.reshuffles + 1) * (1 - sweep.kept)
        each = moves * (1 - sweep.kept) / 2 + int(self.root.size) / 40
        return rollouts * each * seconds_per_move(self.job)

    def widest(self, branches: int, memory: float) -> int:
        return max(1, int(memory / beam.bytes_per_width(self.root, self._levels(), branches)))

    def sweep(self, sweep: Sweep) -> bool:
        """One beam search. True if the beam had room for every position, so that a wider one is no better."""
        job, best = self.job, self.best
        start = best.moves[: int(sweep.kept * len(best.moves))]
        noise = sweep.noise / 3 if job.timed else sweep.noise
        seed = as_seed(self.seed, sweep.number)
        work = beam.new_beam(job, sweep.width, self._levels(), sweep.branches, noise, seed)
        state = work.states[0, 0]
        state[:] = self.root
        spent = engine.follow(state, job, start, False, NO_MOVES)
        spent += engine.follow(state, job, NO_MOVES, True, NO_MOVES)
        work.marks[0] = spent, spent + engine.rollout(state.copy(), job, NO_MOVES)
        work.best_value[0] = best.value
        beam.sweep(work, job)
        if length := work.counters[beam.BEST_LENGTH]:
            self._finish(start, work.best_path[:length])
        return bool(work.counters[beam.WIDEST] <= sweep.width)

    def can_prove(self) -> bool:
        """Whether the exact search has something to settle, and fits into memory."""
        if self.hopeless or self.proven:
            return False
        if not self.best.complete:
            return True
        fits = self._depth() * self.root.nbytes < TREE_BYTES and self.best.reshuffles < exact.ANY
        return fits and not self.job.timed

    def prove(self, patience: int, table_bits: int) -> bool:
        """Raise the bound by one, or reach it, or settle a dead end. False if that needs more patience."""
        job = self.job
        if self.best.complete:
            self._tree = self._tree or exact.new_tree(job, self.root, self._depth(), table_bits)
            if len(self._tree.table) < 1 << table_bits:
                self._tree = self._tree._replace(table=np.zeros(1 << table_bits, np.int64))
            tree, budget = self._tree, self.bound
        else:
            depth = min(int(TREE_BYTES / self.root.nbytes), self._levels())
            tree, budget = exact.new_tree(job, self.root, depth, table_bits), exact.ANY
        log = empty_log(len(tree.path) + self._levels() + int(self.root[TALLY, LEFT]))
        length = exact.plan_within(tree, job, budget, patience, log)
        if length >= 0:
            self._finish(log[:length], NO_MOVES)
        elif length == exact.NO_PLAN and budget == exact.ANY:
            self.hopeless = True
        elif length == exact.NO_PLAN:
            self.bound += 1
        return length != exact.GAVE_UP

    def _depth(self) -> int:
        """Of the exact search: a level for each reshuffle, and for each dispatch that isn't forced."""
        sizes = self.job.load_sizes
        return self.best.reshuffles + int(sizes[sizes > 1].sum()) + 2

    def _levels(self) -> int:
        """More reshuffles than a plan worth having makes."""
        if self.best.complete:
            return 2 * self.best.reshuffles + 4 if self.job.timed else self.best.reshuffles + 1
        return min(int(self.job.load_sizes.sum()) * self.job.tiers * self.job.width, MOST_LEVELS)

    def minmax(self, ties: minmax.TieRule) -> Found:
        return self._played(lambda state, log: minmax.minmax_rollout(state, self.job, ties, log))

    def _finish(self, start: Ints, reshuffles: Ints) -> None:
        """Make a plan of these moves, these reshuffles and the quick rule. Keep it if it is best."""
        job = self.job._replace(halt=np.zeros(1, np.int32))

        def play(state: Ints, log: Ints) -> float:
            value = engine.follow(state, job, start, False, log)
            value += engine.follow(state, job, reshuffles, True, log) + engine.rollout(state, job, log)
            return value

        found = self._played(play)
        with self._lock:
            if found.value < self.best.value - 1e-9:
                self.best = found

    def _played(self, play: Callable[[Ints, Ints], float], most_moves: int = 0) -> Found:
        """Play from the start, and again with a longer log if the first was too short."""
        state, log = self.root.copy(), empty_log(most_moves or 8 * int(self.root[TALLY, LEFT]))
        value = play(state, log)
        if (length := int(state[TALLY, MOVES])) > len(log):
            return self._played(play, length)
        return Found(value, int(state[TALLY, RESHUFFLES]), log[:length])
