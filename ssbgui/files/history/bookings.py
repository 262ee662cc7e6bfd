"""What is left of an ERP's bookings once reversals, two-sided transfers and parts of bundles are settled."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple

from ssbgui.files.history.direction import Direction
from ssbgui.files.history.jobs import LONGEST_PAUSE, Posting
from ssbgui.files.table.choices import Question, Reading
from ssbgui.messages import say
from ssbgui.yard import Bundle, Yard
from ssbgui.yard.facts import facts_of, material_key, superseded
from ssbgui.yard.text.headings import meant
from ssbgui.yard.text.values import number

_LATEST_UNDO = timedelta(days=1)  # without a load to go by, a later booking back is a real return
_WHOLE = 0.9  # of a bundle: a weighed mass differs from the reckoned one


class Booked(NamedTuple):
    """A row as the ERP has it. Its posting's event holds only where the direction is plain."""

    posting: Posting
    direction: Direction
    is_void: bool = False  # it is marked as reversed, or as a reversal
    pieces: float | None = None
    quantity: float | None = None  # in no unit of mass


def settled(rows: Sequence[Booked], yard: Yard, reading: Reading) -> tuple[list[Posting], list[Posting]]:
    """The crane's work in row order, and the bundles that became lighter, with their new details."""
    rows = sorted(rows, key=lambda row: (row.posting.time, _undoes(row)))
    kept = _without_reversals(_with_transfers(rows, yard), reading)
    parts = _parts(kept, yard)
    if parts:
        first = next(iter(parts.values()))
        facts = {"n": len(parts), "tag": first.bundle.tag, "row": first.row}
        text = say("{n} [row issues|rows issue] only part of a bundle, such as {tag} in row {row}.", **facts)
        answers = {"stay": say("The rest stays in stock"), "leave": say("The whole bundle leaves")}
        note = say("{cause} The rest stays in stock, and no crane work is counted.", cause=text)
        question = Question(
            "parts", text, answers, [part.row for part in parts.values()], notes={"stay": note}
        )
        parts = parts if reading.ask(question, "stay") == "stay" else {}
    postings = (row.posting for index, row in enumerate(kept) if index not in parts)
    return sorted(postings, key=lambda posting: posting.row), list(parts.values())


def _undoes(row: Booked) -> bool:
    return row.direction.meaning == "reversal" or row.direction.may_undo


def _with_transfers(rows: list[Booked], yard: Yard) -> list[Booked]:
    """A minus and a plus at one moment are one move within the hall. A minus alone has left it."""
    together = defaultdict[tuple[str, datetime], list[Booked]](list)
    for row in rows:
        if row.direction.meaning == "transfer" or (row.direction.sign and row.posting.stack):
            together[row.posting.bundle.tag, row.posting.time].append(row)
    here, result = set(yard.bundles), []
    for row in rows:
        posting, (meaning, sign, *_) = row.posting, row.direction
        sides = together.get((tag := posting.bundle.tag, posting.time), [])
        if row in sides and _are_one_move(sides):
            if sign < 0:
                continue
            posting = posting._replace(event="moved")
        elif meaning == "transfer" and sign and (sign < 0 or tag not in here):
            posting = posting._replace(event="out" if sign < 0 else "in")
        if posting.event != "moved":
            (here.add if posting.event == "in" else here.discard)(tag)
        if tag or posting.event != "moved" or meaning == "reversal":
            result.append(row._replace(posting=posting))
    return result


def _are_one_move(sides: list[Booked]) -> bool:
    if {side.direction.sign for side in sides} != {1, -1} or any(map(_undoes, sides)):
        return False
    between_bins = (
        len({side.posting.load for side in sides}) == 1 < len({side.posting.stack for side in sides})
    )
    return between_bins or all(side.direction.meaning == "transfer" for side in sides)


def _without_reversals(rows: list[Booked], reading: Reading) -> list[Booked]:
    standing = defaultdict[str, list[int]](list)  # for each tag or material, the bookings not yet undone
    gone: list[int] = []
    for index, row in enumerate(rows):
        line = row.posting.line
        earlier = standing[material_key(line.material) if line else row.posting.bundle.tag]
        if earlier and _is_taken_back(rows[earlier[-1]], row):
            gone += earlier.pop(), index
            continue
        if not (_undoes(row) or row.is_void):
            earlier.append(index)
            continue
        undone = _undone_by(row, [(other, rows[other].posting) for other in earlier])
        if undone is not None:
            earlier.remove(undone)
            gone += undone, index
        elif row.is_void or not row.direction.may_undo or line:
            gone.append(index)
        else:
            earlier.append(index)
    if gone:
        first = min(rows[index].posting.row for index in gone)
        text = say(
            "Left out as reversed or reversing: {n} [row|rows], such as row {row}.", n=len(gone), row=first
        )
        reading.notes.append(text)
    return [rows[index] for index in sorted(set(range(len(rows))) - set(gone))]


def _is_taken_back(booking: Booked, row: Booked) -> bool:
    """Where only signs tell: goods in under the number of the load that they have only just left on."""
    out, back = booking.posting, row.posting
    soon = back.time - out.time <= LONGEST_PAUSE and bool(back.load) and back.load == out.load
    signs = booking.direction.sign, row.direction.sign
    return soon and (out.event, back.event) == ("out", "in") and signs == (-1, 1)


def _undone_by(row: Booked, earlier: list[tuple[int, Posting]]) -> int | None:
    """The latest booking of its kind, or of several parts or lines the one for the same load."""
    posting, undoes = row.posting, row.direction.undoes
    fitting = [(i, p) for i, p in earlier if p.line == posting.line and undoes in (None, p.event)]
    if undoes is None:
        fitting = [(index, other) for index, other in fitting if other.event != "moved"] or fitting
    same_load = [index for index, other in fitting if posting.load and other.load == posting.load]
    if same_load or not fitting:
        return same_load[-1] if same_load else None
    index, latest = fitting[-1]
    if row.direction.meaning == "reversal" or (row.is_void and row.direction.may_undo):
        return index
    unnamed = not (posting.load or latest.load) and posting.time - latest.time <= _LATEST_UNDO
    return index if row.direction.may_undo and unnamed else None


def _parts(rows: list[Booked], yard: Yard) -> dict[int, Posting]:
    """By their index, the goods out that take less than there is of a bundle."""
    columns, parts = yard.site.facts, dict[int, Posting]()
    left: dict[str, tuple[Bundle, list[float | None]]] = {}
    following, tags_in_row = _next_events(rows), Counter(row.posting.row for row in rows)
    for index, row in enumerate(rows):
        posting, tag = row.posting, row.posting.bundle.tag
        amounts = [facts_of(posting.bundle.details, columns).mass, row.pieces, row.quantity]
        if tags_in_row[posting.row] > 1:  # its amounts are those of several bundles together
            amounts = [None, None, None]
        if posting.event == "in":
            left[tag] = posting.bundle, amounts
        if posting.event != "out" or not tag or not any(amounts):
            continue
        bundle, has = left.pop(tag) if tag in left else _in_stock(yard, tag)
        shares = (taken / whole for taken, whole in zip(amounts, has, strict=True) if taken and whole)
        share = next(shares, row.quantity if row.quantity and row.quantity < 1 else None)
        if share is None and following[index] == "out" and amounts != [None, None, 1]:
            share = 0  # nothing tells how much there was, but more of it leaves later
        if share is not None and share < _WHOLE:
            has = [whole and whole * (1 - share) for whole in has]
            if has[0]:
                stale = superseded(bundle.details, ["mass"])
                kept = {name: text for name, text in bundle.details.items() if name not in stale}
                bundle = replace(bundle, details=kept | {"mass": f"{has[0]:.0f} kg"})
            left[tag], parts[index] = (bundle, has), posting._replace(bundle=bundle)
    return parts


def _next_events(rows: list[Booked]) -> dict[int, str | None]:
    """For each row, whether its bundle next comes in or goes out."""
    following, latest = {}, dict[str, str]()
    for index, (posting, *_) in reversed(list(enumerate(rows))):
        following[index] = latest.get(posting.bundle.tag)
        if posting.event != "moved":
            latest[posting.bundle.tag] = posting.event
    return following


def _in_stock(yard: Yard, tag: str) -> tuple[Bundle, list[float | None]]:
    bundle = yard.bundles.get(tag, Bundle(tag))

    def figure(*meanings: str) -> float | None:
        found = (number(bundle.details[heading]) for heading in meant(tuple(bundle.details), *meanings))
        return float(next(found, None) or 0) or None

    mass = facts_of(bundle.details, yard.site.facts).mass
    return bundle, [mass, figure("pieces"), figure("stock", "quantity")]
