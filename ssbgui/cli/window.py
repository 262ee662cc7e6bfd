"""ssbgui [FILE]"""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from ssbgui.cli.common import BAD_INPUT, complain
from ssbgui.cli.reading import add_reading, choices, read_yard, with_pick_list
from ssbgui.files.base.sheet import Ambiguous
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Unsettled
from ssbgui.messages import Refusal
from ssbgui.ui.shell.desktop import check_desktop


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a layout (a built-in example)")
    add_reading(parser)


def run(args: argparse.Namespace) -> int:
    reading, yard = read_layout(args.file, replace(choices(args), recall=True)) if args.file else None, None
    if reading and not (isinstance(reading.refusal, Unsettled) and reading.refusal.question.key == "site"):
        try:  # read_yard words a refusal with the option that settles it
            yard = read_yard(args.file, args) if reading.refusal else with_pick_list(reading.checked(), args)
        except Refusal as refusal:
            complain(refusal, args.file)
            # The window can settle what is ambiguous, and must speak up when there is no console.
            if sys.stderr and not isinstance(reading.refusal, Ambiguous):
                return BAD_INPUT
    check_desktop()
    from ssbgui.ui.files.examples import example
    from ssbgui.ui.shell.app import application, run_window
    from ssbgui.ui.shell.window import Window
    from ssbgui.ui.workspace import Workspace

    def prepare(window: Window) -> None:
        if reading and yard:
            window.documents.welcome(reading.told)
        elif reading:
            window.documents.open_soon(args.file)

    application()
    workspace = Workspace(yard, args.file.name, args.file) if yard else Workspace(*example())
    return run_window(workspace, prepare=prepare)
