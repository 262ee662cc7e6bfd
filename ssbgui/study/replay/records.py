"""A replay for other programs: plan JSON, and a table by day."""

import json
from collections.abc import Sequence

from ssbgui.files.base.records import Record
from ssbgui.files.plans import Status, move_to_dict, plan_record
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.outcome import SKILLED, Outcome, Step


def outcome_json(outcome: Outcome, inputs: Inputs, file: str) -> str:
    """The moves go last, and are written one by one: a year's as records would fill the memory."""
    moves = ", ".join(json.dumps(_move(step, inputs)) for step in outcome.steps)
    return f'{json.dumps(_figures(outcome, inputs, file))[:-1]}, "moves": [{moves}]}}'


def _move(step: Step, inputs: Inputs) -> Record:
    record = move_to_dict(step.move) | {"start": round(step.start, 2)}
    if step.activity == "arrival":  # order numbers only served the replay
        record["order"] = None
    elif step.activity == "dispatch":
        record.pop("order", None)
        record["load"] = inputs.history.jobs[step.job].load
    elif step.activity == "tidying":
        record["tidying"] = True
    return record


def _figures(outcome: Outcome, inputs: Inputs, file: str) -> Record:
    history = inputs.history
    status: Status = "dead-end" if outcome.dead_end else "complete"
    record = plan_record(file, outcome.strategy, status, outcome.tally, (), lower_bound=0)
    del record["moves"]
    return record | {
        "dispatches": outcome.tally.dispatched,
        "truck_minutes": round(outcome.truck_minutes, 2),
        "notice_hours": outcome.terms.notice_hours,
        "skipped_rows": len(history.skipped),
        "skipped": [str(why) for why in history.skipped],
        "incidents": [{"kind": each.kind, "message": str(each.message)} for each in outcome.incidents],
        **({"dead_end": str(outcome.dead_end)} if outcome.dead_end else {}),
        **({} if outcome.as_recorded is None else {"as_recorded": round(outcome.as_recorded, 4)}),
        **({"keep_together": outcome.terms.keep_together} if outcome.strategy == SKILLED else {}),
        **({} if inputs.placed is None else {"worked_back": True, "without_place": len(inputs.placed)}),
    }


def days_table(outcomes: Sequence[Outcome]) -> tuple[list[str], list[list[str | float | None]]]:
    header = ["date", "strategy", "crane_hours", "truck_minutes", "trucks", "dispatches", "reshuffles"]
    rows: list[list[str | float | None]] = []
    for outcome in outcomes:
        for day in outcome.days:
            minutes = None if day.truck_minutes is None else round(day.truck_minutes, 1)
            figures = round(day.crane_hours, 2), minutes, len(day.waits), day.dispatches, day.reshuffles
            rows.append([day.date.isoformat(), outcome.strategy, *figures])
    return header, rows
