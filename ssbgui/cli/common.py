"""Exit statuses, messages and the options that several commands share."""

import argparse
import sys
from contextlib import suppress

from ssbgui.cli.writing import write
from ssbgui.files.table.choices import fault_messages, summary
from ssbgui.messages import Message, Progress, Refusal
from ssbgui.strategies import STRATEGIES, Options

DONE, BAD_INPUT, DEAD_END = 0, 2, 3


def tell(message: object) -> None:
    with suppress(OSError):  # the exit status must still tell
        write(sys.stderr, f"{message}\n")


def complain(refusal: Refusal, about: object = "ssbgui") -> None:
    """Many faults end with their causes, which are what stays on the screen."""
    faults = fault_messages(refusal)
    for fault in [*faults, *summary(faults)]:
        tell(f"{about}: {fault}")


def first_progress() -> Progress:
    """Says each kind of thing once, such as that something slow has begun."""
    told: set[str] = set()

    def progress(message: Message) -> None:
        if message.template not in told:
            told.add(message.template)
            tell(message)

    return progress


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 up")
    return int(text)


def known(text: str) -> int | None:
    return None if text.lower() == "all" else count(text)


def add_size(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--tiers", type=int, metavar="N", help="height limit (6, or the file's own)")
    parser.add_argument("--width", type=int, metavar="N", help="bundles in a tier (3, or the file's own)")


def size(args: argparse.Namespace) -> dict[str, int]:
    """The sizes that were given, as keyword arguments."""
    return {name: value for name in ("tiers", "width") if (value := getattr(args, name)) is not None}


def add_strategy(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--strategy", choices=list(STRATEGIES), default="ls", help="who chooses (ls)")
    parser.add_argument("--ties", choices=["nearest", "random"], default="nearest", help="(nearest)")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="for random ties and search (0)")
    parser.add_argument("--known", type=known, metavar="K|all", help="order numbers known ahead (all)")
    parser.add_argument("--goal", choices=["reshuffles", "time"], default="reshuffles", help="for search")
    parser.add_argument("--time-limit", type=float, default=1.0, metavar="SECONDS", help="for search (1)")


def options(args: argparse.Namespace) -> Options:
    return Options(args.ties, args.seed, args.known, args.goal, args.time_limit)
