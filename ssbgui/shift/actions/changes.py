"""What happens on the floor besides crane moves. Each function checks one event, and gives its entry."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from ssbgui.files.stored.changes import difference, stack_to_dict
from ssbgui.files.stored.native import load_to_dict
from ssbgui.messages import Refusal, say
from ssbgui.shift.actions.details import received
from ssbgui.shift.entries import Change as Change
from ssbgui.shift.entries import stock
from ssbgui.shift.entries.course import PastGiven, Together
from ssbgui.shift.entries.crane import Arriving, NotArriving
from ssbgui.shift.entries.erp import Expected
from ssbgui.shift.entries.orders import OrderCancelled, OrdersReplaced, Rushed, Wanted, WantedLater
from ssbgui.shift.state.schedule import Schedule, Turn
from ssbgui.shift.state.state import BAY_EMPTY, State
from ssbgui.shift.state.wording import sentences
from ssbgui.shift.store.journal import Data
from ssbgui.yard import Bundle, Crane, Entry, Load, Past, Place, Site, Stack, Yard
from ssbgui.yard.build import corrections
from ssbgui.yard.facts import Details, merged, superseded
from ssbgui.yard.rules import Rule
from ssbgui.yard.site import MAX_BUNDLES, MAX_STACKS
from ssbgui.yard.working import Delivery

LONGEST_TAG = 100

StackRules = Mapping[str, tuple[Rule, ...]]


# Orders


def want(state: State, tag: str) -> Change:
    """This bundle leaves before all others. If a named truck has ordered it, that truck goes first."""
    check_not_held(state, tag)
    schedule = Schedule(state)
    turn = schedule.owner(tag)
    if turn and turn.name:
        schedule.put_first(turn)
        return Rushed(tag, chosen=tag, **schedule.result())
    others = state.yard.waiting > (turn is not None)
    schedule.give(turn := Turn(), tag)
    schedule.put_first(turn)
    return (Rushed if others else Wanted)(tag, **schedule.result())


def want_later(state: State, tag: str) -> Change:
    """This bundle leaves after all that are ordered now."""
    check_not_held(state, tag)
    schedule = Schedule(state)
    schedule.check_no_truck_has(tag)
    schedule.give(turn := Turn(), tag)
    schedule.put(turn, None)
    return WantedLater(tag, **schedule.result())


def cancel(state: State, tag: str) -> Change:
    if tag == state.hooked:
        return NotArriving(tag)
    schedule = Schedule(state)
    if schedule.owner(tag) is None:
        if state.yard.is_wanted(state.yard.bundle(tag).tag):
            text = say("The truck asks for a material, not for {tag}. Scan another bundle of it.", tag=tag)
            raise Refusal(text)
        raise Refusal(say("{tag} is not ordered, so there is nothing to cancel.", tag=tag))
    schedule.free(tag)
    return OrderCancelled(tag, **schedule.result())


def pick_list(state: State, orders: Mapping[str, int], loads: Iterable[Load] = ()) -> Change:
    """These order numbers and loads replace all the present ones."""
    for tag in orders:
        state.yard.place(tag)
    bundles = {**state.missing, **state.yard.bundles}
    numbers = {tag: new for tag, old in bundles.items() if (new := orders.get(tag)) != old.order}
    records = dict.fromkeys(map(str, state.yard.loads)) | {str(n.order): load_to_dict(n) for n in loads}
    edits: Data = {"orders": numbers, "loads": records} if records else {"orders": numbers}
    return OrdersReplaced(len(orders), edits=edits, truck=BAY_EMPTY if records and state.truck else None)


def set_hold(state: State, tag: str, hold: bool) -> Change:
    if state.yard.facts[state.yard.bundle(tag).tag].hold == hold:
        text = say("{tag} is on hold already.", tag=tag) if hold else say("{tag} is not on hold.", tag=tag)
        raise Refusal(text)
    details = corrections.with_hold(state.yard, tag, hold)
    return (stock.Held if hold else stock.Released)(tag, edits={"new_details": {tag: details}})


# Arrivals


def announce(state: State, tag: str, door: str = "") -> Change:
    """A bundle has come from production, and needs a place before anything else."""
    check_new(state, tag)
    return Arriving(tag, door)


def take_in(state: State, tags: Sequence[str], details: Details, door: str = "") -> Change:
    """A delivery stands at this door. Each of its bundles is hooked once the one before is put away."""
    for tag in tags:
        check_new(state, tag)
    today = received(state.yard, datetime.now())
    known = {tag: merged(merged(today, state.newcomer(tag).details), details) for tag in tags}
    announced = state.delivery_of(tags[0])
    delivery = Delivery(tuple(known), door or announced.door, announced.name)
    parts = Expected(known, {}, (delivery,)), Arriving(tags[0], unloading=True)
    return Together(parts, said=say("Delivery of {n} [bundle|bundles]", n=len(known)))


def unused_tag(state: State, taken: Sequence[str] = ()) -> str:
    """For a bundle without a tag. Counting on from the arrivals so far keeps clear of those that left."""
    number, used = state.tally.arrived + 1, state.used_tags.union(taken)
    while f"N{number:04}" in used:
        number += 1
    return f"N{number:04}"


def expect(state: State, bundles: Sequence[Bundle], deliveries: Sequence[Delivery] = ()) -> Expected:
    """Bundles to come, so that a scan finds their details. One that is here gains those that it lacks."""
    here = state.ours
    for bundle in bundles:
        check_tag(bundle.tag)
    new = {b.tag: dict(b.details) for b in bundles if b.tag not in here}
    if len(new) < len(bundles):  # an old list, so those that have left don't come back, unless they differ
        new = {tag: details for tag, details in new.items() if not _left_with(state, tag, details)}
    _check_count(len(state.expected.keys() | new))
    updates = {b.tag: lacking for b in bundles if b.tag in here and (lacking := _lacking(here[b.tag], b))}
    said = [say("{n} [bundle is|bundles are] to come.", n=len(new))]
    if known := len(bundles) - len(new):
        said.append(say("{n} [has|have] come in already.", n=known))
    parts = (each._replace(tags=tuple(filter(new.__contains__, each.tags))) for each in deliveries)
    return Expected(new, updates, tuple(each for each in parts if each.tags), said=sentences(said))


def learn_from(state: State, past: Past, name: str) -> PastGiven:
    """Goods in and out of an earlier time, from which the advice learns. `name` is their file's."""
    now = datetime.now()
    past = Past(booking for booking in past.bookings if booking.time <= now).kept()
    if all(booking.event != "out" for booking in past.bookings):
        raise Refusal(say("{file} has no goods out before now, so it teaches nothing.", file=name))
    said = say("Learning from {n} [booking|bookings] in {file}", n=len(past), file=name)
    return PastGiven(past, said=said)


# The site


def set_site(state: State, site: Site, stack_rules: StackRules | None = None) -> Change:
    """New site rules, crane settings, fact columns or maximum age. Moves that were made stay as they are."""
    yard = state.yard
    site = replace(site, size=yard.site.size, storage=yard.site.storage, bay=yard.site.bay)
    ruled = {name: replace(yard.stack(name), rules=rules) for name, rules in (stack_rules or {}).items()}
    data = difference(yard, yard.rebuilt(site=site, stacks=(yard.stacks | ruled).values()))
    if not data:
        raise Refusal(say("These settings are in use already."))
    only_crane = data.keys() == {"crane"}
    said = say("Crane settings changed") if only_crane else say("Site settings changed")
    return stock.SiteChanged(edits=data, said=said)


def set_crane(state: State, crane: Crane) -> Change:
    return set_site(state, replace(state.yard.site, crane=crane))


def adopt_rules(state: State, layout: Yard) -> Change:
    """The settings of this layout, for the stacks of the same names."""
    shared = {name: stack.rules for name, stack in layout.stacks.items() if name in state.yard.stacks}
    if not shared:
        raise Refusal(say("That layout has none of this shift's stacks."))
    return set_site(state, layout.site, shared)


def set_closed(state: State, name: str, closed: bool) -> Change:
    stack = replace(state.yard.stack(name), closed=closed)
    edits = {"stacks": [stack_to_dict(stack, state.yard.site.size)]}
    return stock.StackClosed(name, edits=edits) if closed else stock.StackReopened(name, edits=edits)


def add_floor_stack(state: State) -> Change:
    if len(state.yard.stacks) >= MAX_STACKS:
        raise Refusal(say("There are more than {most} stacks, which is the limit.", most=MAX_STACKS))
    stack = state.yard.copy().add_temporary_stack()
    return stock.FloorStackAdded(stack.name, edits={"stacks": [stack_to_dict(stack, state.yard.site.size)]})


# Corrections


def correct(state: State, tag: str, place: Place | None) -> Change:
    """The bundle really lies here, or for None is not in the yard at all.

    A bundle that is recorded here takes its old place, unconfirmed. Tiers settle where one is left empty.
    """
    yard = state.yard
    if place is None:
        after = corrections.remove_bundle(yard, tag, settle=True)
        return stock.Missing(tag, yard.place(tag).stack, edits=restocked(state, after))
    if tag not in yard.bundles:
        check_new(state, tag)
    if (other := _holder(yard, place)) == tag:
        raise Refusal(say("{tag} is recorded there already.", tag=tag))
    if tag in yard.bundles:
        after = corrections.move_bundle(yard, tag, place, settle=True)
    elif other:
        raise Refusal(say("{tag} is recorded there. Correct {tag} first.", tag=other))
    else:
        after = corrections.add_bundles(yard, [Entry(state.newcomer(tag), place)])
    edits = restocked(state, after)
    entry = stock.PlaceCorrected(tag, seen=(tag,), settled=(tag,), stack=place.stack, edits=edits)
    if other:
        text = say(
            "{tag} found in stack {stack}. {other} may be in stack {guess}: unconfirmed",
            tag=tag,
            stack=place.stack,
            other=other,
            guess=yard.place(tag).stack,
        )
        return replace(entry, unconfirmed=(other,), said=text)
    return entry if tag in yard.bundles else replace(entry, found=(tag,))


def confirm_place(state: State, tag: str) -> Change:
    """Somebody has seen it where it is recorded."""
    return stock.PlaceConfirmed(state.yard.bundle(tag).tag, seen=(tag,), settled=(tag,))


def restocked(state: State, after: Yard) -> Data:
    """The edits of an entry that corrects the stock. A truck goes on waiting for a bundle that it loses."""
    for tag in sorted(state.yard.bundles.keys() - after.bundles.keys()):
        wait_for(after, state.yard.bundles[tag])
    for tag in sorted(after.bundles.keys() - state.yard.bundles.keys()):
        take_off_truck(after, tag)
    return difference(state.yard, after)


def take_off_truck(yard: Yard, tag: str) -> None:
    """It is back in the yard, so a truck that is still open no longer has it, and lacks it again."""
    for load in [*yard.loads.values()]:
        if bundle := next((each for each in load.loaded if each.tag == tag), None):
            yard.orders.take_off_board(load.order, tag)
            wait_for(yard, bundle)
            if bundle.order is not None and tag in yard.bundles:
                yard.set_order(tag, load.order)


def wait_for(yard: Yard, bundle: Bundle) -> None:
    load = None if bundle.order is None else yard.loads.get(bundle.order)
    if load and bundle.tag not in load.awaited:
        yard.set_load(replace(load, awaited=(*load.awaited, bundle.tag)))


def possible_places(stack: Stack) -> dict[Place, str | None]:
    """Where a bundle could be found in this stack, top tier first, and what is recorded there."""
    held = dict(iter(stack))
    tiers = range(min(len(stack.tiers) + 1, stack.size.tiers), 0, -1)
    places = (Place(stack.name, tier, slot) for tier in tiers for slot in range(1, stack.size.width + 1))
    return {place: held.get(place) for place in places}


def _left_with(state: State, tag: str, details: Mapping[str, str]) -> bool:
    return state.has_left(tag) and details.items() <= state.gone.get(tag, details).items()


def _lacking(ours: Bundle, theirs: Bundle) -> dict[str, str]:
    known = superseded(theirs.details, ours.details)
    return {name: text for name, text in theirs.details.items() if name not in known}


def check_not_held(state: State, tag: str) -> None:
    if state.yard.facts[state.yard.bundle(tag).tag].hold:
        raise Refusal(say("{tag} is on hold. Release it first.", tag=tag))


def check_tag(tag: str) -> None:
    if not tag or tag != tag.strip() or not tag.isprintable() or len(tag) > LONGEST_TAG:
        raise Refusal(say("A tag is 1 to {most} letters, digits or signs. Scan it again.", most=LONGEST_TAG))


def check_new(state: State, tag: str) -> None:
    yard = state.yard
    state.check_hook_is_free()
    check_tag(tag)
    if tag in yard.bundles:
        raise Refusal(say("{tag} is already on stack {stack}.", tag=tag, stack=yard.place(tag).stack))
    _check_count(len(yard.bundles) + 1)


def _check_count(bundles: int) -> None:
    if bundles > MAX_BUNDLES:
        raise Refusal(say("There are more than {most} bundles, which is the limit.", most=MAX_BUNDLES))


def _holder(yard: Yard, place: Place) -> str | None:
    places = possible_places(yard.stack(place.stack))
    if place not in places:
        raise Refusal(say("No bundle can lie in stack {stack}, tier {tier}, slot {slot}.", **place._asdict()))
    return places[place]
