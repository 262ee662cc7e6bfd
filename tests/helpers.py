"""Yards for tests: written by hand, or drawn by hypothesis."""

from dataclasses import replace

from hypothesis import strategies as st

from ssbgui.strategies import plan
from ssbgui.yard import Bundle, Entry, Place, Size, build_yard, empty_yard
from ssbgui.yard.floor import stack_name


def yard_of(*stacks, tiers=6, width=3):
    """Stacks A, B, … as text, bottom tier first: "1 2 3 / 4 . x".

    A number N is bundle BN with order N, "4b" is bundle B4b in load 4, a word is unordered, a dot is a gap.
    """
    stock = []
    for index, text in enumerate(stacks):
        for tier, row in enumerate(text.split("/"), 1):
            for slot, word in enumerate(row.split(), 1):
                if word != ".":
                    digits = "".join(filter(str.isdigit, word))
                    bundle = Bundle(f"B{word}", int(digits)) if digits else Bundle(word)
                    stock.append(Entry(bundle, Place(stack_name(index), tier, slot)))
    floor = empty_yard(map(stack_name, range(len(stacks))), Size(tiers, width))
    return build_yard(floor.site, floor.stacks.values(), stock)


def plan_of(yard, strategy="ls", **options):
    return plan(yard, strategy, **options)


@st.composite
def yards(draw, most_stacks=5, most_tiers=4, most_width=3):
    """Anything legal: gaps, loads, unordered stock, closed and empty stacks, and dead ends."""
    size = Size(draw(st.integers(1, most_tiers)), draw(st.integers(1, most_width)))
    floor = empty_yard(map(stack_name, range(draw(st.integers(1, most_stacks)))), size)
    stock = []
    for name in floor.stacks:
        for tier in range(1, draw(st.integers(0, size.tiers)) + 1):
            gaps = draw(st.sets(st.integers(1, size.width), max_size=size.width - 1))
            for slot in sorted(set(range(1, size.width + 1)) - gaps):
                order = draw(st.integers(0, 20)) or None
                stock.append(Entry(Bundle(f"B{len(stock)}", order), Place(name, tier, slot)))
    stacks = [replace(stack, closed=draw(st.integers(0, 7)) == 7) for stack in floor.stacks.values()]
    return build_yard(floor.site, stacks, stock)
