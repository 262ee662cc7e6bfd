"""ssbgui plan"""

import argparse
import json
from pathlib import Path
from threading import Event

from ssbgui.cli.common import BAD_INPUT, DEAD_END, DONE, add_strategy, complain, first_progress, options, tell
from ssbgui.cli.reading import add_reading, read_yard
from ssbgui.cli.writing import check_outputs, show, start_drawing, suffix_of
from ssbgui.files import plan_to_dict
from ssbgui.files.base.tables import table_suffix
from ssbgui.files.layouts.export import write_moves
from ssbgui.messages import Refusal, say
from ssbgui.strategies import Plan, Strategy, finish, make_strategy
from ssbgui.yard import Run, Yard


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="layouts")
    add_strategy(parser)
    parser.add_argument("--json", action="store_true", help="one object a line, for each file")
    parser.add_argument("--out", type=Path, metavar="FILE", help="also write the moves: .csv, .xlsx or .pdf")
    add_reading(parser)


def run(args: argparse.Namespace) -> int:
    if args.out and len(args.files) > 1:
        raise Refusal(say("--out takes the moves of one layout only."))
    check_outputs(args.out, inputs=[*args.files, args.picks, args.site_file])
    if args.out and suffix_of(args.out) != ".pdf":
        table_suffix(args.out)
    statuses = {_plan_file(file, make_strategy(args.strategy, options(args)), args) for file in args.files}
    return next((status for status in (BAD_INPUT, DEAD_END) if status in statuses), DONE)


def _plan_file(file: str, strategy: Strategy, args: argparse.Namespace) -> int:
    try:
        yard = read_yard(file, args)
    except Refusal as refusal:  # the other files are still planned
        complain(refusal, file)
        return BAD_INPUT
    plan = finish(Run(yard), strategy, Event(), first_progress())
    if args.out:
        _write(plan, file, yard, args.out)
    show(json.dumps(plan_to_dict(plan, file)) if args.json else _in_words(plan, file))
    for shortage in plan.short:
        tell(f"{file}: {shortage}")
    if plan.dead_end:
        complain(plan.dead_end, say("{file}: dead end", file=file))
    return DEAD_END if plan.dead_end else DONE


def _write(plan: Plan, file: str, yard: Yard, path: Path) -> None:
    if suffix_of(path) != ".pdf":
        write_moves(plan.moves, path)
        return
    start_drawing()
    from ssbgui.ui.files.move_sheet import write_move_sheet

    write_move_sheet(
        path, Path(file).name, plan.moves, yard, str(plan.dead_end.message) if plan.dead_end else ""
    )


def _in_words(plan: Plan, file: str) -> str:
    lines = [f"{number:4}  {move.summary!s:28}  {move.reason}" for number, move in enumerate(plan.moves, 1)]
    if plan.dead_end:
        verdict = "then a dead end"
    else:
        verdict = "proven optimal" if plan.optimal else f"lower bound {plan.lower_bound}"
    tally = plan.tally
    total = (
        f"{file}: reshuffles {plan.reshuffles} ({verdict}), dispatched {tally.dispatched}, "
        f"crane {tally.seconds / 60:.0f} min, {tally.metres:.0f} m"
    )
    return "\n".join([*lines, total])
