"""Sentences about a yard that several dialogs share."""

from pathlib import Path

from ssbgui.files.base.records import few
from ssbgui.files.table.choices import fault_messages, summary
from ssbgui.messages import Refusal
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Place, Yard
from ssbgui.yard.text.vocabulary import COLUMNS

TABLE_PATTERNS = "*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.htm *.html *.mht *.mhtml *.xml"


def source_name(source: Path | bytes) -> str:
    return source.name if isinstance(source, Path) else tr("Pasted table")


def column_titles() -> dict[str, str]:
    return {name: worded(column.title) for name, column in COLUMNS.items()}


def place_words(place: Place, width: int) -> str:
    if width == 1:
        return tr("Stack {stack}, tier {tier}", stack=place.stack, tier=place.tier)
    if width == 3:
        side = (tr("left"), tr("middle"), tr("right"))[place.slot - 1]
        return tr("Stack {stack}, tier {tier}, {side}", stack=place.stack, tier=place.tier, side=side)
    return tr("Stack {stack}, tier {tier}, slot {slot}", **place._asdict())


def fault_lines(refusal: Refusal) -> list[str]:
    """Many begin with their causes."""
    faults = fault_messages(refusal)
    causes = [*map(worded, summary(faults))]
    return [*causes, *[""] * bool(causes), *map(worded, faults)]


def counted(yard: Yard) -> str:
    text = tr("Bundles: {bundles}. Stacks: {stacks}.", bundles=len(yard.bundles), stacks=len(yard.stacks))
    unconfirmed = sum(stack.unconfirmed for stack in yard.stacks.values())
    return f"{text} {tr('Unconfirmed: {stacks}.', stacks=unconfirmed)}" if unconfirmed else text


def which_end(yard: Yard) -> str:
    """With the yard's own tags, so that anyone who knows it sees at once if it is upside down."""
    stack = next((stack for stack in yard.stacks.values() if len(stack.tiers) > 1), None)
    if stack is None:
        return tr("Tier 1 is the bottom.")
    return tr(
        "Stack {stack} has {bottom} at the bottom, and {top} on top.",
        stack=stack.name[:40],
        bottom=few([tag for tag in stack.tiers[0] if tag], 3),
        top=few(stack.top, 3),
    )


def first_out(yard: Yard) -> str:
    if not (load := list(yard.next_orders(1))):
        return tr("No bundle has an order number, so none leaves yet.")
    if len(load) > 1:
        return tr("The load of {tags} leaves first.", tags=few(load, 4))
    return tr(
        "{tag} leaves first, from stack {stack}.", tag=few(load, 4), stack=yard.place(load[0]).stack[:40]
    )
