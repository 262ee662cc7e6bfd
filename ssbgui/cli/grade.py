"""`ssbgui grade`: judge someone's moves."""

import argparse
import json
from collections import Counter
from collections.abc import Sequence
from threading import Event

from tqdm import tqdm

from ssbgui.cli.common import BAD_INPUT, DONE, complain, first_progress, known
from ssbgui.cli.reading import add_reading, read_yard
from ssbgui.cli.writing import show
from ssbgui.files import read_plan
from ssbgui.messages import Refusal, say
from ssbgui.shift.store.faults import is_database
from ssbgui.training.by_reshuffles.grader import Grader
from ssbgui.training.play.plans import count_reshuffles, grade_turns, grades_to_dict, reshuffles
from ssbgui.training.verdict import GRADE_NAMES, Verdict, score, total_loss


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the yard before the first move")
    parser.add_argument("plan", metavar="PLAN.json", help="as `plan --json` or `log --json` prints it")
    parser.add_argument("--known", type=known, default=1, metavar="K|all", help="order numbers in view (1)")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    add_reading(parser)


def run(args: argparse.Namespace) -> int:
    about = args.file
    try:
        yard = read_yard(args.file, args)
        about = args.plan
        if is_database(args.plan):
            raise Refusal(say("This is a shift. Grade the output of: ssbgui log SHIFT --json"))
        moves = read_plan(args.plan)
        count = count_reshuffles(yard, moves)
    except Refusal as refusal:
        complain(refusal, about)
        return BAD_INPUT
    turns = reshuffles(yard, moves, args.known)
    shown = tqdm(turns, total=count, unit="move", leave=False, delay=1, disable=None)
    verdicts = list(grade_turns(Grader(yard, args.known), shown, Event(), first_progress()))
    show(json.dumps(grades_to_dict(verdicts, args.known)) if args.json else _report(verdicts))
    return DONE


def _report(verdicts: Sequence[Verdict]) -> str:
    lines = [
        f"{each.index + 1:4}  {each.tag} to stack {each.stack}: "
        f"{each.grade}, loss {each.loss:.2f}. {each.why}"
        for each in verdicts
    ]
    counts = Counter(each.grade for each in verdicts)
    grades = ", ".join(f"{grade} {counts[grade]}" for grade in GRADE_NAMES)
    lines.append(f"Reshuffles: {len(verdicts)} ({grades})")
    lines.append(f"Expected extra reshuffles: {total_loss(verdicts):.2f}. Score: {score(verdicts)}%.")
    return "\n".join(lines)
