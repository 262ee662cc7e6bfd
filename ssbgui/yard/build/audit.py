"""How a yard stands with its own site rules."""

from collections.abc import Iterator
from dataclasses import replace

from ssbgui.messages import Message, say
from ssbgui.yard import rules
from ssbgui.yard.facts import MEASURED, unreadable
from ssbgui.yard.rules import Breach, Rule
from ssbgui.yard.stack import Stack
from ssbgui.yard.text.vocabulary import FACTS
from ssbgui.yard.yard import Yard

_MOST_NAMED = 5


def breaches(yard: Yard, stack: Stack) -> list[Breach]:
    """For each rule that this stack breaks as it stands, the last bundle that it would have refused."""
    found: dict[str, Breach] = {}
    so_far = replace(stack, tiers=())
    for place, tag in stack if stack.rules or yard.site.rules else ():
        for rule in stack.rules + yard.site.rules:
            if why := rule.why_not(so_far, place.tier, tag, yard.facts):
                found[rule.column] = Breach(rule, tag, stack.name, why)
        so_far = so_far.with_slot(place, tag)
    return list(found.values())


def broken(breach: Breach) -> Message:
    _, tag, stack, why = breach
    return say("Stack {stack} breaks a site rule with {tag}: {why}.", stack=stack, tag=tag, why=why)


def warnings(yard: Yard) -> list[Message]:
    """The facts that the rules need and don't have, and the rules that are broken already."""
    if not rules.any_set(yard.site, yard.stacks.values()):
        return []
    found = [broken(breach) for stack in yard.stacks.values() for breach in breaches(yard, stack)]
    found += [b.message for tag in yard.bundles if (b := rules.lift_breach(yard.site, tag, yard.facts))]
    if len(found) > _MOST_NAMED:
        found[_MOST_NAMED:] = [
            say("Site rules are broken in {n} more [place|places].", n=len(found) - _MOST_NAMED)
        ]
    return [*missing(yard), *found]


def unknown_detail(rule: Rule, yard: Yard) -> Message | None:
    """If the rule looks at a detail that no bundle has."""
    for name in rule.needs if yard.bundles else ():
        if name not in MEASURED and len(lacking(yard, name)) == len(yard.bundles):
            known = sorted({heading for details in yard.facts.details.values() for heading in details})
            return say(
                "No bundle has a detail “{name}”. They have: {all}.", name=name, all=", ".join(known) or "–"
            )
    return None


def unmet(rule: Rule, yard: Yard) -> Message | None:
    """If not one bundle meets the limit even on an empty stack, as with 40 kg typed for 40 t."""
    empty, facts = Stack("", yard.site.bay, yard.site.size), yard.facts
    if yard.bundles and all(
        rule.why_not(empty, 1, t, facts) or rule.why_not_lift(t, facts) for t in yard.bundles
    ):
        return say("No bundle in the yard meets the limit {limit}.", limit=rule.text)
    return None


def lacking(yard: Yard, name: str) -> list[str]:
    facts = yard.facts
    if name in MEASURED:
        return [tag for tag in yard.bundles if getattr(facts[tag], name) is None]
    return [tag for tag in yard.bundles if not facts.text(tag, name)]


def in_use(yard: Yard) -> list[Rule]:
    return list(dict.fromkeys([*yard.site.rules, *(rule for s in yard.stacks.values() for rule in s.rules)]))


def needed(yard: Yard) -> list[str]:
    """The facts and details that any rule looks at."""
    return sorted({name for rule in in_use(yard) for name in rule.needs})


def missing(yard: Yard) -> Iterator[Message]:
    for name in needed(yard):
        if not (tags := lacking(yard, name)):
            continue
        fact = FACTS[name].noun if name in FACTS else name
        if len(tags) == len(yard.bundles) and name in MEASURED:
            yield say("No bundle has a {fact}, so the site rules that need it can't be checked.", fact=fact)
        else:
            yield say(
                "{n} [bundle has|bundles have] no {fact}, so the site rules assume the worst: {tags}.",
                n=len(tags),
                fact=fact,
                tags=", ".join(tags[:_MOST_NAMED]) + "…" * (len(tags) > _MOST_NAMED),
            )
        faults = (
            say("{where}: {fault}", where=f"{tag}, {heading}", fault=refusal.message)
            for tag in tags
            for each, heading, refusal in unreadable(yard.bundles[tag].details, yard.site.facts)
            if each == name
        )
        yield from filter(None, [next(faults, None)])
