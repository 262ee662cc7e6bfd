"""What a scan means at the instruction, how it is answered, and the page that tests the scanner."""

from dataclasses import replace
from functools import partial

from ssbgui.shift import barcodes, finding, scanning
from ssbgui.shift.actions import advice, changes, stocktake, trucks
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.scanning import Scan
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Table, Tile, question
from ssbgui.ui.advise.pages import bundle_pages, confirm_pages, home
from ssbgui.ui.advise.pages.stack_pages import put_elsewhere, where_to
from ssbgui.ui.advise.sounds import Sound
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Move


def answer(controller: ShiftController, text: str, page: Page | None) -> None:
    """The operator may be far from the screen, so each scan ends in a sound."""
    depth = len(controller.pages)
    take = page.scanned if page and page.scanned else partial(scanned, controller)
    controller.attempt(partial(take, scanning.read(text, controller.state)))
    controller.sound(_verdict(controller, depth))


def _verdict(controller: ShiftController, depth: int) -> Sound:
    page = controller.pages[-1] if controller.pages else home.page(controller)
    tone = home.notice(controller, page).tone
    if tone == "danger":
        return "wrong"
    is_new = len(controller.pages) > depth if controller.pages else page is not None or tone == "target"
    if page and page.scans_on:
        is_new = False
    return "look" if is_new or tone == "blocker" else "right"


def scanned(controller: ShiftController, scan: Scan) -> None:
    """A tag names the wanted bundle or checks the lifted one. A label then records where it went."""
    state, text = controller.state, scan.raw
    if scan.is_place:
        _at_place(controller, scan)
    elif scan.tag and scan.sure:
        _recognised(controller, scan.tag)
    elif scan.tag:
        offer = wording.did_you_mean(scan, partial(_recognised, controller, scan.tag))
        new = _new_arrival(controller, scan.text)
        controller.checked(scan.tag, offer._replace(offers=[*offer.offers, new]))
        controller.on_hook = None  # it is only a guess
    elif barcodes.is_place(scan.text):
        controller.home(Notice(wording.not_in_yard(state, scan.text), "danger"))
    elif finding.search(text, state.yard.bundles.values()):
        controller.begin(bundle_pages.for_typing(controller), text)
        controller.tell(wording.pick_a_match(text)._replace(offers=_not_on_record(controller, scan.text)))
    else:
        words = wording.not_in_yard(state, scan.text)
        controller.checked(scan.text, Notice(words, "danger", _not_on_record(controller, scan.text)))


def _at_place(controller: ShiftController, scan: Scan) -> None:
    state, tag = controller.state, controller.on_hook
    yard = state.yard
    is_way_out = scan.door is not None and any(door.name == scan.door for door in yard.site.doors_for("out"))
    if tag is None and controller.has_just_moved():
        controller.home(controller.notice)
    elif is_way_out and trucks.is_starting(state):
        controller.change(trucks.start, scan.door)
    elif tag is None:
        check = controller.recording(tr("Check the stack"), stocktake.start, scan.stack)
        controller.home(Notice(wording.not_a_tag(scan), "blocker", [check] if scan.stack else []))
    elif _is_source(controller, tag, scan):
        controller.home(Notice(tr("{tag} comes from there. Scan where you put it.", tag=tag), "blocker"))
    elif scan.door is not None and not (is_way_out and tag in yard.bundles):
        words = tr(
            "{tag} can't be put down at {place}.", tag=tag, place=wording.place_name(scan.stack, scan.door)
        )
        controller.home(Notice(words, "danger"))
    elif _can_be_lifted(controller, tag):
        controller.moved(tag, scan.stack, scan.door or "", by_scan=True)
    elif controller.wrong:
        controller.begin(which_was_moved(controller))
    else:
        why = wording.wanted(yard, tag) if tag in yard.bundles else wording.not_in_yard(state, tag)
        controller.home(Notice(why, "danger"))


def _is_source(controller: ShiftController, tag: str, scan: Scan) -> bool:
    yard = controller.shift.yard
    if tag in yard.bundles:
        return scan.stack == yard.place(tag).stack
    return scan.door == yard.site.door(controller.state.delivery_of(tag).door, "in").name


def _can_be_lifted(controller: ShiftController, tag: str) -> bool:
    state = controller.state
    if tag in state.yard.bundles:
        return not state.yard.blockers(tag)
    return state.arriving is not None and (tag == state.arriving.tag or tag in state.expected)


def _recognised(controller: ShiftController, tag: str) -> None:
    controller.on_hook = tag
    if before := _moves_before(controller, tag):
        words = tr("{tag} comes later. Lift {right} first.", tag=tag, right=before[0].tag)
        controller.checked(tag, Notice(words, "blocker"))  # for one who leaves the question unanswered
        controller.begin(_catch_up(controller, tag))
        controller.tell(controller.pages[-1].hint)
        controller.mode.happened.emit("catch-up-asked")
    else:
        _checked(controller, tag)


def _moves_before(controller: ShiftController, tag: str) -> tuple[Move, ...]:
    """Empty unless the bundle comes later in the steps."""
    return controller.ahead[: next((i for i, move in enumerate(controller.ahead) if move.tag == tag), 0)]


def _catch_up(controller: ShiftController, tag: str) -> Page:
    """Yes is the label of where the bundle lies. A second scan of the tag might be only a repeat."""
    yard, before = controller.shift.yard, _moves_before(controller, tag)
    move, is_free = controller.ahead[len(before)], _can_be_lifted(controller, tag)
    title = tr("{tag} comes later. Were the moves before it made as shown?", tag=tag)
    goes_first = tag in yard.bundles and yard.is_wanted(tag) and tag != controller.wanted
    otherwise = tr("Fetch it first") if goes_first else tr("Nothing is recorded")
    no = Tile(tr("No"), partial(_checked, controller, tag), otherwise)
    page = confirm_pages.were_they_made(controller, title, before, no)
    source = wording.place_name(move.source and move.source.stack, yard.site.door(move.door, "in").name)
    how = tr("For Yes, you can also scan this label: {place}", place=source)
    hint = Notice(how, "blocker", [_rush(controller, tag)])

    def answered(scan: Scan) -> None:
        if scan.is_place and _is_source(controller, tag, scan):
            controller.moved_all([*map(Trip.as_shown, before)])
        elif scan.is_place and not is_free:
            controller.again(hint)
        else:
            scanned(controller, scan)

    # A bundle that lies free may have been taken by mistake, so then Done doesn't say Yes.
    return replace(page, scanned=answered, hint=hint, done=None if is_free else page.done)


def _checked(controller: ShiftController, tag: str) -> None:
    state, move = controller.state, controller.instruction
    yard = state.yard
    if move and tag == move.tag:
        controller.checked(tag, wording.right_bundle())
    elif tag in state.missing:
        words = tr("{tag} was missing. Where is it?", tag=tag)
        controller.checked(tag, Notice(words, "blocker", _not_on_record(controller, tag)))
    elif state.has_left(tag):
        words = wording.has_left(state, tag)
        controller.checked(tag, Notice(words, "danger", _not_on_record(controller, tag)))
    elif tag not in yard.bundles and not state.arriving:
        controller.change(changes.announce, tag, tone="target")
    elif not advice.has_work(state):
        bundle_pages.want(controller, tag)
    elif move is None:
        words = tr("There is no move to check {tag} against.", tag=tag)
        if trucks.is_starting(state):
            words = tr("If this truck is in the bay, first scan its door or press Start loading.")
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
    if wrong.tag in yard.bundles and yard.blockers(wrong.tag) and not elsewhere:
        return _buried(controller, wrong.tag, move)
    where = wording.place_name(move.destination and move.destination.stack)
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


def _buried(controller: ShiftController, tag: str, advised: Move) -> Page:
    """The record has bundles on top of the scanned one. Nothing is swapped unless the operator says so."""
    yard = controller.shift.yard
    above, stack = yard.blockers(tag), yard.place(tag).stack

    def dug_off(onto: str | None, door: str) -> None:
        controller.moved_all([Trip(blocker, onto, door) for blocker in above])

    where = tr("Where did you put the {n} [bundle|bundles]?", n=len(above))
    dug = controller.to(tr("I moved them off"), where_to, where, stack, None, dug_off)
    if _moves_before(controller, tag):
        dug = controller.to(dug.title, _catch_up, tag)
    swap = Tile(
        tr("It lay in the place of {tag}", tag=advised.tag),
        partial(controller.moved_instead, tag),
        tr("The two are swapped on record, and its move is recorded"),
        "danger",
        moves=True,
    )
    moved = tr("I moved {tag}", tag=advised.tag)
    return question(
        tr("What became of the bundles on top of {tag}?", tag=tag),
        f"{tag}: {wording.depth(yard, tag)}",
        dug,
        swap.only_if(advised.source),
        Tile(moved, controller.done, tr("The advised one"), "destination", moves=True),
        Tile(tr("Neither"), controller.home, tr("Nothing is recorded")),
    )


def scanner_test(controller: ShiftController, text: str = "") -> Page:
    state = controller.state
    scan = scanning.read(text, state)

    def keep(prefix: str, suffix: str) -> None:
        controller.shift.set_scanner(prefix, suffix)
        controller.swap(scanner_test(controller, text))

    found = "✗ " + tr("No bundle has this tag.")
    if scan.is_place:
        found = f"✓ {wording.place_name(scan.stack, scan.door)}"
    elif scan.tag:
        found = f"✓ {scan.tag}" if scan.sure else tr("Perhaps {tag}", tag=scan.tag)
    rows = [(tr("Came in"), scan.shown), (tr("Ended with"), controller.scan_ending)]
    rows += [("", worded(step)) for step in scan.steps]
    set_up = [(tr("Our prefix"), state.scanner[0]), (tr("Our suffix"), state.scanner[1])]
    around = (scan.prefix, scan.suffix)
    new = Tile(tr("Remember this prefix and suffix"), partial(keep, *around), "…".join(around) * any(around))
    forget = Tile(tr("Forget our prefix and suffix"), partial(keep, "", "")).only_if(any(state.scanner))
    return Page(
        tr("Test the scanner"),
        [new.only_if(scan.tag and any(around) and around != tuple(state.scanner)), forget],
        found if text else tr("Scan the tag of any bundle in the yard. Nothing is recorded."),
        scanned=lambda scan: controller.swap(scanner_test(controller, scan.raw)),
        table=Table(["", ""], [*(rows if text else ()), *(row for row in set_up if row[1])]),
    )
