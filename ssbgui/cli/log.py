"""ssbgui log: the confirmed moves of a shift, and its report."""

import argparse
import json
from collections.abc import Sequence
from pathlib import Path

from ssbgui.cli.common import DONE
from ssbgui.cli.writing import check_outputs, show, start_drawing, suffix_of
from ssbgui.files import write_yard
from ssbgui.messages import Message, say
from ssbgui.shift import History
from ssbgui.shift.report.summary import Report, crane_headings, line, write


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("shift", metavar="SHIFT", help="a shift file, which may be in use")
    parser.add_argument("--json", action="store_true", help="print plan JSON")
    parser.add_argument("--out", metavar="FILE", help="save the report as .csv, .xlsx or .pdf")
    parser.add_argument("--stock", metavar="FILE", help="save the present stock as a layout")


def run(args: argparse.Namespace) -> int:
    history = History.read(args.shift)
    check_outputs(args.out, args.stock)
    if args.stock:
        write_yard(history.state.stock_to_save, args.stock)
    if args.out:
        _save(history, args.out)
    if args.json:
        show(json.dumps(history.to_plan(args.shift)))
    elif not (args.out or args.stock):
        _print(Report.of(history))
    return DONE


def _save(history: History, path: str) -> None:
    if suffix_of(path) != ".pdf":
        write(path, Report.of(history))
        return
    start_drawing()
    from ssbgui.ui.advise.pages.printing import write_report

    write_report(Report.of(history), Path(path))


def _print(report: Report) -> None:
    moves = ["{:>5}  {}  {:>7}  {:<32}  {}".format(*map(str, line(logged))) for logged in report.moves]
    figures = [f"{name}: {figure}" for name, figure in (*report.judgement(), *report.figures())]
    tables = [text for section in report.sections() for text in _table(*section)]
    if report.crane.crane:
        tables += [
            *_table(say("Crane times"), crane_headings(), report.crane.rows),
            str(report.crane.summary),
        ]
    show("\n".join(moves + tables + [""] * bool(tables) + figures))


def _table(title: Message, headings: Sequence[Message], rows: Sequence[Sequence[str | Message]]) -> list[str]:
    cells = [[*map(str, row)] for row in (headings, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["", str(title), *("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)]
