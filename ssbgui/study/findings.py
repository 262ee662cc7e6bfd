"""What a study shows, in a few sentences."""

from ssbgui.study.paper import published
from ssbgui.study.results import Measure, Results
from ssbgui.study.settings import Contender
from ssbgui.yard import Message, say


def finding(results: Results, challenger: Contender, measure: Measure = "reshuffles") -> Message | None:
    """How a strategy does against the first, on average over the cells."""
    if (advantage := results.average_advantage(challenger, measure)) is None:
        return None
    saved = advantage.saved
    names = {"strategy": challenger.title, "other": results.settings.contenders[0].title}
    less = saved.value > 0
    if saved.low <= 0 <= saved.high:
        return {
            "reshuffles": say("{strategy} and {other} show no clear difference in reshuffles.", **names),
            "time": say("{strategy} and {other} show no clear difference in crane time.", **names),
            "travel": say("{strategy} and {other} show no clear difference in travel.", **names),
        }[measure]
    size = abs(saved.value)
    values = {**names, "share": f"{size:.0%}" if size >= 0.02 else f"{size:.1%}"}
    return {
        ("reshuffles", True): say("{strategy} needs {share} fewer reshuffles than {other}.", **values),
        ("reshuffles", False): say("{strategy} needs {share} more reshuffles than {other}.", **values),
        ("time", True): say("{strategy} needs {share} less crane time than {other}.", **values),
        ("time", False): say("{strategy} needs {share} more crane time than {other}.", **values),
        ("travel", True): say("{strategy} travels {share} less than {other}.", **values),
        ("travel", False): say("{strategy} travels {share} further than {other}.", **values),
    }[measure, less]


def score(results: Results, challenger: Contender, measure: Measure = "reshuffles") -> Message:
    wins, draws, losses = results.score(challenger, measure)
    return say(
        "Yard by yard, {strategy} won {wins:,}, drew {draws:,} and lost {losses:,}.",
        strategy=challenger.title,
        wins=wins,
        draws=draws,
        losses=losses,
    )


def dead_ends(results: Results) -> Message | None:
    if not (count := results.dead_ends):
        return None
    return say("{n:,} [run|runs] met a dead end, and [is|are] in no average.", n=count)


def has_published(results: Results) -> bool:
    settings = results.settings
    return any(published(settings, cell, each) for cell in settings.cells for each in settings.contenders)


def about_published() -> Message:
    return say(
        "The paper's rules as written give 7–17% more reshuffles than its Table 1 for LS, and 18–31% more "
        "for NS. We follow the rules, and tune nothing to match the table."
    )
