import errno
import json
import os
import shutil
import sys
import threading
import time
from datetime import datetime, timedelta

import pytest

from ssbgui.shift import History, Shift
from ssbgui.shift.actions import changes, erp_files, stock, trucks
from ssbgui.shift.exchange import Exchange, inbox, outbox
from ssbgui.shift.state.records import ErpFile
from ssbgui.yard import Line, Load, Place
from tests.holding import held, on_windows
from tests.shift.plant import board, do, events, load_truck, picks, places, rebuild, settle

pytestmark = pytest.mark.usefixtures("no_waiting_for_files")


@pytest.fixture
def erp(tmp_path):
    return tmp_path / "erp"


@pytest.fixture
def shift(plant, erp):
    shift = plant("ca cb / sa", "sb sc", "")
    shift.set_exchange(erp)
    return shift


@pytest.fixture
def link(shift):
    link = Exchange(shift)
    settle(link)
    return link


@pytest.fixture
def drop(erp, link):
    def drop(name, text):
        (erp / "in" / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return settle(link)

    return drop


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_a_days_files_go_in_and_its_events_come_out(shift, link, drop, erp):
    assert str(link.status.summary) == "ERP: no file yet"
    assert drop("arrivals1.csv", "bundle,material\nnew,X9\n") == ["arrivals1.csv: 1 bundle is to come."]
    assert drop("PICKS.csv", picks("T1,,ca,,", "T1,,,X9,1")) == ["PICKS.csv: 1 load added."]
    do(shift, changes.announce, "new")
    shift.moved("new", "C")
    load_truck(shift)
    shift.undo()
    do(shift, changes.correct, "sb", None)
    do(shift, changes.correct, "sb", Place("C", 1, 1))
    settle(link)
    assert events(erp) == [
        "1 in new C 1 1",
        "2 out new T1 C 1 1",
        "3 moved sa B 1 3",
        "4 out ca T1 A 1 1",
        "5 undone ca T1 A 1 1 4",
        "6 missing sb B 1 1",
        "7 found sb C 1 1",
    ]
    assert (
        (erp / "out" / "000001.csv").read_text().startswith("number,time,event,bundle,load,stack,tier,slot\n")
    )
    assert (names(erp / "in"), names(erp / "done")) == ([], ["PICKS.csv", "arrivals1.csv"])
    assert (str(link.status.summary), link.status.unsent) == ("ERP: last file just now", 0)


@pytest.mark.parametrize(
    ("name", "text", "why"),
    [
        ("picks.csv", picks("T1,,,C45,many"), "Row 2"),
        ("picks.csv", picks("T1,,CA,,"), "Is ca meant?"),
        ("picks.txt", "ca\nnobody\n", "nobody is not in the yard"),
        ("picks.xlsx", b"PK\x03\x04 cut short", ""),
        ("stock.csv", "", ""),
        ("arrivals.csv", "bundle,heat\na,1\na,2\n", "already used in row 2"),
    ],
)
def test_a_bad_file_is_refused_with_its_reasons_and_the_work_goes_on(shift, link, drop, erp, name, text, why):
    (news,) = drop(name, text)
    reasons = (erp / "refused" / f"{name}.txt").read_text(encoding="utf-8")
    assert reasons.strip()
    assert why in reasons
    assert news.startswith(f"{name}: Refused.")
    assert (board(shift), [each.name for each in link.refused]) == ([], [name])
    drop("picks2.csv", picks("T2,,cb,,"))
    assert board(shift) == [("T2", "0 of 1")]


def test_a_refused_file_can_be_tried_again(shift, link, drop, erp):
    drop("picks.txt", "ca\nnew\n")
    drop("arrivals.csv", "bundle,heat\nnew,H1\n")
    link.retry(link.refused[0])
    settle(link)
    assert (len(board(shift)), names(erp / "refused")) == (2, [])


@pytest.mark.parametrize("following", ["Ladung,Bund\nT2,cb\n", "cb,sb\n"])
def test_a_refused_file_does_not_taint_the_next_of_its_name(shift, drop, erp, following):
    drop("picks.csv", "load,bundle\nT1,CA\n")
    drop("picks.csv", following)
    assert (shift.yard.bundles["cb"].order, shift.yard.bundles["ca"].order) == (1, None)
    assert names(erp / "done") == ["picks.csv"]


def test_a_file_with_headings_of_its_own_continues_no_other(shift, drop):
    drop("picks.csv", "load,bundle\nT1,ca\n")
    assert drop("picks.csv", "Ladung,Bund\nT2,cb\n") == ["picks.csv: 1 load added."]
    assert board(shift) == [("T1", "0 of 1"), ("T2", "0 of 1")]


@pytest.mark.skipif(sys.platform != "linux", reason="it needs links, pipes and names that are no text")
def test_entries_that_cannot_be_read_are_named_once_and_stop_nothing(shift, link, drop, erp):
    (erp / "in" / "picks-loop.csv").symlink_to("picks-loop.csv")
    (erp / "in" / "picks-nowhere.csv").symlink_to("nowhere")
    (erp / "in" / "picks-folder").mkdir()
    os.mkfifo(erp / "in" / "picks-pipe.csv")
    loop, taken = drop(os.fsdecode(b"picks-\xe8.csv"), picks("T1,,ca,,"))
    assert ("picks-loop.csv can't be used" in loop, taken) == (True, "picks-?.csv: 1 load added.")
    assert (str(link.status.summary), link.status.trouble) == ("ERP: picks-loop.csv can't be used", None)


def test_files_that_are_ready_together_are_read_oldest_first(shift, link, erp):
    for name, count, age in (("picks-a.csv", 2, 10), ("picks-b.csv", 1, 20), ("picks-c.csv", 3, 15)):
        (erp / "in" / name).write_text(picks(f"T1,,,C45,{count}"))
        os.utime(erp / "in" / name, (time.time() - age,) * 2)
    assert [news[:7] for news in settle(link)] == ["picks-b", "picks-c", "picks-a"]
    assert board(shift) == [("T1", "0 of 2")]


def test_a_file_that_a_reader_holds_is_taken_at_once_and_moved_later(shift, link, drop, erp, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(inbox, "is_held", lambda _path: True)
        assert drop("picks.csv", "material,quantity\nC45,1\n") == ["picks.csv: 1 load added."]
        assert (names(erp / "in"), str(link.status.summary)) == (["picks.csv"], "ERP: last file just now")
    assert (settle(link), names(erp / "done"), shift.yard.waiting) == ([], ["picks.csv"], 1)


@on_windows
def test_windows_tells_a_reader_from_a_writer(shift, link, erp):
    path = erp / "in" / "picks.csv"
    with path.open("w") as file:
        print("material,quantity\nC45,1", file=file, flush=True)
        assert settle(link) == []
    with held(path):
        assert (settle(link), path.exists()) == (["picks.csv: 1 load added."], True)
    assert (settle(link), names(erp / "done"), shift.yard.waiting) == ([], ["picks.csv"], 1)


def test_drafts_and_other_files_stay_where_they_are(drop, erp):
    assert drop("picks.csv.part", "x") == drop("~$picks.xlsx", "x") == []
    assert "must begin with picks" in drop("orders.csv", "x")[0]
    assert len(names(erp / "in")) == 3


class TestSentTwice:
    def test_at_once_or_after_the_truck_has_left(self, shift, drop, erp):
        first = picks("T1,,,C45,1", ",,,,")
        drop("picks.csv", first)
        assert drop("picks.csv", first) == ["picks.csv: It was sent before, and changes nothing."]
        load_truck(shift)
        drop("picks.csv", picks("T1,,,C45,1", "T2,,sb,,"))
        drop("picks-again.csv", first)
        assert (board(shift), len(names(erp / "done"))) == ([("T2", "0 of 1")], 4)

    def test_lines_without_a_name(self, shift, drop):
        for text in ("material,quantity\nC45,1\n", "sb\n", "material,quantity\nC45,1\n", "sb\nsc\n"):
            drop("picks.csv", text)
        assert shift.yard.waiting == 3

    @pytest.mark.parametrize(("hours", "waiting"), [(11.9, 1), (12.1, 2)])
    def test_the_same_bytes_are_a_new_list_after_12_hours(self, shift, hours, waiting):
        file, first = ErpFile("picks.csv", "picks", "same", 0), datetime(2026, 3, 2, 6)
        contents = erp_files.Contents([Load(1, lines=(Line("C45"),))])
        for now in (first, first + timedelta(hours=hours)):
            shift.change(erp_files.taken(shift.state, file, contents, now))
        assert shift.yard.waiting == waiting

    @pytest.mark.parametrize(("hours", "waiting"), [(11.9, 0), (12.1, 1)])
    def test_a_truck_without_a_time_is_on_its_next_trip_12_hours_after_it_left(self, shift, hours, waiting):
        loads = [Load(1, "T1", lines=(Line("C45"),))]
        do(shift, trucks.add, loads)
        load_truck(shift)
        do(shift, trucks.add, loads, datetime.now() + timedelta(hours=hours))
        assert shift.yard.waiting == waiting

    def test_an_earlier_list_sets_an_open_load_back(self, shift, drop):
        for count in (1, 2, 1):
            drop("picks.csv", picks(f"T1,,,C45,{count}"))
        assert board(shift) == [("T1", "0 of 1")]

    def test_arrivals_that_have_come_and_gone_are_not_awaited_again(self, shift, drop):
        shift.moved("sb", None)
        drop("arrivals.csv", "bundle,heat,due\nsb,H3,\nsc,H5,2026-03-09\nnew,H5,\n")
        assert [*shift.state.expected] == ["new"]
        assert (shift.yard.facts["sc"].heat, shift.yard.facts["sc"].due.day) == ("H3", 9)


class TestStillBeingWritten:
    def test_it_waits_until_the_file_has_stayed_the_same(self, shift, link, drop, erp, monkeypatch):
        clock = [time.monotonic()]
        monkeypatch.setattr(inbox, "time", type("Clock", (), {"monotonic": lambda: clock[0]}))
        monkeypatch.setattr(inbox, "QUIET", 2.5)
        for count in range(1, 4):
            assert drop("picks.csv", picks(*["T1,,ca,,", "T1,,cb,,", "T1,,sb,,"][:count])) == []
            clock[0] += 2
            assert settle(link) == []
        clock[0] += 1
        settle(link)
        assert board(shift) == [("T1", "0 of 3")]

    def test_a_share_that_shows_an_old_size_and_time_does_not_fool_it(self, shift, link, drop, monkeypatch):
        clock = [time.monotonic()]
        monkeypatch.setattr(inbox, "time", type("Clock", (), {"monotonic": lambda: clock[0]}))
        monkeypatch.setattr(inbox, "QUIET", 2.5)
        monkeypatch.setattr(inbox, "_mark", lambda _path: (0, 0))
        for count in range(1, 4):
            assert drop("picks.csv", picks(*["T1,,ca,,", "T1,,cb,,", "T1,,sb,,"][:count])) == []
            clock[0] += 3
        settle(link)
        assert board(shift) == [("T1", "0 of 3")]

    def test_a_last_row_that_is_cut_short_waits_for_the_rest(self, shift, link, drop):
        whole = picks("T1,,ca,,", "T1,,cb,,")
        assert drop("picks.csv", whole[:-4]) == []
        assert str(link.status.summary) == "ERP: picks.csv is still being written"
        drop("picks.csv", whole[:-1])
        assert board(shift) == [("T1", "0 of 2")]

    @pytest.mark.parametrize("cuts", [(44, 53), (43, 52), (44, 49)])
    def test_a_writer_that_pauses_and_appends_to_a_file_that_was_taken(self, shift, link, erp, cuts):
        whole = picks("T1,,ca,,", "T1,,cb,,", "T1,,,S355,2")
        for start, end in zip((0, *cuts), (*cuts, None), strict=True):
            with (erp / "in" / "picks.csv").open("ab") as file:
                file.write(whole[start:end].encode())
            settle(link)
        assert board(shift) == [("T1", "0 of 4")]

    @pytest.mark.skipif(sys.platform != "linux", reason="how an open file is noticed differs")
    @pytest.mark.parametrize("noticed", [True, False])
    def test_a_writer_that_pauses_with_the_file_open(self, shift, link, erp, noticed, monkeypatch):
        if not noticed:
            monkeypatch.setattr(inbox, "QUIET_IF_OPEN", 0)
        with (erp / "in" / "picks.csv").open("w") as file:
            print(picks("T1,,ca,,"), end="", file=file, flush=True)
            assert bool(settle(link)) != noticed
            file.write("T1,,cb,,\n")
        settle(link)
        assert (board(shift), names(erp / "done")) == ([("T1", "0 of 2")], ["picks.csv"])


class TestUndo:
    def test_it_steps_over_the_erps_files_and_keeps_them(self, shift, link, drop):
        do(shift, changes.want, "sb")
        shift.done()
        drop("picks.csv", picks("T1,,ca,,"))
        drop("arrivals.csv", "bundle,heat\nnew,H5\n")
        drop("stock.csv", "bundle,heat\nca,H9\ncb,H1\nsa,H3\nsc,H3\n")
        assert [str(shift.undo()) for _ in range(2)] == ["sb: stack B → truck", "sb is wanted"]
        state = History.read(shift.path).state
        assert (state, shift.undoable, board(shift)) == (shift.state, None, [("T1", "0 of 1")])
        assert ([*state.expected], state.yard.facts["ca"].heat, len(state.files)) == (["new"], "H9", 3)

    def test_a_step_from_before_the_folder_is_told_as_a_correction(self, plant, erp):
        shift = plant("ca", "")
        shift.moved("ca", None)
        shift.set_exchange(erp)
        shift.undo()
        settle(Exchange(shift))
        assert events(erp) == ["1 found ca A 1 1"]


def test_a_file_does_not_change_the_move_that_is_under_way(plant, erp):
    shift = plant("1 / x", "y", "z w", strategy="minmax")
    shift.set_exchange(erp)
    settle(link := Exchange(shift))
    shown = shift.instruction()
    (erp / "in" / "picks.csv").write_text(picks(f"T1,,{shift.yard.stacks[shown.destination.stack].top[0]},,"))
    settle(link)
    assert History.read(shift.path).state.shown == shift.instruction() == shown


def test_but_a_hold_from_the_erp_does(shift, drop):
    do(shift, changes.want, "sb")
    assert shift.instruction().tag == "sb"
    drop("stock.csv", "bundle,hold\nsb,X\n")
    assert shift.instruction() is None
    drop("stock.csv", "bundle,hold\nsb,\n")
    assert shift.instruction().tag == "sb"


class TestNumbers:
    def test_they_run_on_to_the_next_shift_with_the_events_that_were_not_sent(
        self, shift, link, erp, tmp_path
    ):
        shift.moved("sa", "C")
        settle(link)
        shift.undo()
        with shift.hand_over(tmp_path / "next.shift") as following:
            following.moved("sb", None)
            settle(link)
            settle(Exchange(following))
        assert events(erp) == ["1 moved sa C 1 1", "2 undone sa A 2 1 1", "3 out sb B 1 1"]

    def test_they_run_on_to_an_unrelated_shift_after_the_erp_took_the_files(self, shift, link, erp, plant):
        shift.moved("sb", None)
        settle(link)
        (erp / "out" / "000001.csv").unlink()
        other = plant("x")
        other.set_exchange(erp)
        other.moved("x", None)
        settle(Exchange(other))
        assert events(erp) == ["2 out x A 1 1"]

    @pytest.mark.parametrize("note", [None, "{broken", "[]"])
    def test_they_run_on_without_the_folders_note(self, shift, link, erp, note):
        shift.moved("sb", None)
        settle(link)
        (erp / "out" / "000001.csv").unlink()
        (erp / "ssbgui-numbers.json").write_text(note) if note else (erp / "ssbgui-numbers.json").unlink()
        shift.moved("sc", None)
        settle(link)
        assert events(erp) == ["2 out sc B 1 2"]

    def test_another_shift_finishes_a_batch_that_was_cut_short(self, shift, link, erp, plant, monkeypatch):
        def failing(draft, target, data, put=outbox.put):
            if target.name == "000002.csv":
                raise OSError(errno.EIO, "stopped")
            put(draft, target, data)

        shift.moved("sb", None)
        shift.moved("sc", None)
        with monkeypatch.context() as patch:
            patch.setattr(outbox, "put", failing)
            settle(link, rounds=1)
        (erp / "out" / "000001.csv").unlink()
        other = plant("x")
        other.set_exchange(erp)
        other.moved("x", None)
        settle(Exchange(other))
        assert events(erp) == ["1 out sb B 1 1", "2 out sc B 1 2", "3 out x A 1 1"]

    def test_a_newer_note_is_left_alone(self, shift, link, erp):
        (erp / "ssbgui-numbers.json").write_text(json.dumps({"version": 2}))
        shift.moved("sb", None)
        assert "newer ssbgui" in settle(link)[0]
        assert (events(erp), link.status.unsent) == ([], 1)

    @pytest.mark.parametrize("writes", range(5))
    def test_a_stop_after_any_write_gives_each_number_one_content(
        self, shift, link, erp, monkeypatch, writes
    ):
        written, put = [], outbox.put

        def failing(draft, target, data):
            if len(written) == writes and link.status.unsent == 2:
                raise OSError(errno.EIO, "stopped")
            put(draft, target, data)
            written.append((target.name, data))

        monkeypatch.setattr(outbox, "put", failing)
        shift.moved("sb", None)
        shift.moved("sc", None)
        settle(link, rounds=1)  # the journal never hears how far it got
        for path in (erp / "out").iterdir():
            path.unlink()
        shift.close()
        with Shift(shift.path) as again:
            again.moved("sa", None)
            writes = -1
            settle(Exchange(again))
        files = sorted({each for each in written if each[0].endswith(".csv")})
        assert [(name, data.split(b",")[-5]) for name, data in files] == [
            ("000001.csv", b"sb"),
            ("000002.csv", b"sc"),
            ("000003.csv", b"sa"),
        ]


def test_a_stop_between_the_journal_and_done_takes_the_file_once(shift, link, erp):
    (erp / "in" / "picks.csv").write_text("material,quantity\nC45,1\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(inbox, "move_file", lambda *_: os.rename(erp / "none", erp / "x"))  # noqa: PTH104
        settle(link)
    assert (shift.yard.waiting, names(erp / "in")) == (1, ["picks.csv"])
    assert settle(Exchange(shift)) == []
    assert (shift.yard.waiting, len(shift.state.files), names(erp / "done")) == (1, 1, ["picks.csv"])


def test_a_file_stays_in_the_folder_while_the_journal_cannot_take_it(shift, link, drop, erp):
    shift.path.chmod(0o444)
    assert "read-only" in drop("picks.csv", picks("T1,,ca,,"))[0]
    assert names(erp / "in") == ["picks.csv"]
    shift.path.chmod(0o644)
    settle(link)
    assert board(shift) == [("T1", "0 of 1")]


@pytest.mark.parametrize("looks_empty", [False, True])
def test_a_folder_that_is_gone_for_a_while_loses_nothing(shift, link, erp, looks_empty):
    away = erp.rename(erp.with_name("away"))
    if looks_empty:
        erp.mkdir()
    shift.moved("sb", None)
    assert len(settle(link)) == 1
    assert str(link.status.summary) == "ERP: no connection, 1 event waits"
    assert not (erp / "out").exists()
    shutil.rmtree(erp, ignore_errors=True)
    away.rename(erp)
    assert settle(link) == ["The exchange folder works again."]
    assert events(erp) == ["1 out sb B 1 1"]


def test_a_hung_folder_holds_up_neither_the_work_nor_the_closing(shift, link, monkeypatch):
    answer, callers = threading.Event(), []

    def hang(*_args, **_options):
        callers.append(threading.current_thread())
        answer.wait(20)
        raise OSError(errno.EIO, "")

    monkeypatch.setattr(inbox, "prepare", hang)
    monkeypatch.setattr(outbox, "prepare", hang)
    monkeypatch.setattr("ssbgui.shift.exchange.link.SILENT_AFTER", -1)
    try:
        for tag in ("sb", "sc"):
            shift.moved(tag, None)
            link.poll()
        assert "doesn't answer" in str(link.status.trouble)
        link.close()
        assert not answer.is_set()
        assert all(thread.daemon and thread.is_alive() for thread in callers)
    finally:
        answer.set()


def test_the_whole_stock_can_be_rebuilt_from_out_alone(shift, link, erp):
    do(shift, stock.announce_all)
    do(shift, changes.correct, "sb", Place("A", 1, 1))
    do(shift, changes.correct, "cb", None)
    do(shift, changes.correct, "sb", None)  # the bundle on top of them comes down a tier
    settle(link)
    assert rebuild(erp / "out") == places(shift.yard)
    assert (shift.yard.place("sa").tier, trucks.board(shift.state)) == (1, [])
