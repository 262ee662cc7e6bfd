import pytest

from ssbgui.shift import Shift
from tests.helpers import yard_of
from tests.shift.plant import plant_of


@pytest.fixture
def start(tmp_path):
    """Starts a shift on stacks written as for `yard_of`."""
    shifts = []

    def start(*stacks, strategy="ls", **size):
        shifts.append(Shift.create(tmp_path / f"{len(shifts)}.shift", yard_of(*stacks, **size), strategy))
        return shifts[-1]

    yield start
    for shift in shifts:
        shift.close()


@pytest.fixture(autouse=True)
def no_waiting_for_the_disk(monkeypatch):
    """The tests that kill a real process keep it."""
    monkeypatch.setattr("ssbgui.shift.store.journal.SYNC", "OFF")


@pytest.fixture
def plant(tmp_path):
    """Starts a shift on stacks written as for `plant_of`."""
    shifts = []

    def plant(*stacks, strategy="ns", **size):
        shifts.append(Shift.create(tmp_path / f"p{len(shifts)}.shift", plant_of(*stacks, **size), strategy))
        return shifts[-1]

    yield plant
    for shift in shifts:
        shift.close()


@pytest.fixture
def no_waiting_for_files(monkeypatch):
    for name in ("inbox.QUIET", "inbox.QUIET_IF_DOUBTFUL", "link.LOOK_EVERY", "link.RETRY_AFTER"):
        monkeypatch.setattr(f"ssbgui.shift.exchange.{name}", 0)
