"""ssbgui replay"""

import argparse
import json
import sys
import textwrap
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from threading import Event

from ssbgui.cli.common import DEAD_END, DONE, tell
from ssbgui.cli.reading import add_reading, add_table, checked, read_yard, table_choices
from ssbgui.cli.writing import check_outputs, show
from ssbgui.files import save_bytes, write_table
from ssbgui.files.base.tables import table_suffix
from ssbgui.files.history import History
from ssbgui.files.history.reader import HISTORY, SKIP, read_history
from ssbgui.files.table.choices import Unsettled, fault_messages
from ssbgui.messages import Refusal, say
from ssbgui.strategies import make_strategy
from ssbgui.study.replay import Outcome, Terms, replay, wording
from ssbgui.study.replay.comparison import compare
from ssbgui.study.replay.engine import check_can_replay
from ssbgui.study.replay.example import EXAMPLE_HISTORY, EXAMPLE_NOTICE_HOURS, EXAMPLE_STOCK
from ssbgui.study.replay.outcome import ADVICE, HABIT
from ssbgui.study.replay.records import days_table, outcome_to_dict
from ssbgui.ui.shell.desktop import check_desktop
from ssbgui.yard import BadLayout, Yard

_MOST_TOLD = 20  # rows of each kind of remark


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("stock", nargs="?", metavar="STOCK", help="the layout at the start; without files, a made-up plant")
    add("history", nargs="?", metavar="HISTORY", help="the goods in and out since")
    add("--strategy", default=f"{HABIT},{ADVICE}", metavar="NAME[,NAME...]", help="(%(default)s)")
    add("--notice", type=_hours, metavar="HOURS", help="how long ahead a load is known (0; the example's 8)")
    add("--tidy", action="store_true", help="reshuffle for the next trucks while no job waits")
    add("--any-of-material", action="store_true", help="any bundle of the same material will do")
    add("--skip-bad-rows", action="store_true", help="leave out rows that can't have happened")
    add("--past-dead-ends", action="store_true", help="go on with a floor stack, and don't stop")
    add("--json", action="store_true", help="one object a line, for each strategy")
    add("--out", type=Path, metavar="FILE", help="also write .json, days as .csv or .xlsx, or a page as .pdf")
    add_reading(parser, picks=False)
    add_table(parser, "history", HISTORY)


def run(args: argparse.Namespace) -> int:
    example = args.stock is None
    if example:
        args.stock, args.history = str(EXAMPLE_STOCK), str(EXAMPLE_HISTORY)
    elif args.history is None:
        raise Refusal(say("Give the stock and the history, or neither for the example plant."))
    names = list(dict.fromkeys(name.strip() for name in args.strategy.split(",")))
    for name in names:
        check_can_replay(type(make_strategy(name)))
    notice = EXAMPLE_NOTICE_HOURS * example if args.notice is None else args.notice
    terms = Terms(notice, args.tidy, args.any_of_material, args.past_dead_ends)
    _check_out(args, names)
    stock = _read_stock(args)
    history = _read_history(args, stock)
    shown = names if args.json else list(dict.fromkeys([HABIT, *names]))
    outcomes = {name: _replay(stock, history, name, terms) for name in shown}
    asked = [outcomes[name] for name in names]
    if args.out:
        _write(args, stock, history, asked, example)
    show(_as_json(asked, history, args.stock) if args.json else _in_words(stock, history, outcomes, example))
    _tell_some([f"{args.history}: skipped: {why}" for why in history.skipped])
    for outcome in outcomes.values():
        _tell_some([f"{outcome.strategy}: {incident.message}" for incident in outcome.incidents])
        if outcome.dead_end:
            tell(f"{outcome.strategy}: dead end: {outcome.dead_end} To go on, add --past-dead-ends.")
    return DEAD_END if any(outcome.dead_end for outcome in outcomes.values()) else DONE


def _hours(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of hours") from None


def _check_out(args: argparse.Namespace, names: list[str]) -> None:
    check_outputs(args.out, inputs=[args.stock, args.history, args.site_file])
    if args.out and args.out.suffix.lower() == ".pdf":
        if len(set(names) - {HABIT}) != 1:
            raise Refusal(say("The PDF compares one strategy with habit. Name one with --strategy."))
        check_desktop(display=False)
    elif args.out and args.out.suffix.lower() != ".json":
        table_suffix(args.out)


def _read_history(args: argparse.Namespace, stock: Yard) -> History:
    choices = table_choices(args, "history")
    if args.skip_bad_rows:
        choices = replace(choices, answers={**choices.answers, SKIP: SKIP})
    result = read_history(args.history, stock, choices)
    if isinstance(result.refusal, Unsettled) and result.refusal.question.key == SKIP:
        text = say("{cause}\nTo go on without them, add --skip-bad-rows.", cause=result.refusal.message)
        raise _in_file(args.history, Refusal(text))
    try:
        return checked(result, args.history, "history")
    except Refusal as refusal:
        raise _in_file(args.history, refusal) from None


def _read_stock(args: argparse.Namespace) -> Yard:
    try:
        return read_yard(args.stock, args)
    except Refusal as refusal:
        raise _in_file(args.stock, refusal) from None


def _in_file(file: str, refusal: Refusal) -> Refusal:
    return BadLayout([say("{where}: {fault}", where=file, fault=fault) for fault in fault_messages(refusal)])


def _replay(stock: Yard, history: History, name: str, terms: Terms) -> Outcome:
    def progress(share: float) -> None:
        if sys.stderr.isatty():
            print(f"{name} {share:.0%}".ljust(30), end="\r", file=sys.stderr)

    try:
        return replay(stock, history, make_strategy(name), terms, progress=progress)
    finally:
        if sys.stderr.isatty():
            print(" " * 30, end="\r", file=sys.stderr)


def _tell_some(lines: list[str]) -> None:
    for line in lines[:_MOST_TOLD]:
        tell(line)
    if len(lines) > _MOST_TOLD:
        tell(f"... and {len(lines) - _MOST_TOLD} more, which --json lists.")


def _as_json(outcomes: Sequence[Outcome], history: History, file: str) -> str:
    return "\n".join(json.dumps(outcome_to_dict(outcome, history, file)) for outcome in outcomes)


def _in_words(stock: Yard, history: History, outcomes: dict[str, Outcome], example: bool) -> str:
    habit, *advised = outcomes.values()
    advised.sort(key=lambda outcome: (outcome.dead_end is not None, outcome.crane_hours))
    lines = [str(wording.verdict(habit, outcome, history.days)) for outcome in advised]
    lines += ["", f"{'':12}{'crane hours':>13}{'truck minutes':>15}{'reshuffles':>12}{'dispatches':>12}"]
    for each in (habit, *advised):
        figures = f"{each.crane_hours:13.1f}{each.truck_minutes:15.1f}"
        counts = f"{each.tally.reshuffles:12}{each.tally.dispatched:12}"
        lines.append(f"{wording.title(each)!s:12}{figures}{counts}" + "  (dead end)" * bool(each.dead_end))
    notes = [*[wording.made_up()] * example, wording.extent(stock, history), *wording.conditions(habit.terms)]
    notes += [*wording.assumptions(stock), *wording.caveats(history, habit, *advised)]
    return "\n".join([*lines, "", textwrap.fill(" ".join(map(str, notes)), 100)]).lstrip("\n")


def _write(
    args: argparse.Namespace, stock: Yard, history: History, outcomes: list[Outcome], example: bool
) -> None:
    suffix = args.out.suffix.lower()
    if suffix == ".json":
        save_bytes(args.out, (_as_json(outcomes, history, args.stock) + "\n").encode())
    elif suffix != ".pdf":
        write_table(args.out, *days_table(outcomes, history))
    elif not any(outcome.dead_end for outcome in outcomes):
        from ssbgui.ui.compare.replay.sheet import write_sheet
        from ssbgui.ui.shell.app import application

        application(display=False)
        advice = next(outcome for outcome in outcomes if outcome.strategy != HABIT)
        files = [] if example else [Path(args.stock).name, Path(args.history).name]
        write_sheet(args.out, compare(stock, history, advice.strategy, advice.terms, Event()), files)
    else:
        tell(f"{args.out} was not written, because of a dead end.")
