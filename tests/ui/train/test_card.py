import re

from ssbgui.ui.widgets import dialogs


def test_the_pocket_card_is_saved_as_one_sheet(train, monkeypatch, tmp_path):
    monkeypatch.setattr(dialogs, "save_path", lambda *_: tmp_path / "card.pdf")
    train.home.course.card.click()
    train.card.save.click()
    assert train.card.isVisible() and train.banner.text == "Saved card.pdf."
    assert len(re.findall(rb"/Type\s*/Page\b", (tmp_path / "card.pdf").read_bytes())) == 1
