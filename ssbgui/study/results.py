"""What a study has found so far."""

import statistics
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ssbgui.study.settings import Cell, Contender, Settings
from ssbgui.study.statistics import Advantage, Score, Summary, Sums, average

Measure = Literal["reshuffles", "time", "travel"]
MEASURES: tuple[Measure, ...] = ("reshuffles", "time", "travel")  # a count, seconds and metres


@dataclass(frozen=True)
class Results:
    settings: Settings
    sums: Mapping[Cell, Sums] = field(default_factory=dict)
    done: float = 0.0  # the share of the work
    seconds: float = 0.0  # so far, apart from compiling

    @property
    def runs(self) -> int:
        return sum(sums.runs for sums in self.sums.values()) * len(self.settings.contenders)

    @property
    def dead_ends(self) -> int:
        contenders = self.settings.contenders
        return sum(self.summary(cell, each).dead_ends for cell in self.sums for each in contenders)

    @property
    def seconds_left(self) -> float | None:
        """At the pace measured so far, once there is enough of it."""
        return self.seconds * (1 / self.done - 1) if self.done and self.seconds > 1 else None

    def summary(self, cell: Cell, contender: Contender, measure: Measure = "reshuffles") -> Summary:
        """For a whole run, also when bundles keep arriving."""
        if cell not in self.sums:
            return Summary(0, 0, None, None)
        return self.sums[cell].summary(self.settings.contenders.index(contender), MEASURES.index(measure))

    def advantage(
        self, cell: Cell, challenger: Contender, measure: Measure = "reshuffles"
    ) -> Advantage | None:
        """Against the first strategy, on the yards that both finished. None when there are too few."""
        return self.sums[cell].advantage(*self._pair(challenger, measure)) if cell in self.sums else None

    def average_advantage(
        self, challenger: Contender, measure: Measure = "reshuffles", occupancy: float | None = None
    ) -> Advantage | None:
        """The mean of the cells' ratios, as in the paper. It leaves out cells that are mostly dead ends."""
        pair = self._pair(challenger, measure)
        ratios = [
            advantage
            for cell, sums in self.sums.items()
            if occupancy in (None, cell.occupancy) and 2 * sum(sums.score(*pair)) >= sums.runs
            if (advantage := sums.advantage(*pair))
        ]
        if not ratios:
            return None
        return Advantage(average([each.more for each in ratios]), average([each.saved for each in ratios]))

    def score(
        self, challenger: Contender, measure: Measure = "reshuffles", cell: Cell | None = None
    ) -> Score:
        """Against the first strategy, in one cell or in all."""
        pair = self._pair(challenger, measure)
        scores = (sums.score(*pair) for each, sums in self.sums.items() if cell in (None, each))
        return Score(*map(sum, zip(Score(0, 0, 0), *scores, strict=True)))

    def trend(
        self, occupancy: float, contender: Contender, measure: Measure = "reshuffles"
    ) -> tuple[float, float] | None:
        """Slope and intercept of the mean against stacks. It leaves out cells that are mostly dead ends."""
        stacks, means = [], []
        for cell in self.sums:
            summary = self.summary(cell, contender, measure)
            if (
                cell.occupancy == occupancy
                and summary.mean is not None
                and summary.dead_ends <= summary.finished
            ):
                stacks.append(cell.stacks)
                means.append(summary.mean)
        return statistics.linear_regression(stacks, means) if len(stacks) > 1 else None

    def _pair(self, challenger: Contender, measure: Measure) -> tuple[int, int, int]:
        return 0, self.settings.contenders.index(challenger), MEASURES.index(measure)
