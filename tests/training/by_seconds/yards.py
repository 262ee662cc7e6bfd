"""Working yards for tests, written by hand."""

from dataclasses import replace
from datetime import date, timedelta

from ssbgui.training.exercise import Exercise, verbatim
from ssbgui.training.jobs import DeliveryJob, Work
from ssbgui.yard import Bundle
from tests.helpers import yard_of

TODAY = date(2026, 3, 2)


def bundle(word):
    """The word "a" has no facts, "a:3" is due in 3 days, "a:3:steel" and "a::steel" have a material."""
    tag, days, material = [*word.split(":"), "", ""][:3]
    due = days and (TODAY + timedelta(int(days))).isoformat()
    return Bundle(tag, None, {name: text for name, text in (("due", due), ("material", material)) if text})


def arrival(*words):
    return DeliveryJob(tuple(map(bundle, words)))


def work_on(stacks, *jobs, rules=None, **size):
    """`rules` has those of each stack by its name."""
    made = {word.split(":")[0]: bundle(word) for stack in stacks for word in stack.split() if word != "/"}
    yard = yard_of(*(" ".join(word.split(":")[0] for word in stack.split()) for stack in stacks), **size)
    ruled = [replace(stack, rules=(rules or {}).get(name, ())) for name, stack in yard.stacks.items()]
    yard = yard.rebuilt(stacks=ruled, bundles=made.values())
    return Exercise("practice", "test", verbatim("Test"), yard, 1, work=Work(TODAY, jobs))
