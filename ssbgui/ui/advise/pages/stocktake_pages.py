"""The stocktake: checking one stack, counting the hall, and what was found."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ssbgui.messages import Refusal, say
from ssbgui.shift import barcodes
from ssbgui.shift.actions import advice, changes, stocktake
from ssbgui.shift.scanning import Scan
from ssbgui.shift.state.records import Count
from ssbgui.shift.state.state import State
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, StackCard, Table, Tile, Tone, menu, question
from ssbgui.ui.advise.pages import delivery_pages, file_work, forms, label_pages
from ssbgui.ui.advise.pages.stack_pages import stack_map
from ssbgui.ui.widgets import pdf
from ssbgui.ui.words import tr, worded
from ssbgui.ui.yard_view.marks import Marks, caption
from ssbgui.yard import Stack


def choices(controller: ShiftController) -> Page:
    to = controller.to
    tiles = [
        _count_hall(controller),
        to(tr("Check one stack"), overview),
        _labels(controller),
        to(tr("Details of bundles"), delivery_pages.details_of_stock, note=tr("Material, due date, mass")),
    ]
    return menu(tr("Stocktake"), tiles, columns=2)


def bare_hall(controller: ShiftController) -> Page:
    """The home page of a shift that has no stock yet."""

    def scanned(scan: Scan) -> None:
        if not scan.stack:
            raise Refusal(say("First scan the label of a stack."))
        controller.change(stocktake.begin)
        controller.change(stocktake.start, scan.stack)

    text = tr("Put a label on each stack, and count the hall. If it is empty, press Arrival.")
    tiles = [_labels(controller), _count_hall(controller)._replace(tone="primary")]
    return Page(tr("No bundle is on record."), tiles, text, scanned=scanned)


def _labels(controller: ShiftController) -> Tile:
    return controller.to(tr("Labels"), label_pages.labels, note=tr("Stacks, doors, bundles"))


def _count_hall(controller: ShiftController) -> Tile:
    def begin() -> None:
        if controller.state.stocktake is None:
            controller.change(stocktake.begin)
        if advice.has_work(controller.state):
            controller.begin(overview(controller))
        elif controller.state.stocktake is not None:
            controller.home()

    state = controller.state
    note = tr("Scan every stack") if state.stocktake is None else worded(stocktake.progress(state))
    return Tile(tr("Count the hall"), begin, note)


def overview(controller: ShiftController) -> Page:
    """The stacks where they stand. During a stocktake it shows those that are done."""
    state = controller.state
    done, stacks = state.stocktake or {}, state.yard.stacks

    def tile(stack: Stack) -> Tile:
        start = controller.recording(caption(stack), stocktake.start, stack.name)
        if (found := done.get(stack.name)) is None:
            return start
        if found.unexpected or any(tag in state.missing for tag in found.missing):
            return start._replace(title=f"{stack.name} !", note=tr("differs"), tone="blocker")
        return start._replace(title=f"{stack.name} ✓", note=str(stack.count), tone="destination")

    to_do = next((name for name in stacks if name not in done), None)
    title = tr("Scan the label of a stack, or tap it.") if to_do else tr("Every stack is counted.")
    if done and to_do:
        title = tr("{done} of {all} done. Scan the next stack's label.", done=len(done), all=len(stacks))
    page = stack_map(controller, title, tile, to_do)

    def scanned(scan: Scan) -> None:
        if scan.tag or not page.scanned:
            raise Refusal(say("First scan the label of a stack."))
        page.scanned(scan)

    if state.stocktake is None:
        return replace(page, scanned=scanned)
    hint = Notice(worded(stocktake.progress(state)), "", [_labels(controller)])
    result = controller.to(tr("Result"), _result)
    return replace(page, scanned=scanned, scans_on=bool(to_do), hint=hint, done=result)


def _result(controller: ShiftController) -> Page:
    title, text = tr("Stocktake"), worded(stocktake.progress(controller.state))
    headings, rows = [tr("Tag"), tr("Finding"), tr("Where")], _rows(controller.state)
    write = file_work.as_pdf(title, [pdf.Paragraph(text), pdf.Table(headings, rows)])
    tiles = [
        controller.recording(tr("End the stocktake"), stocktake.end)._replace(tone="target"),
        Tile(tr("Carry on"), controller.back),
        Tile(tr("Print"), partial(file_work.print_out, controller, title, write)),
    ]
    return Page(title, tiles, text, table=Table(headings, rows))


def _rows(state: State) -> list[Sequence[str]]:
    done, found = state.stocktake or {}, stocktake.result(state)
    rows: list[Sequence[str]] = []
    for name in state.yard.stacks:
        where = tr("Stack {stack}", stack=name)
        if name in done:
            rows += [(tag, tr("Missing"), where) for tag in done[name].missing if tag in found.missing]
            rows += [(tag, tr("Unexpected"), where) for tag in done[name].unexpected]
    left = (name for name in state.yard.stacks if name not in done)
    return rows + [("", tr("Not counted"), tr("Stack {stack}", stack=name)) for name in left]


def check(controller: ShiftController, name: str) -> Page:
    """The home page while the next move would rely on a guess. A scan out of habit must not begin a count."""
    start = controller.recording(tr("Count it"), stocktake.start, name)
    how = tr("What lies where is a guess. Scan the stack's label, then its bundles from the bottom up.")

    def scanned(scan: Scan) -> None:
        if scan.stack != name:
            raise Refusal(say("First scan the label of stack {stack}.", stack=name))
        start.act()

    title = tr("Check stack {stack} before the next move.", stack=name)
    stack = controller.shift.yard.stacks[name]
    cards = [StackCard(tr("On record"), stack, Marks())]
    tiles = [None, _as_on_record(controller, stack), None]
    return Page(title, tiles, how, scanned=scanned, cards=cards, done=start)


def _as_on_record(controller: ShiftController, stack: Stack) -> Tile:
    title = tr("It is as on record") if stack.tiers else tr("It is empty")
    return controller.recording(title, stocktake.confirm, stack.name)


def counting(controller: ShiftController, count: Count) -> Page:
    state = controller.state
    recorded, found = state.yard.stacks[count.stack], stocktake.findings(state, count)
    scanned, place = stocktake.as_scanned(state.yard, count)
    cards = [
        StackCard(tr("On record"), recorded, Marks(blockers=found.missing if count.scanned else ())),
        StackCard(tr("Scanned"), scanned, Marks(blockers=found.unexpected, destination=place)),
    ]
    no_tag = changes.unused_tag(state, count.tags)
    tiles = [
        Tile(tr("Empty slot"), partial(_count, controller, count, None)).only_if(place),
        Tile(tr("No tag"), partial(_count, controller, count, no_tag), no_tag).only_if(place),
        _as_on_record(controller, recorded).only_if(not count.scanned),
        controller.recording(tr("Break off"), stocktake.give_up),
    ]
    title = tr("Stack {stack} is full.", stack=count.stack)
    if place:
        where = wording.in_stack(place, recorded.size.width)
        title = tr("Stack {stack}: scan {place}", stack=count.stack, place=where)
    return Page(
        title,
        lambda _typed: tiles,  # so that a tag can be typed on the screen's keyboard
        scanned=partial(_scanned, controller, count),
        scans_on=True,
        cards=cards,
        hint=Notice(_how_to_end()),
        done=Tile(tr("Stack done"), partial(_finish, controller, count)),
    )


def _how_to_end() -> str:
    return tr("After the last bundle, scan this stack's label again, or the next one's.")


def _scanned(controller: ShiftController, count: Count, scan: Scan) -> None:
    if scan.text.upper() == barcodes.EMPTY_SLOT:
        _count(controller, count, None)
    elif scan.stack and scan.text.isdecimal():
        _count(controller, count, scan.text)  # a new tag, although a stack has that number too
    elif scan.stack == count.stack:
        _finish(controller, count)
    elif scan.stack:
        _finish(controller, count, scan.stack)
    else:
        forms.scanned_tag(controller, scan, partial(_count, controller, count))


def _count(controller: ShiftController, count: Count, tag: str | None) -> None:
    state, yard = controller.state, controller.shift.yard
    notice = Notice(f"✓ {tag or tr('Empty slot')}\n{_how_to_end()}")
    if tag and tag in stocktake.findings(state, Count(count.stack, (tag,))).unexpected:
        notice = Notice(tr("Unexpected: {tag} is not on record.", tag=tag), "blocker")
        if tag in yard.bundles:
            other = yard.place(tag).stack
            text = tr("Unexpected: the record has {tag} in stack {stack}.", tag=tag, stack=other)
            notice = Notice(text, "blocker")
        elif state.has_left(tag):
            notice = Notice(wording.has_left(state, tag), "blocker")
        elif tag in state.missing:
            notice = Notice(tr("{tag} was missing.", tag=tag), "destination")
    controller.shift.change(stocktake.scan(state, count, tag))
    controller.follow(notice)


def _finish(controller: ShiftController, count: Count, following: str | None = None) -> None:
    """Bundles leave the record only once the operator has been asked, by a second scan or a press."""
    found = stocktake.findings(controller.state, count)
    tone: Tone = "" if following or controller.state.stocktake is not None else "target"  # advice follows
    if count.tags and (found.missing or found.unexpected):
        tone = "blocker"
    event = partial(stocktake.start, name=following) if following else stocktake.finish
    record = partial(controller.change, event, tone=tone)
    if not found.missing or (following and not count.tags):
        record()
        return
    yes = Tile(tr("They are not here"), record, tr("Or scan the label again"), "danger")
    text = tr("Not scanned: {tags}.", tags=forms.listed(found.missing))
    asked = question(tr("Are these missing?"), text, yes, Tile(tr("Scan on"), controller.home))

    def scanned(scan: Scan) -> None:
        if scan.stack == (following or count.stack):
            record()
        else:
            _scanned(controller, count, scan)

    controller.ask(replace(asked, scanned=scanned))
    controller.tell(Notice(tr("{n} [bundle was|bundles were] not scanned.", n=len(found.missing)), "blocker"))
