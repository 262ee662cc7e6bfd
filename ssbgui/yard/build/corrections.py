"""Changes to the record that are no crane moves, for the editor, the shift and the importer.

Each gives a new yard, or refuses with the reason. A buried bundle can be changed too.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from ssbgui.messages import Refusal, say
from ssbgui.yard.build.layout import Entry, build_yard
from ssbgui.yard.bundle import Place
from ssbgui.yard.site import MAX_BUNDLES
from ssbgui.yard.stack import Stack
from ssbgui.yard.text.headings import headings_of
from ssbgui.yard.yard import Yard


class WouldFloat(Refusal):
    """A tier would be left empty under others. Letting those settle is the way out."""


def with_stacks(yard: Yard, stacks: Iterable[Stack], stock: Sequence[Entry]) -> Yard:
    """These stacks, replaced or added, hold this stock. Only they are checked, which keeps it quick."""
    part = build_yard(yard.site, stacks, stock)
    kept = {tag: bundle for tag, bundle in yard.bundles.items() if yard.place(tag).stack not in part.stacks}
    if twice := min(kept.keys() & part.bundles.keys(), default=None):
        raise Refusal(say("{tag} is already on stack {stack}.", tag=twice, stack=yard.place(twice).stack))
    return yard.rebuilt(stacks=(yard.stacks | part.stacks).values(), bundles=(kept | part.bundles).values())


def doubted(yard: Yard, names: Collection[str]) -> Yard:
    """With these stacks unconfirmed."""
    stacks = (
        replace(each, unconfirmed=True) if name in names else each for name, each in yard.stacks.items()
    )
    return yard.rebuilt(stacks=stacks) if names else yard


def add_bundles(yard: Yard, added: Sequence[Entry]) -> Yard:
    if len(yard.bundles) + len(added) > MAX_BUNDLES:
        raise Refusal(say("There are more than {most} bundles, which is the limit.", most=MAX_BUNDLES))
    for entry in added:
        _check_tag(yard, entry.bundle.tag)
    return _restacked(yard, {}, [entry._replace(bundle=yard.expected(entry.bundle)) for entry in added])


def remove_bundle(yard: Yard, tag: str, *, settle: bool = False) -> Yard:
    return _restacked(yard, {tag: yard.place(tag)}, [], settle=settle)


def move_bundle(yard: Yard, tag: str, place: Place, *, settle: bool = False) -> Yard:
    """To exactly this place. A bundle that is there already changes places with it."""
    source, other = yard.place(tag), dict(iter(yard.stack(place.stack))).get(place)
    if other == tag:
        return yard
    swapped = [Entry(yard.bundles[other], source)] if other else []
    taken = {tag: source} | ({other: place} if other else {})
    return _restacked(yard, taken, [*swapped, Entry(yard.bundles[tag], place)], settle=settle)


def put_on_top(yard: Yard, tag: str, name: str, *, settle: bool = False) -> Yard:
    if yard.place(tag).stack == name:
        return yard
    if (place := yard.stack(name).landing) is None:
        raise Refusal(say("Stack {stack} is at its height limit.", stack=name))
    return move_bundle(yard, tag, place, settle=settle)


def retag(yard: Yard, tag: str, new: str) -> Yard:
    if new == tag:
        return yard
    _check_tag(yard, new)
    place = yard.place(tag)
    twin = _restacked(yard, {tag: place}, [Entry(yard.expected(replace(yard.bundles[tag], tag=new)), place)])
    for load in yard.loads.values():
        if tag in load.awaited and load.order == yard.bundles[tag].order:
            twin.set_load(replace(load, awaited=tuple(new if each == tag else each for each in load.awaited)))
    return twin


def set_order(yard: Yard, tag: str, order: int | None) -> Yard:
    twin = yard.copy()
    twin.set_order(tag, order)
    return twin


def set_detail(yard: Yard, tag: str, name: str, value: str) -> Yard:
    """A blank value takes the detail away."""
    twin, bundle = yard.copy(), yard.bundles[tag]
    details = {key: text for key, text in {**bundle.details, name: value}.items() if text}
    twin.set_details(tag, details)
    return twin


def with_hold(yard: Yard, tag: str, hold: bool) -> dict[str, str]:
    """The bundle's details once it is on hold or released, under the plant's own heading if there is one."""
    details, columns = yard.bundle(tag).details, yard.site.facts
    headings = (
        headings_of(tuple(details), columns).get("hold") or dict(columns.chosen).get("hold") or ("hold",)
    )
    return {**details, **dict.fromkeys(headings, "yes" if hold else "no")}


def _check_tag(yard: Yard, tag: str) -> None:
    if not tag:
        raise Refusal(say("A bundle needs a tag."))
    if tag in yard.bundles:
        raise Refusal(
            say("The tag {tag} is already used in stack {stack}.", tag=tag, stack=yard.place(tag).stack)
        )


def _restacked(
    yard: Yard, taken: Mapping[str, Place], added: Sequence[Entry], *, settle: bool = False
) -> Yard:
    names = {place.stack for place in taken.values()} | {entry.place.stack for entry in added}
    touched = [yard.stack(name) for name in sorted(names)]
    stock = [Entry(yard.bundles[tag], place) for s in touched for place, tag in s if tag not in taken]
    stock += added
    filled = {(entry.place.stack, entry.place.tier) for entry in stock}
    if settle:
        stock = [e._replace(place=e.place._replace(tier=_settled(e.place, filled))) for e in stock]
    else:
        _check_emptied(yard, taken, filled)
    return with_stacks(yard, touched, stock)


def _settled(place: Place, filled: set[tuple[str, int]]) -> int:
    return sum((place.stack, tier) in filled for tier in range(1, place.tier + 1))


def _check_emptied(yard: Yard, taken: Mapping[str, Place], filled: set[tuple[str, int]]) -> None:
    for tag, (stack, tier, _) in taken.items():
        if (stack, tier) not in filled and tier < len(yard.stacks[stack].tiers):
            text = say(
                "{tag} is all that holds up the tiers above it in stack {stack}.", tag=tag, stack=stack
            )
            raise WouldFloat(text)
