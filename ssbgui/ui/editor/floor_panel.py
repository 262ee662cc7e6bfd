"""The floor plan with its tools."""

from ssbgui.ui.editor import floor_edits
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.floor_plan import FloorPlan
from ssbgui.ui.editor.panel import Panel
from ssbgui.ui.widgets.controls import Button, ShortLabel, row
from ssbgui.ui.words import tr
from ssbgui.yard import Point


class FloorPanel(Panel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.plan = plan = FloorPlan(draft)
        hint = ShortLabel(tr("Drag the stacks and the doors to where they stand."), "muted")
        self.tidy = Button(tr("Arrange in rows"), self._arrange, key="Ctrl+Shift+A")
        tools = row(
            hint,
            self.tidy,
            Button(tr("Zoom out"), lambda: plan.zoom(1 / 1.4), icon="minus", key="Ctrl+-", bare=True),
            Button(tr("Zoom in"), lambda: plan.zoom(1.4), icon="plus", key="Ctrl++", bare=True),
            Button(tr("Fit the whole yard"), plan.fit, icon="fit", key="Ctrl+0", bare=True),
            spacing=4,
            grow=hint,
        )
        self.arrange(tools, plan, grow=plan)
        tools.insertWidget(1, self.error, 2)  # not under the plan, which would jump to make room
        self._hint = hint
        self.refused.connect(hint.hide)
        plan.moved.connect(self._move)

    def refresh(self) -> None:
        self._hint.show()

    def _move(self, name: str, point: Point) -> None:
        self.edit(tr("Move on the floor"), lambda yard: floor_edits.move_on_floor(yard, name, point))

    def _arrange(self) -> None:
        self.edit(tr("Arrange in rows"), floor_edits.arrange_in_rows)
        self.plan.fit()
