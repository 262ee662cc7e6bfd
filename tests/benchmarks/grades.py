"""Are grades in crane seconds fair, and quick? python -m tests.benchmarks.grades [--quick] [fair|speed]"""

import argparse
import time

import numpy as np

from ssbgui.study.plants import make_plant
from ssbgui.training.by_reshuffles.grader import quiet
from ssbgui.training.by_seconds.grader import WORK, prepare
from ssbgui.training.course.lessons import lessons
from ssbgui.training.course.practice import own_yard, working_yard
from ssbgui.training.play.strategy_results import play_out
from ssbgui.training.play.work_attempt import WorkAttempt
from tests.training.by_seconds.fairness import agreement, anywhere
from tests.training.players import GO, rule

FIRST_SEED = 1000  # apart from the seeds of the tests
PLAYERS = {"Nearest-Stack": rule("ns"), "Lowest-Slot": rule("ls"), "any stack": anywhere}


def plant(kind, stacks, seed):
    stock = make_plant(kind, stacks, 67, seed=seed, days=1, days_of_habit=10).stock
    return own_yard(stock, kind, seed)


def fairness(quick):
    """With a tenth of the window's futures, so that many yards can be played."""
    counts = {"working yard": 12} if quick else {"mill": 20, "working yard": 100, "blind": 30}
    for kind, count in counts.items():
        seeds = range(FIRST_SEED, FIRST_SEED + count)
        yards = [working_yard(seed) if kind == "working yard" else plant(kind, 12, seed) for seed in seeds]
        for name, each in zip(
            PLAYERS, agreement(yards, PLAYERS.values(), WORK // 10, futures=200), strict=True
        ):
            print(
                f"{kind}, {count} yards, {name}: graded {each.graded:.0f} s, "
                f"really lost {each.real:.0f} ± {each.error:.0f} s, ratio {each.graded / each.real:.2f}",
                flush=True,
            )


def speed(quick):
    """From cold: in the window, the best move is found while the trainee thinks."""
    groups = {
        "lessons": [each for each in lessons() if each.work and not each.tasks],
        "working yard": [working_yard(FIRST_SEED)],
    }
    groups |= {f"mill of {stacks} stacks": [plant("mill", stacks, FIRST_SEED)] for stacks in (20, 60, 200)}
    for name, exercises in groups.items():
        thinking, judging = [], []
        for exercise in exercises:
            attempt = play_out(WorkAttempt(exercise), anywhere, GO)
            for turn in attempt.turns[: 8 if quick else None]:
                start = time.process_time()
                attempt.best(turn.view, GO)
                thought = time.process_time()
                attempt.judge(turn, GO)
                thinking.append(thought - start)
                judging.append(time.process_time() - thought)
        cold = np.add(thinking, judging)
        print(
            f"{name}: slowest grade {max(judging) * 1000:.0f} ms, from cold {cold.max() * 1000:.0f} ms",
            flush=True,
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=["fair", "speed"])
    parser.add_argument("--quick", action="store_true")
    arguments = parser.parse_args()
    prepare(GO, quiet)
    if arguments.part != "fair":
        speed(arguments.quick)
    if arguments.part != "speed":
        fairness(arguments.quick)
