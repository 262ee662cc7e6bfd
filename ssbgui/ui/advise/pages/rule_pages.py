"""The site rules that a shift keeps to, and how it takes over those of the open yard."""

from dataclasses import replace
from functools import partial

from ssbgui.files.layouts.bundle_lists import Listed
from ssbgui.shift.actions import changes
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Table, Tile, question
from ssbgui.ui.advise.pages import erp_pages, shift_pages
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Yard
from ssbgui.yard.build import audit
from ssbgui.yard.rules import Rule


def warn(controller: ShiftController) -> None:
    """On opening a shift. It doesn't stand in the way: after a restart, the instruction comes first."""
    if warnings := audit.warnings(controller.shift.yard):
        text = f"{controller.notice.text.splitlines()[-1]}\n{worded(warnings[0])}"
        controller.tell(Notice(text, "blocker", [controller.to(tr("Site rules"), site_rules)]))


def site_rules(controller: ShiftController) -> Page:
    yard, name = controller.shift.yard, controller.mode.workspace.name
    edit = partial(shift_pages.share, controller, "editor")
    tiles = [
        Tile(tr("Change them"), edit, tr("In Edit; then come back")),
        _adopting(controller)._replace(note=name),
    ]
    rows = [(tr("Warning"), worded(warning)) for warning in audit.warnings(yard)] + _rules(yard)
    if not rows:
        return Page(tr("Site rules"), tiles, tr("No site rule is set."), listed=True)
    return Page(tr("Site rules"), tiles, table=Table([tr("Where"), tr("Site rule")], rows))


def _rules(yard: Yard) -> list[tuple[str, str]]:
    where: dict[Rule, list[str]] = {rule: [tr("Whole yard")] for rule in yard.site.rules}
    for stack in yard.stacks.values():
        for rule in stack.rules:
            where.setdefault(rule, []).append(stack.name)
    return [(", ".join(names), f"{worded(rule.title)}: {rule.text}") for rule, names in where.items()]


def _adopting(controller: ShiftController) -> Tile:
    def adopt() -> None:
        controller.change(changes.adopt_rules, other)
        warn(controller)

    ours, other = controller.shift.yard, controller.mode.workspace.yard
    other = other.rebuilt(site=replace(other.site, crane=ours.site.crane))  # ours may have been measured
    theirs, present = ((_rules(yard), yard.site.max_age_days, yard.site.facts) for yard in (other, ours))
    return Tile(tr("Take the open yard's rules"), adopt).only_if(theirs != present)


def offer_open_yard(controller: ShiftController) -> None:
    """A yard was opened or edited while the shift runs."""
    controller.home(Notice(_open_yard(controller), "", [controller.to(tr("Use it here"), _use_open_yard)]))


def _open_yard(controller: ShiftController) -> str:
    name = controller.mode.workspace.name
    if name in controller.names:
        return tr("A copy of the yard was changed, but this shift keeps its own.")
    return tr("{name} is open, but this shift keeps its own yard.", name=name)


def _use_open_yard(controller: ShiftController) -> Page:
    yard = controller.mode.workspace.yard
    listed = []
    for row, (tag, bundle) in enumerate(yard.bundles.items(), 1):
        stack, tier, slot = yard.place(tag)
        is_seen = not yard.stacks[stack].unconfirmed
        listed.append(Listed(bundle, stack, tier if is_seen else None, slot if is_seen else None, row))
    crane = controller.recording(tr("Take its crane settings"), changes.set_crane, yard.site.crane)
    return question(
        tr("What should this shift take from the open yard?"),
        _open_yard(controller),
        Tile(tr("Merge its stock"), partial(erp_pages.merge, controller, listed), tr("The trucks stay")),
        _adopting(controller),
        crane.only_if(yard.site.crane != controller.shift.yard.site.crane),
        controller.to(tr("Start from another yard"), shift_pages.start_afresh),
    )
