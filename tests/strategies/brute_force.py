"""The fewest reshuffles, from nothing but the readable rules. It shares no code with the search."""

from collections import deque

from ssbgui.yard import IllegalMove


def legal_moves(yard):
    for stack in yard.stacks.values():
        for tag in stack.top:
            for destination in (None, *yard.stacks):
                try:
                    move = yard.reshuffle(tag, destination) if destination else yard.dispatch(tag)
                    yard.check_turn(move)
                except IllegalMove:
                    continue
                yield move


def position(yard):
    return tuple(
        tuple(tuple(sorted(yard.bundles[tag].order or 0 for tag in tier if tag)) for tier in stack.tiers)
        for stack in yard.stacks.values()
    )


def fewest_reshuffles(yard):
    """Breadth first, with dispatches free. None when every plan ends in a dead end."""
    queue, seen = deque([(0, yard)]), set()
    while queue:
        reshuffles, yard = queue.popleft()
        if not yard.waiting:
            return reshuffles
        if (here := position(yard)) in seen:
            continue
        seen.add(here)
        for move in legal_moves(yard):
            after = yard.copy()
            after.apply(move)
            if move.kind == "dispatch":
                queue.appendleft((reshuffles, after))
            else:
                queue.append((reshuffles + 1, after))
    return None
