"""Blind play, habit and the taught rules, with chance wherever they leave a choice."""

import itertools
import math
import random

from ssbgui.strategies import Options
from ssbgui.strategies.minmax import ceiling, covered
from ssbgui.training.jobs import move_of
from ssbgui.training.play.strategy_results import play_out
from ssbgui.training.play.work_attempt import attempt_at
from ssbgui.training.pocket_card import PocketCard
from ssbgui.training.position import buried_by, digs, holder, open_moves
from ssbgui.training.verdict import Option
from ssbgui.yard import batch_key
from tests.training.players import GO


def at_random(luck):
    """Takes any stack that the screen accepts, so also one that leaves a later blocker no place."""

    def choose(attempt):
        if (option := luck.choice(open_moves(attempt.view()))).stack is None:
            return option
        stacks = attempt.run.yard.destinations(option.tag, attempt.run.arriving)
        return option._replace(stack=luck.choice(stacks).name)

    return choose


def in_turn(luck):
    """Presses A, B, C and so on, from any letter. A stack that is refused is passed over."""
    return by_keys(luck, itertools.cycle, again=False)


def one_key(luck):
    """Presses the same letter for every move, and the next ones only if it is refused."""
    return by_keys(luck, iter, again=True)


def by_keys(luck, pressed, again):
    first, keys = luck.randrange(1000), None

    def choose(attempt):
        nonlocal keys
        names = list(attempt.run.yard.stacks)
        if keys is None or again or attempt.run.yard.stacks[names[-1]].temporary:
            keys = pressed(names[first % len(names) :] + names[: first % len(names)])
        if (tag := attempt.to_place) is None:
            return Option(luck.choice(attempt.to_choose_from()), None)
        allowed = {stack.name for stack in attempt.run.yard.destinations(tag, attempt.run.arriving)}
        return Option(tag, next(name for name in keys if name in allowed))

    return choose


def follower(rank, pick=None):
    """Lifts any bundle that is in the way, and takes any of the stacks that `rank` puts first."""

    def player(luck):
        def choose(attempt):
            view = attempt.view()
            if getattr(view, "spare_moves", 0):
                view = luck.choice(list(digs(view)))
            elif free := [option.tag for option in open_moves(view) if option.stack is None]:
                return Option(least(free, lambda tag: (pick or nearest_bundle)(view, tag), luck), None)
            tag = view.arriving or luck.choice([t for t in view.liftable() if t not in view.wanted])
            if rank is tightest_fit:  # "plan before the first lift": the one that leaves last goes first
                tag = least(view.liftable(), lambda each: -view.orders.get(each, math.inf), luck)
            stacks = view.allowed(tag, view.target and view.target.stack)
            return Option(tag, least(stacks, lambda stack: rank(view, tag, stack), luck).name)

        return choose

    return player


def least(things, key, luck):
    return min(luck.sample(things, len(things)), key=key)


def seconds(view, stack):
    return round(view.site.crane.travel_seconds(view.origin, stack.position), 6)


def nearest_bundle(view, tag):
    return view.site.crane.travel_seconds(view.way_out(tag).position, holder(view, tag).position)


def most_in_the_way(view, tag):
    under = [view.facts[other].due for tier in holder(view, tag).tiers[:-1] for other in tier if other]
    return min((due.toordinal() for due in under if due), default=math.inf)


def nearest(view, tag, stack):
    return seconds(view, stack)


def most_room(view, tag, stack):
    return -stack.room


def room_then_way(view, tag, stack):
    return -stack.room, seconds(view, stack)


def spare_the_next(view, tag, stack):
    return buried_by(view, tag, stack) is not None, -stack.room


def tightest_fit(view, tag, stack):
    own, under = view.orders.get(tag, math.inf), ceiling(stack, view.orders)
    return (0, under, -stack.room) if under >= own else (1, -under, -stack.room)


def low_and_near(view, tag, stack):
    reach = sorted(seconds(view, each) for each in view.destinations(tag))[:3][-1]
    return seconds(view, stack) > reach, len(covered(stack)), seconds(view, stack)


def due_later(view, tag, stack):
    """With a margin of three days."""
    days = [(view.facts[other].due - view.facts[tag].due).days for other in covered(stack)]
    return min(days, default=3) < 3, seconds(view, stack)


def own_batch(view, tag, stack):
    mates = any(batch_key(view.facts[other]) == batch_key(view.facts[tag]) for other in stack.above(0))
    return not mates, due_later(view, tag, stack)


def off_the_trucks_bundles(view, tag, stack):
    return any(other in view.wanted for other in stack.above(0)), own_batch(view, tag, stack)


def leave_scarce_places(view, tag, stack):
    return stack not in view.destinations(tag), own_batch(view, tag, stack)


def card(luck):
    """It takes any bundle of the top tier, and one time in twenty slips to the nearest stack."""

    class AnyBlocker(PocketCard):
        def lift(self, view, source):
            return luck.choice([tag for tag in view.liftable() if tag not in view.wanted] or view.liftable())

    strategy, slip = AnyBlocker(Options()), habit(luck)
    return lambda attempt: slip(attempt) if luck.random() < 0.05 else move_of(strategy, attempt.view())


habit = follower(nearest)
BLIND = {"at random": at_random, "in turn": in_turn, "one key": one_key}
TAUGHT = {
    **dict.fromkeys(
        ("blocking", "frame-and-floor", "nearest-costs-more", "lowest-slot", "dead-ends", "easy", "medium"),
        follower(most_room),
    ),
    "ties": follower(room_then_way),
    **dict.fromkeys(("next-few", "hard"), follower(spare_the_next)),
    **dict.fromkeys(("truck-list", "expert"), follower(tightest_fit)),
    "near-or-empty": follower(low_and_near),
    "due-dates": follower(due_later),
    "batches": follower(own_batch),
    "material-line": follower(due_later, most_in_the_way),
    "next-truck": follower(off_the_trucks_bundles),
    "site-rules": follower(leave_scarce_places),
    **dict.fromkeys(("working-yard", "own-yard"), card),
}


def sat(exercise, player, seed):
    """Not yet graded. Everybody makes a lesson's guided move, and loads what lies free."""
    choose = player(random.Random(seed))

    def move(attempt):
        if exercise.guide and not attempt.run.moves:
            return exercise.guide.move
        return Option(attempt.to_load, None) if attempt.to_load else choose(attempt)

    return play_out(attempt_at(exercise), move, GO)


def lesson_pass_rate(lesson, player, tries):
    """Each different move is graded once, and a way that breaks the goal not at all."""
    verdicts, grader, goal, passed = {}, attempt_at(lesson).grader, lesson.enforced, 0
    for seed in range(tries):
        attempt, way = sat(lesson, player, seed), ()
        if goal and any(goal.instead_of(turn.view, turn.made) for turn in attempt.turns):
            continue
        attempt.grader = grader
        for turn in attempt.turns:
            way += (turn.made,)
            turn.verdict = verdicts[way] = verdicts.get(way) or attempt.judge(turn, GO)
            if turn.verdict.loss and lesson.pass_score == 100:
                break
        passed += attempt.passed
    return passed / tries
