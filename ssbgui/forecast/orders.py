"""Which bundles are asked for by material, so that any of their kind will do."""

from collections import Counter

from ssbgui.forecast.columns import Cells


class Orders:
    def __init__(self, lines: Counter[str], named: Counter[tuple[str, bool]]) -> None:
        """Counts of bundles by material. The named ones are counted apart by whether they had a due date."""
        self.lines, self.named = lines, named
        self._lines = lines.total()
        self._undated = sum(count for (_, dated), count in named.items() if not dated)
        self._dated = named.total() - self._undated

    def any_will_do(self, cells: Cells) -> bool:
        """A material that nobody has asked for yet is taken to go as most do."""
        if not (cells.material and self._lines):
            return False
        lines, named = self.lines[cells.material], self.named[cells.material, cells.due > 0]
        if lines or named:
            return lines > named
        return self._lines > (4 * self._dated if cells.due else self._undated)
