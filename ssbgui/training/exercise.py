"""A yard to play, what may be known of its order, and what counts as a pass."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from ssbgui.messages import Message, Refusal, say
from ssbgui.training.goals import Goal
from ssbgui.training.jobs import Work
from ssbgui.training.verdict import Option, Verdict
from ssbgui.yard import Site, Stack, Yard, rules
from ssbgui.yard.facts import FactBook, material_key

Kind = Literal["lesson", "practice", "exam", "exercise"]

PASS_SCORE = 85


class Guide(NamedTuple):
    """A lesson's first move, and the words that lead the trainee through it."""

    move: Option
    text: Message


class DrillTask(NamedTuple):
    """One part of a lesson on the Advise screen."""

    guide: Message
    tag: str  # the bundle that it is about
    moves: tuple[Option, ...]  # that the crane really made
    event: str  # how they are to be recorded, in the words of the screen's `happened`


@dataclass(frozen=True)
class Exercise:
    kind: Kind
    key: str  # what results are stored under: a lesson's id, a level, an exam's code or a name
    title: Message
    yard: Yard
    known: int | None
    part: int = 1  # which yard of an exam
    pass_score: int = PASS_SCORE
    most_detour: float | None = None  # seconds of needless crane travel that still pass
    idea: Message | None = None
    goal: Message | None = None
    guide: Guide | None = None
    takeaway: Message | None = None
    work: Work | None = None  # trucks and arrivals, graded in crane seconds
    enforced: Goal | None = None
    tasks: tuple[DrillTask, ...] = ()  # with these, it is played on the Advise screen
    yard_name: str = ""  # of a plant's own yard

    def __post_init__(self) -> None:
        if not (self.work.jobs if self.work else self.yard.waiting):
            raise Refusal(say("No bundle in this yard has an order number, so there is nothing to fetch."))

    @property
    def against_habit(self) -> bool:
        """Its score is the time saved against habit, and not the mean of the moves' points."""
        return self.work is not None and self.kind != "lesson"

    @property
    def pass_mark(self) -> Message:
        score = self.pass_score
        if self.against_habit:
            return say("Pass mark: {score}% of what the pocket card saves against habit.", score=score)
        if self.most_detour is not None:
            return say(
                "Pass mark: a score of {score}%, and at most {seconds:g} s of needless crane travel.",
                score=score,
                seconds=self.most_detour,
            )
        if self.enforced:
            return say("Pass mark: a score of {score}%, and no move against the goal.", score=score)
        return say("Pass mark: a score of {score}%.", score=score)

    def goal_met(self, verdicts: Sequence[Verdict]) -> bool:
        direct = self.most_detour is None or sum(verdict.detour for verdict in verdicts) <= self.most_detour
        return direct and not any(verdict.against_goal for verdict in verdicts)


def out_of_reach(site: Site, stacks: Iterable[Stack], facts: FactBook) -> list[str]:
    """Bundles that are too heavy for the crane, and all that lies under them."""
    stuck = []
    for stack in stacks if site.rules else ():
        heavy = {tag: place.tier for place, tag in stack if rules.lift_breach(site, tag, facts)}
        stuck += [tag for place, tag in stack if tag in heavy or place.tier < max(heavy.values(), default=0)]
    return stuck


def within_reach(yard: Yard) -> Yard:
    """Without the orders that only other gear could serve, since a trainee can't overrule a limit."""
    if not (stuck := out_of_reach(yard.site, yard.stacks.values(), yard.facts)):
        return yard
    yard, materials = yard.copy(), {material_key(yard.facts[tag].material or "") for tag in stuck}
    for tag in stuck:
        yard.set_order(tag, None)
    for load in list(yard.loads.values()):
        lines = tuple(line for line in load.lines if material_key(line.material) not in materials)
        yard.set_load(replace(load, lines=lines))
    return yard


def knowing(known: int | None) -> Message:
    if known is None:
        return say("Whole order known")
    return say("Only the wanted bundle known") if known == 1 else say("Next {n} known", n=known)


def verbatim(text: str) -> Message:
    """A user's own words, where a message is expected."""
    return Message("{text}", {"text": text})
