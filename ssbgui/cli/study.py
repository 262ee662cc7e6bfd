"""`ssbgui study`: compare strategies on many random yards."""

import argparse
from pathlib import Path

from tqdm import tqdm

from ssbgui.cli import common
from ssbgui.cli.writing import check_outputs, show, start_drawing, suffix_of
from ssbgui.compiled import cache
from ssbgui.files.base.tables import table_suffix, table_text, write_table
from ssbgui.messages import Message, Refusal, say
from ssbgui.strategies import STRATEGIES
from ssbgui.study import Results, Settings, effort, findings, run_study
from ssbgui.study.results import MEASURES, Measure
from ssbgui.study.tables import Table, advantage_table, means_table
from ssbgui.study.typed import read_occupancies, read_stacks

_SLOW_SECONDS = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    names = ", ".join(STRATEGIES)
    add("--strategies", default="ns,ls", metavar="A,B", help=f"of {names}; the first is the baseline (ns,ls)")
    add("--stacks", default="2-20", metavar="LIST", help="such as 8, 2-20 or 4,8,16 (2-20)")
    add("--occupancy", default="33,50,67,83", metavar="LIST", help="in percent (33,50,67,83)")
    add("--runs", type=int, default=30, metavar="N", help="yards in each cell (30)")
    add("--seed", type=int, default=0, metavar="N", help="for yards and ties (0)")
    add("--ties", choices=["nearest", "random"], default="random", help="(random)")
    add("--tiers", type=int, default=6, metavar="N", help="height limit (6)")
    add("--width", type=int, default=3, metavar="N", help="bundles in a tier (3)")
    add("--known", type=_horizons, default=(None,), metavar="K|all", help="order numbers known ahead (all); "
        "a list such as 1,5,10,all compares them")  # fmt: skip
    add("--goal", choices=["reshuffles", "time"], default="reshuffles", help="for search")
    add("--time-limit", type=float, default=1.0, metavar="SECONDS", help="for search, on each yard (1)")
    add("--arrivals", type=common.count, metavar="N", help="play N dispatches, with a new bundle after each")
    add("--measure", choices=MEASURES, default="reshuffles", help="time is in seconds, travel in metres")
    add("--paper", action="store_true", help="add the published Table 1 to the table and the chart")
    add("--cores", type=common.count, metavar="N", help="use at most so many (all)")
    add("--out", type=Path, metavar="FILE", help="Table 1 as .csv or .xlsx, in place of standard output")
    add("--advantage", type=Path, metavar="FILE", help="Table 2 as .csv or .xlsx")
    add("--chart", type=Path, metavar="FILE", help="the chart as .png or .svg")


def run(args: argparse.Namespace) -> int:
    settings = Settings(
        tuple(args.strategies.lower().replace(",", " ").split()),
        read_stacks(args.stacks),
        read_occupancies(args.occupancy),
        runs=args.runs,
        seed=args.seed,
        ties=args.ties,
        known=args.known,
        goal=args.goal,
        time_limit=args.time_limit,
        arrivals=args.arrivals or 0,
        tiers=args.tiers,
        width=args.width,
    )
    _check_files(args, settings)
    if (seconds := effort.estimate(settings)) > _SLOW_SECONDS:
        common.tell(say("This will take {time}.", time=effort.roughly(seconds)))
    results = _run(settings, args.cores)
    _write_means(means_table(results, args.measure, paper=args.paper), args.out)
    if args.advantage:
        write_table(args.advantage, *advantage_table(results, args.measure))
    if args.chart:
        _save_chart(results, args)
    for sentence in _sentences(results, args):
        common.tell(sentence)
    return common.DONE


def _horizons(text: str) -> tuple[int | None, ...]:
    return tuple(common.known(word.strip()) for word in text.split(","))


def _check_files(args: argparse.Namespace, settings: Settings) -> None:
    """Before the work, not after it."""
    if args.advantage and len(settings.contenders) < 2:
        raise Refusal(say("Table 2 compares strategies, so choose at least two."))
    if args.chart and suffix_of(args.chart) not in (".png", ".svg"):
        raise Refusal(say("A chart can be saved as .png or .svg."))
    check_outputs(args.out, args.advantage, args.chart)
    for path in filter(None, (args.out, args.advantage)):
        table_suffix(path)


def _run(settings: Settings, cores: int | None) -> Results:
    workers = cores and min(cores, effort.workers(settings))
    layout = "{desc} {percentage:3.0f}% |{bar}| {elapsed}, {remaining} left"
    first_progress = common.first_progress()
    with tqdm(total=1, desc="Study", bar_format=layout, disable=None, leave=False, smoothing=0) as bar:

        def update(results: Results) -> None:
            bar.set_description_str(f"{results.runs:,} runs", refresh=False)
            bar.update(results.done - bar.n)

        def progress(message: Message) -> None:
            if cache.has_failed():
                common.tell(message)
            elif bar.disable:
                first_progress(message)
            else:
                bar.set_description_str(str(message))

        return run_study(settings, progress=progress, update=update, workers=workers)


def _write_means(table: Table, path: Path | None) -> None:
    if path is None:
        show(table_text(*table), end="")
        return
    try:
        write_table(path, *table)
    except Refusal:
        show(table_text(*table), end="")  # a long study isn't lost to a full disk
        raise


def _save_chart(results: Results, args: argparse.Namespace) -> None:
    start_drawing()
    from ssbgui.ui.compare.export import save_chart
    from ssbgui.ui.compare.measured_results import MeasuredResults

    save_chart(MeasuredResults(results, args.measure, args.paper), args.chart)


def _sentences(results: Results, args: argparse.Namespace) -> list[Message]:
    measures: list[Measure] = [args.measure, "time"] if args.measure == "reshuffles" else [args.measure]
    challengers = results.settings.contenders[1:]
    sentences = [findings.finding(results, each, measure) for each in challengers for measure in measures]
    if (challengers or args.measure != "reshuffles") and findings.nearest_is_drawn(results.settings):
        sentences.append(say("{advice} (--ties nearest)", advice=findings.about_drawn_nearest()))
    sentences.append(findings.dead_ends(results))
    if args.measure == "reshuffles" and findings.has_published(results):
        sentences.append(findings.about_published())
    return [sentence for sentence in sentences if sentence]
