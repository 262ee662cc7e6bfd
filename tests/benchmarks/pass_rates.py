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

BLIND_TRIES = 10  # at a lesson, for each other try: they seldom keep to its goal, and then need no grading


def passes_exam(level, player, seed, stocks):
    """Each sitting has a code of its own. Grading stops once a pass is out of reach."""
    own = stocks[seed % len(stocks)] if level == OWN_YARD else None
    yards, lost = exam(new_code(level, seed, own), own), 0
    for yard in yards:
        lost += 100 - graded(sat(yard, player, seed)).score
        if lost > len(yards) * (100 - yard.pass_score):
            return False
    return True


def players_for(key):
    emptiest = {"emptiest": follower(room_then_way)} if key in (WORKING_YARD, OWN_YARD) else {}
    return BLIND | {"habit": habit} | emptiest | {"taught": TAUGHT[key]}


def report(name, rates):
    met = max(rates[each] for each in BLIND) <= 0.05 and rates["habit"] <= 0.1 and rates["taught"] >= 0.9
    cells = (f"{player} {rate:5.1%}" for player, rate in rates.items())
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
            rates = {
                name: lesson_pass_rate(lesson, player, given.tries * (1 if name == "taught" else BLIND_TRIES))
                for name, player in players_for(lesson.key).items()
            }
            met.append(report(lesson.key, rates))
    for level in EXAM_LEVELS:
        if level in (given.names or TAUGHT) and (stocks or level != OWN_YARD):
            seeds = range(given.first_seed, given.first_seed + given.tries)
            rates = {
                name: fmean(passes_exam(level, player, seed, stocks) for seed in seeds)
                for name, player in players_for(level).items()
            }
            met.append(report(f"exam {level}", rates))
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
