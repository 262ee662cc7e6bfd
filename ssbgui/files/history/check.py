"""Which rows of a history can't have happened, given the stock at its start."""

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ssbgui.files.base.records import shown
from ssbgui.files.history.jobs import Job, Posting, jobs_of
from ssbgui.messages import Message, say
from ssbgui.yard import Bundle, Line, Yard
from ssbgui.yard.build.layout import in_row
from ssbgui.yard.facts import facts_of, material_key


def sound_jobs(postings: Iterable[Posting], stock: Yard) -> tuple[list[Job], dict[int, Message]]:
    """The jobs without such rows, and by row number what is wrong with each of those."""
    postings = list(postings)
    ledger, jobs = _Ledger(stock, postings), []
    for _, together in itertools.groupby(jobs_of(postings), lambda job: job.time):
        for job in _in_turn(list(together), ledger):
            if rows := tuple(filter(ledger.book, job.postings)):
                jobs.append(replace(job, postings=rows))
    return jobs, ledger.faults


def _in_turn(jobs: list[Job], ledger: "_Ledger") -> Iterator[Job]:
    """Of jobs with the same time, one waits for another if it has to: a bundle comes in before it leaves."""
    while jobs:
        job = jobs[0]
        if len(jobs) > 1 and not ledger.is_ready(job):
            others = (each for each in jobs if each.event != job.event and ledger.is_ready(each))
            job = next(others, job)
        jobs.remove(job)
        yield job


class _Ledger:
    """What the yard holds. Which bundles fill a material line is up to the strategy, so those are counted."""

    def __init__(self, stock: Yard, postings: list[Posting]) -> None:
        self.faults: dict[int, Message] = {}
        self._columns = stock.site.facts
        self._room = stock.room_beside(None)
        self._here = dict(stock.bundles)
        self._materials = Counter(map(self._material, stock.bundles.values()))
        self._heaviest: dict[str, float] = {}
        self._last: dict[str, int] = {}  # the row in which each tag last came in or left
        self._comes = {p.bundle.tag: p.row for p in reversed(postings) if p.event == "in"}
        for bundle in itertools.chain(stock.bundles.values(), (posting.bundle for posting in postings)):
            key, mass = self._material(bundle), facts_of(bundle.details, self._columns).mass or 0
            self._heaviest[key] = max(self._heaviest.get(key, 0), mass)

    def is_ready(self, job: Job) -> bool:
        if job.event == "in":
            return len(job.postings) <= self._room and not any(tag in self._here for tag in job.tags)
        enough = (self._materials[material_key(line.material)] >= self._bundles(line) for line in job.lines)
        return all(tag in self._here for tag in job.tags) and all(enough)

    def book(self, posting: Posting) -> bool:
        """False if the row can't have happened."""
        if posting.line:
            key = material_key(posting.line.material)
            self._count(key, -max(0, min(self._materials[key], self._bundles(posting.line))))
            return True
        tag = posting.bundle.tag
        if fault := self._coming_fault(tag) if posting.event == "in" else self._leaving_fault(tag):
            self.faults[posting.row] = in_row(posting.row, fault)
            return False
        if posting.event == "in":
            self._here[tag] = posting.bundle
            self._count(self._material(posting.bundle), 1)
        else:
            self._count(self._material(self._here.pop(tag)), -1)
        self._last[tag] = posting.row
        return True

    def _coming_fault(self, tag: str) -> Message | None:
        if tag in self._here and tag in self._last:
            return say("{tag} came in already, in row {other}.", tag=shown(tag), other=self._last[tag])
        if tag in self._here:
            return say("{tag} comes in, but is in the stock already.", tag=shown(tag))
        return say("The yard is full, so {tag} can't come in.", tag=shown(tag)) if self._room <= 0 else None

    def _leaving_fault(self, tag: str) -> Message | None:
        if tag in self._here:
            return None
        if tag in self._last:
            return say("{tag} has left already, in row {other}.", tag=shown(tag), other=self._last[tag])
        if tag in self._comes:
            return say(
                "{tag} leaves before it has come in (row {other}).", tag=shown(tag), other=self._comes[tag]
            )
        return say("{tag} is not in the stock, and never comes in.", tag=shown(tag))

    def _count(self, material: str, more: int) -> None:
        self._materials[material] += more
        self._room -= more

    def _material(self, bundle: Bundle) -> str:
        facts = facts_of(bundle.details, self._columns)
        return "" if facts.hold else material_key(facts.material or "")

    def _bundles(self, line: Line) -> int:
        """For tonnes, the fewest that could do."""
        if line.tonnes is None:
            return line.bundles
        heaviest = self._heaviest.get(material_key(line.material))
        return int(-(-1000 * line.tonnes // heaviest)) if heaviest else 0
