"""Any column of a plant's lists, whatever it is called, as a date or as a label."""

import bisect
import functools
import itertools
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ssbgui.forecast.futures import Ints, key_of
from ssbgui.messages import Refusal
from ssbgui.yard import FactColumns, batch_key
from ssbgui.yard.facts import Details, facts_of, material_key
from ssbgui.yard.text import values
from ssbgui.yard.text.headings import fact_of
from ssbgui.yard.text.patterns import plain

MOST_LABELS, MOST_DATES = 24, 5  # which keeps learning quick on a wide export
SIZES = 6  # classes, into which a column of numbers is cut
ENOUGH_ARRIVALS = 60  # to tell which columns a batch shares
SAMPLE = 300  # cells, by which a column is judged


class Cells(NamedTuple):
    """A bundle's details by column, so that two lists may spell a heading differently."""

    texts: dict[str, str]
    material: str
    due: int  # days are ordinals, and 0 is none
    received: int
    batch: int  # a key


class Known(NamedTuple):
    """What is known of one bundle."""

    tag: str
    cells: Cells
    came: int
    turn: int  # its place in the order of arrival


class Label(NamedTuple):
    """A column that sorts bundles into classes, which are counted from 1. A new text is in class 0."""

    name: str
    classes: dict[str, int]
    limits: tuple[float, ...] = ()  # between the classes of a column of numbers

    @property
    def size(self) -> int:
        return len(self.limits) + 2 if self.limits else len(self.classes) + 1

    def class_of(self, text: str) -> int:
        if not self.limits:
            return self.classes.get(text, 0)
        number = _number(text)
        return 0 if number is None else bisect.bisect(self.limits, number) + 1


class Bundles(NamedTuple):
    """As numbers. The last axis of `dates`, `classes` and `keys` runs over the columns."""

    came: Ints
    turn: Ints
    own: Ints  # keys, from the tag and from the batch
    batch: Ints
    dates: Ints
    classes: Ints
    keys: Ints

    def pick(self, which: object) -> "Bundles":
        return Bundles(*(array[which] for array in self))  # type: ignore[call-overload]


def cells_of(details: Details, facts: FactColumns) -> Cells:
    return _cells(tuple(details.items()), facts)


class Columns:
    """The due date is the first of the dates, whether or not the plant has any."""

    def __init__(self, arrivals: Sequence[Known], facts: FactColumns) -> None:
        self.dates, self._day_first = ["due"], facts.day_first is not False
        self.labels: list[Label] = []
        self._batch_columns: list[str] = []
        self._last: tuple[Cells, int, int, list[int]] | None = None
        filled = Counter(name for each in arrivals for name in each.cells.texts)
        same_day = [one.came == other.came for one, other in itertools.pairwise(arrivals)]
        for name in sorted(filled, key=lambda name: (-filled[name], name)):
            texts = [each.cells.texts.get(name, "") for each in arrivals]
            if len(set(texts)) < 2:
                continue
            self._add(name, texts)
            shared = [a == b for a, b in itertools.compress(itertools.pairwise(texts), same_day)]
            if len(shared) >= ENOUGH_ARRIVALS and 2 * sum(shared) > len(shared):
                self._batch_columns.append(name)
        del self.labels[MOST_LABELS:], self.dates[MOST_DATES:]

    def _add(self, name: str, texts: list[str]) -> None:
        distinct = list(dict.fromkeys(texts))
        sample = [text for text in distinct[-SAMPLE:] if text]
        if name == "due":
            return
        if 2 * sum(bool(_day(text, self._day_first)) for text in sample) > len(sample):
            self.dates.append(name)
            if not sample[0].isdecimal():  # 46012 is a day to Excel, but may as well be a customer
                return
        if 2 * len(distinct) <= len(texts):
            self.labels.append(Label(name, {text: number for number, text in enumerate(distinct, 1)}))
        if len(distinct) > 2 * SIZES and all(_number(text) is not None for text in sample):
            numbers = sorted(number for text in texts if (number := _number(text)) is not None)
            limits = {numbers[len(numbers) * part // SIZES] for part in range(1, SIZES)}
            self.labels.append(Label(name, {}, tuple(sorted(limits))))

    def row(self, known: Known) -> list[int]:
        """One bundle, for `table`."""
        last = self._last
        if not last or last[:2] != (known.cells, known.came):  # a batch's bundles come one after another
            last = self._last = known.cells, known.came, *self._shared(known.cells, known.came)
        own = key_of(known.tag)
        return [known.came, known.turn, own, last[2] or own, *last[3]]

    def _shared(self, cells: Cells, came: int) -> tuple[int, list[int]]:
        """The key of its batch, and the numbers that its cells give."""
        texts, batch = cells.texts, cells.batch
        if self._batch_columns:
            batch = key_of("|".join([str(came), *(texts.get(name, "") for name in self._batch_columns)]))
        dates = [_day(texts.get(name, ""), self._day_first) for name in self.dates[1:]]
        classes = [label.class_of(texts.get(label.name, "")) for label in self.labels]
        return batch, [
            cells.due,
            *dates,
            *classes,
            *(key_of(texts.get(label.name, "")) for label in self.labels),
        ]

    @property
    def width(self) -> int:
        return 4 + len(self.dates) + 2 * len(self.labels)

    def table(self, rows: Sequence[Sequence[int]] | Ints) -> Bundles:
        classes = 4 + len(self.dates)
        keys = classes + len(self.labels)
        array = np.asarray(rows, np.int64).reshape(len(rows), self.width)
        came, turn, own, batch = array[:, :4].T
        return Bundles(came, turn, own, batch, array[:, 4:classes], array[:, classes:keys], array[:, keys:])


@functools.lru_cache(maxsize=1024)
def column_name(heading: str) -> str:
    fact = fact_of(heading)
    return fact if fact in ("due", "received", "heat") else plain(heading)


@functools.lru_cache(maxsize=32768)
def _cells(items: tuple[tuple[str, str], ...], columns: FactColumns) -> Cells:
    facts = facts_of(dict(items), columns)
    texts = {column_name(heading): text.strip() for heading, text in items if text.strip()}
    texts.pop("received", None)
    material, due = material_key(facts.material or ""), facts.due.toordinal() if facts.due else 0
    texts |= {name: text for name, text in (("material", material), ("due", str(due or ""))) if text}
    batch = batch_key(facts)
    received = facts.received.toordinal() if facts.received else 0
    return Cells(texts, material, due, received, key_of(str(batch)) if batch else 0)


@functools.lru_cache(maxsize=8192)
def _day(text: str, day_first: bool) -> int:
    try:
        return values.read_time(text, day_first).toordinal() if text else 0
    except Refusal:
        return 0


@functools.lru_cache(maxsize=8192)
def _number(text: str) -> float | None:
    number = values.number(values.figure_and_unit(text)[0])
    return None if number is None else float(number)
