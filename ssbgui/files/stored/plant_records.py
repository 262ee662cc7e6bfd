"""Site rules, fact columns and loads as JSON, the same in layouts, tables and a shift's journal."""

from collections.abc import Iterable
from dataclasses import asdict, replace
from datetime import datetime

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
from ssbgui.messages import Refusal, say
from ssbgui.yard import Bundle, FactColumns, Line, Load, Site
from ssbgui.yard.rules import RULES, Rule, with_rule
from ssbgui.yard.text.values import LENGTH_UNITS, MASS_UNITS
from ssbgui.yard.text.vocabulary import FACTS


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
        try:
            rules = with_rule(rules, column, RULES[column].read(text))
        except Refusal as refusal:
            raise Refusal(say("{where}: {fault}", where=column, fault=refusal.message)) from None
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
            kind = " | ".join(known)
            raise Refusal(
                say("“{key}” must be {kind}, not “{value}”.", key="facts", kind=kind, value=shown(value))
            )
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
