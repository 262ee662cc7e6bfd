"""The mode, with its two pages."""

from PySide6.QtWidgets import QStackedWidget

from ssbgui.study import Settings
from ssbgui.study.race import Heat
from ssbgui.ui.compare.race import Race
from ssbgui.ui.compare.study import Study
from ssbgui.ui.mode import Mode, add_key
from ssbgui.ui.widgets import Switch, column, row
from ssbgui.ui.words import tr
from ssbgui.ui.workspace import Workspace


class Compare(Mode):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.race, self.study = Race(workspace), Study()
        self.switch = Switch(tr("Compare"), {"race": tr("Race"), "study": tr("Study")})
        self._bars, self._pages = QStackedWidget(), QStackedWidget()
        for page in (self.race, self.study):
            self._bars.addWidget(page.bar)
            self._pages.addWidget(page)
        top = row(self.switch, self._bars, spacing=24, grow=self._bars)
        self.setLayout(column(top, self._pages, margin=8, grow=self._pages))
        self.switch.chosen.connect(self.show_page)
        self.race.study_wanted.connect(self._run_study)
        self.study.race_wanted.connect(self._open_race)
        add_key(self, tr("Switch between Race and Study"), "Ctrl+T", self._turn)

    def show_page(self, name: str) -> None:
        self.race.duel.pause()
        page = self.race if name == "race" else self.study
        self.switch.set_value(name)
        self._bars.setCurrentWidget(page.bar)
        self._pages.setCurrentWidget(page)

    def take_yard(self) -> None:
        self.race.take_open_yard()
        self.show_page("race")

    def enter(self) -> None:
        self.study.warm_up()

    def leave(self) -> None:
        self.race.duel.pause()

    def shut_down(self) -> None:
        self.race.duel.cancel_planning()
        self.study.shut_down()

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
        ]

    def _turn(self) -> None:
        self.show_page("study" if self.switch.value == "race" else "race")

    def _run_study(self, settings: Settings) -> None:
        self.show_page("study")
        timed = settings.goal == "time" and any(each.strategy.searches for each in settings.contenders)
        self.study.measure.set_value("time" if timed else "reshuffles")
        self.study.run(settings)

    def _open_race(self, heat: Heat, origin: str) -> None:
        self.show_page("race")
        self.race.open(heat, origin)
