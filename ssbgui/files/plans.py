"""Plan JSON: writing our moves, and replaying someone else's."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Literal

from ssbgui.files.base.cells import whole
from ssbgui.files.base.disk import PathLike, read_bytes
from ssbgui.files.base.records import Record, get_record, get_records, get_text, get_whole, parse_json, shown
from ssbgui.files.base.sheet import HEAD, Row
from ssbgui.files.stored.changes import changed
from ssbgui.files.stored.native import bundle_facts, bundle_from_dict
from ssbgui.files.table.choices import Reading
from ssbgui.files.table.kinds import Kind
from ssbgui.files.table.sources import is_workbook, read_sheet
from ssbgui.messages import Refusal, say
from ssbgui.strategies import Plan
from ssbgui.yard import IllegalMove, Move, Place, Tally, Yard
from ssbgui.yard.text.patterns import plain

Status = Literal["complete", "dead-end", "in-progress"]

MAX_PLAN_MB = 200  # a plan is several times the size of its layout
_MOVES = Kind("moves", (), most_rows=1_000_000)


def move_to_dict(move: Move) -> Record:
    record: Record = {
        "kind": move.kind,
        "bundle": move.tag,
        "from": move.source._asdict() if move.source else None,
        "to": move.destination._asdict() if move.destination else None,
    }
    if move.door:
        record["door"] = move.door
    if move.reason:
        record["reason"] = str(move.reason)
    if move.source is None:
        record |= bundle_facts(move.bundle)
    if move.load is not None:
        record["order"] = move.load
    return record


def plan_record(
    file: str,
    strategy: str,
    status: Status,
    tally: Tally,
    moves: Iterable[Record],
    *,
    lower_bound: int,
    optimal: bool = False,
) -> Record:
    return {
        "file": file,
        "strategy": strategy,
        "status": status,
        "reshuffles": tally.reshuffles,
        "lower_bound": lower_bound,
        "optimal": optimal,
        "crane_seconds": round(tally.seconds, 1),
        "travel_metres": round(tally.metres, 1),
        "moves": list(moves),
    }


def plan_to_dict(plan: Plan, file: str) -> Record:
    record = plan_record(
        file,
        plan.strategy,
        "dead-end" if plan.dead_end else "complete",
        plan.tally,
        (move_to_dict(move) | _load_name(plan, move) for move in plan.moves),
        lower_bound=plan.lower_bound,
        optimal=plan.optimal,
    )
    optional = {"dead_end": plan.dead_end and str(plan.dead_end.message), "short": [*map(str, plan.short)]}
    return record | {key: value for key, value in optional.items() if value}


def _load_name(plan: Plan, move: Move) -> Record:
    name = move.kind == "dispatch" and move.order is not None and plan.load_names.get(move.order)
    return {"load": name} if name else {}


def read_plan(path: PathLike) -> list[Record]:
    """The moves in plan JSON or in an exported move list, unchecked: `replay` judges them."""
    data = read_bytes(path, MAX_PLAN_MB)
    if is_workbook(data) or Path(path).suffix.lower() in (".csv", ".tsv"):
        return _listed_moves(read_sheet(data, Reading(kind=_MOVES), _has_header).rows)
    plan = parse_json(data)
    if not isinstance(plan, dict) or "moves" not in plan:
        raise Refusal(say("This is JSON, but not a plan: it has no “moves”."))
    return get_records(plan, "moves")


def _has_header(rows: list[Row]) -> bool:
    return any({"kind", "bundle", "fromstack"} <= set(map(plain, row.cells.values())) for row in rows)


def _listed_moves(rows: list[Row]) -> list[Record]:
    start = next((index for index, row in enumerate(rows[:HEAD]) if _has_header([row])), None)
    if start is None:
        raise Refusal(
            say("This is not a list of moves: the headings kind, bundle and from_stack are missing.")
        )
    names = {column: plain(text) for column, text in rows[start].cells.items()}
    moves = ({names.get(c, ""): text for c, text in row.cells.items()} for row in rows[start + 1 :])
    return [_listed_move(cells) for cells in moves if cells.keys() & {"kind", "bundle"}]


def _listed_move(cells: dict[str, str]) -> Record:
    def number(key: str) -> int | str | None:
        value = whole(cells.get(key, ""))
        return cells.get(key) if value is None else value

    places = {
        end: {"stack": cells.get(f"{end}stack"), "tier": number(f"{end}tier"), "slot": number(f"{end}slot")}
        for end in ("from", "to")
    }
    return {
        "kind": cells.get("kind", "").lower(),
        "bundle": cells.get("bundle"),
        "order": number("order"),
        "door": cells.get("door"),
        **places,
    }


def replay(yard: Yard, moves: Iterable[Record]) -> Iterator[tuple[Yard, Move]]:
    """Each move, with the yard as it stands just before it. That yard moves on: copy it to keep it.

    Refuses at the first illegal move. In a shift's log, tidying or leaving the advice may be out of turn.
    """
    yard = yard.copy()
    for number, record in enumerate(moves, 1):
        try:
            yard = changed(yard, record)
            move = move_from_dict(record, yard)
            if record.get("followed") is not False and not record.get("tidying"):
                yard.check_turn(move)
        except Refusal as refusal:
            tag = shown(record.get("bundle") or "?")
            text = say("Move {number} ({tag}): {fault}", number=number, tag=tag, fault=refusal.message)
            raise IllegalMove(text) from None
        yield yard, move
        yard.record(move)


def move_from_dict(record: Record, yard: Yard) -> Move:
    """The move, provided that it is physically possible in this yard."""
    tag, kind = get_text(record, "bundle"), get_text(record, "kind")
    if kind not in ("reshuffle", "dispatch", "arrival"):
        raise Refusal(
            say("A move is a reshuffle, a dispatch or an arrival, not “{value}”.", value=shown(kind))
        )
    if kind == "arrival":
        move = Move(yard.expected(bundle_from_dict(tag, record)), None, _place(record, "to"))
    else:
        yard.place(tag)
        move = Move(
            yard.bundles[tag], _place(record, "from"), _place(record, "to") if kind == "reshuffle" else None
        )
    yard.check(move)
    if not record.get("overruled"):
        yard.check_rules(move)
    if kind == "reshuffle":
        return move
    door = yard.site.door_name(get_text(record, "door", ""), "in" if kind == "arrival" else "out")
    if kind == "arrival":
        return replace(move, door=door)
    if move.bundle.order is None and record.get("order") is not None:  # it fills a material line
        move = replace(move, load=get_whole(record, "order"))
    else:
        move = yard.dispatch(tag, overrule=True)
    return replace(move, door=door or yard.door_of(move.order))


def _place(record: Record, key: str) -> Place:
    place = get_record(record, key)
    return Place(get_text(place, "stack"), get_whole(place, "tier"), get_whole(place, "slot"))
