"""The instruction: which bundle, from where, to where and why, and beside it the steps ahead."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QLayout, QStackedWidget, QWidget

from ssbgui.shift.actions import advice, trucks
from ssbgui.shift.state.state import State
from ssbgui.strategies.base import dispatch
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.widgets.card import Card
from ssbgui.ui.advise.widgets.scaling import RIGHT, ScaledText, across, down, plate
from ssbgui.ui.advise.widgets.steps import StepList
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tr, worded
from ssbgui.ui.yard_view.board import Board
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.marks import marks_for
from ssbgui.ui.yard_view.plan import PlanFromAbove
from ssbgui.ui.yard_view.scene.scene import Scene
from ssbgui.yard import Move, Yard

_LAPTOP = 700  # pixels high: in a lower window, the board's cards may be smaller


class Panel(QWidget):
    def __init__(self, layout: QLayout) -> None:
        super().__init__()
        self.edge = ""
        self.setLayout(layout)

    def resizeEvent(self, event: QResizeEvent) -> None:
        side, top = min(14, self.width() // 28), min(8, self.height() // 24)
        self.setContentsMargins(side, top, side, top)

    def paintEvent(self, event: QPaintEvent) -> None:
        c = colours()
        with QPainter(self) as painter:
            edge = getattr(c, self.edge or "line")
            plate(painter, QRectF(self.rect()), QColor(c.panel), edge, 6 if self.edge else 1)


class End(Panel):
    """One end of the move: in words, and under them on its stack's card."""

    def __init__(self, verb: str, ink: str) -> None:
        self.name = ScaledText(size=0.88, ink=ink)
        self.place, self.card = ScaledText(size=0.7), Card()
        self.details = ScaledText(size=0.6, ink="muted", bold=False, side=RIGHT)
        heading = across((ScaledText(verb, ink="muted"), 1), (self.details, 3))
        super().__init__(down((heading, 3), (self.name, 9), (self.place, 5), (self.card, 27), gap=0))

    def tell(self, name: str, place: str) -> None:
        self.name.setText(name)
        self.place.setText(place)


class InstructionView(QWidget):
    def __init__(self, open_sheet: Callable[[], object]) -> None:
        super().__init__()
        self.lift, self.put = End(tr("LIFT"), "text"), End(tr("PUT ON"), "destination")
        self.steps = StepList(open_sheet)
        self.put.details.hide()
        self.reason = ScaledText(size=0.62, ink="muted", bold=False)
        self._yard_views = QStackedWidget()
        self._displays: dict[str, tuple[Display, QWidget]] = {}
        self._move = down((across((self.lift, 1), (self.put, 1)), 4), (self._yard_views, 8))
        self.setLayout(down((across((self._move, 3), (self.steps, 1)), 13), (self.reason, 1), gap=2))

    def present(self, state: State, step: Sequence[Move], view: str, scan: str) -> None:
        """Without a step, it is still being worked out. `scan` is the colour of the last scan's verdict."""
        move = step[0] if step else None
        yard, whole_yard = state.yard, view in ("plan", "board", "scene")
        wanted = advice.wanted(state, move)
        marks = replace(marks_for(yard, move, wanted), unconfirmed=tuple(state.unconfirmed))
        if wanted is None:  # an arrival, or tidying
            marks = replace(marks, target=None, blockers=(move.tag,) if move and move.source else ())
        places = (move.source, move.destination) if move else (None, None)
        for end, place in zip((self.lift, self.put), places, strict=True):
            end.card.point_at(yard, step, place, marks)
            end.card.setVisible(not whole_yard)
        self._yard_views.setVisible(whole_yard)
        if whole_yard:
            display = self._display(view, yard)
            display.arriving = move.bundle if move and not move.source else None
            display.show(yard, marks=marks)
        self.lift.details.setText(wording.details(yard, move.bundle) if move else "")
        self.lift.edge = scan
        self.lift.update()
        if move:
            self._tell(state, move)
        else:
            self.lift.tell("…", "")
            self.put.tell("…", "")
            self.reason.setText(tr("Working out the best move…"))

    def _tell(self, state: State, move: Move) -> None:
        yard, source, destination = state.yard, move.source, move.destination
        lies = wording.in_yard(yard, source) if source else wording.origin(state, move)
        self.lift.tell(move.tag, lies)
        door = yard.site.door(move.door, "out").name
        to_door = tr("to {door}", door=door) if door else tr("in the truck bay")
        if destination:
            slot = wording.in_stack(destination, yard.stacks[destination.stack].size.width)
            self.put.tell(tr("Stack {stack}", stack=destination.stack), slot)
        else:
            truck = trucks.in_hand(state)
            self.put.tell((truck and truck.name) or tr("Truck"), to_door)
        is_obvious = move.reason == dispatch(move.tag).reason
        self.reason.setText("" if is_obvious or not move.reason else worded(move.reason))

    def _display(self, view: str, yard: Yard) -> Display:
        """The views of the whole yard are built only for those who ask for them."""
        if view not in self._displays:
            display = Display(yard, self)
            widget: QWidget
            if view == "board":
                widget = Board(display, (1.2 * min(1, self.window().height() / _LAPTOP), 3.0))
            else:
                widget = PlanFromAbove(display, text_size=1.8) if view == "plan" else Scene(display)
            self._displays[view] = display, widget
            self._yard_views.addWidget(widget)
        display, widget = self._displays[view]
        self._yard_views.setCurrentWidget(widget)
        return display
