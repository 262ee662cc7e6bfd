"""Finishing a plan by a quick rule, one dig at a time."""

import functools
import math
from collections.abc import Iterator, Sequence

from ssbgui.strategies.base import Options
from ssbgui.strategies.search.kernels import terms as t
from ssbgui.strategies.search.kernels.job import Job
from ssbgui.strategies.search.kernels.problem import encode
from ssbgui.strategies.search.readable.position import NEVER, Position
from ssbgui.yard import View, chance


class QuickRule:
    """That of the kernels, with their weights. `penalties` are added to the scores, by stack."""

    def __init__(self, view: View, options: Options, penalties: Sequence[float] = ()) -> None:
        self.view, self.options = view, options
        self.points = [stack.position for stack in view.stacks.values()]
        self._penalties = penalties or [0.0] * len(view.stacks)

    @functools.cached_property
    def _job(self) -> Job:
        return encode(self.view, self.options).job

    @functools.cached_property
    def _floor(self) -> list[tuple[float, float, float, float]]:
        """By stack: its travel time from the door along each axis and in all, and its penalty."""
        places = zip(self._job.x.tolist(), self._job.y.tolist(), self._penalties, strict=False)
        return [(x, y, max(abs(x), abs(y)), penalty) for x, y, penalty in places]

    def places(self, position: Position, tag: str) -> Iterator[int]:
        """The stacks that the site rules allow, best first. Rules are slow, so they are asked last."""
        ranked = sorted(self._scores(position, tag))
        return (index for _, index in ranked if position.may_land(tag, index))

    def _scores(self, position: Position, tag: str) -> Iterator[tuple[float, int]]:
        job, left, source = self._job, len(position.where), position.where[tag]
        now = min([position.last_key, *(position.keys.get(each, NEVER) for each in position.load)])
        per_key = 1 / (position.last_key + 1 - now - 0.1)
        own = max(0, min(1, (position.keys.get(tag, NEVER) - now) * per_key))
        w = job.weights[int(left * job.per_stage), int(own * (t.STEPS - 0.01))].tolist()
        from_x, from_y = self._floor[source][:2]
        slots, end = job.tiers * job.width, now + 1 / per_key
        for index, (top, lowest, places, height) in enumerate(position.summaries):
            if not places:
                continue
            ceiling = (top - now) * per_key if top < end else 1
            low = (lowest - now) * per_key if lowest < end else 1
            width = position.stacks[index].size.width
            gaps, (x, y, to_truck, penalty) = width - height % width, self._floor[index]
            room, free, above, last = places / slots, gaps / width, (places - gaps) / slots, places == gaps
            if own <= ceiling:
                score = t.fit_score(w, ceiling - own, max(low - own, 0), low, room, free, above, last)
            else:
                score = t.block_score(w, own, ceiling, low, room, free, last)
            travel = w[t.TRAVEL] * max(abs(x - from_x), abs(y - from_y)) + w[t.TO_TRUCK] * to_truck
            yield score + travel + penalty, index


class MinMaxRule(QuickRule):
    """The twin of the MinMax strategy. Its plan is the one that the search has to beat."""

    def places(self, position: Position, tag: str) -> Iterator[int]:
        key, groups = position.keys.get(tag, NEVER), dict[tuple[int, int], list[int]]()
        for index, (ceiling, _, room, _) in enumerate(position.summaries):
            groups.setdefault((ceiling if ceiling >= key else 3 * NEVER - ceiling, -room), []).append(index)
        origin, remoteness = self.points[position.where[tag]], self.view.site.crane.remoteness
        for _, equals in sorted(groups.items()):
            if self.options.ties == "nearest":
                equals.sort(key=lambda index: remoteness(origin, self.points[index]))
            elif equals := [index for index in equals if position.may_land(tag, index)]:
                number = self.view.move_number + len(position.steps)
                equals.insert(0, equals.pop(chance.draw(self.options.seed, chance.TIES, number, len(equals))))
            yield from (index for index in equals if position.may_land(tag, index))


def scarcity(position: Position, tags: Sequence[str]) -> list[float]:
    """By stack, how much these bundles depend on it under the site rules. The mean is 1."""
    shares = [0.0] * len(position.stacks)
    for tag in tags:
        places = [index for index in range(len(shares)) if position.may_land(tag, index)]
        for index in places:
            shares[index] += 1 / len(places) ** 2
    scale = len(shares) / (sum(shares) or 1)
    return [share * scale for share in shares]


def targets(position: Position) -> list[str]:
    """The bundles of the load in hand, the least buried first."""
    if len(position.load) < 2:
        return position.load
    return sorted(position.load, key=lambda t: (len(position.above(t)), position.where[t], position.place(t)))


def lifts(position: Position, target: str) -> list[str]:
    """The top tier above the target, the latest to leave first."""
    top = position.stacks[position.where[target]].top
    return [] if target in top else sorted(top, key=lambda tag: -position.keys.get(tag, math.inf))


def after_fetch(position: Position, rule: QuickRule, target: str | None = None) -> Position | None:
    """A new position in which this bundle, or the next of the load, has left. None at a dead end."""
    for tag in [target] if target else targets(position):
        if not all(map(position.may_lift, [tag, *position.above(tag)])):
            continue
        # Thinking the dig through is slow and seldom needed, so it is first tried without.
        if _dig_out(dug := position.copy(), rule, tag, careful=False):
            return dug
        has_a_way = position.view.has_rules and position.dig(tag).needs() is not None
        if has_a_way and _dig_out(dug := position.copy(), rule, tag, careful=True):
            return dug
    return None


def _dig_out(position: Position, rule: QuickRule, target: str, *, careful: bool) -> bool:
    while tags := lifts(position, target):
        if careful:
            steps = ((tag, index) for tag in tags for index in _safe_places(position, rule, tag, target))
        else:
            steps = ((tags[0], index) for index in rule.places(position, tags[0]))
        if (step := next(steps, None)) is None:
            return False
        position.make(*step)
    position.make(target, None)
    return True


def _safe_places(position: Position, rule: QuickRule, tag: str, target: str) -> Iterator[int]:
    dig = position.dig(target)
    return (index for index in rule.places(position, tag) if dig.safe(tag, [position.stacks[index]]))
