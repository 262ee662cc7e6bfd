"""Many replays of one history, in processes of their own and each only once."""

import functools
import gc
import pickle
import statistics
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import replace
from threading import Event
from typing import NamedTuple, Self

from ssbgui.compiled.processes import Workers, cores, reporter
from ssbgui.messages import Cancelled, Refusal
from ssbgui.study.replay.inputs import Inputs, replay_named
from ssbgui.study.replay.outcome import Outcome, Terms
from ssbgui.study.replay.records import outcome_json
from ssbgui.study.replay.variations import Variation
from ssbgui.yard import Tally


class Request(NamedTuple):
    strategy: str
    terms: Terms
    variation: Variation = Variation()
    with_steps: bool = False  # they are most of an outcome's size
    json_of: str | None = None  # the stock's file, if the outcome is wanted as JSON


class Replays:
    """`done` may hold the outcomes of earlier requests on the same inputs, and gets the new ones."""

    def __init__(self, inputs: Inputs, stop: Event, done: dict[Request, Outcome] | None = None) -> None:
        self.inputs, self.done, self._stop = inputs, {} if done is None else done, stop
        self._packed = pickle.dumps(inputs)
        self._workers, self._threads = Workers(), ThreadPoolExecutor(cores(), "ssbgui replay")
        self._running: dict[Request, Future[Outcome]] = {}
        self._shares: dict[Request, float] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self._workers.halt()
        self._threads.shutdown(cancel_futures=True)
        self._workers.close()

    def start(self, requests: Iterable[Request]) -> None:
        """They are worked on in this order."""
        for request in requests:
            if request not in self.done and request not in self._running:
                self._running[request] = self._threads.submit(self._replay, request)

    def outcomes(self, requests: Sequence[Request], progress: Callable[[], None]) -> list[Outcome]:
        """Waits for them, and calls `progress` meanwhile. Raises Cancelled once `stop` is set."""
        self.start(requests)
        while not all(request in self.done for request in requests):
            wait(self._running.values(), 0.1, FIRST_COMPLETED)
            if self._stop.is_set():
                raise Cancelled
            for request in [request for request, future in self._running.items() if future.done()]:
                self.done[request] = self._running.pop(request).result()
            progress()
        return [self.done[request] for request in requests]

    def share_done(self, requests: Iterable[Request]) -> float:
        return statistics.fmean(
            1.0 if each in self.done else self._shares.get(each, 0.0) for each in requests
        )

    def _replay(self, request: Request) -> Outcome:
        work = functools.partial(_replay_there, self._packed, request)
        return self._workers.call(work, lambda share: self._shares.update({request: share}))


@functools.lru_cache(maxsize=1)
def _unpacked(packed: bytes) -> Inputs:
    inputs: Inputs = pickle.loads(packed)
    return inputs


def _replay_there(packed: bytes, request: Request) -> Outcome:
    gc.set_threshold(200_000)  # a replay keeps most of what it makes, so looking for garbage is wasted
    return replay_request(_unpacked(packed), request, reporter())


def replay_request(inputs: Inputs, request: Request, progress: Callable[[float], None]) -> Outcome:
    try:
        varied = request.variation.applied(inputs)
    except Refusal as refusal:
        start = inputs.history.start
        return Outcome(request.strategy, request.terms, start, (), Tally(), (), dead_end=refusal.message)
    outcome = replay_named(varied, request.strategy, request.terms, progress)
    if request.json_of is not None:
        outcome = replace(outcome, json=outcome_json(outcome, inputs, request.json_of))
    return outcome if request.with_steps else replace(outcome, steps=())
