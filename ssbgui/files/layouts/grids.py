"""Yards given as bare order numbers: the paper's grids, from numpy or pasted, and .dat files."""

import io
import itertools
import math
import re
import warnings
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ssbgui.files.base.cells import OrderColumn, whole
from ssbgui.files.base.encodings import clean
from ssbgui.files.base.records import MAX_WHOLE, located, shown
from ssbgui.files.base.sheet import too_many_bundles, too_many_stacks
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import BadLayout, Bundle, Entry, Place, Size, Yard, build_yard, empty_yard
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH
from ssbgui.yard.site import MAX_BUNDLES, MAX_STACKS
from ssbgui.yard.text.values import is_blank, number


class Numbered(NamedTuple):
    order: int
    place: Place
    row: int | None = None


def numbered_yard(
    names: Sequence[str], numbers: Sequence[Numbered], size: Size, faults: Sequence[Message]
) -> Yard:
    """A bundle's tag is its order number. The second bundle of load 7 is 7-2."""
    if len(names) > MAX_STACKS:
        raise too_many_stacks()
    seen, stock = Counter[int](), []
    for order, place, row in numbers:
        seen[order] += 1
        tag = str(order) if seen[order] == 1 else f"{order}-{seen[order]}"
        stock.append(Entry(Bundle(tag, order), place, row))
    floor = empty_yard(names, size)
    try:
        yard = build_yard(floor.site, floor.stacks.values(), stock)
    except BadLayout as bad:
        raise BadLayout([*faults, *bad.faults]) from None
    if faults:
        raise BadLayout(faults)
    return yard


def read_dat(text: str, tiers: int | None, width: int | None) -> Yard:
    """A line `stacks bundles`, then for each stack its height and its order numbers from the bottom up."""
    filled = (
        (n, line) for n, raw in enumerate(io.StringIO(text), 1) if (line := clean(raw.partition("#")[0]))
    )
    lines = list(itertools.islice(filled, MAX_STACKS + 2))
    counts = [whole(word) for word in lines[0][1].split(None, 2)] if lines else []
    if len(counts) != 2 or counts[0] is None or counts[1] is None or counts[0] < 1:
        raise Refusal(say("A .dat file must begin with two numbers: how many stacks, and how many bundles."))
    if max(counts[0], len(lines) - 1) > MAX_STACKS:
        raise too_many_stacks()
    if counts[1] > MAX_BUNDLES:
        raise too_many_bundles()
    faults: list[Message] = []
    piles = [_pile(str(index), row, line, faults) for index, (row, line) in enumerate(lines[1:], 1)]
    numbers = [item for pile in piles for item in pile]
    if counts[0] != len(piles) or (counts[1] != len(numbers) and not faults):
        facts = {"given": f"{counts[0]} / {counts[1]}", "found": f"{len(piles)} / {len(numbers)}"}
        fault = say("It gives the stacks and bundles as {given}, but {found} follow.", **facts)
        faults.insert(0, in_row(lines[0][0], fault))
    first: dict[int, Numbered] = {}
    for item in numbers:
        if (other := first.setdefault(item.order, item)) is not item:
            fault = say("The tag {tag} is already used in row {row}.", tag=item.order, row=other.row)
            faults.append(in_row(item.row, fault))
    usual = min(max(map(len, piles), default=0) + 2, MAX_TIERS)
    size = Size(usual if tiers is None else tiers, 1 if width is None else width)
    return numbered_yard([str(index + 1) for index in range(len(piles))], numbers, size, faults)


def _pile(name: str, row: int, line: str, faults: list[Message]) -> list[Numbered]:
    height, *words = line.split(None, MAX_TIERS + 1)
    if len(words) > MAX_TIERS:
        text = say(
            "Stack {stack} has more than {most} tiers, which is the limit.", stack=name, most=MAX_TIERS
        )
        raise Refusal(in_row(row, text))
    if whole(height) != len(words):
        facts = {"stack": name, "value": shown(height), "n": len(words)}
        text = say("Stack {stack} gives its height as “{value}”, but lists {n} [bundle|bundles].", **facts)
        faults.append(in_row(row, text))
    faults += [in_row(row, _not_an_order(word)) for word in words if whole(word) is None]
    orders = [order for order in map(whole, words) if order is not None]
    return [Numbered(order, Place(name, tier, 1), row) for tier, order in enumerate(orders, 1)]


def _not_an_order(value: str) -> Message:
    return say("“{value}” is not a whole order number.", value=shown(value))


def read_npy(data: bytes, tiers: int | None, width: int | None) -> Yard:
    """An array of (tiers, slots, stacks), top row first. Zero or less is an empty slot."""
    (high, wide, stacks), values = _array(data)
    names = [str(index + 1) for index in range(stacks)]
    numbers, faults = [], []
    for (name, tier, slot), value in zip(
        itertools.product(names, range(1, high + 1), range(1, wide + 1)), values, strict=True
    ):
        if value <= 0:
            continue
        if value <= MAX_WHOLE and value == int(value):
            numbers.append(Numbered(int(value), Place(name, tier, slot)))
        else:
            where = say("Stack {stack}, tier {tier}, slot {slot}", stack=name, tier=tier, slot=slot)
            faults.append(located(where, _not_an_order(str(value))))
        if len(numbers) + len(faults) > MAX_BUNDLES:
            raise too_many_bundles()
    return numbered_yard(
        names, numbers, Size(high if tiers is None else tiers, wide if width is None else width), faults
    )


def _array(data: bytes) -> tuple[tuple[int, ...], list[float]]:
    """The shape, checked before any memory is taken for it, and the values stack by stack from the bottom."""
    import numpy as np
    from numpy.lib import format as npy

    damaged, file = Refusal(say("The file is damaged, and can't be read.")), io.BytesIO(data)
    try:
        with warnings.catch_warnings(action="ignore"):
            old = npy.read_magic(file) == (1, 0)
            shape, by_column, kind = (npy.read_array_header_1_0 if old else npy.read_array_header_2_0)(file)
    except Exception:  # numpy passes on whatever Python's own parser raises
        raise damaged from None
    if kind.kind not in "iuf":
        raise Refusal(say("The array must hold plain numbers. Objects and pickles are never loaded."))
    if len(shape) != 3 or min(shape) < 1:
        raise Refusal(
            say("The array must have the shape (tiers, slots, stacks), not {shape}.", shape=shown(str(shape)))
        )
    Size(shape[0], shape[1])
    if shape[2] > MAX_STACKS:
        raise too_many_stacks()
    if len(data) - file.tell() < math.prod(shape) * kind.itemsize:
        raise damaged
    flat = np.frombuffer(data, kind, math.prod(shape), file.tell())
    array = flat.reshape(tuple(map(int, shape)), order="F" if by_column else "C")
    return shape, array[::-1].transpose(2, 0, 1).ravel().tolist()


class _Block(NamedTuple):
    """A rectangle of pasted cells between empty rows and columns."""

    name: str | None
    rows: list[tuple[int, list[str]]]


def read_grids(text: str, size: Size) -> Yard:
    """Pasted grids, top row first: side by side or one under another, each with an optional name above it."""
    names: dict[str, None] = {}
    numbers, faults = [], []
    blocks = _blocks(text)
    orders = OrderColumn(cell for block in blocks for _, cells in block.rows for cell in cells if cell != "0")
    for label, rows in (grid for block in blocks for grid in _cut(block, size)):
        unused = (str(i) for i in itertools.count(len(names) + 1) if str(i) not in names)
        name = label or next(unused)
        if name in names:
            raise Refusal(say("Two stacks are named {stack}.", stack=name))
        names[name] = None
        if len(names) > MAX_STACKS:
            raise too_many_stacks()
        for tier, (row, cells) in enumerate(reversed(rows), 1):
            for slot, cell in enumerate(cells, 1):
                if orders.unclear(cell) or (order := 0 if is_blank(cell) else orders.read(cell)) is None:
                    faults.append(in_row(row, _not_an_order(cell)))
                elif order > 0:
                    numbers.append(Numbered(order, Place(name, tier, slot), row))
    if not names:
        raise Refusal(say("There is no grid of order numbers here."))
    return numbered_yard(list(names), numbers, size, faults)


def grid_size(text: str, usual: Size) -> Size:
    """The size that pasted grids show: `usual` where they fit it, or are several of it without gaps."""
    blocks = _blocks(text)
    high = max((len(block.rows) for block in blocks), default=0)
    wide = max((len(block.rows[0][1]) for block in blocks), default=0)
    zeros = any(whole(cell) == 0 for block in blocks for cell in block.rows[0][1])
    tiers = usual.tiers if high % usual.tiers == 0 or (high < usual.tiers and not zeros) else high
    width = usual.width if wide % usual.width == 0 else wide
    return Size(tiers if tiers <= MAX_TIERS else usual.tiers, width if width <= MAX_WIDTH else usual.width)


def _blocks(text: str) -> list[_Block]:
    separator = next((mark for mark in "\t;," if mark in text), None)
    lines = [
        (n, [clean(cell).strip('"') for cell in line.split(separator)])
        for n, line in enumerate(text.splitlines(), 1)
    ]
    widest = max((len(cells) for _, cells in lines), default=0)
    if widest * len(lines) > 2 * MAX_STACKS * MAX_TIERS * MAX_WIDTH:
        raise too_many_bundles()
    bands: list[tuple[list[str], list[tuple[int, list[str]]]]] = [([], [])]
    for row, cells in lines:
        if any(cells) and (all(map(is_blank, cells)) or any(number(cell) is not None for cell in cells)):
            bands[-1][1].append((row, cells))
        elif any(cells) or bands[-1][1]:
            bands.append((cells if separator else [" ".join(cells)], []))
    return [block for labels, rows in bands for block in _side_by_side(labels, rows)]


def _side_by_side(labels: list[str], rows: list[tuple[int, list[str]]]) -> list[_Block]:
    used = sorted({index for _, cells in rows for index, cell in enumerate(cells) if cell})
    blocks = []
    for _, run in itertools.groupby(enumerate(used), lambda pair: pair[1] - pair[0]):
        columns = [column for _, column in run]
        start, end = columns[0], columns[-1] + 1
        named = [label for label in labels[start:end] if label]
        name = re.sub(r"(?i)^(stack|stapel|sklad)\s+|:$", "", named[0]) if len(named) == 1 else None
        blocks.append(_Block(name, [(row, (cells + [""] * end)[start:end]) for row, cells in rows]))
    return blocks


def _cut(block: _Block, size: Size) -> list[_Block]:
    """A block that is larger than a stack is several of them, with no gap between."""
    high, wide = len(block.rows), len(block.rows[0][1])
    if (high > size.tiers and high % size.tiers) or (wide > size.width and wide % size.width):
        facts = {"high": high, "wide": wide, "tiers": size.tiers, "width": size.width}
        text = say("A grid of {high} × {wide} doesn't divide into stacks of {tiers} × {width}.", **facts)
        raise Refusal(in_row(block.rows[0][0], text))
    bands = (block.rows[top : top + size.tiers] for top in range(0, high, size.tiers))
    grids = [
        _Block(None, [(row, cells[left : left + size.width]) for row, cells in band])
        for band in bands
        for left in range(0, wide, size.width)
    ]
    return [block] if len(grids) == 1 else grids
