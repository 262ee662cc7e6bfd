"""Another program that has a file open, as only Windows lets it."""

import os
import threading
from contextlib import contextmanager

import pytest

from ssbgui.files.base import windows

on_windows = pytest.mark.skipif(os.name != "nt", reason="only Windows lets a reader keep others out")

_READ, _SHARE_READ = 0x8000_0000, 1


@contextmanager
def held(path, *, others_may_read=True):
    """As a backup, a virus scanner or a viewer holds it."""
    descriptor = windows.open_shared(path, _READ, _SHARE_READ if others_may_read else 0)
    try:
        yield
    finally:
        os.close(descriptor)


def hold_briefly(path, **options):
    holder = held(path, **options)
    holder.__enter__()
    threading.Timer(0.3, holder.__exit__, [None] * 3).start()
