"""Running a study on all cores. The batches, and the order of their sums, depend on the settings alone."""

import itertools
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import closing
from threading import Event
from typing import NamedTuple

import numpy as np

from ssbgui.compiled import cache
from ssbgui.compiled.processes import Workers
from ssbgui.messages import Cancelled, Progress
from ssbgui.study import effort
from ssbgui.study.engine import ENGINE, supports
from ssbgui.study.readable import play_apart
from ssbgui.study.results import Results
from ssbgui.study.settings import Cell, Settings
from ssbgui.study.statistics import Sums

_BATCH_SECONDS = 0.05
_BATCH_YARDS = 2000
_UPDATE_SECONDS = 0.15


class _Batch(NamedTuple):
    cell: Cell
    numbers: range
    seconds: float  # estimated


def run_study(
    settings: Settings,
    stop: Event | None = None,
    *,
    progress: Progress = lambda _message: None,
    update: Callable[[Results], None] = lambda _results: None,
    workers: int | None = None,
) -> Results:
    """Tells `progress` about compiling, and gives `update` the results so far, several times a second.

    Raises a Refusal if the study would take absurdly long, and Cancelled once `stop` is set.
    """
    stop = stop or Event()
    effort.estimate(settings)
    for contender in settings.contenders:
        if supports(contender.strategy):
            cache.try_load(ENGINE, stop, progress)
        else:
            contender.strategy.prepare(stop, progress)
    effort.estimate(settings)  # again, since without a compiler it is far longer
    total = settings.runs * sum(effort.yard_seconds(settings, cell) for cell in settings.cells)
    sums: dict[Cell, Sums] = {}
    done, started = 0.0, time.monotonic()
    updated = started
    with closing(_played(settings, stop, workers or effort.workers(settings))) as played:
        for batch, more in played:
            sums[batch.cell] = sums[batch.cell] + more if batch.cell in sums else more
            done += batch.seconds / total
            if (now := time.monotonic()) - updated >= _UPDATE_SECONDS:
                update(Results(settings, dict(sums), min(done, 1.0), now - started))
                updated = now
    return Results(settings, sums, 1.0, time.monotonic() - started)


def _batches(settings: Settings) -> Iterator[_Batch]:
    """Small yards first, so that all panels of a chart fill together."""
    for cell in sorted(settings.cells, key=lambda cell: cell.stacks):
        seconds = effort.yard_seconds(settings, cell)
        step = max(1, min(_BATCH_YARDS, int(_BATCH_SECONDS / seconds)))
        for first in range(0, settings.runs, step):
            numbers = range(first, min(first + step, settings.runs))
            yield _Batch(cell, numbers, seconds * len(numbers))


def _played(settings: Settings, stop: Event, workers: int) -> Generator[tuple[_Batch, Sums], None, None]:
    """Only a few batches are under way at a time, so memory doesn't grow with the number of runs."""
    players, batches = Workers(), _batches(settings)
    pool = ThreadPoolExecutor(workers, "study")
    pending: deque[tuple[_Batch, Future[Sums]]] = deque()
    try:
        while True:
            for batch in itertools.islice(batches, 3 * workers - len(pending)):
                pending.append((batch, pool.submit(_play, settings, batch, players)))
            if not pending:
                return
            batch, future = pending[0]
            finished = wait([future], timeout=0.05).done
            if stop.is_set():
                raise Cancelled
            if finished:
                yield batch, pending.popleft()[1].result()
    finally:
        players.halt()
        pool.shutdown(cancel_futures=True)
        players.close()


def _play(settings: Settings, batch: _Batch, players: Workers) -> Sums:
    outcomes = np.empty((len(settings.contenders), len(batch.numbers), 3))
    for index, contender in enumerate(settings.contenders):
        if supports(contender.strategy):
            from ssbgui.study.engine.batch import play_compiled  # brings numba in

            outcomes[index] = play_compiled(settings, batch.cell, contender, batch.numbers)
        else:
            outcomes[index] = play_apart(players, settings, batch.cell, contender, batch.numbers)
    return Sums.of(outcomes)
