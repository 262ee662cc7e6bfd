"""ssbgui replay"""

import argparse
import math
import sys
import textwrap
from dataclasses import replace
from pathlib import Path
from threading import Event
from typing import TypeVar

from ssbgui.cli.common import DEAD_END, DONE, tell
from ssbgui.cli.reading import add_reading, add_table, checked, choices, table_choices
from ssbgui.cli.writing import check_outputs, show, start_drawing, suffix_of
from ssbgui.files import save_bytes, write_table
from ssbgui.files.base.records import located
from ssbgui.files.base.tables import table_suffix
from ssbgui.files.history.reader import HISTORY, SKIP, read_past
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Result, Unsettled, at_a_glance, fault_messages
from ssbgui.messages import Message, Refusal, say
from ssbgui.study.replay import Outcome, Terms, keeping, wording
from ssbgui.study.replay.apart import Replays, Request
from ssbgui.study.replay.comparison import compare, headline_replays
from ssbgui.study.replay.example import EXAMPLE_HISTORY, EXAMPLE_NOTICE_HOURS, EXAMPLE_PAST, EXAMPLE_STOCK
from ssbgui.study.replay.inputs import Inputs, check_name
from ssbgui.study.replay.outcome import ADVICE, BASELINES, HABIT, SKILLED
from ssbgui.study.replay.reading import read_inputs, with_past
from ssbgui.study.replay.records import days_table
from ssbgui.study.replay.savings import MOST_RATE, Rates, saving_a_year
from ssbgui.study.replay.scenarios import USUALLY_FOLLOWED
from ssbgui.yard import BadLayout, gaps

T = TypeVar("T")

_MOST_TOLD = 20  # rows of each kind of remark


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "stock",
        nargs="?",
        metavar="STOCK",
        help="of today, or of the history's start; without files, a made-up plant",
    )
    add("history", nargs="?", metavar="HISTORY", help="the goods in and out")
    add("--strategy", default=f"{HABIT},{ADVICE}", metavar="NAME[,NAME...]", help="(%(default)s)")
    add("--notice", type=_number, metavar="HOURS", help="how long ahead a load is known (0; the example's 4)")
    add("--tidy", action="store_true", help="reshuffle for the next trucks while no job waits")
    add("--any-of-material", action="store_true", help="any bundle of the same material will do")
    add("--past", metavar="FILE", help="an earlier history, to learn from")
    add("--keep-together", type=_columns, metavar="COLUMN[,COLUMN...]", help="for skilled (material,due)")
    add("--skip-bad-rows", action="store_true", help="leave out rows that can't have happened")
    add("--past-dead-ends", action="store_true", help="go on with a floor stack, and don't stop")
    add("--json", action="store_true", help="one object a line, for each strategy")
    add("--out", type=Path, metavar="FILE", help="also write .json, days as .csv or .xlsx, or a page as .pdf")
    case = parser.add_argument_group("for the business case").add_argument
    case("--crane-cost", type=_rate, default=0.0, metavar="MONEY", help="of a crane hour")
    case("--truck-cost", type=_rate, default=0.0, metavar="MONEY", help="of a truck's hour of waiting")
    case("--currency", default=Rates().currency, metavar="TEXT", help="of those two (euros)")
    case(
        "--followed",
        type=_percent,
        default=USUALLY_FOLLOWED,
        metavar="PERCENT",
        help="for the PDF's what-if (80)",
    )
    add_reading(parser, picks=False)
    add_table(parser, "history", HISTORY)
    add_table(parser, "past", HISTORY)


def run(args: argparse.Namespace) -> int:
    example = args.stock is None
    if example:
        args.stock, args.history = str(EXAMPLE_STOCK), str(EXAMPLE_HISTORY)
        args.past = args.past or str(EXAMPLE_PAST)
    elif args.history is None:
        raise Refusal(say("Give the stock and the history, or neither for the example plant."))
    names = list(dict.fromkeys(name.strip() for name in args.strategy.split(",")))
    for name in names:
        check_name(name)
    notice = EXAMPLE_NOTICE_HOURS * example if args.notice is None else args.notice
    columns = Terms().keep_together if args.keep_together is None else args.keep_together
    terms = Terms(notice, args.tidy, args.any_of_material, args.past_dead_ends, columns)
    _check_out(args, names)
    inputs = _read(args)
    with Replays(inputs, Event()) as replays:
        outcomes = _replay(args, replays, names, terms)
        if args.out:
            _write(args, replays, [outcomes[name] for name in names], example)
    if args.json:
        for name in names:
            show(outcomes[name].json)
    else:
        show(_in_words(args, inputs, outcomes, example))
    _tell_some([f"{args.history}: skipped: {why}" for why in at_a_glance(inputs.history.skipped)])
    for outcome in outcomes.values():
        _tell_some([f"{outcome.strategy}: {incident.message}" for incident in outcome.incidents])
        if outcome.dead_end:
            tell(f"{outcome.strategy}: dead end: {outcome.dead_end} To go on, add --past-dead-ends.")
    return DEAD_END if any(outcome.dead_end for outcome in outcomes.values()) else DONE


def _number(text: str, most: float = math.inf) -> float:
    try:
        number = float(text.removesuffix("%").replace(",", "."))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number") from None
    if most < math.inf and not 0 <= number <= most:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 0 to {most}")
    return number


def _rate(text: str) -> float:
    return _number(text, MOST_RATE)


def _percent(text: str) -> float:
    return _number(text, 100) / 100


def _columns(text: str) -> tuple[str, ...]:
    return tuple(column.strip() for column in text.split(",") if column.strip())


def _picks_columns(args: argparse.Namespace) -> bool:
    """As a mere baseline, the skilled operator keeps together what serves them best, as in the window."""
    return args.keep_together is None and SKILLED not in _columns(args.strategy)


def _check_out(args: argparse.Namespace, names: list[str]) -> None:
    check_outputs(args.out, inputs=[args.stock, args.history, args.past, args.site_file])
    if suffix_of(args.out) == ".pdf":
        if len(set(names) - set(BASELINES)) != 1:
            raise Refusal(say("The PDF compares one strategy with the baselines. Name one with --strategy."))
        start_drawing()
    elif args.out and suffix_of(args.out) != ".json":
        table_suffix(args.out)


def _read(args: argparse.Namespace) -> Inputs:
    notes: list[Message] = []

    def taken(result: Result[T], file: str, name: str = "") -> T:
        try:
            value = checked(result, file, name)
        except Refusal as refusal:
            faults = fault_messages(refusal)
            if isinstance(result.refusal, Unsettled) and result.refusal.question.key == SKIP:
                cause = result.refusal.message
                faults = [say("{cause}\nTo go on without them, add --skip-bad-rows.", cause=cause)]
            raise BadLayout([located(file, fault) for fault in faults]) from None
        notes.extend(located(Path(file).name, note) for note in result.told)
        return value

    stock = taken(read_layout(args.stock, choices(args, needs_order=False)), args.stock)
    _tell_some([f"{args.stock}: {warning}" for warning in gaps(stock)])
    chosen = table_choices(args, "history", skips=args.skip_bad_rows)
    inputs = taken(read_inputs(args.history, stock, chosen), args.history, "history")
    inputs = replace(inputs, notes=tuple(notes))
    if args.past:
        try:
            past = checked(
                read_past(args.past, stock, table_choices(args, "past", skips=True)), args.past, "past"
            )
            _tell_some([f"{args.past}: skipped: {why}" for why in at_a_glance(past.skipped)])
            inputs = with_past(inputs, past)
            _tell_some([f"{args.past}: {note}" for note in inputs.notes[len(notes) :]])
        except Refusal as refusal:
            tell(f"{args.past}: not used: {fault_messages(refusal)[0]}")
    if args.json and inputs.placed is not None:
        tell(" ".join(map(str, wording.guesses(inputs))))
    for column in args.keep_together or ():
        if not keeping.has_column(keeping.details_of(stock, inputs.history.jobs), column):
            tell(f"--keep-together: no bundle has a detail {column!r}.")
    return inputs


def _replay(args: argparse.Namespace, replays: Replays, names: list[str], terms: Terms) -> dict[str, Outcome]:
    """Words compare the advice with the baselines. Other programs get only what they name."""
    advice, outcomes = [name for name in names if name not in BASELINES], {}
    try:
        if advice and not args.json:
            baselines, advised = headline_replays(
                replays, advice, terms, _progress, picks=_picks_columns(args), steps=False
            )
            outcomes = {each.strategy: each for each in (*baselines, *advised)}
        file = args.stock if args.json or suffix_of(args.out) == ".json" else None
        requests = [Request(name, terms, json_of=file) for name in names if file or name not in outcomes]
        if not (args.json or advice or HABIT in names):
            requests.append(Request(HABIT, terms))
        rest = replays.outcomes(requests, lambda: _progress(replays.share_done(requests)))
        return outcomes | {each.strategy: each for each in rest}
    finally:
        _progress(None)


def _progress(share: object) -> None:
    """Any news but a share wipes the last one out."""
    text = f"{share:4.0%}" if isinstance(share, float) and share < 1 else "    "
    if sys.stderr.isatty():
        print(text, end="\r", file=sys.stderr)


def _tell_some(lines: list[str]) -> None:
    for line in lines[:_MOST_TOLD]:
        tell(line)
    if len(lines) > _MOST_TOLD:
        tell(f"... and {len(lines) - _MOST_TOLD} more, which --json lists.")


def _in_words(args: argparse.Namespace, inputs: Inputs, outcomes: dict[str, Outcome], example: bool) -> str:
    history, baselines = inputs.history, [outcomes[name] for name in BASELINES if name in outcomes]
    advised = [outcome for name, outcome in outcomes.items() if name not in BASELINES]
    advised.sort(key=lambda outcome: (outcome.dead_end is not None, outcome.crane_hours))
    lines = [str(wording.verdict(baselines[-1], outcome, history.days)) for outcome in advised]
    if advised and not (advised[0].dead_end or baselines[-1].dead_end):
        saving, rates = saving_a_year(baselines[-1].days, advised[0].days), _rates(args)
        money = f", or {rates.money(saving):,.0f} {rates.currency}" * rates.are_given
        hours = f"{saving.crane_hours:,.0f} crane hours and {saving.truck_hours:,.0f} truck hours"
        lines.append(f"Saved in a year like that: {hours}{money}.")
    lines += ["", f"{'':12}{'crane hours':>13}{'truck minutes':>15}{'reshuffles':>12}{'dispatches':>12}"]
    for each in (*baselines, *advised):
        figures = f"{each.crane_hours:13.1f}{each.truck_minutes:15.1f}"
        counts = f"{each.tally.reshuffles:12}{each.tally.dispatched:12}"
        lines.append(f"{wording.title(each)!s:12}{figures}{counts}" + "  (dead end)" * bool(each.dead_end))
    notes = [*[wording.MADE_UP] * example, wording.extent(inputs.stock, history)]
    notes += [*wording.conditions([*baselines, *advised][-1].terms), *map(wording.about, reversed(baselines))]
    notes += [*wording.guesses(inputs, *advised), *wording.caveats(history, *baselines, *advised)]
    for paragraph in filter(None, (inputs.learned if ADVICE in outcomes else [], notes)):
        lines += ["", textwrap.fill(" ".join(map(str, paragraph)), 100)]
    return "\n".join(lines).lstrip("\n")


def _rates(args: argparse.Namespace) -> Rates:
    return Rates(args.crane_cost, args.truck_cost, args.currency)


def _write(args: argparse.Namespace, replays: Replays, outcomes: list[Outcome], example: bool) -> None:
    if suffix_of(args.out) == ".json":
        save_bytes(args.out, "".join(each.json + "\n" for each in outcomes).encode())
    elif suffix_of(args.out) != ".pdf":
        write_table(args.out, *days_table(outcomes))
    elif any(outcome.dead_end for outcome in (*outcomes, *replays.done.values())):
        tell(f"{args.out} was not written, because of a dead end.")
    else:
        from ssbgui.ui.compare.replay.sheet import write_sheet

        advice = next(outcome for outcome in outcomes if outcome.strategy not in BASELINES)
        asked = advice.strategy, advice.terms, args.followed
        comparison = compare(replays, *asked, _progress, picks=_picks_columns(args), steps=False)
        files = args.stock, args.history, *[args.past] * bool(replays.inputs.past)
        write_sheet(args.out, comparison, _rates(args), [Path(file).name for file in files if not example])
