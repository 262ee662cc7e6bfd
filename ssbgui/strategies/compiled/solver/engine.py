"""The kernels that Python calls."""

import numpy as np

from ssbgui.strategies.base import Options
from ssbgui.strategies.compiled.kernel import kernel
from ssbgui.strategies.compiled.solver import beam, bound, exact, futures, minmax, rule, state
from ssbgui.strategies.compiled.solver.job import Doubles, Ints, Job, empty_log, empty_states
from ssbgui.strategies.compiled.solver.problem import Encoder
from ssbgui.yard import look, random_yard


@kernel
def build(root: Ints, job: Job, cells: Ints, drawn: Ints) -> None:
    state.build(root, job, cells, drawn)


@kernel
def follow(position: Ints, job: Job, moves: Ints, dispatching: bool, log: Ints) -> float:
    """Make these moves and return their cost. `dispatching` adds the dispatches before and after each."""
    cost = 0.0
    for i in range(len(moves) + 1):
        if dispatching:
            cost += state.dispatch_all(position, job, log)
        if i < len(moves):
            cost += state.step(position, job, moves[i, 0], moves[i, 1], moves[i, 2], log)
    return cost


@kernel
def rollout(position: Ints, job: Job, log: Ints) -> float:
    return rule.rollout(position, job, log)


@kernel
def minmax_rollout(position: Ints, job: Job, ties: minmax.TieRule, log: Ints) -> float:
    return minmax.minmax_rollout(position, job, ties, log)


@kernel
def lower_bound(position: Ints, job: Job, notes: Ints) -> int:
    return bound.lower_bound(position, job, notes)


@kernel
def sweep(work: beam.Beam, job: Job) -> None:
    beam.sweep(work, job)


@kernel
def plan_within(tree: exact.Tree, job: Job, budget: int, patience: int, log: Ints) -> int:
    return exact.plan_within(tree, job, budget, patience, log)


@kernel
def shortlist(question: futures.Question, job: Job, scores: Doubles, costs: Doubles) -> int:
    return futures.shortlist(question, job, scores, costs)


@kernel
def try_futures(
    question: futures.Question, job: Job, known: int, drawn: Ints, seed: int, first: int, costs: Doubles
) -> None:
    """A row of costs for each future, numbered from `first`."""
    for future in range(len(costs)):
        if not job.halt[0]:
            futures.try_future(question, job, known, drawn, state.mixed(seed, first + future), costs[future])


def warm_up() -> None:
    """Call each kernel, on a yard of two bundles."""
    yard = random_yard(2, 50, tiers=2, width=1)
    view = look(yard, None)
    assert view is not None
    problem = Encoder().problem(view, Options())
    job, log, root = problem.job, empty_log(0), empty_states(problem.job, 1)[0]
    build(root, job, problem.cells, np.empty(0, np.int32))
    follow(root.copy(), job, log, True, log)
    rollout(root.copy(), job, log)
    minmax_rollout(root.copy(), job, minmax.tie_rule(view, Options()), log)
    lower_bound(root.copy(), job, bound.new_notes(root))
    sweep(beam.new_beam(job, 1, 0, 1, 0.0, 0), job)
    plan_within(exact.new_tree(job, root, 1, 1), job, 0, 0, log)
    question = futures.new_question(job, problem.cells, 0, 0, 0)
    shortlist(question, job, np.empty(0), np.empty(0))
    try_futures(question, job, 0, np.empty(0, np.int32), 0, 0, np.empty((0, 0)))
