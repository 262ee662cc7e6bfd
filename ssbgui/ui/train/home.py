"""Where a trainee chooses what to play."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLineEdit, QSizePolicy, QWidget

from ssbgui.training.course.exams import EXAM_YARDS
from ssbgui.training.course.levels import LEVELS
from ssbgui.training.course.practice import OWN_YARD, TITLE, WORKING_YARD
from ssbgui.training.course.records import LONGEST_NAME
from ssbgui.training.exercise import Exercise, knowing
from ssbgui.ui.train.course import Course, start_button
from ssbgui.ui.widgets.controls import STRETCH, Button, Chooser, ShortLabel, card, column, label, row
from ssbgui.ui.widgets.strategy_box import known_chooser
from ssbgui.ui.words import tr, worded


def field(name: str, longest: int = LONGEST_NAME) -> QLineEdit:
    edit = QLineEdit(placeholderText=name, maxLength=longest)
    edit.setAccessibleName(name)
    return edit


def narrow(chooser: Chooser, letters: int) -> Chooser:
    """A long name must not widen the window."""
    chooser.setSizeAdjustPolicy(Chooser.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    chooser.setMinimumContentsLength(letters)
    return chooser


class Home(QWidget):
    def __init__(self, lessons: Sequence[Exercise]) -> None:
        super().__init__()
        self.trainee = narrow(Chooser(tr("Trainee"), {}), 24)
        self.name = field(tr("New trainee's name"))
        self.name.setFixedWidth(220)
        self.add = Button(tr("Add"), icon="plus")
        self.instructor = Button(tr("Instructor"), key="Ctrl+I")
        top = row(label(tr("Trainee"), "strong"), self.trainee, self.name, self.add, STRETCH, self.instructor)

        self.course = left = Course(lessons)
        right = QWidget()
        practice = self._practice()
        right.setLayout(column(practice, self._exam(), grow=practice, spacing=10))
        right.setFixedWidth(420)
        both = row(left, right, grow=left, spacing=10)
        self.setLayout(column(top, both, grow=both, spacing=10))
        self.setFocusProxy(self.course)

    def show_trainees(self, names: Sequence[str], chosen: str | None) -> None:
        self.trainee.set_choices({None: tr("Guest (results are not kept)"), **{name: name for name in names}})
        self.trainee.set_value(chosen)

    def show_exercises(self, names: Sequence[str]) -> None:
        self.exercise.set_choices({name: name for name in names} or {None: tr("None saved yet")})
        self.exercise.setEnabled(bool(names))
        self.start_exercise.setEnabled(bool(names))

    def _practice(self) -> QFrame:
        self.levels = {level.key: Button(worded(level.title)) for level in LEVELS}
        self.working = Button(worded(TITLE))
        abouts = {
            button: tr("{n} [stack|stacks] · {known}", n=level.stacks, known=knowing(level.known))
            for level, button in zip(LEVELS, self.levels.values(), strict=True)
        } | {self.working: tr("Trucks and arrivals, in crane seconds")}
        rows, widest = [], max(button.sizeHint().width() for button in abouts)
        for button, text in abouts.items():
            button.setFixedWidth(widest + 16)
            button.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Expanding)
            about = label(text, "muted", wrap=True)
            rows.append(row(button, about, grow=about, spacing=10))
        self.yard_name = ShortLabel(role="caption")
        self.known = known_chooser()
        self.known.set_value(1)
        self.start_own = start_button(tr("Practise trucks and arrivals on the open yard"))
        own = ShortLabel(tr("Trucks and arrivals, in crane seconds"), "muted")
        self.start_open = start_button(tr("Practise on the open yard"))
        self.exercise = narrow(Chooser(tr("Exercises from the instructor"), {}), 12)
        self.start_exercise = start_button(tr("Start the exercise"))
        levels, saved = column(*rows, spacing=4), label(self.exercise.accessibleName(), "caption")
        for caption in (self.yard_name, saved):
            caption.setFixedHeight(20)
            caption.setAlignment(Qt.AlignmentFlag.AlignBottom)
        return card(
            column(
                label(tr("Practice"), "strong"),
                levels,
                self.yard_name,
                row(own, self.start_own, grow=own),
                row(label(tr("Order known"), "muted"), self.known, self.start_open, grow=self.known),
                saved,
                row(self.exercise, self.start_exercise, grow=self.exercise),
                grow=levels,
                spacing=4,
            ),
        )

    def _exam(self) -> QFrame:
        self.code = field(tr("Exam code"), 20)
        self.start_exam = Button(tr("Start the exam"))
        timed = {WORKING_YARD: worded(TITLE), OWN_YARD: tr("The open yard")}
        names = {key: tr("{level}, in crane time", level=name) for key, name in timed.items()}
        names |= {level.key: tr("{level}, in reshuffles", level=level.title) for level in LEVELS}
        self.exam_level = narrow(Chooser(tr("Exam"), names), 12)
        self.exam_level.chosen.connect(self.code.clear)  # or the old code would start another level
        self.make_code = Button(tr("Make a new code"))
        self.exam_fault = label(role="error", wrap=True)
        self.exam_fault.hide()
        self.code.textChanged.connect(self.exam_fault.hide)
        about = tr(
            "{n} [yard|yards] with no hints and no undo. One code gives a whole class the same yards.",
            n=EXAM_YARDS,
        )
        return card(
            column(
                label(tr("Exam"), "strong"),
                label(about, "muted", wrap=True),
                row(self.exam_level, self.make_code, grow=self.exam_level),
                row(self.code, self.start_exam, grow=self.code),
                self.exam_fault,
                spacing=4,
            ),
        )

    def show_code(self, code: str) -> None:
        self.code.setText(code)
        self.code.setFocus(Qt.FocusReason.OtherFocusReason)
