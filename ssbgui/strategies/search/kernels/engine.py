"""The small kernels that Python calls, and the warm-up of all of them."""

from ssbgui.compiled.arrays import Ints
from ssbgui.compiled.kernel import kernel
from ssbgui.strategies.base import Options
from ssbgui.strategies.search.kernels import beam, bound, exact, minmax, rule, state
from ssbgui.strategies.search.kernels.job import Job, empty_log, empty_states
from ssbgui.strategies.search.kernels.problem import encode
from ssbgui.yard import look, random_yard


@kernel
def build(root: Ints, job: Job, cells: Ints) -> None:
    state.build(root, job, cells)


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
def lower_bound(position: Ints, job: Job, notes: Ints) -> int:
    return bound.lower_bound(position, job, notes)


def warm_up() -> None:
    """Call each kernel, on a yard of two bundles."""
    yard = random_yard(2, 50, tiers=2, width=1)
    view = look(yard, None)
    assert view is not None
    problem = encode(view, Options())
    job, log, root = problem.job, empty_log(0), empty_states(problem.job, 1)[0]
    build(root, job, problem.cells)
    follow(root.copy(), job, log, True, log)
    rollout(root.copy(), job, log)
    minmax.minmax_rollout(root.copy(), job, minmax.tie_rule(view, Options()), log)
    lower_bound(root.copy(), job, bound.new_notes(root))
    beam.sweep(beam.new_beam(job, 1, 0, 1, 0.0, 0), job)
    exact.plan_within(exact.new_tree(job, root, 1, 1), job, 0, 0, log)
