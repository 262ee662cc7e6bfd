"""What the plant really did, costed with the same crane as every strategy."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import datetime

from ssbgui.files.history import Job, Posting
from ssbgui.messages import say
from ssbgui.study.replay.engine import Replayer
from ssbgui.study.replay.outcome import RECORDED, Outcome
from ssbgui.yard import Line, Move

_FIRST = 0  # an order number before all others, which makes the operator dig for that bundle


class Recorded(Replayer):
    """Its strategy only fills in. The plant's own moves are held to physics, and not to the site rules."""

    def run(self, progress: Callable[[float], None]) -> Outcome:
        self._as_recorded = 0
        self._loaded: dict[int, list[str]] = {}  # by job
        outcome = super().run(progress)
        return replace(outcome, strategy=RECORDED, as_recorded=self._as_recorded / max(len(self.steps), 1))

    def work_through(self, progress: Callable[[float], None]) -> None:
        rows_left = Counter({index: len(job.postings) for index, job in enumerate(self.jobs)})
        for done, (index, row) in enumerate(rows := list(self._rows_in_turn())):
            self.index, job = index, self.jobs[index]
            # A stamp is no duration, so once its job is there, a move waits only for the crane.
            self._wait_until(min(row.time, job.time))
            if row.event == "moved":
                self._reshuffle(row)
                continue
            if row.event == "in":
                self._put_down(job, row)
            else:
                self._fetch(job, row)
            rows_left[index] -= 1
            if not rows_left[index]:
                if job.event == "out":
                    self.send_off(job, bool(self._loaded.pop(index, None)))
                self.close_floor_stacks()
                progress((done + 1) / len(rows))

    def _rows_in_turn(self) -> Iterator[tuple[int, Posting]]:
        """Each with its job, for a reshuffle the next. A bundle's own rows keep their jobs' order."""
        job_of = {id(row): index for index, job in enumerate(self.jobs) for row in job.postings}
        own_rows: dict[str, list[Posting]] = {}
        for row in (row for job in reversed(self.jobs) for row in reversed(job.postings)):
            own_rows.setdefault(row.bundle.tag, []).append(row)
        moved: list[Posting] = []
        for row in self.history.postings:
            if row.event == "moved":
                moved.append(row)
            elif id(row) in job_of:
                row = own_rows[row.bundle.tag].pop() if row.bundle.tag else row
                yield from ((job_of[id(row)], each) for each in (*moved, row))
                moved = []
        yield from ((len(self.jobs) - 1, each) for each in moved)

    def _wait_until(self, time: datetime) -> None:
        self.clock = max(self.clock, (time - self.start).total_seconds())
        self.catch_up()

    def _put_down(self, job: Job, row: Posting) -> None:
        self.work.expect([row.bundle], job.door, job.load)
        if not (bundle := self.hook(row.bundle.tag)):
            return
        if self._has_room(row.stack):
            self._repeat(self.yard.arrival(bundle, row.stack, overrule=True, door=job.door))
        elif move := self.advice():
            self.make(move)

    def _reshuffle(self, row: Posting) -> None:
        tag, yard = row.bundle.tag, self.yard
        if tag not in yard.bundles or yard.place(tag).stack == row.stack or not self._has_room(row.stack):
            return  # if it is in the way, the dig that needs it will move it
        if self._dig_out(tag) and self._has_room(row.stack):
            self._repeat(yard.reshuffle(tag, row.stack, overrule=True))

    def _fetch(self, job: Job, row: Posting) -> None:
        yard, order, line = self.yard, self.index + 1, row.line
        named = row.bundle.tag
        self.named[named] -= 1
        if named in yard.bundles and named not in self._loaded.get(self.index, ()):
            yard.set_order(named, order)
            self._load(job, named, row.stack)
        while line and (tag := self._match(line, row.stack)):
            line = line.after(yard.facts[tag])
            self._load(job, tag, row.stack)

    def _match(self, line: Line, stack: str) -> str | None:
        """The least buried bundle that fills the line, from the recorded stack if that has one."""
        yard = self.yard
        free = (tag for tag in yard.orders.fillers(self.index + 1) if self.named[tag] <= 0)
        matches = [tag for tag in free if line.accepts(yard.facts[tag])]
        efforts = ((yard.place(tag).stack != stack, len(yard.blockers(tag)), tag) for tag in matches)
        return min(efforts)[-1] if matches else None

    def _load(self, job: Job, tag: str, stack: str) -> None:
        if self.yard.facts[tag].hold or not self._dig_out(tag):
            return
        move = self.yard.dispatch(tag, overrule=True)
        move = replace(move, load=self.index + 1 if move.bundle.order is None else None, door=job.door)
        self._loaded.setdefault(self.index, []).append(tag)
        self._repeat(move, as_recorded=stack in ("", self.yard.place(tag).stack))

    def _dig_out(self, tag: str) -> bool:
        """Blockers that the same truck takes go onto it: rows with one stamp may be in any order."""
        yard, order = self.yard, self.yard.bundles[tag].order
        while yard.blockers(tag):
            top = yard.stacks[yard.place(tag).stack].top
            own = [each for each in top if yard.bundles[each].order == order and not yard.facts[each].hold]
            if own and order == self.index + 1:
                self._load(self.jobs[self.index], own[0], "")
                continue
            if yard.facts[tag].hold:
                return False
            yard.set_order(tag, _FIRST)
            if not (move := self.advice()):
                return False
            yard.set_order(tag, order)
            self.make(move)
        return True

    def _has_room(self, stack: str) -> bool:
        return stack in self.yard.stacks and self.yard.stacks[stack].landing is not None

    def _repeat(self, move: Move, as_recorded: bool = True) -> None:
        self._as_recorded += as_recorded
        self.make(replace(move, reason=say("The plant's own record has this move.")), overrule=True)
