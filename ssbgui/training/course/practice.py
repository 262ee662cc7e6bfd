"""A few trucks and arrivals, drawn by the very chances that the grader expects."""

import itertools
import random
import secrets
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date, timedelta

from ssbgui.messages import Message, Refusal, say
from ssbgui.training.chances import Chances
from ssbgui.training.exercise import Exercise, out_of_reach, verbatim
from ssbgui.training.jobs import DeliveryJob, Job, TruckJob, Work
from ssbgui.yard import Bundle, Door, Size, Yard, empty_yard
from ssbgui.yard.facts import FactBook
from ssbgui.yard.floor import stack_name
from ssbgui.yard.orders.loads import Line
from ssbgui.yard.site import Way
from ssbgui.yard.text.headings import headings_of

WORKING_YARD, OWN_YARD = "working-yard", "own-yard"
TITLE = say("Working yard")

PASS_SHARE = 70  # percent of the pocket card's saving
BUNDLES_OUT = 10  # an exercise has trucks for at least so many
SPARE_MOVES = 3
_STACKS, _SIZE, _STOCK, _DAYS = 8, Size(5, 3), 64, 14
_MATERIALS = ("C15", "C22", "C35", "C40", "C45", "C50", "C55", "C60")
_ANY_DAY = date(2026, 3, 2)


def working_yard(seed: int | None = None) -> Exercise:
    """A small hall with the mill at one end and the bay at the other, stacked by nobody's rule."""
    luck = _luck(seed)
    yard, tags = empty_yard(map(stack_name, range(_STACKS)), _SIZE), _new_tags(luck, {})
    bay, last = yard.site.bay, max(stack.position for stack in yard.stacks.values())
    doors = Door("Bay", bay, "out"), Door("Mill", last._replace(x=last.x - bay.x), "in")
    yard = yard.rebuilt(site=replace(yard.site, doors=doors))
    while len(yard.bundles) < _STOCK:
        due = _ANY_DAY + timedelta(days=int(luck.triangular(0, _DAYS, 0)))
        details = {"material": luck.choice(_MATERIALS), "due": due.isoformat()}
        stack = luck.choice([stack.name for stack in yard.stacks.values() if stack.room >= 6])
        for tag in itertools.islice(tags, luck.randint(1, 4)):
            yard.apply(yard.arrival(Bundle(tag, None, details), stack))
    return _exercise(WORKING_YARD, TITLE, yard, _ANY_DAY, luck)


def own_yard(yard: Yard, name: str, seed: int | None = None, today: date | None = None) -> Exercise:
    """With its own stock, doors, crane and site rules. Its pick list is left aside.

    It is played on a day that fits its due dates: the one nearest to `today`, or else the last.
    """
    stock = Yard(
        yard.site, yard.stacks.values(), (replace(each, order=None) for each in yard.bundles.values())
    )
    facts = [stock.facts[tag] for tag in stock.bundles]
    if dues := sorted(each.due for each in facts if each.due):
        today = min(max(today or date.max, dues[len(dues) // 20]), dues[len(dues) // 8])
    today = today or max((each.received for each in facts if each.received), default=_ANY_DAY)
    return replace(_exercise(OWN_YARD, verbatim(name), stock, today, _luck(seed)), yard_name=name)


def _exercise(key: str, name: Message, yard: Yard, today: date, luck: random.Random) -> Exercise:
    if not (jobs := tuple(_jobs(yard, today, luck))):
        raise Refusal(say("This yard has no bundle that a truck could take."))
    return Exercise(
        "practice",
        key,
        say("Practice: {name}", name=name),
        yard,
        1,
        pass_score=PASS_SHARE,
        idea=say("Trucks and arrivals take turns. You know the job in hand, and what each bundle is."),
        goal=say("Do every job, and lose as few crane seconds as you can."),
        work=Work(today, jobs),
    )


def _jobs(yard: Yard, today: date, luck: random.Random) -> Iterator[Job]:
    stock, tags = dict(yard.bundles), _new_tags(luck, yard.bundles)
    stay = set(out_of_reach(yard.site, yard.stacks.values(), yard.facts))
    names = (f"MB-KT {number}" for number in itertools.count(401))

    def door(way: Way) -> str:
        doors = yard.site.doors_for(way)
        return luck.choice(doors).name if len(doors) > 1 else ""

    gone = 0
    for number in itertools.count():
        chances = Chances(stock, FactBook(stock.values(), yard.site.facts), today, stay)
        if gone >= BUNDLES_OUT or not any(chances.weights):
            break
        (batch,) = luck.choices(chances.batches, chances.weights)
        yield TruckJob(next(names), tuple(batch), None, SPARE_MOVES if number == 1 else 0, door("out"))
        days = max(0, chances.days(batch[0]) or 0) + luck.randint(0, chances.span)
        due = today + timedelta(days=days)
        new = tuple(Bundle(next(tags), None, _due_on(stock.pop(tag).details, due, yard)) for tag in batch)
        stock.update({bundle.tag: bundle for bundle in new})
        gone += len(batch)
        yield DeliveryJob(new, door("in"))
    # It comes last, because the trainee decides which bundles are left after it.
    if line := _stock_line(FactBook(stock.values(), yard.site.facts), sorted(stock), stay, luck):
        yield TruckJob(next(names), line=line, door=door("out"))


def _stock_line(facts: FactBook, tags: list[str], stay: set[str], luck: random.Random) -> Line | None:
    """Two bundles of a material that has some to choose from, and none out of the crane's reach."""
    counts = Counter(facts[tag].material for tag in tags if not facts[tag].hold)
    spoilt = {facts[tag].material for tag in stay}
    plenty = [
        material for material, count in counts.items() if material and material not in spoilt and count >= 4
    ]
    return Line(luck.choice(plenty), 2) if plenty else None


def _due_on(details: Mapping[str, str], due: date, yard: Yard) -> dict[str, str]:
    headings = headings_of(tuple(details), yard.site.facts).get("due", ())
    return {**details, **{heading: due.isoformat() for heading in headings[:1] if details[heading]}}


def _new_tags(luck: random.Random, taken: Mapping[str, Bundle]) -> Iterator[str]:
    numbers = itertools.count(luck.randrange(1000, 9000))
    return (tag for number in numbers if (tag := f"{'N' if taken else 'B'}{number}") not in taken)


def _luck(seed: int | None) -> random.Random:
    return random.Random(secrets.randbits(48) if seed is None else seed)
