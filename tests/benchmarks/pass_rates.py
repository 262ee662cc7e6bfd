"""Can luck or habit pass? python -m tests.benchmarks.pass_rates [--tries N] [--own STOCK...] [NAME...]

Required of each lesson and exam: blind play at most 5%, habit at most 10%, the taught rule at least 90%.
"""

import argparse
import sys
from pathlib import Path
from statistics import fmean

from ssbgui import read_yard
from ssbgui.training.course.exams import EXAM_LEVELS, exam, new_code
from ssbgui.training.course.lessons import lessons
from ssbgui.training.course.practice import OWN_YARD, WORKING_YARD
from tests.training.luck import BLIND, TAUGHT, follower, habit, lesson_pass_rate, room_then_way, sat
from tests.training.players import graded

LESSON_TRIES = 10  # for each try at an exam, which is far slower


def exam_scores(level, player, seeds, stocks):
    """Each sitting has a code of its own. Gives the mean scores and the pass mark."""
    scores = []
    for seed in seeds:
        own = stocks[seed % len(stocks)] if level == OWN_YARD else None
        yards = exam(new_code(level, seed, own), own)
        scores.append(sum(graded(sat(yard, player, seed)).score for yard in yards) // len(yards))
    return scores, yards[0].pass_score


def players_for(key):
    emptiest = {"emptiest": follower(room_then_way)} if key in (WORKING_YARD, OWN_YARD) else {}
    return BLIND | {"habit": habit} | emptiest | {"taught": TAUGHT[key]}


def report(name, rates, notes):
    met = max(rates[each] for each in BLIND) <= 0.05 and rates["habit"] <= 0.1 and rates["taught"] >= 0.9
    cells = (f"{player} {rate:4.0%}{notes.get(player, '')}" for player, rate in rates.items())
    print(f"{name:20}", *cells, "" if met else "MISSED", sep="  ", flush=True)
    return met


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="ids of lessons, and levels of exams; by default all")
    parser.add_argument("--tries", type=int, default=60)
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument(
        "--own", type=Path, nargs="+", default=[], help="stock files for the exam on an own yard"
    )
    given = parser.parse_args()
    stocks, met = [read_yard(path) for path in given.own], []
    for lesson in lessons():
        if lesson.key in (given.names or TAUGHT) and not lesson.tasks:
            tries, players = LESSON_TRIES * given.tries, players_for(lesson.key)
            rates = {name: lesson_pass_rate(lesson, player, tries) for name, player in players.items()}
            met.append(report(lesson.key, rates, {}))
    for level in EXAM_LEVELS:
        if level in (given.names or TAUGHT) and (stocks or level != OWN_YARD):
            seeds, rates, notes = range(given.first_seed, given.first_seed + given.tries), {}, {}
            for name, player in players_for(level).items():
                scores, mark = exam_scores(level, player, seeds, stocks)
                rates[name] = fmean(score >= mark for score in scores)
                notes[name] = f" (scores {min(scores)}/{fmean(scores):.0f}/{max(scores)})"
            met.append(report(f"exam {level}", rates, notes))
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
