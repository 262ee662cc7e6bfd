"""What a scan means at the instruction, and the page that tests the scanner."""

from functools import partial

from ssbgui.shift import finding, scanning
from ssbgui.shift.actions import advice, changes, trucks
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Table, Tile, question
from ssbgui.ui.advise.pages import bundle_pages
from ssbgui.ui.advise.pages.stack_pages import put_elsewhere
from ssbgui.ui.words import tr, worded


def scanned(controller: ShiftController, text: str) -> None:
    """It names the wanted bundle, checks the lifted one or books an expected one. It confirms no move."""
    state = controller.state
    scan = scanning.read(text, state)
    if scan.tag and scan.sure:
        _recognised(controller, scan.tag)
    elif scan.tag:
        offer = wording.did_you_mean(scan, partial(_recognised, controller, scan.tag))
        controller.checked(
            scan.tag, offer._replace(offers=[*offer.offers, _new_arrival(controller, scan.text)])
        )
    elif finding.search(text, state.yard.bundles.values()):
        controller.begin(bundle_pages.for_typing(controller), text)
        controller.tell(wording.pick_a_match(text)._replace(offers=_not_on_record(controller, scan.text)))
    else:
        words = tr("{tag} is not in the yard.", tag=scan.text)
        controller.checked(scan.text, Notice(words, "danger", _not_on_record(controller, scan.text)))


def _recognised(controller: ShiftController, tag: str) -> None:
    state, move = controller.state, controller.instruction
    yard = state.yard
    if move and tag == move.tag:
        controller.checked(tag, wording.right_bundle(tag))
    elif tag in state.missing:
        words = tr("{tag} was missing. Where is it?", tag=tag)
        controller.checked(tag, Notice(words, "blocker", _not_on_record(controller, tag)))
    elif state.has_left(tag):
        controller.checked(
            tag, Notice(wording.has_left(state, tag), "danger", _not_on_record(controller, tag))
        )
    elif tag not in yard.bundles and not state.arriving:
        controller.change(changes.announce, tag, tone="target")
    elif not advice.has_work(state):
        bundle_pages.want(controller, tag)
    elif move is None:
        words = tr("There is no move to check {tag} against.", tag=tag)
        if trucks.is_starting(state):
            words = tr("First press Start loading, if this truck is in the bay.")
        controller.home(Notice(words, "blocker", [_rush(controller, tag)]))
    elif tag == controller.wanted:
        words = tr("{tag} is wanted, but lift {right} first.", tag=tag, right=move.tag)
        controller.checked(tag, Notice(words, "blocker"))
    elif move.source and not state.tidy and yard.is_wanted(tag):
        controller.change(trucks.take, tag, tone="target")
    else:
        words = tr("✗ Wrong bundle: this is {tag}. Lift {right}.", tag=tag, right=move.tag)
        if tag in yard.bundles and yard.facts[tag].hold:
            words = tr("✗ Wrong bundle: {tag} is on hold. Lift {right}.", tag=tag, right=move.tag)
        moved = controller.to(tr("I moved it"), put_elsewhere, tag)
        offers = [_rush(controller, tag), moved.only_if(tag in yard.bundles and not yard.blockers(tag))]
        controller.checked(tag, Notice(words, "danger", offers))


def _rush(controller: ShiftController, tag: str) -> Tile:
    rush = Tile(tr("Rush order"), partial(bundle_pages.rush, controller, tag))
    return rush.only_if(tag in controller.shift.yard.bundles)


def _new_arrival(controller: ShiftController, tag: str) -> Tile:
    return Tile(tr("New arrival"), partial(bundle_pages.arrive, controller, tag))


def _not_on_record(controller: ShiftController, tag: str) -> list[Tile]:
    found = Tile(tr("Found in a stack"), partial(bundle_pages.found, controller, tag))
    return [found, _new_arrival(controller, tag)]


def which_was_moved(controller: ShiftController, *, elsewhere: bool = False) -> Page:
    """Before a move is recorded under a wrong scan. With `elsewhere`, the stack is asked next."""
    move, wrong, yard = controller.instruction, controller.wrong, controller.shift.yard
    assert move and wrong
    where = tr("Stack {stack}", stack=move.destination.stack) if move.destination else tr("Truck")
    if elsewhere:
        liftable = wrong.tag in yard.bundles and not yard.blockers(wrong.tag)
        other = controller.to(wrong.tag, put_elsewhere, wrong.tag).only_if(liftable)
        advised, trip = controller.to(move.tag, put_elsewhere, move.tag), ""
    else:
        other = Tile(wrong.tag, partial(controller.moved_instead, wrong.tag), moves=True)
        advised, trip = Tile(move.tag, controller.done, moves=True), f" → {where}"
    return question(
        tr("Which bundle did you really move?"),
        tr("You scanned {tag}, but the advice was to lift {right}.", tag=wrong.tag, right=move.tag),
        other._replace(note=tr("The scanned one") + trip, tone="danger"),
        advised._replace(note=tr("The advised one") + trip, tone="destination"),
        Tile(tr("Neither"), controller.home, tr("Nothing is recorded")),
    )


def scanner_test(controller: ShiftController, text: str = "") -> Page:
    state = controller.state
    scan = scanning.read(text, state)

    def keep(prefix: str, suffix: str) -> None:
        if controller.attempt(lambda: controller.shift.set_scanner(prefix, suffix)):
            controller.swap(scanner_test(controller, text))

    found = "✗ " + tr("No bundle has this tag.")
    if scan.is_place:
        found = f"✓ {wording.scanned_place(scan)}"
    elif scan.tag:
        found = f"✓ {scan.tag}" if scan.sure else tr("Perhaps {tag}", tag=scan.tag)
    rows = [
        (tr("Came in"), scan.shown),
        (tr("Ended with"), controller.scan_ending),
        *(("", worded(step)) for step in scan.steps),
    ]
    set_up = [(tr("Our prefix"), state.scanner[0]), (tr("Our suffix"), state.scanner[1])]
    around = (scan.prefix, scan.suffix)
    tiles = [
        Tile(
            tr("Remember this prefix and suffix"), partial(keep, *around), "…".join(around) * any(around)
        ).only_if(scan.tag and any(around) and around != tuple(state.scanner)),
        Tile(tr("Forget our prefix and suffix"), partial(keep, "", "")).only_if(any(state.scanner)),
    ]
    return Page(
        tr("Test the scanner"),
        lambda _typed: tiles,
        scanned=lambda text: controller.swap(scanner_test(controller, text)),
        columns=2,
        rows=1,
        text=found if text else tr("Scan the tag of any bundle in the yard. Nothing is recorded."),
        table=Table(["", ""], [*(rows if text else ()), *(row for row in set_up if row[1])]),
    )
