"""The course on the home page: what comes next, what keeps going wrong, and every lesson."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QLayout, QProgressBar, QSizePolicy, QWidget

from ssbgui.training.course import standing as course
from ssbgui.training.course.records import Result
from ssbgui.training.exercise import Exercise
from ssbgui.ui.train.grades import mark
from ssbgui.ui.widgets.controls import STRETCH, Button, ShortLabel, card, column, label, restyle, row
from ssbgui.ui.words import tip, tr, worded

MOST_WEAKNESSES = 3


def start_button(name: str) -> Button:
    button = Button(tr("Start"))
    button.setAccessibleName(name)
    return button


class LessonRow(QFrame):
    def __init__(self, number: int, lesson: Exercise) -> None:
        super().__init__()
        self.lesson, title = lesson, worded(lesson.title)
        figure = label(str(number), "strong")
        figure.setFixedWidth(22)
        name, self.state = ShortLabel(title), label(role="muted")
        name.setToolTip(tip(f"{title}\n{worded(lesson.goal or lesson.title)}"))
        self.start = start_button(tr("Start the lesson: {title}", title=title))
        layout = row(figure, name, self.state, self.start, grow=name)
        layout.setContentsMargins(12, 1, 6, 1)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)

    def show_state(self, best: Result | None, due: bool) -> None:
        self.state.setText(worded(best.outcome) if best and not best.passed else mark(best))
        restyle(self, "role", "" if due else "card")
        restyle(self, "tone", "info" if due else None)


class WeaknessRow(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.lesson: Exercise
        self.text, self.times, self.again = ShortLabel(), label(role="strong"), Button("")
        self.again.setMinimumWidth(96)
        self.setLayout(row(self.times, self.text, self.again, grow=self.text))


class Course(QWidget):
    lesson_chosen = Signal(object)
    practice_chosen = Signal()

    def __init__(self, lessons: Sequence[Exercise]) -> None:
        super().__init__()
        self._lessons = {lesson.key: (number, lesson) for number, lesson in enumerate(lessons, 1)}
        self._next: Exercise | None = None
        self.rows = [LessonRow(*numbered) for numbered in self._lessons.values()]
        for each in self.rows:
            each.start.clicked.connect(lambda _=False, each=each: self.lesson_chosen.emit(each.lesson))
        tops = self._what_next(), self._what_goes_wrong()
        self.card = Button(tr("Pocket card: the rules to take to the crane"))
        self.card.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        timed = [each for each in self.rows if each.lesson.work]
        parts = (
            _part(tr("Part 1: fewer reshuffles"), [each for each in self.rows if each not in timed]),
            _part(tr("Part 2: less crane time"), [*timed, self.card]),
        )
        halves = row(spacing=10)
        for top, part in zip(tops, parts, strict=True):
            top.setFixedHeight(152)
            half = QWidget()
            half.setLayout(column(top, part, grow=part, spacing=10))
            half.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            half.setMinimumWidth(320)
            halves.addWidget(half, 1)
        self.setLayout(halves)
        self.setFocusProxy(self.go_on)

    def show_results(self, results: Sequence[Result]) -> None:
        lessons = [each.lesson for each in self.rows]
        passed = course.passed_lessons(results) & self._lessons.keys()
        self._next = due = course.next_lesson(results, lessons)
        for each in self.rows:
            each.show_state(course.best_result(results, each.lesson), each.lesson is due)
        self.bar.setValue(len(passed))
        self.standing.setText(tr("{done} of {all} lessons passed", done=len(passed), all=len(lessons)))
        if due:
            number = self._lessons[due.key][0]
            self.title.setText(tr("Next: {number}. {title}", number=number, title=due.title))
            self.goal.setText(worded(due.goal or due.title))
            self.go_on.relabel(tr("Start lesson {number}", number=number))
        else:
            self.title.setText(tr("You have passed the course"))
            self.goal.setText(tr("Keep in practice, or sit an exam."))
            self.go_on.relabel(tr("Practise on a working yard"))
        self._show_weaknesses(results)

    def _show_weaknesses(self, results: Sequence[Result]) -> None:
        found = course.weaknesses(results)
        for line, weakness in zip(self.weaknesses, found, strict=False):
            number, line.lesson = self._lessons[weakness.lesson]
            line.text.setText(worded(weakness.text))
            line.times.setText(f"{weakness.times}×")
            line.again.relabel(tr("Lesson {number}", number=number))
        for index, line in enumerate(self.weaknesses):
            line.setVisible(index < len(found))
        self.nothing.setVisible(not found)
        self.nothing.setText(
            tr("No fault has come twice lately.")
            if any(each.faults or not each.mistakes for each in results[-course.LATELY :])
            else tr("Faults that you repeat will show here, each with the lesson that helps.")
        )

    def _what_next(self) -> QFrame:
        self.standing, self.title = ShortLabel(role="caption"), ShortLabel(role="strong")
        self.bar = QProgressBar(maximum=len(self.rows), textVisible=False)
        self.bar.setAccessibleName(tr("Lessons passed"))
        self.goal = label(role="muted", wrap=True)
        self.go_on = Button("", self._go_on, role="primary")
        lines = self.standing, self.bar, self.title, self.goal
        return card(column(*lines, STRETCH, row(self.go_on, STRETCH), spacing=4))

    def _what_goes_wrong(self) -> QFrame:
        self.weaknesses = [WeaknessRow() for _ in range(MOST_WEAKNESSES)]
        for each in self.weaknesses:
            each.again.clicked.connect(lambda _=False, each=each: self.lesson_chosen.emit(each.lesson))
        self.nothing = label(role="muted", wrap=True)
        heading = ShortLabel(tr("What you keep getting wrong"), "caption")
        return card(column(heading, self.nothing, *self.weaknesses, STRETCH, spacing=4))

    def _go_on(self) -> None:
        if self._next:
            self.lesson_chosen.emit(self._next)
        else:
            self.practice_chosen.emit()


def _part(title: str, rows: Sequence[QWidget]) -> QLayout:
    layout = column(ShortLabel(title, "strong"), spacing=5)
    for each in rows:
        layout.addWidget(each, 1)
    return layout
