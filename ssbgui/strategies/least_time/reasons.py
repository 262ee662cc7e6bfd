"""Why, in the operator's words. A reason states only what can be checked in the yard."""

import math
from collections.abc import Iterator, Sequence
from datetime import timedelta

from ssbgui.messages import Message, say
from ssbgui.strategies.base import dispatch
from ssbgui.strategies.least_time.outlook import Outlook
from ssbgui.strategies.minmax import covered
from ssbgui.yard import Stack, View, batch_key
from ssbgui.yard.facts import material_key

NEAR = 1.5  # times the run to a neighbouring stack


def for_dispatch(view: View, tag: str) -> Message:
    facts, days = view.facts[tag], view.site.max_age_days
    if tag in view.orders:
        return dispatch(tag).reason
    if days is not None and view.now and facts.received and facts.received < view.now - timedelta(days=days):
        return say("{tag} is past the maximum age, so it goes before newer bundles.", tag=tag)
    return say(
        "The truck takes {material}, and nothing is on top of {tag}.", material=facts.material, tag=tag
    )


def for_place(view: View, outlook: Outlook, tag: str, stack: Stack, choices: Sequence[Stack]) -> Message:
    if len(choices) == 1 and choices[0].name == stack.name:
        return say("Stack {stack} is the only one that can take it.", stack=stack.name)
    order, under = view.orders.get(tag, math.inf), covered(stack)
    if earlier := [other for other in under if view.orders.get(other, math.inf) < order]:
        return say(
            "On {stack} it must move again when {other} leaves, but no other stack is likely to save time.",
            stack=stack.name,
            other=min(earlier, key=view.orders.__getitem__),
        )
    yard, index = outlook.yard, outlook.stock.index
    origin = index[view.target.stack] if view.target else outlook.door_number(view.door, "in")
    travel = yard.travel[origin].tolist()
    nearest = min(choices, key=lambda other: travel[index[other.name]], default=stack)
    why, run = next(_merits(view, outlook, tag, stack, nearest)), travel[index[stack.name]]
    if run <= NEAR * yard.hop:
        return say("Near, and {why}.", why=why)
    if run <= travel[index[nearest.name]] + 1e-6:
        return say("The nearest that can take it, and {why}.", why=why)
    return say("Further off, but {why}.", why=why)


def _merits(view: View, outlook: Outlook, tag: str, stack: Stack, nearest: Stack) -> Iterator[Message]:
    """All that speaks for this stack, the most telling first."""
    facts, name, under, own = view.facts, stack.name, covered(stack), view.facts[tag]
    if not stack.tiers:
        yield say("{stack} is empty", stack=name)
    by_material = outlook.yard.bundles[outlook.stock.number[tag]]["any_will_do"]
    if by_material and _material(view, tag) in [_material(view, other) for other in stack.top]:
        yield say("it joins the {material} on {stack}", material=own.material, stack=name)
    if (batch := batch_key(own)) and batch in [batch_key(facts[other]) for other in stack.top]:
        yield say("it joins its batch on {stack}", stack=name)
    if not by_material:
        yield from _learned_merits(view, outlook, tag, stack)
    if not under:
        yield say("it covers nothing in {stack}", stack=name)
    earliest = min((view.orders.get(other, math.inf) for other in under), default=math.inf)
    if view.orders.get(tag, math.nan) <= earliest:
        yield say("nothing under it in {stack} is ordered to leave before it", stack=name)
    if own.due and outlook.forecaster.model.chances.clock.date == 0:
        if all((due := facts[other].due) and due >= own.due for other in stack.above(0)):
            yield say("nothing in {stack} is due before this one", stack=name)
        if all((due := facts[other].due) and due >= own.due for other in under):
            yield say("nothing under it in {stack} is due before it", stack=name)
    if by_material and _free_elsewhere(view, stack, under):
        yield say("each material that it covers in {stack} lies free elsewhere", stack=name)
    if len(under) < len(covered(nearest)):
        yield say("it covers only {n} [bundle|bundles] in {stack}", n=len(under), stack=name)
    if None in stack.tiers[-1]:
        yield say("it fits beside the top bundles of {stack}, and buries nothing new", stack=name)
    if earliest == math.inf and len(view.orders) > 1 and not any(load.lines for load in view.loads):
        yield say("nothing in {stack} is known to be wanted", stack=name)
    to_doors, index = outlook.yard.to_doors, outlook.stock.index
    if view.target and all(to_doors[index[name]] < to_doors[index[view.target.stack]]):
        yield say("{stack} is nearer the truck bay", stack=name)
    if 2 * len(stack.tiers) >= stack.size.tiers:
        yield say("it lies high on {stack}, which saves hoisting", stack=name)
    yield say("{stack} has room for {n} [bundle|bundles]", stack=name, n=stack.room)


def _learned_merits(view: View, outlook: Outlook, tag: str, stack: Stack) -> Iterator[Message]:
    """What the plant's past says of the column that tells most."""
    forecaster, details = outlook.forecaster, view.facts.details
    if not (habits := forecaster.model.habits) or not (value := habits.value(details.get(tag, {}))):
        return
    if habits.together and value in [habits.value(details.get(other, {})) for other in stack.top]:
        yield say("it joins the bundles of {value} on {stack}", value=value, stack=stack.name)
    own = habits.within.get(value)
    under = [habits.within.get(habits.value(details.get(other, {})), 0) for other in covered(stack)]
    if own and under and own < min(under):
        yield say(
            "bundles of {value} usually leave within {n} [day|days], sooner than those under it in {stack}",
            value=value,
            n=own,
            stack=stack.name,
        )


def _material(view: View, tag: str) -> str:
    return material_key(view.facts[tag].material or "")


def _free_elsewhere(view: View, stack: Stack, under: list[str]) -> bool:
    on_top = (tag for other in view.stacks.values() if other is not stack for tag in other.top)
    needed = {view.facts[tag].material for tag in under}
    free = {view.facts[tag].material for tag in on_top if tag not in view.orders and not view.facts[tag].hold}
    return None not in needed and needed <= free
