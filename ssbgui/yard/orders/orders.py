"""What has to leave, and what is wanted next. Bundles with the same order number are one load."""

import bisect
import copy
import heapq
import itertools
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import datetime, timedelta

from ssbgui.yard import rules
from ssbgui.yard.bundle import Bundle
from ssbgui.yard.facts import FactBook, facts_of, is_held, material_key
from ssbgui.yard.orders import heats
from ssbgui.yard.orders.heats import Stock
from ssbgui.yard.orders.loads import Line, Load, Outlook
from ssbgui.yard.site import Site


class Orders:
    """The yard tells it of each bundle that comes or goes. Where bundles lie is no concern of it."""

    def __init__(self, site: Site, bundles: dict[str, Bundle], loads: Iterable[Load]) -> None:
        self._site, self._columns, self._bundles = site, site.facts, bundles
        ordered = [(bundle.order, tag) for tag, bundle in bundles.items() if bundle.order is not None]
        self.held = {tag: order for order, tag in ordered if is_held(bundles[tag].details, site.facts)}
        self._queue = sorted(entry for entry in ordered if entry[1] not in self.held)
        self.loads = {load.order: load for load in loads}  # finished ones too, until they are dropped
        self._lines = {n: lines for n, load in self.loads.items() if (lines := load.open_lines(site.facts))}
        self._free: dict[str, Stock] | None = None  # by material; made when a line first asks
        self._forget()

    def copy(self, bundles: dict[str, Bundle]) -> "Orders":
        twin = copy.copy(self)
        twin._bundles, twin._queue, twin.held = bundles, list(self._queue), dict(self.held)
        twin.loads, twin._lines = dict(self.loads), dict(self._lines)
        twin._free = None if self._free is None else {key: dict(stock) for key, stock in self._free.items()}
        return twin

    # Changes

    def add(self, bundle: Bundle) -> None:
        if bundle.order is None:
            if self._free is not None:
                self._note_free(self._free, bundle)
        elif is_held(bundle.details, self._columns):
            self.held[bundle.tag] = bundle.order
        else:
            bisect.insort(self._queue, (bundle.order, bundle.tag))
        self._forget()

    def remove(self, bundle: Bundle) -> None:
        if bundle.order is None:
            if self._free is not None and (material := facts_of(bundle.details, self._columns).material):
                self._free.get(material_key(material), {}).pop(bundle.tag, None)
        elif self.held.pop(bundle.tag, None) is None:
            del self._queue[bisect.bisect_left(self._queue, (bundle.order, bundle.tag))]
        self._forget()

    def set_load(self, order: int, load: Load | None) -> None:
        self.loads.pop(order, None)
        self._lines.pop(order, None)
        if load:
            self.loads[order] = load
            if lines := load.open_lines(self._columns):
                self._lines[order] = lines
        self._forget()

    def put_on_board(self, order: int | None, bundle: Bundle) -> None:
        if order is not None and (load := self.loads.get(order)):
            self.set_load(order, replace(load, loaded=(*load.loaded, bundle)))

    def take_off_board(self, order: int | None, tag: str) -> None:
        if order is not None and (load := self.loads.get(order)):
            self.set_load(order, replace(load, loaded=tuple(b for b in load.loaded if b.tag != tag)))

    def _forget(self) -> None:
        self._current: tuple[int | None, tuple[str, ...]] | None = None
        self._outlooks: list[Outlook] | None = None
        self._open: list[Load] | None = None
        self._all: dict[str, int] | None = None

    # Questions

    @property
    def waiting(self) -> int:
        return len(self._queue) + (sum(len(each.likely) for each in self.outlooks()) if self._lines else 0)

    def numbers(self) -> Iterator[int]:
        """The order numbers that have something left to fetch, earliest first."""
        if not self._lines:
            return (n for n, _ in itertools.groupby(n for n, _ in self._queue))
        lines = (n for n in sorted(self._lines) if any(map(self._matches, self._lines[n])))
        return (n for n, _ in itertools.groupby(heapq.merge((n for n, _ in self._queue), lines)))

    def next(self, loads: int | None) -> Mapping[str, int]:
        """The bundles that the next so many loads name, with their order numbers. None gives all."""
        if loads is None or loads >= len(self._queue) + len(self._lines):
            if self._all is None:
                self._all = {tag: order for order, tag in self._queue}
            return self._all
        if loads == 1 and not self._lines:
            order, tags = self.current()
            return dict.fromkeys(tags, order or 0)
        return {tag: n for n in itertools.islice(self.numbers(), loads) for tag in self._named(n)}

    def current(self) -> tuple[int | None, tuple[str, ...]]:
        """The order number of the load in hand, and each bundle that may be advised for it next."""
        if self._current is None and self._queue and not self._lines:  # the usual case, asked at every move
            first = self._queue[0][0]
            self._current = first, tuple(self._named(first))
        elif self._current is None:
            order = next(self.numbers(), None)
            self._current = order, () if order is None else (*self._named(order), *self._choices(order))
        return self._current

    def tags_of(self, order: int) -> list[str]:
        """The bundles in the yard that have this order number, those on hold too."""
        return self._named(order) + [tag for tag, number in self.held.items() if number == order]

    def open_lines(self, order: int | None) -> tuple[Line, ...]:
        return () if order is None else self._lines.get(order, ())

    def open_loads(self) -> list[Load]:
        """Those with a record and something to come, earliest first, each with only what is left of it."""
        if not self.loads:
            return []
        if self._open is None:
            left = (
                replace(load, lines=self.open_lines(n), awaited=self._absent(load), loaded=())
                for n, load in sorted(self.loads.items())
            )
            self._open = [load for load in left if load.lines or load.awaited or self._named(load.order)]
        return self._open

    def fills(self, bundle: Bundle, order: int | None) -> bool:
        """Whether this bundle would do for a material line of this load."""
        if bundle.order is not None or not (lines := self.open_lines(order)):
            return False
        facts = facts_of(bundle.details, self._columns)
        return any(line.accepts(facts) for line in lines)

    def fillers(self, order: int | None) -> set[str]:
        """Every bundle that would do for a material line of this load, the second choices too."""
        return {tag for line in self.open_lines(order) for tag in self._matches(line)}

    def may_be_chosen(self) -> set[str]:
        """All bundles that some material line could take."""
        return {tag for order in self._lines for tag in self.fillers(order)}

    def outlooks(self) -> list[Outlook]:
        """For each load that isn't complete, earliest first."""
        if self._outlooks is None:
            numbers = {n for n, _ in self._queue} | set(self.held.values()) | self._lines.keys()
            numbers |= {n for n, load in self.loads.items() if self._absent(load)}
            taken: set[str] = set()
            self._outlooks = [self._outlook(self.loads.get(n) or Load(n), taken) for n in sorted(numbers)]
        return self._outlooks

    def _outlook(self, load: Load, taken: set[str]) -> Outlook:
        likely, short, lines = [], [], self.open_lines(load.order)
        for index, whole in enumerate(lines):
            stock = {tag: facts for tag, facts in self._of_material(whole).items() if tag not in taken}
            line: Line | None = whole
            later = self._later(load.order, index)
            while line and (tag := min(self._best(load, line, stock, later), default=None)):
                line = line.after(stock.pop(tag))
                likely.append(tag)
                taken.add(tag)
            short += [line] if line else []
        held = tuple(sorted(tag for tag, order in self.held.items() if order == load.order))
        named = tuple(self._named(load.order))
        return Outlook(load, named, lines, tuple(likely), tuple(short), held, self._absent(load))

    def _absent(self, load: Load) -> tuple[str, ...]:
        loaded = {bundle.tag for bundle in load.loaded} if load.awaited else ()
        return tuple(tag for tag in load.awaited if tag not in self._bundles and tag not in loaded)

    def _named(self, order: int) -> list[str]:
        start = bisect.bisect_left(self._queue, (order, ""))
        return [
            tag for _, tag in self._queue[start : bisect.bisect_left(self._queue, (order + 1, ""), start)]
        ]

    def _choices(self, order: int) -> list[str]:
        """Of each material, what the first line that can be served would take."""
        choices: dict[str, Stock] = {}
        for index, line in enumerate(self.open_lines(order)):
            if not choices.get(key := material_key(line.material)):
                stock, later = self._of_material(line), self._later(order, index)
                choices[key] = self._best(self.loads[order], line, stock, later)
        return sorted(tag for stock in choices.values() for tag in stock)

    def _best(self, load: Load, line: Line, stock: Stock, later: list[Line]) -> Stock:
        """Those of a material's stock that the line should take next."""
        choices = _accepted(line, stock)
        if line.one_heat and not line.heat:
            choices = heats.filling(line, self._liftable(choices) or choices)
        return heats.spare(line, self._too_old(load, choices) or choices, stock, later)

    def _later(self, order: int, index: int) -> list[Line]:
        """The lines after this one that ask for a heat of its material."""
        key, lines = material_key(self._lines[order][index].material), self._lines
        later = itertools.chain(lines[order][index + 1 :], *(lines[n] for n in lines if n > order))
        return [line for line in later if (line.heat or line.one_heat) and material_key(line.material) == key]

    def _liftable(self, stock: Stock) -> Stock:
        book = FactBook(map(self._bundles.__getitem__, stock), self._columns)
        return {tag: facts for tag, facts in stock.items() if not rules.lift_breach(self._site, tag, book)}

    def _too_old(self, load: Load, stock: Stock) -> Stock:
        if self._site.max_age_days is None:
            return {}
        now, most = load.time or datetime.now(), timedelta(days=self._site.max_age_days)
        return {tag: facts for tag, facts in stock.items() if facts.received and now - facts.received > most}

    def _matches(self, line: Line) -> Stock:
        return _accepted(line, self._of_material(line))

    def _of_material(self, line: Line) -> Stock:
        if self._free is None:
            free: dict[str, Stock] = {}
            for bundle in self._bundles.values():
                if bundle.order is None:
                    self._note_free(free, bundle)
            self._free = free
        return self._free.get(material_key(line.material), {})

    def _note_free(self, free: dict[str, Stock], bundle: Bundle) -> None:
        facts = facts_of(bundle.details, self._columns)
        if facts.material and not facts.hold:
            free.setdefault(material_key(facts.material), {})[bundle.tag] = facts


def _accepted(line: Line, stock: Stock) -> Stock:
    if line.heat or line.one_heat or line.tonnes is not None:
        return {tag: facts for tag, facts in stock.items() if line.accepts(facts)}
    return stock
