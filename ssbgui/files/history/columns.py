"""Which columns of a journal count. An ERP has several dates, quantities, types and documents in a row."""

import re
from collections import Counter

from ssbgui.files.base.cells import same_names
from ssbgui.files.clean.times import mostly_times
from ssbgui.files.history.direction import erp_of, in_and_out_columns, meaning_of_code
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import Table, taken_as
from ssbgui.messages import say
from ssbgui.yard import Yard
from ssbgui.yard.text import values
from ssbgui.yard.text.dates import clock
from ssbgui.yard.text.patterns import plain

# Parts of headings, the most wanted first. An ERP's time of day belongs to the date of entry.
_ENTERED = "entry|entered|erfass|vnos|cpu|saisie"
_POSTED = "post|pstng|buch|budat|knjiz|physical|movement|bewegung"
_TRUCK = "truck|lorry|vehicle|plate|lkw|fahrzeug|kennzeichen|kamion|tovornjak|vozil|registrsk|camion|targa"
_REFERENCE = "ref|xblnr|sklic"


def choose_columns(table: Table, reading: Reading, yard: Yard) -> None:
    """Of several for one role, the others describe no bundle either."""

    def give(role: str, columns: list[int]) -> None:
        free = [column for column in columns if column not in table.roles.values()]
        filled = [column for column in free if any(column in row.cells for row in table.rows)]
        if free and role not in table.roles and role not in reading.choices.columns:
            table.roles[role] = (filled or free)[0]
            if len(filled) > 1 and role in ("date", "time", "load"):
                text = say("Of {all}, “{name}” is used.", all=table.listed(filled), name=table.title(role))
                reading.notes.append(text)
        table.spent.update(column for column in free if column != table.roles.get(role))

    def ranked(meaning: str, *wanted: str) -> list[int]:
        def rank(column: int) -> list[bool]:
            heading = plain(table.heading(column))
            return [heading != meaning, *(not re.search(part, heading) for part in wanted)]

        return sorted(table.headed(meaning), key=rank)

    give("time", ranked("time", _POSTED))
    entered = "time" in table.roles and not re.search(_POSTED, plain(table.heading(table.roles["time"])))
    give("date", ranked("date", *[_ENTERED] * entered, _POSTED))
    if "time" not in table.roles:
        timed = [column for column in table.unknown if mostly_times(table.values(column))]
        has_date = "date" in table.roles  # then only a time of day is lacking, if anything
        firsts = {column: table.values(column)[0] for column in timed}
        give(
            "time",
            [c for c, text in firsts.items() if (clock(text) is not None if has_date else ":" in text)][:1],
        )
        if not has_date:
            give("date", timed[:1])
        reading.doubts += [
            taken_as(table, role) for role in ("date", "time") if table.roles.get(role) in timed
        ]
    coded = table.headed("event") or [c for c in table.unknown if _says_in_and_out(table.values(c))]
    give("event", sorted(coded, key=lambda column: -_explained(table, column)))
    give("load", ranked("load", _TRUCK) + ranked("document", _REFERENCE))
    give("quantity", _with_signed_quantity(table) or ranked("quantity") + table.figures("delivered"))
    give("door", table.headed("door"))
    bins = {c: len(same_names(set(table.values(c)), yard.stacks)) for c in table.headed("stack")}
    give("stack", sorted(bins, key=lambda column: -bins[column]))
    for fact in ("material", "heat"):
        if (columns := table.facts.get(fact)) and columns[0] not in table.roles.values():
            table.roles.setdefault(fact, columns[0])
    table.spent.update(table.headed("sign", "reversal", "open", "stock"))


def _says_in_and_out(texts: list[str]) -> bool:
    counts = Counter(texts)
    erp = erp_of(counts)
    return len(counts) < 30 and {"in", "out"} <= {meaning_of_code(text, erp) for text in counts}


def _explained(table: Table, column: int) -> float:
    """How many of its rows have a known code. An ERP's own codes tell more than their texts."""
    rows = Counter(table.values(column))
    erp = erp_of(rows)
    return sum(count for text, count in rows.most_common(200) if meaning_of_code(text, erp)) * (
        1 + bool(erp) / 10
    )


def _with_signed_quantity(table: Table) -> list[int]:
    """One column of quantities with signs, in place of one for goods in and one for goods out."""
    if not (columns := in_and_out_columns(table)):
        return []
    signed = table.add_column("quantity")
    del table.roles["quantity"]
    for row in table.rows:
        for column, sign in zip(columns, ("", "-"), strict=True):
            if not values.says_no(text := row.cells.get(column, "")):
                row.cells[signed] = sign + text.lstrip("-")
    return [signed, *columns]
