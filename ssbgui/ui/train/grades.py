"""How a grade looks: a colour, and always a sign and a word with it."""

from ssbgui.training.course.records import Result
from ssbgui.training.verdict import GRADE_NAMES, Grade, TimedVerdict, Verdict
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


def explanation(verdict: Verdict) -> str:
    sentences = [worded(verdict.why)]
    if verdict.against_goal:
        sentences.append(tr("Your move was against the goal."))
    if isinstance(verdict, TimedVerdict) and verdict.loss:
        sentences.append(tr("It costs {seconds} s of crane time on average.", seconds=number(verdict.loss)))
    return " ".join(sentences)


def mark(result: Result | None) -> str:
    """For a lesson's row, and its cell in the instructor's grid."""
    return f"{'✓' if result.passed else '✗'} {percent(result.score)}" if result else ""


def percent(score: int) -> str:
    return tr("{score}%", score=score)
