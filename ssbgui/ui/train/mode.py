"""The pages of the Train mode, and the way from one to the next."""

import functools
from collections.abc import Callable
from datetime import date
from itertools import pairwise
from pathlib import Path

from PySide6.QtWidgets import QStackedWidget, QWidget

from ssbgui.messages import Refusal, say
from ssbgui.training.course import exams, levels, practice
from ssbgui.training.course.lessons import lessons
from ssbgui.training.course.progress import exam_result
from ssbgui.training.course.records import Records, Result
from ssbgui.training.course.stored_moves import packed
from ssbgui.training.exercise import Exercise, within_reach
from ssbgui.training.play.attempt import Attempt, Turn
from ssbgui.training.play.work_attempt import attempt_at
from ssbgui.ui.mode import Mode
from ssbgui.ui.train.card_page import CardPage
from ssbgui.ui.train.debrief import Debrief
from ssbgui.ui.train.drill_page import DrillPage
from ssbgui.ui.train.home import Home
from ssbgui.ui.train.instructor import Instructor
from ssbgui.ui.train.play import Play
from ssbgui.ui.train.review import Review
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import Button, column
from ssbgui.ui.words import number, tr, worded
from ssbgui.ui.workspace import Workspace


class Train(Mode):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.records, self.lessons = Records(), lessons()
        self.trainee: str | None = None  # a shared PC must not put one person's play under another's name
        self._stored: dict[str, list[Result]] = {}
        self._unstored: dict[str | None, list[Result]] = {}  # a guest's, and those that could not be saved
        self._coming: list[Exercise] = []  # the rest of an exam
        self._played: list[Attempt] = []
        self._another: Callable[[], Exercise] | None = None  # gives the next lesson or practice yard
        self.drill_page: DrillPage | None = None

        self.banner = Banner()
        self.home = Home(self.lessons)
        self.play = Play(workspace, leave=self._leave_play, again=self._retry_again, onward=self._go_on)
        self.pages = QStackedWidget()
        for page in (self.home, self.play):
            self.pages.addWidget(page)
        self.setLayout(column(self.banner, self.pages, margin=10, grow=self.pages))
        self._connect()
        self._go_home()

    @functools.cached_property
    def debrief(self) -> Debrief:
        """Built when first needed, as is the instructor's page: their charts are slow to make."""
        page = Debrief()
        page.leave.clicked.connect(self._go_home)
        page.again.clicked.connect(self._play_again)
        page.onward.clicked.connect(lambda: self.banner.attempt(self._start_another))
        page.retry_wanted.connect(self._retry)
        self.pages.addWidget(page)
        return page

    @functools.cached_property
    def instructor(self) -> Instructor:
        page = Instructor(self.records, self.lessons, self.workspace, self.banner)
        page.leave.clicked.connect(self._go_home)
        page.records_changed.connect(self._instruct)
        page.review_wanted.connect(self._review)
        self.pages.addWidget(page)
        return page

    @functools.cached_property
    def review(self) -> Review:
        page = Review(self.workspace.yard)
        page.leave.clicked.connect(lambda: self._show(self.instructor))
        self.pages.addWidget(page)
        return page

    @functools.cached_property
    def card(self) -> CardPage:
        page = CardPage(self.banner)
        page.leave.clicked.connect(self._go_home)
        self.pages.addWidget(page)
        return page

    @property
    def results(self) -> list[Result]:
        return [*self._stored.get(self.trainee or "", ()), *self._unstored.get(self.trainee, ())]

    def take_yard(self) -> None:
        self.home.yard_name.setText(tr("The open yard: {name}", name=self.workspace.name))
        if isinstance(page := self.pages.currentWidget(), Instructor):
            page.show_yard()
        elif page is self.play:
            offer = {tr("Practise on it"): self._switch_to_open_yard}
            self.banner.tell(tr("{name} is now the open yard.", name=self.workspace.name), "info", offer)

    def enter(self) -> None:
        self._show(self.pages.currentWidget() or self.home)
        self.play.controller.display.resume()

    def leave(self) -> None:
        self.play.controller.display.hold()

    def open_file(self, path: Path, as_layout: Callable[[], object]) -> None:
        if path.suffix.lower() == ".sqlite" and isinstance(self.pages.currentWidget(), Instructor):
            self.banner.attempt(lambda: self.instructor.bring_in(path))
        else:
            as_layout()

    def may_close(self) -> bool:
        return not self._in_exam() or self._may_abandon()

    def shut_down(self) -> None:
        if page := self.drill_page:
            self.drill_page = None
            page.shut_down()
            self.pages.removeWidget(page)
            page.deleteLater()

    def help_text(self) -> list[str]:
        if self.drill_page:
            return self.drill_page.advise.help_text()
        return [
            tr(
                "Drag a bundle to another stack, or click it and then the stack. Click a wanted bundle that "
                "nothing covers, and the crane takes it to the truck."
            ),
            tr(
                "With the keys, Space takes the next bundle, and typing a stack's name puts it there. "
                "The arrow keys and Enter work too, and Esc lets go."
            ),
            tr(
                "Each reshuffle is compared with the best one, given only what you could know. "
                "Par is what a sound rule needs on the same yard, knowing no more."
            ),
            tr(
                "On a working yard, you also put arrivals away and choose bundles for trucks. There each "
                "move is graded by the crane seconds that it loses on average, now and later."
            ),
        ]

    def start(self, *exercises: Exercise) -> None:
        """One exercise, or the yards of an exam."""
        self._forget_played()
        following = (later for lesson, later in pairwise(self.lessons) if lesson is exercises[0])
        self._another = (lambda: lesson) if (lesson := next(following, None)) else None
        if exercises[0].tasks:
            self.banner.attempt(lambda: self._start_drill(exercises[0]))
        else:
            self._coming = list(exercises)
            self._next_yard()

    def _start_drill(self, lesson: Exercise) -> None:
        self.drill_page = page = DrillPage(self.workspace, lesson)
        page.completed.connect(lambda: self._keep(Result.of_drill(page.drill)))
        page.again.clicked.connect(lambda: self.start(lesson))
        page.leave.clicked.connect(self._go_home)
        self.pages.addWidget(page)
        self._show(page)

    def _connect(self) -> None:
        home = self.home
        home.course.lesson_chosen.connect(self.start)
        home.course.practice_chosen.connect(home.working.click)
        home.trainee.chosen.connect(self._choose_trainee)
        home.name.returnPressed.connect(home.add.click)
        home.code.returnPressed.connect(home.start_exam.click)
        yards: dict[Button, Callable[[], Exercise]] = {
            **{home.levels[each.key]: functools.partial(levels.level_yard, each) for each in levels.LEVELS},
            home.working: practice.working_yard,
            home.start_own: self._own_yard,
        }
        acts: dict[Button, Callable[[], object]] = {
            **{button: functools.partial(self._practise, make) for button, make in yards.items()},
            home.add: self._add_trainee,
            home.start_open: self._practise_open_yard,
            home.start_exercise: lambda: self.start(self.records.exercise(home.exercise.value)),
            home.make_code: self._make_code,
            home.start_exam: self._start_exam,
            home.course.card: lambda: self._show(self.card),
            home.instructor: self._instruct,
        }
        for button, act in acts.items():
            button.clicked.connect(lambda _checked=False, act=act: self.banner.attempt(act))
        self.play.controller.completed.connect(self._completed)
        self.play.controller.display.rested.connect(self._rested)

    def _show(self, page: QWidget) -> None:
        self.pages.setCurrentWidget(page)
        if self.isVisible():
            page.setFocus()

    def _forget_played(self) -> None:
        if debrief := self.pages.findChild(Debrief):  # `self.debrief` would build one only to stop it
            debrief.stop()
        self._played = []
        self.shut_down()

    def _go_home(self) -> None:
        self.play.controller.end()
        self._forget_played()
        self.banner.clear()
        self.home.show_exercises(self._read_records())
        self.home.show_trainees(list(self._stored), self.trainee)
        self.home.course.show_results(self.results)
        self._show(self.home)

    def _instruct(self) -> None:
        exercises = self._read_records()
        self.instructor.show_records(self._stored, exercises)
        if self.pages.currentWidget() is not self.instructor:
            self._show(self.instructor)

    def _review(self, heading: str, attempt: Attempt) -> None:
        self.review.show_attempt(heading, attempt)
        self._show(self.review)

    def _read_records(self) -> list[str]:
        """Gives the names of the instructor's exercises."""
        exercises: list[str] = []
        try:
            self._stored, exercises = self.records.results(), self.records.exercise_names()
        except Refusal as refusal:
            self.banner.refuse(refusal)
        if self.trainee not in self._stored:
            self.trainee = None
        self._unstored = {name: own for name, own in self._unstored.items() if name in (None, *self._stored)}
        return exercises

    def _choose_trainee(self, name: str | None) -> None:
        self.trainee = name
        self.home.course.show_results(self.results)

    def _add_trainee(self) -> None:
        self.trainee = self.records.add_trainee(self.home.name.text())
        self.home.name.clear()
        self._go_home()

    def _practise(self, make: Callable[[], Exercise]) -> None:
        self.start(exercise := make())
        if exercise.kind == "practice":
            self._another = make

    def _practise_open_yard(self) -> None:
        title, yard = say("Practice: {name}", name=self.workspace.name), within_reach(self.workspace.yard)
        self.start(Exercise("practice", "open-yard", title, yard, self.home.known.value))

    def _own_yard(self) -> Exercise:
        return practice.own_yard(self.workspace.yard, self.workspace.name, today=date.today())

    def _switch_to_open_yard(self) -> None:
        if self._may_abandon():
            timed = self.play.controller.attempt.exercise.work or not self.workspace.yard.waiting
            (self.home.start_own if timed else self.home.start_open).click()

    def _make_code(self) -> None:
        self.home.show_code(exams.new_code(self.home.exam_level.value, own=self.workspace.yard))

    def _start_exam(self) -> None:
        if not self.home.code.text().strip():
            self._make_code()
        try:
            yards = exams.exam(self.home.code.text(), self.workspace.yard, self.workspace.name)
        except Refusal as refusal:
            self.home.exam_fault.setText(worded(refusal.message))
            self.home.exam_fault.show()
            return
        done = exam_result(self.results, yards[0].key).yards  # an interrupted exam goes on where it stopped
        self.start(*yards[done % len(yards) :])

    def _next_yard(self) -> None:
        self.banner.clear()
        self.play.begin(attempt_at(self._coming.pop(0)))
        self._show(self.play)

    def _completed(self) -> None:
        """Saved at once, while the crane is still on its way."""
        attempt = self.play.controller.attempt
        self._played.append(attempt)
        self._keep(Result.of(attempt), packed(attempt))
        if self.play.controller.display.flight is None:
            self._rested()

    def _keep(self, result: Result, moves: bytes | None = None) -> None:
        kept = self._unstored.setdefault(self.trainee, [])
        if self.trainee is not None:
            try:
                self.records.add_result(self.trainee, result, moves)
                kept = self._stored[self.trainee]
            except Refusal as refusal:
                self.banner.refuse(refusal)
        kept.append(result)

    def _rested(self) -> None:
        controller = self.play.controller
        if controller.active and controller.attempt in self._played and not self._coming:
            self._show_debrief()

    def _go_on(self) -> None:
        controller = self.play.controller
        if controller.retried:
            faults = self.debrief.faults
            if later := faults[faults.index(controller.retried) + 1 :]:
                self._retry(later[0])
            else:
                self._leave_play()
        elif self._coming:
            self._next_yard()
        else:
            self._show_debrief()

    def _show_debrief(self) -> None:
        self.play.controller.end()
        attempt, debrief = self._played[-1], self.debrief
        exercise = attempt.exercise
        points, passed = attempt.score, attempt.passed
        remarks = [worded(exercise.takeaway)] if exercise.takeaway else []
        remarks.append(worded(exercise.pass_mark))
        if broken := sum(verdict.against_goal for verdict in attempt.verdicts):
            remarks.append(tr("{n} [move was|moves were] against the goal.", n=broken))
        if exercise.most_detour is not None:
            seconds = number(sum(verdict.detour for verdict in attempt.verdicts))
            remarks.append(tr("Your needless travel was {seconds} s.", seconds=seconds))
        if exercise.kind == "exam":
            sat = [result for result in self.results if (result.kind, result.key) == ("exam", exercise.key)]
            latest, first = exam_result(sat[::-1], exercise.key), exam_result(sat, exercise.key)
            points, passed = latest.score, latest.passed
            if len(sat) > first.yards:
                counts = tr("The first sitting is the one that counts ({result}).", result=first.summary)
                remarks.append(counts)
        debrief.show_attempts(self._played, points, passed, " ".join(remarks))
        onward = tr("Next lesson") if exercise.kind == "lesson" else tr("Next yard")
        debrief.offer(onward if self._another else None, passed)
        self._show(debrief)

    def _play_again(self) -> None:
        another = self._another
        self.start(self.debrief.attempt.exercise)
        self._another = another

    def _start_another(self) -> None:
        if self._another:
            self._practise(self._another)

    def _retry(self, turn: Turn) -> None:
        self.debrief.list.setCurrentRow(self.debrief.faults.index(turn))
        self.play.begin(self.debrief.attempt.before(turn), turn)
        self._show(self.play)

    def _retry_again(self) -> None:
        if turn := self.play.controller.retried:
            self._retry(turn)

    def _leave_play(self) -> None:
        if self.play.controller.retried:
            self.play.controller.end()
            self._show(self.debrief)
        elif self._may_abandon():
            self._go_home()

    def _in_exam(self) -> bool:
        return self.play.controller.active and not self.play.controller.helped

    def _may_abandon(self) -> bool:
        controller = self.play.controller
        unfinished = controller.active and not controller.retried and controller.attempt not in self._played
        if not (unfinished and controller.attempt.turns):
            return True
        question = tr("Leave this yard? Only a finished yard gets a result.")
        return dialogs.ask(self, question, tr("Leave")) is not None
