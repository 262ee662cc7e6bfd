from dataclasses import replace
from datetime import date, timedelta

from ssbgui import read_yard
from ssbgui.folders import RESOURCES
from ssbgui.shift.actions import changes
from ssbgui.yard import Bundle
from ssbgui.yard.working import Delivery
from tests.halls import DOORS
from tests.shift.plant import plant_of


def hall_with_doors(*stacks):
    yard = plant_of(*stacks)
    yard.site = replace(yard.site, doors=DOORS)
    return yard


def test_a_truck_is_made_on_screen_and_a_rush_bundle_joins_it(at_work):
    operator = at_work(yard=hall_with_doors("ca cb", "sa sb sc"))
    operator.tap("New truck")
    operator.scan("MB-KT 412")
    operator.scan("quarter past")
    assert operator.notice == "“quarter past” is not a date."
    operator.scan("0730")
    operator.tap("Bay 2", "C45", "2", "sb", "sa", "Undo", "sc", "Take a line off", "sb")
    operator.scan("nothing")
    assert operator.notice == "nothing is not in the yard."
    operator.press("F9")
    (load,) = operator.yard.loads.values()
    assert (load.name, f"{load.time:%H:%M}", load.door) == ("MB-KT 412", "07:30", "Bay 2")
    assert (operator.truck, [*operator.yard.orders.tags_of(load.order)]) == ("MB-KT 412 0 of 3", ["sc"])
    operator.tap("Start loading", "More", "Rush order", "sa", "MB-KT 412")
    assert (operator.truck, operator.told) == ("MB-KT 412 0 of 4", "sa > MB-KT 412")
    operator.tap("MB-KT 412", "Change", "S355")
    operator.scan("1,5 t")
    operator.tap("Save")
    assert operator.truck == "MB-KT 412 0 of 5"


def test_a_delivery_of_eight_takes_at_most_14_actions_with_its_details(at_work):
    """An action is a press, a scan, or a text with its Enter. The put-away is counted too."""
    operator = at_work(yard=read_yard(RESOURCES / "examples" / "plant.json"), strategy="least-time")
    tags, actions = [f"NEW{number}" for number in range(8)], []

    def act(action, *values):
        action(*values)
        actions.append(values)

    act(operator.press, "F5")
    for tag in tags:
        act(operator.scan, tag)
    material = max(operator.yard.facts[tag].material for tag in operator.yard.bundles)
    act(operator.scan, material.lower())
    act(operator.tap, operator.choices[3])  # in three days
    act(operator.scan, "H4711")
    act(operator.press, "F9")
    while operator.mode.controller.state.arriving:
        operator.read_steps()
        if operator.mode.offers[0].isVisible():
            act(operator.tap, "All 8 put away")
        else:
            act(operator.step_done)
    facts = {(each.material, each.due, each.heat) for each in map(operator.yard.facts.__getitem__, tags)}
    assert facts == {(material, date.today() + timedelta(3), "H4711")}
    assert operator.yard.facts["NEW0"].received.date() == date.today()
    assert len(actions) <= 14


def test_a_delivery_that_fills_several_stacks_is_put_away_with_one_press(at_work):
    operator = at_work("a b c / d e", "f g h / i j", "", tiers=2, strategy="ns")
    operator.mode.controller.change(changes.take_in, ["n1", "n2", "n3", "n4"], {}, "")
    assert [step.split()[-1] for step in operator.read_steps()] == ["A", "B", "C"]
    operator.tap("All 4 put away")
    assert [line[-1] for line in operator.log] == ["A", "B", "C", "C"]
    operator.press("F4")
    assert operator.log == []


def test_a_delivery_refuses_slips_and_its_form_undoes_no_move(at_work, heard):
    operator = at_work(yard=hall_with_doors("ca", "", ""))
    operator.mode.controller.moved("ca", "B")
    operator.press("F5")
    for text in ("x", "x", "ca", "ST.A", "DR.Saw", "DR.Rail", "oops"):
        operator.scan(text)
    assert heard == ["right", "wrong", "wrong", "look", "right", "wrong", "right"]
    operator.tap("Undo", "No tag", "Get the places")
    assert (operator.log, operator.mode.controller.instruction.door) == (["ca: stack A → B"], "Saw")
    assert [*operator.mode.controller.state.expected] == ["x", "N0001"]
    assert operator.button("Print labels").isEnabled()


def test_one_scan_brings_up_the_rest_of_an_announced_delivery(at_work):
    operator = at_work(yard=hall_with_doors("", "ca"))
    coming = [Bundle(tag, None, {"material": "S235"}) for tag in ("p", "q", "r")]
    operator.mode.controller.change(changes.expect, coming, [Delivery(("p", "q", "r"), "Saw")])
    operator.press("F5")
    operator.scan("q")
    operator.tap("And the other 2", "Get the places", "DONE", "DONE", "DONE")
    assert [line.split(" → ")[0] for line in operator.log] == ["q: Saw", "p: Saw", "r: Saw"]
    assert operator.yard.facts["r"].material == "S235"
