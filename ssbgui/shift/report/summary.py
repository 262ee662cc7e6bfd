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

    @property
    def followed(self) -> tuple[Message, str]:
        return say("Advice followed"), _followed(self.work) or NO_FIGURE

    def sections(self, *, empty: bool = False) -> list[Section]:
        """Always in the same sequence, trucks first."""
        return [section for section in self.tables if empty or section.rows]

    def judgement(self, number: Number = _PLAIN) -> list[tuple[Message, str]]:
        work = self.work
        return [
            (say("Crane minutes"), number(work.seconds / 60, 0)),
            (say("Skilled operator, estimated"), number(work.skilled_seconds / 60, 0)),
            (say("Minutes of tidying"), number(work.tidying_seconds / 60, 0)),
        ]

    def figures(self, number: Number = _PLAIN) -> list[tuple[Message, str]]:
        """Tidying moves are not among the reshuffles."""
        tally, tidied = self.tally, sum(each.made.tidying for each in self.moves)
        reshuffles = tally.reshuffles - tidied
        ratio = number(reshuffles / tally.dispatched, 2) if tally.dispatched else NO_FIGURE
        seconds = sum(each.seconds for each in self.moves)
        return [
            (say("Dispatches"), str(tally.dispatched)),
            (say("Reshuffles"), str(reshuffles)),
            (say("Reshuffles per dispatch"), ratio),
            (say("Arrivals"), str(tally.arrived)),
            self.followed,
            (say("Time per move"), duration(seconds / len(self.moves)) if self.moves else NO_FIGURE),
            (say("Tidying moves"), str(tidied)),
        ]


def headings() -> list[Message]:
    return [say("No."), say("Time"), say("Took"), say("Move"), say("Advice")]


def line(logged: Logged) -> list[str | Message]:
    """One move under `headings`."""
    made = logged.made
    advice: str | Message = say("Followed") if made.followed else NO_FIGURE
    if made.tidying and made.followed:
        advice = say("Tidying")
    if made.advised:
        advice = say("Was {move}", move=made.advised.summary)
    if made.overruled:
        advice = say("Overruled. {rule}", rule=made.overruled.why)
    return [str(logged.number), clock(logged.at), duration(logged.seconds), logged.move.summary, advice]


def duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}" if minutes >= 60 else f"{minutes}:{rest:02}"


def write(path: PathLike, report: Report) -> None:
    """A workbook has a sheet for each table. A CSV file holds one, so it gets the moves."""
    check_not_a_shift(path)
    header, *moves = _table(report.moves)
    if table_suffix(path) != ".xlsx":
        write_table(path, [*map(str, header)], moves, sheet="Shift")
        return
    sheets: dict[str, list[Sequence[Cell]]] = {"Shift": [header, *moves]}
    for title, headings, rows in report.sections():
        sheets[str(title)] = [headings, *rows]
    sheets["Figures"] = [figure_headings(), *report.judgement(), *report.figures()]
    sheets["Weeks"] = [*_weeks(report.weeks)]
    if report.crane.rows:
        sheets["Crane times"] = [crane_headings(), *report.crane.rows]
    save_bytes(path, workbook_bytes(sheets))


def _weeks(weeks: Iterable[Week]) -> Iterator[Sequence[Cell]]:
    kinds = say("Crane hours"), say("Tidying"), say("Skilled operator, estimated")
    yield say("Week"), *kinds, say("Advice followed")
    for week in weeks:
        hours = (round(each / 3600, 2) for each in (week.seconds, week.tidying_seconds, week.skilled_seconds))
        yield f"{week.monday:%Y-%m-%d}", *hours, _followed(week)


def _followed(work: Week) -> str | None:
    return f"{work.followed / work.advised:.0%}" if work.advised else None


def figure_headings() -> list[Message]:
    return [say("Figure"), say("Value")]


def crane_headings() -> list[Message]:
    return [say("Setting"), say("Now"), say("Fitted")]


def check_not_a_shift(path: PathLike) -> None:
    """An export must not take the place of a journal."""
    if is_database(path):
        raise Refusal(say("{file} is a shift. Choose another name.", file=str(path)))


def _table(moves: Sequence[Logged]) -> Iterator[Sequence[Cell]]:
    """The header, and a row a move. The last four columns are the figures so far.

    A shift without trucks, overruled rules or tidying has no columns for them.
    """
    of_plant = any(logged.made.load_name or logged.made.overruled for logged in moves)
    tidied = any(logged.made.tidying for logged in moves)
    yield [*COLUMNS[:-4], *["truck", "overruled"] * of_plant, *["tidying"] * tidied, *COLUMNS[-4:]]
    dispatches = reshuffles = judged = followed = 0
    for logged in moves:
        made, move = logged.made, logged.move
        dispatches += move.kind == "dispatch"
        reshuffles += move.kind == "reshuffle" and not made.tidying
        judged += made.followed is not None
        followed += bool(made.followed)
        yield [
            logged.number,
            clock(logged.at),
            round(logged.seconds, 1),
            move.kind,
            move.tag,
            *(move.source or _NO_PLACE),
            *(move.destination or _NO_PLACE),
            made.wanted,
            {True: "yes", False: "no", None: None}[made.followed],
            made.advised.summary if made.advised else None,
            *((made.load_name or None, made.overruled and made.overruled.why) if of_plant else ()),
            *["yes" if made.tidying else None] * tidied,
            dispatches,
            reshuffles,
            round(reshuffles / dispatches, 2) if dispatches else None,
            round(100 * followed / judged, 1) if judged else None,
        ]
