import pytest
from PySide6.QtWidgets import QWidget

from ssbgui.files import read_plan, read_yard, replay
from ssbgui.files.layouts.bundle_lists import read_arrivals
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Choices
from ssbgui.ui.files import FileActions
from ssbgui.ui.files.documents import Documents
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import column
from ssbgui.yard import Bundle, Size
from tests.files.helpers import stock, workbook
from tests.helpers import plan_of, yard_of
from tests.ui.driving import choose, click


class Screen(QWidget):
    """The file actions, and a user who answers its dialogs step by step."""

    def __init__(self, qtbot, monkeypatch, folder):
        super().__init__()
        self.banner, self.taken, self.steps, self.dialog = Banner(), [], (), None
        self.setLayout(column(self.banner))
        self.files, self._qtbot, self._folder = FileActions(self, self.banner), qtbot, folder
        monkeypatch.setattr(dialogs, "run", self._answer)
        monkeypatch.setattr(dialogs, "save_path", lambda *_: self.path)

    def file(self, name, content=None):
        self.path = self._folder / name
        if content is not None:
            self.path.write_bytes(content.encode() if isinstance(content, str) else content)
        return self.path

    def open(self, content, *steps, **options):
        self.steps = steps
        self.files.open_layout(self.file("yard", content), self.taken.append, **options)
        self.settle()

    def settle(self):
        self._qtbot.waitUntil(lambda: not self.files.busy)

    def _answer(self, dialog):
        self.dialog = dialog
        dialog.show()
        for step in (lambda _: None, *self.steps):
            step(dialog)
            self._qtbot.waitUntil(
                lambda: not any(task.running for task in dialog.findChildren(type(dialog.task)))
            )
        dialog.hide()
        return dialog.use.isEnabled()


@pytest.fixture
def screen(qtbot, monkeypatch, tmp_path):
    screen = Screen(qtbot, monkeypatch, tmp_path)
    qtbot.addWidget(screen)
    screen.show()
    return screen


def picked(screen, yard, path=None):
    return [list(load.awaited) for load in screen.files.ask_picks(yard, path)]


def test_a_clear_file_opens_without_a_question_and_warns_of_gaps(screen):
    screen.open("tag,stack,tier,order\nB1,A,1,1\nB2,A,2,2\n")
    assert (list(screen.taken[0].bundles), screen.dialog) == (["B1", "B2"], None)
    assert "2 covered gaps" in screen.banner.text


def test_unknown_headings_are_chosen_in_the_preview(screen):
    def chooses(role, place):
        return lambda dialog: choose(dialog.panel.roles[role], place)

    text = "Nr;Regal;Hoehe;Turn\n<b>x</b>;A;1;2\nB2;A;2;1\n"
    screen.open(text)
    assert (screen.taken, screen.dialog.use.isEnabled()) == ([], False)
    screen.open(text, chooses("bundle", 0), chooses("stack", 1), chooses("tier", 2), chooses("order", 3))
    assert stock(screen.taken[0]) == {"<b>x</b>": ("A", 1, 1, 2), "B2": ("A", 2, 1, 1)}
    assert screen.dialog.outcome.verdict.text == (
        "Bundles: 2. Stacks: 1. Stack A has <b>x</b> at the bottom, and B2 on top.\n"
        "B2 leaves first, from stack A."
    )


def test_the_preview_turns_a_yard_round(screen):
    steps = (lambda dialog: choose(dialog.ends, True), lambda dialog: choose(dialog.first, True))
    screen.open("tag,stack,tier,order\nB1,A,1,1\nB2,A,2,2\n", *steps, preview=True)
    assert stock(screen.taken[0]) == {"B1": ("A", 2, 1, 2), "B2": ("A", 1, 1, 1)}


def test_a_sheet_and_a_code_page_are_chosen(screen):
    sheets = {name: [["tag", "stack", "tier"], [name, "A", 1]] for name in ("North", "South")}
    screen.open(workbook(**sheets), lambda dialog: choose(dialog.panel.sheet, "South"))
    screen.open(
        "tag,stack,tier\nCrè,A,1\n".encode("cp1252"), lambda dialog: choose(dialog.panel.encoding, "cp1252")
    )
    assert [list(yard.bundles) for yard in screen.taken] == [["South"], ["Crè"]]


def test_larger_stacks_are_offered(screen):
    screen.open("tag,stack,tier,slot\nB1,A,1,4\n", lambda dialog: click(dialog.outcome.verdict.buttons[0]))
    assert screen.taken[0].site.size == Size(6, 4)


def test_every_fault_is_shown_and_nothing_is_opened(screen):
    screen.open("tag,stack,tier\n" + "".join(f"B1,S{i},1\n" for i in range(12)))
    assert "Row 3: The tag B1 is already used in row 2." in screen.banner.text
    click(screen.banner.buttons[0])
    cause, _, *faults = screen.dialog.outcome.faults.toPlainText().splitlines()
    assert cause.startswith("11 rows like this.")
    assert (len(faults), screen.taken) == (11, [])


def test_the_preview_starts_at_its_first_question_and_counts_the_doubts_it_has_no_room_for(screen):
    focused = []
    text = "Pos.,tag,stack,tier\n1,a,A,1\n2,b,A,2\n3,c,A,3\n4,d,A,4\n"
    screen.open(text, lambda dialog: focused.append(dialog.focusWidget().accessibleName()))
    assert focused == ["Slot"]
    screen.open("tag,stack,tier\n" + "".join(f"a{i},S{i},1\nb{i},s{i},1\n" for i in range(8)))
    assert screen.dialog.outcome.doubts.text.endswith("… and 3 more")


def test_a_pick_list_lists_what_is_wrong_and_can_go_on_without(screen):
    screen.steps = [lambda dialog: dialog.text.setPlainText("B2\nB9\nB2\nB1")]
    assert picked(screen, yard_of("1 2 3")) == [["B2"], ["B1"]]
    assert (
        screen.dialog.findings.faults.toPlainText()
        == "Row 2: B9 is not in the yard.\nRow 3: B2 is already listed in row 1."
    )
    assert screen.dialog.use.text() == "Use only the 2 known tags"


def test_tags_that_lost_their_zeros_or_case_are_corrected_in_one_press(screen):
    screen.steps = [
        lambda dialog: dialog.text.setPlainText("b2\n0B3\nB1"),
        lambda dialog: click(dialog.correct),
    ]
    assert picked(screen, yard_of("1 2 3")) == [["B2"], ["B3"], ["B1"]]
    assert screen.dialog.correct.isHidden()


def test_a_pick_list_from_a_workbook(screen):
    path = screen.file(
        "picks.xlsx", workbook(Monday=[["B1"]], Tuesday=[["load", "tag"], [1, "B3"], [1, "B2"]])
    )
    screen.steps = [lambda dialog: choose(dialog.panel.sheet, "Tuesday")]
    assert picked(screen, yard_of("1 2 3"), path) == [["B3", "B2"]]


EXPORT = (
    "Tag;Rack;Level;Sorte;Ø;Weight;Status\nB1;A;1;C45;30;4.480\nB2;A;1;C45;40;2.000;cancelled\n"
    ";Total;;;;6.480\n"
)


def presses(word):
    return lambda dialog: click(dialog.questions.buttons[word])


def test_an_export_is_asked_about_once_with_its_rows_in_view(screen):
    def looks(dialog):
        rows = dialog.view.rows
        seen.append((dialog.questions.asking.text, rows.data(rows.first_tinted())))

    seen, panel = [], lambda dialog: dialog.panel
    material = lambda d: choose(panel(d).roles["material"], 3), lambda d: choose(panel(d).more_material[0], 4)
    screen.open(
        EXPORT, looks, presses("leave"), looks, presses("t"), *material, lambda d: d.max_age.setValue(30)
    )
    assert seen == [
        ("1 row has a status such as “cancelled” under “Status”: B2 in row 3.", "B2"),
        ("“4.480” in row 2 under “Weight” could be tonnes or kilograms.", "B1"),
    ]
    screen.dialog = None
    screen.open(EXPORT.replace("B1", "B7"))
    yard = screen.taken[1]
    assert (screen.dialog, list(yard.bundles), yard.site.max_age_days) == (None, ["B7"], 30)
    assert (yard.facts["B7"].material, yard.facts["B7"].mass) == ("C45-30", 4480)
    assert "as you chose before" in screen.banner.text

    screen.steps = [lambda dialog: choose(dialog.questions.choosers["status"], "read")]
    click(screen.banner.buttons[0])
    assert list(screen.taken[2].bundles) == ["B7", "B2"]


def test_what_is_plainly_no_data_is_told_without_a_question(screen):
    screen.open("tag,stack,tier\nB1,A,1\nTotal,1\n")
    assert (screen.dialog, screen.banner.text) == (None, "1 total row skipped: “Total” in row 3.")


def test_a_column_that_is_chosen_again_gives_up_its_first_role(screen):
    steps = [lambda d, role=role: choose(d.panel.roles[role], 3) for role in ("slot", "order")]
    screen.open("tag,stack,tier,x\nB1,A,1,2\n", *steps, preview=True)
    assert stock(screen.taken[0]) == {"B1": ("A", 1, 1, 2)}


def test_any_table_is_settled_for_the_exchange_folder_too(screen):
    path = screen.file("arrivals.csv", "Nummer;Sorte\nB1;C45\n")
    assert read_arrivals(path, Choices(recall=True)).refusal
    screen.steps = [lambda dialog: choose(dialog.panel.roles["bundle"], 0)]
    screen.files.open_table(path, read_arrivals, screen.taken.append)
    screen.settle()
    assert (
        screen.taken[0].value.bundles
        == read_arrivals(path, Choices(recall=True)).value.bundles
        == [Bundle("B1", None, {"Sorte": "C45"})]
    )


def stocked():
    return read_layout(b"tag,stack,tier,material\nB1,A,1,C45\nB2,A,1,C45\nB3,A,1,S355", Choices()).checked()


def shown_loads(dialog):
    loads = map(dialog.list.topLevelItem, range(dialog.list.topLevelItemCount()))
    return [
        [load.text(0), load.text(2), *(load.child(i).text(0) for i in range(load.childCount()))]
        for load in loads
    ]


def test_the_pick_list_shows_trucks_lines_and_what_is_short(screen):
    text = "truck,time,tag,material,qty\nS,9:00,,C45,3\nN,7:30,B1,,\nN,7:30,,S355,1"
    screen.steps = [lambda dialog: dialog.text.setPlainText(text)]
    assert [load.name for load in screen.files.ask_picks(stocked())] == ["N", "S"]
    assert shown_loads(screen.dialog) == [
        ["1.  N", "2", "B1", "1 × S355"],
        ["2.  S", "1", "3 × C45", "⚠ short of 2 × C45"],
    ]
    assert screen.dialog.findings.doubts.text == "1 load can't be filled from stock: S. The rest goes on."


def test_added_loads_get_only_what_the_open_ones_leave(screen):
    yard = stocked()
    yard.add_load("W", None, ["B1"])
    screen.steps = [lambda dialog: dialog.text.setPlainText("truck,tag,material,qty\nN,B1\nN,,C45,2")]
    assert [(load.awaited, len(load.lines)) for load in screen.files.ask_loads(yard)] == [((), 1)]
    assert screen.dialog.findings.faults.toPlainText() == "Row 2: B1 is already ordered for another truck."
    screen.steps = [lambda dialog: dialog.text.setPlainText("truck,material,qty\nN,C45,2")]
    screen.files.ask_loads(yard)
    assert (shown_loads(screen.dialog)[0][-1], len(yard.loads)) == ("⚠ short of 1 × C45", 1)


def test_a_hidden_row_does_not_come_back_when_the_list_is_edited(screen):
    def hide(book):
        book.active.row_dimensions[2].hidden = True

    path = screen.file("picks.xlsx", workbook(hide, Picks=[["tag"], ["B1"], ["B2"]]))
    screen.steps = [lambda dialog: click(dialog.edit), lambda dialog: dialog.text.appendPlainText("B3")]
    assert picked(screen, stocked(), path) == [["B2"], ["B3"]]


def test_a_question_does_not_take_the_keys_from_someone_who_is_typing(screen):
    def types(dialog):
        dialog.text.setFocus()
        dialog.text.setPlainText("tag,status\nB1,cancelled\nB2,open")

    focused = []
    screen.steps = [
        types,
        lambda dialog: focused.append(dialog.focusWidget() is dialog.text),
        presses("leave"),
    ]
    assert (picked(screen, stocked()), focused) == ([["B2"]], [True])


def test_exports_read_back(screen):
    yard = yard_of("1 / 2", "")
    moves = plan_of(yard).moves
    layout = screen.file("layout.xlsx")
    screen.files.export_layout(yard, "yard")
    listed = screen.file("moves.csv")
    screen.files.export_moves(moves, yard, "yard")
    screen.settle()
    assert (read_yard(layout), [move for _, move in replay(yard, read_plan(listed))]) == (yard, list(moves))


def test_a_failed_export_is_told(screen):
    screen.file("nowhere/blank.csv")
    screen.files.export_template()
    screen.settle()
    assert "its folder doesn't exist" in screen.banner.text


def test_an_imported_spreadsheet_is_never_saved_over_unasked(screen, workspace):
    theirs = workspace.path = screen.file("stock.csv", "their own")
    ours = screen.file("stock.json")
    assert Documents(screen, workspace, screen.banner).save()
    assert (theirs.read_text(), read_yard(ours), workspace.path) == ("their own", workspace.yard, ours)


def test_work_is_kept_when_saving_it_fails(screen, workspace, monkeypatch):
    workspace.unsaved = True
    screen.file("nowhere/yard.json")
    monkeypatch.setattr(dialogs, "ask", lambda *_: 0)
    assert (Documents(screen, workspace, screen.banner).may_replace(), workspace.unsaved) == (False, True)


def test_todays_stock_loses_its_zone_and_gains_a_second_list(screen, monkeypatch):
    orders = screen.file("orders.csv", "Sales order;Delivery date\n450011;2026-03-09\n")
    monkeypatch.setattr(dialogs, "open_path", lambda *_: orders)
    screen.open(
        "Batch;Storage Bin;Sales order\nB1;R7;450011\nB2;R7;450011\nB3;Shipping zone;450012\n",
        lambda dialog: click(dialog.questions.buttons["leave"]),
        lambda dialog: click(dialog.join),
    )
    (yard,) = screen.taken
    assert {tag: str(yard.facts[tag].due) for tag in yard.bundles} == {"B1": "2026-03-09", "B2": "2026-03-09"}
    assert yard.stacks["R7"].unconfirmed
