from ssbgui.messages import Message, say
from ssbgui.yard.facts import FactBook
from ssbgui.yard.rules.base import LengthRule, over
from ssbgui.yard.stack import Stack


class Overhang(LengthRule):
    column = "yard_overhang"
    title = say("Overhang limit")
    example = "1.5 m"
    order_matters = True

    def why_not(self, stack: Stack, tier: int, tag: str, facts: FactBook) -> Message | None:
        metres = facts.length(tag)
        if tier > 1 and over(metres, (under := _longest(stack, tier - 1, facts)) + self.limit):
            return say("{metres:g} m would overhang {under:g} m", metres=metres, under=under)
        return None

    def admits(self, stack: Stack, tier: int, tags: list[str], facts: FactBook) -> list[str]:
        """Tier by tier, as long as enough of them are short enough to fill it."""
        if tier == 1:
            return tags
        under, begun = _longest(stack, tier - 1, facts), stack.above(tier - 1)
        slots = stack.size.width - len(begun)
        while True:
            short = [tag for tag in tags if not over(facts.length(tag), under + self.limit)]
            if len(short) < slots or slots >= stack.room or len(short) == len(tags):
                return short
            under = max(under, *map(facts.support, short + begun))
            slots += stack.size.width


def _longest(stack: Stack, tier: int, facts: FactBook) -> float:
    return max(map(facts.support, filter(None, stack.tiers[tier - 1])))
