"""Site rules: where a bundle may be advised, and why not elsewhere. What can happen is in `physics`."""

from collections.abc import Iterable
from typing import Any

from ssbgui.yard.facts import FactBook
from ssbgui.yard.rules import accepts, crane_max_mass, keep_apart, max_length, max_mass, overhang, tiers
from ssbgui.yard.rules.base import Breach, LimitRule
from ssbgui.yard.rules.closed import Closed
from ssbgui.yard.site import Site
from ssbgui.yard.stack import Rule, Stack

# One that is listed here is read, stored, exported, offered in the editor and obeyed by every strategy.
_ALL: list[type[LimitRule[Any]]] = [
    tiers.Tiers,
    max_mass.MaxMass,
    max_length.MaxLength,
    accepts.Accepts,
    keep_apart.KeepApart,
    overhang.Overhang,
    crane_max_mass.CraneMaxMass,
]

RULES = {rule.column: rule for rule in _ALL}

_CLOSED = (Closed(True),)


def at(site: Site, stack: Stack) -> tuple[Rule, ...]:
    """The rules that hold on this stack."""
    return (_CLOSED if stack.closed else ()) + stack.rules + site.rules


def any_set(site: Site, stacks: Iterable[Stack]) -> bool:
    """Whether a place can suit one bundle and not another. Closed stacks alone don't count."""
    return bool(site.rules) or any(stack.rules for stack in stacks)


def lift_breach(site: Site, tag: str, facts: FactBook) -> Breach | None:
    for rule in site.rules:
        if why := rule.why_not_lift(tag, facts):
            return Breach(rule, tag, None, why)
    return None


def why_not(site: Site, stack: Stack, tag: str, facts: FactBook) -> Breach | None:
    """The first rule against landing this bundle on this stack. A full stack breaks none."""
    if (stack.closed or stack.rules or site.rules) and (landing := stack.landing):
        for rule in at(site, stack):
            if why := rule.why_not(stack, landing.tier, tag, facts):
                return Breach(rule, tag, stack.name, why)
    return None


def allowed(
    site: Site, stacks: Iterable[Stack], tag: str, source: str | None, facts: FactBook
) -> list[Stack]:
    if lift_breach(site, tag, facts):
        return []
    return [s for s in stacks if s.room and s.name != source and not why_not(site, s, tag, facts)]


def with_rule(rules: tuple[Rule, ...], column: str, rule: Rule | None) -> tuple[Rule, ...]:
    """These rules, with the one of this column set or taken away."""
    by_column = {each.column: each for each in rules} | {column: rule}
    return tuple(found for name in RULES if (found := by_column.get(name)))
