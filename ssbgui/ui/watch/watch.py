"""The Watch screen."""

from PySide6.QtWidgets import QWidget

from ssbgui.messages import Refusal
from ssbgui.ui.files import FileActions
from ssbgui.ui.mode import Mode
from ssbgui.ui.watch.panel import Details, NextMove, Score
from ssbgui.ui.widgets.banner import Banner, Offers
from ssbgui.ui.widgets.controls import Button, card, column, row, spin
from ssbgui.ui.widgets.strategy_box import StrategyBox
from ssbgui.ui.words import tip, tr, worded
from ssbgui.ui.workspace import Workspace
from ssbgui.ui.yard_view.pane import YardPane
from ssbgui.ui.yard_view.player import Player
from ssbgui.ui.yard_view.transport import Transport
from ssbgui.yard import with_arrivals
from ssbgui.yard.site import MAX_BUNDLES


class Watch(Mode):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.arrivals = spin(tr("Arrivals"), 0, MAX_BUNDLES, 0)
        self.arrivals.setSpecialValueText(tr("None"))
        self.arrivals.setSingleStep(50)
        self.arrivals.setToolTip(
            tip(tr("For this many dispatches, in a random order, a new bundle arrives after each."))
        )
        self.arrivals.valueChanged.connect(self.take_yard)
        self.choice = StrategyBox(self.arrivals)
        self.choice.restore(workspace.settings.get("watch/strategy", []))
        self.choice.changed.connect(self._change_strategy)
        self.player = player = Player(workspace.yard, self.choice.strategy(), self)
        self.banner, self._told = Banner(), ""
        self._shift_seen: tuple[str, int] | None = None
        self.files = FileActions(self, self.banner)
        self.pane = YardPane(player.display, workspace)
        self.transport = Transport(player, workspace.settings.get("watch/speed", 1.0))
        self.transport.speeds.chosen.connect(self._remember_speed)
        player.changed.connect(self._tell)
        export = Button(
            tr("Export the moves…"), self._export, icon="save", role="flat", key="Ctrl+E", bare=True
        )
        self.score, self.next_move, self.details = Score(player), NextMove(player), Details(player, export)
        side = QWidget()
        side.setFixedWidth(304)
        side.setLayout(
            column(self.score, card(column(self.choice, self.next_move), 10), self.details, grow=self.details)
        )
        main = column(self.banner, self.pane, self.transport, grow=self.pane)
        self.setLayout(row(main, side, margin=8, grow=main))

    def take_yard(self) -> None:
        self.banner.clear()
        self._told = ""
        self.player.display.known = self.choice.known.value
        yard = self.workspace.yard
        try:
            start = with_arrivals(yard, self.arrivals.value()) if self.arrivals.value() else (yard, ())
        except Refusal as refusal:
            self.arrivals.setValue(0)
            self.banner.refuse(refusal)
            return
        self.player.load(*start)
        self.details.take_yard()

    def enter(self) -> None:
        """A shift's yard plays with the shift's strategy, until the user chooses another."""
        name = self.workspace.strategy
        if name and self._shift_seen != (seen := (name, self.workspace.edition)):
            self._shift_seen = seen
            self.choice.restore([name, None, "reshuffles", "nearest"])
            self.player.set_strategy(self.choice.strategy())
            self.take_yard()

    def leave(self) -> None:
        self.player.pause()

    def help_text(self) -> list[str]:
        return [
            tr(
                "To fetch a buried bundle, the crane must first move everything above it. Each such move "
                "is a reshuffle, and where it is put decides how many more follow."
            ),
            tr(
                "Press Play to watch the chosen strategy. The wanted bundle is blue, with a star. The "
                "bundles that block it are orange, with a triangle. The next landing place is green, with "
                "an arrow. The small number on a bundle is its order number: the lowest leaves first."
            ),
            tr(
                "You can change the strategy at any time: it carries on from the yard as it stands. Restart "
                "plays the whole yard with it. Lowest-Slot and Nearest-Stack look only at the wanted bundle; "
                "the others use as much of the order as is known. A question mark is an order not known yet."
            ),
            tr(
                "Fewer reshuffles don't always mean less crane time: a far stack costs travel. Least-Time "
                "weighs both."
            ),
            tr(
                "In a large yard the view follows the crane, and the stacks that have no part in "
                "the move are dimmed. From above, you see every stack at once. A red, striped stack is "
                "forbidden by a site rule, and its card says why."
            ),
            tr(
                "Bundles can be coloured by dispatch order, material or due date. The six commonest "
                "materials have a colour; click any other bundle, and all of its material turn white."
            ),
            tr(
                "Drag the scene to pan, and turn the wheel to zoom. Point at a bundle for its details. "
                "Drop a file on the window to open it."
            ),
        ]

    def _change_strategy(self) -> None:
        self.workspace.settings.set("watch/strategy", self.choice.values())
        self.player.display.known = self.choice.known.value
        self.player.set_strategy(self.choice.strategy())

    def _remember_speed(self, speed: float) -> None:
        self.workspace.settings.set("watch/speed", float(speed))

    def _tell(self) -> None:
        player, done, total = self.player, self.player.position, len(self.player.moves)
        self.transport.show_state(done, total, tr("Move {done} of {all}", done=done, all=total))
        if player.planning and (player.status or player.strategy.searches):
            self._told = "busy"
            self.banner.busy(
                worded(player.status) if player.status else tr("Searching…"), player.cancel_planning
            )
        elif news := self._warning():
            if self._told != news[0]:  # once, so that it stays away when it is dismissed
                self._told = news[0]
                self.banner.tell(news[0], "warning", news[1])
        elif self._told:
            self._told = ""
            self.banner.clear()

    def _warning(self) -> tuple[str, Offers] | None:
        """What the plan can't do. It is said as soon as it is known, before anything moves."""
        player, plan = self.player, self.player.result
        if dead_end := player.dead_end:
            way_out = {tr("Add a temporary floor stack"): player.add_temporary_stack}
            return tr("Dead end: {why}", why=dead_end.message), way_out if dead_end.floor_helps else {}
        if plan and plan.dead_end and player.run.yard.has_rules:
            text = tr(
                "This plan stops after {n} [move|moves]: {why}", n=len(plan.moves), why=plan.dead_end.message
            )
            return text, {tr("Go there"): lambda: player.seek(len(player.moves))}
        return ("\n".join(map(worded, plan.short)), {}) if plan and plan.short else None

    def _export(self) -> None:
        player = self.player
        if player.result is None:
            self.banner.tell(tr("The plan is not finished yet."), "warning")
            return
        notes = [player.strategy.title] + ([player.result.dead_end.message] if player.result.dead_end else [])
        self.files.export_moves(
            player.moves, player.run.yard, self.workspace.name, " · ".join(map(worded, notes))
        )
