"""The strip above the yard, which always says what to do next."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame

from ssbgui.training.jobs import TruckJob, WorkRun
from ssbgui.ui.train.controller import PlayController
from ssbgui.ui.train.notes import about, shows_materials
from ssbgui.ui.widgets.banner import Tone
from ssbgui.ui.widgets.controls import Button, label, restyle, row
from ssbgui.ui.words import tr, worded
from ssbgui.yard.facts import facts_of


class Coach(QFrame):
    """Its height is fixed, so that the yard never jumps under the pointer."""

    def __init__(
        self, controller: PlayController, again: Callable[[], object], onward: Callable[[], object]
    ) -> None:
        super().__init__()
        self.controller = controller
        self.words = label(role="strong", wrap=True)
        self.truck = Button(tr("Send to the truck"), controller.take_next, role="primary")
        self.floor = Button(
            tr("Add a temporary floor stack"), controller.add_floor_stack, role="primary", key="Ctrl+T"
        )
        self.again = Button(tr("Try again"), again, key="F5")
        self.onward = Button(tr("Continue"), onward, role="primary", key="Ctrl+Return")
        layout = row(self.words, self.truck, self.floor, self.again, self.onward, grow=self.words)
        layout.setContentsMargins(14, 2, 10, 2)
        self.setLayout(layout)
        self.setFixedHeight(62)

    def refresh(self) -> None:
        controller, attempt = self.controller, self.controller.attempt
        text, tone = self._say()
        self.words.setText(text if len(text) <= 240 else text[:240] + "…")
        self.setAccessibleName(text)
        restyle(self, "tone", tone)
        waiting = not controller.over and not controller.display.in_flight
        self.truck.setVisible(waiting and attempt.to_load is not None)
        self.floor.setVisible(waiting and attempt.dead_end is not None)
        self.again.setVisible(controller.over and controller.retried is not None)
        self.onward.setVisible(controller.over and not attempt.ungraded)

    def _say(self) -> tuple[str, Tone]:
        controller, attempt = self.controller, self.controller.attempt
        if controller.over:
            return self._ending()
        if controller.display.in_flight and attempt.run.last:
            return worded(attempt.run.last.summary), "info"
        if dead_end := attempt.dead_end:
            return tr("Dead end: {why}", why=dead_end.message), "warning"
        if controller.refusal:
            return f"{worded(controller.refusal.message)} {self._next()}", "error"
        if controller.hint:
            return worded(controller.hint), "good"
        return " ".join(filter(None, (self._next(), self._batch()))), "info"

    def _next(self) -> str:
        controller, yard = self.controller, self.controller.attempt.run.yard
        if controller.guide and controller.held == controller.guide.move.tag:
            return tr("Now click stack {stack} to put {tag} there.", **controller.guide.move._asdict())
        if controller.held:
            return tr("Choose the stack to put {tag} on.", tag=controller.held)
        if controller.guide:
            return worded(controller.guide.text)
        if controller.retried and not controller.refusal:
            tag, stack = controller.retried.made
            if stack is None:
                return tr("Here you loaded {tag}. Find a better move.", tag=tag)
            return tr("Here you put {tag} on stack {stack}. Find a better move.", tag=tag, stack=stack)
        run = controller.attempt.run
        if isinstance(run, WorkRun) and (text := _job(run)):
            return text
        tag = yard.target() or ""
        if not yard.blockers(tag):
            return tr("{tag} is wanted, and no higher tier covers it. Click it to load the truck.", tag=tag)
        stack = yard.place(tag).stack
        return tr(
            "To get at {tag}, move the top tier of stack {stack} away, one bundle at a time.",
            tag=tag,
            stack=stack,
        )

    def _batch(self) -> str | None:
        """Where the board has no room for the materials, a batch can't be found by eye."""
        controller, run = self.controller, self.controller.attempt.run
        if not isinstance(run, WorkRun) or shows_materials(controller.attempt.exercise):
            return None
        bundle = run.arriving or run.yard.bundles.get(controller.held or "")
        stacks = run.batch_stacks(bundle) if bundle else []
        return tr("Its batch lies in: {stacks}.", stacks=", ".join(stacks[:6])) if stacks else None

    def _ending(self) -> tuple[str, Tone]:
        attempt = self.controller.attempt
        if attempt.ungraded:
            return tr("Grading…"), "info"
        if self.controller.retried is None:
            return tr("All the work is done."), "good"
        if attempt.mistakes:
            return tr("There is still a better move."), "warning"
        return tr("That is a best move."), "good"


def _job(run: WorkRun) -> str | None:
    """None for a truck that names its bundles, which is fetched as in any yard."""
    if bundle := run.arriving:
        facts = about(facts_of(bundle.details, run.yard.site.facts), run.work.today)
        name = f"{bundle.tag} ({facts})" if facts else bundle.tag
        text = tr("{tag} has come in. Click the stack to put it on.", tag=name)
        more = len(run.working.expected) - 1
        return f"{text} {tr('{n} more [waits|wait] behind it.', n=more)}" if more else text
    if not isinstance(truck := run.job, TruckJob):
        return None
    if run.spare_moves:
        return tr(
            "Truck {truck} will come for the blue bundles. Clear its way: "
            "there is time for {n} [move|moves].",
            truck=truck.name,
            n=run.spare_moves,
        )
    if not run.yard.next_orders(1) and (lines := run.yard.orders.open_lines(run.yard.orders.current()[0])):
        return tr(
            "Truck {truck} still needs {line}. Any blue bundle will do: "
            "click one to load it, or dig one out.",
            truck=truck.name,
            line=lines[0].summary,
        )
    return None
