import re
from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ssbgui.files import write_yard
from ssbgui.study.plants import Trade, history_csv, make_plant
from ssbgui.study.replay import history_of, scenarios
from ssbgui.study.replay.apart import Replays, replay_request
from ssbgui.study.replay.days import yard_before
from ssbgui.study.replay.inputs import Inputs, replay_named
from ssbgui.study.replay.savings import Rates
from ssbgui.study.replay.wording import verdict
from ssbgui.ui.compare.replay import page as page_module
from ssbgui.ui.compare.replay.costs import Costs
from ssbgui.ui.compare.replay.tables import first_sentence
from ssbgui.ui.widgets import dialogs
from ssbgui.yard import Crane
from tests.ui.driving import choose, click
from tests.ui.test_every_screen import clipped, shown
from tests.ui.widgets.test_pdf import needs_poppler, pages_of

STOCK, ROWS = make_plant("mill", 8, 60, seed=2, days=2, days_of_habit=4, trade=Trade(trucks=2, truckload=6))
HISTORY = history_of(ROWS)
made = {}


@pytest.fixture(autouse=True)
def small_example(monkeypatch):
    """The processes have their own tests, and the shipped example would take seconds."""

    def here(replays, request):
        key = replays.inputs.stock.site, repr(replays.inputs.history.jobs), len(replays.inputs.past), request
        if key not in made:
            made[key] = replay_request(replays.inputs, request, lambda _share: None)
        return made[key]

    monkeypatch.setattr(page_module, "example_plant", lambda: Inputs(STOCK, HISTORY))
    monkeypatch.setattr(Replays, "_replay", here)


@pytest.fixture
def headline_only(monkeypatch):
    for name in ("doubts", "what_ifs"):
        monkeypatch.setattr(scenarios, name, lambda *_: [])


@pytest.fixture
def page(qtbot, compare):
    click(compare.switch.buttons["replay"])
    page = compare.replay
    page.settle = lambda: qtbot.waitUntil(
        lambda: not page.files.busy and not page.task.running, timeout=60_000
    )
    page.settle()
    return page


@pytest.fixture
def files(tmp_path):
    write_yard(STOCK, tmp_path / "stock.json")
    (tmp_path / "goods.csv").write_bytes(history_csv(ROWS))
    return tmp_path / "stock.json", tmp_path / "goods.csv"


def test_it_opens_on_the_example_and_leads_with_the_skilled_operator(compare, page):
    terms, inputs = page.comparison.skilled.terms, Inputs(STOCK, HISTORY)
    every = _, old, new = [replay_named(inputs, name, terms) for name in ("ns", "skilled", "least-time")]
    assert (
        page.headline.text().endswith(str(verdict(old, new, 2)))
        and "a skilled operator" in page.headline.text()
    )
    assert (
        page.detail.text().startswith("The example plant is made up.")
        and "keeps bundles" in page.detail.text()
    )
    assert compare.title == "A made-up plant"
    *parts, whole = (
        [float(cell.removesuffix(" h")) for cell in row[1:4]]
        for row in page.results.time_went.figures.rows[:-2]
    )
    assert [sum(side) for side in zip(*parts, strict=True)] == pytest.approx(whole, abs=0.16)
    assert whole == [round(each.crane_hours, 1) for each in every]
    tidy = replay_named(inputs, "least-time", replace(terms, tidy=True))
    assert page.results.what_ifs.figures.rows[3][:3] == [
        "Tidying between jobs",
        *(f"{each.crane_hours:.0f} h / {each.truck_minutes:.0f} min" for each in (old, tidy)),
    ]


def test_our_costs_make_money_of_the_hours_and_the_share_followed_keeps_the_headline(page, workspace):
    costs, year, advice = page.results.costs, page.results.year, page.comparison.advice
    assert "crane hours" in page.year.text() and "Money" not in year.figures.header
    QTest.keyClick(costs.crane, Qt.Key_End)
    QTest.keyClicks(costs.crane, "1000\r")
    money = float(re.sub(r"[^-\d]", "", year.figures.rows[0][-1].replace("−", "-")))
    assert (
        money == pytest.approx(1000 * page.comparison.saving.crane_hours, rel=0.05)
        and "€" in page.year.text()
    )
    assert Costs(workspace.settings).rates == Rates(1000, 0, "€")
    costs.followed.setValue(0)
    assert page.results.isVisible()
    page.settle()
    assert page.comparison.advice is advice
    assert year.figures.rows[-1] == ["Only 0% is followed", "0", "0", "0 €"]


def test_the_first_sentence_says_when_the_range_includes_no_saving(page):
    def hours(outcome, each_day):
        days = tuple(day._replace(hours={"arrival": each_day}) for day in outcome.days)
        return replace(outcome, days=days, tally=outcome.tally._replace(seconds=7200 * each_day))

    def sentence(doubted):
        result = page.comparison
        done = {
            request: hours(each, 9 - (request.strategy == "least-time"))
            for request, each in result.done.items()
        }
        done[result.doubts[0].requests[1]] = hours(result.advice, doubted)
        return first_sentence(
            replace(result, baselines=[hours(result.baseline, 9)], advice=hours(result.advice, 8), done=done),
            Rates(),
        )

    assert sentence(8.9).startswith("In 2 days, Least-Time would have saved 2.0 crane hours")
    assert sentence(9).startswith("There may be no saving at all: In 2 days")


@pytest.mark.usefixtures("headline_only")
def test_a_past_is_learned_from_or_else_named_with_its_fault(page, files, tmp_path):
    earlier = [row._replace(time=row.time - timedelta(days=9)) for row in ROWS]
    (tmp_path / "past.csv").write_bytes(history_csv(earlier))
    for path, action in zip((*files, files[1]), ("open_stock", "open_history", "open_past"), strict=True):
        getattr(page.sources, action)(path)
        page.settle()
    assert page.detail.text().endswith("began knowing nothing of this plant.")
    assert "goods.csv is not used. It begins no earlier" in page.banner.text and page.comparison
    page.sources.open_past(tmp_path / "past.csv")
    page.settle()
    assert len(page.comparison.inputs.past) == len(ROWS)
    assert "learned from 2 earlier days" in page.results.assumptions.toPlainText()
    assert page.results.learned.text().startswith("What the advice has learned: The past shows only")
    assert "knowing nothing" not in page.detail.text()


def test_new_terms_replace_the_figures_and_a_comma_is_a_decimal_mark(page):
    page.notice.selectAll()
    QTest.keyClicks(page.notice, "7,5")
    QTest.keyClick(page.notice, Qt.Key_Return)
    assert not page.results.isVisible() and not page.save.isEnabled()
    page.tidy.setChecked(True)
    choose(page.strategy, "ls")
    page.settle()
    advice = page.comparison.advice
    assert (advice.strategy, advice.terms.notice_hours, advice.terms.tidy) == ("ls", 7.5, True)
    assert page.results.what_ifs.figures.rows[3][0] == "Without tidying"


def test_cancel_stops_it_and_it_can_start_again(page):
    choose(page.strategy, "ls")
    assert page.progress.isVisible()
    click(page.stop)
    assert (page.detail.text(), page.comparison, page.task.running) == (
        "The replay was stopped.",
        None,
        False,
    )
    click(page.again)
    page.settle()
    assert "Lowest-Slot" in page.headline.text() and not page.again.isVisible()


@pytest.mark.parametrize("history_first", [False, True])
@pytest.mark.usefixtures("headline_only")
def test_our_own_two_files_in_either_order(compare, page, files, monkeypatch, history_first):
    example = page.headline.text()
    presses = [(page.sources.from_file.trigger, files[0]), (page.sources.history_button.click, files[1])]
    for press, path in presses[::-1] if history_first else presses:
        assert page.comparison is None or page.sources.is_example
        monkeypatch.setattr(dialogs, "open_path", lambda *_, path=path: path)
        press()
        page.settle()
    assert page.comparison.advice.terms.notice_hours == 0  # ours is not known until we say
    page.notice.setValue(4)
    page.settle()
    assert (page.headline.text(), compare.title) == (example, "stock.json, goods.csv")
    assert "made up" not in page.detail.text()
    click(page.sources.example)
    assert page.sources.is_example and page.sources.history_button.accessibleName() == "Our history…"


@pytest.mark.usefixtures("headline_only")
def test_bad_rows_are_offered_for_skipping_and_counted(qtbot, page, files, monkeypatch):
    files[1].write_bytes(history_csv(ROWS) + b"2026-03-03 23:00,out,B1,LATE,,\n")
    seen = []

    def skip(dialog):
        seen.append(str(dialog.reading.refusal))
        dialog.questions.answered.emit("skip", "skip")
        qtbot.waitUntil(lambda: dialog.reading.refusal is None)
        return True

    monkeypatch.setattr(dialogs, "run", skip)
    page.sources.open_stock(files[0])
    page.settle()
    page.sources.open_history(files[1])
    qtbot.waitUntil(lambda: page.comparison is not None, timeout=60_000)
    assert f"Row {len(ROWS) + 2}: B1 is not in the stock" in seen[0]
    assert page.caveats.text() == "1 row of the history was skipped." and page.rows.isVisible()


@pytest.mark.usefixtures("headline_only")
def test_a_new_crane_in_the_open_yard_is_replayed_at_once(compare, page, workspace, files):
    workspace.set_yard(STOCK, "ours")
    page.sources.open_yard.trigger()
    page.sources.open_history(files[1])
    page.settle()
    before = page.comparison.baselines[0].crane_hours
    workspace.set_yard(STOCK.rebuilt(site=replace(STOCK.site, crane=Crane(hook_seconds=60))), "ours")
    compare.catch_up()
    page.settle()
    moves = sum(page.comparison.baselines[0].tally[:3])
    assert page.comparison.baselines[0].crane_hours == pytest.approx(before + moves * 90 / 3600)
    assert compare.switch.value == "replay" and "not measured" not in page.detail.text()


def test_a_day_is_watched_under_both_strategies(qtbot, compare, page):
    chart, result = page.results.chart, page.comparison
    QTest.mouseClick(chart, Qt.LeftButton, pos=chart.drawing.column(1).center().toPoint())
    view = page.day_view
    player, day = view.player, result.advice.days[1]
    assert view.isVisible() and player.playing and view.days.currentText() == "Tue 3 Mar 2026"
    assert player.yard.stacks == yard_before(STOCK, result.advice, day.steps.start).stacks
    player.display.advance(1000)
    assert player.position == 1 and player.display.in_flight
    click(view.transport.end_button)
    assert player.yard.stacks == yard_before(STOCK, result.advice, day.steps.stop).stacks
    assert (view.job.text(), player.playing) == ("The day is done.", False)
    truck = next(
        index for index, step in enumerate(player.steps) if step.activity == "dispatch" and index > 8
    )
    view.transport.slider.setValue(truck)
    job = player.next_step.job
    assert HISTORY.jobs[job].load in view.job.text() and player.display.truck.name == HISTORY.jobs[job].load
    click(view.side.buttons["baseline"])
    assert player.next_step is next(step for step in result.baseline.steps if step.job == job)
    player.play()
    compare.leave()
    assert not player.playing
    click(view.back)
    assert page.results.isVisible()


@needs_poppler
@pytest.mark.parametrize("language", ["en", "de", "sl"])
def test_the_pdf_is_one_page_and_the_screen_fits_a_laptop(qtbot, window, tmp_path, monkeypatch, language):
    window.set_language(language)
    window.show_mode("compare")
    page = window.mode.replay
    page.tidy.setChecked(True)
    window.mode.show_page("replay")
    qtbot.waitUntil(page.save.isEnabled, timeout=60_000)
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "page.pdf")
    click(page.save)
    qtbot.waitUntil(lambda: not page.files.busy, timeout=60_000)
    (text,) = pages_of(tmp_path / "page.pdf")
    assert re.sub(r"\s", "", page.headline.text()) in re.sub(r"\s", "", text)
    page.banner.tell("\n".join("abcdef"))
    assert [widget.text() for widget in shown(window) if clipped(widget)] == []
    assert (window.width(), window.height()) == (1366, 700)
