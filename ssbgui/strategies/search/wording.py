"""From the kernels' moves back to tags, each with a reason."""

from collections.abc import Mapping

from ssbgui.compiled.arrays import Ints
from ssbgui.compiled.stacks import landing_tier
from ssbgui.messages import Message, say
from ssbgui.strategies.base import Choice, dispatch
from ssbgui.strategies.search.kernels.job import NONE, STAY
from ssbgui.yard import Point, Stack, View

Known = tuple[int, str]  # a key and its tag
Tiers = list[list[Known]]  # quicker to change than a Stack


def _tiers(stack: Stack, keys: Mapping[str, int]) -> Tiers:
    return [[(keys.get(tag, STAY), tag) for tag in tier if tag is not None] for tier in stack.tiers]


def _landing(tiers: Tiers, stack: Stack) -> int:
    return landing_tier(stack.size.width, len(tiers), len(tiers[-1]) if tiers else 0)


def choices(view: View, keys: Mapping[str, int], moves: Ints, timed: bool) -> list[Choice]:
    stacks, rows = list(view.stacks.values()), moves.tolist()
    touched = {index for row in rows for index in row[1:]} - {NONE}
    piles = {index: _tiers(stacks[index], keys) for index in touched}
    made = []
    for key, source, destination in rows:
        top = piles[source][-1]
        bundle = top.pop([held for held, _ in top].index(key))
        if not top:
            piles[source].pop()
        if destination == NONE:
            made.append(dispatch(bundle[1]))
            continue
        tiers, stack = piles[destination], stacks[destination]
        why = _why(bundle, tiers, stack)
        if timed:
            why = _with_travel(view, why, stacks[source].position, stack)
        if _landing(tiers, stack) > len(tiers):
            tiers.append([])
        tiers[-1].append(bundle)
        made.append(Choice(bundle[1], stack.name, why))
    return made


def reason(view: View, keys: Mapping[str, int], tag: str, stack: Stack, origin: Point | None) -> Message:
    """With an origin, it also tells the travel from there."""
    why = _why((keys.get(tag, STAY), tag), _tiers(stack, keys), stack)
    return _with_travel(view, why, origin, stack) if origin else why


def _why(bundle: Known, tiers: Tiers, stack: Stack) -> Message:
    covered = tiers[: _landing(tiers, stack) - 1]
    (key, tag), (ceiling, other), name = bundle, min(map(min, covered), default=(STAY, "")), stack.name
    if key > ceiling:
        return say(
            "{tag} can stay on stack {stack} until {other} is wanted. The search found no better place.",
            tag=tag,
            stack=name,
            other=other,
        )
    if ceiling != STAY:
        return say(
            "{tag} blocks nothing on stack {stack}: it leaves no later than {other}, the earliest below.",
            tag=tag,
            stack=name,
            other=other,
        )
    if not covered:
        return say("{tag} blocks nothing in the bottom tier of stack {stack}.", tag=tag, stack=name)
    return say("{tag} covers only unordered stock on stack {stack}.", tag=tag, stack=name)


def _with_travel(view: View, why: Message, origin: Point, stack: Stack) -> Message:
    seconds = round(view.site.crane.travel_seconds(origin, stack.position))
    return say("{reason} The crane gets there in {seconds} s.", reason=why, seconds=seconds)
