"""The options of every command that reads a layout or another table."""

import argparse
import dataclasses
import functools
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from ssbgui.cli.common import add_size, tell
from ssbgui.files.base.records import located
from ssbgui.files.base.sheet import Ambiguous, WhichSheet
from ssbgui.files.history.reader import SKIP
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.picks.reader import read_pick_list
from ssbgui.files.table.choices import Choices, Question, Reading, Result, TooSmall, Unsettled, fault_messages
from ssbgui.files.table.kinds import LAYOUT, PICKS, Kind
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import BadLayout, Yard, gaps
from ssbgui.yard.text.values import number
from ssbgui.yard.text.vocabulary import COLUMNS, FACTS

T = TypeVar("T")


def add_reading(parser: argparse.ArgumentParser, *, picks: bool = True) -> None:
    add_size(parser)
    parser.set_defaults(picks=None)
    if picks:
        parser.add_argument("--picks", metavar="FILE", help="a pick list: its order replaces the layout's")
    add = parser.add_argument
    add("--site", dest="site_file", metavar="LAYOUT", help="take the hall, crane and rules from this layout")
    add("--join", type=Path, metavar="FILE", help="add columns, such as due dates, from a second list")
    add("--max-age", type=_days, metavar="DAYS", help="for a material line, older bundles go first")
    group = parser.add_argument_group("for a file that could be read in several ways")
    _add_table(group, "--", LAYOUT)
    group.add_argument("--encoding", metavar="NAME", help="such as cp1250 or cp1252")
    group.add_argument("--top-first", action="store_true", help="the file counts tiers from the top")
    group.add_argument("--highest-first", action="store_true", help="the highest order number leaves first")
    group.add_argument(
        "--answer",
        dest="answers",
        type=_answers,
        action="extend",
        default=[],
        metavar="QUESTION=ANSWER,...",
        help="settles a question about a file, as its message says: dates=day-first, mass=t",
    )
    if picks:
        _add_table(group, "--picks-", PICKS)


def add_table(parser: argparse.ArgumentParser, name: str, kind: Kind) -> None:
    """The options for a further file, such as --history-sheet."""
    _add_table(
        parser.add_argument_group(f"for a {name} that could be read in several ways"), f"--{name}-", kind
    )


def _add_table(group: argparse._ArgumentGroup, prefix: str, kind: Kind) -> None:
    roles = list(dict.fromkeys([*kind.roles, *(FACTS if kind.facts else ())]))
    group.add_argument(f"{prefix}sheet", metavar="NAME", help="the workbook's sheet")
    group.add_argument(
        f"{prefix}columns",
        type=functools.partial(_columns, roles),
        default={},
        metavar="ROLE=COLUMN,...",
        help=f"a heading or letter for {', '.join(roles)}; nothing after = for no column; "
        "A+B for a material of two",
    )
    group.add_argument(
        f"{prefix}header-row", type=int, metavar="N", help="the row of headings, or 0 for none"
    )


def choices(args: argparse.Namespace, *, needs_order: bool = True) -> Choices:
    given = {
        field.name: getattr(args, field.name) for field in dataclasses.fields(Choices) if field.name in args
    }
    given |= {"answers": dict(args.answers), "site": _site(args)}
    return Choices(**given, needs_order=needs_order and args.picks is None)


def _site(args: argparse.Namespace) -> Yard | None:
    if args.site_file is None:
        return None
    if args.tiers or args.width:
        raise Refusal(say("--site gives the stacks their size, so it can't go with --tiers or --width."))
    with _faults_in(args.site_file):
        return read_layout(args.site_file, Choices()).checked()


@contextmanager
def _faults_in(path: object) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise BadLayout([located(path, fault) for fault in fault_messages(refusal)]) from None


def table_choices(args: argparse.Namespace, name: str, *, skips: bool = False) -> Choices:
    """`skips` leaves out the rows of a history that can't have happened, and doesn't ask."""
    answers = dict(args.answers) | ({SKIP: SKIP} if skips else {})
    own = {option: getattr(args, f"{name}_{option}") for option in ("sheet", "columns", "header_row")}
    return Choices(encoding=args.encoding, join=args.join, answers=answers, **own)


def checked(result: Result[T], path: object, name: str = "") -> T:
    """The value, once all that was left out or assumed is told. A refusal names its option."""
    if result.refusal:
        raise _with_advice(result.refusal, result, f"--{name}-" if name else "--")
    for note in result.told:
        question = result.question_of(note)
        if question and question.key not in result.choices.answers:
            tell(f"{path}: {_advice(question, note, result.answers[question.key])}")
        else:
            tell(f"{path}: {note}")
    return result.checked()


def read_yard(path: str | Path, args: argparse.Namespace) -> Yard:
    """The yard with any pick list applied. Warnings go to standard error."""
    yard = checked(read_layout(path, choices(args)), path)
    for warning in gaps(yard):
        tell(f"{path}: {warning}")
    return with_pick_list(yard, args)


def with_pick_list(yard: Yard, args: argparse.Namespace) -> Yard:
    if args.picks is None:
        return yard
    result = read_pick_list(args.picks, yard.bundles, table_choices(args, "picks"), site=yard.site)
    with _faults_in(args.picks):
        return checked(result, args.picks, "picks").applied(yard)


def _advice(question: Question, cause: Message, taken: str | None = None) -> str:
    others = {word: str(label) for word, label in question.answers.items() if word != taken}
    options = (
        f"--answer {question.key}={word} ({text[0].lower()}{text[1:]})" for word, text in others.items()
    )
    return f"{cause} {'Otherwise choose' if taken else 'Choose with'} {' or '.join(options)}"


def _with_advice(refusal: Refusal, reading: Reading, prefix: str) -> Refusal:
    if isinstance(refusal, TooSmall):
        option = f"--tiers {refusal.needed.tiers} --width {refusal.needed.width}"
        return BadLayout(
            [*refusal.faults, say("If the stacks are really that large, add {option}.", option=option)]
        )
    if isinstance(refusal, Unsettled):
        return Refusal(Message("{text}", {"text": _advice(refusal.question, refusal.message)}))
    if isinstance(refusal, Ambiguous):
        option = prefix + ("sheet NAME" if isinstance(refusal, WhichSheet) else _naming(refusal, reading))
        return Refusal(say("{cause} Choose with {option}", cause=refusal.message, option=option))
    if isinstance(refusal, BadLayout) and reading.table and reading.table.left_out:
        return BadLayout([*refusal.faults, *reading.notes])  # a row that was left out may be the cause
    return refusal


def _naming(refusal: Ambiguous, reading: Reading) -> str:
    """The option for the column that is in question, or else for any."""
    kind, meant = reading.kind, refusal.message.values.get("role")
    role = next((role for role in kind.roles[2:] if COLUMNS[role].noun == meant), None)
    if role is None:
        return f"columns {','.join(f'{role}=NAME' for role in kind.roles[:2])},..."
    return f"columns {role}=NAME" + ("" if role in ("event", "time") else f", or {role}= for none")


def _pairs(text: str, names: Sequence[str], form: str) -> list[tuple[str, str]]:
    pairs = [[word.strip() for word in pair.partition("=")] for pair in text.split(",")]
    if wrong := next(
        ("".join(pair) or "," for pair in pairs if pair[0].lower() not in names or not pair[1]), None
    ):
        raise argparse.ArgumentTypeError(f"{wrong!r} is not {form} from {', '.join(names)}")
    return [(name.lower(), value) for name, _, value in pairs]


def _columns(roles: Sequence[str], text: str) -> dict[str, str | None]:
    return {role: column or None for role, column in _pairs(text, roles, "ROLE=COLUMN, with a role")}


def _answers(text: str) -> list[tuple[str, str]]:
    """Any key is taken, since each kind of file has its own. A wrong one leaves its question open."""
    keys = [pair.partition("=")[0].strip().lower() for pair in text.split(",")]
    if not all(keys) or text.count("=") != len(keys):
        raise argparse.ArgumentTypeError(f"{text!r} is not QUESTION=ANSWER")
    return [(key, word.lower()) for key, word in _pairs(text, keys, "")]


def _days(text: str) -> float:
    days = float(number(text) or 0)
    if not 0 < days <= 36_500:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of days above 0")
    return days
