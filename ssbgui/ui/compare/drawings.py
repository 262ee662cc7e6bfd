"""The three kinds of chart: against stacks, against how much is known, and bars for one size of yard."""

import html
from collections.abc import Sequence

from PySide6.QtCore import Qt

from ssbgui.study import Cell, Contender
from ssbgui.ui.compare.measured_results import MeasuredResults, both_names, share, short, signed
from ssbgui.ui.compare.panel import Dot, Panel
from ssbgui.ui.compare.series import GLYPHS, Look, looks_of
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tr, worded

_SOLID, _DASHED, _DOTTED = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine


def draw(panel: Panel, measured: MeasuredResults, occupancy: float) -> str:
    """Gives the legend as HTML, which is the same for every occupancy."""
    for_one_size = _against_known if measured.settings.sweeps else _bars
    keys = (_against_stacks if len(measured.stacks) > 1 else for_one_size)(panel, measured, occupancy)
    if measured.has_published:
        keys.append(_key("··○··", tr("Published Table 1 (Marolt & Lerher 2018)")))
    if measured.results.dead_ends:
        keys.append(_key("✖", tr("Dead ends"), colours().danger))
    return " &nbsp; &nbsp; ".join(keys)


def _against_stacks(panel: Panel, measured: MeasuredResults, occupancy: float) -> list[str]:
    """The paper's Figure 6."""
    settings, stacks = measured.settings, measured.stacks
    title = tr(
        "{occupancy:g}% full: {n} [bundle|bundles] a stack",
        occupancy=occupancy,
        n=settings.per_stack(occupancy),
    )
    panel.begin(measured, title, tr("Stacks"))
    cells, keys, slopes = [Cell(occupancy, n) for n in stacks], [], []
    for contender, look in _looks(measured):
        dots = [_dot(measured, cell.stacks, cell, contender) for cell in cells]
        panel.band(dots, look.colour)
        theirs = [
            (cell.stacks, found.mean) for cell in cells if (found := measured.published(cell, contender))
        ]
        panel.line(theirs, look.colour, _DOTTED, 1)
        panel.symbols(theirs, look._replace(symbol="o"), 5, hollow=True)
        if trend := measured.results.trend(occupancy, contender, measured.measure):
            slope, start = (value / measured.divisor for value in trend)
            reached = [dot.x for dot in dots if dot.summary.mean is not None]
            panel.line([(x, start + slope * x) for x in (reached[0], reached[-1])], look.colour, _SOLID, 1.5)
            sign = "+" if slope >= 0 else "−"
            slopes.append(_coloured(f"{short(contender)} {sign}{measured.figure(abs(slope))}", look.colour))
        panel.means(dots, look, 9 if look.symbol == "d" else 6)
        keys.append(_key(GLYPHS[look.symbol], both_names(contender), look.colour))
    notes = _dead_ends(measured, cells)
    if 0 < len(slopes) <= 4:
        notes.insert(0, _coloured(tr("Each further stack:"), colours().muted) + " " + " &nbsp;".join(slopes))
    step = next(step for step in (1, 2, 5, 10, 20) if 10 * step >= stacks[-1] - stacks[0])
    ticks = [(n, str(n)) for n in range(stacks[0], stacks[-1] + 1) if n % step == 0]
    margin = 0.03 * (stacks[-1] - stacks[0])
    panel.finish(stacks[0] - margin, stacks[-1] + margin, ticks, notes)
    return [*keys, _key("—", tr("Trend")), _key("░░", tr("± 1 standard deviation"))]


def _against_known(panel: Panel, measured: MeasuredResults, occupancy: float) -> list[str]:
    """What the information is worth. Strategies that can't use it are level lines."""
    settings, cell = measured.settings, Cell(occupancy, measured.stacks[0])
    horizons = sorted(set(settings.known), key=lambda known: (known is None, known))
    panel.begin(measured, _title(cell), tr("How many orders are known ahead"))
    keys, names, labelled = [], list(dict.fromkeys(settings.strategies)), False
    for name, look in zip(names, looks_of(names), strict=True):
        if Contender(name).strategy.uses_order:
            dots = [_dot(measured, x, cell, Contender(name, known)) for x, known in enumerate(horizons)]
            panel.band(dots, look.colour)
            style = _SOLID
            if not labelled:
                _write_changes(panel, measured, dots, look)
            labelled = True
        else:
            dots = [_dot(measured, x, cell, Contender(name)) for x in (-0.3, len(horizons) - 0.7)]
            style = _DASHED
        panel.line(
            [(dot.x, mean) for dot in dots if (mean := dot.summary.mean) is not None], look.colour, style, 2
        )
        panel.means(dots, look, 9)
        keys.append(_key(GLYPHS[look.symbol], worded(Contender(name, None).title), look.colour))
    ticks = [(x, tr("All") if known is None else str(known)) for x, known in enumerate(horizons)]
    panel.finish(-0.4, len(horizons) - 0.6, ticks, _dead_ends(measured, [cell]))
    return [*keys, _key("░░", tr("± 1 standard deviation"))]


def _bars(panel: Panel, measured: MeasuredResults, occupancy: float) -> list[str]:
    cell, keys, ticks = Cell(occupancy, measured.stacks[0]), [], []
    panel.begin(measured, _title(cell), "")
    alone = len(measured.occupancies) == 1
    for x, (contender, look) in enumerate(_looks(measured)):
        dot = _dot(measured, x, cell, contender)
        panel.bar(dot, look.colour)
        panel.means([dot], look, 10)
        if (mean := dot.summary.mean) is not None:
            panel.write(
                x, mean + (dot.summary.sd or 0), measured.figure(mean), look.colour, 26 if alone else 13
            )
        if theirs := measured.published(cell, contender):
            panel.symbols([(x + 0.15, theirs.mean)], look._replace(symbol="o"), 8, hollow=True)
        ticks.append((x, worded(contender.title) if alone else short(contender)))
        keys.append(_key(GLYPHS[look.symbol], both_names(contender), look.colour))
    panel.finish(-0.8, len(ticks) - 0.2, ticks, _dead_ends(measured, [cell]))
    return [*keys, _key("│", tr("± 1 standard deviation"))]


def _write_changes(panel: Panel, measured: MeasuredResults, dots: Sequence[Dot], look: Look) -> None:
    """Against the first strategy."""
    pixels = 16 if len(measured.occupancies) == 1 else 11
    for dot in dots:
        advantage = measured.results.advantage(dot.cell, dot.contender, measured.measure)
        if advantage and dot.summary.mean is not None:
            change = -advantage.saved.value
            text = tr("{value}%", value=("+" if round(100 * change) > 0 else "") + signed(change))
            panel.write(
                dot.x, dot.summary.mean - (dot.summary.sd or 0), text, look.colour, pixels, below=True
            )


def _dead_ends(measured: MeasuredResults, cells: Sequence[Cell]) -> list[str]:
    shares = []
    for cell in cells:
        summaries = [measured.summary(cell, contender) for contender in measured.settings.contenders]
        if stuck := sum(summary.dead_ends for summary in summaries):
            part = share(stuck, sum(summary.runs for summary in summaries))
            shares.append(tr("{share} at {n} [stack|stacks]", share=part, n=cell.stacks))
    listed = ", ".join(shares[:3]) + (", …" if len(shares) > 3 else "")
    return [_coloured(tr("Dead ends: {shares}", shares=listed), colours().danger)] if shares else []


def _looks(measured: MeasuredResults) -> list[tuple[Contender, Look]]:
    contenders = measured.settings.contenders
    return list(zip(contenders, looks_of([each.name for each in contenders]), strict=True))


def _dot(measured: MeasuredResults, x: float, cell: Cell, contender: Contender) -> Dot:
    return Dot(x, cell, contender, measured.summary(cell, contender))


def _title(cell: Cell) -> str:
    return tr("{n} [stack|stacks], {occupancy:g}% full", n=cell.stacks, occupancy=cell.occupancy)


def _key(glyph: str, text: str, colour: str = "") -> str:
    return f"<nobr>{_coloured(glyph, colour or colours().muted)} {html.escape(text)}</nobr>"


def _coloured(text: str, colour: str) -> str:
    return f"<span style='color:{colour}'>{html.escape(text)}</span>"
