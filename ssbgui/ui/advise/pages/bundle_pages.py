"""The questions about bundles: which one, and what about it."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import datetime
from functools import partial

from ssbgui.messages import Refusal
from ssbgui.shift import finding, scanning
from ssbgui.shift.actions import advice, changes, own_trucks
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Tile, menu, question
from ssbgui.ui.advise.pages.stack_pages import put_elsewhere, really_in
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Bundle

Pick = Callable[[str], object]

_MOST_NEAR = 3


def wanted(controller: ShiftController) -> Page:
    title = tr("Which bundle is wanted? Scan, type or tap it.")
    return replace(_bundles(controller, title, partial(want, controller)), scanned=None)


def want(controller: ShiftController, tag: str) -> None:
    if controller.shift.yard.facts[tag].hold:
        why = tr("{tag} is on hold, so it is not advised onto a truck.", tag=tag)
        controller.ask(about(controller, tag))
        controller.tell(Notice(why, "blocker"))
    else:
        controller.change(changes.want, tag)


def rush(controller: ShiftController, tag: str) -> None:
    yard = controller.shift.yard
    truck = own_trucks.in_bay(controller.state, datetime.now())
    ordered_by = yard.loads.get(yard.bundles[tag].order or 0)
    if not (truck and truck.name) or yard.facts[tag].hold or (ordered_by and ordered_by.name):
        want(controller, tag)
        return
    joins = controller.recording(truck.name, own_trucks.join, tag, note=tr("It joins the truck in the bay"))
    alone = controller.recording(tr("By itself"), changes.want, tag, note=tr("Fetch it first"))
    text = tr("On which truck does {tag} leave?", tag=tag)
    controller.ask(question(tr("Rush order"), text, joins._replace(tone="target"), alone))


def find(controller: ShiftController) -> Page:
    def show(tag: str) -> None:
        controller.begin(page)
        controller.ask(replace(about(controller, tag), scanned=page.scanned))

    page = _bundles(controller, tr("Find a bundle"), show)
    return page


def for_typing(controller: ShiftController) -> Page:
    """Where a part of a tag leads that is typed on the home page. A whole one still counts as a scan."""
    page = find(controller) if advice.has_work(controller.state) else wanted(controller)
    return replace(page, scanned=None)


def about(controller: ShiftController, tag: str) -> Page:
    yard, record = controller.shift.yard, controller.recording
    bundle, held = yard.bundles[tag], yard.facts[tag].hold
    first = Tile(tr("Rush order"), partial(rush, controller, tag), tr("Fetch it first"), "target")
    tiles = [
        first.only_if(not held),
        record(tr("Add to the list"), changes.want_later, tag, note=tr("Fetch it last")).only_if(not held),
        record(tr("Cancel the order"), changes.cancel, tag).only_if(bundle.order is not None),
        record(tr("Put on hold"), changes.set_hold, tag, True).only_if(not held),
        controller.to(tr("I moved it"), put_elsewhere, tag),
        controller.to(tr("It is not there"), really_in, tag),
        record(tr("It is there"), changes.confirm_place, tag).only_if(tag in controller.state.unconfirmed),
        record(tr("Release"), changes.set_hold, tag, False).only_if(held),
    ]
    place = wording.in_yard(yard, yard.place(tag))
    told = (tr("{tag}: {details}", tag=tag, details=place), wording.standing(controller.state, tag))
    text = f"{' · '.join(filter(None, told))}\n{wording.all_details(bundle)}".strip()
    return menu(tr("What about {tag}?", tag=tag), tiles, text=text, columns=4)


def other_bundle(controller: ShiftController) -> Page:
    """Those that can be lifted, from the stack being dug first. Its neighbour is the usual mix-up."""
    move, yard = controller.instruction, controller.shift.yard
    dug = move.source.stack if move and move.source else None
    stacks = sorted(yard.stacks.values(), key=lambda stack: stack.name != dug)
    liftable = [yard.bundles[tag] for stack in stacks for tag in stack.top]
    title = tr("Which bundle did you move?")
    page = _bundles(controller, title, partial(_moved_another, controller), lambda: liftable)
    if not (move and dug and move.destination):
        return page
    stack = move.destination.stack
    instead = [
        Tile(f"{tag} → {stack}", partial(controller.moved, tag, stack), "", "destination", moves=True)
        for tag in yard.stacks[dug].top
        if tag != move.tag
    ]
    return replace(
        page, items=lambda typed: finding.search(typed, liftable) if typed else [*instead, *liftable]
    )


def _moved_another(controller: ShiftController, tag: str) -> None:
    try:
        controller.shift.yard.lift(tag)
    except Refusal as refusal:
        offer = controller.to(tr("It is not there"), really_in, tag)
        controller.again(Notice(worded(refusal.message), "danger", [None, offer]))
    else:
        controller.ask(put_elsewhere(controller, tag))


def rush_order(controller: ShiftController) -> Page:
    return _bundles(controller, tr("Which bundle is needed first?"), partial(rush, controller))


def cancel_order(controller: ShiftController) -> Page:
    def ordered() -> list[Bundle]:
        yard = controller.shift.yard
        return [yard.bundles[tag] for tag in (*yard.next_orders(None), *yard.orders.held)]

    cancel = partial(controller.change, changes.cancel)
    return _bundles(controller, tr("Which order is cancelled?"), cancel, ordered)


def add_to_list(controller: ShiftController) -> Page:
    add = partial(controller.change, changes.want_later, stay=True)
    return _bundles(controller, tr("Scan or tap the bundles in the order of leaving."), add)


def hold_or_release(controller: ShiftController) -> Page:
    def held_first() -> list[Bundle]:
        yard = controller.shift.yard
        return sorted(yard.bundles.values(), key=lambda each: (not yard.facts[each.tag].hold, each.tag))

    title = tr("Which bundle is put on hold or released?")
    return _bundles(controller, title, lambda tag: controller.ask(about(controller, tag)), held_first)


def correction(controller: ShiftController) -> Page:
    def doubtful_first() -> list[Bundle]:
        state = controller.state
        stock = sorted(state.yard.bundles.values(), key=lambda b: (b.tag not in state.unconfirmed, b.tag))
        return [*state.missing.values(), *stock]

    title = tr("Which bundle is not where the screen says?")
    pick = partial(_ask_place, controller)
    return _bundles(controller, title, pick, doubtful_first, partial(found, controller))


def arrive(controller: ShiftController, tag: str) -> None:
    as_new(controller, tag, partial(controller.change, changes.announce))


def found(controller: ShiftController, tag: str) -> None:
    as_new(controller, tag, partial(_ask_place, controller))


def _ask_place(controller: ShiftController, tag: str) -> None:
    controller.ask(really_in(controller, tag))


def as_new(controller: ShiftController, tag: str, book: Pick) -> None:
    """A misread tag would put one bundle on record twice, so a near match is asked about."""
    state = controller.state
    if state.has_left(tag):
        back = Tile(tr("Yes, it is back"), partial(book, tag))
        no = Tile(tr("No"), controller.home, tr("Nothing is recorded"))
        controller.ask(question(tr("Has it come back?"), wording.has_left(state, tag), back, no))
        return
    near = [] if tag in state.known_tags else scanning.near(tag, state)[:_MOST_NEAR]
    if not near:
        book(tag)
        return

    def same(other: str) -> Tile:
        title = tr("It is {tag}", tag=other)
        if other in state.yard.bundles:
            return controller.to(title, about, other, note=wording.depth(state.yard, other))
        return Tile(title, partial(book, other))

    others = [*map(same, near), *[None] * (_MOST_NEAR - len(near))]
    new = Tile(tr("It is a new bundle"), partial(book, tag), tag)
    text = tr("{tag} nearly matches {others}. Check the label.", tag=tag, others=", ".join(near))
    controller.ask(question(tr("Is it really a new bundle?"), text, *others, new))


def bundle_tile(controller: ShiftController, pick: Pick, bundle: Bundle) -> Tile:
    state, tag = controller.state, bundle.tag
    away = tr("Missing") if tag in state.missing else tr("Expected")
    where = wording.depth(state.yard, tag) if tag in state.yard.bundles else away
    facts = " · ".join(filter(None, (wording.standing(state, tag), wording.details(state.yard, bundle))))
    doubtful = tag in state.unconfirmed or tag in state.missing or state.yard.facts[tag].hold
    return Tile(tag, partial(pick, tag), f"{where}\n{facts}", "blocker" if doubtful else "")


def _bundles(
    controller: ShiftController,
    title: str,
    pick: Pick,
    among: Callable[[], Iterable[Bundle]] | None = None,
    unknown: Pick | None = None,
) -> Page:
    def matching(typed: str) -> list[Bundle]:
        stock = controller.shift.yard.bundles.values()
        return finding.search(typed, among() if among else sorted(stock, key=lambda bundle: bundle.tag))

    def scanned(scan: scanning.Scan) -> None:
        stock = controller.shift.yard.bundles
        tag = scan.tag if scan.tag and scan.sure else scan.text
        if tag in stock:
            pick(tag)
        elif scan.tag in stock:
            controller.again(wording.did_you_mean(scan, partial(pick, scan.tag)))
        elif matching(scan.raw) and not scan.tag:
            controller.tell(wording.pick_a_match(scan.raw))
        elif scan.is_place:
            controller.again(Notice(wording.not_a_tag(scan), "blocker"))
        elif unknown:
            unknown(tag)
        else:
            controller.again(Notice(wording.not_in_yard(controller.state, tag), "danger"))

    return Page(title, matching, "", partial(bundle_tile, controller, pick), scanned, columns=3, rows=6)
