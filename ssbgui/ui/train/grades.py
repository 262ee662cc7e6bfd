"""How a grade looks: a colour, and always a sign and a word with it."""

from ssbgui.training.by_seconds.grader import TimedVerdict
from ssbgui.training.verdict import GRADE_NAMES, Grade, Verdict
from ssbgui.ui.widgets.banner import Tone
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import number, tr, worded

SIGNS: dict[Grade, str] = {"best": "★", "good": "✓", "inaccuracy": "!", "mistake": "✗"}
TONES: dict[Grade, Tone] = {"best": "good", "good": "info", "inaccuracy": "warning", "mistake": "error"}


def grade_colour(grade: Grade) -> str:
    c = colours()
    return {"best": c.destination, "good": c.accent, "inaccuracy": c.blocker, "mistake": c.danger}[grade]


def grade_name(grade: Grade) -> str:
    return f"{SIGNS[grade]} {worded(GRADE_NAMES[grade])}"


def cost(verdict: Verdict) -> str:
    if isinstance(verdict, TimedVerdict):
        return tr("It costs {seconds} s of crane time on average.", seconds=number(verdict.loss))
    if verdict.method in ("search", "minmax"):  # with the whole order known, there is no luck to average
        return tr("It costs {n} extra [reshuffle|reshuffles].", n=round(verdict.loss))
    return tr("It costs {loss} extra reshuffles on average.", loss=number(max(verdict.loss, 0.01), 2))


def percent(score: int) -> str:
    return tr("{score}%", score=score)
