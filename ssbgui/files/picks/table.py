"""The table of a pick list, which may have no headings: the yard's own tags show what is what."""

import itertools
import re
from collections import Counter
from collections.abc import Collection

from ssbgui.files.base.cells import whole
from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import HEAD, Ambiguous, Row, Sheet, TooWide
from ssbgui.files.clean.non_data import is_total, shape, skipped_note, without_count
from ssbgui.files.clean.order_column import prefer_sequence
from ssbgui.files.clean.times import mostly_times
from ssbgui.files.formats.delimited import read_text
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.columns import Table, assign_chosen, candidates, roles_of, taken_as
from ssbgui.files.table.header import chosen_words, table_at
from ssbgui.files.table.kinds import PICKS, is_detail, role_of
from ssbgui.files.table.remembered import recall
from ssbgui.messages import Message, Refusal, say
from ssbgui.yard import FactColumns
from ssbgui.yard.floor import stack_name as column_letter
from ssbgui.yard.text.dates import clock, weekday
from ssbgui.yard.text.headings import fact_of, headings_of, meaning_of
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.vocabulary import LOAD_WORDS

NUMBERED_LOAD = Pattern(
    rf"(?:{LOAD_WORDS}|trailer|wagg?on|container|trip|vehicle|fahrzeug|fahrt|vozilo|vožnja)"
    r"\W*(?:[^\W\d]+\W+)?([0-9]{1,3})\W*"
    rf"|([0-9]{{1,2}})(?:\.|st|nd|rd|th) ?(?:{LOAD_WORDS})\W*",
    re.IGNORECASE,
)

_LOAD_LINE = Pattern(rf"(?:[0-9]{{1,2}}(?:\.|st|nd|rd|th) ?)?(?:{LOAD_WORDS})\b.*", re.IGNORECASE)
_TITLE = Pattern(r"^\w+ (?:list|liste|vom|of|for|für|za|z dne)\b", re.IGNORECASE)
_ABOUT_LEAVING = Pattern(
    r"(?:pick|load|ship|deliver|dispatch)(?!p?ed)|depart|issue|\b(?:gi|wa)\b|schedul|slot|window"
    r"|appoint|lade|liefer|versand|abhol|abfahr|ausgang|odprem|naklad|dobav|prevoz|odhod",
    re.IGNORECASE,
)
_SHORT = Pattern("[0-9]{1,3}")
_LIST_NAMES = ("pick", "picks", "picklist", "pickliste")


def text_sheet(text: str, tags: Collection[str]) -> Sheet:
    """A tag may hold a space or a comma, so the separator is the one that shows most tags."""

    def merit(separator: str) -> int:
        try:
            rows = read_text(text[:20_000], separator).rows
        except TooWide:
            raise
        except Refusal:
            return -1
        cells = [cell for row in rows for cell in row.cells.values()]
        loads = sum(bool(NUMBERED_LOAD.fullmatch(cell)) for cell in cells)  # each is a heading and a number
        headings = max(
            (len({meaning_of(cell) for cell in row.cells.values()} - {None}) for row in rows[:HEAD]),
            default=0,
        )
        return 2 * loads + headings + sum(cell in tags for cell in cells)

    marks = [mark for mark in "\t;,|" if mark in text]
    spaces = tags and (not merit("\t") or (not marks and "  " in text[:2000]))
    return read_text(text, max([*marks, "\t", *(" " if spaces else "")], key=merit))


def pick_table(sheet: Sheet, tags: Collection[str], reading: Reading, facts: FactColumns) -> Table:
    """Where each load repeats the headings under its name, the first load's name is above them."""
    recall(sheet.rows, reading)
    number = reading.choices.header_row
    table = table_at(
        sheet.rows, PICKS, _header_number(sheet.rows, tags, reading, facts) if number is None else number
    )
    table.separator = sheet.separator
    data = [row for row in table.rows if row.cells != table.header.cells]
    if (later := load_lines(data, tags)) and later[0] is not data[0]:
        table.rows[:0] = [row for row in table.above if is_load_line(row, tags)][-1:]
        table.above = [row for row in table.above if row is not table.rows[0]]
    if not table.header.cells:
        _drop_titles(table, tags, reading)
    return table


def _header_number(rows: list[Row], tags: Collection[str], reading: Reading, facts: FactColumns) -> int:
    """Of the rows before the first tag that name a tag or a material, the one with most headings."""
    named = chosen_words(reading.choices.columns) | {
        plain(name) for name in dict(facts.chosen).get("material", ())
    }
    best, most, before = 0, 0, 0
    head = _before_tags(rows[:HEAD], tags)
    for row in head:
        header = table_at(rows[: HEAD + 2], PICKS, row.number).header
        words, roles = set(map(plain, header.cells.values())), roles_of(header, PICKS)
        meanings = set(map(meaning_of, header.cells.values())) - {None}
        graded = len(header.cells) > 1 and bool(meanings & {"grade", "serial", "batch", "open"})
        if roles & set(PICKS.keys) or words & {*named, *_LIST_NAMES} or graded:
            count = max(1, len(roles) + len(words & named) + graded)
            if count > most or (count == most and best == before):
                best, most = row.number, count
        before = row.number
    last = head[-1] if head and len(head) < len(rows) else None
    if not best and last and len(last.cells) == len(rows[len(head)].cells) > 1:
        titled = any(re.search("[0-9]", cell) or _TITLE.search(cell) for cell in last.cells.values())
        return 0 if titled else last.number
    return best


def _before_tags(rows: list[Row], tags: Collection[str]) -> list[Row]:
    return list(itertools.takewhile(lambda row: not any(cell in tags for cell in row.cells.values()), rows))


def _drop_titles(table: Table, tags: Collection[str], reading: Reading) -> None:
    """Words above a bare list. What looks like one of the yard's tags stays, to be reported as unknown."""
    head = _before_tags(table.rows[: HEAD + 1], tags)
    if not head or len(head) == len(table.rows) or len(head) > HEAD:
        return
    shapes = set(map(shape, itertools.islice(tags, 5000)))

    def is_title(row: Row) -> bool:
        texts = list(row.cells.values())
        wordy = any(" " in text or not re.search("[0-9]", text) for text in texts) or mostly_times(texts)
        named = is_load_line(row, tags) and (row is head[-1] or NUMBERED_LOAD.fullmatch(texts[0]))
        like_tags = any(shape(text) in shapes or text.replace(" ", "") in tags for text in texts)
        return wordy and not named and not like_tags

    if titles := list(filter(is_title, head)):
        table.leave_out(titles)
        reading.notes.append(skipped_note("text", titles))


def is_load_line(row: Row, tags: Collection[str]) -> bool:
    """A group's heading, such as “Truck 1 (4)”, may have its sums beside it."""
    text = next(iter(row.cells.values()), "")
    if len(row.cells) != 1 and (without_count(text) == text or any(c in tags for c in row.cells.values())):
        return False
    return (
        text not in tags and bool(_LOAD_LINE.fullmatch(text)) and not (is_total(text) or _TITLE.search(text))
    )


def load_lines(rows: list[Row], tags: Collection[str]) -> list[Row]:
    """Those that have a tag or a table under them, as a line such as “Truck driver:” at the foot hasn't."""
    return [
        row
        for row, after in itertools.pairwise(rows)
        if is_load_line(row, tags)
        and (len(after.cells) > 1 or any(cell in tags for cell in after.cells.values()))
    ]


def assign_pick_roles(table: Table, tags: Collection[str], reading: Reading, facts: FactColumns) -> None:
    chosen = reading.choices.columns
    assign_chosen(table, chosen, PICKS)
    known = Counter(c for c, _ in {(c, t) for row in table.rows for c, t in row.cells.items() if t in tags})
    if not table.header.cells:
        _without_headings(table, tags, reading, known)
        return
    prefer_sequence(table, reading)
    named = [c for c, text in table.header.cells.items() if plain(text) in _LIST_NAMES]
    for role in PICKS.roles:
        columns = candidates(table, role, PICKS) + named * (role == "bundle")
        if role == "load" and len(columns) > 1:  # beside a truck, “Delivery” may be its day
            columns = [c for c in columns if not mostly_times(table.values(c))] or columns
        if role == "date":  # in German, “Tag” is the day
            spare = [c for c in table.headed("bundle", "load") if c not in table.roles.values()]
            columns += [c for c in spare if _are_days(table.values(c))]
        if columns and role not in chosen and role not in table.roles:
            best = min(
                columns, key=lambda c: (-known[c] * (role == "bundle"), plain(table.heading(c)) != role)
            )
            table.roles[role] = best
    if "bundle" not in chosen and not known[table.roles.get("bundle", -1)]:
        _find_tags(table, known)
    _find_material(table, reading, facts)
    _find_times(table, reading)
    _guess_columns(table, tags, reading)
    if not table.roles.keys() & set(PICKS.keys):
        text = say(
            "No heading is known for the tag or the material. The headings are: {all}.", all=table.listed()
        )
        raise Ambiguous(text)


def _find_tags(table: Table, known: Counter[int]) -> None:
    """The yard's own tags outweigh a heading such as “Item”, and “Tag” over dates is German."""
    roles = table.roles
    undated_lines = {"bundle", "material"} <= roles.keys() and "date" not in roles
    if undated_lines and _are_days(table.values(roles["bundle"])):
        roles["date"] = roles.pop("bundle")
    for column, count in known.most_common(1) if "bundle" not in roles else ():
        texts = set(table.values(column))
        if 2 * count > len(texts) and not all(map(_SHORT.fullmatch, texts)):
            table.roles = {role: c for role, c in roles.items() if c != column} | {"bundle": column}


def _guess_columns(table: Table, tags: Collection[str], reading: Reading) -> None:
    """A line whose quantity stands under an unknown heading must not pass for one bundle."""

    def guess(role: str, columns: list[int]) -> None:
        if columns and role not in reading.choices.columns:
            table.roles[role] = columns[0]
            reading.doubts.append(taken_as(table, role))

    if not table.roles.keys() & set(PICKS.keys):
        guess("bundle", table.headed("serial", "batch"))
    if not table.roles.keys() & set(PICKS.keys) and table.headed("open"):  # Business Central's “No.”
        guess("material", [c for c in table.unknown if plain(table.heading(c)) in ("no", "nr")])
        table.facts |= {"material": [table.roles["material"]]} if "material" in table.roles else {}
    amounts = table.roles.keys() & {"quantity", "tonnes"} or table.headed("open", "mass", "kilograms")
    if "material" not in table.roles or amounts:
        return
    texts = table.values(table.roles.get("bundle", -1))
    if "bundle" not in table.roles:
        guess(
            "quantity", list(filter(table.holds_amounts, [*reversed(table.unknown), *table.headed("pieces")]))
        )
    elif texts and "bundle" not in reading.choices.columns and all(_is_count(text, tags) for text in texts):
        guess("quantity", [table.roles.pop("bundle")])  # “Bundles” says how many


def _is_count(text: str, tags: Collection[str]) -> bool:
    return bool(tags) and text not in tags and text.isdecimal() and len(text) < 3


def _find_times(table: Table, reading: Reading) -> None:
    """Under a heading that has to do with leaving, dates and times are the trucks'."""
    for column, heading in table.header.cells.items():
        free = column not in table.roles.values() and not fact_of(heading)
        if free and _ABOUT_LEAVING.search(heading[:80]) and mostly_times(texts := table.values(column)):
            role = "date" if any(clock(text) is None for text in texts[:1]) else "time"
            if role not in reading.choices.columns:
                table.roles.setdefault(role, column)


def _are_days(texts: list[str]) -> bool:
    return mostly_times(texts) or (bool(texts) and all(weekday(text) is not None for text in set(texts)))


def _find_material(table: Table, reading: Reading, facts: FactColumns) -> None:
    """It may be made of several columns, as it is in the yard."""
    if "material" in reading.choices.columns:
        columns = table.find_all(reading.choices.columns["material"])
    else:
        taken = set(table.roles.values()) - {table.roles.get("material")}
        free = {text: column for column, text in table.header.cells.items() if column not in taken}
        columns = [free[name] for name in headings_of(tuple(free), facts).get("material", ())]
        columns = columns or table.find_all(table.roles.get("material"))
    if columns:
        table.roles["material"], table.facts["material"] = columns[0], columns


def _without_headings(table: Table, tags: Collection[str], reading: Reading, known: Counter[int]) -> None:
    chosen, used = reading.choices.columns, list(table.columns)
    _find_material(table, reading, FactColumns())
    if chosen.keys() & set(PICKS.keys) or not used:
        if not table.roles.keys() & set(PICKS.keys):
            raise Ambiguous(say("The table has no headings, so it isn't clear which column holds what."))
        return
    column = table.roles["bundle"] = max(used, key=known.__getitem__)
    used.remove(column)
    letter = column_letter(column)
    if len(used) > 1 or (used and (len(load_lines(table.rows, tags)) > 1 or chosen)):
        reading.doubts.append(say("There are no headings. Column {tags} is taken as the tags.", tags=letter))
    elif used:
        table.roles["load"] = used[0]
        text = say(
            "There are no headings. Column {tags} is taken as the tags, and {loads} as the loads.",
            tags=letter,
            loads=column_letter(used[0]),
        )
        reading.doubts.append(text)


def unused_columns(table: Table, reading: Reading) -> list[Message]:
    """A load or an order under a second or an unknown heading must not be passed over in silence."""
    header, used = table.header.cells, {*table.roles.values(), *table.passed_over, *table.spent}
    ordered = table.roles.keys() & {"load", "order"}

    def may_matter(column: int) -> bool:
        texts, meaning = table.values(column), meaning_of(header[column])
        if column in used or not texts:
            return False
        if (role := role_of(header[column], PICKS)) in ("load", "order", "date", "time"):
            return role not in reading.choices.columns
        unknown = meaning in (None, "document") or (meaning == "slot" and not table.headed("stack"))
        running = list(map(whole, texts)) == list(range(1, len(texts) + 1))
        if meaning is None and mostly_times(texts):
            return len(set(texts)) > 1
        return unknown and not (ordered or running or is_detail(header[column]))

    listed = ", ".join(shown(header[column]) for column in list(header)[:50] if may_matter(column))
    return [say("These columns don't affect the order of leaving: {all}.", all=listed)] if listed else []


def unread_tags(table: Table, tags: Collection[str], picked: Collection[str]) -> list[Message]:
    """Tags beside the column of tags, or in a load's name. A short number is more likely something else."""
    settled = {*table.roles.values(), *table.headed("stack", "tier", "slot")}
    words: list[str] = []
    for row in table.rows:
        if is_load_line(row, tags):
            words += re.split(r"[\s,;:]+", " ".join(row.cells.values()))
        else:
            words += (cell for column, cell in row.cells.items() if column not in settled)
    unread = [w for w in dict.fromkeys(words) if w in tags and w not in picked and not _SHORT.fullmatch(w)]
    listed = ", ".join(map(shown, unread[:20]))
    return [say("Only one tag a row is read. These stay in stock: {all}.", all=listed)] if listed else []
