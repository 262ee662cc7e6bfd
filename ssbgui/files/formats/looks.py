"""A number as its cell's format shows it: a date, a tag with leading zeros, or 1.10."""

import functools
import re
from datetime import datetime, timedelta

from ssbgui.files.base.sheet import DateCell, Formatted

# The formats that Excel knows by number. 14 and 22 follow the computer's language.
BUILT_IN = {
    2: "0.00", 14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 22: "yyyy-mm-dd h:mm",
    **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "h:mm"),
}  # fmt: skip

_UNSEEN = re.compile(r'("[^"]*"|\\.)|\[[^]]*\]|[_*].|;.*')  # colours, padding and sections, outside quotes
_PIECE = re.compile(r'"[^"]*"|\\.|[- ()0#]')
_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"


@functools.lru_cache(maxsize=1024)
def _parsed(code: str) -> tuple[str, str]:
    """What a format makes of a number, and the part of the format that shows."""
    seen = _UNSEEN.sub(r"\1", code[:255])
    if _spells_a_tag(seen):
        return "tag", seen
    if re.search("[dmyhs]", re.sub(r'"[^"]*"|\[[^]]*\]|[\\_*].', "", code[:255].lower())):
        return "date", seen
    return ("decimals" if re.fullmatch(r"0+\.0{1,9}", seen) else ""), seen


def matters(code: str) -> bool:
    return bool(_parsed(code)[0])


def number_text(text: str, code: str | None = None, from_1904: bool = False) -> str:
    what, seen = _parsed(code) if code else ("", "")
    if what == "date":
        days = float(text)
        if not 0 <= days < 2_900_000:
            return f"{days:.15g}"
        first = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
        moment = first + timedelta(seconds=round(days * 86_400))
        return DateCell(moment.time().isoformat()) if days < 1 else date_cell(moment, seen)
    if not text.isdigit():
        text = f"{float(text):.15g}"
    elif len(text) > 15 and not text[15:].strip("0"):  # a spreadsheet keeps 15 digits, and so lost the rest
        return f"{float(text):.15g}"
    if what == "decimals":
        return with_look(text, f"{float(text):0{len(seen)}.{len(seen.partition('.')[2])}f}")
    return _spelled(text, seen) if what == "tag" and text.isdigit() else text


def with_look(text: str, seen: str) -> str:
    """1.1 shown as 1.10 may be the name of a stack."""
    return Formatted(text, seen) if "." in text and seen != text and text in seen.replace(",", ".") else text


def date_cell(moment: datetime, code: str = "") -> DateCell:
    def part(match: re.Match[str]) -> str:
        letter, size = match[0][0], len(match[0])
        if letter == "m" and size > 2:
            return _MONTHS.split()[moment.month - 1]
        value = {"d": moment.day, "m": moment.month, "y": moment.year if size > 2 else moment.year % 100}
        return str(value[letter]).zfill(min(size, 2))

    seen = re.sub("d+|m+|y+", part, re.sub(r'["\\]', "", _parsed(code)[1].lower()))
    text = moment.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return DateCell(text, seen if re.search("[dy]", code.lower()) and "h" not in code.lower() else "")


def _spells_a_tag(code: str) -> bool:
    """Such as 00000, "B"0 or 00-000, but not a number with a unit after it."""
    pieces = _PIECE.findall(code)
    prefixed = pieces[-1:] == ["0"] and "#" not in pieces
    return "".join(pieces) == code and (prefixed or pieces.count("0") > 1)


def _spelled(digits: str, code: str) -> str:
    """The digits fill the format's places from the right, and the first place takes all that are left."""
    pieces = _PIECE.findall(code)
    places = [index for index, piece in enumerate(pieces) if piece in ("0", "#")]
    for index in reversed(places):
        cut = 0 if index == places[0] else -1
        pieces[index], digits = digits[cut:] or pieces[index].strip("#"), digits[:cut]
    return re.sub(r'["\\]', "", "".join(pieces)).strip()
