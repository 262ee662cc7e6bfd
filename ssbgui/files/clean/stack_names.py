"""The names of stacks: what a spreadsheet has done to them, and one name in two halls."""

import itertools
from collections import Counter, defaultdict

from ssbgui.files.base.cells import whole
from ssbgui.files.base.questions import Question
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Formatted, Row
from ssbgui.files.clean.places import grounded
from ssbgui.files.clean.tags import is_date
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import Table
from ssbgui.messages import say
from ssbgui.yard import Size
from ssbgui.yard.text.patterns import Pattern

_AS_TYPED = Pattern(r"[0-9]{1,2}[-/.][0-9]{1,2}")  # a date that still looks like the name


def name_stacks(table: Table, reading: Reading) -> None:
    if (column := table.roles.get("stack")) is None or table.verbatim:
        return
    rows = sorted((r for r in [*table.rows, *table.vacated] if column in r.cells), key=lambda row: row.number)
    dates = {name for name in {row.cells[column] for row in rows} if is_date(name)}
    dated = [row for row in rows if row.cells[column] in dates]
    for row in rows:
        if isinstance(cell := row.cells[column], Formatted):
            row.cells[column] = cell.seen
    if dated:
        name = dated[0].cells[column]
        text = say(
            "A spreadsheet seems to have turned the names of stacks into dates, such as {name}.",
            name=shown(name),
        )
        question = Question(
            "date-stacks", text, {"keep": say("Take the names as they stand")}, [row.number for row in dated]
        )
        if _AS_TYPED.fullmatch(name):
            reading.assume(question, "keep")
        else:
            reading.ask(question)
    for row in rows:
        if row.cells[column][0] == "'" and row.cells[column][1:2].isdigit():
            row.cells[column] = row.cells[column][1:]
    for hall in reversed(table.headed("hall", "area")):
        if hall not in table.roles.values():
            _join_hall(table, reading, rows, hall)


def _join_hall(table: Table, reading: Reading, rows: list[Row], hall: int) -> None:
    """One name in two halls is two stacks, if each of them stands on the ground."""
    column, halls = table.roles["stack"], defaultdict[str, set[str]](set)
    given = [row.cells[hall] for row in rows if hall in row.cells]
    if hall in table.headed("hall") and rows and hall in rows[0].cells and len(given) == len(set(given)):
        for above, row in itertools.pairwise(rows):  # it is written only where it changes
            row.cells.setdefault(hall, above.cells[hall])
    for row in rows:
        if hall in row.cells:
            halls[row.cells[column]].add(row.cells[hall])
    if not (shared := next((name for name, found in halls.items() if len(found) > 1), None)):
        return
    tiers = [((row.cells.get(hall), row.cells[column]), whole(table.cell(row, "tier")) or 1) for row in rows]
    found, name = sorted(halls[shared]), shown(table.heading(hall))
    note = say(
        "Stacks are named with their “{name}”, like {stack}.", name=name, stack=shown(f"{found[0]} {shared}")
    )
    question = Question(
        "halls",
        say(
            "Stack {stack} is listed with more than one “{name}”: {all}.",
            stack=shown(shared),
            name=name,
            all=", ".join(map(shown, found[:5])),
        ),
        {"apart": say("They are different stacks"), "same": say("They are the same stack")},
        [row.number for row in rows if row.cells[column] == shared],
        notes={"apart": note},
    )
    if hall in table.headed("hall") or (grounded(tiers) and _overlap(table, reading)):
        answer = reading.ask(question, "apart" if grounded(tiers) else None)
    elif not grounded(tiers) or "tier" not in table.roles:
        answer = "same"
    else:  # slots that never clash speak for one stack
        answer = reading.assume(question, "same") if "slot" in table.roles else reading.ask(question)
    if answer == "apart":
        for row in rows:
            row.cells[column] = f"{row.cells.get(hall, '')} {row.cells[column]}".strip()
        table.spent.add(hall)


def _overlap(table: Table, reading: Reading) -> bool:
    """Whether some bundles would share a place if each name were one stack."""
    rows = (row for row in table.rows if table.cell(row, "tier"))
    places = Counter(tuple(table.cell(row, role) for role in ("stack", "tier", "slot")) for row in rows)
    width = (reading.size or Size()).width
    return any(count > (1 if slot else width) for (_, _, slot), count in places.items())
