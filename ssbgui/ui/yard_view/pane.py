"""The scene or the plan with their controls, and the board under it."""

import math
from collections.abc import Callable
from typing import Literal, get_args

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QMenu, QSplitter, QStackedWidget, QWidget

from ssbgui.ui.widgets.controls import Button, Switch, column, list_choices, row
from ssbgui.ui.words import tr
from ssbgui.ui.workspace import Workspace
from ssbgui.ui.yard_view.board import Board
from ssbgui.ui.yard_view.camera import Camera
from ssbgui.ui.yard_view.colouring import Colouring, colourings
from ssbgui.ui.yard_view.display import LARGE, Display
from ssbgui.ui.yard_view.legend import Legend
from ssbgui.ui.yard_view.plan import PlanFromAbove
from ssbgui.ui.yard_view.scene.scene import Scene

View = Literal["scene", "plan"]


class SceneWithControls(QWidget):
    """The scene or the plan, as the workspace has them. Only one on a screen may have `keys`."""

    def __init__(self, display: Display, workspace: Workspace, *, keys: bool = True) -> None:
        super().__init__()
        self.display, self._workspace = display, workspace
        self._floor: object = None
        self._stored_view, self._overview = "", False
        self.hall, self.plan, self.legend = Scene(display), PlanFromAbove(display), Legend(display)
        self.views = Switch(tr("View"), {"scene": tr("Scene"), "plan": tr("From above")})
        self.views.chosen.connect(self._choose_view)
        self.storage = Switch(tr("Storage"), {"frame": tr("Frame"), "floor": tr("Floor")})
        self.storage.chosen.connect(workspace.set_storage)
        if keys:
            self.views.set_keys(("Ctrl+Shift+G", "Ctrl+Shift+D"))
            self.storage.set_keys(("Ctrl+F", "Ctrl+G"))

        def tool(text: str, act: Callable[[], object] | None, icon: str, key: str) -> Button:
            return Button(text, act, icon=icon, key=key if keys else "", bare=True)

        self.shade = tool(tr("Colour the bundles"), None, "shade", "Ctrl+H")
        self.shade.setMenu(menu := QMenu(self))
        menu.aboutToShow.connect(self._list_colourings)
        self.follower = tool(tr("Follow the crane"), None, "follow", "Ctrl+K")
        self.follower.setCheckable(True)
        self.follower.clicked.connect(self.follow)
        further = tool(tr("Zoom out"), lambda: self.camera.zoom(1 / 1.4), "minus", "Ctrl+-")
        closer = tool(tr("Zoom in"), lambda: self.camera.zoom(1.4), "plus", "Ctrl++")
        whole = tool(tr("Fit the whole yard"), self.fit, "fit", "Ctrl+0")
        self._pages, grid, top = QStackedWidget(), QGridLayout(), Qt.AlignmentFlag.AlignTop
        for camera in (self.hall, self.plan):
            self._pages.addWidget(camera)
            camera.covered = 40
            camera.following_changed.connect(self._show_following)
        tools = row(self.views, self.shade, self.follower, further, closer, whole, spacing=4, margin=6)
        grid.addWidget(self._pages, 0, 0, 1, 2)
        grid.addLayout(row(self.storage, margin=6), 0, 0, top | Qt.AlignmentFlag.AlignLeft)
        grid.addLayout(tools, 0, 1, top | Qt.AlignmentFlag.AlignRight)
        self.setLayout(column(grid, self.legend, spacing=0, grow=grid))
        workspace.style_changed.connect(self._restyle)
        display.rebuilt.connect(self._take_floor)
        display.changed.connect(self._take_overview)
        self._restyle()

    @property
    def camera(self) -> Camera:
        return self.plan if self.views.value == "plan" else self.hall

    def show_view(self, view: View) -> None:
        """For this screen only."""
        self.views.set_value(view)
        self._pages.setCurrentWidget(self.camera)
        self.storage.setVisible(view == "scene")
        self.legend.show_heights(view == "plan")
        if view == "plan" and self.isVisible() and not self.plan.readable_whole:
            self.plan.follow(True)
        self._show_following()

    def fit(self) -> None:
        self.camera.fit()

    def follow(self, following: bool) -> None:
        self.camera.follow(following)

    def reset_view(self) -> None:
        """A small yard is shown whole. In a large one the scene follows the crane."""
        self.plan.fit()
        self.plan.follow(self.plan.isVisible() and not self.plan.readable_whole)
        self.hall.fit()
        self.hall.follow(len(self.display.yard.stacks) > LARGE and not self.display.overview)

    def set_colouring(self, colouring: Colouring) -> None:
        if colouring != "none":
            self._workspace.settings.set("colouring", colouring)
        self._workspace.set_shading(colouring != "none")

    def _choose_view(self, view: View) -> None:
        self._workspace.settings.set("view", view)
        self.show_view(view)
        self._workspace.style_changed.emit()

    def _show_following(self) -> None:
        self.follower.setChecked(self.camera.following)

    def _list_colourings(self) -> None:
        names = {
            "none": tr("Plain steel"),
            "order": tr("By dispatch order"),
            "material": tr("By material"),
            "due": tr("By due date"),
        }
        display, fixed = self.display, self.display.fixed_colouring
        offered = {colouring: names[colouring] for colouring in colourings(display.yard)}
        list_choices(self.shade.menu(), offered, fixed or display.colouring, self.set_colouring)
        for action in self.shade.menu().actions():
            action.setEnabled(fixed is None)

    def _take_floor(self) -> None:
        floor = [stack.position for stack in self.display.yard.stacks.values() if not stack.temporary]
        if floor != self._floor:
            self._floor = floor
            self.reset_view()

    def _take_overview(self) -> None:
        if self._overview != self.display.overview:
            self._overview = self.display.overview
            if self._overview or self.hall.fitted:  # a view that the user has chosen stays
                self.reset_view()

    def _restyle(self) -> None:
        workspace = self._workspace
        stored = workspace.settings.get("colouring", "order") if workspace.shading else "none"
        colouring: Colouring = next((each for each in get_args(Colouring) if each == stored), "none")
        self.storage.set_value(workspace.yard.site.storage)
        self.display.set_style(workspace.yard.site.storage, colouring)
        if (view := workspace.settings.get("view", "scene")) != self._stored_view:
            self._stored_view = view
            self.show_view("plan" if view == "plan" else "scene")
        self._take_floor()


class YardPane(QSplitter):
    def __init__(self, display: Display, workspace: Workspace, parent: QWidget | None = None) -> None:
        super().__init__(Qt.Orientation.Vertical, parent)
        self.scene = SceneWithControls(display, workspace)
        self.board = Board(display)
        self._dragged = False
        self.addWidget(self.scene)
        self.addWidget(self.board)
        self.setHandleWidth(8)
        self.setStretchFactor(0, 1)
        self.setCollapsible(0, False)
        self.splitterMoved.connect(self._keep_split)
        display.rebuilt.connect(self._split)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._split()

    def _keep_split(self) -> None:
        self._dragged = True

    def _split(self) -> None:
        """All the cards if the scene can spare the room, else one row, until the user drags the handle."""
        if self._dragged:
            return
        card, most = self.board.card_size(), int(0.42 * self.height())
        rows = math.ceil(len(self.board.display.yard.stacks) / max(1, self.width() // card.width()))
        wanted = rows * card.height() if rows * card.height() <= most else self.board.sizeHint().height()
        board = min(max(wanted, int(0.26 * self.height()) if rows == 1 else 0), most)
        self.setSizes([self.height() - board - self.handleWidth(), board])
