import csv
import re
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage, QTextDocumentFragment

from ssbgui.study import Cell, Contender, Settings, effort, run_study
from ssbgui.study.readable import play_readable
from ssbgui.ui.compare.series import looks_of
from ssbgui.ui.widgets import dialogs

LS = Contender("ls")


@pytest.fixture
def study(compare):
    compare.show_page("study")
    return compare.study


@pytest.fixture
def one_core(monkeypatch):
    """Each core costs the start of a process."""
    monkeypatch.setattr(effort, "cores", lambda: 1)


def legend(study):
    return (
        QTextDocumentFragment.fromHtml(study.report.figure.legend.text()).toPlainText().replace("\xa0", " ")
    )


def test_one_click_runs_the_papers_experiment(study, finished):
    study.paper.click()
    finished()
    expected = run_study(Settings())
    panels = study.report.figure.panels
    assert [len(panel.dots) > 30 for panel in panels] == [True] * 4
    assert (20, expected.summary(Cell(83, 20), LS).mean) in panels[3].dots
    assert [x for x, y in panels[3].dots if y == 0] == [2, 3, 4]  # the dead ends
    assert "Published Table 1 (Marolt & Lerher 2018)" in legend(study)
    assert "7–17% more" in study.report.footnote.text()
    assert re.search("less crane time than Nearest-Stack.*drawn at random", study.report.detail.text())
    assert study.status.text().startswith("4,560 runs took")

    study.view.buttons["means"].click()
    table, ours = study.report.table, expected.summary(Cell(33, 20), LS)
    assert table.item(18, 1).text() == f"{ours.mean:.1f} ±{ours.sd:.1f} (55.2)"
    assert table.item(0, 7).text().endswith("dead ends")
    assert study.report.footnote.text().endswith("LS = Lowest-Slot.")
    study.overlay.click()
    assert table.item(18, 1).text() == f"{ours.mean:.1f} ±{ours.sd:.1f}"

    study.view.buttons["advantage"].click()
    assert [title.split("\n")[2] for title in table.sheet.columns[:2]] == ["(NS − LS) / LS", "(NS − LS) / NS"]
    more = [round(100 * value) for value in expected.advantage(Cell(33, 20), LS).more]
    assert table.item(19, 0).text() == "{}% {} to {}".format(*more)


def test_the_published_table_stays_off_other_yards(study, finished):
    study.run(Settings(stacks=(4, 5), occupancies=(50,), arrivals=10))
    finished()
    assert study.overlay.isHidden()
    assert "Published" not in legend(study) and "Trend" in legend(study)
    panel, total = study.report.figure.panels[0], study.results.summary(Cell(50, 4), LS).mean
    assert panel.plot.getAxis("left").labelText == "Reshuffles per dispatch"
    assert (4, total / 10) in panel.dots


@pytest.mark.parametrize("arrivals", [0, 15])
def test_a_clicked_point_races_exactly_its_yards(qtbot, compare, study, finished, planned, arrivals):
    settings, cell = (
        Settings(stacks=(4, 6), occupancies=(50,), runs=2, seed=9, arrivals=arrivals),
        Cell(50, 6),
    )
    study.run(settings)
    finished()
    panel, counts = study.report.figure.panels[0], []
    where = next(point for point, dot in panel.dots.items() if (dot.cell, dot.contender) == (cell, LS))
    for _ in range(2):
        compare.show_page("study")
        panel.grab()  # lays it out
        pixel = panel.view.mapFromScene(panel.plot.vb.mapViewToScene(QPointF(*where)))
        qtbot.mouseClick(panel.view.viewport(), Qt.MouseButton.LeftButton, pos=pixel)
        assert compare.switch.value == "race"
        planned()
        counts.append(compare.race.pair.players[1].result.reshuffles)
    assert sum(counts) / 2 == study.results.summary(cell, LS).mean
    assert "yard 2 of 2 with 6 stacks" in compare.race.origin.text()
    compare.race.home.click()
    assert compare.race.heat.yard == compare.workspace.yard


def test_a_bar_can_be_clicked_anywhere(qtbot, compare, study, finished):
    study.run(Settings(("ls",), (3,), (33,), runs=1))
    finished()
    assert study.status.text().startswith("1 run took")
    panel = study.report.figure.panels[0]
    panel.grab()  # lays it out
    ((x, mean),) = panel.dots
    for beside, page in ((0.3, "study"), (0.2, "race")):
        pixel = panel.view.mapFromScene(panel.plot.vb.mapViewToScene(QPointF(x + beside, mean / 2)))
        qtbot.mouseClick(panel.view.viewport(), Qt.MouseButton.LeftButton, pos=pixel)
        assert compare.switch.value == page


@pytest.mark.usefixtures("one_core")
def test_enter_in_a_table_opens_a_yard_too(qtbot, compare, study, finished, planned):
    settings = Settings(("ls", "minmax"), (3, 4), (33,), runs=1, known=(3,))
    study.run(settings)
    finished()
    study.view.buttons["means"].click()
    study.report.table.setCurrentCell(1, 1)
    qtbot.keyClick(study.report.table, Qt.Key.Key_Return)
    planned()
    ((reshuffles, _, _),) = play_readable(settings, Cell(33, 4), Contender("minmax", 3), range(1))
    assert compare.race.known.value == 3
    assert compare.race.pair.players[1].result.reshuffles == reshuffles


@pytest.mark.usefixtures("one_core")
def test_the_worth_of_knowing_the_order(study, finished):
    study.worth.click()
    study.stop.click()
    study.form.stacks.setText("4")
    study.form.runs.setValue(4)
    study.go.click()
    finished()
    dots = sorted(item for item in study.report.figure.panels[0].dots.items() if item[1].contender != LS)
    assert [dot.contender.known for _, dot in dots] == [1, 2, 3, 5, 10, 20, 50, None]
    assert dots[-1][1].summary.mean < 0.8 * dots[0][1].summary.mean
    assert study.report.headline.text().startswith("Knowing the whole order saves")


def test_results_fill_in_and_stay_when_cancelled(qtbot, study):
    study.run(Settings(runs=20_000))
    qtbot.waitUntil(lambda: bool(study.report.figure.panels[0].dots), timeout=120_000)
    assert " left." in study.status.text()
    study.stop.click()
    assert study.status.text().startswith("Stopped after")
    assert study.report.footnote.text().startswith("Incomplete")
    assert study.go.isVisible() and study.report.figure.panels[0].dots


def test_a_strategy_that_appears_again_gets_a_colour_of_its_own():
    looks = looks_of(["ls", "minmax", "minmax", "minmax", "ns"])
    assert len({look.colour for look in looks}) == 5
    assert [looks[-1], looks[0]] == looks_of(["ns", "ls"])


def test_absurd_settings_are_answered_as_they_are_typed(qtbot, study):
    for box, typed, words in (
        (study.form.runs, "0", "Runs must be"),
        (study.form.runs, "1000000000", "Runs must be"),
        (study.form.occupancies, "100", "every stack is full"),
        (study.form.stacks, "<b>x</b>", "not “<b>x</b>”"),
    ):
        study.form.fill(Settings())
        box.selectAll()
        qtbot.keyClicks(box, typed)
        assert words in study.status.text()
        assert not study.go.isEnabled()


def test_tables_and_charts_are_saved(study, finished, monkeypatch, tmp_path):
    def save(view, name):
        monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / name)
        study.view.buttons[view].click()
        study.save.click()
        return tmp_path / name

    study.run(Settings(stacks=(3, 4, 5), occupancies=(50,)))
    finished()
    picture = QImage(save("charts", "chart.png"))
    assert (picture.width(), picture.height()) == (2400, 1520)
    words = list(ElementTree.parse(save("charts", "chart.svg")).getroot().itertext())
    assert {"Lowest-Slot (LS)", "50% full: 9 bundles a stack"} <= {
        word.replace("\xa0", " ").strip() for word in words
    }
    first = next(csv.DictReader(save("means", "one.csv").read_text().splitlines()))
    assert (first["strategy"], first["published_mean"]) == ("ns", "44.4")
    assert "strategy_saves_percent" in save("advantage", "two.csv").read_text()
    save("means", "nowhere/one.csv")
    assert "its folder doesn't exist" in study.banner.text


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("race", ["Order known", "Equal stacks", "Arrivals", "Scene", "Left strategy"]),
        ("study", ["The paper's figures", "Charts", "Reshuffles", "Run the paper's study"]),
    ],
)
def test_tab_goes_through_the_bar_and_then_the_page(compare, page, names):
    compare.show_page(page)
    compare.switch.buttons[page].setFocus()
    visited = []
    for _ in names:
        compare.focusNextChild()
        visited.append(compare.focusWidget().accessibleName())
    assert visited == names


@pytest.mark.usefixtures("study")
def test_the_mode_fits_a_small_laptop(compare):
    assert compare.minimumSizeHint().width() <= 1100
    assert compare.minimumSizeHint().height() <= 620
