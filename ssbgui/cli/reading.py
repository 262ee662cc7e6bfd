"""The options of every command that reads a layout."""

import argparse
from pathlib import Path

from ssbgui import files
from ssbgui.cli.common import add_size, size, tell
from ssbgui.yard import Yard, gaps


def add_reading(parser: argparse.ArgumentParser) -> None:
    add_size(parser)


def read_yard(path: str | Path, args: argparse.Namespace) -> Yard:
    yard = files.read_yard(path, **size(args))
    for warning in gaps(yard):
        tell(f"{path}: {warning}")
    return yard
