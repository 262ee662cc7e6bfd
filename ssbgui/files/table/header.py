"""Finding a table's headings, which may take two rows and have a row of units under them."""

import re
from collections.abc import Iterable

from ssbgui.files.base.sheet import HEAD, Row
from ssbgui.files.table.columns import Chosen, Table, roles_of
from ssbgui.files.table.kinds import Kind, role_of
from ssbgui.yard.text.headings import meaning_of
from ssbgui.yard.text.patterns import Pattern, plain

_UNITS = (
    "kg|t|to|tonnes?|tons?|lbs?|mm|cm|m|ft|in|kgm|pcs?|pieces?|ea|st|stk|stuck|kos|kom|no|nr|eur|h|min"
    "|number|nummer|stevilka|name|code"
    "|bundles?|bunde?|snopov|vezi|text|date|datum|yyyymmdd|ddmmyyyy|ttmmjjjj|ddmmllll|hhmm|"
)
_UNIT = Pattern(_UNITS)
_BRACKETED = Pattern(r"[(\[].*[)\]]")
_DIGIT = Pattern("[0-9]")


def split_header(rows: list[Row], kind: Kind, number: int | None, chosen: Chosen) -> Table:
    """The header is row `number`, or else the first row with most headings that are known."""
    if number is None:
        number = _header_number(rows[:HEAD], kind, chosen_words(chosen))
    return table_at(rows, kind, number)


def chosen_words(chosen: Chosen) -> set[str]:
    """The headings that the user has named. A letter or a number only points at a column."""
    names = [part for name in chosen.values() if isinstance(name, str) for part in (name, *name.split("+"))]
    return {plain(name) for name in names if len(name) > 2 and not name.isdigit()}


def table_at(rows: list[Row], kind: Kind, number: int) -> Table:
    """The table whose header is, or takes in, the row of this number."""
    above, below = [row for row in rows if row.number < number], [row for row in rows if row.number > number]
    written = [row for row in rows if row.number == number]
    if not written:
        return Table(Row(number, {}), below, above)
    header = written[0]
    if above and _begins(above[-1], header, kind):
        written.insert(0, above.pop())
        header = _joined(written[0], header, kind)
    while below and len(written) < 3 and _continues(header, below[0], kind):
        written.append(below.pop(0))
        header = _joined(header, written[-1], kind)
    return Table(header._replace(number=number), below, above, header_rows=written)


def _header_number(head: list[Row], kind: Kind, named: set[str]) -> int:
    def known(row: Row) -> int:
        return len(roles_of(row, kind)) + len(named.intersection(map(plain, row.cells.values())))

    def with_next(index: int) -> Row:
        row, after = head[index], head[index + 1 : index + 2]
        return _joined(row, after[0], kind) if after and _begins(row, after[0], kind) else row

    def understood(row: Row) -> int:
        return len({meaning_of(text) for text in row.cells.values() if len(text) > 2} - {None})

    best = max(map(with_next, range(len(head))), key=lambda row: (known(row), understood(row)))
    if known(best) and understood(best) >= 3 and _wordy(best.cells.values()):
        return best.number
    widest = max(len(row.cells) for row in head)
    enough = min(3, len(best.cells)) if len(kind.needed) > 1 else 1 + (2 * len(best.cells) < widest)
    if known(best) >= enough and (known(best) > 1 or len(kind.needed) < 2):
        return best.number
    first = next(row for row in head if len(row.cells) >= min(widest, max(3, widest - 2)))
    cells = first.cells.values()
    has_numbers = any(cell.isdigit() for cell in cells) or all(map(_DIGIT.search, cells))
    return first.number - 1 if has_numbers else first.number


def _wordy(cells: Iterable[str]) -> bool:
    return not any(_DIGIT.search(re.sub(r"[(\[].*", "", cell)) for cell in cells)


def _begins(upper: Row, lower: Row, kind: Kind) -> bool:
    """Whether the row above the headings has some of them. A title hasn't."""
    if lower.number > upper.number + 1 or len(upper.cells) < 2:
        return False
    if not _wordy([*upper.cells.values(), *lower.cells.values()]):
        return False
    known = len(roles_of(_joined(upper, lower, kind), kind))
    fills_gaps = any(column not in lower.cells for column in upper.cells) and _fits_over(upper, lower)
    return known > max(len(roles_of(upper, kind)), len(roles_of(lower, kind))) or (
        fills_gaps and known > len(roles_of(upper, kind))
    )


def _fits_over(upper: Row, lower: Row) -> bool:
    return all(meaning_of(text) or column in lower.cells for column, text in upper.cells.items())


def _is_unit(text: str) -> bool:
    return bool(_UNIT.fullmatch(plain(re.sub("^(?:in|v) ", "", text))) or _BRACKETED.fullmatch(text))


def _continues(header: Row, row: Row, kind: Kind) -> bool:
    """Whether the row under the headings has more of them, or their units, rather than data."""
    if not _wordy(row.cells.values()):
        return False
    roles = {column: role for column, text in header.cells.items() if (role := role_of(text, kind))}
    under = {roles[column]: text for column, text in row.cells.items() if column in roles and plain(text)}
    if all(map(_is_unit, row.cells.values())) and (len(row.cells) > 1 or not under.keys() & _NAMING):
        return True
    if len(roles_of(_joined(header, row, kind), kind)) > len(set(roles.values())):
        return (
            not under.keys() & set(kind.keys)
            or len(roles_of(row, kind)) > 1
            or _is_unit(under.get("bundle", ""))
        )
    return not under and len(row.cells) > 1 and row.number == header.number + 1


_NAMING = {"bundle", "stack", "load"}  # a lone “T” or “M” under one of these is a name


def _joined(upper: Row, lower: Row, kind: Kind) -> Row:
    columns = sorted({*upper.cells, *lower.cells})
    cells = {
        c: text for c in columns if (text := _both(upper.cells.get(c, ""), lower.cells.get(c, ""), kind))
    }
    return Row(upper.number, cells, max(upper.length or 0, lower.length or 0) or None)


def _both(upper: str, lower: str, kind: Kind) -> str:
    if not upper or not plain(lower) or upper == lower:
        return upper or lower
    if _BRACKETED.fullmatch(lower):
        return f"{upper} ({lower[1:-1]})"
    if role_of(lower, kind) and not _is_unit(lower) and not role_of(f"{upper} {lower}", kind):
        return lower  # under the name of a group of columns
    return f"{upper} ({lower})" if _is_unit(lower) else f"{upper} {lower}"
