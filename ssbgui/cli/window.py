"""ssbgui [FILE]"""

import argparse
from pathlib import Path

from ssbgui.cli.reading import add_reading, read_yard


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a layout (a built-in example)")
    add_reading(parser)


def run(args: argparse.Namespace) -> int:
    from ssbgui.ui.desktop import check_desktop

    yard = read_yard(args.file, args) if args.file else None
    check_desktop()
    from ssbgui.ui.app import application, run_window
    from ssbgui.ui.examples import example
    from ssbgui.ui.workspace import Workspace

    application()
    if yard is None:
        return run_window(Workspace(*example()))
    workspace = Workspace(yard, args.file.name, args.file)
    return run_window(workspace, prepare=lambda window: window.documents.announce(args.file))
