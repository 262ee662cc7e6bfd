"""Ending a shift with the operator's name, a note and the open problems, and showing them to the next."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from threading import Event

from ssbgui.messages import Message, say
from ssbgui.shift import History, locations
from ssbgui.shift.actions.problems import open_problems
from ssbgui.shift.report.verdict import judge
from ssbgui.shift.state.records import Baseline, Handover
from ssbgui.shift.store.faults import FileFault
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Tile, question
from ssbgui.ui.advise.pages import forms
from ssbgui.ui.words import tr, worded

_MOST_PROBLEMS = 8  # on screen; the report has them all


def next_shift(controller: ShiftController, operator: str = "", note: str = "") -> Page:
    handover = Handover(operator, note, tuple(_problems(controller)))
    names = dict.fromkeys(controller.state.operators, "")

    def asking(title: str, value: str, answers: dict[str, str], answered: Callable[[str], Page]) -> Tile:
        def answer(text: str) -> None:
            controller.back()
            controller.swap(answered(text))

        choices = partial(forms.suggested, answers, answer)
        hint = Notice(tr("Type it, and press Enter."))
        columns = 4 if answers else 1
        page = Page(
            title,
            choices,
            scanned=lambda scan: answer(scan.raw),
            columns=columns,
            rows=2,
            keyboard=True,
            hint=hint,
        )
        return Tile(title, partial(controller.ask, page, value), value or "–", "" if value else "target")

    page = question(
        tr("End this shift?"),
        _listed(handover.problems) or tr("There are no open problems."),
        asking(tr("Your name"), operator, names, lambda text: next_shift(controller, text, note)),
        asking(tr("Note for the next shift"), note, {}, lambda text: next_shift(controller, operator, text)),
        Tile(tr("Yes, start the next shift"), partial(_hand_over, controller, handover), tone="danger"),
        Tile(tr("No"), controller.back),
    )
    hint = Notice(tr("The next shift takes over the yard and the trucks. It can't undo this shift's moves."))
    return replace(page, hint=hint, renewed=partial(next_shift, controller, operator, note))


def greet(controller: ShiftController) -> None:
    """Until its first step, a shift opens with what the one before has left it."""
    handover = controller.state.handover
    if handover is None or controller.shift.undoable or not (handover.note or handover.problems):
        return
    title = tr("Handover from {name}", name=handover.operator) if handover.operator else tr("Handover")
    take = Tile(tr("Take over"), controller.home, tone="primary")
    text = "\n\n".join(filter(None, (handover.note, _listed(handover.problems))))
    controller.begin(replace(question(title, text, None, take, None), done=take))


def _problems(controller: ShiftController) -> list[Message]:
    problems, link = open_problems(controller.state), controller.link
    if link and link.refused:
        problems.append(say("{n} [file|files] from the ERP refused.", n=len(link.refused)))
    if link and link.status.trouble:
        problems.append(link.status.summary)
    return problems


def _listed(problems: Sequence[Message]) -> str:
    lines = [f"• {worded(problem)}" for problem in problems[:_MOST_PROBLEMS]]
    if len(problems) > _MOST_PROBLEMS:
        lines.append(tr("… and {n} more", n=len(problems) - _MOST_PROBLEMS))
    return "\n".join(lines)


def _hand_over(controller: ShiftController, handover: Handover) -> None:
    shift = controller.shift

    def judged(stop: Event) -> Sequence[Baseline]:
        with suppress(FileFault):  # a new shift is also the way out of a file that is gone or damaged
            return judge(History.read(shift.path), stop).baselines
        return ()

    def start(baselines: Sequence[Baseline]) -> None:
        controller.take(lambda: shift.hand_over(locations.new_path(), handover, baselines))

    controller.work(judged, start)
