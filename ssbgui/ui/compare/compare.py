"""The mode, with its three pages."""

import functools
import itertools

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QAbstractButton, QAbstractSpinBox, QComboBox, QStackedWidget, QWidget

from ssbgui.compiled import cache
from ssbgui.study import Settings
from ssbgui.study.engine import ENGINE
from ssbgui.study.race import Heat
from ssbgui.ui.compare.race import Race
from ssbgui.ui.compare.replay.page import Replay
from ssbgui.ui.compare.study import Study
from ssbgui.ui.mode import Mode, add_key
from ssbgui.ui.tasks import Task
from ssbgui.ui.widgets.controls import Switch, column, row
from ssbgui.ui.words import tr
from ssbgui.ui.workspace import Workspace

Page = Race | Study | Replay

_CONTROLS = QAbstractButton, QAbstractSpinBox, QComboBox


class Compare(Mode):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.switch = Switch(
            tr("Compare"), {"race": tr("Race"), "study": tr("Study"), "replay": tr("Replay")}
        )
        self._bars, self._pages = QStackedWidget(), QStackedWidget()
        top = row(self.switch, self._bars, spacing=24, grow=self._bars)
        self.setLayout(column(top, self._pages, margin=8, grow=self._pages))
        self.race = Race(workspace, self._pages)
        self._add(self.race)
        self._warming = Task(self)
        self._soon = QTimer(self, singleShot=True, interval=500)  # the race is drawn first
        self._soon.timeout.connect(self._warm_up)
        self.switch.chosen.connect(self.show_page)
        self.race.study_wanted.connect(self._run_study)
        add_key(self, tr("Go on to Race, Study or Replay"), "Ctrl+T", self._turn)

    @functools.cached_property
    def study(self) -> Study:
        """Built when it is first wanted, so that the race opens sooner."""
        study = Study(self.workspace, self._pages)
        study.race_wanted.connect(self._open_race)
        self._add(study)
        return study

    @functools.cached_property
    def replay(self) -> Replay:
        replay = Replay(self.workspace, self._pages)
        replay.sources.changed.connect(self._name_subject)
        self._add(replay)
        return replay

    def show_page(self, name: str) -> None:
        self._pause()
        page: Page = getattr(self, name)
        self.switch.set_value(name)
        if not any(button.hasFocus() for button in self.switch.buttons.values()):
            self.setFocus()  # or a field of the new page would take it, and with it the Space key
        self._bars.setCurrentWidget(page.bar)
        self._pages.setCurrentWidget(page)
        self._name_subject()

    def take_yard(self) -> None:
        """A new crane speed or site rule from the editor is replayed at once."""
        self.race.take_open_yard()
        replay = self._pages.findChild(Replay)
        if replay and replay.sources.follows_open_yard:
            replay.sources.use_open_yard()
        if not (replay and replay.sources.follows_open_yard and self.switch.value == "replay"):
            self.show_page("race")

    def enter(self) -> None:
        self._soon.start()

    def leave(self) -> None:
        self._soon.stop()
        self._pause()

    def help_text(self) -> list[str]:
        return [
            tr(
                "Race plays the open yard under two strategies. They keep in step: whichever gets a bundle "
                "out first waits for the other. One yard can go either way, so run it on many before you "
                "conclude."
            ),
            tr(
                "Study plays every strategy on the same random yards. Runs that meet a dead end are counted, "
                "and are in no average. Click a point to race one of its yards, and again for the next."
            ),
            tr(
                "Replay works through a plant's own goods in and out, as operators would and by advice. "
                "Choose the stock and the history, or the made-up example plant. Click a day to watch it."
            ),
        ]

    def _name_subject(self) -> None:
        """Replay doesn't work on the open yard, so the top bar must not name that."""
        self.title = ""
        if self.switch.value == "replay":
            self.title = ", ".join(self.replay.sources.names) or tr("A made-up plant")
        self.title_changed.emit()

    def _pause(self) -> None:
        self.race.pair.pause()
        if replay := self._pages.findChild(Replay):
            replay.pause()

    def _add(self, page: Page) -> None:
        self._bars.addWidget(page.bar)
        self._pages.addWidget(page)
        # Tab goes through the bar before the page under it.
        controls = (each for each in page.bar.findChildren(QWidget) if isinstance(each, _CONTROLS))
        for one, other in itertools.pairwise([self.switch.buttons["replay"], *controls]):
            self.setTabOrder(one, other)

    def _warm_up(self) -> None:
        """Compile the study's engine while the presenter is still talking."""
        if not (cache.is_loaded(ENGINE) or self._warming.running):
            self._warming.start(functools.partial(cache.load, ENGINE))

    def _turn(self) -> None:
        names = list(self.switch.buttons)
        self.show_page(names[(names.index(self.switch.value) + 1) % len(names)])

    def _run_study(self, settings: Settings) -> None:
        self.study.measure.set_value("time" if self.race.pair.by_time else "reshuffles")
        self.study.run(settings)
        self.show_page("study")

    def _open_race(self, heat: Heat, origin: str) -> None:
        self.show_page("race")
        self.race.open(heat, origin)
