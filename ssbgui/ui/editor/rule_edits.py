"""Setting site rules from what was typed. Each gives a new yard, or refuses with the reason."""

from collections.abc import Collection
from dataclasses import replace

from ssbgui.files.base.encodings import clean
from ssbgui.files.base.records import shown
from ssbgui.messages import Refusal, say
from ssbgui.yard import Yard
from ssbgui.yard.build import audit
from ssbgui.yard.rules import RULES, Rule, with_rule
from ssbgui.yard.text.values import number


def set_stack_rule(yard: Yard, names: Collection[str], column: str, text: str) -> Yard:
    rule = _typed_rule(yard, column, text)
    own = {name: with_rule(yard.stacks[name].rules, column, rule) for name in names}
    return yard.rebuilt(stacks=(replace(s, rules=own.get(s.name, s.rules)) for s in yard.stacks.values()))


def set_site_rule(yard: Yard, column: str, text: str) -> Yard:
    rules = with_rule(yard.site.rules, column, _typed_rule(yard, column, text))
    return yard.rebuilt(site=replace(yard.site, rules=rules))


def set_max_age(yard: Yard, text: str) -> Yard:
    days = number(text := clean(text))
    if text and days is None:
        raise Refusal(say("“{value}” is not a number of days.", value=shown(text)))
    return yard.rebuilt(site=replace(yard.site, max_age_days=None if days is None else float(days)))


def limit_text(rules: tuple[Rule, ...], column: str) -> str:
    return next((rule.text for rule in rules if rule.column == column), "")


def _typed_rule(yard: Yard, column: str, text: str) -> Rule | None:
    """A blank takes the rule away."""
    if not (text := clean(text)):
        return None
    try:
        rule = RULES[column].read(text)
        if why := audit.unknown_detail(rule, yard):
            raise Refusal(why)
    except Refusal as refusal:
        raise Refusal(say("{where}: {fault}", where=RULES[column].title, fault=refusal.message)) from None
    return rule
