"""A plant's day in any sequence: what is stored, what is logged and what the ERP is told stay the same."""

import json
import random
from collections import Counter

import pytest

from ssbgui.files import replay, yard_from_dict
from ssbgui.messages import Refusal
from ssbgui.shift import History, Shift
from ssbgui.shift.actions import changes, stock, tidying, trucks
from ssbgui.shift.exchange import Exchange
from ssbgui.shift.report.summary import Report
from ssbgui.yard import Place
from ssbgui.yard.rules.max_mass import MaxMass
from tests.shift.plant import do, events, picks, places, plant_of, rebuild, settle

STACKS = "ca cb / sa ka / cc", "sb sc / kb", "cd kc / sd", "se", ""


def steps(shift, link, folder, chance):
    def tag():
        return chance.choice([*sorted(shift.state.known_tags), f"cn{chance.randrange(99)}"])

    def stack():
        return chance.choice([*shift.yard.stacks])

    def order():
        return chance.choice([truck.order for truck in trucks.board(shift.state)] or [1])

    def done():
        return do(shift, trucks.start) if trucks.starting(shift.state) else shift.done()

    def drop(name, text):
        (folder / "in" / name).write_text(text)
        settle(link, 3)

    def loads():
        name = f"T{chance.randrange(4)},{chance.choice(['', '2099-03-02 07:30', '2099-03-02 09:00'])}"
        drop("picks.csv", picks(f"{name},{tag()},,", f"{name},,{chance.choice(['C45', 'S355'])},1"))

    def export():
        rows = (
            f"{each},{stack()},{chance.choice(['no', 'no', 'yes'])}\n"
            for each in sorted({tag() for _ in range(30)})
        )
        drop("stock.csv", "bundle,stack,hold\n" + "".join(rows))

    def tidy():
        if offer := tidying.offer(shift.state):
            do(shift, tidying.accept, offer)

    return [
        *[done] * 8,
        *[shift.undo, loads, lambda: do(shift, changes.announce, tag())] * 3,
        export,
        tidy,
        lambda: drop("arrivals.csv", f"bundle,material\n{tag()},C45\n"),
        lambda: shift.moved(tag(), chance.choice([None, stack()]), overrule=True),
        lambda: shift.moved_instead(tag(), overrule=True),
        lambda: do(shift, changes.correct, tag(), chance.choice([None, Place(stack(), 1, 2)])),
        lambda: do(shift, changes.set_hold, tag(), chance.random() < 0.3),
        lambda: do(shift, changes.set_site, shift.yard.site, {stack(): (MaxMass(9000),)}),
        lambda: do(
            shift, chance.choice([changes.want, changes.want_later, changes.cancel, trucks.take]), tag()
        ),
        lambda: do(shift, chance.choice([trucks.load_now, trucks.put_off, trucks.send_off]), order()),
        lambda: do(shift, chance.choice([stock.accept, stock.dismiss]), chance.choice([None, tag()])),
    ]


@pytest.mark.usefixtures("no_waiting_for_files")
@pytest.mark.parametrize("seed", range(4))
def test_any_sequence(tmp_path, monkeypatch, seed):
    monkeypatch.setattr("ssbgui.shift.shift.SNAPSHOT_EVERY", 7 if seed % 2 else 10**6)
    chance, folder, yard = random.Random(seed), tmp_path / "erp", plant_of(*STACKS, tiers=4, width=2)
    with Shift.create(tmp_path / "a.shift", yard, chance.choice(["ns", "minmax", "least-time"])) as shift:
        shift.set_exchange(folder)
        settle(link := Exchange(shift))
        choices = steps(shift, link, folder, chance)
        for _ in range(100):
            before = shift.state
            try:
                chance.choice(choices)()
            except Refusal:
                assert shift.state is before
            assert History.read(shift.path).state == shift.state
            assert len(shift.state.files) >= len(before.files)
            if move := shift.instruction():
                shift.yard.copy().apply(move)
                assert move.destination or (
                    shift.yard.is_wanted(move.tag) and not shift.yard.facts[move.tag].hold
                )
            named = Counter(tag for truck in trucks.board(shift.state) for tag in truck.to_fetch)
            assert max(named.values(), default=1) == 1
        settle(link, 8)
        history = History.read(shift.path)
        plan = json.loads(json.dumps(history.to_plan("")))
        replayed = [move.summary for _, move in replay(yard_from_dict(plan["start"]), plan["moves"])]
        assert replayed == [each.move.summary for each in Report.of(history).moves]
        assert rebuild(folder / "out", places(yard)) == places(shift.yard)
        assert [int(row.split()[0]) for row in events(folder)] == [*range(1, len(events(folder)) + 1)]
