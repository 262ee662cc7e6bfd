"""The strip above the yard, which always says what to do next."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame

from ssbgui.ui.banner import Tone
from ssbgui.ui.train.sitting import Sitting
from ssbgui.ui.widgets import Button, label, restyle, row
from ssbgui.ui.words import tr, worded


class Coach(QFrame):
    """Its height is fixed, so that the yard never jumps under the pointer."""

    def __init__(self, sitting: Sitting, again: Callable[[], object], onward: Callable[[], object]) -> None:
        super().__init__()
        self.sitting = sitting
        self.words = label(role="strong", wrap=True)
        self.truck = Button(tr("Send to the truck"), sitting.take_next, role="primary")
        self.floor = Button(
            tr("Add a temporary floor stack"), sitting.add_floor_stack, role="primary", key="Ctrl+T"
        )
        self.again = Button(tr("Try again"), again, key="F5")
        self.onward = Button(tr("Continue"), onward, role="primary", key="Ctrl+Return")
        layout = row(self.words, self.truck, self.floor, self.again, self.onward, grow=self.words)
        layout.setContentsMargins(14, 2, 10, 2)
        self.setLayout(layout)
        self.setFixedHeight(62)

    def refresh(self) -> None:
        sitting, attempt = self.sitting, self.sitting.attempt
        text, tone = self._say()
        self.words.setText(text if len(text) <= 240 else text[:240] + "…")
        self.setAccessibleName(text)
        restyle(self, "tone", tone)
        waiting = not sitting.over and not sitting.display.in_flight
        target = attempt.run.yard.target()
        self.truck.setVisible(waiting and target is not None and attempt.is_free_to_leave(target))
        self.floor.setVisible(waiting and attempt.dead_end is not None)
        self.again.setVisible(sitting.over and sitting.retried is not None)
        self.onward.setVisible(sitting.over and not attempt.ungraded)

    def _say(self) -> tuple[str, Tone]:
        sitting, attempt = self.sitting, self.sitting.attempt
        if sitting.over:
            return self._ending()
        if sitting.display.in_flight and attempt.run.last:
            return worded(attempt.run.last.summary), "info"
        if dead_end := attempt.dead_end:
            return tr("Dead end: {why}", why=dead_end.message), "warning"
        if sitting.refusal:
            return tr(
                "{refusal} {instruction}", refusal=sitting.refusal.message, instruction=self._next()
            ), "error"
        if sitting.hint:
            return worded(sitting.hint), "good"
        return self._next(), "info"

    def _next(self) -> str:
        sitting, yard = self.sitting, self.sitting.attempt.run.yard
        if sitting.held and sitting.guide:
            return tr(
                "Now click stack {stack} to put {tag} there.",
                stack=sitting.guide.move.stack,
                tag=sitting.held,
            )
        if sitting.held:
            return tr("Choose the stack to put {tag} on.", tag=sitting.held)
        if sitting.guide:
            return worded(sitting.guide.text)
        if sitting.retried and not sitting.refusal:
            tag, stack = sitting.retried.made
            return tr("Here you put {tag} on stack {stack}. Find a better move.", tag=tag, stack=stack)
        tag = yard.target() or ""
        if not yard.blockers(tag):
            return tr("{tag} is wanted, and no higher tier covers it. Click it to load the truck.", tag=tag)
        return tr(
            "To get at {tag}, move the top tier of stack {stack} away, one bundle at a time.",
            tag=tag,
            stack=yard.place(tag).stack,
        )

    def _ending(self) -> tuple[str, Tone]:
        sitting = self.sitting
        if sitting.attempt.ungraded:
            return tr("Grading…"), "info"
        if sitting.retried is None:
            return tr("Every wanted bundle is on the truck."), "good"
        if sitting.last_turn and sitting.last_turn.verdict and sitting.last_turn.verdict.loss:
            return tr("There is still a better move."), "warning"
        return tr("That is a best move."), "good"
