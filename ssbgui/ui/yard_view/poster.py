"""A yard as one picture, drawn without a window."""

import math

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtWidgets import QWidget

from ssbgui.strategies import STRATEGIES, Plan
from ssbgui.ui.widgets.controls import STRETCH, ShortLabel, column, label, row
from ssbgui.ui.widgets.strategy_box import plain_title
from ssbgui.ui.words import crane_work, tr, worded
from ssbgui.ui.yard_view.board import Board
from ssbgui.ui.yard_view.colouring import Colouring
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.legend import Legend
from ssbgui.ui.yard_view.marks import marks_at_dead_end, marks_for
from ssbgui.ui.yard_view.plan import PlanFromAbove
from ssbgui.ui.yard_view.scene.scene import Scene
from ssbgui.ui.yard_view.truck import move_words
from ssbgui.yard import Run, Storage

_WIDE, _HIGH, _MOST_BOARD = 1600, 860, 720


def poster(
    run: Run,
    plan: Plan,
    storage: Storage | None,
    known: int | None,
    kind: str,
    view: str = "scene",
    colouring: Colouring = "none",
) -> bytes:
    """The scene or the plan with the next move marked, a caption, and the board if all of it fits."""
    done = len(run.moves)
    move = plan.moves[done] if done < len(plan.moves) else None
    page = QWidget()
    display = Display(run.yard, page)
    display.storage, display.known, display.colouring = storage, known, colouring
    stopped = plan.dead_end if move is None else None
    marks = marks_at_dead_end(run.yard, stopped, run.arriving) if stopped else marks_for(run.yard, move)
    display.show(run.yard, run.moves, marks)
    scene, legend = PlanFromAbove(display) if view == "plan" else Scene(display), Legend(display)
    scene.setFixedSize(_WIDE, _HIGH)
    title = plain_title(STRATEGIES[plan.strategy])
    where = tr("Move {done} of {all}", done=done, all=len(plan.moves))
    count = label(tr("{n} [reshuffle|reshuffles]", n=run.tally.reshuffles), "title")
    coming = f"{move_words(move, run.yard)} · {worded(move.reason)}" if move and move.reason else ""
    work = label(f"{crane_work(run.tally)} · {title} · {where}", "muted")
    caption = row(count, work, STRETCH, ShortLabel(coming), spacing=16, margin=12)
    layout = column(scene, legend, caption, spacing=0)
    board = Board(display, (1.0, 1.4))
    card = board.card_size()
    rows = math.ceil(len(run.yard.stacks) / max(1, _WIDE // card.width()))
    if card.width() <= _WIDE and rows * card.height() <= _MOST_BOARD:
        board.setFixedHeight(round(rows * card.height() * 1.25))
        layout.addWidget(board)
    page.setLayout(layout)
    legend.show_heights(view == "plan")
    page.setFixedSize(_WIDE, layout.sizeHint().height())
    page.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    buffer = QBuffer()
    page.grab().save(buffer, kind, 90 if kind != "png" else -1)
    return bytes(buffer.data().data())
