"""A form for gloves: its fields in a row, and under them the likely answers for one of them.

Each answer opens a new page, so Back and Undo take back the last answer.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from ssbgui.shift import barcodes, finding, scanning
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Tile
from ssbgui.ui.advise.pages import bundle_pages
from ssbgui.ui.words import tr
from ssbgui.yard import Bundle
from ssbgui.yard.site import Way

_TAGS_SHOWN = 12


class Field(NamedTuple):
    title: str
    value: str
    question: str
    choices: Callable[[str], Sequence[Any]]  # for the text that is typed so far
    answer: Callable[[str], object]  # typed or scanned. It may raise a Refusal
    tile: Callable[[Any], Tile] = lambda item: item
    listing: str = ""  # all that has been entered, where `value` is only a count
    offer: Tile | None = None


def form(
    controller: ShiftController,
    fields: Mapping[str, Field],
    current: str,
    turn_to: Callable[[str], Page],
    done: Tile,
) -> Page:
    field, typed = fields[current], ""

    def choices(text: str) -> Sequence[Any]:
        nonlocal typed
        typed = text
        return field.choices(text)

    def leaving(button: Tile, same_on: Callable[[Page], Tile | None]) -> Tile:
        """What is typed counts, although Enter was not pressed."""

        def act() -> None:
            if not typed:
                button.act()
                return
            field.answer(typed)
            after = controller.pages[-1]
            if after is not page and after.fields and (same := same_on(after)) and same.enabled:
                same.act()

        return button._replace(act=act)

    def tile(index: int, name: str) -> Tile:
        each, tone = fields[name], "target" * (name == current)
        button = Tile(each.title, lambda: controller.swap(turn_to(name)), each.value or "–", tone)
        return leaving(button, lambda page: page.fields[index])

    page = Page(
        field.question,
        choices,
        tile=field.tile,
        scanned=lambda scan: field.answer(scan.raw),
        columns=3,
        rows=4,
        keyboard=not field.choices(""),
        hint=Notice(field.listing, "", [field.offer, Tile(tr("Cancel"), controller.home)]),
        done=leaving(done, lambda page: page.done),
        scans_on=True,
        fields=[tile(index, name) for index, name in enumerate(fields)],
    )
    return page


def go_on(controller: ShiftController, page: Page) -> None:
    """To the form with one more answer. A question that was asked on the way is closed."""
    if controller.pages[-1].fields:
        controller.ask(page)
    else:
        controller.swap(page)


def suggested(answers: Iterable[str], answer: Callable[[str], object], typed: str) -> list[Tile]:
    """The answers that contain what is typed, after the typed text itself."""
    found = [Tile(text, partial(answer, text)) for text in answers if typed.casefold() in text.casefold()]
    return [Tile(typed, partial(answer, typed), tr("Enter"), "target"), *found] if typed else found


def listed(entries: Sequence[str]) -> str:
    """The last ones, which the operator is checking."""
    return ", ".join(["…"] * (len(entries) > _TAGS_SHOWN) + [*entries[-_TAGS_SHOWN:]])


def refused_label(controller: ShiftController, scan: scanning.Scan, take: Callable[[str], object]) -> bool:
    """No label may become a new bundle's tag unasked, not even that of a stack which is gone."""
    if scan.is_place:
        controller.again(Notice(wording.not_a_tag(scan), "blocker"))
    elif not scan.tag and barcodes.is_place(scan.text):
        new = Tile(tr("It is a new bundle"), partial(take, scan.text))
        controller.again(Notice(tr("That label is of no stack or door in this hall."), "danger", [new]))
    else:
        return False
    return True


def scanned_tag(controller: ShiftController, scan: scanning.Scan, take: Callable[[str], object]) -> None:
    """Any tag, known or new. One that may be a misreading of a known tag is asked about."""
    if refused_label(controller, scan, take):
        return
    if scan.tag and not scan.sure:
        asked = wording.did_you_mean(scan, partial(take, scan.tag))
        new = Tile(tr("It is a new bundle"), partial(take, scan.text))
        controller.again(asked._replace(offers=[*asked.offers, new]))
    else:
        take(scan.tag or scan.text)


def bundle_tile(
    controller: ShiftController, take: Callable[[str], object], chosen: Sequence[str], bundle: Bundle
) -> Tile:
    """One that is chosen keeps its place, so that no other slides under the finger."""
    tile = bundle_pages.bundle_tile(controller, take, bundle)
    return tile._replace(tone="destination") if bundle.tag in chosen else tile


def stock_field(
    controller: ShiftController, tags: tuple[str, ...], show: Callable[[tuple[str, ...]], object]
) -> Field:
    """Some bundles of the yard. A stack's label stands for all that lie in it."""
    yard = controller.shift.yard

    def add(*more: str) -> None:
        show(tuple(dict.fromkeys((*tags, *(yard.bundle(tag).tag for tag in more)))))

    def answer(text: str) -> None:
        if (scan := scanning.read(text, controller.state)).stack:
            add(*(tag for _, tag in yard.stacks[scan.stack]))
        else:
            scanned_tag(controller, scan, add)

    stock = [yard.bundles[tag] for stack in yard.stacks.values() for _, tag in stack]
    return Field(
        tr("Bundles"),
        str(len(tags)),
        tr("Scan or tap the bundles, or scan a stack's label."),
        lambda typed: finding.search(typed, stock),
        answer,
        partial(bundle_tile, controller, add, tags),
        listed(tags),
        Tile(tr("All"), lambda: add(*(bundle.tag for bundle in stock))),
    )


def door_field(controller: ShiftController, way: Way, door: str, show: Callable[[str], object]) -> Field:
    site = controller.shift.yard.site

    def answer(text: str) -> None:
        show(site.door_name(scanning.read(text, controller.state).door or text, way))

    choices = partial(suggested, [each.name for each in site.doors_for(way)], answer)
    return Field(tr("Door"), site.door(door, way).name, tr("At which door?"), choices, answer)
