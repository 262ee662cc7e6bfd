"""Made-up trades: each has its own reason why a bundle leaves when it does.

Least-Time's weights are fitted on `FITTED`. The `UNSEEN` ones only judge it. The forecast was written
with the first five of those in view, and the others were added after it.
"""

import itertools
from datetime import timedelta

from ssbgui.study.plants.goods import DAY, MATERIALS, Blind, Business, Depot, Mill
from ssbgui.yard import Bundle


def day_text(time):
    return time.date().isoformat()


class Planned(Business):
    """Each batch has a hidden time to leave, and a truck takes the bundles whose times come first."""

    sizes = (1, 8)

    def __init__(self, level, trade, start, seed):
        self.leaves = {}
        self.usual_stay = level / (trade.trucks * trade.truckload)
        self.start_of_trade = start
        super().__init__(level, trade, start, seed)

    def plan(self, now):
        """A new batch's details, and when it leaves."""
        raise NotImplementedError

    def stay(self, spread=0.6):
        return DAY * self.usual_stay * self.random.lognormvariate(-spread * spread / 2, spread)

    def batch(self, now, *, opening=False):
        while True:
            made = now - DAY * self.random.uniform(0, 3 * self.usual_stay) * opening
            details, leaves = self.plan(made)
            if leaves > now or not opening:
                break
        details = {"material": self.random.choice(MATERIALS)} | details
        batch = self.bundles(self.random.randint(*self.sizes), details, made)
        self.leaves |= {bundle.tag: leaves + DAY * self.random.uniform(0, 0.03) for bundle in batch}
        return batch

    def order(self):
        self.stock.sort(key=lambda bundle: self.leaves[bundle.tag])
        load, self.stock = self.stock[: self.trade.truckload], self.stock[self.trade.truckload :]
        return load


class JunkDates(Planned):
    """Some due dates are a far-off filler, some the day of making, and some blank."""

    def plan(self, now):
        due = now + self.stay()
        text = self.random.choices([day_text(due), "9999-12-31", day_text(now), ""], [6, 2, 1.5, 0.5])[0]
        return {"due": text}, due + DAY * self.random.gauss(0, self.trade.slip_days)


class ExactDates(Planned):
    def plan(self, now):
        due = now + self.stay()
        return {"due": day_text(due)}, due


class LateBuyers(Planned):
    """Some buyers keep to the day, some are always late, and some come whenever they like."""

    HABITS = ((0, 0.5), (0, 1), (7, 1), (-3, 1), (4, 6), (0, 1), (10, 2), (0, 5))

    def plan(self, now):
        buyer, due = self.random.randrange(len(self.HABITS)), now + self.stay() * 0.8
        slip = DAY * self.random.gauss(*self.HABITS[buyer])
        return {"due": day_text(due), "Buyer": f"K{71 * buyer + 100}"}, max(due + slip, now)


class Priorities(Planned):
    """No dates. The kind of order says roughly how long a batch stays."""

    def plan(self, now):
        kind, factor = self.random.choice(
            [("rush", 0.15), ("normal", 0.7), ("normal", 0.7), ("reserve", 2.4)]
        )
        return {"Order type": kind}, now + self.stay(0.5) * factor


class Sites(Planned):
    """All batches for a building site leave within a day or two, when the site is ready."""

    site, ready, left = 0, None, 0

    def plan(self, now):
        if not self.left or not now < self.ready < now + 3 * DAY * self.usual_stay:
            self.site, self.ready, self.left = self.site + 1, now + self.stay(0.5), self.random.randint(3, 9)
        self.left -= 1
        return {"Baustelle": f"BV-{self.site}"}, self.ready + DAY * self.random.uniform(0, 1)


class Tours(Planned):
    """Each region has its day of the week, and a batch goes on the first tour after its tests."""

    def plan(self, now):
        region = self.random.randrange(7)
        ready = now + self.stay(0.3) * 0.75
        day = ready + DAY * ((region - ready.weekday()) % 7)
        return {"Relacija": f"R{region + 1}"}, day.replace(hour=12, minute=self.random.randrange(60))


class SecondDate(Planned):
    """The due date is a wish that means nothing. A column with an odd name has the real one."""

    def plan(self, now):
        leaves = now + self.stay()
        details = {"due": day_text(now + self.stay()), "ZZ_AVIS": f"{leaves:%d.%m.%Y}"}
        return details, leaves + DAY * self.random.gauss(0, 1)


class Cooling(Planned):
    """Thick bars must rest longer, and the diameter is a number."""

    def plan(self, now):
        diameter = self.random.randrange(20, 180)
        return {"Dia": str(diameter)}, now + self.stay(0.25) * (diameter / 100)


class Turning(Planned):
    """The markets that were quick become the slow ones, ten days before the past ends."""

    def plan(self, now):
        market = self.random.randrange(4)
        turned = now > self.start_of_trade + timedelta(days=35)
        factor = (0.3, 0.6, 1.1, 2.0)[3 - market if turned else market]
        return {"Markt": "NOSW"[market]}, now + self.stay(0.4) * factor


class Weeks(Planned):
    """The only date is a week's number in a text, and the past has never seen the coming ones."""

    def plan(self, now):
        leaves = now + self.stay()
        return {"Lieferwoche": f"KW{leaves.isocalendar().week:02}"}, leaves


class RailAndRoad(Planned):
    """Wagons leave on the first Friday after the due date, and lorries within days of it."""

    def plan(self, now):
        due, carrier = now + self.stay() * 0.85, self.random.choice(["rail", "road", "road"])
        late = (4 - due.weekday()) % 7 if carrier == "rail" else self.random.gauss(0, 1.5)
        return {"due": day_text(due), "Prevoz": carrier}, max(due + DAY * late, now)


class Leftovers(Planned):
    """Most batches have an order and leave soon. Those without one lie for months."""

    def plan(self, now):
        if self.random.random() < 0.1:
            return {"Commande": ""}, now + self.stay() * 5
        return {"Commande": f"SO{self.random.randrange(10**6)}"}, now + self.stay(0.4) * 0.55


class TwoCauses(Planned):
    """A test and a market each add to the stay."""

    def plan(self, now):
        test, market = self.random.choice([0.1, 0.8]), self.random.choice([0.15, 0.4, 1.1])
        return {"US-Test": "xo"[test < 0.5], "Land": f"L{market * 20:.0f}"}, now + self.stay(0.3) * (
            test + market
        )


class Called(Business):
    """A call takes the oldest bundles of one value of a column. Some values are called often."""

    column, values, most, sizes, out_of_turn = "", (), 0, (1, 8), 0.0

    def __init__(self, level, trade, start, seed):
        self.demand = {value: rank**-trade.skew for rank, value in enumerate(self.values, 1)}
        super().__init__(level, trade, start, seed)

    def held(self, value):
        return [bundle for bundle in self.stock if bundle.details[self.column] == value]

    def next_value(self):
        return self.random.choices(list(self.demand), [d**0.8 for d in self.demand.values()])[0]

    def batch(self, now, *, opening=False):
        details = {"material": self.random.choice(MATERIALS), self.column: self.next_value()}
        return self.bundles(self.random.randint(*self.sizes), details, now)

    def order(self):
        load = []
        while self.stock and len(load) < self.trade.truckload:
            stocked = {bundle.details[self.column] for bundle in self.stock}
            weights = [demand * (value in stocked) for value, demand in self.demand.items()]
            held = self.held(self.random.choices(list(self.demand), weights)[0])
            if self.random.random() < self.out_of_turn:
                self.random.shuffle(held)
            count = self.random.randint(1, self.most) if self.most else self.trade.truckload
            for bundle in held[: min(count, self.trade.truckload - len(load))]:
                self.stock.remove(bundle)
                load.append(bundle)
        return load


class Consignment(Called):
    """A truck takes one owner's oldest bundles."""

    column, values = "Owner", tuple(f"C{number}" for number in range(201, 219))


class OldestFirst(Called):
    """Made to stock, and the ERP names the oldest bundle of each material."""

    column, values, most, sizes = "material", MATERIALS[:40], 3, (3, 9)

    def next_value(self):
        held = dict.fromkeys(self.demand, 0)
        for bundle in self.stock:
            held[bundle.details["material"]] += 1
        return min(self.demand, key=lambda name: held[name] / self.demand[name] ** 0.5)


class Contracts(Called):
    """Frame contracts with a misleading due date. One call in five pays no heed to age."""

    column, values, most, out_of_turn = "Kontrakt", tuple(str(46000 + 7 * n) for n in range(26)), 6, 0.2

    def batch(self, now, *, opening=False):
        due = {"due": day_text(now + DAY * self.random.uniform(3, 30))}
        return [Bundle(each.tag, None, each.details | due) for each in super().batch(now)]


class OwnersLines(Called):
    """The oldest of one customer's bundles of one size. No column says both."""

    column, most, sizes = "line", 5, (3, 8)
    values = tuple(f"{customer}/{size}" for size in (20, 30, 40, 50) for customer in "ABCDEFGH")

    def day(self, midnight):
        return (row._replace(bundle=self.shown(row.bundle)) for row in super().day(midnight))

    def opening_stock(self):
        return map(self.shown, self.stock)

    @staticmethod
    def shown(bundle):
        customer, size = bundle.details["line"].split("/")
        return Bundle(bundle.tag, None, {"material": f"C45-{size}", "Cliente": customer})


class NewestFirst(OldestFirst):
    def held(self, value):
        return super().held(value)[::-1]


def both(one, other):
    """Two trades in one hall, each with its own trucks and its own materials."""

    class Both:
        def __init__(self, level, trade, start, seed):
            self.parts = (
                one(level // 2, trade, start, seed),
                other(level - level // 2, trade, start, seed + 1),
            )
            self.stock = [own(part, each) for part in (0, 1) for each in self.parts[part].stock]

        def day(self, midnight):
            rows = (
                row._replace(bundle=own(part, row.bundle), time=row.time + timedelta(minutes=2 * part))
                for part in (0, 1)
                for row in self.parts[part].day(midnight)
            )
            return sorted(rows, key=lambda row: row.time)

    def own(part, bundle):
        material = {"material": f"{bundle.details['material']}-{'HK'[part]}"}
        return Bundle(bundle.tag and f"{bundle.tag}{'HK'[part]}", None, bundle.details | material)

    return Both


def with_useless_columns(rows, draw):
    """A crew, a certificate's date and a mass, which say nothing about when a bundle leaves."""
    for _, job in itertools.groupby(rows, lambda row: (row.time, row.event)):
        job = list(job)
        shared = {"Crew": draw.choice("ABCD"), "Cert": day_text(job[0].time + DAY * draw.uniform(-5, 40))}
        for row in job:
            if row.event == "in":
                details = row.bundle.details | shared | {"mass": f"{draw.randrange(1800, 2900)} kg"}
                row = row._replace(bundle=Bundle(row.bundle.tag, None, details))
            yield row


FITTED = {
    "blind": Blind,
    "mill": Mill,
    "depot": Depot,
    "junk-dates": JunkDates,
    "exact-dates": ExactDates,
    "late-buyers": LateBuyers,
    "priorities": Priorities,
    "consignment": Consignment,
    "oldest-first": OldestFirst,
    "sites": Sites,
    "tours": Tours,
    "contracts": Contracts,
    "mill-and-depot": both(Mill, Depot),
}
UNSEEN = {
    "second-date": SecondDate,
    "cooling": Cooling,
    "turning": Turning,
    "newest-first": NewestFirst,
    "buyers-and-owners": both(LateBuyers, Consignment),
    "weeks": Weeks,
    "rail-and-road": RailAndRoad,
    "leftovers": Leftovers,
    "two-causes": TwoCauses,
    "owners-lines": OwnersLines,
}
TRADES = FITTED | UNSEEN
