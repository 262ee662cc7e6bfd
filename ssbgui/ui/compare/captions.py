"""The words over and under a study's charts."""

import math
from collections.abc import Iterator

from ssbgui.messages import Message
from ssbgui.study import Contender, Settings, findings
from ssbgui.ui.compare.measured_results import MeasuredResults, short
from ssbgui.ui.words import number, tr, worded
from ssbgui.yard import Crane


def headline(measured: MeasuredResults) -> str:
    if not measured.results.runs:
        return tr("Does the choice of stack matter, and by how much?")
    told = _findings(measured)
    return worded(told[0]) if told else tr("{n} [run|runs] on random yards", n=measured.results.runs)


def detail(measured: MeasuredResults) -> str:
    """Both sides of the story: the yards that were lost, the other measures, and the dead ends."""
    if not measured.results.runs:
        return tr("Run a study to see: it plays every strategy on the same random yards.")
    sentences = [*_findings(measured)[1:], findings.dead_ends(measured.results)]
    return " ".join(worded(sentence) for sentence in sentences if sentence)


def caveats(measured: MeasuredResults) -> list[str]:
    settings, results = measured.settings, measured.results
    parts = []
    if results.runs and results.done < 1:
        counts = {"n": settings.total, "all": number(settings.total), "done": number(results.runs)}
        parts.append(tr("Incomplete: {done} of {all} [run|runs].", **counts))
    if measured.has_published:
        parts.append(worded(findings.about_published()))
    if measured.measure != "reshuffles" and findings.nearest_is_drawn(settings):
        parts.append(worded(findings.about_drawn_nearest()))
    return parts


def initials(settings: Settings) -> str:
    names = {short(each): worded(each.title) for each in settings.contenders}
    return "  ".join(f"{letters} = {title}." for letters, title in names.items() if letters != title)


def conditions(settings: Settings) -> Iterator[str]:
    """What somebody who has only the picture needs to run the study again."""
    yield tr(
        "{n} random [yard|yards] of each kind, the same for every strategy. "
        "Stacks of {tiers} × {width}. Random number: {seed}.",
        n=settings.runs,
        seed=settings.seed,
        tiers=settings.tiers,
        width=settings.width,
    )
    if settings.arrivals:
        yield tr("A new bundle arrives after each of {n} [dispatch|dispatches].", n=settings.arrivals)
    if settings.searches:
        yield tr("Search has {seconds} s for each yard.", seconds=number(settings.time_limit, 2))
    if settings.crane != Crane():
        yield tr("The crane has the plant's own speeds.")


def _findings(measured: MeasuredResults) -> list[Message]:
    """The most telling first."""
    results, measure, best = measured.results, measured.measure, _best(measured)
    if best is None or (main := findings.finding(results, best, measure)) is None:
        return []
    worth = findings.worth(results, best.name, measure)
    others = findings.other_findings(results, best, measure)
    if measure == "reshuffles" and findings.nearest_is_drawn(results.settings):
        others = [findings.finding(results, best, "time"), findings.about_drawn_nearest()]
    return [each for each in (worth, main, findings.score(results, best, measure), *others) if each]


def _best(measured: MeasuredResults) -> Contender | None:
    """Of those that are compared with the first."""

    def saved(challenger: Contender) -> float:
        advantage = measured.results.average_advantage(challenger, measured.measure)
        return advantage.saved.value if advantage else -math.inf

    challengers = measured.settings.contenders[1:]
    if measured.settings.sweeps:
        challengers = tuple(each for each in challengers if each.known == measured.settings.known[-1])
    return max(challengers, key=saved, default=None)
