"""The class, each trainee's progress, and the instructor's own exercises."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QWidget

from ssbgui.messages import Refusal
from ssbgui.training.course.progress import standing, write_class
from ssbgui.training.course.records import Records, Result
from ssbgui.training.exercise import Exercise, verbatim
from ssbgui.ui.train.charts import ProgressChart
from ssbgui.ui.train.home import field
from ssbgui.ui.train.report import standing_headings, standing_texts, write_report
from ssbgui.ui.train.tables import TextTable
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import STRETCH, Button, ShortLabel, card, column, label, row
from ssbgui.ui.widgets.strategy_box import known_chooser
from ssbgui.ui.words import tr, worded
from ssbgui.ui.workspace import Workspace


class Instructor(QWidget):
    records_changed = Signal()

    def __init__(
        self, records: Records, lessons: Sequence[Exercise], workspace: Workspace, banner: Banner
    ) -> None:
        super().__init__()
        self.records, self.lessons, self.workspace, self.banner = records, lessons, workspace, banner
        self.results: Mapping[str, Sequence[Result]] = {}
        self.leave = Button(tr("All lessons and practice"), icon="back", key="Alt+Left")

        headings = [tr("Trainee"), *standing_headings(), tr("Keeps getting wrong")]
        self.table = TextTable(tr("Class"), headings, wide=(0, 7))
        self.table.itemSelectionChanged.connect(self._show_trainee)
        self.name = field(tr("New trainee's name"))
        self.name.setFixedWidth(220)
        self.add = self._button(tr("Add"), self._add, "plus")
        self.name.returnPressed.connect(self.add.click)
        self.export = self._button(tr("Export the table"), self._export, "save")
        top = row(label(tr("Class"), "strong"), STRETCH, self.name, self.add, self.export)
        group = card(column(top, self.table, grow=self.table))

        self.heading, self.chart = ShortLabel(role="strong"), ProgressChart()
        self.report = self._button(tr("PDF report"), self._report, "save")
        self.delete = self._button(tr("Delete the trainee"), self._delete, "delete")
        head = row(self.heading, self.report, self.delete, grow=self.heading)
        progress = card(column(head, self.chart, grow=self.chart))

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
        own.setFixedWidth(430)
        lower = row(progress, own, grow=progress, spacing=10)
        layout = column(group, lower, row(self.leave, STRETCH), grow=lower, spacing=10)
        layout.setStretchFactor(group, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.table)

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
        self.table.selectRow(names.index(chosen) if chosen in names else 0)
        self.export.setEnabled(bool(names))
        self._show_trainee()
        self.exercises.clear()
        self.exercises.addItems(list(exercises))
        self.exercises.setCurrentRow(0)
        self.remove.setEnabled(bool(exercises))
        self.show_yard()

    def show_yard(self) -> None:
        self.yard_name.setText(tr("The open yard: {name}", name=self.workspace.name))

    def _show_trainee(self) -> None:
        name = self.trainee
        self.heading.setText(tr("Progress of {name}", name=name) if name else tr("Add or choose a trainee."))
        self.chart.show_results(self.results.get(name or "", ()))
        self.report.setEnabled(name is not None)
        self.delete.setEnabled(name is not None)

    def _button(self, text: str, act: Callable[[], object], icon: str) -> Button:
        def attempt() -> None:
            self.banner.clear()
            try:
                act()
            except Refusal as refusal:
                self.banner.refuse(refusal)

        return Button(text, attempt, icon=icon)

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
        kinds = {"CSV": ".csv", "Excel": ".xlsx"}
        if path := dialogs.save_path(self, tr("Export the table"), tr("Class"), kinds):
            write_class(path, self.results)
            self.banner.tell(tr("Saved {name}.", name=path.name), "good")

    def _report(self) -> None:
        if (name := self.trainee) and (
            path := dialogs.save_path(self, tr("PDF report"), name, {"PDF": ".pdf"})
        ):
            write_report(path, name, self.results[name], self.lessons)
            self.banner.tell(tr("Saved {name}.", name=path.name), "good")

    def _save(self) -> None:
        self.records.add_exercise(
            self.title.text() or self.workspace.name, self.workspace.yard, self.known.value
        )
        self.title.clear()
        self.records_changed.emit()

    def _remove(self) -> None:
        name = self.exercises.currentItem().text()
        if dialogs.ask(self, tr("Delete the exercise {name}?", name=name), tr("Delete")) is not None:
            self.records.delete_exercise(name)
            self.records_changed.emit()
