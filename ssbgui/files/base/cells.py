"""Numbers and slots, as people and spreadsheets write them."""

import functools
import re
from collections.abc import Collection, Iterable

from ssbgui.files.base.records import MAX_WHOLE
from ssbgui.yard.text.patterns import Pattern, plain
from ssbgui.yard.text.values import is_blank, number

_GROUPED = Pattern(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]0+)?")
_COMMA_NUMBER = Pattern(r"-?(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+)(?:,[0-9]+)?")
_SIDES = {
    word: side
    for side, words in (
        ("left", "left l li links levo leva"),
        ("middle", "middle mid centre center m c mi mitte mittig sredina sredi srednje"),
        ("right", "right r re rechts desno desna d"),
    )
    for word in words.split()
}


def whole(text: str) -> int | None:
    """3, 3.0 and 3,0 are all 3."""
    if text.isdecimal() and len(text) < 16:
        return int(text)
    value = number(text)
    return int(value) if value is not None and abs(value) <= MAX_WHOLE and value == int(value) else None


@functools.lru_cache(maxsize=256)
def slot_number(text: str, width: int) -> int | None:
    if (value := whole(text)) is not None:
        return value
    sides = {"left": 1, "right": width} | ({"middle": (width + 1) // 2} if width % 2 else {})
    return sides.get(_SIDES.get(plain(text), ""))


def is_side(text: str) -> bool:
    return plain(text) in _SIDES


def spellings(names: Collection[str]) -> dict[str, list[str]]:
    """Stack names that may be one and the same: a and A, or among numbers 3.0 and 3."""
    numbered = all(whole(name) is not None for name in names)
    groups: dict[str, list[str]] = {}
    for name in names:
        groups.setdefault(re.sub(r"[.,]0{1,2}$", "", name) if numbered else name.casefold(), []).append(name)
    return groups


def loose_name(name: str) -> str:
    """The same for R-04 and r‑4."""
    return re.sub(r"(?<![0-9.,])0+(?=[0-9])", "", with_plain_dashes(name).casefold())


def with_plain_dashes(name: str) -> str:
    return name if name.isascii() else re.sub("[\u2010-\u2015\u2212\u2043\ufe58\ufe63\uff0d]", "-", name)


def same_names(names: Collection[str], ours: Collection[str]) -> dict[str, str]:
    """Our name for each of these stacks that we know: a 1 is A-01, unless we have both."""
    found = {name: name for name in names if name in ours}
    spelt: dict[str, list[str]] = {}
    for name in ours:
        spelt.setdefault(_spelling(name), []).append(name)
    taken = set(found)
    for name in names:
        same = spelt.get(_spelling(name), [])
        if name not in found and len(same) == 1 and same[0] not in taken:
            found[name] = same[0]
            taken.add(same[0])
    return found


def _spelling(name: str) -> str:
    """Signs count only between digits, where 1-12 is not 11-2."""
    return "|".join(re.findall(r"[^\W\d_]+|[0-9]+", loose_name(name))) or name


def has_decimal_commas(texts: Collection[str]) -> bool:
    """Whether a column holds only numbers, written as in 1.939,5."""
    return all(map(_COMMA_NUMBER.fullmatch, texts)) and any("," in text for text in texts)


def pointed(text: str) -> str:
    return text.replace(".", "").replace(",", ".")


class OrderColumn:
    """1.000 is one or a thousand, and only the rest of its column can tell which."""

    def __init__(self, values: Iterable[str]) -> None:
        texts = [text for text in values if not is_blank(text)]
        others = [text for text in texts if not _GROUPED.fullmatch(text)]
        self._decimals = all(re.fullmatch(r"[0-9]+[.,]000", text) for text in texts)
        largest = max((whole(text) or 0 for text in others), default=0) if len(others) < len(texts) else 0
        self._thousands = 100 <= largest <= 999

    def unclear(self, text: str) -> bool:
        single_mark = text.count(".") + text.count(",") == 1
        return single_mark and not (self._decimals or self._thousands) and bool(_GROUPED.fullmatch(text))

    def read(self, text: str) -> int | None:
        if not self._decimals and (grouped := _GROUPED.fullmatch(text)):
            text = text.replace(grouped[1], "")
        return whole(text)
