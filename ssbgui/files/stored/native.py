"""The native file: versioned JSON that holds everything about a yard."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from typing import get_args

from ssbgui.files.base.records import (
    Record,
    get_flag,
    get_number,
    get_record,
    get_records,
    get_text,
    get_whole,
    shown,
)
from ssbgui.files.stored.plant_records import (
    bundle_facts,
    bundle_from_dict,
    load_from_dict,
    load_to_dict,
    policy_to_dict,
    rules_from_dict,
    rules_to_dict,
    with_policy,
)
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import (
    BadLayout,
    Crane,
    Door,
    Entry,
    Load,
    Place,
    Point,
    Site,
    Size,
    Stack,
    Storage,
    Yard,
    build_yard,
)
from ssbgui.yard.site import Use

FORMAT, VERSION = "ssbgui-yard", 3
MAX_METRES = 100_000


def version_for(yard: Yard) -> int:
    """The oldest version that holds all of it, so that a PC with an older ssbgui opens what it can."""
    own = any(stack.unconfirmed or stack.size != yard.site.size for stack in yard.stacks.values())
    if own or yard.site.doors or any(load.door for load in yard.loads.values()):
        return 3
    return 2 if yard.has_rules or yard.loads or policy_to_dict(yard.site) else 1


def check_version(version: int) -> None:
    if version > VERSION:
        raise Refusal(
            say("A newer ssbgui saved this file (format {version}). Update to open it.", version=version)
        )


def yard_to_dict(yard: Yard) -> Record:
    site = yard.site
    return {
        "format": FORMAT,
        "version": version_for(yard),
        "storage": site.storage,
        "tiers": site.size.tiers,
        "width": site.size.width,
        "bay": site.bay._asdict(),
        "crane": asdict(site.crane),
        **({"doors": [*map(door_to_dict, site.doors)]} if site.doors else {}),
        **policy_to_dict(site),
        **({"loads": [*map(load_to_dict, yard.loads.values())]} if yard.loads else {}),
        "stacks": [
            {
                **bare_stack_to_dict(stack, site.size),
                "bundles": [
                    {"tag": tag, "tier": place.tier, "slot": place.slot, **bundle_facts(yard.bundles[tag])}
                    for place, tag in stack
                ],
            }
            for stack in yard.stacks.values()
        ],
    }


def bare_stack_to_dict(stack: Stack, usual: Size | None) -> Record:
    """Without its bundles, and without its width where that is the usual one."""
    return {
        "name": stack.name,
        **stack.position._asdict(),
        **({} if stack.size == usual else {"width": stack.size.width}),
        "closed": stack.closed,
        "temporary": stack.temporary,
        **({"unconfirmed": True} if stack.unconfirmed else {}),
        **rules_to_dict(stack.rules),
    }


def door_to_dict(door: Door) -> Record:
    return {"name": door.name, **door.position._asdict(), "use": door.use}


def door_from_dict(record: Record) -> Door:
    name = get_text(record, "name").strip()
    try:
        return Door(name, _point(record), use_named(get_text(record, "use", "both")))
    except Refusal as refusal:
        where = say("Door {door}", door=shown(name))
        raise Refusal(say("{where}: {fault}", where=where, fault=refusal.message)) from None


def use_named(name: str) -> Use:
    uses: tuple[Use, ...] = get_args(Use)
    if use := next((use for use in uses if use == name.strip().casefold()), None):
        return use
    kind = " | ".join(uses)
    raise Refusal(say("“{key}” must be {kind}, not “{value}”.", key="use", kind=kind, value=shown(name)))


def native_bytes(yard: Yard) -> bytes:
    """One line for each bundle: easy to read and compare, and far smaller than indented JSON."""

    def line(record: Record, key: str, items: list[str], indent: str) -> str:
        head = json.dumps({name: value for name, value in record.items() if name != key}, ensure_ascii=False)
        body = ",".join(f"\n{indent}{item}" for item in items)
        return f'{head[:-1]}, "{key}": [{body}]}}'

    record = yard_to_dict(yard)
    stacks = [
        line(stack, "bundles", [json.dumps(bundle, ensure_ascii=False) for bundle in stack["bundles"]], "  ")
        for stack in record["stacks"]
    ]
    return (line(record, "stacks", stacks, " ") + "\n").encode()


def yard_from_dict(record: object, *, tiers: int | None = None, width: int | None = None) -> Yard:
    """Refuses anything but a sound yard of a version that it knows, with all the faults at once."""
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise Refusal(say("This is JSON, but not a layout that ssbgui saved."))
    check_version(get_whole(record, "version"))
    site = _site(record, tiers, width)
    stacks: list[Stack] = []
    stock: list[Entry] = []
    faults: list[Message] = []
    for number, stack in enumerate(get_records(record, "stacks"), 1):
        with _noting(faults, say("Stack {stack}", stack=shown(stack.get("name") or number))):
            stacks.append(stack_from_dict(stack, site.size))
            for count, bundle in enumerate(get_records(stack, "bundles", []), 1):
                try:
                    stock.append(_entry(bundle, stacks[-1].name))
                except Refusal as refusal:
                    tag = shown(bundle.get("tag") or count)
                    where = say("Stack {stack}, bundle {tag}", stack=stacks[-1].name, tag=tag)
                    faults.append(say("{where}: {fault}", where=where, fault=refusal.message))
    loads = []
    for number, load in enumerate(get_records(record, "loads", []), 1):
        with _noting(faults, say("Truck {name}", name=shown(load.get("name") or number))):
            loads.append(with_known_door(load_from_dict(load), site))
    try:
        yard = build_yard(site, stacks, stock, loads)
    except BadLayout as bad:
        faults += bad.faults
    if faults or not stacks:
        raise BadLayout(faults or [say("A yard needs at least one stack.")])
    return yard


def with_known_door(load: Load, site: Site) -> Load:
    return replace(load, door=site.door_name(load.door, "out")) if site.doors else load


def storage_named(name: str) -> Storage:
    if (name := name.strip().casefold()) not in ("frame", "floor"):
        raise Refusal(say("Storage must be frame or floor, not “{value}”.", value=shown(name)))
    return "frame" if name == "frame" else "floor"


def floor_point(x: float, y: float) -> Point:
    if not (abs(x) <= MAX_METRES and abs(y) <= MAX_METRES):
        raise Refusal(say("A floor position must be within {most} metres.", most=MAX_METRES))
    return Point(x, y)


@contextmanager
def _noting(faults: list[Message], where: Message) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        faults.append(say("{where}: {fault}", where=where, fault=refusal.message))


def _site(record: Record, tiers: int | None, width: int | None) -> Site:
    size = Size(
        get_whole(record, "tiers") if tiers is None else tiers,
        get_whole(record, "width") if width is None else width,
    )
    storage, bay = storage_named(get_text(record, "storage")), _point(get_record(record, "bay"))
    crane = crane_from_dict(get_record(record, "crane", {}))
    doors = tuple(map(door_from_dict, get_records(record, "doors", [])))
    return with_policy(Site(size, storage, bay, crane, doors=doors), record)


def crane_from_dict(given: Record) -> Crane:
    return Crane(**{name: get_number(given, name, usual) for name, usual in asdict(Crane()).items()})


def _point(record: Record) -> Point:
    return floor_point(get_number(record, "x"), get_number(record, "y"))


def stack_from_dict(record: Record, size: Size) -> Stack:
    """Without its bundles."""
    if not (name := get_text(record, "name")).strip():
        raise Refusal(say("A stack needs a name."))
    flags = get_flag(record, "closed"), get_flag(record, "temporary")
    size = replace(size, width=get_whole(record, "width", size.width))
    rules = rules_from_dict(record, of_stack=True)
    return Stack(name, _point(record), size, (), *flags, rules, get_flag(record, "unconfirmed"))


def _entry(record: Record, stack: str) -> Entry:
    place = Place(stack, get_whole(record, "tier"), get_whole(record, "slot"))
    return Entry(bundle_from_dict(get_text(record, "tag"), record), place)
