"""The controls that choose a strategy and what it knows."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from ssbgui.strategies import STRATEGIES, Options, Strategy, make_strategy
from ssbgui.ui.widgets.controls import Button, Chooser, form, label, row
from ssbgui.ui.widgets.theme import Colours, colours
from ssbgui.ui.words import tip, tr, worded

_COLOUR_ORDER = ("least-time", "ns", "ls", "minmax", "search", "skilled", "recorded")


def colour_number(name: str) -> int:
    """A strategy's own place in the theme's `series`, on every screen and page."""
    return list(dict.fromkeys([*_COLOUR_ORDER, *STRATEGIES, name])).index(name)


def strategy_colour(name: str, theme: Colours | None = None) -> str:
    series = (theme or colours()).series
    return series[colour_number(name) % len(series)]


def plain_title(strategy: type[Strategy] | Strategy) -> str:
    """Its name, with a plain phrase where the name alone says nothing to a manager."""
    plain = {"minmax": tr("By order"), "ns": tr("Habit")}.get(strategy.name)
    return f"{plain} ({worded(strategy.title)})" if plain else worded(strategy.title)


def strategy_chooser(name: str) -> Chooser:
    chooser = Chooser(name, {key: plain_title(strategy) for key, strategy in STRATEGIES.items()})
    for index, strategy in enumerate(STRATEGIES.values()):
        chooser.setItemData(index, tip(worded(strategy.summary)), Qt.ItemDataRole.ToolTipRole)
    return chooser


def known_chooser() -> Chooser:
    """Its value is how many order numbers are known, or None for all."""
    ahead = {n: tr("The next {n}", n=n) for n in (2, 3, 5, 10, 20, 50)}
    chooser = Chooser(tr("Order known"), {1: tr("Only the wanted one"), **ahead, None: tr("The whole order")})
    chooser.setToolTip(tip(tr("How far ahead do we know the order?")))
    chooser.set_value(None)
    return chooser


def goal_chooser() -> Chooser:
    return Chooser(tr("Goal"), {"reshuffles": tr("Fewest reshuffles"), "time": tr("Least crane time")})


def ties_chooser() -> Chooser:
    chooser = Chooser(
        tr("Equal stacks"), {"nearest": tr("Take the nearest"), "random": tr("Any, as in the paper")}
    )
    chooser.setToolTip(tip(tr("How to choose between equally good stacks")))
    return chooser


class StrategyBox(QWidget):
    """Shows only the options that the chosen strategy uses, and the rare ones only when asked."""

    changed = Signal()

    def __init__(self, *rare: QWidget) -> None:
        super().__init__()
        self.name = strategy_chooser(tr("Strategy"))
        self.known = known_chooser()
        self.goal = goal_chooser()
        self.ties = ties_chooser()
        self.more = Button(tr("More options"), self._arrange, icon="settings", key="Ctrl+P", bare=True)
        self.more.setCheckable(True)
        self._rare = rare
        self._form = form(self.known, self.goal, self.ties, *rare)
        self._form.setVerticalSpacing(5)
        self._form.insertRow(
            0,
            row(label(self.name.accessibleName(), "muted"), self.name, self.more, spacing=4, grow=self.name),
        )
        self.setLayout(self._form)
        for chooser in self._choosers():
            chooser.setSizeAdjustPolicy(Chooser.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            chooser.chosen.connect(self._chosen)
        self.restore([])

    def strategy(self) -> Strategy:
        options = Options(ties=self.ties.value, known=self.known.value, goal=self.goal.value)
        return make_strategy(self.name.value, options)

    def values(self) -> list[object]:
        return [chooser.value for chooser in self._choosers()]

    def restore(self, values: list[object]) -> None:
        for chooser, value in zip(self._choosers(), values, strict=False):
            chooser.set_value(value)
        self._values = self.values()
        if self.ties.value != "nearest":
            self.more.setChecked(True)
        self._arrange()

    def _arrange(self) -> None:
        strategy = STRATEGIES[self.name.value]
        self.name.setToolTip(tip(worded(strategy.summary)))
        self._form.setRowVisible(self.goal, strategy.searches)
        self._form.setRowVisible(self.ties, self.more.isChecked() and not strategy.searches)
        for field in self._rare:
            self._form.setRowVisible(field, self.more.isChecked())

    def _choosers(self) -> list[Chooser]:
        return [self.name, self.known, self.goal, self.ties]

    def _chosen(self) -> None:
        if self.values() != self._values:
            self.restore([])
            self.changed.emit()
