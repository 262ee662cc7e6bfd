"""The study's settings as fields."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QSpinBox, QWidget

from ssbgui.messages import Refusal, say
from ssbgui.strategies import STRATEGIES
from ssbgui.study import Settings, typed
from ssbgui.study.settings import MAX_DISPATCHES, SEEDS
from ssbgui.ui.widgets.controls import Chooser, column, form, label, row, spin
from ssbgui.ui.widgets.numbers import DecimalBox
from ssbgui.ui.widgets.strategy_box import goal_chooser, known_chooser, plain_title, ties_chooser
from ssbgui.ui.words import literal, tip, tr, worded
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH

HORIZONS = (1, 2, 3, 5, 10, 20, 50, None)
_EACH = "each"


def arrivals_spin() -> QSpinBox:
    box = spin(tr("Arrivals"), 0, MAX_DISPATCHES, 0)
    box.setSpecialValueText(tr("None"))
    box.setSingleStep(50)
    box.setToolTip(tip(tr("For this many dispatches, in a random order, a new bundle arrives after each.")))
    return box


class StudyForm(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._order: tuple[str, ...] = ()  # the first is the baseline
        self.strategies = {name: QCheckBox(literal(plain_title(each))) for name, each in STRATEGIES.items()}
        self.stacks = _line(tr("Stacks"), tr("Such as 8, 2-20 or 4, 8, 16"))
        self.occupancies = _line(tr("How full, %"), tr("Such as 33, 50, 67, 83"))
        self.tiers, self.wide = spin(tr("Tiers"), 1, MAX_TIERS, 6), spin(tr("Width"), 1, MAX_WIDTH, 3)
        self.runs = spin(tr("Yards of each kind"), 0, SEEDS - 1, 30)  # too many get an answer, not a dead key
        self.seed = spin(tr("Random number"), 0, SEEDS - 1, 0)
        self.seed.setToolTip(tip(tr("The same number gives the same random yards.")))
        self.ties, self.known, self.goal = ties_chooser(), known_chooser(), goal_chooser()
        ahead: dict[object, str] = {}
        for value in HORIZONS:
            self.known.set_value(value)
            ahead[value] = self.known.currentText()
        self.known.set_choices(ahead | {_EACH: tr("Compare them all")})
        self.time_limit = DecimalBox(minimum=0.01, maximum=600, singleStep=0.1, suffix=" s")
        self.time_limit.setAccessibleName(tr("Time to search"))
        self.arrivals = arrivals_spin()
        self._lay_out()
        self._connect()
        self.fill(Settings())

    def settings(self) -> Settings:
        """Raises a Refusal that says what is wrong."""
        names = (
            name for name in dict.fromkeys([*self._order, *STRATEGIES]) if self.strategies[name].isChecked()
        )
        settings = Settings(
            tuple(names),
            typed.read_stacks(self.stacks.text()),
            typed.read_occupancies(self.occupancies.text()),
            runs=self.runs.value(),
            seed=self.seed.value(),
            ties=self.ties.value,
            tiers=self.tiers.value(),
            width=self.wide.value(),
            known=HORIZONS if self.known.value == _EACH else (self.known.value,),
            goal=self.goal.value,
            time_limit=self.time_limit.value(),
            arrivals=self.arrivals.value(),
        )
        if settings.sweeps and len(settings.stacks) > 1:
            raise Refusal(say("To compare how far ahead the order is known, give one number of stacks."))
        return settings

    def fill(self, settings: Settings) -> None:
        with QSignalBlocker(self):
            self._order = settings.strategies
            for name, box in self.strategies.items():
                box.setChecked(name in settings.strategies)
            self.stacks.setText(typed.write_stacks(settings.stacks))
            self.occupancies.setText(typed.write_occupancies(settings.occupancies))
            self.runs.setValue(settings.runs)
            self.seed.setValue(settings.seed)
            self.ties.set_value(settings.ties)
            self.tiers.setValue(settings.tiers)
            self.wide.setValue(settings.width)
            self.known.set_value(_EACH if len(settings.known) > 1 else settings.known[0])
            self.goal.set_value(settings.goal)
            self.time_limit.setValue(settings.time_limit)
            self.arrivals.setValue(settings.arrivals)
        self._changed()

    def _lay_out(self) -> None:
        boxes = column(spacing=3)
        for name, box in self.strategies.items():
            box.setAccessibleName(worded(STRATEGIES[name].title))
            box.setToolTip(tip(worded(STRATEGIES[name].summary)))
            boxes.addWidget(box)
        size = QWidget()
        size.setAccessibleName(tr("Tiers × width"))
        size.setLayout(row(self.tiers, self.wide, spacing=4))
        self._form = form(
            *(self.stacks, self.occupancies, size, self.runs, self.seed, self.ties),
            *(self.arrivals, self.known, self.goal, self.time_limit),
        )
        self._form.setVerticalSpacing(4)
        for chooser in (self.ties, self.known, self.goal):
            chooser.setSizeAdjustPolicy(Chooser.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setLayout(column(label(tr("Strategies"), "muted"), boxes, self._form, spacing=5))

    def _connect(self) -> None:
        for box in self.strategies.values():
            box.toggled.connect(self._changed)
        for line in (self.stacks, self.occupancies):
            line.textChanged.connect(self._changed)
        for number in (self.tiers, self.wide, self.runs, self.seed, self.time_limit, self.arrivals):
            number.setKeyboardTracking(True)  # a click on Run doesn't take the focus
            number.valueChanged.connect(self._changed)
        for chooser in (self.ties, self.goal):
            chooser.chosen.connect(self._changed)
        self.known.chosen.connect(self._known_chosen)

    def _known_chosen(self) -> None:
        """Knowing the order means nothing without a strategy that uses it."""
        users = [self.strategies[name] for name, strategy in STRATEGIES.items() if strategy.uses_order]
        if not any(box.isChecked() for box in users):
            users[0].setChecked(True)
        self._changed()

    def _changed(self) -> None:
        searching = any(
            STRATEGIES[name].searches and box.isChecked() for name, box in self.strategies.items()
        )
        for field in (self.goal, self.time_limit):
            self._form.setRowVisible(field, searching)
        self.changed.emit()


def _line(name: str, example: str) -> QLineEdit:
    line = QLineEdit(maxLength=80)
    line.setAccessibleName(name)
    line.setToolTip(tip(example))
    return line
