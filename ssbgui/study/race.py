"""Two strategies on one yard: how it ended, and the study that puts it in perspective."""

from dataclasses import dataclass

from ssbgui.messages import Message, say
from ssbgui.strategies import STRATEGIES, Goal, Options, Plan
from ssbgui.study.findings import percent, price
from ssbgui.study.settings import Cell, Contender, Settings
from ssbgui.yard import Yard
from ssbgui.yard.build.random_yards import bundles_per_stack

MANY_YARDS = 1000
_SEARCH_SECONDS = 0.1  # a yard: at the race's full second, the audience would wait a quarter of an hour


@dataclass(frozen=True)
class Heat:
    """All that decides a race. `options.seed` also draws the arrivals."""

    yard: Yard
    names: tuple[str, str]
    options: Options
    arrivals: int = 0


def heat_from(settings: Settings, cell: Cell, clicked: Contender, number: int) -> Heat:
    """One of a study's yards, with the very ties and arrivals that the study drew for it."""
    yard, seed = settings.yard(cell, number), settings.yard_seed(cell, number)
    first = settings.contenders[0].name
    others = (name for name in (clicked.name, *settings.strategies, *STRATEGIES) if name != first)
    known = clicked.known if clicked.strategy.uses_order else settings.known[-1]
    return Heat(yard, (first, next(others)), settings.options(known, seed), settings.arrivals)


def many_like(heat: Heat) -> Settings:
    """The race on random yards of the same size and occupancy. Raises a Refusal if there can be none."""
    size, options = heat.yard.site.size, heat.options
    stacks = sum(not stack.closed for stack in heat.yard.stacks.values())
    height = max(1, min(round(len(heat.yard.bundles) / max(1, stacks)), size.slots - 1))
    exact = 100 * height / size.slots
    whole = max(1, round(exact))
    return Settings(
        heat.names,
        (stacks,),
        (whole if bundles_per_stack(whole, size) == height else round(exact, 1),),
        runs=MANY_YARDS,
        ties=options.ties,
        tiers=size.tiers,
        width=size.width,
        known=(options.known,),
        goal=options.goal,
        time_limit=min(options.time_limit, _SEARCH_SECONDS),
        arrivals=heat.arrivals,
    )


def verdict(one: Plan, other: Plan, goal: Goal = "reshuffles") -> tuple[Message, Message]:
    """Who won, and how they did on the other two measures."""
    if one.dead_end or other.dead_end:
        return _stuck(one, other)
    if goal == "time" and abs(one.tally.seconds - other.tally.seconds) >= 0.5:
        return _quicker(*sorted((one, other), key=lambda plan: plan.tally.seconds))
    winner, loser = sorted((one, other), key=lambda plan: (plan.reshuffles, plan.tally.seconds))
    name = STRATEGIES[winner.strategy].title
    if saved := loser.reshuffles - winner.reshuffles:
        text = say(
            "{strategy} wins this yard, with {n} fewer [reshuffle|reshuffles] ({share}).",
            strategy=name,
            n=saved,
            share=percent(saved / loser.reshuffles),
        )
    else:
        text = say("A draw: both need {n} [reshuffle|reshuffles].", n=winner.reshuffles)
    ours, theirs = winner.tally, loser.tally
    return text, price(name, _change(ours.seconds, theirs.seconds), _change(ours.metres, theirs.metres))


def _quicker(winner: Plan, loser: Plan) -> tuple[Message, Message]:
    name, share = STRATEGIES[winner.strategy].title, percent(1 - winner.tally.seconds / loser.tally.seconds)
    headline = say("{strategy} wins this yard, with {share} less crane time.", strategy=name, share=share)
    if (ours := winner.reshuffles) == (theirs := loser.reshuffles):
        return headline, say("Both need {n} [reshuffle|reshuffles].", n=ours)
    return headline, say("It needs {n} [reshuffle|reshuffles], against {other}.", n=ours, other=theirs)


def _stuck(one: Plan, other: Plan) -> tuple[Message, Message]:
    note = say("A run that is cut short can't be compared by its figures.")
    if one.dead_end and other.dead_end:
        return say("Both met a dead end."), note
    stuck, done = (one, other) if one.dead_end else (other, one)
    titles = {"strategy": STRATEGIES[done.strategy].title, "other": STRATEGIES[stuck.strategy].title}
    return say("{strategy} finished, and {other} met a dead end.", **titles), note


def _change(ours: float, theirs: float) -> float:
    return ours / theirs - 1 if theirs else 0
