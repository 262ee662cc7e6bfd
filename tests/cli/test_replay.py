import csv
import json

import pytest

from ssbgui.cli import main
from ssbgui.files import write_yard
from ssbgui.study.plants import Trade, history_csv, make_plant
from ssbgui.study.replay.apart import Replays, replay_request
from tests.study.replay.histories import stock_of


@pytest.fixture
def run(capsys, monkeypatch):
    """The processes have their own tests, and each takes a while to start."""
    monkeypatch.setattr(Replays, "_replay", lambda self, asked: replay_request(self.inputs, asked, float))

    def run(*words):
        status = main(["replay", *map(str, words)])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def plant(tmp_path):
    stock, rows = make_plant("mill", 8, 60, days=2, days_of_habit=4, trade=Trade(trucks=3, truckload=6))
    write_yard(stock, tmp_path / "stock.json")
    (tmp_path / "history.csv").write_bytes(history_csv(rows))
    return tmp_path / "stock.json", tmp_path / "history.csv"


def small(tmp_path, stock, *rows):
    write_yard(stock, tmp_path / "stock.json")
    lines = ["time,event,bundle,load,material", *(f"2026-03-02 {row}" for row in rows)]
    (tmp_path / "history.csv").write_text("\n".join(lines))
    return tmp_path / "stock.json", tmp_path / "history.csv"


def test_json_has_a_line_for_each_strategy_and_the_same_moves_each_time(run, plant):
    words = *plant, "--strategy", "least-time,ls", "--notice", "7,5", "--tidy", "--json"
    status, out, err = run(*words)
    ours, simple = map(json.loads, out.splitlines())
    assert (status, err, ours["strategy"], simple["strategy"]) == (0, "", "least-time", "ls")
    assert (ours["status"], ours["notice_hours"], ours["dispatches"]) == ("complete", 7.5, 36)
    assert ours["reshuffles"] == sum(move["kind"] == "reshuffle" for move in ours["moves"])
    starts = [move["start"] for move in ours["moves"]]
    assert starts == sorted(starts) and starts[0] == 0
    assert any("tidying" in move for move in ours["moves"])
    assert run(*words)[1] == out


def test_the_sentence_leads_and_agrees_with_the_json(run, plant):
    assert [json.loads(line)["strategy"] for line in run(*plant, "--json")[1].splitlines()] == [
        "ns",
        "least-time",
    ]
    words = *plant, "--keep-together", "due", "--strategy"
    skilled, ours = map(json.loads, run(*words, "skilled,ls", "--json")[1].splitlines())
    sentence, year, *table = run(*words, "ls", "--crane-cost", "100")[1].splitlines()
    saved = (skilled["crane_seconds"] - ours["crane_seconds"]) / 3600
    shown = round(ours["crane_seconds"] / 3600, 1) - round(skilled["crane_seconds"] / 3600, 1)
    assert (
        sentence.startswith("In 2 days, Lowest-Slot would have")
        and f" {abs(shown):.1f} crane hours" in sentence
    )
    assert year.endswith(f"or {100 * saved * 365 / 7:,.0f} €.")
    assert [line.split()[0] for line in table[2:5]] == ["Habit", "Skilled", "Lowest-Slot"]
    assert sentence.endswith(
        f"{ours['truck_minutes']:.0f} minutes instead of {skilled['truck_minutes']:.0f}."
    )


def test_without_files_it_replays_the_made_up_example(run):
    status, out, err = run("--strategy", "ns")
    assert (status, err) == (0, "")
    assert "The example plant is made up. 48 stacks, 180 trucks" in out and "known 4 h ahead" in out


def test_bad_rows_are_refused_or_skipped_and_counted(run, tmp_path):
    files = small(tmp_path, stock_of("a b", ""), "07:00,out,a,T1,", "08:00,out,zz,T2,")
    status, out, err = run(*files)
    assert (status, out) == (2, "")
    assert "history.csv" in err and "Row 3: zz is not in the stock" in err and "--skip-bad-rows" in err
    status, out, err = run(*files, "--skip-bad-rows")
    assert status == 0 and "1 row of the history was skipped." in " ".join(out.split()) and "Row 3" in err
    assert json.loads(run(*files, "--skip-bad-rows", "--json", "--strategy", "ns")[1])["skipped_rows"] == 1


def test_a_dead_end_has_its_own_status_and_a_way_on(run, tmp_path):
    files = small(tmp_path, stock_of("a / b", "c / d", width=1, tiers=2), "07:00,out,a,T1,")
    status, out, err = run(*files, "--json", "--strategy", "ns")
    assert (status, json.loads(out)["status"]) == (3, "dead-end")
    assert "Row 2: a is under 1 bundle" in err and "--past-dead-ends" in err
    status, out, _ = run(*files, "--past-dead-ends")
    assert status == 0 and "A floor stack was needed 1 time." in " ".join(out.split())


def test_out_writes_the_json_or_the_days(run, plant, tmp_path):
    out = run(*plant, "--strategy", "ns", "--json", "--out", tmp_path / "replay.json")[1]
    assert (tmp_path / "replay.json").read_text() == out
    run(*plant, "--strategy", "ns", "--out", tmp_path / "days.csv")
    days = list(csv.DictReader((tmp_path / "days.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [day["date"] for day in days] == ["2026-03-02", "2026-03-03"]
    assert sum(int(day["reshuffles"]) for day in days) == json.loads(out)["reshuffles"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--strategy", "search"], "Search can't replay"),
        (["--strategy", "ns,best"], "There is no strategy best"),
        (["--notice", "-1"], "The notice must be 0 to"),
        (["--out", "x.pdf", "--strategy", "ls,minmax"], "one strategy"),
    ],
)
def test_bad_options_are_refused_before_the_work(run, plant, words, message):
    status, out, err = run(*plant, *words)
    assert (status, out) == (2, "") and message in err


def test_an_input_is_never_overwritten_and_one_file_is_not_enough(run, plant):
    assert "would be overwritten" in run(*plant, "--out", plant[1])[2]
    assert "Give the stock and the history" in run(plant[0])[2]


@pytest.mark.parametrize(
    ("content", "why"),
    [(None, "past.csv"), (b"\0\1\2", "past.csv"), ("history", "no earlier than the history")],
)
def test_a_past_that_cannot_be_used_gets_a_message_and_changes_nothing(run, plant, tmp_path, content, why):
    if content:
        (tmp_path / "past.csv").write_bytes(plant[1].read_bytes() if content == "history" else content)
    words = *plant, "--strategy", "skilled", "--json"
    status, out, err = run(*words, "--past", tmp_path / "past.csv")
    assert (status, out) == (0, run(*words)[1]) and "not used" in err and why in err


def test_it_says_what_it_has_learned_from_the_past(run, tmp_path):
    """A red bundle stays for a day, and a blue one for nine."""
    stays = [
        (f"{paint}{day}{n}", paint, day, stay)
        for day in range(1, 21)
        for n in "ab"
        for paint, stay in (("red", 1), ("blue", 9))
    ]
    rows = [f"2026-01-{day:02} 07:00,in,{tag},{paint}" for tag, paint, day, _ in stays]
    rows += [f"2026-01-{day + stay:02} 09:00,out,{tag}," for tag, _, day, stay in stays]
    (tmp_path / "past.csv").write_text("\n".join(["time,event,bundle,Paint", *rows]))
    files = small(tmp_path, stock_of("a b", ""), "07:00,out,a,T1,")
    assert "began knowing nothing" in " ".join(run(*files)[1].split())
    assert "“Paint”" in run(*files, "--past", tmp_path / "past.csv")[1]


def test_the_plants_own_moves_lead_where_the_history_has_places(run, tmp_path):
    stock, history = small(tmp_path, stock_of("a / b", "", "", width=1), "07:00,out,a,T1,")
    assert "no column for the stack" in run(stock, history, "--strategy", "recorded")[2]
    rows = "time,event,bundle,stack", "2026-03-02 07:00,moved,b,C", "2026-03-02 07:02,out,a,A"
    history.write_text("\n".join(rows))
    out = " ".join(run(stock, history, "--strategy", "ls")[1].split())
    assert "the plant's own moves" in out.partition("Saved")[0] and "100% are as recorded" in out
    assert json.loads(run(stock, history, "--strategy", "recorded", "--json")[1])["as_recorded"] == 1
