"""The stock at a history's start, worked out backwards from that of a later day."""

import itertools
import math
import statistics
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from ssbgui.files.history.jobs import Job, Posting, jobs_of
from ssbgui.messages import Refusal, say
from ssbgui.strategies import Options, advise, make_strategy
from ssbgui.study.replay.engine import without_orders
from ssbgui.study.replay.keeping import likeliest
from ssbgui.study.replay.outcome import SKILLED
from ssbgui.yard import Bundle, DeadEnd, Line, Stack, WorkingYard, Yard
from ssbgui.yard.facts import Details, facts_of, material_key, merged
from ssbgui.yard.text.headings import fact_of

_MOSTLY = 0.9  # of the bundles


def worked_back(
    later: Yard, postings: Sequence[Posting], there_at_first: Mapping[str, bool]
) -> tuple[Yard, frozenset[str]]:
    """The start, and the tags in it that had no known place."""
    rows = sorted(postings, key=lambda row: (row.time, row.row))
    bundles = _bundles_at_first(later, rows, there_at_first)
    lifted = {tag: stack for tag, stack in _first_lifts(rows).items() if tag in bundles}
    tags = {name: [t for _, t in s if t in bundles and t not in lifted] for name, s in later.stacks.items()}
    # What was lifted first lay on top. Where no digs are recorded, that would sort every stack in hindsight.
    has_digs = any(row.event == "moved" for row in rows)
    for tag in reversed(lifted) if has_digs else _oldest_first(later, (bundles[tag] for tag in lifted)):
        tags.get(lifted[tag], []).append(tag)
    stacks = [filled(stack, tags[name]) for name, stack in later.stacks.items()]
    known = {tag for stack in stacks for _, tag in stack}
    placeless = frozenset(bundles.keys() - known)
    return restacked(Yard(later.site, stacks, bundles.values()), placeless, jobs_of(rows)), placeless


def with_earlier(bundle: Bundle, earlier: Details) -> Bundle:
    """What an earlier list says of it replaces the same columns, however their headings are spelt."""
    columns = set(map(_column, earlier))
    own = {heading: text for heading, text in bundle.details.items() if _column(heading) not in columns}
    return replace(bundle, details=merged(own, earlier))


def filled(stack: Stack, tags: Iterable[str]) -> Stack:
    """With only these bundles, from the bottom up, as far as they fit."""
    stack = replace(stack, tiers=())
    for tag in itertools.islice(tags, stack.size.slots):
        stack = stack.with_landed(tag)
    return stack


def restacked(yard: Yard, tags: Collection[str], jobs: Sequence[Job]) -> Yard:
    """With these bundles put away anew, by the skilled rule. What no rule allows goes wherever it fits."""
    stacks = [filled(stack, (tag for _, tag in stack if tag not in tags)) for stack in yard.stacks.values()]
    rest = Yard(yard.site, stacks, (bundle for tag, bundle in yard.bundles.items() if tag not in tags))
    work = WorkingYard(without_orders(rest))
    operator = make_strategy(SKILLED, Options(keep_together=likeliest(yard, jobs)))
    for tag in _oldest_first(yard, map(yard.bundles.__getitem__, tags)):
        work.arriving = bundle = replace(yard.bundles[tag], order=None)
        try:
            move = advise(work, operator)
        except DeadEnd:
            stack = next((name for name, stack in work.yard.stacks.items() if stack.landing), None)
            move = work.yard.arrival(bundle, stack, overrule=True) if stack else None
        if move is None:
            raise too_full(len(yard.bundles), yard)
        work.record(move)
    return work.yard


def too_full(bundles: int, yard: Yard) -> Refusal:
    text = say(
        "The history needs room for {n} bundles, and the stacks hold {room}. Does it lack some goods in or "
        "out, or cover other stores too? Or does the stock lack the empty stacks, or their true size?",
        n=bundles,
        room=sum(stack.size.slots for stack in yard.stacks.values()),
    )
    return Refusal(text)


def _bundles_at_first(
    later: Yard, rows: Sequence[Posting], there_at_first: Mapping[str, bool]
) -> dict[str, Bundle]:
    left: dict[str, Bundle] = {}
    for row in reversed(rows):
        if there_at_first.get(tag := row.bundle.tag):
            left[tag] = Bundle(tag, None, row.bundle.details or left.get(tag, row.bundle).details)
    stayed = (bundle for tag, bundle in later.bundles.items() if there_at_first.get(tag, True))
    changing = _changing_columns(rows)
    # A column that only the later stock has would tell a strategy which bundles are going to stay.
    told = {_column(h) for h in {h for row in rows if row.event == "out" for h in row.bundle.details}}
    keeps_all = later.has_rules or any(row.line for row in rows)  # those need the details

    def is_known(heading: str) -> bool:
        return _column(heading) not in changing and (keeps_all or _column(heading) in told)

    return {
        each.tag: Bundle(each.tag, None, {h: text for h, text in each.details.items() if is_known(h)})
        for each in (*left.values(), *stayed)
    } | {bundle.tag: bundle for bundle in _taken_by_lines(later, rows)}


def _changing_columns(rows: Sequence[Posting]) -> set[str]:
    """One that differs between a bundle's goods in and out, as a document's number does, is hindsight."""
    came: dict[str, Details] = {}
    compared, same = Counter[str](), Counter[str]()
    for row in rows:
        if row.event == "in":
            came[row.bundle.tag] = row.bundle.details
        elif row.event == "out" and (before := came.pop(row.bundle.tag, None)):
            compared.update(before.keys() & row.bundle.details.keys())
            same.update(heading for heading, _ in before.items() & row.bundle.details.items())
    changing = (heading for heading, count in compared.items() if same[heading] < _MOSTLY * count)
    return {_column(heading) for heading in changing if fact_of(heading) in (None, "due")}


def _column(heading: str) -> str:
    return fact_of(heading) or heading.casefold()


def _taken_by_lines(later: Yard, rows: Sequence[Posting]) -> Iterator[Bundle]:
    """A material line names no tag, so the bundles that it took from the first stock get made-up ones."""
    lines = [row.line for row in rows if row.line]
    arrivals = [row.bundle for row in rows if lines and row.event == "in"]
    named = {row.bundle.tag for row in rows if row.event == "out"}
    alike: dict[str, list[Bundle]] = {}
    for bundle in (*arrivals, *later.bundles.values()) if lines else ():
        material = facts_of(bundle.details, later.site.facts).material
        alike.setdefault(material_key(material or ""), []).append(bundle)
    taken: Counter[str] = Counter()
    for line in lines:
        taken[material_key(line.material)] += _bundles_of(line, alike.get(material_key(line.material)), later)
    for key, line in {material_key(line.material): line for line in lines}.items():
        came_and_went = {b.tag for b in alike.get(key, ()) if b.tag not in later.bundles} - named
        mass = facts_of(alike[key][0].details, later.site.facts).mass if key in alike else None
        details = {"material": line.material} | ({"mass": f"{mass:g} kg"} if mass else {})
        for number in range(taken[key] - len(came_and_went)):
            yield Bundle(f"{line.material} #{number + 1}", None, details)


def _bundles_of(line: Line, alike: Sequence[Bundle] | None, yard: Yard) -> int:
    masses = [mass for each in (alike or ())[:50] if (mass := facts_of(each.details, yard.site.facts).mass)]
    return (
        math.ceil(1000 * line.tonnes / statistics.fmean(masses)) if line.tonnes and masses else line.bundles
    )


def _first_lifts(rows: Sequence[Posting]) -> dict[str, str]:
    """In their order: the stack from which each bundle was first lifted, or a blank if nothing tells.

    A reshuffle's row names only where it landed. It is taken to be part of the dig for the next goods out.
    """
    sources, dig = [], ""
    for row in reversed(rows):
        dig = row.stack if row.event == "out" else dig
        if row.event == "out" or (row.event == "moved" and row.stack):
            sources.append((row.bundle.tag, dig if row.event == "out" or dig != row.stack else ""))
    first: dict[str, str] = {}
    for tag, stack in reversed(sources):
        first.setdefault(tag, stack)
    return first


def _oldest_first(yard: Yard, bundles: Iterable[Bundle]) -> list[str]:
    received = ((facts_of(each.details, yard.site.facts).received, each.tag) for each in bundles)
    return [tag for _, tag in sorted((time or datetime.min, tag) for time, tag in received)]
