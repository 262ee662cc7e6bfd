"""The kinds of fault that a trainee makes, and the lesson that deals with each."""

from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.training.position import buried_by
from ssbgui.training.verdict import Fault, Verdict
from ssbgui.yard import View


class Remedy(NamedTuple):
    text: Message
    lesson: str


REMEDIES: dict[str, Remedy] = {
    "level": Remedy(say("Covering more bundles than needed"), "lowest-slot"),
    "buries": Remedy(say("Burying a bundle that is known to be wanted"), "next-few"),
    "spends": Remedy(say("Using up a place that other bundles need more"), "truck-list"),
    "detour": Remedy(say("Passing a nearer stack that was just as good"), "ties"),
    "far": Remedy(say("Going further than it pays"), "near-or-empty"),
    "due": Remedy(say("Burying a bundle that is due sooner"), "due-dates"),
    "batch": Remedy(say("Splitting a batch"), "batches"),
    "material": Remedy(say("Taking the wrong bundle for a material line"), "material-line"),
    "prepare": Remedy(say("Wasting the time before a truck"), "next-truck"),
    "rules": Remedy(say("Overlooking a site rule"), "site-rules"),
}


def fault_in(view: View, verdict: Verdict) -> Fault | None:
    """Of a move that was graded in reshuffles."""
    if not verdict.loss:
        return "detour" if verdict.detour else None
    if buried_by(view, verdict.tag, view.stacks[verdict.stack]):
        return "buries"
    return "spends" if view.whole_order or verdict.tag in view.orders else "level"
