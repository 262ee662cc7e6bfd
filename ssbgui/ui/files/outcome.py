"""What a dialog has made of its input so far: the yard that it would give, or the faults."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from ssbgui.files.base.sheet import Ambiguous
from ssbgui.files.table.choices import Unsettled
from ssbgui.messages import Message, Refusal
from ssbgui.ui.files.reading_dialog import Verdict, fault_list
from ssbgui.ui.files.wording import counted, fault_lines, first_out, which_end
from ssbgui.ui.widgets.controls import column, label
from ssbgui.ui.words import tr, worded
from ssbgui.ui.yard_view.board import Board
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.marks import marks_for
from ssbgui.yard import Size, Yard, empty_yard, gaps


class Findings(QWidget):
    """A verdict, what the user should know besides, and under them the faults or a `result`."""

    def __init__(self, result: QWidget | None = None, awaited: str = "") -> None:
        super().__init__()
        self.verdict, self.doubts, self.faults = Verdict(), Verdict(), fault_list()
        self._idle, self._awaited = label("", "muted", wrap=True), awaited
        self._idle.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.warning = True  # or else what is told besides is only what was left out
        self._result = result or QWidget()
        layout = column(self.verdict, self.doubts, spacing=6)
        for widget in (self._result, self.faults, self._idle):
            layout.addWidget(widget, 1)
        self.setLayout(layout)
        self.wait("")

    def wait(self, text: str) -> None:
        self.verdict.clear()
        self._idle.setText(text)
        self._only(self._idle, ())

    def show_good(self, text: str, doubts: Sequence[Message] = ()) -> None:
        self.verdict.state(text, "good")
        self._only(self._result, doubts)

    def show_refusal(self, refusal: Refusal, doubts: Sequence[Message] = ()) -> None:
        if isinstance(refusal, Unsettled):  # its question stands above
            self.verdict.clear()
        else:
            self.verdict.state(
                worded(refusal.message), "warning" if isinstance(refusal, Ambiguous) else "error"
            )
        lines = fault_lines(refusal)
        self.show_faults(lines if len(lines) > 1 else [], doubts)

    def show_faults(self, lines: Sequence[str], doubts: Sequence[Message] = ()) -> None:
        self.faults.setPlainText("\n".join(lines))
        self._idle.setText(self._awaited)
        self._only(self.faults if lines else self._idle, doubts)

    def _only(self, shown: QWidget, doubts: Sequence[Message]) -> None:
        for widget in (self._result, self.faults, self._idle):
            widget.setVisible(widget is shown)
        if doubts:
            self.doubts.state("\n".join(map(worded, doubts)), "warning" if self.warning else "info")
        else:
            self.doubts.clear()


class Outcome(Findings):
    def __init__(self) -> None:
        self._display = Display(empty_yard(["A"], Size()), None)
        board = Board(self._display, zoom=(1.0, 1.3))
        super().__init__(board, tr("The yard appears here as soon as it can be read."))
        self._display.setParent(self)

    def show_yard(self, yard: Yard, doubts: Sequence[Message] = ()) -> None:
        self._display.show(yard, marks=marks_for(yard))
        self.show_good(f"{counted(yard)} {which_end(yard)}\n{first_out(yard)}", [*doubts, *gaps(yard)])
