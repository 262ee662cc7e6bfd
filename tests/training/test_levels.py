import hashlib
import json

import pytest

from ssbgui.files import yard_to_dict
from ssbgui.messages import Refusal
from ssbgui.training.course.exams import exam, new_code
from ssbgui.training.course.levels import LEVELS, level_yard


def fingerprint(code):
    stock = [[stack["bundles"] for stack in yard_to_dict(part.yard)["stacks"]] for part in exam(code)]
    return hashlib.sha256(json.dumps(stock).encode()).hexdigest()[:12]


def test_a_code_gives_the_same_yards_for_ever():
    codes = [new_code(level.key, 12345) for level in LEVELS]
    assert {code: fingerprint(code) for code in codes} == {
        "AC1-SGD": "dc4ce2380019",
        "BC1-SHE": "1b809d8c6f0e",
        "CC1-SJF": "6ba8bdeeb5e7",
        "DC1-SKG": "ed750bd6bc3d",
    }


def test_a_code_may_be_typed_loosely():
    code = new_code("medium", 1)
    assert exam(f" {code.lower().replace('-', ' ').replace('0', 'o').replace('1', 'l')} ") == exam(code)


def test_every_slip_of_one_letter_and_every_swap_is_caught():
    code = new_code("easy", 12345).replace("-", "")
    slips = {
        code[:i] + letter + code[i + 1 :]
        for i in range(6)
        for letter in "0123456789ABCDEFGHJKMNPQRSTUVWXYZ?é"
    }
    slips |= {code[:i] + code[i + 1] + code[i] + code[i + 2 :] for i in range(5)}
    for slip in (slips | {"", code[:5], code + "0"}) - {code}:
        with pytest.raises(Refusal, match="code"):
            exam(slip)


@pytest.mark.parametrize("level", LEVELS, ids=lambda level: level.key)
def test_practice_is_endless(level):
    first, second = level_yard(level), level_yard(level)
    assert first.yard != second.yard
    assert (first.yard.waiting, first.known) == (level.fetched, level.known)
