"""What the screen shows while the operator has opened no page."""

from dataclasses import replace
from functools import partial

from ssbgui.shift.actions import advice, steps, tidying, trucks
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.state.plan import Step, in_steps
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, StepLine, Tile, question
from ssbgui.ui.advise.pages import (
    bundle_pages,
    confirm_pages,
    stack_pages,
    stocktake_pages,
    truck_form,
    truck_pages,
)
from ssbgui.ui.advise.widgets.steps import SHOWN
from ssbgui.ui.words import tr, worded


def page(controller: ShiftController) -> Page | None:
    """None for the instruction."""
    if controller.withdrawn:
        return _withdrawn(controller, controller.withdrawn)
    if count := controller.state.count:
        return stocktake_pages.counting(controller, count)
    if controller.to_check:
        return stocktake_pages.check(controller, controller.to_check)
    if controller.instruction or controller.thinking.running:
        return None
    if controller.unstored:
        again = Tile(tr("Try again"), lambda: controller.follow(Notice()), tone="primary")
        return question(tr("No advice can be given."), worded(controller.unstored.message), again)
    if truck := trucks.starting(controller.state):
        return truck_pages.new_truck(controller, truck)
    if dead_end := advice.dead_end(controller.state):
        return stack_pages.dead_end(controller, dead_end)
    return idle(controller) if controller.state.stocktake is None else stocktake_pages.overview(controller)


def idle(controller: ShiftController) -> Page:
    if not (controller.state.yard.bundles or controller.state.moves):
        return stocktake_pages.bare_hall(controller)
    to = controller.to
    tiles = [
        to(tr("Fetch a bundle"), bundle_pages.wanted, note=tr("Scan or tap bundles")),
        to(tr("New truck"), truck_form.new_truck),
        to(tr("Add a pick list"), truck_pages.pick_list),
    ]
    text = tr("Scan or type the tag of a bundle to fetch it.")
    return Page(tr("Nothing is wanted."), tiles, text, hint=truck_pages.short_truck(controller))


def _withdrawn(controller: ShiftController, step: Step) -> Page:
    """Done answers nothing here: the operator may have made the old moves without looking up."""
    no = Tile(tr("No"), lambda: controller.follow(Notice()), tr("Show the new advice"))
    asked = confirm_pages.were_they_made(controller, tr("Stop: the ERP has changed the advice."), step, no)
    asked = replace(asked, text=tr("Have you made this step already?"))
    first = Notice(tr("First answer the question."), "blocker")
    return replace(asked, alarm=True, done=None, scanned=lambda _scan: controller.again(first))


def heading(controller: ShiftController) -> str:
    """Above the instruction."""
    state = controller.state
    if state.arriving:
        waiting = 1 + sum(move.source is None for move in controller.ahead[1:])
        return tr("Arrival: {n} [bundle needs|bundles need] a place", n=waiting)
    if state.tidy:
        return tr("Tidying: {n} [move|moves] left", n=len(state.tidy))
    return wording.wanted(state.yard, controller.wanted) if controller.wanted else ""


def step_lines(controller: ShiftController) -> list[StepLine]:
    """They end in dots while more are being worked out."""
    state, move = controller.state, controller.instruction
    if move is None:
        return []
    if not steps.is_known(state, move):
        return [StepLine("…", wording.way(state, move), move.tag)]
    lines = [wording.step_line(state, step) for step in in_steps(controller.ahead)[:SHOWN]]
    if not steps.is_whole(state, move):
        lines.append(StepLine("", "…"))
    elif stack := state.plan.then_check:
        lines.append(StepLine("", tr("Check stack {stack}", stack=stack)))
    return lines[:SHOWN]


def notice(controller: ShiftController, shown: Page | None) -> Notice:
    """The last notice, or what matters more. The page's hint fills in what that leaves empty."""
    last, hint = controller.notice, shown.hint if shown else _beside_the_instruction(controller)
    if not (controller.pages or last.tone == "danger" or last.offers):
        if controller.wrong:
            return controller.wrong.notice
        if controller.tidy_offer.text and not (hint.tone and hint.offers):
            offer = controller.tidy_offer
            return offer._replace(text="\n".join([*last.text.splitlines()[-1:], offer.text]))
        if hint.tone and not last.tone:
            return hint
    return Notice(last.text or hint.text, last.tone, last.offers or hint.offers)


def _beside_the_instruction(controller: ShiftController) -> Notice:
    state, move = controller.state, controller.instruction
    offers = [controller.recording(tr("Stop tidying"), tidying.stop)] if state.tidy else []
    if move and move.tag in state.unconfirmed:
        return Notice(tr("Nobody has seen {tag} there. Scan it to check.", tag=move.tag), "blocker", offers)
    return Notice(offers=offers or _whole_delivery(controller))


def _whole_delivery(controller: ShiftController) -> list[Tile]:
    """One press confirms a delivery that goes to several stacks, if all its steps are on screen."""
    arrivals = [move for move in controller.ahead if move.source is None]
    if controller.is_planning or not 1 < len(in_steps(arrivals)) <= SHOWN:
        return []
    confirm = partial(controller.moved_all, [*map(Trip.as_shown, arrivals)])
    return [Tile(tr("All {n} put away", n=len(arrivals)), confirm, moves=True)]
