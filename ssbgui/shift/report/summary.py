"""The shift report: its figures and its moves, for the screen, a spreadsheet or a page."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from threading import Event

from ssbgui.files import save_bytes, write_table
from ssbgui.files.base.disk import PathLike
from ssbgui.files.base.tables import Cell, table_suffix, workbook_bytes
from ssbgui.messages import Cancelled, Message, Refusal, say
from ssbgui.shift.entries.course import ExchangeSet
from ssbgui.shift.entries.crane import Advised
from ssbgui.shift.entries.erp import FileRead
from ssbgui.shift.history import History, Logged
from ssbgui.shift.report import crane_fit
from ssbgui.shift.report.crane_fit import CraneFit
from ssbgui.shift.report.sections import NO_FIGURE, Section, Sections, clock
from ssbgui.shift.report.verdict import judge
from ssbgui.shift.state.records import Baseline, Week
from ssbgui.shift.store.faults import is_database
from ssbgui.yard import Tally

COLUMNS = [
    "move", "time", "seconds", "kind", "bundle", "from_stack", "from_tier", "from_slot",
    "to_stack", "to_tier", "to_slot", "wanted", "advice_followed", "advised_instead",
    "dispatches", "reshuffles", "reshuffles_per_dispatch", "advice_followed_percent",
]  # fmt: skip

Number = Callable[[float, int], str]  # writes a value with so many decimals

_PLAIN: Number = "{:.{}f}".format
_NO_PLACE = (None, None, None)


@dataclass(frozen=True)
class Report:
    name: str
    started: datetime
    tally: Tally
    moves: list[Logged]
    crane: CraneFit
    tables: list[Section]
    work: Week  # all of this shift's, as if it were one week
    baseline: Baseline

    @classmethod
    def of(cls, history: History, stop: Event | None = None) -> "Report":
        state, sections = history.state, Sections(history.state)
        moves: list[Logged] = []
        timed: list[int] = []  # the moves before which nothing else took the operator's time
        undisturbed = False
        for at, change, logged in history.entries():
            if stop and stop.is_set():
                raise Cancelled
            sections.note(at.replace(tzinfo=None), change)
            if logged:
                timed += [len(moves)] if undisturbed and logged.alone else []
                moves.append(logged)
            if not isinstance(change, Advised | FileRead | ExchangeSet):
                undisturbed = change.starts_the_clock
        trips = [
            crane_fit.trip(moves[i].move, moves[i - 1].move if i else None, moves[i].seconds, state.yard)
            for i in timed[-2 * crane_fit.LATEST_MOVES :]
        ]
        crane = crane_fit.fit(trips, state.yard.site.crane)
        name, (work, baselines) = history.journal.path.name, judge(history, stop)
        return cls(name, history.started, state.tally, moves, crane, sections.all(), work, baselines[0])

    @property
    def weeks(self) -> Sequence[Week]:
        """With those of the shifts before it."""
        return self.baseline.weeks

    def sections(self, *, empty: bool = False) -> list[Section]:
        """Always in the same sequence, trucks first."""
        return [section for section in self.tables if empty or section.rows]

    def judgement(self, number: Number = _PLAIN) -> list[tuple[Message, str]]:
        work, tidied = self.work, sum(each.tidying for each in self.moves)
        return [
            (say("Crane minutes"), number(work.seconds / 60, 0)),
            (say("Of them tidying"), number(work.tidying_seconds / 60, 0)),
            (say("Skilled operator, estimated"), number(work.skilled_seconds / 60, 0)),
            (say("Tidying moves"), str(tidied)),
        ]

    def figures(self, number: Number = _PLAIN) -> list[tuple[Message, str]]:
        """Tidying moves are not among the reshuffles."""
        tally, judged = self.tally, [each.followed for each in self.moves if each.followed is not None]
        reshuffles = tally.reshuffles - sum(each.tidying for each in self.moves)
        ratio = number(reshuffles / tally.dispatched, 2) if tally.dispatched else NO_FIGURE
        seconds = sum(each.seconds for each in self.moves)
        return [
            (say("Dispatches"), str(tally.dispatched)),
            (say("Reshuffles"), str(reshuffles)),
            (say("Reshuffles per dispatch"), ratio),
            (say("Arrivals"), str(tally.arrived)),
            (say("Advice followed"), f"{sum(judged) / len(judged):.0%}" if judged else NO_FIGURE),
            (say("Time per move"), duration(seconds / len(self.moves)) if self.moves else NO_FIGURE),
        ]


def headings() -> list[Message]:
    return [say("No."), say("Time"), say("Took"), say("Move"), say("Advice")]


def line(logged: Logged) -> list[str | Message]:
    """One move under `headings`."""
    advice: str | Message = say("Followed") if logged.followed else NO_FIGURE
    if logged.tidying and logged.followed:
        advice = say("Tidying")
    if logged.advised:
        advice = say("Was {move}", move=logged.advised.summary)
    if logged.overruled:
        advice = say("Overruled. {rule}", rule=logged.overruled.why)
    return [str(logged.number), clock(logged.at), duration(logged.seconds), logged.move.summary, advice]


def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}" if minutes >= 60 else f"{minutes}:{rest:02}"


def write(path: PathLike, report: Report) -> None:
    """A workbook has a sheet for each table. A CSV file holds one, so it gets the moves."""
    if table_suffix(path) != ".xlsx":
        write_moves(path, report.moves)
        return
    check_not_a_shift(path)
    sheets: dict[str, list[Sequence[Cell]]] = {"Shift": [*_table(report.moves)]}
    for title, headings, rows in report.sections():
        sheets[str(title)] = [headings, *rows]
    sheets["Figures"] = [[say("Figure"), say("Value")], *report.judgement(), *report.figures()]
    sheets["Weeks"] = [week_headings(), *map(week_cells, report.weeks)]
    if report.crane.rows:
        sheets["Crane times"] = [crane_headings(), *report.crane.rows]
    save_bytes(path, workbook_bytes(sheets))


def week_headings() -> list[Message]:
    hours = [say("Crane hours"), say("Tidying"), say("Skilled operator, estimated")]
    return [say("Week"), *hours, say("Advice followed")]


def week_cells(week: Week) -> list[Cell]:
    hours = (round(each / 3600, 2) for each in (week.seconds, week.tidying_seconds, week.skilled_seconds))
    return [
        f"{week.monday:%Y-%m-%d}",
        *hours,
        f"{week.followed / week.advised:.0%}" if week.advised else None,
    ]


def crane_headings() -> list[Message]:
    return [say("Setting"), say("Now"), say("Fitted")]


def write_moves(path: PathLike, moves: Iterable[Logged]) -> None:
    """One row a move. The last four columns are the figures so far, so the last row has the whole shift's."""
    check_not_a_shift(path)
    header, *rows = _table(list(moves))
    write_table(path, [*map(str, header)], rows, sheet="Shift")


def check_not_a_shift(path: PathLike) -> None:
    """An export must not take the place of a journal."""
    if is_database(path):
        raise Refusal(say("{file} is a shift. Choose another name.", file=str(path)))


def _table(moves: Sequence[Logged]) -> Iterator[Sequence[Cell]]:
    """The header first. A shift without trucks, overruled rules or tidying has no columns for them."""
    of_plant = any(logged.truck or logged.overruled for logged in moves)
    tidied = any(logged.tidying for logged in moves)
    yield [*COLUMNS[:-4], *["truck", "overruled"] * of_plant, *["tidying"] * tidied, *COLUMNS[-4:]]
    dispatches = reshuffles = judged = followed = 0
    for logged in moves:
        move = logged.move
        dispatches += move.kind == "dispatch"
        reshuffles += move.kind == "reshuffle" and not logged.tidying
        judged += logged.followed is not None
        followed += bool(logged.followed)
        yield [
            logged.number,
            clock(logged.at),
            round(logged.seconds, 1),
            move.kind,
            move.tag,
            *(move.source or _NO_PLACE),
            *(move.destination or _NO_PLACE),
            logged.wanted,
            {True: "yes", False: "no", None: None}[logged.followed],
            logged.advised.summary if logged.advised else None,
            *((logged.truck or None, logged.overruled and logged.overruled.why) if of_plant else ()),
            *["yes" if logged.tidying else None] * tidied,
            dispatches,
            reshuffles,
            round(reshuffles / dispatches, 2) if dispatches else None,
            round(100 * followed / judged, 1) if judged else None,
        ]
