"""The same yard under two strategies, side by side."""

import functools
from dataclasses import replace

from PySide6.QtCore import QEvent, QSignalBlocker, Signal
from PySide6.QtWidgets import QBoxLayout, QSizePolicy, QWidget

from ssbgui.messages import Refusal
from ssbgui.strategies import STRATEGIES, Options
from ssbgui.study.race import Heat, many_like
from ssbgui.ui.compare.export import offer_chart, save_race
from ssbgui.ui.compare.form import arrivals_spin
from ssbgui.ui.compare.lane import Lane
from ssbgui.ui.compare.paired_players import PairedPlayers
from ssbgui.ui.compare.race_chart import RaceChart
from ssbgui.ui.compare.scoreboard import Scoreboard
from ssbgui.ui.compare.series import looks_of
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import STRETCH, Button, ShortLabel, Switch, card, column, label, row
from ssbgui.ui.widgets.strategy_box import goal_chooser, known_chooser, ties_chooser
from ssbgui.ui.words import tr
from ssbgui.ui.workspace import Workspace
from ssbgui.ui.yard_view.transport import Transport

_SPEED = 8  # so that a typical race takes about two minutes


class Race(QWidget):
    """`bar` holds its controls, for the mode to put beside its own switch."""

    study_wanted = Signal(object)  # the study's Settings

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.heat = Heat(workspace.yard, ("ns", "ls"), Options())
        self.pair = PairedPlayers(workspace.yard, self)
        self.banner = Banner()
        self.lanes = [
            Lane(name, player, workspace, self.pair.cancel_planning)
            for name, player in zip(
                (tr("Left strategy"), tr("Right strategy")), self.pair.players, strict=True
            )
        ]
        self.chart = RaceChart(self.pair)
        self.scoreboard = Scoreboard(self.pair, self._run_many, self._add_stack)
        self.transport = Transport(self.pair, _SPEED)
        self.bar = self._make_bar()
        self._lay_out()
        self._connect()
        self._set_origin("")

    def take_open_yard(self) -> None:
        options = replace(self.heat.options, seed=0, time_limit=Options.time_limit)
        heat = replace(self.heat, yard=self._workspace.yard, options=options)
        self._set_origin("")
        self._load(heat if heat.yard.bundles else replace(heat, arrivals=0))

    def open(self, heat: Heat, origin: str) -> None:
        """A yard that is not the open one, and a few words on where it is from."""
        self._set_origin(origin)
        self._load(heat)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange:
            self._colour()
        super().changeEvent(event)

    def _make_bar(self) -> QWidget:
        self.known, self.goal, self.ties = known_chooser(), goal_chooser(), ties_chooser()
        self.arrivals = arrivals_spin()
        self.view = Switch(tr("View"), {"scene": tr("Scene"), "plan": tr("From above"), "board": tr("Board")})
        self.save = Button(tr("Save chart…"), self._save, icon="save", key="Ctrl+Shift+E", bare=True)
        for chooser in (self.known, self.goal, self.ties):
            chooser.setMinimumWidth(96)  # in a narrow window they give way
        fields = (self.known, self.ties, self.arrivals)
        labelled = (row(label(field.accessibleName(), "muted"), field, spacing=6) for field in fields)
        bar = QWidget()
        bar.setLayout(row(*labelled, self.goal, STRETCH, self.view, self.save, spacing=14))
        return bar

    def _lay_out(self) -> None:
        self.origin = ShortLabel("", "muted")
        self.home = Button(tr("Back to the open yard"), self.take_open_yard, icon="undo", role="flat")
        self._halls, below = _halves(*self.lanes), _halves(card(column(self.chart), 4), self.scoreboard)
        self.chart.setMinimumHeight(136)
        self.chart.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._origin_bar = QWidget()
        self._origin_bar.setLayout(row(self.origin, self.home, grow=self.origin))
        self._layout = column(self.banner, self._origin_bar, self._halls, below, self.transport)
        self._layout.setStretchFactor(self._halls, 3)
        self._layout.setStretchFactor(below, 1)
        self.setLayout(self._layout)

    def _connect(self) -> None:

        for chooser in (self.known, self.goal, self.ties, *(lane.strategy for lane in self.lanes)):
            chooser.chosen.connect(self._chosen)
        self.arrivals.valueChanged.connect(self._chosen)
        for lane in self.lanes:
            self.view.chosen.connect(lane.show_view)
        self._workspace.style_changed.connect(self._show_view)
        self._show_view()
        self.pair.changed.connect(self._refresh)

    def _show_view(self) -> None:
        """Scene or plan may have been chosen in another mode."""
        if self.view.value != "board":
            self.view.set_value(self.lanes[0].scene.views.value)

    def _chosen(self) -> None:
        """Any change starts the race again: half a race under other rules would prove nothing."""
        options = replace(
            self.heat.options, known=self.known.value, goal=self.goal.value, ties=self.ties.value
        )
        left, right = (lane.strategy.value for lane in self.lanes)
        heat = Heat(self.heat.yard, (left, right), options, self.arrivals.value())
        if heat != self.heat:
            self._load(heat)

    def _load(self, heat: Heat) -> None:
        self.banner.clear()
        try:
            self.pair.load(heat)
            self.heat = heat
        except Refusal as refusal:
            self.banner.refuse(refusal)
        options = self.heat.options
        self.known.set_value(options.known)
        self.goal.set_value(options.goal)
        self.ties.set_value(options.ties)
        for lane, name in zip(self.lanes, self.heat.names, strict=True):
            lane.strategy.set_value(name)
        with QSignalBlocker(self.arrivals):
            self.arrivals.setValue(self.heat.arrivals)
        self.goal.setVisible(any(STRATEGIES[name].searches for name in self.heat.names))
        self._colour()

    def _set_origin(self, origin: str) -> None:
        self.origin.setText(origin)
        self._origin_bar.setVisible(bool(origin))

    def _colour(self) -> None:
        for lane, look in zip(self.lanes, looks_of(self.heat.names), strict=True):
            lane.set_look(look)

    def _refresh(self) -> None:
        pair = self.pair
        done, total = pair.dispatched, pair.total
        bound = max(player.lower_bound or 0 for player in pair.players)  # both are proven for the one yard
        for lane in self.lanes:
            waiting = lane.player.run.tally.dispatched > done
            lane.refresh(bound, waiting=waiting, by_time=pair.by_time, decided=pair.decided)
        self._layout.setStretchFactor(self._halls, 0 if pair.decided else 3)
        self.chart.refresh()
        self.scoreboard.refresh()
        self.save.setEnabled(any(player.position for player in pair.players))
        words = tr("Dispatched {done} of {all}", done=done, all=total)
        self.transport.show_state(done, total, words)

    def _add_stack(self) -> None:
        """For both, and from the start, so that the race stays fair."""
        yard = self.heat.yard.copy()
        stack = yard.add_temporary_stack()
        self.open(
            replace(self.heat, yard=yard), tr("Both now have the temporary stack {stack}.", stack=stack.name)
        )

    def _save(self) -> None:
        self.pair.pause()
        choosers = (each for each in (self.known, self.ties, self.goal) if not each.isHidden())
        options = [f"{each.accessibleName()}: {each.currentText()}" for each in choosers]
        options.append(f"{self.arrivals.accessibleName()}: {self.arrivals.text()}")
        lines = self.origin.text() or self._workspace.name, "  ·  ".join(options), self.transport.where.text()
        offer_chart(self.banner, "race", functools.partial(save_race, self.pair, "\n".join(lines)))

    def _run_many(self) -> None:
        self.banner.attempt(lambda: self.study_wanted.emit(many_like(self.heat)))


def _halves(*widgets: QWidget) -> QBoxLayout:
    """Equal, whatever they hold."""
    layout = row(*widgets)
    for widget in widgets:
        widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout.setStretchFactor(widget, 1)
    return layout
