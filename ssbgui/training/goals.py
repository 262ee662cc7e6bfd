"""What a lesson's goal forbids. A move against it fails the lesson, whatever the score."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.strategies.minmax import covered
from ssbgui.training.position import buried_by, lies_on, open_moves, origin, places_for, spoils_the_dig
from ssbgui.training.verdict import Fault, Option, Verdict
from ssbgui.yard import Stack, View, batch_key

NEAR = 3  # stacks


class Goal(NamedTuple):
    """It is not held against a move that none could have kept to it."""

    name: str  # in a lesson's file
    keeps: Callable[[View, str, Stack], bool]  # by putting this bundle on this stack
    why: Message  # a stack that keeps to it is better
    fault: Fault

    def kept_by(self, view: View, option: Option) -> bool:
        return option.stack is None or self.keeps(view, option.tag, view.stacks[option.stack])

    def instead_of(self, view: View, option: Option) -> Option | None:
        """A move that keeps to the goal where this one does not: with the same bundle, if there is one."""
        if self.kept_by(view, option):
            return None
        others = (other for other in open_moves(view) if self.kept_by(view, other))
        return min(others, key=lambda other: other.tag != option.tag, default=None)

    def enforced(self, view: View, made: Option, verdict: Verdict) -> Verdict:
        """A move against the goal is a mistake, and no move is said to be better that is against it."""
        if (instead := self.instead_of(view, made)) is None:
            if verdict.better and self.instead_of(view, verdict.better):
                return replace(verdict, loss=0.0, better=None, why=say("It keeps to the goal."), fault=None)
            return verdict
        if verdict.better and self.kept_by(view, verdict.better):
            return replace(verdict, against_goal=True)
        why = instead.was_better(self.why if instead.tag == made.tag else None)
        return replace(verdict, better=instead, why=why, fault=self.fault, against_goal=True)


def _covers_fewest(view: View, tag: str, stack: Stack) -> bool:
    return all(len(covered(stack)) <= len(covered(other)) for other in places_for(view, tag))


def _has_most_room(view: View, tag: str, stack: Stack) -> bool:
    return all(stack.room >= other.room for other in places_for(view, tag))


def _buries_nothing_wanted(view: View, tag: str, stack: Stack) -> bool:
    return buried_by(view, tag, stack) is None


def _is_low_and_near(view: View, tag: str, stack: Stack) -> bool:
    """Stacks that are as near as the last of the near ones count too."""
    start, places = origin(view, tag), places_for(view, tag)
    seconds = {each.name: round(view.site.crane.travel_seconds(start, each.position), 6) for each in places}
    reach = max(sorted(seconds.values())[:NEAR], default=0)
    near = [each for each in places if seconds[each.name] <= reach]
    return stack in near and all(len(covered(stack)) <= len(covered(other)) for other in near)


def _buries_nothing_due_sooner(view: View, tag: str, stack: Stack) -> bool:
    own = view.facts[tag].due
    return not any(own and (due := view.facts[other].due) and due < own for other in covered(stack))


def _joins_its_batch(view: View, tag: str, stack: Stack) -> bool:
    own = batch_key(view.facts[tag])
    return own is not None and any(batch_key(view.facts[other]) == own for other in stack.above(0))


def _clears_the_way(view: View, tag: str, stack: Stack) -> bool:
    helps = tag == view.arriving or not view.wanted.keys().isdisjoint(lies_on(view, tag))
    return helps and _buries_nothing_wanted(view, tag, stack)


def _digs_only_when_needed(view: View, tag: str, stack: Stack) -> bool:
    return all(option.stack for option in open_moves(view))


def _leaves_room(view: View, tag: str, stack: Stack) -> bool:
    return not spoils_the_dig(view, Option(tag, stack.name))


JOINS_ITS_BATCH = say("its batch lies there, and leaves on the same truck.")
_COVERS_LESS = say("it covers less there.")
_NOTHING_WANTED = say("it buries nothing there that is wanted soon.")

GOALS = {
    goal.name: goal
    for goal in (
        Goal("cover-fewest", _covers_fewest, _COVERS_LESS, "level"),
        Goal("most-room", _has_most_room, say("it has more room."), "level"),
        Goal("bury-nothing-wanted", _buries_nothing_wanted, _NOTHING_WANTED, "buries"),
        Goal("low-and-near", _is_low_and_near, say("it is the lowest of the near stacks."), "far"),
        Goal("bury-nothing-due", _buries_nothing_due_sooner, say("nothing in it is due sooner."), "due"),
        Goal("join-the-batch", _joins_its_batch, JOINS_ITS_BATCH, "batch"),
        Goal("dig-only-when-needed", _digs_only_when_needed, _COVERS_LESS, "material"),
        Goal("clear-the-way", _clears_the_way, _NOTHING_WANTED, "prepare"),
        Goal("leave-room", _leaves_room, say("it leaves a place for the next bundles."), "rules"),
    )
}
