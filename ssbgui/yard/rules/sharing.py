"""Sharing a dig's blockers out among the stacks, so that every landing keeps the site rules.

Stacks don't affect each other, so it is enough to settle which blockers each one gets, the choosiest first.
"""

import itertools
from collections.abc import Callable, Hashable, Mapping

from ssbgui.yard import rules
from ssbgui.yard.facts import FactBook
from ssbgui.yard.site import Site
from ssbgui.yard.stack import Stack

Way = list[tuple[str, str]]  # each blocker in turn, and its stack
Tiers = tuple[tuple[str, ...], ...]  # blockers, top tier first
_Places = dict[str, list[str]]  # for each blocker that has no stack yet, those that might take it
_Shares = dict[str, tuple[str, ...]]  # for a stack, the blockers that it gets


class OutOfTries(Exception):
    pass


class Sharing:
    """Sharing out by mass is bin packing, so all its searches together get only so many `tries`."""

    def __init__(self, site: Site, facts: FactBook, tries: int) -> None:
        self._site, self._facts, self._tries = site, facts, tries
        self._answers: dict[Hashable, bool] = {}

    def takes(self, stack: Stack, tag: str) -> bool:
        if (answer := self._answers.get(key := (stack.name, stack.tiers, tag))) is None:
            answer = bool(stack.room) and not rules.why_not(self._site, stack, tag, self._facts)
            self._answers[key] = answer
        return answer

    def way(self, stacks: Mapping[str, Stack], tiers: Tiers) -> Way | None:
        """None if there is none. Raises OutOfTries."""
        if (way := self._first_fit(stacks, tiers)) is not None:
            return way
        self.count_try(len(stacks) // 4)  # in a large yard, looking at each stack is most of the work
        tags = flat(tiers)
        # With as many places as there are blockers, a bundle can always have one to itself.
        places = {}
        for tag in tags:
            takers = (name for name, stack in stacks.items() if self.takes(stack, tag))
            places[tag] = list(itertools.islice(takers, len(tags)))
        search = _Search(self, self._site, self._facts, stacks, tiers)
        way = search.run(places, helped=False)
        if way is None and search.order_matters:
            self.count_try(2 * len(stacks))
            return search.run(search.all_places(), helped=True)
        return way

    def count_try(self, tries: int = 1) -> None:
        self._tries -= tries
        if self._tries < 0:
            raise OutOfTries

    def _first_fit(self, stacks: Mapping[str, Stack], tiers: Tiers) -> Way | None:
        """Nearly every dig is settled here."""
        stacks, way = dict(stacks), []
        for tag in flat(tiers):
            if not (stack := next((s for s in stacks.values() if self.takes(s, tag)), None)):
                return None
            stacks[stack.name] = stack.with_landed(tag)
            way.append((tag, stack.name))
        return way


class _Search:
    def __init__(
        self, sharing: Sharing, site: Site, facts: FactBook, stacks: Mapping[str, Stack], tiers: Tiers
    ) -> None:
        self._sharing, self._site, self._facts, self._stacks = sharing, site, facts, stacks
        self._tiers, self._tags = tiers, flat(tiers)
        in_use = {*site.rules, *(rule for stack in stacks.values() for rule in stack.rules)}
        self.order_matters = any(rule.order_matters for rule in in_use)
        needs = sorted({name for rule in in_use for name in rule.needs})
        self._kinds = {  # bundles of one kind can change places
            tag: repr([self.order_matters and depth, *(facts.value(tag, name) for name in needs)])
            for depth, tier in enumerate(tiers)
            for tag in tier
        }
        self._turns: dict[Hashable, list[str] | None] = {}
        self._limits: dict[Hashable, tuple[int, float]] = {}
        self._failed: set[Hashable] = set()
        self._helped = False

    def run(self, places: _Places, *, helped: bool) -> Way | None:
        """`helped` lets a bundle count on others, which have no stack yet, to make way for it."""
        self._helped, self._failed = helped, set()
        if (shares := self._share(places, {}, dict(self._stacks))) is None:
            return None
        steps = [(tag, name) for name, share in shares.items() for tag in self._in_turn(name, share) or ()]
        return [step for tier in self._tiers for step in steps if step[0] in tier]

    def all_places(self) -> _Places:
        admitted = {name: self._admitted(stack, self._tiers) for name, stack in self._stacks.items()}
        return {tag: [name for name in admitted if tag in admitted[name]] for tag in self._tags}

    def _share(self, places: _Places, shares: _Shares, piled: dict[str, Stack]) -> _Shares | None:
        """`piled` holds the stacks with their shares on them, in any order."""
        if not places:
            return shares
        position = frozenset((name, *sorted(map(self._kinds.__getitem__, s))) for name, s in shares.items())
        if position in self._failed:
            return None
        self._failed.add(position)
        askers: dict[str, list[str]] = {}
        for tag, names in places.items():
            for name in names:
                askers.setdefault(name, []).append(tag)
        if not self._has_space(places, askers, piled):
            return None
        tag = min(places, key=lambda tag: (len(places[tag]), -self._facts.mass(tag)))
        for name in self._choices(tag, places, askers, shares, piled):
            self._sharing.count_try()
            stack, more = piled[name].with_landed(tag), shares | {name: (*shares.get(name, ()), tag)}
            rest = {other: names for other, names in places.items() if other != tag}
            for other in askers[name]:
                if other != tag and not self._holds(stack, other):
                    rest[other] = [each for each in rest[other] if each != name]
            if not all(self._may_land(each, share, rest) for each, share in more.items()):
                continue
            if (found := self._share(rest, more, piled | {name: stack})) is not None:
                return found
        return None

    def _choices(
        self, tag: str, places: _Places, askers: _Places, shares: _Shares, piled: dict[str, Stack]
    ) -> list[str]:
        """First where it needs no help, then where the others ask least. Of like empty stacks, only one."""

        def cost(name: str) -> tuple[bool, float]:
            needs_help = self._helped and self._in_turn(name, (*shares.get(name, ()), tag)) is None
            return needs_help, sum(1 / len(places[other]) for other in askers[name])

        unlike = {name if piled[name].tiers else piled[name].rules: name for name in places[tag]}
        return sorted(unlike.values(), key=cost)

    def _holds(self, stack: Stack, tag: str) -> bool:
        """By the rules for which the order of landing makes no difference."""
        if not self.order_matters:
            return self._sharing.takes(stack, tag)
        if not stack.room or not (landing := stack.landing):
            return False
        in_force = (rule for rule in rules.at(self._site, stack) if not rule.order_matters)
        return not any(rule.why_not(stack, landing.tier, tag, self._facts) for rule in in_force)

    def _may_land(self, name: str, share: tuple[str, ...], places: _Places) -> bool:
        if self._in_turn(name, share) is not None:
            return True
        helpers = [tag for tag, names in places.items() if name in names] if self._helped else []
        hopeful = self._admitted(self._stacks[name], self._only({*share, *helpers})) if helpers else set()
        return hopeful.issuperset(share)

    def _in_turn(self, name: str, share: tuple[str, ...]) -> list[str] | None:
        """An order in which just these can land on this stack."""
        if not self.order_matters:
            return list(share)
        if (key := (name, frozenset(share))) not in self._turns:
            self._turns[key] = self._land(self._stacks[name], self._only({*share}), set())
        return self._turns[key]

    def _land(self, stack: Stack, tiers: Tiers, failed: set[Hashable]) -> list[str] | None:
        if not tiers:
            return []
        position: Hashable = (tiers, tuple(frozenset(tier) for tier in stack.tiers[-2:]))
        if position in failed:
            return None
        for tag in {self._kinds[tag]: tag for tag in tiers[0]}.values():
            if self._sharing.takes(stack, tag):
                if (rest := self._land(stack.with_landed(tag), without(tiers, tag), failed)) is not None:
                    return [tag, *rest]
                self._sharing.count_try()
        failed.add(position)
        return None

    def _only(self, tags: set[str]) -> Tiers:
        return tuple(filter(None, (tuple(tag for tag in tier if tag in tags) for tier in self._tiers)))

    def _admitted(self, stack: Stack, tiers: Tiers) -> set[str]:
        """Those that could land here, now or after some that are lifted no later."""
        if not (landing := stack.landing):
            return set()
        tags, admitted = [tag for tag in flat(tiers) if self._holds(stack, tag)], set()
        in_order = [rule for rule in rules.at(self._site, stack) if rule.order_matters]
        for depth, tier in enumerate(tiers if tags else (), 1):
            so_far = [tag for tag in flat(tiers[:depth]) if tag in tags]
            for rule in in_order:
                so_far = rule.admits(stack, landing.tier, so_far, self._facts)
            admitted |= {*so_far} & {*tier}
        return admitted

    def _has_space(self, places: _Places, askers: _Places, piled: dict[str, Stack]) -> bool:
        """Whether the stacks can take enough bundles, and enough mass. It errs towards yes."""
        if not _all_placed(places, lambda name: self._limit(piled[name], askers[name])[0]):
            return False
        needed = sum(map(self._facts.mass, places)) - 1e-3
        masses = itertools.accumulate(self._limit(piled[name], tags)[1] for name, tags in askers.items())
        return any(mass >= needed for mass in masses)

    def _limit(self, stack: Stack, tags: list[str]) -> tuple[int, float]:
        if (key := (stack.name, stack.tiers, *tags)) not in self._limits:
            heaviest = sorted(map(self._facts.mass, tags), reverse=True)[: stack.room]
            limits = [(len(heaviest), sum(heaviest))]
            limits += filter(None, (r.most(stack, tags, self._facts) for r in rules.at(self._site, stack)))
            self._limits[key] = min(count for count, _ in limits), min(mass for _, mass in limits)
        return self._limits[key]


def flat(tiers: Tiers) -> list[str]:
    return [tag for tier in tiers for tag in tier]


def without(tiers: Tiers, tag: str) -> Tiers:
    return tuple(filter(None, (tuple(other for other in tier if other != tag) for tier in tiers)))


def _all_placed(places: _Places, room: Callable[[str], int]) -> bool:
    """Whether no bundle is left over in the best sharing out by count alone, by augmenting paths."""
    given: dict[str, list[str]] = {}

    def place(tag: str, tried: set[str]) -> bool:
        for name in places[tag]:
            if name not in tried:
                tried.add(name)
                there = given.setdefault(name, [])
                if there and len(there) >= room(name):
                    if not (moved := next((other for other in there if place(other, tried)), None)):
                        continue
                    there.remove(moved)
                there.append(tag)
                return True
        return False

    return all(place(tag, set()) for tag in places)
