"""What a replay shows, in the manager's words. A loss is told as plainly as a gain."""

import functools
from collections import Counter
from collections.abc import Sequence

from ssbgui.files.base.records import located
from ssbgui.files.history import History
from ssbgui.files.table.choices import at_a_glance, by_cause
from ssbgui.messages import Message, say
from ssbgui.strategies import STRATEGIES
from ssbgui.study.findings import percent
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.outcome import ADVICE, HABIT, RECORDED, SKILLED, Activity, Outcome, Terms
from ssbgui.study.replay.savings import days_covered
from ssbgui.yard import Crane, Yard
from ssbgui.yard.text.vocabulary import FACTS

ACTIVITIES: dict[Activity, Message] = {
    "arrival": say("Putting away"),
    "dispatch": say("Loading trucks"),
    "reshuffle": say("Digging out"),
    "tidying": say("Tidying"),
}
MADE_UP = say("The example plant is made up.")
_TITLES = {HABIT: say("Habit"), SKILLED: say("Skilled"), RECORDED: say("Recorded")}
_IN_A_SENTENCE = {
    HABIT: say("habit"),
    SKILLED: say("a skilled operator"),
    RECORDED: say("the plant's own moves"),
}
_LEAST_DAYS = 14  # from fewer, a year is little more than a guess


def figure(value: float) -> float:
    """With a decimal below 10, unless that is 0."""
    return round(value, 1) if value < 9.95 and round(value, 1) % 1 else round(value)


def title(outcome: Outcome) -> Message:
    return _TITLES.get(outcome.strategy) or STRATEGIES[outcome.strategy].title


def verdict(baseline: Outcome, advice: Outcome, days: int) -> Message:
    """One sentence, in crane hours and truck minutes."""
    if stuck := next((each for each in (advice, baseline) if each.dead_end), None):
        return say("{strategy} met a dead end, so there is nothing to compare.", strategy=title(stuck))
    saved = round(baseline.crane_hours, 1) - round(advice.crane_hours, 1)  # as the table shows them
    crane = _crane_clause(saved, baseline, title(advice), days)
    if not baseline.trucks:
        return say("{crane}.", crane=crane)
    ours, theirs = figure(advice.truck_minutes), figure(baseline.truck_minutes)
    if ours == theirs:
        return say("{crane}, and a truck would still have waited {minutes} min.", crane=crane, minutes=ours)
    values = {"crane": crane, "minutes": ours, "before": theirs}
    if figure(abs(saved)) == 0 or (saved > 0) == (advice.truck_minutes < baseline.truck_minutes):
        return say("{crane}, and a truck would have waited {minutes} minutes instead of {before}.", **values)
    return say("{crane}, but a truck would have waited {minutes} minutes instead of {before}.", **values)


def _crane_clause(saved: float, baseline: Outcome, strategy: Message, days: int) -> Message:
    values: dict[str, object] = {
        "n": days,
        "strategy": strategy,
        "baseline": _IN_A_SENTENCE[baseline.strategy],
    }
    if (hours := figure(abs(saved))) == 0:
        return say(
            "In {n} [day|days], {strategy} would have needed the same crane hours as {baseline}", **values
        )
    values["hours"] = hours if hours >= 10 else float(hours)  # “1.0 hours” needs no singular
    values["share"] = percent(abs(saved) / baseline.crane_hours if baseline.crane_hours else 1)
    if saved > 0:
        return say(
            "In {n} [day|days], {strategy} would have saved {hours} crane hours against {baseline} ({share})",
            **values,
        )
    return say(
        "In {n} [day|days], {strategy} would have cost {hours} crane hours more than {baseline} ({share})",
        **values,
    )


def extent(stock: Yard, history: History) -> Message:
    return say(
        "{n} [stack|stacks], {trucks} and {arrivals}.",
        n=len(stock.stacks),
        trucks=say("{n} [truck|trucks]", n=sum(job.event == "out" for job in history.jobs)),
        arrivals=say(
            "{n} [arrival|arrivals]", n=sum(len(j.postings) for j in history.jobs if j.event == "in")
        ),
    )


def conditions(terms: Terms) -> list[Message]:
    told = [say("Trucks are known {hours} h ahead.", hours=figure(terms.notice_hours))]
    if not terms.notice_hours:
        told = [say("What a truck takes is not known until it is here.")]
    elif terms.tidy:
        told.append(say("The advice may tidy between jobs."))
    if terms.any_of_material:
        told.append(say("Any bundle of the material will do, for the operator too."))
    return told


def about(baseline: Outcome) -> Message:
    """Who the baseline is."""
    if baseline.as_recorded is not None:
        return say(
            "“Recorded” makes the plant's own moves. {percent}% are as recorded.",
            percent=int(100 * baseline.as_recorded),
        )
    if baseline.strategy == HABIT:
        return say("Habit is simulated: each bundle goes on the nearest stack with room.")
    return skilled_note(baseline.terms.keep_together)


def skilled_note(columns: tuple[str, ...]) -> Message:
    if not columns:
        return say("The skilled operator is simulated, and finds nothing on the tags to keep together.")
    names = [FACTS[column].noun if column in FACTS else column for column in columns]
    both = functools.reduce(lambda one, other: say("{one} and {other}", one=one, other=other), names)
    return say(
        "The skilled operator is simulated, and keeps bundles of the same {columns} together.", columns=both
    )


def guesses(inputs: Inputs, *advised: Outcome) -> list[Message]:
    """What the files did not say."""
    stock, told = inputs.stock, []
    if inputs.placed is not None:
        told.append(say("The start was worked out backwards from a later stock."))
    if inputs.placed:
        text = say(
            "{n} [bundle|bundles] with no known place [was|were] stacked by the skilled rule.",
            n=len(inputs.placed),
        )
        told.append(text)
    if unconfirmed := sum(stack.unconfirmed for stack in stock.stacks.values()):
        told.append(say("The tiers of {n} [stack|stacks] are guessed.", n=unconfirmed))
    if inputs.doors_are_guessed:
        told.append(say("The floor plan is guessed from the stacks' names, with goods in at the far end."))
    elif inputs.floor_is_guessed:
        told.append(say("The floor plan is guessed from the stacks' names, with one door."))
    if stock.site.crane == Crane():
        told.append(say("The crane speeds are plausible, not measured."))
    if not inputs.past and any(each.strategy == ADVICE for each in advised):
        told.append(say("With no past to learn from, the advice began knowing nothing of this plant."))
    return told


def assumptions(inputs: Inputs, baselines: Sequence[Outcome], advice: Outcome) -> list[list[Message]]:
    """All of them, for the controller, with those on one topic together."""
    history, crane, size = inputs.history, inputs.stock.site.crane, inputs.stock.site.size
    work = conditions(advice.terms)
    if any(job.postings[-1].time > job.time for job in history.jobs if job.event == "out"):
        work.append(say("A truck's wait counts from its first booking, and not from the gate."))
    speeds = say(
        "One crane does all the work, without breaks: bridge {bridge:g}, trolley {trolley:g} and hoist "
        "{hoist:g} m/min, and {hook:g} s to hook on or off.",
        bridge=crane.bridge,
        trolley=crane.trolley,
        hoist=crane.hoist,
        hook=crane.hook_seconds,
    )
    stacks = say(
        "The hall has only the stacks that the stock names, {tiers} bundles high and {width} wide.",
        tiers=size.tiers,
        width=size.width,
    )
    guessed = guesses(inputs, advice) + [stacks] * inputs.floor_is_guessed
    left_out = [*caveats(history, *baselines, advice), *by_cause(history.skipped)]
    operators = [*map(about, reversed(baselines))]
    topics = operators, work, guessed, [speeds], _span(inputs, advice), left_out, list(inputs.notes)
    return [topic for topic in topics if topic]


def _span(inputs: Inputs, advice: Outcome) -> list[Message]:
    days = days_covered(advice.days)
    told = [say("A year is taken to be like these {n} [day|days].", n=days)]
    if days < _LEAST_DAYS:
        told.append(say("That is too short to rely on."))
    if inputs.past:
        first, last = inputs.past[0].time, inputs.past[-1].time
        told.append(say("The advice has learned from {n} earlier [day|days] too.", n=(last - first).days + 1))
    return told


def caveats(history: History, *outcomes: Outcome) -> list[Message]:
    """How much of the history was not done as it is written."""
    told = []
    if history.skipped:
        told.append(say("{n} [row|rows] of the history [was|were] skipped.", n=len(history.skipped)))
    counts = [_incident_counts(outcome) for outcome in outcomes]
    if all(each == counts[0] for each in counts):
        return told + counts[0]
    for outcome, own in zip(outcomes, counts, strict=True):
        told += [located(title(outcome), count) for count in own]
    return told


def particulars(history: History, *outcomes: Outcome) -> list[Message]:
    """The rows behind the caveats."""
    incidents = {str(each.message): each.message for outcome in outcomes for each in outcome.incidents}
    return [*at_a_glance(history.skipped), *incidents.values()]


def _incident_counts(outcome: Outcome) -> list[Message]:
    counts = Counter(incident.kind for incident in outcome.incidents)
    texts = (
        say("{n} [line|lines] could not be filled from stock.", n=counts["short"]),
        say("{n} ordered [bundle|bundles] stayed on hold.", n=counts["held"]),
        say("A floor stack was needed {n} [time|times].", n=counts["floor"]),
        say("{n} [bundle|bundles] could not be moved.", n=counts["left"]),
    )
    return [text for text in texts if text.values["n"]]
