"""From a list of bundles and their places to a checked yard."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ssbgui.messages import Message, Refusal, say
from ssbgui.yard.bundle import Bundle, Place
from ssbgui.yard.floor import floor_plan, name_order
from ssbgui.yard.measures import Size
from ssbgui.yard.orders.loads import Load
from ssbgui.yard.site import MAX_BUNDLES, MAX_STACKS, Site
from ssbgui.yard.stack import Stack
from ssbgui.yard.yard import Yard


class Entry(NamedTuple):
    bundle: Bundle
    place: Place
    row: int | None = None  # in the file that it came from


class BadLayout(Refusal):
    """All the faults of a layout at once."""

    def __init__(self, faults: Sequence[Message]) -> None:
        several = say("There [is|are] {n} [fault|faults] to correct.", n=len(faults))
        super().__init__(faults[0] if len(faults) == 1 else several)
        self.faults = tuple(faults)


def in_row(row: int | None, fault: Message) -> Message:
    return fault if row is None else say("Row {row}: {fault}", row=row, fault=fault)


def empty_yard(names: Iterable[str], size: Size, *, by_name: bool = True) -> Yard:
    """These stacks in rows on the floor, sorted by name so that a file's row order doesn't matter."""
    ordered = sorted(set(names), key=name_order)
    points, bay = floor_plan(ordered, size, by_name=by_name)
    stacks = [Stack(name, point, size) for name, point in zip(ordered, points, strict=True)]
    return Yard(Site(size, bay=bay), stacks, [])


def floor_is_guessed(yard: Yard) -> bool:
    """Whether the stacks still stand where their names alone would put them."""
    stacks = {name: stack.position for name, stack in yard.stacks.items() if not stack.temporary}
    widest = max((yard.stacks[name].size for name in stacks), key=lambda size: size.width, default=Size())
    guesses = (empty_yard(stacks, widest, by_name=by_name) for by_name in (True, False))
    return any(stacks == {name: s.position for name, s in guess.stacks.items()} for guess in guesses)


def entries(yard: Yard) -> list[Entry]:
    """What `build_yard` needs to make this yard again."""
    return [Entry(yard.bundles[tag], place) for stack in yard.stacks.values() for place, tag in stack]


def build_yard(
    site: Site, stacks: Iterable[Stack], stock: Sequence[Entry], loads: Iterable[Load] = ()
) -> Yard:
    """Fill the stacks with this stock in place of what they hold, or raise BadLayout."""
    stacks = list(stacks)
    if len(stacks) > MAX_STACKS:
        raise BadLayout([say("There are more than {most} stacks, which is the limit.", most=MAX_STACKS)])
    if len(stock) > MAX_BUNDLES:
        raise BadLayout([say("There are more than {most} bundles, which is the limit.", most=MAX_BUNDLES)])
    faults: list[tuple[int | None, Message]] = []
    held: dict[str, dict[int, dict[int, Entry]]] = {}
    sizes = {stack.name: stack.size for stack in stacks}
    for stack in stacks:
        if stack.name in held:
            faults.append((None, say("Two stacks are named {stack}.", stack=stack.name)))
        held[stack.name] = {}
    seen: dict[str, Entry] = {}
    for entry in stock:
        if (first := seen.setdefault(entry.bundle.tag, entry)) is not entry:
            faults.append((entry.row, _repeated(first)))
        if fault := _put(entry, held, sizes):
            faults.append((entry.row, fault))
    for tiers in held.values():
        faults += _floating(tiers)
    if faults:
        raise BadLayout([in_row(*fault) for fault in sorted(faults, key=lambda fault: fault[0] or 0)])
    filled = (_filled(stack, held[stack.name]) for stack in stacks)
    return Yard(site, filled, sorted((entry.bundle for entry in stock), key=lambda b: b.order or 0), loads)


def gaps(yard: Yard) -> list[Message]:
    """A warning for each stack that has empty slots under its top tier."""
    counts = {name: sum(tier.count(None) for tier in s.tiers[:-1]) for name, s in yard.stacks.items()}
    return [
        say("Stack {stack} has {n} covered [gap|gaps], out of reach for now.", stack=name, n=count)
        for name, count in counts.items()
        if count
    ]


def _repeated(first: Entry) -> Message:
    tag = first.bundle.tag
    if first.row is None:
        return say("The tag {tag} is already used in stack {stack}.", tag=tag, stack=first.place.stack)
    return say("The tag {tag} is already used in row {row}.", tag=tag, row=first.row)


def _put(
    entry: Entry, held: dict[str, dict[int, dict[int, Entry]]], sizes: dict[str, Size]
) -> Message | None:
    tag, (stack, tier, slot) = entry.bundle.tag, entry.place
    if not tag:
        return say("A bundle in stack {stack} has no tag.", stack=stack)
    if stack not in held:
        return say("{tag} is in stack {stack}, which doesn't exist.", tag=tag, stack=stack)
    size = sizes[stack]
    if not 1 <= tier <= size.tiers:
        return say(
            "{tag} is in tier {tier} of stack {stack}, but the tiers go from 1 to the limit of {most}.",
            tag=tag,
            tier=tier,
            stack=stack,
            most=size.tiers,
        )
    if not 1 <= slot <= size.width:
        return say(
            "{tag} is in slot {slot} of stack {stack}, but the slots go from 1 to {most}.",
            tag=tag,
            slot=slot,
            stack=stack,
            most=size.width,
        )
    if (other := held[stack].setdefault(tier, {}).setdefault(slot, entry)) is not entry:
        return say(
            "{tag} and {other} are both in stack {stack}, tier {tier}, slot {slot}.",
            tag=tag,
            other=other.bundle.tag,
            **entry.place._asdict(),
        )
    return None


def _floating(tiers: dict[int, dict[int, Entry]]) -> Iterator[tuple[int | None, Message]]:
    for tier in (tier for tier in tiers if tier > 1 and tier - 1 not in tiers):
        for bundle, place, row in tiers[tier].values():
            values = {"tag": bundle.tag, "stack": place.stack, "tier": tier - 1}
            yield row, say("{tag} floats in stack {stack}: tier {tier} below it is empty.", **values)


def _filled(stack: Stack, held: dict[int, dict[int, Entry]]) -> Stack:
    width = stack.size.width
    tiers = tuple(
        tuple(slots[slot].bundle.tag if slot in slots else None for slot in range(1, width + 1))
        for _, slots in sorted(held.items())
    )
    return replace(stack, tiers=tiers)
