from dataclasses import replace

from ssbgui.shift import History
from ssbgui.shift.report.summary import Report
from ssbgui.ui.advise.pages import printing
from ssbgui.ui.widgets.pdf import Table
from ssbgui.yard import Crane
from ssbgui.yard.rules import RULES
from tests.helpers import yard_of
from tests.ui.advise.operator import with_details


def limited(*stacks, **limits):
    """Bundles of 2 t, one to a tier. Each keyword is a stack and its mass limit."""
    yard = with_details(yard_of(*stacks, tiers=3, width=1), all={"mass": "2 t"})
    rules = {name: (RULES["stack_max_mass"].read(text),) for name, text in limits.items()}
    return yard.rebuilt(stacks=[replace(s, rules=rules.get(s.name, ())) for s in yard.stacks.values()])


def test_a_forbidden_stack_is_not_a_full_one_and_is_overruled_after_one_question(at_work, qtbot, monkeypatch):
    operator = at_work(yard=limited("1 / x", "a", "b / c / d", "e / f", B="3 t"))
    assert "Not B: it would hold 4 t of 3" in operator.mode.instruction.reason.text()
    operator.tap("Put elsewhere")
    looks = [(operator.button(name).tone, operator.button(name).note) for name in "BC"]
    assert looks == [("forbidden", "it would hold 4 t of 3"), ("quiet", "full")]
    operator.tap("C")
    assert operator.notice == "Stack C is at its height limit."
    operator.tap("B")
    operator.press("F9", "Down", "Return")
    assert (operator.words, operator.log) == ("Not B: it would hold 4 t of 3.", [])
    operator.tap("Overrule", "More", "Foreman", "Shift report")
    qtbot.waitUntil(lambda: operator.told == "Shift report")
    operator.tap("Overruled")
    assert (operator.log, operator.table[0][-1]) == (["x: stack A → B"], "Not B: it would hold 4 t of 3.")
    printed = []
    monkeypatch.setattr(printing, "write_pdf", lambda _path, _title, parts, stop: printed.extend(parts))
    printing.write_report(Report.of(History.read(operator.mode.controller.shift.path)), None)
    assert [operator.table[0][1:]] in [
        [r[1:] for r in each.rows] for each in printed if isinstance(each, Table)
    ]


def test_a_dead_end_by_a_rule_names_the_bundle_and_the_rule_and_can_be_overruled(at_work):
    operator = at_work(yard=limited("1 / x", "a", B="3 t"))
    assert operator.told == "Dead end: lift nothing yet."
    assert all(part in operator.words for part in ("x", "it would hold 4 t of 3", "floor stack"))
    assert operator.choices == ["Temporary floor stack", "Overrule", "Cancel B1"]
    operator.tap("Overrule", "B", "Overrule")
    assert operator.told == "B1 > Truck"


def test_a_yard_that_breaks_a_rule_opens_with_a_warning(at_work):
    operator = at_work(yard=limited("1", "a / b", B="3 t"))
    warning = "Stack B breaks a site rule with b: it would hold 4 t of 3."
    assert (operator.told, operator.notice.splitlines()[-1]) == ("B1 > Truck", warning)
    operator.tap("Site rules")
    assert [row[0] for row in operator.table] == ["Warning", "B"]


def test_rules_from_the_open_yard_come_into_the_running_shift(at_work, workspace):
    operator = at_work(yard=limited("1 / x", "", "a"))
    assert operator.told == "x > Stack B"
    layout = limited("", "", "", B="1 t")
    layout.site = replace(layout.site, crane=Crane(bridge=33))
    operator.tap("More", "Foreman", "Site rules", "Change them")
    assert (operator.window.mode_name, workspace.yard) == ("editor", operator.yard)
    workspace.set_yard(layout, "rules.csv")
    operator.window.show_mode("advise")
    operator.tap("Use it here", "Take the open yard's rules")
    assert (operator.told, len(operator.yard.bundles), operator.yard.site.crane) == (
        "x > Stack C",
        3,
        Crane(),
    )
