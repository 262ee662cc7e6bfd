"""Why, in one sentence. It speaks only of what was in view."""

import math

from ssbgui.messages import Message, say
from ssbgui.strategies.minmax import covered
from ssbgui.training.by_reshuffles.exact import shape
from ssbgui.training.position import buried_by, holder, in_the_way, places_for, spoils_the_dig, unmarked
from ssbgui.training.verdict import Fault, Option
from ssbgui.yard import Stack, View, rules


def why_better(view: View, made: Option, better: Option) -> Message:
    assert made.stack is not None
    if better.stack is None:
        return say("There was no need to move {tag} yet.", tag=made.tag)
    if spoils_the_dig(view, made):
        return say(
            "With {tag} on stack {chosen}, the site rules leave no place for a later blocker. {answer}",
            tag=made.tag,
            chosen=made.stack,
            answer=better.advice,
        )
    if better.tag != made.tag:
        return say(
            "It was better to lift {other} first, to stack {stack}, while that place was free.",
            other=better.tag,
            stack=better.stack,
        )
    return better.was_better(
        _why_other_stack(view, made.tag, view.stacks[made.stack], view.stacks[better.stack])
    )


def _why_other_stack(view: View, tag: str, chosen: Stack, best: Stack) -> Message:
    if (buried := buried_by(view, tag, chosen)) and buried != buried_by(view, tag, best):
        return say(
            "on stack {chosen}, {tag} buries {other}, which leaves sooner.",
            chosen=chosen.name,
            tag=tag,
            other=buried,
        )
    if tag in view.orders or view.whole_order or best.room <= chosen.room:
        return say("it keeps stack {chosen} free for the bundles still to be moved.", chosen=chosen.name)
    if (fewer := len(covered(best))) < (more := len(covered(chosen))):
        return say("there {tag} covers {n} [bundle|bundles] instead of {more}.", tag=tag, n=fewer, more=more)
    return say("it has more room, which keeps the stacks level.")


def fault_of(view: View, made: Option) -> Fault:
    assert made.stack is not None
    if buried_by(view, made.tag, view.stacks[made.stack]):
        return "buries"
    return "spends" if view.whole_order or made.tag in view.orders else "level"


def overruled(view: View, made: Option) -> Message | None:
    assert made.stack is not None
    site, stack = view.site, view.stacks[made.stack]
    breach = rules.lift_breach(site, made.tag, view.facts) or rules.why_not(site, stack, made.tag, view.facts)
    return say("A site rule was overruled. {why}", why=breach.message) if breach else None


def why_best(view: View, made: Option, certain: bool) -> Message:
    assert made.stack is not None
    chosen, others = view.stacks[made.stack], places_for(view, made.tag)
    if not others:
        return say("Within the site rules, this dig could not be finished.")
    if len(others) == 1 and view.has_rules:
        return say("Stack {stack} was the only place within the site rules.", stack=chosen.name)
    if len(others) == 1:
        return say("Stack {stack} was the only other stack with room.", stack=chosen.name)
    if any(buried_by(view, made.tag, stack) for stack in others) and not buried_by(view, made.tag, chosen):
        return say(
            "On stack {stack}, {tag} buries nothing that is known to leave sooner.",
            stack=chosen.name,
            tag=made.tag,
        )
    if len(view.orders) == 1 and chosen.room == max(stack.room for stack in others):
        if view.has_rules:
            return say("Within the site rules, no stack had more room than stack {stack}.", stack=chosen.name)
        return say("No stack had more room than stack {stack}.", stack=chosen.name)
    if certain:
        return say("No other move would have saved a reshuffle.")
    return say("No other move was measurably better.")


def detour(view: View, made: Option) -> tuple[float, Message] | None:
    """Crane seconds lost, there and back, by passing a nearer stack of the very same shape."""
    assert made.stack is not None
    chosen, source = view.stacks[made.stack], holder(view, made.tag)

    def seconds(stack: Stack) -> float:
        return round(2 * view.site.crane.travel_seconds(source.position, stack.position), 6)

    alike = (stack for stack in places_for(view, made.tag) if stack.room == chosen.room)
    twins = [stack for stack in alike if shape(stack) == shape(chosen) and unmarked(view, stack)]
    nearer = sorted((stack for stack in twins if seconds(stack) < seconds(chosen)), key=seconds)
    # The other blockers need stacks too, so a far one may have been due anyway.
    needed = max(1, len(in_the_way(view)))
    if not unmarked(view, chosen) or len(nearer) < needed:
        return None
    lost = seconds(chosen) - seconds(nearer[needed - 1])
    return lost, say(
        "Stack {stack} was just as good and nearer, and would have saved {seconds} s of crane travel.",
        stack=nearer[0].name,
        seconds=math.ceil(lost),
    )


def idea(view: View) -> Message:
    """The first stage of a hint: what to look for, without the answer."""
    if not in_the_way(view):
        return say("Nothing lies in a higher tier than the wanted bundle, so it can leave.")
    if len(view.orders) == 1:
        return say("Any bundle may be wanted next, so cover as few as you can: look for the most room.")
    if view.whole_order:
        return say("Look for a stack where everything under the bundle leaves after it, but not long after.")
    return say("Don't bury the bundles that are wanted soon. Of the other stacks, look for the most room.")
