"""How the work on a whole plan is shared out: by a fixed amount, or over the cores until a deadline."""

import functools
import itertools
import math
from threading import Event
from time import perf_counter

from ssbgui.strategies.compiled.solver.job import Job
from ssbgui.strategies.compiled.solver.problem import for_thread
from ssbgui.strategies.searching.crew import cores, run_together, seconds_per_move
from ssbgui.strategies.searching.solver import Solver, Sweep

BEAM_BYTES = 400e6  # for all threads together
MOST_TABLE_BITS = 24  # 128 MB
OPENING_SECONDS = 0.01  # of work before any thread starts
LEVELLING_WIDTH = 64  # once the reshuffles are proven fewest, a wider beam is not worth the wait
GROWTH = 2.5  # how much longer each step of the bound takes than the last


def by_effort(solver: Solver, effort: int) -> None:
    """The same work on any machine: a beam this wide, and about as long again for a proof."""
    if not solver.proven or solver.levelling:
        solver.sweep(solver.job, Sweep(effort, noise=0.0 if solver.proven else 1.0))
    while solver.can_prove() and solver.prove(solver.job, 100 * effort, 10 + effort.bit_length()):
        pass


def by_clock(solver: Solver, stop: Event, deadline: float) -> None:
    if solver.sweep_seconds(Sweep(4)) < min(OPENING_SECONDS / 2, (deadline - perf_counter()) / 4):
        by_effort(solver, 4)
    if (solver.proven and not solver.levelling) or perf_counter() >= deadline:
        return
    shift = _Shift(solver, deadline, cores())
    tasks = [functools.partial(shift.work, number) for number in range(shift.threads)]
    run_together(tasks, solver.job.halt, stop, deadline)


class _Shift:
    """Each thread runs ever wider beams of its own. The first also proves, while that looks promising."""

    def __init__(self, solver: Solver, deadline: float, threads: int) -> None:
        self.solver, self.deadline, self.threads = solver, deadline, threads
        self.seconds = self.left
        self.proof_seconds = 0.0
        self.patience = 2000  # the moves that the exact search may try in one go
        self.last_try = 0.0  # the seconds that it took

    @property
    def left(self) -> float:
        return self.deadline - perf_counter()

    def work(self, thread: int) -> None:
        solver = self.solver
        job = for_thread(solver.job, solver.job.halt)
        slowness, seconds = 1.0, min(0.05, self.left / 16)
        for turn in itertools.count():
            sweep = self.next_sweep(turn, turn * self.threads + thread, seconds / slowness)
            started, expected = perf_counter(), solver.sweep_seconds(sweep)
            exhausted = solver.sweep(job, sweep) and not sweep.kept and sweep.branches >= job.stacks - 1
            slowness = max(0.1, (perf_counter() - started) / expected)
            if thread == 0:
                self.prove(job, to_the_end=exhausted)
            if (solver.proven and not solver.levelling) or solver.hopeless:
                job.halt[0] = 1
            if job.halt[0] or exhausted or (solver.proven and sweep.width == LEVELLING_WIDTH):
                return
            seconds = 0.8 * self.left if self.left < 40 * seconds else 8 * seconds

    def next_sweep(self, turn: int, number: int, seconds: float) -> Sweep:
        """The widest that fits into the time. Once there is no time for a wider one, only an ending is redone."""
        solver = self.solver
        sweep = Sweep(1, number=number)
        if solver.proven:
            sweep = sweep._replace(noise=0.0 if number % 2 else 0.001)
        elif self.left < self.seconds / 2 and turn > 1:
            sweep = sweep._replace(kept=0.2 + 0.4 * (number * 0.618 % 1))
        width = seconds / solver.sweep_seconds(sweep)
        if width < 1:
            return sweep._replace(kept=1 - (1 - sweep.kept) * math.sqrt(max(width, 1e-6)))
        if width > 300:
            sweep = sweep._replace(branches=min(6 + 3 * (number % 2), max(6, solver.job.stacks - 1)))
            width = seconds / solver.sweep_seconds(sweep)
        most = LEVELLING_WIDTH if solver.proven else solver.widest(sweep.branches, BEAM_BYTES / self.threads)
        return sweep._replace(width=min(int(width), most))

    def prove(self, job: Job, to_the_end: bool) -> None:
        solver = self.solver
        nodes = self.seconds / (seconds_per_move(job) * job.loads)
        table_bits = min(MOST_TABLE_BITS, max(16, int(nodes).bit_length() + 1))
        while solver.can_prove() and not job.halt[0] and (to_the_end or self.proof_is_worth_it()):
            started = perf_counter()
            if not solver.prove(job, self.patience, table_bits):
                self.patience *= 2
            self.last_try = perf_counter() - started
            self.proof_seconds += self.last_try

    def proof_is_worth_it(self) -> bool:
        """A little time always goes to the bound, and more if the gap may close. One core keeps half for beams."""
        if self.proof_seconds < self.seconds / 40:
            return True
        if self.proof_seconds > self.seconds / 2 and self.threads == 1:
            return False
        steps = min(self.solver.gap - 1, 50) if self.solver.best.complete else 0
        return self.last_try * GROWTH**steps < 4 * self.left
