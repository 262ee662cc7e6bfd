"""ssbgui advise: the shop floor's screen."""

import argparse
import os
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ssbgui.cli.common import tell
from ssbgui.cli.reading import add_reading, add_table, checked, read_yard, table_choices, with_pick_list
from ssbgui.files.history.jobs import past_of
from ssbgui.files.history.reader import HISTORY, read_past
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift import History, Shift, locations
from ssbgui.shift.actions import changes, pick_lists
from ssbgui.shift.entries.course import Started
from ssbgui.shift.shift import DEFAULT_STRATEGY, check_free
from ssbgui.shift.state.state import State
from ssbgui.shift.store.faults import is_database
from ssbgui.shift.store.journal import Backlog
from ssbgui.strategies import STRATEGIES
from ssbgui.yard import Yard

if TYPE_CHECKING:
    from ssbgui.ui.shell.window import Window


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "shift", nargs="?", type=Path, metavar="SHIFT", help="a shift file (the last one used)"
    )
    parser.add_argument(
        "--from", dest="source", metavar="FILE", help="start a new shift from this layout or earlier shift"
    )
    parser.add_argument(
        "--strategy", choices=list(STRATEGIES), help="who advises (least-time, or the shift's own)"
    )
    parser.add_argument(
        "--exchange", type=Path, metavar="DIR", help="the folder shared with the ERP; the shift remembers it"
    )
    parser.add_argument(
        "--past",
        type=Path,
        metavar="FILE",
        help="a history to learn from; the shift keeps it, and adds to it",
    )
    parser.add_argument("--full-screen", action="store_true", help="fill the screen")
    add_reading(parser)
    add_table(parser, "past", HISTORY)


def run(args: argparse.Namespace) -> int:
    from ssbgui.ui.shell.desktop import check_desktop

    # Bad input is named first, and no shift file is made unless the window can open.
    if args.site_file and (not args.source or is_database(args.source)):
        raise Refusal(say("--site is for a new shift. Add --from and a list of stock."))
    if args.source:
        state, backlog, start = _beginning(args)
        check_desktop()
        with Shift.begin(args.shift or locations.new_path(), state, backlog, start) as shift:
            _set_exchange(shift, args)
            return _show(shift, args, *_learn(shift, args))
    if args.shift and not args.shift.exists():
        raise Refusal(say("There is no shift {file}. To start one, add --from LAYOUT.", file=args.shift))
    path = args.shift or ((args.strategy or args.picks or args.exchange or args.past) and locations.current())
    if args.exchange and not path:
        raise Refusal(
            say("There is no shift yet to use the exchange folder. To start one, add --from LAYOUT.")
        )
    if args.past and not path:
        raise Refusal(say("There is no shift yet to learn from the past. To start one, add --from LAYOUT."))
    if not path:  # the screen finds the last shift, and shows any trouble with it: at login nobody reads here
        check_desktop()
        return _show(None, args)
    with locations.resume(path) as shift:
        picks = _picks(shift.state, args)
        check_desktop()
        shift.set_strategy(args.strategy or shift.state.strategy)
        if picks:
            shift.change(picks)
        _set_exchange(shift, args)
        return _show(shift, args, *_learn(shift, args))


def _beginning(args: argparse.Namespace) -> tuple[State, Backlog | None, Started]:
    """From an earlier shift come its trucks, its exchange folder, and the events that it has yet to send."""
    if args.shift:
        check_free(args.shift)
    strategy = args.strategy or DEFAULT_STRATEGY
    if not is_database(args.source):
        return State(read_yard(args.source, args), strategy=strategy), None, Started()
    from ssbgui.shift.report.verdict import judge

    earlier = History.read(args.source)
    state, start = earlier.state.carried_over(), Started(baselines=judge(earlier).baselines)
    state.strategy, state.arriving = strategy, None
    if picks := _picks(state, args):
        picks.apply(state)
    if successor := earlier.state.successor:
        tell(
            say(
                "{file} was handed over to {next}, so its yard is an old one.",
                file=args.source,
                next=successor,
            )
        )
        state.exchange, state.exchange_reached, state.writes_events = None, False, False
        return state, None, start
    return state, earlier.journal.backlog(), start


def _picks(state: State, args: argparse.Namespace) -> changes.Change | None:
    """`--picks` replaces all orders, but an open truck that it names keeps its trip and what is on board.

    None if nothing changes, as when a command at login runs again.
    """
    new = with_pick_list(state.yard, args)
    if _orders(new) == _orders(state.yard):
        return None
    trucks = {pick_lists.name_key(load.name) for load in state.yard.loads.values() if load.name}
    if trucks.isdisjoint(pick_lists.name_key(load.name) for load in new.loads.values()):
        return changes.pick_list(state, _orders(new)[0], new.loads.values())
    loads = [
        replace(each.load, awaited=(*each.tags, *each.held, *each.absent)) for each in new.orders.outlooks()
    ]
    added = pick_lists.add(state, loads, only=True)
    return added if any(added.edits.values()) else None


def _orders(yard: Yard) -> tuple[dict[str, int], list[object]]:
    tags = {tag: bundle.order for tag, bundle in yard.bundles.items() if bundle.order is not None}
    return tags, [(n, load.name, load.time, load.lines) for n, load in sorted(yard.loads.items())]


def _set_exchange(shift: Shift, args: argparse.Namespace) -> None:
    if args.exchange and os.path.abspath(args.exchange) != shift.state.exchange:  # noqa: PTH100 - as stored
        shift.set_exchange(args.exchange)


def _learn(shift: Shift, args: argparse.Namespace) -> list[Message]:
    """Gives why the past can't be used, if it can't. That doesn't keep the operator from the advice."""
    if args.past is None:
        return []
    try:
        result = read_past(args.past, shift.yard, table_choices(args, "past", skips=True))
        given = changes.learn_from(shift.state, past_of(checked(result, args.past, "past")), args.past.name)
        if given.is_new(shift.state):
            shift.change(given)
    except Refusal as refusal:
        tell(warning := say("The past is not used. {why}", why=refusal.message))
        return [warning]
    return []


def _show(shift: Shift | None, args: argparse.Namespace, *warnings: Message) -> int:
    from ssbgui.ui.advise import Advise
    from ssbgui.ui.files.examples import example
    from ssbgui.ui.shell.app import application, run_window
    from ssbgui.ui.workspace import Workspace

    def prepare(window: "Window") -> None:
        assert isinstance(window.mode, Advise)
        if shift:
            window.mode.controller.take(lambda: shift)
        for warning in warnings:
            window.mode.controller.refuse(Refusal(warning))
        window.mode.fill(full_screen=args.full_screen)

    application()
    workspace = Workspace(shift.yard.copy(), shift.path.name) if shift else Workspace(*example())
    return run_window(workspace, "advise", prepare)
