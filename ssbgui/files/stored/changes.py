"""What changes a yard besides crane moves, as a shift's journal and its plan JSON record it."""

from dataclasses import asdict, replace

from ssbgui.files.base.records import Record, get_record, get_records, get_text, get_whole
from ssbgui.files.stored.native import (
    bare_stack_to_dict,
    crane_from_dict,
    details_from_dict,
    door_from_dict,
    door_to_dict,
    load_from_dict,
    load_to_dict,
    policy_to_dict,
    stack_from_dict,
    with_policy,
)
from ssbgui.messages import Refusal, say
from ssbgui.yard import Bundle, Entry, Place, Size, Stack, Yard
from ssbgui.yard.build import corrections

# An arrival in a plan has "details" of its own.
KEYS = ("crane", "doors", "policy", "stacks", "new_details", "loads", "orders")


def stack_to_dict(stack: Stack, usual: Size | None = None) -> Record:
    """The tiers are listed from the bottom, with null for an empty slot."""
    return bare_stack_to_dict(stack, usual) | {"tiers": [*map(list, stack.tiers)]}


def changed(yard: Yard, record: Record) -> Yard:
    """The yard after the record's KEYS, in turn. It may be the same yard, altered."""
    if "crane" in record:
        yard.site = replace(yard.site, crane=crane_from_dict(get_record(record, "crane")))
    if "doors" in record:
        yard.site = replace(yard.site, doors=tuple(map(door_from_dict, get_records(record, "doors"))))
    if "policy" in record:
        yard = yard.rebuilt(site=with_policy(yard.site, get_record(record, "policy")))
    if stacks := get_records(record, "stacks", []):
        yard = _restacked(yard, stacks)
    if details := get_record(record, "new_details", {}):
        new = {tag: details_from_dict(get_record(details, tag, {})) for tag in details}
        yard = yard.rebuilt(
            bundles=(replace(b, details=new[t]) if t in new else b for t, b in yard.bundles.items())
        )
    loads = get_record(record, "loads", {})
    for number, load in loads.items():
        if load is not None:
            yard.set_load(load_from_dict(get_record(loads, number)))
        elif str(number).lstrip("-").isdecimal():
            yard.orders.set_load(int(number), None)
    orders = get_record(record, "orders", {})
    for tag, order in orders.items():
        if tag in yard.bundles:
            yard.set_order(tag, None if order is None else get_whole(orders, tag))
    return yard


def difference(before: Yard, after: Yard) -> Record:
    """The record by which `changed` makes the one yard into the other."""
    pairs = [
        (before.bundles.get(tag) or Bundle(tag), new)
        for tag, new in after.bundles.items()
        if before.bundles.get(tag) is not new
    ]
    stacks = [
        new
        for name, new in after.stacks.items()
        if (old := before.stacks.get(name)) is not new and old != new
    ]
    loads = {n: after.loads.get(n) for n in {*before.loads, *after.loads}}
    record: Record = {
        "crane": before.site.crane != after.site.crane and asdict(after.site.crane),
        "stacks": [stack_to_dict(stack, after.site.size) for stack in stacks],
        "new_details": {new.tag: dict(new.details) for old, new in pairs if old.details != new.details},
        "loads": {
            str(n): new and load_to_dict(new)
            for n, new in sorted(loads.items())
            if new != before.loads.get(n)
        },
        "orders": {new.tag: new.order for old, new in pairs if old.order != new.order},
    }
    record = {key: value for key, value in record.items() if value}
    if before.site.doors != after.site.doors:  # these two may be empty, which says that all are gone
        record["doors"] = [*map(door_to_dict, after.site.doors)]
    if (policy := policy_to_dict(after.site)) != policy_to_dict(before.site):
        record["policy"] = policy
    return record


def _restacked(yard: Yard, records: list[Record]) -> Yard:
    """With these stacks replaced or added. A tag that is new was found, and one that is left out is gone."""
    stacks, stock = [], []
    for record in records:
        stacks.append(stack_from_dict(record, yard.site.size))
        name = stacks[-1].name
        stock += [Entry(yard.bundles.get(tag) or Bundle(tag), place) for place, tag in _held(name, record)]
    return corrections.with_stacks(yard, stacks, stock)


def _held(name: str, record: Record) -> list[tuple[Place, str]]:
    tiers = record.get("tiers")
    if not isinstance(tiers, list) or not all(isinstance(tier, list) for tier in tiers):
        raise Refusal(say("The file is damaged, and can't be read."))
    return [
        (Place(name, tier, slot), get_text({"tiers": tag}, "tiers"))
        for tier, tags in enumerate(tiers, 1)
        for slot, tag in enumerate(tags, 1)
        if tag is not None
    ]
