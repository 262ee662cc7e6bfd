"""A history under its baselines and under advice, and the business case that follows."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ssbgui.messages import Message, say
from ssbgui.study.replay import keeping, scenarios
from ssbgui.study.replay.apart import Replays, Request
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.outcome import ADVICE, HABIT, RECORDED, SKILLED, Outcome, Terms
from ssbgui.study.replay.savings import Saving, saving_a_year
from ssbgui.study.replay.scenarios import Scenario
from ssbgui.study.replay.variations import Variation

Progress = Callable[[float], None]

_LEAST_DAYS_IN_A_HALF = 5


@dataclass(frozen=True)
class Comparison:
    inputs: Inputs
    baselines: Sequence[Outcome]  # the most demanding last
    advice: Outcome
    doubts: Sequence[Scenario] = ()
    followed: Scenario | None = None
    what_ifs: Sequence[Scenario] = ()
    done: Mapping[Request, Outcome] = field(default_factory=dict)  # of those three, so far
    learned: Sequence[Message] = ()

    @property
    def baseline(self) -> Outcome:
        return self.baselines[-1]

    @property
    def skilled(self) -> Outcome:
        return next(each for each in self.baselines if each.strategy == SKILLED)

    @property
    def requests(self) -> list[Request]:
        every = (*self.doubts, *filter(None, [self.followed]), *self.what_ifs)
        return [request for scenario in every for request in scenario.requests]

    @property
    def is_whole(self) -> bool:
        return all(request in self.done for request in self.requests)

    @property
    def saving(self) -> Saving:
        return saving_a_year(self.baseline.days, self.advice.days)

    def outcomes(self, scenario: Scenario) -> tuple[Outcome, Outcome] | None:
        """The operator's and the advice's, once both have come to their end."""
        both = [self.done[each] for each in scenario.requests if each in self.done]
        return (both[0], both[1]) if len(both) == 2 and not any(each.dead_end for each in both) else None

    def saving_in(self, scenario: Scenario) -> Saving | None:
        """None until it is worked out, or if it can't be."""
        both = self.outcomes(scenario)
        return both and saving_a_year(both[0].days, both[1].days)

    @property
    def estimates(self) -> dict[Message, Saving | None]:
        """All that make up the range. That the days are typical of a year is an assumption too."""
        found = {say("As assumed"): self.saving} | {each.title: self.saving_in(each) for each in self.doubts}
        before, after, half = self.baseline.days, self.advice.days, len(self.advice.days) // 2
        if half >= _LEAST_DAYS_IN_A_HALF:
            found[say("The first half of the days")] = saving_a_year(before, after, slice(half))
            found[say("The second half")] = saving_a_year(before, after, slice(half, None))
        return found

    @property
    def range(self) -> list[Saving] | None:
        """None until all its replays are done."""
        if not all(request in self.done for scenario in self.doubts for request in scenario.requests):
            return None
        return [saving for saving in self.estimates.values() if saving]


def headline_replays(
    replays: Replays, advice: Sequence[str], terms: Terms, progress: Progress, *, picks: bool, steps: bool
) -> tuple[list[Outcome], list[Outcome]]:
    """The baselines, and each strategy's outcome.

    With `picks`, the skilled operator keeps together what serves them best. `steps` are kept for the most
    demanding baseline and the advice.
    """
    stock, history = replays.inputs.stock, replays.inputs.history
    own = replace(terms, tidy=False)
    advised = [Request(name, terms, with_steps=steps) for name in advice]
    habit, jobs = Request(HABIT, own), keeping.jobs_tried(history.jobs)
    columns = keeping.candidates(stock, history.jobs[:jobs]) if picks else [terms.keep_together]
    tried = (replace(own, keep_together=each, past_dead_ends=True) for each in columns if len(columns) > 1)
    trials = [Request(SKILLED, each, Variation(jobs=jobs)) for each in tried]
    replays.start([*advised, *trials, habit])

    def report() -> None:
        progress((2 * replays.share_done(advised) + replays.share_done([*trials, habit])) / 3)

    seconds = [each.tally.seconds for each in replays.outcomes(trials, report)]
    own = replace(own, keep_together=columns[seconds.index(min(seconds)) if trials else 0])
    baselines = [habit, Request(SKILLED, own)]
    if history.has_places and not terms.any_of_material:  # the plant's own moves had no such freedom
        baselines.append(Request(RECORDED, own))
    baselines[-1] = baselines[-1]._replace(with_steps=steps)
    return replays.outcomes(baselines, report), replays.outcomes(advised, report)


def compare(
    replays: Replays,
    advice: str,
    terms: Terms,
    followed: float = scenarios.USUALLY_FOLLOWED,
    report: Callable[[float | Comparison], None] = lambda _news: None,
    *,
    picks: bool = True,
    steps: bool = True,
) -> Comparison:
    """Reports the share done, of the headline and then of the rest, and the result as it grows."""
    inputs = replays.inputs
    baselines, (advised,) = headline_replays(replays, [advice], terms, report, picks=picks, steps=steps)
    result = Comparison(inputs, baselines, advised)
    terms = replace(terms, keep_together=result.skilled.terms.keep_together)
    if any(each.dead_end for each in (*baselines, advised)):
        return result
    result = replace(
        result,
        doubts=scenarios.doubts(inputs, result.baseline, advice, terms),
        followed=scenarios.partly_followed(result.baseline, advice, terms, followed),
        what_ifs=scenarios.what_ifs(inputs, advice, terms),
    )
    requests = result.requests

    def pass_on() -> None:
        nonlocal result
        done = {each: replays.done[each] for each in requests if each in replays.done}
        if len(done) > len(result.done):
            report(result := replace(result, done=done))
        report(replays.share_done(requests))

    report(result)
    replays.start(requests)
    if advice == ADVICE:
        report(result := replace(result, learned=inputs.learned))
    pass_on()
    replays.outcomes(requests, pass_on)
    return result
