"""By which door a bundle is likely to leave."""

from collections import Counter

import numpy as np

from ssbgui.forecast.chances import ENOUGH_EVIDENCE
from ssbgui.forecast.columns import Bundles
from ssbgui.forecast.futures import Floats
from ssbgui.forecast.stays import Stays

FIRMNESS = 2.0  # loads, for which the plant's usual shares count in each class


class Doors:
    """`usual` has the share of each of the `names`. They are as the past spells them, and may be none."""

    def __init__(self, stays: Stays) -> None:
        counts = Counter(out.door for out in stays.outs)
        self.names = sorted(counts)
        self.usual = np.array([counts[name] / counts.total() for name in self.names])
        self.label: int | None = None
        self._by_class = self.usual[None]
        if len(self.names) > 1:
            self._choose_label(stays)

    def shares(self, bundles: Bundles) -> Floats:
        return self._by_class[0 * bundles.own if self.label is None else bundles.classes[:, self.label]]

    def _choose_label(self, stays: Stays) -> None:
        """Each load is judged by the other loads of its class."""
        outs = [stay.out for stay in stays.stays if stay.out]
        doors = np.array([self.names.index(out.door) for out in outs], np.int64)
        loads, most = stays.load[stays.left], ENOUGH_EVIDENCE
        for label, classes in enumerate(stays.bundles.classes[stays.left].T):
            once = np.unique(classes << 32 | loads, return_index=True)[1]
            classes, door = classes[once], doors[once]
            counts = np.tile(FIRMNESS * self.usual, (stays.columns.labels[label].size, 1))
            np.add.at(counts, (classes, door), 1)
            chances = (counts[classes, door] - 1) / (counts.sum(axis=1)[classes] - 1)
            gain = np.log(chances / self.usual[door]).sum() * len(set(loads.tolist())) / max(len(once), 1)
            if gain > most:
                self.label, most = label, gain
                self._by_class = counts / counts.sum(axis=1, keepdims=True)
