"""Making a truck on screen, or changing one."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from typing import TypeVar

from ssbgui.messages import Refusal, say
from ssbgui.shift import finding, scanning
from ssbgui.shift.actions import details, own_trucks
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Page, Tile
from ssbgui.ui.advise.pages import forms
from ssbgui.ui.advise.pages.forms import Field
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Bundle, Line, Load
from ssbgui.yard.facts import material_key

_HALF_HOURS_AHEAD = 11
_AMOUNTS = 12

Entry = TypeVar("Entry", str, Line)


def new_truck(controller: ShiftController) -> Page:
    return _form(controller, Load(0), None, "plate")


def change_truck(controller: ShiftController, order: int) -> Page:
    load = own_trucks.as_ordered(controller.state, order)
    return _form(controller, load, load, "load")


def _form(controller: ShiftController, load: Load, old: Load | None, current: str) -> Page:
    """The load has all its tags in `awaited`. `old` is the one that it replaces."""
    state = controller.state
    has_doors = len(state.yard.site.doors_for("out")) > 1

    def show(changed: Load, following: str = "load") -> None:
        forms.go_on(controller, _form(controller, changed, old, "load" if old else following))

    def plate(text: str) -> None:
        show(replace(load, name=own_trucks.plate(text)), "time")

    def time(text: str) -> None:
        read = own_trucks.read_time(state.yard, text, datetime.now()) if text else None
        show(replace(load, time=read), "door" if has_doors else "load")

    def times(typed: str) -> Sequence[Tile]:
        if typed:
            return forms.suggested((), time, typed)
        now = datetime.now()
        start = now.replace(minute=now.minute // 30 * 30)
        ahead = (start + timedelta(minutes=30 * step) for step in range(1, _HALF_HOURS_AHEAD + 1))
        texts = {tr("Now"): f"{now:%H:%M}"} | {f"{each:%H:%M}": f"{each:%H:%M}" for each in ahead}
        return [Tile(title, partial(time, text)) for title, text in texts.items()]

    earlier = dict.fromkeys(each.load.name for each in reversed(state.departures) if each.load.name)
    plates = partial(forms.suggested, earlier, plate)
    fields = {
        "plate": Field(tr("Plate"), load.name, tr("Which plate?"), plates, plate),
        "time": Field(tr("Time"), wording.clock(load.time), tr("When does it come?"), times, time),
        "door": forms.door_field(controller, "out", load.door, lambda door: show(replace(load, door=door))),
        "load": _lines(controller, load, old, show),
    }
    if not has_doors:
        del fields["door"]
    done = controller.recording(tr("Save") if old else tr("Add the truck"), own_trucks.make, load, old)
    ready = load.name and (load.awaited or load.lines)
    return forms.form(controller, fields, current, partial(_form, controller, load, old), done.only_if(ready))


def _lines(
    controller: ShiftController, load: Load, old: Load | None, show: Callable[[Load], object]
) -> Field:
    state = controller.state
    free = [each for each in state.yard.bundles.values() if each.order in (None, load.order)]
    facts = (state.yard.facts[each.tag] for each in free)
    materials = Counter(each.material for each in facts if each.material and not each.hold)

    def add_tag(tag: str) -> None:
        if tag in load.awaited:
            raise Refusal(say("{tag} is on the list already.", tag=tag))
        own_trucks.check_free(controller.state, tag, old)
        show(replace(load, awaited=(*load.awaited, tag)))

    def add_line(material: str, amount: str) -> None:
        show(replace(load, lines=(*load.lines, own_trucks.read_line(material, amount))))

    def ask_amount(material: str) -> None:
        add = partial(add_line, material)
        choices = partial(forms.suggested, [str(n) for n in range(1, _AMOUNTS + 1)], add)
        title = tr("How many bundles of {material}? Or type the tonnes, as 5 t.", material=material)
        controller.ask(Page(title, choices, scanned=lambda scan: add(scan.raw), columns=4, rows=3))

    def answer(text: str) -> None:
        scan = scanning.read(text, controller.state)
        if not scan.sure and (alike := details.of_material(state.yard, text)):
            ask_amount(state.yard.facts[alike[0]].material or text)
        else:
            forms.scanned_tag(controller, scan, add_tag)

    def choices(typed: str) -> list[Tile | Bundle]:
        tiles = [
            Tile(name, partial(ask_amount, name), tr("{n} in stock", n=count))
            for name, count in sorted(materials.items())
            if material_key(typed) in material_key(name)
        ]
        return [*tiles, *finding.search(typed, sorted(free, key=lambda each: each.tag))]

    def take_off() -> Page:
        on_board = {each.tag for each in load.loaded}
        less = {tag: replace(load, awaited=_without(load.awaited, tag)) for tag in load.awaited}
        less |= {worded(line.summary): replace(load, lines=_without(load.lines, line)) for line in load.lines}
        tiles = [Tile(name, partial(show, rest)).only_if(name not in on_board) for name, rest in less.items()]
        return Page(tr("Which line is taken off?"), tiles, columns=4, rows=5)

    entries = [*load.awaited, *(worded(line.summary) for line in load.lines)]
    return Field(
        tr("Load"),
        tr("{n} [line|lines]", n=len(entries)),
        tr("Scan or tap its bundles, or tap a material."),
        choices,
        answer,
        partial(forms.bundle_tile, controller, add_tag, load.awaited),
        forms.listed(entries),
        Tile(tr("Take a line off"), lambda: controller.ask(take_off())).only_if(entries),
    )


def _without(entries: tuple[Entry, ...], entry: Entry) -> tuple[Entry, ...]:
    index = entries.index(entry)
    return entries[:index] + entries[index + 1 :]
