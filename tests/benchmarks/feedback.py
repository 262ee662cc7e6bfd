"""How soon a reshuffle gets its grade, and how well the estimated grades agree with the exact ones."""

import random
import statistics
import time
from threading import Event

from ssbgui.compiled.cache import load
from ssbgui.strategies import make_strategy
from ssbgui.training.by_reshuffles.exact import ExactCosts
from ssbgui.training.by_reshuffles.grader import ENGINE, quiet
from ssbgui.training.by_reshuffles.rollouts import Rollouts
from ssbgui.training.course.lessons import lessons
from ssbgui.training.course.levels import LEVELS, level_yard
from ssbgui.training.exercise import Exercise, verbatim
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.position import in_the_way, next_places, seen
from ssbgui.training.verdict import Option
from ssbgui.yard import random_yard
from tests.benchmarks.common import report

GO = Event()
MOVES = 25


def careless_move(attempt, chance):
    view = attempt.view()
    if not in_the_way(view):
        return Option(attempt.run.yard.target(), None)
    return Option(chance.choice(view.stacks[view.target.stack].top), chance.choice(next_places(view)).name)


def waits(exercise):
    """Milliseconds for each grade, with no thinking time, in which the window would work ahead."""
    attempt, chance, times = Attempt(exercise), random.Random(1), []
    while not attempt.run.complete and len(times) < MOVES:
        if attempt.dead_end:
            attempt.add_floor_stack()
        elif attempt.move(careless_move(attempt, chance)).destination:
            start = time.perf_counter()
            attempt.judge(attempt.turns[-1], GO)
            times.append(1000 * (time.perf_counter() - start))
    return times


def feedback(what, exercises):
    times = [wait for exercise in exercises for wait in waits(exercise)]
    if times[0] > 200 >= max(times[1:]):  # the window begins on the exact table as the yard appears
        report(
            f"The first grade, if the move is made at once: {what}", f"{times.pop(0):.0f} ms", "200 ms", False
        )
    figures = f"median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms"
    report(f"A grade: {what}", figures, "200 ms", max(times) <= 200)


def open_yard(stacks, occupancy, known):
    return Exercise("practice", "", verbatim(""), random_yard(stacks, occupancy, seed=11), known)


def agreement():
    """Rollouts against the exact table, on moves that both can judge."""
    table, errors, wrongly = ExactCosts(random_yard(1, 1).site.size), [], 0
    for seed in range(60):
        view = seen(random_yard(4, 50, seed=seed, uneven=True), 1)
        if in_the_way(view) and next_places(view):
            costs, tag = table.costs(view, GO), in_the_way(view)[0]
            best = max(next_places(view), key=lambda stack: stack.room).name
            for name in costs.keys() - {best}:
                mean, error = Rollouts(view).compare(Option(tag, name), Option(tag, best))
                errors.append(abs(mean - costs[name] + costs[best]))
                wrongly += mean > 3 * error and costs[name] - costs[best] < 1e-9
    figures = f"mean error {statistics.fmean(errors):.3f}, largest {max(errors):.3f} reshuffles"
    report(f"Rollouts against exact losses, {len(errors)} moves", figures)
    report("Best moves that the rollouts marked down", wrongly, "0", wrongly == 0)


def main():
    make_strategy("search").prepare(GO, quiet)
    load(ENGINE, GO, quiet)
    feedback("the lessons", [lesson for lesson in lessons() if not lesson.work])
    for level in LEVELS:
        feedback(f"practice, {level.key}", [level_yard(level, 5)])
    for stacks, occupancy in ((4, 50), (5, 50), (8, 67), (20, 67), (200, 67)):
        for known in (1, 5, None):
            what = f"{stacks} stacks at {occupancy}%, {known or 'all'} known"
            feedback(what, [open_yard(stacks, occupancy, known)])
    agreement()


if __name__ == "__main__":
    main()
