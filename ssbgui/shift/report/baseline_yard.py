"""The yard as a skilled operator would have stacked it, kept in step with the real stock.

Were the baseline to start from the real yard at each shift, it would inherit the advice's stacking and never
pay for its own. It would then look better than advice that beats it in a replay.
"""

from collections import defaultdict
from dataclasses import replace

from ssbgui.shift.state.records import Stacking
from ssbgui.yard import Stack, Yard


def stacking_of(yard: Yard) -> Stacking:
    return {name: stack.tiers for name, stack in yard.stacks.items()}


def restacked(real: Yard, stacking: Stacking, materials: dict[str, str | None]) -> Yard:
    """The real bundles, where this stacking has them. `materials` are those of the tags that have gone.

    Where the baseline chose another bundle of a material than the real crane did, the two change places.
    """
    stacking = stacking or stacking_of(real)
    fitting = {name: tiers for name, tiers in stacking.items() if _fits(real.stacks.get(name), tiers)}
    placed = {tag for tiers in fitting.values() for tier in tiers for tag in tier}
    unplaced: dict[str | None, list[str]] = defaultdict(list)
    for stack in real.stacks.values():
        for _place, tag in stack:
            if tag not in placed:
                unplaced[real.facts[tag].material].append(tag)

    def present(tag: str | None) -> str | None:
        if tag is None or tag in real.bundles:
            return tag
        alike = unplaced[materials[tag]] if materials.get(tag) else []
        return alike.pop() if alike else None

    stacks = {}
    for name, stack in real.stacks.items():
        tiers = (tuple(map(present, tier)) for tier in fitting.get(name, ()))
        stacks[name] = replace(stack, tiers=tuple(tier for tier in tiers if any(tier)))
    for tag in sorted((tag for tags in unplaced.values() for tag in tags), key=real.place):
        own = stacks[real.place(tag).stack]
        if (free := next((stack for stack in (own, *stacks.values()) if stack.landing), None)) is None:
            return real.copy()
        stacks[free.name] = free.with_landed(tag)
    return real.rebuilt(stacks=stacks.values())


def _fits(stack: Stack | None, tiers: tuple[tuple[str | None, ...], ...]) -> bool:
    return bool(stack and len(tiers) <= stack.size.tiers and all(len(t) == stack.size.width for t in tiers))
