"""ssbgui render"""

import argparse
from pathlib import Path

from ssbgui.cli.common import DEAD_END, DONE, add_strategy, complain, first_progress, options, tell
from ssbgui.cli.reading import add_reading, read_yard
from ssbgui.cli.writing import check_outputs, start_drawing
from ssbgui.files import save_bytes
from ssbgui.messages import Refusal, say
from ssbgui.strategies import finish, make_strategy
from ssbgui.yard import Run


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a layout")
    parser.add_argument("--out", type=Path, required=True, metavar="FILE", help=".png or .jpg")
    parser.add_argument("--storage", choices=["frame", "floor"], help="(the file's own)")
    parser.add_argument("--move", type=int, default=0, metavar="N", help="the yard after this many moves (0)")
    parser.add_argument("--view", choices=["scene", "plan"], default="scene", help="plan: from above (scene)")
    parser.add_argument(
        "--colour",
        choices=["none", "order", "material", "due"],
        default="none",
        help="what the bundles' colours show (none)",
    )
    add_strategy(parser)
    add_reading(parser)


def run(args: argparse.Namespace) -> int:
    kind = args.out.suffix.lower().removeprefix(".")
    if kind not in ("png", "jpg", "jpeg"):
        raise Refusal(say("The picture's name must end in .png or .jpg."))
    check_outputs(args.out, inputs=[args.file, args.picks, args.site_file])
    shown = Run(read_yard(args.file, args))
    strategy = make_strategy(args.strategy, options(args))
    plan = finish(shown, strategy, progress=first_progress())
    if plan.dead_end and args.move > len(plan.moves):
        complain(plan.dead_end, say("Dead end after {n} [move|moves]", n=len(plan.moves)))
        return DEAD_END
    if not 0 <= args.move <= len(plan.moves):
        raise Refusal(say("--move must be 0 to {most}, not {value}.", most=len(plan.moves), value=args.move))
    for move in plan.moves[: args.move]:
        shown.push(move)
    for shortage in plan.short:
        tell(f"{args.file}: {shortage}")
    start_drawing()
    from ssbgui.ui.yard_view.poster import poster

    save_bytes(args.out, poster(shown, plan, args.storage, args.known, kind, args.view, args.colour))
    return DONE
