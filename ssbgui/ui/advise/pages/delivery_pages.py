"""Taking in a delivery as a whole, and giving bundles their details."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from functools import partial

from ssbgui.messages import Refusal, say
from ssbgui.shift import finding, scanning
from ssbgui.shift.actions import changes, details
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Page, Tile
from ssbgui.ui.advise.pages import bundle_pages, forms, label_pages
from ssbgui.ui.advise.pages.forms import Field
from ssbgui.ui.words import day_name, tr
from ssbgui.yard.facts import Details

_TAGS, _DOOR = " tags", " door"  # fields that are no details, and so begin as no heading does
_DAYS_AHEAD = (0, 1, 2, 3, 4, 5, 6, 7, 10, 14, 21, 28)


@dataclass(frozen=True)
class Draft:
    tags: tuple[str, ...] = ()
    details: Details = field(default_factory=dict)
    door: str = ""
    numbered: tuple[str, ...] = ()  # those of the tags that were made up here, and need a label


_BLANK = Draft()

Show = Callable[[Draft, str], Page]


def arrival(controller: ShiftController, draft: Draft = _BLANK, current: str = _TAGS) -> Page:
    show, state = partial(arrival, controller), controller.state
    described = _detail_fields(controller, draft, show)
    fields = {_TAGS: _new_tags(controller, draft, described["material"]), **described}
    if len(state.yard.site.doors_for("in")) > 1:
        door = draft.door or (state.delivery_of(draft.tags[0]).door if draft.tags else "")
        fields[_DOOR] = forms.door_field(
            controller, "in", door, lambda door: controller.ask(show(replace(draft, door=door), _TAGS))
        )

    def take_in() -> None:
        controller.change(changes.take_in, draft.tags, draft.details, draft.door)
        if draft.numbered and controller.state.arriving:
            labels = Tile(tr("Print labels"), partial(label_pages.print_bundles, controller, draft.numbered))
            controller.tell(controller.notice._replace(offers=[labels]))

    done = Tile(tr("Get the places"), take_in).only_if(draft.tags)
    return forms.form(controller, fields, current, partial(show, draft), done)


def _new_tags(controller: ShiftController, draft: Draft, material: Field) -> Field:
    """Once there is a tag that needs one, a material that is in stock can be tapped or typed here too."""
    state = controller.state
    no_tag = changes.unused_tag(state, draft.tags)
    needs_material = not material.value and any(not state.newcomer(tag).details for tag in draft.tags)

    def add(*tags: str, numbered: tuple[str, ...] = ()) -> None:
        more = replace(draft, tags=(*draft.tags, *tags), numbered=(*draft.numbered, *numbered))
        forms.go_on(controller, arrival(controller, more))

    def take(tag: str) -> None:
        if tag in draft.tags:
            raise Refusal(say("{tag} is on the list already.", tag=tag))
        changes.check_new(controller.state, tag)
        bundle_pages.as_new(controller, tag, add)

    def answer(text: str) -> None:
        scan = scanning.read(text, controller.state)
        if scan.door is not None:
            door = state.yard.site.door_name(scan.door, "in")
            controller.ask(arrival(controller, replace(draft, door=door)))
        elif needs_material and not scan.tag and details.of_material(state.yard, scan.text):
            material.answer(scan.text)
        elif not forms.refused_label(controller, scan, take):
            take(scan.tag if scan.tag and scan.sure else scan.text)

    def choices(typed: str) -> Sequence[Tile]:
        untagged = Tile(tr("No tag"), partial(add, no_tag, numbered=(no_tag,)), no_tag)
        first = forms.suggested((), answer, typed) or [untagged]
        materials = material.choices(typed)[bool(typed) :] if needs_material else ()
        coming = finding.search(typed, state.expected.values())
        return [
            *first,
            *(each._replace(note=material.title) for each in materials),
            *(forms.bundle_tile(controller, take, draft.tags, each) for each in coming),
        ]

    announced = state.delivery_of(draft.tags[-1]).tags if draft.tags else ()
    rest = [tag for tag in announced if tag in state.expected and tag not in draft.tags]
    return Field(
        tr("Bundles"),
        str(len(draft.tags)),
        tr("Arrival: scan or type each new bundle's tag."),
        choices,
        answer,
        listing=forms.listed(draft.tags),
        offer=Tile(tr("And the other {n}", n=len(rest)), partial(add, *rest)) if rest else None,
    )


def details_of_stock(controller: ShiftController, draft: Draft = _BLANK, current: str = _TAGS) -> Page:
    show = partial(details_of_stock, controller)
    bundles = forms.stock_field(
        controller, draft.tags, lambda tags: controller.ask(show(replace(draft, tags=tags), _TAGS))
    )
    save = controller.recording(tr("Save"), details.give, draft.tags, draft.details)
    done = save.only_if(draft.tags and draft.details)
    fields = {_TAGS: bundles, **_detail_fields(controller, draft, show)}
    return forms.form(controller, fields, current, partial(show, draft), done)


def _detail_fields(controller: ShiftController, draft: Draft, show: Show) -> dict[str, Field]:
    yard = controller.shift.yard
    names = details.asked(yard)
    titles = {
        "material": (tr("Material"), tr("Which material?")),
        "due": (tr("Due"), tr("When is it due to leave?")),
        "heat": (tr("Heat"), tr("Which heat?")),
        "mass": (tr("Mass"), tr("How heavy is each bundle, in t or kg?")),
        "length": (tr("Length"), tr("How long, in m or mm?")),
    }

    def answer(name: str, text: str) -> None:
        given = details.answered(yard, draft.details, name, text, datetime.now())
        blank = (each for each in names[names.index(name) :] if not details.text_of(yard, given, each))
        controller.ask(show(replace(draft, details=given), next(blank, _TAGS)))

    def choices(name: str, typed: str) -> Sequence[Tile]:
        if name == "due" and not typed:
            days = (date.today() + timedelta(days) for days in _DAYS_AHEAD)
            return [Tile(day_name(day, "ddd d MMM"), partial(answer, name, day.isoformat())) for day in days]
        alike = details.of_material(yard, details.text_of(yard, draft.details, "material"))
        usual = {} if name == "due" else details.usual(yard, name, None if name == "material" else alike)
        return forms.suggested(sorted(usual), partial(answer, name), typed)

    def field_of(name: str) -> Field:
        title, asked = titles.get(name, (name, f"{name}?"))
        value = details.text_of(yard, draft.details, name)
        return Field(title, value, asked, partial(choices, name), partial(answer, name))

    return {name: field_of(name) for name in names}
