"""Counting stacks by scanner: one whose places are a guess, or the whole hall."""

import itertools
from dataclasses import replace

from ssbgui.files.stored.changes import difference
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift.actions.changes import check_tag, restocked
from ssbgui.shift.entries.stocktake import (
    Counting,
    NumbersPrinted,
    StackCounted,
    StocktakeBegun,
    StocktakeEnded,
)
from ssbgui.shift.state.records import Count, Findings
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import sentences, some_of
from ssbgui.yard import Entry, Move, Place, Stack, Yard
from ssbgui.yard.build import corrections, counting


def to_check(yard: Yard, move: Move) -> str | None:
    """The stack that somebody has to see before this move can be advised."""
    if move.source and yard.stacks[move.source.stack].unconfirmed:
        return move.source.stack
    if move.destination and _is_unknown(yard.stacks[move.destination.stack]):
        return move.destination.stack
    return None


def _is_unknown(stack: Stack) -> bool:
    """Nobody has said what lies in it, so it may even be full."""
    return stack.unconfirmed and not stack.tiers


# The hall


def begin(state: State) -> StocktakeBegun:
    """A hall with no stock on record is not known to be empty."""
    yard = state.yard
    return StocktakeBegun(
        edits=difference(yard, corrections.doubted(yard, () if yard.bundles else yard.stacks))
    )


def end(state: State) -> StocktakeEnded:
    return StocktakeEnded(said=sentences([say("Stocktake ended."), progress(state)]))


def result(state: State) -> Findings:
    """Of the stacks that are done. A bundle that has turned up in another stack is not missing."""
    done = (state.stocktake or {}).values()
    missing = dict.fromkeys(tag for each in done for tag in each.missing if tag in state.missing)
    unexpected = dict.fromkeys(tag for each in done for tag in each.unexpected if tag not in missing)
    return Findings(tuple(missing), tuple(unexpected))


def progress(state: State) -> Message:
    found = result(state)
    return say(
        "Stacks done: {done} of {all}. Missing: {missing}. Unexpected: {unexpected}.",
        done=len(state.stocktake or {}),
        all=len(state.yard.stacks),
        missing=len(found.missing),
        unexpected=len(found.unexpected),
    )


# One stack


def start(state: State, name: str) -> Counting | StackCounted:
    """The label of a stack ends the count of the one before, unless nothing was scanned there."""
    count, following = state.count, Count(state.yard.stack(name).name)
    if count and count.tags:
        return replace(finish(state), following=following)
    return Counting(following, said=say("Count of stack {stack} begun", stack=name))


def scan(state: State, count: Count, tag: str | None) -> Counting:
    """The next bundle, or for None an empty slot."""
    if tag is not None:
        check_tag(tag)
        if tag in count.scanned:
            raise Refusal(say("{tag} is counted already.", tag=tag))
        if tag == state.hooked:
            state.check_hook_is_free()
    longer = replace(count, scanned=(*count.scanned, tag))
    as_scanned(state.yard, longer)
    return Counting(longer, said=say("{tag} counted", tag=tag) if tag else say("Empty slot"))


def give_up(state: State) -> Counting:
    return Counting(None, said=say("Count broken off"))


def as_scanned(yard: Yard, count: Count) -> tuple[Stack, Place | None]:
    """The stack so far, and the place of the next scan."""
    empty = replace(yard.stacks[count.stack], tiers=(), unconfirmed=False)
    stack, gaps = counting.count_on(empty, count.scanned)
    return stack, counting.next_place(stack, gaps)


def findings(state: State, count: Count) -> Findings:
    """So far. In a stack of which nothing was known, only a bundle from elsewhere is unexpected."""
    stack, tags = state.yard.stacks[count.stack], count.tags
    recorded = [tag for _, tag in stack]
    unexpected = [tag for tag in tags if tag not in recorded]
    if _is_unknown(stack):
        unexpected = [tag for tag in unexpected if tag in state.yard.bundles or state.has_left(tag)]
    return Findings(tuple(tag for tag in recorded if tag not in tags), tuple(unexpected))


def finish(state: State) -> StackCounted:
    if state.count is None:
        raise Refusal(say("First scan the label of a stack."))
    return _counted(state, state.count)


def confirm(state: State, name: str) -> StackCounted:
    """Somebody has compared the stack with the screen."""
    return _counted(state, Count(name, tuple(itertools.chain(*state.yard.stack(name).tiers))))


def _counted(state: State, count: Count) -> StackCounted:
    """A stack that loses a bundle to this one was recorded wrongly too, so it becomes unconfirmed."""
    yard, tags = state.yard, count.tags
    if state.hooked in tags:
        state.check_hook_is_free()
    seen, differences = as_scanned(yard, count)[0], findings(state, count)
    strays = [tag for tag in tags if tag in yard.bundles and yard.place(tag).stack != count.stack]
    others = tuple(dict.fromkeys(yard.place(tag).stack for tag in strays))
    after = yard
    for tag in strays:
        after = corrections.remove_bundle(after, tag, settle=True)
    stock = [Entry(yard.bundles.get(tag) or state.newcomer(tag), place) for place, tag in seen]
    after = corrections.with_stacks(corrections.doubted(after, others), [seen], stock)
    return StackCounted(
        count.stack,
        differences,
        corrects=seen.tiers != yard.stacks[count.stack].tiers,
        lost=differences.missing,
        found=tuple(tag for tag in differences.unexpected if tag not in yard.bundles),
        recount=others,
        edits=restocked(state, after),
        said=_said(count, differences),
    )


def _said(count: Count, found: Findings) -> Message:
    said = [say("Stack {stack} has {n} [bundle|bundles].", stack=count.stack, n=len(count.tags))]
    if found.missing:
        said.append(say("Missing: {tags}.", tags=some_of(found.missing)))
    if found.unexpected:
        said.append(say("Unexpected: {tags}.", tags=some_of(found.unexpected)))
    return sentences(said)


# Labels


def new_numbers(state: State, how_many: int) -> tuple[list[str], NumbersPrinted]:
    """Tags to print for bundles that have none. None is in use, or has been printed before."""
    used = state.used_tags
    numbered = ((number, f"L{number:04}") for number in itertools.count(state.last_printed + 1))
    tags = dict(itertools.islice((each for each in numbered if each[1] not in used), how_many))
    return list(tags.values()), NumbersPrinted(max(tags), said=say("Labels printed"))
