"""The headline and the figures under it, as text for the window and the PDF alike."""

import math

from ssbgui.study.replay import Outcome, wording
from ssbgui.study.replay.comparison import Comparison
from ssbgui.study.replay.savings import Rates, Saving, saving_a_year
from ssbgui.study.replay.wording import ACTIVITIES, title
from ssbgui.ui.compare.figure_table import Figures
from ssbgui.ui.words import number, tr, worded


def first_sentence(comparison: Comparison, rates: Rates) -> str:
    verdict = wording.verdict(comparison.baseline, comparison.advice, comparison.inputs.history.days)
    least = (min(each.crane_hours, _worth(each, rates)) for each in comparison.range or ())
    if comparison.range and comparison.saving.crane_hours > 0 and min(least) <= 0:
        return tr("There may be no saving at all: {verdict}", verdict=verdict)
    return worded(verdict)


def year_sentence(comparison: Comparison, rates: Rates) -> str:
    if comparison.advice.dead_end or comparison.baseline.dead_end:
        return ""
    worth = _worth(comparison.saving, rates)
    text = tr("That saves about {amount} a year.", amount=_amount(worth, rates))
    if worth < 0:
        text = tr("That costs about {amount} more a year.", amount=_amount(-worth, rates))
    if not (worths := [_worth(each, rates) for each in comparison.range or ()]):
        return text
    values = {"text": text, "least": _rounded(min(worths)), "most": _amount(max(worths), rates)}
    return tr("{text} Under other assumptions, the saving is {least} to {most}.", **values)


def where_the_time_went(comparison: Comparison) -> Figures:
    every = *comparison.baselines, comparison.advice
    activities = {key: name for key, name in ACTIVITIES.items() if key != "tidying" or every[-1].terms.tidy}
    hours = {worded(name): [each.hours_of(key) for each in every] for key, name in activities.items()}
    hours[tr("Crane time")] = [each.crane_hours for each in every]
    rows = [_row(name, values, 1, " h") for name, values in hours.items()]
    rows.append(_row(tr("A truck waits"), [each.truck_minutes for each in every], 0, " min"))
    rows.append(_row(tr("Reshuffles"), [each.tally.reshuffles for each in every], 0))
    header = [tr("Where the time went"), *(worded(title(each)) for each in every), tr("Change")]
    return Figures(header, rows, frozenset({len(hours) - 1, len(hours)}))


def day_figures(comparison: Comparison, index: int) -> Figures:
    both = comparison.baseline.days[index], comparison.advice.days[index]
    rows = [[tr("Crane time"), *(number(day.crane_hours, 1) + " h" for day in both)]]
    waits = ("–" if day.truck_minutes is None else number(day.truck_minutes) + " min" for day in both)
    rows += [[tr("A truck waits"), *waits], [tr("Reshuffles"), *(str(d.reshuffles) for d in both)]]
    names = (worded(title(each)) for each in (comparison.baseline, comparison.advice))
    return Figures([tr("The whole day"), *names], rows)


def a_year(comparison: Comparison, rates: Rates) -> Figures:
    """All that make up the range, and last the advice that is not always followed."""
    savings, rows = comparison.estimates, []
    if followed := comparison.followed:
        savings[followed.title] = comparison.saving_in(followed)
    for name, saving in savings.items():
        cells = [tr("It meets a dead end.") if comparison.is_whole else "…"]
        if saving:
            cells = [*map(_rounded, saving), *[_amount(rates.money(saving), rates)] * rates.are_given]
        rows.append([worded(name), *cells])
    header = [tr("Saved in a year"), tr("Crane hours"), tr("Truck hours"), *[tr("Money")] * rates.are_given]
    return Figures(header, rows, frozenset({0}))


def what_ifs(comparison: Comparison, rates: Rates) -> Figures:
    """Side by side, without the advice and with it."""
    today = comparison.skilled

    def cells(*both: Outcome) -> list[str]:
        spent = (f"{number(each.crane_hours)} h / {number(each.truck_minutes)} min" for each in both)
        saved = (_worth(saving_a_year(today.days, each.days), rates) for each in both)
        return [*spent, *(f"{_rounded(each)} {rates.currency if rates.are_given else 'h'}" for each in saved)]

    rows = [[tr("As it is"), *cells(today, comparison.advice)]]
    for scenario in filter(None, (comparison.followed, *comparison.what_ifs)):
        if both := comparison.outcomes(scenario):
            operator = today if scenario is comparison.followed else both[0]
            rows.append([worded(scenario.title), *cells(operator, both[1])])
        else:
            stuck = all(request in comparison.done for request in scenario.requests)
            note = worded(scenario.note) if scenario.note else tr("It meets a dead end.") if stuck else "…"
            rows.append([worded(scenario.title), note])
    names = tr("Without advice"), tr("With advice")
    header = (f"{name}\n{what}" for what in (tr("crane / truck"), tr("saved a year")) for name in names)
    return Figures([tr("What if"), *header], rows, frozenset({0}))


def assumed(comparison: Comparison) -> list[str]:
    topics = wording.assumptions(comparison.inputs, comparison.baselines, comparison.advice)
    return ["• " + " ".join(map(worded, topic)) for topic in topics]


def learned(comparison: Comparison) -> str:
    lines = " ".join(map(worded, comparison.learned))
    return lines and tr("What the advice has learned: {lines}", lines=lines)


def what_ifs_note() -> str:
    return tr(
        "Each change is made alone. The crane's hours and a truck's wait are those of the history. Savings "
        "are against a skilled operator in the hall as it is. A difference of a few percent may be chance."
    )


def _worth(saving: Saving, rates: Rates) -> float:
    return rates.money(saving) if rates.are_given else saving.crane_hours


def _amount(worth: float, rates: Rates) -> str:
    if rates.are_given:
        return f"{_rounded(worth)} {rates.currency}".strip()
    return tr("{hours} crane hours", hours=_rounded(worth))


def _rounded(value: float) -> str:
    """To two digits: a year that is scaled up from some weeks has no more."""
    whole = round(value, min(0, 1 - math.floor(math.log10(abs(value))))) if value else 0
    return "−" * (whole < 0) + f"{abs(whole):,.0f}".replace(",", "\N{NARROW NO-BREAK SPACE}")


def _row(name: str, values: list[float], decimals: int, unit: str = "") -> list[str]:
    """The change is from the last baseline to the advice."""
    change = round(values[-1], decimals) - round(values[-2], decimals)
    sign = "" if round(change, decimals) == 0 else "−" if change < 0 else "+"
    texts = *(number(value, decimals) for value in values), sign + number(abs(change), decimals)
    return [name, *(text + unit for text in texts)]
