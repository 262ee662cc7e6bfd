"""The plant's own cost of an hour, and how much of the advice it expects to be followed."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QLineEdit

from ssbgui.study.replay.savings import MOST_RATE, Rates
from ssbgui.study.replay.scenarios import USUALLY_FOLLOWED
from ssbgui.ui.widgets.controls import STRETCH, column, form, label, spin
from ssbgui.ui.widgets.numbers import DecimalBox
from ssbgui.ui.words import tr
from ssbgui.ui.workspace import Settings


class Costs(QFrame):
    rates_changed = Signal()

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._settings = settings
        self.crane = self._rate(tr("A crane hour"), "crane-cost")
        self.truck = self._rate(tr("A truck's hour of waiting"), "truck-cost")
        self.currency = QLineEdit(settings.get("currency", Rates().currency), maxLength=4)
        self.currency.setAccessibleName(tr("Currency"))
        self.currency.textEdited.connect(self._keep)
        self.followed = spin(tr("Advice that is followed"), 0, 100, round(100 * USUALLY_FOLLOWED), " %")
        hint = label(tr("Without your own costs, the savings are in hours."), "muted", wrap=True)
        fields = form(self.crane, self.truck, self.currency, self.followed)
        for field in (self.crane, self.truck, self.currency, self.followed):
            field.setFixedWidth(150)
        self.setLayout(column(label(tr("Our costs"), "strong"), fields, hint, STRETCH, margin=12))

    @property
    def rates(self) -> Rates:
        return Rates(self.crane.value(), self.truck.value(), self.currency.text().strip())

    def _rate(self, name: str, key: str) -> DecimalBox:
        box = DecimalBox(maximum=MOST_RATE, decimals=2, singleStep=5, specialValueText=" ")
        box.setAccessibleName(name)
        box.setValue(self._settings.get(key, 0.0))
        box.valueChanged.connect(self._keep)
        return box

    def _keep(self) -> None:
        for key, value in zip(("crane-cost", "truck-cost", "currency"), self.rates, strict=True):
            self._settings.set(key, value)
        self.rates_changed.emit()
