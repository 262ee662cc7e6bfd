"""A lesson on the Advise screen. The trainee is told what the crane did, and has to get it on record."""

from collections.abc import Mapping

from ssbgui.training.exercise import DrillTask, Exercise
from ssbgui.yard import Yard


class Drill:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self.done = 0  # how many tasks
        self.missed: set[int] = set()  # those that went wrong, or were done in another way
        self.record_is_wrong = False
        self.undos = 0
        self._true_records = [_stacks_by_tag(exercise.yard)]  # before the first move, and after each
        self._ends: list[int] = []  # how many moves have been made after each task
        for task in exercise.tasks:
            for tag, stack in task.moves:
                moved = {**self._true_records[-1], tag: stack}
                self._true_records.append({each: place for each, place in moved.items() if place})
            self._ends.append(len(self._true_records) - 1)

    @property
    def task(self) -> DrillTask | None:
        return self.exercise.tasks[self.done] if self.done < len(self._ends) else None

    @property
    def score(self) -> int:
        return 100 * (len(self._ends) - len(self.missed)) // len(self._ends)

    @property
    def passed(self) -> bool:
        return self.task is None and self.score >= self.exercise.pass_score

    def hear(self, event: str, yard: Yard) -> None:
        """Of something that happened on the screen, and the yard as it is then on record."""
        if (task := self.task) is None:
            return
        self.undos += event == "undone"
        true_so_far, record = self._true_records[: self._ends[self.done] + 1], _stacks_by_tag(yard)
        self.record_is_wrong = record not in true_so_far
        if self.record_is_wrong:
            self.missed.add(self.done)
            return
        made = true_so_far.index(record)
        if self.done and made < self._ends[self.done - 1]:  # an earlier task was undone
            self.done = next(number for number, end in enumerate(self._ends) if end > made)
        elif made == self._ends[self.done] and (task.moves or event == task.event):
            if event != task.event:
                self.missed.add(self.done)
            self.done += 1


def _stacks_by_tag(yard: Yard) -> Mapping[str, str | None]:
    return {tag: yard.place(tag).stack for tag in yard.bundles}
