"""The further replays of a business case: other assumptions, and changes that a plant could make."""

from dataclasses import replace
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.study.replay.apart import Request
from ssbgui.study.replay.fit import most_in_stock
from ssbgui.study.replay.free_choice import with_free_choice
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.outcome import MAX_NOTICE_HOURS, SKILLED, Outcome, Terms
from ssbgui.study.replay.variations import Variation
from ssbgui.study.replay.wording import figure
from ssbgui.yard import Crane

USUALLY_FOLLOWED = 0.8
_AS_IT_IS = Variation()
_WELL_RECORDED = 0.9  # the share of moves


class Scenario(NamedTuple):
    """The operator's replay and the advice's, on equal terms. One that can't be tried has a note."""

    title: Message
    requests: tuple[Request, ...] = ()
    note: Message | None = None


def _scenario(
    title: Message, operator: str, advice: str, terms: Terms, variation: Variation = _AS_IT_IS
) -> Scenario:
    terms = replace(terms, past_dead_ends=True)
    own = replace(terms, tidy=False, followed=1.0)
    return Scenario(title, (Request(operator, own, variation), Request(advice, terms, variation)))


def doubts(inputs: Inputs, baseline: Outcome, advice: str, terms: Terms) -> list[Scenario]:
    """What had to be assumed, each taken otherwise."""
    stock, operator, found = inputs.stock, baseline.strategy, []
    spread = 25 if stock.site.crane == Crane() else 10  # percent; a plant's own speeds are in less doubt
    for title, factor in (
        (say("A crane {percent}% quicker", percent=spread), 1 + spread / 100),
        (say("A crane {percent}% slower", percent=spread), 1 - spread / 100),
    ):
        found.append(_scenario(title, operator, advice, terms, Variation(crane=factor)))
    if terms.notice_hours:
        less = replace(terms, notice_hours=terms.notice_hours / 2)
        found.append(_scenario(_known_ahead(less), operator, advice, less))
    if inputs.floor_is_guessed:
        found.append(
            _scenario(say("Another floor plan"), operator, advice, terms, Variation(other_floor=True))
        )
    if inputs.placed is not None or any(stack.unconfirmed for stack in stock.stacks.values()):
        # The plant's own moves would not fit other tiers, and their cost would flatter the advice.
        found.append(
            _scenario(say("Other tiers at the start"), SKILLED, advice, terms, Variation(other_tiers=True))
        )
    # So would a guessed floor, which the plant's operators didn't have before them.
    if baseline.as_recorded is not None and (
        baseline.as_recorded < _WELL_RECORDED or inputs.floor_is_guessed
    ):
        found.append(_scenario(say("Against a skilled operator"), SKILLED, advice, terms))
    return found


def partly_followed(baseline: Outcome, advice: str, terms: Terms, share: float) -> Scenario:
    title = say("Only {percent}% is followed", percent=round(100 * share))
    return _scenario(title, baseline.strategy, advice, replace(terms, followed=share))


def what_ifs(inputs: Inputs, advice: str, terms: Terms) -> list[Scenario]:
    """Each is one change, made alone. Only a simulated operator can be asked what they would do then."""
    stock, history = inputs.stock, inputs.history
    longer = replace(terms, notice_hours=min(max(24, 2 * terms.notice_hours), MAX_NOTICE_HOURS))
    title = say("Without tidying") if terms.tidy else say("Tidying between jobs")
    tidying = _scenario(title, SKILLED, advice, replace(terms, tidy=not terms.tidy))
    if not terms.notice_hours:
        tidying = Scenario(title, note=say("It needs trucks to be known ahead."))
    title = (
        say("Only the bundle that is named") if terms.any_of_material else say("Any bundle of the material")
    )
    choice = _scenario(title, SKILLED, advice, replace(terms, any_of_material=not terms.any_of_material))
    if with_free_choice(history, stock) == history:
        by_material = any(job.lines for job in history.jobs)
        note = say("Trucks are loaded so already.") if by_material else say("The files give no material.")
        choice = Scenario(title, note=note)
    count = max(1, round(len(stock.stacks) / 10))
    more = _scenario(say("{n} more [stack|stacks]", n=count), SKILLED, advice, terms, Variation(stacks=count))
    fewer = _scenario(
        say("{n} [stack|stacks] fewer", n=count), SKILLED, advice, terms, Variation(stacks=-count)
    )
    spare = len(stock.bundles) + stock.room_beside(None) - most_in_stock(stock, history.postings)
    if spare < (count + 1) * stock.site.size.slots:  # a dig needs room too
        fewer = Scenario(fewer.title, note=say("The stock would not fit."))
    return [_scenario(_known_ahead(longer), SKILLED, advice, longer), tidying, choice, more, fewer]


def _known_ahead(terms: Terms) -> Message:
    return say("Trucks known {hours} h ahead", hours=figure(terms.notice_hours))
