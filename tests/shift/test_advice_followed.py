import csv

from ssbgui.shift import History
from ssbgui.shift.report.summary import Report, write


def test_a_move_made_without_advice_does_not_count_as_advice_ignored(start, tmp_path):
    shift = start("1 / x", "", "")
    shift.done()
    shift.done()
    shift.moved("x", "C")  # nothing is wanted any more
    write(tmp_path / "log.csv", Report.of(History.read(shift.path)))
    rows = csv.DictReader((tmp_path / "log.csv").read_text(encoding="utf-8-sig").splitlines())
    followed = [(row["advice_followed"], row["advice_followed_percent"]) for row in rows]
    assert followed == [("yes", "100.0"), ("yes", "100.0"), ("", "100.0")]
