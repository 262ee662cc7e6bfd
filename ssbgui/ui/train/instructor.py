"""The class, each trainee's progress, and the instructor's own exercises."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QStackedWidget, QWidget

from ssbgui.training.course.progress import standing, title_of, write_class
from ssbgui.training.course.records import Records, Result
from ssbgui.training.course.standing import best_result
from ssbgui.training.exercise import Exercise, verbatim
from ssbgui.ui.train.charts import ProgressChart
from ssbgui.ui.train.grades import mark
from ssbgui.ui.train.home import field
from ssbgui.ui.train.report import (
    result_headings,
    result_texts,
    standing_headings,
    standing_texts,
    write_report,
)
from ssbgui.ui.train.tables import TextTable
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import STRETCH, Button, ShortLabel, Switch, card, column, label, row
from ssbgui.ui.widgets.strategy_box import known_chooser
from ssbgui.ui.words import tip, tr, worded
from ssbgui.ui.workspace import Workspace


class Instructor(QWidget):
    records_changed = Signal()
    review_wanted = Signal(str, object)  # a heading, and the attempt

    def __init__(
        self, records: Records, lessons: Sequence[Exercise], workspace: Workspace, banner: Banner
    ) -> None:
        super().__init__()
        self.records, self.lessons, self.workspace, self.banner = records, lessons, workspace, banner
        self.results: Mapping[str, Sequence[Result]] = {}
        self.leave = Button(tr("All lessons and practice"), icon="back", key="Alt+Left")

        headings = [tr("Trainee"), *standing_headings(), tr("Keeps getting wrong")]
        self.table = TextTable(tr("Class"), headings, wide=(0, len(headings) - 1))
        numbers = range(1, len(lessons) + 1)
        self.grid = TextTable(tr("Lessons"), [tr("Trainee"), *map(str, numbers)], wide=numbers)
        self.grid.horizontalHeader().setMaximumSectionSize(200)
        for number, lesson in enumerate(lessons, 1):
            if heading := self.grid.horizontalHeaderItem(number):
                heading.setToolTip(tip(worded(lesson.title)))
        self.grid.cellActivated.connect(lambda _row, cell: banner.attempt(lambda: self._review_lesson(cell)))
        self.views, self._tables = _tabs({tr("Lessons"): self.grid, tr("Overview"): self.table})
        for table in (self.table, self.grid):
            table.itemSelectionChanged.connect(lambda table=table: self._choose(table))
        self.name = field(tr("New trainee's name"))
        self.name.setMaximumWidth(220)
        self.add = self._button(tr("Add"), self._add, "plus")
        self.name.returnPressed.connect(self.add.click)
        self.export = self._button(tr("Export the table"), self._export, "save")
        top = row(label(tr("Class"), "strong"), self.views, STRETCH, self.name, self.add, self.export)
        group = card(column(top, self._tables, grow=self._tables))

        self.heading, self.chart = ShortLabel(role="strong"), ProgressChart()
        self.played = TextTable(tr("Results"), result_headings(), wide=(1,))
        self.review = self._button(tr("Review the moves"), self._review, "")
        self.played.cellActivated.connect(lambda *_: self.review.click())
        self.report = self._button(tr("PDF report"), self._report, "save")
        self.delete = self._button(tr("Delete the trainee"), self._delete, "delete")
        switch, pages = _tabs({tr("Results"): self.played, tr("Progress"): self.chart})
        head = row(self.heading, switch, grow=self.heading)
        progress = card(column(head, pages, row(self.review, self.report, STRETCH, self.delete), grow=pages))
        self.copy = self._button(tr("Save results for another PC"), self._save_copy, "save")
        self.bring = self._button(tr("Bring in results"), self._ask_for_results, "open")

        self.exercises = QListWidget()
        self.exercises.setAccessibleName(tr("Exercises"))
        self.exercises.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.remove = self._button(tr("Delete the exercise"), self._remove, "delete")
        self.yard_name = ShortLabel(role="caption")
        self.title, self.known = field(tr("Name of the exercise")), known_chooser()
        self.known.set_value(1)
        self.save = self._button(tr("Save the open yard as an exercise"), self._save, "plus")
        self.title.returnPressed.connect(self.save.click)
        own = card(
            column(
                row(label(tr("Exercises"), "strong"), STRETCH, self.remove),
                self.exercises,
                self.yard_name,
                row(self.title, self.known, grow=self.title),
                self.save,
                grow=self.exercises,
            )
        )
        own.setFixedWidth(400)
        lower = row(progress, own, grow=progress, spacing=10)
        layout = column(group, lower, row(self.leave, STRETCH, self.copy, self.bring), grow=lower, spacing=10)
        layout.setStretchFactor(group, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.grid)

    @property
    def trainee(self) -> str | None:
        rows = self.table.selectionModel().selectedRows()
        return str(rows[0].data()) if rows else None

    def show_records(self, results: Mapping[str, Sequence[Result]], exercises: Sequence[str]) -> None:
        chosen, names = self.trainee, list(results)
        self.table.clearSelection()
        self.results = results
        self.table.fill(
            [name, *standing_texts(own, self.lessons), worded(standing(own).weakness or verbatim("–"))]
            for name, own in results.items()
        )
        self.grid.fill(
            [name, *(mark(best_result(own, lesson)) or "–" for lesson in self.lessons)]
            for name, own in results.items()
        )
        self.table.selectRow(names.index(chosen) if chosen in names else 0)
        self.export.setEnabled(bool(names))
        self.copy.setEnabled(bool(names))
        self._show_trainee()
        self.exercises.clear()
        self.exercises.addItems(list(exercises))
        self.exercises.setCurrentRow(0)
        self.remove.setEnabled(bool(exercises))
        self.show_yard()

    def show_yard(self) -> None:
        self.yard_name.setText(tr("The open yard: {name}", name=self.workspace.name))

    def bring_in(self, path: Path) -> None:
        brought = self.records.bring_in(path)
        self.records_changed.emit()
        text = tr(
            "From {file}: new results {results}, new trainees {trainees}, results already here {known}.",
            file=path.name,
            **brought._asdict(),
        )
        self.banner.tell(text, "good")

    def _choose(self, table: TextTable) -> None:
        """Both tables have the same trainees, and follow each other."""
        other = self.grid if table is self.table else self.table
        rows = table.selectionModel().selectedRows()
        if rows and not other.selectionModel().isRowSelected(rows[0].row()):
            other.selectRow(rows[0].row())
        self._show_trainee()

    def _show_trainee(self) -> None:
        name = self.trainee
        results = self.results.get(name or "", ())
        self.heading.setText(name or tr("Add or choose a trainee."))
        self.chart.show_results(results)
        self.played.fill(result_texts(each, self.lessons) for each in reversed(results))
        self.played.selectRow(0)
        self.review.setEnabled(bool(results))
        self.report.setEnabled(name is not None)
        self.delete.setEnabled(name is not None)

    def _button(self, text: str, act: Callable[[], object], icon: str) -> Button:
        return Button(text, lambda: self.banner.attempt(act), icon=icon)

    def _review_lesson(self, number: int) -> None:
        if number and (result := best_result(self.results[self.trainee or ""], self.lessons[number - 1])):
            self._review(result)

    def _review(self, result: Result | None = None) -> None:
        name = self.trainee or ""
        result = result or self.results[name][-1 - max(0, self.played.currentRow())]
        title = title_of(result, self.lessons)
        attempt = self.records.attempt(name, result, title)
        self.review_wanted.emit(f"{name} · {worded(title)} · {worded(result.outcome)}", attempt)

    def _save_copy(self) -> None:
        path = dialogs.save_path(self, self.copy.accessibleName(), tr("Results"), {tr("Results"): ".sqlite"})
        self.banner.save(path, self.records.save_copy)

    def _ask_for_results(self) -> None:
        if path := dialogs.open_path(self, self.bring.accessibleName(), {tr("Results"): "*.sqlite"}):
            self.bring_in(path)

    def _add(self) -> None:
        self.records.add_trainee(self.name.text())
        self.name.clear()
        self.records_changed.emit()

    def _delete(self) -> None:
        question = tr("Delete {name} and all their results? This can't be undone.", name=self.trainee)
        if (name := self.trainee) and dialogs.ask(self, question, tr("Delete")) is not None:
            self.records.delete_trainee(name)
            self.records_changed.emit()

    def _export(self) -> None:
        path = dialogs.save_path(self, tr("Export the table"), tr("Class"), {"CSV": ".csv", "Excel": ".xlsx"})
        self.banner.save(path, lambda path: write_class(path, self.results, self.lessons))

    def _report(self) -> None:
        name = self.trainee or ""
        path = dialogs.save_path(self, tr("PDF report"), name, {"PDF": ".pdf"})
        self.banner.save(path, lambda path: write_report(path, name, self.results[name], self.lessons))

    def _save(self) -> None:
        name = self.title.text() or self.workspace.name
        self.records.add_exercise(name, self.workspace.yard, self.known.value)
        self.title.clear()
        self.records_changed.emit()

    def _remove(self) -> None:
        name = self.exercises.currentItem().text()
        if dialogs.ask(self, tr("Delete the exercise {name}?", name=name), tr("Delete")) is not None:
            self.records.delete_exercise(name)
            self.records_changed.emit()


def _tabs(widgets: Mapping[str, QWidget]) -> tuple[Switch, QStackedWidget]:
    switch, pages = Switch(tr("View"), {widget: name for name, widget in widgets.items()}), QStackedWidget()
    for widget in widgets.values():
        pages.addWidget(widget)
    switch.chosen.connect(pages.setCurrentWidget)
    return switch, pages
