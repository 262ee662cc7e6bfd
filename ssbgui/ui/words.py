"""Putting messages and figures into the user's language."""

import html
from datetime import date

from PySide6.QtCore import QCoreApplication, QDate, QLocale

from ssbgui.messages import Message
from ssbgui.yard import Tally


def _translate(template: str, count: int | None) -> str:
    return QCoreApplication.translate("ssbgui", template, None, -1 if count is None else min(count, 10**9))


def worded(message: Message) -> str:
    return message.worded(_translate, QLocale().decimalPoint())


def tr(template: str, /, **values: object) -> str:
    """Like `say`, and worded at once. The template must be a literal, so that it can be collected."""
    return worded(Message(template, values))


def number(value: float, decimals: int = 0) -> str:
    return QLocale().toString(float(value), "f", decimals)


def day_name(day: date, pattern: str = "d MMM") -> str:
    return QLocale().toString(QDate(day.year, day.month, day.day), pattern)


def duration(seconds: float) -> str:
    if seconds < 59.5:
        return tr("{seconds} s", seconds=round(seconds))
    hours, minutes = divmod(round(seconds / 60), 60)
    if hours:
        return tr("{hours} h {minutes} min", hours=hours, minutes=minutes)
    return tr("{minutes} min", minutes=minutes)


def distance(metres: float) -> str:
    if metres < 10_000:
        return tr("{metres} m", metres=number(metres))
    return tr("{kilometres} km", kilometres=number(metres / 1000, 1))


def crane_work(tally: Tally) -> str:
    return tr(
        "Crane time {time} · travel {distance}", time=duration(tally.seconds), distance=distance(tally.metres)
    )


def tip(text: str) -> str:
    """Qt guesses whether a tooltip is HTML, so make it HTML that shows exactly this text."""
    wrap = "pre" if max(map(len, text.split("\n"))) < 60 else "pre-wrap"
    return f"<p style='white-space:{wrap}'>{html.escape(text)}</p>" if text else ""


def literal(text: str) -> str:
    """For buttons, tabs and menus, where a single & would mark a shortcut."""
    return text.replace("&", "&&")


def gap(reshuffles: int, lower_bound: int) -> str:
    """How far a whole plan may be from the best possible."""
    if reshuffles == lower_bound:
        return tr("This plan needs {n} [reshuffle|reshuffles]. No plan needs fewer.", n=reshuffles)
    return tr(
        "This plan needs {n} [reshuffle|reshuffles]. Any plan needs at least {bound}.",
        n=reshuffles,
        bound=lower_bound,
    )
