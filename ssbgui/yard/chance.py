"""Seeded draws without state, the same on every machine and in the compiled engine."""

_MASK = 2**64 - 1
_GOLDEN = 0x9E3779B97F4A7C15

# Separate streams, so that a yard's order says nothing about its tags or a strategy's ties.
ORDER, TAGS, HEIGHTS, ARRIVALS, TIES, FOLLOWING = range(6)


def derive(seed: int, step: int) -> int:
    """Output number `step` of the SplitMix64 generator, which also serves as a new seed."""
    z = (seed + (step + 1) * _GOLDEN) & _MASK
    z = ((z ^ (z >> 30)) * 0xBF58476D1CE4E5B9) & _MASK
    z = ((z ^ (z >> 27)) * 0x94D049BB133111EB) & _MASK
    return z ^ (z >> 31)


def draw(seed: int, stream: int, step: int, choices: int) -> int:
    """A number from 0 to `choices` - 1."""
    return derive(derive(seed, stream), step) % choices


def shuffled(seed: int, stream: int, count: int) -> list[int]:
    """The numbers 0 to `count` - 1 in a uniformly random order."""
    numbers = list(range(count))
    for i in range(count - 1, 0, -1):
        j = draw(seed, stream, i, i + 1)
        numbers[i], numbers[j] = numbers[j], numbers[i]
    return numbers
