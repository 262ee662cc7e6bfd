"""How often the forecast says rightly which of two bundles leaves first, beside boosted trees.

    python -m tests.benchmarks.forecast [--trees] [TRADE...]

`--trees` needs scikit-learn, which ssbgui doesn't. The trees get each column, the age, the days to each date,
and the bundle's place in the queue of each column, and give the chance of leaving within 2 to 20 days.
"""

import argparse
import collections
import statistics
import time

import numpy as np

from ssbgui.files.history import History
from ssbgui.files.history.jobs import jobs_of, past_of
from ssbgui.forecast.columns import Known, cells_of
from ssbgui.forecast.forecaster import leaving_once
from ssbgui.forecast.stays import Stays, days_of
from ssbgui.study.plants.goods import DAY
from ssbgui.study.plants.plant import FIRST_DAY
from ssbgui.yard import Booking, FactColumns, Past
from tests.tools.trades import TRADES
from tests.tools.working_plants import postings_of, through_hall

PAST_DAYS, MORNINGS, HORIZONS = 45, (0, 10, 20), (2, 5, 10, 20)
BY_TAG = [name for name in TRADES if "depot" not in name and name != "blind"]


def bookings_of(postings):
    return past_of(History(tuple(jobs_of(postings)))).bookings


def stock_at(bookings, morning):
    stock = {}
    for booking in (each for each in bookings if each.time < morning):
        if booking.event == "in":
            stock[booking.tag] = {**booking.details, "received": booking.time.date().isoformat()}
        else:
            del stock[booking.tag]
    return stock


def mornings(trade, seed):
    """What was known on each, the stock, and the day on which each of its bundles left."""
    bookings = bookings_of(postings_of(trade, through_hall(48), seed=seed, days=60, past_days=PAST_DAYS))
    left = {booking.tag: booking.time.toordinal() for booking in bookings if booking.event == "out"}
    count = [Booking(FIRST_DAY, "stock", *each) for each in stock_at(bookings, FIRST_DAY).items()]
    before = [each for each in bookings if FIRST_DAY - DAY * PAST_DAYS <= each.time < FIRST_DAY]
    for morning in (FIRST_DAY + DAY * days for days in MORNINGS):
        since, stock = [b for b in bookings if FIRST_DAY <= b.time < morning], stock_at(bookings, morning)
        yield Past(before + count + since), morning, stock, np.array([left.get(tag, 10**6) for tag in stock])


def ours(past, morning, stock):
    days = leaving_once(past, morning, FactColumns(), stock).days
    return (days / (days + np.median(days))).mean(axis=1)


def trees(past, morning, stock):
    from sklearn.ensemble import HistGradientBoostingClassifier

    stays, rows, leaves = Stays(past.bookings, FactColumns()), [], []
    for day in stays.days[5::2]:
        there = (stays.since < day) & (stays.until > day)
        features = _features(stays.bundles.pick(there), day)
        for horizon in (days for days in HORIZONS if day + days <= stays.end):
            rows.append(np.column_stack([features, np.full(len(features), horizon)]))
            leaves.append(stays.until[there] < day + horizon)
    labels = [number for number, label in enumerate(stays.columns.labels) if label.size < 250]
    model = HistGradientBoostingClassifier(
        max_iter=80, max_depth=4, min_samples_leaf=200, categorical_features=labels, early_stopping=False
    ).fit(np.vstack(rows), np.concatenate(leaves))
    cells = [cells_of(details, FactColumns()) for details in stock.values()]
    known = (Known(tag, own, own.received, 0) for tag, own in zip(stock, cells, strict=True))
    features = _features(stays.columns.table([stays.columns.row(each) for each in known]), days_of(morning))
    asked = (np.column_stack([features, np.full(len(features), horizon)]) for horizon in HORIZONS)
    return sum(model.predict_proba(each)[:, 0] for each in asked)


def _features(bundles, day):
    """Of bundles in their order of arrival."""
    queues = []
    for keys in bundles.keys.T.tolist():
        ahead = collections.Counter()
        queues.append([ahead.update([key]) or ahead[key] for key in keys])
        queues.append([ahead[key] for key in keys])
    to_dates = np.where(bundles.dates > 0, bundles.dates - day, np.nan)
    to_dates = to_dates[:, np.isfinite(to_dates).any(axis=0)]
    return np.column_stack(
        [bundles.classes, to_dates, *queues, day - bundles.came, 0 * bundles.came + day % 7]
    )


def share_right(guess, true):
    return (np.sign(guess - guess[:, None])[true[:, None] < true].mean() + 1) / 2


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("trades", nargs="*")
    parser.add_argument("--trees", action="store_true")
    args = parser.parse_args()
    methods = [ours, trees] if args.trees else [ours]
    shares, seconds = collections.defaultdict(list), collections.Counter()
    for trade in args.trades or BY_TAG:
        cases = [case for seed in (1, 2) for case in mornings(trade, seed)]
        for method in methods:
            start = time.process_time()
            shares[method].append(statistics.fmean(share_right(method(*case[:3]), case[3]) for case in cases))
            seconds[method] += (time.process_time() - start) / len(cases)
        print(
            f"{trade:20}", *(f"{method.__name__} {shares[method][-1]:.3f}" for method in methods), flush=True
        )
    for method, own in shares.items():
        print(
            f"{method.__name__}: {statistics.fmean(own):.3f}, in {seconds[method] / len(own):.2f} s a lesson"
        )


if __name__ == "__main__":
    main()
