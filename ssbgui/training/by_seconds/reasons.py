"""Why, in one sentence. It speaks only of what was in view."""

from ssbgui.messages import Message, say
from ssbgui.strategies.minmax import covered
from ssbgui.training.by_seconds.choices import Choices
from ssbgui.training.goals import JOINS_ITS_BATCH
from ssbgui.training.jobs import WorkView
from ssbgui.training.position import buried_by, holder, origin
from ssbgui.training.verdict import Fault, Option
from ssbgui.yard import Stack

CLEARLY = 0.15  # a difference in the chance of moving again that is worth naming
SAFE = 0.2
RESHUFFLE_SECONDS = 200  # with those that follow; it only decides which of two reasons is named


def why_better(choices: Choices, made: Option, better: Option) -> tuple[Fault, Message]:
    view = choices.view
    if better.stack is None and made.stack is not None:
        return "material", better.was_better()
    if made.stack is None or better.stack is None:
        return "material", _why_other_bundle(choices, made, better)
    if view.spare_moves and not choices.serves_the_truck(made.tag) and choices.serves_the_truck(better.tag):
        return "prepare", say(
            "{tag} is not in the truck's way. {other} is, and could have been moved while there was time.",
            tag=made.tag,
            other=better.tag,
        )
    chosen, best = view.stacks[made.stack], view.stacks[better.stack]
    if buried := buried_by(view, made.tag, chosen):
        return "prepare" if view.spare_moves else "buries", say(
            "On stack {chosen}, {tag} buries {other}, which this truck takes.",
            chosen=chosen.name,
            tag=made.tag,
            other=buried,
        )
    fault, why = _why_other_stack(choices, made.tag, chosen, best)
    if origin(view, made.tag) != origin(view, better.tag) or (made.tag != better.tag and fault == "spends"):
        return fault, better.was_better()
    if best not in view.allowed(made.tag, None) or best is chosen:
        return "rules" if view.has_rules else fault, better.was_better()
    return fault, better.was_better(why)


def _why_other_bundle(choices: Choices, made: Option, better: Option) -> Message:
    if better.stack is not None:
        return say("It was better to dig in stack {stack}.", stack=holder(choices.view, better.tag).name)
    if choices.in_the_way(better.tag) > choices.in_the_way(made.tag) + CLEARLY:
        return say(
            "{other} was better: it lies on bundles that leave sooner, so taking it saves a reshuffle.",
            other=better.tag,
        )
    return say("{other} was better: taking it frees a more useful place.", other=better.tag)


def _why_other_stack(choices: Choices, tag: str, chosen: Stack, best: Stack) -> tuple[Fault, Message]:
    chances, view = choices.chances, choices.view
    riskier = choices.risk(tag, chosen) - choices.risk(tag, best)
    if view.has_rules and any(_only_for(view, other, chosen, best) for other in _still_to_place(view, tag)):
        return "rules", say(
            "the site rules leave the next bundles little else than stack {chosen}.", chosen=chosen.name
        )
    if chances.mates(tag, best) > chances.mates(tag, chosen) and riskier > -CLEARLY:
        return "batch", JOINS_ITS_BATCH
    saved = round(choices.way(tag, chosen) - choices.way(tag, best))
    if riskier > CLEARLY and riskier * RESHUFFLE_SECONDS > saved:
        soonest = max(covered(chosen), key=chances.weight)
        if chances.weight(soonest) > chances.weight(tag):
            return "due", say(
                "on stack {chosen} it buries {other}, which is due sooner.", chosen=chosen.name, other=soonest
            )
        return "level", say(
            "the chance of moving it again is {less}% there, and {more}% on stack {chosen}.",
            less=round(100 * choices.risk(tag, best)),
            more=round(100 * choices.risk(tag, chosen)),
            chosen=chosen.name,
        )
    if saved > 0:
        if choices.travel(tag, chosen) > choices.travel(tag, best):
            return "far", say(
                "it is nearer, which saves {seconds} s now and when the bundle leaves.", seconds=saved
            )
        return "far", say("it is higher, which saves {seconds} s of hoisting.", seconds=saved)
    if riskier > 0.01:
        return "level", say("it covers less there.")
    return "spends", say("it keeps stack {chosen} for bundles that need it more.", chosen=chosen.name)


def _still_to_place(view: WorkView, tag: str) -> list[str]:
    if view.target is None:
        return list(view.coming)
    return [other for other in view.stacks[view.target.stack].above(view.target.tier) if other != tag]


def _only_for(view: WorkView, tag: str, stack: Stack, other: Stack) -> bool:
    allowed = view.allowed(tag, view.target.stack if view.target else None)
    return stack in allowed and other not in allowed and len(allowed) <= 2


def why_best(choices: Choices, made: Option) -> Message:
    if made.stack is None:
        if choices.in_the_way(made.tag) > 1 - SAFE:
            return say("{tag} lay on bundles that leave sooner, and is now out of their way.", tag=made.tag)
        return say("No other bundle was measurably better.")
    stack = choices.view.stacks[made.stack]
    if choices.risk(made.tag, stack) > SAFE:
        return say("No other move was measurably better.")
    if choices.chances.mates(made.tag, stack):
        return say("On stack {stack}, {tag} joins its batch.", stack=stack.name, tag=made.tag)
    return say("On stack {stack}, {tag} will hardly be in the way.", stack=stack.name, tag=made.tag)


def idea(view: WorkView) -> Message:
    """The first stage of a hint: what to look for, without the answer."""
    if view.spare_moves:
        return say("Move what lies on the truck's bundles, and bury none of the others that it takes.")
    if len(view.wanted) > len(view.orders):
        return say("Take a bundle that needs no digging. The best one lies on bundles that leave sooner.")
    if any(view.facts[tag].due for stack in view.stacks.values() for tag in stack.top):
        return say("Look for its own batch, or for a near stack where everything under it is due later.")
    return say("Weigh the way against the height: a far stack must be much emptier to be worth the trip.")
