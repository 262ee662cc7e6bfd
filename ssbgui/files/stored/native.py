"""The native file: versioned JSON that holds everything about a yard. Tables and shifts share its parts."""

import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from datetime import datetime
from typing import get_args

from ssbgui.files.base.records import (
    Record,
    get_flag,
    get_number,
    get_record,
    get_records,
    get_text,
    get_whole,
    located,
    locating,
    shown,
    wrong_value,
)
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import (
    BadLayout,
    Bundle,
    Crane,
    Door,
    Entry,
    FactColumns,
    Line,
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
from ssbgui.yard.rules import RULES, Rule, with_rule
from ssbgui.yard.site import Use
from ssbgui.yard.text.values import LENGTH_UNITS, MASS_UNITS
from ssbgui.yard.text.vocabulary import FACTS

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
    with locating(say("Door {door}", door=shown(name))):
        return Door(name, _point(record), use_named(get_text(record, "use", "both")))


def use_named(name: str) -> Use:
    uses: tuple[Use, ...] = get_args(Use)
    if use := next((use for use in uses if use == name.strip().casefold()), None):
        return use
    raise wrong_value("use", name, " | ".join(uses))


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
                    faults.append(located(where, refusal.message))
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
        faults.append(located(where, refusal.message))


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


def bundle_facts(bundle: Bundle) -> Record:
    return {"order": bundle.order} | ({"details": dict(bundle.details)} if bundle.details else {})


def bundle_from_dict(tag: str, record: Record) -> Bundle:
    order = None if record.get("order") is None else get_whole(record, "order")
    return Bundle(tag, order, details_from_dict(get_record(record, "details", {})))


def details_from_dict(details: Record) -> dict[str, str]:
    return {
        get_text({"details": key}, "details"): get_text(details, key)
        for key in details
        if details[key] not in (None, "")
    }


def rules_to_dict(rules: Iterable[Rule]) -> Record:
    """Nothing at all where there are no rules."""
    texts = {rule.column: rule.text for rule in rules}
    return {"rules": texts} if texts else {}


def rules_from_dict(record: Record, *, of_stack: bool) -> tuple[Rule, ...]:
    rules: tuple[Rule, ...] = ()
    for column, limit in get_record(record, "rules", {}).items():
        if column not in RULES or RULES[column].is_for_stacks() != of_stack:
            raise Refusal(say("“{key}” is not a site rule that can stand here.", key=shown(column)))
        text = f"{limit:.12g}" if type(limit) in (int, float) else get_text({column: limit}, column)
        with locating(column):
            rules = with_rule(rules, column, RULES[column].read(text))
    return rules


def policy_to_dict(site: Site) -> Record:
    """What the plant has said about its advice. Empty for the paper's yard."""
    optional = {"facts": facts_to_dict(site.facts) or None, "max_age_days": site.max_age_days}
    return rules_to_dict(site.rules) | {key: value for key, value in optional.items() if value is not None}


def with_policy(site: Site, record: Record) -> Site:
    return replace(
        site,
        rules=rules_from_dict(record, of_stack=False),
        facts=facts_from_dict(get_record(record, "facts", {})),
        max_age_days=None if record.get("max_age_days") is None else get_number(record, "max_age_days"),
    )


def facts_to_dict(columns: FactColumns) -> Record:
    given = asdict(columns) | {"chosen": {fact: list(headings) for fact, headings in columns.chosen} or None}
    return {key: value for key, value in given.items() if value is not None}


def facts_from_dict(record: Record) -> FactColumns:
    chosen = get_record(record, "chosen", {})
    mass, length = (get_text(record, key, "") for key in ("mass_unit", "length_unit"))
    names = [(mass, list(MASS_UNITS)), (length, list(LENGTH_UNITS))]
    for value, known in names + [(fact, list(FACTS)) for fact in chosen]:
        if value and value not in known:
            raise wrong_value("facts", value, " | ".join(known))
    return FactColumns(
        tuple((fact, _texts(chosen, fact)) for fact in chosen),
        mass or None,
        length or None,
        None if record.get("day_first") is None else get_flag(record, "day_first"),
    )


def load_to_dict(load: Load) -> Record:
    optional = {
        "name": load.name,
        "time": load.time and load.time.isoformat(),
        "door": load.door,
        "lines": [{key: value for key, value in asdict(line).items() if value} for line in load.lines],
        "awaited": list(load.awaited),
        "loaded": [{"tag": bundle.tag, **bundle_facts(bundle)} for bundle in load.loaded],
    }
    return {"order": load.order} | {key: value for key, value in optional.items() if value}


def load_from_dict(record: Record) -> Load:
    return Load(
        get_whole(record, "order"),
        get_text(record, "name", ""),
        _time(get_text(record, "time", "")),
        tuple(map(_line, get_records(record, "lines", []))),
        _texts(record, "awaited"),
        tuple(bundle_from_dict(get_text(each, "tag"), each) for each in get_records(record, "loaded", [])),
        get_text(record, "door", ""),
    )


def _line(record: Record) -> Line:
    tonnes = None if record.get("tonnes") is None else get_number(record, "tonnes")
    line = Line(
        get_text(record, "material"),
        get_whole(record, "bundles", 1),
        tonnes,
        get_text(record, "heat", "") or None,
        get_flag(record, "one_heat"),
    )
    if (line.bundles if tonnes is None else tonnes) <= 0:
        raise Refusal(say("The amount of {material} must be above 0.", material=shown(line.material)))
    return line


def _time(text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(text).replace(tzinfo=None) if text else None
    except ValueError:
        raise Refusal(say("“{value}” is not a date.", value=shown(text))) from None


def _texts(record: Record, key: str) -> tuple[str, ...]:
    given = record.get(key) or []
    return tuple(get_text({key: text}, key) for text in (given if isinstance(given, list) else [given]))
