import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QAbstractSpinBox, QComboBox, QLabel, QTabBar, QWidget

from ssbgui.ui.advise.widgets.scaling import ScaledButton, ScaledText
from ssbgui.ui.widgets.chart import Chart
from ssbgui.ui.widgets.controls import ShortLabel
from ssbgui.ui.words import tr
from tests.ui.driving import click
from tests.ui.monkey import settle


def screens(window):
    """Walks through the main pages, and gives the name of each."""
    for mode in ("watch", "compare", "train", "editor", "advise"):
        window.show_mode(mode)
        yield mode
        if mode == "watch":
            click(window.mode.choice.more)
        elif mode == "compare":
            window.mode.show_page("study")
        elif mode == "train":
            click(window.mode.home.instructor)
            yield "instructor"
            window.mode.start(window.mode.lessons[2])
        elif mode == "advise":
            window.mode.pages.grid.focused.click()
        yield f"more of {mode}"


def shown(window):
    settle()
    settle()
    return [widget for widget in window.findChildren(QWidget) if widget.isVisible()]


def clipped(widget):
    if (
        isinstance(widget, ShortLabel | ScaledText | ScaledButton) or not widget.isVisible()
    ):  # these make their text fit
        return False
    if isinstance(widget, QLabel) and widget.wordWrap():
        return widget.heightForWidth(widget.width()) > widget.height() + 1
    return isinstance(widget, QLabel | QAbstractButton) and widget.sizeHint().width() > widget.width() + 1


def test_every_control_has_a_name_and_no_key_has_two_meanings(window):
    for screen in screens(window):
        widgets = shown(window)
        for widget in widgets:
            part = isinstance(widget, QTabBar) or isinstance(widget.parent(), QAbstractSpinBox | QComboBox)
            if widget.focusPolicy() & Qt.TabFocus and not (part or widget.focusProxy()):
                assert widget.accessibleName() or (isinstance(widget, QAbstractButton) and widget.text()), (
                    screen,
                    widget,
                )
        keys = [w.shortcut().toString() for w in widgets if isinstance(w, QAbstractButton)]
        keys += [action.shortcut().toString() for widget in widgets for action in widget.actions()]
        assert [key for key in keys if key and keys.count(key) > 1] == [], screen


@pytest.mark.parametrize(("language", "play"), [("en", "Play"), ("de", "Abspielen"), ("sl", "Predvajaj")])
def test_every_screen_fits_a_laptop_in_each_language(window, language, play):
    window.set_language(language)
    assert window.mode.transport.play_button.accessibleName() == play
    for screen in screens(window):
        assert [widget.text() for widget in shown(window) if clipped(widget)] == [], screen
        assert (window.width(), window.height()) == (1366, 700), screen


def test_a_charts_axis_has_the_languages_decimal_sign(qtbot, window):
    window.set_language("de")
    qtbot.addWidget(chart := Chart("Loss"))
    assert chart.plot.getAxis("left").tickStrings([0, 0.05, 0.1], 1, 0.05) == ["0,00", "0,05", "0,10"]


def test_plurals_follow_the_language(window):
    window.set_language("sl")
    counted = [tr("Correct {n} [tag|tags] as suggested", n=n) for n in (1, 2, 3, 5, 101)]
    assert [text.split()[2] for text in counted] == ["oznako", "oznaki", "oznake", "oznak", "oznako"]
