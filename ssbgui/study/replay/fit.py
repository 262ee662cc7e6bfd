"""To which moment of a history a stock belongs, and the likely cause if it belongs to none."""

import itertools
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from ssbgui.files.base.records import shown
from ssbgui.files.history import Posting
from ssbgui.messages import Message, say
from ssbgui.yard import Yard
from ssbgui.yard.facts import facts_of, material_key

MOST_MISFITS = 0.05  # of the rows
ALWAYS_FORGIVEN = 5  # rows, however short the history


class Change(NamedTuple):
    time: datetime
    tag: str
    comes: bool


class Misfit(NamedTuple):
    """The tags about which the stock and the history disagree at one moment."""

    lacking: list[str]  # in the yard by the history, and not in the stock
    extra: list[str]  # in the stock, and not in the yard by the history

    @property
    def size(self) -> int:
        return len(self.lacking) + len(self.extra)


class Fit:
    def __init__(self, stock: Yard, postings: Sequence[Posting]) -> None:
        self._stock, self._postings = stock, postings
        self._changes = _changes(postings)
        self.there_at_first = {each.tag: not each.comes for each in reversed(self._changes)}
        asked = {material_key(row.line.material) for row in postings if row.line}
        arrivals = (row.bundle for row in postings if asked and row.event == "in")
        materials = ((each.tag, facts_of(each.details, stock.site.facts).material) for each in arrivals)
        # Nothing tells when a material line has taken one of these.
        self._may_be_gone = {tag for tag, material in materials if material_key(material or "") in asked}
        self._sizes = self._misfit_sizes()
        self.tolerated = max(ALWAYS_FORGIVEN, int(MOST_MISFITS * len(postings)))

    @property
    def is_later(self) -> bool:
        """Whether the stock is that of the history's end, or of a day in between."""
        at_start, at_end = self._sizes[0], self._sizes[-1]
        return at_end < at_start or min(self._sizes) <= self.tolerated < at_start

    @property
    def least_misfits(self) -> int:
        return min(self._sizes)

    def likely_cause(self) -> Message:
        tags, stock = self.there_at_first.keys(), self._stock.bundles.keys()
        if stock and 50 * len(tags & stock) < min(len(tags), len(stock)):
            return say(
                "They hardly share a tag: the stock has “{ours}”, and the history “{theirs}”. "
                "Are they of the same hall, and is the right column read as the tag?",
                ours=shown(min(stock - tags)),
                theirs=shown(min(tags - stock)),
            )
        swapped = [row._replace(event="in" if row.event == "out" else "out") for row in self._postings]
        if Fit(self._stock, swapped).least_misfits <= self.tolerated:
            return say("They would fit with goods in and goods out swapped.")
        misfit = self._misfit(self._sizes.index(self.least_misfits))
        if len(misfit.lacking) >= len(misfit.extra):
            return say(
                "The stock lacks {n} [bundle|bundles] that the history has in the yard, such as {tag}. "
                "Was it exported on the history's first or last day, and for the same stores?",
                n=len(misfit.lacking),
                tag=shown(misfit.lacking[0]),
            )
        return say(
            "The stock has {n} [bundle|bundles] that the history has outside the yard, such as {tag}. "
            "Does the history lack some kinds of movement?",
            n=len(misfit.extra),
            tag=shown(misfit.extra[0]),
        )

    def _misfit_sizes(self) -> list[int]:
        """Before the first change, and after each."""
        there, sizes = dict(self.there_at_first), [self._misfit(0).size]
        for _, tag, comes in self._changes:
            sizes.append(sizes[-1] - self._disagrees(tag, there[tag]) + self._disagrees(tag, comes))
            there[tag] = comes
        return sizes

    def _misfit(self, changes: int) -> Misfit:
        there = self.there_at_first | {each.tag: each.comes for each in self._changes[:changes]}
        wrong = sorted(tag for tag in there if self._disagrees(tag, there[tag]))
        return Misfit([tag for tag in wrong if there[tag]], [tag for tag in wrong if not there[tag]])

    def _disagrees(self, tag: str, there: bool) -> bool:
        return not there if tag in self._stock.bundles else there and tag not in self._may_be_gone


def _changes(postings: Sequence[Posting]) -> list[Change]:
    """In time order. A bundle that came and went under one stamp has none: its rows may be in any order."""
    net: dict[tuple[datetime, str], int] = {}
    for row in postings:
        if row.bundle.tag and row.event in ("in", "out"):
            key = row.time, row.bundle.tag
            net[key] = net.get(key, 0) + (1 if row.event == "in" else -1)
    return sorted(Change(time, tag, more > 0) for (time, tag), more in net.items() if more)


def most_in_stock(stock: Yard, postings: Sequence[Posting]) -> int:
    """At any moment of a history that starts with this stock."""
    rows = sorted((row for row in postings if row.event in ("in", "out")), key=lambda row: row.time)
    more = (1 if row.event == "in" else -row.line.bundles if row.line else -1 for row in rows)
    return max(itertools.accumulate(more, initial=len(stock.bundles)))
