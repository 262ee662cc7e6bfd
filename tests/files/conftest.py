import pytest

from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Choices


@pytest.fixture
def saved(tmp_path):
    """Puts text or bytes into a file."""

    def save(content, name="yard.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


@pytest.fixture
def read(saved):
    return lambda content, name="yard.csv", **choices: read_layout(saved(content, name), Choices(**choices))
