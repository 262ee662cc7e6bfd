"""How the work on a whole plan is shared out: by a fixed amount, or over the cores until a deadline."""

import itertools
import math
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from threading import Event
from time import perf_counter

from ssbgui.compiled.processes import cores
from ssbgui.strategies.base import Decision, Options
from ssbgui.strategies.search import wording
from ssbgui.strategies.search.kernels.problem import encode
from ssbgui.strategies.search.solver import Solver, Sweep, seconds_per_move
from ssbgui.yard import View

BEAM_BYTES = 400e6  # for all threads together
MOST_TABLE_BITS = 24  # 128 MB
OPENING_SECONDS = 0.01  # of work before any thread starts
LEVELLING_WIDTH = 64  # once the reshuffles are proven fewest, a wider beam is not worth the wait
MANY = 300  # a beam this wide gains more from extra branches than from extra width
GROWTH = 2.5  # how much longer each step of the bound takes than the last
GLANCE = 0.01  # seconds between looks at the stop event
SECONDS_TO_REPLAY = 30e-6  # for each move of a plan: wording it, and checking it by the readable rules
SECONDS_TO_ENCODE = 1e-6  # for each bundle, on the same machine; this tells how much slower another is


def by_effort(view: View, effort: int) -> Decision:
    problem = encode(view, Options())
    _work(solver := Solver(problem, view, Options()), effort)
    return Decision(wording.choices(view, problem.keys, solver.plan(), timed=False), solver.bound)


def by_clock(view: View, options: Options, stop: Event, deadline: float) -> Decision:
    started = perf_counter()
    problem = encode(view, options)
    slowness = (perf_counter() - started) / (SECONDS_TO_ENCODE * (len(problem.keys) + problem.staying + 500))
    solver = Solver(problem, view, options)
    deadline -= SECONDS_TO_REPLAY * len(solver.best.moves) * min(max(slowness, 1), 3)
    if solver.sweep_seconds(Sweep(4)) < min(OPENING_SECONDS / 2, (deadline - perf_counter()) / 4):
        _work(solver, 4)
    if (solver.levelling or not solver.proven) and perf_counter() < deadline:
        _TimedSearch(solver, deadline, cores()).run(stop)
    moves = solver.plan()[: 1000 if stop.is_set() else None]
    return Decision(wording.choices(view, problem.keys, moves, problem.job.timed), solver.bound)


def _work(solver: Solver, effort: int) -> None:
    """The same on any machine: a beam this wide, and about as long again for a proof."""
    if not solver.proven or solver.levelling:
        solver.sweep(Sweep(effort, noise=0.0 if solver.proven else 1.0))
    while solver.can_prove() and solver.prove(100 * effort, 10 + effort.bit_length()):
        pass


class _TimedSearch:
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

    def run(self, stop: Event) -> None:
        with ThreadPoolExecutor(self.threads, "search") as pool:
            try:
                started = [pool.submit(self.work, thread) for thread in range(self.threads)]
                while not stop.is_set() and self.left > 0:
                    done, running = wait(started, min(GLANCE, self.left), FIRST_EXCEPTION)
                    if not running or any(task.exception() for task in done):
                        break
            finally:
                self.solver.job.halt[0] = 1
        for task in started:
            task.result()

    def work(self, thread: int) -> None:
        solver, job = self.solver, self.solver.job
        slowness, seconds, branches = 1.0, min(0.05, self.left / 16), Sweep(1).branches
        for turn in itertools.count():
            sweep = Sweep(1, branches, number=turn * self.threads + thread)
            sweep = self.fitted(sweep, seconds / slowness, late=turn > 1 and self.left < self.seconds / 2)
            started, expected = perf_counter(), solver.sweep_seconds(sweep)
            roomy = solver.sweep(sweep) and not sweep.kept
            slowness = max(0.1, (perf_counter() - started) / expected)
            exhausted = roomy and sweep.branches >= job.stacks - 1
            branches = 2 * sweep.branches if roomy else branches
            if thread == 0:
                self.prove(to_the_end=exhausted)
            if (solver.proven and not solver.levelling) or solver.hopeless:
                job.halt[0] = 1
            if job.halt[0] or exhausted or (solver.proven and sweep.width == LEVELLING_WIDTH):
                return
            seconds = 0.8 * self.left if self.left < 40 * seconds else 8 * seconds

    def fitted(self, sweep: Sweep, seconds: float, late: bool) -> Sweep:
        """The widest that fits into the time. Late on, it redoes only the end of the best plan."""
        solver, number = self.solver, sweep.number
        if solver.proven:  # what is left to gain is far smaller than the usual noise
            sweep = sweep._replace(noise=0.001 * (number % 2))
        elif late:
            sweep = sweep._replace(kept=0.2 + 0.4 * (number * 0.618 % 1))
        if seconds > MANY * solver.sweep_seconds(sweep):
            sweep = sweep._replace(branches=max(sweep.branches, 6 + 3 * (number % 2)))
        width = seconds / solver.sweep_seconds(sweep)
        if width < 1:
            return sweep._replace(kept=1 - (1 - sweep.kept) * math.sqrt(max(width, 1e-6)))
        most = LEVELLING_WIDTH if solver.proven else solver.widest(sweep.branches, BEAM_BYTES / self.threads)
        return sweep._replace(width=min(int(width), most))

    def prove(self, to_the_end: bool) -> None:
        solver, job = self.solver, self.solver.job
        nodes = self.seconds / (seconds_per_move(job) * job.loads)
        table_bits = min(MOST_TABLE_BITS, max(16, int(nodes).bit_length() + 1))
        while solver.can_prove() and not job.halt[0] and (to_the_end or self.proof_is_worth_it()):
            started = perf_counter()
            if not solver.prove(self.patience, table_bits):
                self.patience *= 2
            self.last_try = perf_counter() - started
            self.proof_seconds += self.last_try

    def proof_is_worth_it(self) -> bool:
        """The bound always gets a little time, and more if the gap may close."""
        if self.proof_seconds < self.seconds / 40:
            return True
        if self.proof_seconds > self.seconds / 2 and self.threads == 1:
            return False
        steps = min(self.solver.gap - 1, 50) if self.solver.best.complete else 0
        return self.last_try * GROWTH**steps < 4 * self.left
