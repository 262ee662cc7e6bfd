"""Which details a skilled operator might keep together in this plant. Replays then find the best."""

import itertools
from collections import Counter
from collections.abc import Sequence

from ssbgui.files.history import Job
from ssbgui.study.replay.outcome import Terms
from ssbgui.yard import FactBook, Yard
from ssbgui.yard.text.headings import fact_of

ROWS_TRIED = 3000  # of the history; a longer one would hold up the headline
_MOST_ALONE, _MOST_PAIRED = 4, 3  # columns
_FACTS = ("material", "due", "heat")  # files may have these under different headings


def jobs_tried(jobs: Sequence[Job]) -> int:
    rows = itertools.accumulate(len(job.postings) for job in jobs)
    return max(1, sum(count <= ROWS_TRIED for count in rows))


def details_of(stock: Yard, jobs: Sequence[Job]) -> FactBook:
    arrivals = (row.bundle for job in jobs if job.event == "in" for row in job.postings)
    return FactBook((*stock.bundles.values(), *arrivals), stock.site.facts)


def has_column(book: FactBook, column: str) -> bool:
    return any(book.text(tag, column) for tag in book.details)


def candidates(stock: Yard, jobs: Sequence[Job]) -> list[tuple[str, ...]]:
    """The usual columns first. Then those whose values leave together most, alone and in pairs."""
    book = details_of(stock, jobs)
    telling = _telling(book, jobs)
    usual = tuple(column for column in Terms().keep_together if has_column(book, column))
    found = [usual, *[usual[:1]] * (usual[:1] == ("material",)), *((c,) for c in telling[:_MOST_ALONE])]
    found += itertools.combinations(telling[:_MOST_PAIRED], 2)
    return list({frozenset(each): each for each in reversed(found)}.values())[::-1]


def likeliest(stock: Yard, jobs: Sequence[Job]) -> tuple[str, ...]:
    """Without any replay: the usual columns, unless another tells more of what leaves together."""
    jobs = jobs[: jobs_tried(jobs)]
    best = _telling(details_of(stock, jobs), jobs)[:1]
    return tuple(column for column in best if column not in _FACTS) or Terms().keep_together


def _telling(book: FactBook, jobs: Sequence[Job]) -> list[str]:
    """The columns whose values leave together, the most telling first."""
    headings = dict.fromkeys(heading for details in book.details.values() for heading in details)
    columns = [*_FACTS, *(heading for heading in headings if fact_of(heading) not in _FACTS)]
    trucks = [job.tags for job in jobs if job.event == "out"]
    gains = {column: _togetherness(book, column, trucks) for column in columns}
    return sorted((column for column in columns if gains[column] > 0), key=lambda column: -gains[column])


def _togetherness(book: FactBook, column: str, trucks: list[list[str]]) -> float:
    """How much more often two bundles agree if they are on one truck than if they are not."""
    loads = [Counter(book.text(tag, column) for tag in tags) for tags in trucks]
    everything: Counter[str] = Counter()
    for load in loads:
        everything.update(load)
    return _agreeing(loads) - _agreeing([everything])


def _agreeing(groups: list[Counter[str]]) -> float:
    alike = sum(count * (count - 1) for group in groups for text, count in group.items() if text)
    return alike / max(1, sum(group.total() * (group.total() - 1) for group in groups))
